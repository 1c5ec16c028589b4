"""The types that sequence types and node tests stand for."""

from __future__ import annotations

from typing import Literal

from xqcheck.base.names import QName
from xqcheck.calculus.closures import callables
from xqcheck.calculus.patterns import Test
from xqcheck.core import sequence_types as syntax
from xqcheck.schema.to_types.vocabulary import SchemaVocabulary
from xqcheck.types.atoms import Atomic, Entry
from xqcheck.types.cardinality import any_item, atoms_of
from xqcheck.types.evidence import DECLARED, UNKNOWN, Grade
from xqcheck.types.hierarchy import family
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Type, item, occurring, one_of, union
from xqcheck.types.sets import ANY_MARKS, NOT_NILLED, texts_of
from xqcheck.types.standard import (
    ANY_ARRAY,
    ANY_ATOMIC,
    ANY_MAP,
    ANY_VALUE,
    ANYTHING,
    FUNCTION,
    ITEM,
    NODE,
    any_node,
    array_of,
    document_of,
    function_of,
    map_of,
    map_with,
)

Bound = Literal["declared", "possible", "certain"]


def test_of(alternatives: tuple[syntax.SequenceType, ...], names: SchemaVocabulary) -> Test:
    each = [bounds_of(written.item, written.occurrence, names) for written in alternatives]
    bounds = each[0] if len(each) == 1 else tuple(union(*types) for types in zip(*each, strict=True))
    return Test(alternatives[0].span.through(alternatives[-1].span), *bounds)


def bounds_of(test: syntax.ItemTest | None, occurrence: str, names: SchemaVocabulary) -> tuple[Type, Type, Type]:
    """The types of a `Test`."""
    declared = _repeated(test, occurrence, names, "declared")
    if test is None or type(test) in _EXACT:
        return declared, declared, declared
    return declared, _repeated(test, occurrence, names, "possible"), _repeated(test, occurrence, names, "certain")


_EXACT = (syntax.ItemTest, syntax.AtomicTest, syntax.NodeTest)


def _sequence(sequence: syntax.SequenceType, names: SchemaVocabulary, bound: Bound) -> Type:
    return _repeated(sequence.item, sequence.occurrence, names, bound)


def _repeated(test: syntax.ItemTest | None, occurrence: str, names: SchemaVocabulary, bound: Bound) -> Type:
    if test is None:
        return EMPTY
    grade = UNKNOWN if isinstance(test, syntax.OpaqueTest) else DECLARED
    return _declared(_item(test, names, bound), grade, occurrence)


@memo
def _declared(items: Type, grade: Grade, occurrence: str) -> Type:
    return occurring(one_of(atoms_of(items), grade), occurrence, DECLARED)


def _item(test: syntax.ItemTest, names: SchemaVocabulary, bound: Bound) -> Type:
    match test:
        case syntax.AtomicTest():
            return names.atomic_type(test.name) or ANY_ATOMIC
        case syntax.NodeTest():
            return node_test(test, names)
        case syntax.FunctionTest(parameters, result) if parameters is not None and result is not None:
            if bound == "declared":
                types = tuple(_sequence(parameter, names, bound) for parameter in parameters)
                return item(function_of(types, _sequence(result, names, bound)))
            return callables(len(parameters)) if bound == "possible" else NEVER
        case syntax.FunctionTest():
            return NEVER if test.annotated and bound == "certain" else FUNCTION
        case syntax.MapTest(key, value) if key and value:
            return item(map_of(_item(key, names, bound), _sequence(value, names, _nested(bound))))
        case syntax.ArrayTest(member) if member:
            return item(array_of(_sequence(member, names, _nested(bound))))
        case syntax.MapTest() | syntax.ArrayTest():
            return item(ANY_MAP if isinstance(test, syntax.MapTest) else ANY_ARRAY)
        case syntax.ChoiceTest(alternatives):
            return any_item(*(_item(each, names, bound) for each in alternatives))
        case syntax.EnumerationTest(values):
            return item(Atomic(family("string"), texts_of(*values)))
        case syntax.RecordTest():
            return _record(test, names, bound)
        case syntax.OpaqueTest() if bound == "certain":
            return NEVER
    return ITEM


def _record(test: syntax.RecordTest, names: SchemaVocabulary, bound: Bound) -> Type:
    """The drafts differ on whether a field that may be empty may be absent, so only its presence is certain to pass."""
    fields: dict[Type, Type] = {}
    optional: set[Type] = set()
    for field in test.fields:
        key = item(Atomic(family("string"), texts_of(field.name)))
        fields[key] = _sequence(field.type, names, _nested(bound)) if field.type else ANYTHING
        if field.optional or (fields[key].low == 0 and bound != "certain"):
            optional.add(key)
    if NEVER in fields.values():
        return NEVER
    rest = item(Entry(ANY_ATOMIC, ANY_VALUE), UNKNOWN) if test.extensible and bound != "certain" else NEVER
    return item(map_with(fields, frozenset(optional), rest))


def _nested(bound: Bound) -> Bound:
    """Functions inside maps and arrays are matched, not coerced."""
    return "possible" if bound == "declared" else bound


def node_test(test: syntax.NodeTest, names: SchemaVocabulary) -> Type:
    if test.kind is None:
        return NODE
    if test.document_element:
        return item(document_of(node_test(test.document_element, names)), UNKNOWN)
    node = any_node(test.kind, test.uri, test.local)
    if test.declared and (declared := names.schema_test(test.kind, QName(test.uri or "", test.local or ""))):
        return declared
    if test.annotation and (annotation := names.annotation(test.annotation)):
        marks = ANY_MARKS if test.nillable else NOT_NILLED
        node = node.changed(annotation=annotation, marks=node.marks.meet(marks))
    return item(node, UNKNOWN)
