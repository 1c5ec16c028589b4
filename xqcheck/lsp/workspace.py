"""Keeps the project in step with the editor and the disk, and the editor's diagnostics in step with the project."""

from __future__ import annotations

import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Protocol

from lsprotocol import types as lsp

from xqcheck.lsp.diagnostics import Converter
from xqcheck.lsp.documents import Document, Documents
from xqcheck.lsp.watching import Watcher
from xqcheck.project.config.configuration import FILE_NAME
from xqcheck.project.config.options import Layer
from xqcheck.project.diagnostics.baseline import beyond_baseline
from xqcheck.project.diagnostics.diagnostics import Diagnostic, Region
from xqcheck.project.diagnostics.internal_errors import describe_failure
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import is_query, is_schema
from xqcheck.project.incremental.editing import EditedProject, Editor, SchemaPending


class Client(Editor, Protocol):
    def publish(self, diagnostics: lsp.PublishDiagnosticsParams) -> None: ...

    def show_error(self, message: str) -> None: ...

    def refresh_hints(self) -> None:
        """Says that types may have changed in files that were not edited."""


class Workspace:
    def __init__(self, client: Client, documents: Documents, flags: Layer, use_cache: bool) -> None:
        self.documents = documents
        # A search for examples takes seconds, and does not change the findings.
        self.project = EditedProject(flags | {"examples": False}, client, use_cache)
        self._client = client
        self._watcher = Watcher()
        self._is_stale = self._hints_are_stale = self._awaits_schema = False
        self._reading_since = time.time()
        self._published: dict[str, tuple[str, int | None, list[lsp.Diagnostic]]] = {}
        self._complaints: set[str] = set()
        self._obstacles: set[str] = set()  # the complaints about configurations and schemas

    # What happens

    def opened(self, item: lsp.TextDocumentItem) -> None:
        path = self.documents.path(item.uri)
        self._set(Document(item.uri, item.version, self.documents.positions.opened(path, item.text)))
        self._published.pop(path, None)

    def edited(self, edit: lsp.DidChangeTextDocumentParams) -> None:
        if document := self.documents.open.get(self.documents.path(edit.text_document.uri)):
            source = self.documents.positions.edited(document.source, edit.content_changes)
            self._set(Document(document.uri, edit.text_document.version, source))

    def closed(self, uri: str) -> None:
        if self.documents.open.pop(path := self.documents.path(uri), None):
            self.documents.positions.closed(path)
            self._become_stale()
            self.project.set_text(path, None)

    def folders_changed(self, change: lsp.WorkspaceFoldersChangeEvent) -> None:
        self.documents.change_folders((each.uri for each in change.added), (each.uri for each in change.removed))

    def written(self, uris: Iterable[str]) -> None:
        """Files were saved, made or deleted. One that is not followed yet may be what an import was missing."""
        paths = [path for path in map(self.documents.path, uris) if not self._watcher.follows(path)]
        relevant = [path for path in paths if is_query(path) or is_schema(path) or path.endswith(FILE_NAME)]
        self._changed_on_disk([*relevant, *self._watcher.changes(now=True)])

    def look_at_disk(self) -> None:
        """Before edits are made for closed files, whose texts must then be the present ones."""
        self._watcher.follow(self.project.files_read(), self._reading_since)
        self._changed_on_disk(self._watcher.changes(now=True))

    def schema_arrived(self) -> None:
        self._is_stale = self._hints_are_stale = True

    def fail(self, error: Exception) -> None:
        is_ours = not isinstance(error, UsageError)
        self._complain(f"internal error: {describe_failure(error)}" if is_ours else str(error))

    def _set(self, document: Document) -> None:
        path = document.source.path
        self.documents.open[path] = document
        self._become_stale()
        stale = self.project.set_text(path, document.source.text)
        self._hints_are_stale |= bool((stale - {path}) & self.documents.open.keys())

    def _changed_on_disk(self, paths: list[str]) -> None:
        for path in paths:
            if path not in self.documents.open:
                self._become_stale()
                self.project.changed(path)
                self._hints_are_stale = True

    def _become_stale(self) -> None:
        if not (self._is_stale or self._awaits_schema):
            self._watcher.follow(self.project.files_read(), self._reading_since)  # what requests have read
            self._reading_since = time.time()
        self._is_stale = True

    def _complain(self, message: str) -> None:
        """Once, and not at every key press."""
        if message not in self._complaints:
            self._complaints.add(message)
            self._client.show_error(message)

    # Checking

    def catch_up(self) -> None:
        self._changed_on_disk(self._watcher.changes(now=False))
        if self._is_stale:
            self._is_stale = False
            try:
                self._check()
            except BaseException as stop:
                self._is_stale = not isinstance(stop, Exception)  # a failure would only come again
                raise
            self._is_stale = self.project.sweep()

    def findings(self, paths: Sequence[str]) -> list[Diagnostic]:
        """What the command line reports for these files."""
        found = list(self.project.check(paths).diagnostics)
        for baseline in {self.project.run_settings(path).get("baseline") for path in paths} - {None}:
            self._watcher.follow({str(baseline)}, self._reading_since)
            found = beyond_baseline(str(baseline), found)
        return found

    def _check(self) -> None:
        paths, undecided = list(self.documents.open), set[str]()
        try:
            found = self.findings(paths)
            self._complaints -= self._obstacles  # mended, so worth telling if they come back
            self._obstacles.clear()
        except UsageError:
            found = self._findings_apart(paths, undecided)
        self._watcher.follow(self.project.files_read(), self._reading_since)
        self._client.interrupt()  # the findings of an old text are of no use
        self._publish(found, undecided)
        self._awaits_schema = bool(undecided)
        if self._hints_are_stale and not undecided:
            self._hints_are_stale = False
            self._client.refresh_hints()

    def _findings_apart(self, paths: list[str], undecided: set[str]) -> list[Diagnostic]:
        """A schema or a configuration holds up only its own files, and of those only the type checking."""
        sound: list[str] = []
        found: list[Diagnostic] = []
        for path in paths:
            try:
                self.findings([path])
                sound.append(path)
            except UsageError as error:
                with suppress(UsageError):
                    found += self.project.static_findings([path]).diagnostics
                if isinstance(error, SchemaPending):
                    undecided.add(path)
                else:
                    self._complain(str(error))
                    self._obstacles.add(str(error))
                    found.append(Diagnostic(Region(path, 1, 1, 1, 1), "", str(error), "error"))
        return list(dict.fromkeys(found + self.findings(sound)))

    def _publish(self, found: list[Diagnostic], undecided: set[str]) -> None:
        converter, documents = Converter(self.project, self.documents), self.documents
        by_file: dict[str, list[lsp.Diagnostic]] = {path: [] for path in (*documents.open, *self._published)}
        for each in found:
            by_file.setdefault(each.region.file, []).append(converter.diagnostic(each))
            if each.rule == "internal-error":
                self._complain(each.message)
        for path, diagnostics in by_file.items():
            document, before = documents.open.get(path), self._published.get(path)
            has_errors = any(each.severity == lsp.DiagnosticSeverity.Error for each in diagnostics)
            if path in undecided and not (has_errors or before):
                continue  # saying that all is well would be premature
            uri = before[0] if before and not document else documents.uri(path)
            state = uri, document.version if document else None, diagnostics
            if state != before:
                self._client.publish(lsp.PublishDiagnosticsParams(uri, diagnostics, state[1]))
            self._published[path] = state
            if not (document or diagnostics):
                del self._published[path]
