"""A grammar as JSON, and back.

Names, places, texts and tuples are each stored once in a pool. A record is built when it is first asked for,
since a query touches a small part of a large schema.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, TypeVar, overload

from xqcheck.base.names import QName
from xqcheck.base.records import fields_of
from xqcheck.schema.grammar import Attribute, ComplexType, Element, Grammar, Particle, Place, SimpleType, Wildcard

T = TypeVar("T")

_TABLES = ("elements", "attributes", "types", "particles")
_INDEXES = ("global_elements", "global_attributes", "named_types")
_TUPLES = ("namespaces", "roots", "root_wildcards", "open_namespaces")
_RECORDS: tuple[type, ...] = (QName, Place, Wildcard, Attribute, Particle, SimpleType, ComplexType, Element)
_TUPLE = len(_RECORDS)


def grammar_to_json(grammar: Grammar) -> dict[str, Any]:
    """A row is its class's number and then its fields. A negative field `n` stands for `pool[~n]`."""
    pool: dict[object, int] = {}

    def row(value: Any) -> tuple[object, ...]:
        if type(value) is tuple:
            return (_TUPLE, *map(field, value))
        return (_RECORDS.index(type(value)), *(field(part) for _, part in fields_of(value)))

    def field(value: object) -> object:
        if value is None or isinstance(value, int):
            return value
        entry = value if isinstance(value, str) else row(value)
        return ~pool.setdefault(entry, len(pool))

    stored: dict[str, Any] = {name: [row(item) for item in getattr(grammar, name)] for name in _TABLES}
    for name in _INDEXES:
        stored[name] = [(field(key.uri), key.local, index) for key, index in getattr(grammar, name).items()]
    stored |= {name: row(getattr(grammar, name)) for name in _TUPLES}
    return stored | {"kind": grammar.kind, "path": grammar.path, "child_graph": grammar.child_graph, "pool": list(pool)}


def grammar_from_json(stored: dict[str, Any]) -> Grammar:
    pool = stored["pool"]

    def build(row: list[Any]) -> Any:
        fields = [pooled(part) if part and part < 0 else part for part in row[1:]]
        return tuple(fields) if row[0] == _TUPLE else _RECORDS[row[0]](*fields)

    @cache
    def pooled(reference: int) -> Any:
        entry = pool[~reference]
        return entry if isinstance(entry, str) else build(entry)

    parts: dict[str, Any] = {name: _LazyTable(stored[name], build) for name in _TABLES}
    for name in _INDEXES:
        parts[name] = {QName(pool[~uri], local): index for uri, local, index in stored[name]}
    parts["child_graph"] = [entry and tuple(entry) for entry in stored["child_graph"]]
    return Grammar(stored["kind"], stored["path"], **{name: build(stored[name]) for name in _TUPLES}, **parts)


class _LazyTable(Sequence[T]):
    def __init__(self, rows: list[Any], build: Callable[[Any], T]) -> None:
        self._rows = rows
        self._build = build
        self._built: list[T | None] = [None] * len(rows)

    def __len__(self) -> int:
        return len(self._rows)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[T]: ...
    def __getitem__(self, index: int | slice) -> T | Sequence[T]:
        if isinstance(index, slice):
            return [self[position] for position in range(len(self))[index]]
        found = self._built[index]
        if found is None:
            found = self._built[index] = self._build(self._rows[index])
        return found
