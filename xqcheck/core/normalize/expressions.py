"""Literals, operators and the other expressions that bind nothing."""

from __future__ import annotations

from xqcheck.base.names import XS, QName
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.normalize.context import Context, Handlers, truth
from xqcheck.core.normalize.paths import set_operation, simple_map
from xqcheck.core.operators import CastTarget, Validation
from xqcheck.core.resolve.type_resolution import cast_target, known_type, sequence_type
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import Expression, Literal, NamedType


def unknown_of_type(
    context: Context, span: Span, local: str, what: str, operands: tuple[core.Term, ...] = ()
) -> core.Term:
    """One value of a built-in atomic type, of which no more is known."""
    target = CastTarget(QName(XS, local), False, context.scope)
    return core.Operation(span, "cast", (core.Unknown(span, what, operands),), target)


def _binary(context: Context, node: ast.Binary) -> core.Term:
    span = node.span
    match node.operator:
        case "!":
            return simple_map(context, node)
        case "union" | "intersect" | "except":
            return set_operation(context, node)
        case "||":
            return core.Operation(span, "||", context.terms(_concatenated(node)))
    left, right = context.term(node.left), context.term(node.right)
    match node.operator:
        case "and":
            return core.If(span, truth(left), truth(right), core.Constant(span, "boolean", "false"), "and")
        case "or":
            return core.If(span, truth(left), core.Constant(span, "boolean", "true"), truth(right), "or")
        case "?:":
            first = core.Variable(left.span)
            exists = truth(context.builtin(left.span, "exists", core.VariableRef(left.span, first)))
            return core.Let(span, first, left, core.If(span, exists, core.VariableRef(left.span, first), right))
    return core.Operation(span, node.operator, (left, right))


def _concatenated(node: Expression) -> list[Expression]:
    parts = []
    while isinstance(node, ast.Binary) and node.operator == "||":
        parts.append(node.right)
        node = node.left
    return [node, *reversed(parts)]


def _unary(context: Context, node: ast.Unary) -> core.Term:
    return core.Operation(node.span, "negate" if node.operator == "-" else "plus", (context.term(node.operand),))


def _type_operation(context: Context, node: ast.TypeOperation) -> core.Term:
    span, written, operands = node.span, node.type, (context.term(node.operand),)
    if node.operator in ("instance-of", "treat"):
        return core.Operation(span, node.operator, operands, sequence_type(context, written))
    if isinstance(written.item, NamedType) and (name := cast_target(context, written.item.name)):
        return core.Operation(span, node.operator, operands, CastTarget(name, written.occurrence == "?", context.scope))
    what = f"{node.operator} as {written.span.text}"
    if node.operator == "castable":
        return unknown_of_type(context, span, "boolean", what, operands)
    return core.Unknown(span, what, operands)


def _lookup(context: Context, node: ast.Lookup) -> core.Term:
    subject = context.term(node.base) if node.base else context.context_item(node.span)
    return core.Operation(node.span, "lookup", (subject, context.term(node.key)) if node.key else (subject,))


def _map(context: Context, node: ast.MapConstructor) -> core.Term:
    return core.Operation(node.span, "map", context.terms(part for entry in node.entries for part in entry))


def _validate(context: Context, node: ast.Validate) -> core.Term:
    operands = (context.term(node.operand),)
    name = known_type(context, node.type, "XQST0104") if node.type else None
    static = context.static
    # Without the schemas that the engine would use, nothing can be said of the outcome.
    unseen = static.missing_schemas or (static.leniency.extensible and not static.schemas)
    if name is None and (node.type or unseen):
        return core.Unknown(node.span, "validate", operands)
    return core.Operation(node.span, "validate", operands, Validation(node.mode == "lax", name))


def _extension(context: Context, node: ast.Extension) -> core.Term:
    faults = len(context.findings)
    for pragma in node.pragmas:
        context.resolve(pragma)
    if node.body:
        return context.term(node.body)
    if len(context.findings) == faults:
        message = "this pragma is not a standard one, so it needs an expression to fall back on"
        context.error("unsupported-feature", "XQST0079", node.span, message)
    return core.Unknown(node.span, "a pragma")


def _full_text(context: Context, node: ast.FullText) -> core.Term:
    return unknown_of_type(
        context, node.span, "boolean", "contains text", context.terms((node.subject, *node.operands))
    )


HANDLERS: Handlers = {
    Literal: lambda context, node: core.Constant(node.span, node.type, node.value),
    ast.Sequence: lambda context, node: core.Sequence(node.span, context.terms(node.items)),
    ast.Parenthesized: lambda context, node: context.term(node.inner),
    ast.ContextItem: lambda context, node: context.context_item(node.span),
    ast.Binary: _binary,
    ast.Unary: _unary,
    ast.TypeOperation: _type_operation,
    ast.Lookup: _lookup,
    ast.MapConstructor: _map,
    ast.SquareArray: lambda context, node: core.Operation(node.span, "square-array", context.terms(node.members)),
    ast.CurlyArray: lambda context, node: core.Operation(node.span, "curly-array", (context.term(node.content),)),
    ast.StringConstructor: lambda context, node: core.Operation(
        node.span, "string-template", context.terms(node.parts)
    ),
    ast.Validate: _validate,
    ast.Extension: _extension,
    ast.FullText: _full_text,
    ast.VendorExpression: lambda context, node: core.Unknown(node.span, node.what, context.terms(node.operands)),
    ast.Broken: lambda context, node: core.Unknown(node.span, "code that did not parse"),
}
