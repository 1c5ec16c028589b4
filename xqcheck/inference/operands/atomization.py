"""Atomisation: the typed values of nodes, and the members of arrays."""

from __future__ import annotations

from typing import Final

from xqcheck.inference.operands.domains import Checked, check_each, either_of
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.schema.observed.summary import TEXT
from xqcheck.schema.to_types.annotations import typed_value
from xqcheck.schema.to_types.observed import origin_of, with_evidence, witnesses_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Array, Atomic, Box, Node
from xqcheck.types.cardinality import atoms_of, map_atoms
from xqcheck.types.evidence import SOME_ODDS, UNKNOWN
from xqcheck.types.hierarchy import ANY_LINEAGE, BUILTIN, derived_from, family, summits
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Atom, Item, Type, item, optional, star
from xqcheck.types.sets import ANY_TEXT, NILLED, NOT_NILLED, Texts
from xqcheck.types.standard import ANY_ARRAY, ANY_ATOMIC

_ATOMIC: Final = ANY_ATOMIC.sorts
UNKNOWN_VALUES: Final = star(ANY_ATOMIC, SOME_ODDS)
UNTYPED_ANNOTATIONS: Final = family("untyped", "untypedAtomic").join(derived_from(BUILTIN["anyType"].proper))


def text_of(node: Node) -> Texts:
    """The string values of a node."""
    texts = node.text if node.text is ANY_TEXT or plain(node.content) is EMPTY else ANY_TEXT
    origin = origin_of(node) if node.label and node.kind == "element" and node.name else None
    return with_evidence(texts, witnesses_of(node, origin), TEXT) if origin else texts


def members_of(array: Array) -> Type:
    """The concatenation of an array's members."""
    return map_atoms(plain(array.members), lambda box: plain(box.value) if isinstance(box, Box) else NEVER)


def is_atomic(t: Type) -> bool:
    return t.sorts <= _ATOMIC


def atomize(t: Type, typed: bool) -> Checked:
    """Unless the query can meet `typed` nodes, an element or attribute of unknown annotation is untyped."""
    return Checked(t) if t.sorts <= _ATOMIC else _atomize(t, typed)


@memo
def _atomize(t: Type, typed: bool) -> Checked:
    if type(t) is Item:
        return either_of([_atomize_atom(atom, typed) for atom in t.atoms], t.grade)
    return check_each(t, lambda leaf: atomize(leaf, typed))


def _atomize_atom(atom: Atom, typed: bool) -> Checked:
    match atom:
        case Node():
            return _atomize_node(atom, typed)
        case Atomic():
            return Checked(item(atom))
        case Array():
            members = members_of(atom)
            if ANY_ARRAY in atoms_of(members):
                return Checked(UNKNOWN_VALUES, Fault("item", "FOTY0013", UNKNOWN, item(atom)))
            return atomize(members, typed)
    return Checked(NEVER, Fault("item", "FOTY0013", CERTAIN, item(atom)))


@memo
def _untyped(texts: Texts) -> Checked:
    return Checked(item(Atomic(derived_from(BUILTIN["untypedAtomic"].proper), texts)))


def _atomize_node(node: Node, typed: bool) -> Checked:
    if node.kind in ("comment", "processing-instruction", "namespace"):
        return Checked(item(Atomic(derived_from(BUILTIN["string"].proper), node.text)))
    untyped = (node.annotation is ANY_LINEAGE and not typed) or node.annotation.within(UNTYPED_ANNOTATIONS)
    if untyped or node.kind in ("document", "text"):
        return _untyped(text_of(node))
    if node.marks.meet(NOT_NILLED).void:
        return Checked(EMPTY)
    top, *others = summits(node.annotation)
    complex_family = top is top.owner and BUILTIN["anySimpleType"] not in top.ancestry
    if others or complex_family or top in (BUILTIN["anySimpleType"], BUILTIN["anyAtomicType"]):
        element_only = Fault("item", "FOTY0012", UNKNOWN, item(node)) if node.kind == "element" else None
        return Checked(UNKNOWN_VALUES, element_only)
    value = typed_value(top.owner)
    if value is None:
        return Checked(NEVER, Fault("item", "FOTY0012", CERTAIN, item(node)))
    return Checked(value if node.marks.meet(NILLED).void else optional(value))
