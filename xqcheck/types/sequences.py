"""Sequence types: regular expressions over atoms, with intersection, difference, counters and interleaving.

Build them with the functions here, which normalise just enough for derivatives to stay finite.
A type is *plain* if it has no `Ref` or `Meet` outside its atoms. The types of expressions are plain.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cache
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
from xqcheck.types.interning import Interned, allocate, instances, interned, memo
from xqcheck.types.ordering import by_structure, canonical

UNBOUNDED: Final = 1 << 62
_low, _high, _is_refined = attrgetter("low"), attrgetter("high"), attrgetter("refined")
_sort = attrgetter("sort")
_NO_SORTS: Final[frozenset[str]] = frozenset()


@cache
def _shared(sorts: frozenset[str]) -> frozenset[str]:
    """Types are many, and their sets of sorts are few and large."""
    return sorts


@cache
def _only_sort(sort: str) -> frozenset[str]:
    return _shared(frozenset((sort,)))


class Atom(Interned):
    """A set of single items, or of the parts of items. A union of atoms is closed under the Boolean operations."""

    __slots__ = ("sort", "name", "refined", "as_item")
    as_item: Item | None  # see `item`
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

    __slots__ = (
        "low",
        "high",
        "size",
        "sorts",
        "refined",
        "deferred",
        "universal",
        "known_odds",
        "known_items",
        "known_atoms",
    )
    low: int
    high: int
    size: int
    sorts: frozenset[str]  # of its atoms, if it is plain
    refined: bool  # has a `Meet` inside, in its atoms too
    deferred: bool  # has a `Ref` outside its atoms
    universal: bool  # has every value that can stand where this type is used
    # `cardinality` fills these on demand. That is much cheaper than `memo`, for what most types need.
    known_odds: Odds | None
    known_items: Mapping[Item, Grade] | None
    known_atoms: tuple[Atom, ...] | None

    def measure(self, low: int, high: int, parts: tuple[Type, ...] = ()) -> None:
        size, sorts, refined, deferred = 1, _NO_SORTS, False, False
        for part in parts:
            size += part.size
            if part.sorts is not sorts and not part.sorts <= sorts:
                sorts = _shared(sorts | part.sorts) if sorts else part.sorts
            if part.refined or part.deferred:
                refined, deferred = refined or part.refined, deferred or part.deferred
        self.sorts = sorts
        self.low = low if low < UNBOUNDED else UNBOUNDED
        self.high = high if high < UNBOUNDED else UNBOUNDED
        self.size, self.refined, self.deferred, self.universal = size, refined, deferred, False
        self.known_odds = self.known_items = self.known_atoms = None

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


class Item(Type):
    """One item from any of `atoms`. `grade` is the evidence for any particular part of that union."""

    __slots__ = __match_args__ = ("atoms", "grade")
    atoms: tuple[Atom, ...]
    grade: Grade

    def __new__(cls, atoms: tuple[Atom, ...], grade: Grade) -> Item:
        return item(atoms[0], grade) if len(atoms) == 1 else _interned_item(atoms, grade)

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        if len(self.atoms) == 1:
            return "Item", key_of(self.atoms[0]), (), self.grade
        return "Item", *map(key_of, self.atoms), (), self.grade


def _interned_item(atoms: tuple[Atom, ...], grade: Grade) -> Item:
    key = Item, atoms, grade
    found: Item | None = instances.get(key)
    if found is None:
        found = instances[key] = _new_item(atoms, grade)
        found.key = key
    return found


def _new_item(atoms: tuple[Atom, ...], grade: Grade) -> Item:
    self = allocate(Item)
    self.atoms = self.known_atoms = atoms
    self.grade = grade
    self.low = self.high = self.size = 1
    self.deferred = self.universal = False
    self.known_odds, self.known_items = ONE_ITEM, None
    if len(atoms) == 1:
        self.refined, self.sorts = atoms[0].refined, _only_sort(atoms[0].sort)
    else:
        self.refined, self.sorts = any(map(_is_refined, atoms)), _shared(frozenset(map(_sort, atoms)))
    return self


@interned
class Concat(Type):
    parts: tuple[Type, ...]

    def derive(self) -> None:
        self.measure(sum(map(_low, self.parts)), sum(map(_high, self.parts)), self.parts)

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return ("Concat", *map(key_of, self.parts)) if self.parts else ()  # a union has `EMPTY` first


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
        low, high = UNBOUNDED, 0
        for member in self.members:
            if member.low < low:
                low = member.low
            if member.high > high:
                high = member.high
        self.measure(low, high, self.members)

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return "Union", *map(key_of, self.members)


@interned
class Repeat(Type):
    """`odds` is the evidence about the number of rounds. Exactly one round serves to weaken evidence."""

    body: Type
    minimum: int
    maximum: int
    odds: Odds

    def derive(self) -> None:
        body = self.body
        low, high = body.low * self.minimum, body.high * self.maximum
        self.low, self.high = low if low < UNBOUNDED else UNBOUNDED, high if high < UNBOUNDED else UNBOUNDED
        self.size, self.sorts, self.known_atoms = body.size + 1, body.sorts, body.known_atoms
        self.refined, self.deferred, self.universal = body.refined, body.deferred, False
        self.known_odds = self.known_items = None

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return "Repeat", key_of(self.body), self.minimum, self.maximum, key_of(self.odds)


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
NEVER: Final[Type] = Union(())
ONCE: Final = Odds(IMPOSSIBLE, EVIDENT, IMPOSSIBLE)
ONE_ITEM: Final = ONCE._replace(pooled=True)


def item(atom: Atom, grade: Grade = EVIDENT) -> Item:
    """An atom's first item is interned in the atom. Most have no other, so that keeps the table small."""
    first = atom.as_item
    if first is None:
        first = atom.as_item = _new_item((atom,), grade)
    return first if first.grade == grade else _interned_item((atom,), grade)


