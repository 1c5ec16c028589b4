"""How much typing the calls in one module may cause. It is counted in characters, so it grows linearly."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final

from xqcheck.calculus.terms import Lambda

# One body is typed at least this often, and more often while the characters typed stay below the limit.
_LEAST_TYPINGS: Final = 4
_MOST_TYPINGS: Final = 48
_MOST_CHARACTERS: Final = 24_000
# All the calls that one declaration leads to may type this much, beyond twice its own length.
_FUEL: Final = 8_000
_THOROUGH_FUEL: Final = 400_000
# All of a module's declarations together may type this many times that, beyond the module's own length.
_RESERVE: Final = 16


def _length(code: Lambda) -> int:
    return code.span.end - code.span.start


class Budget:
    def __init__(self, module_length: int, thorough: bool) -> None:
        self._allowance = _THOROUGH_FUEL if thorough else _FUEL
        self._fuel = self._allowance + 2 * module_length
        self._reserve = _RESERVE * self._allowance + module_length
        self._typings: dict[Lambda, int] = {}

    @property
    def is_spent(self) -> bool:
        return self._fuel < 0

    def affords(self, code: Lambda) -> bool:
        done = self._typings.get(code, 0)
        cheap = done < _LEAST_TYPINGS or (done < _MOST_TYPINGS and done * _length(code) < _MOST_CHARACTERS)
        return cheap and _length(code) <= min(self._fuel, self._reserve)

    def charge(self, code: Lambda) -> None:
        self._typings[code] = self._typings.get(code, 0) + 1
        self._fuel -= _length(code)
        self._reserve -= _length(code)

    @contextmanager
    def for_declaration(self, code: Lambda) -> Iterator[None]:
        fuel, self._fuel = self._fuel, self._allowance + 2 * _length(code)
        try:
            yield
        finally:
            self._fuel = fuel
