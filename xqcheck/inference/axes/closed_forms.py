"""The accumulator types of the axis patterns, solved in closed form.

`reference` has the general inference, which defines what these must be within. The closed forms also keep
order and counts, and never unfold a large schema.
"""

from __future__ import annotations

from functools import reduce
from operator import attrgetter
from typing import Final

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.labels import is_described
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.bulk import parents_of, reached
from xqcheck.inference.axes.downward import (
    attributes_of,
    attributes_of_all,
    children_of,
    descendants_of,
    inside_unknown,
    is_unknown_inside,
    passing,
)
from xqcheck.inference.axes.stated_counts import weighed_attributes, weighed_children
from xqcheck.inference.axes.upward import ancestors_of, has_parent, parent_of, siblings_of
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import (
    atoms_of,
    blur,
    counted_like,
    either,
    items_of,
    map_atoms,
    map_items,
    odds_of,
    prime,
    prime_of,
)
from xqcheck.types.evidence import EVIDENT, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    Atom,
    Item,
    Type,
    concat,
    item,
    optional,
    repeat,
    star,
    subtract,
    union,
)
from xqcheck.types.standard import ANY_CONTEXT, ATTRIBUTE, NODE, PARENT
from xqcheck.types.zippers import nodes_of

_name: Final = attrgetter("name")
_INWARD: Final = ("child", "attribute", "descendant")
_CHILDLESS: Final = frozenset(("attribute", "text", "comment", "processing-instruction", "namespace"))


class Multiplicity(NamedTuple):
    """The reason for a count: how often `child` can occur in `parent`, or below it."""

    parent: Node
    child: Node
    direct: bool


@memo
def along(axis: Axis, source: Type, test: Type) -> Type:
    """The concatenation, over the nodes of `source`, of those on the axis that pass `test`."""
    if axis in ("following", "preceding"):
        return _beyond(source, test, axis == "following")
    nodes = tuple(nodes_of(source))
    if axis == "attribute" and len(nodes) > limits.BULK_NODES:
        return tidy(weighed_attributes(attributes_of_all(source, test), *nodes))
    if axis == "self" or not _needs_bulk(axis, nodes, test):
        if axis in _INWARD:
            return tidy(map_items(source, lambda leaf: _inward(axis, leaf, test)))
        return tidy(map_atoms(source, lambda node: _along(axis, node, test)))
    found = reached(axis, nodes, test)
    if axis != "parent":
        return star(found)
    certain = all(map(has_parent, nodes)) and subtract(PARENT, test) is NEVER
    return counted_like(found if certain else optional(found), source)


def _needs_bulk(axis: Axis, nodes: tuple[Node, ...], test: Type) -> bool:
    """Whether a frame for each way of getting there would be too many. An element's variants count as one."""
    if axis in _INWARD and len(nodes) <= limits.BULK_NODES:
        return False
    named = all(map(_name, atoms_of(test)))
    if named and axis == "child":
        return False
    if len({(_declared_by(node), node.context) for node in nodes}) > limits.BULK_NODES:
        return True
    sideways = axis in ("following-sibling", "preceding-sibling") or (axis == "parent" and not named)
    return sideways and len(parents_of(nodes)) > (limits.SIBLING_FRAMES if named else limits.BULK_NODES)


def _declared_by(node: Node) -> object:
    """Other labels say nothing of an element's variants, which a recursive function can multiply without end."""
    return node.label if is_described(node) else node


def _beyond(source: Type, test: Type, following: bool) -> Type:
    """`following` and `preceding` are compositions."""
    lineage = along("ancestor-or-self", prime(source), NODE)
    beside = along("following-sibling" if following else "preceding-sibling", lineage, NODE)
    found = along("descendant-or-self", beside, test)
    if following:
        owners = along("parent", along("self", prime(source), ATTRIBUTE), PARENT)
        found = concat(along("descendant", owners, test), found)
    return star(prime(blur(found)))


@memo
def _inward(axis: Axis, leaf: Item, test: Type) -> Type:
    """The step from one item. Its unknown nodes take it together, or each `//` would double the variants of a path."""
    unknown: list[Node] = []
    found: list[Type] = []
    for node in leaf.atoms:
        if type(node) is Node and is_unknown_inside(node):
            unknown.append(node)
        else:
            found.append(EMPTY if node.sort in _CHILDLESS else _along(axis, node, test))
    if unknown:
        found.append(inside_unknown(axis, tuple(unknown), test))
    return either(found, leaf.grade)


@memo
def _along(axis: Axis, node: Atom, test: Type) -> Type:
    assert isinstance(node, Node)
    match axis:
        case "self":
            return passing(item(node), test)
        case "child":
            return _explained(weighed_children(children_of(node, test), node), node, True)
        case "attribute":
            return _explained(weighed_attributes(attributes_of(node, test), node), node, True)
        case "descendant":
            return _explained(descendants_of((node,), test), node, False)
        case "descendant-or-self":
            return concat(_along("self", node, test), _along("descendant", node, test))
        case "parent":
            return parent_of(node, test)
        case "ancestor":
            return ancestors_of(node.context, test)
        case "ancestor-or-self":
            return concat(ancestors_of(node.context, test), _along("self", node, test))
    return tidy(reduce(weighed_children, parents_of((node,)), siblings_of(node, test, axis == "following-sibling")))


def _explained(found: Type, parent: Node, direct: bool) -> Type:
    """Nodes of one name need no order, so they become one repetition, with the declaration that explains it."""
    nodes = nodes_of(found) if parent.label else ()
    if not nodes or any(node.name != nodes[0].name or not node.name for node in nodes):
        return tidy(found)
    why, odds = Multiplicity(parent, nodes[0], direct), odds_of(found)
    odds = odds._replace(why_none=why, why_many=why, some=EVIDENT if found.low else odds.some)
    return repeat(gathered(found), found.low, found.high, odds)


def tidy(t: Type) -> Type:
    return counted_like(gathered(t), t) if t.size > limits.ORDERED_STEP else t


@memo
def gathered(t: Type) -> Type:
    """Any one node of `t`, where nodes that differ only in their context are one."""
    leaves = items_of(t)
    if (
        len(leaves) < 2
        or len({getattr(atom, "base", atom) for atom in atoms_of(t)}) == len(atoms_of(t)) > limits.BULK_NODES
    ):
        return prime(t)
    shapes: dict[tuple[Type, ...], tuple[Item, list[Type], Grade]] = {}
    kept: dict[Item, Grade] = {}
    for leaf, grade in leaves.items():
        nodes = [atom for atom in leaf.atoms if isinstance(atom, Node)]
        if len(nodes) < len(leaf.atoms) or any(node.context is not nodes[0].context for node in nodes):
            kept[leaf] = grade
            continue
        shape = tuple(item(node.at(ANY_CONTEXT)) for node in nodes)
        first, contexts, best = shapes.get(shape, (leaf, [], grade))
        contexts.append(nodes[0].context)
        shapes[shape] = first, contexts, max(best, grade)
    for leaf, contexts, grade in shapes.values():
        context = ANY_CONTEXT if ANY_CONTEXT in contexts else union(*contexts)
        kept[Item(tuple(atom.at(context) for atom in leaf.atoms if isinstance(atom, Node)), leaf.grade)] = grade
    return prime_of(kept)
