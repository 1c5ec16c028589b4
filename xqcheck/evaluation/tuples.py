"""The FLWOR clauses that work on a stream of tuples. A tuple is an array of its fields."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cmp_to_key
from itertools import chain, takewhile

from xqcheck.core.operators import SortKey, Window
from xqcheck.evaluation.conversion import as_function, optional_atomic, truth
from xqcheck.evaluation.sites import Invocation, implements
from xqcheck.values.collations import Collation, collation_for
from xqcheck.values.comparison import compare, key_of
from xqcheck.values.hierarchy import NUMBERS
from xqcheck.values.model import ArrayItem, Atomic, Items, QueryError, Undecided

Row = tuple[Items, ...]


def integer(number: int) -> Items:
    return (Atomic("integer", str(number)),)


def _rows(site: Invocation) -> list[Row]:
    return [row.members for row in site.operands[0] if isinstance(row, ArrayItem)]


@implements("sort-key group-key switch-key")
def _key(site: Invocation) -> Items:
    value = site.operand(0, optional_atomic)
    if value and value.type == "untypedAtomic" and site.term.name != "group-key":
        return (Atomic("string", value.text),)
    return (value,) if value else ()


@implements("order-by")
def _order_by(site: Invocation) -> Items:
    keys = site.term.detail
    assert isinstance(keys, tuple)
    collations = [collation_for(site.setting, key.collation) for key in keys]

    def order(left: Row, right: Row) -> int:
        return next(filter(None, map(_order, left, right, keys, collations)), 0)

    return tuple(map(ArrayItem, sorted(_rows(site), key=cmp_to_key(order))))


def _order(left: Items, right: Items, key: SortKey, collation: Collation) -> int:
    first, second = optional_atomic(left), optional_atomic(right)
    difference = (_rank(first) - _rank(second)) * (-1 if key.empty_greatest else 1)
    if first and second and not difference:
        difference = compare("gt", first, second, collation) - compare("lt", first, second, collation)
    return -difference if key.descending else difference


def _rank(value: Atomic | None) -> int:
    return 0 if value is None else 1 if value.type in NUMBERS and value.text == "NaN" else 2


@implements("group-by")
def _group_by(site: Invocation) -> Items:
    """The order of groups is left to engines. This is the order of their first members."""
    width = site.term.detail
    assert isinstance(width, int)
    if site.scope.default_collation:
        raise Undecided
    groups: dict[Hashable, list[Row]] = {}
    for row in _rows(site):
        keys = map(optional_atomic, row[:width])
        groups.setdefault(tuple(key and key_of(key) for key in keys), []).append(row)
    return tuple(
        ArrayItem(rows[0][:width] + tuple(tuple(chain(*column)) for column in list(zip(*rows, strict=True))[width:]))
        for rows in groups.values()
    )


@implements("count")
def _count(site: Invocation) -> Items:
    return tuple(ArrayItem((*row, integer(position))) for position, row in enumerate(_rows(site), 1))


@implements("allowing-empty")
def _allowing_empty(site: Invocation) -> Items:
    rows = tuple(ArrayItem(((item,), integer(position))) for position, item in enumerate(site.operands[0], 1))
    return rows or (ArrayItem(((), integer(0))),)


@implements("members")
def _members(site: Invocation) -> Items:
    arrays = [each for each in site.operands[0] if isinstance(each, ArrayItem)]
    if len(arrays) < len(site.operands[0]):
        raise QueryError("XPTY0004", "for member takes arrays")
    return tuple(ArrayItem((member,)) for array in arrays for member in array.members)


@implements("while")
def _while(site: Invocation) -> Items:
    return tuple(takewhile(lambda row: isinstance(row, ArrayItem), site.operands[0]))


@implements("window")
def _window(site: Invocation) -> Items:
    items = site.operands[0]
    return tuple(
        ArrayItem((items[first : last + 1], *_around(items, first), *_around(items, last)))
        for first, last in _extents(site)
    )


def _around(items: Items, index: int) -> Row:
    return (items[index],), integer(index + 1), items[max(index - 1, 0) : index], items[index + 1 : index + 2]


def _extents(site: Invocation) -> Iterator[tuple[int, int]]:
    items, window = site.operands[0], site.term.detail
    assert isinstance(window, Window)

    def holds(condition: int, *indexes: int) -> bool:
        arguments = [value for index in indexes for value in _around(items, index)]
        return truth(as_function(site.operands[condition][0]).run(arguments, site.term))

    free = 0
    for first in range(len(items)):
        if first < free or not holds(1, first):
            continue
        if len(site.operands) > 2:
            last = next((index for index in range(first, len(items)) if holds(2, first, index)), None)
        else:
            last = next((index - 1 for index in range(first + 1, len(items)) if holds(1, index)), None)
        if last is not None or not window.only_end:
            yield first, len(items) - 1 if last is None else last
        if not window.sliding:
            free = len(items) if last is None else last + 1
