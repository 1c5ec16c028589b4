"""A project in an editor: it rechecks only what an edit changed, and never waits for a slow schema."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Final, Protocol

from xqcheck.base.findings import Finding
from xqcheck.checker.api import Checker
from xqcheck.checker.replay import EditReplayer, Traces
from xqcheck.core.modules import Module
from xqcheck.dialects.detection import Detection
from xqcheck.project.config.configuration import FILE_NAME
from xqcheck.project.config.options import Documents, Layer, Options
from xqcheck.project.config.roots import BASELINE, ForgivingLayout
from xqcheck.project.data.survey import Survey
from xqcheck.project.diagnostics.internal_errors import describe_failure
from xqcheck.project.driver.analysis import Analysis
from xqcheck.project.driver.checkers import Checkers
from xqcheck.project.driver.file_results import Outcome, Report
from xqcheck.project.driver.project import Project
from xqcheck.project.files.discovery import search
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import MOST_FOLDERS, is_query, upwards
from xqcheck.project.files.progress import quietly
from xqcheck.project.incremental.revisions import Revisions
from xqcheck.project.modules.dependencies import Surroundings
from xqcheck.project.modules.import_resolver import Request
from xqcheck.project.modules.module_graph import Loader
from xqcheck.project.modules.schemas import Key, Schemas
from xqcheck.schema.observed.summary import Summary
from xqcheck.types import interning

# Each edit leaves the types of one old declaration in the global tables, and a sweep costs one full check.
EDITS_BETWEEN_SWEEPS: Final = 150
# With more documents than this, only their folders are looked at for changes.
MOST_WATCHED_DOCUMENTS: Final = 10_000
_READING_DOCUMENTS: Final = "reading documents"


class Editor(Protocol):
    def interrupt(self) -> None:
        """Called between function bodies. It may raise a `BaseException` to abandon the work, which does no harm."""

    def in_background(self, activity: str, work: Callable[[], None]) -> None:
        """Runs `work` on another thread."""


class SchemaPending(UsageError):
    """A schema is being read in the background. Ask again when that work is done."""


class _BackgroundSchemas(Schemas):
    """Reading a schema makes no types, so it is the one job that another thread can take."""

    def __init__(self, editor: Editor, use_cache: bool) -> None:
        super().__init__(quietly, use_cache)
        self._editor = editor
        self._owner = threading.current_thread()
        self._started: set[object] = set()
        self._failures: dict[Survey, str] = {}

    def summary(self, documents: Documents) -> Summary:
        """A thread must not fork, so one job reads the documents."""
        self.jobs = 1
        survey = self.survey(documents)
        if survey in self._failures:
            raise UsageError(self._failures[survey])
        if not survey.is_at_hand:
            if survey not in self._started:
                self._started.add(survey)
                self._editor.in_background(_READING_DOCUMENTS, partial(self._survey_slowly, documents))
            raise SchemaPending(_READING_DOCUMENTS)
        return survey.summary

    def _survey_slowly(self, documents: Documents) -> None:
        try:
            super().summary(documents)
        except Exception as error:
            message = f"internal error while {_READING_DOCUMENTS}: {describe_failure(error)}"
            self._failures[self.survey(documents)] = message

    def _on_slow_load(self, key: Key) -> None:
        if threading.current_thread() is not self._owner:
            return
        activity = f"reading {os.path.basename(key[0])}"
        if key not in self._started:
            self._started.add(key)
            self._editor.in_background(activity, partial(self._read_slowly, key))
        raise SchemaPending(activity)

    def _read_slowly(self, key: Key) -> None:
        try:
            self._loaded[key] = self._read(key)
        except Exception as error:
            self._loaded[key] = f"internal error while reading {key[0]}: {describe_failure(error)}"


class _IncrementalAnalysis(Analysis):
    def __init__(self, surroundings: Surroundings, editor: Editor) -> None:
        super().__init__(surroundings, quietly)
        self._editor = editor
        self._revisions: dict[str, Revisions] = {}
        self.traces: dict[str, Traces] = {}

    def traces_of(self, path: str) -> Traces:
        return self.traces.setdefault(path, Traces(self._editor.interrupt))

    def schemaless_checker(self) -> Checker:
        return self._checkers.for_options(Options())

    def outcomes(self, paths: Sequence[str], jobs: int | None) -> dict[str, Outcome]:
        return {path: self._typed_outcome(path) for path in paths}

    def forget_types(self) -> None:
        self._checkers = Checkers(self._around.schemas)
        self.traces.clear()
        for unit in self.units.loaded.values():
            unit.typed = None

    def _loader_for(self, path: str) -> Loader:
        return self._revisions.setdefault(path, Revisions(lambda module: self._checkers.revise(module)))

    def _type_findings(self, path: str, module: Module) -> list[Finding]:
        traces = self.traces_of(path)
        findings = self.checker(path).check(module, EditReplayer(traces))
        traces.age()
        return findings


class EditedProject(Project):
    """Any method can raise `SchemaPending`, or whatever the editor's `interrupt` does."""

    def __init__(self, flags: Layer, editor: Editor, use_cache: bool = True) -> None:
        self.editor, self._use_cache = editor, use_cache
        self._edits = 0
        super().__init__(flags)

    def set_text(self, path: str, text: str | bytes | None) -> set[str]:
        self._edits += 1
        if text is None:
            self._incremental.traces.pop(path, None)
            self._named_files.pop(path, None)
        return super().set_text(path, text)

    def traces(self, path: str) -> Traces:
        return self._incremental.traces_of(path)

    @contextmanager
    def supposing(self, path: str, text: str) -> Iterator[None]:
        """Other text for a file, for the moment."""
        actual = self._files.overlays.get(path)
        self.set_text(path, text)
        try:
            yield
        finally:
            self.set_text(path, actual.text if actual else None)

    def locate(self, importer: str, request: Request) -> tuple[str, ...]:
        return self._around.locator.locate(importer, request)

    def neighbours(self, path: str, folder: str) -> Iterator[str]:
        """The queries of a file's project, or failing that those of the folder."""
        return self.queries_in(self._around.layout.root(path) or folder)

    def queries_in(self, folder: str) -> Iterator[str]:
        return search(folder, is_query, self._around.layout.is_excluded, most_folders=MOST_FOLDERS)

    def dialect(self, path: str) -> Detection:
        return self._around.dialects.of(path)

    def options(self, path: str) -> Options:
        return self._around.layout.options(path)

    def configuration_file(self, path: str) -> str | None:
        configuration = self._around.layout.configuration(os.path.dirname(path))
        return configuration.path if configuration else None

    def require_configuration(self, path: str) -> None:
        """Raises `UsageError` if the file's options are stand-ins for a faulty configuration."""
        self._layout.require_configuration(path)

    def schemaless_checker(self) -> Checker:
        """For the files whose schemas cannot be had."""
        return self._incremental.schemaless_checker()

    def files_read(self) -> set[str]:
        """The files that the findings rest on, and the places where a configuration or a baseline would count."""
        folders = {folder for path in self._files.overlays for folder in upwards(os.path.dirname(path))}
        modules = self._files.read_so_far()
        for survey in self._around.schemas.surveys.values():
            modules = survey.folders.union(modules, survey.files if len(survey.files) <= MOST_WATCHED_DOCUMENTS else ())
        settings = {os.path.join(folder, name) for folder in folders for name in (FILE_NAME, BASELINE)}
        return settings | self._layout.files_read | modules | self._around.schemas.files

    def sweep(self) -> bool:
        """Frees what old versions left behind, if it is time to. If so, the next check is a full one."""
        if self._edits < EDITS_BETWEEN_SWEEPS:
            return False
        self._edits = 0
        self._incremental.forget_types()
        interning.sweep()
        return True

    def reload(self) -> set[str]:
        self._edits += EDITS_BETWEEN_SWEEPS // 5  # the tables keep all the types of the schemas that are dropped
        return super().reload()

    @property
    def _incremental(self) -> _IncrementalAnalysis:
        assert isinstance(self._analysis, _IncrementalAnalysis)
        return self._analysis

    def _name(self, paths: Sequence[str]) -> None:
        """The open files are the ones of the run. A file that a request merely looks into must not sway it."""
        super()._name([path for path in paths if path in self._files.overlays])

    def _report(self, outcomes: dict[str, Outcome], paths: Sequence[str]) -> Report:
        """Findings under stand-in options might be false, so there are none."""
        for path in outcomes:
            self.require_configuration(path)
        return super()._report(outcomes, paths)

    def _new_layout(self) -> ForgivingLayout:
        self._layout = ForgivingLayout(self._flags, self._named_folders)
        return self._layout

    def _new_schemas(self) -> Schemas:
        return _BackgroundSchemas(self.editor, self._use_cache)

    def _new_analysis(self) -> Analysis:
        return _IncrementalAnalysis(self._around, self.editor)
