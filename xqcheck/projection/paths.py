"""Where the nodes of a zipped type can lie in a document, as paths of names.

A path keeps of a zipper only what a stream knows at a start tag: the names of the ancestors. A frame becomes a
child step and a `Descent` a deep one. Forgetting the rest only ever adds nodes, which is safe.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import Final

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.axes.upward import is_unknown
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Label, Node
from xqcheck.types.interning import memo
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import Descent, alternatives, nodes_of

Name = tuple[str, str]

FOREIGN: Final = Label()  # marks the root of a tree that a function makes, as `parse-xml` does
OUTSIDE: Final = Label()  # marks a node of unknown type that the host or an unknown function supplies


class Step(NamedTuple):
    """To the children or attributes that pass `test`, which has a kind and names only. A `deep` step is `//`."""

    test: Node
    deep: bool


Path = tuple[Step, ...]  # from the document node
DOCUMENT: Final[Path] = ()


@memo
def name_test(node: Node) -> Node:
    return any_node(node.kind).changed(uri=node.uri, local=node.local)


def extended(parents: Collection[Path], node: Node, deep: bool) -> set[Path]:
    if len(parents) > limits.LISTED_PATHS:
        return {(*_common_start(parents), Step(name_test(node), True))}
    return {(*parent, Step(name_test(node), deep)) for parent in parents}


def summed_up(paths: Collection[Path]) -> Collection[Path]:
    """Few paths that cover these: very many names at one place become a wildcard, and very many places a deep step."""
    if len(paths) <= limits.LISTED_PATHS:
        return paths
    by_place: dict[tuple[Path, Step], list[Path]] = {}
    for path in filter(None, paths):
        by_place.setdefault((path[:-1], Step(any_node(path[-1].test.kind), path[-1].deep)), []).append(path)
    by_step: dict[Step, set[Path]] = {}
    for (parent, wildcard), alike in by_place.items():
        for step in (wildcard,) if len(alike) > limits.LISTED_PATHS else (path[-1] for path in alike):
            by_step.setdefault(step, set()).add(parent)
    fewer = {path for step, parents in by_step.items() for path in extended(parents, *step)}
    return fewer | ({DOCUMENT} & set(paths))


def _common_start(paths: Collection[Path]) -> Path:
    shared = []
    for steps in zip(*paths, strict=False):
        if len(set(steps)) > 1:
            break
        shared.append(steps[0])
    return tuple(shared)


@memo
def paths_of(node: Node) -> frozenset[Path]:
    """There are none for a node that the query made."""
    if node.label is FOREIGN or is_constructed(node):
        return frozenset()
    if node.kind == "document":
        return frozenset((DOCUMENT,))
    if is_unknown(node.context):
        return frozenset(extended((DOCUMENT,), node, deep=True))
    parents: set[Path] = set()
    origins: set[Path] = set()
    for place in alternatives(plain(node.context)):
        if isinstance(place, Descent):
            origins |= _paths_of_all(place.origins)
        elif place:
            parents |= _paths_of_all(tuple(nodes_of(place.parent)))
    return frozenset(extended(parents, node, deep=False) | extended(origins, node, deep=True))


@memo
def _paths_of_all(nodes: tuple[Node, ...]) -> frozenset[Path]:
    return frozenset(path for node in nodes for path in paths_of(node))


def is_lost(node: Node) -> bool:
    """Whether typing knows neither what this node is, nor where it is."""
    is_named = node.name and node.kind in ("element", "attribute")
    return node.label in (None, OUTSIDE) and not is_named and (node.kind == "document" or is_unknown(node.context))
