"""Parses a whole file. Nothing here raises for bad input: faults are findings.

Parsing takes about a dozen Python calls for each level of nesting, up to `NESTING_LIMIT`. Under a
lower recursion limit, deep nesting is refused sooner.
"""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterable

from xqcheck.base.comments import skip_comments
from xqcheck.base.findings import Finding
from xqcheck.base.source import Source, Span
from xqcheck.dialects.dialect import Dialect, dialect_named
from xqcheck.syntax.ast.prolog import Module, ParsedModule
from xqcheck.syntax.errors.unsupported import RULE as UNSUPPORTED
from xqcheck.syntax.lexer.characters import stray_character
from xqcheck.syntax.log import needs_4_0
from xqcheck.syntax.skipping import reason_to_skip
from xqcheck.syntax.structure import assemble
from xqcheck.syntax.units import NESTING_LIMIT, UnitReader

__all__ = ["NESTING_LIMIT", "dialect_of", "parse"]

# Searching for each is many times faster than for a pattern.
_CONTROL_CHARACTERS = [chr(code) for code in range(0x20) if chr(code) not in "\t\n\r"]


def dialect_of(source: Source, dialect: Dialect) -> Dialect:
    """The dialect of a file, once its version declaration has had its say."""
    if not source.text.startswith("xquery", skip_comments(source.text, 0)):
        return dialect
    return dialect.declaring(UnitReader(source, dialect).declared_version())


def parse(
    source: Source, dialect: Dialect | str, make_reader: Callable[[Source, Dialect], UnitReader] = UnitReader
) -> ParsedModule:
    """Parse a whole file. An engine's name stands for its dialect with no version known."""
    dialect = dialect_of(source, dialect if isinstance(dialect, Dialect) else dialect_named(dialect))
    reader = make_reader(source, dialect)
    _read(reader)
    if reason := reason_to_skip(reader):
        reader = UnitReader(source, dialect)
        reader.give_up(reason)
        reader.read()
    module, findings = assemble(reader)
    is_strict = not (dialect.has("control_characters") or reader.failures)
    if is_strict and (found := [source.text.index(each) for each in _CONTROL_CHARACTERS if each in source.text]):
        findings.append(stray_character(Span(source, min(found), min(found) + 1)).finding)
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
    log, dialect = reader.log, reader.log.dialect
    if log.future_syntax:
        # The wrong version is one mistake, so it is reported once and the rest is checked as 4.0.
        more_findings = [*more_findings, needs_4_0(dialect, min(log.future_syntax, key=lambda use: use.span.start))]
        dialect = dialect.declaring("4.0")
    findings = sorted([*log.findings, *more_findings], key=lambda finding: finding.span.start)
    # A file in an unsupported language is told so once.
    unsupported = next((finding for finding in findings if finding.rule == UNSUPPORTED), None)
    kept = tuple(finding for finding in findings if finding.rule != UNSUPPORTED or finding is unsupported)
    if unsupported and unsupported.severity == "hint":  # what else does not parse is likely in that language too
        kept = tuple(finding for finding in kept if finding.rule != "syntax-error")
    newer = tuple(sorted(log.newer_syntax, key=lambda use: use.span.start))
    return ParsedModule(reader.source, module, kept, tuple(log.comments), newer, dialect, log.has_boolean_elements)
