"""The summary of a data folder, kept up to date at the cost of what has changed.

The files are sorted into a trie by a hash of their names. A leaf is a batch, which one worker reads, and every node
has the summary of its files in the cache. A changed file costs its batch and the merges on the way to the root.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Final
from zlib import crc32

from xqcheck.base.cache import cache_folder, read_entry, release_stamp, write_entry
from xqcheck.base.tuples import NamedTuple
from xqcheck.project.data.folders import Entry, Skipped, candidates
from xqcheck.project.files.disk_cache import digest
from xqcheck.project.files.jobs import usable_jobs
from xqcheck.project.files.paths import upwards, within
from xqcheck.project.files.progress import Progress

if TYPE_CHECKING:
    from xqcheck.schema.observed.summary import Summary

# Raise this whenever the same files would give a different summary.
_FORMAT: Final = 3
# Work is counted in bytes, and each file counts for this many more.
_COST_OF_A_FILE: Final = 4000
_LARGEST_BATCH: Final = 6_000_000  # less than this is still worth sharing out, if it is all that there is
_BITS_PER_LEVEL: Final = 2


class _Reading(NamedTuple):
    summary: Summary
    skipped: list[Skipped]


class _Node:
    def __init__(self, address: str, entries: list[Entry], parent: _Node | None) -> None:
        self.address, self.entries, self.parent = address, entries, parent
        self.stamp = digest(*[f"{entry.path} {entry.size} {entry.modified}" for entry in entries])
        self.reading = _Reading({}, [])
        self.awaited = 0  # children

    def children(self) -> list[_Node]:
        cost, shift = sum(entry.size + _COST_OF_A_FILE for entry in self.entries), _BITS_PER_LEVEL * len(self.address)
        if cost <= (_LARGEST_BATCH if self.parent else _LARGEST_BATCH // 4) or len(self.entries) == 1:
            return []
        groups: dict[int, list[Entry]] = {}
        for number, entry in enumerate(self.entries):
            hashed = crc32(os.fsencode(entry.name)) >> shift if shift < 32 else number  # names may be the same
            groups.setdefault(hashed % (1 << _BITS_PER_LEVEL), []).append(entry)
        return [_Node(f"{self.address}{digit}", entries, self) for digit, entries in sorted(groups.items())]


class Survey:
    """The documents in some files and folders, as the disk had them when this was made.

    Given a `document_element`, the summary leaves out those with another.
    """

    def __init__(
        self, places: Sequence[str], document_element: str | None, progress: Progress, use_cache: bool, jobs: int | None
    ) -> None:
        self._places, self._document_element = places, document_element
        self._progress, self._jobs = progress, jobs
        self._root = _Node("", candidates(places), None)
        key = digest(release_stamp(), str(_FORMAT), repr(document_element), *sorted(places))
        self._folder = os.path.join(cache_folder(), "documents", key) if use_cache else None

    @property
    def stamp(self) -> str:
        """Changes whenever a document does."""
        return self._root.stamp

    @cached_property
    def files(self) -> list[str]:
        return [entry.path for entry in self._root.entries]

    @cached_property
    def folders(self) -> set[str]:
        """Those in which a new document, or a new folder of them, would count."""
        above = {folder for each in set(map(os.path.dirname, self.files)) for folder in upwards(each)}
        return {folder for folder in above if any(folder == place or within(place, folder) for place in self._places)}

    @property
    def is_at_hand(self) -> bool:
        """Whether `summary` needs to read no document."""
        return "_reading" in vars(self) or self._stored("skipped", self.stamp) is not None

    @property
    def summary(self) -> Summary:
        return self._reading.summary

    @cached_property
    def skipped(self) -> list[Skipped]:
        """The unreadable files. They are cached apart, since a run that the result cache answers needs no summary."""
        stored = self._stored("skipped", self.stamp)
        return self._reading.skipped if stored is None else [Skipped(*each) for each in stored]

    @cached_property
    def _reading(self) -> _Reading:
        batches = {node.address: node for node in self._stale_batches(self._root)}
        done, total = 0, sum(len(node.entries) for node in batches.values())
        for results in self._read_all(batches) if batches else ():
            for address, reading in results.items():
                self._complete(batches[address], reading)
                done += len(batches[address].entries)
                self._progress("reading documents", done, total)
        if batches:
            self._store("skipped", self.stamp, self._root.reading.skipped)
        return self._root.reading

    def _stale_batches(self, node: _Node) -> Iterator[_Node]:
        from xqcheck.schema.observed.summary_json import summary_from_json

        if stored := self._stored(f"node{node.address}", node.stamp):
            self._complete(node, _Reading(summary_from_json(stored[0]), [Skipped(*each) for each in stored[1]]))
        elif children := node.children():
            node.awaited = len(children)
            for child in children:
                yield from self._stale_batches(child)
        else:
            yield node

    def _read_all(self, batches: dict[str, _Node]) -> Iterator[dict[str, _Reading]]:
        from xqcheck.project.data.batches import read_batch
        from xqcheck.project.files.workers import in_turn, in_workers

        def read(addresses: Sequence[str]) -> dict[str, _Reading]:
            node = batches[addresses[0]]
            reading = _Reading(*read_batch([entry.path for entry in node.entries], self._document_element))
            return {node.address: self._kept(node, reading)}

        def died(address: str) -> _Reading:
            why = "the process that read it was killed, perhaps for want of memory"
            self._folder = None  # the next run tries again
            return _Reading({}, [Skipped(entry.path, None, why) for entry in batches[address].entries])

        self._progress("reading documents", 0, sum(len(node.entries) for node in batches.values()))
        jobs, work = min(usable_jobs(self._jobs), len(batches)), [[address] for address in batches]
        return in_workers(read, in_turn(work), jobs, died) if jobs > 1 else map(read, work)

    def _complete(self, node: _Node, reading: _Reading) -> None:
        """Hands a node's reading to its parent. Only the nodes that wait for a child hold a summary."""
        from xqcheck.schema.observed.summary import merged

        parent = node.parent
        if parent is None:
            node.reading = reading
            return
        so_far, parent.awaited = parent.reading, parent.awaited - 1
        parent.reading = _Reading(merged(so_far.summary, reading.summary), sorted(so_far.skipped + reading.skipped))
        if not parent.awaited:
            whole, parent.reading = parent.reading, _Reading({}, [])
            self._complete(parent, self._kept(parent, whole))

    def _kept(self, node: _Node, reading: _Reading) -> _Reading:
        from xqcheck.schema.observed.summary_json import summary_to_json

        if self._folder:
            self._store(f"node{node.address}", node.stamp, (summary_to_json(reading.summary), reading.skipped))
        return reading

    def _stored(self, name: str, stamp: str) -> Any:
        entry = self._folder and read_entry(os.path.join(self._folder, f"{name}.jsonl"))
        return entry["value"] if entry and entry["stamp"] == stamp else None

    def _store(self, name: str, stamp: str, value: object) -> None:
        if self._folder:
            write_entry(os.path.join(self._folder, f"{name}.jsonl"), {"stamp": stamp, "value": value})
