"""A forward data-flow analysis, like taint tracking, through variables, branches, loops and calls.

A value has a *mark* if it comes from a source of interest. A subclass says which operators make, keep or use one.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Set
from typing import NamedTuple

from xqcheck.base.names import QName
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.patterns import Capture, Conjunction, Fields, Pattern, Test
from xqcheck.calculus.program import Definition, Program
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
)
from xqcheck.checker.flows.references import References
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.dialects.roles import roles_of


class MarkSource(NamedTuple):
    """Where a value arose. If that value is only in some entries of a map, `keys` has their keys."""

    span: Span
    keys: frozenset[str] | None = None


Mark = MarkSource | None


class FlowState(NamedTuple):
    """The marks of the variables in scope. `call` is the one by which a marked argument left the checked module."""

    module: Module
    marks: Mapping[Variable, Mark]
    functions: Mapping[Variable, tuple[Lambda, FlowState]]  # the inline functions that variables hold
    call: Span | None = None

    def bind(self, marks: Mapping[Variable, Mark]) -> FlowState:
        return FlowState(self.module, {**self.marks, **marks}, self.functions, self.call)


class FlowAnalysis:
    """`sources` and `sinks` name the operators and variables that make a mark, and those at which one matters."""

    def __init__(self, program: Program, root: Module, sources: Set[str], sinks: Set[str]) -> None:
        references = References(program, root)
        self._marking, self._sinking = references.reaching(sources), references.reaching(sinks)
        self.program, self.root, self.roles = program, root, roles_of(root.dialect)
        self.definitions: dict[Variable, Term] = {}  # of the `let` variables met so far
        self._results: dict[object, Mark] = {}
        self._arguments: dict[object, tuple[Mark, ...]] = {}
        self._fields: dict[Span, Mark] = {}

    def operate(self, term: Operator, operands: list[Mark], state: FlowState) -> Mark:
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
        start = FlowState(self.root, {}, {})
        both = self._marking & self._sinking
        for declaration in self.root.variables.values():
            if (value := translated.definition(declaration).value) and value in both:
                self.mark_of(value, start)
        for function in map(translated.function, self.root.functions.values()):
            if function.code in self._sinking:
                self._call(function, self.entry_marks(function), None)
        if translated.body and translated.body in both:
            self.mark_of(translated.body, start)

    def mark_of(self, term: Term, state: FlowState) -> Mark:
        match term:
            case Operator():
                return self._operator(term, state)
            case Constant():  # the commonest terms come first, since each case takes time
                return None
            case Var():
                return state.marks.get(term.variable)
            case Apply():
                return self._apply(term, state)
            case Let(_, value, variable, body):
                self.definitions[variable] = value
                inner = self.after(value, state).bind({variable: self.mark_of(value, state)})
                if isinstance(value, Lambda):
                    inner = inner._replace(functions={**state.functions, variable: (value, state)})
                return self.mark_of(body, inner)
            case If(_, condition, then, otherwise):
                self.mark_of(condition, state)
                return self._any_of(zip((then, otherwise), self.branches(term, state), strict=True))
            case Concatenation(_, parts):
                return self._any_of(self._in_succession(parts, state))
            case Step(_, subject):
                return self.mark_of(subject, state)
            case Transform(_, source, pattern, body):
                return self.mark_of(body, state.bind(self._bound(pattern, self.mark_of(source, state))))
            case Select(_, source, variable, predicate):
                mark = self.mark_of(source, state)
                self.mark_of(predicate, state.bind({variable: mark}))
                return self.selected(term, mark, state)
            case Typeswitch(_, subject, cases):
                mark = self.mark_of(subject, state)
                return self._any_of((case.body, state.bind(self._bound(case.pattern, mark))) for case in cases)
            case Try(_, body, handlers):
                return self._any_of((part, state) for part in (body, *(handler.body for handler in handlers)))
            case Lambda(body=Term() as body):
                self.mark_of(body, state)  # for what it captures
            case Global():
                return self._global(term, state)
        return None

    def _any_of(self, parts: Iterable[tuple[Term, FlowState]]) -> Mark:
        return self.either([self.mark_of(t, state) for t, state in parts if type(t) is not Concatenation or t.parts])

    def _in_succession(self, parts: Iterable[Term], state: FlowState) -> Iterator[tuple[Term, FlowState]]:
        for part in parts:
            yield part, state
            state = self.after(part, state)

    def _operator(self, term: Operator, state: FlowState) -> Mark:
        operands = [self.mark_of(operand, state) for operand in term.operands]
        if term.name == "fn:for-each" and isinstance(code := term.operands[1], Lambda):
            return self._enter(code, (operands[0],), state)
        if term.name == "tuple":
            # A clause that takes the stream apart binds copies of these variables, which have the same span.
            pairs = zip(term.operands, operands, strict=True)
            self._fields |= {field.variable.span: mark for field, mark in pairs if type(field) is Var}
        return self.operate(term, operands, state)

    def _bound(self, pattern: Pattern, mark: Mark) -> dict[Variable, Mark]:
        match pattern:
            case Capture(variable) | Conjunction(_, Capture(variable)):
                return {variable: mark}
            case Fields(fields):
                variables = (field.variable for field in fields if isinstance(field, Capture))
                return {variable: self._fields.get(variable.span, mark) for variable in variables}
        return {}

    def _global(self, term: Global, state: FlowState) -> Mark:
        definition = self.program.variable(state.module, term.name)
        if definition.external or definition.value is None:
            return self.from_outside(term, definition)
        if definition.value not in self._marking:
            return None
        if definition not in self._results:
            self._results[definition] = None
            self._results[definition] = self.mark_of(definition.value, FlowState(definition.module, {}, {}))
        return self._results[definition]

    def _apply(self, term: Apply, state: FlowState) -> Mark:
        callee = term.function
        arguments = tuple(self.mark_of(argument, state) if argument else None for argument in term.arguments)
        if type(callee) is FunctionName:
            function = self.program.function(state.module, callee.name, callee.arity)
            is_leaving = state.module is self.root and function.module is not self.root
            call = (
                None if function.module is self.root or not any(arguments) else term.span if is_leaving else state.call
            )
            return self._call(function, arguments, call)
        if type(callee) is Var and callee.variable in state.functions:
            code, captured = state.functions[callee.variable]
            key = code, arguments, tuple(captured.marks.values())
            if key not in self._results:
                self._results[key] = self._enter(code, arguments, captured)
            return self._results[key]
        return entry_of(self.mark_of(callee, state), term.arguments[0]) if term.arguments else None

    def _call(self, function: Closure, arguments: tuple[Mark, ...], call: Span | None) -> Mark:
        """A body is analysed once for each choice of which arguments are marked."""
        if function.code not in self._marking and not any(arguments):
            return None
        key = function.code, tuple(each and (each.keys,) for each in arguments), call
        if key not in self._results:
            self._results[key], self._arguments[key] = None, arguments  # all that a recursive call can know
            self._results[key] = self._enter(function.code, arguments, FlowState(function.module, {}, {}, call))
        result = self._results[key]
        return dict(zip(self._arguments[key], arguments, strict=True)).get(result, result)

    def _enter(self, code: Lambda, arguments: tuple[Mark, ...], state: FlowState) -> Mark:
        if code.body is None or len(arguments) != len(code.parameters):
            return None
        pairs = zip(code.parameters, arguments, strict=True)
        marks = {each.variable: self.converted(mark, each.declared) for each, mark in pairs}
        return self.converted(self.mark_of(code.body, state.bind(marks)), code.result)


def builtin_name(term: Operator) -> QName | None:
    return term.detail.signature.name if isinstance(term.detail, BuiltinCall) else None


def entry_of(container: Mark, key: Term | None) -> Mark:
    """The mark of what a map or an array holds under a key."""
    if container is None or (container.keys is not None and type(key) is Constant and key.text not in container.keys):
        return None
    return MarkSource(container.span)
