"""A module's findings. One with dead paths is typed again, so that each mistake gives one finding."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.findings import Finding
from xqcheck.base.records import replace
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Term
from xqcheck.checker.defensive_steps import weighed_by_surroundings
from xqcheck.checker.messages.wording import finding_for
from xqcheck.checker.module_pass import Pass
from xqcheck.checker.operator_table import typing_function
from xqcheck.checker.repeats import without_repeats
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.inference.problems import DeadPredicate, DeadStep, Problem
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
    program: Program, inputs: InputTypes, module: Module, reported: Reported, observer: Observer | None = None
) -> list[Verdict]:
    verdicts: list[Verdict] = []
    for _ in range(limits.DEAD_PATH_PASSES):
        verdicts = Pass(Typer(program, inputs, module, typing_function, reported, observer)).verdicts()
        dead = _newly_dead(verdicts, reported)
        if not dead:
            return verdicts
        reported |= dead
    # Anything else may be a consequence of the dead paths that were found last.
    return [verdict for verdict in verdicts if (verdict.problem.term, verdict.problem.slot) in reported]


def findings_in(program: Program, module: Module, observer: Observer | None = None) -> dict[Finding, Problem]:
    """Each finding, with the problem behind it."""
    inputs = program.inputs
    if inputs.by_documents is None:
        return _findings_with(inputs, program, module, observer)
    from xqcheck.checker.reconciliation import reconciled

    by_documents = _findings_with(inputs.by_documents, program, module, observer)
    if not (inputs.grammars or inputs.thorough):
        return by_documents
    return reconciled(inputs, _findings_with(inputs, program, module, observer), by_documents)


def _findings_with(
    inputs: InputTypes, program: Program, module: Module, observer: Observer | None
) -> dict[Finding, Problem]:
    reported, variants = Reported(), [inputs]
    if inputs.strict and inputs.grammars:  # a proof may not rest on assumptions, but a warning may
        variants = [replace(inputs, strict=False), replace(inputs, assumes=False)]
    findings: dict[object, tuple[Finding, Problem]] = {}
    for each in variants:
        verdicts = settled_verdicts(program, each, module, reported, observer)
        for verdict in weighed_by_surroundings(verdicts, program[module], each):
            if finding := finding_for(verdict, module, each.strict):
                earlier = findings.get(place := (finding.span, finding.code or finding.rule))
                if earlier is None or earlier[0].severity == "hint":
                    findings[place] = finding, verdict.problem
    return without_repeats(dict(findings.values()))
