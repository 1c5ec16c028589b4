"""Checks what an update puts in, on its own: new values, new text, and the insides of new elements."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xqcheck.base.tuples import NamedTuple
from xqcheck.inference.problems import CERTAIN
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import EVIDENT, Grade
from xqcheck.types.sequences import EMPTY, Type
from xqcheck.types.sets import BLANK_TEXT, NO_TEXT
from xqcheck.types.standard import attribute_key
from xqcheck.types.zippers import nodes_of
from xqcheck.updates.effects import Effect, Place, declaration_of
from xqcheck.updates.namesakes import other_forms
from xqcheck.updates.pending import Update
from xqcheck.validity.children import children_in, declarations_in
from xqcheck.validity.content_model_game import name_only
from xqcheck.validity.texts import bad_for_all, violation_of_text
from xqcheck.validity.trees import violations_in
from xqcheck.validity.violations import Violation, WrongValue


class Flaw(NamedTuple):
    violation: Violation
    declared: Node


def flaw_of(effect: Effect, place: Place, others: Sequence[Effect], alone: bool) -> Flaw | None:
    """`others` are the updates that may come with it. If it is `alone`, none of them changes this parent's text."""
    found = []
    own = [declaration_of(parent, effect.inputs) for parent in place.parents]
    near = [effect, *(other for other in others if other.may_change(place.parents[0]))]
    for declared in dict.fromkeys((*own, *(form for parent in place.parents for form in other_forms(parent, near)))):
        flaws = (
            flaw
            for typing in effect.typings
            if len(effect.typings) == 1 or _concerns(typing, place, effect)
            for flaw in _flaws(effect, typing, place, declared, others, alone)
        )
        found.append(next((flaw for flaw in flaws if flaw.violation.grade >= EVIDENT), None))
    return found[0] if all(found) else None


def _concerns(typing: Update, place: Place, effect: Effect) -> bool:
    return any(parent in place.parents for target in nodes_of(typing.target) for parent in effect.parents_of(target))


def _flaws(
    effect: Effect, typing: Update, place: Place, declared: Node, others: Sequence[Effect], alone: bool
) -> Iterator[Flaw]:
    targets = [target for target in nodes_of(typing.target) if (target.kind, target.name) in place.targets]
    if effect.action == "rename":
        changed = effect.snapshot.incomplete or any(other.may_reach(target) for other in others for target in targets)
        least = CERTAIN if effect.is_choosy else EVIDENT  # a test may have ruled out what would not fit
        each = [_of_renamed(target, typing.content, declared, least) for target in targets]
        yield from () if changed else _all_or_none(effect, each)
    elif effect.action == "replace-value" and not effect.holds_changes and all(t.kind == "attribute" for t in targets):
        values = _evident(typing.content)
        each = [[f for v in values for f in _of_node(t.changed(text=v.text, label=None), declared)] for t in targets]
        yield from _all_or_none(effect, each)
    else:
        for node in _evident(typing.content):
            yield from _of_node(node, declared)
        yield from _of_text(effect, typing.content, targets, declared, alone)


def _all_or_none(effect: Effect, flaws: list[list[Flaw]]) -> list[Flaw]:
    """Of several kinds of target, the query may pick just those for which it is right."""
    evident = [[flaw for flaw in each if flaw.violation.grade >= EVIDENT] for each in flaws]
    return [flaw for each in evident for flaw in each] if all(evident) or not effect.is_choosy else []


def _evident(content: Type) -> list[Node]:
    return [node for node, grade in children_in(content).items() if grade == EVIDENT]


def _of_renamed(target: Node, names: Type, parent: Node, least: Grade) -> list[Flaw]:
    renamed = (target.changed(uri=name.uri, local=name.local) for name in nodes_of(names) if name.kind == target.kind)
    each = [[flaw for flaw in _of_node(node, parent) if flaw.violation.grade >= least] for node in renamed]
    return each[0] if each and all(each) else []


def _of_node(node: Node, parent: Node) -> Iterator[Flaw]:
    if node.name and node.kind == "element" and (candidates := declarations_in(parent.content, name_only(node))):
        for obligation, violation in violations_in(node, candidates)[:1]:
            yield Flaw(violation, obligation.declared)
    elif node.name and node.kind == "attribute":
        entries = (record.field(attribute_key(node.name)).entry for record in records_in(parent.attributes))
        declarations = [declared for entry in entries for declared in nodes_of(entry)]
        if bad := bad_for_all(node, declarations):
            yield Flaw(WrongValue(bad.grade, parent, node, declarations[0], bad.sample), parent)


def _of_text(effect: Effect, content: Type, targets: list[Node], declared: Node, alone: bool) -> Iterator[Flaw]:
    """Text is out of place among elements, however much. A simple value is known only if all of it is replaced."""
    texts = [node.text for node in _evident(content) if node.kind == "text"]
    kinds = {target.kind for target in targets}
    if declared.text in (NO_TEXT, BLANK_TEXT):
        if effect.action == "replace-value" and not effect.holds_changes and kinds != {"text"}:
            return
    elif effect.clears:
        texts = texts if content.high == 1 else []
    elif kinds == {"text"} and alone and not effect.action.startswith("insert") and content.high <= 1:
        texts = [NO_TEXT] if content is EMPTY else texts
        # Which of several text nodes is meant, and what the others hold, is not known.
        texts = texts if plain(declared.content) is EMPTY and effect.provenance.positions == () else []
    else:
        return
    for text in texts:
        if violation := violation_of_text(declared.changed(text=text, label=None), declared):
            yield Flaw(violation, declared)
