"""XML's characters, white space and names, and the parts of an `xs:QName` value."""

from __future__ import annotations

from bisect import bisect_right

from xqcheck.base.tuples import NamedTuple
from xqcheck.values.model import Atomic

WHITE_SPACE = " \t\n\r"

# Each pair is the first code point of a range and the one after its last.
_NAME_START_BOUNDS = (
    *(0x3A, 0x3B, 0x41, 0x5B, 0x5F, 0x60, 0x61, 0x7B, 0xC0, 0xD7, 0xD8, 0xF7, 0xF8, 0x300, 0x370, 0x37E, 0x37F, 0x2000),
    *(0x200C, 0x200E, 0x2070, 0x2190, 0x2C00, 0x2FF0, 0x3001, 0xD800, 0xF900, 0xFDD0, 0xFDF0, 0xFFFE, 0x10000, 0xF0000),
)


def is_xml_character(code: int) -> bool:
    """Whether XML 1.0 allows the code point. XML 1.1 adds the other controls from 1 to 31."""
    return 0x20 <= code < 0xD800 or code in (9, 10, 13) or 0xE000 <= code < 0xFFFE or 0x10000 <= code < 0x110000


def is_name_start(character: str) -> bool:
    return bisect_right(_NAME_START_BOUNDS, ord(character)) % 2 == 1


def is_name_character(character: str) -> bool:
    return is_name_start(character) or character in "-.0123456789\xb7\u203f\u2040" or "\u0300" <= character <= "\u036f"


def is_name_token(text: str) -> bool:
    return text != "" and all(map(is_name_character, text))


def is_name(text: str) -> bool:
    return is_name_token(text) and is_name_start(text[0])


def is_ncname(text: str) -> bool:
    return ":" not in text and is_name(text)


def spaced(text: str) -> str:
    """The text with every white space character replaced by a space."""
    return text.replace("\t", " ").replace("\n", " ").replace("\r", " ")


def collapsed(text: str) -> str:
    return " ".join(filter(None, spaced(text).split(" ")))


def split_lexical_name(text: str) -> tuple[str, str] | None:
    """The prefix and local part of `prefix:local` or `local`, or None if the text is neither."""
    prefix, colon, local = text.rpartition(":")
    return (prefix, local) if is_ncname(local) and (not colon or is_ncname(prefix)) else None


class NameParts(NamedTuple):
    uri: str
    prefix: str
    local: str


def qname(uri: str, prefix: str, local: str) -> Atomic:
    return Atomic("QName", f"Q{{{uri}}}{prefix}:{local}" if prefix else f"Q{{{uri}}}{local}")


def name_parts(value: Atomic) -> NameParts:
    uri, _, lexical = value.text[2:].rpartition("}")
    prefix, _, local = lexical.rpartition(":")
    return NameParts(uri, prefix, local)


def lexical_name(value: Atomic) -> str:
    return value.text.rpartition("}")[2]
