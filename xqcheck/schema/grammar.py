"""The neutral grammar that every kind of schema is read into: a regular tree grammar.

Components refer to each other by their index in the `Grammar`'s tables, so a grammar is flat, shares
whatever its schema shares, and can be cached as JSON. Derivation, redefinition and groups are already applied.

A name need not select its declaration. One content model may hold several of one name, which is also how an
attribute's value decides the content: each combination is a declaration of its own.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal

from xqcheck.base.names import QName
from xqcheck.base.records import record


@record
class Place:
    file: str
    line: int | None


@record
class SimpleType:
    """An XSD built-in has a name in the XSD namespace, and nothing else of it need be filled in."""

    name: QName | None
    base: int | None  # in `Grammar.types`; None for a built-in
    variety: Literal["atomic", "list", "union"] = "atomic"
    members: tuple[int, ...] = ()  # a union's members, or a list's item type
    enumeration: tuple[str, ...] | None = None  # own or inherited
    facets: tuple[tuple[str, str], ...] = ()  # own only; a text must match each pattern
    place: Place | None = None
    excepted: int | None = None  # the type whose texts this one does not allow
    tokens: int | None = None  # for a list, the particle that its items must match


@record
class Wildcard:
    """Names in `namespaces`, or outside them if `negated`, other than `excluded`. No namespace is "".

    With a `type`, whatever has one of these names is of that type, and `process` is "skip".
    """

    namespaces: tuple[str, ...]
    negated: bool
    process: Literal["strict", "lax", "skip"]
    excluded: tuple[QName, ...] = ()
    type: int | None = None
    required: bool = False  # of attributes: there is at least one

    def allows(self, name: tuple[str, str]) -> bool:
        return (name[0] in self.namespaces) != self.negated and name not in self.excluded


@record
class Attribute:
    name: QName
    type: int | None  # None where no simple type is declared, as for CDATA
    required: bool = False
    default: str | None = None  # the default or the fixed value
    fixed: bool = False
    place: Place | None = None
    documentation: str | None = None


@record
class Particle:
    """`term` is an index in `Grammar.elements`, a wildcard, or a group's indexes in `Grammar.particles`.

    A reference to the head of a substitution group is already a choice of the elements that may stand
    there. An empty choice matches nothing. XSD 1.1 open content is an `all` or a `sequence` with a wildcard.
    `all` interleaves any particles. A `token` is an item of a list, and its term is an index in `Grammar.types`.
    A `text` stands only in a `ComplexType.text_model`.
    """

    kind: Literal["element", "wildcard", "sequence", "choice", "all", "token", "text"]
    term: int | Wildcard | tuple[int, ...]
    minimum: int = 1
    maximum: int | None = 1


@record
class ComplexType:
    """`xs:anyType` is one of these too, with its lax wildcards."""

    name: QName | None
    base: int | None
    attributes: tuple[int, ...]  # in `Grammar.attributes`, inherited ones included
    attribute_wildcard: Wildcard | None
    particle: int | None  # None if there are no child elements
    simple_content: int | None
    mixed: bool  # with no particle, this is #PCDATA
    abstract: bool = False
    place: Place | None = None
    # Where attributes depend on each other, the lists of which an element follows one. `attributes` merges them.
    attribute_choices: tuple[tuple[int, ...], ...] = ()
    other_attribute_wildcards: tuple[Wildcard, ...] = ()
    merged: bool = False  # had too many alternatives to keep apart, so it allows more than the schema does
    text_model: int | None = None  # where text may stand only at some places: the particle with `text` among its leaves

    @property
    def attribute_wildcards(self) -> tuple[Wildcard, ...]:
        return (self.attribute_wildcard, *self.other_attribute_wildcards) if self.attribute_wildcard else ()


@record
class Element:
    name: QName
    type: int
    # The other types that a valid instance may have, through xsi:type or type alternatives, with `block`
    # applied and abstract ones left out. Simple types that only restrict `type` are left out too, and so are
    # the types derived from xs:anyType, whose content it admits already.
    other_types: tuple[int, ...] = ()
    nillable: bool = False
    abstract: bool = False
    default: str | None = None  # the default or the fixed value
    fixed: bool = False
    substitutes: tuple[int, ...] = ()  # every element that may stand for this one, itself aside
    place: Place | None = None
    documentation: str | None = None
    has_alternatives: bool = False  # so that one of `other_types` may apply without xsi:type


# An element's namespace and local name, and in hexadecimal the bit set of the elements that it can hold.
ChildSet = tuple[str, str, str]


@record
class Grammar:
    kind: Literal["xsd", "dtd", "relaxng"]
    path: str
    namespaces: tuple[str, ...]  # the main target namespace first, then those of its imports
    elements: Sequence[Element]
    attributes: Sequence[Attribute]
    types: Sequence[SimpleType | ComplexType]
    particles: Sequence[Particle]
    global_elements: Mapping[QName, int]  # in RELAX NG the first of each name, with the others as its substitutes
    global_attributes: Mapping[QName, int]
    named_types: Mapping[QName, int]
    roots: tuple[int, ...]  # the document elements when `--root` is not given
    # For each element that has one type and no wildcard among its children. It may be left empty.
    child_graph: Sequence[ChildSet | None] = ()
    root_wildcards: tuple[Wildcard, ...] = ()  # further document elements, whose names are not listed
    open_namespaces: tuple[str, ...] = ()  # those that a missing part of the schema may declare more names in

    def standing_alone(self, name: QName) -> tuple[int, ...]:
        """The declarations that an element of this name may follow when it has no parent."""
        first = self.global_elements[name]
        return (first, *self.elements[first].substitutes) if self.kind == "relaxng" else (first,)

    @property
    def valid_roots(self) -> tuple[int, ...]:
        """The document elements that a validator accepts. Only RELAX NG names them."""
        return self.roots if self.kind == "relaxng" else tuple(self.global_elements.values())
