"""From the bytes of a query, as people save them, to its text, and back."""

from __future__ import annotations

import codecs
import re
from typing import NamedTuple

# The little-endian UTF-32 mark starts with the UTF-16 one, so it is tried first.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
DECLARATION = rb"""\bxquery\s+(?:version\s*["'][^"']*["']\s*)?encoding\s*["']([A-Za-z][\w.-]*)["']"""


class Decoded(NamedTuple):
    """`text` has the file's own line ends."""

    text: str
    encoding: str = "utf-8"
    mark: bytes = b""

    def encoded(self, text: str) -> bytes:
        """Other text, saved in the same way."""
        return self.mark + text.encode(self.encoding)


class DecodingError(Exception):
    """`before` is the text up to the byte at fault."""

    def __init__(self, message: str, help: str, before: str) -> None:
        super().__init__(message)
        self.help = help
        self.before = before


def decode(data: bytes) -> Decoded:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return _decode_as(data[len(mark) :], encoding, mark)
    if wide := _unmarked_wide_encoding(data):
        return _decode_as(data, wide)
    # Legacy text is almost never valid UTF-8 by chance, while editors often leave a stale declaration behind.
    try:
        return Decoded(data.decode())
    except UnicodeDecodeError:
        return _decode_as(data, _declared_encoding(data) or "utf-8")


def _unmarked_wide_encoding(data: bytes) -> str | None:
    """A query starts with ASCII characters, so the places of the zero bytes give a wide encoding away."""
    match [bool(byte) for byte in data[:4]]:
        case [True, False, False, False]:
            return "utf-32-le"
        case [False, False, False, True]:
            return "utf-32-be"
        case [True, False, True, False] | [True, False]:
            return "utf-16-le"
        case [False, True, False, True] | [False, True]:
            return "utf-16-be"
    return None


def _declared_encoding(data: bytes) -> str | None:
    found = re.search(DECLARATION, data)
    if not found:
        return None
    name = found[1].decode()
    try:
        # A declaration that could be read as ASCII is not in a wide encoding, whatever it says.
        return name if found[0].decode(name, "replace") == found[0].decode() else None
    except (LookupError, UnicodeError):
        raise DecodingError(
            f"the file is not UTF-8, and its declared encoding {name} is unknown",
            "save the file as UTF-8",
            data[: found.start(1)].decode(errors="replace"),
        ) from None


def _decode_as(data: bytes, encoding: str, mark: bytes = b"") -> Decoded:
    try:
        return Decoded(data.decode(encoding), encoding, mark)
    except UnicodeDecodeError as error:
        help = "save the file as UTF-8"
        if encoding == "utf-8" and not mark:
            help += ', or declare its encoding: xquery version "3.1" encoding "windows-1252";'
        message = f"the byte 0x{data[error.start]:02X} is not valid {encoding.upper()}"
        raise DecodingError(message, help, data[: error.start].decode(encoding, "replace")) from None
