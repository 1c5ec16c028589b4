"""The three duration types, as a number of months and a number of seconds."""

from __future__ import annotations

import re

from xqcheck.base.tuples import NamedTuple
from xqcheck.values.model import Atomic, QueryError, Undecided
from xqcheck.values.numbers import MOST_DIGITS, Exact, decimal_text, fraction, portable
from xqcheck.values.wording import invalid

DAY = 86400
SECOND_PLACES = 9

_DURATION = (
    r"(-?)P(?=.)(?:([0-9]+)Y)?(?:([0-9]+)M)?(?:([0-9]+)D)?"
    r"(T(?=.)(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9]+(?:\.[0-9]+)?)S)?)?"
)
_EXAMPLES = {"duration": "P1Y2M3DT4H", "yearMonthDuration": "P1Y6M", "dayTimeDuration": "P1DT2H30M"}

# The limits are the engine's: all reach the first, and none in common use passes the second.
_SAFE_SIZE = 2**31
_OVERFLOW_MONTHS = 2**63


class Duration(NamedTuple):
    months: int
    seconds: Exact

    def unsigned(self) -> Duration:
        return Duration(-self.months, -self.seconds) if self.months < 0 or self.seconds < 0 else self


def duration_of(value: Atomic) -> Duration:
    return parse_duration(value.text, value.type)


def parse_duration(text: str, type: str) -> Duration:
    if len(text) > MOST_DIGITS:
        raise Undecided
    match = re.fullmatch(_DURATION, text)
    if match is None:
        raise _malformed(text, type)
    minus, years, months, days, clock, hours, minutes, seconds = match.groups("")
    if (type == "yearMonthDuration" and (days or clock)) or (type == "dayTimeDuration" and (years or months)):
        raise _malformed(text, type)
    sign = -1 if minus else 1
    whole_seconds = int(days or 0) * DAY + int(hours or 0) * 3600 + int(minutes or 0) * 60
    return Duration(sign * (int(years or 0) * 12 + int(months or 0)), sign * (whole_seconds + fraction(seconds or 0)))


def _malformed(text: str, type: str) -> QueryError:
    return invalid(text, type, f"the form is like {_EXAMPLES[type]}")


def _check_size(size: Duration) -> None:
    if size.months >= _OVERFLOW_MONTHS:
        raise QueryError("FODT0002", "this duration is too long for an engine to hold")
    if max(size.months, size.seconds // DAY) >= _SAFE_SIZE:
        raise Undecided


def make_duration(type: str, duration: Duration) -> Atomic:
    """The value of a duration type, without the part that the type lacks."""
    months = 0 if type == "dayTimeDuration" else duration.months
    seconds = 0 if type == "yearMonthDuration" else duration.seconds
    size = Duration(months, seconds).unsigned()
    _check_size(size)
    if not months and not seconds:
        return Atomic(type, "P0M" if type == "yearMonthDuration" else "PT0S")
    days, rest = divmod(portable(size.seconds, SECOND_PLACES), DAY)
    calendar = _components((size.months // 12, size.months % 12, days), "YMD")
    clock = _components((rest // 3600, rest // 60 % 60, rest % 60), "HMS")
    return Atomic(type, f"{'-' if months < 0 or seconds < 0 else ''}P{calendar}{'T' if clock else ''}{clock}")


def _components(amounts: tuple[Exact, ...], letters: str) -> str:
    return "".join(decimal_text(amount) + letter for amount, letter in zip(amounts, letters, strict=True) if amount)
