"""Closed forms of the axes that read a node's zipper: parent, ancestors and siblings."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.inference.axes.downward import among, loose_children, passing
from xqcheck.inference.axes.stated_counts import is_permissive
from xqcheck.types.approximation import Constraint, Contains, avoiding, plain
from xqcheck.types.atoms import Frame, Node
from xqcheck.types.cardinality import any_item, blur, either, prime
from xqcheck.types.evidence import DECLARED, EVIDENT, UNKNOWN, Odds
from xqcheck.types.interning import memo
from xqcheck.types.ordering import canonical
from xqcheck.types.reachability import bit, children, closure
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Meet,
    Repeat,
    Type,
    concat,
    interleave,
    intersect,
    item,
    one_of,
    optional,
    repeat,
    star,
    subtract,
)
from xqcheck.types.standard import ANY_CONTEXT, PARENT, any_node
from xqcheck.types.zippers import Descent, alternatives, descent, frames, nodes_of


def has_parent(node: Node) -> bool:
    return None not in alternatives(plain(node.context))


def parent_of(node: Node, test: Type) -> Type:
    if node.context is ANY_CONTEXT:
        return optional(intersect(PARENT, test))
    found = frames(node.context, test)
    parents = [
        narrowed
        for frame in found
        for parent in nodes_of(frame.parent)
        for narrowed in (_knowing(parent, frame, node) if len(found) <= limits.NARROWED_PARENTS else (parent,))
    ]
    selected = passing(one_of(parents, EVIDENT if len(set(parents)) == 1 else UNKNOWN), test) if parents else EMPTY
    places = list(alternatives(plain(node.context)))
    others = any(isinstance(place, Descent) and place.has_parents_outside(test) for place in places)
    return optional(selected) if None in places or others else selected


def _knowing(parent: Node, frame: Frame, child: Node) -> list[Node]:
    """Narrows a parent by its frame: it has this child, and the siblings that predicates have found."""
    if child.kind != "element" or child.name is None or parent.label is None:
        return [parent]
    sides = (side for part in (frame.left, frame.right) if type(part) is Meet for side in part.positive)
    wanted = [item(any_node("element", *child.name)), *(side.wanted for side in sides if isinstance(side, Contains))]
    content = parent.content
    if type(mixture := plain(content)) is Repeat and mixture.size > limits.NARROWED_MIXTURE:
        return [parent]
    for required in wanted:
        if avoiding(plain(content), required) is not NEVER:
            content = intersect(content, Contains(required))
    return (
        nodes_of(item(parent.changed(content=content, base=parent.base or parent)))
        if content is not parent.content
        else [parent]
    )


def is_unknown(context: Type) -> bool:
    subject = context.positive[0] if type(context) is Meet else context
    return subject is ANY_CONTEXT or isinstance(subject, Constraint)


@memo
def ancestors_of(context: Type, test: Type) -> Type:
    """In document order."""
    if is_unknown(context):
        return star(intersect(PARENT, test))
    chains: list[Type] = []
    for place in alternatives(plain(context)):
        if isinstance(place, Descent):
            inner, origins = place.ancestors(test)
            between = _between(place, inner, test)
            chains += (concat(_down_to(origin, test), between) for origin in origins)
        else:
            chains += (_down_to(parent, test) for parent in nodes_of(place.parent)) if place else (EMPTY,)
    return either(chains, UNKNOWN) if chains else EMPTY


def _down_to(node: Node, test: Type) -> Type:
    return concat(ancestors_of(node.context, test), passing(item(node), test))


def _between(place: Descent, inner: list[Node], test: Type) -> Type:
    found = prime(passing(one_of(inner, UNKNOWN), test)) if inner else NEVER
    if found is NEVER:
        return EMPTY
    mask = sum({bit(node) for node in inner})
    nested = len(inner) > limits.NARROWED_PARENTS or any(
        closure(children(node), place.avoided) & mask for node in inner
    )
    # Only wildcards that may have the name are no evidence that elements of that name nest.
    declared = [node for node in inner if node.name][: limits.NARROWED_PARENTS]
    recursive = any(closure(children(node), place.avoided) & bit(node) for node in declared)
    avoided = any_item(place.avoided, test)
    required = descent(list(place.origins), place.vertex, avoided) is NEVER
    nesting = UNKNOWN if not recursive else DECLARED if any(map(is_permissive, declared)) else EVIDENT
    odds = Odds(UNKNOWN, EVIDENT, nesting)
    return repeat(found, int(required), UNBOUNDED if nested else 1, odds)


def siblings_of(node: Node, test: Type, following: bool) -> Type:
    if node.kind in ("document", "attribute", "namespace"):
        return EMPTY
    if is_unknown(node.context):
        return star(subtract(test, one_of(map(any_node, ("document", "attribute", "namespace")), UNKNOWN)))
    own = item(node.base or node.at(ANY_CONTEXT)) if node.kind == "element" else EMPTY
    found = [EMPTY] * (None in alternatives(plain(node.context)))
    for frame in frames(node.context):
        left, right = plain(frame.left), plain(frame.right)
        for parent in nodes_of(frame.parent):
            if following:
                elements = among(parent, right, test, left=concat(left, own))
            else:
                elements = among(parent, left, test, right=concat(own, right))
            found.append(interleave(elements, star(prime(blur(loose_children(parent, test))))))
    return either(found, UNKNOWN) if found else EMPTY


@memo
def roots_of(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    """The topmost node types that are known above these. One whose context is not the root may have more above."""
    if len(nodes) == 1 and type(nodes[0].context) is Descent:
        return roots_of(nodes[0].context.origins)
    roots: dict[Node, None] = {}
    seen: set[object] = set()
    pending = list(nodes)
    while pending:
        node = pending.pop()
        context = node.context.positive[0] if type(node.context) is Meet else node.context
        places = [None] if is_unknown(context) else list(alternatives(plain(context)))
        for place in places:
            if place is None:
                roots[node] = None
            elif (above := place.origins if isinstance(place, Descent) else place.parent) not in seen:
                seen.add(above)
                pending += above if isinstance(above, tuple) else nodes_of(above)
    return canonical(roots)
