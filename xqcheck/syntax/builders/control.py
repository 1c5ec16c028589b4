"""Conditionals, quantifiers, switches and try/catch."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.flwor import Flwor, Let
from xqcheck.syntax.ast.types import Expression, Name, SequenceType
from xqcheck.syntax.lexer.code import Mismatch
from xqcheck.syntax.log import Log, opening, refusal

switch_expression = ast.Switch
switch_case = ast.SwitchCase
try_catch = ast.Try


def conditional(log: Log, span: Span, condition: Expression, then: Expression, otherwise: Expression | None) -> ast.If:
    if otherwise is None and not log.has("optional_else"):
        raise Mismatch({"else"}, "conditional", span.start)
    return ast.If(span, condition, then, otherwise)


def quantifier_binding(binding: ast.Binding, source: Expression) -> tuple[ast.Binding, Expression]:
    return binding, source


def quantified(
    span: Span, word: str, bindings: tuple[tuple[ast.Binding, Expression], ...], condition: Expression
) -> ast.Quantified:
    return ast.Quantified(span, word == "every", bindings, condition)


def typeswitch(span: Span, subject: Expression, cases: tuple[ast.TypeCase, ...], default: ast.TypeCase) -> Expression:
    return ast.Typeswitch(span, subject, (*cases, default))


def type_case(variable: Name | None, types: tuple[SequenceType, ...], body: Expression) -> ast.TypeCase:
    return ast.TypeCase(types[0].span.through(types[-1].span), variable, types, body)


def default_case(span: Span, variable: Name | None, body: Expression) -> ast.TypeCase:
    return ast.TypeCase(opening(span, "default"), variable, (), body)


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
