"""The names that schemas put in scope, as types."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.base.names import XS, QName
from xqcheck.schema.grammar import Grammar, SimpleType
from xqcheck.schema.to_types.annotations import schema_type, typed_value
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.schema.to_types.value_spaces import builtin_texts, space_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.hierarchy import BUILTIN, Lineage, derived_from
from xqcheck.types.notation.parsing import Name, Vocabulary
from xqcheck.types.sequences import Type, item, one_of
from xqcheck.types.sets import Texts, texts_in
from xqcheck.types.standard import any_node


class SchemaVocabulary(Vocabulary):
    def __init__(self, grammars: Sequence[Grammar], validated: bool | None) -> None:
        self.grammars, self.validated = grammars, validated

    def definition(self, name: Name) -> tuple[Grammar, int] | None:
        """Where a type that is not built in is defined."""
        if name[0] == XS:
            return None
        key = QName(*name)
        return next(((g, g.named_types[key]) for g in self.grammars if key in g.named_types), None)

    def atomic_type(self, name: Name) -> Type | None:
        found = self.definition(name)
        if found is None:
            return super().atomic_type(name)
        value = typed_value(schema_type(*found)) if isinstance(found[0].types[found[1]], SimpleType) else None
        return value if value and value.high == 1 else None

    def annotation(self, name: Name) -> Lineage | None:
        found = self.definition(name)
        return _derivable(*found) if found else super().annotation(name)

    def texts(self, name: Name) -> Texts | None:
        if found := self.definition(name):
            return texts_in(space_of(*found)) if isinstance(found[0].types[found[1]], SimpleType) else None
        return builtin_texts(name[1]) if name[0] == XS and name[1] in BUILTIN else None

    def declared(self, kind: str, name: Name) -> Type | None:
        """The nodes that follow a declaration of this name."""
        key = QName(*name)
        for grammar in self.grammars:
            types = types_of(grammar, self.validated)
            if kind == "attribute" and key in grammar.global_attributes:
                return types.attribute(grammar.global_attributes[key])
            if kind == "element" and key in grammar.global_elements:
                index = grammar.global_elements[key]
                return types.any_of((index, *grammar.elements[index].substitutes))
            if kind == "element" and key in types.declarations:
                return types.named(key)
        return None

    def schema_test(self, kind: str, name: QName) -> Type | None:
        """What XQuery's `schema-element` and `schema-attribute` look at: the name and the annotation."""
        for grammar in self.grammars:
            if kind == "element" and name in grammar.global_elements:
                head = grammar.elements[grammar.global_elements[name]]
                group = [(e.name, e.type) for e in (head, *(grammar.elements[i] for i in head.substitutes))]
                nodes = (any_node(kind, *n).changed(annotation=_derivable(grammar, t)) for n, t in group)
                return one_of(nodes, UNKNOWN)
            if kind == "attribute" and name in grammar.global_attributes:
                index = grammar.attributes[grammar.global_attributes[name]].type
                annotation = derived_from(BUILTIN["anySimpleType"]) if index is None else _derivable(grammar, index)
                return item(any_node(kind, *name).changed(annotation=annotation), UNKNOWN)
        return None


def _derivable(grammar: Grammar, index: int) -> Lineage:
    """The annotations that derive from a type. A union's members count as derived from it."""
    lineage, definition = derived_from(schema_type(grammar, index)), grammar.types[index]
    if isinstance(definition, SimpleType) and definition.variety == "union":
        for member in definition.members:
            lineage = lineage.join(_derivable(grammar, member))
    return lineage
