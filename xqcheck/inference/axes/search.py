"""The nodes that `//` passes on its way to the next step."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.inference.axes.closed_forms import along, tidy
from xqcheck.inference.axes.downward import descendants_of, has_attribute, passing
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, blur, map_atoms, odds_of, prime
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.reachability import bit, children, closure, first_level, holding, matching, members
from xqcheck.types.sequences import (
    EMPTY,
    Atom,
    Type,
    concat,
    item,
    star,
)
from xqcheck.types.standard import ELEMENT, NODE, PARENT
from xqcheck.types.zippers import nodes_of


@memo
def on_the_way(source: Type, following: AxisPattern | None) -> Type:
    """The nodes that `//` passes. Those where the next step finds nothing are left out, so that counts stay right."""
    if following is None or any(atom.sort not in ("element", "attribute") for atom in atoms_of(following.test)):
        return blur(along("descendant-or-self", source, NODE))
    origins, test = tuple(nodes_of(source)), following.test
    region = closure(first_level(origins))
    targets = matching(region, test)

    def leads_on(node: Node) -> bool:
        return bool(children(node) & targets) if following.axis == "child" else has_attribute(node, test)

    if following.axis == "child":
        wanted = holding(region, targets)
    else:
        wanted = sum(bit(vertex) for vertex in members(region) if leads_on(vertex))
    if not wanted and not any(map(leads_on, origins)):
        return blur(along("descendant-or-self", source, PARENT)) if region else source

    def own(node: Atom) -> Type:
        return passing(item(node), PARENT) if isinstance(node, Node) and leads_on(node) else EMPTY

    if len(origins) > limits.COUNTED_ORIGINS:
        below = descendants_of(origins, ELEMENT, wanted)
        return star(prime(concat(map_atoms(source, own), below)), odds_of(source)._replace(none=UNKNOWN, some=EVIDENT))
    return tidy(map_atoms(source, lambda node: concat(own(node), _below(node, wanted))))


def _below(node: Atom, wanted: int) -> Type:
    assert isinstance(node, Node)
    return descendants_of((node,), ELEMENT, wanted)
