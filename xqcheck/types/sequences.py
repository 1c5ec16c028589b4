"""Sequence types: regular expressions over atoms, with intersection, difference, counters and interleaving.

Build them with the functions here, which normalise just enough for derivatives to stay finite.
A type is *plain* if it has no `Ref` or `Meet` outside its atoms. The types of expressions are plain.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from operator import attrgetter
from typing import Any, Final

from xqcheck.types.evidence import (
    EVIDENT,
    EVIDENT_ODDS,
    IMPOSSIBLE,
    UNKNOWN,
    UNKNOWN_ODDS,
    Grade,
    Odds,
    odds_of_repetition,
    odds_of_succession,
    uniform,
)
from xqcheck.types.interning import Interned, interned, memo
from xqcheck.types.ordering import LEAST, by_structure, canonical

UNBOUNDED: Final = 1 << 62
_low, _high, _is_refined = attrgetter("low"), attrgetter("high"), attrgetter("refined")


class Atom(Interned):
    """A set of single items, or of the parts of items. A union of atoms is closed under the Boolean operations."""

    __slots__ = ("sort", "name", "refined")
    sort: str  # atoms of different sorts are disjoint
    name: tuple[str, str] | None  # and so are those with different names
    refined: bool  # has a `Meet` inside, which may have emptied it

    def meet(self, other: Atom) -> tuple[Atom, ...]:
        raise NotImplementedError

    def minus(self, other: Atom) -> tuple[Atom, ...]:
        raise NotImplementedError

    def ways(self) -> Iterable[tuple[Type, ...]]:
        """The atom has a value exactly if all the types of one of these tuples have."""
        raise NotImplementedError


class Type(Interned):
    """`low` and `high` bound the length. `size` counts the nodes of the expression, as a tree."""

    __slots__ = ("low", "high", "size", "refined", "deferred", "universal")
    low: int
    high: int
    size: int
    refined: bool  # has a `Meet` inside, in its atoms too
    deferred: bool  # has a `Ref` outside its atoms
    universal: bool  # has every value that can stand where this type is used

    def measure(self, low: int, high: int, parts: tuple[Type, ...] = ()) -> None:
        size, refined, deferred = 1, False, False
        for part in parts:
            size += part.size
            refined |= part.refined
            deferred |= part.deferred
        self.low = low if low < UNBOUNDED else UNBOUNDED
        self.high = high if high < UNBOUNDED else UNBOUNDED
        self.size, self.refined, self.deferred, self.universal = size, refined, deferred, False

    @property
    def void(self) -> bool:
        return self is NEVER

    def meet(self, other: Type) -> Type:
        return intersect(self, other)

    def minus(self, other: Type) -> tuple[Type, ...]:
        return (subtract(self, other),)

    def __repr__(self) -> str:
        from xqcheck.types.notation.printing import show

        return show(self)


@interned
class Item(Type):
    """One item from any of `atoms`. `grade` is the evidence for any particular part of that union."""

    atoms: tuple[Atom, ...]
    grade: Grade

    def derive(self) -> None:
        self.low = self.high = self.size = 1
        self.deferred = self.universal = False
        self.refined = self.atoms[0].refined if len(self.atoms) == 1 else any(map(_is_refined, self.atoms))

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> Iterable[object]:
        return *map(key_of, self.atoms), (), self.grade


@interned
class Concat(Type):
    parts: tuple[Type, ...]

    def derive(self) -> None:
        self.measure(sum(map(_low, self.parts)), sum(map(_high, self.parts)), self.parts)

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> Iterable[object]:
        return map(key_of, self.parts)


@interned
class Interleave(Type):
    parts: tuple[Type, ...]

    def derive(self) -> None:
        self.measure(sum(map(_low, self.parts)), sum(map(_high, self.parts)), self.parts)


@interned
class Union(Type):
    """Each member is evidence."""

    members: tuple[Type, ...]

    def derive(self) -> None:
        members = self.members
        self.measure(min(map(_low, members), default=UNBOUNDED), max(map(_high, members), default=0), members)

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> Iterable[object]:
        return map(key_of, self.members)


@interned
class Repeat(Type):
    """`odds` is the evidence about the number of rounds. Exactly one round serves to weaken evidence."""

    body: Type
    minimum: int
    maximum: int
    odds: Odds

    def derive(self) -> None:
        body = self.body
        self.low, self.high = min(body.low * self.minimum, UNBOUNDED), min(body.high * self.maximum, UNBOUNDED)
        self.size, self.refined, self.deferred, self.universal = body.size + 1, body.refined, body.deferred, False

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> Iterable[object]:
        return key_of(self.body), self.minimum, self.maximum, key_of(self.odds)


@interned
class Meet(Type):
    """The values of all `positive` types that are in no `negative` one. The first positive one is the subject."""

    positive: tuple[Type, ...]
    negative: tuple[Type, ...]

    def derive(self) -> None:
        self.measure(0, UNBOUNDED)
        self.refined = True


class Ref(Type):
    """A type that is worked out on demand, which is how types recur. It must not start with itself."""

    __slots__ = ("_definition",)
    _definition: Type | None

    def derive(self) -> None:
        self.measure(0, UNBOUNDED)
        self.deferred = True
        self._definition = None

    def define(self) -> Type:
        raise NotImplementedError

    @property
    def definition(self) -> Type:
        if self._definition is None:
            self._definition = self.define()
        return self._definition


@interned
class Lazy(Ref):
    function: Callable[..., Type]
    arguments: tuple[Hashable, ...]

    def define(self) -> Type:
        return self.function(*self.arguments)


def universe(define: Callable[[], Type]) -> Type:
    """The type of everything that one field of an atom can hold."""
    top = Lazy(define, ())
    top.universal = True
    return top


EMPTY: Final[Type] = Concat(())
LEAST.add(EMPTY)  # so that a union has it first
NEVER: Final[Type] = Union(())
ONCE: Final = Odds(IMPOSSIBLE, EVIDENT, IMPOSSIBLE)


@memo
def item(atom: Atom, grade: Grade = EVIDENT) -> Item:
    return Item((atom,), grade)


def one_of(atoms: Iterable[Atom], grade: Grade) -> Type:
    distinct = tuple(atoms)
    if len(distinct) > 1:
        distinct = canonical(distinct)
    return Item(distinct, grade) if distinct else NEVER


@memo
def union(*types: Type) -> Type:
    if len(types) == 1:
        return types[0]
    flat: list[Type] = []
    for t in types:
        flat += t.members if type(t) is Union else (t,)
    members = canonical(flat)
    return members[0] if len(members) == 1 else Union(members)


@memo
def concat(*types: Type) -> Type:
    parts: list[Type] = []
    for given in types:
        if given is NEVER:
            return NEVER
        for part in given.parts if type(given) is Concat else (given,):
            if parts and (merged := _merge_neighbours(parts[-1], part)):
                parts[-1] = merged
            else:
                parts.append(part)
    return parts[0] if len(parts) == 1 else Concat(tuple(parts))


def _merge_neighbours(left: Type, right: Type) -> Type | None:
    """`x*, x, x*` is `x+`."""
    body = left.body if type(left) is Repeat else left
    if body is not (right.body if type(right) is Repeat else right):
        return None
    first, second = [(t.minimum, t.maximum, t.odds) if type(t) is Repeat else (1, 1, ONCE) for t in (left, right)]
    return repeat(body, first[0] + second[0], first[1] + second[1], odds_of_succession((first[2], second[2])))


def interleave(*types: Type) -> Type:
    parts = [part for part in types if part is not EMPTY]
    return concat(*parts) if len(parts) < 2 or NEVER in parts else Interleave(tuple(sorted(parts, key=by_structure)))


@memo
def repeat(body: Type, minimum: int, maximum: int, odds: Odds = EVIDENT_ODDS) -> Type:
    if maximum > UNBOUNDED:
        maximum = UNBOUNDED
    if minimum > maximum or (body is NEVER and minimum):
        return NEVER
    if maximum == 0 or body is EMPTY or body is NEVER:
        return EMPTY
    if minimum == maximum == 1 and odds.some == EVIDENT:
        return body
    odds = _fit(odds, minimum, maximum, type(body) is Union)
    if type(body) is Union and body.members[0] is EMPTY:
        body = repeat(union(*body.members[1:]), 0, 1)
    # Nested counters collapse if the counts they allow leave no gap.
    if type(body) is Repeat and (minimum == maximum or (minimum + 1) * body.minimum <= minimum * body.maximum + 1):
        merged = odds_of_repetition(odds, body.odds)
        return repeat(body.body, minimum * body.minimum, maximum * body.maximum, merged)
    return Repeat(body, minimum, maximum, odds)


@memo
def _fit(odds: Odds, minimum: int, maximum: int, mixed: bool) -> Odds:
    """What the counter allows is at least possible, and what it rules out has no evidence."""
    none, why_none = (IMPOSSIBLE, None) if minimum else (max(odds.none, UNKNOWN), odds.why_none)
    many, why_many = (IMPOSSIBLE, None) if maximum < 2 else (max(odds.many, UNKNOWN), odds.why_many)
    return Odds(none, max(odds.some, UNKNOWN), many, why_none, why_many, odds.pooled and mixed)


def optional(body: Type, odds: Odds = UNKNOWN_ODDS) -> Type:
    return repeat(body, 0, 1, odds)


def star(body: Type, odds: Odds = UNKNOWN_ODDS) -> Type:
    return repeat(body, 0, UNBOUNDED, odds)


def plus(body: Type, odds: Odds = UNKNOWN_ODDS) -> Type:
    return repeat(body, 1, UNBOUNDED, odds._replace(some=EVIDENT))


def doubted(body: Type, grade: Grade = UNKNOWN) -> Type:
    """The same values, as an alternative that has only this much evidence."""
    return repeat(body, 1, 1, uniform(grade))


def occurring(body: Type, indicator: str, grade: Grade) -> Type:
    """`body` with one of XQuery's occurrence indicators, or with none."""
    return {"?": optional, "*": star, "+": plus}[indicator](body, uniform(grade)) if indicator else body


