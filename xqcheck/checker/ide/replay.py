"""Types an edited module again without walking the bodies that did not change.

Typing a body is a pure function of its inputs and of the answers that it gets from the rest of the program: what a
call returns, what type a global has. A trace keeps those questions, the answers and the log. To replay it, the
questions are put to the real machinery in the same order, so budgets and fixed points go exactly as in a fresh run.
If every answer is the same, so is the log. Otherwise the body is typed after all, and is handed the answers that
were already obtained.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable, Iterator, Set
from copy import copy
from typing import Any, Final, NamedTuple

from xqcheck.base.records import fields_of, replace
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.contracts import Promising
from xqcheck.calculus.terms import Apply, FunctionName, Global, InitialFocus, Lambda, Operator, Term
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.specialization import Calls
from xqcheck.inference.problems import Link, Log
from xqcheck.inference.typer import Typer
from xqcheck.types.arrows import Function
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.sequences import Type

_REACHING_OUT: Final = frozenset((Global, InitialFocus, FunctionName, Lambda))
# These look into other declarations by themselves.
_UNRECORDED: Final = frozenset(("fn:function-lookup", "validate"))
_ENTRIES: Final = tuple(field for field in Log.__slots__ if field not in ("function", "links"))
_NO_VARIABLES: Final = Environment()

# A method of the typer, and its arguments.
Question = tuple[Callable[..., Any], tuple[Any, ...]]


class Shape(NamedTuple):
    """A log with gaps: a number stands for that one among the links that the body's calls made."""

    log: Log
    links: tuple[int | tuple[Link, Shape], ...]


class Trace:
    def __init__(self, body: _Body, result: Type, guesses: int, shape: Shape) -> None:
        self.exchanges, self.notes = body.exchanges, body.notes
        self.result, self.guesses, self.shape = result, guesses, shape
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
        self.callee: Term | None = None
        self.named: dict[Closure, FunctionName] = {}
        self.replayable = True


class ReplayingTyper(Typer):
    def __init__(self, traces: Traces, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.notes: list[Any] = []
        self._traces = traces
        self._body: _Body | None = None
        self._reported = self.reported
        self._switches = tuple(value for _, value in fields_of(self.world) if isinstance(value, bool))
        self.calls, self.reported = _AskedCalls(self), _AskedSet(self)

    def takes_notes(self, body: Term) -> bool:
        """Whether a subclass calls `note` in this body."""
        return False

    def note(self, entry: object) -> None:
        """Adds to `notes`, now and whenever the body under way is replayed."""
        assert self._body
        self._body.notes.append(entry)

    def type_of(self, term: Term, env: Environment) -> Type:
        return self.type_within(term, env) if self._body else self._type_body(term, env)

    def type_within(self, term: Term, env: Environment) -> Type:
        """A term of the body under way."""
        body = self._body
        assert body
        if type(term) in _REACHING_OUT:
            self._reach_out(body, term, env)
        elif type(term) is Apply:
            body.callee = None if None in term.arguments else term.function
        elif type(term) is Operator and term.name in _UNRECORDED:
            body.replayable = False
        return super().type_of(term, env)

    def escape(self, *values: Type) -> None:
        self.ask(Typer.escape, *values)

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

    def ask_call(self, closure: Closure, *details: Any) -> Type:
        body = self._body
        if body is None:
            return Calls.call(self.calls, closure, *details)
        answer: tuple[Type, int] = self.ask(ReplayingTyper._call, body.named.get(closure, closure), *details)
        result, count = answer
        self.log.links += body.links[body.links_placed : body.links_placed + count]
        body.links_placed += count
        return result

    def is_reported(self, entry: object) -> bool:
        return entry in self._reported

    def _reach_out(self, body: _Body, term: Term, env: Environment) -> None:
        if term is body.callee and type(term) is FunctionName:
            # A function that is only called matters by its head and its results, so its callers outlive its edits.
            self.ask(ReplayingTyper._head, term)
            body.named[self._closure(term)] = term
        elif type(term) is not Lambda:
            self.ask(Typer.type_of, term, _NO_VARIABLES)
        elif not self.is_supposing:
            self.ask(Typer.type_of, term, Environment(env.variables))

    def _closure(self, name: FunctionName) -> Closure:
        return self.program.function(self.module, name.name, name.arity)

    def _head(self, name: FunctionName) -> object:
        code = self._closure(name).code
        if code not in self._traces.heads:
            (function,) = atoms_of(Typer.type_of(self, name, _NO_VARIABLES))
            assert isinstance(function, Function)
            promises = code if isinstance(code, Promising) else None
            self._traces.heads[code] = code.name, function.signature, function.arrows, promises
        return self._traces.heads[code]

    def _call(self, callee: Closure | FunctionName, *details: Any) -> tuple[Type, int]:
        closure = callee if isinstance(callee, Closure) else self._closure(callee)
        return Calls.call(self.calls, closure, *details), len(self.log.links)

    def _answer(self, body: _Body, question: Question) -> object:
        outer, self.log = self.log, Log()
        try:
            answer = question[0](self, *question[1])
            body.links += self.log.links
        finally:
            self.log = outer
        return answer

    def _type_body(self, term: Term, env: Environment) -> Type:
        self._traces.interrupt()
        body, log = _Body(), self.log
        body.replayable = not (log.visits or log.links or env.facts or self.is_supposing)
        key = term, tuple(env.variables.items()), self.engine, self._switches, self.takes_notes(term)
        if body.replayable and (trace := self._replay(body, self._traces.by_body.get(key, []))):
            trace.idle = 0
            _fill(log, trace.shape, body.links)
            self.guesses = trace.guesses
            self.notes += trace.notes
            return trace.result
        self._traces.bodies_typed += 1
        self._body = body
        try:
            result = self.type_within(term, env)
        finally:
            self._body = None
        self.notes += body.notes
        if body.replayable:
            shape = _shape_of(log, {id(link): number for number, link in enumerate(body.links)})
            self._traces.by_body.setdefault(key, []).append(Trace(body, result, self.guesses, shape))
        return result

    def _replay(self, body: _Body, traces: list[Trace]) -> Trace | None:
        """Traces of one body ask the same for as long as they are told the same."""
        while traces and (index := len(body.answered)) < len(traces[0].exchanges):
            answer = self._answer(body, traces[0].exchanges[index][0])
            body.answered.append(answer)
            traces = [trace for trace in traces if trace.exchanges[index][1] == answer]
        return traces[0] if traces else None


class _AskedCalls(Calls):
    typer: ReplayingTyper

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span) -> Type:
        return self.typer.ask_call(closure, arguments, site)


class _AskedSet(Set[tuple[Term, object]]):
    def __init__(self, typer: ReplayingTyper) -> None:
        self._typer, self._entries = typer, typer.reported

    def __contains__(self, entry: object) -> bool:
        return bool(self._typer.ask(ReplayingTyper.is_reported, entry))

    def __iter__(self) -> Iterator[tuple[Term, object]]:
        return iter(self._entries)

    def __len__(self) -> int:
        return len(self._entries)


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
