"""Which files of a data folder are documents, and their bytes."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from typing import BinaryIO, Final

from xqcheck.base.tuples import NamedTuple
from xqcheck.project.files.discovery import NEVER_SEARCHED
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.paths import QUERY_EXTENSIONS, shown

# A file is a document if it starts as XML, unless it has one of these endings. Code, schemas, pages and backups
# can start as XML too, and the other kinds are not worth opening.
_NOT_DOCUMENTS: Final = (
    *QUERY_EXTENSIONS,
    *(".xsd", ".rng", ".sch", ".xsl", ".xslt", ".xpl", ".xconf", ".svg"),
    *(".html", ".htm", ".tmpl", ".template", ".bak", ".orig", "~"),
    *(".md", ".js", ".css", ".json", ".txt", ".csv", ".pdf", ".zip", ".xar", ".jar"),
    *(".jpg", ".jpeg", ".png", ".gif", ".tif", ".tiff", ".jp2", ".mp3", ".mp4", ".wav"),
)
_PIECE: Final = 1 << 16


class Entry(NamedTuple):
    """`name` is the path from the data folder on, so it does not depend on where the project lies."""

    path: str
    name: str
    size: int
    modified: int


class Skipped(NamedTuple):
    file: str
    line: int | None
    why: str


def candidates(places: Sequence[str]) -> list[Entry]:
    """The files that may be documents, by path. Hidden folders are left out, and links to folders are not followed."""
    found: dict[str, Entry] = {}
    for place in places:
        try:
            status = os.stat(place)
            if os.path.isdir(place):
                found.update((entry.path, entry) for entry in _below(place))
            elif os.path.isfile(place):
                found[place] = Entry(place, os.path.basename(place), status.st_size, status.st_mtime_ns)
            else:
                raise UsageError(f"data: {shown(place)} is neither a file nor a folder")
        except OSError as error:
            raise UsageError(f"data: cannot read {shown(place)}: {reason(error)}") from None
    return sorted(found.values())


def _below(top: str) -> Iterator[Entry]:
    folders = [top]
    for folder in folders:
        try:
            with os.scandir(folder) as listing:
                entries = [each for each in listing if each.name not in NEVER_SEARCHED]
        except OSError:
            if folder is top:
                raise
            continue
        for entry in entries:
            try:
                if entry.is_dir(follow_symlinks=False):
                    if not entry.name.startswith("."):
                        folders.append(entry.path)
                elif may_be_document(entry.name) and entry.is_file():
                    status = entry.stat()
                    yield Entry(entry.path, entry.path[len(top) :], status.st_size, status.st_mtime_ns)
            except OSError:
                continue  # it is gone, or a link that leads in a circle


def may_be_document(name: str) -> bool:
    """Of hidden files only those named `.xml` count, and not the ones that macOS and Emacs leave beside them."""
    if name.startswith("."):
        return name.lower().endswith(".xml") and not name.startswith(("._", ".#"))
    return not name.lower().endswith(_NOT_DOCUMENTS)


def starts_as_xml(start: bytes) -> bool:
    """A DTD starts with a declaration that a document cannot have, after any comments."""
    prolog = rb"(?s)[\xef\xbb\xbf\xfe\xff]*(?:\s|<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z))*+"
    text = start.replace(b"\0", b"")
    return b"<" in text and bool(re.match(prolog + rb"(?:<!DOCTYPE|<[A-Za-z_\x80-\xff]|\Z)", text))


def utf8_pieces(stream: BinaryIO) -> Iterator[bytes]:
    from xqcheck.project.files.xml_input import XmlInput

    document = XmlInput(stream)
    if document.encoding.lower() != "utf-8":
        return document.pieces()
    stream.seek(0)
    return iter(lambda: stream.read(_PIECE), b"")
