"""Between singleton types and the values that they hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Final

from xqcheck import limits
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Array, Atomic, Box, Entry, Map
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import IMPOSSIBLE, UNKNOWN
from xqcheck.types.hierarchy import BUILTIN, Lineage, summits
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import Atom, Concat, Item, Repeat, Type, concat, item, one_of
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import ITEM, literal, map_key, tuple_of
from xqcheck.values import model
from xqcheck.values.hierarchy import NUMBERS

_MOST_DIGITS: Final = 18
_SORTS_OF_VALUES: Final = {Atomic.__name__, Array.__name__, Map.__name__}


def atomic_value(atom: Atom) -> model.Atomic | None:
    """The one value of an atom of a built-in type."""
    return _constant(atom) if type(atom) is Atomic and atom.texts.single is not None else None


@memo
def _constant(atom: Atomic) -> model.Atomic | None:
    builtin = _one_builtin(atom.lineage)
    return model.Atomic(builtin, atom.texts.single) if builtin else None


@memo
def _one_builtin(lineage: Lineage) -> str | None:
    if len(tops := summits(lineage)) != 1:
        return None
    builtin = tops[0].builtin
    exact = tops[0] is BUILTIN[builtin].proper or builtin in ("boolean", "untypedAtomic", "string")
    return builtin if exact and tops[0].owner is BUILTIN[builtin] else None


def leaves_in_order(t: Type) -> list[Item] | None:
    """The items of a type that has one length and one order."""
    if type(t) is Item:
        return [t]
    if t.low != t.high or t.low > limits.KNOWN_ITEMS or type(t) not in (Concat, Repeat):
        return None
    parts = t.parts if isinstance(t, Concat) else (t.body,) * t.minimum if isinstance(t, Repeat) else ()
    expanded = [leaves_in_order(part) for part in parts]
    return None if None in expanded else [leaf for leaves in expanded for leaf in leaves or ()]


def fields_of(array: Array) -> list[Type] | None:
    """The members of a tuple, or of an array of known length."""
    leaves = leaves_in_order(array.members)
    if leaves is None or any(len(leaf.atoms) != 1 for leaf in leaves):
        return None
    return [box.value for leaf in leaves for box in leaf.atoms if isinstance(box, Box)]


def value_of(t: Type) -> model.Items | None:
    """The one value of a singleton type."""
    return _value_of(t) if t.low == t.high and t.sorts <= _SORTS_OF_VALUES else None


@memo
def _value_of(t: Type) -> model.Items | None:
    if value := single_value(t):
        return (value,)
    leaves = leaves_in_order(t)
    items = [_item_of(leaf.atoms[0]) if len(leaf.atoms) == 1 else None for leaf in leaves or ()]
    return None if leaves is None or None in items else tuple(value for value in items if value is not None)


def single_value(t: Type) -> model.Atomic | None:
    return atomic_value(t.atoms[0]) if type(t) is Item and len(t.atoms) == 1 else None


def strings_of(t: Type) -> list[str]:
    """The strings of a constant that consists of nothing else."""
    values = value_of(t) or ()
    strings = [value.text for value in values if isinstance(value, model.Atomic) and value.type == "string"]
    return strings if len(strings) == len(values) else []


def integer_of(t: Type) -> int | None:
    """The value of a constant that is a whole number."""
    value = single_value(t)
    if value is None or value.type not in NUMBERS:
        return None
    return int(value.text) if value.text.removeprefix("-").isdecimal() and len(value.text) <= _MOST_DIGITS else None


def _item_of(atom: Atom) -> model.Item | None:
    if isinstance(atom, Array):
        members = [value_of(member) for member in fields_of(atom) or ()]
        known = fields_of(atom) is not None and None not in members
        return model.ArrayItem(tuple(member or () for member in members)) if known else None
    if isinstance(atom, Map):
        return _map_of(atom, value_of)
    return atomic_value(atom)


def outline_of(t: Type) -> model.Items | None:
    """Like `value_of`, but in a map an unknown item has a stand-in. That is enough to check options."""
    if type(t) is not Item or len(t.atoms) != 1 or not isinstance(t.atoms[0], Map):
        return value_of(t)
    found = _map_of(t.atoms[0], _outline_of_entry)
    return (found,) if found else None


def _outline_of_entry(t: Type) -> model.Items | None:
    outline = outline_of(t)
    return (model.OtherItem(),) if outline is None and t.low == t.high == 1 else outline


def _map_of(atom: Map, evaluate: Callable[[Type], model.Items | None]) -> model.MapItem | None:
    record = atom.entries.atoms[0] if type(atom.entries) is Item and len(atom.entries.atoms) == 1 else None
    if not isinstance(record, Record) or any(field.absent for _, field in record.fields):
        return None
    if set(map(item, atoms_of(plain(record.rest)))) != set(record.demands):
        return None
    entries = []
    for part in (*(field.entry for _, field in record.fields), *record.demands):
        entry, *others = atoms_of(part) or (None,)
        if others or not isinstance(entry, Entry):
            return None
        key, value = single_value(entry.entry_key), evaluate(entry.value)
        if key is None or value is None:
            return None
        entries.append((key, value))
    return model.MapItem(tuple(entries))


def map_from(entries: Sequence[tuple[Type, Type]]) -> Type:
    """The map of entries whose keys differ. One whose key has no field may stand under any key but theirs."""
    fields: dict[Type, Field] = {}
    others: list[Entry] = []
    for key, value in entries:
        if len(entries) <= limits.KNOWN_ITEMS and (known := map_key(key)):
            fields[known] = Field(item(Entry(key, value)), IMPOSSIBLE)
        else:
            others.append(Entry(key, value))
    demands = [item(entry) for entry in others if single_value(entry.entry_key)]
    return item(
        Map(item(record_of(fields, one_of(others, UNKNOWN), demands if len(demands) <= limits.REQUIRED_KEYS else ())))
    )


def type_of_value(items: model.Items) -> Type:
    types = list(map(_type_of_item, items))
    if len(types) <= limits.KNOWN_ITEMS:
        return concat(*types)
    general = (
        Atomic(atom.lineage, ANY_TEXT) if isinstance(atom, Atomic) else atom for t in types for atom in atoms_of(t)
    )
    return concat(*[one_of(general, UNKNOWN)] * len(types))


def _type_of_item(value: model.Item) -> Type:
    match value:
        case model.Atomic():
            return literal(*value)
        case model.ArrayItem(members):
            return tuple_of(*map(type_of_value, members))
        case model.MapItem(entries):
            return map_from([(literal(*key), type_of_value(items)) for key, items in entries])
    return ITEM
