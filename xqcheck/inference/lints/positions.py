"""`dead-path`, for a position that no sequence has."""

from __future__ import annotations

from xqcheck.calculus.paths import GENERAL_FORMS
from xqcheck.calculus.terms import Constant, Operator, Select, Term, Var
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import definition_of, note, written
from xqcheck.inference.problems import Remark


def check_predicate(typer: Judgment, term: Select) -> None:
    position = definition_of(typer, term.predicate)
    is_negated = type(position) is Operator and position.name == "negate"
    if type(position) is not Constant and not (term.position or term.size or is_negated):
        return
    match position:
        case Operator(_, name, (Var(_, variable), bound)) if variable is term.position:
            symbol = GENERAL_FORMS.get(name, name)
            if symbol == "<" and type(bound) is Constant and bound.text == "1":
                position = Constant(bound.span, "integer", "0")
            elif symbol == "=":
                position = definition_of(typer, bound)
    if remark := _missing(term, position):
        note(typer, term, term.predicate.span, "dead-path", remark, "XPST0005")


def _missing(term: Select, position: Term) -> Remark | None:
    match position:
        case Constant(_, "integer", "0") | Operator(_, "negate", (Constant(_, "integer", "0"),)):
            return Remark("there is no item at position 0", "positions start at 1")
        case Operator(_, "negate", (Constant(_, "integer", text),)):
            from_end = "last()" if text == "1" else f"last() - {int(text) - 1}"
            return Remark(f"there is no item at position -{text}", f"to count from the end, write {from_end}")
        case Operator(_, "+", (Var(_, variable), Constant(_, "integer", text))) if (
            variable is term.size and text != "0"
        ):
            return Remark(f"there is no item at position {written(position)}", "last() is the last position")
    return None
