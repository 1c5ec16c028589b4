"""Sequence types, kind tests and annotations."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.syntax.ast import types as ast
from xqcheck.syntax.log import Log, opening, refusal

named_type = ast.NamedType
any_item = ast.AnyItem


def annotation(
    log: Log, span: Span, name: ast.Name, listed: str | None, values: tuple[ast.Literal, ...]
) -> ast.Annotation:
    if listed and not values:
        log.require("empty_annotation_lists", span, "an annotation with empty parentheses")
    return ast.Annotation(span, name, values)


def sequence_type(span: Span, item: ast.ItemType | None, occurrence: str | None) -> ast.SequenceType:
    return ast.SequenceType(span, item, occurrence or "")


def cast_target(span: Span, name: ast.Name, occurrence: str | None) -> ast.SequenceType:
    return ast.SequenceType(span, ast.NamedType(name.span, name), occurrence or "")


def function_type(
    span: Span,
    annotations: tuple[ast.Annotation, ...],
    parameters: tuple[ast.SequenceType, ...],
    result: ast.SequenceType | None,
) -> ast.FunctionType:
    return ast.FunctionType(span, annotations, parameters if result else None, result)


def map_type(
    log: Log, span: Span, star: str | None, key: ast.NamedType | None, values: list[ast.SequenceType]
) -> ast.MapType:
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
    log: Log, span: Span, kind: str, name: ast.Name | None, type: ast.Name | None, nillable: str | None
) -> ast.KindTest:
    if nillable and kind == "attribute" and not log.has("nillable_attribute_tests"):
        raise refusal(span, "an attribute cannot be nilled, so its type takes no `?`")
    if name and name.prefix == name.local == "*":
        name = None
    elif name and "*" in (name.prefix, name.local):
        log.require("wildcard_kind_tests", name.span, f"a partial wildcard inside `{kind}()`")
    return ast.KindTest(span, kind, name, type, bool(nillable))


def declared_test(span: Span, kind: str, name: ast.Name) -> ast.KindTest:
    return ast.KindTest(span, kind, name)


def instruction_test(span: Span, name: ast.Name | None, quoted: ast.Literal | None) -> ast.KindTest:
    target = ast.Name(quoted.span, "", quoted.value.strip(" \t\n\r")) if quoted else name
    return ast.KindTest(span, "processing-instruction", target)


def document_test(log: Log, span: Span, inner: ast.ItemType | None) -> ast.ItemType:
    if inner is None or (isinstance(inner, ast.KindTest) and inner.kind in ("element", "schema-element")):
        return ast.KindTest(span, "document-node", document_element=inner)
    if not log.has("json_nodes"):
        raise refusal(inner.span, "expected `element(...)` or `schema-element(...)` inside `document-node()`")
    return ast.VendorTest(span, "document-node")


def vendor_test(log: Log, span: Span, kind: str) -> ast.VendorTest:
    log.require("json_nodes", opening(span, kind), f"the test `{kind}()`")
    return ast.VendorTest(span, kind)
