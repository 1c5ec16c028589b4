"""`always-empty`: a value is used where a test has just shown that there is none."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.calculus.paths import GENERAL_FORMS
from xqcheck.calculus.terms import (
    Apply,
    BuiltinCall,
    Constant,
    If,
    Operator,
    Select,
    Step,
    Term,
    Transform,
    walk,
)
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import ancestors, definition_of, note, operands_of, written
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.operands.boolean_value import is_boolean, is_nodes
from xqcheck.inference.problems import Remark
from xqcheck.types.sequences import EMPTY

# These only test the value again, or carry it along without reading it.
_IDLE: Final = ("test", "fn:not", "fn:boolean", "fn:exists", "fn:empty", "fn:count", "instance-of", "tuple", "fn:trace")
# These hand the value on as it is, and an empty one may well be meant.
_PASSING: Final = ("map", "map:entry", "map:put", "square-array", "unknown", "declared", "fn:error")
_MEANS_NONE: Final = {("=", "0"): True, ("<", "1"): True, (">", "0"): False, ("!=", "0"): False, (">=", "1"): False}


def check_use(typer: Judgment, use: Term) -> None:
    """For a term that has turned out to be empty."""
    tested_keys = typer.body.tested_for_nothing
    if not tested_keys or (key := key_of(use)) is None or key not in tested_keys:
        return
    inner, user = use, None
    for outer in ancestors(typer, use):
        user = user or outer
        if type(outer) is If and inner is not outer.subject:
            for tested in _shown_empty(typer, outer.subject, inner is outer.then):
                # Where there are JSON nodes, `*` selects more than `element()`, though their types are the same.
                if key_of(tested) == key and _has_a_wildcard(tested) == _has_a_wildcard(use):
                    if _is_slip(typer, use, user, outer, outer.otherwise if inner is outer.then else outer.then):
                        message = f"{written(use, 'this')} is always empty here"
                        help = "is the test the wrong way round, or was another value meant?"
                        remark = Remark(message, help, (Note("this test has shown that", outer.subject.span),))
                        note(typer, Term(use.span), use.span, "always-empty", remark)
                    return
        inner = outer


def _has_a_wildcard(path: Term) -> bool:
    return any(arm.span.text.endswith("*") for part in walk(path) if type(part) is Step for arm in part.pattern.arms)


def _shown_empty(typer: Judgment, condition: Term, outcome: bool) -> Iterator[Term]:
    for test in operands_of(condition, "and" if outcome else "or"):
        match definition_of(typer, test) if is_boolean(typer.body.types.get(test, EMPTY)) else test:
            case Operator(_, "fn:not" | "fn:boolean" as name, (operand,)):
                yield from _shown_empty(typer, operand, outcome == (name == "fn:boolean"))
            case Operator(_, "fn:empty" | "fn:exists" as name, (operand,)):
                if outcome == (name == "fn:empty"):
                    yield operand
            case Operator(_, name, (Operator(_, "fn:count", (operand,)), Constant(_, _, bound))):
                if outcome == _MEANS_NONE.get((GENERAL_FORMS.get(name, name), bound)):
                    yield operand
            case _ if not outcome and (t := typer.body.types.get(test, EMPTY)).high and is_nodes(t):
                yield test


def _is_slip(typer: Judgment, use: Term, user: Term, conditional: If, other_branch: Term) -> bool:
    """Reading the empty value is a mistake. Passing it on is one only if the other branch does not use it."""
    match user:
        case Operator(_, name) if name in _IDLE:
            return False
        case Operator(_, name, _, detail) if name not in _PASSING:
            if type(detail) is not BuiltinCall or not name.startswith("Q{"):
                return True
        case Transform(source=source) | Select(source=source) | Step(subject=source) if source is use:
            return True
        case Select():
            return False
    is_handed_on = type(user) is Apply or user is conditional
    if not is_handed_on or conditional.origin != "if":
        return False
    key = key_of(use)
    return not any(type(part) is type(use) and key_of(part) == key for part in walk(other_branch))
