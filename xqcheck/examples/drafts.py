"""Candidate documents, and changes to them that keep every content model satisfied."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from xqcheck.base.tuples import NamedTuple
from xqcheck.examples.contents import WANTED, Contents, Mask, Vertex

Path = tuple[int, ...]  # the index of a child at each level


class Draft(NamedTuple):
    """An element or the document. Where a value is None, `rendering` chooses one.

    A draft that is not `chosen` only fills its parent's content model, and gives way to those that are.
    """

    vertex: Vertex
    children: tuple[Draft, ...] = ()
    attributes: tuple[tuple[int, str | None], ...] = ()  # by index in the grammar
    text: str | None = None
    chosen: bool = False

    def at(self, path: Path) -> Draft:
        return self.children[path[0]].at(path[1:]) if path else self

    def walk(self) -> Iterator[tuple[Path, Draft]]:
        """Itself and its descendants, in document order."""
        pending: list[tuple[Path, Draft]] = [((), self)]
        while pending:
            yield (entry := pending.pop())
            pending += reversed([((*entry[0], index), child) for index, child in enumerate(entry[1].children)])

    @property
    def size(self) -> int:
        values = sum(value is not None for value in (self.text, *dict(self.attributes).values()))
        return 2 + 2 * len(self.attributes) + values + sum(child.size for child in self.children)

    def changed(self, path: Path, change: Callable[[Draft], Draft | None]) -> Draft | None:
        """With the draft at `path` changed, unless `change` refuses. All on the way to it become chosen."""
        if not path:
            changed = change(self)
            return changed and changed._replace(chosen=True)
        index = path[0]
        child = self.children[index].changed(path[1:], change)
        return child and self._replace(
            children=(*self.children[:index], child, *self.children[index + 1 :]), chosen=True
        )

    def with_attribute(self, index: int, value: str | None = None) -> Draft:
        return self._replace(attributes=tuple((dict(self.attributes) | {index: value}).items()))

    def without_attribute(self, index: int) -> Draft:
        return self._replace(attributes=tuple(each for each in self.attributes if each[0] != index))


class Drafter:
    """Its methods give None for a change that the schema does not allow."""

    def __init__(self, contents: Contents) -> None:
        self.contents, self.grammar = contents, contents.grammar
        self._smallest: dict[Vertex, Draft] = {}

    def attributes_of(self, vertex: Vertex) -> tuple[int, ...]:
        definition = self.contents.complex_type(vertex)
        return definition.attributes if definition else ()

    def smallest(self, vertex: Vertex) -> Draft:
        if vertex not in self._smallest:
            required = (
                (index, None) for index in self.attributes_of(vertex) if self.grammar.attributes[index].required
            )
            bare = Draft(vertex, attributes=tuple(required))
            self._smallest[vertex] = self.filled(bare, ()) or bare
        return self._smallest[vertex]

    def filled(self, parent: Draft, children: Sequence[Draft], banned: Mask = 0) -> Draft | None:
        """`parent` with these children, and as few others as it needs."""
        word = self.contents.word(parent.vertex, tuple(child.vertex for child in children), banned)
        if word is None:
            return None
        given = iter(children)
        return parent._replace(children=tuple(next(given) if v == WANTED else self.smallest(v) for v in word.vertices))

    def inserted(self, parent: Draft, child: Draft, near: int) -> Draft | None:
        """With one more child, as near to that index as it can be."""
        child = child._replace(chosen=True)
        for place in sorted(range(len(parent.children) + 1), key=lambda place: abs(place - near)):
            children = (*parent.children[:place], child, *parent.children[place:])
            kept = [each for each in children if each.chosen or each.vertex == child.vertex]
            if filled := self.filled(parent, kept):
                return filled
        return None

    def removed(self, parent: Draft, index: int, banned: Mask = 0) -> Draft | None:
        return self.filled(parent, parent.children[:index] + parent.children[index + 1 :], banned)

    def grafted(self, parent: Draft, route: Sequence[Vertex], leaf: Draft, near: int, shares: bool) -> Draft | None:
        """With `leaf` below a chain of elements. It `shares` those that are there already, or else only if it must."""
        if not route:
            return self.inserted(parent, leaf, near) or self._in_place_of_others(parent, leaf)

        def continued(child: Draft) -> Draft | None:
            return self.grafted(child, route[1:], leaf, len(child.children), shares)

        there = [index for index, child in enumerate(parent.children) if child.vertex == route[0]]
        if not (there and shares):
            branch = continued(self.smallest(route[0]))
            if branch and (grown := self.inserted(parent, branch, near)):
                return grown
            if branch and not there:
                return self._in_place_of_others(parent, branch)
        return parent.changed((there[-1],), continued) if there else None

    def _in_place_of_others(self, parent: Draft, child: Draft) -> Draft | None:
        """The other side of a choice: with this child, and as many of the present ones as can stay."""
        result = self.filled(parent, [child._replace(chosen=True)])
        for other in parent.children:
            if result and other.chosen:
                result = self.inserted(result, other, len(result.children)) or result
        return result
