"""The schemas of a project and the summaries of its documents, each loaded once."""

from __future__ import annotations

import os
from functools import cache
from typing import TYPE_CHECKING

from xqcheck.project.config.options import Documents, Options
from xqcheck.project.diagnostics.diagnostics import INCOMPLETE_SCHEMA, Diagnostic, Region
from xqcheck.project.files.discovery import search
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import MOST_FOLDERS, is_schema, shown
from xqcheck.project.files.progress import Progress

if TYPE_CHECKING:
    from xqcheck.project.data.survey import Survey
    from xqcheck.schema.grammar import Grammar
    from xqcheck.schema.loading import LoadedSchema
    from xqcheck.schema.observed.summary import Summary


class BrokenSchema(UsageError):
    """The message gives the file, the line and the cause."""


# A schema's file, the catalog and the libraries.
Key = tuple[str, str | None, tuple[str, ...]]


class Schemas:
    def __init__(self, progress: Progress, use_cache: bool) -> None:
        self._progress = progress
        self._use_cache = use_cache
        self._loaded: dict[Key, LoadedSchema | str] = {}
        self._by_namespace = cache(_by_namespace)
        self.files: set[str] = set()  # those that were read, or were found at fault
        self.surveys: dict[tuple[tuple[str, ...], str | None], Survey] = {}
        self.jobs: int | None = 1  # for reading documents

    def load(self, path: str, options: Options) -> LoadedSchema:
        # Schemas that are given together satisfy each other's imports, so that one can extend another.
        others = tuple(sorted(set(named_in(options)) - {path}))
        key = path, options.catalog, others + options.library
        if key not in self._loaded:
            self._loaded[key] = self._read(key)
        loaded = self._loaded[key]
        if isinstance(loaded, str):
            raise BrokenSchema(loaded)
        return loaded

    def origin_of(self, grammar: Grammar) -> LoadedSchema:
        return next(each for each in self._loaded.values() if not isinstance(each, str) and each.grammar is grammar)

    def stamp(self, path: str, options: Options) -> str:
        """Changes whenever the schema does."""
        try:
            return self.load(path, options).digest
        except BrokenSchema as broken:
            return str(broken)

    def survey(self, documents: Documents) -> Survey:
        key = data, root = documents.data, documents.root
        if key not in self.surveys:
            from xqcheck.project.data.survey import Survey

            self.files.update(data)
            self.surveys[key] = Survey(data, root, self._progress, self._use_cache, self.jobs)
        return self.surveys[key]

    def summary(self, documents: Documents) -> Summary:
        return self.survey(documents).summary

    def missing_parts(self) -> list[Diagnostic]:
        """One hint for each file that the schemas loaded so far refer to and that cannot be had."""
        loaded = (each for each in list(self._loaded.values()) if not isinstance(each, str))
        return [
            Diagnostic(
                Region(part.file, part.line or 1, 1, part.line or 1, 1),
                INCOMPLETE_SCHEMA,
                f"{part.cause}, so what it declares is not checked",
                "hint",
                help=part.advice,
            )
            for part in {part.cause: part for each in loaded for part in each.missing}.values()
        ]

    def _on_slow_load(self, key: Key) -> None:
        self._progress(f"reading {os.path.basename(key[0])}, which later runs take from the cache", 0, 0)

    def _read(self, key: Key) -> LoadedSchema | str:
        """The schema, or what is wrong with it."""
        from xqcheck.schema.loading import SchemaError, load_schema

        path, catalog, libraries = key
        self.files |= {path, catalog or path}
        try:
            loaded = load_schema(
                path,
                catalogs=[catalog] if catalog else [],
                libraries=self._by_namespace(libraries),
                use_cache=self._use_cache,
                on_slow_load=lambda: self._on_slow_load(key),
            )
        except SchemaError as error:
            self.files.add(error.file)
            return str(error).replace(error.file, shown(error.file), 1)
        self.files.update(loaded.files)
        return loaded


def named_in(options: Options) -> list[str]:
    """Every schema that the options name."""
    return [
        *(path for documents in options.inputs for path in documents.schema),
        *filter(None, [options.output_schema]),
    ]


def _by_namespace(libraries: tuple[str, ...]) -> dict[str, str]:
    """For the imports of one schema by another. The first file with a namespace wins."""
    from xqcheck.schema.loading import target_namespace_of

    found: dict[str, str] = {}
    for library in libraries:
        is_folder = os.path.isdir(library)
        for path in search(library, is_schema, honour_git=False, most_folders=MOST_FOLDERS) if is_folder else [library]:
            if is_schema(path) and (namespace := target_namespace_of(path)) is not None:
                found.setdefault(namespace, path)
    return found
