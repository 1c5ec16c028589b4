"""What a parse notes besides the tree."""

from __future__ import annotations

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.source import Span
from xqcheck.dialects.dialect import Dialect
from xqcheck.dialects.features import holders_of
from xqcheck.dialects.releases import ENGINE_TITLES
from xqcheck.syntax.ast.prolog import NewerSyntax
from xqcheck.syntax.ast.types import Name


def syntax_error(
    span: Span, message: str, help: str | None = None, note: Note | None = None, fix: Fix | None = None
) -> Finding:
    return Finding(span, "error", "syntax-error", "XPST0003", message, help, (note,) if note else (), fix)


def missing_feature(dialect: Dialect, feature: str, span: Span, what: str) -> Finding:
    engine = next(iter(holders_of(feature)))
    title = ENGINE_TITLES[engine]
    help = f"if the query is written for {title}, check it with --dialect {engine}"
    return Finding(span, "error", "vendor-syntax", "XPST0003", f"{what} is an extension of {title}", help)


class Refusal(Exception):
    """Ends the parse of one declaration."""

    def __init__(self, finding: Finding) -> None:
        self.finding = finding


def refusal(span: Span, message: str, help: str | None = None) -> Refusal:
    return Refusal(syntax_error(span, message, help))


class Log:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self.has = dialect.has
        self.findings: list[Finding] = []
        self.comments: list[Span] = []
        self.newer_syntax: list[NewerSyntax] = []
        self.has_boolean_elements = False  # an element named `true` or `false` is constructed or stepped to

    def newer(self, span: Span, feature: str) -> None:
        self.newer_syntax.append(NewerSyntax(span, feature))

    def require(self, feature: str, span: Span, what: str) -> None:
        """Report syntax that the dialect lacks. The parse goes on, since the meaning is plain."""
        if not self.has(feature):
            self.findings.append(missing_feature(self.dialect, feature, span, what))

    def note_element(self, name: object) -> None:
        if type(name) is Name and name.local in ("true", "false") and not name.prefix:
            self.has_boolean_elements = True

    def extend(self, other: Log) -> None:
        self.findings += other.findings
        self.comments += other.comments
        self.newer_syntax += other.newer_syntax
        self.has_boolean_elements |= other.has_boolean_elements


def opening(span: Span, keyword: str) -> Span:
    """The keyword or symbol that a span starts with."""
    return Span(span.source, span.start, span.start + len(keyword))
