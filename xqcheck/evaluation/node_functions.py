"""The built-in functions on nodes and documents, and `error`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from xqcheck.base.names import ERR, XML
from xqcheck.evaluation.constructors import trees_of
from xqcheck.evaluation.conversion import atomize, optional_atomic
from xqcheck.evaluation.failures import Failure, Miscount
from xqcheck.evaluation.markup import serialise
from xqcheck.evaluation.nodes import Tree, Zipped, in_document_order
from xqcheck.evaluation.operators import nodes_in
from xqcheck.evaluation.sites import Invocation, implements
from xqcheck.values.casting import string_of
from xqcheck.values.functions import call
from xqcheck.values.model import Atomic, Item, Items, QueryError, Undecided, boolean
from xqcheck.values.names import name_parts, qname

_NO_STRING: Final = Atomic("string", "")
# What each accessor gives for a node, and for the empty sequence.
_ACCESSORS: Final[dict[str, tuple[Callable[[Zipped], Item | None], Item | None]]] = {
    "fn:name": (lambda node: Atomic("string", node.tree.lexical_name), _NO_STRING),
    "fn:local-name": (lambda node: Atomic("string", node.tree.name.local), _NO_STRING),
    "fn:namespace-uri": (lambda node: Atomic("anyURI", node.tree.name.uri), Atomic("anyURI", "")),
    "fn:node-name": (lambda node: _node_name(node.tree), None),
    "fn:root": (lambda node: node.root, None),
    "fn:has-children": (lambda node: boolean(bool(node.tree.children)), boolean(False)),
    "fn:nilled": (lambda node: boolean(False) if node.tree.kind == "element" else None, None),
    "fn:generate-id": (
        lambda node: Atomic("string", "n" + "x".join(map(str, node.place)).replace("-", "a")),
        _NO_STRING,
    ),
}


def _node_name(tree: Tree) -> Atomic | None:
    return qname(tree.name.uri, tree.prefix, tree.name.local) if tree.name.local else None


@implements(" ".join(_ACCESSORS))
def _accessor(site: Invocation) -> Items:
    read, default = _ACCESSORS[site.term.name]
    nodes = nodes_in(site.operands[0])
    value = read(nodes[0]) if nodes else default
    return () if value is None else (value,)


@implements("fn:data")
def _data(site: Invocation) -> Items:
    return site.operand(0, atomize)


def _text(items: Items) -> str:
    if not all(isinstance(item, Atomic | Zipped) for item in items):
        raise QueryError("FOTY0014", "a function has no string value")
    strings = (item.tree.string_value if isinstance(item, Zipped) else string_of(atomize((item,))[0]) for item in items)
    return "".join(strings)


@implements("fn:string")
def _string(site: Invocation) -> Items:
    return (Atomic("string", site.operand(0, _text)),)


@implements("fn:zero-or-one fn:one-or-more fn:exactly-one")
def _counted(site: Invocation) -> Items:
    try:
        return call(site.term.name, site.operands, site.setting)
    except QueryError as error:
        raise Miscount(error.code, len(site.operands[0])) from None


@implements("fn:innermost fn:outermost")
def _extremes(site: Invocation) -> Items:
    nodes = set(nodes_in(site.operands[0]))
    above = {node: set(node.upwards()) - {node} for node in nodes}
    if site.term.name == "fn:innermost":
        return in_document_order(nodes.difference(*above.values()))
    return in_document_order(node for node in nodes if nodes.isdisjoint(above[node]))


@implements("fn:lang")
def _lang(site: Invocation) -> Items:
    attributes = (each for node in nodes_in(site.operands[1])[0].upwards() for each in node.tree.attributes)
    language = next((each.value for each in attributes if each.name == (XML, "lang")), None)
    return (boolean(language is not None and f"{language}-".lower().startswith(f"{_text(site.operands[0])}-".lower())),)


@implements("fn:id fn:element-with-id")
def _id(site: Invocation) -> Items:
    """Only `xml:id` is an ID to an engine that does not read the schema."""
    root = nodes_in(site.operands[1])[0].root
    if root.tree.kind != "document":
        raise QueryError("FODC0001", "the root of this node is not a document")
    wanted = {((XML, "id"), word) for value in atomize(site.operands[0]) for word in value.text.split()}
    return tuple(node for node in root.downwards() if any((a.name, a.value) in wanted for a in node.tree.attributes))


@implements("fn:deep-equal")
def _deep_equal(site: Invocation) -> Items:
    left, right, *collation = site.operands
    if len(left) != len(right):
        return (boolean(False),)
    pairs = zip(left, right, strict=True)
    return (boolean(all(_same_item(first, second, site, collation) for first, second in pairs)),)


def _same_item(left: Item, right: Item, site: Invocation, collation: list[Items]) -> bool:
    if not isinstance(left, Zipped) and not isinstance(right, Zipped):
        return call("fn:deep-equal", [(left,), (right,), *collation], site.setting) == (boolean(True),)
    if collation or site.scope.default_collation:
        raise Undecided
    return isinstance(left, Zipped) and isinstance(right, Zipped) and _essence(left.tree) == _essence(right.tree)


def _essence(tree: Tree) -> object:
    children = [_essence(child) for child in tree.children if child.kind in ("element", "text")]
    return tree.kind, tree.name, tree.value, {each.name: each.value for each in tree.attributes}, children


@implements("fn:serialize")
def _serialize(site: Invocation) -> Items:
    trees = trees_of(site.operands[0])
    if any(site.operands[1:]) or any(tree.kind == "attribute" for tree in trees):
        raise Undecided
    return (Atomic("string", "".join(map(serialise, trees))),)


@implements("fn:doc fn:collection fn:doc-available")
def _document(site: Invocation) -> Items:
    uri = optional_atomic(site.operands[0]) if site.operands else None
    found = (site.inputs.document(uri and uri.text),) if uri or site.term.name == "fn:collection" else ()
    return (boolean(bool(found)),) if site.term.name == "fn:doc-available" else found


@implements("fn:trace fn:unordered contract")
def _unchanged(site: Invocation) -> Items:
    return site.operands[0]


@implements("fn:error")
def _error(site: Invocation) -> Items:
    code, description, value = (*site.operands, (), (), ())[:3]
    name = optional_atomic(code)
    uri, _, local = name_parts(name) if name else (ERR, "", "FOER0000")
    raise Failure(QueryError(local, _text(description)), site.term, uri=uri, value=value)
