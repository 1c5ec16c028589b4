"""Types a function's body at each call, on the types of its arguments: memoised, budgeted, and to a fixed point.

The first recursive call is typed on its own arguments too. From the second on, arguments and result are
widened and the body is typed again until neither changes. Only the last round's log is kept.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING, Final

from xqcheck.base.records import record, replace
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.terms import Lambda
from xqcheck.inference.branch_evidence import at_a_distance
from xqcheck.inference.budget import Budget
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.call_boundary import as_declared, declared_result, general_arguments, is_informative
from xqcheck.inference.functions.widening import thinned, widen, with_descendants
from xqcheck.inference.problems import Link, Log
from xqcheck.types.cardinality import blur
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Type, item, union
from xqcheck.types.standard import ANYTHING

if TYPE_CHECKING:
    from xqcheck.inference.typer import Typer

_MOST_ROUNDS: Final = 8
_MOST_THOROUGH_ROUNDS: Final = 24  # there, arguments go down a schema level by level
_MOST_DETAILED_ROUNDS: Final = 7  # after these, constructed elements lose their content
_DEEPEST: Final = 200

Inputs = tuple[Type, ...]  # the captured variables' types and then the arguments'
Key = tuple[Lambda, Inputs]


class Activation:
    """A body that is being typed."""

    def __init__(self, closure: Closure, inputs: Inputs, depth: int, widened: bool) -> None:
        self.closure, self.inputs, self.depth, self.widened = closure, inputs, depth, widened
        self.wanted = inputs
        self.result = NEVER  # what recursive calls are taken to give
        self.settled = False  # that is the declared result, which is sound at once
        self.recurred = False
        self.leans_on: Activation | None = None  # the outermost unfinished activation whose result it has used
        self.provisional: list[Key] = []  # the outcomes that have used this one's unfinished result

    def settle(self) -> None:
        self.result, self.settled = declared_result(self.closure.code), True

    @property
    def covers_every_call(self) -> bool:
        return self.settled and self.inputs == general_arguments(self.closure.code)


@record
class Outcome:
    result: Type
    log: Log
    leans_on: Activation | None = None


@memo
def _worth_typing(argument: Type, general: Type) -> Type:
    return thinned(argument) if is_informative(argument, general) else general


class Calls:
    def __init__(self, typer: Typer) -> None:
        self.typer = typer
        self.budget = Budget(len(typer.root.source.text), typer.world.thorough)
        self.outcomes: dict[Key, Outcome] = {}
        self.stack: list[Activation] = []
        self.latest: dict[Lambda, Activation] = {}
        # The callers and the callees of recursive calls whose log has no link, as the callee's was not finished.
        self.unlinked: set[tuple[Lambda, Lambda]] = set()

    @property
    def is_specialised(self) -> bool:
        return bool(self.stack) and self.stack[-1].inputs != general_arguments(self.stack[-1].closure.code)

    @contextmanager
    def set_aside(self) -> Iterator[None]:
        """Type something that belongs to none of the calls under way."""
        saved = self.outcomes, self.stack, self.latest
        if self.stack:
            self.outcomes, self.stack, self.latest = {}, [], {}
        try:
            yield
        finally:
            self.outcomes, self.stack, self.latest = saved

    def on_its_own(self, closure: Closure) -> Outcome:
        """The check of a body against its declaration alone."""
        inputs = closure.captured + general_arguments(closure.code)
        found = self.outcomes.get((closure.code, inputs))
        return found if found and not found.leans_on else self._solve(closure, inputs, widened=True, own=True)

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span) -> Type:
        code, typer = closure.code, self.typer
        general, active = general_arguments(code), self.latest.get(code)
        if code.body is None or (active and active.covers_every_call):
            callers = self.stack[active.depth + 1 :] if active else ()
            self.unlinked.update((caller.closure.code, code) for caller in callers)
            typer.escape(*arguments)
            return declared_result(code)
        if not typer.world.thorough:
            arguments = tuple(
                map(_worth_typing, map(at_a_distance, arguments) if typer.guesses else arguments, general)
            )
        inputs = given = closure.captured + arguments
        if active and (active.widened or active.inputs == given):
            return self._recur(active, given)
        if active:
            inputs = self._joined(active.inputs, given, general)
        outcome = self.outcomes.get((code, inputs)) or self._attempt(
            closure, inputs, active is not None or arguments == general
        )
        if outcome is None and active and typer.world.thorough:
            return self._recur(active, given)
        if outcome is None:
            typer.escaped.add(code)
            typer.escape(*arguments)
            # A function that is declared to give nothing is often one that raises an error.
            return ANYTHING if declared_result(code) is EMPTY and not typer.world.thorough else declared_result(code)
        self._lean_on(outcome.leans_on)
        typer.log.links.append(Link(outcome.log, call=site))
        return outcome.result

    def _attempt(self, closure: Closure, inputs: Inputs, widened: bool) -> Outcome | None:
        """The typing that the module's own check needs in any case is free."""
        own = closure.module is self.typer.root and inputs == general_arguments(closure.code)
        affordable = len(self.stack) < _DEEPEST and (own or self.budget.affords(closure.code))
        return self._solve(closure, inputs, widened, own) if affordable else None

    def _recur(self, active: Activation, inputs: Inputs) -> Type:
        active.recurred = True
        active.wanted = self._joined(active.wanted, inputs, general_arguments(active.closure.code))
        self._lean_on(active)
        return active.result

    def _joined(self, old: Inputs, new: Inputs, general: Inputs) -> Inputs:
        """Joining forgets how the arguments go together, so what changes is no evidence any more."""
        joined = []
        for a, b, top in zip(old, new, (None,) * (len(old) - len(general)) + general, strict=True):
            if top is not None and top in (a, b):
                self.typer.escape(a, b)
                joined.append(top)
            else:
                joined.append(a if a is b else blur(self._widened(union(a, b))))
        return tuple(joined)

    def _widened(self, t: Type, detailed: bool = True) -> Type:
        return widen(t, lambda function: self.typer.escape(item(function)), detailed and self.typer.world.thorough)

    def _lean_on(self, head: Activation | None) -> None:
        if head:
            for activation in self.stack[head.depth + 1 :]:
                if activation.leans_on is None or head.depth < activation.leans_on.depth:
                    activation.leans_on = head

    def _solve(self, closure: Closure, inputs: Inputs, widened: bool, own: bool) -> Outcome:
        code, key = closure.code, (closure.code, inputs)
        activation, outer = Activation(closure, inputs, len(self.stack), widened), self.latest.get(code)
        # Starting from the declared result takes one round. Starting from nothing finds more.
        if inputs[len(closure.captured) :] == general_arguments(code) and not self.typer.world.thorough:
            activation.settle()
        self.stack.append(activation)
        self.latest[code] = activation
        try:
            with self.budget.for_declaration(code) if own else nullcontext():
                result, log = self._iterate(activation, free=own)
        finally:
            self.stack.pop()
            self.latest.pop(code)
            if outer:
                self.latest[code] = outer
        head = activation.leans_on
        self.outcomes[key] = Outcome(result, log, head)
        for leaning in activation.provisional:
            if leaning in self.outcomes:
                self.outcomes[leaning] = replace(self.outcomes[leaning], leans_on=head)
        if head:
            head.provisional += (*activation.provisional, key)
        return self.outcomes[key]

    def _iterate(self, activation: Activation, free: bool) -> tuple[Type, Log]:
        closure, thorough = activation.closure, self.typer.world.thorough
        most = _MOST_THOROUGH_ROUNDS if thorough else _MOST_ROUNDS
        for round_ in range(most + 2):
            if not free:
                self.budget.charge(closure.code)
            activation.recurred = False
            result, log = self._type_body(closure, activation.inputs)
            if not activation.recurred or not self._grow(activation, result, round_):
                break
            for leaning in activation.provisional:
                self.outcomes.pop(leaning, None)
            activation.provisional.clear()
            if round_ >= most - 1 or self.budget.is_spent:
                self.typer.escape(*activation.inputs)
                activation.inputs = (ANYTHING,) * len(closure.captured) + general_arguments(closure.code)
                activation.wanted = activation.inputs
                activation.settle()
        return result, log

    def _grow(self, activation: Activation, result: Type, round_: int) -> bool:
        """Take in what a round has shown, and say whether that was anything new."""
        before = activation.inputs, activation.result
        if not activation.settled:
            activation.result = self._widened(union(activation.result, result), round_ < _MOST_DETAILED_ROUNDS)
        if round_ >= 1 and not self.typer.world.thorough:
            pairs = zip(activation.inputs, activation.wanted, strict=True)
            activation.wanted = tuple(b if a is b else blur(self._widened(with_descendants(b))) for a, b in pairs)
        activation.inputs = activation.wanted
        return (activation.inputs, activation.result) != before

    def _type_body(self, closure: Closure, inputs: Inputs) -> tuple[Type, Log]:
        code, typer = closure.code, self.typer
        assert code.body
        variables = *closure.variables, *[parameter.variable for parameter in code.parameters]
        with typer.entering(closure.module, Log(closure)) as log:
            result = typer.type_of(code.body, Environment(dict(zip(variables, inputs, strict=True))))
            if code.result and result is not NEVER and not code.builtin:
                result = as_declared(typer, code, result)
            if not typer.world.thorough:
                result = thinned(at_a_distance(result) if typer.guesses else result)
        return result, log
