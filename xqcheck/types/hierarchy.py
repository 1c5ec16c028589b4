"""XSD's nominal hierarchy as set inclusion.

Each named type has proper values of its own, and stands for those together with the values of every type
derived from it. Derivation then is inclusion, and the Boolean operations are exact.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Final

from xqcheck.types.interning import Interned, interned, memo

XS: Final = "http://www.w3.org/2001/XMLSchema"


class SchemaType:
    """A node of the derivation tree. An anonymous type has no name."""

    def __init__(self, name: tuple[str, str] | None, base: SchemaType | None) -> None:
        self.name = name
        self.base = base
        self.ancestry: frozenset[SchemaType] = frozenset({self}) | (base.ancestry if base else frozenset())

    @cached_property
    def proper(self) -> SchemaType:
        """A leaf below this type, for the values that have no more specific one."""
        return _Proper(None, self)

    @property
    def owner(self) -> SchemaType:
        """The type that a `proper` leaf belongs to, or this type itself."""
        return self.base if isinstance(self, _Proper) and self.base else self

    @cached_property
    def builtin(self) -> str:
        """The local name of the nearest built-in type."""
        if self.name and self.name[0] == XS:
            return self.name[1]
        return self.base.builtin if self.base else "anyType"


class _Proper(SchemaType):
    pass


def _hierarchy(outline: str) -> dict[str, SchemaType]:
    types = {"anyType": SchemaType((XS, "anyType"), None)}
    for line in outline.strip().splitlines():
        base, *derived = line.replace(":", "").split()
        types |= {name: SchemaType((XS, name), types[base]) for name in derived}
    return types


BUILTIN: Final = _hierarchy("""
    anyType: untyped anySimpleType
    anySimpleType: anyAtomicType NMTOKENS IDREFS ENTITIES
    anyAtomicType: untypedAtomic string boolean decimal float double duration dateTime time date
    anyAtomicType: gYearMonth gYear gMonthDay gDay gMonth hexBinary base64Binary anyURI QName NOTATION
    duration: yearMonthDuration dayTimeDuration
    dateTime: dateTimeStamp
    decimal: integer
    integer: nonPositiveInteger long nonNegativeInteger
    nonPositiveInteger: negativeInteger
    long: int
    int: short
    short: byte
    nonNegativeInteger: unsignedLong positiveInteger
    unsignedLong: unsignedInt
    unsignedInt: unsignedShort
    unsignedShort: unsignedByte
    string: normalizedString
    normalizedString: token
    token: language NMTOKEN Name
    Name: NCName
    NCName: ID IDREF ENTITY
""")


@interned
class Lineage(Interned):
    """A set of schema types. Walking down from `xs:anyType`, membership flips at each of `toggles`."""

    toggles: frozenset[SchemaType]

    @property
    def void(self) -> bool:
        return not self.toggles

    def __contains__(self, member: SchemaType | None) -> bool:
        return member is not None and len(self.toggles & member.ancestry) % 2 == 1

    def meet(self, other: Lineage) -> Lineage:
        return self if other is ANY_LINEAGE else _combine(self, other, bool.__and__)

    def minus(self, other: Lineage) -> tuple[Lineage, ...]:
        return (_combine(self, other, bool.__gt__),)

    def join(self, other: Lineage) -> Lineage:
        return _combine(self, other, bool.__or__)

    def within(self, other: Lineage) -> bool:
        return self.meet(other) is self


@memo
def _combine(left: Lineage, right: Lineage, keep: Callable[[bool, bool], bool]) -> Lineage:
    def has(member: SchemaType | None) -> bool:
        return keep(member in left, member in right)

    return Lineage(frozenset(point for point in left.toggles | right.toggles if has(point) != has(point.base)))


@memo
def derived_from(base: SchemaType) -> Lineage:
    return Lineage(frozenset({base}))


@memo
def family(*names: str) -> Lineage:
    """The built-in types of these local names, with all that derives from them."""
    first = derived_from(BUILTIN[names[0]])
    return first.join(family(*names[1:])) if names[1:] else first


@memo
def summits(lineage: Lineage) -> tuple[SchemaType, ...]:
    """The maximal members: those that derive from no other member."""
    tops = (point for point in lineage.toggles if len(point.ancestry & lineage.toggles) == 1)
    return tuple(sorted(tops, key=lambda point: point.owner.name or ("", "")))


@memo
def common_base(members: tuple[SchemaType, ...]) -> SchemaType:
    shared = frozenset.intersection(*(member.ancestry for member in members))
    return max(shared, key=lambda member: len(member.ancestry)).owner


ANY_LINEAGE: Final = family("anyType")
