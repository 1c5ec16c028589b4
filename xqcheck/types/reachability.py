"""Reachability in the parent-child graph of element types.

The vertices are the `base` types of nodes, and sets of them are integers used as bit sets: a large vocabulary
has hundreds of declarations and tens of thousands of edges. A vertex may be a `Prospect`, which is made into a type
only when `members` asks for it.
"""

from __future__ import annotations

from collections.abc import Iterable

from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node, Prospect
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.interning import memo, on_sweep
from xqcheck.types.ordering import canonical
from xqcheck.types.sequences import NEVER, Concat, Interleave, Item, Repeat, Type, Union, intersect, item, subtract
from xqcheck.types.standard import any_node

Mask = int

# None fills a reserved index that has no prospect. It is in no mask.
_vertices: list[Node | Prospect | None] = []
on_sweep(_vertices.clear)


class Prospects:
    def __init__(self, prospects: Iterable[Prospect | None]) -> None:
        self.listed = list(prospects)


@memo
def reserve(prospects: Prospects) -> int:
    """Gives the prospects consecutive indexes, and returns the first. A schema's own bit sets are shifted by it."""
    _vertices.extend(prospects.listed)
    return len(_vertices) - len(prospects.listed)


def _prospect_of(node: Node) -> Prospect | None:
    prospect = node.label and node.label.prospect
    return prospect if prospect and prospect.node() is node else None


@memo
def bit(node: Node) -> Mask:
    if node.base is not None:
        return bit(node.base)
    if prospect := _prospect_of(node):
        return prospect.bit()
    _vertices.append(node)
    return 1 << (len(_vertices) - 1)


@memo
def indexes(mask: Mask) -> tuple[int, ...]:
    digits = bin(mask)[:1:-1]
    found, index = [], digits.find("1")
    while index >= 0:
        found.append(index)
        index = digits.find("1", index + 1)
    return tuple(found)


def _vertex(index: int) -> Node | Prospect:
    vertex = _vertices[index]
    assert vertex is not None
    return vertex


@memo
def _node(index: int) -> Node:
    vertex = _vertex(index)
    return vertex if isinstance(vertex, Node) else vertex.node()


@memo
def _below(index: int) -> Mask:
    vertex = _vertex(index)
    return _elements_in(vertex.content) if isinstance(vertex, Node) else vertex.children()


@memo
def members(mask: Mask) -> tuple[Node, ...]:
    """In structural order, since bits are numbered as the process meets their vertices."""
    return canonical(map(_node, indexes(mask)))


@memo
def mask_of(content: Type) -> Mask:
    """The vertices of the leaves of a plain content type."""
    mask = 0
    match content:
        case Item(atoms):
            for atom in atoms:
                assert isinstance(atom, Node)
                mask |= bit(atom)
        case Repeat(body):
            mask = mask_of(body)
        case Concat(parts) | Interleave(parts) | Union(parts):
            for part in parts:
                mask |= mask_of(part)
    return mask


@memo
def children(node: Node) -> Mask:
    base = node.base or node
    if base.content is node.content and _prospect_of(base):
        return _below(bit(base).bit_length() - 1)
    return _elements_in(node.content)


@memo
def holding(mask: Mask, targets: Mask) -> Mask:
    """The vertices of `mask` that can have one of `targets` as a child."""
    return sum(1 << index for index in indexes(mask) if _below(index) & targets)


@memo
def held_by(mask: Mask) -> Mask:
    below = 0
    for index in indexes(mask):
        below |= _below(index)
    return below


@memo
def _elements_in(content: Type) -> Mask:
    return mask_of(plain(content))


@memo
def beside(content: Type, targets: Mask, following: bool) -> Mask:
    """The vertices that can come after, or else before, one of `targets`. A negative mask has text nodes too."""
    everything, found = mask_of(content), 0
    if targets < 0 or not everything & targets:
        return everything if targets < 0 else 0
    match content:
        case Repeat(body, _, maximum):
            found = everything if maximum > 1 else beside(body, targets, following)
        case Concat(parts) | Interleave(parts) | Union(parts):
            for index, part in enumerate(parts):
                if mask_of(part) & targets:
                    found |= beside(part, targets, following)
                    before, after = parts[:index], parts[index + 1 :]
                    if type(content) is not Union:
                        for other in before + after if type(content) is Interleave else after if following else before:
                            found |= mask_of(other)
    return found


@memo
def first_level(origins: tuple[Node, ...]) -> Mask:
    mask = 0
    for origin in origins:
        mask |= children(origin)
    return mask


@memo
def matching(mask: Mask, test: Type) -> Mask:
    """The vertices of which some values pass `test`."""
    if test is NEVER:
        return 0
    assert isinstance(test, Item)
    if any_node("element") in test.atoms:
        return mask
    names = {atom.name for atom in test.atoms if atom.sort == "element"}
    if not names:
        return 0
    wanted = names | {None}
    candidates = (index for index in indexes(mask) if None in names or _vertex(index).name in wanted)
    return sum(1 << index for index in candidates if intersect(item(_node(index)), test) is not NEVER)


@memo
def _blocked(mask: Mask, avoided: Type) -> Mask:
    """The vertices of which all values are `avoided`."""
    if any_node("element") in atoms_of(avoided):
        return mask
    suspects = members(matching(mask, avoided))
    return sum(bit(vertex) for vertex in suspects if plain(subtract(item(vertex), avoided)) is NEVER)


@memo
def closure(start: Mask, avoided: Type = NEVER) -> Mask:
    """`start` and all that lies below it, on paths with no vertex that is wholly `avoided`."""
    blocked = _blocked(closure(start), avoided) if avoided is not NEVER else 0
    reached, fresh = 0, start & ~blocked
    while fresh:
        reached |= fresh
        fresh = held_by(fresh) & ~reached & ~blocked
    return reached


@memo
def leading_to(region: Mask, targets: Mask) -> Mask:
    """The vertices of `region` that have one of `targets` below them, on a path within `region`."""
    found = 0
    while targets := holding(region & ~found, targets):
        found |= targets
    return found
