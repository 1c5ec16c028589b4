"""The updates of each snapshot, with the conditions, loops and calls that lead to them.

Types say what kind of node an update hits. Whether two updates both happen, and to the same node, is in the terms.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Final, Literal

from xqcheck import limits
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.ancestry import with_ancestors
from xqcheck.calculus.expansion import Abbreviation, as_match
from xqcheck.calculus.patterns import Capture, Conjunction, Fields, Pattern
from xqcheck.calculus.terms import (
    Apply,
    Concatenation,
    FunctionName,
    If,
    Lambda,
    Let,
    Operator,
    Select,
    Step,
    Term,
    Transform,
    Try,
    Typeswitch,
    parents_in,
    subterms,
    terms_in,
)
from xqcheck.core.terms import Variable
from xqcheck.inference.environment import extended
from xqcheck.inference.problems import Log
from xqcheck.updates.pending import UPDATE_OPERATORS, Update, is_immediate, updates_in

_UPDATING: Final = UPDATE_OPERATORS | {"modify"}


@record
class Binding:
    """A variable that has the whole of `value`, `each` of its items in turn, or something `derived` from it."""

    kind: Literal["whole", "each", "derived"]
    value: Expression
    loop: Binding | None = None  # the loop that a derived variable varies with


@record
class Decision:
    """One evaluation of a conditional, a typeswitch or a `try`."""

    term: Abbreviation | Try
    path_condition: PathCondition


class Guard(NamedTuple):
    decision: Decision
    branch: int


class PathCondition(NamedTuple):
    """How evaluation comes to a term: the variables in scope, and the branches, loops and calls on the way."""

    bindings: Mapping[Variable, Binding] = {}
    guards: tuple[Guard, ...] = ()
    loops: tuple[Binding, ...] = ()
    calls: tuple[Span, ...] = ()

    def bind(self, variables: Iterable[Variable | None], binding: Binding) -> PathCondition:
        return self._replace(bindings=extended(self.bindings, dict.fromkeys(filter(None, variables), binding)))


class Expression(NamedTuple):
    term: Term
    path_condition: PathCondition


@record
class Occurrence:
    """An updating expression under one path condition, with each of its typings."""

    term: Operator
    path_condition: PathCondition
    typings: Sequence[Update]


class Snapshot:
    """Updates that are applied together. It is `incomplete` if it may have others that cannot be seen."""

    def __init__(self, start: PathCondition, modify: Operator | None = None) -> None:
        self.start, self.modify = start, modify
        self.occurrences: list[Occurrence] = []
        self.incomplete = False
        self.searched: set[Log] = set()  # bodies without updates, which matter only once, for what they may hide


class BodyLogs:
    """What the logs of one body say: its updates, and the logs of the functions that it calls."""

    def __init__(self, body: Term, logs: Iterable[Log], may_update: bool = True) -> None:
        self.updates: dict[Term, list[Update]] = {}
        self.calls: dict[Span, dict[Lambda, list[Log]]] = {}
        self.visited: set[Term] = set()
        pending = list(dict.fromkeys(logs))
        for log in pending:
            self.visited.update(log.visits)
            for update in updates_in(log):
                self.updates.setdefault(update.term, []).append(update)
            for link in log.links:
                if link.call and link.log.function:
                    self.calls.setdefault(link.call, {}).setdefault(link.log.function.code, []).append(link.log)
                else:
                    pending.append(link.log)
        parts = terms_in(body)
        calls = [term for term in parts if term.span in self.calls] if self.calls and may_update else []
        self.updating = {
            (term.span, code) for term in calls for code, each in self.calls[term.span].items() if has_updates(each)
        }
        ends = [term for term in calls if any((term.span, code) in self.updating for code in self.calls[term.span])]
        ends += [term for term in parts if type(term) is Operator and term.name in _UPDATING]
        self.leading = with_ancestors(ends, parents_in(body)) if ends else set()  # the terms that lead to an update
        self._callees: dict[tuple[Span, Lambda], BodyLogs] = {}

    def of_callee(self, call: Span, code: Lambda, body: Term) -> BodyLogs:
        if (call, code) not in self._callees:
            self._callees[call, code] = BodyLogs(body, self.calls[call][code], (call, code) in self.updating)
        return self._callees[call, code]


def reachable(logs: Iterable[Log]) -> list[Log]:
    found = list(dict.fromkeys(logs))
    seen = set(found)
    for log in found:
        for link in log.links:
            if link.log not in seen:
                seen.add(link.log)
                found.append(link.log)
    return found


def has_updates(logs: Iterable[Log]) -> bool:
    return any(log.updates for log in reachable(logs))


class _Position(NamedTuple):
    """`gives_result` says whether the term stands where the Update Facility allows an update."""

    term: Term
    path_condition: PathCondition
    body_logs: BodyLogs
    snapshot: Snapshot
    gives_result: bool

    def operand(self, term: Term) -> _Position:
        return _Position(term, self.path_condition, self.body_logs, self.snapshot, False)

    def result(self, term: Term, path_condition: PathCondition) -> _Position:
        return _Position(term, path_condition, self.body_logs, self.snapshot, self.gives_result)


def snapshots_of(body: Term, log: Log) -> list[Snapshot]:
    """The snapshot of a body, and after it those of the `modify` clauses that it evaluates."""
    snapshots = [Snapshot(PathCondition())]
    pending = [_Position(body, PathCondition(), BodyLogs(body, [log]), snapshots[0], True)]
    for _ in range(limits.SNAPSHOT_TERMS):
        if not pending:
            return snapshots
        visit = pending.pop()
        if type(visit.term) is Operator and visit.term.name == "modify":
            snapshots.append(Snapshot(visit.path_condition, visit.term))
            pending.append(
                _Position(visit.term.operands[0], visit.path_condition, visit.body_logs, snapshots[-1], True)
            )
        else:
            pending += reversed(
                [part for part in _parts(visit) if part.gives_result or part.term in part.body_logs.leading]
            )
    for snapshot in snapshots:
        snapshot.incomplete = True
    return snapshots


def _parts(visit: _Position) -> Iterator[_Position]:
    term, path_condition = visit.term, visit.path_condition
    match term:
        case Concatenation(_, parts):
            yield from (visit.result(part, path_condition) for part in parts)
        case Step(_, subject):
            yield visit.operand(subject)
        case Let(_, subject) | If(_, subject) | Typeswitch(_, subject):
            branches = as_match(term).branches
            yield visit.operand(subject)
            decision, value = Decision(term, path_condition), Binding("whole", Expression(subject, path_condition))
            for index, branch in enumerate(branches):
                inner = path_condition.bind(captures(branch.pattern), value)
                if len(branches) > 1:
                    inner = inner._replace(guards=(*path_condition.guards, Guard(decision, index)))
                yield visit.result(branch.body, inner)
        case Transform(_, source, _, body):
            yield visit.operand(source)
            yield visit.result(body, inside_loop(term, path_condition))
        case Select(_, source, _, predicate):
            yield visit.operand(source)
            yield visit.operand(predicate)._replace(path_condition=inside_loop(term, path_condition))
        case Try():
            decision = Decision(term, path_condition)
            for index, part in enumerate(subterms(term)):
                yield visit.result(
                    part, path_condition._replace(guards=(*path_condition.guards, Guard(decision, index)))
                )
        case Apply() | Operator():
            yield from map(visit.operand, subterms(term))
            if type(term) is Operator and term.name in UPDATE_OPERATORS:
                _note(term, visit)
            else:
                yield from _called(term, visit)


def _note(term: Operator, visit: _Position) -> None:
    """eXist applies an update at once, which may bring to life a branch that typing has skipped."""
    if typings := visit.body_logs.updates.get(term):
        visit.snapshot.occurrences.append(Occurrence(term, visit.path_condition, typings))
    elif is_immediate(term) or term in visit.body_logs.visited:
        visit.snapshot.incomplete = True


def _called(term: Apply | Operator, visit: _Position) -> Iterator[_Position]:
    path_condition, callees = visit.path_condition, visit.body_logs.calls.get(term.span, {})
    if not callees and visit.gives_result and term in visit.body_logs.visited and _may_update(term):
        visit.snapshot.incomplete = True
    for code, logs in callees.items():
        if not code.body or visit.snapshot.searched.issuperset(logs):
            continue
        if (term.span, code) not in visit.body_logs.updating:
            if not visit.gives_result:
                continue
            visit.snapshot.searched.update(logs)
        inner = path_condition._replace(calls=(*path_condition.calls, term.span))
        if type(term) is Apply and type(term.function) is FunctionName:
            for parameter, argument in zip(code.parameters, term.arguments, strict=True):
                inner = inner.bind([parameter.variable], Binding("whole", Expression(argument or term, path_condition)))
        else:  # which function runs, how often and on what, hangs on the whole call
            loop = Binding("derived", Expression(term, path_condition))
            inner = inner.bind((p.variable for p in code.parameters), loop)._replace(
                loops=(*path_condition.loops, loop)
            )
        yield visit._replace(
            term=code.body, path_condition=inner, body_logs=visit.body_logs.of_callee(term.span, code, code.body)
        )


def _may_update(term: Apply | Operator) -> bool:
    """Whether a call whose code was not typed may add updates."""
    if type(term) is not Operator or term.name == "unknown":
        return True
    return "eval" in term.name or any(type(operand) in (Lambda, FunctionName) for operand in term.operands)


def inside_loop(term: Transform | Select, path_condition: PathCondition) -> PathCondition:
    pattern = term.pattern if isinstance(term, Transform) else Capture(term.variable)
    loop = Binding("each" if isinstance(pattern, Capture) else "derived", Expression(term.source, path_condition))
    counter = Binding("derived", loop.value, loop)
    inner = path_condition.bind(captures(pattern), loop).bind((term.position, term.size), counter)
    return inner._replace(loops=(*path_condition.loops, loop))


def captures(pattern: Pattern) -> list[Variable]:
    match pattern:
        case Capture(variable):
            return [variable]
        case Conjunction(left, right):
            return captures(left) + captures(right)
        case Fields(fields):
            return [variable for field in fields for variable in captures(field)]
    return []
