"""Decides emptiness, and with it subtyping, as a least fixed point on a work list.

A question is a type or an atom. Its *ways* are a disjunction of conjunctions: it is inhabited if all the questions
of one way are. A way waits on its first undecided question, and the first way to finish gives the witness. Values
are finite, so whatever is undecided when the list is exhausted is empty.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.types.derivatives import OverBudget, nullable, products
from xqcheck.types.interning import memo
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


def witness(t: Type, budget: int | None = None) -> Witness | None:
    """A small value of `t`, or None if it is empty. Raises `OverBudget`."""
    decided, found = _search(t, limits.SUBTYPING_STEPS if budget is None else budget)
    if not decided:
        raise OverBudget
    return found


@memo
def _search(t: Type, budget: int) -> tuple[bool, Witness | None]:
    """Searches share no answers, or what fits the budget would depend on which came before."""
    try:
        return True, _first_witness(t, budget)
    except OverBudget:
        return False, None


def _first_witness(t: Type, budget: int) -> Witness | None:
    answers: dict[Question, Witness] = {}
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
            if owner in answers:
                continue
            blocker = next((need for need in way if need not in answers), None)
            if blocker is None:
                answers[owner] = _assemble(owner, [answers[need] for need in way])
                ready += reversed(waiting.pop(owner))
            else:
                if blocker not in waiting:
                    unasked.append(blocker)
                waiting.setdefault(blocker, []).append((owner, way))
        if t in answers:
            return answers[t]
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
    """Avoids unrolling a difference that starts with a large counter."""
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
