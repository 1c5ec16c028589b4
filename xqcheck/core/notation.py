"""Resolved names and sequence types, written back as XQuery."""

from __future__ import annotations

from xqcheck.base.names import QName
from xqcheck.core.sequence_types import (
    ArrayTest,
    AtomicTest,
    ChoiceTest,
    EnumerationTest,
    FunctionTest,
    ItemTest,
    MapTest,
    NodeTest,
    OpaqueTest,
    RecordTest,
    SequenceType,
)
from xqcheck.core.terms import Scope


def show_name(name: QName, scope: Scope) -> str:
    """With a prefix that is bound in `scope`, if there is one."""
    prefix = next((prefix for prefix, uri in scope.namespaces.items() if prefix and uri == name.uri), None)
    return f"{prefix}:{name.local}" if prefix else str(name)


def show_string(text: str) -> str:
    return '"' + text.replace("&", "&amp;").replace('"', '""').replace("\n", "&#10;") + '"'


def show_sequence_type(sequence: SequenceType, scope: Scope) -> str:
    if sequence.item is None:
        return "empty-sequence()"
    item = show_item(sequence.item, scope)
    ends_in_type = isinstance(sequence.item, FunctionTest) and sequence.item.result
    return f"({item}){sequence.occurrence}" if ends_in_type and sequence.occurrence else item + sequence.occurrence


def show_item(item: ItemTest, scope: Scope) -> str:
    match item:
        case AtomicTest(name):
            return show_name(name, scope)
        case NodeTest():
            return _show_node(item, scope)
        case FunctionTest(tuple(parameters), SequenceType() as result):
            listed = ", ".join(show_sequence_type(each, scope) for each in parameters)
            return f"function({listed}) as {show_sequence_type(result, scope)}"
        case FunctionTest():
            return "function(*)"
        case MapTest(ItemTest() as key, SequenceType() as value):
            return f"map({show_item(key, scope)}, {show_sequence_type(value, scope)})"
        case MapTest():
            return "map(*)"
        case ArrayTest(member):
            return f"array({show_sequence_type(member, scope) if member else '*'})"
        case ChoiceTest(alternatives):
            return f"({' | '.join(show_item(each, scope) for each in alternatives)})"
        case EnumerationTest(values):
            return f"enum({', '.join(map(show_string, values))})"
        case RecordTest(fields, extensible):
            shown = [
                show_string(each.name)
                + "?" * each.optional
                + (f" as {show_sequence_type(each.type, scope)}" if each.type else "")
                for each in fields
            ]
            return f"record({', '.join(shown + ['*'] * extensible)})"
        case OpaqueTest(text):
            return text
    return "item()"


def _show_node(test: NodeTest, scope: Scope) -> str:
    if test.kind == "document":
        return f"document-node({_show_node(test.document_element, scope) if test.document_element else ''})"
    if test.uri is not None:
        name = show_name(QName(test.uri, test.local or "*"), scope)
    else:
        name = f"*:{test.local}" if test.local else "*" if test.annotation else ""
    if test.annotation:
        name += f", {show_name(test.annotation, scope)}{'?' * test.nillable}"
    kind = "namespace-node" if test.kind == "namespace" else test.kind or "node"
    return f"{'schema-' * test.declared}{kind}({name})"
