"""The text of each query, from an editor's unsaved buffer or else from disk."""

from __future__ import annotations

import os
from functools import cached_property

from xqcheck.base.findings import Finding
from xqcheck.base.source import Source, Span
from xqcheck.project.files.decoding import DecodingError, decode
from xqcheck.project.files.disk_cache import digest
from xqcheck.project.files.errors import reason

LARGEST_FILE = 32 * 2**20


class Content:
    """A file that cannot be used has no text, and a `problem` that says why. A usable one may have a `hint`."""

    def __init__(self, text: str, problem: Finding | None = None, hint: Finding | None = None) -> None:
        self.text = text
        self.problem = problem
        self.hint = hint

    @cached_property
    def digest(self) -> str:
        finding = self.problem or self.hint
        return digest(finding.span.source.text, finding.message) if finding else digest(self.text)


class Files:
    """Reads each file once, until told to forget it."""

    def __init__(self) -> None:
        self.overlays: dict[str, Content] = {}
        self._read: dict[str, Content] = {}

    def content(self, path: str) -> Content:
        content = self.overlays.get(path) or self._read.get(path)
        if content is None:
            content = self._read[path] = _read(path)
        return content

    def exists(self, path: str) -> bool:
        return path in self.overlays or os.path.isfile(path)

    def is_known(self, path: str) -> bool:
        return path in self.overlays or path in self._read

    def read_so_far(self) -> set[str]:
        return set(self._read)

    def forget(self, path: str) -> None:
        self._read.pop(path, None)

    def forget_all(self) -> None:
        self._read.clear()


def content_of(path: str, data: bytes | str) -> Content:
    if len(data) > LARGEST_FILE:
        return _too_large(path)
    if isinstance(data, str):
        return Content(data.removeprefix("\ufeff"))
    try:
        decoded = decode(data)
    except DecodingError as error:
        source = Source(path, error.before + "\ufffd")
        span = Span(source, len(source.text) - 1, len(source.text))
        return Content("", Finding(span, "error", "invalid-encoding", None, str(error), error.help))
    if decoded.first_guess is None:
        return Content(decoded.text)
    start = len(decoded.text[: decoded.first_guess].replace("\r\n", "\n"))
    span = Span(Source(path, decoded.text), start, start + 1)
    message = "this is not UTF-8 and the file declares no encoding, so it is read as Windows-1252"
    help = 'save the file as UTF-8, or declare its encoding: xquery version "3.1" encoding "windows-1252";'
    return Content(decoded.text, hint=Finding(span, "hint", "undeclared-encoding", None, message, help))


def about_file(path: str, rule: str, message: str, help: str | None = None) -> Finding:
    """An error of a whole file."""
    return Finding(Span(Source(path, ""), 0, 0), "error", rule, None, message, help)


def _read(path: str) -> Content:
    try:
        with open(path, "rb") as stream:
            size = os.fstat(stream.fileno()).st_size
            if size > LARGEST_FILE:
                return _too_large(path)
            return content_of(path, stream.read(size or LARGEST_FILE + 1))  # a pipe has no size
    except OSError as error:
        return Content("", about_file(path, "unreadable-file", f"cannot read this file: {reason(error)}"))


def _too_large(path: str) -> Content:
    message = f"this file is larger than the limit of {LARGEST_FILE >> 20} MB"
    return Content("", about_file(path, "limit-exceeded", message, "split it, or exclude it in xqcheck.toml"))
