"""The work on one file, from its text to its outcome. Importing this brings in the parser and the checker."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Container, Iterator, Sequence
from typing import TypeVar

from xqcheck import limits
from xqcheck.base.findings import Finding
from xqcheck.checker.api import Checker, ModuleTypes
from xqcheck.core.modules import Module
from xqcheck.project.diagnostics.diagnostics import Diagnostic, diagnostic_of
from xqcheck.project.diagnostics.internal_errors import describe_failure, internal_error
from xqcheck.project.diagnostics.suppression import suppressions_in
from xqcheck.project.driver.checkers import Checkers
from xqcheck.project.driver.file_results import Outcome
from xqcheck.project.driver.schedule import Schedule, in_order
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.jobs import usable_jobs
from xqcheck.project.files.progress import Progress
from xqcheck.project.modules.dependencies import Surroundings
from xqcheck.project.modules.module_graph import Loader, Units, reachable
from xqcheck.types import interning

T = TypeVar("T")

# Work is counted in characters, and each file counts for this many more.
COST_OF_A_FILE = 300
WORTH_FORKING = 60_000
WORTH_WEIGHING = 200_000  # between two counts of the objects in memory, which walk the heap


class Analysis:
    def __init__(self, surroundings: Surroundings, progress: Progress) -> None:
        self._around = surroundings
        self._progress = progress
        self._checkers = Checkers(surroundings.schemas)
        self.units = Units(surroundings, self._loader_for)
        self._blocks_in_use, self._work_unweighed = sys.getallocatedblocks(), 0

    def _loader_for(self, path: str) -> Loader:
        return Loader()

    def _type_findings(self, path: str, module: Module) -> list[Finding]:
        return self.checker(path).check(module)

    def checker(self, path: str) -> Checker:
        return self._checkers.for_options(self._around.layout.options(path))

    def static_outcome(self, path: str) -> Outcome:
        unit = self.units.get(path)
        suppressions = tuple(suppressions_in(unit.parsed.comments)) if unit.parsed else ()
        findings = filter(None, (self._around.files.content(path).hint, *unit.findings))
        return Outcome(tuple(map(diagnostic_of, findings)), None, suppressions, unit.requests)

    def outcomes(self, paths: Sequence[str], jobs: int | None) -> dict[str, Outcome]:
        """Modules that are only imported may be there too, untyped."""
        return self._for_each(self._typed_outcome, paths, jobs, lambda outcome: outcome)

    def types(
        self, paths: Sequence[str], jobs: int | None, reference: bool
    ) -> dict[str, tuple[Outcome, ModuleTypes | None]]:
        return self._for_each(lambda path: self._types(path, reference), paths, jobs, lambda outcome: (outcome, None))

    def _typed_outcome(self, path: str) -> Outcome:
        outcome, unit = self.static_outcome(path), self.units.get(path)
        if unit.module is None:
            return outcome
        try:
            if unit.typed is None:
                unit.typed = self._type_findings(path, unit.module)
            return outcome._replace(typed=tuple(map(diagnostic_of, unit.typed)))
        except Exception as error:
            return outcome._replace(typed=(_failure(path, error),))

    def _types(self, path: str, reference: bool) -> tuple[Outcome, ModuleTypes | None]:
        outcome, module = self.static_outcome(path), self.units.get(path).module
        try:
            return outcome, self.checker(path).types(module, reference) if module else None
        except Exception as error:
            return outcome._replace(typed=(_failure(path, error),)), None

    def _for_each(
        self, work: Callable[[str], T], paths: Sequence[str], jobs: int | None, untyped: Callable[[Outcome], T]
    ) -> dict[str, T]:
        for path in paths:  # done once for all workers, and a bad schema is refused before any starts
            self.checker(path)
            self._around.dialects.of(path)
        sizes = {path: self._size(path) for path in paths}
        parts: Iterator[dict[str, T]]
        if len(paths) < 2 or sum(sizes.values()) < WORTH_FORKING:
            parts = ({path: work(path)} for path in paths)
        elif (jobs := usable_jobs(jobs)) == 1:
            parts = (self._in_stages(work, batch) for batch in in_order(sizes))
        else:
            parts = self._in_workers(work, paths, jobs, untyped)
        results: dict[str, T] = {}
        self._progress("checking", done := 0, len(paths))
        for part in parts:
            results |= part
            self._progress("checking", done := done + len(part.keys() & sizes.keys()), len(paths))
        return {path: results[path] for path in paths} | results

    def _in_workers(
        self, work: Callable[[str], T], paths: Sequence[str], jobs: int, untyped: Callable[[Outcome], T]
    ) -> Iterator[dict[str, T]]:
        """A worker also answers for the modules that it loads only as imports, which spares this process that."""
        from xqcheck.project.files.workers import in_workers

        def answer(batch: Sequence[str]) -> dict[str, T]:
            results = self._in_stages(work, batch, needs)
            imported = self.units.loaded.keys() - answered
            answered.update(imported)
            return results | {path: untyped(self.static_outcome(path)) for path in imported}

        needs, answered = self._prepare_workers(paths), set(paths)
        schedule = Schedule(needs, {path: self._size(path) for path in set().union(*needs.values())}, jobs)
        return in_workers(answer, schedule.next_batch, jobs, lambda path: untyped(_died(path)), schedule.retires)

    def _in_stages(self, work: Callable[[str], T], batch: Sequence[str], checked: Container[str] = ()) -> dict[str, T]:
        """One stage for all the files and then the next, which keeps its code in the processor's caches."""
        self._bound_memory(sum(map(self._size, batch)))
        self.units.load(batch, checked)
        results = {path: work(path) for path in batch}
        for path in batch:
            module = self.units.get(path).module
            if module and module.namespace is None:
                del self.units.loaded[path]  # nothing imports it, and a large run has thousands of syntax trees
        return results

    def _bound_memory(self, work: int) -> None:
        """What is kept of earlier files only saves time, so a long run starts afresh now and then."""
        self._work_unweighed += work
        if self._work_unweighed < WORTH_WEIGHING:
            return
        self._work_unweighed = 0
        if sys.getallocatedblocks() - self._blocks_in_use > limits.KEPT_OBJECTS:
            self._checkers = Checkers(self._around.schemas)
            self.units.loaded.clear()
            interning.sweep()
            self._blocks_in_use = sys.getallocatedblocks()

    def _prepare_workers(self, paths: Sequence[str]) -> dict[str, set[str]]:
        """Gives the modules that each file needs, going by a glance at the imports.

        Workers load those side by side. They inherit only the schemas, which are slow to read.
        """
        graph, requests = self._around.import_graph(paths), self._around.locator.glance
        needs = {path: reachable(path, graph.__getitem__) for path in paths}
        importers = {(os.path.dirname(it), each): it for it in sorted(graph) for each in requests(it) if each.is_schema}
        for path in dict.fromkeys(importers.values()):
            self.units.load_schemas_of(path)
        return needs

    def _size(self, path: str) -> int:
        return len(self._around.files.content(path).text) + COST_OF_A_FILE


def _failure(path: str, error: Exception) -> Diagnostic:
    if isinstance(error, UsageError):
        raise error
    return diagnostic_of(internal_error(path, describe_failure(error)))


def _died(path: str) -> Outcome:
    return Outcome((diagnostic_of(internal_error(path, "its process was killed, perhaps for want of memory")),))
