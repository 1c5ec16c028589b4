"""Operators. The grammar gives them as a flat chain, and precedence is applied here."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from xqcheck.base.findings import Fix
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.syntax.ast.expressions import (
    Binary,
    Call,
    DynamicCall,
    FullText,
    If,
    MappingArrow,
    Parenthesized,
    Sequence,
    TypeOperation,
    Unary,
    VariableRef,
)
from xqcheck.syntax.ast.types import Expression, Literal, Name, SequenceType
from xqcheck.syntax.builders.primaries import check_function_name, function_use, without_keywords
from xqcheck.syntax.log import Log, opening, refusal

Suffix = Callable[[Expression], Expression]

_COMPARISONS = "= != < <= > >= eq ne lt le gt ge is isnot << >> is-not precedes follows precedes-or-is follows-or-is"
_LEVELS = (
    "?:",
    "or",
    "and",
    _COMPARISONS,
    "contains",
    "otherwise",
    "||",
    "to",
    "+ -",
    "* div idiv mod",
    "union",
    "intersect except",
    "+:=",
)
_PRECEDENCE = {operator: level for level, operators in enumerate(_LEVELS) for operator in operators.split()}
_FROM_4_0 = {
    "otherwise": "write `if (exists(a)) then a else b`",
    "is-not": "write `not(a is b)`",
    "precedes": "write `<<`",
    "follows": "write `>>`",
    "precedes-or-is": None,
    "follows-or-is": None,
}
_UNCHAINABLE = {_PRECEDENCE[operator] for operator in ("=", "contains", "to")}


@record
class Link:
    """An operator and what stands to its right. For `contains text` that is any number of expressions."""

    span: Span
    operator: str
    right: Expression | tuple[Expression, ...]


def binary_link(log: Log, span: Span, operator: str, right: Expression) -> Link:
    if operator == "?:":
        mark = opening(span, operator)
        log.require(
            "elvis_operator", mark, "the operator `?:`", "write XQuery 4.0's `otherwise`", Fix(mark, "otherwise")
        )
    elif operator in _FROM_4_0:
        log.only_in_4_0(opening(span, operator), f"the `{operator}` operator", _FROM_4_0[operator])
    elif operator == "+:=":
        log.require("record_updates", opening(span, operator), "the operator `+:=`")
    elif operator == "isnot":
        log.require("isnot_operator", opening(span, operator), "the operator `isnot`")
    return Link(span, "union" if operator == "|" else operator, right)


additive_link = binary_link


def operation(it: Expression, links: tuple[Link, ...], suffix: Suffix | None) -> Expression:
    result = additive(it, links)
    return suffix(result) if suffix else result


def additive(it: Expression, links: tuple[Link, ...]) -> Expression:
    if len(links) == 1 and isinstance(right := links[0].right, Expression):
        return Binary(it.span.through(right.span), links[0].operator, it, right)
    waiting: list[tuple[Expression, Link]] = []  # left operands and their operators, which bind ever more tightly
    current = it
    for link in links:
        level = _PRECEDENCE[link.operator]
        while waiting and _PRECEDENCE[waiting[-1][1].operator] >= level:
            left, earlier = waiting.pop()
            if level in _UNCHAINABLE and _PRECEDENCE[earlier.operator] == level:
                message = f"`{link.operator}` cannot follow `{earlier.operator}` without parentheses"
                help = "join two comparisons with `and`" if level == _PRECEDENCE["="] else None
                raise refusal(opening(link.span, link.operator), message, help)
            current = Binary(left.span.through(current.span), earlier.operator, left, current)
        if isinstance(link.right, Expression):
            waiting.append((current, link))
            current = link.right
        else:
            current = FullText(current.span.through(link.span), current, link.right)
    for left, link in reversed(waiting):
        current = Binary(left.span.through(current.span), link.operator, left, current)
    return current


def ternary(log: Log, span: Span, then: Expression, otherwise: Expression) -> Suffix:
    log.require(
        "ternary_operator", opening(span, "??"), "the conditional `?? !!`", "write `if (...) then ... else ...`"
    )
    return lambda condition: If(condition.span.through(span), condition, then, otherwise)


def sign(span: Span, operator: str) -> Suffix:
    return lambda value: Unary(span.through(value.span), operator, value)


def operand(
    log: Log,
    signs: tuple[Suffix, ...],
    it: Expression,
    suffixes: tuple[Suffix, ...],
    stages: tuple[Suffix, ...],
    cast: SequenceType | None,
    castable: SequenceType | None,
    coerce: SequenceType | None,
    treat: SequenceType | None,
    instance: SequenceType | None,
) -> Expression:
    for apply in (*reversed(signs), *suffixes, *stages):
        it = apply(it)
    if coerce:
        log.require("coerce_operator", coerce.span, "`coerce to`")
    tests = ("cast", cast), ("castable", castable), ("declared", coerce), ("treat", treat), ("instance-of", instance)
    for operator, type in tests:
        if type:
            it = TypeOperation(it.span.through(type.span), operator, it, type)
    return it


def pipeline_stage(
    log: Log, span: Span, signs: tuple[Suffix, ...], value: Expression, suffixes: tuple[Suffix, ...]
) -> Suffix:
    log.only_in_4_0(opening(span, "->"), "the pipeline operator `->`")
    right = operand(log, signs, value, suffixes, (), None, None, None, None, None)
    return lambda left: Binary(left.span.through(span), "->", left, right)


def arrow(
    log: Log,
    span: Span,
    operator: str,
    name: Name | None,
    arity: Literal | None,
    function: Expression,
    arguments: tuple[Expression, ...],
) -> Suffix:
    log.newer(opening(span, operator), "the arrow operator")
    if name and arity:
        function, name = function_use(log, name.span.through(arity.span), name, (), arity), None
    if name and log.is_4_0:
        check_function_name(log, name)
    if not name and not isinstance(function, VariableRef | Parenthesized | Sequence):
        log.only_in_4_0(function.span, "an arrow to a function that is written out", "put it in parentheses")
    rest = arguments if name else without_keywords(arguments)

    def call(first: Expression) -> Call | DynamicCall:
        whole = first.span.through(span)
        return Call(whole, name, (first, *rest), True) if name else DynamicCall(whole, function, (first, *rest), True)

    if operator == "=>":
        return call
    log.only_in_4_0(opening(span, operator), "the mapping arrow `=!>`", "write `! f(.)`")
    return lambda first: MappingArrow(first.span.through(span), call(first))


def simple_map(it: Expression, others: tuple[Expression, ...]) -> Expression:
    for right in others:
        it = Binary(it.span.through(right.span), "!", it, right)
    return it


def full_text_link(span: Span, searched: object, ignored: object) -> Link:
    return Link(span, "contains", _gather(searched, ignored))


def _gather(*parts: object) -> tuple[Expression, ...]:
    """The expressions inside part of a Full Text selection."""
    return tuple(_expressions_in(parts))


def _expressions_in(parts: tuple[object, ...]) -> Iterator[Expression]:
    for part in parts:
        if isinstance(part, Expression):
            yield part
        elif isinstance(part, tuple):
            yield from _expressions_in(part)


ignored_nodes = selection = weighted = search_words = search_range = position_filter = _gather
