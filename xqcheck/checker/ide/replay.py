"""Types an edited module again without walking the bodies that did not change.

Typing a body is a pure function of its inputs and of the answers that it gets from the rest of the program: what a
call returns, what type a global has. A trace keeps those questions, the answers and the log. To replay it, the
questions are put to the real machinery in the same order, so budgets and fixed points go exactly as in a fresh run.
If every answer is the same, so is the log. Otherwise the body is typed after all, and is handed the answers that
were already obtained.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable
from copy import copy
from typing import Any, Final, NamedTuple

from xqcheck.base.records import fields_of, replace
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.contracts import ContractedLambda
from xqcheck.calculus.terms import Apply, FunctionName, Lambda, Operator, Term
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Typed
from xqcheck.inference.problems import Link, Log
from xqcheck.inference.typer import REACHING_OUT, Observer, Typer
from xqcheck.types.arrows import Function
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.sequences import Type

# These look into other declarations by themselves.
_UNRECORDED: Final = frozenset(("fn:function-lookup", "validate"))
_ENTRIES: Final = tuple(field for field in Log.__slots__ if field not in ("function", "links"))
_NO_VARIABLES: Final = Environment()

# A method of the replayer, and its arguments.
Question = tuple[Callable[..., Any], tuple[Any, ...]]


class Shape(NamedTuple):
    """A log with gaps: a number stands for that one among the links that the body's calls made."""

    log: Log
    links: tuple[int | tuple[Link, Shape], ...]


class Trace:
    def __init__(self, body: _Body, result: Typed, shape: Shape) -> None:
        self.exchanges, self.notes, self.steps = body.exchanges, body.notes, body.steps
        self.result, self.shape = result, shape
        self.idle = 0  # checks since it was last of use


class Traces:
    """What one module's checks have recorded. `interrupt` is called between bodies, and may raise."""

    def __init__(self, interrupt: Callable[[], None] = lambda: None) -> None:
        self.interrupt = interrupt
        self.by_body: dict[Hashable, list[Trace]] = {}
        self.heads: dict[Lambda, object] = {}
        self.bodies_typed = 0

    def age(self) -> None:
        """After each check. Drops the traces that neither it nor the one before had a use for."""
        self.heads.clear()
        for key, traces in list(self.by_body.items()):
            for trace in traces:
                trace.idle += 1
            traces[:] = (trace for trace in traces if trace.idle <= 2)
            if not traces:
                del self.by_body[key]


class _Body:
    """The body under way."""

    def __init__(self) -> None:
        self.exchanges: list[tuple[Question, object]] = []
        self.notes: list[Any] = []
        self.links: list[Link] = []
        self.answered: deque[object] = deque()  # by a replay that broke off
        self.links_placed = 0
        self.steps = 0  # without those that its questions took
        self.callee: Term | None = None
        self.named: dict[Closure, FunctionName] = {}
        self.replayable = True


