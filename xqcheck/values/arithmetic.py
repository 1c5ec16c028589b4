"""The arithmetic operators, on numbers, durations, dates and times."""

from __future__ import annotations

import math

from xqcheck.values.casting import cast
from xqcheck.values.durations import DAY, Duration, duration_of, make_duration
from xqcheck.values.hierarchy import INTEGERS, NUMBERS, promoted_type
from xqcheck.values.model import Atomic, QueryError, Undecided
from xqcheck.values.moments import add_months, add_seconds, instant, make_moment, moment_of
from xqcheck.values.numbers import Exact, fraction, make_number, number_as, number_of, portable, single
from xqcheck.values.wording import shown

_SPANS = ("yearMonthDuration", "dayTimeDuration")
_POINTS = ("dateTime", "date", "time")
_OPERAND_TYPES = {"untypedAtomic": "double", "dateTimeStamp": "dateTime"}


def result_type(operator: str, left_type: str, right_type: str) -> str | None:
    """The operator table: the type of the result, or None if the operator does not apply to these types."""
    left, right = _OPERAND_TYPES.get(left_type, left_type), _OPERAND_TYPES.get(right_type, right_type)
    if left in NUMBERS and right in NUMBERS:
        common = "integer" if operator == "idiv" else promoted_type(left, right)
        return "decimal" if (operator, common) == ("div", "integer") else common
    match operator:
        case "+" | "-" if left == right and left in _SPANS:
            return left
        case "+" | "-" if _can_shift(left, right):
            return left
        case "+" if _can_shift(right, left):
            return right
        case "-" if left == right and left in _POINTS:
            return "dayTimeDuration"
        case "*" | "div" if left in _SPANS and right in NUMBERS:
            return left
        case "*" if left in NUMBERS and right in _SPANS:
            return right
        case "div" if left == right and left in _SPANS:
            return "decimal"
    return None


def _can_shift(point: str, span: str) -> bool:
    return point in _POINTS and span in _SPANS and (point, span) != ("time", "yearMonthDuration")


def calculate(operator: str, left: Atomic, right: Atomic) -> Atomic:
    """Apply one of `+ - * div idiv mod`."""
    result = result_type(operator, left.type, right.type)
    if result is None:
        raise QueryError("XPTY0004", f"{operator} does not apply to xs:{left.type} and xs:{right.type}")
    left, right = _operand(left), _operand(right)
    if left.type in NUMBERS and right.type in NUMBERS:
        return _on_numbers(operator, left, right, result)
    if result in _POINTS:
        return _shift(operator, *((right, left) if left.type in _SPANS else (left, right)), result)
    if left.type not in _SPANS and left.type not in NUMBERS:
        return _elapsed(left, right)
    if left.type == right.type:
        return _on_durations(operator, left, right)
    return _scale(operator, *((left, right) if left.type in _SPANS else (right, left)))


def negate(value: Atomic) -> Atomic:
    value = _operand(value)
    if value.type not in NUMBERS:
        raise QueryError("XPTY0004", f"only a number can be negated, not an xs:{value.type}")
    return make_number("integer" if value.type in INTEGERS else value.type, -number_of(value))


def plus(value: Atomic) -> Atomic:
    value = _operand(value)
    return Atomic("integer", value.text) if value.type in INTEGERS else value


def _operand(value: Atomic) -> Atomic:
    return cast(value, "double") if value.type == "untypedAtomic" else value


