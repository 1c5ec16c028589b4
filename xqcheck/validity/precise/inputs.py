"""The parts of known input elements, with all their order and none of their context."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Final

from xqcheck import limits
from xqcheck.base.names import XSI
from xqcheck.inference.axes.downward import attributes_of, passing
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, map_atoms, map_items, odds_of, rebuild
from xqcheck.types.evidence import EVIDENT, SOME_ODDS, UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    Concat,
    Item,
    Lazy,
    Repeat,
    Type,
    Union,
    concat,
    interleave,
    item,
    one_of,
    optional,
    repeat,
    star,
    subtract,
    union,
)
from xqcheck.types.sets import ANY_TEXT, BLANK_TEXT, NILLED, NO_TEXT, REMARKED, SOME_TEXT
from xqcheck.types.standard import any_node, attribute_key
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.attributes import xsi_field
from xqcheck.validity.text_places import text_model_of

_REMARKS: Final = star(one_of(map(any_node, ("comment", "processing-instruction")), UNKNOWN))


@memo
def uprooted(t: Type) -> Type:
    """The same items, wherever they may be."""

    if type(t) is not Item:
        return rebuild(t, uprooted)
    return one_of((a.changed(context=any_node(a.kind).context) if isinstance(a, Node) else a for a in t.atoms), t.grade)


@memo
def child_elements(content: Type, test: Type) -> Type:
    t = plain(content)
    return passing(t, test) if type(t) is Item else rebuild(t, lambda part: child_elements(part, test))


def own_attributes(node: Node, test: Type) -> Type:
    if test is NEVER:
        return EMPTY
    found = _attributes(node.attributes, test)
    # The attribute that sets a variant apart is surely there, which the types of attributes do not keep.
    retyped = xsi_field(node, "type")
    mark = "nil" if node.marks is NILLED else "type" if retyped and not retyped.absent else None
    if mark is None:
        return found
    key = attribute_key((XSI, mark))
    return interleave(passing(key, test), map_items(found, lambda leaf: _without(leaf, key)))


def _without(leaf: Item, key: Type) -> Type:
    return EMPTY if (kept := subtract(leaf, key)) is NEVER else kept


@memo
def _attributes(attributes: Type, test: Type) -> Type:
    element = any_node("element").changed(attributes=attributes)
    if len(choices := records_in(attributes)) > 1 and not xsi_field(element, "type"):
        return union(*(_attributes(item(record), test) for record in choices))
    found, (record, *others) = uprooted(attributes_of(element, test)), records_in(element.attributes)
    if not others and (demanded := [each for each in record.demands if subtract(each, test) is NEVER]):
        found = interleave(found, *demanded)
    # What a wildcard lets in has none of the declared names.
    return found if others else map_items(found, lambda leaf: leaf if leaf.atoms[0].name else record.others(leaf))


def children_in_place(parent: Node, test: Type) -> Type | None:
    """All that pass the test, if the declaration says where text may stand and nothing more is known of them."""
    model = text_model_of(parent, False)
    if model is None or type(parent.content) is not Lazy:
        return None
    text = any_node("text")
    placed = map_atoms(model, lambda atom: item(text.changed(text=SOME_TEXT) if atom is text else atom))
    return interleave(child_elements(placed, test), other_children(parent.changed(text=BLANK_TEXT), test))


def other_children(parent: Node, test: Type) -> Type:
    """Comments never make output invalid, so a simple value is taken as one text node that none of them splits."""
    text = any_node("text")
    if parent.text is NO_TEXT:
        texts = EMPTY
    elif parent.text is BLANK_TEXT:
        texts = star(item(text.changed(text=BLANK_TEXT.meet(SOME_TEXT))))
    elif plain(parent.content) is not EMPTY or parent.text is ANY_TEXT:
        texts = star(item(text.changed(text=SOME_TEXT)), SOME_ODDS)
    else:
        whole = item(text.changed(text=parent.text.meet(SOME_TEXT)))
        texts = optional(whole, SOME_ODDS) if "" in parent.text else whole
    return child_elements(interleave(texts, EMPTY if parent.marks.meet(REMARKED).void else _REMARKS), test)


def variants(node: Node, tests: Sequence[Type]) -> list[Node]:
    """An element, split at each choice of its content that several of these child steps depend on."""
    contents = _split(plain(node.content), tests, limits.UNFOLDING_VARIANTS)
    return [node] if len(contents) == 1 else [node.changed(content=t, base=node.base or node) for t in contents]


def _split(content: Type, tests: Sequence[Type], room: int) -> Sequence[Type]:
    """At most `room` types, which together have the values of `content`."""
    if sum(child_elements(content, test).high > 0 for test in tests) < 2:
        return (content,)
    if type(content) is Concat:
        choices = []
        for part in content.parts:
            choices.append(_split(part, tests, room))
            room //= len(choices[-1])
        return [concat(*parts) for parts in product(*choices)]
    alternatives = _alternatives(content)
    if not 1 < len(alternatives) <= room:
        return (content,)
    return [each for alternative in alternatives for each in _split(alternative, tests, room // len(alternatives))]


def _alternatives(part: Type) -> Sequence[Type]:
    if any(node.name is None for node in nodes_of(part)):
        return (part,)
    match part:
        case Union(members) if len({atom.name for atom in atoms_of(part)}) > 1:
            return members
        case Repeat(body, 0, maximum, odds) if odds_of(part).none == odds.some == EVIDENT:
            return EMPTY, repeat(body, 1, maximum, odds)
    return (part,)
