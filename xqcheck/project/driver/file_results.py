"""What the analysis of each file leaves behind, and how that becomes the report of a run."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from xqcheck.base.records import record
from xqcheck.base.tuples import NamedTuple
from xqcheck.dialects.detection import Detection
from xqcheck.project.config.roots import Layout
from xqcheck.project.data.folders import Skipped
from xqcheck.project.diagnostics.diagnostics import FAILURES, Diagnostic
from xqcheck.project.diagnostics.former_rules import names_anywhere
from xqcheck.project.diagnostics.suppression import Silencer, Suppression
from xqcheck.project.modules.import_resolver import Request

# These say that code was passed over, so a selected rule may have more to find.
_ALWAYS_SELECTED = frozenset(("syntax-error", "invalid-encoding", "limit-exceeded", "typing-cut-short"))
_CERTAIN_FAILURES = ("type-error", "always-fails")


class Outcome(NamedTuple):
    """`typed` is None if the file was not type checked. It can have findings in the modules that the file calls."""

    static: tuple[Diagnostic, ...]
    typed: tuple[Diagnostic, ...] | None = None
    suppressions: tuple[Suppression, ...] = ()
    requests: tuple[Request, ...] = ()

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        return self.static + (self.typed or ())

    @property
    def failed(self) -> bool:
        return any(diagnostic.rule in FAILURES for diagnostic in self.diagnostics)


@record
class Report:
    diagnostics: Sequence[Diagnostic]  # by file, position and rule
    dialects: Mapping[str, Detection]  # of each file that was asked for; one that was set has no reason
    accepted: int = 0  # by a baseline
    fixed: int = 0
    skipped: Sequence[Skipped] = ()  # the documents that could not be read
    knows_inputs: bool = True  # whether any file has a schema or data


def gather(outcomes: Mapping[str, Outcome], asked: Mapping[str, object], layout: Layout) -> list[Diagnostic]:
    """One list, without repeats and without what comments and options silence."""
    silencers = {path: Silencer(outcome.suppressions) for path, outcome in outcomes.items() if outcome.suppressions}

    def is_wanted(diagnostic: Diagnostic) -> bool:
        path = diagnostic.region.file
        if diagnostic.rule in FAILURES:
            return True
        if path in silencers and silencers[path].silences(diagnostic):
            return False
        options, words = layout.options(path), {*names_anywhere(diagnostic.rule), diagnostic.code}
        if not words.isdisjoint(options.ignore):
            return False
        if options.select and words.isdisjoint(options.select) and diagnostic.rule not in _ALWAYS_SELECTED:
            return False
        return path in asked or not layout.is_excluded(path)

    kept = list(filter(is_wanted, _distinct(outcomes, asked)))
    for path, silencer in silencers.items():
        if path in asked and _saw_everything(outcomes[path]):
            kept += filter(is_wanted, list(silencer.unused()))
    return sorted(kept, key=lambda diagnostic: diagnostic.order)


def _distinct(outcomes: Mapping[str, Outcome], asked: Mapping[str, object]) -> Iterator[Diagnostic]:
    """A module's own findings come first. A further mistake in it is reported once, by the first caller to meet it."""
    own: dict[object, Diagnostic] = {}
    from_callers = []
    for path, outcome in sorted(outcomes.items()):
        errors = (diagnostic for diagnostic in outcome.static if diagnostic.severity == "error")
        for diagnostic in outcome.diagnostics if path in asked else errors:
            if diagnostic.region.file == path:
                own.setdefault((_mistake(diagnostic), diagnostic.message), diagnostic)
            else:
                from_callers.append(diagnostic)
    yield from own.values()
    told = set(map(_mistake, own.values()))
    certain = {(each.region, each.code) for each in own.values() if each.rule in _CERTAIN_FAILURES}
    for diagnostic in from_callers:
        if _mistake(diagnostic) not in told and (diagnostic.region, diagnostic.code) not in certain:
            told.add(_mistake(diagnostic))
            yield diagnostic


def _mistake(diagnostic: Diagnostic) -> object:
    return diagnostic.region, diagnostic.rule, diagnostic.code


def _saw_everything(outcome: Outcome) -> bool:
    """Whether the whole file was parsed and typed. If not, an ignore comment may only seem unused."""
    if outcome.typed is None or outcome.failed:
        return False
    return not any(each.code == "XPST0003" or each.rule == "typing-cut-short" for each in outcome.diagnostics)
