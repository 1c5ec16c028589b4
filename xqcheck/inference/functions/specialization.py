"""Types a function's body at each call, on the types of its arguments: memoised, budgeted, and to a fixed point.

The first recursive call is typed on its own arguments too. From the second on, arguments and result are
widened and the body is typed again until neither changes. Only the last round's log is kept.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from functools import partial
from operator import attrgetter

from xqcheck import limits
from xqcheck.base.records import record, replace
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.terms import Lambda, Term
from xqcheck.core.modules import Module
from xqcheck.inference.axes.observed import of_unknown_origin
from xqcheck.inference.branch_evidence import at_a_distance
from xqcheck.inference.budget import Budget, CutShort
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.call_boundary import (
    as_declared,
    declared_result,
    general_arguments,
    is_informative,
    shape_of,
)
from xqcheck.inference.functions.widening import thinned, widen, with_descendants
from xqcheck.inference.judgment import Judgment, Typed
from xqcheck.inference.precision import give_up
from xqcheck.inference.problems import Link, Log
from xqcheck.types.cardinality import blur
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Type, item, union
from xqcheck.types.standard import ANYTHING

Arguments = tuple[Type, ...]  # the captured variables' types and then the arguments'
Key = tuple[Lambda, Arguments]

_variable = attrgetter("variable")


class PendingCall:
    """A body that is being typed."""

    def __init__(self, closure: Closure, inputs: Arguments, depth: int, widened: bool) -> None:
        self.closure, self.inputs, self.depth, self.widened = closure, inputs, depth, widened
        self.wanted = inputs
        self.result = NEVER  # what recursive calls are taken to give
        self.settled = False  # whether `result` is the declared one, which needs no iteration
        self.recurred = self.is_specialised = False
        self.leans_on: PendingCall | None = None  # the outermost unfinished call whose result it has used
        self.provisional: list[Key] = []  # the specializations that have used this one's unfinished result

    def settle(self) -> None:
        self.result, self.settled = declared_result(self.closure.code), True

    @property
    def covers_every_call(self) -> bool:
        return self.settled and self.inputs == general_arguments(self.closure.code)


@record
class Specialization:
    result: Type
    log: Log
    leans_on: PendingCall | None = None


@memo
def _worth_typing(argument: Type, general: Type) -> Type:
    return thinned(argument) if is_informative(argument, general) else general


class Calls:
    def __init__(self, typer: Judgment, root: Module) -> None:
        self.typer, self.root = typer, root
        self.budget = Budget(typer.program[root], typer.inputs.thorough)
        self.unfollowed: set[Lambda] = set()  # the functions with a call that a limit left untyped
        self.finished: dict[Key, Specialization] = {}
        inputs = typer.inputs
        self._keeps_details = bool(inputs.thorough or inputs.grammars or inputs.observed or root.schemas)
        self._steps_by_shape: dict[Hashable, int] = {}
        self.stack: list[PendingCall] = []
        self.latest: dict[Lambda, PendingCall] = {}
        # The callers and the callees of recursive calls whose log has no link, as the callee's was not finished.
        self.unlinked: set[tuple[Lambda, Lambda]] = set()

    @property
    def is_specialised(self) -> bool:
        return bool(self.stack) and self.stack[-1].is_specialised

    @contextmanager
    def set_aside(self) -> Iterator[None]:
        """Type something that belongs to none of the calls under way."""
        saved = self.finished, self.stack, self.latest
        if self.stack:
            self.finished, self.stack, self.latest = {}, [], {}
        try:
            yield
        finally:
            self.finished, self.stack, self.latest = saved

    def on_its_own(self, closure: Closure) -> Specialization:
        """Types a body on its declared parameter types, as for an unknown caller."""
        inputs = closure.captured + general_arguments(closure.code)
        found = self.finished.get((closure.code, inputs))
        try:
            return found if found and not found.leans_on else self._solve(closure, inputs, widened=True, own=True)
        except CutShort as cut:
            cut.function = closure
            raise

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool = False) -> Type:
        code, typer = closure.code, self.typer
        general, active = general_arguments(code), self.latest.get(code)
        if code.body is None or (active and active.covers_every_call):
            callers = self.stack[active.depth + 1 :] if active else ()
            self.unlinked.update((caller.closure.code, code) for caller in callers)
            typer.escape(*arguments)
            return declared_result(code)
        if not typer.inputs.thorough:
            arguments = tuple(map(_worth_typing, map(at_a_distance, arguments) if guessed else arguments, general))
        inputs = given = closure.captured + arguments
        if active and (active.widened or active.inputs == given):
            return self._recur(active, given)
        if active:
            inputs = self._joined(active.inputs, given, general)
        typed = self.finished.get((code, inputs)) or self._attempt(
            closure, inputs, active is not None or arguments == general
        )
        if typed is None and active and typer.inputs.thorough:
            return self._recur(active, given)
        if typed is None:
            self.unfollowed.add(code)
            typer.escape(*arguments)
            # A function that is declared to give nothing is often one that raises an error.
            result = declared_result(code)
            result = ANYTHING if result is EMPTY and not typer.inputs.thorough else give_up(result)
            return of_unknown_origin(result) if typer.inputs.observed else result
        self._lean_on(typed.leans_on)
        typer.log.links.append(Link(typed.log, call=site))
        return typed.result

    def _attempt(self, closure: Closure, inputs: Arguments, widened: bool) -> Specialization | None:
        """None if the budget is spent. A typing that the module's own check needs in any case costs nothing."""
        own = closure.module is self.root and inputs == general_arguments(closure.code)
        affordable = len(self.stack) < limits.CALL_DEPTH and (own or self.budget.affords(closure.code))
        if not affordable:
            return None
        if widened or self._keeps_details:
            return self._solve(closure, inputs, widened, own)
        alike, work = (closure.code, *map(shape_of, inputs)), self.typer.work
        if (steps := self._steps_by_shape.get(alike, 0)) > limits.ALIKE_CALL_STEPS:
            return None
        before, typed = work.spent, self._solve(closure, inputs, widened, own)
        self._steps_by_shape[alike] = steps + work.spent - before
        return typed

    def _recur(self, active: PendingCall, inputs: Arguments) -> Type:
        active.recurred = True
        active.wanted = self._joined(active.wanted, inputs, general_arguments(active.closure.code))
        self._lean_on(active)
        return active.result

    def _joined(self, old: Arguments, new: Arguments, general: Arguments) -> Arguments:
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
        return widen(t, lambda function: self.typer.escape(item(function)), detailed and self.typer.inputs.thorough)

    def _lean_on(self, head: PendingCall | None) -> None:
        if head:
            for pending in self.stack[head.depth + 1 :]:
                if pending.leans_on is None or head.depth < pending.leans_on.depth:
                    pending.leans_on = head

    def _solve(self, closure: Closure, inputs: Arguments, widened: bool, own: bool) -> Specialization:
        code, key = closure.code, (closure.code, inputs)
        pending, outer = PendingCall(closure, inputs, len(self.stack), widened), self.latest.get(code)
        # Starting from the declared result takes one round. Starting from nothing finds more.
        if inputs[len(closure.captured) :] == general_arguments(code) and not self.typer.inputs.thorough:
            pending.settle()
        self.stack.append(pending)
        self.latest[code] = pending
        interrupted = self.budget.begin(code) if own else None
        try:
            result, log = self._iterate(pending, free=own)
        finally:
            if interrupted:
                self.budget.resume(interrupted)
            self.stack.pop()
            self.latest.pop(code)
            if outer:
                self.latest[code] = outer
        head = pending.leans_on
        self.finished[key] = Specialization(result, log, head)
        for leaning in pending.provisional:
            if leaning in self.finished:
                self.finished[leaning] = replace(self.finished[leaning], leans_on=head)
        if head:
            head.provisional += (*pending.provisional, key)
        return self.finished[key]

    def _iterate(self, pending: PendingCall, free: bool) -> tuple[Type, Log]:
        closure, thorough = pending.closure, self.typer.inputs.thorough
        most = limits.THOROUGH_RECURSION_ROUNDS if thorough else limits.RECURSION_ROUNDS
        gave_up = False
        for round_ in range(most + 2):
            if not free:
                self.budget.charge(closure.code)
            pending.recurred = False
            result, log = self._type_body(pending)
            if not pending.recurred or not self._grow(pending, result, round_):
                break
            for leaning in pending.provisional:
                self.finished.pop(leaning, None)
            pending.provisional.clear()
            if round_ >= most - 1 or self.budget.is_spent:
                self.typer.escape(*pending.inputs)
                pending.inputs = (ANYTHING,) * len(closure.captured) + general_arguments(closure.code)
                pending.wanted = pending.inputs
                pending.settle()
                pending.result, gave_up = give_up(pending.result), True
        log.approximate = gave_up
        return give_up(result) if gave_up else result, log

    def _grow(self, pending: PendingCall, result: Type, round_: int) -> bool:
        """Take in what a round has shown, and say whether that was anything new."""
        before = pending.inputs, pending.result
        if not pending.settled:
            pending.result = self._widened(union(pending.result, result), round_ < limits.DETAILED_ROUNDS)
        if round_ >= 1 and not self.typer.inputs.thorough:
            pairs = zip(pending.inputs, pending.wanted, strict=True)
            pending.wanted = tuple(b if a is b else blur(self._widened(with_descendants(b))) for a, b in pairs)
        pending.inputs = pending.wanted
        return (pending.inputs, pending.result) != before

    def _type_body(self, pending: PendingCall) -> tuple[Type, Log]:
        closure, inputs, typer = pending.closure, pending.inputs, self.typer
        code = closure.code
        assert code.body
        env = Environment(dict(zip((*closure.variables, *map(_variable, code.parameters)), inputs, strict=True)))
        with typer.entering(closure.module, Log(closure)) as log:
            log.specialised = pending.is_specialised = inputs != general_arguments(code)
            if log.specialised and closure.module is not self.root:
                typer.body.is_linted = False  # a lint is reported by the check of its own module
            result, _ = typer.type_body(code.body, env, partial(self._returned, code))
        return result, log

    def _returned(self, code: Lambda, body: Term, env: Environment) -> Typed:
        typer = self.typer
        result, guessed = typer.infer(body, env)
        if code.result and result is not NEVER and not code.builtin:
            result = as_declared(typer, code, result)
        return result if typer.inputs.thorough else thinned(at_a_distance(result) if guessed else result), False
