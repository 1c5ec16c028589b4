"""Stand-ins for the element types of an outline, so that a search need not make those that it only passes."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.schema.grammar import Grammar, Sketch
from xqcheck.types.atoms import Node, Prospect
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.reachability import Mask, Prospects, indexes, mask_of, reserve
from xqcheck.types.sequences import Type


class Sketched(Prospect):
    """An element of an outline."""

    __slots__ = ("family", "index", "held")

    def __init__(self, family: Family, index: int, sketch: Sketch) -> None:
        self.family, self.index = family, index
        self.name, self.held = (sketch[0], sketch[1]), sketch[2]

    def bit(self) -> Mask:
        return 1 << (reserve(self.family.prospects) + self.index)

    def node(self) -> Node:
        (node,) = atoms_of(self.family.element(self.index))
        assert isinstance(node, Node)
        return node

    def children(self) -> Mask:
        held, family = int(self.held, 16), self.family
        mask = (held & ~family.unsketched) << reserve(family.prospects)
        for index in indexes(held & family.unsketched):
            mask |= mask_of(family.element(index))
        return mask


class Family:
    """The prospects for one grammar's types, in the order of its elements."""

    def __init__(self, grammar: Grammar, element: Callable[[int], Type]) -> None:
        self.element = element
        self.prospects = Prospects(
            sketch and Sketched(self, index, sketch) for index, sketch in enumerate(grammar.outline)
        )
        self.unsketched = sum(1 << index for index, sketch in enumerate(grammar.outline) if sketch is None)
