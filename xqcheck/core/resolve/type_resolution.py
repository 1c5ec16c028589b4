"""Resolving the names in sequence types, node tests and cast targets."""

from __future__ import annotations

from functools import lru_cache

from xqcheck.base.findings import Fix
from xqcheck.base.names import FN, XS, QName
from xqcheck.base.source import Span
from xqcheck.core import sequence_types as core
from xqcheck.core.resolve.annotations import read_annotations
from xqcheck.core.resolve.named_types import types_reached
from xqcheck.core.resolve.resolver import Resolver, check_distinct, is_stand_in, respelt
from xqcheck.core.resolve.schema_names import ABSTRACT, may_have_unknown_types, type_names_in, variety_of
from xqcheck.core.resolve.static_context import DeclaredType
from xqcheck.syntax.ast import types as ast
from xqcheck.values.names import is_ncname

_KINDS = {"node": None, "document-node": "document", "namespace-node": "namespace"}
_TEST_KEYWORDS = ("item", "node", "element", "attribute", "text", "comment", "document-node", "empty-sequence")
_ANY_ITEM = core.ItemTest()
# Equal tests are one object, under which the translation remembers their type.
_shared_atomic_test = lru_cache(maxsize=256)(core.AtomicTest)
_shared_node_test = lru_cache(maxsize=4096)(core.NodeTest)


def optional_type(resolver: Resolver, written: ast.SequenceType | None) -> core.SequenceType | None:
    return sequence_type(resolver, written) if written else None


def sequence_type(resolver: Resolver, written: ast.SequenceType) -> core.SequenceType:
    item = item_type(resolver, written.item) if written.item else None
    if resolver.static.leniency.ignores_inner_types and isinstance(
        item, core.FunctionTest | core.MapTest | core.ArrayTest
    ):
        item = type(item)()
    return core.SequenceType(written.span, item, written.occurrence)


def item_type(resolver: Resolver, written: ast.ItemType) -> core.ItemTest:
    opaque = core.OpaqueTest
    match written:
        case ast.NamedType():
            return (
                named_type(resolver, written.name) or _atomic_test(resolver, written.name) or opaque(written.span.text)
            )
        case ast.KindTest():
            return kind_test(resolver, written) or opaque(written.span.text)
        case ast.AnyItem():
            return _ANY_ITEM
        case ast.ChoiceType(span, alternatives):
            tests = tuple(item_type(resolver, each) for each in alternatives)
            return opaque(span.text) if any(isinstance(each, opaque) for each in tests) else core.ChoiceTest(tests)
        case ast.EnumerationType(_, values):
            return core.EnumerationTest(values)
        case ast.RecordType():
            return _record_test(resolver, written)
        case ast.FunctionType(_, annotations, parameters, result, names):
            check_distinct(resolver, "XQST0039", names, "the parameter")
            read_annotations(resolver, annotations, "function test")
            resolved = None if parameters is None else tuple(sequence_type(resolver, each) for each in parameters)
            return core.FunctionTest(resolved, optional_type(resolver, result), bool(annotations))
        case ast.MapType(span, key, value):
            key_test, value_type = _key_test(resolver, key) if key else None, optional_type(resolver, value)
            return opaque(span.text) if isinstance(key_test, opaque) else core.MapTest(key_test, value_type)
        case ast.ArrayType(_, member):
            return core.ArrayTest(optional_type(resolver, member))
    return opaque(written.span.text)


def is_atomic(test: core.ItemTest) -> bool:
    if isinstance(test, core.ChoiceTest):
        return all(map(is_atomic, test.alternatives))
    return isinstance(test, core.AtomicTest | core.EnumerationTest)


def _key_test(resolver: Resolver, written: ast.ItemType) -> core.ItemTest:
    test = item_type(resolver, written)
    if not is_atomic(test) and not isinstance(test, core.OpaqueTest):
        message = f"a map's keys are atomic, and {written.span.text} is not an atomic type"
        resolver.error("invalid-type", "XPST0152", written.span, message)
    return test if is_atomic(test) else core.OpaqueTest(written.span.text)


