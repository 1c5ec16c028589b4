"""Types the calls of a function that has type comments."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.contracts import Contract, ContractedLambda, arrows_of, under_contract
from xqcheck.calculus.terms import Operator, Term
from xqcheck.inference.judgment import Judgment
from xqcheck.types.approximation import narrow, plain
from xqcheck.types.arrows import Arrow, boxed
from xqcheck.types.cardinality import items_of
from xqcheck.types.emptiness import are_disjoint, is_subtype
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Type, union


def enforce(typer: Judgment, contract: Contract, value: Type, span: Span) -> Type:
    """Apply the operator `contract` to a value that is typed already."""
    check = _check_at(span, contract)
    typer.log.visit(check)
    return value if value is NEVER else typer.operate(check, [value])


@memo
def _check_at(span: Span, contract: Contract) -> Operator:
    return under_contract(Term(span), contract)


def call_by_contract(
    typer: Judgment, function: Closure, arguments: Sequence[Type], spans: Sequence[Span], site: Span, guessed: bool
) -> Type:
    code = function.code
    assert isinstance(code, ContractedLambda)
    places = [*spans, *[site] * len(arguments)]
    kept = [
        enforce(typer, contract, argument, place) if contract else argument
        for contract, argument, place in zip(code.on_arguments, arguments, places, strict=False)
    ]
    if code.overloads:
        return _overloaded(typer, code.name, code.overloads, kept, places)
    result = typer.call(function, tuple(kept), site, guessed)
    return enforce(typer, code.on_result._replace(is_checked=False), result, site) if code.on_result else result


def _overloaded(typer: Judgment, name: str, overloads: Contract, arguments: list[Type], places: list[Span]) -> Type:
    """The body is checked against each arrow, so a call needs only the arrows."""
    arrows, given = arrows_of(overloads.demanded), arrows_of(overloads.trusted)
    for index, argument in enumerate(arguments):
        demanded, trusted = (union(*(arrow.parameters[index] for arrow in each)) for each in (arrows, given))
        contract = Contract(overloads.span, f"{name} takes", demanded, plain(trusted))
        arguments[index] = enforce(typer, contract, argument, places[index])
    if len(arguments) > 1:
        together = union(*(arrow.domain for arrow in arrows))
        enforce(typer, Contract(overloads.span, f"{name} takes", together, together), boxed(arguments), places[-1])
    elif arguments and arguments[0].low == arguments[0].high == 1:
        return union(*(_result(given, [leaf]) for leaf in items_of(arguments[0])))
    return _result(given, arguments)


def _result(arrows: Sequence[Arrow], arguments: Sequence[Type]) -> Type:
    domain = boxed(arguments)
    applicable = [arrow for arrow in arrows if not are_disjoint(domain, arrow.domain)] or arrows
    certain = [arrow for arrow in applicable if is_subtype(domain, arrow.domain)]
    result = plain(union(*(arrow.result for arrow in certain[:1] or applicable)))
    for arrow in certain[1:]:
        result = narrow(result, arrow.result, True)
    return result


def check_overloads(typer: Judgment, function: Closure) -> Type:
    """Holds the body against each arrow, and gives all that it can return."""
    code = function.code
    assert isinstance(code, ContractedLambda)
    assert code.overloads
    assert code.body
    results = []
    for arrow in arrows_of(code.overloads.trusted):
        result = typer.call(function, tuple(map(plain, arrow.parameters)), code.overloads.span)
        results.append(
            enforce(typer, contract_of_result(typer, code.name, code.overloads, arrow), result, code.body.span)
        )
    return union(*results)


def contract_of_result(typer: Judgment, name: str, whole: Contract, arrow: Arrow) -> Contract:
    """What one of the trusted arrows of a contract asks of the result."""
    from xqcheck.types.notation.printing import show

    given = ", ".join(show(parameter, typer.module.scope.namespaces) for parameter in arrow.parameters)
    return Contract(whole.span, f"given {given or 'nothing'}, {name} must return", arrow.result, plain(arrow.result))
