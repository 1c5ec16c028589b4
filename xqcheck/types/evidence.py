"""How well it is known that a value of a type really occurs.

Evidence never changes which values a type has. It is carried as gradual systems carry `dynamic(t)`,
and decides only whether a possible failure deserves a warning.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from xqcheck.base.tuples import NamedTuple
from xqcheck.types.interning import memo

Grade = int
IMPOSSIBLE: Final = 0
UNKNOWN: Final = 1  # allowed only because nothing better is known
DECLARED: Final = 2  # allowed by a signature that the user wrote
EVIDENT: Final = 3  # shown by the schema's structure or the query's text


class Observation:
    """A reason that comes from the project's documents. It is of one step: two of them need not hold together."""


NEVER_SEEN: Final = Observation()  # why a sequence is hardly ever empty: it is possible, but no document shows it
UNSETTLED: Final = Observation()  # the documents do not say whether it can be empty here


class Odds(NamedTuple):
    """The evidence that a sequence has no item, at least one, and at least two, with the reasons.

    `pooled` odds count items of several kinds together, after their order was forgotten. They say nothing
    about how many there are of one kind.
    """

    none: Grade
    some: Grade
    many: Grade
    why_none: object = None
    why_many: object = None
    pooled: bool = False

    def given_at_least(self, low: int) -> Odds:
        return Odds(self.none, EVIDENT, *self[2:]) if low and self.some != EVIDENT else self

    def capped(self, grade: Grade) -> Odds:
        return Odds(min(self.none, grade), min(self.some, grade), min(self.many, grade), *self[3:])


def uniform(grade: Grade) -> Odds:
    return Odds(grade, grade, grade)


EVIDENT_ODDS: Final = uniform(EVIDENT)
UNKNOWN_ODDS: Final = uniform(UNKNOWN)
SOME_ODDS: Final = Odds(UNKNOWN, EVIDENT, UNKNOWN)  # items do occur, but nothing shows how many


def odds_of_choice(alternatives: Iterable[Odds]) -> Odds:
    none = some = many = IMPOSSIBLE
    why_none = why_many = None
    for odds in alternatives:
        if odds.none > none or (odds.none == none and why_none is NEVER_SEEN):
            none, why_none = odds.none, odds.why_none
        if odds.many > many:
            many, why_many = odds.many, odds.why_many
        some = max(some, odds.some)
    return Odds(none, some, many, why_none, why_many)


def odds_of_succession(parts: Iterable[Odds]) -> Odds:
    none: Grade = EVIDENT
    some = many = IMPOSSIBLE
    why_none = why_many = None
    for odds in parts:
        if isinstance(odds.why_none, Observation):  # the documents do not say what occurs together
            is_second = isinstance(why_none, Observation)
            odds = odds._replace(none=UNKNOWN if is_second else odds.none, some=UNKNOWN)
        none, why_none = min(none, odds.none), why_none or odds.why_none
        if odds.many > many:
            many, why_many = odds.many, odds.why_many
        many = max(many, min(some, odds.some))
        some = max(some, odds.some)
    return Odds(none, some, many, why_none if none else None, why_many)


@memo
def odds_of_repetition(rounds: Odds, body: Odds) -> Odds:
    """If the body can be empty, the evidence for an empty result is the body's: a filter hides an empty input."""
    if not rounds.none and not rounds.many:  # exactly one round, which only caps the evidence
        return body.capped(rounds.some)
    is_filled = not body.none or body.why_none is NEVER_SEEN
    emptied = rounds if is_filled and rounds.none >= body.none else body
    # Which kind of item a pooled round gives may be in doubt, but not that it gives one.
    filled = EVIDENT if rounds.pooled and not body.none else body.some
    by_rounds = min(rounds.many, filled)
    if isinstance(rounds.why_many, Observation) and rounds.many >= DECLARED and not is_filled:
        # The rounds that were seen together may not be those that were seen to give something, or to give nothing.
        by_rounds, emptied = min(by_rounds, DECLARED), emptied.capped(DECLARED)
    many, why_many = (body.many, body.why_many) if body.many >= by_rounds else (by_rounds, rounds.why_many)
    some = min(rounds.some, filled)
    return Odds(emptied.none, some, many, emptied.why_none, why_many, rounds.pooled or body.pooled)
