"""The typing judgment: `infer(term, environment)` gives a type with its evidence, and notes problems in a log."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence, Set
from contextlib import AbstractContextManager
from typing import Any

from xqcheck.base.source import Span
from xqcheck.calculus import terms
from xqcheck.calculus.closures import Closure, code_in, type_of_closure
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Constant, Lambda, Operator, Step, Term, Var
from xqcheck.core.modules import Module
from xqcheck.inference.budget import Work
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.specialization import Calls
from xqcheck.inference.globals import Globals
from xqcheck.inference.judgment import Body, Rule, Typed
from xqcheck.inference.lints import empty_values
from xqcheck.inference.lints.table import LINTS
from xqcheck.inference.narrowing.expression_keys import KEYED, fact_key_of, may_change
from xqcheck.inference.operands.coercion import Engine, convert
from xqcheck.inference.operands.domains import Checked
from xqcheck.inference.operator_call import Abandoned, OperatorCall, TypingFunction
from xqcheck.inference.problems import Log, Mismatch, Problem
from xqcheck.inference.rules.apply import type_apply
from xqcheck.inference.rules.match import type_if, type_let, type_typeswitch
from xqcheck.inference.rules.select import type_select
from xqcheck.inference.rules.sequence import type_concatenation, type_operator, type_try
from xqcheck.inference.rules.step import type_step
from xqcheck.inference.rules.transform import type_transform
from xqcheck.types.evidence import DECLARED, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Type
from xqcheck.types.standard import ANYTHING, literal

_Results = dict[tuple[object, ...], Type]  # by an operator's name, its detail and its operands


class Typer:
    """Types one module, with the functions that it calls in others. `Judgment` describes the methods that rules use.

    `dead` has the steps and predicates already known to be dead. They give an unknown result, so that one mistake
    gives one finding.
    """

    module: Module
    engine: Engine
    _results: _Results

    def __init__(
        self,
        program: Program,
        inputs: InputTypes,
        module: Module,
        operators: Callable[[Operator], TypingFunction],
        dead: Set[tuple[Term, object]] = frozenset(),
        observer: Observer | None = None,
        work: Work | None = None,
    ) -> None:
        self.program, self.inputs, self.operators, self.dead = program, inputs, operators, dead
        self.root = module
        self.work = work or Work()
        self.threshold: Grade = UNKNOWN if inputs.strict else DECLARED
        self.calls = Calls(self, module)
        self.globals: Globals = Globals(self, module, self.calls)
        self.closures: dict[Lambda, list[Closure]] = {}  # the inline functions that were evaluated
        self.escaped: set[Lambda] = set()
        self.observer = observer or Observer()
        self.log, self.body = Log(), Body(self.observer.wants_lints)
        self.observer.attach(self)
        # Terms and conversions are so many that an observer is told of them only if it listens.
        follows_terms = type(self.observer).infer is not Observer.infer
        self._follows_conversions = type(self.observer).converting is not Observer.converting
        self._entered: dict[Module, tuple[Engine, _Results]] = {}
        self.enter(module)
        self.infer: Rule = self.observer.infer if follows_terms else self.by_rules

    def type_of(self, term: Term, env: Environment) -> Type:
        return self.type_body(term, env, self.infer)[0]

    def type_body(self, term: Term, env: Environment, rule: Rule) -> Typed:
        return self.observer.type_body(term, env, rule)

    def by_rules(self, term: Any, env: Environment) -> Typed:
        """Applies the rule for this kind of term, then what conditions have shown about it, and then its lints."""
        kind, body = type(term), self.body
        if kind is Var:  # the leaves are half of all terms, so they take the shortest way
            t = body.types[term] = env.variables[term.variable]
            if t is EMPTY and body.is_linted:
                empty_values.check_use(self, term)
            return t, term.variable in env.guessed
        if kind is Constant:
            t = body.types[term] = literal(term.builtin, term.text)
            return t, False
        work = self.work
        work.spent += 1
        if work.spent > work.allowed:
            work.check()
        typed = _RULES[kind](self, term, env)
        t = typed[0]
        if env.facts and kind in KEYED and (refinement := env.facts.get(fact_key_of(term))):
            known = refinement(t)
            # What was found missing is often set next, and read again.
            if known.high or body.is_supposing or not may_change(term, self.module.dialect):
                typed = (t := known), typed[1]
        body.types[term] = t
        if body.is_linted and t is not NEVER:
            if t is EMPTY and kind is not terms.Concatenation:
                empty_values.check_use(self, term)
            if (which := term.name if kind is Operator else kind) in LINTS:
                for lint in LINTS[which]:
                    lint(self, term)
        return typed

    @property
    def is_specialised(self) -> bool:
        return self.calls.is_specialised

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool = False) -> Type:
        return self.observer.call(closure, arguments, site, guessed)

    def operate(self, term: Operator, operands: Sequence[Type], guessed: bool = False) -> Type:
        key = term.name, term.detail, *operands
        if result := self._results.get(key):
            return result
        site, problems = OperatorCall(self, term, operands, guessed), self.log.problems
        noted = len(problems)
        try:
            result = self.operators(term)(site)
        except Abandoned:
            return ANYTHING
        if site.is_pure and len(problems) == noted and not self._follows_conversions:
            self._results[key] = result
        return result

    def convert(self, value: Type, expected: Type, span: Span) -> Checked:
        if self._follows_conversions:
            self.observer.converting(value, expected, span)
        return convert(value, expected, self.engine)

    def require(
        self, term: Term, slot: object, span: Span, checked: Checked, consumer: str, needed: Type | str
    ) -> Type:
        fault = checked.fault
        if fault and fault.grade >= self.threshold:
            self.log.add(Problem(term, slot, span, None, fault.code, fault.grade, Mismatch(fault, consumer, needed)))
        return checked.type

    def escape(self, *values: Type) -> None:
        self.observer.escape(*values)

    def mark_escaped(self, *values: Type) -> None:
        for value in values:
            for code in code_in(value):
                if code is None:
                    self.escaped.update(self.closures)
                elif code.code not in self.escaped:
                    self.escaped.add(code.code)
                    self.escape(*code.captured)

    def navigate(self, step: Step, source: Type) -> None:
        self.observer.navigating(step, source)

    def skip(self, term: Term) -> Typed:
        self.observer.skipping(term)
        self.body.types.pop(term, None)
        return NEVER, False

    def digress(self) -> None:
        self.observer.digressing()

    def is_dead(self, term: Term, slot: object) -> bool:
        return self.observer.is_dead(term, slot)

    def entering(self, module: Module, log: Log) -> AbstractContextManager[Log]:
        return _Excursion(self, module, log)

    def enter(self, module: Module) -> None:
        if module not in self._entered:
            typed = self.inputs.validated or bool(module.schemas or self.root.schemas)
            engine = Engine(typed, module.dialect.laxness)
            shared = _pure_results(module.scope, module.dialect, engine, self.inputs, self.operators)
            self._entered[module] = engine, {} if self._follows_conversions else shared
        self.module = module
        self.engine, self._results = self._entered[module]

    def _reach_out(self, term: Term, env: Environment) -> Typed:
        return self.observer.reach_out(term, env), False

    def from_outside(self, term: Term, env: Environment) -> Type:
        """The type of a term that concerns more than the body that it stands in."""
        if type(term) is terms.FunctionName:
            closure = self.program.function(self.module, term.name, term.arity)
        elif type(term) is Lambda:
            closure = self._closure(term, env)
        elif type(term) is terms.Global:
            return self.globals.variable(self.program.variable(self.module, term.name))
        else:
            return self.globals.context_item()
        return type_of_closure(closure)

    def _closure(self, term: Lambda, env: Environment) -> Closure:
        variables = tuple(variable for variable in terms.variables_in(term) if variable in env.variables)
        closure = Closure(term, self.module, variables, tuple(map(env.hedged().variables.__getitem__, variables)))
        if not self.body.is_supposing and closure not in self.closures.setdefault(term, []):
            self.closures[term].append(closure)
        return closure


@memo
def _pure_results(*circumstances: Hashable) -> _Results:
    """One table for all the typings that agree on what a pure `OperatorCall` can see."""
    return {}


class _Excursion:
    """To another body and back. It is made for each call, so it is no generator."""

    __slots__ = ("log", "module", "saved", "typer")

    def __init__(self, typer: Typer, module: Module, log: Log) -> None:
        self.typer, self.module, self.log = typer, module, log

    def __enter__(self) -> Log:
        typer = self.typer
        self.saved = typer.module, typer.log, typer.body
        if self.module is not typer.module:
            typer.enter(self.module)
        typer.log, typer.body = self.log, Body(typer.observer.wants_lints)
        return self.log

    def __exit__(self, *failure: object) -> None:
        typer = self.typer
        module, typer.log, typer.body = self.saved
        if module is not typer.module:
            typer.enter(module)


class Observer:
    """Follows one typer, for replay, the editor or projection. This one lets everything pass.

    The first six methods stand between the rules and the typer, so an observer can act before and after the typer
    does, or answer from a recording. The others are only told.
    """

    typer: Typer
    wants_lints = True  # a lint may type a call that the query never makes

    def attach(self, typer: Typer) -> None:
        self.typer = typer

    def infer(self, term: Term, env: Environment) -> Typed:
        return self.typer.by_rules(term, env)

    def type_body(self, term: Term, env: Environment, rule: Rule) -> Typed:
        return rule(term, env)

    def reach_out(self, term: Term, env: Environment) -> Type:
        return self.typer.from_outside(term, env)

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool) -> Type:
        return self.typer.calls.call(closure, arguments, site, guessed)

    def escape(self, *values: Type) -> None:
        self.typer.mark_escaped(*values)

    def is_dead(self, term: Term, slot: object) -> bool:
        return (term, slot) in self.typer.dead

    def navigating(self, step: Step, source: Type) -> None:
        """A step is taken from these nodes."""

    def converting(self, value: Type, expected: Type, span: Span) -> None:
        """The function conversion rules are applied."""

    def skipping(self, term: Term) -> None:
        """A branch of a conditional cannot be taken."""

    def digressing(self) -> None:
        """A rule looks into other declarations by itself."""


_RULES: dict[type, Callable[[Typer, Any, Environment], Typed]] = {
    **dict.fromkeys((terms.Global, terms.InitialFocus, terms.FunctionName, Lambda), Typer._reach_out),
    terms.Concatenation: type_concatenation,
    terms.Operator: type_operator,
    terms.Try: type_try,
    terms.Let: type_let,
    terms.Step: type_step,
    terms.If: type_if,
    terms.Typeswitch: type_typeswitch,
    terms.Transform: type_transform,
    terms.Select: type_select,
    terms.Apply: type_apply,
}
