"""`constant-condition`, for two bounds on one number of which the first settles the second."""

from __future__ import annotations

from collections.abc import Hashable

from xqcheck.base.findings import Note
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.paths import GENERAL_FORMS, ORDERINGS
from xqcheck.calculus.terms import Constant, If, Operator, Term
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.conditions import RULE
from xqcheck.inference.lints.surroundings import is_random, note, untested, written
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.problems import Remark
from xqcheck.types.sequences import EMPTY


class Bound(NamedTuple):
    """`limit` is the number, negated for an upper bound, and whether the bound is strict. Greater is tighter."""

    subject: Hashable
    is_upper: bool
    limit: tuple[float, bool]


def check_conditional(typer: Judgment, term: If) -> None:
    first = untested(term.subject)
    if type(first) is not Operator or first.name not in ORDERINGS:
        return
    later = term.then if term.origin == "and" else term.otherwise
    if term.origin == "if" and type(later) is If and later.origin == "if":
        later = later.subject
    elif term.origin not in ("and", "or"):
        return
    second = untested(later)
    one, other = _bound_of(typer, first), _bound_of(typer, second)
    if not one or not other or one.subject != other.subject or is_random(first):
        return
    if term.origin == "if":
        # The very same test is reported as repeated.
        if one.is_upper == other.is_upper and other.limit >= one.limit and key_of(first) != key_of(second):
            message = "this is never true here: the branch before has taken every case in which it is"
            remark = Remark(message, "put the narrower test first", (Note("this test is wider", first.span),))
            note(typer, term, second.span, RULE, remark)
    elif one.is_upper != other.is_upper:
        gap = one.limit[0] + other.limit[0]  # the lower limit less the upper one
        is_single = first.name.isalpha() or all(typer.body.types.get(each, EMPTY).high == 1 for each in first.operands)
        if term.origin == "or" and gap < 0:
            note(typer, term, term.span, RULE, Remark("this is true for every number", "did you mean `and`?"))
        elif term.origin == "and" and gap > 0 and is_single:
            message = f"this is never true: no number fits both {written(first)} and {written(second)}"
            note(typer, term, term.span, RULE, Remark(message, "did you mean `or`?"))


def _bound_of(typer: Judgment, test: Term) -> Bound | None:
    if type(test) is not Operator or test.name not in ORDERINGS:
        return None
    symbol = GENERAL_FORMS.get(test.name, test.name)
    for (subject, limit), upward in (test.operands, ">"), (test.operands[::-1], "<"):
        if type(limit) is Constant and limit.builtin in ("integer", "decimal") and type(subject) is not Constant:
            is_upper, key = symbol[0] != upward, key_of(subject)
            if key is not None:
                return Bound(key, is_upper, (float(limit.text) * (-1 if is_upper else 1), len(symbol) == 1))
    return None
