"""Names, node tests and sequence types as written."""

from __future__ import annotations

from xqcheck.base.records import record
from xqcheck.base.source import Span


@record
class Name:
    """`local`, `prefix:local` or `Q{uri}local`. A variable's span includes its `$`.

    Where wildcards are allowed, `*` is a `local` of "*", `p:*` and `Q{uri}*` likewise, and `*:local`
    has the `prefix` "*". A lone `*` has "*" for both.
    """

    span: Span
    prefix: str  # "" if there is none
    local: str
    uri: str | None = None  # only if braced; escapes resolved and white space collapsed

    def __str__(self) -> str:
        if self.uri is not None:
            return f"Q{{{self.uri}}}{self.local}"
        if self.prefix == self.local == "*":
            return "*"
        return f"{self.prefix}:{self.local}" if self.prefix else self.local


@record
class Expression:
    span: Span


@record
class Literal(Expression):
    """`type` is "string", "integer", "decimal", "double" or, in an annotation, "boolean".

    URI literals are strings, not yet collapsed. Numbers are in decimal digits, without underscores.
    """

    type: str
    value: str


@record
class Annotation:
    """Keywords such as `declare updating` and `declare private` arrive as unprefixed annotations."""

    span: Span
    name: Name
    values: tuple[Expression, ...] = ()


@record
class ItemType:
    span: Span


@record
class AnyItem(ItemType):
    """`item()`."""


@record
class NamedType(ItemType):
    """An atomic or union type, or one that a prolog declares."""

    name: Name


@record
class KindTest(ItemType):
    """`kind` is the keyword: "node", "document-node", "element", "schema-element", "namespace-node" ...

    `name` is None if absent or `*`; 4.0 and MarkLogic allow the other wildcards. A processing instruction's
    target is a name even if it was quoted, and is then trimmed but may be no NCName.
    """

    kind: str
    name: Name | None = None
    annotation: Name | None = None
    nillable: bool = False
    document_element: KindTest | None = None


@record
class VendorTest(ItemType):
    """A test for nodes that are not XML's, such as `jnode()` or MarkLogic's `binary()`. `kind` is the keyword."""

    kind: str


@record
class FunctionType(ItemType):
    """`function(*)` has neither parameters nor a result."""

    annotations: tuple[Annotation, ...]
    parameters: tuple[SequenceType, ...] | None
    result: SequenceType | None
    parameter_names: tuple[Name, ...] = ()


@record
class MapType(ItemType):
    """`map(*)` has neither a key nor a value."""

    key: ItemType | None
    value: SequenceType | None


@record
class ArrayType(ItemType):
    member: SequenceType | None


@record
class ChoiceType(ItemType):
    """`(a | b)`. `element(a | b)` is a choice of two kind tests."""

    alternatives: tuple[ItemType, ...]


@record
class EnumerationType(ItemType):
    values: tuple[str, ...]


@record
class Field:
    """Only a declared record's fields have a `default`."""

    span: Span
    name: Literal
    type: SequenceType | None
    optional: bool
    default: Expression | None = None


@record
class RecordType(ItemType):
    """An `extensible` one ends in `*`."""

    fields: tuple[Field, ...]
    extensible: bool


@record
class SequenceType:
    """`item` is None for `empty-sequence()`. `occurrence` is "", "?", "*" or "+"."""

    span: Span
    item: ItemType | None
    occurrence: str = ""
