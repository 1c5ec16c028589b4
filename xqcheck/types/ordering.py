"""A total order on types that follows their structure, and gives unions and intersections a canonical form.

It must not depend on what the process made first, or a message would change with the other files in the run.
A sort key is a tuple of a tag and the keys of the fields. Equal parts share one key object, so a comparison descends
only into the first field that differs.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import Any, Final, TypeVar

from xqcheck.types.interning import Interned, on_sweep

T = TypeVar("T", bound=Hashable)
SortKey = tuple[Any, ...]

# Labels, closures and schema components come from other packages. These attributes say what and where they are.
# Only the relative order of paths and offsets counts, which neither a comment nor moving the project changes.
_IDENTIFYING: Final = ("__qualname__", "name", "base", "source", "place", "path", "file", "line")


class _SortKeys(dict[Hashable, SortKey]):
    """A table and not a memoised function, so that looking up a known key runs no Python code."""

    def __missing__(self, value: Any) -> SortKey:
        key: SortKey
        if isinstance(value, Interned):
            key = value.sort_key(by_structure)
        elif isinstance(value, tuple):
            key = ("tuple", *map(by_structure, value))
        elif isinstance(value, int):
            key = ("int", value)
        elif isinstance(value, str):
            key = ("str", value)
        elif isinstance(value, frozenset):
            key = ("set", *sorted(map(by_structure, value)))
        elif span := getattr(value, "span", None):  # the label of a constructor, of which there are many
            key = (type(value).__name__, span.source.path, span.start, span.end)
        else:
            found = [getattr(value, name, None) for name in _IDENTIFYING]
            key = (type(value).__name__, *[by_structure(each) for each in found if each and each.__hash__])
        self[value] = key
        return key


class OnTies:
    """Ends the key of a value whose parts are large and seldom needed. It looks at them only when it is compared."""

    __slots__ = ("_parts",)

    def __init__(self, value: Interned) -> None:
        self._parts = value.key

    def __lt__(self, other: OnTies) -> bool:
        for index, mine in enumerate(self._parts):
            theirs = other._parts[index]
            if mine is not theirs and (left := by_structure(mine)) != (right := by_structure(theirs)):
                return left < right
        return False


_keys: Final = _SortKeys()
on_sweep(_keys.clear)
by_structure: Final[Callable[[Hashable], SortKey]] = _keys.__getitem__


def canonical(values: Iterable[T]) -> tuple[T, ...]:
    """Sorted, and each once. The rare values that no key tells apart stay in the order given."""
    distinct = dict.fromkeys(values)
    return tuple(sorted(distinct, key=by_structure) if len(distinct) > 1 else distinct)
