"""Resolving the names in sequence types, node tests and cast targets."""

from __future__ import annotations

from xqcheck.base.findings import Fix
from xqcheck.base.names import XS, QName
from xqcheck.core import sequence_types as core
from xqcheck.core.resolve.annotations import read_annotations
from xqcheck.core.resolve.resolver import Resolver, is_stand_in, respelt
from xqcheck.core.resolve.schema_names import ABSTRACT, is_out_of_sight, type_names_in, variety_of
from xqcheck.syntax.ast import types as ast
from xqcheck.values.names import is_ncname

_KINDS = {"node": None, "document-node": "document", "namespace-node": "namespace"}
_TEST_KEYWORDS = ("item", "node", "element", "attribute", "text", "comment", "document-node", "empty-sequence")


def optional_type(resolver: Resolver, written: ast.SequenceType | None) -> core.SequenceType | None:
    return sequence_type(resolver, written) if written else None


def sequence_type(resolver: Resolver, written: ast.SequenceType) -> core.SequenceType:
    item = _item_type(resolver, written.item) if written.item else None
    if resolver.static.leniency.ignores_inner_types and isinstance(
        item, core.FunctionTest | core.MapTest | core.ArrayTest
    ):
        item = type(item)()
    return core.SequenceType(written.span, item, written.occurrence)


def _item_type(resolver: Resolver, written: ast.ItemType) -> core.ItemTest:
    opaque = core.OpaqueTest
    match written:
        case ast.NamedType(span, name):
            return _atomic_test(resolver, name) or opaque(span.text)
        case ast.KindTest(span):
            return kind_test(resolver, written) or opaque(span.text)
        case ast.AnyItem():
            return core.ItemTest()
        case ast.FunctionType(_, annotations, parameters, result):
            read_annotations(resolver, annotations, "function test")
            resolved = None if parameters is None else tuple(sequence_type(resolver, each) for each in parameters)
            return core.FunctionTest(resolved, optional_type(resolver, result), bool(annotations))
        case ast.MapType(span, key, value):
            key_test, value_type = _atomic_test(resolver, key.name) if key else None, optional_type(resolver, value)
            return opaque(span.text) if key and not key_test else core.MapTest(key_test, value_type)
        case ast.ArrayType(_, member):
            return core.ArrayTest(optional_type(resolver, member))
    return opaque(written.span.text)


def _atomic_test(resolver: Resolver, written: ast.Name) -> core.AtomicTest | None:
    name = known_type(resolver, written, "XPST0051")
    if name is None:
        return None
    if name == QName(XS, "anySimpleType") and resolver.static.leniency.has_simple_items:
        return core.AtomicTest(QName(XS, "anyAtomicType"))
    if variety_of(resolver.static, name) != "atomic":
        message = f"{written} is not an atomic type or a plain union of them, so no item has that type"
        resolver.error("invalid-type", "XPST0051", written.span, message)
        return None
    return core.AtomicTest(name)


def cast_target(resolver: Resolver, written: ast.Name) -> QName | None:
    name = known_type(resolver, written, "XQST0052")
    if name in ABSTRACT:
        resolver.error("invalid-type", "XPST0080", written.span, f"nothing can be cast to the abstract type {written}")
    elif name and variety_of(resolver.static, name) == "complex":
        resolver.error(
            "invalid-type", "XQST0052", written.span, f"a cast needs a simple type, and {written} is not one"
        )
    else:
        return name
    return None


def known_type(resolver: Resolver, written: ast.Name, code: str) -> QName | None:
    """None if the type is not in scope, which is reported with `code` unless it may be out of our sight."""
    static, name = resolver.static, resolver.resolve_element(written)
    if variety_of(static, name):
        return name
    if not is_out_of_sight(static, name.uri) and not static.may_be_unparsed(name.local):
        help = fix = meant = None
        if not written.prefix and name.local in _TEST_KEYWORDS:
            meant = f"{name.local}()"
        elif name.uri != XS and variety_of(static, QName(XS, name.local)):
            meant = f"xs:{name.local}"
        elif local := static.suggest(name.local, type_names_in(static, name.uri)):
            help, fix = respelt(written, local)
        if meant:
            help, fix = f"did you mean {meant}?", Fix(written.span, meant)
        resolver.error("undefined-type", code, written.span, f"there is no type {written}", help, fix)
    return None


def name_test(resolver: Resolver, written: ast.Name, kind: str) -> core.NodeTest | None:
    """None if the namespace is unknown."""
    local = None if written.local == "*" else written.local
    if written.prefix == "*":
        return core.NodeTest(kind, None, local)
    uri = resolver.resolve(written, resolver.scope.namespaces[""] if kind == "element" else "").uri
    return None if is_stand_in(uri) else core.NodeTest(kind, uri, local)


def kind_test(resolver: Resolver, written: ast.KindTest) -> core.NodeTest | None:
    """None if something in it is unknown."""
    kind, name = written.kind, written.name
    if written.document_element:
        element = kind_test(resolver, written.document_element)
        return element and core.NodeTest("document", document_element=element)
    if name and kind == "processing-instruction":
        return _instruction_test(resolver, name)
    if name and kind.startswith("schema-"):
        return _declared_test(resolver, name, kind.removeprefix("schema-"))
    test = name_test(resolver, name, kind) if name else core.NodeTest(_KINDS.get(kind, kind))
    if written.annotation is None:
        return test
    annotation = known_type(resolver, written.annotation, "XPST0008")
    if test is None or annotation is None:
        return None
    return core.NodeTest(kind, test.uri, test.local, annotation, written.nillable)


def _instruction_test(resolver: Resolver, target: ast.Name) -> core.NodeTest | None:
    if is_ncname(target.local):
        return core.NodeTest("processing-instruction", "", target.local)
    message = f'the target of a processing instruction is a name without a colon, and "{target.local}" is not one'
    resolver.error("invalid-type", "XPTY0004", target.span, message)
    return None


def _declared_test(resolver: Resolver, written: ast.Name, kind: str) -> core.NodeTest | None:
    static = resolver.static
    name = resolver.resolve_element(written) if kind == "element" else resolver.resolve(written)
    tables = [each.global_elements if kind == "element" else each.global_attributes for each in static.schemas]
    if any(name in table for table in tables):
        return core.NodeTest(kind, name.uri, name.local, declared=True)
    if not is_out_of_sight(static, name.uri):
        meant = static.suggest(name.local, (each.local for table in tables for each in table if each.uri == name.uri))
        help, fix = respelt(written, meant) if meant else (f"import its schema, or write {kind}({written})", None)
        message = f"no schema in scope declares a global {kind} {written}"
        resolver.error("undefined-type", "XPST0008", written.span, message, help, fix)
    return None
