"""Unfolds a sequence type into the paper's pairs: "may be empty", and a union of head × tail products."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from xqcheck import limits
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Concat,
    Interleave,
    Item,
    Meet,
    Ref,
    Repeat,
    Type,
    Union,
    concat,
    interleave,
    intersect,
    may_overlap,
    repeat,
    subtract,
    union,
)

Pair = tuple[Atom, Type]


class OverBudget(Exception):
    """The work allowed for one decision ran out."""


@memo
def nullable(t: Type) -> bool:
    match t:
        case Concat(parts) | Interleave(parts):
            return all(map(nullable, parts))
        case Union(members):
            return any(map(nullable, members))
        case Repeat(body, minimum):
            return minimum == 0 or nullable(body)
        case Meet(positive, negative):
            return all(map(nullable, positive)) and not any(map(nullable, negative))
        case Ref():
            return nullable(t.definition)
    return False


@memo
def products(t: Type) -> tuple[Pair, ...]:
    """The non-empty sequences of `t`, by first item. Heads are distinct, but they may overlap.

    Raises `OverBudget` for a difference that falls into too many pieces.
    """
    tails: dict[Atom, list[Type]] = {}
    for head, tail in _pairs(t):
        if tail is not NEVER:
            tails.setdefault(head, []).append(tail)
    return tuple((head, union(*alternatives)) for head, alternatives in tails.items())


def _pairs(t: Type) -> Iterator[Pair]:
    match t:
        case Item(atoms):
            yield from ((atom, EMPTY) for atom in atoms)
        case Union(members):
            for member in members:
                yield from products(member)
        case Concat(parts):
            for index, part in enumerate(parts):
                yield from _followed(products(part), concat(*parts[index + 1 :]))
                if not nullable(part):
                    break
        case Interleave(parts):
            for index, part in enumerate(parts):
                for head, tail in products(part):
                    yield head, interleave(*parts[:index], tail, *parts[index + 1 :])
        case Repeat(body, minimum, maximum):
            fewest = 0 if nullable(body) else max(minimum - 1, 0)
            yield from _followed(products(body), repeat(body, fewest, maximum - (maximum < UNBOUNDED)))
        case Meet(positive, negative):
            pairs: Iterable[Pair] = products(positive[0])
            for other in positive[1:]:
                pairs = [shared for pair in pairs for shared in _within(pair, other)]
            for pair in pairs:
                yield from _outside(pair, negative)
        case Ref():
            yield from products(t.definition)


def _followed(pairs: tuple[Pair, ...], rest: Type) -> Iterator[Pair]:
    return ((head, rest if tail is EMPTY else concat(tail, rest)) for head, tail in pairs)


def _within(pair: Pair, t: Type) -> Iterator[Pair]:
    head, tail = pair
    for other_head, other_tail in _overlapping(t, head):
        yield from ((shared, intersect(tail, other_tail)) for shared in head.meet(other_head))


def _outside(pair: Pair, excluded: tuple[Type, ...]) -> list[Pair]:
    """(h × r) \\ (h' × r') = ((h \\ h') × r) ∪ ((h ∧ h') × (r \\ r')), for each excluded product in turn."""
    pieces = [pair]
    for other_head, other_tail in (other for t in excluded for other in _overlapping(t, pair[0])):
        divided: list[Pair] = []
        for head, tail in pieces:
            if not may_overlap(head, other_head):
                divided.append((head, tail))
                continue
            divided += ((outer, tail) for outer in head.minus(other_head))
            if (rest := subtract(tail, other_tail)) is not NEVER:
                divided += ((inner, rest) for inner in head.meet(other_head))
        if len(pieces := divided) > limits.DIFFERENCE_PIECES:
            raise OverBudget
    return pieces


def _overlapping(t: Type, head: Atom) -> Iterable[Pair]:
    by_name = _by_name(t)
    candidates = products(t) if head.name is None else by_name.get(head.name, []) + by_name.get(None, [])
    return (pair for pair in candidates if pair[0].sort == head.sort)


@memo
def _by_name(t: Type) -> dict[tuple[str, str] | None, list[Pair]]:
    groups: dict[tuple[str, str] | None, list[Pair]] = {}
    for pair in products(t):
        groups.setdefault(pair[0].name, []).append(pair)
    return groups
