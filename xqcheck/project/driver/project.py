"""The one entry point for the command line and the language server."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

from xqcheck.base.records import replace
from xqcheck.project.config.options import Layer
from xqcheck.project.config.roots import Layout
from xqcheck.project.driver.file_results import Outcome, Report, gather
from xqcheck.project.driver.result_cache import ResultCache
from xqcheck.project.files.contents import Files, content_of
from xqcheck.project.files.jobs import usable_jobs
from xqcheck.project.files.paths import is_query
from xqcheck.project.files.progress import Progress, quietly
from xqcheck.project.modules.dependencies import Scouted, Surroundings
from xqcheck.project.modules.dialects import Dialects
from xqcheck.project.modules.headers import declared_namespace
from xqcheck.project.modules.import_resolver import Locator
from xqcheck.project.modules.schemas import Schemas

if TYPE_CHECKING:
    from xqcheck.checker.api import Checker, ModuleTypes
    from xqcheck.project.driver.analysis import Analysis
    from xqcheck.project.modules.module_graph import Unit


class Project:
    """Queries on disk or in memory, and what is known of them.

    It keeps what it has read and analysed until `set_text` or `changed` says otherwise, so it can live as long
    as an editor does. Use it from one thread, with a deep stack (see `stack`). Paths are absolute, except for
    `discover`. Any method can raise `UsageError`, after which the project is still usable.
    """

    def __init__(self, flags: Layer, progress: Progress = quietly) -> None:
        """`flags` win over every `xqcheck.toml`."""
        self._flags = flags
        self._progress = progress
        self._files = Files()
        self._named_folders: list[str] = []
        self._named_files: dict[str, None] = {}
        self._cache_results, self._cache_schemas = False, True
        self.reload()

    def use_caches(self, wanted: bool) -> None:
        """Turns both caches on disk on or off. At first, only that of schemas is on."""
        self._cache_results = self._cache_schemas = wanted
        self.reload()

    # What the project consists of

    def default_folder(self) -> str:
        """What to check when nothing is named: the folder of the nearest `xqcheck.toml`, or the working one."""
        return self._around.layout.default_folder()

    def run_settings(self, path: str) -> Layer:
        """What the configuration nearest to a file or folder says of a whole run."""
        path = os.path.abspath(path)
        return self._around.layout.run_settings(path if os.path.isdir(path) else os.path.dirname(path))

    def discover(self, paths: Iterable[str]) -> list[str]:
        """The queries in these files and folders. A folder counts as a project's root if nothing else marks one."""
        return self._around.layout.discover(paths)

    def text(self, path: str) -> str:
        return self._files.content(path).text

    # Keeping up with changes

    def set_text(self, path: str, text: str | bytes | None) -> set[str]:
        """Uses unsaved text for a file or, with None, the disk again. Returns as `changed` does."""

        def overlay() -> None:
            if text is None:
                self._files.overlays.pop(path, None)
                self._files.forget(path)
            else:
                self._files.overlays[path] = content_of(path, text)

        if self._files.exists(path):
            self._files.content(path)  # with the earlier text known, opening a file in an editor is a local change
        return self._change(path, overlay)

    def changed(self, path: str) -> set[str]:
        """Notes that a file was written, made or deleted, and returns the queries whose analysis is now stale."""
        return self._change(path, lambda: self._files.forget(path)) if is_query(path) else self.reload()

    def reload(self) -> set[str]:
        """Forgets everything but unsaved text."""
        return self._start_over(self._new_schemas())

    def _new_layout(self) -> Layout:
        return Layout(self._flags, self._named_folders)

    def _new_schemas(self) -> Schemas:
        return Schemas(self._progress, self._cache_schemas)

    def _start_over(self, schemas: Schemas) -> set[str]:
        stale = set(self._named_files)
        self._files.forget_all()
        layout = self._new_layout()
        dialects = Dialects(layout, self._files, self._named_files, self._cache_results)
        locator = Locator(layout, self._files, dialects, self._named_files)
        self._around = Surroundings(self._files, layout, dialects, locator, schemas)
        self._started: Analysis | None = None
        return stale

    def _change(self, path: str, apply: Callable[[], None]) -> set[str]:
        """An edit is local unless it can alter where imports lead: a file comes, goes or changes its namespace."""

        def identity() -> tuple[bool, str | None]:
            content = self._files.content(path)
            return content.problem is None, declared_namespace(content.text)

        before = identity() if self._files.is_known(path) else None
        apply()
        if before != identity():
            return self._start_over(self._around.schemas) | {path}
        self._around.dialects.forget(path)
        return self._started.units.forget(path) if self._started else {path}

    # Results

    def check(self, paths: Sequence[str], jobs: int | None = 1) -> Report:
        """Everything found in these files, and the static errors of the modules that they reach."""
        self._around.schemas.jobs = jobs
        cache = self._result_cache(paths)
        if cache is None or cache.is_empty:
            self._warm_up(paths, jobs)
        self._name(paths)
        outcomes = {path: outcome for path in paths if cache and (outcome := cache.get(path, typed=True))}
        pending = [path for path in paths if path not in outcomes]
        found = self._analysis.outcomes(pending, jobs) if pending else {}
        outcomes |= {path: found[path] for path in pending}
        fresh = pending + self._add_imported(outcomes, cache, found)
        if cache and fresh:
            cache.save(outcomes, fresh)
        return self._with_inputs(self._report(outcomes, paths), outcomes)

    def types(
        self, paths: Sequence[str], jobs: int | None = 1, reference: bool = False
    ) -> tuple[dict[str, ModuleTypes], Report]:
        """The inferred types, and what is found before type checking, which may leave them incomplete."""
        self._warm_up(paths, jobs)
        self._name(paths)
        results = self._analysis.types(paths, jobs, reference)
        found = {path: outcome for path, (outcome, _) in results.items()}
        outcomes = {path: found[path] for path in paths}
        self._add_imported(outcomes, None, found)
        return {path: types for path, (_, types) in results.items() if types}, self._report(outcomes, paths)

    def static_findings(self, paths: Sequence[str]) -> Report:
        """What is found before type checking."""
        self._name(paths)
        outcomes = {path: self._analysis.static_outcome(path) for path in paths}
        self._add_imported(outcomes, None, {})
        return self._report(outcomes, paths)

    def unit(self, path: str) -> Unit:
        """A file's source, syntax tree and core."""
        self._name([path])
        return self._analysis.units.get(path)

    def checker(self, path: str) -> Checker:
        return self._analysis.checker(path)

    @property
    def _analysis(self) -> Analysis:
        """Started late, so that a run which the cache answers imports neither parser nor checker."""
        if self._started is None:
            self._started = self._new_analysis()
        return self._started

    def _new_analysis(self) -> Analysis:
        from xqcheck.project.driver.analysis import Analysis

        return Analysis(self._around, self._progress)

    def _name(self, paths: Sequence[str]) -> None:
        self._named_files.update(dict.fromkeys(paths))
        self._around.dialects.prepare(paths)

    def _warm_up(self, paths: Sequence[str], jobs: int | None) -> None:
        """Another process finds the dialects and follows the imports while this one imports the checker."""

        def scout() -> Scouted:
            self._name(paths)
            return self._around.scout(paths)

        is_project = len(paths) > 1 or any(map(self._around.layout.root, paths))
        if is_project and "xqcheck.checker.api" not in sys.modules and usable_jobs(jobs) > 1:
            from xqcheck.project.files.workers import beside

            for path in paths:  # so that every process has the same text
                self._files.content(path)
            if scouted := beside(scout, lambda: self._analysis):
                self._around.adopt(scouted)

    def _result_cache(self, paths: Sequence[str]) -> ResultCache | None:
        if not (self._cache_results and paths):
            return None
        root = self._around.layout.root(paths[0]) or os.path.dirname(paths[0])
        return ResultCache(f"{root} {sorted(self._flags.items())}", self._around.fingerprint)

    def _add_imported(
        self, outcomes: dict[str, Outcome], cache: ResultCache | None, found: dict[str, Outcome]
    ) -> list[str]:
        """Adds the modules that are reached but were not asked for, and returns those not taken from the cache."""
        fresh, waiting = [], list(outcomes)
        for importer in waiting:
            for path in self._around.imported(importer, outcomes[importer].requests):
                if path not in outcomes:
                    known = cache.get(path, typed=False) if cache else None
                    outcomes[path] = known or found.get(path) or self._analysis.static_outcome(path)
                    waiting.append(path)
                    if known is None:
                        fresh.append(path)
        return fresh

    def _report(self, outcomes: dict[str, Outcome], paths: Sequence[str]) -> Report:
        dialects = {path: self._around.dialects.of(path) for path in paths}
        layout, missing = self._around.layout, self._around.schemas.missing_parts()
        wanted = [hint for hint in missing if any(hint.rule not in layout.options(path).ignore for path in paths)]
        return Report(sorted(gather(outcomes, dialects, layout) + wanted, key=lambda each: each.order), dialects)

    def _with_inputs(self, report: Report, outcomes: dict[str, Outcome]) -> Report:
        """Adds what the run knew of the documents that its queries read."""
        inputs = [each for options in set(map(self._around.layout.options, report.dialects)) for each in options.inputs]
        skipped = {file for each in inputs if each.data for file in self._around.schemas.survey(each).skipped}
        imports_schema = any(request.is_schema for outcome in outcomes.values() for request in outcome.requests)
        known = imports_schema or any(each.schema or each.data for each in inputs)
        return replace(report, skipped=sorted(skipped), knows_inputs=known)
