"""Holds an operand's type against an operator's domain, and grades the evidence for a mismatch."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce
from typing import TypeVarTuple

from xqcheck.base.records import record
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.types.approximation import plain
from xqcheck.types.cardinality import either, items_of, map_items, odds_of, with_body, with_length
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Item,
    Repeat,
    Type,
    intersect,
    item,
    optional,
    subtract,
    whole_sorts,
)
from xqcheck.types.standard import TRUE

Rest = TypeVarTuple("Rest")


@record
class Checked:
    """The values that go through, and the best evidenced way in which the others fail."""

    type: Type
    fault: Fault | None = None

    def then(self, step: Callable[[Type, *Rest], Checked], *arguments: *Rest) -> Checked:
        if self.type is NEVER:
            return self
        later = step(self.type, *arguments)
        return Checked(later.type, worse(self.fault, later.fault)) if self.fault else later

    def capped(self, grade: Grade) -> Checked:
        """With at most this evidence for the fault, as for a check that not every run reaches."""
        return Checked(self.type, self.fault._replace(grade=grade)) if self.fault and self.fault.grade > grade else self


def worse(first: Fault | None, second: Fault | None) -> Fault | None:
    return second if first is None or (second is not None and second.grade > first.grade) else first


def grade_of_part(leaf: Item, whole_atom: bool) -> Grade:
    """The evidence for one part of an item type. Part of one atom, such as the fractions among decimals, has none."""
    return leaf.grade if leaf.grade < EVIDENT or whole_atom else UNKNOWN


def either_of(alternatives: Sequence[Checked], grade: Grade) -> Checked:
    """One of several outcomes, chosen on this much evidence. A fault that all of them have needs none."""
    if len(alternatives) == 1:
        return alternatives[0]
    joined, faults = either([each.type for each in alternatives], grade), [each.fault for each in alternatives]
    if not any(faults):
        return Checked(joined)
    shared = min([fault.grade if fault else IMPOSSIBLE for fault in faults])
    return Checked(joined, reduce(worse, faults)).capped(max(grade, shared))


def check_atoms(t: Type, check: Callable[[Atom], Checked]) -> Checked:
    return check_each(t, lambda leaf: either_of([check(atom) for atom in leaf.atoms], leaf.grade))


def check_each(t: Type, check: Callable[[Item], Checked]) -> Checked:
    """Lift a check of single items, which grades `CERTAIN` the leaves that always fail, to a sequence."""
    if type(t) is Item:
        return check(t)
    if type(t) is Repeat and type(t.body) is Item:  # as most are
        return _check_counted(t, check(t.body))
    leaves, is_changed = items_of(t), False
    results: dict[Item, Type] = {}
    failed: dict[Item, Fault] = {}
    for leaf in leaves:
        result = check(leaf)
        results[leaf], is_changed = result.type, is_changed or result.type is not leaf
        if result.fault:
            failed[leaf] = result.fault
    if not (is_changed or failed):
        return Checked(t)
    passed = map_items(t, results.__getitem__)
    hopeless, fault = set(results.values()) == {NEVER}, None
    for leaf, own in failed.items():
        is_only_kind = len(results) == 1 and own.kind == "value"  # so whatever occurs is of it
        ceiling = CERTAIN if passed is NEVER else EVIDENT if hopeless or is_only_kind else leaves[leaf]
        fault = worse(fault, own._replace(grade=ceiling) if own.grade > ceiling else own)
    # What only the empty sequence survives is a mistake already, and must not cause a second one.
    return Checked(NEVER if hopeless else passed, fault)


def _check_counted(t: Repeat, checked: Checked) -> Checked:
    """`check_each` on a counter over one item, given the outcome for that item."""
    passed, fault = with_body(t, checked.type), checked.fault
    if fault:
        is_sure = checked.type is NEVER or fault.kind == "value"
        ceiling = CERTAIN if passed is NEVER else EVIDENT if is_sure else t.odds.some
        fault = fault._replace(grade=ceiling) if fault.grade > ceiling else fault
    return Checked(NEVER if checked.type is NEVER else passed, fault)


def check_items(t: Type, allowed: Type, code: str = "XPTY0004") -> Checked:
    """Every item must be in the `Item` `allowed`."""
    if type(allowed) is Item and not t.refined and t.sorts <= whole_sorts(allowed):
        return Checked(t)
    return _check_items(t, allowed, code)


@memo
def _check_items(t: Type, allowed: Type, code: str) -> Checked:
    def check(leaf: Item) -> Checked:
        outside = plain(subtract(leaf, allowed))
        if outside is NEVER:
            return Checked(leaf)
        inside = plain(intersect(leaf, allowed))
        if inside is NEVER:
            return Checked(NEVER, Fault("item", code, CERTAIN, leaf))
        suspects = leaf.atoms if leaf.grade == EVIDENT else ()
        whole_atom = any(plain(intersect(item(atom), allowed)) is NEVER for atom in suspects)
        return Checked(inside, Fault("item", code, grade_of_part(leaf, whole_atom), outside))

    return check_each(t, check)


def check_count(t: Type, low: int, high: int = UNBOUNDED, code: str = "XPTY0004") -> Checked:
    return Checked(t) if t is NEVER or (low <= t.low and t.high <= high) else _miscounted(t, low, high, code)


@memo
def _miscounted(t: Type, low: int, high: int, code: str) -> Checked:
    odds, passed = odds_of(t), with_length(t, low, high)
    too_few = IMPOSSIBLE if t.low >= low else odds.none if low == 1 else UNKNOWN
    too_many = IMPOSSIBLE if t.high <= high else {0: odds.some, 1: odds.many}.get(high, UNKNOWN)
    if too_many >= too_few:
        return Checked(passed, Fault("many", code, CERTAIN if passed is NEVER else too_many, t, odds.why_many))
    return Checked(passed, Fault("empty", code, CERTAIN if passed is NEVER else too_few, t, odds.why_none))


def counting(t: Type, surely: Callable[[Atom], bool], possibly: Callable[[Atom], bool] | None = None) -> Type:
    """A sequence as long as a part of `t`. `possibly` is for atoms that lie in that part with only some values."""

    def one(leaf: Item) -> Type:
        if all(map(surely, leaf.atoms)):
            return TRUE
        return optional(TRUE) if any(map(possibly or surely, leaf.atoms)) else EMPTY

    return map_items(t, one)


def presence_of(t: Type, surely: Callable[[Atom], bool], possibly: Callable[[Atom], bool] | None = None) -> Grade:
    """The evidence that a part of `t` is not empty."""
    count = counting(t, surely, possibly)
    return CERTAIN if count.low else odds_of(count).some
