"""Finds comments, semicolons and declarations without parsing. This is a good guess, and works on broken text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from xqcheck.base.comments import comment_end
from xqcheck.base.tuples import NamedTuple
from xqcheck.syntax.lexer.characters import pattern

_DECLARED = (
    "function|variable|namespace|option|default|context|updating|private|boundary-space|base-uri|construction"
    "|ordering|copy-namespaces|decimal-format|revalidation|ft-option|type|record|fixed"
)
_DECLARATION = (
    rf"declare(?:\s*%|(?=\s*\(:)|\s+(?:{_DECLARED})\b)|import\s+(?:module|schema)\b(?:\s+namespace)?|module\s+namespace\b"
    r"|xquery\s+(?:version|encoding)\b|define\s+(?:function|variable)\b"
)
# Each alternative starts with a plain character, which lets a search skip ahead quickly.
_SYNC_POINT = rf"""\(:|"|'|&#?\w+;|;|``\[|`|<!\[CDATA\[|<!--|{_DECLARATION}"""
_CLOSERS = {"``[": "]``", "<![CDATA[": "]]>", "<!--": "-->"}


class SyncPoint(NamedTuple):
    kind: Literal["comment", "semicolon", "declaration", "open-quote"]
    start: int
    end: int


def sync_points(text: str, position: int) -> Iterator[SyncPoint]:
    """The comments, semicolons and starts of declarations from a position on, and quotes that seem unclosed."""
    search = pattern(_SYNC_POINT).search
    unclosed = set()  # openers that have run to the end of the text once, and are not followed there again
    while found := search(text, position):
        (start, position), mark = found.span(), found[0]
        if mark == ";":
            yield SyncPoint("semicolon", start, position)
        elif mark == "(:" and mark not in unclosed:
            if (end := comment_end(text, start)) is None:
                unclosed.add(mark)
            else:
                yield SyncPoint("comment", start, position := end)
        elif mark in _CLOSERS and mark not in unclosed:
            if (end := text.find(_CLOSERS[mark], position)) < 0:
                unclosed.add(mark)
            position = max(position, end)
        elif mark == "`":
            position = _template_end(text, start) or position
        elif mark in "\"'" and not text[start - 1 : start].isalnum():
            if string_end := _string_end(text, start):
                position = string_end
            else:
                yield SyncPoint("open-quote", start, position)
        elif mark[0].isalpha() and _can_start_declaration(text, start):
            yield SyncPoint("declaration", start, position)


def without_comments(text: str) -> str:
    """The text with spaces in place of its comments, so that offsets stay as they are."""
    if "(:" not in text:
        return text
    pieces, position = [], 0
    for kind, start, end in sync_points(text, 0):
        if kind == "comment":
            pieces += [text[position:start], " " * (end - start)]
            position = end
    return "".join(pieces) + text[position:]


def _can_start_declaration(text: str, start: int) -> bool:
    if text.startswith("module", start):  # and is not the rest of a broken import
        return "import" not in text[max(0, start - 12) : start]
    return not pattern(r"[\w$@/.-]").match(text[start - 1 : start])


def _template_end(text: str, start: int) -> int | None:
    """A backtick may also be text in a constructor, so a template is not followed into the next declaration."""
    close = text.find("`", start + 1)
    return close + 1 if close > 0 and not pattern(r";\s*\ndeclare\s").search(text, start, close) else None


def _string_end(text: str, start: int) -> int | None:
    """The end of the string that opens at `start`, unless the next quote looks more like the start of another."""
    close = text.find(text[start], start + 1)
    if close < 0 or text[close + 1 : close + 2].isalnum():
        return None
    if text.find("\n", start, close) < 0:
        return close + 1
    if "\n};\n" in text[start:close]:  # the end of a function
        return None
    follows_code = text[max(start, close - 40) : close].rstrip(" ").endswith(tuple("(,=[|{"))
    ends_well = pattern(r"""[ \t]*(?:[,;)\]}\n|]|/?>|\Z)|["']""").match(text, close + 1)
    return close + 1 if ends_well and not follows_code else None
