"""A rough reading of a query's text, good enough to tell code from prose before the dialect is known."""

from __future__ import annotations

import re

from xqcheck.base.comments import comment_end, skip_comments

# Patterns here and in the modules that use them stay strings, so that `re` compiles only those a run needs.
_VERSION = r"""xquery\s+version\s*["']([^"']*)"""
# Each alternative starts with a fixed character, which lets the search skip ahead quickly.
_PROSE = r"""(?xs)
      "[^"]*"
    | '(?<!\w')[^']*'                       # after a letter, it is an apostrophe in element content
    | \(:
    | >[^<>{}"]*</ | \}[^<>{}"]*</          # element content before an end tag,
    | <[\w:.-]+>[^<>{}"]*(?=\{)             # and between a start tag and an enclosed expression
    | >(?<=["']>)[^<>{}"]*(?=\{)
    | <!--.*?(?:-->|\Z) | <!\[CDATA\[.*?(?:]]>|\Z) | ``\[.*?(?:]``|\Z)
"""
_URI_FOLLOWS = r"(?:namespace\s+|xmlns:)[\w.-]+\s*=\s*\Z"
_LONGEST_BINDING = 120


def declared_version(text: str) -> str | None:
    """The version that the query declares, after any comments."""
    declaration = re.compile(_VERSION).match(text, skip_comments(text, 0))
    return declaration[1] if declaration else None


def code_of(text: str) -> str:
    """The text without comments and element content, and with every string empty but the URIs of prefixes."""
    find_prose, uri_follows = re.compile(_PROSE).search, re.compile(_URI_FOLLOWS).search
    pieces: list[str] = []
    position = 0
    while prose := find_prose(text, position):
        start, end = prose.span()
        before = text[position:start]
        if prose[0] == "(:":
            pieces += before, " "
            end = comment_end(text, start) or len(text)
        elif text[start] in "\"'" and "=" in before and uri_follows(before[-_LONGEST_BINDING:]):
            pieces += before, f'"{prose[0][1:-1]}"'
        else:
            pieces += before, '""'
        position = end
    return "".join(pieces) + text[position:]
