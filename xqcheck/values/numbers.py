"""Numbers between their canonical text and Python: `int`, `Fraction` for decimals, `float` for both binary types."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING, Any, TypeAlias

from xqcheck.values.hierarchy import INTEGERS
from xqcheck.values.model import Atomic, Undecided
from xqcheck.values.wording import invalid

if TYPE_CHECKING:
    from fractions import Fraction

Exact: TypeAlias = "int | Fraction"
Number: TypeAlias = "Exact | float"

# Every engine keeps this many digits of a decimal; one that needs more may be rounded.
PORTABLE_DIGITS = 18
MOST_DIGITS = 1000
_LARGEST_POSITION = 2**30
_TOO_LARGE = 10**MOST_DIGITS

# From the least number with full precision to the end of the whole numbers that are all exact.
_EVENLY_PRINTED = {"float": (2.0**-126, 2.0**24), "double": (2.0**-1022, 2.0**53)}

_DECIMAL = r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_FLOATING = _DECIMAL + r"(?:[eE][+-]?[0-9]+)?|-?INF|NaN"


def fraction(*parts: Any) -> Fraction:
    """Most queries have no decimal, and importing `fractions` would be 3% of their run."""
    import fractions

    return fractions.Fraction(*parts)


def number_of(value: Atomic) -> Number:
    if value.type in INTEGERS:
        return int(_short_enough(value.text))
    if value.type == "decimal":
        return fraction(_short_enough(value.text))
    return parse_floating(value.text, "float") if value.type == "float" else float(value.text)


def number_as(value: Atomic, type: str) -> Number:
    """A number promoted to a type that is at least as wide as its own."""
    if type == "double" and value.type != "float":
        return float(value.text)
    return parse_floating(value.text, "float") if type == "float" else number_of(value)


def make_number(type: str, number: Number) -> Atomic:
    """The integer, decimal, float or double with this value."""
    if type in ("float", "double"):
        return Atomic(type, _floating_text(single(float(number)) if type == "float" else float(number), type))
    assert not isinstance(number, float)
    return Atomic(type, decimal_text(number))


def _short_enough(text: str) -> str:
    if len(text) > MOST_DIGITS:
        raise Undecided
    return text


def parse_integer(text: str, type: str) -> int:
    digits = text[1:] if text[:1] in ("+", "-") else text
    if not (digits.isascii() and digits.isdigit()):
        raise invalid(text, type)
    return int(_short_enough(text))


def parse_decimal(text: str) -> Fraction:
    if not re.fullmatch(_DECIMAL, text):
        raise invalid(text, "decimal")
    return fraction(_short_enough(text))


def parse_floating(text: str, type: str) -> float:
    if text == "+INF":
        raise Undecided  # only XSD 1.1 allows it
    if not re.fullmatch(_FLOATING, text):
        raise invalid(text, type)
    return float(text) if type == "double" else _nearest_single(text)


def single(number: float) -> float:
    """The nearest number of 32 bits."""
    import struct

    try:
        return float(struct.unpack("<f", struct.pack("<f", number))[0])
    except OverflowError:
        return math.copysign(math.inf, number)


def _nearest_single(text: str) -> float:
    """Rounding to 64 bits first may land on a tie between two singles that the text itself is not on."""
    number = float(text)
    below, above = single(math.nextafter(number, -math.inf)), single(math.nextafter(number, math.inf))
    if below == above or not math.isfinite(number):
        return single(number)
    exact = fraction(_short_enough(text))
    return below if exact < number else above if exact > number else single(number)


def decimal_text(number: Exact) -> str:
    """The canonical digits of a number whose decimal expansion ends."""
    numerator, denominator = number.numerator, number.denominator
    if abs(numerator) >= _TOO_LARGE or denominator >= _TOO_LARGE:
        raise Undecided
    if denominator == 1:
        return str(numerator)
    places = denominator.bit_length()
    digits = str(abs(numerator) * 10**places // denominator).rjust(places + 1, "0")
    return f"{'-' if numerator < 0 else ''}{digits[:-places]}.{digits[-places:].rstrip('0')}"


def portable(number: Exact, places: int = PORTABLE_DIGITS) -> Exact:
    """The number, if it has no more places than every engine keeps."""
    if 10**places % number.denominator:
        raise Undecided
    return number


def _floating_text(number: float, type: str) -> str:
    if not math.isfinite(number):
        return "NaN" if math.isnan(number) else "INF" if number > 0 else "-INF"
    sign = "-" if math.copysign(1, number) < 0 else ""
    if number == 0:
        return sign + "0"
    shortest = repr(abs(number)) if type == "double" else _shortest_single(abs(number))
    mantissa, _, power = shortest.partition("e")
    whole, _, places = mantissa.partition(".")
    digits = (whole + places).lstrip("0")
    exponent = int(power or 0) + len(digits) - len(places) - 1
    if -6 <= exponent < 6:
        padded, point = ("0" * -exponent + digits).ljust(exponent + 1, "0"), max(exponent, 0) + 1
        return f"{sign}{padded[:point]}.{padded[point:]}".rstrip("0").removesuffix(".")
    return f"{sign}{digits[0]}.{digits[1:].rstrip('0') or '0'}E{exponent}"


def has_one_spelling(value: Atomic) -> bool:
    """Whether engines print a float or double alike. Any digits that read back as the same number are allowed."""
    number = float(number_of(value))
    if number == 0 or not math.isfinite(number):
        return True
    least, greatest = _EVENLY_PRINTED[value.type]
    if not least <= abs(number) < greatest:
        return fraction(value.text) == number and abs(number) < greatest * 10**6
    if fraction(value.text) == number:
        return True
    # The choice of digits is open at a power of two, and halfway between two shortest spellings.
    digits = len(value.text.partition("E")[0].replace(".", "").strip("-0"))
    return abs(math.frexp(number)[0]) != 0.5 and fraction(f"{number:.{digits}e}") != number


def _shortest_single(number: float) -> str:
    candidates = (f"{number:.{places}e}" for places in range(1, 9))
    return next(text for text in candidates if _nearest_single(text) == number)


def round_half_up(number: float) -> float:
    if not math.isfinite(number):
        return number
    below = math.floor(number)
    return below + (number - below >= 0.5)


def window(start: float, length: float | None, size: int) -> slice:
    """The positions that `substring` and `subsequence` keep, out of `size`."""
    if abs(start) >= _LARGEST_POSITION or abs(length or 0) >= _LARGEST_POSITION or size < start < size + 0.5:
        raise Undecided  # engines overflow, or test the start before they round it
    first = round_half_up(start)
    end = math.inf if length is None else first + round_half_up(length)
    if not first < end:
        return slice(0)
    return slice(*(int(min(max(position - 1, 0), size)) for position in (first, end)))
