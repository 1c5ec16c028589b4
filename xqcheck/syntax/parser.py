"""Parses a whole file. Nothing here raises for bad input: faults are findings.

Parsing takes about a dozen Python calls for each level of nesting, up to `NESTING_LIMIT`. Under a
lower recursion limit, deep nesting is refused sooner.
"""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable

from xqcheck.base.findings import Finding
from xqcheck.base.source import Source, Span
from xqcheck.syntax.ast.prolog import Module, ParsedModule
from xqcheck.syntax.errors.skipping import reason_to_skip
from xqcheck.syntax.errors.unsupported import RULE as UNSUPPORTED
from xqcheck.syntax.lexer.characters import pattern, stray_character
from xqcheck.syntax.structure import assemble
from xqcheck.syntax.units import NESTING_LIMIT, UnitReader

__all__ = ["NESTING_LIMIT", "parse"]


def parse(source: Source, dialect: str, make_reader: Callable[[Source, str], UnitReader] = UnitReader) -> ParsedModule:
    """Parse a whole file in one of the dialects w3c, basex, exist, marklogic and saxon."""
    reader = make_reader(source, dialect)
    _read(reader)
    if reason := reason_to_skip(reader):
        reader = UnitReader(source, dialect)
        reader.give_up(reason)
        reader.read()
    module, findings = assemble(reader)
    if dialect == "w3c" and not reader.failures and (found := pattern(r"[\0-\x08\v\f\x0e-\x1f]").search(source.text)):
        findings.append(stray_character(Span(source, *found.span())).finding)
    return _result(reader, module, findings)


def _read(reader: UnitReader) -> None:
    # A growing tree holds no garbage, and looking for some would take a third of the time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        reader.read()
    finally:
        if collecting:
            gc.enable()


def _result(reader: UnitReader, module: Module, more_findings: Iterable[Finding]) -> ParsedModule:
    log = reader.log
    findings = sorted([*log.findings, *more_findings], key=lambda finding: finding.span.start)
    # A file in an unsupported language is told so once.
    unsupported = next((finding for finding in findings if finding.rule == UNSUPPORTED), None)
    kept = tuple(finding for finding in findings if finding.rule != UNSUPPORTED or finding is unsupported)
    if unsupported and unsupported.severity == "hint":  # what else does not parse is likely in that language too
        kept = tuple(finding for finding in kept if finding.rule != "syntax-error")
    newer = tuple(sorted(log.newer_syntax, key=lambda use: use.span.start))
    return ParsedModule(reader.source, module, kept, tuple(log.comments), newer)
