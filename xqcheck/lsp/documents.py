"""The open files and folders, and the way between our places and the editor's."""

from __future__ import annotations

import os
from collections.abc import Iterable
from urllib.parse import quote

from lsprotocol import types as lsp

from xqcheck.base.source import Source, Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.lsp.positions import Positions
from xqcheck.lsp.uris import path_of, uri_of
from xqcheck.project.files.paths import within


class Document(NamedTuple):
    uri: str
    version: int
    source: Source


class Documents:
    def __init__(self, folder_uris: Iterable[str], positions: Positions) -> None:
        self.positions = positions
        self.folders: list[str] = []
        self.change_folders(folder_uris, ())
        self.root = self.folders[0] if self.folders else os.getcwd()  # what the editor's options are relative to
        self.open: dict[str, Document] = {}  # by path

    def change_folders(self, added: Iterable[str], removed: Iterable[str]) -> None:
        gone = set(map(path_of, removed))
        kept = (folder for folder in self.folders if folder not in gone)
        self.folders = list(dict.fromkeys((*kept, *filter(None, map(path_of, added)))))

    def folder_of(self, path: str) -> str:
        """The innermost folder of the workspace that holds a file, or else the file's own."""
        return max((each for each in self.folders if within(each, path)), key=len, default=os.path.dirname(path))

    def path(self, uri: str) -> str:
        """A buffer that has no file is taken to lie at the root of the workspace."""
        return path_of(uri) or os.path.join(self.root, quote(uri, safe=""))

    def uri(self, path: str) -> str:
        return self.open[path].uri if path in self.open else uri_of(path)

    def location(self, span: Span) -> lsp.Location:
        return lsp.Location(self.uri(span.source.path), self.positions.range(span))

    def line_location(self, path: str, line: int | None) -> lsp.Location:
        start = lsp.Position((line or 1) - 1, 0)
        return lsp.Location(self.uri(path), lsp.Range(start, start))
