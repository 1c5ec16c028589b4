"""Writes a witness of a node type as XML text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import chain, count

from xqcheck.base.escaping import escaped_attribute, escaped_text
from xqcheck.base.names import XML
from xqcheck.types.atoms import Node
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.emptiness import Sample, Witness, witness
from xqcheck.types.sequences import Type
from xqcheck.types.sets import Choice


def plainest_text(node: Node) -> str:
    """The first sample of a node's text."""
    return next(node.text.samples(), "")


def smallest_xml(nodes: Type) -> str | None:
    """A small value of a sequence of elements or documents, or None if none is found."""
    try:
        found = witness(nodes)
    except OverBudget:
        return None
    return None if found is None else "".join(_written(sample, {"": ""}) for sample in found)


def _written(sample: Sample, outer: Mapping[str, str]) -> str:
    node = sample.atom
    if not isinstance(node, Node) or node.kind not in ("element", "document"):
        return ""
    attributes, children = sample.parts[:2]
    if node.kind == "document":
        return escaped_text(plainest_text(node)) + "".join(_written(child, outer) for child in children)
    uri, local = _name_of(node)
    bound = {**outer, "": uri}
    pairs = [(_attribute_name(attribute, bound), plainest_text(attribute)) for attribute in _attributes_in(attributes)]
    declared = [(f"xmlns:{prefix}".rstrip(":"), to) for prefix, to in bound.items() if outer.get(prefix) != to]
    start = local + "".join(f' {name}="{escaped_attribute(value)}"' for name, value in declared + pairs)
    content = escaped_text(plainest_text(node)) + "".join(_written(child, bound) for child in children)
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
