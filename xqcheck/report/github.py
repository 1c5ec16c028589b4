"""The `github` format: workflow commands, which GitHub Actions shows as annotations."""

from __future__ import annotations

from xqcheck.project.diagnostics.diagnostics import Diagnostic
from xqcheck.project.files.paths import shown
from xqcheck.report.pretty import note_text
from xqcheck.report.text import inert

COMMANDS = {"error": "error", "warning": "warning", "hint": "notice"}


def annotation(diagnostic: Diagnostic) -> str:
    region = diagnostic.region
    title = f"xqcheck {diagnostic.rule}" + (f" ({diagnostic.code})" if diagnostic.code else "")
    properties = {"file": shown(region.file), "line": region.line, "endLine": region.end_line}
    if region.line == region.end_line:  # GitHub refuses columns on an annotation of several lines
        properties |= {"col": region.column, "endColumn": region.end_column}
    listed = ",".join(f"{name}={_property(str(value))}" for name, value in (properties | {"title": title}).items())
    lines = [diagnostic.message, *(f"note: {note_text(note)}" for note in diagnostic.related)]
    if diagnostic.help:
        lines.append(f"help: {diagnostic.help}")
    return f"::{COMMANDS[diagnostic.severity]} {listed}::{'%0A'.join(map(_data, lines))}\n"


def _data(text: str) -> str:
    return inert(text).replace("%", "%25")


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")
