"""Reads one batch of documents."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.project.data.folders import Skipped, starts_as_xml, utf8_pieces
from xqcheck.project.files.errors import reason
from xqcheck.project.files.xml_input import DocumentError
from xqcheck.schema.observed.summary import Summary
from xqcheck.schema.readers.documents.scanner import Scanner, Unreadable

_SNIFFED = 4096


def read_batch(paths: Sequence[str]) -> tuple[Summary, list[Skipped]]:
    """A broken document has left its start in the tables, so the others are then read again without it."""
    skipped: list[Skipped] = []
    while True:
        scanner = Scanner()
        broken = [failure for path in paths if (failure := _read(scanner, path))]
        if not broken:
            return scanner.summary(), skipped
        skipped += broken
        paths = sorted(set(paths) - {failure.file for failure in broken})


def _read(scanner: Scanner, path: str) -> Skipped | None:
    try:
        with open(path, "rb") as stream:
            if path.lower().endswith(".xml") or starts_as_xml(stream.read(_SNIFFED)):
                stream.seek(0)
                scanner.read(path, utf8_pieces(stream))
    except (Unreadable, DocumentError) as error:
        return Skipped(path, error.line, str(error))
    except OSError as error:
        return Skipped(path, None, reason(error))
    return None
