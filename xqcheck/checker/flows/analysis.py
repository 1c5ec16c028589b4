"""A data-flow analysis, like taint tracking, through variables, branches, loops and calls.

A value has a *mark* if it comes from a source of interest. A subclass says which operators make, keep or use one.
The search follows only the terms that lead to a sink, and a mark is worked out only when a sink depends on it.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Mapping, Set
from typing import Final

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.patterns import Capture, Conjunction, Fields, Pattern, Test
from xqcheck.calculus.program import Definition
from xqcheck.calculus.terms import (
    Apply,
    BuiltinCall,
    Concatenation,
    Constant,
    FunctionName,
    Global,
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
    Var,
    subterms,
)
from xqcheck.checker.flows.references import References
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.dialects.roles import roles_of
from xqcheck.inference.environment import extended

_STREAM_CLAUSES: Final = ("order-by", "group-by", "count", "while")


class MarkSource(NamedTuple):
    """Where a value arose. If that value is only in some entries of a map, `keys` has their keys."""

    span: Span
    keys: frozenset[str] | None = None


Mark = MarkSource | None


class Deferred(NamedTuple):
    """The mark of a term, which is worked out when it is first asked for."""

    term: Term
    state: FlowState


@record
class FlowState:
    """The marks of the variables in scope. `call` is the one by which a marked argument left the checked module."""

    module: Module
    marks: Mapping[Variable, Mark | Deferred]
    call: Span | None = None

    def bind(self, marks: Mapping[Variable, Mark | Deferred]) -> FlowState:
        return FlowState(self.module, extended(self.marks, marks), self.call) if marks else self


class FlowAnalysis:
    """`sources` and `sinks` name the operators and variables that make a mark, and those at which one matters.

    A sink in another module matters only if a mark is passed to it, unless it is among the `watched`.
    """

    def __init__(
        self, references: References, sources: Set[str], sinks: Set[str], watched: Set[str] = frozenset()
    ) -> None:
        self.program, self.root = references.program, references.root
        self.roles = roles_of(self.root.dialect)
        self.definitions: dict[Variable, Term] = {}  # of the `let` variables met so far
        self._references, self._sinks = references, sinks
        self._marking, self._sinking = references.reaching(sources), references.reaching(sinks)
        self._watching = references.reaching(watched) if watched else set()
        self._marks: dict[object, Mark] = {}
        self._arguments: dict[object, tuple[Mark, ...]] = {}
        self._searched: set[object] = set()
        self._leading: set[Term] = set()  # to a sink, in the declarations that were searched

    def operate(self, term: Operator, state: FlowState) -> Mark:
        raise NotImplementedError

    def check_sink(self, term: Operator, state: FlowState) -> None:
        raise NotImplementedError

    def either(self, marks: Iterable[Mark]) -> Mark:
        """The mark of a value that is one of several, or a sequence of them."""
        raise NotImplementedError

    def branches(self, term: If, state: FlowState) -> tuple[FlowState, FlowState]:
        return state, state

    def after(self, term: Term, state: FlowState) -> FlowState:
        """What holds once a term has been evaluated without an error."""
        return state

    def selected(self, term: Select, mark: Mark, state: FlowState) -> Mark:
        return mark

    def converted(self, mark: Mark, declared: Test | None) -> Mark:
        return mark

    def from_outside(self, name: Global, definition: Definition) -> Mark:
        return None

    def entry_marks(self, function: Closure) -> tuple[Mark, ...]:
        return (None,) * len(function.code.parameters)

    def run(self) -> None:
        translated = self.program[self.root]
        for declaration in self.root.variables.values():
            self._search_declared(translated.definition(declaration).value, (), FlowState(self.root, {}))
        for function in map(translated.function, self.root.functions.values()):
            self._search_declared(function.code, self.entry_marks(function), FlowState(self.root, {}))
        self._search_declared(translated.body, (), FlowState(self.root, {}))

    def _search_declared(self, declared: Term | None, arguments: tuple[Mark, ...], state: FlowState) -> None:
        """A body is searched once for each choice of which arguments are marked, and each call that is to blame."""
        if declared is None or declared not in self._sinking or not (declared in self._marking or any(arguments)):
            return
        if (key := (declared, _shape_of(arguments), state.call)) not in self._searched:
            self._searched.add(key)
            if declared not in self._leading:
                self._leading |= self._references.leading_to(self._sinks, self._sinking, declared)
            self._search(declared, self._entered(declared, arguments, state) if isinstance(declared, Lambda) else state)

    def _search(self, term: Term, state: FlowState) -> None:
        if term not in self._leading:
            return
        inner = dict(self._results_of(term, state))
        if type(term) is Select:
            inner[term.predicate] = state.bind({term.variable: Deferred(term.source, state)})
        for part in subterms(term):
            self._search(part, inner.get(part, state))
        match term:
            case Operator(_, name) if name in self._sinks:
                self.check_sink(term, state)
            case Operator(_, "fn:for-each", (items, Lambda() as code)):
                self._search(code, self._entered(code, (self.mark_of(items, state),), state))
            case Apply(_, FunctionName() as callee) if callee in self._leading:
                self._search_call(term, self.program.function(state.module, callee.name, callee.arity), state)
            case Apply(_, Var(_, variable)):
                match state.marks.get(variable):
                    case Deferred(Lambda() as code, captured) as function if code in self._leading:
                        arguments = self._marks_of(term.arguments, state)
                        if (function, arguments) not in self._searched:
                            self._searched.add((function, arguments))
                            self._search(code, self._entered(code, arguments, captured))

    def _search_call(self, term: Apply, function: Closure, state: FlowState) -> None:
        arguments = self._marks_of(term.arguments, state)
        if function.module is not self.root and any(arguments):
            call = term.span if state.module is self.root else state.call
            self._search_declared(function.code, arguments, FlowState(function.module, {}, call))
        elif function.module is self.root or function.code in self._watching:
            self._search_declared(function.code, arguments, FlowState(function.module, {}))

    def mark_of(self, term: Term, state: FlowState) -> Mark:
        match term:
            case Var():
                mark = state.marks.get(term.variable)
                return self._forced(mark) if isinstance(mark, Deferred) else mark
            case Operator(_, "fn:for-each", (items, Lambda() as code)):
                return self._result_of(code, (self.mark_of(items, state),), state)
            case Operator():
                return self.operate(term, state)
            case Apply():
                return self._applied(term, state)
            case Step(_, subject):
                return self.mark_of(subject, state)
            case Select(_, source):
                return self.selected(term, self.mark_of(source, state), state)
            case Global():
                return self._global(term, state)
        results = self._results_of(term, state)
        return self.either(self.mark_of(t, inner) for t, inner in results if type(t) is not Concatenation or t.parts)

    def _marks_of(self, arguments: Iterable[Term | None], state: FlowState) -> tuple[Mark, ...]:
        return tuple([self._forced(Deferred(argument, state)) if argument else None for argument in arguments])

    def _forced(self, value: Deferred) -> Mark:
        if value not in self._marks:
            self._marks[value] = self.mark_of(*value)
        return self._marks[value]

    def _results_of(self, term: Term, state: FlowState) -> Iterator[tuple[Term, FlowState]]:
        """The parts that give the value of a binding, a branch, a loop or a sequence, and what holds in each."""
        match term:
            case Let(_, value, variable, body):
                self.definitions[variable] = value
                yield body, self.after(value, state).bind({variable: Deferred(value, state)})
            case If(_, _, then, otherwise):
                yield from zip((then, otherwise), self.branches(term, state), strict=True)
            case Concatenation(_, parts):
                for part in parts:
                    yield part, state
                    state = self.after(part, state)
            case Transform(_, source, pattern, body):
                yield body, state.bind(self._bound(pattern, Deferred(source, state)))
            case Typeswitch(_, subject, cases):
                tested = Deferred(subject, state)
                yield from ((case.body, state.bind(self._bound(case.pattern, tested))) for case in cases)
            case Try():
                yield from ((part, state) for part in subterms(term))

    def _bound(self, pattern: Pattern, value: Deferred) -> dict[Variable, Deferred]:
        match pattern:
            case Capture(variable) | Conjunction(_, Capture(variable)):
                return {variable: value}
            case Fields(fields):
                # A clause that takes a stream apart binds copies of its variables, which have the same spans.
                copied = dict(self._fields_in(value.term, value.state))
                variables = (field.variable for field in fields if isinstance(field, Capture))
                return {variable: copied.get(variable.span, value) for variable in variables}
        return {}

    def _fields_in(self, stream: Term, state: FlowState) -> Iterator[tuple[Span, Deferred]]:
        match stream:
            case Operator(_, "tuple", fields):
                yield from ((field.variable.span, Deferred(field, state)) for field in fields if type(field) is Var)
            case Operator(_, name, (tuples,)) if name in _STREAM_CLAUSES:
                yield from self._fields_in(tuples, state)
            case _:
                for result in self._results_of(stream, state):
                    yield from self._fields_in(*result)

    def _global(self, term: Global, state: FlowState) -> Mark:
        definition = self.program.variable(state.module, term.name)
        if definition.external or definition.value is None:
            return self.from_outside(term, definition)
        if definition.value in self._marking and definition not in self._marks:
            self._marks[definition] = None
            self._marks[definition] = self.mark_of(definition.value, FlowState(definition.module, {}))
        return self._marks.get(definition)

    def _applied(self, term: Apply, state: FlowState) -> Mark:
        match term.function:
            case FunctionName(_, name, arity):
                return self._called(
                    self.program.function(state.module, name, arity), self._marks_of(term.arguments, state)
                )
            case Var(_, variable):
                match state.marks.get(variable):
                    case Deferred(Lambda() as code, captured) as function:
                        arguments = self._marks_of(term.arguments, state)
                        if (function, arguments) not in self._marks:
                            self._marks[function, arguments] = self._result_of(code, arguments, captured)
                        return self._marks[function, arguments]
        return entry_of(self.mark_of(term.function, state), term.arguments[0]) if term.arguments else None

    def _called(self, function: Closure, arguments: tuple[Mark, ...]) -> Mark:
        """A result is worked out once for each choice of which arguments are marked."""
        if function.code not in self._marking and not any(arguments):
            return None
        key = function.code, _shape_of(arguments)
        if key not in self._marks:
            self._marks[key], self._arguments[key] = None, arguments  # all that a recursive call can know
            self._marks[key] = self._result_of(function.code, arguments, FlowState(function.module, {}))
        result = self._marks[key]
        return dict(zip(self._arguments[key], arguments, strict=True)).get(result, result)

    def _result_of(self, code: Lambda, arguments: tuple[Mark, ...], state: FlowState) -> Mark:
        if code.body is None or len(arguments) != len(code.parameters):
            return None
        return self.converted(self.mark_of(code.body, self._entered(code, arguments, state)), code.result)

    def _entered(self, code: Lambda, arguments: tuple[Mark, ...], state: FlowState) -> FlowState:
        pairs = zip(code.parameters, arguments, strict=False)
        return state.bind({each.variable: self.converted(mark, each.declared) for each, mark in pairs})


def _shape_of(arguments: tuple[Mark, ...]) -> Hashable:
    return tuple([each and (each.keys,) for each in arguments])


def builtin_name(term: Operator) -> QName | None:
    return term.detail.signature.name if isinstance(term.detail, BuiltinCall) else None


def entry_of(container: Mark, key: Term | None) -> Mark:
    """The mark of what a map or an array holds under a key."""
    if container is None or (container.keys is not None and type(key) is Constant and key.text not in container.keys):
        return None
    return MarkSource(container.span)
