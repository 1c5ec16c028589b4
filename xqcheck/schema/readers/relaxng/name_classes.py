"""Name classes, in a normal form that is closed under the Boolean operations."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.grammar import Wildcard


class NameClass(NamedTuple):
    """The names in `namespaces`, or outside them if `negated`. For the `exceptions` the opposite holds."""

    namespaces: frozenset[str] = frozenset()
    negated: bool = False
    exceptions: tuple[QName, ...] = ()

    def spans(self, namespace: str) -> bool:
        return (namespace in self.namespaces) != self.negated

    def has(self, name: QName) -> bool:
        return self.spans(name.uri) != (name in self.exceptions)

    @property
    def is_infinite(self) -> bool:
        return self.negated or bool(self.namespaces)

    def union(self, other: NameClass) -> NameClass:
        return self._combined(other, lambda mine, theirs: mine or theirs)

    def without(self, other: NameClass) -> NameClass:
        return self._combined(other, lambda mine, theirs: mine and not theirs)

    def overlaps(self, other: NameClass) -> bool:
        return self._combined(other, lambda mine, theirs: mine and theirs) != NO_NAME

    def _combined(self, other: NameClass, keeps: Callable[[bool, bool], bool]) -> NameClass:
        negated, mentioned = keeps(self.negated, other.negated), self.namespaces | other.namespaces
        spanned = NameClass(frozenset(n for n in mentioned if keeps(self.spans(n), other.spans(n)) != negated), negated)
        names = dict.fromkeys(self.exceptions + other.exceptions)
        return spanned._replace(
            exceptions=tuple(
                name for name in names if keeps(self.has(name), other.has(name)) != spanned.spans(name.uri)
            )
        )

    def parts(self) -> Iterator[QName | NameClass]:
        """The names that it lists, and then the class of all its others."""
        yield from (name for name in self.exceptions if not self.spans(name.uri))
        if self.is_infinite:
            yield self._replace(exceptions=tuple(name for name in self.exceptions if self.spans(name.uri)))

    def wildcard(self, type_index: int | None, required: bool = False) -> Wildcard:
        """For a class that lists no name."""
        return Wildcard(tuple(sorted(self.namespaces)), self.negated, "skip", self.exceptions, type_index, required)

    def __str__(self) -> str:
        return " | ".join(part.local if isinstance(part, QName) else "*" for part in self.parts())


NO_NAME = NameClass()
ANY_NAME = NameClass(negated=True)
