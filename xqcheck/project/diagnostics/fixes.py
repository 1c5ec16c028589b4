"""Applies the edits that findings offer, and leaves every other byte as it was."""

from __future__ import annotations

import errno
import os
import re
from collections.abc import Iterable

from xqcheck.base.tuples import NamedTuple
from xqcheck.base.writing import write_atomically
from xqcheck.project.diagnostics.diagnostics import Diagnostic, Edit
from xqcheck.project.files.decoding import DecodingError, decode
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.paths import shown


class Change(NamedTuple):
    """What `edits` edits make of one file."""

    before: bytes
    after: bytes
    edits: int = 0


def edits_by_file(diagnostics: Iterable[Diagnostic], unsafe: bool) -> dict[str, set[Edit]]:
    """A file's hints wait until its problems are mended: what looks unused may be what a misspelt name means."""
    urgent: dict[str, set[Edit]] = {}
    tidying: dict[str, set[Edit]] = {}
    for diagnostic in diagnostics:
        if (fix := diagnostic.fix) and (fix.safe or unsafe):
            (tidying if diagnostic.severity == "hint" else urgent).setdefault(fix.region.file, set()).add(fix)
    return tidying | urgent


def edited(data: bytes, edits: Iterable[Edit]) -> tuple[bytes, int]:
    """The new bytes and the number of edits made. Of two edits that overlap or start together, only the first is."""
    decoded = decode(data)
    text = decoded.verbatim
    if decoded.encoded(text) != data:
        return data, 0  # some legacy encodings have two spellings of one character
    line_ends = list(re.finditer(r"\r\n?|\n", text))
    line_starts = [0, *(found.end() for found in line_ends), len(text)]
    pieces, done, last_start = [], 0, -1
    for region, replacement, _ in sorted(edits):
        first, last = line_starts[region.line - 1], line_starts[region.end_line]
        start, end = first + region.column - 1, line_starts[region.end_line - 1] + region.end_column - 1
        if not (replacement or text[first:start].strip() or text[end:last].strip()):
            start, end = first, last  # a line that is left blank goes too
        if start >= done and start != last_start and _can_encode(replacement, decoded.encoding):
            pieces.append(text[done:start] + replacement.replace("\n", line_ends[0][0] if line_ends else "\n"))
            done, last_start = end, start
    return decoded.encoded("".join(pieces) + text[done:]), len(pieces)


def bytes_of(path: str, checked_text: str) -> bytes | None:
    """None if the file no longer holds the text that was checked."""
    data = _read(path)
    try:
        return data if data is not None and decode(data).text == checked_text else None
    except DecodingError:
        return None


def save(path: str, change: Change) -> bool:
    """False if the file was changed meanwhile, and so is left alone."""
    if _read(path) != change.before:
        return False
    try:
        if not os.access(path, os.W_OK):
            raise OSError(errno.EACCES, "the file is read-only")
        write_atomically(path, change.after)
    except OSError as error:
        raise UsageError(f"cannot fix {shown(path)}: {reason(error)}") from None
    return True


def _read(path: str) -> bytes | None:
    if not os.path.isfile(path):
        return None
    try:
        with open(path, "rb") as stream:
            return stream.read()
    except OSError as error:
        raise UsageError(f"cannot fix {shown(path)}: {reason(error)}") from None


def _can_encode(text: str, encoding: str) -> bool:
    return text.encode(encoding, "replace").decode(encoding) == text
