"""Regrades a finding that comes from the project's documents by what the rest of the module does."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from xqcheck.base.names import QName
from xqcheck.base.records import replace
from xqcheck.calculus.ancestry import Parents, conditions_around, outwards
from xqcheck.calculus.terms import Constant, If, Operator, Select, Step, Term, Transform
from xqcheck.checker.verdicts import Verdict
from xqcheck.inference.operands.observed_values import BadValue
from xqcheck.inference.problems import Mismatch, Problem, UnseenStep
from xqcheck.schema.observed.summary import DOCUMENT_KEY
from xqcheck.schema.to_types.observed import Fact, Origin
from xqcheck.types.evidence import DECLARED, EVIDENT
from xqcheck.types.zippers import nodes_of

_MOSTLY = 0.9
_PROBES = ("test", "fn:boolean", "fn:exists", "fn:empty", "fn:not", "union")


def with_surroundings(verdicts: Sequence[Verdict], parents: Parents) -> Iterator[Verdict]:
    unseen = {v.problem: v.problem.cause for v in verdicts if isinstance(v.problem.cause, UnseenStep)}
    foreign = _foreign_namespaces(unseen)
    uses = Counter((_wanted(problem, cause), cause.origin.keys) for problem, cause in unseen.items())
    for verdict in verdicts:
        problem = verdict.problem
        if cause := unseen.get(problem):
            is_foreign = _wanted(problem, cause).uri in foreign
            if is_foreign and DOCUMENT_KEY in cause.origin.keys:
                continue  # it reads other documents, such as the application's settings
            is_insisted_on = _is_outnumbered(cause.origin, uses[_wanted(problem, cause), cause.origin.keys])
            is_probe = _is_probe(problem.term, parents)
            cause = replace(cause, is_probe=is_probe, is_foreign=is_foreign, is_insisted_on=is_insisted_on)
            verdict = replace(verdict, problem=replace(problem, cause=cause))
        elif verdict.grade == EVIDENT and _is_doubtful(problem, parents):
            verdict = replace(verdict, grade=DECLARED)
        yield verdict


def _is_outnumbered(origin: Origin, uses: int) -> bool:
    """A few elements, as in the seed of a database, are weaker evidence than code that disagrees again and again."""
    return uses > max(1, sum(origin.grammar.declarations[key].seen.elements for key in origin.keys))


def _is_doubtful(problem: Problem, parents: Parents) -> bool:
    why = problem.cause.fault.why if isinstance(problem.cause, Mismatch) else None
    fact = why.fact if isinstance(why, BadValue) else why
    if not isinstance(fact, Fact):
        return False
    if _is_sorted_elsewhere(fact, parents):
        return True
    return _is_mostly_absent(fact) and bool(conditions_around(problem.term, parents))


def _is_sorted_elsewhere(fact: Fact, terms: Iterable[Term]) -> bool:
    """If the module tells elements of one name apart, as by `datafield[@tag = "245"]`, a parameter is of one kind."""
    if not fact.is_assumed:
        return False
    parts = fact.grammar.declarations[fact.key].parts
    required = {part.name for part, counts in parts.items() if part.axis == "attribute" and not counts.none}
    return any(
        node.name in required - {fact.part.name, fact.part.code and fact.part.code[0]}
        for term in terms
        if type(term) is Operator and any(type(operand) is Constant for operand in term.operands)
        for operand in term.operands
        if type(step := operand.body if type(operand) is Transform else operand) is Step
        and step.pattern.axis == "attribute"
        for node in nodes_of(step.pattern.test)
    )


def _is_mostly_absent(fact: Fact) -> bool:
    """Code that failed on nearly every document would not have lasted, so a condition must pick those that suit it."""
    return fact.kind == "none" and fact.seen.elements > _MOSTLY * fact.grammar.declarations[fact.key].seen.elements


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


def _is_probe(term: Term, parents: Parents) -> bool:
    """Whether the query only asks if the step finds anything, or takes it as one of a union's alternatives."""
    if isinstance(term, Step) and len(term.pattern.arms) > 1:
        return True
    for parent, part in outwards(term, parents):
        match parent:
            case If(subject=condition) | Select(predicate=condition) if condition is part:
                return True
            case Step() | Transform(origin="path") | Select():
                continue
            case _:
                return type(parent) is Operator and parent.name in _PROBES
    return False
