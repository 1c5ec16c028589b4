"""Builds and recognises the terms that paths become."""

from __future__ import annotations

from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.calculus.patterns import AxisPattern, Capture
from xqcheck.calculus.terms import BuiltinCall, Concatenation, If, Operator, Select, Step, Term, Transform, Var
from xqcheck.core.terms import Focus, Variable
from xqcheck.types.cardinality import any_item

GENERAL_FORMS = {"eq": "=", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}
COMPARISONS = frozenset((*GENERAL_FORMS, *GENERAL_FORMS.values()))
ORDERINGS = COMPARISONS - {"=", "!=", "eq", "ne"}
DOWNWARD_AXES = ("child", "attribute", "descendant", "descendant-or-self")
_BOOLEAN_OPERATORS = COMPARISONS | {"is", "isnot", "<<", ">>", "test", "any", "instance-of", "castable"}


def axis_of(term: Term) -> AxisPattern | None:
    """The pattern of a term that is a step."""
    return term.pattern if type(term) is Step else None


def step_from(term: Term, variable: Variable | None) -> AxisPattern | None:
    """The pattern of a term that is a step from this variable."""
    if type(term) is Step and type(term.subject) is Var and term.subject.variable is variable:
        return term.pattern
    return None


def captured(term: Transform) -> Variable | None:
    return term.pattern.variable if isinstance(term.pattern, Capture) else None


def unfiltered(term: Term) -> Term:
    while type(term) is Select:
        term = term.source
    return term


def path_of(span: Span, source: Term, focus: Focus, body: Term) -> Term:
    """`source/body`, rewritten by three equivalences so that whole types move through steps at once.

    `e/step[p]` is `(e/step)[p]` if `p` ignores positions, `e//name` is `e/descendant::name`, and `e//(a, b)` is
    `e//(a | b)`.
    """
    between = step_from(source.body, captured(source)) if type(source) is Transform else None
    if between and between.implicit:
        body = _as_one_step(body, focus.item)
    step = step_from(unfiltered(body), focus.item)
    if step and type(body) is Select and _ignores_positions(body):
        inner = path_of(span.through(body.source.span), source, focus, body.source)
        return replace(body, span=span, source=inner, backwards=False)
    if step and between and between.implicit and step.axis in ("child", "attribute"):
        assert type(source) is Transform
        if step.axis == "child" and type(body) is Step:
            source, body = source.source, _with_pattern(body, replace(step, axis="descendant"))
        else:
            source = replace(source, body=_with_pattern(source.body, replace(between, leads_to=step)))
            body = _with_pattern(body, replace(step, searches=True))
    return Transform(span, source, Capture(focus.item), body, "path", focus.position, focus.size)


def _as_one_step(body: Term, focus: Variable) -> Term:
    """A path sorts its nodes and removes duplicates, so a list of steps on one axis is their union."""
    if type(body) is Select and _ignores_positions(body):
        source = _as_one_step(body.source, focus)
        return body if source is body.source else replace(body, source=source)
    parts = body.parts if type(body) is Concatenation else ()
    steps = [step for part in parts if (step := step_from(part, focus))]
    if len(steps) < len(parts) or len({step.axis for step in steps}) != 1:
        return body
    arms = tuple(arm for step in steps for arm in step.arms)
    pattern = replace(steps[0], test=any_item(*(arm.test for arm in arms)), arms=arms, listed=True)
    return replace(_with_pattern(parts[0], pattern), span=body.span)


def _with_pattern(step: Term, pattern: AxisPattern) -> Term:
    if type(step) is Select:
        return replace(step, source=_with_pattern(step.source, pattern))
    assert type(step) is Step
    return replace(step, pattern=pattern)


def _ignores_positions(term: Select) -> bool:
    return term.position is None and term.size is None and _never_a_number(term.predicate)


def _never_a_number(term: Term) -> bool:
    match term:
        case Operator(_, name, _, detail):
            boolean_call = isinstance(detail, BuiltinCall) and detail.signature.result == "xs:boolean"
            return boolean_call or name in _BOOLEAN_OPERATORS or name in ("union", "intersect", "except")
        case Step() | If(origin="and" | "or"):
            return True
        case Transform():
            return _never_a_number(term.body)
        case Select():
            return _never_a_number(term.source)
    return False
