"""The paper's `match` that each of `Let`, `Step`, `If` and `Typeswitch` abbreviates."""

from __future__ import annotations

from xqcheck.calculus.patterns import ANY_PATTERN, Capture, Test, TypePattern
from xqcheck.calculus.terms import Branch, If, Let, Match, Step, Typeswitch
from xqcheck.types.interning import memo
from xqcheck.types.standard import TRUE

Abbreviation = Let | Step | If | Typeswitch


@memo
def as_match(term: Abbreviation) -> Match:
    """Only the outermost term is expanded."""
    branches: tuple[Branch, ...]
    match term:
        case Let(span, _, variable, body):
            branches = (Branch(span, Capture(variable), body),)
        case Step(span, _, pattern, body):
            branches = (Branch(span, pattern, body),)
        case If(_, condition, then, otherwise):
            true = TypePattern(Test(condition.span, TRUE, TRUE, TRUE))
            branches = Branch(condition.span, true, then), Branch(otherwise.span, ANY_PATTERN, otherwise)
        case Typeswitch():
            branches = term.branches
    return Match(term.span, term.subject, branches)
