"""Spreads work on many files over forked processes, which inherit whatever is already loaded.

A standard pool takes as long to import as thirty small files take to check, and cannot say which file killed it.
"""

from __future__ import annotations

import os
import pickle
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from selectors import EVENT_READ, DefaultSelector
from typing import BinaryIO, Generic, NoReturn, TypeVar

T = TypeVar("T")

Batch = Sequence[str]
Work = Callable[[Batch], dict[str, T]]


def in_workers(work: Work[T], batches: Iterable[Batch], jobs: int, died: Callable[[str], T]) -> Iterator[dict[str, T]]:
    """The results of each batch, as they come. For a file that kills its worker, it is that of `died`."""
    suspects: list[str] = []
    for batch, results in _answers(work, batches, jobs):
        if results is None:
            suspects += batch
        else:
            yield results
    # Taken one at a time, with all the memory to itself, only the file at fault fails.
    for (path,), results in _answers(work, ([path] for path in suspects), 1):
        yield results or {path: died(path)}


def _answers(work: Work[T], batches: Iterable[Batch], jobs: int) -> Iterator[tuple[Batch, dict[str, T] | None]]:
    waiting = deque(batches)
    with _Pool(work) as pool:
        while waiting or pool.busy:
            while waiting and len(pool.busy) < jobs and pool.start(waiting[0]):
                waiting.popleft()
            if pool.busy:
                yield pool.next_answer()
            else:  # the system grants no process
                batch = waiting.popleft()
                yield batch, work(batch)


class _Pool(Generic[T]):
    def __init__(self, work: Work[T]) -> None:
        self._work = work
        self._idle: list[_Worker[T]] = []
        self.busy: dict[_Worker[T], Batch] = {}

    def __enter__(self) -> _Pool[T]:
        return self

    def __exit__(self, *failure: object) -> None:
        for worker in (*self._idle, *self.busy):
            worker.stop()

    def start(self, batch: Batch) -> bool:
        try:
            worker = self._idle.pop() if self._idle else _Worker(self._work)
        except OSError:
            return False
        self.busy[worker] = batch
        worker.ask(batch)
        return True

    def next_answer(self) -> tuple[Batch, dict[str, T] | None]:
        """None stands for the results of a worker that died."""
        with DefaultSelector() as selector:
            for worker in self.busy:
                selector.register(worker.answers, EVENT_READ, worker)
            worker = selector.select()[0][0].data
        results = worker.answer()
        if results is None:
            worker.stop()
        else:
            self._idle.append(worker)
        return self.busy.pop(worker), results


class _Worker(Generic[T]):
    def __init__(self, work: Work[T]) -> None:
        (questions, self._questions), (self.answers, answers) = _pipe(), _pipe()
        with questions, answers:
            self._process = os.fork()
            if self._process == 0:
                self._questions.close()
                _serve(work, questions, answers)

    def ask(self, batch: Batch) -> None:
        with suppress(BrokenPipeError):  # that it is dead shows in its answer
            _send(batch, self._questions)

    def answer(self) -> dict[str, T] | None:
        try:
            answer: dict[str, T] | Exception = pickle.load(self.answers)
        except (EOFError, pickle.UnpicklingError):
            return None
        if isinstance(answer, Exception):
            raise answer
        return answer

    def stop(self) -> None:
        with suppress(ProcessLookupError, ChildProcessError):  # where children are reaped unasked
            os.kill(self._process, signal.SIGKILL)
            os.waitpid(self._process, 0)
        with suppress(BrokenPipeError), self.answers:
            self._questions.close()


def _pipe() -> tuple[BinaryIO, BinaryIO]:
    reading, writing = os.pipe()
    return open(reading, "rb"), open(writing, "wb")


def _send(message: object, stream: BinaryIO) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def _serve(work: Work[T], questions: BinaryIO, answers: BinaryIO) -> NoReturn:
    try:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        threading.Thread(target=_leave_with, args=(os.getppid(),), daemon=True).start()
        while True:
            batch = pickle.load(questions)
            try:
                _send(work(batch), answers)
            except Exception as error:
                _send(error, answers)
    finally:
        os._exit(1)


def _leave_with(parent: int) -> NoReturn:
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)
