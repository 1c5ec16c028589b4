"""Offsets in characters, and the protocol's positions, whose columns count the units of an encoding."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.source import Source, Span
from xqcheck.project.files.excerpts import in_whole

_CODECS: Final = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_MARK: Final = "\ufeff"


class Positions:
    """A byte-order mark that an editor sends takes a column there, but is no part of our text."""

    def __init__(self, encoding: str = "utf-16") -> None:
        self._codec, self._unit = _CODECS[encoding]
        self._marked: set[str] = set()

    def opened(self, path: str, text: str) -> Source:
        (self._marked.add if text.startswith(_MARK) else self._marked.discard)(path)
        return Source(path, text.removeprefix(_MARK))

    def closed(self, path: str) -> None:
        self._marked.discard(path)

    def at(self, source: Source, line: int, column: int) -> lsp.Position:
        """From a line and a column that start at 1."""
        before = source.line(line)[: column - 1] if line <= len(source.line_starts) else ""
        before = self._mark(source) * (line == 1) + before
        return lsp.Position(line - 1, len(before.encode(self._codec, "surrogatepass")) // self._unit)

    def position(self, source: Source, offset: int) -> lsp.Position:
        return self.at(source, *source.position(offset))

    def range(self, span: Span) -> lsp.Range:
        source, start, end = in_whole(span)
        return lsp.Range(self.position(source, start), self.position(source, end))

    def offset(self, source: Source, position: lsp.Position) -> int:
        """A position beyond its line or the text means their end."""
        return max(0, self._offset_with_mark(source, position) - len(self._mark(source)))

    def edited(self, source: Source, changes: Iterable[lsp.TextDocumentContentChangeEvent]) -> Source:
        for change in changes:
            text = change.text
            if isinstance(change, lsp.TextDocumentContentChangePartial):
                start, end = (self._offset_with_mark(source, each) for each in (change.range.start, change.range.end))
                whole = self._mark(source) + source.text
                text = whole[:start] + text + whole[end:]
            source = self.opened(source.path, text)
        return source

    def _mark(self, source: Source) -> str:
        return _MARK if source.path in self._marked else ""

    def _offset_with_mark(self, source: Source, position: lsp.Position) -> int:
        mark = self._mark(source)
        if position.line >= len(source.line_starts):
            return len(mark) + len(source.text)
        line = source.line(position.line + 1)
        start, line = (len(mark) + source.line_starts[position.line], line) if position.line else (0, mark + line)
        before = line.encode(self._codec, "replace")[: position.character * self._unit]
        return start + len(before.decode(self._codec, "ignore"))
