"""The rules of constructors that concern namespaces."""

from __future__ import annotations

from xqcheck.base.names import XSI, QName
from xqcheck.calculus.labels import is_constructed
from xqcheck.core.terms import Construct
from xqcheck.inference.operands.domains import presence_of
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.schema.to_types.annotations import typed_value
from xqcheck.types.approximation import records_in
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.hierarchy import ANY_LINEAGE, BUILTIN, family, summits
from xqcheck.types.interning import memo
from xqcheck.types.reachability import closure, first_level, members
from xqcheck.types.sequences import Atom, Type
from xqcheck.types.zippers import nodes_of


def check_bindings(site: OperatorCall, term: Construct, content: Type) -> None:
    """Two namespace nodes that are sure to be there must not bind one prefix differently."""
    bound = dict(term.declared_namespaces)
    if isinstance(term.name, QName) and not term.name.uri:
        bound[""] = ""
    for node in atoms_of(content):
        if isinstance(node, Node) and node.kind == "namespace" and node.name and (uri := node.text.single):
            prefix = node.name[1]
            if presence_of(content, {node}.__contains__) > EVIDENT and bound.setdefault(prefix, uri) != uri:
                what = f"the prefix {prefix}" if prefix else "the default namespace"
                site.fail(None, "XQDY0102", f'this element binds {what} to both "{bound[prefix]}" and "{uri}"')


def check_copied_qnames(site: OperatorCall, term: Construct, content: Type) -> None:
    """A copy that keeps its type must keep the namespaces of the QNames in it. A lone attribute has none."""

    def possibly(atom: Atom) -> bool:
        if not isinstance(atom, Node) or is_constructed(atom) and atom.kind == "attribute":
            return False
        return (
            _may_be_a_qname(atom)
            if atom.kind == "attribute"
            else not term.scope.preserves_namespaces and _holds_one(atom)
        )

    def surely(atom: Atom) -> bool:
        return possibly(atom) and isinstance(atom, Node) and atom.annotation.within(family("QName", "NOTATION"))

    if grade := presence_of(content, surely, possibly):
        message = f"this {'copies' if grade >= EVIDENT else 'may copy'} a typed QName without its namespace"
        site.may_fail(None, "XQTY0086", grade, message, "declare construction strip")


@memo
def _holds_one(node: Node) -> bool:
    elements = [node, *members(closure(first_level((node,))))] if node.kind in ("element", "document") else []
    records = (record for each in elements for record in records_in(each.attributes))
    entries = {entry for record in records for entry in record.parts()}
    attributes = (attribute for entry in entries for attribute in nodes_of(entry))
    return any(_may_be_a_qname(each) for each in (*elements, *attributes) if each.kind != "document")


@memo
def _may_be_a_qname(node: Node) -> bool:
    if node.uri.single == XSI:  # nothing is promised of these
        return False
    tops = summits(node.annotation)
    if node.annotation is ANY_LINEAGE or any(top in BUILTIN["QName"].ancestry for top in tops):
        return True
    values = (atom for top in tops if (value := typed_value(top.owner)) for atom in atoms_of(value))
    return any(isinstance(v, Atomic) and not v.lineage.meet(family("QName", "NOTATION")).void for v in values)
