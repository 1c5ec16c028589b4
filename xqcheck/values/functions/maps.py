"""The `map` namespace. Whatever would show the order of a map's entries is undecided."""

from __future__ import annotations

from collections.abc import Hashable

from xqcheck.values.comparison import key_of
from xqcheck.values.functions.options import choice, options_of
from xqcheck.values.functions.registry import Atomics, Perhaps, checks, implements
from xqcheck.values.model import ArrayItem, Atomic, Items, MapItem, QueryError, Setting, Undecided
from xqcheck.values.wording import shown


def _lookup(source: MapItem, key: Atomic) -> Items | None:
    wanted = key_of(key)
    return next((value for other, value in source.entries if key_of(other) == wanted), None)


@implements("map:size")
def size(source: MapItem) -> int:
    return len(source.entries)


@implements("map:keys")
def keys(source: MapItem) -> Items:
    if len(source.entries) > 1:
        raise Undecided
    return tuple(key for key, _ in source.entries)


@implements("map:contains")
def contains(source: MapItem, key: Atomic) -> bool:
    return _lookup(source, key) is not None


@implements("map:get")
def get(source: MapItem, key: Atomic) -> Items:
    return _lookup(source, key) or ()


@implements("map:entry")
def entry(key: Atomic, value: Items) -> MapItem:
    return MapItem(((key, value),))


@implements("map:remove")
def remove(source: MapItem, removed: Atomics) -> MapItem:
    unwanted = set(map(key_of, removed))
    return MapItem(tuple(each for each in source.entries if key_of(each[0]) not in unwanted))


@implements("map:put")
def put(source: MapItem, key: Atomic, value: Items) -> MapItem:
    return MapItem((*remove(source, (key,)).entries, (key, value)))


@checks("map:merge")
def duplicates_policy(_maps: Perhaps, options: MapItem | None) -> str:
    return choice(options_of(options), "duplicates", ("use-first", "use-last", "use-any", "combine", "reject"))


@implements("map:merge")
def merge(maps: tuple[MapItem, ...], options: MapItem | None = None, *, setting: Setting) -> MapItem:
    # Engines differ in their default.
    policy = "use-any" if options is None and setting.lenient else duplicates_policy(maps, options)
    merged: dict[Hashable, tuple[Atomic, Items]] = {}
    for key, value in (each for source in maps for each in source.entries):
        identity = key_of(key)
        if identity not in merged:
            merged[identity] = key, value
            continue
        earlier_key, earlier = merged[identity]
        if policy == "reject":
            raise QueryError("FOJS0003", f"the key {shown(key)} occurs twice, and duplicates are rejected")
        if policy == "use-any" or key != earlier_key:
            raise Undecided
        if policy != "use-first":
            merged[identity] = key, (earlier + value if policy == "combine" else value)
    return MapItem(tuple(merged.values()))


@implements("map:find")
def find(items: Items, key: Atomic) -> ArrayItem:
    return ArrayItem(tuple(_found(items, key)))


def _found(items: Items, key: Atomic) -> list[Items]:
    found: list[Items] = []
    for item in items:
        match item:
            case ArrayItem(members):
                found += (value for member in members for value in _found(member, key))
            case MapItem(entries):
                own = _lookup(item, key)
                groups = [] if own is None else [[own]]
                groups += filter(None, (_found(value, key) for _, value in entries))
                if len(groups) > 1:
                    raise Undecided
                found += groups[0] if groups else ()
    return found
