"""Finds the way past XQuery's comments, which nest."""

from __future__ import annotations

import re

_SPACE = re.compile(r"[ \t\r\n]*(?:\ufeff[ \t\r\n]*)*").match  # one class with the mark is slow to compile
_STRING_OR_COMMENT = r"""'[^']*'|"[^"]*"|\(:"""


def comment_end(text: str, start: int) -> int | None:
    """The end of the comment that opens at `start`, unless it is never closed."""
    depth, position = 1, start + 2
    close = text.find(":)", position)
    while close >= 0:
        nested = text.find("(:", position, close + 1)
        depth, position = (depth - 1, close + 2) if nested < 0 else (depth + 1, nested + 2)
        if depth == 0:
            return position
        if position > close:
            close = text.find(":)", position)
    return None


def skip_comments(text: str, position: int) -> int:
    """The first offset from `position` on that is in neither white space nor a complete comment."""
    while True:
        space = _SPACE(text, position)
        assert space
        end = comment_end(text, space.end()) if text.startswith("(:", space.end()) else None
        if end is None:
            return space.end()
        position = end


def without_comments(text: str) -> str:
    """Each comment outside string literals is left out. Inside a direct constructor only a parser could tell."""
    parts, kept, position = [], 0, 0
    while found := re.compile(_STRING_OR_COMMENT).search(text, position):
        position = found.end()
        if found[0] == "(:" and (end := comment_end(text, found.start())):
            before = text[kept : found.start()]
            parts.append(before if not before or before[-1] in " ([" else f"{before} ")  # it may part two names
            kept = position = end
    return "".join((*parts, text[kept:]))
