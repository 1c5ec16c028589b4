"""Element types that are not made until they are selected. A search passes through them on the child graph."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.schema.grammar import ChildSet, Grammar
from xqcheck.types.atoms import Node, Prospect
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.reachability import Mask, Prospects, indexes, mask_of, reserve
from xqcheck.types.sequences import Type


class LazyElement(Prospect):
    """A vertex of the child graph."""

    __slots__ = ("elements", "index", "held")

    def __init__(self, elements: LazyElements, index: int, entry: ChildSet) -> None:
        self.elements, self.index = elements, index
        self.name, self.held = (entry[0], entry[1]), entry[2]

    def bit(self) -> Mask:
        return 1 << (reserve(self.elements.prospects) + self.index)

    def node(self) -> Node:
        (node,) = atoms_of(self.elements.element(self.index))
        assert isinstance(node, Node)
        return node

    def children(self) -> Mask:
        held, elements = int(self.held, 16), self.elements
        mask = (held & ~elements.irregular) << reserve(elements.prospects)
        for index in indexes(held & elements.irregular):
            mask |= mask_of(elements.element(index))
        return mask


class LazyElements:
    """Those of one grammar, in the order of its elements. The `irregular` ones have no entry in the graph."""

    def __init__(self, grammar: Grammar, element: Callable[[int], Type]) -> None:
        self.element = element
        self.prospects = Prospects(
            entry and LazyElement(self, index, entry) for index, entry in enumerate(grammar.child_graph)
        )
        self.irregular = sum(1 << index for index, entry in enumerate(grammar.child_graph) if entry is None)
