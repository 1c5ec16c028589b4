"""Gathers what decides each file's dialect: the option, the file's own text, and the rest of its project."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cache

from xqcheck.base.tuples import NamedTuple
from xqcheck.dialects.descriptors import DESCRIPTOR_NAMES
from xqcheck.dialects.detection import Detection, detect_from_evidence, dialect_of_file
from xqcheck.dialects.dialect import STANDARD, Dialect, dialect_named
from xqcheck.dialects.evidence import Evidence, evidence_in
from xqcheck.dialects.releases import Releases
from xqcheck.dialects.versions import BUILD_FILE_NAMES, described_releases
from xqcheck.project.config.roots import Layout
from xqcheck.project.files.contents import Files
from xqcheck.project.files.discovery import search
from xqcheck.project.files.disk_cache import read_store, write_store
from xqcheck.project.files.paths import MOST_FOLDERS, is_query, within

# One file of a large project is judged as the whole would be, from the same sample, and still quickly.
LARGEST_SAMPLE = 200
DEEPEST_DESCRIPTOR = 3
# With less text than this, looking at it again is quicker than the cache.
WORTH_CACHING = 20_000

_DESCRIBING = frozenset((*DESCRIPTOR_NAMES, *BUILD_FILE_NAMES))


class _Survey(NamedTuple):
    sample: list[str]  # of a project's queries
    descriptors: dict[str, str]  # their contents


Gathered = tuple[dict[str, Detection], dict[str, Evidence], dict[str, _Survey]]


class Dialects:
    def __init__(self, layout: Layout, files: Files, named_files: Iterable[str], use_cache: bool) -> None:
        self._layout = layout
        self._files = files
        self._named_files = named_files
        self._use_cache = use_cache
        self._evidence: dict[str, Evidence] = {}
        self._chosen: dict[str, Detection] = {}
        self._surveys: dict[str, _Survey] = {}
        self._releases = cache(self._find_releases)
        self._of_project = cache(self._detect_project)
        self._of_loose_files = cache(self._detect_loose_files)

    def of(self, path: str) -> Detection:
        if path not in self._chosen:
            self._chosen[path] = self._with_version(path, self._choose(path))
        return self._chosen[path]

    def dialect(self, path: str) -> Dialect:
        """What a file is read as, before its version declaration has had its say."""
        chosen = self.of(path)
        dialect = dialect_named(chosen.name, chosen.version, self._layout.options(path).language)
        return dialect.switching("template_placeholders", self._is_template(path))

    def prepare(self, paths: Iterable[str]) -> None:
        """Looks at many files at once, which lets the cache help."""
        self._gather([path for path in paths if self._layout.options(path).dialect == "auto"], "named files")

    def gathered(self, paths: Iterable[str]) -> Gathered:
        for path in paths:
            self.of(path)
        return self._chosen, self._evidence, self._surveys

    def adopt(self, gathered: Gathered) -> None:
        self._chosen, self._evidence, self._surveys = gathered

    def forget(self, path: str) -> None:
        self._evidence.pop(path, None)
        self._chosen.pop(path, None)

    def _choose(self, path: str) -> Detection:
        option = self._layout.options(path).dialect
        if option != "auto":
            return Detection(option, "")
        evidence = self._evidence.get(path) or evidence_in(self._files.content(path).text)
        if evidence.declared:
            return Detection(evidence.declared, evidence.reason)
        return dialect_of_file(evidence, self._around(path))

    def _with_version(self, path: str, chosen: Detection) -> Detection:
        options, root = self._layout.options(path), self._layout.root(path)
        if chosen.name == STANDARD:
            return chosen
        # An adapter for another engine than the project's is not of the version that was given.
        if options.engine_version and (options.dialect != "auto" or self._around(path).name in (chosen.name, STANDARD)):
            return chosen._replace(version=options.engine_version)
        if root and (found := self._releases(root, chosen.name)):
            return chosen._replace(version=str(found[0]), version_source=found[1])
        return chosen

    def _find_releases(self, root: str, engine: str) -> tuple[Releases, str] | None:
        return described_releases(engine, self._survey(root).descriptors)

    def _around(self, path: str) -> Detection:
        root = self._layout.root(path)
        return self._of_project(root) if root else self._of_loose_files()

    def _is_template(self, path: str) -> bool:
        """The folders above the project do not count."""
        root = self._layout.root(path)
        name = ((root and within(root, path)) or os.path.basename(path)).lower()
        return any(word in name for word in ("template", ".tpl.", ".tmpl."))

    def _detect_project(self, root: str) -> Detection:
        queries, descriptors = self._survey(root)
        return detect_from_evidence(self._gather(queries, "sample"), descriptors)

    def _survey(self, root: str) -> _Survey:
        if root not in self._surveys:
            self._surveys[root] = self._survey_project(root)
        return self._surveys[root]

    def _survey_project(self, root: str) -> _Survey:
        def is_foreign(path: str, is_folder: bool) -> bool:
            is_other_project = is_folder and self._layout.marked_root(path) == path
            return is_other_project or self._layout.is_excluded(path, is_folder)

        listings = self._layout.listings
        paths = [
            *search(root, is_query, is_foreign, also_named=_DESCRIBING, most_folders=MOST_FOLDERS, listings=listings)
        ]
        descriptors = {
            name: self._files.content(path).text
            for path in paths
            if os.path.basename(path) in _DESCRIBING
            and (name := within(root, path) or "").count("/") <= DEEPEST_DESCRIPTOR
        }
        return _Survey(_sample(filter(is_query, paths)), descriptors)

    def _detect_loose_files(self) -> Detection:
        """Files outside any project, such as a library kept elsewhere, go by those that the user named."""
        return detect_from_evidence(self._gather(_sample(self._named_files), "sample"), {})

    def _gather(self, paths: list[str], purpose: str) -> list[Evidence]:
        texts = {path: self._files.content(path).text for path in paths if path not in self._evidence}
        if self._use_cache and len(texts) > 1 and sum(map(len, texts.values())) > WORTH_CACHING:
            name = f"dialects of {purpose} from {min(texts)}"
            stored, keys = read_store(name), {path: self._files.content(path).digest for path in texts}
            table = {key: stored.get(key) or evidence_in(texts[path]) for path, key in keys.items()}
            if table.keys() != stored.keys():
                write_store(name, table)
            self._evidence |= {path: Evidence(*table[key]) for path, key in keys.items()}
        else:
            self._evidence |= {path: evidence_in(text) for path, text in texts.items()}
        return [self._evidence[path] for path in paths]


def _sample(paths: Iterable[str]) -> list[str]:
    ordered = sorted(paths)
    return ordered[:: len(ordered) // LARGEST_SAMPLE + 1]
