"""Splits a module into its declarations, much faster than parsing it."""

from __future__ import annotations

from xqcheck.base.comments import skip_comments
from xqcheck.base.source import Source, Span
from xqcheck.dialects.dialect import dialect_named
from xqcheck.syntax.errors.sync_points import sync_points
from xqcheck.syntax.units import UnitReader


def split_declarations(source: Source) -> list[Span]:
    """The spans of a module's declarations, each through its semicolon, and then of its body if it has one.

    Comments between them belong to none.
    """
    text = source.text
    starts: list[int] = []
    semicolons: list[list[int]] = []  # the ends of those after each start
    for kind, start, end in sync_points(text, 0):
        if kind == "declaration":
            starts.append(start)
            semicolons.append([])
        elif kind == "semicolon" and starts:
            semicolons[-1].append(end)
    pieces = [
        Span(source, start, ends[-1] if ends else start + len(text[start:limit].rstrip()))
        for start, ends, limit in zip(starts, semicolons, [*starts[1:], len(text)], strict=False)
    ]
    if pieces and len(semicolons[-1]) > 1:
        pieces[-1] = Span(source, starts[-1], _declaration_end(source, starts[-1]))
    body_start = skip_comments(text, pieces[-1].end if pieces else 0)
    if body_start < len(text):
        pieces.append(Span(source, body_start, len(text.rstrip())))
    return pieces


def _declaration_end(source: Source, start: int) -> int:
    """Only a parse can tell a semicolon in a declaration's text from the one that ends it."""
    # Where a declaration ends is the same in every dialect, provided that `else` may be left out.
    return UnitReader(source, dialect_named("w3c").switching("optional_else", True)).read_unit(start)
