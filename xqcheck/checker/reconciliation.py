"""Joins the findings that come from the project's documents with those that come from its schemas.

A schema says what may occur and the documents what does, and each can go beyond the other. So a module is typed once
with each, and where both describe the same inputs, this decides between them:

| The documents    | With a schema                                          |
| ---------------- | ------------------------------------------------------ |
| show the failure | their warning                                          |
| never show it    | the schema's finding, as a hint                        |
| have the path    | live, even if the schema forbids it                    |
| lack the path    | dead if the schema forbids it, else at most a hint     |
"""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.findings import Finding
from xqcheck.base.records import replace
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.terms import Step
from xqcheck.inference.axes.closed_forms import Multiplicity
from xqcheck.inference.axes.observed import is_seen, origins_by_name
from xqcheck.inference.problems import DeadPredicate, DeadStep, Mismatch, Problem, UnseenStep, UnseenValue
from xqcheck.schema.grammar import Grammar, SimpleType
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.interning import memo
from xqcheck.types.zippers import nodes_of

Findings = dict[Finding, Problem]

_BY_SCHEMA_ALONE = ("dead-path", "impossible-comparison")
_DOUBTED_BY_DOCUMENTS = ("misspelt-name", "wrong-namespace")


def reconciled(inputs: InputTypes, by_schemas: Findings, by_documents: Findings) -> Findings:
    kept = {
        weighed: problem
        for finding, problem in by_schemas.items()
        for weighed in _weighed(inputs, finding, problem, by_documents)
    }
    ruled_out = {finding.span for finding in kept if finding.rule in _BY_SCHEMA_ALONE and finding.severity != "hint"}
    places = {(finding.span, finding.code or finding.rule): finding for finding in kept}
    for finding, problem in by_documents.items():
        if isinstance(problem.cause, UnseenStep | UnseenValue):
            if finding.span not in ruled_out:
                kept[_hint(finding) if _is_declared(inputs, problem) else finding] = problem
            continue
        other = places.get((finding.span, finding.code or finding.rule))
        if other is None or other.severity == "hint" or (other.severity, finding.severity) == ("warning", "warning"):
            if other:
                del kept[other]
            kept[finding] = problem
    return kept


def _hint(finding: Finding) -> Finding:
    return replace(finding, severity="hint")


def _weighed(inputs: InputTypes, finding: Finding, problem: Problem, by_documents: Findings) -> Iterator[Finding]:
    """A finding that comes from the schemas, in the light of the documents."""
    match problem.cause:
        case DeadStep() as cause if _is_in_documents(inputs, problem, cause):
            return
        case DeadPredicate(source) if any(_has_documents(inputs, node.label) for node in nodes_of(source)):
            yield _hint(finding)
        case Mismatch(fault) if isinstance(fault.why, Multiplicity) and _has_documents(inputs, fault.why.child.label):
            yield finding if inputs.strict or finding.severity == "error" else _hint(finding)
        case _ if finding.rule in _DOUBTED_BY_DOCUMENTS and inputs.surveyed:
            yield _hint(finding)  # if no document has the name, the documents' own warning says so
        case _ if finding.rule == "impossible-comparison" and inputs.surveyed:
            unseen = (each.span for each in by_documents if each.rule == "unseen-value")
            yield finding if finding.span in unseen else _hint(finding)
        case _ if finding.rule == "suspicious-conversion" and finding.code and inputs.surveyed:
            yield _hint(finding)  # if a value is no number, the documents' own warning says so
        case _:
            yield finding


def _has_documents(inputs: InputTypes, label: object) -> bool:
    return isinstance(label, Declaration) and label.grammar in inputs.surveyed


def _is_in_documents(inputs: InputTypes, problem: Problem, cause: DeadStep) -> bool:
    assert isinstance(problem.term, Step) and inputs.by_documents
    step = problem.term.pattern
    origins = origins_by_name(inputs.by_documents.observed, cause.source)
    return any(is_seen(origin, step.axis, node) for origin in origins for node in nodes_of(step.arms[cause.arm].test))


def _is_declared(inputs: InputTypes, problem: Problem) -> bool:
    """Whether a schema has the name or the value, so that it is no slip. A wildcard does not count."""
    cause = problem.cause
    if isinstance(cause, UnseenValue):
        return any(cause.text in _enumerated_values(grammar) for grammar in inputs.surveyed)
    assert isinstance(problem.term, Step) and isinstance(cause, UnseenStep)
    wanted = nodes_of(problem.term.pattern.arms[cause.arm].test)[0]
    if wanted.kind == "attribute":
        return any(wanted.name in _attribute_names(grammar) for grammar in inputs.surveyed)
    return any(wanted.name in types_of(grammar, inputs.validated).declarations for grammar in inputs.surveyed)


@memo
def _attribute_names(grammar: Grammar) -> set[tuple[str, str]]:
    return {each.name for each in grammar.attributes}


@memo
def _enumerated_values(grammar: Grammar) -> set[str]:
    return {value for each in grammar.types if isinstance(each, SimpleType) for value in each.enumeration or ()}
