"""FLWOR expressions. A clause's value is a tuple, since `for` and `let` give a clause for each binding."""

from __future__ import annotations

from itertools import chain

from xqcheck.base.source import Span
from xqcheck.syntax.ast import flwor as ast
from xqcheck.syntax.ast.expressions import Binding
from xqcheck.syntax.ast.types import Expression, Literal, Name, SequenceType
from xqcheck.syntax.log import Log, refusal
from xqcheck.syntax.log import opening as keyword_at

Clauses = tuple[ast.Clause, ...]

window_condition = ast.WindowCondition


def flwor(span: Span, first: Clauses, others: tuple[Clauses, ...], result: Expression) -> ast.Flwor:
    return ast.Flwor(span, tuple(chain(first, *others)), result)


def for_bindings(clauses: Clauses) -> Clauses:
    return clauses


let_clause = for_bindings


def for_binding(
    log: Log,
    span: Span,
    binding: Binding | None,
    member: Binding | None,
    key: Binding | None,
    value: Binding | None,
    source: Expression,
    position: Name | None,
    allowing_empty: str | None,
    score: Name | None,
) -> ast.Clause:
    if binding:
        return ast.For(span, binding, source, position, bool(allowing_empty), score)
    word = "member" if member else "key" if key else "value"
    log.only_in_4_0(keyword_at(span, word), f"`for {word}`")
    if score:
        raise refusal(score.span, f"`for {word}` has no score")
    return ast.ForMember(span, member, source, position) if member else ast.ForEntry(span, key, value, source, position)


def variable_list(bindings: tuple[Binding, ...]) -> tuple[Binding, ...]:
    return bindings


def destructuring(
    log: Log, span: Span, bracket: str, parts: tuple[Binding, ...], type: SequenceType | None, value: Expression
) -> ast.Destructuring:
    log.only_in_4_0(keyword_at(span, "$"), "a `let` that takes its value apart")
    return ast.Destructuring(span, bracket, parts, type, value)


def single_binding(span: Span, binding: Binding, value: Expression, score: str | None) -> ast.Let:
    return ast.Let(span, binding, value, bool(score))


def window_clause(
    log: Log,
    span: Span,
    kind: str,
    binding: Binding,
    source: Expression,
    opening: ast.WindowCondition | None,
    closing: ast.WindowCondition | None,
    only: str | None,
) -> Clauses:
    opening = opening or ast.WindowCondition(source.span, None, None, None, None, None)
    if not opening.when or (closing and not closing.when):
        log.only_in_4_0(keyword_at(span, kind), "a window without `start` or `when`", "add `start when true()`")
    if kind == "sliding" and closing is None:
        raise refusal(opening.span, "a sliding window needs an `end` condition after its `start`")
    return (ast.Window(span, kind == "sliding", binding, source, opening, closing, bool(only)),)


def where_clause(span: Span, condition: Expression) -> Clauses:
    return (ast.Where(span, condition),)


def keyword_clause(log: Log, span: Span, word: str, value: Expression) -> Clauses:
    log.only_in_4_0(keyword_at(span, word), f"the `{word}` clause")
    return (ast.While(span, value) if word == "while" else ast.Trace(span, value),)


def count_clause(span: Span, variable: Name) -> Clauses:
    return (ast.Count(span, variable),)


def grouping_key(span: Span, binding: Binding, value: Expression | None, collation: Literal | None) -> ast.GroupingKey:
    if binding.type and value is None:
        raise refusal(binding.span, "a grouping variable with a type needs `:=` and a value")
    return ast.GroupingKey(span, binding, value, collation)


def group_by_clause(span: Span, keys: tuple[ast.GroupingKey, ...]) -> Clauses:
    return (ast.GroupBy(span, keys),)


def order_key(
    span: Span, value: Expression, direction: str | None, empty: str | None, collation: Literal | None
) -> ast.OrderKey:
    return ast.OrderKey(span, value, direction == "descending", empty, collation)


def order_by_clause(span: Span, keys: tuple[ast.OrderKey, ...], stable: str | None) -> Clauses:
    return (ast.OrderBy(span, keys, bool(stable)),)
