"""The parameters and bodies of declared and inline functions."""

from __future__ import annotations

from xqcheck.core import terms as core
from xqcheck.core.checks.update_rules import allow_updates, require_updates
from xqcheck.core.context import Context, Handlers, OpenFocus
from xqcheck.core.resolve.annotations import METHOD, read_annotations
from xqcheck.core.resolve.resolver import check_distinct
from xqcheck.core.resolve.type_resolution import optional_type
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import Expression


def bind_parameters(context: Context, bindings: tuple[ast.Binding, ...]) -> tuple[core.Parameter, ...]:
    if len(bindings) > 1:
        check_distinct(context, "XQST0039", (each.name for each in bindings), "the parameter")
    parameters = []
    for binding in bindings:
        # Callers and frameworks dictate signatures, so an unused parameter is no mistake.
        variable = context.bind(binding.name, should_be_read=False)
        parameters.append(core.Parameter(variable, optional_type(context, binding.type)))
    return tuple(parameters)


def method_body(context: Context, body: Expression) -> core.Term:
    """The focus of a `%method` is the map in which it is looked up."""
    outer = context.open_focus(body.span)
    term = context.term(body)
    return core.Let(body.span, context.close_focus(outer).item, core.Unknown(body.span, "a method's map"), term)


def _inline_function(context: Context, node: ast.InlineFunction) -> core.Term:
    annotations = read_annotations(context, node.annotations, "inline function")
    category = annotations.category
    mark, outer = context.mark(), (context.focus, context.has_initial_focus, context.initialising)
    if context.static.leniency.has_late_variables:
        context.initialising = None
    context.focus, context.has_initial_focus = None, False
    parameters = bind_parameters(context, node.parameters)
    if node.takes_focus:
        context.focus = OpenFocus(node.span, is_value=True)
        parameters = (core.Parameter(context.focus.item, None),)
    body = method_body(context, node.body) if METHOD in annotations.others else context.term(node.body)
    context.focus, context.has_initial_focus, context.initialising = outer
    context.unbind(mark)
    if category == "updating":
        require_updates(context, body, "the body of an updating function")
    elif category is None:
        allow_updates(context, body)
    return core.Function(node.span, parameters, optional_type(context, node.result), body)


HANDLERS: Handlers = {ast.InlineFunction: _inline_function}
