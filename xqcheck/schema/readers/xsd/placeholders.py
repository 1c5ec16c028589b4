"""Declarations that allow anything, for the names that a missing part of an XSD would have declared."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from lxml import etree

from xqcheck.base.names import XS
from xqcheck.schema.readers.markup import Node

# The attributes whose values name types, and all those that name components.
_TYPE_REFERENCES = ("type", "base", "itemType", "memberTypes")
REFERENCES = ("ref", *_TYPE_REFERENCES, "substitutionGroup", "refer")

_ELEMENTS = '<sequence><any processContents="skip" minOccurs="0" maxOccurs="unbounded"/></sequence>'
_ATTRIBUTES = '<anyAttribute processContents="skip"/>'
# Each form's tag and content. A type takes the first form that one of its uses calls for.
_FORMS = {
    "simple": ("simpleType", '<restriction base="string"/>'),
    "simpleContent": (
        "complexType",
        f'<simpleContent><extension base="string">{_ATTRIBUTES}</extension></simpleContent>',
    ),
    "complex": ("complexType", _ELEMENTS + _ATTRIBUTES),
    "element": ("element", ""),
    "attribute": ("attribute", ""),
    "group": ("group", _ELEMENTS),
    "attributeGroup": ("attributeGroup", _ATTRIBUTES),
}


def placeholder_schemas(documents: Iterable[tuple[str, Node]], incomplete: Collection[str]) -> dict[str, Node]:
    """By namespace, a schema for the incomplete namespaces' names that the documents use and do not define."""
    defined: set[tuple[str, str, str]] = set()
    uses: defaultdict[tuple[str, str, str], set[str]] = defaultdict(set)
    for namespace, root in documents:
        defined.update((namespace, _symbol_space(_tag(node)), node.get("name", "").strip()) for node in root)
        for uri, form, local in _references(root):
            uri = uri or ("" if root.get("targetNamespace") else namespace)  # a chameleon's names follow it
            if uri in incomplete:
                uses[uri, _symbol_space(_FORMS[form][0]), local].add(form)
    schemas: dict[str, Node] = {}
    for (uri, _, local), forms in (use for use in uses.items() if use[0] not in defined):
        if uri not in schemas:
            schemas[uri] = etree.fromstring(f'<schema xmlns="{XS}"/>')
            if uri:
                schemas[uri].set("targetNamespace", uri)
        tag, content = next(shape for form, shape in _FORMS.items() if form in forms)
        declaration = etree.fromstring(f'<{tag} xmlns="{XS}">{content}</{tag}>')
        declaration.set("name", local)
        schemas[uri].append(declaration)
    return schemas


def _references(root: Node) -> Iterator[tuple[str, str, str]]:
    """For each reference: its namespace, the kind of component that it must name, and its local name."""
    for node in root.iter(f"{{{XS}}}*"):
        for key in filter(node.get, REFERENCES):
            if (form := _form_needed(node, key)) in _FORMS:
                for name in node.get(key, "").split():
                    prefix, _, local = name.rpartition(":")
                    yield node.nsmap.get(prefix or None, ""), form, local


def _form_needed(node: Node, key: str) -> str:
    if key not in _TYPE_REFERENCES:
        return _tag(node)
    parent = node.getparent()
    if parent is not None and _tag(parent) == "simpleContent":
        return "simpleContent"
    is_derivation = parent is not None and _tag(parent) == "complexContent"
    return "complex" if is_derivation or _tag(node) in ("element", "alternative") else "simple"


def _symbol_space(tag: str) -> str:
    return "type" if tag.endswith("Type") else tag


def _tag(node: Node) -> str:
    return etree.QName(node).localname
