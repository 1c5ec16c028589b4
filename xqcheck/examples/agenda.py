"""The priority queue of the search: it decides which candidate's edits are tried next."""

from __future__ import annotations

import heapq
from collections import deque
from collections.abc import Iterator
from itertools import count, cycle
from typing import Generic, TypeVar

T = TypeVar("T")


class Agenda(Generic[T]):
    """Draws on many streams: by turns on the one of lowest rank, and on the next of the `novel` ones.

    A stream's rank rises with each draw. The second kind of turn keeps a misleading rank from starving the rest.
    """

    def __init__(self) -> None:
        self._ranked: list[tuple[float, int, Iterator[T]]] = []
        self._novel: deque[Iterator[T]] = deque()
        self._ages = count(0, -1)

    def add(self, stream: Iterator[T], rank: float, novel: bool) -> None:
        heapq.heappush(self._ranked, (rank, next(self._ages), stream))
        if novel:
            self._novel.appendleft(stream)

    def __iter__(self) -> Iterator[T]:
        turns = cycle((False, False, True))
        while self._ranked:
            if next(turns) and self._novel:
                if (drawn := next(self._novel[0], None)) is None:
                    self._novel.popleft()
                    continue
                self._novel.rotate(-1)
            else:
                rank, age, stream = heapq.heappop(self._ranked)
                if (drawn := next(stream, None)) is None:
                    continue
                heapq.heappush(self._ranked, (rank + 1, age, stream))
            yield drawn
