"""Zipper types: the contexts of nodes, and the types that speak about ancestors and descendants.

A plain context is a union of `ROOT`, items of `Frame`s, and `Descent`s.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from xqcheck import limits
from xqcheck.types.approximation import Constraint, Opaque, containing, narrow, plain, settled, viable
from xqcheck.types.atoms import NODE_KINDS, Frame, Node
from xqcheck.types.cardinality import any_item, atoms_of, blur, map_items, part_of, rebuild
from xqcheck.types.derivatives import products
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import interned, memo
from xqcheck.types.ordering import canonical
from xqcheck.types.reachability import (
    Mask,
    bit,
    children,
    closure,
    first_level,
    held_by,
    holding,
    leading_to,
    mask_of,
    matching,
    members,
)
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Concat,
    Interleave,
    Item,
    Meet,
    Repeat,
    Type,
    Union,
    concat,
    interleave,
    intersect,
    item,
    one_of,
    repeat,
    star,
    subtract,
    union,
)
from xqcheck.types.standard import ANY_CONTENT, ANY_CONTEXT, PARENT, any_node


def nodes_of(t: Type) -> list[Node]:
    return [atom for atom in atoms_of(plain(t)) if type(atom) is Node]


def placed(node: Node, context: Type) -> Node:
    """A leaf of a content type, put in its context."""
    return node.at(context if node.context is ANY_CONTEXT else intersect(context, node.context))


def positions(content: Type, wanted: Mask, visit: Callable[[Item, Type, Type], Type], left: Type, right: Type) -> Type:
    """Replace each leaf that has a `wanted` vertex by `visit(leaf, left, right)`, and drop the others.

    This makes one frame for each particle, whatever its counters.
    """
    if not mask_of(content) & wanted:
        return NEVER if content is NEVER else EMPTY
    match content:
        case Item():
            return visit(content, left, right)
        case Concat(parts):
            found = []
            for index, part in enumerate(parts):
                if mask_of(part) & wanted:
                    before, after = _stretch(content, 0, index), _stretch(content, index + 1, len(parts))
                    found.append(positions(part, wanted, visit, concat(left, before), concat(after, right)))
            return concat(*found)
        case Interleave(parts):
            found = []
            for index, part in enumerate(parts):
                if mask_of(part) & wanted:
                    others = interleave(*map(_any_stretch, parts[:index] + parts[index + 1 :]))
                    found.append(_interleaved(part, others, wanted, visit, left, right))
            return interleave(*found)
        case Repeat(body, minimum, maximum, odds):
            others = repeat(body, 0, maximum - (maximum < UNBOUNDED), odds._replace(some=odds.many))
            found_once = positions(body, wanted, visit, concat(left, others), concat(others, right))
            return repeat(found_once, minimum, maximum, odds)
        case Union(alternatives):
            found = [positions(each, wanted, visit, left, right) for each in alternatives if mask_of(each) & wanted]
            return union(*found) if len(found) == len(alternatives) else union(EMPTY, *found)
    raise TypeError(f"not a plain type: {type(content).__name__}")


def _stretch(content: Concat, start: int, end: int) -> Type:
    """Each row of a table has the others beside it. To list them for each would take quadratic time and room."""
    return part_of(blur(content)) if end - start > limits.LISTED_SIBLINGS else concat(*content.parts[start:end])


def _interleaved(
    part: Type, others: Type, wanted: Mask, visit: Callable[[Item, Type, Type], Type], left: Type, right: Type
) -> Type:
    def among_others(leaf: Item, before: Type, after: Type) -> Type:
        return visit(leaf, concat(left, interleave(before, others)), concat(interleave(after, others), right))

    return positions(part, wanted, among_others, EMPTY, EMPTY)


def _any_stretch(t: Type) -> Type:
    """A type that contains every prefix and suffix of the sequences of `t`."""
    return repeat(t if t.high == 1 else one_of(atoms_of(t), UNKNOWN), 0, t.high)


@interned
class Descent(Opaque):
    """The contexts of a `vertex` that lies somewhere below one of `origins`, with nothing `avoided` in between.

    This is a recursive system with one entry for each declaration, unfolded on demand. A `vertex` of None
    stands for any child that is not an element.
    """

    origins: tuple[Node, ...]
    vertex: Node | None
    avoided: Type

    def region(self) -> Mask:
        return closure(first_level(self.origins), self.avoided)

    def target(self) -> Mask:
        """Negative for the children that are not elements, which any parent may have."""
        return bit(self.vertex) if self.vertex else -1

    def between(self, vertex: Node) -> list[Node]:
        """A vertex of the region, in its context below the origins."""
        zipped = vertex.at(Descent(self.origins, vertex, self.avoided))
        return (
            nodes_of(subtract(item(zipped), self.avoided))
            if matching(self.region(), self.avoided) & bit(vertex)
            else [zipped]
        )

    def parents(self, test: Type, targets: Mask = 0) -> list[Node]:
        """At least those that may pass `test`. Giving `targets` asks for several vertices at once."""
        targets = targets or self.target()
        candidates = matching(self.region(), test)
        inner = members(candidates if targets < 0 else holding(candidates, targets))
        origins = (origin for origin in self.origins if _holds(origin, targets))
        return [*origins, *(node for vertex in inner for node in self.between(vertex))]

    def has_parents_outside(self, test: Type) -> bool:
        """Whether `parents(test)` leaves some out."""
        region, target = self.region(), self.target()
        others = region & ~matching(region, test)
        return bool(others and (target < 0 or held_by(others) & target))

    def ancestors(self, test: Type, targets: Mask = 0) -> tuple[list[Node], list[Node]]:
        """The ancestors below the origins that may pass `test`, and the origins that are ancestors."""
        targets, region = targets or self.target(), self.region()
        above = region if targets < 0 else leading_to(region, targets)
        inner = [node for vertex in members(matching(above, test)) for node in self.between(vertex)]
        return inner, [origin for origin in self.origins if _holds(origin, targets | above)]

    def unfolded(self, parents: list[Node]) -> Type:
        return one_of((frame for parent in parents for frame in _frames_in(parent, self.vertex)), UNKNOWN)

    def define(self) -> Type:
        return self.unfolded(self.parents(PARENT))

    def narrowed(self, other: Type, holds: bool) -> Type:
        if not holds:
            return self
        wanted = [node for frame, _ in products(other) if isinstance(frame, Frame) for node in nodes_of(frame.parent)]
        parents = self.parents(one_of(wanted, UNKNOWN))
        return self if len(parents) > limits.UNFOLDED_PARENTS else narrow(self.unfolded(parents), other, True)


def _holds(parent: Node, targets: Mask) -> bool:
    return targets < 0 or bool(children(parent) & targets)


def descent(origins: list[Node], vertex: Node | None, avoided: Type = NEVER) -> Type:
    """A `Descent`, or `NEVER` if `vertex` is out of reach."""
    made = Descent(canonical(origins), vertex, avoided)
    if vertex is None:
        return made if origins else NEVER
    return made if _reachable(first_level(made.origins), avoided) & bit(vertex) else NEVER


@memo
def _reachable(start: Mask, avoided: Type) -> Mask:
    return start | held_by(closure(start, avoided))


def loose_frame(parent: Node) -> Frame:
    """The frame of a text, comment or instruction, which may lie anywhere among the elements."""
    around = star(one_of(atoms_of(plain(parent.content)), UNKNOWN))
    return Frame(item(parent), around, around)


def _frames_in(parent: Node, vertex: Node | None) -> list[Frame]:
    if vertex is None:
        return [loose_frame(parent)]
    return [Frame(item(parent), left, right) for left, right in _sides(plain(parent.content), vertex)]


@settled
def _sides(content: Type, vertex: Node) -> list[tuple[Type, Type]]:
    sides: list[tuple[Type, Type]] = []

    def collect(leaf: Item, left: Type, right: Type) -> Type:
        sides.append((left, right))
        return leaf

    positions(content, bit(vertex), collect, EMPTY, EMPTY)
    return sides


def alternatives(context: Type) -> Iterator[Frame | Descent | None]:
    """The members of a plain context. None is the root."""
    match context:
        case Descent():
            yield context
        case Item(atoms):
            yield from (atom for atom in atoms if isinstance(atom, Frame))
        case Union(parts):
            for part in parts:
                yield from alternatives(part)
        case Repeat(body, minimum):
            yield from alternatives(body)
            yield from (None,) * (minimum == 0)
        case _:
            yield None


@memo
def frames(context: Type, test: Type = PARENT) -> tuple[Frame, ...]:
    """The frames of a context, or at least those whose parent may pass `test`."""
    subject = context.positive[0] if type(context) is Meet else context
    found: list[Frame] = []
    for member in alternatives(plain(subject)):
        unfolded = member.unfolded(member.parents(test)) if isinstance(member, Descent) else None
        found += [member] if isinstance(member, Frame) else _frame_atoms(unfolded or NEVER)
    explicit = one_of(found, UNKNOWN)
    if type(context) is Meet:
        explicit = plain(Meet((explicit, *context.positive[1:]), context.negative))
    return _frame_atoms(explicit)


def _frame_atoms(t: Type) -> tuple[Frame, ...]:
    return tuple(atom for atom in atoms_of(t) if isinstance(atom, Frame))


def in_context(context: Type, kinds: tuple[str, ...] = NODE_KINDS) -> Type:
    """Every node of these kinds that has this context."""
    return one_of((any_node(kind).changed(context=context) for kind in kinds if kind != "document"), UNKNOWN)


@interned
class SomeAncestor(Constraint):
    """The contexts with an ancestor in the `Item` `wanted`."""

    wanted: Type

    def parent(self) -> Type:
        return any_item(intersect(self.wanted, PARENT), in_context(self, ("element",)))

    def define(self) -> Type:
        return item(Frame(self.parent(), ANY_CONTENT, ANY_CONTENT))

    def universe(self) -> Type:
        return ANY_CONTEXT

    def narrow(self, subject: Type, holds: bool) -> Type:
        if type(subject) is Union:
            return rebuild(subject, lambda member: self.narrow(member, holds))
        if not isinstance(subject, Descent):
            return narrow(subject, self.definition, holds)
        origins, avoided = _restarted(Descent(subject.origins, None, subject.avoided), self, holds)
        return descent(origins, subject.vertex, avoided)


@settled
def _restarted(region: Descent, condition: SomeAncestor, holds: bool) -> tuple[list[Node], Type]:
    """The origins, and what is avoided, of the paths that pass a wanted ancestor, or of those that pass none."""
    origins = nodes_of(narrow(one_of(region.origins, UNKNOWN), condition.parent(), holds))
    if not holds:
        return origins, any_item(region.avoided, condition.wanted)
    on_the_way = [
        node
        for vertex in members(matching(region.region(), condition.wanted))
        for node in nodes_of(intersect(one_of(region.between(vertex), UNKNOWN), condition.wanted))
    ]
    return origins + on_the_way, region.avoided


@interned
class SomeDescendant(Constraint):
    """The contents with an element in the `Item` `wanted`, at any depth."""

    wanted: Type

    def child(self) -> Type:
        return any_item(self.wanted, item(any_node("element").changed(content=self)))

    def define(self) -> Type:
        return concat(ANY_CONTENT, self.child(), ANY_CONTENT)

    def universe(self) -> Type:
        return ANY_CONTENT

    def narrow(self, subject: Type, holds: bool) -> Type:
        """Narrows one level, by reachability: narrowing every level would copy the whole schema."""
        if not holds:
            return map_items(subject, lambda leaf: narrow(leaf, self.wanted, False))
        region = closure(mask_of(subject))
        targets = matching(region, self.wanted)
        candidates = (targets | leading_to(region, targets)) & mask_of(subject)
        if candidates.bit_count() > 1:
            return subject
        return containing(subject, one_of(filter(viable, members(candidates)), UNKNOWN))
