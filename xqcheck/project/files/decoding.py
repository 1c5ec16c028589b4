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
# How `surrogateescape` keeps a byte that does not decode.
_ESCAPED_BYTE = "[\udc80-\udcff]"


class Decoded(NamedTuple):
    """`text` has the file's own line ends. `verbatim` is as long, and has an escape for each undecodable byte."""

    text: str
    verbatim: str
    encoding: str = "utf-8"
    mark: bytes = b""
    first_guess: int | None = None  # the offset of the first character that was taken for Windows-1252

    def encoded(self, verbatim: str) -> bytes:
        """Other text, saved in the same way."""
        return self.mark + verbatim.encode(self.encoding, "surrogateescape")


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
        return Decoded(text := data.decode(), text)
    except UnicodeDecodeError:
        declared = _declared_encoding(data)
        return _decode_as(data, declared) if declared else _guessed(data)


def _guessed(data: bytes) -> Decoded:
    """Windows-1252, either throughout or for a few bytes that were pasted into UTF-8."""
    verbatim, encoding = data.decode("utf-8", "surrogateescape"), "utf-8"
    strays = [found.start() for found in re.finditer(_ESCAPED_BYTE, verbatim)]
    first = strays[0]
    if sum(not character.isascii() for character in verbatim) < 2 * len(strays):
        first = next(index for index, byte in enumerate(data) if byte > 0x7F)
        verbatim, encoding = data.decode("cp1252", "surrogateescape"), "cp1252"
    return Decoded(re.sub(_ESCAPED_BYTE, _legacy_character, verbatim), verbatim, encoding, first_guess=first)


def _legacy_character(escaped: re.Match[str]) -> str:
    """The five bytes that Windows-1252 leaves undefined are read as in Latin-1."""
    byte = ord(escaped[0]) & 0xFF
    return bytes([byte]).decode("cp1252", "ignore") or chr(byte)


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
        return Decoded(text := data.decode(encoding), text, encoding, mark)
    except UnicodeDecodeError as error:
        help = "save the file as UTF-8"
        message = f"the byte 0x{data[error.start]:02X} is not valid {encoding.upper()}"
        raise DecodingError(message, help, data[: error.start].decode(encoding, "replace")) from None
