"""Casts and the other operators that name a type."""

from __future__ import annotations

from xqcheck.base.names import XS, QName
from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.context import Context, Handlers
from xqcheck.core.operators import shared_target
from xqcheck.core.resolve.type_resolution import cast_target, is_atomic, item_type, named_type, sequence_type
from xqcheck.core.sequence_types import (
    ArrayTest,
    AtomicTest,
    ChoiceTest,
    FunctionTest,
    ItemTest,
    MapTest,
    NodeTest,
    RecordTest,
    SequenceType,
)
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import NamedType

_CONTAINERS = {ArrayTest: ArrayTest(), MapTest: MapTest(), RecordTest: MapTest()}


def unknown_of_type(
    context: Context, span: Span, local: str, what: str, operands: tuple[core.Term, ...] = ()
) -> core.Term:
    """One value of a built-in atomic type, of which no more is known."""
    target = shared_target(QName(XS, local), False, context.scope)
    return core.Operation(span, "cast", (core.Unknown(span, what, operands),), target)


def cast_to(context: Context, span: Span, value: core.Term, target: SequenceType) -> core.Term:
    """The types that XQuery 4.0 adds are trusted: the cast gives a value of the type, and may fail."""
    if not isinstance(target.item, AtomicTest):
        if type(target.item) in _CONTAINERS:  # only a map is cast to a map, and an array to an array
            value = core.Operation(
                value.span, "cast-operand", (value,), replace(target, item=_CONTAINERS[type(target.item)])
            )
        unknown = core.Unknown(span, f"a cast to {target.span.text}", (value,))
        return core.Operation(span, "treat", (unknown,), target)
    name = target.item.name
    if target.occurrence in ("", "?"):
        return core.Operation(span, "cast", (value,), shared_target(name, bool(target.occurrence), context.scope))
    each = core.Variable(value.span)
    one = core.Operation(span, "cast", (core.VariableRef(value.span, each),), shared_target(name, False, context.scope))
    return core.For(span, each, None, context.builtin(value.span, "data", value), one)


def _type_operation(context: Context, node: ast.TypeOperation) -> core.Term:
    span, written, value = node.span, node.type, context.term(node.operand)
    if node.operator in ("instance-of", "treat", "declared"):
        return core.Operation(span, node.operator, (value,), sequence_type(context, written))
    target, what = _cast_target(context, node), f"{node.operator} as {written.span.text}"
    if node.operator == "cast":
        if target is None:
            return core.Unknown(span, what, (value,))
        return cast_to(context, span, value, SequenceType(written.span, target, written.occurrence))
    if isinstance(target, AtomicTest) and written.occurrence in ("", "?"):
        return core.Operation(
            span, "castable", (value,), shared_target(target.name, bool(written.occurrence), context.scope)
        )
    return unknown_of_type(context, span, "boolean", what, (value,))


def _cast_target(context: Context, node: ast.TypeOperation) -> ItemTest | None:
    written = node.type.item
    assert written is not None
    target = named_type(context, written.name) if isinstance(written, NamedType) else item_type(context, written)
    if target is None:
        assert isinstance(written, NamedType)
        name = cast_target(context, written.name)
        return AtomicTest(name) if name else None
    if isinstance(target, NodeTest | FunctionTest) or (isinstance(target, ChoiceTest) and not is_atomic(target)):
        message = f"nothing can be cast to {written.span.text}, which is not an atomic type"
        context.error("invalid-type", "XPST0080", written.span, message)
        return None
    return target


HANDLERS: Handlers = {ast.TypeOperation: _type_operation}
