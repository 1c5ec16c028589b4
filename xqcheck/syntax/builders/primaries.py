"""Sequences, calls, functions, maps, arrays and the other self-delimiting expressions."""

from __future__ import annotations

from xqcheck.base.comments import skip_comments
from xqcheck.base.findings import Fix
from xqcheck.base.source import Span
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import Annotation, Expression, Literal, Name, SequenceType
from xqcheck.syntax.lexer.keywords import RESERVED_FUNCTION_NAMES
from xqcheck.syntax.log import Log, opening, refusal

Entry = tuple[Expression, Expression | None]

context_item = ast.ContextItem
ordering = ast.Parenthesized
extension = ast.Extension


def variable_reference(name: Name) -> ast.VariableRef:
    return ast.VariableRef(name.span, name)


def expression(span: Span, it: Expression, others: tuple[Expression, ...]) -> ast.Sequence:
    return ast.Sequence(span, (it, *others))


def enclosed(log: Log, span: Span, inner: Expression | None) -> Expression:
    if inner is None:
        log.newer(span, "an empty pair of braces")
    return inner or ast.Sequence(span, ())


braced_branch = enclosed


def parenthesized(span: Span, inner: Expression | None) -> Expression:
    return ast.Parenthesized(span, inner) if inner else ast.Sequence(span, ())


def typed_variable(name: Name, type: SequenceType | None) -> ast.Binding:
    return ast.Binding(name.span.through(type.span) if type else name.span, name, type)


def qname_literal(log: Log, span: Span, name: Name) -> ast.QNameLiteral:
    log.only_in_4_0(span, "a QName literal", f'write `xs:QName("{name}")`')
    return ast.QNameLiteral(span, name)


def inline_function(
    log: Log,
    span: Span,
    annotations: tuple[Annotation, ...],
    word: str,
    listed: str | None,
    parameters: tuple[ast.Binding, ...],
    result: SequenceType | None,
    body: Expression,
) -> ast.InlineFunction:
    if not listed:
        log.only_in_4_0(opening(span, word), "a function with no parameter list", "write `function($item) { ... }`")
    elif word == "fn":
        log.only_in_4_0(opening(span, word), "the `fn` keyword", "write `function`")
    return ast.InlineFunction(span, annotations, parameters, result, body, not listed)


def without_keywords(arguments: tuple[Expression, ...]) -> tuple[Expression, ...]:
    if arguments and isinstance(last := arguments[-1], ast.KeywordArgument):
        raise refusal(last.name.span, "only a function that is called by its name takes keyword arguments")
    return arguments


def check_function_name(log: Log, name: Name) -> None:
    if not name.prefix and name.local in RESERVED_FUNCTION_NAMES and name.uri is None:
        # MarkLogic's grammar is older than the later reservations.
        if log.has("old_function_names") and name.local in ("array", "map", "switch", "function", "namespace-node"):
            return
        if log.is_4_0 and name.local == "empty-sequence":
            return
        help = "an `if` or `switch` needs parentheses around it to be an operand"
        if name.local not in ("if", "switch", "typeswitch"):
            help = f"write `{name} {{ ... }}` to construct one" if name.local in ("map", "array") else "add a prefix"
        raise refusal(name.span, f"`{name}` is reserved, and cannot be the name of a function", help)


def function_use(
    log: Log, span: Span, name: Name, arguments: tuple[Expression, ...], arity: Literal | None
) -> Expression:
    if name.local in RESERVED_FUNCTION_NAMES:
        check_function_name(log, name)
    if arity is None:
        return ast.Call(span, name, arguments)
    if arity.span.text.startswith(("0x", "0b")):
        raise refusal(arity.span, "an arity is written in decimal digits")
    # No function has an arity of more digits, and Python refuses to convert very many.
    return ast.FunctionRef(span, name, int(arity.value.lstrip("0")[:40] or "0"))


def map_entry(log: Log, key: Expression, separator: str | None, value: Expression | None) -> Entry:
    if separator == ":=" and not log.has("map_assignment"):
        start = skip_comments(key.span.source.text, key.span.end)
        mark = Span(key.span.source, start, start + len(separator))
        log.require(
            "map_assignment",
            mark,
            "`:=` between a map's key and value",
            "write `:`",
            Fix(mark, ": " if mark.source.text[mark.end].isalpha() else ":", safe=True),
        )
    return key, value


def map_constructor(log: Log, span: Span, word: str | None, entries: tuple[Entry, ...]) -> ast.MapConstructor:
    keyless = next((key for key, value in entries if value is None), None)
    if keyless and not log.is_4_0:
        if word:
            raise refusal(keyless.span, "expected `:` and a value after this key")
        help = "braces enclose an expression only in a constructor's content; use parentheses here"
        raise refusal(opening(span, "{"), "expected an expression, but found `{`", help)
    if word:
        log.newer(opening(span, word), "the map constructor")
    else:
        log.only_in_4_0(opening(span, "{"), "a map constructor without `map`", "write `map {`")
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


enclosed_in_template = interpolation


def string_template(log: Log, span: Span, parts: tuple[Expression, ...]) -> ast.StringConstructor:
    log.only_in_4_0(opening(span, "`"), "a string template", "join the parts with `||`")
    return ast.StringConstructor(span, parts)


def validation(log: Log, span: Span, manner: str | None, type: Name | None, inner: Expression) -> ast.Validate:
    if manner in ("as", "full"):
        log.require("marklogic_validation", opening(span, "validate"), f"`validate {manner}`")
    return ast.Validate(span, "type" if type else manner or "", type, inner)
