"""Operators and functions that find nodes or ask about them."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.inference.assumptions import unidentified
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.upward import roots_of
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.rules.origins import JNODE, check_origins, may_be_json
from xqcheck.operators.builtins.calls import declared_result
from xqcheck.operators.builtins.documents import odds_of_documents
from xqcheck.operators.builtins.strings import EMPTY_STRING
from xqcheck.operators.registry import builtin, operator
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import (
    blur,
    counted_like,
    either,
    map_atoms,
    nonempty,
    odds_of,
    prime,
)
from xqcheck.types.evidence import EVIDENT, UNKNOWN, UNKNOWN_ODDS
from xqcheck.types.interning import memo
from xqcheck.types.reachability import closure, first_level, members
from xqcheck.types.sequences import EMPTY, Atom, Type, item, one_of, optional, star
from xqcheck.types.standard import ELEMENT, NODE, PARENT, ROOT, STRING, any_node, atomic, literal
from xqcheck.types.zippers import nodes_of

_ANY_DOCUMENT = item(any_node("document"), UNKNOWN)


def _roots(nodes: Type) -> Type:
    tops = roots_of(tuple(nodes_of(nodes)))
    unknown = nodes_of(PARENT) if any(top.context is not ROOT for top in tops) else []
    return one_of((*tops, *unknown), EVIDENT if len(tops) == 1 and not unknown else UNKNOWN)


@builtin("fn:root")
def root(site: OperatorCall) -> Type:
    return counted_like(_roots(site.operands[0]), site.operands[0])


@operator("root")
def leading_slash(site: OperatorCall) -> Type:
    if may_be_json(site.dialect, site.operands[0]):
        return JNODE
    nodes = site.require(
        None, check_origins(site.dialect, site.operands[0], "XPTY0020"), "a path that starts with / needs", NODE
    )
    documents = check_items(_roots(nodes), _ANY_DOCUMENT, "XPDY0050")
    return site.require(None, documents, "a path that starts with / needs, at the root of the tree,", "a document node")


@operator("no-focus")
def no_focus(site: OperatorCall) -> Type:
    if not site.engine.laxness.database_is_context:
        site.fail(None, "XPDY0002", "there is no context item inside a function", "pass the node as a parameter")
    return site.inputs.document or _ANY_DOCUMENT


@builtin("fn:doc fn:collection")
def documents(site: OperatorCall) -> Type:
    uri = single_value(site.operands[0]) if site.operands else None
    document, declared = site.inputs.document_at(uri and uri.text), declared_result(site)
    if site.name == "fn:collection" and document is None:
        return declared
    if declared.high > 1:
        return star(document or _ANY_DOCUMENT, odds_of_documents(site))
    found = counted_like(document or _ANY_DOCUMENT, site.operands[0])
    # A database gives nothing for a document that is not there.
    return found if found is EMPTY or not site.dialect.has("missing_documents_are_empty") else optional(found)


@builtin("fn:id fn:idref fn:element-with-id")
def by_identifier(site: OperatorCall) -> Type:
    checked = check_items(_roots(site.operands[1]), _ANY_DOCUMENT, "FODC0001")
    roots = site.require(1, checked, "a search by ID needs, at the root of the tree,", "a document node")
    elements = _declared_elements(roots) if site.inputs.grammars and site.name != "fn:idref" else None
    return star(elements, UNKNOWN_ODDS) if elements else declared_result(site)


@memo
def _declared_elements(documents: Type) -> Type | None:
    """Any element of these documents. If a wildcard is among them, that says no more than `element()` does."""
    region = closure(first_level(tuple(nodes_of(documents))))
    if not region or not all(isinstance(node.label, Declaration) for node in members(region)):
        return None
    return prime(blur(along("descendant", unidentified(documents), ELEMENT)))


@builtin("fn:name fn:local-name")
def name(site: OperatorCall) -> Type:
    def of_node(node: Atom) -> Type:
        assert isinstance(node, Node)
        if node.name is None or (node.name[0] and site.name == "fn:name"):
            return STRING  # a name in a namespace may have any prefix
        return literal("string", node.name[1])

    node = site.operands[0]
    if len(nodes_of(node)) > limits.ACCESSED_NAMES:
        return STRING
    if node is EMPTY:
        return EMPTY_STRING
    present = map_atoms(nonempty(node), of_node)
    return present if node.low else either([present, EMPTY_STRING], min(odds_of(node).none, UNKNOWN))


@builtin("fn:node-name")
def node_name(site: OperatorCall) -> Type:
    nodes = site.operands[0]
    named = all(node.kind in ("element", "attribute") for node in nodes_of(nodes))
    return counted_like(atomic("QName"), nodes) if named else optional(atomic("QName"))
