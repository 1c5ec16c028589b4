"""Evidence from a choice whose condition says nothing, such as a test on an unknown value.

Either branch of an `if` is evidence where it is written. Further away it is only a guess: the caller of a
function, the next item of a loop and a second `if` may all know which way the first one went. Counts that a
schema explains are no guesses, and keep their evidence.
"""

from __future__ import annotations

from xqcheck.types.cardinality import either, rebuild
from xqcheck.types.evidence import DECLARED, EVIDENT_ODDS, UNKNOWN, UNKNOWN_ODDS, Grade, Odds
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Item, Repeat, Type, Union, optional, repeat, union


@memo
def _capped(odds: Odds, minimum: int, grade: Grade) -> Odds:
    if minimum == 0 and odds.why_none is None:
        odds = odds._replace(none=min(odds.none, grade), some=min(odds.some, grade))
    return odds if odds.why_many or minimum > 1 else odds._replace(many=min(odds.many, grade))


def at_a_distance(t: Type) -> Type:
    """Lowers the evidence for the alternatives of a guess to that of a signature, which is worth a hint."""
    if type(t) is Repeat:
        body, odds = at_a_distance(t.body), _capped(t.odds, t.minimum, DECLARED)
        return t if body is t.body and odds == t.odds else repeat(body, t.minimum, t.maximum, odds)
    return t if type(t) is Item else _parts_at_a_distance(t)


@memo
def _parts_at_a_distance(t: Type) -> Type:
    if type(t) is Union and t.members:
        joined = either(list(map(at_a_distance, t.members)), DECLARED)
        return at_a_distance(joined) if type(joined) is Repeat else joined
    return rebuild(t, at_a_distance)


@memo
def as_a_formality(t: Type) -> Type:
    """XQuery demands an `else`. After the cases that the author expects, an empty one hardly says that it is taken."""
    if type(t) is Union and t.members and t.members[0] is EMPTY:
        t = optional(union(*t.members[1:]), EVIDENT_ODDS)
    if type(t) is Repeat and t.minimum == 0 and t.odds.why_none is None:
        return repeat(t.body, 0, t.maximum, t.odds._replace(none=min(t.odds.none, DECLARED)))
    return t


@memo
def as_a_filter(t: Type) -> Type:
    """Whether anything is there is unknown, as with a test on values. What is there stays evident."""
    if type(t) is Union and t.members and t.members[0] is EMPTY:
        return optional(union(*t.members[1:]), UNKNOWN_ODDS)
    if type(t) is Repeat and t.minimum == 0 and t.odds.why_none is None:
        return repeat(t.body, 0, t.maximum, _capped(t.odds, 0, UNKNOWN))
    return t if type(t) is Repeat else rebuild(t, as_a_filter)
