"""`sum`, `avg`, `min` and `max`."""

from __future__ import annotations

from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.atomic.kinds import kinds_of, of_kinds
from xqcheck.operators.atomic.ordering import SUMMABLE, mixture, ordering_of
from xqcheck.operators.atomic.untyped_lints import check_used_as_number
from xqcheck.operators.registry import builtin
from xqcheck.types.cardinality import counted_like, either, first, odds_of
from xqcheck.types.sequences import EMPTY, Type
from xqcheck.types.standard import literal


def _aggregated(site: OperatorCall, allowed: tuple[str, ...], needed: str) -> set[str]:
    """The kinds of the values, with untyped ones as numbers."""
    name = site.name.removeprefix("fn:")
    check_used_as_number(site, 0, site.operands[0])
    values = site.require(0, check_items(site.operands[0], of_kinds(allowed), "FORG0006"), f"{name} takes", needed)
    grade, kinds = mixture(values, "number") if allowed is SUMMABLE else mixture(values, "number", ordering_of(site)[1])
    if grade:
        site.may_fail(0, "FORG0006", grade, f"{name} cannot combine {kinds}")
    return {"double" if kind == "untypedAtomic" else kind for kind in kinds_of(values)}


@builtin("fn:sum")
def sum_(site: OperatorCall) -> Type:
    values, *zero = site.operands
    if values is EMPTY:
        return zero[0] if zero else literal("integer", "0")
    kinds = _aggregated(site, SUMMABLE, "numbers or durations")
    if values.low:
        return of_kinds(kinds)
    return either([of_kinds(kinds), *zero], odds_of(values).none) if zero else of_kinds(kinds | {"integer"})


@builtin("fn:avg")
def average(site: OperatorCall) -> Type:
    kinds = _aggregated(site, SUMMABLE, "numbers or durations")
    return counted_like(of_kinds("decimal" if kind == "integer" else kind for kind in kinds), first(site.operands[0]))


@builtin("fn:min fn:max")
def extreme(site: OperatorCall) -> Type:
    kinds = _aggregated(site, ordering_of(site)[0], "values that have an order")
    return counted_like(of_kinds(kinds), first(site.operands[0]))
