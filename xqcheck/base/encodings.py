"""What the first bytes of a query, a schema or a document say of its encoding."""

from __future__ import annotations

import codecs
import re

# The little-endian forms of UTF-32 start like those of UTF-16, so they are tried first.
_WIDE = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


def evident_encoding(data: bytes) -> tuple[bytes, str] | None:
    """The byte order mark, which may be empty, and the encoding, where the bytes leave no doubt.

    All our inputs start with an ASCII character, so its zero bytes give a wide encoding away.
    """
    for mark, encoding in ((codecs.BOM_UTF8, "utf-8"), *_WIDE):
        if data.startswith(mark):
            return mark, encoding
    if b"\0" in data[:2]:
        for _, encoding in _WIDE:
            if "\t" <= data[:4].decode(encoding, "replace")[0] <= "~":
                return b"", encoding
    return None


def declared_xml_encoding(data: bytes) -> str | None:
    declared = re.match(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)""", data)
    return declared[1].decode() if declared else None


def extends_ascii(encoding: str) -> bool:
    """If not, a declaration that was read as ASCII is wrong. Raises `LookupError` for an unknown encoding."""
    try:
        return b"encoding".decode(encoding, "replace") == "encoding"
    except UnicodeError:
        raise LookupError(encoding) from None
