"""The declarations of a schema that a need touches."""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.names import XML
from xqcheck.base.tuples import NamedTuple
from xqcheck.inference.axes.downward import attributes_of
from xqcheck.projection.paths import DOCUMENT, Path
from xqcheck.projection.uses import Use
from xqcheck.schema.grammar import Attribute, Element
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.atoms import Node
from xqcheck.types.interning import memo
from xqcheck.types.reachability import children, closure, first_level, matching, members
from xqcheck.types.sequences import item
from xqcheck.types.sets import NO_TEXT
from xqcheck.types.standard import ATTRIBUTE
from xqcheck.types.zippers import nodes_of


class Occurrence(NamedTuple):
    """A declaration where it stands in the content of `parent`, which is None for the document element."""

    declaration: Element | Attribute
    parent: str | None

    def spellings(self) -> list[str]:
        """The ways to ask for it: `name`, `Q{uri}name` or `parent/name`, with `@` before an attribute's name."""
        name, mark = self.declaration.name, "@" * isinstance(self.declaration, Attribute)
        own = [
            mark + name.local,
            f"{mark}Q{{{name.uri}}}{name.local}",
            *[f"{mark}xml:{name.local}"] * (name.uri == XML),
        ]
        return own + [f"{self.parent}/{each}" for each in own if self.parent]


@memo
def _parents(documents: tuple[Node, ...], path: Path) -> tuple[Node, ...]:
    """The types from which the last step of a path is taken."""
    start = documents if len(path) == 1 else _elements(documents, path[:-1])
    return (*start, *members(closure(first_level(start)))) if path[-1].deep else start


@memo
def _elements(documents: tuple[Node, ...], path: Path) -> tuple[Node, ...]:
    return members(matching(first_level(_parents(documents, path)), item(path[-1].test))) if path else documents


@memo
def is_possible(documents: tuple[Node, ...], path: Path) -> bool:
    """Whether a valid document can have a node at the end of a path."""
    if not path or path[-1].test.kind == "element":
        return bool(_elements(documents, path))
    test, parents = path[-1].test, _parents(documents, path)
    if test.kind == "attribute":
        return any(attributes_of(parent, item(test)).high for parent in parents)
    return any(test.kind != "text" or parent.text is not NO_TEXT for parent in parents)


@memo
def touched(documents: tuple[Node, ...], path: Path, use: Use) -> frozenset[Occurrence]:
    """What the path selects or, for text, lies in, and all that the use reads inside that."""
    if path and path[-1].test.kind != "element":
        test, parents = path[-1].test, _parents(documents, path)
        if test.kind == "attribute":
            return frozenset(found for parent in parents for found in _attributes(parent, test))
        owners = frozenset(_children(parents, None)) if path[-1].deep else frozenset()
        return owners | touched(documents, path[:-1], Use.FOUND)
    found = set(_children(_parents(documents, path), path[-1].test)) if path else set()
    if use >= Use.VALUE:
        selected = _elements(documents, path)
        inside = *selected, *members(closure(first_level(selected)))
        found.update(_children(inside, None))
        if use is Use.WHOLE:
            found.update(attribute for owner in inside for attribute in _attributes(owner, None))
    return frozenset(found)


def occurrences_called(documents: tuple[Node, ...], spelling: str) -> frozenset[Occurrence]:
    local = spelling.rpartition("/")[2].rpartition("}")[2].rpartition(":")[2].removeprefix("@")
    named = (found for found in all_occurrences(documents) if found.declaration.name.local == local)
    return frozenset(found for found in named if spelling in found.spellings())


def all_occurrences(documents: tuple[Node, ...]) -> frozenset[Occurrence]:
    return touched(documents, DOCUMENT, Use.WHOLE)


def _children(parents: tuple[Node, ...], test: Node | None) -> Iterator[Occurrence]:
    for parent in parents:
        yield from _declared(members(matching(children(parent), item(test)) if test else children(parent)), parent)


def _attributes(owner: Node, test: Node | None) -> Iterator[Occurrence]:
    return _declared(tuple(nodes_of(attributes_of(owner, item(test) if test else ATTRIBUTE))), owner)


def _declared(nodes: tuple[Node, ...], parent: Node) -> Iterator[Occurrence]:
    name = parent.name[1] if parent.kind == "element" and parent.name else None
    return (Occurrence(node.label.source, name) for node in nodes if isinstance(node.label, Declaration))
