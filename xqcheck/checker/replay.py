"""Types a body once for the same inputs: across the modules of a run, the passes over one module, and edits.

Typing a body is a pure function of its inputs and of the answers that it gets from the rest of the program: what a
call returns, what type a global has. A trace keeps those questions, the answers and the log. To replay it, the
questions are put to the real machinery in the same order, so budgets and fixed points go exactly as in a fresh run,
and no finding depends on what was typed before. If every answer is the same, so is the log. Otherwise the body is typed
after all, and is handed the answers that were already obtained.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any

from xqcheck.base.records import fields_of, replace
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure, code_in, declared_signature
from xqcheck.calculus.contracts import ContractedLambda
from xqcheck.calculus.terms import FunctionName, Lambda, Term
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Rule, Typed
from xqcheck.inference.problems import Link, Log
from xqcheck.inference.typer import Observer, Typer
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Type

# A method of the replayer, its arguments, and its answer.
Exchange = tuple[Callable[..., Any], tuple[Any, ...], object]

_NO_VARIABLES = Environment()


class _Body:
    """The recording of the body that is being typed."""

    __slots__ = ("answers", "calls", "exchanges", "links_placed", "named", "notes", "replayable", "steps")

    def __init__(self) -> None:
        self.exchanges: list[Exchange] = []
        self.notes: list[Any] = []
        self.calls = Log()  # takes the links that its calls make, in order
        self.answers: list[object] = []  # those that an attempt to replay it has obtained
        self.links_placed = 0
        self.steps = 0  # without those that its questions took
        self.named: dict[Closure, FunctionName] = {}
        self.replayable = True


class Trace:
    __slots__ = ("calls", "exchanges", "idle", "log", "notes", "result", "steps")

    def __init__(self, body: _Body, result: Typed, log: Log) -> None:
        self.exchanges, self.notes, self.steps, self.calls = body.exchanges, body.notes, body.steps, body.calls.links
        self.result, self.log = result, Log().filled_from(log, log.links[:])
        self.idle = 0  # checks since it was last of use


class Traces:
    """What has been recorded for one program. `interrupt` is called between bodies, and may raise."""

    def __init__(self, interrupt: Callable[[], None] = lambda: None) -> None:
        self.interrupt = interrupt
        self.by_body: dict[Hashable, list[Trace]] = {}
        self.bodies_typed = 0

    def age(self) -> None:
        """After each check in an editor. Drops the traces that neither it nor the one before had a use for."""
        for key, traces in list(self.by_body.items()):
            for trace in traces:
                trace.idle += 1
            traces[:] = (trace for trace in traces if trace.idle <= 2)
            if not traces:
                del self.by_body[key]


class Replayer(Observer):
    """Records the typing of each body, and answers from the recordings where it can. The program must not change."""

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

    def type_body(self, term: Term, env: Environment, rule: Rule) -> Typed:
        self._traces.interrupt()
        typer, body = self.typer, _Body()
        log, spent = typer.log, typer.work.spent
        body.replayable = not (log.visits or log.links)
        key = (
            term,
            tuple(env.variables.values()),
            typer.engine,
            typer.body.is_linted,
            self._switches,
            self.takes_notes(term),
        )
        traces = self._traces.by_body.setdefault(key, [])
        if traces and body.replayable and (trace := self._replay(body, traces)):
            trace.idle = 0
            typer.work.spend(trace.steps)
            renewed = dict(zip(trace.calls, body.calls.links, strict=True))
            log.filled_from(trace.log, _relinked(trace.log.links, renewed))
            self.notes += trace.notes
            return trace.result
        self._traces.bodies_typed += 1
        self._body = body
        try:
            result = rule(term, env)
        finally:
            self._body = None
        self.notes += body.notes
        body.steps += typer.work.spent - spent
        if body.replayable:
            traces.append(Trace(body, result, log))
        return result

    def reach_out(self, term: Term, env: Environment) -> Type:
        body, typer = self._body, self.typer
        if body is None or type(term) is FunctionName or (type(term) is Lambda and typer.body.is_supposing):
            return typer.from_outside(term, env)
        seen = Environment(env.hedged().variables) if type(term) is Lambda else _NO_VARIABLES
        found: Type = self._ask(Observer.reach_out, term, seen)
        return found

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool) -> Type:
        return self._ask_call(Replayer._call, closure, arguments, site, guessed)

    def _ask_call(self, method: Callable[..., tuple[Type, int]], *details: Any) -> Type:
        answer: tuple[Type, int] = self._ask(method, *details)
        result, made = answer
        if body := self._body:
            self.typer.log.links += body.calls.links[body.links_placed : made]
            body.links_placed = made
        return result

    def escape(self, *values: Type) -> None:
        if any(map(code_in, values)):
            self._ask(Observer.escape, *values)

    def is_dead(self, term: Term, slot: object) -> bool:
        return bool(self._ask(Observer.is_dead, term, slot))

    def digressing(self) -> None:
        if self._body:
            self._body.replayable = False

    def _call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool) -> tuple[Type, int]:
        return self.typer.calls.call(closure, arguments, site, guessed), len(self.typer.log.links)

    def _ask(self, method: Callable[..., Any], *arguments: Any) -> Any:
        body, typer = self._body, self.typer
        if body is None:
            return method(self, *arguments)
        if len(body.exchanges) < len(body.answers):
            answer = body.answers[len(body.exchanges)]
        else:
            self._body, log, typer.log, spent = None, typer.log, body.calls, typer.work.spent
            try:
                answer = method(self, *arguments)
            finally:
                self._body, typer.log = body, log
            body.steps -= typer.work.spent - spent
        body.exchanges.append((method, arguments, answer))
        return answer

    def _replay(self, body: _Body, traces: list[Trace]) -> Trace | None:
        """The first trace whose answers still hold. Traces of one body ask the same until an answer differs."""
        typer, answers = self.typer, body.answers
        log, typer.log, spent = typer.log, body.calls, typer.work.spent
        try:
            for trace in traces[:]:
                for index, (method, arguments, expected) in enumerate(trace.exchanges):
                    if index == len(answers):
                        answers.append(method(self, *arguments))
                    if answers[index] != expected:
                        break
                else:
                    return trace
            return None
        finally:
            typer.log = log
            body.steps -= typer.work.spent - spent


class EditReplayer(Replayer):
    """For a program that changes between checks, so that a name may come to mean another function."""

    def reach_out(self, term: Term, env: Environment) -> Type:
        if self._body is None or type(term) is not FunctionName:
            return super().reach_out(term, env)
        if not term.is_called:
            found: Type = self._ask(Observer.reach_out, term, _NO_VARIABLES)
            return found
        # A function that is only called matters by its head and its results, so its callers outlive its edits.
        if (closure := self._closure(term)) not in self._body.named:
            self._body.named[closure] = term
            self._ask(EditReplayer._head, term)
        return super().reach_out(term, env)

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool) -> Type:
        if self._body and (name := self._body.named.get(closure)):
            return self._ask_call(EditReplayer._call_by_name, name, arguments, site, guessed)
        return super().call(closure, arguments, site, guessed)

    def _closure(self, name: FunctionName) -> Closure:
        return self.typer.program.function(self.typer.module, name.name, name.arity)

    def _head(self, name: FunctionName) -> object:
        return _head_of(self._closure(name).code)

    def _call_by_name(self, name: FunctionName, *details: Any) -> tuple[Type, int]:
        return self._call(self._closure(name), *details)


@memo
def _head_of(code: Lambda) -> object:
    return code.name, declared_signature(code), code if isinstance(code, ContractedLambda) else None


def _relinked(links: Sequence[Link], renewed: Mapping[Link, Link]) -> list[Link]:
    """With the links of today's calls in place of the recorded ones. A log without links is shared."""

    def relinked(link: Link) -> Link:
        inner = link.log
        return replace(link, log=Log().filled_from(inner, _relinked(inner.links, renewed))) if inner.links else link

    return [renewed.get(link) or relinked(link) for link in links]
