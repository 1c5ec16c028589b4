"""Conditionals, quantifiers, switches and try/catch."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.flwor import Flwor, Let
from xqcheck.syntax.ast.types import Expression, Literal, Name, SequenceType
from xqcheck.syntax.lexer.code import Mismatch
from xqcheck.syntax.log import Log, opening, refusal

SwitchCases = tuple[tuple[ast.SwitchCase, ...], Expression]


def conditional(
    log: Log,
    span: Span,
    condition: Expression,
    then: Expression,
    otherwise: Expression | None,
    braced: Expression | None,
    braced_otherwise: Expression | None,
) -> ast.If:
    if braced:
        log.only_in_4_0(opening(span, "if"), "an `if` with braces", "write `if (...) then ... else ...`")
        return ast.If(span, condition, braced, braced_otherwise)
    if otherwise is None and not log.has("optional_else"):
        raise Mismatch({"else"}, "conditional", span.start)
    return ast.If(span, condition, then, otherwise)


def quantifier_binding(binding: ast.Binding, source: Expression) -> tuple[ast.Binding, Expression]:
    return binding, source


def quantified(
    span: Span, word: str, bindings: tuple[tuple[ast.Binding, Expression], ...], condition: Expression
) -> ast.Quantified:
    return ast.Quantified(span, word == "every", bindings, condition)


def switch_expression(
    log: Log, span: Span, subject: Expression | None, brace: str | None, cases: SwitchCases
) -> ast.Switch:
    keyword = opening(span, "switch")
    if brace:
        log.only_in_4_0(keyword, "a `switch` with braces", "leave them out")
    if subject is None:
        log.only_in_4_0(keyword, "a `switch` on nothing", "write `switch (true())`")
    return ast.Switch(span, subject or Literal(keyword, "boolean", "true"), *cases)


def switch_cases(cases: tuple[ast.SwitchCase, ...], default: Expression) -> SwitchCases:
    return cases, default


def switch_case(log: Log, span: Span, values: tuple[Expression, ...], body: Expression) -> ast.SwitchCase:
    for value in values:
        if isinstance(value, ast.Sequence) and value.items:
            log.only_in_4_0(value.span, "a `case` with several values", "write `case` before each")
    return ast.SwitchCase(span, values, body)


def typeswitch(
    log: Log, span: Span, subject: Expression, brace: str | None, cases: tuple[ast.TypeCase, ...]
) -> Expression:
    if brace:
        log.only_in_4_0(opening(span, "typeswitch"), "a `typeswitch` with braces", "leave them out")
    return ast.Typeswitch(span, subject, cases)


def type_cases(cases: tuple[ast.TypeCase, ...], default: ast.TypeCase) -> tuple[ast.TypeCase, ...]:
    return *cases, default


def type_case(variable: Name | None, types: tuple[SequenceType, ...], body: Expression) -> ast.TypeCase:
    return ast.TypeCase(types[0].span.through(types[-1].span), variable, types, body)


def default_case(span: Span, variable: Name | None, body: Expression) -> ast.TypeCase:
    return ast.TypeCase(opening(span, "default"), variable, (), body)


def try_catch(
    log: Log, span: Span, body: Expression, catches: tuple[ast.Catch, ...], cleanup: Expression | None
) -> ast.Try:
    if cleanup:
        log.only_in_4_0(cleanup.span, "the `finally` clause")
    elif not catches:
        raise Mismatch({"catch"}, "catch_clause", span.start)
    return ast.Try(span, body, catches, cleanup)


def catch_variables(names: tuple[Name, ...]) -> tuple[Name, ...]:
    return names


def catch_clause(
    log: Log, span: Span, codes: tuple[Name, ...], variables: tuple[Name, ...] | None, body: Expression
) -> ast.Catch:
    if variables is None:
        return ast.Catch(span, codes, None, body)
    if not codes:
        log.require("catch_error_element", opening(span, "catch"), "`catch ($error)`")
        if len(variables) > 1:
            raise refusal(variables[1].span, "`catch` binds one variable")
        return ast.Catch(span, (), variables[0] if variables else None, body)
    log.require("catch_variable_lists", opening(span, "catch"), "a list of variables after the error codes")
    lets = [
        Let(name.span, ast.Binding(name.span, name), ast.VendorExpression(name.span, "catch", ())) for name in variables
    ]
    return ast.Catch(span, codes, None, Flwor(body.span, tuple(lets), body) if lets else body)
