"""The errors that an engine raises when it applies a snapshot: clashing updates, and updates outside a copy."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.calculus.terms import Global, InitialFocus, Operator, Try, Var
from xqcheck.inference.problems import CERTAIN, Problem, Remark
from xqcheck.types.evidence import EVIDENT
from xqcheck.updates.effects import Effect, is_stable
from xqcheck.updates.path_conditions import Expression
from xqcheck.updates.pending import CLASHES
from xqcheck.updates.provenance import provenance_of

_FOREIGN: Final = ("no-focus", "fn:doc", "fn:collection", "construct")


def conflicts_among(effects: Sequence[Effect]) -> Iterator[Problem]:
    pending = [effect for effect in effects if not effect.immediate and not _is_tried(effect)]
    earlier: dict[object, list[Effect]] = {}
    for effect in pending:
        if _is_outside_copy(effect):
            message = "this node is not part of the copy, and only the copy may be modified here"
            yield _problem(effect, "XUDY0014", CERTAIN, Remark(message, "start the path at the copy"))
        elif effect.action in CLASHES:
            same = earlier.setdefault((effect.action, effect.provenance.identity), [])
            yield from _clash(effect, same)
            same.append(effect)


def _clash(effect: Effect, earlier: list[Effect]) -> Iterator[Problem]:
    code, what = CLASHES[effect.action]
    if first := next((other for other in earlier if _always_with(other, effect) or _always_with(effect, other)), None):
        notes = (Note("the other update is here", first.term.span),) if first.term is not effect.term else ()
        grade = CERTAIN if first.path_condition.guards == effect.path_condition.guards else EVIDENT
        yield _problem(effect, code, grade, Remark(f"this node {what} twice in one snapshot", "keep one update", notes))
    elif loop := effect.repeating_loop:
        message = f"this node {what} in every round of a loop, but a snapshot allows that only once"
        notes = (Note("this can have several items", loop.value.term.span),)
        yield _problem(effect, code, EVIDENT, Remark(message, "move the update out of the loop", notes))


def _always_with(effect: Effect, other: Effect) -> bool:
    """Whether it hits the very node that `other` does, whenever `other` is evaluated."""
    own, theirs = (set(each.path_condition.loops) & each.provenance.loops for each in (effect, other))
    unconditional = not effect.path_condition.guards and not effect.other_loops
    within = set(effect.path_condition.guards) <= set(other.path_condition.guards) and set(
        effect.path_condition.loops
    ) <= set(other.path_condition.loops)
    same_rounds = (within and own == theirs) or (unconditional and not effect.provenance.reliance.loops)
    return same_rounds and is_stable(effect.provenance)


def _is_outside_copy(effect: Effect) -> bool:
    modify, (origin, path_condition) = effect.snapshot.modify, effect.provenance.origin
    if modify is None:
        return False
    if type(origin) is Operator and origin.name == "root":
        return type(provenance_of(Expression(origin.operands[0], path_condition)).origin.term) is InitialFocus
    if type(origin) is Var:  # a parameter of the function that makes the copy, unless it was captured from elsewhere
        return origin.variable not in path_condition.bindings and not path_condition.calls
    return type(origin) in (Global, InitialFocus) or (type(origin) is Operator and origin.name in _FOREIGN)


def _is_tried(effect: Effect) -> bool:
    """The errors of a `modify` clause can be caught. Those of the query's own snapshot come after any `catch`."""
    return any(type(guard.decision.term) is Try for guard in effect.snapshot.start.guards)


def _problem(effect: Effect, code: str, grade: int, remark: Remark) -> Problem:
    return Problem(effect.term, code, effect.term.operands[0].span, None, code, grade, remark)
