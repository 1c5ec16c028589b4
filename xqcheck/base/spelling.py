"""The nearest known name to a misspelt one."""

from __future__ import annotations

from collections.abc import Iterable
from os.path import commonprefix
from typing import Literal


def nearest(word: str, candidates: Iterable[str], likeness: float = 0.7) -> str | None:
    """The candidate that `word` most likely meant, if any is close enough to suggest."""
    from difflib import get_close_matches

    by_folded = {candidate.casefold(): candidate for candidate in sorted(candidates) if candidate != word}
    close = get_close_matches(word.casefold(), by_folded, n=1, cutoff=likeness)
    return by_folded[close[0]] if close else None


def mistyped(word: str, candidates: Iterable[str]) -> str | None:
    """The first candidate that `word` is one slip of the fingers away from. This is evidence, not just a suggestion."""
    return next((each for each in candidates if each != word and _is_slip(word.casefold(), each.casefold())), None)


def _is_slip(word: str, meant: str) -> bool:
    """Short words and numbered ones, as `lb` and `pb` or `div1` and `div2`, differ in one character by design."""
    start = len(commonprefix([word, meant]))
    end = len(commonprefix([word[start:][::-1], meant[start:][::-1]]))
    typed, right = word[start : len(word) - end], meant[start : len(meant) - end]
    if any(map(str.isdigit, typed + right)):
        return False
    if typed == right[::-1] and len(typed) in (0, 2):
        return len(word) > 2 or not typed
    if typed and right:
        return len(typed) == len(right) == 1 and len(word) > 4
    return len(typed + right) == 1 and max(len(word), len(meant)) > 3


def single_edit(word: str, other: str) -> tuple[Literal["case", "swap", "change"], int] | None:
    """How and where two words differ, if it is by case alone or by one slip of the hand."""
    a, b = word.casefold(), other.casefold()
    if word == other or abs(len(a) - len(b)) > 1:
        return None
    at = len(commonprefix([a, b]))
    if a == b:
        return "case", len(commonprefix([word, other]))
    if len(a) == len(b) and a[at : at + 2] == b[at : at + 2][::-1] and a[at + 2 :] == b[at + 2 :]:
        return "swap", at
    return ("change", at) if a[at + (len(a) >= len(b)) :] == b[at + (len(b) >= len(a)) :] else None
