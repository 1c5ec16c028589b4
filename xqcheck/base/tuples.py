"""Named tuples that cost almost nothing to define.

`typing.NamedTuple` compiles the annotation of each field and a constructor for each class, which is an eighth of a
short run. This one is written and used in the same way, and type checkers take it for the standard one.
"""

from __future__ import annotations

from collections import _tuplegetter  # type: ignore[attr-defined]
from functools import cache
from types import CodeType, FunctionType
from typing import TYPE_CHECKING, Any, Self

_SCOPE = {"new": tuple.__new__}


class _Tuple(tuple[Any, ...]):
    __slots__ = ()
    _fields: tuple[str, ...]

    def _replace(self, /, **changes: object) -> Self:
        changed = tuple.__new__(type(self), map(changes.pop, self._fields, self))
        if changes:
            raise TypeError(f"{type(self).__name__} has no field {', '.join(changes)}")
        return changed

    def _asdict(self) -> dict[str, Any]:
        return dict(zip(self._fields, self, strict=True))

    def __getnewargs__(self) -> tuple[Any, ...]:
        return tuple(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in self._asdict().items())})"


class _Definer(type):
    """What it defines is a plain class, since a metaclass would slow `isinstance` and `match`."""

    def __new__(cls, name: str, bases: tuple[type, ...], namespace: dict[str, Any]) -> Any:
        fields = tuple(namespace["__annotations__"])
        defaults = tuple(namespace[field] for field in fields if field in namespace)
        if not all(field in namespace for field in fields[len(fields) - len(defaults) :]):
            raise TypeError(f"the fields of {name} that have defaults must come last")
        constructor = FunctionType(_constructor(len(fields)).replace(co_varnames=("_cls", *fields)), _SCOPE)
        constructor.__defaults__, constructor.__qualname__ = defaults, name
        namespace |= {field: _tuplegetter(index, None) for index, field in enumerate(fields)}
        namespace |= {"__slots__": (), "_fields": fields, "__match_args__": fields, "__new__": constructor}
        return type(name, (_Tuple,), namespace)


@cache
def _constructor(size: int) -> CodeType:
    """It is compiled once for each size, and its parameters are then renamed."""
    fields = "".join(f"field{number}, " for number in range(size))
    constructor: FunctionType = eval(f"lambda cls, {fields}: new(cls, ({fields}))")
    return constructor.__code__


if TYPE_CHECKING:
    from typing import NamedTuple as NamedTuple
else:
    NamedTuple = type.__new__(_Definer, "NamedTuple", (), {})
