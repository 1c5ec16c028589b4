"""The typed values of nodes."""

from __future__ import annotations

from xqcheck.evaluation.nodes import Tree
from xqcheck.schema.grammar import ComplexType
from xqcheck.schema.to_types.annotations import UserType, schema_type
from xqcheck.schema.to_types.simple_types import accepts
from xqcheck.types.hierarchy import SchemaType
from xqcheck.values.casting import cast
from xqcheck.values.hierarchy import BASE_OF, LIST_ITEMS
from xqcheck.values.model import Atomic, QueryError, Undecided


def typed_value(tree: Tree) -> list[Atomic]:
    """A value of a schema's own type is given as one of the nearest built-in type."""
    if tree.annotation:
        return _read(tree.string_value, tree.annotation)
    is_string = tree.kind in ("comment", "processing-instruction")
    return [Atomic("string" if is_string else "untypedAtomic", tree.string_value)]


def _read(text: str, annotation: SchemaType) -> list[Atomic]:
    untyped, builtin = Atomic("untypedAtomic", text), annotation.builtin
    if builtin in ("QName", "NOTATION"):
        raise Undecided
    if builtin in LIST_ITEMS:
        return [cast(Atomic("string", word), LIST_ITEMS[builtin]) for word in text.split()]
    if builtin in BASE_OF or not isinstance(annotation, UserType):
        return [cast(untyped, builtin) if builtin in BASE_OF else untyped]
    grammar, definition = annotation.grammar, annotation.definition
    if isinstance(definition, ComplexType):
        if definition.simple_content is not None:
            return _read(text, schema_type(grammar, definition.simple_content))
        if definition.particle is not None and not definition.mixed:
            raise QueryError("FOTY0012", "an element with only elements in it has no typed value")
        return [untyped] if definition.mixed else []
    if definition.variety == "list":
        return [value for word in text.split() for value in _read(word, schema_type(grammar, definition.members[0]))]
    members = [member for member in definition.members if accepts(grammar, member, text)]
    return _read(text, schema_type(grammar, members[0])) if members else [untyped]
