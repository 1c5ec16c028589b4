"""In RELAX NG an update may leave an element valid by turning it into another declaration of its name."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck import limits
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.emptiness import are_disjoint
from xqcheck.types.sequences import NEVER, intersect
from xqcheck.types.zippers import frames, nodes_of
from xqcheck.updates.effects import Effect, declaration_of, schema_element_of
from xqcheck.validity.content_model_game import names_only
from xqcheck.validity.declarations import has_namesakes


def other_forms(parent: Node, effects: Sequence[Effect]) -> list[Node]:
    """The other declarations that may stand in its place, and that agree with it in all that the updates leave."""
    if not has_namesakes(parent) or not isinstance(parent.label, Declaration):
        return []
    own = declaration_of(parent, effects[0].inputs)
    forms = nodes_of(types_of(parent.label.grammar, None).named(parent.label.source.name))
    above = [node for frame in frames(parent.context) for node in nodes_of(frame.parent)]
    if above and all(
        node.label and not has_namesakes(node) and (node.name or node.kind == "document") for node in above
    ):
        placed = {schema_element_of(child) for node in above for child in nodes_of((node.base or node).content)}
        forms = [each for each in forms if schema_element_of(each) in placed]
    changed = {kind for effect in effects for kind in _changed_kinds(effect)}
    return [each for each in forms if each is not own and _agrees(each, own, changed)]


def _changed_kinds(effect: Effect) -> set[str]:
    if effect.snapshot.incomplete:
        return {"attribute", "element", "text"}
    targets = () if effect.action.startswith("insert") else nodes_of(effect.target)
    kinds = {node.kind for node in (*targets, *nodes_of(effect.content))}
    is_value_of_attribute = effect.action == "replace-value" and all(node.kind == "attribute" for node in targets)
    return {"attribute"} if is_value_of_attribute else kinds


def _agrees(form: Node, own: Node, changed: set[str]) -> bool:
    return (
        ("attribute" in changed or plain(intersect(plain(form.attributes), plain(own.attributes))) is not NEVER)
        and ("text" in changed or not form.text.meet(own.text).void)
        and (
            "element" in changed
            or not are_disjoint(names_only(form.content), names_only(own.content), limits.NARROWING_STEPS)
        )
    )
