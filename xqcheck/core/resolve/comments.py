"""The comments before a declaration that say something about it."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from operator import attrgetter

from xqcheck.base.source import Span
from xqcheck.core.modules import TypeComment

_START = attrgetter("start")
_SPACE = re.compile(r"\s*")
_TYPE_COMMENT = r"(?s)\(:\s*xqcheck:\s*(?:\$(\S+)\s+as|returns)\b\s*(.*):\)"


def comments_before(comments: Sequence[Span], declaration: Span) -> Sequence[Span]:
    """The run of comments that only white space parts from the declaration."""
    text, start = declaration.source.text, declaration.start
    first = last = bisect_left(comments, start, key=_START)
    while first and _SPACE.fullmatch(text, comments[first - 1].end, start):
        first -= 1
        start = comments[first].start
    return comments[first:last]


def type_comments(comments: Sequence[Span]) -> tuple[TypeComment, ...]:
    found = []
    for comment in comments:
        if "xqcheck:" in comment.text and (match := re.fullmatch(_TYPE_COMMENT, comment.text)):
            start = comment.start + match.start(2)
            found.append(TypeComment(Span(comment.source, start, start + len(match[2].rstrip())), match[1]))
    return tuple(found)


def documentation(comments: Sequence[Span]) -> str | None:
    """The last xqDoc comment, without its delimiters and the colon that starts each line."""
    for comment in reversed(comments):
        if (text := comment.text).startswith("(:~"):
            lines = text[3:-2].removesuffix("~").split("\n")
            return "\n".join([line.strip().removeprefix(":").removeprefix(" ") for line in lines]).strip()
    return None
