"""Reads an XML document in pieces, as UTF-8 whatever its own encoding."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from typing import BinaryIO, Final

from xqcheck.project.files.decoding import BYTE_ORDER_MARKS

_PIECE: Final = 1 << 15
_WIDE_STARTS: Final = (
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_DECLARED_ENCODING: Final = rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']"""


class DocumentError(Exception):
    """A document that cannot be pruned. The message is for the user."""

    def __init__(self, message: str, line: int, column: int | None = None) -> None:
        super().__init__(message)
        self.line, self.column = line, column


class XmlInput:
    """`mark` is the byte order mark, if there is one, and `position` counts the bytes read so far."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self._first = stream.read(_PIECE)
        self.mark, self.encoding = _encoding_of(self._first)
        self.position = 0

    def pieces(self) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder(self.encoding)()
        piece, lines, self.position = self._first[len(self.mark) :], 0, len(self.mark)
        while True:
            self.position += len(piece)
            try:
                text = decoder.decode(piece, final=not piece)
            except UnicodeDecodeError as error:
                lines += error.object[: error.start].decode(self.encoding, "replace").count("\n")
                message = f"the byte 0x{error.object[error.start]:02X} is not valid {self.encoding.upper()}"
                raise DocumentError(message, lines + 1) from None
            if not piece:
                return
            lines += text.count("\n")
            yield text.encode(errors="surrogatepass")
            piece = self._stream.read(_PIECE)


def _encoding_of(start: bytes) -> tuple[bytes, str]:
    for mark, encoding in BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return mark, encoding
    for prefix, encoding in _WIDE_STARTS:
        if start.startswith(prefix):
            return b"", encoding
    declared = re.match(_DECLARED_ENCODING, start)
    if not declared:
        return b"", "utf-8"
    name = declared[1].decode()
    try:
        if declared[0].decode(name, "replace") == declared[0].decode("ascii", "replace"):
            return b"", name
    except (LookupError, UnicodeError):
        raise DocumentError(f"the encoding {name} is unknown", 1) from None
    raise DocumentError(f"the document says that it is in {name}, but it is not", 1)
