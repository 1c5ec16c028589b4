"""Outcomes of earlier runs, each valid for as long as nothing that it depends on has changed.

An outcome is stored under a key made of the fingerprints of its file and of every module that the file
reaches. A fingerprint covers the text, the options, the dialect, the schemas and where each import leads
today.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Any

from xqcheck.project.diagnostics.diagnostics import diagnostic_from_json
from xqcheck.project.diagnostics.suppression import Suppression
from xqcheck.project.driver.file_results import Outcome
from xqcheck.project.files.disk_cache import digest, read_store, write_store
from xqcheck.project.modules.import_resolver import Request

# From a file and its imports to its fingerprint and the modules that it imports.
Fingerprinter = Callable[[str, tuple[Request, ...]], tuple[str, Iterable[str]]]


class ResultCache:
    """One store, named after a project and its flags, for the length of one run."""

    def __init__(self, name: str, fingerprint: Fingerprinter) -> None:
        self._name = name
        self._entries = read_store(name)
        self._fingerprint = cache(fingerprint)
        self._requests: dict[str, tuple[Request, ...]] = {}

    @property
    def is_empty(self) -> bool:
        return not self._entries

    def get(self, path: str, typed: bool) -> Outcome | None:
        try:
            key, fields = self._entries[path]
            outcome = _outcome(*fields)
            return outcome if key == self._key(path) and (outcome.typed is not None or not typed) else None
        except KeyError:
            return None

    def save(self, outcomes: Mapping[str, Outcome], fresh: Iterable[str]) -> None:
        """`outcomes` has every module that the fresh ones reach."""
        self._requests = {path: outcome.requests for path, outcome in outcomes.items()}
        for path in fresh:
            outcome = outcomes[path]
            self._entries[path] = ["" if outcome.failed else self._key(path), outcome]
        entries = {path: entry for path, entry in self._entries.items() if path in outcomes or os.path.exists(path)}
        write_store(self._name, entries)

    def _key(self, path: str) -> str:
        reached, fingerprints = [path], {}
        while reached:
            if (module := reached.pop()) not in fingerprints:
                fingerprints[module], imports = self._fingerprint(module, self._requests_of(module))
                reached += imports
        return digest(*sorted(fingerprints.values()))

    def _requests_of(self, path: str) -> tuple[Request, ...]:
        """Those stored may be out of date, but then so is the text, and the fingerprint differs anyway."""
        if path not in self._requests:
            self._requests[path] = _requests(self._entries[path][1][-1])
        return self._requests[path]


def _outcome(static: Any, typed: Any, suppressions: Any, requests: Any) -> Outcome:
    return Outcome(
        tuple(map(diagnostic_from_json, static)),
        None if typed is None else tuple(map(diagnostic_from_json, typed)),
        tuple(Suppression(word, line, diagnostic_from_json(unused)) for word, line, unused in suppressions),
        _requests(requests),
    )


def _requests(stored: Any) -> tuple[Request, ...]:
    return tuple(Request(is_schema, namespace, tuple(locations)) for is_schema, namespace, locations in stored)
