"""Functions that build, measure and convert strings."""

from __future__ import annotations

from typing import Literal, cast

from xqcheck import limits
from xqcheck.values.casting import string_of
from xqcheck.values.functions.registry import Atomics, Perhaps, checks, implements
from xqcheck.values.hierarchy import INTEGERS
from xqcheck.values.model import Atomic, Items, OtherItem, QueryError, Undecided
from xqcheck.values.names import collapsed, is_xml_character
from xqcheck.values.numbers import number_of, window
from xqcheck.values.unicode import settled
from xqcheck.values.wording import quoted, shown

_NORMAL_FORMS = ("NFC", "NFD", "NFKC", "NFKD")


@implements("fn:string")
def string(items: Items) -> str:
    if not items:
        return ""
    if isinstance(items[0], OtherItem):
        raise Undecided
    if not isinstance(items[0], Atomic):
        raise QueryError("FOTY0014", f"{shown(items[0])} has no string value")
    return string_of(items[0])


@implements("fn:concat")
def concat(*parts: str) -> str:
    return "".join(parts)


@implements("fn:string-join")
def string_join(values: Atomics, separator: str = "") -> str:
    if len(values) * len(separator) > limits.FOLDED_LENGTH:
        raise Undecided
    return separator.join(map(string_of, values))


@implements("fn:substring")
def substring(text: str, start: float, length: float | None = None) -> str:
    return text[window(start, length, len(text))]


@implements("fn:string-length")
def string_length(text: str) -> int:
    return len(text)


@implements("fn:normalize-space")
def normalize_space(text: str) -> str:
    return collapsed(text)


@checks("fn:normalize-unicode")
def check_normal_form(_text: Perhaps, form: str) -> None:
    if _text != () and collapsed(form).upper() not in ("", *_NORMAL_FORMS, "FULLY-NORMALIZED"):
        raise QueryError("FOCH0003", f"{quoted(form)} is not a normal form: those are NFC, NFD, NFKC and NFKD")


@implements("fn:normalize-unicode")
def normalize_unicode(text: str, form: str = "NFC") -> str:
    import unicodedata

    form = collapsed(form).upper()
    if not form:
        return text
    if form not in _NORMAL_FORMS:
        raise Undecided
    return unicodedata.normalize(cast("Literal['NFC', 'NFD', 'NFKC', 'NFKD']", form), settled(text))


@implements("fn:upper-case")
def upper_case(text: str) -> str:
    return settled(settled(text).upper())


@implements("fn:lower-case")
def lower_case(text: str) -> str:
    if "\N{GREEK CAPITAL LETTER SIGMA}" in text:
        raise Undecided  # engines differ on where a word ends, and so on which sigma to use
    return settled(settled(text).lower())


@implements("fn:translate")
def translate(text: str, old: str, new: str) -> str:
    # Reversed, so that the first occurrence of a character wins.
    return text.translate({ord(old[index]): new[index : index + 1] for index in reversed(range(len(old)))})


@implements("fn:codepoint-equal")
def codepoint_equal(left: str | None, right: str | None) -> bool | None:
    return None if left is None or right is None else left == right


@implements("fn:codepoints-to-string")
def codepoints_to_string(values: Atomics) -> str:
    codes = [int(number_of(value)) for value in values]
    for code in codes:
        if not is_xml_character(code):
            raise QueryError("FOCH0001", f"{code} is not the code point of a character that XML allows")
    return "".join(map(chr, codes))


@implements("fn:string-to-codepoints")
def string_to_codepoints(text: str) -> Items:
    return tuple(Atomic("integer", str(ord(character))) for character in text)


@implements("fn:char")
def char(value: Atomic) -> str:
    """By its codepoint, its escape, or its name in HTML."""
    from html.entities import html5

    if value.type in INTEGERS:
        code = int(number_of(value))
        if is_xml_character(code):
            return chr(code)
        if 0 < code < 0x20:
            raise Undecided  # XML 1.1 has these
        raise QueryError("FOCH0005", f"{value.text} is not the codepoint of a character that XML allows")
    if value.text in ("\\b", "\\f"):
        raise Undecided
    if found := {"\\n": "\n", "\\r": "\r", "\\t": "\t"}.get(value.text) or html5.get(f"{value.text};"):
        return found
    raise QueryError(
        "FOCH0005", f"{quoted(value.text)} is neither the HTML name of a character nor an escape such as \\n"
    )
