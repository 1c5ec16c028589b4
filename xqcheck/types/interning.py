"""Hash-consing and memoisation. Types built alike are one object, so identity serves as equality."""

from __future__ import annotations

import functools
import gc
from collections.abc import Callable, Hashable, Iterable
from typing import Any, ClassVar, TypeVar, cast, dataclass_transform
from weakref import WeakSet

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])

_instances: dict[tuple[object, ...], Interned] = {}
_forgetters: list[Callable[[], None]] = []


class Interned:
    """`key` is the class, followed by the fields."""

    __slots__ = ("key", "__weakref__")
    key: tuple[object, ...]
    # Slots that start as None and are filled on demand. That is much cheaper than `memo`, for what most instances need.
    on_demand: ClassVar[tuple[str, ...]] = ()

    def derive(self) -> None:
        """Fill in the slots that follow from the fields."""

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> Iterable[object]:
        """What orders the instances of one class. The common classes say it in fewer levels, to the same effect."""
        return map(key_of, self.key[1:])


@dataclass_transform(eq_default=False)
def interned(cls: type[T]) -> type[T]:
    """Make a class's annotated fields its identity. Slots that `derive` fills belong in a base class."""
    assert issubclass(cls, Interned)
    fields = tuple(cls.__annotations__)
    names = ", ".join(fields)
    scope: dict[str, Any] = {"instances": _instances}
    exec(
        f"def __new__(cls, {names}):\n"
        f" identity = (cls, {names})\n"
        " self = instances.get(identity)\n"
        " if self is None:\n"
        "  self = instances[identity] = object.__new__(cls)\n"
        "  self.key = identity\n"
        f"  {'; '.join(f'self.{name} = {name}' for name in fields)}\n"
        f"  {'; '.join(f'self.{name} = None' for name in cls.on_demand)}\n"
        f"  {'' if cls.derive is Interned.derive else 'self.derive()'}\n"
        " return self",
        scope,
    )
    namespace = {key: value for key, value in cls.__dict__.items() if key not in ("__dict__", "__weakref__")}
    namespace |= {"__slots__": fields, "__match_args__": fields, "__new__": scope["__new__"]}
    return cast("type[T]", type(cls.__name__, cls.__bases__, namespace))


def memo(function: F) -> F:
    """Remember a pure function's results until the next `sweep`."""
    cached = functools.cache(function)
    _forgetters.append(cached.cache_clear)
    return cast(F, cached)


def on_sweep(forget: Callable[[], None]) -> None:
    _forgetters.append(forget)


def size() -> int:
    return len(_instances)


def sweep() -> None:
    """Free every type that only the tables hold. For long-lived processes, between checks."""
    survivors = WeakSet(_instances.values())
    _instances.clear()
    for forget in _forgetters:
        forget()
    gc.collect()
    _instances.update((survivor.key, survivor) for survivor in survivors)
