"""What `--statistics` prints: the number of findings of each rule."""

from __future__ import annotations

import json
from collections.abc import Iterable

from xqcheck.base.tuples import NamedTuple
from xqcheck.project.diagnostics.diagnostics import Diagnostic
from xqcheck.report.json_format import VERSION
from xqcheck.report.text import Paint


class Row(NamedTuple):
    rule: str
    severity: str
    findings: int
    fixable: int


def statistics_as_text(diagnostics: Iterable[Diagnostic], unsafe: bool, paint: Paint) -> str:
    rows = _rows(diagnostics, unsafe)
    width = max((len(f"{row.findings:,}") for row in rows), default=0)
    return "".join(
        f"{row.findings:>{width},}  {paint(row.severity.ljust(7), row.severity)}  {row.rule}"
        + (f" ({row.fixable:,} fixable)\n" if row.fixable else "\n")
        for row in rows
    )


def statistics_as_json(diagnostics: Iterable[Diagnostic], unsafe: bool) -> str:
    rows = [
        {"rule": rule, "severity": severity, "count": count, "fixable": fixable}
        for rule, severity, count, fixable in _rows(diagnostics, unsafe)
    ]
    return json.dumps({"version": VERSION, "statistics": rows}) + "\n"


def _rows(diagnostics: Iterable[Diagnostic], unsafe: bool) -> list[Row]:
    """The most frequent first."""
    groups: dict[tuple[str, str], list[bool]] = {}
    for each in diagnostics:
        groups.setdefault((each.rule, each.severity), []).append(bool(each.fix and (each.fix.safe or unsafe)))
    rows = (Row(rule, severity, len(fixable), sum(fixable)) for (rule, severity), fixable in groups.items())
    return sorted(rows, key=lambda row: (-row.findings, row))
