"""The protocol's messages, each handed to the worker. The event loop itself analyses nothing, so it always listens."""

from __future__ import annotations

import asyncio
import gc
import sys
from collections.abc import Callable
from typing import Any, BinaryIO, Final, cast

from lsprotocol import types as lsp
from pygls.lsp.server import LanguageServer

from xqcheck import __version__
from xqcheck.lsp.analysis.view import View, view_of
from xqcheck.lsp.client import Connection
from xqcheck.lsp.documents import Documents
from xqcheck.lsp.features.actions import quick_fixes
from xqcheck.lsp.features.completion import TRIGGERS, complete
from xqcheck.lsp.features.folding import folding_ranges
from xqcheck.lsp.features.highlights import highlights
from xqcheck.lsp.features.hover import hover
from xqcheck.lsp.features.inlay_hints import inlay_hints
from xqcheck.lsp.features.navigation import definition, references
from xqcheck.lsp.features.rename import prepare_rename, rename
from xqcheck.lsp.features.semantic_tokens import LEGEND, semantic_tokens
from xqcheck.lsp.features.signature_help import signature_help
from xqcheck.lsp.features.status import STATUS, status
from xqcheck.lsp.features.symbols import document_symbols, workspace_symbols
from xqcheck.lsp.positions import Positions
from xqcheck.lsp.protocol import Channel, Protocol
from xqcheck.lsp.worker import Worker
from xqcheck.lsp.workspace import Workspace
from xqcheck.project.config.configuration import FILE_NAME, read_options
from xqcheck.project.config.options import Layer
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import QUERY_EXTENSIONS, SCHEMA_EXTENSIONS
from xqcheck.project.incremental.editing import EditedProject

_WATCHED: Final = (f"**/{FILE_NAME}", *(f"**/*{extension}" for extension in QUERY_EXTENSIONS + SCHEMA_EXTENSIONS))
# Often enough to keep memory level, and seldom enough that most checks meet no collection.
_COLLECTION_THRESHOLDS: Final = 50_000, 5, 10


