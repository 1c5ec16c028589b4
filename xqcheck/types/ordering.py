"""A total order on types that follows their structure, and gives unions and intersections a canonical form.

It must not depend on what the process made first, or a message would change with the other files in the run.
A sort key is a tuple of a tag and the keys of the fields. Equal parts share one key object, so a comparison descends
only into the first field that differs.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any, Final, TypeVar

from xqcheck.types.interning import Interned, SortKey, memo

T = TypeVar("T", bound=Interned)

# Labels, closures and schema components come from other packages. These attributes say what and where they are.
# Only the relative order of paths and offsets counts, which neither a comment nor moving the project changes.
_IDENTIFYING: Final = ("__qualname__", "name", "base", "span", "source", "place", "path", "file", "line")


def by_structure(value: Interned) -> SortKey:
    key = value.sort_key
    if key is None:
        key = value.sort_key = (type(value).__name__, *map(sort_key, value.key[1:]))
    return key


def canonical(values: Iterable[T]) -> tuple[T, ...]:
    """Sorted, and each once. The rare values that no key tells apart stay in the order given."""
    distinct = dict.fromkeys(values)
    return tuple(sorted(distinct, key=by_structure) if len(distinct) > 1 else distinct)


def sort_key(value: Any) -> SortKey:
    """The key of anything that can be a field of a type."""
    if isinstance(value, Interned):
        return value.sort_key or by_structure(value)
    return ("tuple", *map(sort_key, value)) if type(value) is tuple else _key_of_leaf(value)


@memo
def _key_of_leaf(value: Any) -> SortKey:
    match value:
        case str():
            return "str", value
        case int():
            return "int", value
        case tuple():
            return "tuple", *map(sort_key, value)
        case frozenset():
            return "set", *sorted(map(sort_key, value))
    found = (getattr(value, name, None) for name in _IDENTIFYING)
    return type(value).__name__, *(sort_key(each) for each in found if each is not None and isinstance(each, Hashable))
