"""The axes on many node types at once, as in `//*/..` on a large vocabulary.

Here sets of declarations move through a step together, as bit sets. The result says which nodes can be reached,
but not which node led where, in what order, or how often.
"""

from __future__ import annotations

from collections.abc import Iterable

from xqcheck import limits
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.downward import LOOSE, passing
from xqcheck.inference.axes.upward import has_parent, is_unknown, roots_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Frame, Node
from xqcheck.types.cardinality import prime
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.ordering import canonical
from xqcheck.types.reachability import Mask, beside, bit, closure, first_level, mask_of, matching, members
from xqcheck.types.sequences import NEVER, Type, intersect, one_of
from xqcheck.types.standard import ANY_CONTEXT, PARENT
from xqcheck.types.zippers import Descent, alternatives, nodes_of

Nodes = tuple[Node, ...]


def reached(axis: Axis, nodes: Nodes, test: Type) -> Type:
    """Any one node that passes `test`, on the axis of one of `nodes`. Not for `following` and `preceding`."""
    match axis:
        case "child":
            found = _below(nodes, first_level(nodes), test)
        case "descendant" | "descendant-or-self":
            found = _below(nodes, closure(first_level(nodes)), test)
        case "parent":
            found = _thinned(parents_of(nodes, test))
        case "ancestor" | "ancestor-or-self":
            found = _thinned(_ancestors(nodes, test))
        case _:
            found = _siblings(nodes, test, axis == "following-sibling")
    if axis.endswith("-or-self"):
        found = _thinned((*found, *nodes))
    return prime(passing(one_of(found, UNKNOWN), test))


@memo
def _places(nodes: Nodes) -> tuple[list[Frame], dict[Descent, Mask]]:
    """Where the nodes lie: in frames, or as these vertices of descents. A negative mask has text nodes too."""
    frames: dict[Frame, None] = {}
    descents: dict[Descent, Mask] = {}
    for context in dict.fromkeys(node.context for node in nodes):
        for place in alternatives(plain(ANY_CONTEXT if is_unknown(context) else context)):
            if isinstance(place, Descent):
                shared = Descent(place.origins, None, place.avoided)
                descents[shared] = descents.get(shared, 0) | place.target()
            elif place is not None:
                frames[place] = None
    return list(frames), descents


@memo
def parents_of(nodes: Nodes, test: Type = PARENT) -> Nodes:
    """At least those that may pass `test`."""
    frames, descents = _places(nodes)
    found = [parent for frame in frames for parent in nodes_of(frame.parent)]
    found += (parent for descent, targets in descents.items() for parent in descent.parents(test, targets))
    return canonical(found)


def _ancestors(nodes: Nodes, test: Type) -> list[Node]:
    found: list[Node] = []
    climbed: set[Node] = set()
    while nodes:
        frames, descents = _places(nodes)
        above = [parent for frame in frames for parent in nodes_of(frame.parent)]
        for descent, targets in descents.items():
            inner, origins = descent.ancestors(test, targets)
            found += inner
            above += origins
        nodes = canonical(set(above) - climbed)
        climbed.update(nodes)
    return [*found, *climbed]


def _siblings(nodes: Nodes, test: Type, following: bool) -> list[Node]:
    nodes = tuple(node for node in nodes if node.kind not in ("attribute", "namespace"))
    frames, descents = _places(nodes)
    vertices = 0
    for frame in frames:
        vertices |= mask_of(plain(frame.right if following else frame.left))
    for descent, targets in descents.items():
        for content in {parent.content for parent in descent.parents(PARENT, targets)}:
            vertices |= beside(plain(content), targets, following)
    return _below(parents_of(nodes), vertices, test)


def _below(nodes: Nodes, vertices: Mask, test: Type) -> list[Node]:
    """These vertices, and text and the like, somewhere below `nodes`."""
    origins = _anchors(tuple(node for node in nodes if node.kind in ("element", "document")))
    loose = (node.at(Descent(origins, None, NEVER)) for node in nodes_of(intersect(LOOSE, test)))
    return [*_placed(origins, matching(vertices, test)), *loose] if origins else []


def _placed(origins: Nodes, vertices: Mask) -> list[Node]:
    # Narrowing and copying can make a vertex that the origins' own content does not lead to.
    region = closure(first_level(origins))
    zipped = (vertex.at(Descent(origins, vertex, NEVER)) for vertex in members(vertices & region))
    return [*zipped, *members(vertices & ~region)]


def _anchors(nodes: Nodes) -> Nodes:
    """Few nodes, at or below which all of these lie."""
    if len(nodes) <= limits.BULK_NODES:
        return canonical(nodes)
    frames, descents = _places(nodes)
    above = [origin for descent in descents for origin in descent.origins]
    above += (parent for frame in frames for parent in nodes_of(frame.parent))
    rooted = any(is_unknown(node.context) or not has_parent(node) for node in nodes)
    return roots_of(nodes) if rooted or len(set(above)) > limits.BULK_NODES else canonical(above)


def _thinned(found: Iterable[Node]) -> list[Node]:
    """If there are many nodes, keeps one for each declaration. Otherwise types would grow with every step."""
    nodes = canonical(found)
    if len(nodes) <= limits.BULK_NODES or len({node.base or node for node in nodes}) == len(nodes):
        return list(nodes)
    roots = roots_of(nodes)
    region = closure(first_level(roots))
    inner = {node for node in nodes if node.kind == "element" and node not in roots and bit(node) & region}
    vertices = sum({bit(node) for node in inner})
    return [*_placed(roots, vertices), *(node for node in nodes if node not in inner)]
