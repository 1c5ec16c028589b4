"""Hash-consing and memoisation. Types built alike are one object, so identity serves as equality."""

from __future__ import annotations

import functools
import gc
from collections.abc import Callable, Hashable
from types import CodeType, FunctionType
from typing import Any, TypeVar, cast, dataclass_transform

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])

instances: dict[tuple[object, ...], Any] = {}
allocate = object.__new__
_forgetters: list[Callable[[], None]] = []


class Interned:
    """`key` is the class, followed by the fields."""

    __slots__ = ("key", "__weakref__")
    key: tuple[object, ...]

    def derive(self) -> None:
        """Fill in the slots that follow from the fields, and clear those that are filled on demand."""

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        """See `ordering`. The common classes say it in fewer levels, to the same effect."""
        return type(self).__name__, *map(key_of, self.key[1:])


@dataclass_transform(eq_default=False)
def interned(cls: type[T]) -> type[T]:
    """Make a class's annotated fields its identity. Slots that `derive` fills belong in a base class."""
    assert issubclass(cls, Interned)
    fields = tuple(cls.__annotations__)
    code = _constructor(len(fields))
    slots = {f"slot{number}": name for number, name in enumerate(fields)}
    names, variables = (tuple(slots.get(name, name) for name in each) for each in (code.co_names, code.co_varnames))
    constructor = FunctionType(code.replace(co_names=names, co_varnames=variables), globals())
    namespace = {key: value for key, value in cls.__dict__.items() if key not in ("__dict__", "__weakref__")}
    namespace |= {"__slots__": fields, "__match_args__": fields, "__new__": constructor}
    return cast("type[T]", type(cls.__name__, cls.__bases__, namespace))


@functools.cache
def _constructor(fields: int) -> CodeType:
    """Compiling is slow, so classes with as many fields share this code, and rename its slots."""
    slots = [f"slot{number}" for number in range(fields)]
    parameters = ", ".join(slots)
    scope: dict[str, FunctionType] = {}
    exec(
        f"def __new__(cls, {parameters}):\n"
        f" identity = (cls, {parameters})\n"
        " self = instances.get(identity)\n"
        " if self is None:\n"
        "  self = instances[identity] = allocate(cls)\n"
        "  self.key = identity\n"
        f"  {'; '.join(f'self.{slot} = {slot}' for slot in slots)}\n"
        "  self.derive()\n"
        " return self",
        scope,
    )
    return scope["__new__"].__code__


def memo(function: F) -> F:
    """Remember a pure function's results until the next `sweep`."""
    cached = functools.cache(function)
    _forgetters.append(cached.cache_clear)
    return cast(F, cached)


def on_sweep(forget: Callable[[], None]) -> None:
    _forgetters.append(forget)


def size() -> int:
    return len(instances)


def sweep() -> None:
    """Free every type that only the tables hold. For long-lived processes, between checks."""
    from weakref import ref

    references = list(map(ref, instances.values()))
    instances.clear()
    for forget in _forgetters:
        forget()
    gc.collect()
    instances.update((survivor.key, survivor) for each in references if (survivor := each()) is not None)
