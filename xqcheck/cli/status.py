"""Exit statuses."""

from __future__ import annotations

from collections.abc import Collection

from xqcheck.project.diagnostics.diagnostics import Diagnostic

CLEAN, FINDINGS, BAD_USAGE, BUG = range(4)
INTERRUPTED, BROKEN_PIPE = 130, 141  # as a shell reports SIGINT and SIGPIPE


def status_of(diagnostics: Collection[Diagnostic], fail_on: str) -> int:
    rules = {diagnostic.rule for diagnostic in diagnostics}
    if "internal-error" in rules:
        return BUG
    if "unreadable-file" in rules:
        return BAD_USAGE
    return FINDINGS if any(diagnostic.severity in ("error", fail_on) for diagnostic in diagnostics) else CLEAN
