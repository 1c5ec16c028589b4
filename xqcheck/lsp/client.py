"""What the analysis tells the editor. It calls from its own thread, and the messages go out on the event loop's."""

from __future__ import annotations

import asyncio
import itertools
import time
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, Final

from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from xqcheck.project.driver.stack import start_with_deep_stack

_SECONDS_BETWEEN_REPORTS: Final = 1.0


class Connection:
    def __init__(self, server: LanguageServer, interrupt: Callable[[], None], after_work: Callable[[], None]) -> None:
        self._server, self._interrupt, self._after_work = server, interrupt, after_work
        self._loop = asyncio.get_running_loop()
        self._tokens = (f"xqcheck-{number}" for number in itertools.count())

    def interrupt(self) -> None:
        self._interrupt()

    def publish(self, diagnostics: lsp.PublishDiagnosticsParams) -> None:
        self._send(self._server.text_document_publish_diagnostics, diagnostics)

    def show_error(self, message: str) -> None:
        self._send(
            self._server.window_show_message, lsp.ShowMessageParams(lsp.MessageType.Error, f"xqcheck: {message}")
        )

    def refresh_hints(self) -> None:
        workspace = self._server.client_capabilities.workspace
        if workspace and workspace.inlay_hint and workspace.inlay_hint.refresh_support:
            self._send(self._server.workspace_inlay_hint_refresh, None)

    def in_background(self, activity: str, work: Callable[[], None]) -> None:
        done: Future[None] = Future()

        def run() -> None:
            work()
            done.set_result(None)
            self._after_work()

        asyncio.run_coroutine_threadsafe(self._report_progress(activity, done), self._loop)
        start_with_deep_stack(run)

    def _send(self, method: Callable[[Any], object], parameters: object) -> None:
        with suppress(RuntimeError):  # the loop has closed
            self._loop.call_soon_threadsafe(method, parameters)

    async def _report_progress(self, activity: str, done: Future[None]) -> None:
        window, progress = self._server.client_capabilities.window, self._server.work_done_progress
        if not (window and window.work_done_progress):
            self._server.window_log_message(lsp.LogMessageParams(lsp.MessageType.Info, activity))
            return
        token, started, finished = next(self._tokens), time.monotonic(), asyncio.wrap_future(done)
        with suppress(JsonRpcException):  # the editor may decline
            await progress.create_async(token)
            progress.begin(token, lsp.WorkDoneProgressBegin("xqcheck", message=activity))
            while (await asyncio.wait([finished], timeout=_SECONDS_BETWEEN_REPORTS))[1]:
                message = f"{activity}, {time.monotonic() - started:.0f} s; later starts take it from the cache"
                progress.report(token, lsp.WorkDoneProgressReport(message=message))
            progress.end(token, lsp.WorkDoneProgressEnd())
