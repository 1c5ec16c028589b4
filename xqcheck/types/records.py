"""Records: unordered sets of entries with distinct keys. They type an element's attributes and a map's entries."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from xqcheck.base.tuples import NamedTuple
from xqcheck.types.evidence import IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import interned, memo
from xqcheck.types.ordering import by_structure, canonical
from xqcheck.types.sequences import NEVER, Atom, Type, intersect, subtract


class Field(NamedTuple):
    """`entry` is an `Item`, or `NEVER` if the key must be absent. `absent` is the evidence that it can be."""

    entry: Type
    absent: Grade


@interned
class Record(Atom):
    """`fields` gives the entry for each known key, and `rest` the type of all other entries.

    A key is represented by the `Item` of all entries that have it. For each type in `demands`, at least one of the
    other entries must belong to it. Demands arise when a closed record is subtracted from an open one.
    """

    fields: tuple[tuple[Type, Field], ...]
    rest: Type
    demands: tuple[Type, ...]

    def derive(self) -> None:
        self.sort, self.name, self.as_item = "Record", None, None
        self.refined = self.rest.refined or any(field.entry.refined for _, field in self.fields)

    def field(self, key: Type) -> Field:
        return _by_key(self).get(key) or Field(intersect(self.rest, key), UNKNOWN)

    def parts(self) -> tuple[Type, ...]:
        """The types of its entries, under any key."""
        return self.rest, *(field.entry for _, field in self.fields)

    def others(self, entry: Type) -> Type:
        """The entries of `entry` that can stand under a key that `fields` does not name."""
        entry = intersect(self.rest, entry)
        for key, _ in self.fields:
            entry = subtract(entry, key)
        return entry

    def meet(self, other: Atom) -> tuple[Atom, ...]:
        assert isinstance(other, Record)
        if not self.demands and not other.demands:
            return _meet(self, other)
        return tuple(atom for a in _aligned(self, other) for b in _aligned(other, self) for atom in _meet(a, b))

    def minus(self, other: Atom) -> tuple[Atom, ...]:
        assert isinstance(other, Record)
        remaining = _aligned(self, other)
        for excluded in _aligned(other, self):
            remaining = tuple(piece for record in remaining for piece in _minus(record, excluded))
        return remaining

    def ways(self) -> Iterable[tuple[Type, ...]]:
        required = [field.entry for _, field in self.fields if not field.absent]
        return ((*required, *map(self.others, self.demands)),)


def record_of(fields: Mapping[Type, Field], rest: Type = NEVER, demands: Iterable[Type] = ()) -> Record:
    keys = sorted(fields, key=by_structure) if len(fields) > 1 else fields
    return Record(tuple([(key, fields[key]) for key in keys]), rest, canonical(demands) if demands else ())


@memo
def _by_key(record: Record) -> dict[Type, Field]:
    return dict(record.fields)


def _possible(fields: Mapping[Type, Field], rest: Type, demands: Iterable[Type]) -> tuple[Record, ...]:
    record = record_of(fields, rest, demands)
    return tuple(record for needs in record.ways() if NEVER not in needs)


def _aligned(record: Record, other: Record) -> tuple[Record, ...]:
    """The same set, with a field for each key of `other` too. A new field may be the one that meets a demand."""
    variants = [(dict(record.fields), record.demands)]
    for key, _ in other.fields:
        if key in variants[0][0]:
            continue
        for fields, _ in variants:
            fields[key] = record.field(key)
        for demand in record.demands:
            variants += [
                (fields | {key: Field(met, IMPOSSIBLE)}, tuple(d for d in demands if d is not demand))
                for fields, demands in variants
                if demand in demands and (met := intersect(fields[key].entry, demand)) is not NEVER
            ]
    return tuple(variant for fields, demands in variants for variant in _possible(fields, record.rest, demands))


def _meet(left: Record, right: Record) -> tuple[Record, ...]:
    """Records with demands must be aligned."""
    fields = {key: _within(field, right.rest) for key, field in left.fields}
    for key, other in right.fields:
        own = left.field(key)
        fields[key] = Field(intersect(own.entry, other.entry), own.absent if other.absent else IMPOSSIBLE)
    return _possible(fields, intersect(left.rest, right.rest), left.demands + right.demands)


@memo
def _within(field: Field, entries: Type) -> Field:
    return Field(intersect(field.entry, entries), field.absent)


def _minus(left: Record, right: Record) -> list[Record]:
    fields = _by_key(left)
    pieces: list[Record] = []
    for (key, a), (_, b) in zip(left.fields, right.fields, strict=True):
        outside = Field(subtract(a.entry, b.entry), IMPOSSIBLE if b.absent else a.absent)
        if outside.absent or outside.entry is not NEVER:
            pieces += _possible(fields | {key: outside}, left.rest, left.demands)
    if (extra := subtract(left.rest, right.rest)) is not NEVER:
        pieces += _possible(fields, left.rest, (*left.demands, extra))
    for demand in right.demands:
        pieces += _possible(fields, subtract(left.rest, demand), left.demands)
    return pieces
