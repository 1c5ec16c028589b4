"""Writes a witness of a node type as XML text."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import chain, count

from xqcheck.base.names import XML
from xqcheck.types.atoms import Node
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.emptiness import Sample, Witness, witness
from xqcheck.types.sequences import Type
from xqcheck.types.sets import Choice

TextChoice = Callable[[Node], str]


def plainest_text(node: Node) -> str:
    """The first sample of a node's text."""
    return next(node.text.samples(), "")


def smallest_xml(nodes: Type, text_of: TextChoice = plainest_text) -> str | None:
    """A small value of a sequence of elements or documents, or None if none is found."""
    try:
        found = witness(nodes)
    except OverBudget:
        return None
    return None if found is None else to_xml(found, text_of)


def to_xml(nodes: Witness, text_of: TextChoice = plainest_text) -> str:
    """`text_of` is asked once for each node, in document order, so it can hand out unique IDs."""
    return "".join(_written(sample, {"": ""}, text_of) for sample in nodes)


def _written(sample: Sample, outer: Mapping[str, str], text_of: TextChoice) -> str:
    node = sample.atom
    if not isinstance(node, Node) or node.kind not in ("element", "document"):
        return ""
    attributes, children = sample.parts[:2]
    if node.kind == "document":
        return _escaped(text_of(node)) + "".join(_written(child, outer, text_of) for child in children)
    uri, local = _name_of(node)
    bound = {**outer, "": uri}
    pairs = [(_attribute_name(attribute, bound), text_of(attribute)) for attribute in _attributes_in(attributes)]
    declared = [(f"xmlns:{prefix}".rstrip(":"), to) for prefix, to in bound.items() if outer.get(prefix) != to]
    start = local + "".join(f' {name}="{_escaped(value, quoted=True)}"' for name, value in declared + pairs)
    content = _escaped(text_of(node)) + "".join(_written(child, bound, text_of) for child in children)
    return f"<{start}>{content}</{local}>" if content else f"<{start}/>"


def _attributes_in(records: Witness) -> Iterator[Node]:
    entries = (sample.atom for record in records for entry in record.parts for sample in entry)
    return iter(sorted((entry for entry in entries if isinstance(entry, Node)), key=_name_of))


def _attribute_name(attribute: Node, bound: dict[str, str]) -> str:
    """Binds a new prefix if it needs one."""
    uri, local = _name_of(attribute)
    if uri in ("", XML):
        return f"xml:{local}" if uri else local
    prefix = next((prefix for prefix, to in bound.items() if prefix and to == uri), f"n{len(bound)}")
    bound[prefix] = uri
    return f"{prefix}:{local}"


def _name_of(node: Node) -> tuple[str, str]:
    return _member(node.uri, "", "urn:example"), _member(node.local, "other", "other")


def _member(choice: Choice, preferred: str, stem: str) -> str:
    if not choice.cofinite:
        return min(map(str, choice.listed))
    return next(name for name in chain((preferred, stem), (f"{stem}{n}" for n in count(2))) if name in choice)


def _escaped(text: str, quoted: bool = False) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")
    return text.replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;") if quoted else text
