"""Applies the edits that have one right answer, and leaves every other byte as it was."""

from __future__ import annotations

import errno
import os
import re
from collections.abc import Iterable

from xqcheck.base.writing import write_atomically
from xqcheck.project.diagnostics.diagnostics import Diagnostic, Edit
from xqcheck.project.files.decoding import decode
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.paths import shown


def safe_edits(diagnostics: Iterable[Diagnostic]) -> dict[str, set[Edit]]:
    """By file."""
    edits: dict[str, set[Edit]] = {}
    for diagnostic in diagnostics:
        if diagnostic.fix and diagnostic.fix.safe:
            edits.setdefault(diagnostic.fix.region.file, set()).add(diagnostic.fix)
    return edits


def edited(data: bytes, edits: Iterable[Edit]) -> tuple[bytes, int]:
    """The new bytes and the number of edits made. Of two edits that overlap, only the first is."""
    decoded = decode(data)
    text = decoded.text
    if decoded.encoded(text) != data:
        return data, 0  # some legacy encodings have two spellings of one character
    line_ends = list(re.finditer(r"\r\n?|\n", text))
    line_starts = [0, *(found.end() for found in line_ends)]
    pieces, done = [], 0
    for region, replacement, _ in sorted(edits):
        start = line_starts[region.line - 1] + region.column - 1
        if start >= done and _can_encode(replacement, decoded.encoding):
            pieces.append(text[done:start] + replacement.replace("\n", line_ends[0][0] if line_ends else "\n"))
            done = line_starts[region.end_line - 1] + region.end_column - 1
    return decoded.encoded("".join(pieces) + text[done:]), len(pieces)


def fix_file(path: str, checked_text: str, edits: Iterable[Edit]) -> int:
    """The number of edits made: none if the file no longer holds the text that was checked."""
    if not os.path.isfile(path):
        return 0
    try:
        with open(path, "rb") as stream:
            data = stream.read()
        if decode(data).text != checked_text:
            return 0
        if not os.access(path, os.W_OK):
            raise OSError(errno.EACCES, "the file is read-only")
        data, count = edited(data, edits)
        if count:
            write_atomically(path, data)
    except OSError as error:
        raise UsageError(f"cannot fix {shown(path)}: {reason(error)}") from None
    return count


def _can_encode(text: str, encoding: str) -> bool:
    return text.encode(encoding, "replace").decode(encoding) == text
