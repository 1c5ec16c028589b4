"""Reads one batch of documents."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.project.data.folders import Skipped, starts_as_xml, utf8_pieces
from xqcheck.project.data.prologs import prolog_of
from xqcheck.project.files.errors import reason
from xqcheck.project.files.xml_input import DocumentError, XmlInput
from xqcheck.schema.observed.summary import Summary
from xqcheck.schema.readers.documents.scanner import Scanner, Unreadable

_SNIFFED = 4096


def read_batch(paths: Sequence[str], root: str | None) -> tuple[Summary, list[Skipped]]:
    """A broken document has left its start in the tables, so the others are then read again without it."""
    skipped: list[Skipped] = []
    paths = [path for path in paths if root is None or _may_have_root(path, root)]
    while True:
        scanner = Scanner()
        broken = [failure for path in paths if (failure := _read(scanner, path))]
        if not broken:
            return scanner.summary(), skipped
        skipped += broken
        paths = sorted(set(paths) - {failure.file for failure in broken})


def _may_have_root(path: str, root: str) -> bool:
    """A file whose start cannot be read is kept, so that its fault is reported."""
    prolog = prolog_of(path)
    return prolog is None or root in (prolog.root.local, f"Q{{{prolog.root.uri}}}{prolog.root.local}")


def _read(scanner: Scanner, path: str) -> Skipped | None:
    try:
        with open(path, "rb") as stream:
            if path.lower().endswith(".xml") or starts_as_xml(stream.read(_SNIFFED)):
                stream.seek(0)
                scanner.read(path, utf8_pieces(stream))
    except Unreadable as error:
        return Skipped(path, error.line, _bad_byte(path, error.line) or str(error))
    except DocumentError as error:
        return Skipped(path, error.line, str(error))
    except OSError as error:
        return Skipped(path, None, reason(error))
    return None


def _bad_byte(path: str, line: int) -> str | None:
    """UTF-8 goes to the parser undecoded, and the parser calls a bad byte an invalid token."""
    try:
        with open(path, "rb") as stream:
            for _ in XmlInput(stream).pieces():
                pass
    except DocumentError as error:
        return f"{error}: save it as UTF-8, or declare its encoding" if error.line == line else None
    except OSError:
        pass
    return None
