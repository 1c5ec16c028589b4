"""Findings with their places worked out: plain data that can be cached, sent between processes and rendered."""

from __future__ import annotations

from typing import Any

from xqcheck.base.findings import Finding, Fix, Note, Severity
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.project.files.excerpts import in_whole

# Generated code has lines of megabytes, so an excerpt keeps only this much on either side of the start.
EXCERPT_REACH = 400

INCOMPLETE_SCHEMA = "incomplete-schema"
# These say that a file was not checked, so nothing silences, accepts or caches them.
FAILURES = frozenset(("internal-error", "unreadable-file"))


class Region(NamedTuple):
    """Lines and columns start at 1, columns count characters, and the end is exclusive."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int


class Related(NamedTuple):
    """A note. One about a schema has a line at most; one about a query has a whole region."""

    message: str
    file: str | None = None
    line: int | None = None
    column: int | None = None
    end_line: int | None = None
    end_column: int | None = None


class Edit(NamedTuple):
    region: Region
    replacement: str
    safe: bool


class Diagnostic(NamedTuple):
    """`excerpt` is the text of the first line from `excerpt_column` on."""

    region: Region
    rule: str
    message: str
    severity: Severity
    code: str | None = None
    help: str | None = None
    related: tuple[Related, ...] = ()
    fix: Edit | None = None
    example_input: str | None = None
    example_output: str | None = None
    excerpt: str = ""
    excerpt_column: int = 1
    suggestions: tuple[Edit, ...] = ()

    @property
    def is_shown_on_request(self) -> bool:
        """Hints are, but for the one that says how much was left unchecked."""
        return self.severity == "hint" and self.rule != INCOMPLETE_SCHEMA

    @property
    def order(self) -> tuple[str, int, int, str, str]:
        return self.region.file, self.region.line, self.region.column, self.rule, self.message


def region_of(span: Span) -> Region:
    return Region(span.source.path, *span.source.position(span.start), *span.source.position(span.end))


def diagnostic_of(finding: Finding) -> Diagnostic:
    span, fix, example = in_whole(finding.span), finding.fix, finding.example
    region = region_of(span)
    before = min(region.column - 1, EXCERPT_REACH)
    return Diagnostic(
        region,
        finding.rule,
        finding.message,
        finding.severity,
        finding.code,
        finding.help,
        tuple(map(_related, finding.notes)),
        _edit(fix) if fix else None,
        example.input if example else None,
        example.output if example else None,
        span.source.text[span.start - before : span.start + EXCERPT_REACH].partition("\n")[0],
        region.column - before,
        tuple(map(_edit, finding.suggestions)),
    )


def _edit(fix: Fix) -> Edit:
    return Edit(region_of(fix.span), fix.replacement, fix.safe)


def diagnostic_from_json(fields: list[Any]) -> Diagnostic:
    """Undoes `json.dumps`, which writes each named tuple as a list."""
    flat: Any = Diagnostic(*fields)
    fix = Edit(Region(*flat.fix[0]), *flat.fix[1:]) if flat.fix else None
    related = tuple(Related(*note) for note in flat.related)
    suggestions = tuple(Edit(Region(*region), *rest) for region, *rest in flat.suggestions)
    return Diagnostic(*fields)._replace(region=Region(*flat.region), related=related, fix=fix, suggestions=suggestions)


def _related(note: Note) -> Related:
    return Related(note.message, *region_of(note.span)) if note.span else Related(note.message, note.file, note.line)
