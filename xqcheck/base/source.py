"""Source text and places in it."""

from __future__ import annotations

from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

from xqcheck.base.tuples import NamedTuple

_new = tuple.__new__


class Source:
    """One file's decoded text. Every line end is a single line feed, as XQuery requires."""

    def __init__(self, path: str, text: str) -> None:
        self.path = path
        self.text = text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text

    @cached_property
    def line_starts(self) -> list[int]:
        return [0, *accumulate(len(line) + 1 for line in self.text.split("\n")[:-1])]

    def position(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset. Both start at 1, and columns count characters."""
        line = bisect_right(self.line_starts, offset)
        return line, offset - self.line_starts[line - 1] + 1

    def line(self, number: int) -> str:
        start = self.line_starts[number - 1]
        end = self.text.find("\n", start)
        return self.text[start:] if end < 0 else self.text[start:end]

    def __repr__(self) -> str:
        return f"Source({self.path!r})"


class Span(NamedTuple):
    """A stretch of source text, by character offsets. The end is exclusive."""

    source: Source
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    def starts_in(self, outer: Span) -> bool:
        return self.source is outer.source and outer.start <= self.start < outer.end

    def through(self, last: Span) -> Span:
        return _new(Span, (self.source, self.start, last.end))  # twice as fast as the constructor
