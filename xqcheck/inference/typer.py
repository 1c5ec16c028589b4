"""The typing judgment: `type_of(term, environment)`, which notes in a log whatever may go wrong."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Set
from contextlib import contextmanager
from typing import Any, Final

from xqcheck.base.source import Span
from xqcheck.calculus import terms
from xqcheck.calculus.closures import Closure, Coerced, Partial, declared_signature, function_type
from xqcheck.calculus.inputs import World
from xqcheck.calculus.program import Program
from xqcheck.calculus.signatures import signature_type
from xqcheck.calculus.terms import Constant, Handler, Lambda, Operator, Term, Var
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.dialects.dialect import dialect_named
from xqcheck.inference.assumptions import expects_other_document
from xqcheck.inference.axes.closed_forms import tidy
from xqcheck.inference.branch_evidence import as_a_filter
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.specialization import Calls
from xqcheck.inference.globals import Globals
from xqcheck.inference.narrowing import conditions
from xqcheck.inference.narrowing.expression_keys import key_of, may_change
from xqcheck.inference.narrowing.refinements import joint_length
from xqcheck.inference.operands.coercion import Engine, convert
from xqcheck.inference.operands.domains import Checked
from xqcheck.inference.operands.operator_call import Abandoned, Site, TypingFunction
from xqcheck.inference.problems import Link, Log, Mismatch, Problem
from xqcheck.inference.rules.apply import type_apply
from xqcheck.inference.rules.match import type_match
from xqcheck.inference.rules.select import type_select
from xqcheck.inference.rules.transform import type_transform
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Map
from xqcheck.types.cardinality import atoms_of, factor, odds_of, with_length
from xqcheck.types.evidence import DECLARED, EVIDENT, UNKNOWN, Grade
from xqcheck.types.sequences import NEVER, Type, concat, item, union
from xqcheck.types.standard import ANYTHING, literal

_LARGEST: Final = 600  # a concatenation with more nodes in its type forgets its order
_MOST_RELATED: Final = 4
_TESTS: Final = ("test", "fn:not", "fn:exists", "fn:empty")
_ERROR_DETAILS: Final = {
    "code": "xs:QName",
    "description": "xs:string?",
    "module": "xs:string?",
    "line-number": "xs:integer?",
    "column-number": "xs:integer?",
    "element": "element()",
}


class Typer:
    """Types one module, with the functions that it calls in others.

    `reported` has the steps and predicates already known to be dead. They give an unknown result, so that one
    mistake gives one finding.
    """

    def __init__(
        self,
        program: Program,
        world: World,
        module: Module,
        operators: Callable[[Operator], TypingFunction],
        reported: Set[tuple[Term, object]] = frozenset(),
    ) -> None:
        self.program, self.world, self.operators, self.reported = program, world, operators, reported
        self.root = self.module = module
        self.engine = self._engine_for(module)
        self.threshold: Grade = UNKNOWN if world.strict else DECLARED
        self.log = Log()
        self.calls, self.globals = Calls(self), Globals(self)
        self.closures: dict[Lambda, list[Closure]] = {}  # the inline functions that were evaluated
        self.escaped: set[Lambda] = set()  # the functions that may be called where we cannot see
        self.copies = 1  # how often the enclosing loops type their bodies
        self.is_supposing = False
        self._keys: dict[Term, Hashable | None] = {}
        self._start_body()

    def _start_body(self) -> None:
        """What narrowing needs to know about the terms just typed, within one function body."""
        self.types: dict[Term, Type] = {}
        self.guesses = 0  # the choices so far whose conditions gave no evidence; see `guesses`
        self.definitions: dict[Variable, Term] = {}
        self.conditions: dict[Term, conditions.Split] = {}
        self.splits: dict[Term, conditions.Split] = {}
        self.choices: dict[Hashable, conditions.Split] = {}  # what each condition has decided about variables

    @property
    def is_specialised(self) -> bool:
        """Whether this is one of several typings of the text, for one call or one item of a loop."""
        return self.copies > 1 or self.calls.is_specialised

    def _engine_for(self, module: Module) -> Engine:
        typed = self.world.validated or bool(module.schemas or self.root.schemas)
        return Engine(typed, dialect_named(module.dialect).laxness)

    def type_of(self, term: Term, env: Environment) -> Type:
        if type(term) is Var:  # the leaves are half of all terms, so they do without a call
            t = env.variables[term.variable]
            if env.guessed and term.variable in env.guessed:
                self.guesses += 1
        elif type(term) is Constant:
            t = literal(term.builtin, term.text)
        else:
            t = _RULES[type(term)](self, term, env)
        if env.facts and (claim := env.facts.get(self.key(term))):
            known = claim(t)
            # What was found missing is often set next, and read again.
            if known.high or self.is_supposing or not may_change(term, self.module.dialect):
                t = known
        self.types[term] = t
        return t

    def observe(self, step: Term, source: Type) -> None:
        """Called for a step that is typed on a whole sequence at once, without a binding of its focus."""

    def skip(self, term: Term) -> Type:
        """The type of a branch that cannot be taken."""
        self.types.pop(term, None)
        return NEVER

    def key(self, term: Term) -> Hashable | None:
        if term not in self._keys:
            self._keys[term] = key_of(term)
        return self._keys[term]

    def require(
        self, term: Term, slot: object, span: Span, checked: Checked, consumer: str, needed: Type | str
    ) -> Type:
        fault = checked.fault
        if fault and fault.grade >= self.threshold:
            if (
                fault.kind == "item"
                and isinstance(needed, Type)
                and expects_other_document(self.world, fault.found, needed)
            ):
                return checked.type
            self.log.add(Problem(term, slot, span, None, fault.code, fault.grade, Mismatch(fault, consumer, needed)))
        return checked.type

    def convert(self, value: Type, expected: Type, span: Span) -> Checked:
        """The function conversion rules, on the value of the text at `span`."""
        return convert(value, expected, self.engine)

    def escape(self, *values: Type) -> None:
        """Note that any function among the values may be called with anything."""
        for atom in (atom for value in values for atom in atoms_of(value)):
            match atom.closure if isinstance(atom, Function) else atom:
                case Closure(code, _, _, captured):
                    if code not in self.escaped:
                        self.escaped.add(code)
                        self.escape(*captured)
                case Coerced(inner) | Partial(inner):
                    self.escape(item(inner))
                case Map() | Array():
                    self.escaped.update(self.closures)

    @contextmanager
    def nested_log(
        self, grade: Grade = EVIDENT, handlers: tuple[Handler, ...] = (), guarded: bool = False
    ) -> Iterator[None]:
        outer = self.log
        if grade < EVIDENT or handlers or guarded:
            self.log = Log()
            self.log.assumed = outer.assumed
            outer.links.append(Link(self.log, grade, handlers, None, guarded))
        try:
            yield
        finally:
            self.log = outer

    @contextmanager
    def entering(self, module: Module, log: Log) -> Iterator[Log]:
        """Type another declaration, and come back."""
        saved = self.module, self.engine, self.log, self.copies, self.is_supposing
        tables = self.types, self.guesses, self.definitions, self.conditions, self.splits, self.choices
        self.engine = self.engine if module is self.module else self._engine_for(module)
        self.module, self.log, self.copies, self.is_supposing = module, log, 1, False
        self._start_body()
        try:
            yield log
        finally:
            self.module, self.engine, self.log, self.copies, self.is_supposing = saved
            self.types, self.guesses, self.definitions, self.conditions, self.splits, self.choices = tables

    def supposing(self, term: Term, env: Environment) -> Type:
        """A term's type under a hypothesis. Nothing is noted."""
        with self.entering(self.module, Log()):
            self.is_supposing = True
            return self.type_of(term, env)

    def _in_succession(self, parts: tuple[Term, ...], env: Environment) -> list[Type]:
        """Later parts know that the guards before them were passed. Two guesses may exclude each other."""
        types, guessed = [], False
        for part in parts:
            before = self.guesses
            t = self.type_of(part, env)
            guess = self.guesses > before and t.low == 0
            types.append(as_a_filter(t) if guess and guessed else t)
            guessed |= guess
            if part in self.conditions:
                env = env.knowing(conditions.surviving(self, part)) or env
        return types

    def _concatenation(self, term: terms.Concatenation, env: Environment) -> Type:
        joined = concat(*self._in_succession(term.parts, env))
        if joined.low == 0 and 1 < len(term.parts) <= _MOST_RELATED and odds_of(joined).why_none:
            joined = with_length(joined, *joint_length(self, term.parts, env))
        return joined if joined.size < _LARGEST else tidy(factor(joined))

    def _operator(self, term: Operator, env: Environment) -> Type:
        if term.name == "construct":
            operands = self._in_succession(term.operands, env)
        elif env.facts and term.name in _TESTS and self.key(term.operands[0]) in env.facts:
            operands = [self._type_again(term.operands[0], env)]
        else:
            operands = []
            for operand in term.operands:
                operands.append(self.type_of(operand, env))
        if NEVER in operands:
            return NEVER
        self.log.visit(term)
        try:
            return self.operators(term)(Site(self, term, operands))
        except Abandoned:
            return ANYTHING

    def _type_again(self, term: Term, env: Environment) -> Type:
        """Testing a path a second time is redundant, but it does not make the path dead."""
        log, self.log = self.log, Log()
        try:
            return self.type_of(term, env)
        finally:
            self.log = log

    def _lambda(self, term: Lambda, env: Environment) -> Type:
        variables = tuple(variable for variable in terms.variables_in(term) if variable in env.variables)
        closure = Closure(term, self.module, variables, tuple(map(env.hedged().variables.__getitem__, variables)))
        if not self.is_supposing and closure not in self.closures.setdefault(term, []):
            self.closures[term].append(closure)
        return function_type(declared_signature(term), closure)

    def _function_name(self, term: terms.FunctionName, env: Environment) -> Type:
        closure = self.program.function(self.module, term.name, term.arity)
        return function_type(declared_signature(closure.code), closure)

    def _try(self, term: terms.Try, env: Environment) -> Type:
        with self.nested_log(handlers=term.handlers):
            results = [self.type_of(term.body, env)]
        for handler in term.handlers:
            details = {v: signature_type(_ERROR_DETAILS.get(name, "item()*")) for name, v in handler.variables.items()}
            results.append(self.type_of(handler.body, env.bind(details)))
        self.guesses += 1
        return union(*results)


_RULES: dict[type, Callable[[Typer, Any, Environment], Type]] = {
    terms.Global: lambda typer, term, env: typer.globals.variable(typer.program.variable(typer.module, term.name)),
    terms.InitialFocus: lambda typer, term, env: typer.globals.context_item(),
    terms.FunctionName: Typer._function_name,
    terms.Concatenation: Typer._concatenation,
    terms.Operator: Typer._operator,
    terms.Lambda: Typer._lambda,
    terms.Try: Typer._try,
    terms.Match: type_match,
    terms.Transform: type_transform,
    terms.Select: type_select,
    terms.Apply: type_apply,
}
