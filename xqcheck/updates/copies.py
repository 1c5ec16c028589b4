"""The type of a copy after `modify`: what the updates may have touched is loosened, and the rest is kept."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import Term
from xqcheck.inference.axes.upward import parent_of
from xqcheck.inference.judgment import Judgment
from xqcheck.operators.nodes import content as rules
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Label, Node
from xqcheck.types.cardinality import atoms_of, map_items
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.hierarchy import ANY_LINEAGE, family
from xqcheck.types.interning import memo
from xqcheck.types.ordering import canonical
from xqcheck.types.reachability import Mask, bit, children, closure, first_level, matching, members
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import Item, Lazy, Type, interleave, may_overlap, one_of, optional, star
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import (
    ANY_ATTRIBUTES,
    ANY_CONTENT,
    ANY_CONTEXT,
    ELEMENT,
    PARENT,
    ROOT,
    any_node,
    attribute_key,
)
from xqcheck.types.zippers import nodes_of
from xqcheck.updates.path_conditions import snapshots_of
from xqcheck.updates.pending import INTO, OVERWRITING, Update


class Modified(Label):
    """Marks a node that is known, and that may have stopped following its declaration."""


_MODIFIED: Final = Modified()
_TEXT: Final = any_node("text")


class Change(NamedTuple):
    """A node with the name of `holder` may lose what has a name in `lost`, and may gain any of `gained`."""

    holder: Node
    lost: tuple[Node, ...]
    gained: tuple[Node, ...]


Changes = frozenset[Change]


def copy_of(node: Node, typer: Judgment) -> Node:
    """An update that moves nodes keeps their old types beside the new ones, so each copy of a copy doubles them.

    They are merged before `modify` is typed, or what it moves would bring the unmerged ones back.
    """
    kinds = closure(children(node)).bit_count() if node.label is _MODIFIED else 0
    typer.work.spend(limits.STEPS_FOR_A_COPIED_TYPE * kinds)
    return (_merged(node) if kinds > limits.COPIED_ELEMENT_TYPES else node).at(ROOT)


def modified_copy(copy: Type, modify: Term, typer: Judgment) -> Type:
    snapshot = snapshots_of(modify, typer.log)[1]
    updates = [update for occurrence in snapshot.occurrences for update in occurrence.typings]
    changes = frozenset(change for update in updates for change in _changes(update))
    renamed = [node for update in updates if update.action == "rename" for node in nodes_of(update.target)]

    def root(node: Node) -> Node:
        if snapshot.incomplete or (updates and node.kind not in ("element", "document")):
            unknown = any_node(node.kind).at(ROOT)
            return unknown.changed(content=Lazy(_any_content, ())) if node.kind in ("element", "document") else unknown
        after = _after(node, changes).at(ROOT)
        if any(may_overlap(node, target) for target in renamed):
            anything = any_node(node.kind)
            return after.changed(uri=anything.uri, local=anything.local, annotation=ANY_LINEAGE, label=_MODIFIED)
        return after

    grade = UNKNOWN if snapshot.incomplete else EVIDENT
    return map_items(copy, lambda leaf: one_of(map(root, nodes_of(leaf)), min(leaf.grade, grade)))


def _any_content() -> Type:
    """Marked at every depth, so that nothing is assumed from a schema that the updates may have left."""
    return star(one_of([any_node("element").changed(content=Lazy(_any_content, ()), label=_MODIFIED)], UNKNOWN))


def _merged(root: Node) -> Node:
    """The same tree with one type for each name below its root. That keeps the paths, but no order or count."""
    return root.changed(content=Lazy(_merged_content, ((root,), root)))


def _merged_content(parents: tuple[Node, ...], root: Node) -> Type:
    return _any_namesakes(first_level(parents), root)


@memo
def _any_namesakes(elements: Mask, root: Node) -> Type:
    return star(one_of((merged for merged, kinds in _namesakes(root) if kinds & elements), UNKNOWN))


@memo
def _namesakes(root: Node) -> list[tuple[Node, Mask]]:
    """One type for each name below the root, with the types that it stands for."""
    by_name: dict[tuple[str, str] | None, list[Node]] = {}
    for node in members(closure(children(root))):
        by_name.setdefault(node.name, []).append(node)

    def merge(nodes: list[Node]) -> Node:
        records = {record: None for node in nodes for record in records_in(node.attributes)}
        return any_node("element", *(nodes[0].name or ())).changed(
            attributes=one_of(records, UNKNOWN) if len(records) <= limits.MERGED_ATTRIBUTE_SETS else ANY_ATTRIBUTES,
            content=Lazy(_merged_content, (tuple(nodes), root)),
            label=_MODIFIED,
        )

    return [(merge(nodes), sum(map(bit, nodes))) for nodes in by_name.values()]


def _changes(update: Update) -> Iterator[Change]:
    gained = tuple(map(rules.erased, nodes_of(update.content)))
    for target in nodes_of(update.target):
        named = any_node(target.kind, *(target.name or ()))
        if update.action in INTO:
            yield Change(named, (), gained)
        elif update.action in OVERWRITING and target.kind in ("element", "document"):
            yield Change(named, (*nodes_of(ELEMENT), _TEXT), gained)
        else:
            lost = () if update.action.startswith("insert") else (named,)
            added = (named,) if update.action in OVERWRITING else gained
            for parent in nodes_of(parent_of(target, PARENT)):
                yield Change(any_node(parent.kind, *(parent.name or ())), lost, added)


@memo
def _after(node: Node, changes: Changes) -> Node:
    own = _changes_to(any_node(node.kind, *(node.name or ())), changes)
    if not own and not matching(closure(children(node)), _holders(changes)):
        return node if node.kind == "document" else node.at(ANY_CONTEXT)
    lost = canonical(loss for change in own for loss in change.lost)
    gained = canonical(gain for change in own for gain in change.gained)
    kinds, anything = {part.kind for part in lost + gained}, any_node(node.kind)
    reattributed = "attribute" in kinds and node.kind == "element"
    return node.changed(
        annotation=node.annotation if node.annotation.within(family("untyped")) else ANY_LINEAGE,
        marks=anything.marks if own else node.marks,
        text=ANY_TEXT if "text" in kinds else node.text,
        attributes=_attributes(node, lost, gained) if reattributed else node.attributes,
        content=ANY_CONTENT if node.content is ANY_CONTENT else Lazy(_content, (node.content, lost, gained, changes)),
        context=anything.context,
        label=_MODIFIED,
    )


@memo
def _changes_to(named: Node, changes: Changes) -> list[Change]:
    by_name = _by_holder(changes)
    likely = changes if named.name is None else (*by_name.get(named.name, ()), *by_name.get(None, ()))
    return [change for change in likely if may_overlap(change.holder, named)]


@memo
def _by_holder(changes: Changes) -> dict[tuple[str, str] | None, list[Change]]:
    by_name: dict[tuple[str, str] | None, list[Change]] = {}
    for change in changes:
        by_name.setdefault(change.holder.name, []).append(change)
    return by_name


@memo
def _holders(changes: Changes) -> Type:
    return one_of((change.holder for change in changes), UNKNOWN)


@memo
def _child(leaf: Item, lost: tuple[Node, ...], changes: Changes) -> Type:
    nodes = nodes_of(leaf)
    after = one_of((_after(node, changes) for node in nodes), leaf.grade)
    return optional(after) if any(may_overlap(node, loss) for node in nodes for loss in lost) else after


def _content(content: Type, lost: tuple[Node, ...], gained: tuple[Node, ...], changes: Changes) -> Type:
    # A renamed element is among these, with any content, and an inserted one loses its annotations.
    elements = (node for node in gained if node.kind == "element")
    new = (node.changed(annotation=ANY_LINEAGE, label=node.label or _MODIFIED) for node in elements)
    return interleave(map_items(plain(content), lambda leaf: _child(leaf, lost, changes)), star(one_of(new, UNKNOWN)))


def _attributes(node: Node, lost: tuple[Node, ...], gained: tuple[Node, ...]) -> Type:
    names = [attribute.name for attribute in gained if attribute.kind == "attribute"]
    if None in names:
        return ANY_ATTRIBUTES

    def after(record: Record) -> Record:
        fields = dict(record.fields)
        for key, field in record.fields:
            if any(may_overlap(loss, atoms_of(key)[0]) for loss in lost):
                fields[key] = field._replace(absent=UNKNOWN)
        for key in (attribute_key(name) for name in names if name):
            fields[key] = Field(key, min(fields.get(key, record.field(key)).absent, UNKNOWN))
        return record_of(fields, record.rest)

    return one_of(map(after, records_in(node.attributes)), UNKNOWN)
