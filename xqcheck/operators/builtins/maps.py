"""Maps. A map keeps its literal keys."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable

from xqcheck import limits
from xqcheck.inference.operands.boolean_value import boolean_type
from xqcheck.inference.operands.lookups import each_entry, map_value
from xqcheck.inference.operands.singletons import leaves_in_order, map_from, single_value, value_of
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.builtins.arrays import fallback
from xqcheck.operators.registry import builtin, operator
from xqcheck.types.approximation import all_entries, entries_in, plain, records_in
from xqcheck.types.atoms import Entry, Map
from xqcheck.types.cardinality import atoms_of, blur, counted_like, either, items_of, map_atoms, prime
from xqcheck.types.evidence import IMPOSSIBLE, UNKNOWN
from xqcheck.types.notation.naming import literal_text
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import NEVER, Type, concat, item, one_of, star
from xqcheck.types.standard import ANY_MAP, ANYTHING, BOOLEAN, INTEGER, literal, map_key
from xqcheck.values import model
from xqcheck.values.comparison import key_of
from xqcheck.values.model import Undecided


def maps_in(t: Type) -> list[Map]:
    return [atom for atom in atoms_of(t) if isinstance(atom, Map)]


def _each_map(t: Type, convert: Callable[[Map], Type]) -> Type:
    return map_atoms(t, lambda atom: convert(atom) if isinstance(atom, Map) else NEVER)


def _all_records(maps: Type) -> list[Record]:
    return [record for atom in maps_in(maps) for record in records_in(atom.entries)]


def _each_record(maps: Type, convert: Callable[[Record], Record]) -> Type:
    return _each_map(maps, lambda atom: item(Map(one_of(map(convert, records_in(atom.entries)), UNKNOWN))))


def map_with_any_of(entries: Iterable[Entry]) -> Type:
    """The maps that have any of these entries."""
    distinct = set(entries)
    return item(
        Map(item(record_of({}, one_of(distinct, UNKNOWN)))) if len(distinct) < limits.MAP_ENTRY_TYPES else ANY_MAP
    )


def _entries(maps: Type) -> list[Entry]:
    return [entry for atom in maps_in(maps) for entry in all_entries(atom)]


@operator("map")
def constructor(site: OperatorCall) -> Type:
    keys = [site.one_value(index, "a map's key must be", low=1) for index in range(0, len(site.operands), 2)]
    seen = set()
    for number, value in enumerate(map(single_value, keys)):
        if value and (identity := _identity_of(value)) is not None:
            if identity in seen:
                site.fail(2 * number, "XQDY0137", f"this map has the key {literal_text(*value)} twice")
            seen.add(identity)
    return map_from(list(zip(keys, site.operands[1::2], strict=True)))


def _identity_of(key: model.Atomic) -> Hashable | None:
    try:
        return key_of(key)
    except Undecided:
        return None


@builtin("map:entry")
def entry(site: OperatorCall) -> Type:
    return map_from([(site.operands[0], site.operands[1])])


@builtin("map:get")
def get(site: OperatorCall) -> Type:
    maps, key, *default = site.operands
    found = _each_map(maps, lambda atom: map_value(atom, key, site.inputs.thorough))
    if not default:
        return found
    known = map_key(key)
    fields = [record.field(known) for record in _all_records(maps)] if known else []
    if fields and not any(field.absent for field in fields):
        return found
    entries = [entry for field in fields for entry in entries_in(field.entry)] if known else _entries(maps)
    if found is ANYTHING:
        return found
    return either([*(plain(entry.value) for entry in entries), fallback(site, default[0])], UNKNOWN)


@builtin("map:keys")
def keys(site: OperatorCall) -> Type:
    return _each_map(site.operands[0], lambda atom: each_entry(atom, keys=True))


@builtin("map:items")
def items(site: OperatorCall) -> Type:
    return _each_map(site.operands[0], lambda atom: each_entry(atom, keys=False))


@builtin("map:entries")
def entries(site: OperatorCall) -> Type:
    every_key = keys(site)
    return counted_like(map_with_any_of(_entries(site.operands[0])), every_key) if every_key.high else every_key


@builtin("map:empty")
def empty(site: OperatorCall) -> Type:
    every_key = keys(site)
    return boolean_type(every_key.low == 0, every_key.high > 0)


@builtin("map:contains")
def contains(site: OperatorCall) -> Type:
    key = map_key(site.operands[1])
    if key is None:
        return BOOLEAN
    fields = [record.field(key) for record in _all_records(site.operands[0])]
    return boolean_type(any(field.entry is not NEVER for field in fields), any(field.absent for field in fields))


@builtin("map:size")
def size(site: OperatorCall) -> Type:
    every_key = keys(site)
    return literal("integer", str(every_key.low)) if every_key.low == every_key.high else INTEGER


@builtin("map:put")
def put(site: OperatorCall) -> Type:
    maps, key, value = site.operands
    known = map_key(key)
    if known is None:
        return map_with_any_of([*_entries(maps), Entry(key, value)])
    added = {known: Field(item(Entry(key, value)), IMPOSSIBLE)}
    return _each_record(maps, lambda record: record_of(dict(record.fields) | added, record.rest))


@builtin("map:remove")
def remove(site: OperatorCall) -> Type:
    maps, unwanted = site.operands
    named = [map_key(leaf) for leaf in items_of(unwanted)]
    return _without(maps, named, set(named) if value_of(unwanted) is not None else set())


def without_some_keys(maps: Type) -> Type:
    return _without(maps, [None], set())


def _without(maps: Type, named: list[Type | None], gone: set[Type | None]) -> Type:
    """Any of the `named` keys may be missing, where None is any key at all."""

    def without(record: Record) -> Record:
        fields = {
            key: field._replace(absent=max(field.absent, UNKNOWN)) if None in named or key in named else field
            for key, field in record.fields
            if key not in gone
        }
        return record_of(fields, record.rest)

    return _each_record(maps, without)


@builtin("map:merge")
def merge(site: OperatorCall) -> Type:
    maps, policy = site.operands[0], duplicates_policy(site, 1, default="use-any")  # engines differ in theirs
    records = [_all_records(leaf) for leaf in leaves_in_order(maps) or ()]
    if records and all(len(each) == 1 and each[0].rest is NEVER for each in records):
        fields = [pair for (record,) in records for pair in record.fields]
        if len(dict(fields)) == len(fields):
            return item(Map(item(record_of(dict(fields)))))
        if policy in ("use-first", "use-last") and not any(field.absent for _, field in fields):
            return item(Map(item(record_of(dict(fields if policy == "use-last" else reversed(fields))))))
    entries = _entries(maps)
    if policy is None and site.dialect.has("options_of_4_0"):
        return item(ANY_MAP)  # a function may combine the values
    if policy in ("combine", None):
        values = star(prime(blur(concat(*(plain(each.value) for each in entries)))))
        entries = [Entry(each.entry_key, values) for each in entries]
    return map_with_any_of(entries)


def duplicates_policy(site: OperatorCall, index: int, default: str) -> str | None:
    """What becomes of duplicate keys, if the options in that operand tell."""
    if len(site.operands) <= index:
        return default
    options, name = site.operands[index], literal("string", "duplicates")
    site.escape(options)
    value = single_value(_each_map(options, lambda atom: map_value(atom, name, thorough=True)))
    return value.text if value else None
