"""Recognises the expressions that select some of the attributes and children of one node."""

from __future__ import annotations

from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.paths import axis_of, captured
from xqcheck.calculus.terms import Concatenation, Operator, Step, Term, Transform, Var, walk
from xqcheck.inference.axes.downward import CHILD_KINDS
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.types.cardinality import any_item, atoms_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Type, intersect, one_of, subtract


class Selection(NamedTuple):
    """The attributes and children of `origin` that pass `test`, in document order."""

    origin: Term
    test: Type

    def among(self, *kinds: str) -> Type:
        return one_of((atom for atom in atoms_of(self.test) if atom.sort in kinds), UNKNOWN)


@memo
def selection_of(term: Term) -> Selection | None:
    """`$b/(* except price)` and `$b/title | $b/author` are each one step with another test."""
    match term:
        case Step(_, subject, step) if step.axis in ("child", "attribute"):
            kinds = ("attribute",) if step.axis == "attribute" else CHILD_KINDS
            return Selection(subject, Selection(subject, step.test).among(*kinds))
        case Transform(_, source, _, body, "path"):
            inner = _combined("union", body.parts) if type(body) is Concatenation else selection_of(body)
            if inner and type(inner.origin) is Var and inner.origin.variable is captured(term):
                return inner._replace(origin=source)
        case Operator(_, "union" | "intersect" | "except" as name, operands):
            return _combined(name, operands)
    return None


def _combined(operator: str, operands: tuple[Term, ...]) -> Selection | None:
    selections = [selection for selection in map(selection_of, operands) if selection]
    origins = {key_of(selection.origin) for selection in selections}
    if len(selections) < len(operands) or len(origins) != 1 or key_of(selections[0].origin) is None:
        return None
    test = selections[0].test
    for other in selections[1:]:
        if operator == "union":
            test = any_item(test, other.test)
        else:
            test = intersect(test, other.test) if operator == "intersect" else subtract(test, other.test)
    return selections[0]._replace(test=test)


@memo
def named_child_tests(term: Term) -> tuple[Type, ...]:
    """The test of each child step in a term that names what it wants."""
    steps = (step for step in map(axis_of, walk(term)) if step and step.axis == "child")
    return tuple(step.test for step in steps if all(atom.name for atom in atoms_of(step.test)))
