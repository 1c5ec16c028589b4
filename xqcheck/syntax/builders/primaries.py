"""Sequences, calls, functions, maps, arrays and the other self-delimiting expressions."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import Expression, Literal, Name
from xqcheck.syntax.lexer.keywords import RESERVED_FUNCTION_NAMES
from xqcheck.syntax.log import Log, opening, refusal

Entry = tuple[Expression, Expression]

variable_reference = ast.VariableRef
context_item = ast.ContextItem
typed_variable = ast.Binding
inline_function = ast.InlineFunction
ordering = ast.Parenthesized
extension = ast.Extension


def expression(span: Span, it: Expression, others: tuple[Expression, ...]) -> ast.Sequence:
    return ast.Sequence(span, (it, *others))


def enclosed(log: Log, span: Span, inner: Expression | None) -> Expression:
    if inner is None:
        log.newer(span, "an empty pair of braces")
    return inner or ast.Sequence(span, ())


def parenthesized(span: Span, inner: Expression | None) -> Expression:
    return ast.Parenthesized(span, inner) if inner else ast.Sequence(span, ())


def check_function_name(log: Log, name: Name) -> None:
    if not name.prefix and name.local in RESERVED_FUNCTION_NAMES and name.uri is None:
        # MarkLogic's grammar is older than the later reservations.
        if log.has("old_function_names") and name.local in ("array", "map", "switch", "function", "namespace-node"):
            return
        help = "an `if` or `switch` needs parentheses around it to be an operand"
        if name.local not in ("if", "switch", "typeswitch"):
            help = f"write `{name} {{ ... }}` to construct one" if name.local in ("map", "array") else "add a prefix"
        raise refusal(name.span, f"`{name}` is reserved, and cannot be the name of a function", help)


def function_use(
    log: Log, span: Span, name: Name, arguments: tuple[Expression, ...], arity: Literal | None
) -> Expression:
    check_function_name(log, name)
    if arity is None:
        return ast.Call(span, name, arguments)
    # No function has an arity of more digits, and Python refuses to convert very many.
    return ast.FunctionRef(span, name, int(arity.value.lstrip("0")[:40] or "0"))


def map_entry(log: Log, span: Span, key: Expression, separator: str, value: Expression) -> Entry:
    if separator == ":=":
        log.require("map_assignment", span, "`:=` in place of `:` in a map")
    return key, value


def map_constructor(log: Log, span: Span, entries: tuple[Entry, ...]) -> ast.MapConstructor:
    log.newer(opening(span, "map"), "the map constructor")
    return ast.MapConstructor(span, entries)


def square_array(log: Log, span: Span, members: tuple[Expression, ...]) -> ast.SquareArray:
    log.newer(opening(span, "["), "the array constructor")
    return ast.SquareArray(span, members)


def curly_array(log: Log, span: Span, content: Expression) -> ast.CurlyArray:
    log.newer(opening(span, "array"), "the array constructor")
    return ast.CurlyArray(span, content)


def string_constructor(log: Log, span: Span, parts: tuple[Expression, ...]) -> ast.StringConstructor:
    log.newer(opening(span, "``["), "the string constructor")
    return ast.StringConstructor(span, parts)


def interpolation(span: Span, inner: Expression | None) -> Expression:
    # Parenthesized, so that a string literal in here is not taken for a run of text.
    return parenthesized(span, inner)


def validation(log: Log, span: Span, manner: str | None, type: Name | None, inner: Expression) -> ast.Validate:
    if manner in ("as", "full"):
        log.require("marklogic_validation", opening(span, "validate"), f"`validate {manner}`")
    return ast.Validate(span, "type" if type else manner or "", type, inner)
