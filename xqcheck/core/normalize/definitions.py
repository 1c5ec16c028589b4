"""Normalising one declaration, or a query body, apart from all the others."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.base.names import OUTPUT, QName
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.checks.endpoints import RESTXQ, check_endpoint
from xqcheck.core.checks.literal_text import code_in_literal_text
from xqcheck.core.checks.update_rules import allow_updates, check_function, report_unplaced
from xqcheck.core.context import Context, Handlers
from xqcheck.core.modules import ContextItemDeclaration, FunctionDeclaration, VariableDeclaration
from xqcheck.core.normalize import (
    calls,
    casts,
    constructors,
    control_flow,
    expressions,
    flwor,
    functions,
    paths,
    updates,
    variables,
)
from xqcheck.core.resolve.annotations import METHOD
from xqcheck.core.resolve.comments import comments_before, documentation, type_comments
from xqcheck.core.resolve.static_context import Global
from xqcheck.core.resolve.type_resolution import optional_type
from xqcheck.core.sequence_types import ItemTest, SequenceType
from xqcheck.core.units import Definition, Normalised, Unit
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.types import Annotation, Expression, Literal

_HANDLERS: Handlers = {
    kind: handler
    for part in (control_flow, calls, casts, constructors, expressions, flwor, functions, paths, updates, variables)
    for kind, handler in part.HANDLERS.items()
}
_OUTPUT_METHOD = QName(OUTPUT, "method")


def normalise(unit: Unit, comments: Sequence[Span]) -> Definition:
    """It needs the imports linked, and nothing of any other unit's body."""
    context = Context(unit.static, _HANDLERS)
    node = unit.node
    normalised: Normalised
    if isinstance(node, Expression):
        context.has_initial_focus = True
        normalised = context.term(node)
        allow_updates(context, normalised)
    elif isinstance(node, ast.ContextItemDeclaration):
        normalised = _context_item(context, node)
    else:
        assert unit.declared is not None
        normalised = _global(
            context, node, unit.declared, () if unit.declared.generated else comments_before(comments, node.span)
        )
    report_unplaced(context)
    in_text = code_in_literal_text(context, isinstance(node, ast.VariableDeclaration))
    findings = context.findings + in_text + variables.unused_locals(context)
    return Definition(
        unit,
        normalised,
        findings,
        context.globals_used,
        context.namespaces_used,
        context.reflects,
        context.assigned,
        context.paths,
    )


def _global(
    context: Context, node: ast.Declaration, declared: Global, comments: Sequence[Span]
) -> FunctionDeclaration | VariableDeclaration:
    typed = () if declared.broken else type_comments(comments)
    head = (
        node.span,
        declared.span,
        declared.name,
        declared.private,
        declared.annotations,
        typed,
        documentation(comments),
    )
    if isinstance(node, ast.FunctionDeclaration):
        parameters = functions.bind_parameters(context, node.parameters)
        is_method = METHOD in declared.annotations
        body = (
            functions.method_body(context, node.body) if is_method and node.body else context.optional_term(node.body)
        )
        check_function(context, node, body, declared.updating)
        if any(name.uri == RESTXQ for name in declared.annotations) and context.static.dialect.has("serves_restxq"):
            check_endpoint(context, node.annotations, parameters)
        result = optional_type(context, node.result)
        method = _output_method(context, node) if _OUTPUT_METHOD in declared.annotations else None
        return FunctionDeclaration(*head, parameters, result, body, declared.generated, method, expects_error(node))
    if isinstance(node, ast.VariableDeclaration):
        context.has_initial_focus = True
        # In XQuery 4.0 a variable is in scope in its own value, and only a cycle is a mistake.
        context.initialising = None if context.static.dialect.language == "4.0" else declared
        value = context.optional_term(node.value)
        return VariableDeclaration(*head, optional_type(context, node.type), value, node.external)
    assert isinstance(node, ast.BrokenDeclaration)
    unknown = core.Unknown(node.span, "a declaration that did not parse")
    if node.kind == "variable":
        return VariableDeclaration(*head, None, unknown, False)
    parameters = tuple(core.Parameter(core.Variable(declared.span), None) for _ in range(node.arity or 0))
    return FunctionDeclaration(*head, parameters, None, unknown)


def _output_method(context: Context, node: ast.FunctionDeclaration) -> str | None:
    values = (
        value for each in node.annotations if context.resolve(each.name) == _OUTPUT_METHOD for value in each.values
    )
    return next((value.value for value in values if isinstance(value, Literal)), None)


def expects_error(node: ast.FunctionDeclaration) -> bool:
    return any(map(_asks_for_an_error, node.annotations))


def _asks_for_an_error(annotation: Annotation) -> bool:
    """As eXist-db's `%test:assertError` and BaseX's `%unit:test("expected", ...)` do."""
    match annotation.name.local, annotation.values:
        case ("assertError", _) | ("test", [Literal(value="expected"), *_]):
            return True
    return False


def _context_item(context: Context, node: ast.ContextItemDeclaration) -> ContextItemDeclaration:
    value = context.optional_term(node.value)
    if value and context.static.module.namespace is not None:
        message = "a library module may declare the type of the context item, but not its value"
        context.error("main-module-only", "XQST0113", value.span, message)
    type = optional_type(context, node.type)
    if node.is_value and type is None:
        type = SequenceType(node.span, ItemTest(), "*")
    return ContextItemDeclaration(node.span, type, value, node.external)
