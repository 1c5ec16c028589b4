"""Simple types as the algebra sees them: sets of texts."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, cached_property

from xqcheck.base.names import XS, QName
from xqcheck.schema.grammar import Grammar, Place, SimpleType
from xqcheck.schema.to_types.facets import facets_of, white_space_of
from xqcheck.types.hierarchy import BUILTIN
from xqcheck.types.interning import memo
from xqcheck.types.sets import Space, Texts, texts_in
from xqcheck.values.hierarchy import INTEGERS, NUMBERS, TEXTS, primitive_of

_ANY_TEXT = frozenset(("anySimpleType", "anyAtomicType", "untypedAtomic", "string", "normalizedString", "token"))
# Inclusions of lexical spaces that derivation does not show.
_ALSO_WITHIN = {
    "decimal": ("double", "float"),
    "double": ("float",),
    "float": ("double",),
    "NCName": ("ID", "IDREF", "ENTITY", "IDREFS", "ENTITIES", "anyURI"),
    "Name": ("NMTOKEN", "NMTOKENS"),
    "language": ("NCName", "Name", "NMTOKEN", "NMTOKENS"),
    "NMTOKEN": ("NMTOKENS",),
    "boolean": ("NMTOKEN", "NMTOKENS"),
    "IDREFS": ("NMTOKENS",),
}
# What a type does to white space, from the least to the most.
_WHITE_SPACE = ("preserve", "replace", "collapse")


class SimpleSpace(Space):
    def __init__(self, grammar: Grammar, index: int) -> None:
        self.grammar, self.index = grammar, index
        definition = grammar.types[index]
        assert isinstance(definition, SimpleType)
        self.definition = definition
        self.base: SimpleSpace | None = None if definition.base is None else space_of(grammar, definition.base)
        self.builtin = self.base.builtin if self.base else definition.name.local if definition.name else "anySimpleType"
        self.name = definition.name.local if definition.name else self.builtin
        self.enumeration = definition.enumeration
        self.members = [space_of(grammar, member) for member in definition.members]
        self.excepted = None if definition.excepted is None else space_of(grammar, definition.excepted)
        has_facets = any(name != "whiteSpace" for name, _ in definition.facets)
        self.restricted: bool = bool(self.enumeration or has_facets or self.excepted or definition.tokens is not None)
        if self.restricted:
            self.universal = False
        elif self.base and self.base.base:
            self.universal = self.base.universal
        elif definition.variety == "atomic":
            self.universal = self.builtin in _ANY_TEXT
        else:
            self.universal = any(member.universal for member in self.members)

    @property
    def place(self) -> Place | None:
        return self.definition.place

    def accepts(self, text: str) -> bool:
        if self.universal:
            return True
        from xqcheck.schema.to_types.simple_types import accepts

        return accepts(self.grammar, self.index, text) is not False

    def samples(self) -> Iterator[str]:
        from xqcheck.schema.to_types.sample_texts import samples

        return samples(self.grammar, self.index)

    @cached_property
    def fingerprint(self) -> object:
        """Equal for types that are defined alike, even in different schemas."""
        own, members = self.definition, tuple(member.fingerprint for member in self.members)
        if self.base is None:
            return self.builtin
        if not self.restricted and (own.variety == "atomic" or self.base.members):
            return self.base.fingerprint
        excepted = self.excepted and self.excepted.fingerprint
        tokens = None if own.tokens is None else (self.grammar.path, own.tokens)
        return self.base.fingerprint, own.variety, members, own.enumeration, own.facets, excepted, tokens

    def implies(self, other: Space) -> bool:
        if not isinstance(other, SimpleSpace):
            return False
        if other.universal or self.fingerprint == other.fingerprint:
            return True
        if self.enumeration is not None and all(other.takes_value(self, value) for value in self.enumeration):
            return True
        if self.definition.variety == "union" and all(member.implies(other) for member in self.members):
            return True
        if other.definition.variety == "union" and not other.restricted and any(map(self.implies, other.members)):
            return True
        if self.base is not None:
            return self.base.implies(other)
        above = [ancestor.builtin for ancestor in BUILTIN.get(self.builtin, BUILTIN["anyType"]).ancestry]
        return any(other.fingerprint in (name, *_ALSO_WITHIN.get(name, ())) for name in above)

    def takes_value(self, source: SimpleSpace, value: str) -> bool:
        """Whether it accepts every text that `source` reads as this value, such as `1.0` and `01` for a decimal `1`."""
        if self.definition.variety == "union" and not self.restricted:
            return any(member.takes_value(source, value) for member in self.members)
        # Space around a string only makes it longer.
        allows_padding = self.builtin == "string" and self.enumeration is None and self._facets <= {"minLength"}
        is_indifferent = self.universal or self.reads_like(source) or (allows_padding and source.builtin in TEXTS)
        return is_indifferent and self.accepts(value)

    def reads_like(self, source: SimpleSpace) -> bool:
        """Whether the texts that are one value to `source` are all one to this type too."""
        if source.grammar.kind == "dtd" or (source.builtin in TEXTS and not source._white_space):
            return True  # there is only one, since it is the parser that normalises a DTD's attributes
        if self.fingerprint == source.fingerprint:
            return True
        if self.definition.variety == "union":
            return all(member.reads_like(source) for member in self.members)
        if source.builtin in TEXTS:
            return self._white_space >= source._white_space
        if "pattern" in self._facets or self.excepted or source.members:
            return False
        if source.builtin in INTEGERS:
            return self.builtin in NUMBERS
        is_promoted = source.builtin == "decimal" and self.builtin in ("float", "double")
        return is_promoted or self.builtin in (source.builtin, primitive_of(source.builtin))

    @property
    def _white_space(self) -> int:
        return _WHITE_SPACE.index(white_space_of(self.grammar, self.index))

    @property
    def _facets(self) -> set[str]:
        return {name for name, _ in facets_of(self.grammar, self.index)}


@memo
def space_of(grammar: Grammar, index: int) -> SimpleSpace:
    return SimpleSpace(grammar, index)


@cache
def builtin_texts(name: str) -> Texts:
    """The texts of a built-in simple type."""
    definition = SimpleType(QName(XS, name), None)
    return texts_in(SimpleSpace(Grammar("xsd", "", (XS,), (), (), (definition,), (), {}, {}, {}, ()), 0))
