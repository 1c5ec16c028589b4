"""Gives the result of a step the evidence of the project's documents. Its values stay those of the closed form."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Final

from xqcheck.base.names import QName
from xqcheck.calculus.labels import COMPUTED
from xqcheck.calculus.paths import DOWNWARD_AXES
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.closed_forms import along, tidy
from xqcheck.schema.observed.grammar import Keys, ObservedGrammar
from xqcheck.schema.observed.summary import DOCUMENT_KEY, TEXT, Part
from xqcheck.schema.to_types.observed import (
    Observed,
    Origin,
    Tested,
    Use,
    Witnesses,
    label_of,
    origin_of,
    with_evidence,
    witnesses_of,
)
from xqcheck.types.atoms import Label, Node
from xqcheck.types.cardinality import atoms_of, items_of, map_items, prime
from xqcheck.types.evidence import EVIDENT, NEVER_SEEN, UNKNOWN, UNSETTLED, Odds
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Atom, Item, Type, item, one_of, repeat
from xqcheck.types.standard import ANY_CONTEXT, any_node
from xqcheck.types.zippers import nodes_of

Grammars = tuple[ObservedGrammar, ...]

_ALWAYS_SOME: Final = Odds(UNKNOWN, EVIDENT, UNKNOWN, NEVER_SEEN)
_NO_COUNT: Final = Odds(UNKNOWN, UNKNOWN, UNKNOWN, UNSETTLED)
_UNSEEN: Final = Label()  # marks what lies on a path that no document has, so that one mistake gives one finding
_PARENTS: Final = ("element", "document")


def observed_document(grammar: ObservedGrammar) -> Type:
    return item(any_node("document").changed(label=label_of(Origin(grammar, frozenset((DOCUMENT_KEY,))))))


@memo
def origins_of(grammars: Grammars, leaf: Item) -> tuple[Witnesses, ...]:
    """What the parents among a leaf's nodes are in the documents. Unknown nodes may be in any grammar."""
    nodes = [node for node in nodes_of(leaf) if node.kind in _PARENTS]
    if not nodes or any(node.label and not isinstance(node.label, Observed) for node in nodes):
        return ()
    known = [(node, origin) for node in nodes if (origin := origin_of(node))]
    if len(known) == len(nodes) and len({origin for _, origin in known}) == 1:
        return (witnesses_of(*known[0]),)
    tested = frozenset(test for _, origin in known for test in origin.tested)
    found = []
    for grammar in dict.fromkeys(origin.grammar for _, origin in known) or grammars:
        keys = frozenset(key for node in nodes for key in _possible_keys(grammar, node))
        is_guess = len(nodes) > 1 or nodes[0].name is None
        is_search = any(origin.searched for _, origin in known)
        origin = Origin(grammar, keys, is_guess, is_search, tested=tested, is_assumed=True)
        found += [witnesses_of(min(nodes, key=lambda node: node.kind != "element"), origin)] if keys else []
    return tuple(found)


def origins_by_name(grammars: Grammars, source: Type) -> list[Origin]:
    """What nodes that a schema describes are in the documents."""
    nodes = [node for node in nodes_of(source) if node.kind in _PARENTS]
    return [Origin(each, frozenset().union(*(_possible_keys(each, node) for node in nodes))) for each in grammars]


def labelled_as_unknown(grammars: Grammars, t: Type) -> Type:
    """Labels the elements of unknown origin with all that they could be, so that conditions can record their tests."""

    def labelled(atom: Atom) -> Atom:
        if not isinstance(atom, Node) or atom.label or atom.kind not in _PARENTS:
            return atom
        origins = (
            Origin(each, keys, atom.name is None, is_assumed=True)
            for each in grammars
            if (keys := _possible_keys(each, atom))
        )
        return next((atom.changed(label=label_of(origin)) for origin in origins), atom)

    return map_items(t, lambda leaf: one_of(map(labelled, leaf.atoms), leaf.grade))


@memo
def _possible_keys(grammar: ObservedGrammar, node: Node) -> Keys:
    if (origin := origin_of(node)) and origin.grammar is grammar:
        return origin.keys
    if node.kind == "document":
        return frozenset((DOCUMENT_KEY,))
    return frozenset(key for key in grammar.elements if node.may_be_named(key.name))


