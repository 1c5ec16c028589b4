"""Nodes as zipped values: a tree, and the place where it stands."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from operator import attrgetter
from typing import Final

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.types.hierarchy import SchemaType
from xqcheck.values.model import OtherItem

NO_NAME: Final = QName("", "")
_roots = itertools.count()


class Tree(NamedTuple):
    """A node with no identity and no surroundings, so copying one is free. Only a leaf has a `value`."""

    kind: str
    name: QName = NO_NAME
    value: str = ""
    attributes: tuple[Tree, ...] = ()
    children: tuple[Tree, ...] = ()
    prefix: str = ""
    namespaces: tuple[tuple[str, str], ...] = ()  # by prefix, those that no name uses but a value does
    annotation: SchemaType | None = None  # if it was validated

    @property
    def string_value(self) -> str:
        if not self.children:
            return self.value
        return "".join(child.string_value for child in self.children if child.kind in ("element", "text"))

    @property
    def lexical_name(self) -> str:
        return f"{self.prefix}:{self.name.local}" if self.prefix else self.name.local


class Zipped(OtherItem):
    """Each node is zipped once, so objects have the identity of nodes. `place` sorts in document order."""

    __slots__ = ("tree", "parent", "index", "place", "_attributes", "_children")

    def __init__(self, tree: Tree, parent: Zipped | None = None, index: int = 0) -> None:
        self.tree, self.parent, self.index = tree, parent, index
        self.place: tuple[int, ...] = (*parent.place, index) if parent else (next(_roots),)
        self._attributes: tuple[Zipped, ...] | None = None
        self._children: tuple[Zipped, ...] | None = None

    @property
    def attributes(self) -> tuple[Zipped, ...]:
        """Their indexes are negative, which puts them before the children."""
        if self._attributes is None:
            numbered = enumerate(self.tree.attributes, -len(self.tree.attributes))
            self._attributes = tuple(Zipped(tree, self, index) for index, tree in numbered)
        return self._attributes

    @property
    def children(self) -> tuple[Zipped, ...]:
        if self._children is None:
            self._children = tuple(Zipped(tree, self, index) for index, tree in enumerate(self.tree.children))
        return self._children

    def siblings(self) -> tuple[tuple[Zipped, ...], tuple[Zipped, ...]]:
        """Those before and those after, in document order."""
        if self.parent is None or self.index < 0:
            return (), ()
        return self.parent.children[: self.index], self.parent.children[self.index + 1 :]

    def upwards(self) -> Iterator[Zipped]:
        """This node, and then its ancestors."""
        node: Zipped | None = self
        while node:
            yield node
            node = node.parent

    def downwards(self) -> Iterator[Zipped]:
        """This node, and then its descendants."""
        yield self
        for child in self.children:
            yield from child.downwards()

    @property
    def root(self) -> Zipped:
        return self.parent.root if self.parent else self


def in_document_order(nodes: Iterable[Zipped]) -> tuple[Zipped, ...]:
    return tuple(sorted(set(nodes), key=attrgetter("place")))


def with_merged_text(trees: Iterable[Tree]) -> tuple[Tree, ...]:
    """Children as the data model has them: no text node is empty, and no two are adjacent."""
    merged: list[Tree] = []
    for tree in trees:
        if tree.kind == "text" and merged and merged[-1].kind == "text":
            merged[-1] = Tree("text", value=merged[-1].value + tree.value)
        elif tree.kind != "text" or tree.value:
            merged.append(tree)
    return tuple(merged)
