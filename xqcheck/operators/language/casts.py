"""`cast`, `castable` and the constructor functions."""

from __future__ import annotations

from xqcheck.base.names import XS
from xqcheck.core.operators import CastTarget
from xqcheck.inference.operands.boolean_value import boolean_type
from xqcheck.inference.operands.domains import Checked, check_count, check_each, grade_of_part, worse
from xqcheck.inference.operands.observed_values import bad_value_in
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.operators.atomic.kinds import folded, kinds_of
from xqcheck.operators.builtins.calls import setting_of
from xqcheck.operators.builtins.strings import string_value
from xqcheck.operators.registry import operator
from xqcheck.schema.to_types.annotations import schema_type, typed_value
from xqcheck.schema.to_types.value_spaces import SimpleSpace, builtin_texts, space_of
from xqcheck.types.hierarchy import BUILTIN
from xqcheck.types.interning import memo
from xqcheck.types.notation.naming import quoted
from xqcheck.types.sequences import EMPTY, NEVER, Item, Type, star
from xqcheck.types.standard import ANY_ATOMIC, atomic
from xqcheck.values import model
from xqcheck.values.casting import cast, string_of
from xqcheck.values.hierarchy import LIST_ITEMS, can_cast
from xqcheck.values.model import QueryError, Setting, Undecided


def _target(site: OperatorCall) -> CastTarget:
    assert isinstance(site.detail, CastTarget)
    return site.detail


def _shown(target: CastTarget) -> str:
    return f"xs:{target.name.local}" if target.name.uri == XS else target.name.local


def _cast_items(site: OperatorCall, values: Type) -> Checked:
    target = _target(site)
    name = target.name.local
    if target.name.uri == XS and name not in LIST_ITEMS:
        setting = setting_of(site, target.scope)
        return check_each(values, lambda leaf: _to_builtin(leaf, name, setting))
    if target.name.uri == XS:
        (space,), result = builtin_texts(name).within, typed_value(BUILTIN[name])
    elif found := site.typer.program[site.typer.module].names.definition(target.name):
        space, result = space_of(*found), typed_value(schema_type(*found))
    else:
        return Checked(star(ANY_ATOMIC))
    assert isinstance(space, SimpleSpace)
    return check_each(values, lambda leaf: _to_defined(site, leaf, space, result or star(ANY_ATOMIC)))


def _castable_kinds(leaf: Item, allowed: list[bool], result: Type) -> Checked:
    if all(allowed):
        return Checked(result)
    grade = grade_of_part(leaf, False) if any(allowed) else CERTAIN
    return Checked(result if any(allowed) else NEVER, Fault("item", "XPTY0004", grade, leaf))


@memo
def _to_builtin(leaf: Item, name: str, setting: Setting) -> Checked:
    if name == "error":
        return Checked(NEVER, Fault("value", "FORG0001", CERTAIN, leaf, "no value is an xs:error"))
    result = string_value(leaf) if name == "string" else atomic(name)
    checked = _castable_kinds(leaf, [can_cast(kind, name) for kind in kinds_of(leaf)], result)
    value = single_value(leaf)
    if value is None or checked.fault:
        return Checked(checked.type, worse(checked.fault, bad_value_in(leaf, name)))
    return folded(lambda: cast(value, name, setting), leaf) or checked


def _casts_to(kind: str, space: SimpleSpace) -> bool:
    if space.definition.variety == "atomic":
        return can_cast(kind, space.builtin)
    textual = kind in ("string", "untypedAtomic")
    return textual or (
        space.definition.variety == "union" and any(_casts_to(kind, m) for m in space.members or [space])
    )


def _to_defined(site: OperatorCall, leaf: Item, space: SimpleSpace, result: Type) -> Checked:
    open_union = space.definition.variety == "union" and not space.members
    checked = _castable_kinds(leaf, [open_union or _casts_to(kind, space) for kind in kinds_of(leaf)], result)
    value = single_value(leaf)
    if value is None or checked.fault or _may_accept(space, value):
        return checked
    message = f"{quoted(value.text)} is not a valid {_shown(_target(site))}"
    return Checked(NEVER, Fault("value", "FORG0001", CERTAIN, leaf, message))


def _may_accept(space: SimpleSpace, value: model.Atomic) -> bool:
    if value.type in ("string", "untypedAtomic"):
        return space.accepts(value.text)
    if space.definition.variety != "atomic" or any(name == "pattern" for name, _ in space.definition.facets):
        return True
    try:
        return space.accepts(string_of(cast(value, space.builtin)))
    except (QueryError, Undecided):
        return True


@operator("cast")
def cast_as(site: OperatorCall) -> Type:
    target = _target(site)
    consumer = f"a cast to {_shown(target)} takes"
    if target.optional and site.engine.laxness.function_mapping:  # constructors are mapped too
        values = site.atomized(0, consumer)
    else:
        values = site.one_value(0, consumer, low=0 if target.optional else 1)
    return site.require(0, _cast_items(site, values), consumer, "a value that converts to it")


@operator("castable")
def castable_as(site: OperatorCall) -> Type:
    values = site.atomized(0, "castable as takes")
    optional = _target(site).optional
    if values is EMPTY:
        return boolean_type(optional, not optional)
    checked = check_count(values, 0 if optional else 1, 1).then(lambda single: _cast_items(site, single))
    surely = checked.fault is None and single_value(values) is not None and single_value(checked.type) is not None
    return boolean_type(checked.type is not NEVER or (values.low == 0 and optional), not surely)
