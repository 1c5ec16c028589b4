"""The boolean functions, and those that count and rearrange sequences."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NoReturn

from xqcheck.values.comparison import effective_boolean
from xqcheck.values.functions.registry import Atomics, implements
from xqcheck.values.model import ArrayItem, Atomic, Item, Items, MapItem, QueryError, Undecided
from xqcheck.values.numbers import window


@implements("fn:true")
def true() -> bool:
    return True


@implements("fn:false")
def false() -> bool:
    return False


@implements("fn:boolean")
def truth(items: Items) -> bool:
    return effective_boolean(items)


@implements("fn:not")
def negation(items: Items) -> bool:
    return not effective_boolean(items)


@implements("fn:data")
def atomize(items: Items) -> Atomics:
    return tuple(atomized(items, _undecided))


def _undecided(item: Item) -> NoReturn:
    raise Undecided


def atomized(items: Items, value_of: Callable[[Item], Iterable[Atomic]]) -> Iterator[Atomic]:
    """`value_of` is asked about nodes and functions, which this package does not model."""
    for item in items:
        match item:
            case Atomic():
                yield item
            case ArrayItem(members):
                for member in members:
                    yield from atomized(member, value_of)
            case MapItem():
                raise QueryError("FOTY0013", "a map has no atomic value")
            case _:
                yield from value_of(item)


@implements("fn:empty")
def empty(items: Items) -> bool:
    return not items


@implements("fn:exists")
def exists(items: Items) -> bool:
    return bool(items)


@implements("fn:count")
def count(items: Items) -> int:
    return len(items)


@implements("fn:head")
def head(items: Items) -> Items:
    return items[:1]


@implements("fn:tail")
def tail(items: Items) -> Items:
    return items[1:]


@implements("fn:reverse")
def reverse(items: Items) -> Items:
    return items[::-1]


@implements("fn:remove")
def remove(items: Items, position: int) -> Items:
    return items[: position - 1] + items[position:] if position >= 1 else items


@implements("fn:insert-before")
def insert_before(items: Items, position: int, inserted: Items) -> Items:
    index = max(position - 1, 0)
    return items[:index] + inserted + items[index:]


@implements("fn:subsequence")
def subsequence(items: Items, start: float, length: float | None = None) -> Items:
    return items[window(start, length, len(items))]


@implements("fn:zero-or-one")
def zero_or_one(items: Items) -> Items:
    if len(items) > 1:
        raise QueryError("FORG0003", f"zero-or-one is given {len(items)} items")
    return items


@implements("fn:one-or-more")
def one_or_more(items: Items) -> Items:
    if not items:
        raise QueryError("FORG0004", "one-or-more is given no items")
    return items


@implements("fn:exactly-one")
def exactly_one(items: Items) -> Items:
    if len(items) != 1:
        raise QueryError("FORG0005", f"exactly-one is given {len(items) or 'no'} items")
    return items
