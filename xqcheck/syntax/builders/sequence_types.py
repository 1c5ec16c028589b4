"""Sequence types, kind tests and annotations."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.syntax.ast import types as ast
from xqcheck.syntax.log import Log, opening, refusal

any_item = ast.AnyItem


def named_type(name: ast.Name) -> ast.NamedType:
    return ast.NamedType(name.span, name)


def annotation(
    log: Log, span: Span, name: ast.Name, listed: str | None, values: tuple[ast.Expression, ...]
) -> ast.Annotation:
    if listed and not values:
        log.require("empty_annotation_lists", span, "an annotation with empty parentheses")
    return ast.Annotation(span, name, values)


def negative_number(log: Log, span: Span, number: ast.Literal) -> ast.Literal:
    log.only_in_4_0(span, "a negative number in an annotation")
    return ast.Literal(span, number.type, "-" + number.value)


def boolean_constant(log: Log, span: Span, word: str) -> ast.Literal:
    log.only_in_4_0(span, "a boolean in an annotation")
    return ast.Literal(span, "boolean", word)


def sequence_type(span: Span, item: ast.ItemType | None, occurrence: str | None) -> ast.SequenceType:
    return ast.SequenceType(span, item, occurrence or "")


def cast_target(log: Log, span: Span, item: ast.ItemType, occurrence: str | None) -> ast.SequenceType:
    if isinstance(item, ast.KindTest | ast.VendorTest | ast.FunctionType):
        raise refusal(item.span, f"nothing can be cast to `{item.span.text}`", "`treat as` asserts such a type")
    if not isinstance(item, ast.NamedType) or item.span.start > span.start or occurrence in ("*", "+"):
        log.only_in_4_0(span, "a cast to anything but one atomic type")
    return ast.SequenceType(span, item, occurrence or "")


def parenthesized_type(log: Log, span: Span, it: ast.ItemType, others: tuple[ast.ItemType, ...]) -> ast.ChoiceType:
    log.only_in_4_0(span, "a choice of item types")
    return ast.ChoiceType(span, (it, *others))


def enumeration_type(log: Log, span: Span, values: tuple[ast.Literal, ...]) -> ast.EnumerationType:
    log.only_in_4_0(opening(span, "enum"), "an enumeration type", "write `xs:string`")
    return ast.EnumerationType(span, tuple(each.value for each in values))


def field(
    log: Log,
    span: Span,
    name: ast.Name | None,
    quoted: ast.Literal,
    optional: str | None,
    type: ast.SequenceType | None,
    star: str | None,
) -> ast.Field | Span:
    """The `*` that stands for any other fields is only its span."""
    if star:
        return span
    if optional:
        log.require("optional_fields", span, "`?` after a field's name", "put `?` after its type")
    return ast.Field(span, ast.Literal(name.span, "string", name.local) if name else quoted, type, bool(optional))


def record_type(log: Log, span: Span, fields: tuple[ast.Field | Span, ...]) -> ast.RecordType:
    log.only_in_4_0(opening(span, "record"), "a record type", "write `map(*)`")
    named = tuple(each for each in fields if isinstance(each, ast.Field))
    if star := next((each for each in fields[:-1] if isinstance(each, Span)), None):
        raise refusal(star, "`*` must come after all of a record's fields")
    if named and isinstance(fields[-1], Span):
        log.require("extensible_records", fields[-1], "`*` after a record's fields", "leave it out")
    return ast.RecordType(span, named, len(named) < len(fields))


def parameter_type(log: Log, name: ast.Name | None, type: ast.SequenceType) -> tuple[ast.Name | None, ast.SequenceType]:
    if name:
        log.only_in_4_0(name.span, "a parameter's name in a function type", "leave it out")
    return name, type


def function_type(
    log: Log,
    span: Span,
    annotations: tuple[ast.Annotation, ...],
    word: str,
    parameters: tuple[tuple[ast.Name | None, ast.SequenceType], ...],
    result: ast.SequenceType | None,
) -> ast.FunctionType:
    if word == "fn":
        log.only_in_4_0(opening(span, word), "the `fn` keyword", "write `function`")
    types, names = tuple(type for _, type in parameters), tuple(name for name, _ in parameters if name)
    return ast.FunctionType(span, annotations, types if result else None, result, names)


def map_type(
    log: Log, span: Span, star: str | None, key: ast.ItemType | None, values: list[ast.SequenceType]
) -> ast.MapType:
    if key and not isinstance(key, ast.NamedType | ast.ChoiceType | ast.EnumerationType):
        raise refusal(key.span, "a map's keys are atomic, so this must be an atomic type")
    if not (star or key):
        log.require("loose_map_types", span, "`map()` in place of `map(*)`")
    if len(values) > 1:
        log.require("loose_map_types", span, "a map type with more than a key and a value")
    log.newer(span, "the map type")
    return ast.MapType(span, key, values[0] if values else None)


def array_type(log: Log, span: Span, member: ast.SequenceType | None) -> ast.ArrayType:
    log.newer(span, "the array type")
    return ast.ArrayType(span, member)


def plain_test(log: Log, span: Span, kind: str, key: ast.Literal | None) -> ast.ItemType:
    if key is None:
        return ast.KindTest(span, kind)
    log.require("json_nodes", span, f"a name inside `{kind}()`")
    return ast.VendorTest(span, kind)


def named_test(
    log: Log, span: Span, kind: str, names: tuple[ast.Name, ...], type: ast.Name | None, nillable: str | None
) -> ast.ItemType:
    if nillable and kind == "attribute" and not log.has("nillable_attribute_tests"):
        raise refusal(span, "an attribute cannot be nilled, so its type takes no `?`")
    if len(names) > 1:
        log.only_in_4_0(span, f"several names inside `{kind}()`")
        return ast.ChoiceType(span, tuple(named_test(log, name.span, kind, (name,), type, nillable) for name in names))
    name = next((each for each in names if not each.prefix == each.local == "*"), None)
    if name and "*" in (name.prefix, name.local) and not log.has("wildcard_kind_tests"):
        log.only_in_4_0(name.span, f"a partial wildcard inside `{kind}()`")
    return ast.KindTest(span, kind, name, type, bool(nillable))


def declared_test(span: Span, kind: str, name: ast.Name) -> ast.KindTest:
    return ast.KindTest(span, kind, name)


def instruction_test(span: Span, name: ast.Name | None, quoted: ast.Literal | None) -> ast.KindTest:
    target = ast.Name(quoted.span, "", quoted.value.strip(" \t\n\r")) if quoted else name
    return ast.KindTest(span, "processing-instruction", target)


def document_test(log: Log, span: Span, inner: ast.ItemType | None, names: tuple[ast.Name, ...]) -> ast.ItemType:
    if names:
        log.only_in_4_0(span, "a name inside `document-node()`", "put `element(...)` around it")
        inner = named_test(log, span, "element", names, None, None)
    if isinstance(inner, ast.ChoiceType):
        return ast.ChoiceType(span, tuple(document_test(log, each.span, each, ()) for each in inner.alternatives))
    if inner is None or (isinstance(inner, ast.KindTest) and inner.kind in ("element", "schema-element")):
        return ast.KindTest(span, "document-node", document_element=inner)
    if not log.has("json_nodes"):
        raise refusal(inner.span, "expected `element(...)` or `schema-element(...)` inside `document-node()`")
    return ast.VendorTest(span, "document-node")


def jnode_test(log: Log, span: Span, kind: str) -> ast.VendorTest:
    log.only_in_4_0(opening(span, kind), f"the test `{kind}()`")
    return ast.VendorTest(span, kind)


def vendor_test(log: Log, span: Span, kind: str) -> ast.VendorTest:
    log.require("json_nodes", opening(span, kind), f"the test `{kind}()`")
    return ast.VendorTest(span, kind)
