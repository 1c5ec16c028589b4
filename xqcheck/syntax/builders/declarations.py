"""Declarations. Their spans are widened afterwards, to run from the first keyword through the semicolon."""

from __future__ import annotations

from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.expressions import Binding, Sequence
from xqcheck.syntax.ast.types import Annotation, Expression, Field, ItemType, Literal, Name, SequenceType
from xqcheck.syntax.builders.primaries import check_function_name
from xqcheck.syntax.builders.sequence_types import record_type
from xqcheck.syntax.log import Log, opening, refusal
from xqcheck.values.number_symbols import DEFAULT_SYMBOLS

Properties = tuple[tuple[Name, Literal], ...]

version_declaration = ast.VersionDeclaration
module_declaration = ast.ModuleDeclaration
namespace_declaration = ast.NamespaceDeclaration
module_import = ast.ModuleImport
option_declaration = ast.OptionDeclaration
decimal_format = ast.DecimalFormatDeclaration


def schema_import(
    log: Log,
    span: Span,
    fixed: str | None,
    prefix: Name | None,
    as_default: str | None,
    uri: Literal,
    locations: tuple[Literal, ...],
) -> ast.SchemaImport:
    if fixed:
        log.only_in_4_0(span, "a fixed default namespace")
    return ast.SchemaImport(span, prefix, bool(as_default), uri, locations, bool(fixed))


# These two bring in names that cannot be known here, just as a declaration that did not parse does.
def stylesheet_import(log: Log, span: Span) -> ast.Declaration:
    log.require("marklogic_declarations", opening(span, "stylesheet"), "`import stylesheet`")
    return ast.BrokenDeclaration(span, "other")


def using_namespace(log: Log, span: Span) -> ast.Declaration:
    log.require("marklogic_declarations", opening(span, "using"), "`using namespace`")
    return ast.BrokenDeclaration(span, "other")


def keyword_setter(span: Span, setting: str, words: tuple[str, ...]) -> ast.Setter:
    return ast.Setter(span, setting, Literal(span, "string", ",".join(words)))


def empty_order_setter(span: Span, word: str) -> ast.Setter:
    return keyword_setter(span, "empty-order", (word,))


def full_text_setter(span: Span) -> ast.Setter:
    return keyword_setter(span, "ft-option", ())


def base_uri_setter(span: Span, uri: Literal) -> ast.Setter:
    return ast.Setter(span, "base-uri", uri)


def default_uri_setter(span: Span, subject: str, uri: Literal) -> ast.Setter:
    return ast.Setter(span, "default-collation" if subject == "collation" else f"default-{subject}-namespace", uri)


def fixed_setter(log: Log, span: Span, subject: str, uri: Literal) -> ast.Setter:
    log.only_in_4_0(opening(span, "fixed"), "a fixed default namespace")
    return replace(default_uri_setter(span, subject, uri), fixed=True)


def default_decimal_format(span: Span, properties: Properties) -> ast.DecimalFormatDeclaration:
    return ast.DecimalFormatDeclaration(span, None, properties)


def format_property(log: Log, name: Name, value: Literal) -> tuple[Name, Literal]:
    if name.local not in DEFAULT_SYMBOLS:
        help = f"the properties are {', '.join(DEFAULT_SYMBOLS)}"
        raise refusal(name.span, f"a decimal format has no property {name}", help)
    if name.local == "exponent-separator":
        log.newer(name.span, "the exponent-separator property")
    return name, value


def context_item_declaration(
    log: Log, span: Span, word: str, type: SequenceType | None, value: Expression | None, external: str | None
) -> ast.ContextItemDeclaration:
    if word == "value":
        log.only_in_4_0(opening(span, "context"), "`declare context value`", "write `declare context item`")
    elif type and (type.occurrence or type.item is None):
        raise refusal(type.span, "the context item is exactly one item, so it takes an item type with no count")
    return ast.ContextItemDeclaration(span, type, value, bool(external), word == "value")


def keyword_annotation(log: Log, span: Span, word: str) -> Annotation:
    if word == "private":
        log.require("marklogic_declarations", span, "`declare private`, in place of `declare %private`,")
    return Annotation(span, Name(span, "", word))


def annotated_declaration(annotations: tuple[Annotation, ...], declares: ast.Declaration) -> ast.Declaration:
    return replace(declares, annotations=annotations) if annotations else declares


def variable_declaration(
    log: Log, span: Span, binding: Binding, value: Expression | None, external: str | None, braced: Expression | None
) -> ast.VariableDeclaration:
    if braced:
        log.require("braced_variable_values", binding.span, "a variable's value in braces", "write `:=` before it")
    if isinstance(value, Sequence) and value.items and not log.has("bare_variable_sequences"):
        help = "put parentheses around a sequence, or end the declaration with `;`"
        raise refusal(value.items[1].span, "a variable's value is one expression, but another follows a comma", help)
    return ast.VariableDeclaration(span, (), binding.name, binding.type, value or braced, bool(external))


def function_declaration(
    log: Log,
    span: Span,
    name: Name,
    parameters: tuple[Binding, ...],
    result: SequenceType | None,
    body: Expression | None,
) -> ast.FunctionDeclaration:
    check_function_name(log, name)
    return ast.FunctionDeclaration(span, (), name, parameters, result, body)


def parameter(log: Log, it: Binding, default: Expression) -> Binding:
    log.only_in_4_0(default.span, "a default value for a parameter", "declare the function once for each arity")
    return replace(it, default=default)


def type_declaration(log: Log, span: Span, name: Name, type: ItemType) -> ast.TypeDeclaration:
    log.only_in_4_0(opening(span, "type"), "a type declaration")
    return ast.TypeDeclaration(span, (), name, type)


def record_declaration(log: Log, span: Span, name: Name, fields: tuple[Field | Span, ...]) -> ast.TypeDeclaration:
    return ast.TypeDeclaration(span, (), name, record_type(log, span, fields), is_record=True)


def declared_field(it: Field | Span, default: Expression) -> Field:
    if isinstance(it, Span):
        raise refusal(it, "`*` stands for any other fields, and takes no default")
    return replace(it, default=default)
