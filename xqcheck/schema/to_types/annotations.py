"""A schema's types in the derivation tree, and the typed values of the nodes that they annotate."""

from __future__ import annotations

from xqcheck.base.names import XS
from xqcheck.schema.grammar import ComplexType, Grammar, SimpleType
from xqcheck.schema.to_types.value_spaces import space_of
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Odds
from xqcheck.types.hierarchy import BUILTIN, SchemaType, derived_from
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Type, item, one_of, plus, star
from xqcheck.types.sets import ANY_TEXT, texts_in
from xqcheck.types.standard import ANY_ATOMIC, UNTYPED, atomic
from xqcheck.values.hierarchy import LIST_ITEMS

_LIST_ODDS = Odds(UNKNOWN, EVIDENT, EVIDENT)


class UserType(SchemaType):
    def __init__(self, grammar: Grammar, index: int, base: SchemaType) -> None:
        self.grammar, self.index = grammar, index
        self.definition = grammar.types[index]
        super().__init__(self.definition.name, base)

    @property
    def fingerprint(self) -> object:
        """All that its typed values and the notes on them depend on."""
        own = self.definition
        simple = own.simple_content if isinstance(own, ComplexType) else self.index
        content = (own.mixed, own.particle is None) if isinstance(own, ComplexType) else None
        texts = None if simple is None else space_of(self.grammar, simple).fingerprint
        return self.base, own.place and own.place.line, content, texts


# One schema is often read twice, on its own and through an import. A name still means one type, until its
# definition is edited.
_named: dict[tuple[object, str], UserType] = {}


@memo
def schema_type(grammar: Grammar, index: int) -> SchemaType:
    definition = grammar.types[index]
    if definition.name and definition.name.uri == XS:
        return BUILTIN.get(definition.name.local, BUILTIN["anySimpleType"])
    fallback = "anyType" if isinstance(definition, ComplexType) else "anySimpleType"
    base = BUILTIN[fallback] if definition.base in (None, index) else schema_type(grammar, definition.base or 0)
    made = UserType(grammar, index, base)
    if not (definition.place and made.name):
        return made
    key = made.name, definition.place.file
    if key not in _named or _named[key].fingerprint != made.fingerprint:
        _named[key] = made
    return _named[key]


@memo
def typed_value(annotation: SchemaType) -> Type | None:
    """What a node of this type atomises to. None if its content is element-only, which has no typed value."""
    if not isinstance(annotation, UserType):
        name = annotation.builtin
        if name in LIST_ITEMS:
            return plus(atomic(LIST_ITEMS[name]), _LIST_ODDS)
        return UNTYPED if name in ("anyType", "untyped", "anySimpleType", "anyAtomicType") else atomic(name)
    grammar, definition = annotation.grammar, annotation.definition
    if isinstance(definition, SimpleType):
        return _simple_value(annotation, definition)
    if definition.simple_content is not None:
        return typed_value(schema_type(grammar, definition.simple_content))
    return UNTYPED if definition.mixed else EMPTY if definition.particle is None else None


def _simple_value(annotation: UserType, definition: SimpleType) -> Type:
    grammar = annotation.grammar
    if definition.variety == "atomic":
        texts = texts_in(space_of(grammar, annotation.index)) if definition.enumeration else ANY_TEXT
        return item(Atomic(derived_from(annotation), texts))
    members = [typed_value(schema_type(grammar, member)) or ANY_ATOMIC for member in definition.members]
    if not members:
        return (annotation.base and typed_value(annotation.base)) or star(ANY_ATOMIC)
    one = members[0] if len(members) == 1 else one_of((a for member in members for a in atoms_of(member)), UNKNOWN)
    if definition.variety == "list":
        return star(one, _LIST_ODDS)
    return one if all(member.low == member.high == 1 for member in members) else star(one)
