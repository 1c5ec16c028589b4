"""Types the calls of a function that has type comments."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.contracts import Promise, Promising, arrows_of, promised
from xqcheck.calculus.terms import Operator, Term
from xqcheck.types.approximation import narrow, plain
from xqcheck.types.arrows import Arrow, boxed
from xqcheck.types.cardinality import items_of
from xqcheck.types.emptiness import are_disjoint, is_subtype
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Type, union

if TYPE_CHECKING:
    from xqcheck.inference.typer import Typer


def keep(typer: Typer, promise: Promise, value: Type, span: Span) -> Type:
    """Apply the operator `promised` to a value that is typed already."""
    from xqcheck.inference.operands.operator_call import Site

    check = _check_at(span, promise)
    typer.log.visit(check)
    return value if value is NEVER else typer.operators(check)(Site(typer, check, [value]))


@memo
def _check_at(span: Span, promise: Promise) -> Operator:
    return promised(Term(span), promise)


def call_as_promised(
    typer: Typer, function: Closure, arguments: Sequence[Type], spans: Sequence[Span], site: Span
) -> Type:
    code = function.code
    assert isinstance(code, Promising)
    places = [*spans, *[site] * len(arguments)]
    kept = [
        keep(typer, promise, argument, place) if promise else argument
        for promise, argument, place in zip(code.on_arguments, arguments, places, strict=False)
    ]
    if code.overloads:
        return _overloaded(typer, code.name, code.overloads, kept, places)
    result = typer.calls.call(function, tuple(kept), site)
    return keep(typer, code.on_result._replace(is_checked=False), result, site) if code.on_result else result


def _overloaded(typer: Typer, name: str, overloads: Promise, arguments: list[Type], places: list[Span]) -> Type:
    """The body is checked against each arrow, so a call needs only the arrows."""
    arrows, given = arrows_of(overloads.demanded), arrows_of(overloads.trusted)
    for index, argument in enumerate(arguments):
        demanded, trusted = (union(*(arrow.parameters[index] for arrow in each)) for each in (arrows, given))
        promise = Promise(overloads.span, f"{name} takes", demanded, plain(trusted))
        arguments[index] = keep(typer, promise, argument, places[index])
    if len(arguments) > 1:
        together = union(*(arrow.domain for arrow in arrows))
        keep(typer, Promise(overloads.span, f"{name} takes", together, together), boxed(arguments), places[-1])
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


def check_overloads(typer: Typer, function: Closure) -> Type:
    """Holds the body against each arrow, and gives all that it can return."""
    code = function.code
    assert isinstance(code, Promising)
    assert code.overloads
    assert code.body
    results = []
    for arrow in arrows_of(code.overloads.trusted):
        result = typer.calls.call(function, tuple(map(plain, arrow.parameters)), code.overloads.span)
        results.append(keep(typer, promise_of_result(typer, code.name, code.overloads, arrow), result, code.body.span))
    return union(*results)


def promise_of_result(typer: Typer, name: str, whole: Promise, arrow: Arrow) -> Promise:
    """What one of the trusted arrows of a promise asks of the result."""
    from xqcheck.types.notation.printing import show

    given = ", ".join(show(parameter, typer.module.scope.namespaces) for parameter in arrow.parameters)
    return Promise(whole.span, f"given {given or 'nothing'}, {name} must return", arrow.result, plain(arrow.result))
