"""The components of durations, dates and times, and their timezones."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal

from xqcheck.values.durations import DAY, Duration, duration_of, make_duration
from xqcheck.values.functions.options import converted, options_of
from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.hierarchy import primitive_of
from xqcheck.values.model import Atomic, Items, MapItem, QueryError, Undecided
from xqcheck.values.moments import WIDEST_TIMEZONE, Moment, add_seconds, make_moment, moment_of
from xqcheck.values.numbers import Exact, make_number

_ADJUSTERS = ("fn:adjust-dateTime-to-timezone", "fn:adjust-date-to-timezone", "fn:adjust-time-to-timezone")

# On the duration without its sign.
_DURATION_COMPONENTS: dict[str, Callable[[Duration], Exact]] = {
    "years": lambda duration: duration.months // 12,
    "months": lambda duration: duration.months % 12,
    "days": lambda duration: duration.seconds // DAY,
    "hours": lambda duration: duration.seconds // 3600 % 24,
    "minutes": lambda duration: duration.seconds // 60 % 60,
    "seconds": lambda duration: duration.seconds % 60,
}
_DATE_COMPONENTS: dict[str, Callable[[Moment], Exact]] = {
    "year": lambda moment: moment.year,
    "month": lambda moment: moment.month,
    "day": lambda moment: moment.day,
}
_TIME_COMPONENTS: dict[str, Callable[[Moment], Exact]] = {
    "hours": lambda moment: moment.seconds // 3600,
    "minutes": lambda moment: moment.seconds // 60 % 60,
    "seconds": lambda moment: moment.seconds % 60,
}

_RECORD_FIELDS = ("year", "month", "day", "hours", "minutes", "seconds", "timezone")
_RECORD_SHAPES = (
    "year", "year month", "year month day", "month", "month day", "day", "hours minutes seconds",
    "year month day hours minutes seconds",
)  # fmt: skip
# The least value, and the first that is too large.
_RECORD_RANGES = {"month": (1, 13), "day": (1, 32), "hours": (0, 24), "minutes": (0, 60), "seconds": (0, 60)}


def _component(name: str, amount: Exact) -> Atomic:
    return make_number("decimal" if name == "seconds" else "integer", amount)


def _implement_duration_component(name: str, select: Callable[[Duration], Exact]) -> None:
    @implements(f"fn:{name}-from-duration")
    def component(value: Atomic | None) -> Atomic | None:
        if value is None:
            return None
        amount = select(duration_of(value).unsigned())
        return _component(name, -amount if value.text.startswith("-") else amount)


def _implement_moment_component(name: str, type: str, select: Callable[[Moment], Exact]) -> None:
    @implements(f"fn:{name}-from-{type}", f"fn:{name}-from-dateTime")
    def component(value: Atomic | None) -> Atomic | None:
        return None if value is None else _component(name, select(moment_of(value)))


for _name, _of_duration in _DURATION_COMPONENTS.items():
    _implement_duration_component(_name, _of_duration)
for _type, _components in (("date", _DATE_COMPONENTS), ("time", _TIME_COMPONENTS)):
    for _name, _of_moment in _components.items():
        _implement_moment_component(_name, _type, _of_moment)


@implements("fn:timezone-from-dateTime", "fn:timezone-from-date", "fn:timezone-from-time")
def timezone_from(value: Atomic | None) -> Atomic | None:
    minutes = None if value is None else moment_of(value).timezone
    return None if minutes is None else make_duration("dayTimeDuration", Duration(0, minutes * 60))


@implements("fn:dateTime")
def date_time(date: Atomic | None, time: Atomic | None) -> Atomic | None:
    if date is None or time is None:
        return None
    day, clock = moment_of(date), moment_of(time)
    timezones = {day.timezone, clock.timezone} - {None}
    if len(timezones) > 1:
        raise QueryError("FORG0008", f"the date {date.text} and the time {time.text} are in different timezones")
    return make_moment("dateTime", day._replace(seconds=clock.seconds, timezone=next(iter(timezones), None)))


@checks(*_ADJUSTERS)
def check_timezone(_value: Perhaps, timezone: Atomic) -> None:
    seconds = duration_of(timezone).unsigned().seconds
    if _value != () and (seconds % 60 or seconds > WIDEST_TIMEZONE * 60):
        reason = "that is a whole number of minutes from -PT14H to PT14H"
        raise QueryError("FODT0003", f"{timezone.text} is not a timezone: {reason}")


@implements(*_ADJUSTERS)
def adjust_to_timezone(value: Atomic | None, timezone: Atomic | None) -> Atomic | None:
    """With one argument the implicit timezone applies, and the call is undecided."""
    if value is None:
        return None
    if value.type == "dateTimeStamp":
        raise Undecided  # an engine may or may not keep the derived type
    moment = moment_of(value)
    minutes = None if timezone is None else duration_of(timezone).seconds // 60
    if minutes is not None and moment.timezone is not None:
        moment = add_seconds(moment, (minutes - moment.timezone) * 60)
    return make_moment(primitive_of(value.type), moment._replace(timezone=minutes))


@implements("fn:dateTime-record")
def date_record(*parts: Items) -> MapItem:
    padded = (*parts, *((),) * (len(_RECORD_FIELDS) - len(parts)))
    return MapItem(tuple((Atomic("string", name), part) for name, part in zip(_RECORD_FIELDS, padded, strict=True)))


@checks("fn:build-dateTime")
def check_date_record(record: MapItem) -> None:
    """The parts that are given must be those of one type, and each must lie in its range."""
    from calendar import monthrange

    fields = options_of(record)
    given = [name for name in _RECORD_FIELDS[:-1] if fields.get(name)]
    if " ".join(given) not in _RECORD_SHAPES:
        raise QueryError("FODT0005", f"no date or time consists of {', '.join(given) or 'nothing'}")
    numbers = {
        name: Decimal(converted(name, fields[name], "decimal").text) for name in given if _is_decimal(fields[name])
    }
    for name, (least, limit) in _RECORD_RANGES.items():
        if name == "day" and "month" in numbers:  # leap years repeat every 400 years, and 2000 is one
            limit = monthrange(2000 + int(numbers.get("year", 0)) % 400, int(numbers["month"]))[1] + 1
        if name in numbers and not least <= numbers[name] < limit:
            raise QueryError("FORG0001", f"{numbers[name]} is out of range for the {name}")


def _is_decimal(items: Items) -> bool:
    return len(items) == 1 and isinstance(items[0], Atomic) and primitive_of(items[0].type) == "decimal"
