"""Finds a project's documents, and the schemas that they name, for `xqcheck init`."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Final
from urllib.parse import unquote, urlsplit

from xqcheck.base.tuples import NamedTuple
from xqcheck.dialects.descriptors import DESCRIPTOR_NAMES
from xqcheck.project.data.folders import candidates, may_be_document
from xqcheck.project.data.prologs import prolog_of
from xqcheck.project.files.discovery import search
from xqcheck.project.files.gitignore import checkout_of
from xqcheck.project.files.paths import MOST_FOLDERS, is_schema, resolved, within
from xqcheck.schema.readers.prologs import Prolog

# What lies in these folders is the application itself, its tests or its output.
_NOT_DATA: Final = (
    *("test", "tests", "testing", "spec", "fixtures", "build", "target", "dist", "out"),
    *("templates", "static", "assets", "schema", "schemas", "odd", "doc", "docs"),
    *("examples", "i18n", "lib", "libs", "vendor", "config", "conf", "ml-config"),
    *("ml-modules", "translations", "locales", "language", "languages", "style", "styles", "etc", "web-inf"),
    *("xsl", "xslt", "stylesheets"),
)
_DATA: Final = re.compile(r"(?i)(?:ml-)?data|xml|tei|mei|db|content|corpus|documents|texts|records|editions?")
# The roots of descriptors, build files, schemas, stylesheets and pages.
_TOOLING_NAMESPACES: Final = re.compile(
    r"https?://(?:www\.w3\.org/(?:1999/XSL|2001/XMLSchema|1999/xhtml|2000/svg|ns/xproc)|relaxng\.org|purl\.oclc\.org/dsdl"
    r"|(?:www\.)?expath\.org|exist-db\.org|exist\.sourceforge\.net|basex\.org|marklogic\.com|saxon\.sf\.net"
    r"|maven\.apache\.org|(?:xmlns\.jcp\.org|java\.sun\.com|jakarta\.ee)/xml|www\.jenitennison\.com/xslt/xspec)"
    r"|urn:oasis:names:tc:entity"
)
_TOOLING_ROOTS: Final = (
    *("project", "configuration", "config", "settings", "properties", "catalogue", "html", "mxfile", "testsuite"),
    *("testsuites", "ivy-module", "app", "div", "span", "section", "nav", "ul", "form"),
    *("body",),
)
_LEAST_DOCUMENTS: Final = 3  # in a folder whose name does not say what it is
_MOST_LOOSE_FILES: Final = 8
_SAMPLE: Final = 1000


class Place(NamedTuple):
    path: str
    documents: int


class NamedSchema(NamedTuple):
    location: str  # as a document writes it
    copy: str | None  # on this machine


def data_places(root: str) -> list[Place]:
    """The folders at the top of a project that hold documents, or failing those the documents that lie loose there."""
    by_folder: dict[str, list[str]] = {}
    for path in search(root, _may_be_data, partial(_is_not_data, root), most_folders=MOST_FOLDERS):
        top, _, rest = (within(root, path) or "").partition("/")
        by_folder.setdefault(top if rest else "", []).append(path)
    loose, places = by_folder.pop("", []), []
    for paths in by_folder.values():
        prologs = _prologs(paths)
        documents = [path for path, prolog in prologs.items() if not _is_tooling(prolog)]
        if 2 * len(documents) > len(prologs):
            folder = os.path.commonpath([*map(os.path.dirname, documents if len(paths) < _SAMPLE else paths)])
            is_named = any(map(_DATA.fullmatch, (within(root, folder) or "").split("/")))
            if is_named or len(documents) >= _LEAST_DOCUMENTS:
                places.append(Place(folder, count_documents(folder)))
    return sorted(places) or _loose_documents(root, _prologs(loose))


def _loose_documents(root: str, prologs: Mapping[str, Prolog]) -> list[Place]:
    """Beside a package's descriptors, they are its settings."""
    if any(os.path.basename(path) in DESCRIPTOR_NAMES for path in prologs):
        return []
    documents = [Place(path, 1) for path, prolog in prologs.items() if not _is_tooling(prolog)]
    return documents if len(documents) <= _MOST_LOOSE_FILES else [Place(root, count_documents(root))]


def count_documents(place: str) -> int:
    return sum(entry.path.lower().endswith(".xml") or bool(prolog_of(entry.path)) for entry in candidates([place]))


def _may_be_data(name: str) -> bool:
    return may_be_document(name) and not name.startswith(".") and not name.endswith(".odd")


def _is_not_data(root: str, path: str, is_folder: bool) -> bool:
    *above, name = (within(root, path) or "").lower().split("/")
    if above[-1:] == ["resources"]:  # mostly styles and scripts
        return not (is_folder and name == "data")
    return is_folder and (name in _NOT_DATA or name.startswith("."))


def _is_tooling(prolog: Prolog) -> bool:
    uri, local = prolog.root
    return bool(_TOOLING_NAMESPACES.match(uri)) if uri else local in _TOOLING_ROOTS


def _prologs(paths: Sequence[str]) -> Mapping[str, Prolog]:
    """The prologs of an even sample of the files."""
    sample = sorted(paths)[:: len(paths) // _SAMPLE + 1]
    return {path: prolog for path in sample if (prolog := prolog_of(path))}


def named_schemas(root: str, places: Iterable[str]) -> list[NamedSchema]:
    """Those that the documents name, the commonest first."""
    counts: Counter[NamedSchema] = Counter()
    for place in places:
        copies = _schemas_by_name((root, _repository_of(place)))
        for path, prolog in _prologs([entry.path for entry in candidates([place])]).items():
            for location in () if _is_tooling(prolog) else prolog.schemas:
                parts = urlsplit(location) if "://" in location and "[" not in location else None
                local = resolved(os.path.dirname(path), unquote(parts.path if parts else location))
                is_there = (not parts or parts.scheme == "file") and os.path.isfile(local)
                counts[NamedSchema(location, local if is_there else copies.get(os.path.basename(local)))] += 1
    distinct: dict[str, NamedSchema] = {}
    for schema, _ in counts.most_common():
        distinct.setdefault(schema.copy or os.path.basename(schema.location), schema)
    return list(distinct.values())


def _repository_of(place: str) -> str:
    folder = place if os.path.isdir(place) else os.path.dirname(place)
    return checkout_of(folder) or folder


def _schemas_by_name(folders: Iterable[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for folder in dict.fromkeys(folders):
        for path in search(folder, is_schema, honour_git=False, most_folders=MOST_FOLDERS):
            found.setdefault(os.path.basename(path), path)
    return found
