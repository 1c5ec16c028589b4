"""`number`, `abs` and the rounding functions."""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction

from xqcheck.values.casting import cast
from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.model import Atomic, QueryError, Undecided
from xqcheck.values.numbers import MOST_DIGITS, make_number, number_of
from xqcheck.values.wording import quoted

_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"


@implements("fn:number")
def number(value: Atomic | None) -> Atomic | float:
    try:
        return math.nan if value is None else cast(value, "double")
    except QueryError:
        return math.nan


def _result_type(value: Atomic) -> str:
    if value.type not in ("integer", "decimal", "float", "double"):
        raise Undecided  # an engine may or may not keep a type that is derived from xs:integer
    return value.type


@implements("fn:abs")
def absolute(value: Atomic | None) -> Atomic | None:
    return None if value is None else Atomic(_result_type(value), value.text.removeprefix("-"))


def _rounded(value: Atomic | None, places: int, to_integer: Callable[[Fraction], int]) -> Atomic | None:
    if value is None:
        return None
    type, number = _result_type(value), number_of(value)
    if abs(places) > MOST_DIGITS:
        raise Undecided
    if isinstance(number, float) and not math.isfinite(number):
        return value
    scale = Fraction(10) ** places
    result = to_integer(Fraction(number) * scale) / scale
    if not isinstance(number, float):
        return make_number(type, result)
    if abs(result) >= 2**1023:
        raise Undecided
    return make_number(type, math.copysign(result, number))


@implements("fn:ceiling")
def ceiling(value: Atomic | None) -> Atomic | None:
    return _rounded(value, 0, math.ceil)


@implements("fn:floor")
def floor(value: Atomic | None) -> Atomic | None:
    return _rounded(value, 0, math.floor)


@implements("fn:round")
def round_half_up(value: Atomic | None, places: int = 0) -> Atomic | None:
    return _rounded(value, places, lambda number: math.floor(number + Fraction(1, 2)))


@implements("fn:round-half-to-even")
def round_half_to_even(value: Atomic | None, places: int = 0) -> Atomic | None:
    return _rounded(value, places, round)


@checks("fn:parse-integer")
def check_digits(text: str | None, radix: int | None = None) -> None:
    if text is None:
        return
    radix = 10 if radix is None else radix
    if not 2 <= radix <= len(_DIGITS):
        raise QueryError("FORG0011", f"a radix lies between 2 and {len(_DIGITS)}, and {radix} does not")
    signed = "".join(text.replace("_", "").split()).lower()
    digits = signed[1:] if signed.startswith(("+", "-")) else signed
    if not digits or not set(digits) <= set(_DIGITS[:radix]):
        raise QueryError("FORG0012", f"{quoted(text)} is not an integer in base {radix}")


@checks("fn:divide-decimals")
def check_divisor(_value: Perhaps, divisor: Atomic) -> None:
    if divisor.text == "0":
        raise QueryError("FOAR0001", "this divides by zero")
