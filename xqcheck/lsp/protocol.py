"""The life cycle that LSP 3.17 prescribes, where pygls departs from it."""

from __future__ import annotations

import logging
import os
from contextlib import suppress
from typing import Any

from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams, JsonRpcInvalidRequest, JsonRpcServerNotInitialized
from pygls.protocol import LanguageServerProtocol, lsp_method


class RequestFailed(JsonRpcException):
    """A request that was understood and is declined. The editor shows the message."""

    CODE = lsp.LSPErrorCodes.RequestFailed


class Protocol(LanguageServerProtocol):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        logging.getLogger("pygls.protocol.json_rpc").addFilter(_is_worth_logging)

    def structure_message(self, data: dict[str, Any]) -> Any:
        try:
            return super().structure_message(data)
        except JsonRpcException:
            if "id" in data and "method" in data:  # pygls would leave the editor waiting
                self._send_response(data["id"], error=JsonRpcInvalidParams().to_response_error())
            raise

    def handle_message(self, message: Any) -> None:
        objection = self._objection(message.method) if hasattr(message, "method") else None
        if objection is None:
            super().handle_message(message)
        elif hasattr(message, "id"):
            self._send_response(message.id, error=objection.to_response_error())

    def _objection(self, method: str) -> JsonRpcException | None:
        if method == lsp.EXIT:
            return None
        if self._shutdown:
            return JsonRpcInvalidRequest("the server has been shut down")
        if self._workspace is None:
            return None if method == lsp.INITIALIZE else JsonRpcServerNotInitialized("initialize must come first")
        return JsonRpcInvalidRequest("the server is initialized already") if method == lsp.INITIALIZE else None

    @lsp_method(lsp.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: lsp.DidChangeTextDocumentParams) -> None:
        """pygls would apply the edit first. It ends lines at U+2028 and the like, and alters ranges to fit those."""
        self.fm.features[lsp.TEXT_DOCUMENT_DID_CHANGE](params)


class Channel:
    """The way to the editor. Writing never fails, since pygls reports such a failure by writing again, without end."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor, self._is_open = descriptor, True

    def write(self, data: bytes) -> None:
        rest = memoryview(data)
        with suppress(OSError):
            while rest and self._is_open:
                rest = rest[os.write(self._descriptor, rest) :]

    def flush(self) -> None:
        """Nothing is buffered."""

    def close(self) -> None:
        self._is_open = False


def _is_worth_logging(record: logging.LogRecord) -> bool:
    return not (record.exc_info and isinstance(record.exc_info[1], RequestFailed))
