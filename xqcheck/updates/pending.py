"""Pending updates, and the nodes that they put into a document."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Final

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.calculus.signatures import signature_type
from xqcheck.calculus.terms import Operator, Term
from xqcheck.core.terms import Scope
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operands.singletons import atomic_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import Cause, Log
from xqcheck.operators.builtins.strings import texts_of_atom
from xqcheck.operators.nodes.node_names import BadName, allowed_name, resolved
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, map_atoms, map_items
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import Atom, Item, Type, interleave, item, one_of, optional
from xqcheck.types.sets import NO_TEXT
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of
from xqcheck.values import model

INTO: Final = ("insert-into", "insert-first", "insert-last")
REPLACING: Final = ("delete", "replace-node", "rename")
OVERWRITING: Final = ("replace-value", "replace-content")
# The updates that a snapshot allows only once for a node, each with its error and its wording.
CLASHES: Final = {
    "rename": ("XUDY0015", "is renamed"),
    "replace-node": ("XUDY0016", "is replaced"),
    "replace-value": ("XUDY0017", "has its value replaced"),
}
UPDATE_OPERATORS: Final = frozenset(
    (*INTO, *REPLACING, "insert-before", "insert-after", "replace-value", "exist-rename")
)


@record
class Update(Cause):
    """One typing of an updating expression.

    `action` is the standard operator that does the same, or "replace-content", which puts nodes in the place of
    all children. `content` is nodes: a new value is a text node, and a new name is any node of that name.
    `types` has the types of the terms around it.
    """

    term: Operator
    action: str
    target: Type
    content: Type
    types: Mapping[Term, Type]


def is_immediate(term: Operator) -> bool:
    """Whether it is in eXist's syntax."""
    return term.detail is True or term.name == "exist-rename"


def updates_in(log: Log) -> Iterator[Update]:
    return (update for update in log.updates if isinstance(update, Update))


def nodes_in(content: Type) -> Type:
    """Atomic values become text, and a document gives way to its children."""

    def text(atom: Atom) -> Node:
        return atom if isinstance(atom, Node) else any_node("text").changed(text=texts_of_atom(atom))

    def unwrapped(atom: Atom) -> Type:
        if not isinstance(atom, Node) or atom.kind != "document":
            return item(text(atom))
        elements = plain(atom.content)
        return elements if atom.text is NO_TEXT else interleave(elements, optional(item(any_node("text"), UNKNOWN)))

    def convert(leaf: Item) -> Type:
        if any(atom.sort == "document" for atom in leaf.atoms):
            return map_atoms(leaf, unwrapped)
        return one_of(map(text, leaf.atoms), leaf.grade)

    return map_items(content, convert)


def new_names(site: OperatorCall, target: Type) -> Type:
    """Any node that is of a target's kind and has the name that `rename` gives it."""
    consumer, allowed = "a new name must be", signature_type("xs:string | xs:untypedAtomic | xs:QName")
    if is_immediate(site.term):
        names = site.atomized(1, consumer)
    else:
        names = site.require(1, check_items(site.one_value(1, consumer, low=1), allowed), consumer, allowed)
    kinds = dict.fromkeys(node.kind for node in nodes_of(target))
    certain = len(atoms_of(names)) == 1 and not is_immediate(site.term)

    def named(name: Atom) -> Type:
        value = atomic_value(name)
        found = {kind: value and _name(site, value, kind) for kind in kinds}
        faults = [each for each in found.values() if isinstance(each, BadName)]
        if certain and len(faults) == len(kinds):
            site.fail(1, faults[0].code, faults[0].message)
        nodes = (any_node(kind, *each) if isinstance(each, QName) else any_node(kind) for kind, each in found.items())
        return one_of(nodes, UNKNOWN)

    return map_atoms(names, named) if kinds and names.low == names.high == 1 else one_of(map(any_node, kinds), UNKNOWN)


def _name(site: OperatorCall, value: model.Atomic, kind: str) -> QName | BadName:
    scope = site.term.detail
    assert isinstance(scope, Scope)
    try:
        return allowed_name(kind, resolved(kind, value, scope))
    except BadName as bad:
        return bad
