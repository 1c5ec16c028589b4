"""A module's findings. One with dead paths is typed again, so that each mistake gives one finding."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.findings import Finding, Note
from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Term
from xqcheck.checker.messages.wording import finding_for
from xqcheck.checker.module_pass import Pass
from xqcheck.checker.operator_table import typing_function
from xqcheck.checker.relevance.dead_steps import weighed_by_surroundings
from xqcheck.checker.relevance.failures import Circumstances
from xqcheck.checker.relevance.repeats import without_repeats
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.inference.budget import CutShort, Work
from xqcheck.inference.problems import CERTAIN, DeadPredicate, DeadStep, Problem, Remark
from xqcheck.inference.typer import Observer, Typer

Reported = set[tuple[Term, object]]


def _newly_dead(verdicts: list[Verdict], reported: Reported) -> Reported:
    """A dead step can be the cause of a dead predicate, so steps go first."""
    for cause in (DeadStep, DeadPredicate):
        dead = {(v.problem.term, v.problem.slot) for v in verdicts if isinstance(v.problem.cause, cause)} - reported
        if dead:
            return dead
    return set()


def settled_verdicts(
    program: Program, inputs: InputTypes, module: Module, reported: Reported, observer: Observer | None, work: Work
) -> list[Verdict]:
    verdicts: list[Verdict] = []
    for _ in range(limits.DEAD_PATH_PASSES):
        typed = Pass(Typer(program, inputs, module, typing_function, reported, observer, work))
        verdicts = typed.verdicts()
        dead = _newly_dead(verdicts, reported)
        if not dead:
            return verdicts + typed.later_verdicts()
        reported |= dead
    # Anything else may be a consequence of the dead paths that were found last. A missing context is their cause.
    return [v for v in verdicts if (v.problem.term, v.problem.slot) in reported or v.problem.rule == "missing-context"]


def findings_in(program: Program, module: Module, observer: Observer | None = None) -> dict[Finding, Problem]:
    """Each finding, with the problem behind it."""
    try:
        return _all_findings(program, module, observer, Work(program[module]))
    except CutShort as cut:
        return _cut_short(module, cut.function)


def _cut_short(module: Module, function: Closure | None) -> dict[Finding, Problem]:
    """Nothing else is reported: a verdict weighs all the visits of a term, and some are missing."""
    span = Span(module.source, 0, 0)
    message = "typing was cut short after too many steps, so this file is checked for static errors only"
    advice = "split the module, or have its costliest function do less in one call"
    notes = tuple(
        Note("the steps ran out in this function, or in one that it calls", declaration.name_span)
        for declaration in module.functions.values()
        if function and declaration.span == function.code.span
    )
    finding = Finding(span, "warning", "typing-cut-short", None, message, advice, notes)
    return {finding: Problem(Term(span), None, span, finding.rule, None, CERTAIN, Remark(message, advice, notes))}


def _all_findings(program: Program, module: Module, observer: Observer | None, work: Work) -> dict[Finding, Problem]:
    inputs = program.inputs
    if inputs.by_documents is None:
        return _findings_with(inputs, program, module, observer, work)
    from xqcheck.checker.reconciliation import reconciled

    by_documents = _findings_with(inputs.by_documents, program, module, observer, work)
    if not (inputs.grammars or inputs.thorough):
        return by_documents
    return reconciled(inputs, _findings_with(inputs, program, module, observer, work), by_documents)


def _findings_with(
    inputs: InputTypes, program: Program, module: Module, observer: Observer | None, work: Work
) -> dict[Finding, Problem]:
    reported, variants = Reported(), [inputs]
    if inputs.strict and inputs.grammars:  # a proof may not rest on assumptions, but a warning may
        variants = [replace(inputs, strict=False), replace(inputs, assumes=False)]
    findings: dict[object, tuple[Finding, Problem]] = {}
    circumstances = Circumstances(program, module)
    for each in variants:
        verdicts = settled_verdicts(program, each, module, reported, observer, work)
        for verdict in weighed_by_surroundings(verdicts, program[module], each):
            if not circumstances.is_tolerated(verdict) and (finding := finding_for(verdict, module, each.strict)):
                if not each.strict and circumstances.is_expected(verdict, finding.rule):
                    finding = replace(finding, severity="hint")
                earlier = findings.get(place := (finding.span, finding.code or finding.rule))
                if earlier is None or earlier[0].severity == "hint":
                    findings[place] = finding, verdict.problem
    return without_repeats(dict(findings.values()))
