"""The functions that take a regular expression."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from xqcheck import limits
from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.model import Atomic, Items, QueryError, Setting, Undecided
from xqcheck.values.names import collapsed
from xqcheck.values.regex import Pattern, check_flags, compile_pattern
from xqcheck.values.wording import quoted

_REPLACEMENT_PIECE = r"(?s)\\[\\$]|\$[0-9]+|."


def _compiled(pattern: str, flags: str, setting: Setting) -> Pattern:
    return compile_pattern(pattern, flags, version_4=setting.version_4)


def _refuse_empty_match(compiled: Pattern, pattern: str) -> None:
    if compiled.matches(""):
        raise QueryError("FORX0003", f"the pattern {quoted(pattern)} matches the empty string, which it must not here")


@checks("fn:matches", "fn:tokenize", "fn:analyze-string", "fn:matching-segments")
def check_third_flags(_text: Perhaps, _pattern: Perhaps, flags: str, *, setting: Setting) -> None:
    if _pattern != ():  # with which `tokenize` splits at white space
        check_flags(flags, setting.version_4)


@checks("fn:replace")
def check_fourth_flags(
    _text: Perhaps, _pattern: Perhaps, _replacement: Perhaps, flags: str, *, setting: Setting
) -> None:
    check_flags(flags, setting.version_4)


@checks("fn:matches", "fn:matching-segments")
def check_pattern(_text: Perhaps, pattern: str, flags: str = "", *, setting: Setting) -> None:
    _compiled(pattern, flags, setting)


@checks("fn:regex")
def check_regex(pattern: str, flags: str = "", *, setting: Setting) -> None:
    _compiled(pattern, flags, setting)


@checks("fn:analyze-string")
def check_separator(_text: Perhaps, pattern: str, flags: str = "", *, setting: Setting) -> None:
    compiled = _compiled(pattern, flags, setting)
    if not setting.empty_matches:
        _refuse_empty_match(compiled, pattern)


@checks("fn:tokenize")
def check_tokenized(_text: Perhaps, pattern: str, flags: str = "", *, setting: Setting) -> None:
    # With nothing to split, an engine need not look at the pattern.
    if _text in ((), (Atomic("string", ""),)):
        return
    if not setting.tokenizes_with_java:
        check_separator(_text, pattern, flags, setting=setting)
    elif "m" not in flags or "^" not in pattern:  # in Java, no line starts at the end of the input
        _refuse_empty_match(_compiled(pattern, flags, setting), pattern)


@checks("fn:replace")
def check_replaced(_text: Perhaps, pattern: str, _replacement: Perhaps, flags: str = "", *, setting: Setting) -> None:
    check_separator(_text, pattern, flags, setting=setting)


@checks("fn:replace")
def check_replacement(
    _text: Perhaps, _pattern: Perhaps, replacement: str, flags: str = "", *, setting: Setting
) -> None:
    check_flags(flags, setting.version_4)
    for piece in () if "q" in flags else re.findall(_REPLACEMENT_PIECE, replacement):
        if piece in ("\\", "$"):
            if setting.version_4 and "$<" in replacement:
                raise Undecided  # a named group
            reason = f"write \\{piece} for the character, and $1 for a group"
            raise QueryError("FORX0004", f"the replacement {quoted(replacement)} has a stray {piece}: {reason}")


@implements("fn:matches")
def matches(text: str, pattern: str, flags: str = "", *, setting: Setting) -> bool:
    return _compiled(pattern, flags, setting).matches(text)


@implements("fn:replace")
def replace(text: str, pattern: str, replacement: str, flags: str = "", *, setting: Setting) -> str:
    compiled = _compiled(pattern, flags, setting)
    if "$<" in replacement and "q" not in flags:
        raise Undecided
    template = [replacement] if "q" in flags else list(_template(replacement, compiled))
    result, position = "", 0
    for spans in compiled.find_all(text):
        result += text[position : spans[0][0]]
        for piece in template:
            result += piece if isinstance(piece, str) else text[slice(*spans.get(piece, (0, 0)))]
            if len(result) > limits.FOLDED_LENGTH:
                raise Undecided
        position = spans[0][1]
    return result + text[position:]


def _template(replacement: str, pattern: Pattern) -> Iterator[str | int]:
    """Literal text and group numbers. Digits that would name a group beyond the last, and beyond 9, are text."""
    for piece in re.findall(_REPLACEMENT_PIECE, replacement):
        if not piece.startswith("$"):
            yield piece[-1]
            continue
        if piece.startswith("$0") and piece != "$0":
            raise Undecided  # engines differ on leading zeros
        end = 2
        while end < len(piece) and int(piece[1 : end + 1]) <= pattern.group_count:
            end += 1
        yield int(piece[1:end])
        yield piece[end:]


@implements("fn:tokenize")
def tokenize(text: str, pattern: str | None = None, flags: str = "", *, setting: Setting) -> Items:
    if pattern is None:
        text, pattern = collapsed(text), " "
    if not text:
        with suppress(QueryError):
            check_separator(None, pattern, flags, setting=setting)
            return ()
        raise Undecided
    found = _compiled(pattern, flags, setting).find_all(text)
    bounds = [0, *(bound for spans in found for bound in spans[0]), len(text)]
    return tuple(Atomic("string", text[start:end]) for start, end in zip(bounds[::2], bounds[1::2], strict=True))
