"""The atoms that are products: atomic values, nodes, zipper frames, arrays, maps and their parts."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from operator import attrgetter
from typing import Any, Final, Self

from xqcheck.types.hierarchy import Lineage, family
from xqcheck.types.interning import interned, memo
from xqcheck.types.ordering import OnTies
from xqcheck.types.sequences import Atom, Type
from xqcheck.types.sets import ANY_TEXT, Choice, Marks, Texts

_is_refined = attrgetter("refined")
_BOOLEANS: Final = family("boolean")
NODE_KINDS: Final = ("document", "element", "attribute", "text", "comment", "processing-instruction", "namespace")


class Prospect:
    """A lazily built element type, whose name and possible children are known beforehand. See `reachability`."""

    __slots__ = ("name",)
    name: tuple[str, str]

    def bit(self) -> int:
        raise NotImplementedError

    def children(self) -> int:
        raise NotImplementedError

    def node(self) -> Node:
        raise NotImplementedError


class Label:
    """Where a node type comes from: a declaration, a wildcard or a constructor. It has no bearing on the values."""

    declared = False  # prints as `schema-element(name)`
    prospect: Prospect | None = None


class Product(Atom):
    """A cartesian product of `sets.Component`s. A tuple lies outside it if any one of its components does."""

    __slots__ = ()

    def derive(self) -> None:
        self.sort, self.name, self.as_item = type(self).__name__, None, None
        self.refined = any(map(_is_refined, self.components()))

    def components(self) -> tuple[Any, ...]:
        return self.key[1:]

    def rebuilt(self, components: Iterable[Any]) -> Self:
        return type(self)(*components)

    def meet(self, other: Atom) -> tuple[Atom, ...]:
        assert isinstance(other, Product)
        return _meet(self, other)

    def minus(self, other: Atom) -> tuple[Atom, ...]:
        """The pieces are disjoint: each is outside `other` in one component, and inside it in all earlier ones."""
        assert isinstance(other, Product)
        if not (shared := self.meet(other)):
            return (self,)
        return () if shared[0] is self else _minus(self, other)

    def ways(self) -> tuple[tuple[Type, ...], ...]:
        return (tuple(part for part in self.components() if isinstance(part, Type)),)


@memo
def _meet(left: Product, right: Product) -> tuple[Atom, ...]:
    components, is_narrowed = list(left.components()), False
    for index, other in enumerate(right.components()):
        own = components[index]
        if own is not other and (common := own.meet(other)) is not own:
            if common.void:
                return ()
            components[index], is_narrowed = common, True
    return _inhabited(left.rebuilt(components)) if is_narrowed else (left,)


@memo
def _minus(left: Product, right: Product) -> tuple[Atom, ...]:
    components = list(left.components())
    pieces: list[Atom] = []
    for index, excluded in enumerate(right.components()):
        own = components[index]
        if own is not excluded:
            for outside in own.minus(excluded):
                if not outside.void:
                    components[index] = outside
                    pieces += _inhabited(left.rebuilt(components))
            components[index] = own.meet(excluded)
    return tuple(pieces)


def _inhabited(atom: Product) -> tuple[Atom, ...]:
    return (atom,) if atom.ways() else ()


@interned
class Atomic(Product):
    """The values of these types whose canonical text is one of `texts`."""

    lineage: Lineage
    texts: Texts

    def derive(self) -> None:
        self.sort, self.name, self.refined, self.as_item = "Atomic", None, False, None

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return "Atomic", key_of(self.lineage), *self.texts.sort_key(key_of)

    def meet(self, other: Atom) -> tuple[Atom, ...]:
        """Most are literals that their type alone decides, and that are not worth remembering."""
        assert type(other) is Atomic
        shared = self.lineage.meet(other.lineage)
        if shared is self.lineage and other.texts is ANY_TEXT:
            return (self,)
        return () if shared.void else _meet(self, other)

    def ways(self) -> tuple[tuple[Type, ...], ...]:
        # Booleans are the one type whose values a finite list can exhaust.
        exhausted = self.lineage.within(_BOOLEANS) and "true" not in self.texts and "false" not in self.texts
        return () if exhausted else ((),)


@interned
class Node(Product):
    """A zipped node type: the node's own type, and in `context` the type of its surroundings.

    As in XSD, `content` describes the child elements and `text` the concatenation of the text children, which
    may lie anywhere between them. A leaf's `text` is its value. `attributes` is one `records.Record`.
    `context` is empty for a root, and otherwise one `Frame`.

    `base` is the type that this one narrows, if it was made by narrowing or zipping.
    """

    kind: str
    uri: Choice
    local: Choice
    annotation: Lineage
    marks: Marks
    text: Texts
    attributes: Type
    content: Type
    context: Type
    label: Label | None
    base: Node | None

    def derive(self) -> None:
        self.sort, self.as_item = self.kind, None
        uri, local = self.uri.single, self.local.single
        self.name = None if uri is None or local is None else (uri, local)
        self.refined = self.attributes.refined or self.content.refined or self.context.refined

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return "Node", self.kind, key_of(self.uri), key_of(self.local), key_of(self.label), OnTies(self)

    def components(self) -> tuple[Any, ...]:
        return self.key[2:10]

    def rebuilt(self, components: Iterable[Any]) -> Node:
        make: Any = Node
        made: Node = make(self.kind, *components, self.label, self.base or self)
        return made

    def may_be_named(self, name: tuple[str, str]) -> bool:
        return name[1] in self.local and name[0] in self.uri

    def changed(self, **fields: Any) -> Node:
        """A copy with other fields. It is a type of its own, not a narrowing, unless `base` is among them."""
        values: list[Any] = [*self.key[1:-1], None]
        for name, value in fields.items():
            values[_NODE_FIELDS[name]] = value
        return Node(*values)

    def at(self, context: Type) -> Node:
        """The same type in another context."""
        make: Any = Node
        return self if context is self.context else make(*self.key[1:9], context, self.label, self.base or self)

    def ways(self) -> tuple[tuple[Type, ...], ...]:
        return ((self.attributes, self.content, self.context),)


_NODE_FIELDS: Final = {name: index for index, name in enumerate(Node.__match_args__)}


@interned
class Frame(Product):
    """One step of a zipper: the parent, itself zipped, and the elements before and after the node.

    `left` and `right` may be wider than the truth, so no rule may subtract them.
    """

    parent: Type
    left: Type
    right: Type


@interned
class Box(Product):
    """A sequence held as one thing: an array's member, a function's argument or a tuple's field."""

    value: Type


@interned
class Array(Product):
    members: Type  # a sequence of `Box`es


@interned
class Entry(Product):
    entry_key: Type
    value: Type


@interned
class Map(Product):
    entries: Type  # one `records.Record` of `Entry`s

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return "Map", OnTies(self)
