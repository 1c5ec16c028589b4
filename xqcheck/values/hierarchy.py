"""XSD's built-in atomic types, by local name: which derives from which, and which casts exist."""

from __future__ import annotations

_DERIVED = {
    "anyAtomicType": "untypedAtomic string boolean decimal float double duration dateTime time date gYearMonth gYear "
    "gMonthDay gDay gMonth hexBinary base64Binary anyURI QName NOTATION",
    "string": "normalizedString",
    "normalizedString": "token",
    "token": "language NMTOKEN Name",
    "Name": "NCName",
    "NCName": "ID IDREF ENTITY",
    "decimal": "integer",
    "integer": "nonPositiveInteger long nonNegativeInteger",
    "nonPositiveInteger": "negativeInteger",
    "long": "int",
    "int": "short",
    "short": "byte",
    "nonNegativeInteger": "unsignedLong positiveInteger",
    "unsignedLong": "unsignedInt",
    "unsignedInt": "unsignedShort",
    "unsignedShort": "unsignedByte",
    "duration": "yearMonthDuration dayTimeDuration",
    "dateTime": "dateTimeStamp",
}

# Every type comes after its base.
BASE_OF: dict[str, str] = {name: base for base, names in _DERIVED.items() for name in names.split()}
LIST_ITEMS = {"NMTOKENS": "NMTOKEN", "IDREFS": "IDREF", "ENTITIES": "ENTITY"}


def _lineage(name: str) -> tuple[str, ...]:
    return (name, *_lineage(BASE_OF[name])) if name in BASE_OF else ()


_LINEAGES = {name: _lineage(name) for name in BASE_OF}


def primitive_of(type: str) -> str:
    """The primitive type that a type derives from; `untypedAtomic` and the abstract types are their own."""
    return _LINEAGES[type][-1] if type in _LINEAGES else type


def _family(*bases: str) -> frozenset[str]:
    return frozenset(name for name, lineage in _LINEAGES.items() if any(base in lineage for base in bases))


STRINGS = _family("string")
INTEGERS = _family("integer")
NUMBERS = _family("decimal", "float", "double")
DURATIONS = _family("duration")
BINARIES = _family("hexBinary", "base64Binary")
DATE_PARTS = _family("gYearMonth", "gYear", "gMonthDay", "gDay", "gMonth")
MOMENTS = _family("dateTime", "date", "time") | DATE_PARTS
# The types that value comparisons treat as strings.
TEXTS = _family("string", "anyURI", "untypedAtomic")

_MUTUALLY_CASTABLE = (NUMBERS | {"boolean", "numeric"}, DURATIONS, BINARIES, _family("QName", "NOTATION"))


def can_cast(source_type: str, target: str) -> bool:
    """Whether the casting table has an entry for the two types. The cast may still fail on the value."""
    source, goal = primitive_of(source_type), primitive_of(target)
    if source == goal or source in ("string", "untypedAtomic", "anyAtomicType") or goal in ("string", "untypedAtomic"):
        return True
    if source in ("dateTime", "date"):
        return goal in MOMENTS and (source, goal) != ("date", "time")
    return any(source in group and goal in group for group in _MUTUALLY_CASTABLE)


def promoted_type(left: str, right: str) -> str:
    """The type in which two numeric types meet: integer, decimal, float or double."""
    if left in INTEGERS and right in INTEGERS:
        return "integer"
    return "double" if "double" in (left, right) else "float" if "float" in (left, right) else "decimal"
