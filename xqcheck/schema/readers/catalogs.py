"""OASIS XML catalogs, which map the identifiers in a schema to local files."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from urllib.parse import unquote

from lxml import etree

from xqcheck.base.names import XML
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.readers.files import SchemaFiles
from xqcheck.schema.readers.markup import Node, line_of, parse_xml
from xqcheck.schema.readers.urls import file_url, joined, local_path

# An entry's name: how it matches, the attribute that it matches on, and the attribute with its answer.
_ENTRIES = {
    "system": ("exact", "systemId", "uri"),
    "uri": ("exact", "name", "uri"),
    "public": ("exact", "publicId", "uri"),
    "rewriteSystem": ("rewrite", "systemIdStartString", "rewritePrefix"),
    "rewriteURI": ("rewrite", "uriStartString", "rewritePrefix"),
    "systemSuffix": ("suffix", "systemIdSuffix", "uri"),
    "uriSuffix": ("suffix", "uriSuffix", "uri"),
    "delegateSystem": ("delegate", "systemIdStartString", "catalog"),
    "delegateURI": ("delegate", "uriStartString", "catalog"),
    "delegatePublic": ("delegate", "publicIdStartString", "catalog"),
    "nextCatalog": ("next", "", "catalog"),
}
_PRECEDENCE = ("exact", "rewrite", "suffix", "delegate", "next")


class _Entry(NamedTuple):
    matching: str
    key: str
    target: str


class Catalogs:
    """System identifiers, public identifiers and URIs are looked up alike, as catalogs in use mix them up."""

    def __init__(self, paths: Sequence[str], files: SchemaFiles) -> None:
        """The catalogs in `paths` must load. One that they only lead to is passed over if it does not."""
        self._paths = paths
        self._files = files
        self._entries: dict[str, list[_Entry]] = {}
        for path in paths:
            self._read(path)

    def targets(self, identifier: str) -> Iterator[str]:
        """The local paths that the catalogs give for an identifier, best first."""
        return self.targets_in(self._paths, identifier)

    def targets_in(self, paths: Sequence[str], identifier: str) -> Iterator[str]:
        seen: set[str] = set()
        for path in paths:
            for url in self._search(path, _normalised(identifier), seen):
                if target := local_path(url, path):
                    yield target

    def _search(self, path: str, identifier: str, seen: set[str]) -> Iterator[str]:
        if path in seen or not self._files.exists(path):
            return
        seen.add(path)
        try:
            entries = self._read(path)
        except SchemaError:
            entries = self._entries[path] = []
        for matching, key, target in entries:
            match matching:
                case "exact" if identifier == key:
                    yield target
                case "rewrite" if identifier.startswith(key):
                    yield target + identifier[len(key) :]
                case "suffix" if identifier.endswith(key):
                    yield target
                case "delegate" | "next" if identifier.startswith(key):
                    if other := local_path(target, path):
                        yield from self._search(other, identifier, seen)

    def _read(self, path: str) -> list[_Entry]:
        if path not in self._entries:
            root = parse_xml(path, self._files.text(path))
            if etree.QName(root).localname != "catalog":
                raise SchemaError(path, line_of(root), "not an XML catalog: its document element is not catalog")
            entries = _entries_in(root, file_url(path))
            self._entries[path] = sorted(entries, key=lambda each: (_PRECEDENCE.index(each.matching), -len(each.key)))
        return self._entries[path]


def _entries_in(node: Node, base: str) -> Iterator[_Entry]:
    base = joined(base, node.get(f"{{{XML}}}base", ""))
    if form := _ENTRIES.get(etree.QName(node).localname):
        matching, key, target = form
        yield _Entry(matching, _normalised(node.get(key, "") if key else ""), joined(base, node.get(target, "")))
    for child in node.iterchildren("*"):
        yield from _entries_in(child, base)


def _normalised(identifier: str) -> str:
    return " ".join(unquote(identifier).split())
