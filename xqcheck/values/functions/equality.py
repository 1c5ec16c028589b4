"""The functions that look for equal values, and take values of different kinds as unequal."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.values.collations import Collation, check_collation, collation_for
from xqcheck.values.comparison import comparable, compare, key_of
from xqcheck.values.functions.registry import Atomics, Perhaps, checks, implements
from xqcheck.values.functions.searching import check_third_argument
from xqcheck.values.hierarchy import INTEGERS, TEXTS
from xqcheck.values.model import ArrayItem, Atomic, Item, Items, MapItem, OtherItem, Setting, Undecided

checks("fn:index-of", "fn:deep-equal")(check_third_argument)


@checks("fn:distinct-values")
def check_second_argument(_values: Perhaps, collation: str, *, setting: Setting) -> None:
    if _values != ():
        check_collation(collation, setting)


def _equal(left: Atomic, right: Atomic, collation: Collation) -> bool:
    return comparable("eq", left.type, right.type) and compare("eq", left, right, collation)


def alike(left: Atomic, right: Atomic, collation: Collation) -> bool:
    return _equal(left, right, collation) or key_of(left) == key_of(right)


@implements("fn:index-of")
def index_of(values: Atomics, wanted: Atomic, collation: str | None = None, *, setting: Setting) -> Items:
    key = collation_for(setting, collation)
    return tuple(Atomic("integer", str(index)) for index, value in enumerate(values, 1) if _equal(value, wanted, key))


@implements("fn:distinct-values")
def distinct_values(values: Atomics, collation: str | None = None, *, setting: Setting) -> Items:
    """The order is left to engines, and all keep first occurrences."""
    key = collation_for(setting, collation)
    if all(value.type in TEXTS or value.type in INTEGERS for value in values):
        firsts: dict[object, Atomic] = {}
        for value in values:
            firsts.setdefault(key(value.text) if value.type in TEXTS else key_of(value), value)
        return tuple(firsts.values())
    if len(values) > limits.FOLDED_PAIRWISE_ITEMS:
        raise Undecided
    kept: list[Atomic] = []
    for value in values:
        twin = next((other for other in kept if alike(value, other, key)), None)
        if twin is None:
            kept.append(value)
        elif twin.type != value.type and key_of(twin) != key_of(value):
            raise Undecided  # equal only after rounding, which is not transitive
    return tuple(kept)


@implements("fn:deep-equal")
def deep_equal(left: Items, right: Items, collation: str | None = None, *, setting: Setting) -> bool:
    return _same_items(left, right, collation_for(setting, collation))


def _same_items(left: Items, right: Items, collation: Collation) -> bool:
    if any(isinstance(item, OtherItem) for item in left + right):
        raise Undecided
    return len(left) == len(right) and all(_same_item(*pair, collation) for pair in zip(left, right, strict=True))


def _same_item(left: Item, right: Item, collation: Collation) -> bool:
    match left, right:
        case Atomic() as first, Atomic() as second:
            return alike(first, second, collation)
        case ArrayItem(members), ArrayItem(others) if len(members) == len(others):
            return all(_same_items(*pair, collation) for pair in zip(members, others, strict=True))
        case MapItem(entries), MapItem(other_entries) if len(entries) == len(other_entries):
            values = {key_of(key): value for key, value in other_entries}
            return all(
                key_of(key) in values and _same_items(value, values[key_of(key)], collation) for key, value in entries
            )
    return False
