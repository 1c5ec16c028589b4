"""Paths, steps, and what can follow a primary expression."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.base.spelling import nearest
from xqcheck.syntax.ast.expressions import DynamicCall, Filter, Lookup, Path, Root, Step
from xqcheck.syntax.ast.types import Expression, KindTest, Literal, Name, VendorTest
from xqcheck.syntax.builders.operators import Suffix
from xqcheck.syntax.lexer.keywords import AXES, MARKLOGIC_AXES
from xqcheck.syntax.log import Log, opening, refusal

NextStep = tuple[str, Expression]

_AXIS_OF_KIND = {"attribute": "attribute", "schema-attribute": "attribute", "namespace-node": "namespace"}


def next_step(log: Log, slash: str, right: Expression) -> NextStep:
    if type(right) is Step and right.axis == "child":
        log.note_element(right.test)
    return slash, right


def relative_path(it: Expression, others: tuple[NextStep, ...]) -> Expression:
    for slash, right in others:
        it = Path(it.span.through(right.span), it, right, slash == "//")
    return it


def steps_from_root(first: Expression, others: tuple[NextStep, ...]) -> tuple[Expression, tuple[NextStep, ...]]:
    return first, others


def rooted_path(span: Span, slash: str, steps: tuple[Expression, tuple[NextStep, ...]] | None) -> Expression:
    root = Root(opening(span, slash))
    return relative_path(root, ((slash, steps[0]), *steps[1])) if steps else root


def axis_step(
    log: Log, span: Span, axis: str | None, test: Name | KindTest | VendorTest, predicates: tuple[Expression, ...]
) -> Step:
    if axis is None:
        implied = _AXIS_OF_KIND.get(test.kind, "child") if isinstance(test, KindTest) else "child"
        return Step(span, implied, test, predicates, True)
    if axis == "@":
        return Step(span, "attribute", test, predicates, True)
    if axis == "..":
        return Step(span, "parent", KindTest(opening(span, axis), "node"), predicates, True)
    if axis in MARKLOGIC_AXES:
        log.require("marklogic_axes", opening(span, axis), f"the {axis} axis")
    elif axis not in AXES:
        meant = nearest(axis, AXES)
        raise refusal(opening(span, axis), f"there is no axis named {axis}", meant and f"did you mean {meant}?")
    log.note_element(test)
    return Step(span, axis, test, predicates)


def postfix(it: Expression, suffixes: tuple[Suffix, ...]) -> Expression:
    for apply in suffixes:
        it = apply(it)
    return it


def predicate(span: Span, condition: Expression) -> Suffix:
    return lambda base: Filter(base.span.through(span), base, condition)


def argument_list(arguments: tuple[Expression, ...]) -> tuple[Expression, ...]:
    return arguments


def application(span: Span, arguments: tuple[Expression, ...]) -> Suffix:
    return lambda function: DynamicCall(function.span.through(span), function, arguments)


def lookup(log: Log, span: Span, key: Expression | None) -> Suffix:
    log.newer(span, "the lookup operator")
    return lambda base: Lookup(base.span.through(span), base, key)


def unary_lookup(log: Log, span: Span, key: Expression | None) -> Lookup:
    log.newer(span, "the lookup operator")
    return Lookup(span, None, key)


def key_name(name: Name) -> Literal:
    return Literal(name.span, "string", name.local)
