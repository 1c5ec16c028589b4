"""Everything outside a file's own text that its findings depend on, as the disk had it when first asked."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from xqcheck.base.records import record
from xqcheck.project.config.roots import Layout
from xqcheck.project.files.contents import Files
from xqcheck.project.files.disk_cache import digest
from xqcheck.project.modules.dialects import Dialects, Gathered
from xqcheck.project.modules.import_resolver import Located, Locator, Request
from xqcheck.project.modules.schemas import Schemas, named_in

Scouted = tuple[Gathered, Located]

_spelt = lru_cache(maxsize=64)(repr)  # most files share their options


@record
class Surroundings:
    files: Files
    layout: Layout
    dialects: Dialects
    locator: Locator
    schemas: Schemas

    def imported(self, path: str, requests: Iterable[Request]) -> list[str]:
        """The modules that a file's imports lead to."""
        return [file for request in requests if not request.is_schema for file in self.locator.locate(path, request)]

    def import_graph(self, paths: Iterable[str]) -> dict[str, list[str]]:
        """The modules that each of these files imports, and so on, going by a glance at the texts."""
        graph: dict[str, list[str]] = {}
        waiting = list(paths)
        for path in waiting:
            if path not in graph:
                graph[path] = self.imported(path, self.locator.glance(path))
                waiting += graph[path]
        return graph

    def scout(self, paths: Iterable[str]) -> Scouted:
        """What loading these files will ask of the disk. It is plain data, so another process can find it out."""
        return self.dialects.gathered(self.import_graph(paths)), self.locator.gathered()

    def adopt(self, scouted: Scouted) -> None:
        self.dialects.adopt(scouted[0])
        self.locator.adopt(scouted[1])

    def fingerprint(self, path: str, requests: tuple[Request, ...]) -> tuple[str, list[str]]:
        """A fingerprint of a file and of all around it but the text of its imports, and those imports."""
        options = self.layout.options(path)
        found = [self.locator.locate(path, request) for request in requests]
        schemas = [file for request, files in zip(requests, found, strict=True) if request.is_schema for file in files]
        stamps = [self.schemas.stamp(file, options) for file in named_in(options) + schemas]
        stamps += [self.schemas.survey(documents).stamp for documents in options.inputs if documents.data]
        facts = (
            path,
            self.files.content(path).digest,
            _spelt(options),
            repr(self.dialects.dialect(path)),
            repr(found),
            *stamps,
        )
        return digest(*facts), self.imported(path, requests)
