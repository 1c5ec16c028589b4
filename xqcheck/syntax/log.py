"""What a parse notes besides the tree."""

from __future__ import annotations

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.source import Span
from xqcheck.dialects.dialect import Dialect
from xqcheck.dialects.features import holders_of
from xqcheck.dialects.releases import ENGINE_TITLES, show_version
from xqcheck.syntax.ast.prolog import NewerSyntax
from xqcheck.syntax.ast.types import Name


def syntax_error(
    span: Span, message: str, help: str | None = None, note: Note | None = None, fix: Fix | None = None
) -> Finding:
    return Finding(span, "error", "syntax-error", "XPST0003", message, help, (note,) if note else (), fix)


def missing_feature(
    dialect: Dialect, feature: str, span: Span, what: str, successor: str | None = None, fix: Fix | None = None
) -> Finding:
    """For syntax that the dialect lacks: its engine has dropped it, or has yet to get it, or it is another's."""
    holders = holders_of(feature)
    if releases := holders.get(dialect.name):
        title = ENGINE_TITLES[dialect.name]
        if releases.ended_by(dialect.version.or_supported(dialect.name)):
            message = f"{what} was removed in {title} {show_version(releases.until)}"
            return Finding(span, "error", "removed-feature", "XPST0003", message, successor, fix=fix)
        return syntax_error(span, f"{what} needs {title} {show_version(releases.since)} or later")
    engine = next(name for name in holders if name in ENGINE_TITLES)
    title = ENGINE_TITLES[engine]
    help = f"if the query is written for {title}, check it with --dialect {engine}"
    help = f"{successor}, or {help}" if successor else help
    return Finding(span, "error", "vendor-syntax", "XPST0003", f"{what} is an extension of {title}", help)


def needs_4_0(dialect: Dialect, use: NewerSyntax) -> Finding:
    message = f"{use.feature} is XQuery 4.0 syntax, but this file is read as XQuery 3.1"
    if releases := holders_of("runs_4_0_always").get(dialect.name):
        help = f"{ENGINE_TITLES[dialect.name]} runs XQuery 4.0 from version {show_version(releases.since)} on"
    elif dialect.has("declares_4_0"):
        help = 'if your engine runs 4.0, declare `xquery version "4.0";` or pass --language 4.0'
    else:
        help = f"{dialect.engine_title} does not run XQuery 4.0"
    return syntax_error(use.span, message, f"{use.instead}; {help}" if use.instead else help)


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
        self.is_4_0 = dialect.language == "4.0"
        self.findings: list[Finding] = []
        self.comments: list[Span] = []
        self.newer_syntax: list[NewerSyntax] = []
        self.future_syntax: list[NewerSyntax] = []  # 4.0's, in a file that is not 4.0
        self.has_boolean_elements = False  # an element named `true` or `false` is constructed or stepped to

    def newer(self, span: Span, feature: str) -> None:
        self.newer_syntax.append(NewerSyntax(span, feature))

    def only_in_4_0(self, span: Span, feature: str, instead: str | None = None) -> None:
        if not self.is_4_0:
            self.future_syntax.append(NewerSyntax(span, feature, instead))

    def require(
        self, feature: str, span: Span, what: str, successor: str | None = None, fix: Fix | None = None
    ) -> None:
        """Report syntax that the dialect lacks. The parse goes on, since the meaning is plain."""
        if not self.has(feature):
            self.findings.append(missing_feature(self.dialect, feature, span, what, successor, fix))

    def note_element(self, name: object) -> None:
        if type(name) is Name and name.local in ("true", "false") and not name.prefix:
            self.has_boolean_elements = True

    def extend(self, other: Log) -> None:
        self.findings += other.findings
        self.comments += other.comments
        self.newer_syntax += other.newer_syntax
        self.future_syntax += other.future_syntax
        self.has_boolean_elements |= other.has_boolean_elements


def opening(span: Span, keyword: str) -> Span:
    """The keyword or symbol that a span starts with."""
    return Span(span.source, span.start, span.start + len(keyword))
