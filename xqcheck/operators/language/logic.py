"""Boolean values, type tests, and code whose meaning is unknown."""

from __future__ import annotations

from xqcheck.calculus.patterns import Test
from xqcheck.inference.operands.boolean_value import boolean_type, boolean_value, existence, negation
from xqcheck.inference.operands.coercion import match
from xqcheck.inference.operands.domains import Checked, check_count, check_items
from xqcheck.inference.operands.function_tests import always_passes, passing
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN, Fault, Remark
from xqcheck.operators.registry import builtin, operator
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import EMPTY, NEVER, Type, concat, item
from xqcheck.types.standard import ANY_MAP, ANYTHING, BOOLEAN


@operator("test")
@builtin("fn:boolean")
def test(site: OperatorCall) -> Type:
    checked = boolean_value(site.operands[0])
    if checked.fault:
        if site.engine.laxness.total_boolean_value:
            return BOOLEAN
        needed = "nodes or one boolean, string or number"
        site.note(0, checked, "a condition needs", needed)
    return BOOLEAN if checked.type is NEVER else checked.type


@builtin("fn:not")
def not_(site: OperatorCall) -> Type:
    return negation(test(site))


@operator("any")
@builtin("fn:exists")
def exists(site: OperatorCall) -> Type:
    return existence(site.operands[0])


@builtin("fn:empty")
def empty(site: OperatorCall) -> Type:
    return negation(existence(site.operands[0]))


def _test_of(site: OperatorCall) -> Test:
    assert isinstance(site.detail, Test)
    return site.detail


@operator("instance-of")
def instance_of(site: OperatorCall) -> Type:
    value, declared = site.operands[0], _test_of(site)
    return boolean_type(passing(value, declared) is not NEVER, not always_passes(value, declared))


def _matched(value: Type, declared: Test, code: str) -> Checked:
    def by_signature(t: Type) -> Checked:
        passed = t if declared.certain is declared.possible else passing(t, declared)
        if passed is not NEVER:
            return Checked(passed)
        return Checked(
            NEVER, Fault("value", code, CERTAIN, t, f"this function's signature is not {declared.span.text}")
        )

    return match(value, declared.possible, code).then(by_signature)


@operator("treat")
def treat(site: OperatorCall) -> Type:
    """This is the user's assertion, so only a certain failure is reported."""
    declared = _test_of(site)
    checked = _matched(site.operands[0], declared, "XPDY0050")
    if checked.type is NEVER:
        site.require(0, checked, "treat as needs", declared.type)
    return checked.type


@operator("cast-operand")
def cast_operand(site: OperatorCall) -> Type:
    container = _test_of(site).type
    return site.require(0, match(site.operands[0], container), "this cast takes", container)


@operator("declared")
def declared_binding(site: OperatorCall) -> Type:
    value, declared = site.operands[0], _test_of(site)
    if site.engine.laxness.converts_bindings:
        checked = site.convert(0, declared.type)
    else:
        checked = _matched(value, declared, "XPTY0004")
    if not checked.fault and declared.certain is not declared.possible and not always_passes(value, declared):
        site.may_fail(0, "XPTY0004", UNKNOWN, f"this is not proved to be {declared.span.text}")
    return site.require(0, checked, "the variable is declared as", declared.type)


@operator("unknown")
def unknown(site: OperatorCall) -> Type:
    site.escape(*site.operands)
    if site.inputs.strict:
        site.lint(None, "unproved", Remark(f"nothing is known about {site.detail}, so it is not proved safe"))
    return ANYTHING


@operator("finally")
def finally_(site: OperatorCall) -> Type:
    site.require(0, check_count(site.operands[0], 0, 0, "XQTY0153"), "finally must give", EMPTY)
    return EMPTY


@operator("whole-maps")
def whole_maps(site: OperatorCall) -> Type:
    return site.require(0, check_items(site.operands[0], item(ANY_MAP)), "a map entry without a key must be", "maps")


@operator("statements")
def statements(site: OperatorCall) -> Type:
    return concat(*site.operands)
