"""The scanner's tables. Elements that are alike in all that a summary records have one shape, which is only counted.

A shape is a kind (a name, a parent name and attributes), the parts that occur at least once and at least twice, as
bit sets, and its text. The work for each fact is done once for each shape, by `Tables.summary`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache, reduce
from operator import or_
from typing import Any, Final, TypeVar

from xqcheck import limits
from xqcheck.base.names import QName
from xqcheck.schema.observed.forms import Form, form_of
from xqcheck.schema.observed.summary import (
    DOCUMENT,
    TEXT,
    Counts,
    Declaration,
    Exhibit,
    Key,
    Part,
    Sighting,
    Summary,
    Values,
    without_stale_codes,
)

K = TypeVar("K")
V = TypeVar("V")

SEPARATOR: Final = "\n"  # between a namespace and a local name; an attribute's value keeps no line break
UNREAD: Final = "\0"  # stands in a text for what is not known of it
# Element names in one document. With more than twice as many they are really data, and the document is refused.
MOST_NAMES: Final = 2_500
_REMEMBERED_FORMS: Final = 256
_UNKNOWN: Final = Form.UNKNOWN

Token = str | Form  # a text, or only its form where there are too many

# The documents that have a shape as a bit set, its number of elements, and of the first of these: the number of its
# file, its line, its attributes and its text. It is a list because it is the scanner's innermost loop that fills it.
Tally = list[Any]


class TooManyNames(Exception):
    """Names that are really data would make the tables as large as the document."""


class Lazily(dict[K, V]):
    def __init__(self, make: Callable[[K], V]) -> None:
        self._make = make

    def __missing__(self, key: K) -> V:
        made = self[key] = self._make(key)
        return made


class Tokens(dict[str, Token]):
    """Maps each text of one attribute or element to a token: itself while there are few, and else its lexical form."""

    are_few = True

    def __missing__(self, text: str) -> Token:
        if self.are_few:
            if len(self) < limits.LISTED_VALUES and len(text) <= limits.LISTED_VALUE_LENGTH and UNREAD not in text:
                self[text] = text
                return text
            self.are_few = False
            self.clear()
        if UNREAD in text:
            return _UNKNOWN
        form = form_of(text)
        if len(text) < 12 and len(self) < _REMEMBERED_FORMS:
            self[text] = form
        return form


class Table:
    """The elements of one name under one parent name."""

    def __init__(self, tables: Tables, parent: str, name: str) -> None:
        self.key, self.name, self.name_bit = Key(_name(parent), _name(name)), name, tables.name_bits[name]
        self.children: dict[str, Table] = tables.by_parent[name]
        self.part_bits: dict[Part, int] = tables.part_bits[name]
        self._parents_bits = tables.part_bits[parent]
        self.tokens: dict[str, Tokens] = defaultdict(Tokens)
        self.text_tokens = Tokens()
        self.kinds: dict[tuple[Token, ...], Kind] = Lazily(self._kind)  # by attributes' names, then their tokens
        self.bare = self._kind(())

    def _kind(self, signature: tuple[Any, ...]) -> Kind:
        half, bits, name = len(signature) // 2, self._parents_bits, self.key.name
        attributes = tuple(zip(map(_name, signature[:half]), signature[half:], strict=True))
        mask = bits[Part("child", name)]
        for attribute, token in attributes:
            if type(token) is str:
                mask |= bits[Part("child", name, (attribute, token))]
        return Kind(self, attributes, mask)


class Kind:
    """A name, a parent name and attribute tokens. `bits` are the parts that such an element adds to its parent."""

    __slots__ = ("table", "attributes", "bits", "children", "name_bit", "text_tokens")

    def __init__(self, table: Table, attributes: tuple[tuple[QName, Token], ...], bits: int) -> None:
        self.table, self.attributes, self.bits = table, attributes, bits
        self.children, self.name_bit, self.text_tokens = table.children, table.name_bit, table.text_tokens


# A kind, its text and how many text nodes it has (up to two), then its children and its descendants, each as the parts
# that occur and those that occur twice.
Shape = tuple[Kind, Token, int, int, int, int, int]


def _numbering() -> dict[Any, int]:
    bits: dict[Any, int] = Lazily(lambda _: 1 << len(bits))
    return bits


@cache
def _name(spelt: str) -> QName:
    return QName(*spelt.rpartition(SEPARATOR)[::2])


class Tables:
    def __init__(self) -> None:
        self.name_bits: dict[str, int] = _numbering()
        self.part_bits: dict[str, dict[Part, int]] = defaultdict(_numbering)
        self.by_parent: dict[str, dict[str, Table]] = Lazily(lambda parent: Lazily(lambda n: self._table(parent, n)))
        self.shapes: dict[Shape, Tally] = {}
        self.document = Table(self, DOCUMENT.local, DOCUMENT.local).bare

    def _table(self, parent: str, name: str) -> Table:
        if len(self.name_bits) > 2 * MOST_NAMES:  # half of them may be of earlier documents
            raise TooManyNames
        return Table(self, parent, name)

    def summary(self, files: Sequence[str]) -> Summary:
        """Of the shapes so far, which are then forgotten."""
        by_table: dict[Table, list[tuple[Shape, Tally]]] = defaultdict(list)
        for number, (shape, tally) in enumerate(self.shapes.items()):
            tally.insert(2, number)
            by_table[shape[0].table].append((shape, tally))
        fold = _Fold(files, [Part("descendant", _name(name)) for name in self.name_bits])
        summary = {table.key: fold.declaration(table, shapes) for table, shapes in by_table.items()}
        self.shapes.clear()
        for table in by_table:
            table.kinds.clear()
        return without_stale_codes(summary)


class _Fold:
    """Sums the tallies of shapes into declarations. A tally's third field numbers its shape, and orders the lists."""

    def __init__(self, files: Sequence[str], descendants: Sequence[Part]) -> None:
        self._files, self._descendants = files, descendants
        self._exhibits: dict[int, Exhibit] = {}

    def declaration(self, table: Table, shapes: Sequence[tuple[Any, Tally]]) -> Declaration:
        seen = self._sighting([tally for _, tally in shapes])
        parts: dict[Part, Counts] = {}
        for listed, at in (list(table.part_bits), 3), (self._descendants, 5):
            once, twice = (_totals((shape[index], tally) for shape, tally in shapes) for index in (at, at + 1))
            several, absences = _by_bit(twice), _Absences(once)
            for bit, having in _by_bit(once).items():
                lacking = absences.of(bit, seen.elements - sum([tally[1] for tally in having]))
                parts[listed[bit.bit_length() - 1]] = self._counts(having, lacking, several.get(bit))

        if filled := [tally for shape, tally in shapes if tally[6]]:
            empty = [tally for shape, tally in shapes if not tally[6]]
            parts[Part("child", TEXT)] = self._counts(filled, empty, [t for shape, t in shapes if shape[2] > 1])
        values = {TEXT: self._values(_totals((shape[1], tally) for shape, tally in shapes))}

        kinds = _totals((shape[0].attributes, tally) for shape, tally in shapes)
        by_names = _totals((frozenset([name for name, _ in each]), tally) for each, tally in kinds.items())
        by_attribute: dict[QName, dict[Token, Tally]] = defaultdict(dict)
        for (name, token), tally in _totals((pair, tally) for each, tally in kinds.items() for pair in each).items():
            by_attribute[name][token] = tally
        for name, tokens in by_attribute.items():
            lacking = [tally for names, tally in by_names.items() if name not in names]
            parts[Part("attribute", name)] = self._counts(list(tokens.values()), lacking, None)
            values[name] = self._values(tokens)
        return Declaration(seen, parts, values)

    def _counts(self, some: list[Tally], none: list[Tally], many: list[Tally] | None) -> Counts:
        return Counts(*[self._sighting(tallies) if tallies else None for tallies in (some, none, many)])

    def _values(self, tokens: Mapping[Token, Tally]) -> Values:
        listed = {token: tally for token, tally in tokens.items() if isinstance(token, str)}
        forms = _totals((form_of(token) if isinstance(token, str) else token, t) for token, t in tokens.items())
        by_text = {text: self._sighting([tally]) for text, tally in listed.items()} if listed == tokens else None
        return Values({form: self._sighting([tally]) for form, tally in forms.items()}, by_text)

    def _sighting(self, tallies: list[Tally]) -> Sighting:
        documents, elements, number, file, line, attributes, text = tallies[0]
        if len(tallies) > 1:
            documents, elements = reduce(or_, [t[0] for t in tallies]), sum([t[1] for t in tallies])
        if number not in self._exhibits:
            shown = tuple(sorted([(_name(name), value) for name, value in attributes.items()]))
            self._exhibits[number] = Exhibit(self._files[file], line, shown, text)
        return Sighting(documents.bit_count(), elements, self._exhibits[number])


