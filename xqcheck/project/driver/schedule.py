"""Which files a worker takes next, so that all finish together and few modules are loaded by several."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence, Set

# Work is counted in characters. That is a poor guess for one file and a fair one for many, so only small files are
# put into the largest batches.
LARGEST_BATCH = 150_000
_SMALL_FILE = 3000
_BATCH_OF_LARGER_FILES = 80_000
_SMALLEST_BATCH = 2000
_SMALLEST_GROUP = 60_000
# A new process is slow at first, but it frees the old one's memory without a garbage collection.
_WORTH_RETIRING = 600_000
# As shares of a module's own work: typing it for an importer's calls, and loading it.
_CALLED = 0.1
_LOADED = 0.3
# A worker chooses among this many of the costliest files.
_CHOICE = 24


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
    """Files that imports connect form a group, in which a worker stays. It joins another's group only at the end.

    Within a group, costly files go first, and a worker prefers those whose imports no other has loaded before it.
    """

    def __init__(self, needs: Mapping[str, Set[str]], sizes: Mapping[str, int], jobs: int) -> None:
        """`needs` has each file to check, with itself and the modules that it reaches. `sizes` has all of those."""
        self._needs, self._sizes, self._jobs = needs, sizes, jobs
        self._costs = {path: sizes[path] + _CALLED * self._size_of(needs[path] - {path}) for path in needs}
        self._left = sum(self._costs.values())
        self._groups = self._grouped()
        self._unstarted = sorted(self._groups, key=self._cost_of)
        self._group_of: dict[int, list[str]] = {}
        self._loaded_by: defaultdict[int, set[str]] = defaultdict(set)
        self._loaded: set[str] = set()

    def next_batch(self, worker: int) -> Sequence[str]:
        """Batches shrink towards the end, and are empty after it."""
        if not self._group_of.get(worker):
            self._group_of[worker] = self._unstarted.pop() if self._unstarted else max(self._groups, key=self._cost_of)
        batch: list[str] = []
        waiting = self._group_of[worker]
        are_small = bool(waiting) and self._costs[waiting[-1]] <= _SMALL_FILE
        size = min(LARGEST_BATCH if are_small else _BATCH_OF_LARGER_FILES, self._left / (3 * self._jobs))
        own, until = self._loaded_by[worker], self._left - max(size, _SMALLEST_BATCH)
        while waiting and self._left > until:
            path = waiting.pop(self._choice(waiting, own))
            batch.append(path)
            self._left -= self._costs[path]
            own |= self._needs[path]
            self._loaded |= self._needs[path]
        return batch

    def retires(self, worker: int) -> bool:
        """Whether a new process should take the worker's place: it holds much, and none of that is of use any more."""
        if self._group_of[worker] or min(self._size_of(self._loaded_by[worker]), self._left) < _WORTH_RETIRING:
            return False
        del self._loaded_by[worker]
        return True

    def _grouped(self) -> list[list[str]]:
        """The small groups are made one. Each has its costliest file last, and neighbours together among the small."""
        leaders, sizes = _leaders(self._needs.values()), Counter[str]()
        for path, leader in leaders.items():
            sizes[leader] += self._sizes[path]
        groups: defaultdict[str | None, list[str]] = defaultdict(list)
        for path in sorted(self._needs, key=lambda path: max(self._costs[path], _SMALL_FILE)):
            groups[leaders[path] if sizes[leaders[path]] >= _SMALLEST_GROUP else None].append(path)
        return list(groups.values())

    def _choice(self, waiting: list[str], own: set[str]) -> int:
        def loaded_again(index: int) -> int:
            return self._size_of((self._needs[waiting[index]] - own) & self._loaded)

        def worth(index: int) -> float:
            return self._costs[waiting[index]] - _LOADED * loaded_again(index)

        costliest = range(len(waiting))[::-1][:_CHOICE]
        return max(costliest, key=worth) if loaded_again(costliest[0]) else costliest[0]

    def _size_of(self, paths: Set[str]) -> int:
        return sum(map(self._sizes.__getitem__, paths))

    def _cost_of(self, paths: Sequence[str]) -> float:
        return sum(map(self._costs.__getitem__, paths))


def _leaders(sets: Collection[Set[str]]) -> dict[str, str]:
    """Union-find: members that a chain of overlapping sets connects get the same one of them as their leader."""
    above = {member: member for members in sets for member in members}

    def leader(member: str) -> str:
        while above[member] != member:
            above[member] = member = above[above[member]]
        return member

    for members in sets:
        leaders = set(map(leader, members))
        above |= dict.fromkeys(leaders, min(leaders))
    return {member: leader(member) for member in above}
