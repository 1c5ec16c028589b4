"""Patterns in the specification's simple syntax.

The functions here apply its rules for `empty` and `notAllowed` (4.20 and 4.21). Equal patterns are one object, except
for elements and attributes, each of which is a declaration with its own place.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from weakref import WeakValueDictionary

from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.readers.relaxng.constructs import Construct
from xqcheck.schema.readers.relaxng.name_classes import NameClass


class Datatype(NamedTuple):
    builtin: str  # the local name of one of XSD's
    parameters: tuple[tuple[str, str], ...] = ()
    value: str | None = None


class Pattern:
    """`kinds` has the kinds of all the patterns in this one, short of those inside an element or an attribute."""

    __slots__ = ("kind", "parts", "datatype", "kinds", "nullable", "size", "__weakref__")

    def __init__(self, kind: str, parts: tuple[Pattern, ...] = (), datatype: Datatype | None = None) -> None:
        self.kind, self.parts, self.datatype = kind, parts, datatype
        self.kinds: frozenset[str] = frozenset((kind,)).union(*{part.kinds for part in parts})
        self.size: int = 1 + sum(part.size for part in parts)
        self.nullable: bool = kind in ("empty", "text", "unknown")
        if kind in ("choice", "group", "interleave", "oneOrMore"):
            self.nullable = (any if kind == "choice" else all)(part.nullable for part in parts)


class Declaration(Pattern):
    """An element or an attribute. An element's `content` is filled in later, since it may lead back here."""

    __slots__ = ("names", "source", "content")

    def __init__(self, source: Construct, names: NameClass, content: Pattern) -> None:
        super().__init__(source.kind)
        self.source, self.names, self.content = source, names, content


EMPTY = Pattern("empty")
TEXT = Pattern("text")
NOT_ALLOWED = Pattern("notAllowed")
UNKNOWN = Pattern("unknown")  # a part of the schema that is missing, and may be anything

_made: WeakValueDictionary[object, Pattern] = WeakValueDictionary()


def shared(kind: str, parts: tuple[Pattern, ...], datatype: Datatype | None = None) -> Pattern:
    # A key holds the ids of the parts, which the pattern keeps alive. Holding the parts would keep cycles for ever.
    key = kind, tuple(map(id, parts)), datatype
    if (found := _made.get(key)) is None:
        found = _made[key] = Pattern(kind, parts, datatype)
    return found


def choice(patterns: Iterable[Pattern]) -> Pattern:
    members = dict.fromkeys(member for pattern in patterns for member in members_of(pattern))
    return shared("choice", tuple(members)) if len(members) > 1 else next(iter(members), NOT_ALLOWED)


def members_of(pattern: Pattern) -> tuple[Pattern, ...]:
    """The pattern as a choice."""
    return pattern.parts if pattern.kind in ("choice", "notAllowed") else (pattern,)


def joined(kind: str, patterns: Iterable[Pattern]) -> Pattern:
    """A `group` or an `interleave`."""
    parts = tuple(pattern for pattern in patterns if pattern is not EMPTY)
    if NOT_ALLOWED in parts:
        return NOT_ALLOWED
    return shared(kind, parts) if len(parts) > 1 else parts[0] if parts else EMPTY


def optional(pattern: Pattern) -> Pattern:
    return choice((pattern, EMPTY))


def one_or_more(pattern: Pattern) -> Pattern:
    return pattern if pattern in (EMPTY, NOT_ALLOWED) else shared("oneOrMore", (pattern,))


def zero_or_more(pattern: Pattern) -> Pattern:
    return optional(one_or_more(pattern))


def list_of(pattern: Pattern) -> Pattern:
    return pattern if pattern is NOT_ALLOWED else shared("list", (pattern,))


def data(datatype: Datatype, excepted: Pattern = NOT_ALLOWED) -> Pattern:
    kind = "data" if datatype.value is None else "value"
    return shared(kind, () if excepted is NOT_ALLOWED else (excepted,), datatype)


def declarations_in(pattern: Pattern, kind: str) -> Iterator[Declaration]:
    """Its elements or its attributes, without those inside them."""
    if isinstance(pattern, Declaration) and pattern.kind == kind:
        yield pattern
    for part in pattern.parts:
        if kind in part.kinds:
            yield from declarations_in(part, kind)
