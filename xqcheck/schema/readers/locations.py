"""From the locations written in a schema to files on this machine."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from urllib.parse import unquote

from xqcheck.schema.errors import MissingPart
from xqcheck.schema.readers.catalogs import Catalogs
from xqcheck.schema.readers.files import SchemaFiles
from xqcheck.schema.readers.urls import file_url, is_remote, joined, local_path

# How far above a schema its package may begin, with the catalog and the copies that were shipped with it.
_FOLDERS_ABOVE = 3
_SHIPPED_CATALOGS = ("catalog.xml", "xml-catalog.xml")


class Locator:
    def __init__(self, main: str, catalogs: Sequence[str], files: SchemaFiles) -> None:
        self.main = main
        self.files = files
        self.gaps: list[MissingPart] = []
        self._catalogs = Catalogs(catalogs, files)

    def candidates(self, location: str | None, referrer: str, identifier: str | None = None) -> Iterator[str]:
        """The files that a location may mean, best first. `identifier` is a public identifier or a namespace."""
        return filter(self.files.exists, map(os.path.normpath, self._guesses(location, referrer, identifier)))

    def note_missing(self, location: str, referrer: str, line: int | None, namespace: str | None = None) -> None:
        """Records that the reader puts unknown content in place of a file."""
        self.note(missing_part(location, referrer, line, namespace))

    def note(self, part: MissingPart) -> None:
        if all(part.cause != known.cause for known in self.gaps):
            self.gaps.append(part)

    def _guesses(self, location: str | None, referrer: str, identifier: str | None) -> Iterator[str]:
        url = joined(file_url(referrer), location) if location else ""
        if location:
            yield from self._catalogs.targets(location)
            yield from self._catalogs.targets(url)
            if path := local_path(url, referrer):
                yield path
        if identifier:
            yield from self._catalogs.targets(identifier)
        package = _with_folders_above(os.path.dirname(self.main))
        shipped = [os.path.join(folder, name) for folder in package for name in _SHIPPED_CATALOGS]
        for key in filter(None, (location, identifier)):
            yield from self._catalogs.targets_in(shipped, key)
        if location and joined("file:///a/", location) == joined("file:///b/", location):
            yield from (copy for copy in self._copies(url, referrer, package) if copy != referrer)

    def _copies(self, url: str, referrer: str, package: list[str]) -> Iterator[str]:
        """A downloaded copy sits beside the schema, or further up under the last folders of its address."""
        address = unquote(url.partition("?")[0]).replace("\\", "/").split("/")[1:]
        steps = [step for step in address if step not in ("", ".", "..") and ":" not in step]
        beside = list(dict.fromkeys((os.path.dirname(referrer), package[0])))
        for start in range(len(steps)):
            above = package[1:] if start < len(steps) - 1 else []  # so far away, a file's name alone is no sign
            yield from (os.path.join(folder, *steps[start:]) for folder in beside + above)


def missing_part(location: str, referrer: str, line: int | None, namespace: str | None = None) -> MissingPart:
    if is_remote(location):
        name = unquote(location.partition("?")[0]).rstrip("/").rpartition("/")[2]
        cause = f"{location} is remote, and nothing is read from the network"
        advice = f"save a copy as {name} beside {os.path.basename(referrer)}, or map it to a local file with --catalog"
        return MissingPart(referrer, line, cause, advice, namespace)
    advice = "put the file there, correct the location, or map it to a local file with --catalog"
    return MissingPart(referrer, line, f"cannot find {location}", advice, namespace)


def _with_folders_above(folder: str) -> list[str]:
    folders = [folder]
    for _ in range(_FOLDERS_ABOVE):
        folders.append(os.path.dirname(folders[-1]))
    return list(dict.fromkeys(folders))
