"""Value, general and node comparisons, and the comparison of a switch."""

from __future__ import annotations

from contextlib import suppress

from xqcheck.calculus.paths import GENERAL_FORMS, ORDERINGS
from xqcheck.calculus.signatures import signature_type
from xqcheck.inference.operands.boolean_value import EITHER, boolean_type, outcomes
from xqcheck.inference.operands.coercion import match
from xqcheck.inference.operands.domains import Checked
from xqcheck.inference.operands.singletons import single_value, value_of
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.atomic import untyped_lints
from xqcheck.operators.atomic.kinds import NUMERIC_KINDS, Table, by_table, if_both_present, kinds_of
from xqcheck.operators.atomic.unseen_values import check_compared_values
from xqcheck.operators.builtins.calls import setting_of
from xqcheck.operators.registry import operator
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of, blur, map_atoms, prime
from xqcheck.types.hierarchy import family
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Atom, Type, item, optional
from xqcheck.types.standard import BOOLEAN, FALSE, TEXTUAL_LINEAGE, TRUE
from xqcheck.values import comparison, model
from xqcheck.values.collations import by_codepoint, collation_for
from xqcheck.values.functions.equality import alike
from xqcheck.values.hierarchy import BINARIES
from xqcheck.values.model import Setting, Undecided


def _compare(site: OperatorCall, left: Type, right: Type) -> Checked:
    name = site.name
    if site.engine.laxness.casts_untyped_in_value_comparisons:
        name = GENERAL_FORMS.get(name, name)
    return _compared(name, left, right, setting_of(site, site.scope), site.dialect.has("orders_all_values"))


@memo
def _compared(name: str, left: Type, right: Type, setting: Setting, orders_all: bool) -> Checked:
    def compute(a: model.Atomic, b: model.Atomic) -> model.Atomic:
        if orders_all and not comparison.comparable(name, a.type, b.type):
            raise Undecided
        if name.isalpha():
            return model.boolean(comparison.compare(name, a, b, collation_for(setting)))
        if "QName" in (a.type, b.type) and a.type != b.type:
            raise Undecided  # the prefixes in scope here are not known
        return model.boolean(comparison.general_compare(name, a, b, setting))

    return by_table(left, right, _table_for(name, orders_all), compute)


@memo
def _table_for(name: str, orders_all: bool) -> Table:
    def result(a: str, b: str) -> str | None:
        return "boolean" if comparison.comparable(name, a, b) or (orders_all and _are_ordered_in_4_0(a, b)) else None

    return result


def _are_ordered_in_4_0(left: str, right: str) -> bool:
    """Whatever can be equal has an order there, and the two binary types compare."""
    return comparison.comparable("eq", left, right) or (left in BINARIES and right in BINARIES)


def _is_suspect(site: OperatorCall, left: Type, right: Type) -> bool:
    """Apply the schema's rules. After a finding the outcome is left open, so that nothing else is blamed."""
    name, impossible = site.name, False
    if site.inputs.observed:
        check_compared_values(site, left, right)
    for index, data, other in ((0, left, right), (1, right, left)) if site.inputs.grammars else ():
        kinds = set(kinds_of(other))
        if name in ("=", "eq"):
            impossible |= untyped_lints.check_possible_values(site, 1 - index, data, other)
        if kinds <= NUMERIC_KINDS and not name.isalpha():
            untyped_lints.check_used_as_number(site, index, data)
        elif name in ORDERINGS and (kinds == {"string"} or (index == 0 and untyped_lints.holds_numbers(other))):
            untyped_lints.check_ordered_as_text(site, index, data, "compared")
    return impossible


@operator("eq ne lt le gt ge")
def value_comparison(site: OperatorCall) -> Type:
    name = site.name
    if EMPTY in site.operands:
        return EMPTY
    if site.engine.laxness.compares_sequences and any(operand.high > 1 for operand in site.operands):
        site.require(None, _compare(site, *(site.atomized(index, f"{name} takes") for index in (0, 1))), name, "")
        return if_both_present(BOOLEAN, *site.operands)
    left, right = site.one_value(0, f"{name} takes"), site.one_value(1, f"{name} takes")
    if left is EMPTY or right is EMPTY:
        return EMPTY
    result = site.require(None, _compare(site, left, right), name, "")
    return if_both_present(BOOLEAN if _is_suspect(site, left, right) else _as_boolean_type(result), left, right)


@memo
def _as_boolean_type(result: Type) -> Type:
    return boolean_type(*outcomes(result), evident=result is EITHER)


@operator("= != < <= > >=")
def general_comparison(site: OperatorCall) -> Type:
    name = site.name
    left, right = site.atomized(0, f"{name} takes"), site.atomized(1, f"{name} takes")
    if left is EMPTY or right is EMPTY:
        return FALSE
    result = site.require(None, _compare(site, left, right), name, "")
    if _is_suspect(site, left, right):
        return BOOLEAN
    if left.low == left.high == right.low == right.high == 1:
        return _as_boolean_type(result)
    true, false = outcomes(result)
    if true and value_of(left) is not None and value_of(right) is not None and TRUE in map(item, atoms_of(result)):
        return TRUE
    return boolean_type(true, false or not (left.low and right.low))


@operator("is isnot << >>")
def node_comparison(site: OperatorCall) -> Type:
    if EMPTY in site.operands:
        return EMPTY
    node = signature_type("node()?")
    left, right = (site.require(i, match(site.operands[i], node), f"{site.name} takes", node) for i in (0, 1))
    return if_both_present(BOOLEAN, left, right)


@operator("switch-key")
def switch_key(site: OperatorCall) -> Type:
    def as_string(atom: Atom) -> Type:
        assert isinstance(atom, Atomic)
        return item(Atomic(family("string"), atom.texts) if atom.lineage.within(TEXTUAL_LINEAGE) else atom)

    return map_atoms(site.one_value(0, "switch takes"), as_string)


@operator("any-of")
def any_of(site: OperatorCall) -> Type:
    """One value that stands for all those of a case."""
    values = site.atomized(0, "case takes")
    return values if values.high <= 1 else optional(prime(blur(values)))


@operator("switch-equal")
def switch_equal(site: OperatorCall) -> Type:
    key, value = site.operands
    if EMPTY in (key, value):
        return boolean_type(key.low == value.low == 0, key is not value)
    constant = single_value(value)
    if site.scope.default_collation or constant is None:
        return BOOLEAN
    if known := single_value(key):
        with suppress(Undecided):
            return TRUE if alike(known, constant, by_codepoint) else FALSE
    return boolean_type(any(_may_equal(atom, constant) for atom in atoms_of(key)), True)


def _may_equal(atom: Atom, constant: model.Atomic) -> bool:
    if not isinstance(atom, Atomic) or (constant.type == "string" and constant.text not in atom.texts):
        return False
    return any(comparison.comparable("eq", kind, constant.type) for kind in kinds_of(item(atom)))
