"""The one thread that analyses, since types live in global tables. Edits and requests come before checking."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from typing import Any, Final, TypeVar

from xqcheck.base.tuples import NamedTuple
from xqcheck.lsp.protocol import RequestFailed
from xqcheck.project.driver.stack import start_with_deep_stack
from xqcheck.project.incremental.editing import SchemaPending

T = TypeVar("T")

_TICK: Final = 0.25
# How long a request waits for a schema, aside from the others, before it is answered without one.
_PATIENCE: Final = 3.0


class Interrupted(BaseException):
    """The work under way is stale, or must give way. No `except Exception` mistakes this for a failure."""


class Job(NamedTuple):
    """`work` is told whether it may still raise `SchemaPending` to be tried again."""

    work: Callable[[bool], Any]
    future: Future[Any]
    deadline: float
    urgent: bool


class Worker:
    def __init__(self) -> None:
        self._waiting: deque[Job] = deque()
        self._put_off: deque[Job] = deque()
        self._arrived = threading.Event()
        self._current: Job | None = None

    def start(self, catch_up: Callable[[], None], fail: Callable[[Exception], None]) -> None:
        """`catch_up` is called whenever no job is waiting, and `fail` with whatever goes wrong."""
        start_with_deep_stack(lambda: self._run(catch_up, fail))

    def submit(self, work: Callable[[bool], T], urgent: bool = True) -> Future[T | None]:
        """From any thread. The result is None if the work fails. Cancelling the future stops it, even under way.

        Work that is not urgent comes after checking, and starts again if anything arrives meanwhile.
        """
        job = Job(work, Future(), time.monotonic() + _PATIENCE, urgent)
        (self._waiting if urgent else self._put_off).append(job)
        self._arrived.set()
        return job.future

    def interrupt(self) -> None:
        job = self._current
        if (job and job.future.cancelled()) or (self._waiting and not (job and job.urgent)):
            raise Interrupted

    def _run(self, catch_up: Callable[[], None], fail: Callable[[Exception], None]) -> None:
        while True:
            self._arrived.wait(_TICK)
            self._arrived.clear()
            while self._waiting:
                self._do(self._waiting.popleft(), fail)
            try:
                catch_up()
            except Interrupted:
                pass
            except Exception as error:
                fail(error)
            for _ in range(len(self._put_off)):
                self._do(self._put_off.popleft(), fail)

    def _do(self, job: Job, fail: Callable[[Exception], None]) -> None:
        self._current, result, patient = job, None, time.monotonic() < job.deadline
        try:
            self.interrupt()
            result = job.work(patient)
        except Interrupted:
            if not job.future.cancelled():
                self._put_off.append(job)
            return
        except SchemaPending:
            if patient:
                self._put_off.append(job)
                return
        except RequestFailed as refusal:
            with suppress(InvalidStateError):
                job.future.set_exception(refusal)
            return
        except Exception as error:
            fail(error)
        finally:
            self._current = None
        with suppress(InvalidStateError):  # cancelled at the last moment
            job.future.set_result(result)
