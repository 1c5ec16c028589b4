"""Finds evidence that a sequence of children breaks a content model.

It is a game on the model's derivatives. We take each choice that is evident, and an opponent takes those that
come from ignorance. A state is the union of all derivatives that the opponent can have reached, so a play that
ends in a state without the empty sequence is invalid whatever the unknown parts turn out to be.
"""

from __future__ import annotations

from xqcheck import limits
from xqcheck.operators.nodes.content import may_be_shuffled
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import factor, map_items, odds_of
from xqcheck.types.derivatives import OverBudget, nullable, products
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    NEVER,
    UNBOUNDED,
    Atom,
    Concat,
    Item,
    Repeat,
    Type,
    Union,
    item,
    may_overlap,
    one_of,
    repeat,
    union,
)
from xqcheck.types.standard import any_node

Play = tuple[Type, ...]  # consecutive stretches of the content: items that we chose, and the opponent's parts
Plays = dict[Type, Play]  # by the state that they lead to


@memo
def name_only(node: Atom) -> Node:
    assert isinstance(node, Node)
    return any_node(node.kind).changed(uri=node.uri, local=node.local)


@memo
def names_only(content: Type) -> Type:
    return map_items(plain(content), lambda leaf: one_of(map(name_only, leaf.atoms), UNKNOWN))


@memo
def state_after(stretch: Type, state: Type) -> Type:
    """What may follow some sequence of `stretch`. Raises `OverBudget`."""
    match stretch:
        case Item(atoms):
            return union(NEVER, *(_after_one(name_only(atom), state) for atom in atoms))
        case Union(members):
            return union(NEVER, *(state_after(member, state) for member in members))
        case Concat(parts):
            for part in parts:
                state = state_after(part, state)
            return state
        case Repeat():
            return _after_rounds(stretch, state)
    return state_after(factor(stretch), state)


@memo
def _after_one(name: Node, state: Type) -> Type:
    return union(NEVER, *(tail for head, tail in products(state) if may_overlap(head, name) and head.meet(name)))


def _after_rounds(stretch: Repeat, state: Type) -> Type:
    reached = NEVER
    for rounds in range(limits.CONTENT_STATES):
        if rounds >= stretch.minimum:
            if union(reached, state) is reached:
                return reached
            reached = union(reached, state)
        if rounds == stretch.maximum:
            return reached
        state = state_after(stretch.body, state)
        if type(state) is Union and len(state.members) > limits.CONTENT_STATES:
            break
    raise OverBudget


def evidently_invalid(content: Type, model: Type) -> Play | None:
    """The shortest play that is invalid whatever the opponent chooses. Raises `OverBudget`."""
    lost = (play for state, play in _plays(content, model).items() if not nullable(state))
    return min(lost, key=_length, default=None)


def _length(play: Play) -> int:
    return sum(stretch.low for stretch in play)


@memo
def _plays(content: Type, state: Type) -> Plays:
    match content:
        case Item(atoms, grade) if grade == EVIDENT:
            return {state_after(item(atom), state): (item(atom),) for atom in atoms}
        case Union(members) if evident := [member for member in members if not _is_doubted(member)]:
            return _shortest(*(_plays(member, state) for member in evident))
        case Concat(parts):
            plays: Plays = {state: ()}
            for part in parts:
                plays = _continued(plays, part)
            return plays
        case Repeat():
            return _shortest(_plays_of_rounds(content, state), _conceded({state: ()}, content))
    return _conceded({state: ()}, content)


def _plays_of_rounds(content: Repeat, state: Type) -> Plays:
    body, odds = content.body, content.odds
    start: Plays = {state: ()}
    skipped = start if content.minimum == 0 and odds_of(content).none == EVIDENT else {}
    if content.minimum == 0 and odds.some < EVIDENT:
        return skipped
    if odds.many == EVIDENT and not may_be_shuffled(content) and not (body.low == 0 and odds_of(body).none < EVIDENT):
        return _shortest(skipped, _any_rounds(start, content))
    others = repeat(body, 0, content.maximum - (content.maximum < UNBOUNDED))
    one_round = _conceded(_continued(_conceded(start, others), body), others)
    several = repeat(body, max(content.minimum, 2), content.maximum)
    return _shortest(skipped, one_round, _conceded(start, several) if odds.many == EVIDENT else {})


def _any_rounds(plays: Plays, content: Repeat) -> Plays:
    found: Plays = {}
    for rounds in range(1, min(content.maximum, limits.CONTENT_STATES) + 1):
        plays = _continued(plays, content.body)
        if rounds >= content.minimum:
            plays = {state: play for state, play in plays.items() if state not in found}
            found |= plays
        if not plays:
            break
    return found


def _is_doubted(member: Type) -> bool:
    return type(member) is Repeat and member.minimum > 0 and member.odds.some < EVIDENT


def _continued(plays: Plays, part: Type) -> Plays:
    return _shortest(
        *({end: play + more for end, more in _plays(part, state).items()} for state, play in plays.items())
    )


def _conceded(plays: Plays, part: Type) -> Plays:
    return _shortest(*({state_after(part, state): (*play, part)} for state, play in plays.items()))


def _shortest(*alternatives: Plays) -> Plays:
    best: Plays = {}
    for plays in alternatives:
        for state, play in plays.items():
            if state not in best or _length(play) < _length(best[state]):
                best[state] = play
    if len(best) > 2 * limits.CONTENT_STATES:
        raise OverBudget
    return best
