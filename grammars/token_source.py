"""A token stream with which the parser that ANTLR generates from XQuery.g4 runs on ANTLR's own Python runtime.

    antlr4 -Dlanguage=Python3 XQuery.g4

    from XQueryParser import XQueryParser
    from token_source import parser_for

    tree = parser_for(XQueryParser, "1 + 2").module()

XQuery cannot be cut into tokens ahead of the parse, so the stream reads each one when the parser has taken the last,
and asks the grammar what may come next. The parser checks the grammar alone: it takes every vendor's syntax, and
applies no precedence.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any

from antlr4.atn.ATNState import RuleStopState
from antlr4.atn.Transition import RuleTransition
from antlr4.error.ErrorStrategy import BailErrorStrategy
from antlr4.Token import CommonToken, Token

from xqcheck.base.source import Source
from xqcheck.dialects.dialect import Dialect, dialect_named
from xqcheck.syntax.lexer.markup import TokenSource
from xqcheck.syntax.log import Log

# Where one of these tokens can come next, the text is not code and has a scanning method of its own.
SCANNERS = {
    "ELEMENT_TEXT": "advance_in_element",
    "QUOTED_ATTRIBUTE": "advance_in_tag",
    "QUOTED_TEXT": "advance_in_quotes",
    "APOSTROPHE_TEXT": "advance_in_apostrophes",
    "CONSTRUCTOR_TEXT": "advance_in_string_constructor",
    "TEMPLATE_TEXT": "advance_in_template",
    "`": "advance_after_interpolation",
}
Kinds = frozenset[str]


def scanner_for(following: Kinds) -> str | None:
    return next((method for kind, method in SCANNERS.items() if kind in following), None)


class Network:
    """ANTLR's transition network for the grammar, asked about in terms of token kinds."""

    def __init__(self, parser: Any) -> None:
        self.parser = parser
        named = {number: name for name, number in vars(parser).items() if name.isupper() and name != "EOF"}
        literal = {number: text[1:-1] for number, text in enumerate(parser.literalNames) if number}
        self.kinds: dict[int, str] = named | literal
        self.numbers = {kind: number for number, kind in self.kinds.items()} | {"END": Token.EOF}
        self.after = cache(self._after)

    def first(self, rule: str) -> Kinds:
        return self._next([self.parser.atn.ruleToStartState[self.parser.ruleNames.index(rule)]])

    def _after(self, state: int) -> Kinds:
        """What can follow the token that is matched at a state."""
        return self._next([edge.target for edge in self._token_edges([self.parser.atn.states[state]])])

    def _next(self, states: list[Any]) -> Kinds:
        numbers = {number for edge in self._token_edges(states) for number in edge.label}
        return frozenset(self.kinds[number] for number in numbers - {Token.EOF})

    def _token_edges(self, states: list[Any]) -> Iterator[Any]:
        pending: list[tuple[Any, tuple[Any, ...]]] = [(state, ()) for state in states]
        seen = set()
        while pending:
            state, callers = pending.pop()
            if (state, callers) in seen:
                continue
            seen.add((state, callers))
            if isinstance(state, RuleStopState) and callers:
                pending.append((callers[-1], callers[:-1]))
                continue
            for edge in state.transitions:
                if isinstance(edge, RuleTransition):
                    pending.append((edge.target, (*callers, edge.followState)))
                elif edge.isEpsilon or self.parser.ABSENT in edge.label:
                    pending.append((edge.target, callers))
                else:
                    yield edge


_network_of = cache(Network)


class TokenStream:
    """As much of ANTLR's `TokenStream` as an LL(1) parser uses. The method names are ANTLR's."""

    def __init__(self, parser: Any, text: str, dialect: Dialect) -> None:
        self._parser, self._network = parser, _network_of(type(parser))
        source = Source("", text)
        self._scanner = TokenSource(source, source.text, 0, Log(dialect), 0)
        self._scanner.advance(self._network.first("module"))
        self._previous: Any = None

    def LA(self, offset: int) -> int:
        """`ABSENT` stands wherever the grammar offers it and the next token fits nothing else."""
        parser = self._parser
        number: int = self._network.numbers.get(self._scanner.kind, Token.INVALID_TYPE)
        offered = parser.atn.nextTokens(parser.atn.states[parser.state])
        return parser.ABSENT if parser.ABSENT in offered and number not in offered else number

    def LT(self, offset: int) -> Any:
        if offset < 0:
            return self._previous
        scanner, number = self._scanner, self.LA(offset)
        end = scanner.start if number == self._parser.ABSENT else scanner.end
        token = CommonToken(type=number, start=scanner.start, stop=end - 1)
        token.text = scanner.text[scanner.start : end]
        token.line, token.column = scanner.source.position(scanner.start)
        return token

    def getText(self, first: Any, last: Any) -> str:
        return self._scanner.text[first.start : last.stop + 1]

    def consume(self) -> None:
        if self.LA(1) == self._parser.ABSENT:
            return
        self._previous, following = self.LT(1), self._network.after(self._parser.state)
        if method := scanner_for(following):
            getattr(self._scanner, method)()
        else:
            self._scanner.advance(following)


def parser_for(generated: Any, text: str, dialect: Dialect | None = None) -> Any:
    """A parser of the generated class. It raises `ParseCancellationException` at the first syntax error."""
    parser = generated(None)
    parser.removeErrorListeners()
    parser._errHandler = BailErrorStrategy()
    parser._input = TokenStream(parser, text, dialect or dialect_named("w3c", language="4.0"))
    return parser