@memo
def elements_along(origin: Origin, axis: Axis) -> Keys:
    """The declarations that a step can reach. On the attribute axis, those whose attributes it takes."""
    grammar, keys = origin.grammar, origin.keys
    if origin.searched or axis.startswith("descendant"):
        below = grammar.descendants(keys)
        return below if axis in ("child", "descendant") else below | keys
    match axis:
        case "child":
            return grammar.children(keys)
        case "attribute" | "self":
            return keys
        case "parent":
            return grammar.parents(keys)
        case "following-sibling" | "preceding-sibling":
            return grammar.siblings(keys)
    return grammar.elements


@memo
def is_seen(origin: Origin, axis: Axis, wanted: Node) -> bool:
    """Whether some document has an element or attribute that passes a test, on this axis."""
    keys = elements_along(origin, axis)
    names = origin.grammar.attributes(keys) if wanted.kind == "attribute" else (key.name for key in keys)
    return any(map(wanted.may_be_named, names))


@memo
def unseen_from(grammars: Grammars, axis: Axis, source: Type, test: Type) -> Origin | None:
    """What the nodes of `source` are in the documents, if from none of them the step finds its name there."""
    wanted, *others = nodes_of(test)
    if others or not wanted.name or wanted.kind not in ("element", "attribute") or axis == "self":
        return None
    found = [origins_of(grammars, leaf) for leaf in items_of(source)]
    origins = [witnesses.origin for each in found for witnesses in each]
    if not all(found) or not origins or any(is_seen(origin, axis, wanted) for origin in origins):
        return None
    # A node that can be anything may be no part of the documents, unless it is asked for a name of their namespace.
    if axis not in DOWNWARD_AXES or any(origin.is_anything for origin in origins):
        ours = [origin for origin in origins if wanted.name[0] and wanted.name[0] in origin.grammar.namespaces]
        if wanted.kind == "attribute" or not ours or any(each.named(wanted.name) for each in grammars):
            return None
        return Origin(ours[0].grammar, ours[0].grammar.elements | {DOCUMENT_KEY}, searched=True)
    keys = frozenset(key for origin in origins if origin.grammar is origins[0].grammar for key in origin.keys)
    return Origin(origins[0].grammar, keys, searched=origins[0].searched)


@memo
def observed_along(grammars: Grammars, axis: Axis, source: Type, test: Type) -> Type:
    """`along`, with evidence."""
    if axis == "self" or not any(origins_of(grammars, leaf) or _is_unseen(leaf) for leaf in items_of(source)):
        return along(axis, source, test)
    return tidy(map_items(source, lambda leaf: _step(grammars, axis, leaf, test)))


@memo
def observed_search(grammars: Grammars, source: Type, plain: Type) -> Type:
    """`plain` has the nodes that `//` passes. They are labelled as one, and the next step counts over them all."""

    def searched(leaf: Item) -> Type | None:
        origins = origins_of(grammars, leaf)
        if len(origins) != 1:
            return None
        label = label_of(origins[0].origin._replace(searched=True))
        return repeat(
            one_of((any_node(kind).changed(label=label) for kind in _PARENTS), UNKNOWN), 0, plain.high, _ALWAYS_SOME
        )

    found = {leaf: t for leaf in items_of(source) if (t := searched(leaf))}
    return map_items(source, found.__getitem__) if len(found) == len(items_of(source)) else plain


@memo
def _step(grammars: Grammars, axis: Axis, leaf: Item, test: Type) -> Type:
    found, wanted = along(axis, leaf, test), nodes_of(test)
    origins = origins_of(grammars, leaf) if found.high else ()
    for witnesses in origins:
        if any(node.kind not in ("element", "attribute") or is_seen(witnesses.origin, axis, node) for node in wanted):
            labelled = map_items(found, partial(_labelled, witnesses, axis))
            part = _part(witnesses.origin, axis, wanted)
            return repeat(prime(labelled), found.low, found.high, witnesses.odds(part)) if part else labelled
    if (origins and not origins[0].origin.is_anything) or _is_unseen(leaf):
        return map_items(found, _as_unseen) if axis in DOWNWARD_AXES else found
    return found


@memo
def of_unknown_origin(t: Type) -> Type:
    """For nodes that the query may have made itself. The documents say nothing of them."""

    def marked(atom: Atom) -> Atom:
        return atom.changed(label=_UNSEEN) if isinstance(atom, Node) and not atom.label else atom

    return map_items(t, lambda leaf: one_of(map(marked, leaf.atoms), leaf.grade))


