"""Arithmetic, ranges and rounding."""

from __future__ import annotations

from functools import partial
from typing import Final

from xqcheck import limits
from xqcheck.calculus.signatures import signature_type
from xqcheck.inference.operands.domains import Checked, check_each, check_items
from xqcheck.inference.operands.singletons import integer_of, single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.atomic.kinds import NUMERIC_KINDS, Table, by_table, folded, if_both_present, kinds_of, of_kinds
from xqcheck.operators.atomic.untyped_lints import check_used_as_number
from xqcheck.operators.registry import builtin, operator
from xqcheck.types.cardinality import any_item, counted_like
from xqcheck.types.evidence import SOME_ODDS
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Item, Type, concat, repeat, star
from xqcheck.types.standard import INTEGER, NUMERIC, UNTYPED, atomic, literal
from xqcheck.values import arithmetic, model
from xqcheck.values.hierarchy import primitive_of

_EXACT: Final = frozenset(("integer", "decimal"))
_DURATIONS: Final = frozenset(("yearMonthDuration", "dayTimeDuration"))
_SIGNED: Final = any_item(NUMERIC, UNTYPED)


@memo
def _calculate(name: str, left: Type, right: Type) -> Checked:
    return by_table(left, right, _table_for(name), partial(arithmetic.calculate, name))


@memo
def _table_for(name: str) -> Table:
    return partial(arithmetic.result_type, name)


@operator("+ - * div idiv mod")
def binary(site: OperatorCall) -> Type:
    name = site.name
    if EMPTY in site.operands:
        return EMPTY
    left, right = site.one_value(0, f"{name} takes"), site.one_value(1, f"{name} takes")
    if left is EMPTY or right is EMPTY:
        return EMPTY
    check_used_as_number(site, 0, left)
    check_used_as_number(site, 1, right)
    if site.dialect.has("scales_any_duration") and _scales_any_duration(name, left, right):
        return if_both_present(atomic("duration"), left, right)
    result = site.require(None, _calculate(name, left, right), name, "")
    if name not in ("+", "-") and left.low and (operand := single_value(right)):
        _check_right_operand(site, set(kinds_of(left)), operand)
    return if_both_present(result, left, right)


def _scales_any_duration(name: str, left: Type, right: Type) -> bool:
    """XQuery 4.0 multiplies and divides an `xs:duration` as it does the two subtypes."""
    orders = {"*": ((left, right), (right, left)), "div": ((left, right),)}.get(name, ())
    return any(
        "duration" in kinds_of(scaled)
        and set(kinds_of(scaled)) <= {"duration", *_DURATIONS}
        and set(kinds_of(factor)) <= {"untypedAtomic", *NUMERIC_KINDS}
        for scaled, factor in orders
    )


def _check_right_operand(site: OperatorCall, kinds: set[str], operand: model.Atomic) -> None:
    """Some constants make the operation fail whatever stands on the left."""
    name, is_zero = site.name, operand.text in ("0", "-0")
    if kinds <= _DURATIONS:
        if name in ("*", "div") and operand.text == "NaN":
            site.fail(1, "FOCA0005", "a duration cannot be scaled by NaN")
        if name == "div" and (is_zero or operand.text in ("PT0S", "P0M")):
            site.fail(1, "FODT0002" if is_zero else "FOAR0001", "this divides a duration by zero")
    exact = kinds <= _EXACT and primitive_of(operand.type) == "decimal"
    if is_zero and (name == "idiv" or (name in ("div", "mod") and exact)):
        site.fail(1, "FOAR0001", "this divides by zero")


def _numeric_kinds(t: Type) -> Type:
    return of_kinds(kind if kind in NUMERIC_KINDS else "double" for kind in kinds_of(t))


@operator("negate plus")
def unary(site: OperatorCall) -> Type:
    def signed(leaf: Item) -> Checked:
        value = single_value(leaf)
        constant = folded(lambda: compute(value), leaf) if value else None
        return constant or Checked(_numeric_kinds(leaf))

    compute = arithmetic.negate if site.name == "negate" else arithmetic.plus
    check_used_as_number(site, 0, site.operands[0])
    numbers = check_items(site.one_value(0, "a sign takes"), _SIGNED)
    return site.require(0, numbers.then(lambda t: check_each(t, signed)), "a sign takes", "a number")


@operator("unknown-literal")
def unknown_literal(site: OperatorCall) -> Type:
    """A number beyond our range, or a string that is filled in before the run."""
    return atomic(str(site.detail))


@operator("to")
def range_(site: OperatorCall) -> Type:
    start, end = (site.converted(index, signature_type("xs:integer?"), "to takes") for index in (0, 1))
    if start is EMPTY or end is EMPTY:
        return EMPTY
    low, high = integer_of(start), integer_of(end)
    if low is None or high is None:
        return star(INTEGER, SOME_ODDS)
    if high - low < limits.RANGE_ITEMS:
        return concat(*(literal("integer", str(n)) for n in range(low, high + 1)))
    return repeat(INTEGER, high - low + 1, high - low + 1)


@builtin("fn:abs fn:ceiling fn:floor fn:round fn:round-half-to-even")
def rounding(site: OperatorCall) -> Type:
    return counted_like(_numeric_kinds(site.operands[0]), site.operands[0])
