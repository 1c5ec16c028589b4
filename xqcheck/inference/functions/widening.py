"""Widens the types that flow round a recursion, so that they reach a fixed point.

Sequences forget their order, literals become their base type, zippers keep one entry for each declaration,
and constructed elements become one recursive type for each constructor.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from xqcheck import limits
from xqcheck.calculus.labels import Constructor, is_constructed
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.upward import roots_of
from xqcheck.schema.to_types.observed import Observed, evidence_in
from xqcheck.types.approximation import plain
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Atomic, Map, Node
from xqcheck.types.cardinality import any_item, atoms_of, counted_like, items_of, map_items, odds_of, prime_of
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade, Observation
from xqcheck.types.hierarchy import derived_from, summits
from xqcheck.types.interning import memo
from xqcheck.types.ordering import canonical
from xqcheck.types.reachability import bit, closure, first_level
from xqcheck.types.sequences import (
    NEVER,
    UNBOUNDED,
    Atom,
    Item,
    Lazy,
    Type,
    item,
    one_of,
    repeat,
    subtract,
    union,
)
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import ANY_ARRAY, ANY_CONTENT, ANY_CONTEXT, ANY_MAP, ELEMENT, ITEM, ROOT, any_node
from xqcheck.types.zippers import Descent, nodes_of

_GENERAL: Final = frozenset(atoms_of(ITEM))


def widen(t: Type, escape: Callable[[Function], None], keeps_content: bool = True) -> Type:
    """`escape` is told of each function whose code is forgotten. Only proofs are worth the cost of `keeps_content`."""
    if t is NEVER or t.high == 0:
        return t
    summaries = _summarise(t) if keeps_content else {}
    grades: dict[Atom, Grade] = {}
    for leaf, presence in items_of(t).items():
        for atom in leaf.atoms:
            if isinstance(atom, Function):
                escape(atom)
            grade = presence if len(leaf.atoms) == 1 else min(presence, leaf.grade)
            for wide in _widen_atom(atom, summaries):
                grades[wide] = max(grades.get(wide, grade), grade)
    general = one_of((atom for atom in grades if atom in _GENERAL), UNKNOWN)
    leaves = {item(atom): grade for atom, grade in grades.items() if subtract(item(atom), general) is not NEVER}
    if isinstance(general, Item):
        leaves[general] = max(grades[atom] for atom in general.atoms)
    odds = odds_of(t)
    if isinstance(odds.why_none, Observation) or isinstance(odds.why_many, Observation):
        odds = odds.capped(UNKNOWN)  # a finding could no longer cite its document
    odds = odds._replace(why_none=None, why_many=None, some=EVIDENT)
    return repeat(prime_of(leaves), min(t.low, 1), 1 if t.high == 1 else UNBOUNDED, odds)


def with_descendants(t: Type) -> Type:
    """A recursion that goes down a schema would take one round for each level. This takes them all at once."""
    declared = [node for node in nodes_of(t) if node.label and node.label.declared]
    if not declared:
        return t
    below = along("descendant", one_of(declared, UNKNOWN), ELEMENT)
    return counted_like(any_item(t, below), t)


@memo
def thinned(t: Type) -> Type:
    """Widens the constructed elements and literals of a type that has many, since each call would multiply them."""
    if not _GENERAL.isdisjoint(atoms_of(t)):
        t = map_items(t, _absorbing)
    atoms = atoms_of(t)
    if len(atoms) <= limits.PASSED_LITERALS:
        return t
    own = [
        atom
        for atom in atoms
        if _is_built_element(atom) or (isinstance(atom, Atomic) and atom.texts.single is not None)
    ]
    if len(own) <= limits.PASSED_LITERALS:
        return t
    general = (
        wide for atom in own for wide in (_widen_atom(atom, {}) if isinstance(atom, Atomic) else atoms_of(ELEMENT))
    )
    return counted_like(one_of({*general, *set(atoms).difference(own)}, UNKNOWN), t)


def _absorbing(leaf: Item) -> Type:
    """Where any element or any atomic value is possible, naming some of them adds nothing."""
    general = {atom.sort for atom in leaf.atoms if atom in _GENERAL}
    kept = [atom for atom in leaf.atoms if atom in _GENERAL or atom.sort not in general or isinstance(atom, Function)]
    return leaf if len(kept) == len(leaf.atoms) else Item(tuple(kept), leaf.grade)


def _widen_atom(atom: Atom, summaries: dict[Node, list[Node]]) -> list[Atom]:
    match atom:
        case Atomic() if not atom.texts.choice.cofinite or atom.texts.choice.listed:
            return [Atomic(derived_from(top.owner), ANY_TEXT) for top in summits(atom.lineage)]
        case Atomic() if evidence_in(atom.texts):
            return [Atomic(atom.lineage, ANY_TEXT)]
        case Node(label=Observed()):  # sets of declarations would take too many rounds to settle
            return [any_node(atom.kind, *(atom.name or ()))]
        case Node() if _is_built_element(atom) and not summaries:
            return [any_node("element", *(atom.name or ()))]
        case Node() if _is_built_element(atom):
            context = ROOT if atom.context is ROOT else ANY_CONTEXT
            return [summary.changed(context=context) for summary in summaries[_placeholder(atom)]]
        case Node(kind="document", label=Constructor()):
            return [any_node("document").changed(label=atom.label)]
        case Node():
            return [_one_per_declaration(atom)]
        case Function():
            return [Function(atom.arity, atom.arrows, (), atom.signature, None)]
        case Map():
            return [ANY_MAP]
        case Array():
            return [ANY_ARRAY]
    return [atom]


def _one_per_declaration(node: Node) -> Node:
    if node.label is None or node.kind != "element":
        if node.kind == "document" or (node.kind == "attribute" and node.label):
            return node.at(any_node(node.kind).context)
        return any_node(node.kind, *(node.name or ()))
    vertex = node.base or node
    if vertex.name != node.name:
        return any_node(node.kind, *(node.name or ()))
    roots = roots_of((node,))
    if all(root.kind == "document" for root in roots) and closure(first_level(roots)) & bit(vertex):
        return vertex.at(Descent(roots, vertex, NEVER))
    return vertex.at(ANY_CONTEXT)


def _is_built_element(atom: Atom) -> bool:
    return isinstance(atom, Node) and atom.kind == "element" and is_constructed(atom)


@memo
def _placeholder(node: Node) -> Node:
    return any_node("element", *(node.name or ())).changed(label=node.label)


@memo
def _summarise(t: Type) -> dict[Node, list[Node]]:
    """For each constructor in `t`, at any depth, a few recursive types that cover all of its elements."""
    fresh, seen = _built_elements(t), set[Node]()
    while fresh:
        seen |= fresh
        fresh = frozenset().union(*(_built_elements(plain(node.content)) for node in fresh)) - seen
    skeletons = set(map(_skeleton, seen))
    if len(skeletons) > limits.WIDENED_VARIANTS * len({_placeholder(skeleton) for skeleton in skeletons}):
        skeletons = {_placeholder(skeleton).changed(content=ANY_CONTENT) for skeleton in skeletons}
    return _tie(canonical(skeletons))


@memo
def _built_elements(t: Type) -> frozenset[Node]:
    return frozenset(filter(_is_built_element, nodes_of(t)))


@memo
def _skeleton(node: Node) -> Node:
    """With a placeholder for each constructed child. Deferred attributes are worked out, so that equal ones are one."""
    content = map_items(plain(node.content), _hollow)
    return node.changed(attributes=plain(node.attributes), content=content, context=ANY_CONTEXT)


@memo
def _hollow(leaf: Item) -> Type:
    return one_of((_placeholder(node) if _is_built_element(node) else node for node in nodes_of(leaf)), EVIDENT)


@memo
def _tie(skeletons: tuple[Node, ...]) -> dict[Node, list[Node]]:
    summaries: dict[Node, list[Node]] = {}
    for skeleton in skeletons:
        summary = skeleton.changed(content=Lazy(_fill, (skeleton.content, skeletons)))
        summaries.setdefault(_placeholder(skeleton), []).append(summary)
    return summaries


def _fill(content: Type, skeletons: tuple[Node, ...]) -> Type:
    summaries = _tie(skeletons)

    def fill(leaf: Item) -> Type:
        return union(*(item(node) for hole in nodes_of(leaf) for node in summaries.get(hole, [hole])))

    return map_items(plain(content), fill)
