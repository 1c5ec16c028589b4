"""Room for deeply nested queries, which every stage walks by recursion."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

STACK_BYTES = 2**30  # address space only: pages are taken as they are touched
WINDOWS_STACK_BYTES = 2**27  # CPython refuses 256 MiB there
SMALLEST_STACK_BYTES = 2**22
# A call that passes through C takes well under this much stack, so the recursion limit is met before the stack's end.
BYTES_PER_CALL = 2048


def _with_room_for_frames(work: Callable[[], None]) -> None:
    work()


# CPython keeps frames in chunks of 16 KiB, and maps and unmaps one each time that a recursion crosses an edge, which
# takes 7% of a run on real projects. A frame of just over 1 MiB gets a chunk of two, and later frames fit in the rest.
_with_room_for_frames.__code__ = _with_room_for_frames.__code__.replace(co_stacksize=2**17)


def _affordable_stack() -> int:
    """Under `ulimit -v` or `ulimit -d` the stack counts in full, so most of the allowance is left for the heap."""
    if sys.platform == "win32":
        return WINDOWS_STACK_BYTES
    import resource

    allowances = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    shares = [allowance // 8 for allowance in allowances if allowance != resource.RLIM_INFINITY]
    return max(min([STACK_BYTES, *shares]) // SMALLEST_STACK_BYTES, 1) * SMALLEST_STACK_BYTES


def start_with_deep_stack(work: Callable[[], None]) -> threading.Thread:
    """Starts a daemon thread with the largest stack that the system grants, and sets the recursion limit to match."""
    size = _affordable_stack()
    while True:
        usual = threading.stack_size()
        try:
            threading.stack_size(size)
            sys.setrecursionlimit(size // BYTES_PER_CALL)
            thread = threading.Thread(target=_with_room_for_frames, args=(work,), daemon=True)
            thread.start()
            return thread
        except (RuntimeError, ValueError):
            size //= 2
            if size < SMALLEST_STACK_BYTES:
                raise
        finally:
            threading.stack_size(usual)


def with_deep_stack(work: Callable[[], T]) -> T:
    """The result of `work`, or its exception."""
    results: list[T] = []
    failures: list[BaseException] = []

    def run() -> None:
        try:
            results.append(work())
        except BaseException as failure:
            failures.append(failure)

    usual_limit = sys.getrecursionlimit()
    thread = start_with_deep_stack(run)
    while thread.is_alive():
        thread.join(0.1)  # on Windows, Ctrl-C cannot interrupt a wait, and is seen only between two
    sys.setrecursionlimit(usual_limit)
    if failures:
        raise failures[0]
    return results[0]
