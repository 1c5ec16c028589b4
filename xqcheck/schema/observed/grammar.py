"""A summary, indexed for the questions that typing asks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from os.path import basename
from typing import Final

from xqcheck.base.names import QName
from xqcheck.schema.observed.summary import DOCUMENT_KEY, Key, Part, Summary

Keys = frozenset[Key]

_INCLUSION: Final = Part("descendant", QName("http://www.w3.org/2001/XInclude", "include"))


class ObservedGrammar:
    def __init__(self, summary: Summary, files: Sequence[str] = ()) -> None:
        self.declarations, self._files = summary, files
        self.documents = summary[DOCUMENT_KEY].seen.documents
        self.elements: Keys = frozenset(summary) - {DOCUMENT_KEY}
        self._by_name: dict[QName, list[Key]] = {}
        self._by_parent: dict[QName, list[Key]] = {}
        for key in self.elements:
            self._by_name.setdefault(key.name, []).append(key)
            self._by_parent.setdefault(key.parent, []).append(key)

    @property
    def names(self) -> Iterable[QName]:
        return self._by_name

    @cached_property
    def namespaces(self) -> frozenset[str]:
        return frozenset(name.uri for name in self._by_name)

    def file_at(self, uri: str) -> str | None:
        """The one document that has the name in which a URI ends."""
        found = self._by_file_name.get(uri.rpartition("/")[2], ())
        return found[0] if len(found) == 1 else None

    @cached_property
    def _by_file_name(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for file in self._files:
            found.setdefault(basename(file), []).append(file)
        return found

    def named(self, name: tuple[str, str]) -> Keys:
        return frozenset(self._by_name.get(QName(*name), ()))

    def children(self, keys: Keys) -> Keys:
        """Of the declarations under these names, the ones that these elements really have."""
        return frozenset(
            child
            for key in keys
            for child in self._by_parent.get(key.name, ())
            if Part("child", child.name) in self.declarations[key].parts
        )

    def descendants(self, keys: Keys) -> Keys:
        found: set[Key] = set()
        covered: list[frozenset[QName]] = []
        for below in sorted(set(map(self._names_below, keys)), key=len, reverse=True):
            if not any(below <= wider for wider in covered):
                covered.append(below)
                found.update(child for name in below for child in self._by_parent.get(name, ()) if child.name in below)
        return self.children(keys) | found

    def _names_below(self, key: Key) -> frozenset[QName]:
        return frozenset(part.name for part in self.declarations[key].parts if part.axis == "descendant")

    def parents(self, keys: Keys) -> Keys:
        return frozenset(
            parent
            for key in keys
            for parent in self._by_name.get(key.parent, ())
            if Part("child", key.name) in self.declarations[parent].parts
        )

    def siblings(self, keys: Keys) -> Keys:
        return frozenset(sibling for key in keys for sibling in self._by_parent.get(key.parent, ()))

    def attributes(self, keys: Keys) -> set[QName]:
        return {part.name for key in keys for part in self.declarations[key].parts if part.axis == "attribute"}

    def is_code(self, key: Key, attribute: QName) -> bool:
        """Whether an attribute classifies its elements, as `type` does, and does not identify them, as `id` does."""
        values = self.declarations[key].values.get(attribute)
        if values and values.listed is None:  # too many to tell, so only its name can
            return not attribute.local.lower().endswith("id")
        return bool(values and values.listed and any(seen.elements > 1 for seen in values.listed.values()))

    def includes(self, key: Key) -> bool:
        """Whether XInclude may add to what such an element is seen to have."""
        return _INCLUSION in self.declarations[key].parts
