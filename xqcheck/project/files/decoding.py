"""From the bytes of a query, as people save them, to its text, and back."""

from __future__ import annotations

import re

from xqcheck.base.comments import skip_comments, without_comments
from xqcheck.base.encodings import evident_encoding, extends_ascii
from xqcheck.base.tuples import NamedTuple

_DECLARATION = r"""\s*xquery\s+(?:version\s*["'][^"']*["']\s*)?encoding\s*["']([A-Za-z][\w.-]*)["']"""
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
    if evident := evident_encoding(data):
        mark, encoding = evident
        return _decode_as(data[len(mark) :], encoding, mark)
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


def _declared_encoding(data: bytes) -> str | None:
    text = data.decode("ascii", "replace")
    found = re.match(_DECLARATION, without_comments(text))
    if not found:
        return None
    try:
        return found[1] if extends_ascii(found[1]) else None
    except LookupError:
        raise DecodingError(
            f"the file is not UTF-8, and its declared encoding {found[1]} is unknown",
            "save the file as UTF-8",
            text[: text.index(found[1], skip_comments(text, 0))],
        ) from None


def _decode_as(data: bytes, encoding: str, mark: bytes = b"") -> Decoded:
    try:
        return Decoded(text := data.decode(encoding), text, encoding, mark)
    except UnicodeDecodeError as error:
        help = "save the file as UTF-8"
        message = f"the byte 0x{data[error.start]:02X} is not valid {encoding.upper()}"
        raise DecodingError(message, help, data[: error.start].decode(encoding, "replace")) from None
