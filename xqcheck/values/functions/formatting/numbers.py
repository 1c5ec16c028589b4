"""`format-number`: its decimal formats, its pictures and its result."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction

from xqcheck.base.tuples import NamedTuple
from xqcheck.values.arithmetic import calculate
from xqcheck.values.functions.formatting.digit_patterns import PictureFault, grouping_of
from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.model import Atomic, QueryError, Setting, Undecided
from xqcheck.values.names import collapsed, split_lexical_name
from xqcheck.values.number_symbols import DEFAULT_SYMBOLS
from xqcheck.values.numbers import MOST_DIGITS, number_of
from xqcheck.values.unicode import in_family
from xqcheck.values.wording import quoted

Symbols = Mapping[str, str]


class _Picture(NamedTuple):
    """One side of a picture. Its digit patterns are in the default symbols, with every digit written 0."""

    prefix: str
    whole: str
    fraction: str
    exponent_digits: int
    suffix: str
    multiplier: int


@checks("fn:format-number")
def symbols_of(_value: Perhaps, _picture: Perhaps, name: str | None = None, *, setting: Setting) -> Symbols:
    key = None if name is None else _expanded_name(collapsed(name), setting)
    if name is not None and (key is None or key not in setting.decimal_formats):
        raise QueryError("FODF1280", f"no decimal format named {quoted(name)} is declared")
    return {**DEFAULT_SYMBOLS, **setting.decimal_formats.get(key, {})}


def _expanded_name(name: str, setting: Setting) -> tuple[str, str] | None:
    if braced := re.fullmatch(r"Q\{([^{}]*)\}(.+)", name):
        return braced[1].strip(), braced[2]
    match split_lexical_name(name):
        case "", local:
            return "", local
        case prefix, local if prefix in setting.namespaces:
            return setting.namespaces[prefix], local
    return None


@checks("fn:format-number")
def parse_picture(_value: Perhaps, picture: str, name: str | None = None, *, setting: Setting) -> list[_Picture]:
    symbols = symbols_of(None, None, name, setting=setting)
    sides = picture.split(symbols["pattern-separator"])
    try:
        if len(sides) > 2:
            raise PictureFault("it has more than two parts, for positive and negative numbers")
        return [_parse_side(side, symbols) for side in sides]
    except PictureFault as fault:
        raise QueryError("FODF1310", f"{quoted(picture)} is not a valid picture for a number: {fault}") from None


def _parse_side(text: str, symbols: Symbols) -> _Picture:
    roles = {
        symbols[name]: DEFAULT_SYMBOLS[name]
        for name in ("exponent-separator", "decimal-separator", "grouping-separator", "digit")
    }
    roles |= dict.fromkeys(in_family("0123456789", symbols["zero-digit"]), "0")
    shape = "".join(roles.get(character, " ") for character in text)
    start, end = len(shape) - len(shape.lstrip(" e")), len(shape.rstrip(" e"))
    if shape.startswith((", ", ",e"), start):
        raise Undecided  # engines may take a grouping separator before any digit as plain text
    mantissa, has_exponent, exponent = shape[start:end].partition("e")
    whole, _, fraction = mantissa.partition(".")
    percents, per_milles = text.count(symbols["percent"]), text.count(symbols["per-mille"])
    faults = {
        "it has no digit": "0" not in mantissa and "#" not in mantissa,
        "it has other text among the digits": " " in shape[start:end],
        "it has two decimal separators": "." in fraction,
        "it has more than one percent or per-mille sign": percents + per_milles > 1,
        "a grouping separator must be followed by a digit": whole.endswith(",") or ",," in mantissa,
        "a grouping separator follows the decimal separator": fraction.startswith(","),
        "an optional digit follows a mandatory one before the decimal separator": "#" in whole.partition("0")[2],
        "a mandatory digit follows an optional one after the decimal separator": "0" in fraction.partition("#")[2],
        "an exponent takes mandatory digits only": exponent.strip("0") != "",
        "an exponent cannot go with a percent or per-mille sign": has_exponent != "" and percents + per_milles > 0,
    }
    for reason, found in faults.items():
        if found:
            raise PictureFault(reason)
    return _Picture(text[:start], whole, fraction, len(exponent), text[end:], 100**percents * 1000**per_milles)


@implements("fn:format-number")
def format_number(value: Atomic | None, picture: str, name: str | None = None, *, setting: Setting) -> str:
    symbols = symbols_of(None, None, name, setting=setting)
    if len(picture) > MOST_DIGITS:
        raise Undecided
    positive, *negative = parse_picture(None, picture, name, setting=setting)
    if any(symbols["exponent-separator"] in each.prefix + each.suffix for each in (positive, *negative)):
        raise Undecided  # engines differ on when it is plain text
    if value is None or value.text == "NaN":
        return symbols["NaN"]
    side = positive
    if value.text.startswith("-"):
        side = negative[0] if negative else positive._replace(prefix=symbols["minus-sign"] + positive.prefix)
    if value.text.endswith("INF"):
        return side.prefix + symbols["infinity"] + side.suffix
    return side.prefix + _digits(_magnitude(value, side), side, symbols) + side.suffix


def _magnitude(value: Atomic, side: _Picture) -> Fraction:
    value = calculate("*", value, Atomic("integer", str(side.multiplier)))
    if value.text.endswith("INF"):
        raise Undecided
    written, binary = Fraction(value.text), Fraction(number_of(value))
    # Engines round either the shortest decimal or the binary value.
    scale = 10 ** len(side.fraction.replace(",", ""))
    if written != binary and (side.exponent_digits or round(written * scale) != round(binary * scale)):
        raise Undecided
    return abs(written)


def _digits(number: Fraction, side: _Picture, symbols: Symbols) -> str:
    least_whole, least_places = side.whole.count("0"), side.fraction.count("0")
    most_places = least_places + side.fraction.count("#")
    if side.exponent_digits and (not least_whole or "," in side.whole + side.fraction):
        raise Undecided  # the rules for these changed late, and engines differ
    if not least_whole and not most_places:
        least_whole = 1
    if not least_whole and not least_places:
        least_places = 1
    exponent = _exponent(number, least_whole) if side.exponent_digits else 0
    scaled = round(number / Fraction(10) ** exponent * 10**most_places)
    if side.exponent_digits and scaled >= 10 ** (least_whole + most_places):
        raise Undecided  # rounding has made the mantissa too long
    digits = str(scaled).zfill(most_places)
    point = len(digits) - most_places
    zero, separator = symbols["zero-digit"], symbols["grouping-separator"]
    whole = in_family(digits[:point].lstrip("0").zfill(least_whole), zero)
    fraction = in_family(digits[point:].rstrip("0").ljust(least_places, "0"), zero)
    text = grouping_of(side.whole, {","}).apply(whole).replace(",", separator)
    if fraction:
        positions = grouping_of(side.fraction[::-1], {","}).separators
        grouped = (separator * (index in positions) + digit for index, digit in enumerate(fraction))
        text += symbols["decimal-separator"] + "".join(grouped)
    if side.exponent_digits:
        text += symbols["exponent-separator"] + (symbols["minus-sign"] if exponent < 0 else "")
        text += in_family(str(abs(exponent)).zfill(side.exponent_digits), zero)
    return text


def _exponent(number: Fraction, whole_digits: int) -> int:
    """The power of ten that leaves so many digits before the point."""
    if not number:
        return 0
    power = len(str(number.numerator)) - len(str(number.denominator))
    return power + (number >= Fraction(10) ** power) - whole_digits
