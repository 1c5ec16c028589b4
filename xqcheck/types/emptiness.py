"""Decides emptiness, and with it subtyping, on a work list.

A question is a type or an atom. It has a value if all the questions of one of its *ways* have. A way waits
on the first of those that is undecided, and a question is settled by the first way to finish, which gives its
witness. Values are finite, so whatever is undecided when the list runs dry is empty.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from typing import NamedTuple

from xqcheck import limits
from xqcheck.types.derivatives import OverBudget, nullable, products
from xqcheck.types.interning import on_sweep
from xqcheck.types.sequences import (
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
    intersect,
    repeat,
    subtract,
    union,
)


class Sample(NamedTuple):
    """An item of `atom`. `parts` are witnesses for the types of one of the atom's ways."""

    atom: Atom
    parts: tuple[Witness, ...]


class Guard(NamedTuple):
    """Holds back a way until `needed` is known to have a value. It adds nothing to the witness."""

    needed: Type


Witness = tuple[Sample, ...]
Question = Type | Atom | Guard
Way = tuple[Question, ...]


_answers: dict[Question, Witness | None] = {}
on_sweep(_answers.clear)


def witness(t: Type, budget: int | None = None) -> Witness | None:
    """A small value of `t`, or None if it is empty. Raises `OverBudget`."""
    if t in _answers:
        return _answers[t]
    if budget is None:
        budget = limits.SUBTYPING_STEPS
    waiting: dict[Question, list[tuple[Question, Way]]] = {t: []}
    unasked: deque[Question] = deque([t])
    while unasked:
        question = unasked.popleft()
        ready = [(question, way) for way in _ways(question)]
        ready.reverse()
        budget -= 1 + len(ready)
        if budget < 0:
            raise OverBudget
        while ready:
            owner, way = ready.pop()
            if owner in _answers:
                continue
            blocker = next((need for need in way if _answers.get(need) is None), None)
            if blocker is None:
                _answers[owner] = _assemble(owner, [_answers[need] or () for need in way])
                ready += reversed(waiting.pop(owner))
            elif blocker not in _answers:
                if blocker not in waiting:
                    unasked.append(blocker)
                waiting.setdefault(blocker, []).append((owner, way))
        if t in _answers:
            return _answers[t]
    _answers.update(dict.fromkeys(waiting))
    return None


def _ways(question: Question) -> Iterable[Way]:
    if isinstance(question, Atom):
        return question.ways()
    if isinstance(question, Guard):
        return ((question.needed,),)
    if nullable(question):
        return ((),)
    match question:
        case Item(alternatives) | Union(alternatives):
            return ((alternative,) for alternative in alternatives)
        case Concat(parts) | Interleave(parts):
            return (parts,)
        case Repeat(body):
            return ((body,),)
        case Ref():
            return ((question.definition,),)
    return _shortened(question, products(question))


def _shortened(question: Type, pairs: Iterable[Way]) -> Iterable[Way]:
    """Spares a difference that starts with a large counter from being unrolled."""
    if type(question) is not Meet or len(question.positive) > 1:
        return pairs
    counter, rest = _leading_counter(question.positive[0])
    excluded = union(*question.negative)
    if counter is None:
        return pairs
    if limits.UNROLLED_COUNTER < excluded.high < min(counter.maximum, UNBOUNDED) and counter.body.low:
        rounds = max(counter.minimum, excluded.high + 1)
        return (*pairs, (repeat(counter.body, rounds, rounds), rest))
    if not any(limits.UNROLLED_COUNTER < bound < UNBOUNDED for bound in (counter.minimum, counter.maximum)):
        return pairs
    guards = tuple(guard for other in question.negative if (guard := _guard(counter, rest, other)))
    return ((*guards, *pair) for pair in pairs)


def _leading_counter(t: Type) -> tuple[Repeat | None, Type]:
    first, *rest = t.parts if type(t) is Concat and t.parts else (t,)
    return first if type(first) is Repeat else None, concat(*rest)


def _guard(counter: Repeat, rest: Type, other: Type) -> Guard | None:
    """`x{m,n}, r` lies within `y{m,n}, s` unless `x` is not within `y`, or `r` is not within `s`."""
    wider, after = _leading_counter(other)
    if wider is None:
        return None
    fewest = max(wider.minimum - counter.minimum, 0)
    most = UNBOUNDED if wider.maximum == UNBOUNDED else wider.maximum - counter.maximum
    if fewest > most:
        return None
    return Guard(
        union(subtract(counter.body, wider.body), subtract(rest, concat(repeat(wider.body, fewest, most), after)))
    )


def _assemble(question: Question, parts: list[Witness]) -> Witness:
    if isinstance(question, Atom):
        return (Sample(question, tuple(parts)),)
    if isinstance(question, Guard):
        return ()
    samples = tuple(sample for part in parts for sample in part)
    return samples * question.minimum if isinstance(question, Repeat) else samples


def is_empty(t: Type, budget: int | None = None) -> bool:
    """True only if `t` is proved empty within the budget."""
    try:
        return witness(t, budget) is None
    except OverBudget:
        return False


def is_subtype(narrow: Type, wide: Type, budget: int | None = None) -> bool:
    """True only if proved within the budget."""
    return is_empty(subtract(narrow, wide), budget)


def are_disjoint(left: Type, right: Type, budget: int | None = None) -> bool:
    """True only if proved within the budget."""
    return is_empty(intersect(left, right), budget)


def are_equivalent(left: Type, right: Type) -> bool:
    return is_subtype(left, right) and is_subtype(right, left)
