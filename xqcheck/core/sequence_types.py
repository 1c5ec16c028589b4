"""Sequence types and node tests as written, with their names resolved and known to exist."""

from __future__ import annotations

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.base.source import Span


@record
class ItemTest:
    """On its own, `item()`."""


@record
class AtomicTest(ItemTest):
    """An atomic or union type, built in or from a schema."""

    name: QName


@record
class NodeTest(ItemTest):
    """A kind test or a name test. None leaves the kind, the namespace or the local name open.

    Kinds are spelled as in `Construct.kind`.
    """

    kind: str | None = None
    uri: str | None = None
    local: str | None = None
    annotation: QName | None = None
    nillable: bool = False
    declared: bool = False  # schema-element() and schema-attribute()
    document_element: NodeTest | None = None


@record
class FunctionTest(ItemTest):
    """`function(*)` has neither parameters nor a result."""

    parameters: tuple[SequenceType, ...] | None = None
    result: SequenceType | None = None
    annotated: bool = False


@record
class MapTest(ItemTest):
    key: ItemTest | None = None
    value: SequenceType | None = None


@record
class ArrayTest(ItemTest):
    member: SequenceType | None = None


@record
class ChoiceTest(ItemTest):
    alternatives: tuple[ItemTest, ...]


@record
class EnumerationTest(ItemTest):
    values: tuple[str, ...]


@record
class Field:
    name: str
    type: SequenceType | None
    optional: bool


@record
class RecordTest(ItemTest):
    """An `extensible` one may have other entries too."""

    fields: tuple[Field, ...]
    extensible: bool


@record
class OpaqueTest(ItemTest):
    """A vendor's type, a record inside itself, or a name reported as undefined: nothing is known of what matches."""

    text: str


@record
class SequenceType:
    """`item` is None for `empty-sequence()`. `occurrence` is "", "?", "*" or "+"."""

    span: Span
    item: ItemTest | None
    occurrence: str = ""
