"""Rewrites a type into a shorter one with the same values, for printing. Evidence is dropped."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from xqcheck import limits
from xqcheck.types.approximation import single_items
from xqcheck.types.cardinality import any_item, atoms_of
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Concat,
    Interleave,
    Item,
    Repeat,
    Type,
    Union,
    concat,
    interleave,
    item,
    one_of,
    repeat,
    subtract,
    union,
)


def simplified(t: Type, visible: Callable[[Atom], Atom]) -> Type:
    """`visible` gives the part of an item type that will be printed, so that two which look alike become one."""
    done: dict[Type, Type] = {}

    def visit(part: Type) -> Type:
        if part not in done:
            done[part] = rewrite(part)
        return done[part]

    def rewrite(part: Type) -> Type:
        match part:
            case Item(atoms):
                return one_of(map(visible, atoms), UNKNOWN)
            case Concat(parts):
                return concat(*map(visit, parts))
            case Interleave(parts):
                return interleave(*map(visit, parts))
            case Union(members):
                return _choice(list(map(visit, members)))
            case Repeat(body, minimum, maximum):
                return _repetition(visit(body), minimum, maximum)
        return part

    return visit(t)


def _choice(alternatives: Sequence[Type]) -> Type:
    """`A? | B` is `(A | B)?`, and `A | A* | (A, A)` is `A*`."""
    members: list[Type] = []
    optional = False
    for alternative in alternatives:
        if type(alternative) is Repeat and (alternative.minimum, alternative.maximum) == (0, 1):
            alternative, optional = alternative.body, True
        members += alternative.members if type(alternative) is Union else [alternative]
    optional |= EMPTY in members
    longer = _uncovered([t for t in dict.fromkeys(members) if type(t) is not Item and t is not EMPTY])
    atoms = [atom for t in members if type(t) is Item for atom in t.atoms]
    singles = one_of((atom for atom in atoms if not any(_has_item(t, atom) for t in longer)), UNKNOWN)
    joined = union(singles, *longer)
    return repeat(joined, 0, 1) if optional and not any(t.low == 0 and _is_plain(t) for t in longer) else joined


def _uncovered(members: list[Type]) -> list[Type]:
    if len(members) > limits.COMPARED_ALTERNATIVES:
        return members
    kept = list(members)
    for member in members:
        if any(other is not member and _covers(other, member) for other in kept):
            kept.remove(member)
    return kept


def _covers(wide: Type, narrow: Type) -> bool:
    fits = wide.low <= narrow.low and narrow.high <= wide.high
    return fits and is_subtype(narrow, wide, limits.PRINTING_STEPS)


def _repetition(body: Type, minimum: int, maximum: int) -> Type:
    """`(A?, B*)*` is `(A | B)*`."""
    free = minimum <= 1 and maximum == UNBOUNDED and type(body) is not Item and body is not NEVER and _is_plain(body)
    if free and all(_has_item(body, atom) for atom in atoms_of(body)):
        return repeat(any_item(body), min(minimum, body.low), UNBOUNDED)
    return repeat(body, minimum, maximum)


def _has_item(t: Type, atom: Atom) -> bool:
    """Whether each value of `atom`, on its own, is a value of `t`."""
    if t.low > 1 or not _is_plain(t):
        return False
    try:
        singles = single_items(t)
    except OverBudget:
        return False
    return atom in atoms_of(singles) or subtract(item(atom), singles) is NEVER


def _is_plain(t: Type) -> bool:
    match t:
        case Concat(parts) | Interleave(parts) | Union(parts):
            return not t.deferred and (not t.refined or all(map(_is_plain, parts)))
        case Repeat(body):
            return _is_plain(body)
    return type(t) is Item
