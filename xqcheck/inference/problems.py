"""What typing saw: the problems that it met and the terms that it visited.

A term is typed once for each alternative and each call, so a single problem proves little. Logs link to each
other in a graph, and `checker.tally` weighs all visits together.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from operator import indexOf
from typing import Final, Literal

from xqcheck.base.findings import Fix, Note
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.terms import Handler, Term
from xqcheck.schema.to_types.observed import ObservedTexts, Origin
from xqcheck.schema.to_types.value_spaces import SimpleSpace
from xqcheck.types.evidence import EVIDENT, Grade
from xqcheck.types.sequences import Type

CERTAIN: Final = EVIDENT + 1  # a grade for problems: no value of the operand avoids this one


class Fault(NamedTuple):
    """How the values of a type can miss a domain. `found` is the offending part, and `why` the reason for it."""

    kind: Literal["many", "empty", "item", "value"]
    code: str
    grade: Grade
    found: Type
    why: object = None


@record
class Cause:
    pass


@record
class Mismatch(Cause):
    """`consumer` starts a sentence that ends with what is needed, as in "upper-case takes"."""

    fault: Fault
    consumer: str
    needed: Type | str


@record
class DeadStep(Cause):
    source: Type
    arm: int
    # The names that the schemas declare, if the cause is that this is none of them.
    undeclared: Collection[tuple[str, str]] = ()


@record
class UnseenStep(Cause):
    origin: Origin
    arm: int
    # The checker fills these in, from the rest of the module.
    is_probe: bool = False  # the query allows for finding nothing
    is_foreign: bool = False  # the module's names in this namespace are of another vocabulary
    is_insisted_on: bool = False  # the module asks for it more often than the documents lack it


@record
class UnseenValue(Cause):
    space: ObservedTexts
    text: str
    seen: Mapping[str, int]  # how often each value occurs
    compared: Collection[str]  # all the values of the comparison


@record
class ForbiddenValue(Cause):
    """A literal that is compared with data of these simple types, none of which has it."""

    text: str
    spaces: tuple[SimpleSpace, ...]


@record
class DeadPredicate(Cause):
    source: Type


@record
class NoText(Cause):
    elements: Type


@record
class UnreachableCase(Cause):
    subject: Type
    covered: bool  # by earlier cases


@record
class IncompleteCases(Cause):
    unhandled: Type
    subject: Type | None = None  # if no case takes any of it


@record
class Remark(Cause):
    """A cause that its operator words itself."""

    message: str
    help: str | None = None
    notes: tuple[Note, ...] = ()
    fix: Fix | None = None
    output: str | None = None
    suggestions: tuple[Fix, ...] = ()


@record
class Problem:
    """`slot` tells apart the problems of one term. A `rule` of None means a failure, whose rule depends on its grade.

    A problem that needs `every_visit` is reported only if no visit went without it.
    """

    term: Term
    slot: object
    span: Span
    rule: str | None
    code: str | None
    grade: Grade
    cause: Cause
    every_visit: bool = False


@record
class Link:
    """A log that was written under a condition, inside a `try`, or for a call."""

    log: Log
    grade: Grade = EVIDENT
    handlers: tuple[Handler, ...] = ()
    call: Span | None = None
    guarded: bool = False  # by a condition that may well keep this call's values out


class Log:
    __slots__ = ("function", "visits", "visit", "problems", "links", "updates", "assumed", "specialised", "approximate")

    def __init__(self, function: Closure | None = None) -> None:
        self.function = function  # whose body this is the log of
        self.visits: list[Term] = []
        self.visit = self.visits.append
        self.problems: list[tuple[Problem, int]] = []  # each with the index of its visit
        self.links: list[Link] = []
        self.updates: list[Cause] = []  # the pending updates, which are judged together after typing
        self.assumed = False  # whether an unknown element was taken to follow its declaration
        self.specialised = False  # whether the body is typed for one call, on more than its declaration says
        self.approximate = False  # whether a limit made the declared types stand in for those of a call

    def filled_from(self, other: Log, links: list[Link]) -> Log:
        """Takes a copy of what the rules have written in another log, with these links in place of its own."""
        self.visits[:], self.problems, self.updates = other.visits, other.problems[:], other.updates[:]
        self.links, self.assumed = links, other.assumed
        return self

    def add(self, problem: Problem) -> None:
        """It belongs to the latest visit of its term. If there was none, this is one."""
        try:
            index = len(self.visits) - 1 - indexOf(reversed(self.visits), problem.term)
        except ValueError:
            index = len(self.visits)
            self.visit(problem.term)
        self.problems.append((problem, index))
