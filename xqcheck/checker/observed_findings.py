"""What the rest of a module says about a finding that comes from the project's documents."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from xqcheck.base.names import QName
from xqcheck.base.records import replace
from xqcheck.calculus.terms import If, Operator, Select, Step, Term, Transform
from xqcheck.checker.verdicts import Verdict
from xqcheck.inference.problems import Mismatch, Problem, UnseenStep
from xqcheck.schema.observed.summary import DOCUMENT_KEY
from xqcheck.schema.to_types.observed import Fact
from xqcheck.types.evidence import DECLARED, EVIDENT
from xqcheck.types.zippers import nodes_of

_MOSTLY = 0.9
_PROBES = ("test", "fn:boolean", "fn:exists", "fn:empty", "fn:not", "union")


def with_surroundings(verdicts: Sequence[Verdict], parents: Mapping[Term, Term]) -> Iterator[Verdict]:
    unseen = {v.problem: v.problem.cause for v in verdicts if isinstance(v.problem.cause, UnseenStep)}
    foreign = _foreign_namespaces(unseen)
    for verdict in verdicts:
        problem = verdict.problem
        if cause := unseen.get(problem):
            is_foreign = _wanted(problem, cause).uri in foreign
            if is_foreign and DOCUMENT_KEY in cause.origin.keys:
                continue  # it reads other documents, such as the application's settings
            cause = replace(cause, is_probe=_is_probe(problem.term, parents), is_foreign=is_foreign)
            verdict = replace(verdict, problem=replace(problem, cause=cause))
        elif verdict.grade == EVIDENT and _is_mostly_absent(problem) and _is_in_a_branch(problem.term, parents):
            verdict = replace(verdict, grade=DECLARED)
        yield verdict


def _is_mostly_absent(problem: Problem) -> bool:
    """Code that failed on nearly every document would not have lasted, so a condition must pick those that suit it."""
    fact = problem.cause.fault.why if isinstance(problem.cause, Mismatch) else None
    if not isinstance(fact, Fact) or fact.kind != "none":
        return False
    return fact.seen.elements > _MOSTLY * fact.grammar.declarations[fact.key].seen.elements


def _is_in_a_branch(term: Term, parents: Mapping[Term, Term]) -> bool:
    while parent := parents.get(term):
        if type(parent) is If and parent.subject is not term:
            return True
        term = parent
    return False


def _wanted(problem: Problem, cause: UnseenStep) -> QName:
    assert isinstance(problem.term, Step)
    return QName(*nodes_of(problem.term.pattern.arms[cause.arm].test)[0].name or ("", ""))


def _foreign_namespaces(unseen: Mapping[Problem, UnseenStep]) -> set[str]:
    """Those in which at most half of the module's element names are the documents', whatever their prefix."""
    is_known: dict[str, dict[str, bool]] = {}
    for problem, cause in unseen.items():
        (uri, local), grammar = _wanted(problem, cause), cause.origin.grammar
        is_element = isinstance(problem.term, Step) and problem.term.pattern.axis != "attribute"
        if is_element and uri not in grammar.namespaces:
            is_known.setdefault(uri, {})[local] = any(name.local == local for name in grammar.names)
    return {uri for uri, names in is_known.items() if 2 * sum(names.values()) <= len(names)}


def _is_probe(term: Term, parents: Mapping[Term, Term]) -> bool:
    """Whether the query only asks if the step finds anything, or takes it as one of a union's alternatives."""
    if isinstance(term, Step) and len(term.pattern.arms) > 1:
        return True
    while parent := parents.get(term):
        match parent:
            case If(subject=condition) | Select(predicate=condition) if condition is term:
                return True
            case Step() | Transform(origin="path") | Select():
                term = parent
            case _:
                return type(parent) is Operator and parent.name in _PROBES
    return False
