"""What a parse notes besides the tree."""

from __future__ import annotations

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.source import Span
from xqcheck.syntax.ast.prolog import NewerSyntax

VENDORS = {"basex": "BaseX", "exist": "eXist-db", "marklogic": "MarkLogic"}


def syntax_error(
    span: Span, message: str, help: str | None = None, note: Note | None = None, fix: Fix | None = None
) -> Finding:
    return Finding(span, "error", "syntax-error", "XPST0003", message, help, (note,) if note else (), fix)


def vendor_syntax(span: Span, what: str, dialect: str) -> Finding:
    help = f"if the query is written for {VENDORS[dialect]}, check it with --dialect {dialect}"
    return Finding(span, "error", "vendor-syntax", "XPST0003", f"{what} is an extension of {VENDORS[dialect]}", help)


class Refusal(Exception):
    """Ends the parse of one declaration."""

    def __init__(self, finding: Finding) -> None:
        self.finding = finding


def refusal(span: Span, message: str, help: str | None = None) -> Refusal:
    return Refusal(syntax_error(span, message, help))


class Log:
    def __init__(self, dialect: str) -> None:
        self.dialect = dialect
        self.findings: list[Finding] = []
        self.comments: list[Span] = []
        self.newer_syntax: list[NewerSyntax] = []

    def newer(self, span: Span, feature: str) -> None:
        self.newer_syntax.append(NewerSyntax(span, feature))

    def only_in(self, span: Span, what: str, dialect: str) -> None:
        """Report a vendor's syntax in any other dialect. The parse goes on, since the meaning is plain."""
        if self.dialect != dialect:
            self.findings.append(vendor_syntax(span, what, dialect))

    def extend(self, other: Log) -> None:
        self.findings += other.findings
        self.comments += other.comments
        self.newer_syntax += other.newer_syntax


def opening(span: Span, keyword: str) -> Span:
    """The keyword or symbol that a span starts with."""
    return Span(span.source, span.start, span.start + len(keyword))
