"""Gathering the documents of an XSD: the main one and all that it includes, imports, redefines and overrides."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from typing import Any

from lxml import etree
from xmlschema.locations import FALLBACK_LOCATIONS

from xqcheck.base.names import XML, XS, XSI
from xqcheck.base.records import record
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.readers.locations import Locator, why_missing
from xqcheck.schema.readers.markup import Node, line_of, parse_xml
from xqcheck.schema.readers.urls import is_remote, local_path

# The attributes whose values name components.
REFERENCES = ("ref", "type", "base", "itemType", "memberTypes", "substitutionGroup", "refer")

_IMPORT = f"{{{XS}}}import"
_INCLUSIONS = (f"{{{XS}}}include", f"{{{XS}}}redefine", f"{{{XS}}}override")


@record
class Document:
    """A file as part of one namespace: a chameleon is a document in each namespace that includes it."""

    path: str
    namespace: str
    root: Node


class Documents:
    """Each `schemaLocation` is replaced by a key of `by_address`, so that no library has a location to open."""

    def __init__(self, locator: Locator, libraries: Mapping[str, str]) -> None:
        self._locator = locator
        self._libraries = libraries
        self._addresses: dict[tuple[str, str], str] = {}
        self.by_address: dict[str, Document] = {}
        # An import need not resolve, so these are errors only if something of their namespace is used.
        self.unresolved: dict[str, SchemaError] = {}
        root = self._parse(locator.main)
        self.main_address = self._add(Document(locator.main, _target_namespace(root), root))

    def _parse(self, path: str) -> Node:
        root = parse_xml(path, self._locator.files.text(path))
        if root.tag != f"{{{XS}}}schema":
            raise SchemaError(path, line_of(root), _why_not_a_schema(root))
        return _with_namespaces_hoisted(root)

    def _add(self, document: Document) -> str:
        address = f"file:///{len(self.by_address)}.xsd"
        self._addresses[os.path.realpath(document.path), document.namespace] = address
        self.by_address[address] = document
        for node in document.root:
            if node.tag in _INCLUSIONS and "schemaLocation" in node.attrib:
                node.set("schemaLocation", self._include(document, node))
            elif node.tag == _IMPORT:
                if imported := self._import(document, node):
                    node.set("schemaLocation", imported)
                else:
                    node.attrib.pop("schemaLocation", "")
        return address

    def _include(self, referrer: Document, node: Node) -> str:
        location = node.get("schemaLocation", "").strip()
        path = next(self._locator.candidates(location, referrer.path), None)
        if path is None:
            raise SchemaError(referrer.path, line_of(node), why_missing(location))
        if known := self._addresses.get((os.path.realpath(path), referrer.namespace)):
            return known
        root = self._parse(path)
        if _target_namespace(root) not in ("", referrer.namespace):
            raise SchemaError(referrer.path, line_of(node), _mismatch(path, root, referrer.namespace))
        return self._add(Document(path, referrer.namespace, root))

    def _import(self, referrer: Document, node: Node) -> str | None:
        namespace, location = node.get("namespace", "").strip(), node.get("schemaLocation", "").strip()
        if namespace in (XS, XSI):
            return None
        loaded = [document for document in self.by_address.values() if document.namespace == namespace]
        problem = why_missing(location) if location else f"the import of {_shown(namespace)} has no schemaLocation"
        for path in self._sources(referrer, namespace, location):
            if known := self._addresses.get((os.path.realpath(path), namespace)):
                return known
            root = self._parse(path)
            if _target_namespace(root) != namespace:
                problem = _mismatch(path, root, namespace)
            elif any(_global_names(root) & _global_names(document.root) for document in loaded):
                return None  # a second copy of a schema that is already here
            else:
                return self._add(Document(path, namespace, root))
        if not loaded and namespace != XML:
            error = SchemaError(referrer.path, line_of(node), problem)
            if location and is_remote(location):
                raise error
            self.unresolved.setdefault(namespace, error)
        return None

    def _sources(self, referrer: Document, namespace: str, location: str) -> Iterator[str]:
        yield from self._locator.candidates(location, referrer.path, namespace)
        if namespace in self._libraries:
            yield self._libraries[namespace]
        # The XML namespace needs no file: xmlschema always has it.
        bundled = dict(FALLBACK_LOCATIONS).get(namespace)
        if namespace != XML and isinstance(bundled, str) and (path := local_path(bundled)) and os.path.isfile(path):
            yield path


def _with_namespaces_hoisted(root: Node) -> Node:
    """xmlschema gives each prefix one meaning in a document, so names under inner bindings get new prefixes."""
    outer = root.nsmap
    fresh: dict[str, str] = {}

    def hoisted(name: str, node: Node) -> str:
        prefix, _, local = name.rpartition(":")
        uri = node.nsmap.get(prefix or None)
        if not uri or uri == outer.get(prefix or None):
            return name
        known = next((key for key, bound in outer.items() if key and bound == uri), None)
        return f"{known or fresh.setdefault(uri, f'hoisted.{len(fresh)}')}:{local}"

    for node in root.iter(f"{{{XS}}}*"):
        if node.nsmap != outer:
            for key in filter(node.get, REFERENCES):
                node.set(key, " ".join(hoisted(name, node) for name in node.get(key, "").split()))
    if not fresh:
        return root
    bindings: Any = outer | {prefix: uri for uri, prefix in fresh.items()}
    rebuilt = etree.Element(root.tag, nsmap=bindings)
    for name, value in root.items():
        rebuilt.set(name, value)
    rebuilt.sourceline = root.sourceline
    rebuilt.extend(list(root))
    return rebuilt


def _target_namespace(root: Node) -> str:
    return root.get("targetNamespace", "").strip()


def _global_names(root: Node) -> set[tuple[str, str | None]]:
    return {(node.tag, node.get("name")) for node in root if "name" in node.attrib}


def _shown(namespace: str) -> str:
    return f"namespace {namespace}" if namespace else "no namespace"


def _mismatch(path: str, root: Node, needed: str) -> str:
    found = _shown(_target_namespace(root))
    return f"{os.path.basename(path)} is a schema for {found}, but one for {_shown(needed)} is needed here"


def _why_not_a_schema(root: Node) -> str:
    name = etree.QName(root)
    if "relaxng.org" in (name.namespace or ""):
        return "this is a RELAX NG schema: convert it to an XSD or a DTD, for example with trang"
    return f"not an XSD or a DTD: its document element is {name.localname} in {_shown(name.namespace or '')}"
