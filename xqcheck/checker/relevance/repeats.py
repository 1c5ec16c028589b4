"""Where two rules see the same mistake, chooses the one that reports it."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Finding
from xqcheck.base.source import Span
from xqcheck.inference.problems import Problem

_FAILURES: Final = ("type-error", "always-fails")
# A finding of each rule gives way to one of these that lies in or around its term.
_GIVES_WAY_TO: Final = {
    "always-empty": _FAILURES,
    "dead-lookup": _FAILURES,
    "lost-update": _FAILURES,
    "dead-path": ("missing-context",),
}


def without_repeats(findings: dict[Finding, Problem]) -> dict[Finding, Problem]:
    places: dict[str, list[Span]] = {}
    for finding in findings:
        places.setdefault(finding.rule, []).append(finding.span)

    updates_fail = any((each.code or "").startswith("XU") and each.rule in _FAILURES for each in findings)

    def is_repeat(finding: Finding, problem: Problem) -> bool:
        if finding.rule == "lost-update" and updates_fail:
            return True  # no update is applied then
        if finding.rule == "may-fail":  # two terms have the one span, and the other is sure to fail
            return any(finding.span in places.get(rule, ()) for rule in _FAILURES)
        if finding.rule == "constant-condition":  # a schema has shown that its predicate selects nothing
            return any(_is_within(finding.span, place) for place in places.get("dead-path", ()))
        term, others = problem.term.span, _GIVES_WAY_TO.get(finding.rule, ())
        return any(_is_within(term, each) or _is_within(each, term) for rule in others for each in places.get(rule, ()))

    return {finding: problem for finding, problem in findings.items() if not is_repeat(finding, problem)}


def _is_within(inner: Span, outer: Span) -> bool:
    return inner.source is outer.source and outer.start <= inner.start and inner.end <= outer.end