def _is_unseen(leaf: Item) -> bool:
    return all(node.label in (_UNSEEN, COMPUTED) for node in nodes_of(leaf))


def _as_unseen(leaf: Item) -> Type:
    nodes = (node.changed(label=_UNSEEN) if node.kind == "element" else node for node in nodes_of(leaf))
    return one_of(nodes, leaf.grade)


def _part(origin: Origin, axis: Axis, wanted: Sequence[Node]) -> Part | None:
    """What a step counts, if the documents were counted for it."""
    match axis, wanted:
        case "child", [Node(kind="text")] if not origin.searched and not _is_unknown(origin):
            return Part("child", TEXT)
        case "attribute", [Node(name=(uri, local))] if not origin.searched:
            return Part("attribute", QName(uri, local))
        case "child" | "descendant", [Node(kind="element", name=(uri, local))]:
            return Part("child" if axis == "child" and not origin.searched else "descendant", QName(uri, local))
    return None


def _is_whole(origin: Origin) -> bool:
    """Whether it is a document or its element. Below anything else, a declaration may stand for other places too."""
    return all(key.parent == DOCUMENT_KEY.name for key in origin.keys)


def _is_unknown(origin: Origin) -> bool:
    return origin.guessed and len({key.name for key in origin.keys}) > 1


def _labelled(witnesses: Witnesses, axis: Axis, leaf: Item) -> Type:
    origin = witnesses.origin
    reached, is_child = elements_along(origin, axis), axis == "child" and not origin.searched

    def label(node: Node) -> Node:
        if node.label:
            return node  # it is where the step starts, or a frame has remembered it
        if node.kind == "element" and (node.name or not origin.is_anything):
            keys = frozenset(key for key in reached if node.may_be_named(key.name))
            is_guess = origin.guessed or not (is_child or (axis in DOWNWARD_AXES and _is_whole(origin)))
            context = node.context if is_child else ANY_CONTEXT
            mark = label_of(witnesses.leading_to(keys)._replace(guessed=is_guess))
            return node.changed(label=mark, context=context) if keys else node
        if node.kind == "attribute" and (node.name or not origin.is_anything):
            below = witnesses.leading_to(reached)._replace(guessed=origin.guessed or not _is_whole(origin))
            owners = Witnesses(below) if origin.searched else witnesses
            text = with_evidence(node.text, owners, QName(*node.name)) if node.name else node.text
            return node.changed(label=label_of(owners.origin), text=text)
        if node.kind == "text" and is_child and len(leaf.atoms) == 1:
            return node.changed(text=with_evidence(node.text, _without_blanks(witnesses), TEXT))
        return node

    return one_of(map(label, nodes_of(leaf)), leaf.grade)


def _without_blanks(witnesses: Witnesses) -> Witnesses:
    """An empty element has no text node."""
    origin = witnesses.origin
    tested = origin.tested.union(Tested(key.name, TEXT, Use.FOR_BLANKS) for key in origin.keys)
    return witnesses._replace(origin=origin._replace(tested=tested))


@memo
def recounted(grammars: Grammars, axis: Axis, source: Type, selected: Type, attribute: QName, value: str) -> Type:
    """`selected` is a step from `source`, filtered by `[@attribute = "value"]`. The documents were counted for that."""
    names = {atom.name for atom in atoms_of(selected)}
    name = names.pop() if len(names) == 1 else None
    if name is None or axis not in ("child", "descendant") or selected.low:
        return selected
    part = Part("child", QName(*name), (attribute, value))

    def count(leaf: Item) -> Type:
        odds = next((odds for each in origins_of(grammars, leaf) for odds in _coded_odds(each, axis, part)), _NO_COUNT)
        return repeat(prime(selected), 0, selected.high, odds)

    return map_items(source, count)


def _coded_odds(witnesses: Witnesses, axis: Axis, part: Part) -> Iterator[Odds]:
    origin = witnesses.origin
    declarations = origin.grammar.declarations
    is_search = axis == "descendant" or origin.searched
    parents = elements_along(origin, "descendant-or-self") if is_search and _is_whole(origin) else origin.keys
    if any(part in declarations[key].parts for key in parents):
        odds = witnesses._replace(origin=origin._replace(keys=parents)).odds(part)
        yield odds._replace(none=UNKNOWN, some=UNKNOWN, why_none=UNSETTLED) if is_search else odds
