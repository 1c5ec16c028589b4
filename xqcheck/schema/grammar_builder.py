"""The tables of a grammar while it is being built."""

from __future__ import annotations

from typing import Generic, Literal, TypeVar

from xqcheck.base.names import XS, QName
from xqcheck.base.records import fields_of
from xqcheck.schema.grammar import Attribute, ComplexType, Element, Particle, Place, SimpleType, Wildcard
from xqcheck.values.hierarchy import BASE_OF, LIST_ITEMS

T = TypeVar("T")

LONGEST_DOCUMENTATION = 300

BUILTINS = frozenset(("anySimpleType", "anyAtomicType", "error", *BASE_OF, *LIST_ITEMS))


class Table(Generic[T]):
    def __init__(self) -> None:
        self.rows: list[T] = []
        self._indexes: dict[object, int] = {}

    def add(self, row: T) -> int:
        self.rows.append(row)
        return len(self.rows) - 1

    def share(self, row: T) -> int:
        """The index of an equal row, which is added if there is none."""
        key = _contents(row)
        if key not in self._indexes:
            self._indexes[key] = self.add(row)
        return self._indexes[key]


class Tables:
    def __init__(self) -> None:
        self.elements: list[Element] = []
        self.attributes: Table[Attribute] = Table()
        self.types: Table[SimpleType | ComplexType] = Table()
        self.particles: Table[Particle] = Table()

    def named_types(self) -> dict[QName, int]:
        return {row.name: index for index, row in enumerate(self.types.rows) if row.name}

    def builtin(self, local: str) -> int:
        if local in LIST_ITEMS:
            return self.types.share(SimpleType(QName(XS, local), None, "list", (self.builtin(LIST_ITEMS[local]),)))
        return self.types.share(SimpleType(QName(XS, local), None))

    def any_type(self) -> int:
        anything = Wildcard((), True, "lax")
        content = self.particles.share(Particle("wildcard", anything, 0, None))
        return self.types.share(ComplexType(QName(XS, "anyType"), None, (), anything, content, None, True))

    def group(
        self, kind: Literal["sequence", "choice", "all"], members: list[int], minimum: int = 1, maximum: int | None = 1
    ) -> int:
        """A model group, without the wrappers and empty parts that say nothing."""
        if kind != "choice":
            members = [member for member in members if not self.is_blank(member)]
        if len(members) == 1:
            only = self.particles.rows[members[0]]
            if (minimum, maximum) == (1, 1):
                return members[0]
            if only.kind == "element" and (only.minimum, only.maximum) == (1, 1):
                return self.particles.share(Particle("element", only.term, minimum, maximum))
        if not members and (kind != "choice" or minimum == 0):
            return self.particles.share(Particle("sequence", ()))
        return self.particles.share(Particle(kind, tuple(members), minimum, maximum))

    def is_blank(self, particle: int) -> bool:
        """Whether a particle is the one that matches only the empty sequence."""
        row = self.particles.rows[particle]
        return row.kind == "sequence" and row.term == ()


def summary(documentation: str) -> str | None:
    """Documentation on one line, cut at a sentence or a word if it is long."""
    text = " ".join(documentation.split())
    if len(text) <= LONGEST_DOCUMENTATION:
        return text or None
    start = text[:LONGEST_DOCUMENTATION]
    sentences = start.rpartition(". ")[0]
    return f"{sentences}." if sentences else f"{start.rpartition(' ')[0] or start}…"


def _contents(row: object) -> tuple[object, ...]:
    """Records compare by identity; this compares by value."""
    return tuple(_contents(part) if isinstance(part, Place | Wildcard) else part for _, part in fields_of(row))
