"""Reads an XML document in pieces, as UTF-8 whatever its own encoding."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from typing import BinaryIO, Final

from xqcheck.base.encodings import declared_xml_encoding, evident_encoding, extends_ascii

_PIECE: Final = 1 << 15


class DocumentError(Exception):
    """A document that cannot be read. The message is for the user."""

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
    if evident := evident_encoding(start):
        return evident
    name = declared_xml_encoding(start) or "utf-8"
    try:
        if extends_ascii(name):
            return b"", name
    except LookupError:
        raise DocumentError(f"the encoding {name} is unknown", 1) from None
    raise DocumentError(f"the document says that it is in {name}, but it is not", 1)
