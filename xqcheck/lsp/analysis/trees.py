"""Walks any tree of records."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from xqcheck.base.records import fields_of
from xqcheck.core.terms import Scope


def parts_of(tree: Any) -> list[Any]:
    """The records directly inside one of a syntax tree or of the core."""
    found, waiting = [], [value for _, value in fields_of(tree)]
    for value in waiting:
        if type(value) is tuple:
            waiting += value
        elif not isinstance(value, tuple | Scope) and hasattr(value, "__match_args__"):
            found.append(value)
    return found


def walk(tree: Any) -> Iterator[Any]:
    """A record comes before those inside it."""
    waiting = [tree] if tree else []
    while waiting:
        yield (current := waiting.pop())
        waiting += reversed(parts_of(current))
