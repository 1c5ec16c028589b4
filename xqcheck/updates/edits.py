"""Applies updates to one sequence of children or attributes. What cannot be told becomes a choice in the result."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Final

from xqcheck.base.tuples import NamedTuple
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import map_items
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    Item,
    Type,
    concat,
    interleave,
    item,
    may_overlap,
    one_of,
    optional,
    plus,
    union,
)
from xqcheck.types.zippers import nodes_of
from xqcheck.updates.effects import Effect
from xqcheck.updates.pending import OVERWRITING, REPLACING
from xqcheck.updates.provenance import Provenance
from xqcheck.updates.samples import Word
from xqcheck.validity.content_model_game import name_only


class Edit(NamedTuple):
    """An update to a word: it puts `content` at the `sure` indexes, and perhaps at the `possible` ones.

    An update to the parent itself has the one index `WHOLE`.
    """

    action: str
    content: Type
    sure: frozenset[int]
    possible: frozenset[int]

    def unsure(self) -> Edit:
        return self._replace(sure=frozenset(), possible=self.sure | self.possible)

    def ways_to_act(self) -> list[Edit]:
        """The cases in which it does something."""
        return [self] if self.sure else [self._replace(sure=frozenset({index})) for index in sorted(self.possible)]


WHOLE: Final = -1


def names_of_kind(content: Type, kind: str) -> Type:
    def names(leaf: Item) -> Type:
        kept = [name_only(atom) for atom in leaf.atoms if atom.sort == kind]
        found = one_of(kept, UNKNOWN)
        return found if len(kept) == len(leaf.atoms) else optional(found)

    return map_items(content, names)


def edit_of(effect: Effect, content: Type, word: Word, kind: str) -> Edit:
    """What an update does to the elements or to the attributes of a parent, if it is applied to that parent."""
    action, content = effect.action, names_of_kind(content, kind)
    if action.startswith("insert") and effect.may_repeat:
        content = plus(content)
    if kind == "attribute" and action.startswith("insert"):
        return Edit("insert-into", content, frozenset({WHOLE}), frozenset())
    if effect.holds_changes:
        return Edit(action, content, frozenset({WHOLE} if kind == "element" else ()), frozenset())
    if action in OVERWRITING:
        return Edit(action, EMPTY, frozenset(), frozenset())
    targets = nodes_of(effect.target)
    if action not in ("delete", "rename") and any(node.kind not in ("element", "attribute") for node in targets):
        # Text may lie anywhere, and nothing says how many text nodes there are.
        return Edit("insert-into", plus(content), frozenset(), frozenset({WHOLE}))
    named = frozenset(i for i, child in enumerate(word) if any(may_overlap(child, target) for target in targets))
    sure: set[int] = set()
    possible: set[int] = set()
    for provenance in effect.provenance.parts or (effect.provenance,):
        picked = _picked(effect, provenance, word)
        sure |= named & (picked or set())
        possible |= named if picked is None else set()
    return Edit(action, content, frozenset(sure), frozenset(possible))


def _picked(effect: Effect, provenance: Provenance, word: Word) -> set[int] | None:
    positions = effect.positions(provenance)
    if positions is None or provenance.step is None or any(child.name is None for child in word):
        return None
    passing = [
        i for i, child in enumerate(word) if any(_passes(child, test) for test in nodes_of(provenance.step.test))
    ]
    for picked in positions:
        passing = passing[picked]
    return set(passing)


def _passes(child: Node, test: Node) -> bool:
    return may_overlap(child, test) and bool(child.meet(name_only(test)))


def outcomes(word: Word, edits: Sequence[Edit]) -> Type:
    """Every sequence that the edits can leave. Engines order the insertions at one place as they like."""

    def inserted(action: str, index: int) -> Type:
        here = (edit for edit in edits if edit.action == action and index in edit.sure | edit.possible)
        return interleave(*(edit.content if index in edit.sure else optional(edit.content) for edit in here))

    def instead(actions: tuple[str, ...], index: int, own: Type) -> Type:
        here = [edit for edit in edits if edit.action in actions and index in edit.sure | edit.possible]
        sure = [edit for edit in here if index in edit.sure]
        # A replacement has the last word, and a deletion beats a new name.
        winners = [edit for edit in here if not any(_beats(other, edit) for other in sure)]
        return union(NEVER if sure else own, *(edit.content for edit in winners))

    places = (
        concat(inserted("insert-before", i), instead(REPLACING, i, item(child)), inserted("insert-after", i))
        for i, child in enumerate(word)
    )
    around = concat(inserted("insert-first", WHOLE), *places, inserted("insert-last", WHOLE))
    return instead(OVERWRITING, WHOLE, interleave(around, inserted("insert-into", WHOLE)))


def _beats(edit: Edit, other: Edit) -> bool:
    order = ("rename", "delete", "replace-node")
    return edit.action in order and other.action in order and order.index(edit.action) > order.index(other.action)