class Server:
    workspace: Workspace

    def __init__(self, flags: Layer, use_cache: bool) -> None:
        self.protocol = LanguageServer("xqcheck", __version__, protocol_cls=Protocol)
        self.was_shut_down = False
        self._flags, self._use_cache = flags, use_cache
        self._worker = Worker()
        self.protocol.feature(lsp.INITIALIZE)(lambda parameters: self._initialize(parameters))
        self.protocol.feature(lsp.INITIALIZED)(lambda _: self._watch_files())
        self.protocol.feature(lsp.SHUTDOWN)(lambda _: setattr(self, "was_shut_down", True))
        self._add_notifications()
        self._add_requests()

    def _add_notifications(self) -> None:
        on = self._on_notification
        on(lsp.TEXT_DOCUMENT_DID_OPEN, lambda sent: self.workspace.opened(sent.text_document))
        on(lsp.TEXT_DOCUMENT_DID_CHANGE, lambda sent: self.workspace.edited(sent))
        on(lsp.TEXT_DOCUMENT_DID_CLOSE, lambda sent: self.workspace.closed(sent.text_document.uri))
        on(lsp.TEXT_DOCUMENT_DID_SAVE, lambda sent: self.workspace.written([sent.text_document.uri]))
        on(lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES, lambda sent: self.workspace.written(e.uri for e in sent.changes))
        on(lsp.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS, lambda sent: self.workspace.folders_changed(sent.event))

    def _add_requests(self) -> None:
        on = self._on_request
        on(lsp.TEXT_DOCUMENT_HOVER, _at_cursor(hover))
        on(lsp.TEXT_DOCUMENT_DEFINITION, _at_cursor(definition))
        on(lsp.TEXT_DOCUMENT_COMPLETION, _at_cursor(complete), lsp.CompletionOptions(TRIGGERS))
        on(lsp.TEXT_DOCUMENT_SIGNATURE_HELP, _at_cursor(signature_help), lsp.SignatureHelpOptions(["(", ","]))
        on(lsp.TEXT_DOCUMENT_DOCUMENT_SYMBOL, lambda view, _: document_symbols(view))
        on(lsp.TEXT_DOCUMENT_REFERENCES, _references)
        on(lsp.TEXT_DOCUMENT_INLAY_HINT, _inlay_hints, urgent=False)
        on(lsp.TEXT_DOCUMENT_CODE_ACTION, self._quick_fixes, lsp.CodeActionOptions([lsp.CodeActionKind.QuickFix]))
        on(lsp.TEXT_DOCUMENT_PREPARE_RENAME, _at_cursor(prepare_rename))
        self._register(lsp.TEXT_DOCUMENT_RENAME, self._rename)
        on(lsp.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT, _at_cursor(highlights))
        on(lsp.TEXT_DOCUMENT_FOLDING_RANGE, lambda view, _: folding_ranges(view), urgent=False)
        on(lsp.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, lambda view, _: semantic_tokens(view), LEGEND, urgent=False)
        on_project = self._on_project_request
        on_project(lsp.WORKSPACE_SYMBOL, lambda project, files, sent: workspace_symbols(project, files, sent.query))
        on_project(STATUS, lambda project, files, sent: status(project, files, sent.uri))

    def _on_notification(self, method: str, note: Callable[[Any], None]) -> None:
        self.protocol.feature(method)(lambda parameters: self._later(lambda: note(parameters)))

    def _later(self, work: Callable[[], None]) -> None:
        self._worker.submit(lambda _: work())

    def _on_request(
        self, method: str, answer: Callable[[View, Any], object], options: object = None, urgent: bool = True
    ) -> None:
        """One about a file."""

        def work(parameters: Any, patient: bool) -> object:
            view = self._view(parameters.text_document.uri, patient)
            return answer(view, parameters) if view else None

        self._register(method, work, options, urgent)

    def _on_project_request(self, method: str, answer: Callable[[EditedProject, Documents, Any], object]) -> None:
        self._register(method, lambda sent, _: answer(self.workspace.project, self.workspace.documents, sent))

    def _register(
        self, method: str, work: Callable[[Any, bool], object], options: object = None, urgent: bool = True
    ) -> None:
        async def handle(parameters: Any) -> object:
            return await asyncio.wrap_future(self._worker.submit(lambda patient: work(parameters, patient), urgent))

        self.protocol.feature(method, options)(handle)

    def _initialize(self, parameters: lsp.InitializeParams) -> None:
        given, worker = self.protocol.workspace, self._worker
        connection = Connection(self.protocol, worker.interrupt, lambda: self._later(self.workspace.schema_arrived))
        # `rootUri` is the older way, and counts only if there are no folders.
        folders = [each.uri for each in parameters.workspace_folders or ()] or filter(None, [given.root_uri])
        documents = Documents(folders, Positions(given.position_encoding or "utf-16"))
        flags = self._flags
        try:
            flags = read_options(parameters.initialization_options or {}, documents.root) | flags
        except UsageError as error:
            connection.show_error(f"initialization options: {error}")
        self._later(lambda: setattr(self, "workspace", Workspace(connection, documents, flags, self._use_cache)))
        worker.start(lambda: self.workspace.catch_up(), lambda error: self.workspace.fail(error))

    def _watch_files(self) -> None:
        workspace = self.protocol.client_capabilities.workspace
        if workspace and workspace.did_change_watched_files and workspace.did_change_watched_files.dynamic_registration:
            options = lsp.DidChangeWatchedFilesRegistrationOptions([lsp.FileSystemWatcher(each) for each in _WATCHED])
            registration = lsp.Registration("xqcheck-files", lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
            self.protocol.client_register_capability(lsp.RegistrationParams([registration]))

    def _view(self, uri: str, patient: bool) -> View | None:
        documents = self.workspace.documents
        return view_of(self.workspace.project, documents, documents.path(uri), patient)

    def _rename(self, parameters: lsp.RenameParams, patient: bool) -> lsp.WorkspaceEdit | None:
        self.workspace.look_at_disk()
        view = self._view(parameters.text_document.uri, patient)
        if view is None:
            return None
        self.workspace.project.require_configuration(view.source.path)  # or some importers might be missed
        return rename(view, view.positions.offset(view.source, parameters.position), parameters.new_name)

    def _quick_fixes(self, view: View, parameters: lsp.CodeActionParams) -> list[lsp.CodeAction]:
        only = parameters.context.only
        if only and lsp.CodeActionKind.QuickFix not in only:
            return []
        return quick_fixes(view, self.workspace.findings(list(self.workspace.documents.open)), parameters.range)


def _at_cursor(answer: Callable[[View, int], object]) -> Callable[[View, Any], object]:
    return lambda view, parameters: answer(view, view.positions.offset(view.source, parameters.position))


def _references(view: View, parameters: lsp.ReferenceParams) -> list[lsp.Location]:
    offset = view.positions.offset(view.source, parameters.position)
    return references(view, offset, parameters.context.include_declaration)


def _inlay_hints(view: View, parameters: lsp.InlayHintParams) -> list[lsp.InlayHint]:
    start, end = (view.positions.offset(view.source, each) for each in (parameters.range.start, parameters.range.end))
    return inlay_hints(view, start, end)


def serve(flags: Layer, use_cache: bool) -> int:
    """Until the editor says `exit` or hangs up. The status is 1 if it did not ask for a shutdown first."""
    gc.set_threshold(*_COLLECTION_THRESHOLDS)
    server = Server(flags, use_cache)
    server.protocol.start_io(stdout=cast(BinaryIO, Channel(sys.stdout.fileno())))
    return 0 if server.was_shut_down else 1
