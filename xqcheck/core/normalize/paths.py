"""Paths, steps and predicates."""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain
from typing import cast

from xqcheck.base.comments import skip_comments
from xqcheck.base.findings import Finding, Fix
from xqcheck.base.names import FN, QName
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.context import Context, Handlers
from xqcheck.core.resolve.type_resolution import kind_test, name_test
from xqcheck.core.sequence_types import NodeTest
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import ChoiceType, Expression, KindTest, Name
from xqcheck.syntax.lexer.keywords import OR_SELF_AXES


def nodes(context: Context, node: Expression) -> core.Term:
    """An expression in a place that expects nodes, where `true` may well be the name of an element."""
    while type(node) is ast.Parenthesized:
        node = node.inner
    return _axis_step(context, node) if type(node) is ast.Step else context.term(node)


def set_operation(context: Context, node: ast.Binary) -> core.Term:
    left, right = nodes(context, node.left), nodes(context, node.right)
    match node.operator, left, right:
        case "union", core.Step(_, start, axis, tests), core.Step(_, _, other_axis, more) if axis == other_axis:
            return core.Step(node.span, start, axis, tests + more, context.scope)
    return core.Operation(node.span, node.operator, (left, right))


def simple_map(context: Context, node: ast.Binary) -> core.Term:
    source = nodes(context, node.left)
    outer = context.open_focus(node.left.span)
    body = context.term(node.right)
    return core.Path(node.span, source, context.close_focus(outer), body, nodes_only=False)


def _path(context: Context, node: ast.Path) -> core.Term:
    source = nodes(context, node.left)
    if node.descendants:
        source = _descendants(context, source, node)
    outer = context.open_focus(source.span)
    body = nodes(context, node.right)
    context.paths.append((source, body))
    return core.Path(node.span, source, context.close_focus(outer), body)


def _descendants(context: Context, source: core.Term, node: ast.Path) -> core.Term:
    text, start = node.span.source, node.span.start
    after = start if isinstance(node.left, ast.Root) else node.left.span.end
    slashes = skip_comments(text.text, after)
    span = Span(text, slashes, slashes + 2)
    item = core.Variable(source.span)
    tests = (core.NamedTest(span, NodeTest()),)
    step = core.Step(span, core.VariableRef(span, item), "descendant-or-self", tests, context.scope, implicit=True)
    return core.Path(Span(text, start, span.end), source, core.Focus(item), step)


def _root(context: Context, node: ast.Root) -> core.Term:
    if context.static.dialect.laxness.database_is_context and not (context.focus or context.has_initial_focus):
        return core.Unknown(node.span, "the documents of the database")
    return _for_each_item(
        context, node.span, lambda: core.Operation(node.span, "root", (context.context_item(node.span),))
    )


def _for_each_item(context: Context, span: Span, make: Callable[[], core.Term]) -> core.Term:
    """Where the focus is a whole sequence, a step starts from each of its items."""
    if not context.has_context_value:
        return make()
    source = context.context_item(span)
    outer = context.open_focus(span)
    body = make()
    return core.Path(span, source, context.close_focus(outer), body)


def _whole_step(context: Context, node: ast.Step) -> core.Term:
    """A step that is a whole path."""
    written = node.span.text if node.span.end - node.span.start <= len("false") else ""
    if written not in ("true", "false") or _names_an_element(context, written):
        return _axis_step(context, node)
    call = f"{written}()" if context.static.function_namespace == FN else f"fn:{written}()"
    message = f"{written} selects child elements named {written}, and is not the boolean"
    help = f"write {call}, or ./{written} for the element"
    # With a focus the step is valid, and may be meant.
    fix = Fix(node.span, call, safe=context.focus is None and not context.has_initial_focus)
    context.findings.append(Finding(node.span, "warning", "bare-boolean", None, message, help, fix=fix))
    return context.builtin(node.span, written)


def _names_an_element(context: Context, local: str) -> bool:
    if context.focus is None and not context.has_initial_focus:
        return False
    name = QName(context.scope.namespaces[""], local)
    declared = any(name in grammar.global_elements for grammar in context.static.schemas)
    return declared or context.static.has_boolean_elements


def _axis_step(context: Context, node: ast.Step) -> core.Term:
    if context.has_context_value:
        return _for_each_item(context, node.span, lambda: _axis_step(context, node))
    predicates, span = node.predicates, node.span
    term = _bare_step(context, node, span.through(node.test.span) if predicates else span)
    for predicate in predicates:
        if predicate is not predicates[-1]:
            span = Span(span.source, span.start, skip_comments(span.source.text, predicate.span.end) + 1)
        else:
            span = node.span
        term = _filtered(context, span, term, predicate, node.axis.removesuffix("-or-self") in core.REVERSE_AXES)
    return term


def _bare_step(context: Context, node: ast.Step, span: Span) -> core.Term:
    if node.axis == "namespace" and node.abbreviated:
        help = "use in-scope-prefixes and namespace-uri-for-prefix"
        context.error("unsupported-feature", "XQST0134", span, "XQuery has no namespace axis", help)
        return core.Unknown(span, span.text)
    if type(node.test) is ast.ComputedTest:
        return core.Unknown(span, span.text, (context.term(node.test.key),))
    known = _tests(context, node.test, "attribute" if node.axis == "attribute" else "element")
    if not known or node.axis in ("namespace", "property"):
        return core.Unknown(span, span.text)
    start = context.context_item(span)
    if node.axis not in OR_SELF_AXES:
        return core.Step(span, start, cast("core.Axis", node.axis), known, context.scope)
    axis, each = cast("core.Axis", node.axis.removesuffix("-or-self")), core.Variable(span)
    others = core.Step(span, start, axis, (core.NamedTest(span, NodeTest()),), context.scope)
    candidates = core.Operation(span, "union", (context.context_item(span), others))
    return core.Path(
        span, candidates, core.Focus(each), core.Step(span, core.VariableRef(span, each), "self", known, context.scope)
    )


def _tests(context: Context, written: ast.NodeTest, kind: str) -> tuple[core.NamedTest, ...]:
    """One for each alternative, or none if any is unknown."""
    test = None
    if type(written) is Name:
        test = name_test(context, written, kind)
    elif type(written) is KindTest:
        test = kind_test(context, written)
    elif isinstance(written, ast.UnionTest | ChoiceType):
        parts = written.tests if isinstance(written, ast.UnionTest) else written.alternatives
        tests = [_tests(context, part, kind) for part in parts]
        return tuple(chain(*tests)) if all(tests) else ()
    return (core.NamedTest(written.span, test),) if test else ()


def _filter(context: Context, node: ast.Filter) -> core.Term:
    return _filtered(context, node.span, nodes(context, node.base), node.predicate, False)


def _filtered(context: Context, span: Span, source: core.Term, predicate: Expression, backwards: bool) -> core.Term:
    outer = context.open_focus(source.span)
    condition = nodes(context, predicate)
    context.paths.append((source, condition))
    return core.Filter(span, source, context.close_focus(outer), condition, backwards)


HANDLERS: Handlers = {ast.Path: _path, ast.Root: _root, ast.Step: _whole_step, ast.Filter: _filter}
