"""Checks the results that an engine writes as JSON: a query's, or that of a function that serves requests."""

from __future__ import annotations

from xqcheck.calculus.terms import Constant, Operator, Term, walk
from xqcheck.inference.problems import Log, Problem
from xqcheck.inference.typer import Typer
from xqcheck.operators.builtins.serialization import attribute_in_json, attribute_remark
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.sequences import Type


def check_json(typer: Typer, body: Term, result: Type) -> Log:
    log = Log()
    for key in attribute_in_json(result):
        place = _value_under(typer, key, body) or body
        problem = Problem(Term(place.span), key, place.span, None, "SENR0001", EVIDENT, attribute_remark(key))
        log.add(problem)
    return log


def _value_under(typer: Typer, key: str | None, body: Term) -> Term | None:
    """The one entry of a map constructor that can be meant, in the body or else in the whole module."""
    translated = typer.program[typer.root]
    for bodies in [body], [translated.function(each).code for each in typer.root.functions.values()]:
        maps = (
            term.operands for each in bodies for term in walk(each) if type(term) is Operator and term.name == "map"
        )
        entries = (entry for operands in maps for entry in zip(operands[::2], operands[1::2], strict=True))
        values = [value for name, value in entries if type(name) is Constant and name.text == key]
        if len(values) == 1:
            return values[0]
    return None
