"""Paths, steps, and what can follow a primary expression."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.base.spelling import nearest
from xqcheck.syntax.ast.expressions import (
    Binary,
    ComputedTest,
    DynamicCall,
    Filter,
    KeywordArgument,
    Lookup,
    MethodCall,
    NodeTest,
    Path,
    Placeholder,
    Root,
    Step,
    UnionTest,
    VendorExpression,
)
from xqcheck.syntax.ast.types import ChoiceType, Expression, ItemType, KindTest, Literal, Name
from xqcheck.syntax.builders.operators import Suffix
from xqcheck.syntax.builders.primaries import without_keywords
from xqcheck.syntax.lexer.keywords import AXES, MARKLOGIC_AXES, OR_SELF_AXES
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
    log: Log,
    span: Span,
    axis: str | None,
    test: NodeTest,
    selector: NodeTest | None,
    predicates: tuple[Expression, ...],
) -> Step:
    test = selector or test
    if axis is None and type(test) is Name:
        return Step(span, "child", test, predicates, True)
    if axis is None:
        first = test.alternatives[0] if isinstance(test, ChoiceType) else test
        implied = _AXIS_OF_KIND.get(first.kind, "child") if isinstance(first, KindTest) else "child"
        return Step(span, implied, test, predicates, True)
    if axis == "@":
        return Step(span, "attribute", test, predicates, True)
    if axis == "..":
        return Step(span, "parent", KindTest(opening(span, axis), "node"), predicates, True)
    if axis in MARKLOGIC_AXES:
        log.require("marklogic_axes", opening(span, axis), f"the {axis} axis")
    elif axis in OR_SELF_AXES:
        log.only_in_4_0(opening(span, axis), f"the {axis} axis")
    elif axis not in AXES:
        meant = nearest(axis, AXES)
        raise refusal(opening(span, axis), f"there is no axis named {axis}", meant and f"did you mean {meant}?")
    log.note_element(test)
    return Step(span, axis, test, predicates)


def union_test(log: Log, span: Span, tests: tuple[Name | ItemType, ...]) -> UnionTest:
    log.only_in_4_0(span, "a union of tests after an axis", "repeat the axis in each alternative")
    return UnionTest(span, tests)


def computed_test(log: Log, span: Span, key: Expression) -> ComputedTest:
    log.only_in_4_0(span, "a computed name after an axis", "test the name in a predicate")
    return ComputedTest(span, key)


def postfix(it: Expression, suffixes: tuple[Suffix, ...]) -> Expression:
    for apply in suffixes:
        it = apply(it)
    return it


def predicate(span: Span, condition: Expression) -> Suffix:
    return lambda base: Filter(base.span.through(span), base, condition)


def argument_list(arguments: tuple[Expression, ...]) -> tuple[Expression, ...]:
    follows_keyword = False
    for argument in arguments:
        if type(argument) is KeywordArgument:
            follows_keyword = True
        elif follows_keyword:
            raise refusal(argument.span, "an argument without a keyword cannot follow one with a keyword")
    return arguments


def keyword_argument(log: Log, span: Span, name: Name, value: Expression) -> KeywordArgument:
    log.only_in_4_0(name.span, "a keyword argument", "pass it by position")
    return KeywordArgument(span, name, value)


def application(span: Span, arguments: tuple[Expression, ...]) -> Suffix:
    return lambda function: DynamicCall(function.span.through(span), function, without_keywords(arguments))


def method_call(log: Log, span: Span, name: Literal, arguments: tuple[Expression, ...]) -> Suffix:
    log.only_in_4_0(opening(span, "=?>"), "the method call `=?>`")
    if hole := next((each for each in arguments if isinstance(each, Placeholder)), None):
        raise refusal(hole.span, "a method call cannot leave an argument open")
    return lambda subject: MethodCall(subject.span.through(span), subject, name, without_keywords(arguments))


def lookup(log: Log, span: Span, key: Expression | None, condition: Expression | None) -> Suffix:
    if condition:
        log.require("container_filters", opening(span, "?["), "the filter `?[...]`", "call map:filter or array:filter")
        return lambda base: _container_filter(base.span.through(span), base, condition)
    log.newer(span, "the lookup operator")
    return lambda base: Lookup(base.span.through(span), base, key)


def _container_filter(span: Span, base: Expression, condition: Expression) -> Expression:
    on_each = Binary(condition.span, "!", VendorExpression(base.span, "a member", ()), condition)
    return VendorExpression(span, "?[...]", (base, on_each))


def other_key(log: Log, key: Expression) -> Expression:
    log.only_in_4_0(key.span, "a lookup by a string or a variable", "put the key in parentheses")
    return key


def unary_lookup(log: Log, span: Span, key: Expression | None) -> Lookup:
    log.newer(span, "the lookup operator")
    return Lookup(span, None, key)


def key_name(name: Name) -> Literal:
    return Literal(name.span, "string", name.local)
