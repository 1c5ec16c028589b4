"""A stretch of a file as a source of its own, so that the spans in it stay good when the text around it changes."""

from __future__ import annotations

from xqcheck.base.source import Source, Span


class Excerpt(Source):
    """Its offsets start at 0, but its lines and columns are those of the place where it now stands in `whole`."""

    def __init__(self, whole: Source, start: int, end: int) -> None:
        super().__init__(whole.path, whole.text[start:end])
        self.whole, self.offset = whole, start

    def position(self, offset: int) -> tuple[int, int]:
        return self.whole.position(self.offset + offset)

    def line(self, number: int) -> str:
        return self.whole.line(number)


def in_whole(span: Span) -> Span:
    """The same text as a span of its whole file."""
    source = span.source
    if isinstance(source, Excerpt):
        return Span(source.whole, source.offset + span.start, source.offset + span.end)
    return span
