"""The tokens of a stretch of code. Only a parse can tell them, since XQuery reserves no words."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Set
from contextlib import suppress
from functools import lru_cache
from typing import Final

from xqcheck.base.source import Source
from xqcheck.base.tuples import NamedTuple
from xqcheck.dialects.dialect import Dialect
from xqcheck.syntax.ast.types import Name
from xqcheck.syntax.generated.rules import UNIT_START, Rules
from xqcheck.syntax.lexer.code import Mismatch
from xqcheck.syntax.log import Log, Refusal
from xqcheck.syntax.units import NESTING_LIMIT

_CLOSERS: Final = {"(": [")"], "[": ["]"], "{": ["}"], "`{": ["}"], "``[": ["]``"], "START_TAG": ["/>", "END_TAG"]}


class Token(NamedTuple):
    """`kind` is as in the grammar. `name` gives the start and the end of the name in it, which for a tag is less."""

    kind: str
    start: int
    end: int
    name: tuple[int, int] | None = None
    is_keyword: bool = False

    def moved(self, by: int) -> Token:
        name = self.name and (self.name[0] + by, self.name[1] + by)
        return Token(self.kind, self.start + by, self.end + by, name, self.is_keyword)


class _Recorder(Rules):  # type: ignore[misc]  # the generated parser has no annotations
    """Reads one declaration or body, up to its first fault."""

    def __init__(self, text: str, dialect: Dialect) -> None:
        super().__init__(Source("", text), text, 0, Log(dialect), NESTING_LIMIT)
        self.taken: list[Token] = []
        self.expected: dict[int, Set[str]] = {}  # by the start of each token of code
        with suppress(Mismatch, Refusal, RecursionError):
            self.advance(UNIT_START)
            self.unit()

    def advance(self, expected: Set[str]) -> object:
        self._take()
        value = super().advance(expected)
        self.expected[self.start] = expected
        return value

    def _advance_with(self, scan: Callable[[], None]) -> object:
        self._take()
        return super()._advance_with(scan)

    def _take(self) -> None:
        value = self.value
        if isinstance(value, Name):
            self.taken.append(Token(self.kind, self.start, self.end, (value.span.start, value.span.end)))
        elif isinstance(value, str) and value[:1].isalpha():  # an axis's token goes on through its `::`
            self.taken.append(Token(self.kind, self.start, self.start + len(value), is_keyword=True))
        elif self.kind:
            self.taken.append(Token(self.kind, self.start, self.end))


def scan(text: str, dialect: Dialect) -> tuple[Token, ...]:
    return tuple(_Recorder(text, dialect).taken)


def tokens_of(text: str, dialect: Dialect) -> tuple[Token, ...]:
    """Remembered, since an edit leaves most declarations as they were."""
    return _remembered(text, dialect, dialect.language)


@lru_cache(maxsize=2048)
def _remembered(text: str, dialect: Dialect, language: str) -> tuple[Token, ...]:
    """Dialects compare by their names alone, so the language is part of the key."""
    return scan(text, dialect)


def expected_after(text: str, dialect: Dialect) -> Set[str]:
    """The kinds of token that the parser looks for if a word comes next. There are none in a string or in markup."""
    return _Recorder(text + "x", dialect).expected.get(len(text), frozenset())


def bracket_pairs(tokens: Iterable[Token]) -> Iterator[tuple[Token, Token]]:
    """Each bracket or start tag with the token that closes it, inner ones first."""
    waiting: list[Token] = []
    for token in tokens:
        if token.kind in _CLOSERS:
            waiting.append(token)
        elif waiting and token.kind in _CLOSERS[waiting[-1].kind]:
            yield waiting.pop(), token