def _on_numbers(operator: str, left: Atomic, right: Atomic, result: str) -> Atomic:
    common = promoted_type(left.type, right.type)
    first, second = number_as(left, common), number_as(right, common)
    match operator:
        case "+":
            return make_number(result, first + second)
        case "-":
            return make_number(result, first - second)
        case "*":
            return make_number(result, first * second)
    if second == 0 and (operator == "idiv" or not isinstance(second, float)):
        raise QueryError("FOAR0001", f"{shown(left)} {operator} {shown(right)} divides by zero")
    if not isinstance(first, float) and not isinstance(second, float):
        quotient = fraction(first, second)
        if operator == "div":
            return make_number(result, portable(quotient))
        return make_number(result, int(quotient) if operator == "idiv" else first - second * int(quotient))
    if operator == "idiv":
        if not math.isfinite(first) or math.isnan(second):
            raise QueryError("FOAR0002", f"{shown(left)} idiv {shown(right)} has no integer result")
        return make_number(result, _whole_quotient(float(first), float(second), common))
    return make_number(result, (_quotient if operator == "div" else _remainder)(float(first), float(second)))


def _quotient(first: float, second: float) -> float:
    return first / second if second else first * math.copysign(math.inf, second)


def _remainder(first: float, second: float) -> float:
    return math.fmod(first, second) if second and not math.isinf(first) else math.nan


def _whole_quotient(first: float, second: float, type: str) -> int:
    if math.isinf(second):
        return 0
    rounded = single(first / second) if type == "float" else first / second
    exact = int(fraction(first) / fraction(second))
    if abs(rounded) >= 2**63 or int(rounded) != exact:
        raise Undecided  # an engine may round before it truncates, or overflow
    return exact


def _amount(span: Atomic) -> Exact:
    """A duration that is made of months alone, or of seconds alone, as that one number."""
    months, seconds = duration_of(span)
    return months or seconds


def _span(type: str, amount: Exact) -> Atomic:
    return make_duration(type, Duration(int(amount), amount))


def _on_durations(operator: str, left: Atomic, right: Atomic) -> Atomic:
    first, second = _amount(left), _amount(right)
    if operator != "div":
        return _span(left.type, first + second if operator == "+" else first - second)
    if second == 0:
        raise QueryError("FOAR0001", f"{shown(left)} is divided by a duration of zero")
    return make_number("decimal", portable(fraction(first, second)))


def _scale(operator: str, span: Atomic, number: Atomic) -> Atomic:
    factor = float(number_as(number, "double"))
    if math.isnan(factor):
        raise QueryError("FOCA0005", "a duration cannot be multiplied or divided by NaN")
    if math.isinf(factor) if operator == "*" else factor == 0:
        if (operator == "*" and _amount(span) == 0) or number.text not in ("0", "-0", "INF", "-INF"):
            raise Undecided
        raise QueryError("FODT0002", f"{shown(span)} {operator} {shown(number)} is an infinite duration")
    if math.isinf(factor):
        return _span(span.type, 0)
    # An engine may take the factor as written or in binary, and may divide by way of a rounded reciprocal.
    readings = {fraction(number.text), fraction(factor)}
    if operator == "div":
        if math.isinf(1 / factor):
            raise Undecided
        readings = {fraction(1 / factor), *(1 / each for each in readings)}
    amounts: set[Exact] = {_amount(span) * each for each in readings}
    if span.type == "yearMonthDuration":
        amounts = {math.floor(each + fraction(1, 2)) for each in amounts}
    results = {_span(span.type, each) for each in amounts}
    if len(results) > 1:
        raise Undecided
    return results.pop()


def _shift(operator: str, point: Atomic, span: Atomic, result: str) -> Atomic:
    amount = _amount(span) if operator == "+" else -_amount(span)
    if span.type == "yearMonthDuration":
        return make_moment(result, add_months(moment_of(point), int(amount)))
    return make_moment(result, add_seconds(moment_of(point), amount % DAY if result == "time" else amount))


def _elapsed(left: Atomic, right: Atomic) -> Atomic:
    end, start = moment_of(left), moment_of(right)
    if (end.timezone is None) != (start.timezone is None) or min(end.year, start.year) < 0:
        raise Undecided  # hangs on the implicit timezone, or on whether there is a year zero
    return _span("dayTimeDuration", instant(end) - instant(start))
