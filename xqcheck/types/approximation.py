"""Over-approximates a type by a plain regular expression.

Typing rules walk regular expressions, which intersections and differences are not. `plain` resolves the
common ones exactly, by rewriting, and drops what is left. The result may be wider than the type, never narrower.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain
from typing import Any, TypeVar, cast

from xqcheck import limits
from xqcheck.types.atoms import Entry, Map
from xqcheck.types.cardinality import atoms_of, items_of, map_items, rebuild, weakened, with_length
from xqcheck.types.derivatives import OverBudget, nullable, products
from xqcheck.types.emptiness import witness
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import interned, memo
from xqcheck.types.records import Record
from xqcheck.types.sequences import (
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
    one_of,
    repeat,
    subtract,
    union,
)
from xqcheck.types.standard import ANY_CONTENT

F = TypeVar("F", bound=Callable[..., Any])

# `viable` recurs through narrowing. While its outermost call is open, it assumes an answer for an atom that recurs or
# lies past the limit. What is computed meanwhile may rest on such an assumption, and is dropped when the call ends.
_visited: set[Atom] = set()
_provisional: dict[tuple[object, ...], Any] = {}


def settled(function: F) -> F:
    """`memo` for a function that `viable` both calls and is called by: only outermost results are kept."""
    remembered = memo(function)

    def call(*arguments: object) -> Any:
        if not _visited:
            return remembered(*arguments)
        key = function, arguments
        if key not in _provisional:
            _provisional[key] = function(*arguments)
        return _provisional[key]

    return cast(F, call)


class Constraint(Ref):
    """A type that knows how to narrow a plain type, to its own values or to the others."""

    __slots__ = ()

    def narrow(self, subject: Type, holds: bool) -> Type:
        raise NotImplementedError

    def universe(self) -> Type:
        raise NotImplementedError


class Opaque(Ref):
    """A type that is too large to unfold without need, and stays as a leaf of plain types."""

    __slots__ = ()

    def narrowed(self, other: Type, holds: bool) -> Type:
        raise NotImplementedError


def plain(t: Type) -> Type:
    return _resolved(t) if t.refined or t.deferred else t


@settled
def _resolved(t: Type) -> Type:
    match t:
        case Item(atoms, grade):
            return one_of(filter(viable, atoms), grade)
        case Opaque():
            return t
        case Constraint():
            return t.narrow(plain(t.universe()), True)
        case Ref():
            return plain(t.definition)
        case Meet(positive, negative):
            subject = plain(positive[0])
            for other in negative:
                subject = narrow(subject, other, False)
            for index, other in enumerate(positive[1:]):
                narrowed = narrow(subject, other, True)
                applied = index < limits.CONTENT_CONSTRAINTS or narrowed in (NEVER, subject)
                subject = narrowed if applied else weakened(subject)
            return subject
        case Concat(parts) | Interleave(parts) | Union(parts) if all(plain(part) is part for part in parts):
            return t
    return rebuild(t, plain)


def viable(atom: Atom) -> bool:
    """False only if the atom is empty. One that recurs, or lies too deep, is assumed to be inhabited."""
    return not atom.refined or len(_visited) > limits.INHABITATION_VISITS or _is_viable(atom)


@settled
def _is_viable(atom: Atom) -> bool:
    if atom in _visited:
        return True
    ways = [[need for need in way if need.refined] for way in atom.ways()]
    # Only an intersection leads back to the atom. Its other parts are questions of their own, whose answers are kept:
    # hundreds of siblings share a frame, and all their frames a parent.
    outermost = not _visited
    if any(map(_has_intersection, chain.from_iterable(ways))):
        _visited.add(atom)
    try:
        return any(all(plain(need) is not NEVER for need in way) for way in ways)
    finally:
        if outermost:
            _visited.clear()
            _provisional.clear()


@memo
def _has_intersection(t: Type) -> bool:
    """Or a reference, outside its atoms."""
    match t:
        case Item():
            return False
        case Repeat(body):
            return _has_intersection(body)
        case Concat(parts) | Interleave(parts) | Union(parts):
            return any(map(_has_intersection, parts))
    return True


@settled
def narrow(subject: Type, other: Type, holds: bool) -> Type:
    """The values of the plain type `subject` that are in `other` or, if not `holds`, outside it."""
    if subject is NEVER or other.universal:
        return subject if holds else NEVER
    if type(subject) is Item and type(other) is Item:
        return plain(intersect(subject, other) if holds else subtract(subject, other))
    try:
        return _narrow(subject, other, holds)
    except OverBudget:
        return weakened(subject)


def _narrow(subject: Type, other: Type, holds: bool) -> Type:
    if isinstance(other, Constraint):
        return other.narrow(subject, holds)
    if isinstance(subject, Opaque):
        return subject.narrowed(other, holds)
    if type(subject) is Union:
        return rebuild(subject, lambda member: narrow(member, other, holds))
    if subject.high <= 1:
        return _narrow_optional(subject, other, holds)
    try:
        found = witness(intersect(subject, other) if holds else subtract(subject, other), limits.NARROWING_STEPS)
    except OverBudget:
        return weakened(_narrow_sequence(subject, other, holds))
    return NEVER if found is None else _narrow_sequence(subject, other, holds)


def _narrow_sequence(subject: Type, other: Type, holds: bool) -> Type:
    allowed = plain(other)
    leaves = one_of(atoms_of(allowed), UNKNOWN)
    if holds:
        if subject.universal:
            return allowed
        return with_length(map_items(subject, lambda leaf: plain(intersect(leaf, leaves))), allowed.low, allowed.high)
    if nullable(other):
        subject = with_length(subject, 1, UNBOUNDED)
    singles = single_items(other)
    if subject.low == 1 and all(plain(subtract(leaf, singles)) is NEVER for leaf in items_of(subject)):
        return with_length(subject, 2, UNBOUNDED)
    return subject


def _narrow_optional(subject: Type, other: Type, holds: bool) -> Type:
    singles = single_items(other)
    kept = map_items(subject, lambda leaf: plain(intersect(leaf, singles) if holds else subtract(leaf, singles)))
    return kept if nullable(other) == holds else with_length(kept, 1, 1)


@memo
def single_items(t: Type) -> Type:
    """The items that are values of `t` on their own."""
    return t if type(t) is Item else one_of((head for head, tail in products(t) if nullable(tail)), UNKNOWN)


@interned
class Contains(Constraint):
    """The contents with at least one element in `wanted`, which is an `Item` or a `Ref` to one."""

    wanted: Type

    def define(self) -> Type:
        return concat(ANY_CONTENT, self.wanted, ANY_CONTENT)

    def universe(self) -> Type:
        return ANY_CONTENT

    def narrow(self, subject: Type, holds: bool) -> Type:
        return containing(subject, self.wanted) if holds else avoiding(subject, self.wanted)


@interned
class AtMostOne(Constraint):
    """The contents with no second element in the `Item` `counted`."""

    counted: Type

    def define(self) -> Type:
        return subtract(ANY_CONTENT, concat(ANY_CONTENT, self.counted, ANY_CONTENT, self.counted, ANY_CONTENT))

    def universe(self) -> Type:
        return ANY_CONTENT

    def narrow(self, subject: Type, holds: bool) -> Type:
        return union(avoiding(subject, self.counted), _once(subject, self.counted)) if holds else subject


def _once(t: Type, counted: Type) -> Type:
    """Like `containing`, with none of `counted` in the other parts."""
    match t:
        case Item():
            return narrow(t, counted, True)
        case Concat(parts) | Interleave(parts):
            join, without = concat if type(t) is Concat else interleave, [avoiding(part, counted) for part in parts]
            return union(
                NEVER, *(join(*without[:i], _once(part, counted), *without[i + 1 :]) for i, part in enumerate(parts))
            )
        case Repeat(body, _, maximum, odds):
            around = repeat(avoiding(body, counted), 0, maximum - (maximum < UNBOUNDED), odds._replace(some=odds.many))
            return concat(around, _once(body, counted), around)
    return rebuild(t, lambda member: _once(member, counted))


@settled
def avoiding(t: Type, unwanted: Type) -> Type:
    if type(t) is Item:
        return narrow(t, unwanted, False)
    return rebuild(t, lambda part: avoiding(part, unwanted))


@settled
def containing(t: Type, wanted: Type) -> Type:
    match t:
        case Item():
            return narrow(t, wanted, True)
        case Concat(parts) | Interleave(parts):
            join = concat if type(t) is Concat else interleave
            found = ((index, containing(part, wanted)) for index, part in enumerate(parts))
            return union(NEVER, *(join(*parts[:i], part, *parts[i + 1 :]) for i, part in found if part is not NEVER))
        case Repeat(body, _, maximum, odds):
            others = maximum - (maximum < UNBOUNDED)
            around = repeat(body, 0, others, odds._replace(some=odds.many))
            return concat(around, containing(body, wanted), around)
    return rebuild(t, lambda member: containing(member, wanted))


def records_in(t: Type) -> list[Record]:
    """The alternatives of an element's attributes, or of a map's entries."""
    return [atom for atom in atoms_of(plain(t)) if isinstance(atom, Record)]


def entries_in(t: Type) -> list[Entry]:
    return [atom for atom in atoms_of(plain(t)) if isinstance(atom, Entry)]


def all_entries(atom: Map) -> list[Entry]:
    return [entry for record in records_in(atom.entries) for part in record.parts() for entry in entries_in(part)]
