"""`lost-update`: the target of an update is a node that the query has made itself, and that nothing stores."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.base.source import Span
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Operator
from xqcheck.checker.flows.analysis import FlowAnalysis, FlowState, Mark, MarkSource, builtin_name
from xqcheck.core.modules import Module
from xqcheck.dialects.roles import roles_of
from xqcheck.inference.problems import Problem, Remark
from xqcheck.types.evidence import EVIDENT
from xqcheck.updates.pending import UPDATE_OPERATORS, is_immediate

_MAKING: Final = (
    "construct",
    "modified",
    "fn:parse-xml",
    "fn:parse-xml-fragment",
    "fn:json-to-xml",
    "fn:analyze-string",
)
_KEEPING: Final = frozenset({
    "declared", "treat", "root", "except", "intersect", "allowing-empty", "fn:root", "fn:head", "fn:tail", "fn:reverse",
    "fn:subsequence", "fn:exactly-one", "fn:zero-or-one", "fn:one-or-more",
})  # fmt: skip


class LostUpdates(FlowAnalysis):
    """A mark says that all the nodes of a value are fresh."""

    def __init__(self, program: Program, root: Module) -> None:
        roles = roles_of(root.dialect)
        sinks = {*UPDATE_OPERATORS, *map(str, roles.updates), "fn:put"}
        super().__init__(program, root, {*_MAKING, *map(str, roles.makers)}, sinks)
        self._found: dict[Span, tuple[MarkSource, Problem]] = {}
        self._stored: set[Mark] = set()

    @property
    def problems(self) -> list[Problem]:
        return [problem for made, problem in self._found.values() if made not in self._stored]

    def either(self, marks: Iterable[Mark]) -> Mark:
        found = list(marks)
        return found[0] if found and all(found) else None

    def operate(self, term: Operator, operands: list[Mark], state: FlowState) -> Mark:
        name = builtin_name(term)
        if term.name in _MAKING or name in self.roles.makers:
            return MarkSource(term.span)
        if term.name == "fn:put":  # it sees the other updates
            self._stored.add(operands[0])
        elif (term.name in UPDATE_OPERATORS or name in self.roles.updates) and operands[0]:
            self._note(term, operands[0], state)
        return self.either(operands) if term.name == "union" else operands[0] if term.name in _KEEPING else None

    def _note(self, update: Operator, made: MarkSource, state: FlowState) -> None:
        place = update.operands[0].span if state.module is self.root else state.call
        if place is None:
            return
        message = "this update changes nothing that lasts: its target is a new node that is stored nowhere"
        help = "store the node first, or build a changed copy"
        if update.name in UPDATE_OPERATORS and not is_immediate(update):
            help = "for a changed copy, write copy $c := ... modify ... return $c"
        remark = Remark(message, help, (Note("the node is made here", made.span),) * (made.span != place))
        self._found.setdefault(place, (made, Problem(update, place, place, "lost-update", None, EVIDENT, remark)))
