"""From the locations written in a schema to files on this machine."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import unquote

from xqcheck.schema.readers.catalogs import Catalogs, joined, local_path
from xqcheck.schema.readers.files import SchemaFiles


class Locator:
    def __init__(self, main: str, catalogs: Sequence[str], files: SchemaFiles) -> None:
        self.main = main
        self.files = files
        self._catalogs = Catalogs(catalogs, files)

    def candidates(self, location: str | None, referrer: str, identifier: str | None = None) -> Iterator[str]:
        """The files that a location may mean, best first. `identifier` is a public identifier or a namespace."""
        return filter(self.files.exists, map(os.path.normpath, self._guesses(location, referrer, identifier)))

    def _guesses(self, location: str | None, referrer: str, identifier: str | None) -> Iterator[str]:
        url = joined(Path(referrer).as_uri(), location) if location else ""
        if location:
            yield from self._catalogs.targets(location)
            yield from self._catalogs.targets(url)
            if path := local_path(url):
                yield path
        if identifier:
            yield from self._catalogs.targets(identifier)
        if location and (is_remote(location) or os.path.isabs(location) or location.startswith("file:")):
            # A downloaded copy sits beside the schema, perhaps under the last folders of its address.
            steps = [step for step in unquote(url.partition("?")[0]).split("/")[1:] if step not in ("", ".", "..")]
            for folder in dict.fromkeys(map(os.path.dirname, (referrer, self.main))):
                copies = (os.path.join(folder, *steps[start:]) for start in range(len(steps)))
                yield from (copy for copy in copies if copy != referrer)


def is_remote(location: str) -> bool:
    return local_path(joined("file:///", location)) is None


def why_missing(location: str) -> str:
    if is_remote(location):
        return (
            f"{location} is remote, and nothing is read from the network: "
            "save a copy beside the schema, or map it to a local file with --catalog"
        )
    return f"cannot find {location}: correct the location, or map it to a local file with --catalog"
