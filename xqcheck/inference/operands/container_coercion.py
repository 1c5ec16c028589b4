"""XQuery 4.0's coercion of maps, records and arrays: each part is coerced to the type that is required of it."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.inference.operands.domains import Checked, check_each
from xqcheck.inference.operands.lookups import any_member
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.types.approximation import entries_in, plain, records_in
from xqcheck.types.atoms import Array, Atomic, Box, Map
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.notation.naming import quoted
from xqcheck.types.records import Record
from xqcheck.types.sequences import NEVER, Item, Type, item

Coerce = Callable[[Type, Type], Checked]


def coerce_array(given: Array, required: Array, coerce: Coerce) -> Checked:
    expected = any_member(required)

    def check_member(leaf: Item) -> Checked:
        outcomes = [coerce(plain(box.value), expected) for box in atoms_of(leaf) if isinstance(box, Box)]
        fault = Fault("item", "XPTY0004", UNKNOWN, leaf) if any(each.fault for each in outcomes) else None
        return Checked(NEVER if all(each.type is NEVER for each in outcomes) else leaf, fault)

    members = plain(given.members)
    checked = check_each(members, check_member)
    if checked.type is NEVER and members.low:
        message = "a member of this array is not of the type that is required of it"
        return Checked(NEVER, Fault("value", "XPTY0004", CERTAIN, item(given), message))
    return Checked(item(required), Fault("item", "XPTY0004", UNKNOWN, item(given)) if checked.fault else None)


def coerce_map(given: Map, required: Map, coerce: Coerce) -> Checked:
    """Finds only certain failures. Any other coercion counts as not proved."""
    flaws = [_flaw(own, other, coerce) for own in records_in(given.entries) for other in records_in(required.entries)]
    if flaws and all(flaws):
        return Checked(NEVER, Fault("value", "XPTY0004", CERTAIN, item(given), flaws[0]))
    return Checked(item(required), Fault("item", "XPTY0004", UNKNOWN, item(given)))


def _flaw(given: Record, required: Record, coerce: Coerce) -> str | None:
    """Why no map of the first type can be coerced to the second."""
    fields = dict(required.fields)
    for key, field in required.fields:
        if not field.absent and plain(given.field(key).entry) is NEVER:
            return f"this map lacks the field {_name_of(field.entry)}, which its record type requires"
    for key, field in given.fields:
        if field.absent:
            continue
        candidates = list(entries_in(fields[key].entry if key in fields else required.rest))
        if not candidates:
            return f"this map has the key {_name_of(field.entry)}, which is no field of its record type"
        pairs = [(own, other) for own in entries_in(field.entry) for other in candidates]
        if key not in fields and all(
            coerce(plain(own.entry_key), plain(other.entry_key)).type is NEVER for own, other in pairs
        ):
            return f"the key {_name_of(field.entry)} is not of the type that this map's keys must have"
        if all(coerce(plain(own.value), plain(other.value)).type is NEVER for own, other in pairs):
            return f"the value under {_name_of(field.entry)} is not of the type that is required of it"
    return None


def _name_of(entry: Type) -> str:
    keys = (plain(each.entry_key) for each in entries_in(entry))
    texts = (atom.texts.single for key in keys for atom in atoms_of(key) if isinstance(atom, Atomic))
    return quoted(next(filter(None, texts), ""))
