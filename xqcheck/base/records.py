"""Slotted, read-only classes that cost almost nothing to define.

`dataclasses` compiles several methods for every class, which for our two hundred classes would be a
third of a short run. A record has only `__init__`, and compares by identity.
The type checker enforces that fields are not assigned.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from operator import attrgetter
from types import CodeType, FunctionType
from typing import Any, TypeVar, cast, dataclass_transform

T = TypeVar("T")


@dataclass_transform(eq_default=False, frozen_default=True)
def record(cls: type[T]) -> type[T]:
    """Turn a class's annotated fields, after those of its base, into slots and constructor arguments."""
    own = tuple(cls.__dict__.get("__annotations__", ()) or cls.__annotations__)
    fields = (*getattr(cls, "__match_args__", ()), *own)
    namespace = {key: value for key, value in cls.__dict__.items() if key not in ("__dict__", "__weakref__")}
    defaults = getattr(cls, "_defaults", {}) | {name: namespace.pop(name) for name in own if name in namespace}
    namespace |= {"__slots__": own, "__match_args__": fields, "_defaults": defaults}
    namespace["_values_of"] = attrgetter(*fields, "__class__", "__class__")  # a tuple, however few the fields
    code = _initialiser(len(fields)).replace(co_names=fields, co_varnames=("self", *fields))
    namespace["__init__"] = FunctionType(code, {}, None, tuple(defaults[name] for name in fields if name in defaults))
    namespace.setdefault("__repr__", _show)
    return cast("type[T]", type(cls.__name__, cls.__bases__, namespace))


@cache
def _initialiser(size: int) -> CodeType:
    """Code that stores each argument in the attribute of its name.

    It is compiled once for each size and then renamed. Compiling it for each class takes 7% of a short run.
    """
    names = [f"field{number}" for number in range(size)]
    scope: dict[str, FunctionType] = {}
    exec(f"def __init__(self, {', '.join(names)}): {''.join(f'self.{name} = {name}; ' for name in names)}pass", scope)
    return scope["__init__"].__code__


def fields_of(instance: object) -> Iterator[tuple[str, Any]]:
    """The names and values of a record's fields, in order."""
    return ((name, getattr(instance, name)) for name in getattr(instance, "__match_args__", ()))


def replace(instance: T, **changes: object) -> T:
    """A copy of a record with some fields changed."""
    cls: Any = type(instance)
    values = [*map(changes.pop, cls.__match_args__, cls._values_of(instance))]
    copy: T = cls(*values, **changes)  # a change that is left over is refused here
    return copy


def _show(instance: object) -> str:
    shown = ", ".join(f"{name}={value!r}" for name, value in fields_of(instance) if name != "span")
    return f"{type(instance).__name__}({shown})"
