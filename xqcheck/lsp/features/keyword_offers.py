"""Completions that come from the grammar: the keywords that the parser would take at the cursor."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final

from lsprotocol import types as lsp

from xqcheck.dialects.dialect import Dialect
from xqcheck.lsp.analysis.tokens import expected_after, scan
from xqcheck.lsp.analysis.view import View
from xqcheck.syntax.lexer.keywords import NAME_AND_BRACE, OPENERS, WORD
from xqcheck.syntax.unfinished import finished, whole_unit

# What to write for a follower in the lexer's table.
_SAMPLES: Final = {"$": "$x", NAME_AND_BRACE: "{", WORD: "x"}


def keywords(view: View, offset: int, typed: str) -> list[lsp.CompletionItem]:
    """For the word that starts at `offset`. The parser's own sets are too wide, so each candidate is tried."""
    before, dialect = view.source.text[view.extent_at(offset).start : offset], view.module.dialect
    if view.is_in_comment(offset):
        return []
    phrases = set()
    for word, follower in _candidates(before, dialect):
        if word.startswith(typed[:1]) and word not in phrases and _fits(before, f"{word} {follower}", dialect):
            phrases.add(word)
    completed = (_with_what_must_follow(before, word, dialect) for word in sorted(phrases))
    return [lsp.CompletionItem(phrase, kind=lsp.CompletionItemKind.Keyword) for phrase in completed]


def _candidates(before: str, dialect: Dialect) -> Iterator[tuple[str, str]]:
    """Pairs of a word and the token, if any, that must follow for it to be read as a keyword."""
    expected, previous = expected_after(before, dialect), "".join(re.findall(r"([\w-]+)\s+\Z", before[-40:]))
    yield from ((word, "") for word in (*expected, *OPENERS.get(previous, ())) if word.islower())
    for word, kinds in OPENERS.items():
        yield from ((word, _SAMPLES.get(after, after)) for after, kind in kinds.items() if kind in expected)


def _fits(before: str, sample: str, dialect: Dialect) -> bool:
    """Whether the sample starts with a keyword that can stand here, and that no other engine owns."""
    tokens = scan(before + sample, dialect)
    if not any(token.start == len(before) and token.is_keyword for token in tokens):
        return False
    parsed = whole_unit(finished(before + sample, dialect) or "", dialect)
    return not (parsed and any(each.span.end > len(before) for each in parsed[1].findings))


def _with_what_must_follow(before: str, word: str, dialect: Dialect) -> str:
    """Adds the words that always follow a keyword, as in `order by`."""
    following = list(expected_after(f"{before}{word} ", dialect))
    return f"{word} {following[0]}" if len(following) == 1 and following[0].islower() else word
