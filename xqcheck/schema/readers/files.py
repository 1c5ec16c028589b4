"""Reading the files of one schema, and remembering what was read."""

from __future__ import annotations

import codecs
import os
import re

from xqcheck.base.cache import digest_of
from xqcheck.base.encodings import declared_xml_encoding, evident_encoding
from xqcheck.schema.errors import SchemaError

LARGEST_FILE = 64 * 1024 * 1024

# A comment in RELAX NG's compact syntax, or a literal, in which `#` starts none.
_COMPACT_COMMENT = re.compile(rb"""(?s)("{3}.*?"{3}|'{3}.*?'{3}|"[^"\n]*"|'[^'\n]*')|#[^\r\n]*""")


class SchemaFiles:
    """Every file is read through here, so that a cached grammar knows all that it depends on."""

    def __init__(self) -> None:
        # None marks a file that was looked for in vain: its arrival would change the outcome too.
        self.digests: dict[str, str | None] = {}

    def exists(self, path: str) -> bool:
        found = os.path.isfile(path)
        if not found:
            self.digests[path] = None
        return found

    def text(self, path: str) -> str:
        data = read_bytes(path)
        self.digests[path] = digest_of(data)
        return decode_xml(path, data)


def unchanged(digests: dict[str, str | None]) -> bool:
    """Whether the files are still as a `SchemaFiles` found them."""
    try:
        return all(
            (digest_of(read_bytes(path)) if os.path.isfile(path) else None) == digest
            for path, digest in digests.items()
        )
    except SchemaError:
        return False


def read_bytes(path: str) -> bytes:
    try:
        if os.path.getsize(path) > LARGEST_FILE:
            raise SchemaError(path, None, f"the file is larger than the limit of {LARGEST_FILE >> 20} MB")
        if os.path.isdir(path):
            raise SchemaError(path, None, "cannot be read: it is a folder; give documents with --data")
        if not os.path.isfile(path):
            raise SchemaError(path, None, "cannot be read: it is not a file")
        with open(path, "rb") as stream:
            return stream.read()
    except OSError as error:
        raise SchemaError(path, None, f"cannot be read: {(error.strerror or str(error)).lower()}") from None


def decode_xml(path: str, data: bytes) -> str:
    """The text of an XML file or DTD, with plain line ends and without its declaration, on the same lines."""
    encoding = _encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        is_markup = encoding != "UTF-8" or data.lstrip(codecs.BOM_UTF8 + b" \t\r\n").startswith(b"<")
        if is_markup or not _COMPACT_COMMENT.sub(rb"\1", data).isascii():
            line = len(re.split("\r\n?|\n", data[: error.start].decode(encoding, "replace")))
            advice = "save the file as UTF-8" + ", or name its encoding in the XML declaration" * is_markup
            raise SchemaError(path, line, f"byte 0x{data[error.start]:02X} is not valid {encoding}: {advice}") from None
        text = data.decode("cp1252", "replace")  # a wrong guess can garble only comments
    except (LookupError, UnicodeError):
        raise SchemaError(path, 1, f"the declared encoding {encoding} is unknown") from None
    return without_declaration(text.replace("\r\n", "\n").replace("\r", "\n"))


def without_declaration(text: str) -> str:
    """Decoded text no longer has the encoding that it declares, which would mislead a parser."""
    return re.sub(r"\A<\?xml\s[^>]*\?>", lambda found: "\n" * found[0].count("\n"), text.lstrip("\ufeff"))


def _encoding_of(data: bytes) -> str:
    if evident := evident_encoding(data):
        return evident[1].upper()
    name = declared_xml_encoding(data) or "UTF-8"
    # Editors that convert a file from UTF-16 leave its declaration behind.
    return "UTF-8" if name.upper().startswith(("UTF-16", "UTF-32")) else name
