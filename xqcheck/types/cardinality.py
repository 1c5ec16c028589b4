"""Structural operations on plain types that keep track of order, counts and evidence."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter

from xqcheck import limits
from xqcheck.types.evidence import (
    EVIDENT,
    EVIDENT_ODDS,
    IMPOSSIBLE,
    UNKNOWN,
    Grade,
    Odds,
    odds_of_choice,
    odds_of_repetition,
    odds_of_succession,
)
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    ONE_ITEM,
    UNBOUNDED,
    Atom,
    Concat,
    Interleave,
    Item,
    Repeat,
    Type,
    Union,
    concat,
    doubted,
    interleave,
    one_of,
    optional,
    repeat,
    union,
)

_grade = attrgetter("grade")
_none, _some, _many = attrgetter("none"), attrgetter("some"), attrgetter("many")


def odds_of(t: Type) -> Odds:
    if t.known_odds is None:
        t.known_odds = _odds_of(t)
    return t.known_odds


def _odds_of(t: Type) -> Odds:
    if type(t) is Repeat:
        return _of_rounds(t.odds, odds_of(t.body), 1 < t.low < UNBOUNDED)
    if type(t) is Union:
        return _of_parts(odds_of_choice, 1 < t.low < UNBOUNDED, *map(odds_of, t.members))
    if type(t) is Concat or type(t) is Interleave:
        return _of_parts(odds_of_succession, 1 < t.low < UNBOUNDED, *map(odds_of, t.parts))
    return ONE_ITEM


@memo
def _of_rounds(rounds: Odds, body: Odds, is_many: bool) -> Odds:
    """Counters are many, and their odds are few."""
    return _pooled(odds_of_repetition(rounds, body), is_many)


@memo
def _of_parts(combine: Callable[[Sequence[Odds]], Odds], is_many: bool, *parts: Odds) -> Odds:
    return _pooled(combine(parts), is_many)


def _pooled(odds: Odds, is_many: bool) -> Odds:
    none, some, many, why_none, why_many, _ = odds
    return Odds(none, some, EVIDENT if is_many else many, why_none, why_many, True)


def items_of(t: Type) -> Mapping[Item, Grade]:
    """The leaves of `t`, each with the evidence that it occurs."""
    if t.known_items is None:
        t.known_items = _items_of(t)
    return t.known_items


def _items_of(t: Type) -> Mapping[Item, Grade]:
    if type(t) is Item:
        return {t: EVIDENT}
    if type(t) is Repeat:
        if type(t.body) is Item:
            return {t.body: t.odds.some}
        inner, some = items_of(t.body), t.odds.some
        return inner if some == EVIDENT else {leaf: min(grade, some) for leaf, grade in inner.items()}
    found: dict[Item, Grade] = {}
    for part in _parts_of(t):
        if type(part) is Item:
            found[part] = EVIDENT
            continue
        for leaf, grade in items_of(part).items():
            if found.get(leaf, IMPOSSIBLE) < grade:
                found[leaf] = grade
    return found


def _parts_of(t: Type) -> tuple[Type, ...]:
    if type(t) is Concat or type(t) is Interleave:
        return t.parts
    if type(t) is Union:
        return t.members
    raise TypeError(f"not a plain type: {type(t).__name__}")


def atoms_of(t: Type) -> tuple[Atom, ...]:
    if t.known_atoms is None:
        t.known_atoms = atoms_of(t.body) if type(t) is Repeat else _atoms_of(t)
    return t.known_atoms


def _atoms_of(t: Type) -> tuple[Atom, ...]:
    atoms: list[Atom] = []
    for part in _parts_of(t):
        atoms += atoms_of(part)
    return tuple(dict.fromkeys(atoms))


def rebuild(t: Type, convert: Callable[[Type], Type]) -> Type:
    """`t` with `convert` applied to its immediate parts."""
    if type(t) is Repeat:
        return with_body(t, convert(t.body))
    if type(t) is Concat:
        return concat(*map(convert, t.parts))
    if type(t) is Union:
        found = list(map(convert, t.members))
        if EMPTY not in found or t.members[0] is EMPTY:
            return union(*found)
        grade = max(odds_of(member).some for member, result in zip(t.members, found, strict=True) if result is EMPTY)
        return union(*found) if grade == EVIDENT else _perhaps([t for t in found if t is not EMPTY], grade)
    # An item that became several keeps them together, which interleaving allows among other orders.
    return interleave(*map(convert, t.parts)) if type(t) is Interleave else t


def with_body(t: Repeat, body: Type) -> Type:
    if type(body) is Item and type(t.body) is Item:  # the counter and its odds are in normal form already
        return t if body is t.body else Repeat(body, t.minimum, t.maximum, t.odds)
    odds = t.odds
    if type(body) is Union and odds.pooled and EMPTY in body.members[:1]:
        body, odds = _perhaps(body.members[1:], UNKNOWN), odds._replace(many=UNKNOWN)
    return t if body is t.body else repeat(body, t.minimum, t.maximum, odds)


def _perhaps(alternatives: Sequence[Type], absence: Grade) -> Type:
    return repeat(union(*alternatives), 0, 1, Odds(absence, EVIDENT, IMPOSSIBLE))


def map_items(t: Type, convert: Callable[[Item], Type]) -> Type:
    """Replace each item by a sequence, keeping the order. `convert` sees each leaf once."""
    if type(t) is Item:
        return convert(t)
    if type(t) is Repeat and type(t.body) is Item:  # as most are
        return with_body(t, convert(t.body))
    done: dict[Type, Type] = {}

    def visit(part: Type) -> Type:
        result = done.get(part)
        if result is None:
            result = done[part] = convert(part) if type(part) is Item else rebuild(part, visit)
        return result

    return visit(t)


def map_atoms(t: Type, convert: Callable[[Atom], Type]) -> Type:
    """Like `map_items`. Which atom of an item occurs is known only as well as the item's grade says."""
    leaf = t.body if type(t) is Repeat else t
    if type(leaf) is Item and len(leaf.atoms) == 1:  # as most are
        converted = convert(leaf.atoms[0])
        return with_body(t, converted) if type(t) is Repeat else converted
    return map_items(t, lambda leaf: either(list(map(convert, leaf.atoms)), leaf.grade))


