"""`format-integer`. Words and ordinals depend on the language, and are undecided."""

from __future__ import annotations

import re

from xqcheck.values.functions.formatting.digit_patterns import PictureFault, parse_digit_pattern
from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.model import QueryError, Setting, Undecided
from xqcheck.values.wording import quoted

_MODIFIER = r"(?:[co](?:\(.+\))?)?[at]?"
_NUMERALS = ("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i")
_NUMERAL_VALUES = (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1)
_LARGEST_ROMAN = 3999


def _split(picture: str) -> tuple[str, str]:
    token, semicolon, modifier = picture.rpartition(";")
    return (token, modifier) if semicolon else (picture, "")


def _has_radix(picture: str, setting: Setting) -> bool:
    """As in `16^xx`."""
    return setting.version_4 and bool(re.match(r"[0-9]+\^", picture))


@checks("fn:format-integer")
def check_picture(_value: Perhaps, picture: str, *, setting: Setting) -> None:
    if _value == () or _has_radix(picture, setting):
        return
    token, modifier = _split(picture)
    try:
        if not token:
            raise PictureFault("it has no format token, such as 1, a or I")
        if not re.fullmatch(_MODIFIER, modifier):
            raise PictureFault("only c or o, then a or t, may follow the semicolon")
        parse_digit_pattern(token)
    except PictureFault as fault:
        raise QueryError("FODF1310", f"{quoted(picture)} is not a valid picture for an integer: {fault}") from None


@implements("fn:format-integer")
def format_integer(value: int | None, picture: str, *, setting: Setting) -> str:
    if value is None:
        return ""
    token, modifier = _split(picture)
    if modifier or _has_radix(picture, setting) or abs(value) >= 2**63:
        raise Undecided
    return ("-" if value < 0 else "") + numbered(abs(value), token)


def numbered(number: int, token: str) -> str:
    """A number that is not negative, in the numbering that a valid format token names."""
    if pattern := parse_digit_pattern(token):
        return pattern.format(number)
    if token not in ("a", "A", "i", "I") or not 1 <= number <= _LARGEST_ROMAN:
        raise Undecided
    text = _alphabetic(number) if token in "aA" else _roman(number)
    return text.upper() if token.isupper() else text


def _alphabetic(number: int) -> str:
    rest, last = divmod(number - 1, 26)
    return (_alphabetic(rest) if rest else "") + chr(ord("a") + last)


def _roman(number: int) -> str:
    text = ""
    for numeral, value in zip(_NUMERALS, _NUMERAL_VALUES, strict=True):
        times, number = divmod(number, value)
        text += numeral * times
    return text
