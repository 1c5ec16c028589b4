"""What `--diff` prints."""

from __future__ import annotations

import difflib
import io
import os
from collections.abc import Iterator

from xqcheck.project.diagnostics.fixes import Change
from xqcheck.project.files.decoding import decode
from xqcheck.project.files.paths import shown
from xqcheck.report.text import Paint, inert

_STYLES = {"+": "added", "-": "removed", "@": "frame"}


def patch(path: str, change: Change) -> bytes:
    """A unified diff in the file's own bytes, which `patch -p0` applies. UTF-16 and UTF-32 are given as UTF-8."""
    is_wide = b"\0" in change.before
    before, after = (decode(data).text.encode() if is_wide else data for data in (change.before, change.after))
    return b"".join(_lines(path, before, after))


def diff_for_terminal(path: str, change: Change, paint: Paint) -> str:
    before, after = (decode(data).text.encode() for data in (change.before, change.after))
    lines = (inert(line.decode(errors="replace").rstrip("\r\n")) for line in _lines(path, before, after))
    return "".join((paint(line, _STYLES[line[0]]) if line[:1] in _STYLES else line) + "\n" for line in lines)


def _lines(path: str, before: bytes, after: bytes) -> Iterator[bytes]:
    name = os.fsencode(inert(shown(path))) + b"\t" * (" " in shown(path))  # without the tab, a space ends the name
    old, new = io.BytesIO(before).readlines(), io.BytesIO(after).readlines()
    for line in difflib.diff_bytes(difflib.unified_diff, old, new, name, name):
        yield from (line,) if line.endswith(b"\n") else (line + b"\n", b"\\ No newline at end of file\n")
