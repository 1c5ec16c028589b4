"""Spreads work on many files over forked processes, which inherit whatever is already loaded.

A standard pool takes as long to import as thirty small files take to check, and cannot say which file killed it.
"""

from __future__ import annotations

import gc
import os
import pickle
import signal
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from selectors import EVENT_READ, DefaultSelector
from typing import BinaryIO, Generic, NoReturn, TypeVar

T = TypeVar("T")

Batch = Sequence[str]
Work = Callable[[Batch], dict[str, T]]
Source = Callable[[int], Batch]  # the next batch for the worker of this number; an empty one dismisses it


def in_turn(batches: Iterable[Batch]) -> Source:
    waiting = iter(batches)
    return lambda worker: next(waiting, ())


def _never(worker: int) -> bool:
    return False


def in_workers(
    work: Work[T], source: Source, jobs: int, died: Callable[[str], T], retires: Callable[[int], bool] = _never
) -> Iterator[dict[str, T]]:
    """The results of each batch, as they come. For a file that kills its worker, it is that of `died`.

    After each batch, `retires` says whether a new process takes the worker's place.
    """
    suspects: list[str] = []
    for batch, results in _answers(work, source, jobs, retires):
        if results is None:
            suspects += batch
        else:
            yield results
    # Taken one at a time, with all the memory to itself, only the file at fault fails.
    for (path,), results in _answers(work, in_turn([path] for path in suspects), 1, _never):
        yield results or {path: died(path)}


def beside(work: Callable[[], T], own_work: Callable[[], object]) -> T | None:
    """The result of work that another process does meanwhile. None if there is no such process, or it dies."""
    with _Pool(lambda batch: {"result": work()}) as pool:
        started = pool.start(0, ())
        own_work()
        results = pool.next_answer()[2] if started else None
    return results["result"] if results else None


def _answers(
    work: Work[T], source: Source, jobs: int, retires: Callable[[int], bool]
) -> Iterator[tuple[Batch, dict[str, T] | None]]:
    with _Pool(work) as pool:
        for number in range(jobs):
            if (batch := source(number)) and not pool.start(number, batch):
                yield batch, work(batch)
        while pool.busy:
            number, done, results = pool.next_answer()
            if retires(number):
                pool.dismiss(number)
            if not (batch := source(number)):
                pool.dismiss(number)
            elif not pool.start(number, batch):
                yield batch, work(batch)
            yield done, results
    while batch := source(0):  # the system grants no process
        yield batch, work(batch)


class _Pool(Generic[T]):
    def __init__(self, work: Work[T]) -> None:
        self._work = work
        self._workers: dict[int, _Worker[T]] = {}
        self._dismissed: list[_Worker[T]] = []
        self.busy: dict[int, Batch] = {}

    def __enter__(self) -> _Pool[T]:
        return self

    def __exit__(self, *failure: object) -> None:
        for number in list(self._workers):
            self.dismiss(number)
        for worker in self._dismissed:  # freeing their memory takes them a while, side by side
            worker.wait()

    def start(self, number: int, batch: Batch) -> bool:
        if number not in self._workers:
            try:
                self._workers[number] = _Worker(self._work)
            except OSError:
                return False
        self.busy[number] = batch
        self._workers[number].ask(batch)
        return True

    def dismiss(self, number: int) -> None:
        if worker := self._workers.pop(number, None):
            worker.stop()
            self._dismissed.append(worker)

    def next_answer(self) -> tuple[int, Batch, dict[str, T] | None]:
        """None stands for the results of a worker that died."""
        with DefaultSelector() as selector:
            for number in self.busy:
                selector.register(self._workers[number].answers, EVENT_READ, number)
            number = selector.select()[0][0].data
        results = self._workers[number].answer()
        if results is None:
            self.dismiss(number)
        return number, self.busy.pop(number), results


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
        with suppress(ProcessLookupError):  # where children are reaped unasked
            os.kill(self._process, signal.SIGKILL)
        with suppress(BrokenPipeError), self.answers:
            self._questions.close()

    def wait(self) -> None:
        with suppress(ChildProcessError):
            os.waitpid(self._process, 0)


def _pipe() -> tuple[BinaryIO, BinaryIO]:
    reading, writing = os.pipe()
    return open(reading, "rb"), open(writing, "wb")


def _send(message: object, stream: BinaryIO) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def _serve(work: Work[T], questions: BinaryIO, answers: BinaryIO) -> NoReturn:
    try:
        gc.freeze()  # a collection would write to, and so copy, every page that was inherited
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
