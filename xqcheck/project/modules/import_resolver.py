"""Finds the files that an import means, without knowing how the application is deployed."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from functools import cache

from xqcheck.base.names import STANDARD_PREFIXES
from xqcheck.base.tuples import NamedTuple
from xqcheck.project.config.roots import Layout
from xqcheck.project.files.contents import Files
from xqcheck.project.files.discovery import search
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import MOST_FOLDERS, is_query, is_schema, resolved, shown, within
from xqcheck.project.modules.dialects import Dialects
from xqcheck.project.modules.headers import declared_names, declared_namespace, imports_in

SCHEME = r"[A-Za-z][\w+.-]+:"

_IN_EXIST_APPLICATION = r"/db/apps/([^/]+)/"
# Their modules are the last guess for an import from outside them.
_SIDE_FOLDERS = frozenset({"test", "tests", "example", "examples", "sample", "samples"})
_TARGET = r"<target>\s*(?:/db/apps/)?([\w.-]+)\s*</target>"


class Request(NamedTuple):
    """An `import module` or an `import schema`."""

    is_schema: bool
    namespace: str
    locations: tuple[str, ...]


Located = tuple[dict[str, list[Request]], dict[tuple[str, Request], tuple[str, ...]]]


class Locator:
    """Tries mappings, the location itself, the libraries, folders above the importer, and last the whole project.

    A guess is taken only if the file declares the namespace that is asked for. Like a `Layout`, a locator
    remembers what it has seen.
    """

    def __init__(self, layout: Layout, files: Files, dialects: Dialects, named_files: Iterable[str]) -> None:
        self._layout = layout
        self._files = files
        self._dialects = dialects
        self._named_files = named_files
        self._namespace_of = cache(self._read_namespace)
        self._exists = cache(files.exists)
        self._names_in = cache(lambda path: declared_names(files.content(path).text))
        self._above = cache(self._look_above)
        self._index = cache(self._make_index)
        self._glanced: dict[str, list[Request]] = {}
        self._located: dict[tuple[str, Request], tuple[str, ...]] = {}

    def locate(self, importer: str, request: Request) -> tuple[str, ...]:
        if (files := self._located.get(key := (importer, request))) is None:
            files = self._located[key] = self._locate(importer, request)
        return files

    def glance(self, path: str) -> list[Request]:
        """A file's imports, roughly, as it first had them. That is good enough to plan a run."""
        if path not in self._glanced:
            self._glanced[path] = [Request(*each) for each in imports_in(self._files.content(path).text)]
        return self._glanced[path]

    def gathered(self) -> Located:
        return self._glanced, self._located

    def adopt(self, located: Located) -> None:
        self._glanced, self._located = located

    def _locate(self, importer: str, request: Request) -> tuple[str, ...]:
        if request.is_schema:
            given = self._layout.options(importer).schema
            if found := tuple(path for path in given if self._fits(path, request)):
                return found
        if mapped := dict(self._layout.options(importer).import_paths).get(request.namespace):
            return (mapped,)
        if request.is_schema and (catalogued := self._in_catalog(importer, request)):
            return catalogued
        files = (path for location in request.locations or [""] for path in self._at(importer, request, location))
        return tuple(dict.fromkeys(files))

    def _in_catalog(self, importer: str, request: Request) -> tuple[str, ...]:
        """What the catalog gives for the locations or, unless one of them is a file here, for the namespace."""
        catalog = self._layout.options(importer).catalog
        if catalog is None:
            return ()
        from xqcheck.schema.errors import SchemaError
        from xqcheck.schema.readers.files import SchemaFiles
        from xqcheck.schema.readers.locations import Locator as SchemaLocator

        try:
            locator = SchemaLocator(importer, [catalog], SchemaFiles())
        except SchemaError as error:
            raise UsageError(str(error).replace(error.file, shown(error.file), 1)) from None
        found = [next(locator.candidates(each, importer, request.namespace), "") for each in request.locations or [""]]
        return tuple(dict.fromkeys(found)) if all(found) else ()

    def _at(self, importer: str, request: Request, location: str) -> list[str]:
        path = _path_of(location)
        exact = [file for file in self._exact_places(importer, location) if self._exists(file)]
        if fitting := [file for file in exact if self._fits(file, request)]:
            return fitting[:1]
        if in_libraries := self._in_libraries(importer, request, path):
            return in_libraries
        if path and (above := self._above(os.path.dirname(importer), path.lstrip("/"), request)):
            return [above]
        if exact:
            return exact[:1]  # it has another namespace, which loading will report
        if not path and self._is_built_in(importer, request.namespace):
            return []  # a file with this namespace is a stub for editors
        if path.startswith("/MarkLogic/"):
            return []  # the server's own, of which a file here is at best another version
        candidates = self._in_project(importer, request)
        if application := re.match(_IN_EXIST_APPLICATION, path):
            # Applications that were made from one template have modules with the same names and namespaces.
            candidates = [file for file in candidates if self._application_of(file) in (None, application[1])]
        if path and not re.match(r"/|[A-Za-z]:/", path) and not re.match(SCHEME, location):
            # A build may move a file, but another name in a relative location is a slip that engines refuse.
            candidates = [file for file in candidates if _shared_ending(file, path)]
        return self._best(candidates, importer, path)

    def _application_of(self, file: str) -> str | None:
        """The collection that the file's package is installed as."""
        descriptor = os.path.join(self._layout.root(file) or os.path.dirname(file), "repo.xml")
        target = self._exists(descriptor) and re.search(_TARGET, self._files.content(descriptor).text)
        return target[1] if target else None

    def _exact_places(self, importer: str, location: str) -> Iterator[str]:
        for prefix, folder in sorted(self._layout.options(importer).import_paths, reverse=True):
            if location and location.startswith(prefix):
                yield resolved(folder, _unquoted(location.removeprefix(prefix)).lstrip("/"))
        if location and (location.startswith("file:") or not re.match(SCHEME, location)):
            yield resolved(os.path.dirname(importer), _path_of(location))

    def _look_above(self, folder: str, path: str, request: Request) -> str | None:
        file, parent = resolved(folder, path), os.path.dirname(folder)
        if self._exists(file) and self._fits(file, request):
            return file
        return self._above(parent, path, request) if parent != folder else None

    def _in_libraries(self, importer: str, request: Request, path: str) -> list[str]:
        """Modules that are named one by one all count. From a folder, which may hold copies, the best ones do."""
        named, gathered = [], []
        for library in self._layout.options(importer).library:
            if os.path.isdir(library):
                gathered += self._index(library, request.is_schema, False).get(request.namespace, [])
            elif self._fits(library, request):
                named.append(library)
        same_name = [file for file in named if _shared_ending(file, path)]
        if same_name and not request.is_schema:
            return self._with_other_parts(same_name, named, importer)
        return same_name or named or self._best(gathered, importer, path)

    def _is_built_in(self, importer: str, namespace: str) -> bool:
        dialect = self._dialects.dialect(importer)
        return namespace in STANDARD_PREFIXES.values() or dialect.is_vendor_namespace(namespace)

    def _in_project(self, importer: str, request: Request) -> list[str]:
        root = self._layout.root(importer) or os.path.dirname(importer)
        near = self._index(root, request.is_schema, True).get(request.namespace)
        return near or self._index(None, request.is_schema, True).get(request.namespace, [])

    def _best(self, candidates: list[str], importer: str, path: str) -> list[str]:
        """The one most like the location and nearest the importer, and with no location its other parts too."""

        def rank(file: str) -> tuple[bool, bool, int, int]:
            nearness = len(os.path.commonprefix([file.split(os.sep), importer.split(os.sep)]))
            is_aside = not _SIDE_FOLDERS.isdisjoint(file.split(os.sep)[nearness:])
            return file == importer, is_aside, -_shared_ending(file, path), -nearness

        if len(candidates) < 2:
            return candidates
        ranked = sorted(candidates, key=rank)
        if is_schema(ranked[0]) or _shared_ending(ranked[0], path):
            return ranked[:1]
        return self._with_other_parts([], ranked, importer)

    def _with_other_parts(self, chosen: list[str], candidates: list[str], importer: str) -> list[str]:
        """A file that declares a name again is a copy, and not a part."""
        parts, taken = list(chosen), {name for file in chosen for name in self._names_in(file)}
        for file in candidates:
            names = self._names_in(file)
            if taken.isdisjoint(names) and file != importer and file not in chosen:
                parts.append(file)
                taken |= names
        return parts

    def _fits(self, path: str, request: Request) -> bool:
        return is_schema(path) == request.is_schema and self._namespace_of(path) == request.namespace

    def _read_namespace(self, path: str) -> str | None:
        if not is_schema(path):
            return declared_namespace(self._files.content(path).text)
        from xqcheck.schema.loading import target_namespace_of

        return target_namespace_of(path)

    def _make_index(self, folder: str | None, of_schemas: bool, honour_git: bool) -> dict[str | None, list[str]]:
        """By namespace, the files in a folder or, with none, those of this run."""
        wanted = is_schema if of_schemas else is_query
        if folder is None:
            paths = [path for path in self._named_files if is_schema(path) == of_schemas]
        else:
            listings = self._layout.listings
            paths = [*search(folder, wanted, honour_git=honour_git, most_folders=MOST_FOLDERS, listings=listings)]
            paths += (path for path in self._files.overlays if wanted(path) and within(folder, path))
        index: dict[str | None, list[str]] = {}
        for path in sorted(set(paths)):
            index.setdefault(self._namespace_of(path), []).append(path)
        return index


@cache
def _path_of(location: str) -> str:
    """Without any scheme and server: `xmldb:exist:///db/a.xqm` is `/db/a.xqm`, and `file:///C:/a.xqm` `C:/a.xqm`."""
    if on_drive := re.match(r"(?i)(?:file:/*)?([a-z])(?::|%3A)([/\\].*)", location):
        return _unquoted(f"{on_drive[1]}:{on_drive[2]}").replace("\\", "/")
    return _unquoted(re.sub(rf"^(?:{SCHEME})+(?://[^/]*)?", "", location)).replace("\\", "/")


def _unquoted(text: str) -> str:
    if "%" not in text:
        return text
    from urllib.parse import unquote

    return unquote(text)


def _shared_ending(file: str, path: str) -> int:
    """How many of their last segments are the same."""
    return len(os.path.commonprefix([file.split(os.sep)[::-1], path.split("/")[::-1]]))
