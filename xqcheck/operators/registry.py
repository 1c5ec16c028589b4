"""The tables in which typing functions declare themselves."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.inference.operator_call import TypingFunction

OPERATORS: dict[str, TypingFunction] = {}
# For built-ins whose result depends on the arguments. They see the arguments after conversion.
BUILTINS: dict[str, TypingFunction] = {}


def _declaring(table: dict[str, TypingFunction], names: str) -> Callable[[TypingFunction], TypingFunction]:
    def declare(function: TypingFunction) -> TypingFunction:
        table.update(dict.fromkeys(names.split(), function))
        return function

    return declare


def operator(names: str) -> Callable[[TypingFunction], TypingFunction]:
    return _declaring(OPERATORS, names)


def builtin(names: str) -> Callable[[TypingFunction], TypingFunction]:
    return _declaring(BUILTINS, names)
