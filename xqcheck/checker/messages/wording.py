"""Turns a verdict into a finding: its rule, its severity and its words."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Example, Finding, Note, Severity
from xqcheck.base.records import replace
from xqcheck.calculus.terms import Lambda
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.inference.axes.closed_forms import Multiplicity
from xqcheck.inference.count_evidence import Expectation
from xqcheck.inference.operands.observed_values import BadValue
from xqcheck.inference.problems import (
    CERTAIN,
    DeadPredicate,
    DeadStep,
    ForbiddenValue,
    IncompleteCases,
    Mismatch,
    NoText,
    Problem,
    Remark,
    UnreachableCase,
    UnseenStep,
    UnseenValue,
)
from xqcheck.schema.to_types.observed import Fact
from xqcheck.types.evidence import DECLARED, EVIDENT, Grade
from xqcheck.types.notation.naming import Prefixes

_TYPE_ERRORS: Final = ("XPTY", "XQTY", "FOTY", "XUTY")
_ERRORS_IF_CERTAIN: Final = ("invalid-output", "invalid-type-comment")
_HINTS: Final = ("forgotten-namespace",)
_LIKELY_MISTAKES: Final = ("dead-path", "misspelt-name", "wrong-namespace")  # no proof hangs on these
_HINTS_IF_WEAK: Final = ("suspicious-conversion", "unreachable-case")
_PROMISED: Final = (*_TYPE_ERRORS, "FORG0006")  # what `--strict` proves absent


def finding_for(verdict: Verdict, module: Module, strict: bool) -> Finding | None:
    problem = verdict.problem
    severity = _severity(verdict, strict)
    if severity is None:
        return None
    if isinstance(problem.cause, UnseenStep | UnseenValue):
        from xqcheck.checker.messages.unseen import explain

        remark, has_cause = explain(problem, module.scope.namespaces)
        severity = severity if has_cause else "hint"
    else:
        remark = _remark(problem, verdict.grade, module.scope.namespaces)
    if isinstance(problem.cause, DeadStep) and severity == "hint":
        remark = replace(remark, fix=None)  # the step seems to be meant as it stands
    notes = remark.notes
    if verdict.call and not problem.every_visit and severity != "hint":
        notes += (Note("in this call", verdict.call),)
    if later := [span for span in verdict.further_uses if span != problem.span and severity != "hint"]:
        notes += (Note(f"this use fails too, so mend {problem.span.text} where it gets its value", later[0]),)
    example = Example(output=remark.output) if remark.output else None
    rule = problem.rule or _rule_of_failure(verdict, severity)
    return Finding(
        problem.span,
        severity,
        rule,
        problem.code,
        remark.message,
        remark.help,
        notes,
        remark.fix,
        example,
        remark.suggestions,
    )


def _severity(verdict: Verdict, strict: bool) -> Severity | None:
    code = verdict.problem.code or ""
    certain = verdict.grade == CERTAIN and not verdict.assumed
    if certain and verdict.problem.rule in _ERRORS_IF_CERTAIN:
        return "error"
    if verdict.problem.rule in _HINTS:
        return "hint"
    if verdict.problem.rule in _LIKELY_MISTAKES:
        return "warning" if verdict.grade >= EVIDENT else "hint" if verdict.grade >= DECLARED else None
    if verdict.problem.rule in _HINTS_IF_WEAK and verdict.grade == DECLARED and not strict:
        return "hint"
    if verdict.problem.rule:
        return "warning" if verdict.grade >= EVIDENT or strict else None
    if certain and code.startswith(_TYPE_ERRORS):
        return "error"
    if verdict.grade >= EVIDENT or (strict and code.startswith(_PROMISED)):
        return "warning"
    return "hint" if verdict.grade == DECLARED else None


def _rule_of_failure(verdict: Verdict, severity: Severity) -> str:
    cause = verdict.problem.cause
    if severity == "error":
        return "type-error"
    if verdict.grade == CERTAIN and not (verdict.problem.code or "").startswith(_TYPE_ERRORS):
        return "always-fails"
    kind = cause.fault.kind if isinstance(cause, Mismatch) else None
    return "may-be-many" if kind == "many" else "may-be-empty" if kind == "empty" else "may-fail"


def _remark(problem: Problem, grade: Grade, prefixes: Prefixes) -> Remark:
    from xqcheck.checker.messages import dead_paths, forbidden_values, phrases

    match problem.cause:
        case Remark() as remark:
            return remark
        case DeadStep() as cause:
            return dead_paths.explain_step(problem, cause)
        case ForbiddenValue() as cause:
            return forbidden_values.explain(cause)
        case NoText(elements):
            return dead_paths.explain_missing_text(elements, prefixes)
        case DeadPredicate(source):
            return dead_paths.explain_predicate(problem, source, prefixes)
        case UnreachableCase(_, True):
            return Remark(
                "this case is never taken: earlier cases take all that it matches", "move it up, or remove it"
            )
        case UnreachableCase(subject):
            return Remark(f"this case is never taken: the value is {phrases.brief(subject, prefixes)}")
        case IncompleteCases(unhandled):
            message = f"no case takes {phrases.values(unhandled, prefixes)}, so it reaches this error"
            return Remark(message, "add a case for it")
    assert isinstance(problem.cause, Mismatch)
    return _mismatch(problem, problem.cause, grade, prefixes)


def _mismatch(problem: Problem, cause: Mismatch, grade: Grade, prefixes: Prefixes) -> Remark:
    from xqcheck.checker.messages import advice, citations, phrases

    fault = cause.fault
    if isinstance(fault.why, BadValue):
        return citations.explain_bad_value(fault.why, prefixes)
    verb = "is" if grade == CERTAIN else "can be" if grade >= DECLARED else "may be"
    if fault.kind == "value":
        return Remark(str(fault.why))
    if isinstance(fault.why, tuple) and not isinstance(fault.why, Multiplicity):
        left, right = (phrases.brief(side, prefixes) for side in fault.why)
        message = f"{cause.consumer} does not apply to {left} and {right}"
        return Remark(
            message + ("" if grade == CERTAIN else f", which these {verb}"), phrases.advice_for_pair(*fault.why)
        )
    needed = cause.needed if isinstance(cause.needed, str) else phrases.needed(cause.needed, prefixes)
    if fault.kind == "item":
        return Remark(f"{cause.consumer} {needed}, but this {verb} {phrases.brief(fault.found, prefixes)}")
    found = "empty" if fault.kind == "empty" else "several" if fault.found.high > 1 else "an item"
    notes = phrases.multiplicity(fault.why, fault.kind, prefixes) if isinstance(fault.why, Multiplicity) else ()
    if isinstance(fault.why, Fact):
        notes = (citations.citation(fault.why, prefixes),)
    elif isinstance(fault.why, Expectation):
        notes = (Note(fault.why.note),)
    ways = advice.ways_to_mend(problem, cause) if grade < CERTAIN or isinstance(problem.term, Lambda) else []
    help, edits = ", or ".join(map(str, ways)) or None, tuple(way.edit for way in ways if way.edit)
    if advice.is_written_empty(problem):
        verb = "is"
    return Remark(f"{cause.consumer} {needed}, but this {verb} {found}", help, notes, suggestions=edits)
