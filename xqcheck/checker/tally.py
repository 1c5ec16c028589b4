"""Weighs all the visits of a term together: a problem is certain only if every one of them met it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from xqcheck.base.names import ERR
from xqcheck.base.records import record, replace
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.terms import Lambda, Term
from xqcheck.checker.relevance.visits import Occasion, is_intended
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.inference.axes.closed_forms import Multiplicity
from xqcheck.inference.operands.observed_values import BadValue
from xqcheck.inference.problems import CERTAIN, ForbiddenValue, Link, Log, Mismatch, Problem
from xqcheck.types.evidence import DECLARED, EVIDENT, Grade, Observation

_VARIABLE = re.compile(r"\$[\w:.-]+")


class Context(NamedTuple):
    """How a log was reached: on what evidence, and inside which `catch` clauses."""

    grade: Grade = EVIDENT
    caught: frozenset[tuple[str | None, str | None]] = frozenset()
    assumed: bool = False
    guarded: bool = False
    specialised: bool = False
    approximate: bool = False

    def through(self, link: Link) -> Context:
        if link.grade == EVIDENT and not link.handlers and not link.guarded:
            return self
        caught = self.caught.union(*[handler.codes for handler in link.handlers]) if link.handlers else self.caught
        return Context(min(self.grade, link.grade), caught, self.assumed, self.guarded or link.guarded, *self[4:])

    def inside(self, log: Log) -> Context:
        specialised = log.specialised if log.function else self.specialised
        if specialised == self.specialised and not (log.assumed or log.approximate):
            return self
        return Context(
            self.grade,
            self.caught,
            self.assumed or log.assumed,
            self.guarded,
            specialised,
            self.approximate or log.approximate,
        )

    def catches(self, code: str | None) -> bool:
        return code is not None and any(uri in (None, ERR) and local in (None, code) for uri, local in self.caught)


@record
class CallPath:
    """The last call from this module on the way to a log, and the functions in which the way left and ended."""

    call: Span | None = None
    entry: Closure | None = None
    function: Closure | None = None


_START = CallPath()


@record
class Encounter:
    problem: Problem
    visit: tuple[Log, Context, int]
    path: CallPath

    @property
    def grade(self) -> Grade:
        """Behind an opaque condition, only what a schema or a document says is still evidence."""
        context, cause = self.visit[1], self.problem.cause
        by_inputs = isinstance(cause, Mismatch) and isinstance(cause.fault.why, Multiplicity | Observation | BadValue)
        doubtful = context.guarded and not by_inputs and self.problem.rule is None
        return min(self.problem.grade, context.grade, DECLARED if doubtful else EVIDENT)


class Tally:
    def __init__(self, module: Module, inputs: InputTypes) -> None:
        self.module, self.inputs = module, inputs
        self.visits: Counter[Term] = Counter()
        self.functions: set[Lambda] = set()
        self._seen: set[tuple[Log, Context]] = set()
        self._encounters: dict[tuple[Term, object], list[Encounter]] = {}

    def add(self, root: Log, approximate: bool = False) -> None:
        """An `approximate` log stands in for calls that a limit left untyped."""
        # An inline function that is checked alone may never be called with these captured values.
        start = Context(guarded=bool(root.function and root.function.captured), approximate=approximate)
        pending = [(root, start, _START)]
        visits: list[Term] = []
        while pending:
            log, context, path = pending.pop()
            context = context.inside(log) if log.function or log.assumed else context
            if (log, context) in self._seen:
                continue
            self._seen.add((log, context))
            visits += log.visits
            if log.function:
                self.functions.add(log.function.code)
                entry = None if log.function.module is self.module else path.entry or log.function
                path = CallPath(path.call, entry, log.function)
            for problem, visit in log.problems:
                if self._counts(problem, context, path):
                    encounter = Encounter(problem, (log, context, visit), path)
                    self._encounters.setdefault((problem.term, problem.slot), []).append(encounter)
            for link in reversed(log.links):
                onward = CallPath(link.call, None, path.function) if link.call and not path.entry else path
                pending.append((link.log, context.through(link), onward))
        self.visits.update(visits)

    def _counts(self, problem: Problem, context: Context, path: CallPath) -> bool:
        if context.catches(problem.code) and not problem.every_visit:
            return False
        if context.approximate and problem.grade <= DECLARED and not self.inputs.strict:
            return False  # the arguments of the calls would have taken the signature's place
        module = path.function.module if path.function else self.module
        return not is_intended(problem, Occasion(self.inputs, module, context.specialised))

    def verdicts(self) -> Iterator[Verdict]:
        """A variable that may hold the wrong thing is one mistake, however often it is used."""
        blamed: dict[object, Verdict] = {}
        for encounters in sorted(self._encounters.values(), key=lambda encounters: encounters[0].problem.span.start):
            best = max(encounters, key=lambda encounter: encounter.grade)
            problem, path, grade = best.problem, best.path, self._grade(best, encounters)
            if grade is None:
                continue
            if isinstance(problem.cause, ForbiddenValue):  # each visit may have met another declaration
                causes = (each.problem.cause for each in encounters)
                spaces = {space: None for each in causes if isinstance(each, ForbiddenValue) for space in each.spaces}
                problem = replace(problem, cause=ForbiddenValue(problem.cause.text, tuple(spaces)))
            mistake: object = problem.term, problem.slot
            if grade < CERTAIN and isinstance(problem.cause, Mismatch) and _VARIABLE.fullmatch(problem.span.text):
                fault = problem.cause.fault
                code = fault.code if grade == DECLARED else None  # as a condition, it may yet become a warning
                # Conditions narrow the type from one use to the next, but leave the reason for its count.
                origin = fault.why if isinstance(fault.why, Multiplicity | Observation) else fault.found
                mistake = path.function, problem.span.text, origin, fault.kind, grade, code
            if first := blamed.get(mistake):
                blamed[mistake] = replace(first, further_uses=(*first.further_uses, problem.span))
            else:
                assumed = any(each.visit[1].assumed for each in encounters)
                blamed[mistake] = Verdict(problem, grade, path.call, path.entry, assumed)
        return iter(blamed.values())

    def _grade(self, best: Encounter, encounters: list[Encounter]) -> Grade | None:
        if len({encounter.visit for encounter in encounters}) < self.visits.get(best.problem.term, 0):
            return None if best.problem.every_visit else best.grade
        # The evidence for an alternative does not matter if all of them fail.
        grade = max(best.grade, min(encounter.problem.grade for encounter in encounters))
        return min(grade, EVIDENT) if best.path.entry else grade
