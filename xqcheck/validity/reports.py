"""Turns faults into problems: one for each constructor at fault, with a small bad output."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Set

from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.labels import Constructor, is_constructed
from xqcheck.calculus.terms import Term
from xqcheck.inference.problems import CERTAIN, Problem
from xqcheck.schema.to_types.witness_xml import smallest_xml
from xqcheck.types.atoms import Node
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade
from xqcheck.types.notation.naming import Prefixes
from xqcheck.types.sequences import Type, item
from xqcheck.types.sets import Space
from xqcheck.validity.children import is_never_right
from xqcheck.validity.precise.unfolder import Unfolder
from xqcheck.validity.trees import Obligation, obligations_below
from xqcheck.validity.violations import MissingAttribute, UnexpectedAttribute, UnexpectedChild, Violation, WrongValue
from xqcheck.validity.wording import about_a_copy, explain


class Blame(NamedTuple):
    obligation: Obligation
    violation: Violation

    def capped(self, grade: Grade) -> Blame:
        return Blame(self.obligation, replace(self.violation, grade=min(self.violation.grade, grade)))


Roots = Callable[[Type], Iterable[Obligation]]


def blames(roots: Iterable[Obligation], outside: Span, tested: Set[Space] = frozenset()) -> dict[Span, Blame]:
    """The best evidenced fault at each place. `outside` stands for what no constructor made.

    The query asks about the values of the `tested` types, and may be keeping the bad ones out.
    """
    found: dict[Span, Blame] = {}
    # A constructor has a type for each of its alternatives, and fails for certain only if they all do. The document
    # that stands for a result has the span of its root's constructor, so documents are kept apart from elements.
    may_be_valid: set[tuple[Span, str]] = set()
    for obligation, violations in [entry for root in roots for entry in obligations_below(root)]:
        home = _innermost((obligation.element for obligation in obligation.lineage()), outside)
        if is_constructed(obligation.element) and all(violation.grade < CERTAIN for violation in violations):
            may_be_valid.add((home, obligation.element.kind))
        for violation in _distinct(violations):
            place, blame = _place_of(violation, obligation, home), Blame(obligation, violation)
            if (
                isinstance(violation, WrongValue)
                and violation.grade < CERTAIN
                and violation.holder.text.within & tested
            ):
                blame = blame.capped(UNKNOWN)
            if place not in found or found[place].violation.grade < blame.violation.grade:
                found[place] = blame
    for place, blame in found.items():
        if may_be_valid & {(place, "element"), (place, blame.obligation.element.kind)}:
            found[place] = blame.capped(EVIDENT)
    return found


def _distinct(violations: Iterable[Violation]) -> list[Violation]:
    """An attribute with the wrong name is one mistake, though the right one is missing too."""
    violations = list(violations)
    misnamed = any(
        isinstance(violation, UnexpectedAttribute) and violation.grade >= EVIDENT for violation in violations
    )
    return [violation for violation in violations if not (misnamed and isinstance(violation, MissingAttribute))]


def _place_of(violation: Violation, obligation: Obligation, home: Span) -> Span:
    """A child that is made elsewhere may be right elsewhere, so its parent is at fault."""
    match violation:
        case UnexpectedChild(child=child):
            own = _innermost([child], home)
            inside = own.starts_in(home)
            is_root = obligation.element.kind == "document"
            return own if inside or is_root or is_never_right(child, obligation.declared.content) else home
        case UnexpectedAttribute(attribute=node) | WrongValue(holder=node):
            return _innermost([node], home)
    return home


def _innermost(nodes: Iterable[Node], otherwise: Span) -> Span:
    return next((node.label.span for node in nodes if isinstance(node.label, Constructor)), otherwise)


def closest_blames(
    ordinary: Type, unfolder: Unfolder, closer: Callable[[], Type], roots: Roots, outside: Span
) -> dict[Span, Blame]:
    """Both types have every value of the result, so either one can prove it valid. The second costs more."""
    found, threshold = blames(roots(ordinary), outside), UNKNOWN if unfolder.typer.inputs.strict else EVIDENT
    try:
        found = found and blames(roots(closer()), outside, unfolder.tested)
    except OverBudget:
        # An ordinary type merges calls, so where it puts an element is no evidence.
        found = {
            place: blame if blame.violation.grade == CERTAIN else blame.capped(UNKNOWN)
            for place, blame in found.items()
        }
    return {place: blame for place, blame in found.items() if blame.violation.grade >= threshold}


def problem_for(term: Term, place: Span, blame: Blame, code: str | None, prefixes: Prefixes) -> Problem:
    obligation, violation = blame
    remark = explain(violation, obligation.declared, prefixes)
    if obligation.element.kind == "element" and not is_constructed(obligation.element):
        remark = about_a_copy(remark, obligation.element, violation.grade, prefixes)
    remark = replace(remark, output=smallest_xml(item(obligation.root_with(violation.bad))))
    return Problem(term, place, _opening(place), "invalid-output", code, violation.grade, remark)


def _opening(constructor: Span) -> Span:
    """A direct element can be pages long, so its name stands for it."""
    name = re.match(r"<[^\s/>]+|element\s+[^\s{]+", constructor.text)
    return constructor._replace(end=constructor.start + name.end()) if name else constructor
