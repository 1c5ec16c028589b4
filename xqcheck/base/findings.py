"""Findings: facts about a query, rendered later by `report`."""

from __future__ import annotations

from typing import Literal

from xqcheck.base.records import record
from xqcheck.base.source import Span

Severity = Literal["error", "warning", "hint"]


@record
class Note:
    """A cause that lies elsewhere: at a span of a query, or at a line of a schema."""

    message: str
    span: Span | None = None
    file: str | None = None
    line: int | None = None


@record
class Fix:
    """A replacement for a span. Only a `safe` one, with a single right answer, is applied by `--fix`."""

    span: Span
    replacement: str
    safe: bool = False


@record
class Example:
    input: str | None = None
    output: str | None = None


@record
class Finding:
    span: Span
    severity: Severity
    rule: str
    code: str | None
    message: str
    help: str | None = None
    notes: tuple[Note, ...] = ()
    fix: Fix | None = None
    example: Example | None = None
    suggestions: tuple[Fix, ...] = ()  # ways to mend it among which only the user can choose, so never applied unasked
