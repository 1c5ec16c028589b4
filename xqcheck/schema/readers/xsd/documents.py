"""Gathering the documents of an XSD: the main one and all that it includes, imports, redefines and overrides."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from typing import Any

from lxml import etree
from xmlschema.locations import FALLBACK_LOCATIONS

from xqcheck.base.names import XML, XS, XSI
from xqcheck.base.records import record
from xqcheck.schema.errors import MissingPart, SchemaError
from xqcheck.schema.readers.identification import refuse_unless_xsd
from xqcheck.schema.readers.locations import Locator, missing_part
from xqcheck.schema.readers.markup import Node, line_of, parse_xml
from xqcheck.schema.readers.urls import is_remote, local_path
from xqcheck.schema.readers.xsd.placeholders import REFERENCES, placeholder_schemas

_IMPORT = f"{{{XS}}}import"
_INCLUSIONS = (f"{{{XS}}}include", f"{{{XS}}}redefine", f"{{{XS}}}override")


@record
class Document:
    """A file as part of one namespace: a chameleon is a document in each namespace that includes it."""

    path: str
    namespace: str
    root: Node
    is_placeholder: bool = False


class Documents:
    """Each `schemaLocation` is replaced by a key of `by_address`, so that no library has a location to open."""

    def __init__(self, locator: Locator, libraries: Mapping[str, str]) -> None:
        self._locator = locator
        self._libraries = libraries
        self._addresses: dict[tuple[str, str], str] = {}
        self.by_address: dict[str, Document] = {}
        self._unresolved: list[tuple[MissingPart, bool]] = []  # and whether it was given a location
        root = self._parse(locator.main)
        main = Document(locator.main, _target_namespace(root), root)
        self.main_address = self._add(main)
        self.namespaces = tuple(dict.fromkeys(document.namespace for document in self.by_address.values()))
        self._add_placeholders(main)

    def _parse(self, path: str) -> Node:
        text = self._locator.files.text(path)
        refuse_unless_xsd(path, text, is_main=path == self._locator.main)
        root = parse_xml(path, text)
        if root.tag != f"{{{XS}}}schema":
            raise SchemaError(path, line_of(root), "not an XSD")
        for node in root.iter(f"{{{XS}}}restriction"):
            if "base" not in node.attrib and node.find(f"{{{XS}}}simpleType") is None:
                raise SchemaError(path, line_of(node), 'this restriction needs a base type, such as base="xs:string"')
        return _with_namespaces_hoisted(root)

    def _add(self, document: Document) -> str:
        address = f"file:///{len(self.by_address)}.xsd"
        self._addresses.setdefault((os.path.realpath(document.path), document.namespace), address)
        self.by_address[address] = document
        for node in list(document.root):
            if node.tag in _INCLUSIONS and "schemaLocation" in node.attrib:
                if included := self._include(document, node):
                    node.set("schemaLocation", included)
                else:
                    document.root.remove(node)
            elif node.tag == _IMPORT:
                if imported := self._import(document, node):
                    node.set("schemaLocation", imported)
                else:
                    node.attrib.pop("schemaLocation", "")
        return address

    def _include(self, referrer: Document, node: Node) -> str | None:
        location = node.get("schemaLocation", "").strip()
        path = next(self._locator.candidates(location, referrer.path), None)
        if path is None:
            part = missing_part(location, referrer.path, line_of(node), referrer.namespace)
            self._unresolved.append((part, True))
            self._locator.note(part)
            return None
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
        part = missing_part(location, referrer.path, line_of(node), namespace)
        if not location:
            cause = f"the import of {_shown(namespace)} has no schemaLocation"
            part = part._replace(cause=cause, advice="give its schema with --library, or map it with --catalog")
        bundled, address = _bundled(namespace, location), None
        for path in self._sources(referrer, namespace, location, bundled):
            if address := self._addresses.get((os.path.realpath(path), namespace)):
                break
            root = self._parse(path)
            if _target_namespace(root) != namespace:
                part = part._replace(cause=_mismatch(path, root, namespace), advice="correct the import")
            elif any(_global_names(root) & _global_names(document.root) for document in loaded):
                return None  # a second copy of a schema that is already here
            else:
                address = self._add(Document(path, namespace, root))
                break
        if address is None and namespace != XML:
            self._unresolved.append((part, bool(location)))
        elif address and location and is_remote(location):
            copy = self.by_address[address].path
            cause = f"{location} is not the same as {copy}, which lacks names that are used here"
            self._unresolved.append((part._replace(cause=cause, advice="map the right file with --catalog"), False))
        elif address and self.by_address[address].path == bundled:
            self._unresolved.append((part, False))
        return address

    def _sources(self, referrer: Document, namespace: str, location: str, bundled: str | None) -> Iterator[str]:
        yield from self._locator.candidates(location, referrer.path, namespace)
        yield from filter(None, (self._libraries.get(namespace), bundled))

    def _add_placeholders(self, main: Document) -> None:
        """An import that leads nowhere is no loss if other documents declare all that is used of its namespace."""
        incomplete = {part.namespace or "" for part, _ in self._unresolved}
        roots = [(document.namespace, document.root) for document in self.by_address.values()]
        schemas = placeholder_schemas(roots, incomplete) if incomplete else {}
        for namespace, root in schemas.items():
            address = self._add(Document(main.path, namespace, root, is_placeholder=True))
            link = etree.Element(_INCLUSIONS[0] if namespace == main.namespace else _IMPORT, schemaLocation=address)
            if namespace not in ("", main.namespace):
                link.set("namespace", namespace)
            main.root.insert(0, link)
        for part, has_location in sorted(self._unresolved, key=lambda each: not each[1]):
            is_lost = part.namespace in schemas or (has_location and part.namespace not in self.namespaces)
            if is_lost and all(part.namespace != known.namespace for known in self._locator.gaps):
                self._locator.note(part)


def _bundled(namespace: str, location: str) -> str | None:
    """xmlschema's copy of a standard schema, unless the import names some other schema for that namespace."""
    url = dict(FALLBACK_LOCATIONS).get(namespace)
    # The XML namespace needs no file: xmlschema always has it.
    path = local_path(url) if isinstance(url, str) and namespace != XML else None
    if path is None or not os.path.isfile(path):
        return None
    if not location:
        return path
    host, _, rest = location.partition("://")[2].partition("/")
    is_published = is_remote(location) and host == namespace.split("/")[2]
    is_same = rest.rpartition("/")[2] == os.path.basename(path) or namespace.endswith(f"/{rest}")
    return path if is_published and is_same else None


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