def may_overlap(left: Atom, right: Atom) -> bool:
    return left.sort == right.sort and (left.name == right.name or left.name is None or right.name is None)


# The atoms that have every value of their sort. Most operands are held against one of them.
WHOLE_SORTS: Final[set[Atom]] = set()


@memo
def whole_sorts(t: Item) -> frozenset[str]:
    return frozenset(atom.sort for atom in t.atoms if atom in WHOLE_SORTS)


@memo
def intersect(left: Type, right: Type) -> Type:
    """Keeps the evidence and the labels of `left`."""
    if left is right or right.universal or left is NEVER:
        return left
    if left.universal or right is NEVER:
        return right
    if type(left) is Item and type(right) is Item:
        whole, shared = whole_sorts(right), []
        for a in left.atoms:
            shared += [a] if a.sort in whole else [m for b in right.atoms if may_overlap(a, b) for m in a.meet(b)]
        return one_of(shared, left.grade)
    (first, first_not), (second, second_not) = _literals(left), _literals(right)
    return _meet(first + second, first_not + second_not)


@memo
def subtract(left: Type, right: Type) -> Type:
    if left is right or right.universal or left is NEVER:
        return NEVER
    if right is NEVER:
        return left
    if type(left) is Item and type(right) is Item:
        whole = whole_sorts(right)
        atoms = [a for a in left.atoms if a.sort not in whole]
        for b in right.atoms:
            if atoms and b.sort not in whole:
                atoms = [piece for a in atoms for piece in (a.minus(b) if may_overlap(a, b) else (a,))]
        return one_of(atoms, left.grade)
    if type(right) is Meet and len(right.positive) == 1 and right.positive[0].universal:
        return union(*(intersect(left, excluded) for excluded in right.negative))
    positive, negative = _literals(left)
    return _meet(positive, negative + (right.members if type(right) is Union else (right,)))


def _literals(t: Type) -> tuple[tuple[Type, ...], tuple[Type, ...]]:
    return (t.positive, t.negative) if type(t) is Meet else ((t,), ())


def _meet(positive: tuple[Type, ...], negative: tuple[Type, ...]) -> Type:
    subject, *others = dict.fromkeys([t for t in positive if not t.universal] or positive[:1])
    excluded = set(negative)
    if subject in excluded or not excluded.isdisjoint(others):
        return NEVER
    if not others and not excluded:
        return subject
    return Meet((subject, *canonical(others)), canonical(negative))
