"""`(: xqcheck: ignore RULE :)` and `(: xqcheck: ignore-file RULE :)`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from xqcheck.base.findings import Finding, Fix
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.project.diagnostics.diagnostics import Diagnostic, diagnostic_of
from xqcheck.project.diagnostics.former_rules import names_anywhere, names_on_a_line

# Rule names, then anything at all after a dash, a colon or the like, as the reason.
DIRECTIVE = r"\(:\s*xqcheck:\s*(ignore-file|ignore)(?![\w-])((?:[\s,]*\w[\w-]*(?=\s*,))*[\s,]*(?:\w[\w-]*)?)"


class Suppression(NamedTuple):
    """One word of a comment: a rule or a W3C code. `unused` is what to report if it silences nothing."""

    word: str
    line: int | None  # None for the whole file
    unused: Diagnostic


def suppressions_in(comments: Iterable[Span]) -> Iterator[Suppression]:
    for comment in comments:
        text = comment.text
        directive = re.match(DIRECTIVE, text) if "xqcheck:" in text else None
        if not directive:
            continue
        line = None if directive[1] == "ignore-file" else _line_meant(comment)
        words = list(re.compile(r"\w[\w-]*").finditer(text, *directive.span(2)))
        if not words:
            yield Suppression("", line, _unused(comment, "this comment names no rule, so it silences nothing"))
        for word in words:
            span = Span(comment.source, comment.start + word.start(), comment.start + word.end())
            message = f"there is no {word[0]} to ignore " + ("in this file" if line is None else "here")
            yield Suppression(word[0], line, _unused(span, message, Fix(comment, "") if len(words) == 1 else None))


class Silencer:
    """The suppressions of one file, and which of them have been of use."""

    def __init__(self, suppressions: Iterable[Suppression]) -> None:
        self._by_target: dict[tuple[str | None, int | None], list[Suppression]] = {}
        self._used: set[tuple[str | None, int | None]] = set()
        for suppression in suppressions:
            self._by_target.setdefault((suppression.word, suppression.line), []).append(suppression)

    def silences(self, diagnostic: Diagnostic) -> bool:
        rule, code, line = diagnostic.rule, diagnostic.code, diagnostic.region.line
        here = {(word, line) for word in (*names_on_a_line(rule), code)}
        anywhere = {(word, None) for word in (*names_anywhere(rule), code)}
        hits = self._by_target.keys() & (here | anywhere)
        self._used |= hits
        return bool(hits)

    def unused(self) -> Iterator[Diagnostic]:
        """To be asked once every finding of the file has been offered to `silences`."""
        for target, suppressions in self._by_target.items():
            if target not in self._used and target[0] != "unused-ignore":
                yield from (_explained(suppression) for suppression in suppressions)


def _line_meant(comment: Span) -> int:
    """The comment's own line or, if it stands alone, the next that holds more than such a comment."""
    source = comment.source
    line, column = source.position(comment.start)
    last_line, end_column = source.position(comment.end)
    if source.line(line)[: column - 1].strip():
        return line
    if source.line(last_line)[end_column - 1 :].strip():
        return last_line
    passed = re.compile(r"(?:\s*\(:\s*xqcheck:[^\n]*?:\))*\s*").match(source.text, comment.end)
    return source.position(passed.end() if passed else comment.end)[0]


def _unused(span: Span, message: str, fix: Fix | None = None) -> Diagnostic:
    return diagnostic_of(Finding(span, "hint", "unused-ignore", None, message, fix=fix))


def _explained(suppression: Suppression) -> Diagnostic:
    from xqcheck.rules.registry import nearest_rule, rules_for

    word = suppression.word
    if not word:
        return suppression.unused._replace(help="name the rule, as in (: xqcheck: ignore dead-path :)")
    if rules_for(word):
        return suppression.unused._replace(help="remove it")
    meant = nearest_rule(word)
    help = f"did you mean {meant}?" if meant else "xqcheck explain lists the rules"
    return suppression.unused._replace(message=f"there is no rule named {word}", help=help)
