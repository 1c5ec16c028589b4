"""Types the terms whose parts follow each other: concatenations, operators and `try`."""

from __future__ import annotations

from typing import Final

from xqcheck import limits
from xqcheck.calculus.signatures import signature_type
from xqcheck.calculus.terms import Concatenation, Operator, Term, Try
from xqcheck.inference.branch_evidence import as_a_filter
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Judgment, NestedLog, Typed
from xqcheck.inference.narrowing import conditions
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.narrowing.refinements import joint_length
from xqcheck.inference.precision import give_up
from xqcheck.inference.problems import Log
from xqcheck.types.cardinality import odds_of, with_length
from xqcheck.types.sequences import NEVER, Type, concat, union

_TESTS: Final = ("test", "fn:not", "fn:exists", "fn:empty")
_ERROR_DETAILS: Final = {
    "code": "xs:QName",
    "description": "xs:string?",
    "module": "xs:string?",
    "line-number": "xs:integer?",
    "column-number": "xs:integer?",
    "element": "element()",
}


def type_concatenation(typer: Judgment, term: Concatenation, env: Environment) -> Typed:
    parts, guessed = _in_succession(typer, term.parts, env)
    joined = concat(*parts)
    if joined.low == 0 and len(parts) > 1 and odds_of(joined).why_none:
        if len(parts) <= limits.RELATED_PATHS:
            joined = with_length(joined, *joint_length(typer, term.parts, env))
        else:
            joined = give_up(joined, keeps_order=True)
    return joined if joined.size < limits.ORDERED_CONCATENATION else give_up(joined), guessed


def type_operator(typer: Judgment, term: Operator, env: Environment) -> Typed:
    if term.name == "construct":
        operands, guessed = _in_succession(typer, term.operands, env)
    elif env.facts and term.name in _TESTS and key_of(term.operands[0]) in env.facts:
        tested, guessed = _type_again(typer, term.operands[0], env)
        operands = [tested]
    else:
        operands, guessed = [], False
        for operand in term.operands:
            t, guess = typer.infer(operand, env)
            operands.append(t)
            guessed |= guess
    if NEVER in operands:
        return NEVER, guessed
    typer.log.visit(term)
    return typer.operate(term, operands, guessed), guessed


def type_try(typer: Judgment, term: Try, env: Environment) -> Typed:
    """Whether the body fails is always a guess."""
    with NestedLog(typer, handlers=term.handlers):
        results = [typer.infer(term.body, env)[0]]
    for handler in term.handlers:
        details = {v: signature_type(_ERROR_DETAILS.get(name, "item()*")) for name, v in handler.variables.items()}
        results.append(typer.infer(handler.body, env.bind(details))[0])
    return union(*results), True


def _in_succession(typer: Judgment, parts: tuple[Term, ...], env: Environment) -> tuple[list[Type], bool]:
    """Later parts know that the guards before them were passed. Two guesses may exclude each other."""
    types, guessed, guessed_absent = [], False, False
    for part in parts:
        t, guess = typer.infer(part, env)
        if guess:
            t = as_a_filter(t) if guessed_absent and t.low == 0 else t
            guessed, guessed_absent = True, guessed_absent or t.low == 0
        types.append(t)
        if part in typer.body.conditions:
            env = env.knowing(conditions.surviving(typer, part)) or env
    return types, guessed


def _type_again(typer: Judgment, term: Term, env: Environment) -> Typed:
    """Testing a path a second time is redundant, but it does not make the path dead."""
    log, typer.log = typer.log, Log()
    try:
        return typer.infer(term, env)
    finally:
        typer.log = log
