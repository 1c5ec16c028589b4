"""Finishes a declaration or a body that stops at the cursor, by giving the parser whatever it asks for next."""

from __future__ import annotations

import re
from typing import Final

from xqcheck import limits
from xqcheck.base.source import Source
from xqcheck.dialects.dialect import Dialect
from xqcheck.syntax.generated.rules import DECLARATION_START, UNIT_START, Rules
from xqcheck.syntax.lexer.code import Mismatch
from xqcheck.syntax.log import Log, Refusal
from xqcheck.syntax.units import NESTING_LIMIT, Unit

# By token. Those that close come first, so that every addition brings the end nearer.
_ADDITIONS: Final = {
    **{token: token for token in (")", "]", "}", "/>", "]``", "`", '"', "'")},
    **{
        word: f" {word} " for word in ("return", "else", "then", "satisfies", "default", "into", "with", "as", "modify")
    },
    "TEMPLATE_END": "`",
    "catch": " catch * {}",
    "case": " case a return ",  # a step or a type, as the switch requires
    "start": " start when ",
    ":": " : ",
    "(": " (",
    "{": " {",
}


def whole_unit(text: str, dialect: Dialect) -> tuple[Unit, Log] | None:
    """The declaration or body that the text holds, if it is all there."""
    parser = _parser(text, dialect)
    declares = parser.kind in DECLARATION_START
    try:
        unit: Unit = parser.unit()
    except (Mismatch, Refusal, RecursionError):
        return None
    is_whole = parser.kind == ";" or (parser.kind == "END" and not declares)
    return (unit, parser.log) if is_whole else None


def finished(text: str, dialect: Dialect) -> str | None:
    """The text with all that is open closed, or None if it has a fault before its end."""
    for _ in range(limits.FINISHING_TOKENS):
        parser = _parser(text, dialect)
        declares = parser.kind in DECLARATION_START
        try:
            parser.unit()
        except (Mismatch, Refusal, RecursionError) as error:
            if (addition := _addition(parser, error)) is None:
                return None
            text += addition
        else:
            return text + ";" * declares if parser.kind == "END" else None
    return None


def _parser(text: str, dialect: Dialect) -> Rules:
    parser = Rules(Source("", text), text, 0, Log(dialect), NESTING_LIMIT)
    parser.advance(UNIT_START)
    return parser


def _addition(parser: Rules, error: Exception) -> str | None:
    rest: str = parser.text[parser.start :]
    if isinstance(error, Refusal) and rest[:1] in ("'", '"') and rest[0] not in rest[1:]:
        return rest[0]
    if not isinstance(error, Mismatch) or parser.kind != "END":
        return None
    if "END_TAG" in error.wanted and (tag := re.compile(r"<([^\s/>]+)").match(parser.text, error.start)):
        return f"</{tag[1]}>"
    return next((text for token, text in _ADDITIONS.items() if token in error.wanted), None)
