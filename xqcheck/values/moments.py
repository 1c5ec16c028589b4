"""Dates, times and their parts, as fields and as points on the time line."""

from __future__ import annotations

import re

from xqcheck.base.tuples import NamedTuple
from xqcheck.values.durations import DAY, SECOND_PLACES
from xqcheck.values.model import Atomic, QueryError, Undecided
from xqcheck.values.numbers import MOST_DIGITS, Exact, decimal_text, fraction, portable
from xqcheck.values.wording import invalid

WIDEST_TIMEZONE = 14 * 60

_LAYOUTS = {
    "dateTime": "YYYY-MM-DDThh:mm:ss",
    "dateTimeStamp": "YYYY-MM-DDThh:mm:ss",
    "date": "YYYY-MM-DD",
    "time": "hh:mm:ss",
    "gYearMonth": "YYYY-MM",
    "gYear": "YYYY",
    "gMonthDay": "--MM-DD",
    "gMonth": "--MM",
    "gDay": "---DD",
}
_FIELD_PATTERNS = {
    "YYYY": r"(?P<year>-?(?:[1-9][0-9]{4,}|[0-9]{4}))",
    "MM": r"(?P<month>[0-9]{2})",
    "DD": r"(?P<day>[0-9]{2})",
    "hh:mm:ss": r"(?P<hour>[0-9]{2}):(?P<minute>[0-9]{2}):(?P<second>[0-9]{2}(?:\.[0-9]+)?)",
}
_TIMEZONE = r"(?P<zone>Z|[+-][0-9]{2}:[0-5][0-9])?"
_DAYS_IN_400_YEARS = 146097

# The limits are the engine's: those in common use all reach the first, and none passes the second.
_SAFE_YEAR = 10**9
_OVERFLOW_YEAR = 2**32


class Moment(NamedTuple):
    """Fields that a type lacks keep their defaults, which lie in a leap year and a month of 31 days."""

    year: int = 1972
    month: int = 1
    day: int = 1
    seconds: Exact = 0  # since midnight
    timezone: int | None = None  # minutes east of Greenwich


def moment_of(value: Atomic) -> Moment:
    return parse_moment(value.text, value.type)


def parse_moment(text: str, type: str) -> Moment:
    if len(text) > MOST_DIGITS:
        raise Undecided
    match = re.fullmatch(_filled(type, _FIELD_PATTERNS) + _TIMEZONE, text)
    if match is None:
        raise invalid(text, type, f"the form is {_LAYOUTS[type]}")
    fields = match.groupdict()
    year, month, day = int(fields.get("year", 1972)), int(fields.get("month", 1)), int(fields.get("day", 1))
    hour, minute, second = int(fields.get("hour", 0)), int(fields.get("minute", 0)), fraction(fields.get("second", 0))
    timezone = _parse_timezone(fields["zone"])
    if not 1 <= month <= 12:
        raise invalid(text, type, f"there is no month {month}")
    if year < 0 and (month, day) == (2, 29):
        raise Undecided  # XSD 1.0 and 1.1 number these years differently
    if not 1 <= day <= days_in_month(year, month):
        raise invalid(text, type, f"the month has no day {day}")
    if (hour > 23 or minute > 59 or second >= 60) and (hour != 24 or minute or second):
        raise invalid(text, type, "there is no such time of day")
    if abs(timezone or 0) > WIDEST_TIMEZONE:
        raise invalid(text, type, "a timezone lies between -14:00 and +14:00")
    _check_year(year)
    moment = Moment(year, month, day, hour % 24 * 3600 + minute * 60 + second, timezone)
    return add_seconds(moment, DAY) if hour == 24 and type != "time" else moment


def _parse_timezone(text: str | None) -> int | None:
    if text is None:
        return None
    return 0 if text == "Z" else int(text[:3]) * 60 + int(text[0] + text[4:])


def _check_year(year: int) -> None:
    if abs(year) >= _OVERFLOW_YEAR:
        raise QueryError("FODT0001", "this date is too far away for an engine to hold")
    if year == 0 or abs(year) >= _SAFE_YEAR:
        raise Undecided  # only XSD 1.1 has a year zero


def make_moment(type: str, moment: Moment) -> Atomic:
    """The value of a date or time type, without the fields that the type lacks."""
    minutes, second = divmod(portable(moment.seconds, SECOND_PLACES), 60)
    fields = {
        "YYYY": f"{'-' if moment.year < 0 else ''}{abs(moment.year):04}",
        "MM": f"{moment.month:02}",
        "DD": f"{moment.day:02}",
        "hh:mm:ss": f"{minutes // 60:02}:{minutes % 60:02}:{'0' if second < 10 else ''}{decimal_text(second)}",
    }
    text = _filled(type, fields) + _timezone_text(moment.timezone)
    if type == "dateTimeStamp" and moment.timezone is None:
        raise invalid(text, type, "it has no timezone")
    return Atomic(type, text)


def _filled(type: str, fields: dict[str, str]) -> str:
    text = _LAYOUTS[type]
    for placeholder, field in fields.items():
        text = text.replace(placeholder, field)
    return text


def _timezone_text(minutes: int | None) -> str:
    if not minutes:
        return "" if minutes is None else "Z"
    return f"{'-' if minutes < 0 else '+'}{abs(minutes) // 60:02}:{abs(minutes) % 60:02}"


def days_in_month(year: int, month: int) -> int:
    if month == 2:
        return 29 if year % 4 == 0 and (year % 100 != 0 or year % 400 == 0) else 28
    return 30 if month in (4, 6, 9, 11) else 31


def day_number(moment: Moment) -> int:
    """Days since the start of year 1."""
    past = moment.year - 1
    earlier_months = sum(days_in_month(moment.year, month) for month in range(1, moment.month))
    return past * 365 + past // 4 - past // 100 + past // 400 + earlier_months + moment.day - 1


def instant(moment: Moment) -> Exact:
    """Seconds since the start of year 1, taking a missing timezone as UTC."""
    return day_number(moment) * DAY + moment.seconds - (moment.timezone or 0) * 60


def add_seconds(moment: Moment, seconds: Exact) -> Moment:
    from datetime import date

    days, rest = divmod(moment.seconds + seconds, DAY)
    cycles, day_in_cycle = divmod(day_number(moment) + days, _DAYS_IN_400_YEARS)
    day = date.fromordinal(day_in_cycle + 1)
    return _moved(moment, Moment(day.year + 400 * cycles, day.month, day.day, rest, moment.timezone))


def add_months(moment: Moment, months: int) -> Moment:
    year, month = divmod(moment.year * 12 + moment.month - 1 + months, 12)
    day = min(moment.day, days_in_month(year, month + 1))
    return _moved(moment, moment._replace(year=year, month=month + 1, day=day))


def _moved(start: Moment, end: Moment) -> Moment:
    _check_year(end.year)
    if min(start.year, end.year) < 0 and (start.year, start.month) != (end.year, end.month):
        raise Undecided  # before year 1, XSD 1.0 and 1.1 disagree on leap years and on year zero
    return end