class _Absences:
    """Which elements lack a part. Most shapes lack most parts, so they are not gone through for each."""

    def __init__(self, tallies: Mapping[int, Tally]) -> None:
        self._tallies = tallies
        self._shared: dict[int, int] = {}  # for a set of documents, the parts that all of its shapes have
        for parts, tally in tallies.items():
            self._shared[tally[0]] = self._shared.get(tally[0], parts) & parts

    def of(self, bit: int, elements: int) -> list[Tally]:
        if not elements:
            return []
        first = next(tally for parts, tally in self._tallies.items() if not parts & bit)
        documents = reduce(or_, [documents for documents, parts in self._shared.items() if not parts & bit])
        return [[documents, elements, *first[2:]]]


H = TypeVar("H", bound=Hashable)


def _totals(pairs: Iterable[tuple[H, Tally]]) -> dict[H, Tally]:
    totals: dict[H, Tally] = {}
    for key, tally in pairs:
        if total := totals.get(key):
            total[0] |= tally[0]
            total[1] += tally[1]
        else:
            totals[key] = tally.copy()
    return totals


def _by_bit(tallies: Mapping[int, Tally]) -> dict[int, list[Tally]]:
    found = defaultdict(list)
    for mask, tally in tallies.items():
        for bit in _bits(mask):
            found[bit].append(tally)
    return found


def _bits(mask: int) -> Iterator[int]:
    while mask:
        yield (bit := mask & -mask)
        mask ^= bit
