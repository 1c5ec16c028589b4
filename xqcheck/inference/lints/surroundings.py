"""What lints share: the terms around a term, where a variable's value comes from, and noting a finding.

A lint may look at all of its own declaration, and at other declarations only through their types. The editor relies
on that when it keeps the typing of a body.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from xqcheck.base.comments import without_comments
from xqcheck.base.source import Span
from xqcheck.calculus.terms import (
    Concatenation,
    If,
    Lambda,
    Operator,
    Parameter,
    Term,
    Var,
    function_named_by,
    parents_in,
    walk,
)
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.problems import Problem, Remark
from xqcheck.types.evidence import EVIDENT

_LONGEST_QUOTATION: Final = 50


def note(typer: Judgment, term: Term, span: Span, rule: str, remark: Remark, code: str | None = None) -> None:
    """It is reported only if it is noted at each visit of `term`."""
    typer.log.add(Problem(term, (rule, span), span, rule, code, EVIDENT, remark, every_visit=True))


def written(term: Term, otherwise: str = "...") -> str:
    """The text of a term on one line, if it is short enough for a message."""
    text = " ".join(without_comments(term.span.text).split())
    text = f"({text})" if type(term) is Concatenation and term.parts else text
    return text if len(text) <= _LONGEST_QUOTATION else otherwise


def definition_of(typer: Judgment, term: Term) -> Term:
    """The expression behind any number of `let` variables."""
    while True:
        if type(term) is Var and term.variable in typer.body.definitions:
            term = typer.body.definitions[term.variable]
        elif type(term) is Operator and term.name == "declared":
            term = term.operands[0]
        else:
            return term


def untested(term: Term) -> Term:
    """The expression whose effective boolean value is taken."""
    return term.operands[0] if type(term) is Operator and term.name == "test" else term


def operands_of(term: Term, connective: str) -> list[Term]:
    """Those of a chain of `and` or of `or`. Any other term is its own only operand."""
    operands, pending = [], [term]
    while pending:
        current = untested(pending.pop())
        if type(current) is If and current.origin == connective:
            pending += current.then if connective == "and" else current.otherwise, current.subject
        else:
            operands.append(current)
    return operands


def is_random(term: Term) -> bool:
    """Whether it calls a function that, by its name, gives a new answer each time."""
    names = (
        part.detail if type(part) is Operator and part.name == "unknown" else function_named_by(part)
        for part in walk(term)
    )
    return any("random" in str(name) for name in names if name)


def ancestors(typer: Judgment, term: Term) -> Iterator[Term]:
    """The innermost first. This walks the whole declaration, so ask only when a finding is at hand."""
    root = _declaration_around(typer, term.span)
    parents = parents_in(root) if root else {}
    while term in parents:
        term = parents[term]
        yield term


def parameter_named(typer: Judgment, term: Term) -> Parameter | None:
    if type(term) is not Var:
        return None
    functions = (each for each in ancestors(typer, term) if isinstance(each, Lambda))
    return next((each for code in functions for each in code.parameters if each.variable is term.variable), None)


def _declaration_around(typer: Judgment, place: Span) -> Term | None:
    module, translated, start = typer.module, typer.program[typer.module], place.start
    for function in module.functions.values():
        span = function.span
        if span.start <= start < span.end and span.source is place.source and not function.generated:
            return translated.function(function).code
    for variable in module.variables.values():
        span = variable.span
        if span.start <= start < span.end and span.source is place.source:
            return translated.definition(variable).value
    return translated.body
