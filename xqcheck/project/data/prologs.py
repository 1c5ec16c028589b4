"""The prolog of a file that may be a document."""

from __future__ import annotations

from itertools import islice
from typing import Final

from xqcheck.project.data.folders import utf8_pieces
from xqcheck.project.files.xml_input import DocumentError
from xqcheck.schema.readers.prologs import Prolog, read_prolog

_MOST_PIECES: Final = 4


def prolog_of(path: str) -> Prolog | None:
    """None if the file does not start as XML."""
    try:
        with open(path, "rb") as stream:
            return read_prolog(islice(utf8_pieces(stream), _MOST_PIECES))
    except (OSError, DocumentError):
        return None
