"""A closer look at the operands of an operator that is being typed: for `validate`, and for constructors."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from xqcheck.calculus.labels import is_constructed
from xqcheck.calculus.terms import Term, Var, walk
from xqcheck.core.terms import Variable
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.operators.nodes.content import elements_in
from xqcheck.types.atoms import Node
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.sequences import NEVER, Type, union
from xqcheck.types.standard import ANYTHING
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.children import children_in
from xqcheck.validity.precise.unfolder import is_unfolding, unfolder_for
from xqcheck.validity.reports import closest_blames, problem_for
from xqcheck.validity.trees import Obligation, obligation_of


def check_operand(site: OperatorCall, nodes: Type, declaration_of: Callable[[Node], Type]) -> None:
    typer = site.typer
    if is_unfolding(typer) or typer.body.is_supposing:
        return

    def roots(t: Type) -> Iterator[Obligation]:
        for element, grade in children_in(elements_in(t)).items():
            if candidates := nodes_of(declaration_of(element)):
                yield obligation_of(element, candidates, CERTAIN if is_constructed(element) else grade)

    unfolder, (operand,) = unfolder_for(typer), site.term.operands

    def closer() -> Type:
        return unfolder.closer_type(operand, _environment(typer, operand))

    for place, blame in closest_blames(nodes, unfolder, closer, roots, site.span(0)).items():
        typer.log.add(problem_for(site.term, place, blame, "XQDY0027", typer.module.scope.namespaces))


def closer_operands(site: OperatorCall, operands: Sequence[Term]) -> list[Type] | None:
    """Their items and order, with each function typed for each of its inputs, or None if that cannot be had."""
    if is_unfolding(site.typer):
        return None
    unfolder = unfolder_for(site.typer, shallow=True)
    try:
        return [unfolder.typer.type_of(operand, _environment(site.typer, operand)) for operand in operands]
    except OverBudget:
        return None


def _environment(typer: Judgment, term: Term) -> Environment:
    """The variables of a term that was just typed, each with the types of all its uses."""
    found: dict[Variable, Type] = {}
    for use in walk(term):
        if type(use) is Var:
            found[use.variable] = union(found.get(use.variable, NEVER), typer.body.types.get(use, NEVER))
    return Environment({variable: ANYTHING if t is NEVER else t for variable, t in found.items()})
