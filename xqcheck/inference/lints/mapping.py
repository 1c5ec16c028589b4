"""`function-mapping`: MarkLogic calls a function once for each item of an argument, so for none not at all."""

from __future__ import annotations

from xqcheck.calculus.terms import Global, Term
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.problems import Problem, Remark
from xqcheck.types.cardinality import odds_of
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.sequences import Type


def check_mapped_argument(typer: Judgment, call: Term, given: Term, name: str, argument: Type) -> None:
    """For a parameter that takes exactly one item. To map a function over several is an idiom."""
    if argument.high > 1 or odds_of(argument).none < EVIDENT:
        return
    if type(given) is Global:
        return  # a setting, or a probe for a feature, which its uses may well have tested in another way
    span = given.span
    message = f"when this is empty, {name} is not called at all, and the result is empty"
    if not argument.high:
        message = f"this is empty, so {name} is not called at all, and the result is empty"
    remark = Remark(message, "test for it first, give a default, or let the parameter take ?")
    # A condition on unknown values may keep one call or one item of a loop away.
    every_visit = typer.is_specialised or typer.body.copies > 1
    typer.log.add(Problem(call, ("mapped", span), span, "function-mapping", None, EVIDENT, remark, every_visit))