class Replayer(Observer):
    """Records the typing of each body, and answers from the recordings where it can."""

    def __init__(self, traces: Traces) -> None:
        self.notes: list[Any] = []
        self._traces = traces
        self._body: _Body | None = None

    def attach(self, typer: Typer) -> None:
        super().attach(typer)
        switches = (value for _, value in fields_of(typer.inputs) if isinstance(value, bool))
        self._switches = (*switches, bool(typer.inputs.observed))

    def takes_notes(self, body: Term) -> bool:
        """Whether a subclass calls `note` in this body."""
        return False

    def note(self, entry: object) -> None:
        """Adds to `notes`, now and whenever the body under way is replayed."""
        assert self._body
        self._body.notes.append(entry)

    def infer(self, term: Term, env: Environment) -> Typed:
        return self.infer_within(term, env) if self._body else self._type_body(term, env)

    def infer_within(self, term: Term, env: Environment) -> Typed:
        """A term of the body under way."""
        body = self._body
        assert body
        if type(term) in REACHING_OUT:
            self._reach_out(body, term, env)
        elif type(term) is Apply:
            body.callee = None if None in term.arguments else term.function
        elif type(term) is Operator and term.name in _UNRECORDED:
            body.replayable = False
        return super().infer(term, env)

    def escape(self, *values: Type) -> None:
        self.ask(Observer.escape, *values)

    def ask(self, method: Callable[..., Any], *arguments: Any) -> Any:
        body = self._body
        if body is None:
            return method(self, *arguments)
        self._body = None
        try:
            answer = body.answered.popleft() if body.answered else self._answer(body, (method, arguments))
        finally:
            self._body = body
        body.exchanges.append(((method, arguments), answer))
        return answer

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool) -> Type:
        body = self._body
        if body is None:
            return super().call(closure, arguments, site, guessed)
        answer: tuple[Type, int] = self.ask(Replayer._call, body.named.get(closure, closure), arguments, site, guessed)
        result, count = answer
        self.typer.log.links += body.links[body.links_placed : body.links_placed + count]
        body.links_placed += count
        return result

    def is_dead(self, term: Term, slot: object) -> bool:
        return bool(self.ask(Observer.is_dead, term, slot))

    def digressing(self) -> None:
        if self._body:
            self._body.replayable = False

    def _reach_out(self, body: _Body, term: Term, env: Environment) -> None:
        if term is body.callee and type(term) is FunctionName:
            # A function that is only called matters by its head and its results, so its callers outlive its edits.
            self.ask(Replayer._head, term)
            body.named[self._closure(term)] = term
        elif type(term) is not Lambda:
            self.ask(Observer.infer, term, _NO_VARIABLES)
        elif not self.typer.body.is_supposing:
            self.ask(Observer.infer, term, Environment(env.variables))

    def _closure(self, name: FunctionName) -> Closure:
        return self.typer.program.function(self.typer.module, name.name, name.arity)

    def _head(self, name: FunctionName) -> object:
        code = self._closure(name).code
        if code not in self._traces.heads:
            (function,) = atoms_of(super().infer(name, _NO_VARIABLES)[0])
            assert isinstance(function, Function)
            contracts = code if isinstance(code, ContractedLambda) else None
            self._traces.heads[code] = code.name, function.signature, function.arrows, contracts
        return self._traces.heads[code]

    def _call(self, callee: Closure | FunctionName, *details: Any) -> tuple[Type, int]:
        closure = callee if isinstance(callee, Closure) else self._closure(callee)
        return super().call(closure, *details), len(self.typer.log.links)

    def _answer(self, body: _Body, question: Question) -> object:
        outer, self.typer.log, spent = self.typer.log, Log(), self.typer.work.spent
        try:
            answer = question[0](self, *question[1])
            body.steps -= self.typer.work.spent - spent
            body.links += self.typer.log.links
        finally:
            self.typer.log = outer
        return answer

    def _type_body(self, term: Term, env: Environment) -> Typed:
        self._traces.interrupt()
        body, log, spent = _Body(), self.typer.log, self.typer.work.spent
        body.replayable = not (log.visits or log.links or env.facts or self.typer.body.is_supposing)
        key = term, tuple(env.variables.items()), self.typer.engine, self._switches, self.takes_notes(term)
        if body.replayable and (trace := self._replay(body, self._traces.by_body.get(key, []))):
            trace.idle = 0
            self.typer.work.spend(trace.steps)
            _fill(log, trace.shape, body.links)
            self.notes += trace.notes
            return trace.result
        self._traces.bodies_typed += 1
        self._body = body
        try:
            result = self.infer_within(term, env)
        finally:
            self._body = None
        self.notes += body.notes
        body.steps += self.typer.work.spent - spent
        if body.replayable:
            shape = _shape_of(log, {id(link): number for number, link in enumerate(body.links)})
            self._traces.by_body.setdefault(key, []).append(Trace(body, result, shape))
        return result

    def _replay(self, body: _Body, traces: list[Trace]) -> Trace | None:
        """Traces of one body ask the same for as long as they are told the same."""
        while traces and (index := len(body.answered)) < len(traces[0].exchanges):
            answer = self._answer(body, traces[0].exchanges[index][0])
            body.answered.append(answer)
            traces = [trace for trace in traces if trace.exchanges[index][1] == answer]
        return traces[0] if traces else None


def _shape_of(log: Log, numbers: dict[int, int]) -> Shape:
    own = Log()
    _copy_entries(log, own)
    links = (
        numbers[id(link)] if id(link) in numbers else (replace(link, log=own), _shape_of(link.log, numbers))
        for link in log.links
    )
    return Shape(own, tuple(links))


def _fill(log: Log, shape: Shape, from_calls: list[Link]) -> Log:
    _copy_entries(shape.log, log)
    for link in shape.links:
        if isinstance(link, int):
            log.links.append(from_calls[link])
        else:
            log.links.append(replace(link[0], log=_fill(Log(), link[1], from_calls)))
    return log


def _copy_entries(source: Log, target: Log) -> None:
    for field in _ENTRIES:
        if value := getattr(source, field):
            setattr(target, field, copy(value))
