"""Offsets in characters, and the protocol's positions, whose columns count the units of an encoding."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.source import Source, Span
from xqcheck.project.files.excerpts import in_whole

_CODECS: Final = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    def __init__(self, encoding: str = "utf-16") -> None:
        self._codec, self._unit = _CODECS[encoding]

    def at(self, source: Source, line: int, column: int) -> lsp.Position:
        """From a line and a column that start at 1."""
        before = source.line(line)[: column - 1] if line <= len(source.line_starts) else ""
        return lsp.Position(line - 1, len(before.encode(self._codec, "surrogatepass")) // self._unit)

    def position(self, source: Source, offset: int) -> lsp.Position:
        return self.at(source, *source.position(offset))

    def range(self, span: Span) -> lsp.Range:
        source, start, end = in_whole(span)
        return lsp.Range(self.position(source, start), self.position(source, end))

    def offset(self, source: Source, position: lsp.Position) -> int:
        """A position beyond its line or the text means their end."""
        if position.line >= len(source.line_starts):
            return len(source.text)
        before = source.line(position.line + 1).encode(self._codec, "replace")[: position.character * self._unit]
        return source.line_starts[position.line] + len(before.decode(self._codec, "ignore"))

    def edited(self, source: Source, changes: Iterable[lsp.TextDocumentContentChangeEvent]) -> Source:
        for change in changes:
            text = change.text
            if isinstance(change, lsp.TextDocumentContentChangePartial):
                start, end = self.offset(source, change.range.start), self.offset(source, change.range.end)
                text = source.text[:start] + text + source.text[end:]
            source = Source(source.path, text)
        return source
