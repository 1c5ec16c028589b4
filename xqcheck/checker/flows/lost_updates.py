"""`lost-update`: the target of an update is a node that the query has made itself, and that nothing stores."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.base.source import Span
from xqcheck.calculus.terms import Operator
from xqcheck.checker.flows.analysis import FlowAnalysis, FlowState, Mark, MarkSource, builtin_name
from xqcheck.checker.flows.references import References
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

    def __init__(self, references: References) -> None:
        roles = roles_of(references.root.dialect)
        sinks = {*UPDATE_OPERATORS, *map(str, roles.updates), "fn:put"}
        super().__init__(references, {*_MAKING, *map(str, roles.makers)}, sinks, watched={"fn:put"})
        self._found: dict[Span, tuple[MarkSource, Problem]] = {}
        self._stored: set[Mark] = set()

    @property
    def problems(self) -> list[Problem]:
        return [problem for made, problem in self._found.values() if made not in self._stored]

    def either(self, marks: Iterable[Mark]) -> Mark:
        first = None
        for mark in marks:
            if not mark:
                return None
            first = first or mark
        return first

    def operate(self, term: Operator, state: FlowState) -> Mark:
        if term.name in _MAKING or builtin_name(term) in self.roles.makers:
            return MarkSource(term.span)
        kept = term.operands if term.name == "union" else term.operands[:1] if term.name in _KEEPING else ()
        return self.either(self.mark_of(operand, state) for operand in kept)

    def check_sink(self, term: Operator, state: FlowState) -> None:
        made = self.mark_of(term.operands[0], state)
        if term.name == "fn:put":  # it sees the other updates
            self._stored.add(made)
        elif made:
            self._note(term, made, state)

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
