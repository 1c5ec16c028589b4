"""How a family of functions declares its members.

An implementation is a plain Python function. Its annotations say how each argument is unpacked (`str` for an
`xs:string?` whose absence means "", `Atomic | None` for an optional value, and so on), and a parameter named
`setting` receives the static context. A check is written the same way, and is run as soon as every parameter
that is not named `_...` is known; those that are get their argument as it came, a `Perhaps`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, TypeVar

from xqcheck import limits
from xqcheck.values.casting import string_of
from xqcheck.values.hierarchy import INTEGERS, NUMBERS
from xqcheck.values.model import ArrayItem, Atomic, Item, Items, MapItem, OtherItem, Setting, Undecided, boolean
from xqcheck.values.numbers import make_number, number_as, number_of

Atomics = tuple[Atomic, ...]
Perhaps = Items | None
Result = Items | Item | str | bool | int | float | None
Implementation = TypeVar("Implementation", bound=Callable[..., Result])
Check = TypeVar("Check", bound=Callable[..., object])

_TAKES_ANY_NUMBER = 0x04  # the flag of a code object with *arguments

IMPLEMENTATIONS: dict[str, Callable[..., Result]] = {}
CHECKS: dict[str, list[Callable[..., object]]] = {}


def implements(*names: str) -> Callable[[Implementation], Implementation]:
    def register(function: Implementation) -> Implementation:
        IMPLEMENTATIONS.update(dict.fromkeys(names, function))
        return function

    return register


def checks(*names: str) -> Callable[[Check], Check]:
    def register(function: Check) -> Check:
        for name in names:
            CHECKS.setdefault(name, []).append(function)
        return function

    return register


def _only(items: Items, kind: type[Any]) -> Any:
    if len(items) != 1 or not isinstance(items[0], kind):
        raise Undecided
    return items[0]


def _all(items: Items, kind: type[Any]) -> Items:
    if not all(isinstance(item, kind) for item in items):
        raise Undecided
    return items


def _number(items: Items, types: frozenset[str]) -> Atomic:
    value: Atomic = _only(items, Atomic)
    if value.type not in types:
        raise Undecided
    return value


_UNPACKERS: dict[str, Callable[[Items], object]] = {
    "Items": lambda items: items,
    "Atomics": lambda items: _all(items, Atomic),
    "tuple[MapItem, ...]": lambda items: _all(items, MapItem),
    "tuple[ArrayItem, ...]": lambda items: _all(items, ArrayItem),
    "Atomic": lambda items: _only(items, Atomic),
    "MapItem": lambda items: _only(items, MapItem),
    "ArrayItem": lambda items: _only(items, ArrayItem),
    "str": lambda items: string_of(_only(items, Atomic)) if items else "",
    "int": lambda items: number_of(_number(items, INTEGERS)),
    "float": lambda items: number_as(_number(items, NUMBERS), "double"),
}


def _unpack(annotation: str, items: Items) -> object:
    kind = annotation.removesuffix(" | None")
    if not items and kind != annotation and kind != "Items":
        return None
    return _UNPACKERS[kind](items)


@cache
def _parameters_of(function: Callable[..., Any]) -> tuple[str, ...]:
    return tuple(name for name in function.__annotations__ if name not in ("setting", "return"))


def apply(function: Callable[..., Any], arguments: Sequence[Items | None], setting: Setting) -> Any:
    """Call an implementation or a check. Arguments beyond its parameters are of no interest to it."""
    annotations, parameters = function.__annotations__, _parameters_of(function)
    if function.__code__.co_flags & _TAKES_ANY_NUMBER:
        parameters *= len(arguments)
    if len(arguments) < len(parameters) - len(function.__defaults__ or ()):
        raise Undecided
    unpacked: list[object] = []
    for name, items in zip(parameters, arguments, strict=False):
        if name.startswith("_"):
            unpacked.append(items)
        elif items is None:
            raise Undecided
        else:
            unpacked.append(_unpack(annotations[name], items))
    return function(*unpacked, setting=setting) if "setting" in annotations else function(*unpacked)


def pack(result: Result) -> Items:
    match result:
        case None:
            return ()
        case bool():
            return (boolean(result),)
        case int():
            return (make_number("integer", result),)
        case float():
            return (make_number("double", result),)
        case str() | tuple() if len(result) > limits.FOLDED_LENGTH:
            raise Undecided
        case str():
            return (Atomic("string", result),)
        case Atomic() | MapItem() | ArrayItem() | OtherItem():
            return (result,)
    return result
