"""Digit patterns such as `#,##0`, which the pictures for integers, numbers and dates share."""

from __future__ import annotations

from xqcheck.base.tuples import NamedTuple
from xqcheck.values.unicode import in_family, zero_of


class PictureFault(Exception):
    """Why a picture is invalid. Each function reports it under its own code."""


class Grouping(NamedTuple):
    separators: dict[int, str]  # by the number of digits to their right
    width: int  # the number of digit signs in the pattern

    def apply(self, digits: str) -> str:
        separators = self.separators
        if self._is_regular():
            size = min(separators)
            separators = dict.fromkeys(range(size, len(digits), size), separators[size])
        return "".join(separators.get(index, "") + digit for index, digit in enumerate(digits[::-1]))[::-1]

    def _is_regular(self) -> bool:
        if len(set(self.separators.values())) != 1:
            return False
        size = min(self.separators)
        return all(each % size == 0 for each in self.separators) and all(
            each in self.separators for each in range(size, self.width, size)
        )


def grouping_of(pattern: str, separators: set[str]) -> Grouping:
    found: dict[int, str] = {}
    width = 0
    for character in reversed(pattern):
        if character in separators:
            found[width] = character
        else:
            width += 1
    return Grouping(found, width)


class DigitPattern(NamedTuple):
    zero: str
    least_digits: int
    grouping: Grouping

    def format(self, number: int) -> str:
        return self.grouping.apply(in_family(str(number).zfill(self.least_digits), self.zero))


def parse_digit_pattern(token: str) -> DigitPattern | None:
    """None if the token has no digit, and so names some other numbering."""
    digits = [each for each in token if each.isdecimal()]
    if not digits:
        return None
    separators = {each for each in token if not each.isdecimal() and each != "#"}
    if any(each.isalnum() for each in separators):
        raise PictureFault("it mixes digits with letters")
    if len(set(map(zero_of, digits))) > 1:
        raise PictureFault("it mixes digits of different scripts")
    if "#" in token[token.index(digits[0]) :]:
        raise PictureFault("an optional digit # is on the wrong side of a mandatory one")
    grouping = grouping_of(token, separators)
    if token[0] in separators or token[-1] in separators or len(grouping.separators) + grouping.width < len(token):
        raise PictureFault("a grouping separator must stand between two digits")
    return DigitPattern(zero_of(digits[0]), len(digits), grouping)
