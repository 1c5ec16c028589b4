"""Updating expressions, and the forms that apply them to a copy."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.checks.update_rules import require_updates
from xqcheck.core.context import Context, Handlers
from xqcheck.syntax.ast import updates as ast


def _update(context: Context, node: ast.Update) -> core.Term:
    operands = context.terms((node.target, node.argument) if node.argument else (node.target,))
    if node.operation == "rename":
        term = core.Operation(node.span, "exist-rename" if node.immediate else "rename", operands, context.scope)
    else:
        term = core.Operation(node.span, node.operation, operands, node.immediate)
    if not node.immediate:
        context.unplaced_updates[term] = None
    return term


def _copy(source: core.Term) -> core.Term:
    return core.Operation(source.span, "copy", (source,))


def _modify(span: Span, copies: list[core.Variable], updates: core.Term, result: core.Term) -> core.Term:
    """Each copy is bound again for the result, because the updates change its type."""
    applied = core.Variable(span)
    for copy in copies:
        operands = core.VariableRef(span, copy), core.VariableRef(span, applied)
        result = core.Let(span, copy, core.Operation(span, "modified", operands), result)
    return core.Let(span, applied, core.Operation(span, "modify", (updates,)), result)


def _copy_modify(context: Context, node: ast.CopyModify) -> core.Term:
    mark = context.mark()
    copies = [(_copy(context.term(source)), context.bind(name)) for name, source in node.copies]
    updates = context.term(node.updates)
    require_updates(context, updates, "a modify clause")
    term = _modify(node.span, [variable for _, variable in copies], updates, context.term(node.result))
    context.unbind(mark)
    for value, variable in reversed(copies):
        term = core.Let(node.span, variable, value, term)
    return term


def _transform_with(context: Context, node: ast.TransformWith) -> core.Term:
    span, source = node.span, context.term(node.source)
    outer = context.open_focus(source.span)
    updates = context.term(node.updates)
    focus = context.close_focus(outer)
    require_updates(context, updates, "what transforms a copy")
    original, copy = core.Variable(source.span), core.Variable(source.span)
    on_copy = core.Path(updates.span, core.VariableRef(source.span, copy), focus, updates, nodes_only=False)
    modified = _modify(span, [copy], on_copy, core.VariableRef(span, copy))
    if not node.each and not context.static.dialect.has("transforms_each_node"):
        return core.Let(span, copy, _copy(source), modified)
    each = core.Let(span, copy, _copy(core.VariableRef(source.span, original)), modified)
    return core.For(span, original, None, source, each)


HANDLERS: Handlers = {ast.Update: _update, ast.CopyModify: _copy_modify, ast.TransformWith: _transform_with}
