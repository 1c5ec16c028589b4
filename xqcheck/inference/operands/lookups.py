"""What maps and arrays hold under a key."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.inference.operands.domains import Checked, check_each
from xqcheck.inference.operands.singletons import integer_of, single_value
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.types.approximation import entries_in, plain, records_in
from xqcheck.types.atoms import Array, Box, Map
from xqcheck.types.cardinality import atoms_of, blur, either, first, items_of, map_items, skip
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.records import Record
from xqcheck.types.sequences import NEVER, Item, Type, concat, interleave, optional, star
from xqcheck.types.standard import ANY_MAP, ANYTHING, map_key


def _any(alternatives: list[Type]) -> Type:
    return either(alternatives, UNKNOWN) if alternatives else NEVER


@memo
def _values(entries: Type) -> Type:
    return _any([plain(entry.value) for entry in entries_in(entries)])


@memo
def map_value(atom: Map, key: Type, thorough: bool) -> Type:
    """A missing key gives the empty sequence, but there is no evidence that a key is missing."""
    if atom is ANY_MAP and type(key) is Item:
        return ANYTHING

    def under(record: Record, leaf: Type) -> Type:
        if known := map_key(leaf):
            if not thorough and _has_computed_keys(record) and known not in dict(record.fields):
                return ANYTHING  # that the computed key is this one is a guess, and nothing should be blamed on it
            field = record.field(known)
            return optional(_values(field.entry)) if field.absent else _values(field.entry)
        values = _any([_values(part) for part in record.parts()])
        return optional(blur(values))

    return map_items(key, lambda leaf: _any([under(record, leaf) for record in records_in(atom.entries)]))


@memo
def _has_computed_keys(record: Record) -> bool:
    """The entries of a declared map type are evident. Those of a constructor or a merge are only not excluded."""
    rest = plain(record.rest)
    vague = any(leaf.grade == UNKNOWN for leaf in items_of(rest))
    return vague and any(single_value(entry.entry_key) is None for entry in entries_in(rest))


def each_entry(atom: Map, keys: bool) -> Type:
    """All keys, or all values, in no particular order."""
    return map_entries(atom, lambda key, value: key if keys else value)


def map_entries(atom: Map, of_entry: Callable[[Type, Type], Type]) -> Type:
    """The results for all keys and their values, in no particular order."""

    def part(entries: Type) -> Type:
        return _any([of_entry(plain(entry.entry_key), plain(entry.value)) for entry in entries_in(entries)])

    def of_record(record: Record) -> Type:
        known = (optional(part(field.entry)) if field.absent else part(field.entry) for _, field in record.fields)
        return interleave(*known) if record.rest is NEVER else blur(concat(*known, star(part(record.rest))))

    return _any([of_record(record) for record in records_in(atom.entries)])


def any_member(atom: Array) -> Type:
    return _any([plain(box.value) for box in atoms_of(plain(atom.members)) if isinstance(box, Box)])


def array_member(atom: Array, positions: Type) -> Checked:
    """The member at each of these positions."""
    return check_each(positions, lambda position: _member_at(plain(atom.members), position))


def _member_at(members: Type, index: Type) -> Checked:
    position = integer_of(index)
    if members.high == 0 or (position is not None and not 1 <= position <= members.high):
        return no_position(members, index)
    return Checked(any_member(Array(members if position is None else first(skip(members, position - 1)))))


def no_position(members: Type, index: Type) -> Checked:
    position = integer_of(index)
    size = f"an array of {members.high}" if members.low == members.high else "this array"
    message = "this array is empty" if position is None else f"{size} has no position {position}"
    return Checked(NEVER, Fault("value", "FOAY0001", CERTAIN, index, message))
