"""The standard functions that read more than their arguments: other nodes of the same tree."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from xqcheck.base.names import XML
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.downward import attributes_of
from xqcheck.inference.axes.upward import roots_of
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.projection.needs import CHILDREN, CONTAINERS, Ledger
from xqcheck.projection.paths import DOCUMENT, Step, extended, is_lost, name_test, paths_of
from xqcheck.projection.uses import Use
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Type, one_of, star
from xqcheck.types.standard import ATTRIBUTE, ELEMENT, NODE, ROOT, any_node
from xqcheck.types.zippers import nodes_of

_XML_ID: Final = XML, "id"


def _inherited_attribute(ledger: Ledger, site: OperatorCall, nodes: list[Node]) -> None:
    attribute = any_node("attribute", XML, "lang" if site.term.name == "fn:lang" else "base")
    if any(map(paths_of, nodes)):
        ledger.add(extended((DOCUMENT,), attribute, deep=True), Use.FOUND, site.term.span)


def _children(ledger: Ledger, site: OperatorCall, nodes: list[Node]) -> None:
    parents = ledger.locate([node for node in nodes if node.kind in CONTAINERS], site.term.span)
    for kind in CHILDREN:
        ledger.add(extended(parents, any_node(kind), deep=False), Use.FOUND, site.term.span)


def _positions(ledger: Ledger, site: OperatorCall, nodes: list[Node]) -> None:
    """Siblings of one name share their paths, so to find each ancestor is to keep its position among them."""
    lineage = nodes_of(along("ancestor-or-self", one_of(nodes, UNKNOWN), NODE))
    ledger.add(ledger.locate(lineage, site.term.span), Use.FOUND, site.term.span)


def _identified(ledger: Ledger, site: OperatorCall, nodes: list[Node]) -> Type | None:
    """The signatures declare only some nodes, so the result is typed here, from the attributes' declared types."""
    roots, span = roots_of(tuple(nodes)), site.term.span
    if any(root.context is not ROOT or is_lost(root) for root in roots):
        ledger.everything(span, "the type of this tree is not known, so it may be the document")
        return None
    names, found = _identifiers_below(roots, references=site.term.name == "fn:idref")
    if any(map(paths_of, roots)):
        ledger.add(((Step(name, deep=True),) for name in names), Use.FOUND, span)
    return found


@memo
def _identifiers_below(roots: tuple[Node, ...], references: bool) -> tuple[frozenset[Node], Type]:
    """The names of the attributes that `id` or, for `references`, `idref` reads, and the type of its result."""
    wanted = ("IDREF", "IDREFS") if references else ("ID",)
    found: list[Node] = []
    names: set[Node] = set()
    for element in nodes_of(along("descendant-or-self", one_of(roots, UNKNOWN), ELEMENT)):
        for attribute in nodes_of(attributes_of(element, ATTRIBUTE)):
            declared = any(space.builtin in wanted for space in attribute.text.within)
            if declared or (attribute.may_be_named(_XML_ID) and not references):
                names.add(name_test(attribute) if declared else any_node("attribute", *_XML_ID))
                found.append(attribute if references else element)
    return frozenset(names), star(one_of(found, UNKNOWN)) if found else EMPTY


_READERS: Final[dict[str, Callable[[Ledger, OperatorCall, list[Node]], Type | None]]] = {
    "fn:lang": _inherited_attribute,
    "fn:base-uri": _inherited_attribute,
    "fn:has-children": _children,
    "fn:path": _positions,
    "fn:id": _identified,
    "fn:element-with-id": _identified,
    "fn:idref": _identified,
}


def read_surroundings(ledger: Ledger, site: OperatorCall) -> Type | None:
    """Notes what a call reads around its last argument, and gives its result if the signature would lose it."""
    nodes = nodes_of(site.operands[-1]) if site.term.name in _READERS and site.operands else None
    return _READERS[site.term.name](ledger, site, nodes) if nodes else None