def _record_test(resolver: Resolver, written: ast.RecordType) -> core.RecordTest:
    fields, seen = [], dict[str, Span]()
    for field in written.fields:
        name, type = field.name.value, optional_type(resolver, field.type)
        if name in seen:
            resolver.duplicate("XPST0021", field.name.span, f"the field {name}", seen[name])
            continue
        seen[name] = field.name.span
        fields.append(core.Field(name, type, field.optional))
    return core.RecordTest(tuple(fields), written.extensible or resolver.static.dialect.has("ignores_extra_fields"))


def named_type(resolver: Resolver, written: ast.Name) -> core.ItemTest | None:
    """What a prolog, or XQuery 4.0 itself, declares under this name."""
    static = resolver.static
    if static.dialect.language != "4.0":
        return None
    name = resolver.resolve_type(written)
    declared = static.types.get(name)
    if declared is None:
        is_built_in = name.uri == FN and (name.local.endswith("-record") or name.local == "key-value-pair")
        return core.OpaqueTest(str(written)) if is_built_in or name.uri in static.missing_modules else None
    if resolver.defining and resolver.defining in types_reached(declared):
        return core.OpaqueTest(str(written))
    resolved = declared.static.resolved_types
    if declared not in resolved:
        resolved[declared] = define_type(Resolver(declared.static), declared)  # its own module reports its faults
    return resolved[declared]


def define_type(resolver: Resolver, declared: DeclaredType) -> core.ItemTest:
    resolver.defining = declared
    test = item_type(resolver, declared.declaration.type)
    resolver.defining = None
    return test


def check_constructor(resolver: Resolver, declared: DeclaredType, test: core.ItemTest) -> None:
    """The name of an atomic type is a function of one argument too."""
    written = declared.declaration.name
    if is_atomic(test) and (function := resolver.static.functions.get(resolver.resolve_type(written), {}).get(1)):
        resolver.duplicate("XQST0034", function.span, f"the function {written}#1", written.span)


def _atomic_test(resolver: Resolver, written: ast.Name) -> core.AtomicTest | None:
    name = known_type(resolver, written, "XPST0051")
    if name is None:
        return None
    if name == (XS, "anySimpleType") and resolver.static.leniency.has_simple_items:
        return core.AtomicTest(QName(XS, "anyAtomicType"))
    if variety_of(resolver.static, name) != "atomic":
        message = f"{written} is not an atomic type or a plain union of them, so no item has that type"
        resolver.error("invalid-type", "XPST0051", written.span, message)
        return None
    return _shared_atomic_test(name)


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
    """None if the type is not in scope, which is reported with `code` unless its namespace is unknown."""
    static, name = resolver.static, resolver.resolve_type(written)
    if variety_of(static, name):
        return name
    if not may_have_unknown_types(static, name.uri) and not static.may_be_unparsed(name.local):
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
    is_unprefixed_element = kind == "element" and not written.prefix and written.uri is None
    if written.prefix == "*" or (is_unprefixed_element and resolver.static.matches_any_namespace):
        return _shared_node_test(kind, None, local)
    uri = resolver.resolve(written, resolver.tested_namespace if kind == "element" else "").uri
    return None if is_stand_in(uri) else _shared_node_test(kind, uri, local)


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
    test = name_test(resolver, name, kind) if name else _shared_node_test(_KINDS.get(kind, kind))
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
    name = resolver.resolve(written, resolver.tested_namespace if kind == "element" else "")
    tables = [each.global_elements if kind == "element" else each.global_attributes for each in static.schemas]
    if any(name in table for table in tables):
        return core.NodeTest(kind, name.uri, name.local, declared=True)
    if not may_have_unknown_types(static, name.uri):
        meant = static.suggest(name.local, (each.local for table in tables for each in table if each.uri == name.uri))
        help, fix = respelt(written, meant) if meant else (f"import its schema, or write {kind}({written})", None)
        message = f"no schema in scope declares a global {kind} {written}"
        resolver.error("undefined-type", "XPST0008", written.span, message, help, fix)
    return None
