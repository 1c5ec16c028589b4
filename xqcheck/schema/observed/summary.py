"""What some documents hold, as a tree grammar whose every fact cites a place that shows it.

There is one declaration for each element name and parent name. Summaries of different documents merge, in any order
and any grouping, into the summary of them all.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from operator import add
from typing import Final, Literal, TypeVar

from xqcheck import limits
from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.observed.forms import Form

K = TypeVar("K")
V = TypeVar("V")

# Names that no element or attribute can have.
DOCUMENT: Final = QName("", "#document")
TEXT: Final = QName("", "#text")


class Exhibit(NamedTuple):
    """One element of one document. Long texts are cut short."""

    file: str
    line: int
    attributes: tuple[tuple[QName, str], ...]
    text: str


class Sighting(NamedTuple):
    """How many documents and elements show a fact, and the first element that does."""

    documents: int
    elements: int
    exhibit: Exhibit


class Part(NamedTuple):
    """Something that an element can have. With `code`, it is only the children whose attribute has that value.

    An element has no child `TEXT` if it is empty, and several if two of its text nodes are not blank.
    """

    axis: Literal["child", "attribute", "descendant"]
    name: QName
    code: tuple[QName, str] | None = None


class Counts(NamedTuple):
    """The elements with at least one of a part, those with none, and those with several."""

    some: Sighting | None
    none: Sighting | None
    many: Sighting | None


class Values(NamedTuple):
    """The texts of an attribute or an element by their form, and one by one while they are few."""

    forms: Mapping[Form, Sighting]
    listed: Mapping[str, Sighting] | None


class Key(NamedTuple):
    parent: QName
    name: QName


DOCUMENT_KEY: Final = Key(DOCUMENT, DOCUMENT)


class Declaration(NamedTuple):
    seen: Sighting
    parts: Mapping[Part, Counts]
    values: Mapping[QName, Values]  # by attribute, and under `TEXT` the element's own

    def counts(self, part: Part) -> Counts:
        return self.parts.get(part) or Counts(None, self.seen, None)


Summary = Mapping[Key, Declaration]


def merged(first: Summary, second: Summary, same_document: bool = False) -> Summary:
    """The summary of both. With `same_document`, they cover an earlier and a later stretch of one document."""
    if not first or not second:
        return first or second
    return without_stale_codes(_joined(first, second, _Merger(max if same_document else add).declarations))


def without_stale_codes(summary: dict[Key, Declaration]) -> Summary:
    """Drops the counts of children by an attribute's value, where that attribute now has too many values."""
    for key, declaration in summary.items():
        stale = {part for part in declaration.parts if part.code and not _is_code(summary, key, part)}
        if stale:
            summary[key] = declaration._replace(parts={p: c for p, c in declaration.parts.items() if p not in stale})
    return summary


def _is_code(summary: Summary, parent: Key, part: Part) -> bool:
    assert part.code
    child = summary.get(Key(parent.name, part.name))
    values = child and child.values.get(part.code[0])
    return not values or values.listed is not None  # in a stretch of a document, the child may lie in another


class _Merger:
    def __init__(self, add_documents: Callable[[int, int], int]) -> None:
        self._add_documents = add_documents

    def declarations(self, first: Declaration, second: Declaration) -> Declaration:
        parts = {
            part: self._counts(first.counts(part), second.counts(part)) for part in {**first.parts, **second.parts}
        }
        values = _joined(first.values, second.values, self._values)
        return Declaration(self._sightings(first.seen, second.seen), parts, values)

    def _counts(self, first: Counts, second: Counts) -> Counts:
        return Counts(*[self._sightings(a, b) if a and b else a or b for a, b in zip(first, second, strict=True)])

    def _values(self, first: Values, second: Values) -> Values:
        forms = _joined(first.forms, second.forms, self._sightings)
        if first.listed is None or second.listed is None:
            return Values(forms, None)
        listed = _joined(first.listed, second.listed, self._sightings)
        return Values(forms, listed if len(listed) <= limits.LISTED_VALUES else None)

    def _sightings(self, first: Sighting, second: Sighting) -> Sighting:
        exhibit = second.exhibit if second.exhibit.file < first.exhibit.file else first.exhibit
        return Sighting(self._add_documents(first[0], second[0]), first[1] + second[1], exhibit)


def _joined(first: Mapping[K, V], second: Mapping[K, V], join: Callable[[V, V], V]) -> dict[K, V]:
    return {**first, **{key: join(first[key], value) if key in first else value for key, value in second.items()}}