def one_of(atoms: Iterable[Atom], grade: Grade) -> Type:
    distinct = tuple(atoms)
    if len(distinct) == 1:
        return item(distinct[0], grade)
    return Item(canonical(distinct), grade) if distinct else NEVER


@memo
def union(*types: Type) -> Type:
    if len(types) == 1:
        return types[0]
    if len(types) == 2:
        return _either(*types)
    flat: list[Type] = []
    for t in types:
        flat += t.members if type(t) is Union else (t,)
    members = canonical(flat)
    return members[0] if len(members) == 1 else Union(members)


def _either(left: Type, right: Type) -> Type:
    """A chain of conditionals adds one member at a time, which needs no sorting."""
    if left is right or left is NEVER or right is NEVER:
        return right if left is NEVER else left
    if type(right) is Union and type(left) is Union:
        return Union(canonical(left.members + right.members))
    whole, new = (right, left) if type(right) is Union or left is EMPTY else (left, right)
    members = whole.members if type(whole) is Union else (whole,)
    if new in members:
        return whole
    if new is EMPTY:
        return Union((new, *members))
    place = (bisect_left if new is left else bisect_right)(members, by_structure(new), key=by_structure)
    return Union((*members[:place], new, *members[place:]))


@memo
def concat(*types: Type) -> Type:
    parts: list[Type] = []
    last_body = None
    for given in types:
        if given is NEVER:
            return NEVER
        for part in given.parts if type(given) is Concat else (given,):
            body = part.body if type(part) is Repeat else part
            if body is last_body:
                parts[-1] = merged = _merged(body, parts[-1], part)
                last_body = merged.body if type(merged) is Repeat else merged
            else:
                parts.append(part)
                last_body = body
    return parts[0] if len(parts) == 1 else Concat(tuple(parts))


@memo
def _merged(body: Type, left: Type, right: Type) -> Type:
    """`x*, x, x*` is `x+`."""
    first, second = [(t.minimum, t.maximum, t.odds) if type(t) is Repeat else (1, 1, ONCE) for t in (left, right)]
    return repeat(body, first[0] + second[0], first[1] + second[1], odds_of_succession((first[2], second[2])))


def interleave(*types: Type) -> Type:
    parts = [part for part in types if part is not EMPTY]
    if len(parts) == 1:
        return parts[0]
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
    odds = _fit(odds, minimum > 0, maximum > 1, type(body) is Union)
    if type(body) is Union and body.members[0] is EMPTY:
        body = repeat(union(*body.members[1:]), 0, 1)
    # Nested counters collapse if the counts they allow leave no gap.
    if type(body) is Repeat and (minimum == maximum or (minimum + 1) * body.minimum <= minimum * body.maximum + 1):
        merged = odds_of_repetition(odds, body.odds)
        return repeat(body.body, minimum * body.minimum, maximum * body.maximum, merged)
    return Repeat(body, minimum, maximum, odds)


@memo
def _fit(odds: Odds, required: bool, repeats: bool, mixed: bool) -> Odds:
    """What the counter allows is at least possible, and what it rules out has no evidence."""
    none, why_none = (IMPOSSIBLE, None) if required else (max(odds.none, UNKNOWN), odds.why_none)
    many, why_many = (max(odds.many, UNKNOWN), odds.why_many) if repeats else (IMPOSSIBLE, None)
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
            if a.sort in whole:
                shared.append(a)
            elif a.sort in right.sorts:
                for b in right.atoms:
                    if may_overlap(a, b):
                        shared += a.meet(b)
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
            if atoms and b.sort not in whole and b.sort in left.sorts:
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
