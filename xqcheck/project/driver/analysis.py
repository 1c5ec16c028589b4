"""The work on one file, from its text to its outcome. Importing this brings in the parser and the checker."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import TypeVar

from xqcheck.base.findings import Finding
from xqcheck.checker.api import Checker, ModuleTypes
from xqcheck.core.modules import Module
from xqcheck.project.diagnostics.diagnostics import Diagnostic, diagnostic_of
from xqcheck.project.diagnostics.internal_errors import describe_failure, internal_error
from xqcheck.project.diagnostics.suppression import suppressions_in
from xqcheck.project.driver.checkers import Checkers
from xqcheck.project.driver.file_results import Outcome
from xqcheck.project.driver.schedule import Schedule
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.jobs import usable_jobs
from xqcheck.project.files.progress import Progress
from xqcheck.project.modules.dependencies import Surroundings
from xqcheck.project.modules.headers import imports_in
from xqcheck.project.modules.import_resolver import Request
from xqcheck.project.modules.module_graph import Loader, Units, reachable

T = TypeVar("T")

# Work is counted in characters, and each file counts for this many more.
COST_OF_A_FILE = 300
WORTH_FORKING = 60_000


class Analysis:
    def __init__(self, surroundings: Surroundings, progress: Progress) -> None:
        self._around = surroundings
        self._progress = progress
        self._checkers = Checkers(surroundings.schemas)
        self.units = Units(surroundings, self._loader_for)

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
        return self._for_each(self._typed_outcome, paths, jobs, _died)

    def types(
        self, paths: Sequence[str], jobs: int | None, reference: bool
    ) -> dict[str, tuple[Outcome, ModuleTypes | None]]:
        return self._for_each(lambda path: self._types(path, reference), paths, jobs, lambda path: (_died(path), None))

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
        self, work: Callable[[str], T], paths: Sequence[str], jobs: int | None, died: Callable[[str], T]
    ) -> dict[str, T]:
        for path in paths:  # done once for all workers, and a bad schema is refused before any starts
            self.checker(path)
            self._around.dialects.of(path)
        sizes = {path: self._size(path) for path in paths}
        in_stages = partial(self._in_stages, work)
        parts: Iterator[dict[str, T]]
        if len(paths) < 2 or sum(sizes.values()) < WORTH_FORKING:
            parts = ({path: work(path)} for path in paths)
        elif (jobs := usable_jobs(jobs)) == 1:
            schedule = Schedule({path: {path} for path in paths}, sizes, jobs)
            parts = map(in_stages, iter(partial(schedule.next_batch, 0), []))
        else:
            from xqcheck.project.files.workers import in_workers

            needs = self._prepare_workers(paths)
            sizes = {path: self._size(path) for path in set().union(*needs.values())}
            parts = in_workers(in_stages, Schedule(needs, sizes, jobs).next_batch, jobs, died)
        results: dict[str, T] = {}
        self._progress("checking", 0, len(paths))
        for part in parts:
            results |= part
            self._progress("checking", len(results), len(paths))
        return {path: results[path] for path in paths}

    def _in_stages(self, work: Callable[[str], T], batch: Sequence[str]) -> dict[str, T]:
        """One stage for all the files and then the next, which keeps its code in the processor's caches."""
        self.units.load(batch)
        results = {path: work(path) for path in batch}
        for path in batch:
            module = self.units.get(path).module
            if module and module.namespace is None:  # nothing imports it, and a large run has thousands of them
                del self.units.loaded[path]
        return results

    def _prepare_workers(self, paths: Sequence[str]) -> dict[str, set[str]]:
        """Gives what each file needs loaded, going by a glance at the imports.

        Workers load modules side by side. They inherit only the schemas, which are slow to read, and the modules
        that are imported but not asked for, of which this process reports the errors.
        """
        requests = cache(lambda path: [Request(*each) for each in imports_in(self._around.files.content(path).text)])
        imports = cache(lambda path: self._around.imported(path, requests(path)))
        needs = {path: reachable(path, imports) for path in paths}
        reached = sorted(set().union(*needs.values()))
        of_schemas = {each: path for path in reached for each in requests(path) if each.is_schema}
        shared = [*(path for path in reached if path not in needs), *of_schemas.values()]
        for done, path in enumerate(shared):
            self._progress("loading modules", done, len(shared))
            self.units.get(path)
        return {path: needed.difference(self.units.loaded) | {path} for path, needed in needs.items()}

    def _size(self, path: str) -> int:
        return len(self._around.files.content(path).text) + COST_OF_A_FILE


def _failure(path: str, error: Exception) -> Diagnostic:
    if isinstance(error, UsageError):
        raise error
    return diagnostic_of(internal_error(path, describe_failure(error)))


def _died(path: str) -> Outcome:
    return Outcome((diagnostic_of(internal_error(path, "its process was killed, perhaps for want of memory")),))
