"""Literals, operators and the other expressions that bind nothing."""

from __future__ import annotations

from xqcheck.base.names import MAP, QName
from xqcheck.core import terms as core
from xqcheck.core.context import Context, Handlers, Normalised, truth
from xqcheck.core.normalize.casts import unknown_of_type
from xqcheck.core.normalize.paths import set_operation, simple_map
from xqcheck.core.operators import Validation
from xqcheck.core.resolve.resolver import is_stand_in
from xqcheck.core.resolve.type_resolution import known_type
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import Expression, Literal

_NODE_COMPARISONS = {"is-not": "isnot", "precedes": "<<", "follows": ">>"}
_NEGATED_COMPARISONS = {"precedes-or-is": ">>", "follows-or-is": "<<"}


def _binary(context: Context, node: ast.Binary) -> core.Term:
    span = node.span
    match node.operator:
        case "!":
            return simple_map(context, node)
        case "->":
            value = context.term(node.left)
            outer = context.open_focus(value.span, is_value=True)
            body = context.term(node.right)
            return core.Let(span, context.close_focus(outer).item, value, body)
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
        case "?:" | "otherwise":
            first = core.Variable(left.span)
            exists = truth(context.builtin(left.span, "exists", core.VariableRef(left.span, first)))
            return core.Let(span, first, left, core.If(span, exists, core.VariableRef(left.span, first), right))
        case "+:=":  # of two entries with one key, the first is kept
            return core.Builtin(span, QName(MAP, "merge"), (core.Sequence(span, (right, left)),), context.scope)
        case "precedes-or-is" | "follows-or-is":
            opposite, result = (
                core.Operation(span, _NEGATED_COMPARISONS[node.operator], (left, right)),
                core.Variable(span),
            )
            return core.For(span, result, None, opposite, context.builtin(span, "not", core.VariableRef(span, result)))
    return core.Operation(span, _NODE_COMPARISONS.get(node.operator, node.operator), (left, right))


def _concatenated(node: Expression) -> list[Expression]:
    parts = []
    while type(node) is ast.Binary and node.operator == "||":
        parts.append(node.right)
        node = node.left
    return [node, *reversed(parts)]


def _unary(context: Context, node: ast.Unary) -> core.Term:
    return core.Operation(node.span, "negate" if node.operator == "-" else "plus", (context.term(node.operand),))


def _lookup(context: Context, node: ast.Lookup) -> core.Term:
    subject = context.term(node.base) if node.base else context.context_item(node.span)
    return core.Operation(node.span, "lookup", (subject, context.term(node.key)) if node.key else (subject,))


def _map(context: Context, node: ast.MapConstructor) -> core.Term:
    entries = context.terms(part for key, value in node.entries if value for part in (key, value))
    term = core.Operation(node.span, "map", entries)
    others = [core.Operation(key.span, "whole-maps", (context.term(key),)) for key, value in node.entries if not value]
    if not others:
        return term
    return core.Builtin(node.span, QName(MAP, "merge"), (core.Sequence(node.span, (term, *others)),), context.scope)


def _qname(context: Context, node: ast.QNameLiteral) -> core.Term:
    written, name = node.name, context.resolve(node.name)
    if is_stand_in(name.uri):
        return unknown_of_type(context, node.span, "QName", node.span.text)
    parts = name.uri, f"{written.prefix}:{written.local}" if written.prefix else written.local
    return context.builtin(node.span, "QName", *(core.Constant(node.span, "string", part) for part in parts))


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
    ast.QNameLiteral: _qname,
    Normalised: lambda context, node: node.term,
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