def either(alternatives: list[Type], grade: Grade) -> Type:
    """The union, where the choice has only this much evidence. What all alternatives show stays evident."""
    if len(alternatives) == 1:
        return alternatives[0]
    if grade == EVIDENT:
        return union(*alternatives)
    return _doubtful_choice(grade, *dict.fromkeys(alternatives))


@memo
def _doubtful_choice(grade: Grade, *alternatives: Type) -> Type:
    possible = [t for t in alternatives if t is not NEVER]
    if len(possible) < 2 or (Union in map(type, possible) and union(*possible) in possible):
        return union(*alternatives)
    atoms: list[Atom] = []
    low, high, weakest = UNBOUNDED, 0, grade
    for t in possible:
        low, high = t.low if t.low < low else low, t.high if t.high > high else high
        for leaf in (t,) if type(t) is Item else items_of(t):
            atoms += leaf.atoms
            if leaf.grade < weakest:
                weakest = leaf.grade
    return repeat(one_of(atoms, weakest), low, high, _odds_in_doubt(grade, min(low, 2), *map(odds_of, possible)))


@memo
def _odds_in_doubt(grade: Grade, low: int, *each: Odds) -> Odds:
    filled = [odds for odds in each if odds.some]
    overall = _pooled(odds_of_choice(each), low > 1)
    none = max(min(overall.none, grade), min(map(_none, each)))
    some = EVIDENT if low else max(min(overall.some, grade), min(map(_some, filled)))
    many = max(min(overall.many, grade), min(map(_many, filled)))
    return Odds(none, some, many, *overall[3:])


def prime_of(leaves: Mapping[Item, Grade]) -> Type:
    """Any one of the leaves. A lone leaf is evident, since something does occur."""
    if len(leaves) == 1:
        (leaf,) = leaves
        return leaf
    return union(*[leaf if grade == EVIDENT else doubted(leaf, grade) for leaf, grade in leaves.items()])


def prime(t: Type) -> Type:
    leaf = t.body if type(t) is Repeat else t
    return leaf if type(leaf) is Item else _prime(t)


@memo
def _prime(t: Type) -> Type:
    return prime_of(items_of(t))


def counted_like(body: Type, t: Type) -> Type:
    """As many of `body` as `t` has items."""
    return NEVER if t is NEVER else repeat(body, t.low, t.high, odds_of(t))


def keep_atoms(t: Type, wanted: Callable[[Atom], bool]) -> Type:
    """What is left of a sequence when the items that are not `wanted` drop out."""

    def keep(leaf: Item) -> Type:
        kept = list(filter(wanted, leaf.atoms))
        return leaf if len(kept) == len(leaf.atoms) else optional(one_of(kept, leaf.grade))

    return map_items(t, keep)


def any_item(*types: Type) -> Type:
    """One item of any of these types, with no evidence for which."""
    return one_of([atom for t in types for atom in atoms_of(t)], UNKNOWN)


@memo
def factor(t: Type) -> Type:
    """Forget the order: any item of `t`, as often as `t` has items."""
    return counted_like(prime(t), t)


@memo
def blur(t: Type, grade: Grade = UNKNOWN) -> Type:
    """`factor`, with no more than `grade` of evidence for any count or any item."""
    if t is NEVER or t is EMPTY:
        return t
    odds = odds_of(t).capped(grade)
    weakest = min(grade, *map(_grade, items_of(t)))
    return repeat(one_of(atoms_of(t), weakest), t.low, t.high, odds.given_at_least(t.low))


