"""Which files a worker takes next, so that all finish together and few modules are loaded by several."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence, Set

# Work is counted in characters. That is a poor guess for one file and a fair one for many, so only small files are
# put into large batches.
LARGEST_BATCH = 150_000
_SMALL_FILE = 3000
_BATCH_OF_LARGER_FILES = 20_000
# As shares of a module's own work: typing it for an importer's calls, and loading it.
_CALLED = 0.1
_LOADED = 0.3
# A worker chooses among this many of the costliest files.
_CHOICE = 16


def in_order(sizes: Mapping[str, int]) -> Iterator[list[str]]:
    """The batches of a lone process, for which neighbours are best kept together."""
    batch, size = [], 0
    for path in sizes:
        batch.append(path)
        if (size := size + sizes[path]) >= LARGEST_BATCH:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


class Schedule:
    """Costly files go first, and a worker prefers those whose imports no other has loaded before it."""

    def __init__(self, needs: Mapping[str, Set[str]], sizes: Mapping[str, int], jobs: int) -> None:
        """`needs` has each file to check, with itself and the modules that it reaches. `sizes` has all of those."""
        self._needs, self._sizes, self._jobs = needs, sizes, jobs
        self._costs = {path: sizes[path] + _CALLED * self._size_of(needs[path] - {path}) for path in needs}
        self._waiting = sorted(needs, key=lambda path: max(self._costs[path], _SMALL_FILE))  # neighbours are alike
        self._left = sum(self._costs.values())
        self._loaded_by: defaultdict[int, set[str]] = defaultdict(set)
        self._loaded: set[str] = set()

    def next_batch(self, worker: int) -> Sequence[str]:
        """Batches shrink towards the end, and are empty after it."""
        batch: list[str] = []
        are_small = bool(self._waiting) and self._costs[self._waiting[-1]] <= _SMALL_FILE
        size = min(LARGEST_BATCH if are_small else _BATCH_OF_LARGER_FILES, self._left / (3 * self._jobs))
        own, until = self._loaded_by[worker], self._left - size
        while self._waiting and (self._left > until or not batch):
            path = self._waiting.pop(self._choice(own))
            batch.append(path)
            self._left -= self._costs[path]
            own |= self._needs[path]
            self._loaded |= self._needs[path]
        return batch

    def _choice(self, own: set[str]) -> int:
        def loaded_again(index: int) -> int:
            return self._size_of((self._needs[self._waiting[index]] - own) & self._loaded)

        def worth(index: int) -> float:
            return self._costs[self._waiting[index]] - _LOADED * loaded_again(index)

        costliest = range(len(self._waiting))[::-1][:_CHOICE]
        return max(costliest, key=worth) if loaded_again(costliest[0]) else costliest[0]

    def _size_of(self, paths: Set[str]) -> int:
        return sum(map(self._sizes.__getitem__, paths))
