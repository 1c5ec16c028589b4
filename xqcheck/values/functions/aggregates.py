"""`sum`, `avg`, `min`, `max` and `sort`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cmp_to_key, partial, reduce

from xqcheck import limits
from xqcheck.values.arithmetic import calculate
from xqcheck.values.casting import cast
from xqcheck.values.collations import Collation, check_collation, collation_for
from xqcheck.values.comparison import comparable, compare
from xqcheck.values.functions.registry import Atomics, Perhaps, checks, implements
from xqcheck.values.functions.sequences import atomize
from xqcheck.values.hierarchy import NUMBERS, STRINGS
from xqcheck.values.model import Atomic, Items, QueryError, Setting, Undecided
from xqcheck.values.wording import shown

_ZERO = Atomic("integer", "0")


def _typed(values: Atomics) -> list[Atomic]:
    return [cast(value, "double") if value.type == "untypedAtomic" else value for value in values]


@implements("fn:sum")
def total(values: Atomics, zero: Atomic | None = _ZERO) -> Atomic | None:
    terms = _typed(values)
    for term in terms:
        if term.type not in NUMBERS and term.type not in ("yearMonthDuration", "dayTimeDuration"):
            raise QueryError("FORG0006", f"only numbers and durations of one kind add up, but there is {shown(term)}")
        if term.type != terms[0].type and not (term.type in NUMBERS and terms[0].type in NUMBERS):
            raise QueryError("FORG0006", f"{shown(terms[0])} and {shown(term)} do not add up")
    return reduce(partial(calculate, "+"), terms) if terms else zero


@implements("fn:avg")
def average(values: Atomics) -> Atomic | None:
    amount = total(values, None)
    return None if amount is None else calculate("div", amount, Atomic("integer", str(len(values))))


@checks("fn:min", "fn:max", "fn:sort")
def check_second_argument(_values: Perhaps, collation: str | None, *, setting: Setting) -> None:
    if collation is not None and _values != ():
        check_collation(collation, setting)


@implements("fn:min")
def least(values: Atomics, collation: str | None = None, *, setting: Setting) -> Atomic | None:
    return _extreme("lt", _typed(values), collation_for(setting, collation))


@implements("fn:max")
def greatest(values: Atomics, collation: str | None = None, *, setting: Setting) -> Atomic | None:
    return _extreme("gt", _typed(values), collation_for(setting, collation))


def _extreme(operator: str, values: list[Atomic], collation: Collation) -> Atomic | None:
    if not values:
        return None
    for value in values:
        if not comparable("lt", value.type, value.type):
            raise QueryError("FORG0006", f"values of xs:{value.type} have no order")
        if not comparable("lt", values[0].type, value.type):
            raise QueryError("FORG0006", f"{shown(values[0])} cannot be compared with {shown(value)}")
    values = _promoted(values)
    for value in values:
        if value.type in NUMBERS and value.text == "NaN":
            return value
    best = reduce(lambda best, value: value if compare(operator, value, best, collation) else best, values)
    if any(compare("eq", value, best, collation) and value != best for value in values):
        raise Undecided  # an engine may return any of the values that tie
    return best


def _promoted(values: list[Atomic]) -> list[Atomic]:
    types = {value.type for value in values}
    for floating in ("double", "float"):
        if floating in types:
            return [cast(value, floating) for value in values]
    if types & STRINGS:
        return [cast(value, "string") if value.type == "anyURI" else value for value in values]
    return values


@implements("fn:sort")
def sort(items: Items, collation: str | None = None, key: Items | None = None, *, setting: Setting) -> Items:
    if key is not None:
        raise Undecided
    return tuple(items[index] for index in sorted_indexes([(item,) for item in items], collation, setting))


def sorted_indexes(keys: Sequence[Items], collation_uri: str | None, setting: Setting) -> list[int]:
    """The stable order of sequences, each taken as its own sort key."""
    if len(keys) > limits.FOLDED_SORT_ITEMS:
        raise Undecided
    collation = collation_for(setting, collation_uri)
    atomized = [atomize(key) for key in keys]

    def order(left: int, right: int) -> int:
        for first, second in zip(atomized[left], atomized[right], strict=False):
            if difference := _order(first, second, collation):
                return difference
        return len(atomized[left]) - len(atomized[right])

    return sorted(range(len(keys)), key=cmp_to_key(order))


def _order(first: Atomic, second: Atomic, collation: Collation) -> int:
    if comparable("eq", first.type, second.type) and compare("eq", first, second, collation):
        if not comparable("lt", first.type, second.type):
            raise Undecided  # an engine may or may not ask for their order
        return 0
    if first.type in NUMBERS and second.type in NUMBERS and "NaN" in (first.text, second.text):
        return (second.text == "NaN") - (first.text == "NaN")
    return -1 if compare("lt", first, second, collation) else 1