@memo
def weakened(t: Type) -> Type:
    """The same values in the same order, with no evidence for any count or alternative. For use past a limit."""
    if t.deferred:
        return t
    match t:
        case Item(atoms):
            return Item(atoms, UNKNOWN)
        case Repeat(body, minimum, maximum, odds):
            return repeat(weakened(body), minimum, maximum, odds.capped(UNKNOWN).given_at_least(minimum))
        case Union(members):
            others = union(*(doubted(weakened(member)) for member in members if member is not EMPTY))
            return optional(others) if EMPTY in members else others
    return rebuild(t, weakened)


def nonempty(t: Type) -> Type:
    """`t` without the empty sequence."""
    return t if t.low else _nonempty(t)


@memo
def _nonempty(t: Type) -> Type:
    match t:
        case Union():
            return rebuild(t, nonempty)
        case Repeat(body, _, maximum, odds) if body.low or maximum == 1:
            return repeat(nonempty(body), 1, maximum, odds._replace(some=EVIDENT))
        case Repeat(body, _, maximum, odds):
            once = odds_of_repetition(odds, odds_of(body))
            return repeat(nonempty(body), 1, maximum, odds._replace(some=EVIDENT, many=min(odds.many, once.many)))
        case Concat(parts) if len(parts) <= 8:
            odds = odds_of(t)
            starts = (concat(nonempty(part), *parts[index + 1 :]) for index, part in enumerate(parts))
            exact = union(NEVER, *starts)
            if exact is NEVER or odds_of(exact).many <= odds.many:
                return exact
    return with_length(factor(t), 1, UNBOUNDED) if t is not EMPTY else NEVER


@memo
def with_length(t: Type, low: int, high: int) -> Type:
    """A type that has all the sequences of `t` whose length is in the range."""
    if t is NEVER or t.low > high or t.high < low:
        return NEVER
    if low <= t.low and t.high <= high:
        return t
    if high == 0:
        return EMPTY
    if type(t) is Union:
        return rebuild(t, lambda member: with_length(member, low, high))
    if low == 1 and t.high <= high and t is not factor(t):
        return nonempty(t)
    odds = odds_of(t)
    return repeat(prime(t), max(low, t.low), min(high, t.high), odds.given_at_least(low))


@memo
def reverse(t: Type) -> Type:
    return concat(*map(reverse, reversed(t.parts))) if type(t) is Concat else rebuild(t, reverse)


@memo
def _leading(t: Type) -> Mapping[Item, Grade]:
    """The leaves that can come first."""
    match t:
        case Item():
            return {t: EVIDENT}
        case Repeat(body, _, _, odds):
            return {leaf: min(grade, odds.some) for leaf, grade in _leading(body).items()}
        case Concat(parts) | Interleave(parts) | Union(parts):
            found: dict[Item, Grade] = {}
            reached: Grade = EVIDENT
            for part in parts:
                for leaf, grade in _leading(part).items():
                    found[leaf] = max(found.get(leaf, IMPOSSIBLE), min(grade, reached))
                if type(t) is Concat and not (reached := min(reached, odds_of(part).none)):
                    break
            return found
    return {}


@memo
def first(t: Type) -> Type:
    """The first item, if there is one."""
    return t if t.high <= 1 else repeat(prime_of(_leading(t)), min(t.low, 1), 1, odds_of(t).given_at_least(t.low))


@memo
def rest(t: Type) -> Type:
    """All but the first item."""
    if t is NEVER:
        return t
    if t.high <= 1:
        return EMPTY
    match t:
        case Union():
            return rebuild(t, rest)
        case Concat(parts) if parts[0].low:
            return concat(rest(parts[0]), *parts[1:])
    # That a second item can be missing says little: `x[2]` is written by those who know that it is there.
    odds = odds_of(t)
    fewer = Odds(UNKNOWN, odds.many, odds.many, None, odds.why_many) if t.low < t.high else EVIDENT_ODDS
    fewer = fewer._replace(pooled=True)
    return repeat(prime(t), max(t.low - 1, 0), t.high - (t.high < UNBOUNDED), fewer.given_at_least(t.low > 1))


def skip(t: Type, count: int) -> Type:
    """All but the first `count` items."""
    if count > limits.EXACT_POSITIONS and t is not NEVER:
        high = t.high if t.high == UNBOUNDED else max(t.high - count, 0)
        return repeat(any_item(t), max(t.low - count, 0), high, odds_of(t).capped(UNKNOWN))
    for _ in range(count):
        t = rest(t)
    return t


def take(t: Type, count: int) -> Type:
    """The first `count` items."""
    if t is NEVER or t.high <= count:
        return t
    if count <= min(t.low, limits.EXACT_POSITIONS) or count == 1:
        return concat(*(first(skip(t, index)) for index in range(count)))
    return repeat(any_item(t) if count <= t.low else prime(t), min(t.low, count), count, odds_of(t))


def part_of(t: Type) -> Type:
    """Any selection from `t`, in any order. Nothing is known about how much is selected."""
    return t if t is NEVER else repeat(prime(t), 0, t.high, odds_of(t).capped(UNKNOWN))
