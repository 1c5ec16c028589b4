"""Translates XQ_H+ into the calculus.

A step becomes a match on an axis pattern, `for` and `some` become `transform`, conditionals and both switches
become `match`, and everything that only computes becomes an operator.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from xqcheck.base.names import ARRAY, FN, MAP, MATH, QName
from xqcheck.base.source import Span
from xqcheck.calculus import terms
from xqcheck.calculus.declared_types import bounds_of, node_test, test_of
from xqcheck.calculus.paths import path_of
from xqcheck.calculus.patterns import (
    ANY_PATTERN,
    Accumulator,
    Arm,
    AxisPattern,
    Capture,
    Conjunction,
    Fields,
    Pattern,
    Test,
    TypePattern,
)
from xqcheck.calculus.signatures import parameter_types, result_type
from xqcheck.calculus.terms import Branch, If, Let, Operator, Step, Term, Typeswitch, Var
from xqcheck.core import terms as core
from xqcheck.core.modules import FunctionDeclaration, Module
from xqcheck.core.sequence_types import ItemTest, NodeTest, SequenceType
from xqcheck.dialects.dialect import Dialect
from xqcheck.dialects.signatures import Signature
from xqcheck.schema.to_types.vocabulary import SchemaVocabulary
from xqcheck.types.cardinality import any_item
from xqcheck.types.sequences import Type
from xqcheck.values.casting import cast
from xqcheck.values.model import Atomic, QueryError, Undecided

_PREFIXES = {FN: "fn", MATH: "math", MAP: "map", ARRAY: "array"}
_DEPLOYMENT_TOKEN = r"%%\w[\w.-]*%%|@ml\.\w"  # which ml-gradle or Roxy replaces
_LONGEST_PLAIN_INTEGER = 18


def exact_test(span: Span, t: Type) -> Test:
    return Test(span, t, t, t)


class Translator:
    def __init__(self, module: Module, names: SchemaVocabulary) -> None:
        self.dialect = module.dialect
        self.names = names
        self.has_tokens = module.dialect.has("deployment_tokens")
        self.assigned = module.assigned
        self._node_tests: dict[NodeTest, Type] = {}
        self._bounds: dict[tuple[ItemTest | None, str], tuple[Type, Type, Type]] = {}
        self._builtins: dict[tuple[QName, int, core.Scope], tuple[str, object]] = {}

    def term(self, term: core.Term) -> Term:
        return _RULES[type(term)](self, term)

    def all(self, parts: tuple[core.Term, ...]) -> tuple[Term, ...]:
        translated = []  # a comprehension would cost a call
        for part in parts:
            translated.append(_RULES[type(part)](self, part))  # noqa: PERF401
        return tuple(translated)

    def test(self, declared: SequenceType | None) -> Test | None:
        if declared is None:
            return None
        key = declared.item, declared.occurrence
        if key not in self._bounds:
            self._bounds[key] = bounds_of(*key, self.names)
        return Test(declared.span, *self._bounds[key])

    def arm(self, named: core.NamedTest) -> Arm:
        if named.test not in self._node_tests:
            self._node_tests[named.test] = node_test(named.test, self.names)
        return Arm(named.span, self._node_tests[named.test])

    def declared_function(self, declaration: FunctionDeclaration) -> terms.Lambda:
        parameters = tuple([terms.Parameter(each.variable, self.test(each.type)) for each in declaration.parameters])
        body = self.term(declaration.body) if declaration.body else None
        return terms.Lambda(
            declaration.span, declaration.name_span.text, parameters, self.test(declaration.result), body
        )

    def constant(self, term: core.Constant) -> Term:
        if self.has_tokens and ("%%" in term.text or "@ml." in term.text) and re.search(_DEPLOYMENT_TOKEN, term.text):
            return Operator(term.span, "unknown-literal", (), term.type)
        if term.type == "string" or (term.type == "integer" and _is_canonical_integer(term.text)):
            return terms.Constant(term.span, term.type, term.text)
        try:
            return terms.Constant(term.span, *cast(Atomic("string", term.text), term.type))
        except (QueryError, Undecided):
            return Operator(term.span, "unknown-literal", (), term.type)

    def variable(self, term: core.VariableRef) -> Term:
        if self.assigned and term.variable.span in self.assigned:
            return _assigned(term.span)
        return Var(term.span, term.variable)

    def global_(self, term: core.GlobalRef) -> Term:
        return _assigned(term.span) if term.name in self.assigned else terms.Global(term.span, term.name)

    def let(self, term: core.Let) -> Term:
        return Let(term.span, self.term(term.value), term.variable, self.term(term.body))

    def for_(self, term: core.For) -> Term:
        body = self.term(term.body)
        return terms.Transform(term.span, self.term(term.source), Capture(term.variable), body, "for", term.position)

    def for_tuples(self, term: core.ForTuples) -> Term:
        fields = Fields(tuple(map(Capture, term.variables)))
        return terms.Transform(term.span, self.term(term.source), fields, self.term(term.body), "for")

    def some(self, term: core.Some) -> Term:
        span = term.span
        found = If(span, self.term(term.condition), terms.Constant(span, "boolean", "true"), _nil(span), "where")
        witnesses = terms.Transform(span, self.term(term.source), Capture(term.variable), found, "for")
        return Operator(span, "any", (witnesses,))

    def if_(self, term: core.If) -> Term:
        return If(term.span, self.term(term.condition), self.term(term.then), self.term(term.otherwise), term.origin)

    def step(self, term: core.Step) -> Term:
        arms = (self.arm(term.tests[0]),) if len(term.tests) == 1 else tuple(map(self.arm, term.tests))
        test = arms[0].test if len(arms) == 1 else any_item(*(arm.test for arm in arms))
        accumulator = Accumulator(core.Variable(term.span), "cons" if term.axis in core.REVERSE_AXES else "snoc")
        pattern = AxisPattern(accumulator, term.axis, test, arms, term.scope, term.implicit)
        return Step(term.span, self.term(term.context), pattern, Var(term.span, accumulator.variable))

    def path(self, term: core.Path) -> Term:
        source, body, focus = self.term(term.source), self.term(term.body), term.focus
        if term.nodes_only:
            return path_of(term.span, source, focus, body)
        return terms.Transform(term.span, source, Capture(focus.item), body, "map", focus.position, focus.size)

    def filter(self, term: core.Filter) -> Term:
        source, predicate, focus = self.term(term.source), self.term(term.predicate), term.focus
        return terms.Select(term.span, source, focus.item, predicate, focus.position, focus.size, term.backwards)

    def switch(self, term: core.Switch) -> Term:
        """Case values are expressions, so each is a conditional on the `switch-equal` operator."""
        key, result = core.Variable(term.subject.span), self.term(term.default)
        for case in reversed(term.cases):
            body = self.term(case.body)
            for value in reversed(self.all(case.values)):
                operands = Var(term.subject.span, key), Operator(value.span, "switch-key", (value,))
                result = If(term.span, Operator(value.span, "switch-equal", operands), body, result, "switch")
        return Let(term.span, Operator(term.subject.span, "switch-key", (self.term(term.subject),)), key, result)

    def typeswitch(self, term: core.Typeswitch) -> Term:
        branches = []
        for case in term.cases:
            pattern: Pattern = TypePattern(test_of(case.types, self.names)) if case.types else ANY_PATTERN
            captured = Conjunction(pattern, Capture(case.variable)) if case.variable else pattern
            branches.append(Branch(case.span, captured, self.term(case.body)))
        return Typeswitch(term.span, self.term(term.subject), tuple(branches))

    def function(self, term: core.Function) -> Term:
        declared, result = [self.test(parameter.type) for parameter in term.parameters], self.test(term.result)
        if term.builtin and (signature := _signature(self.dialect, term.builtin, len(declared))):
            declared = [exact_test(term.span, t) for t in parameter_types(signature, len(declared))]
            result = exact_test(term.span, result_type(signature))
        parameters = tuple(terms.Parameter(p.variable, test) for p, test in zip(term.parameters, declared, strict=True))
        name = term.builtin.local if term.builtin else "this function"
        return terms.Lambda(term.span, name, parameters, result, self.term(term.body), term.builtin is not None)

    def builtin(self, term: core.Builtin) -> Term:
        key = term.name, len(term.arguments), term.scope
        label, detail = self._builtins.get(key) or self._builtins.setdefault(key, _builtin(self.dialect, *key))
        return Operator(term.span, label, self.all(term.arguments), detail)

    def apply(self, term: core.Apply) -> Term:
        arguments = tuple([_RULES[type(each)](self, each) if each else None for each in term.arguments])
        if type(named := term.function) is core.FunctionRef and all(arguments):
            return terms.Apply(term.span, terms.FunctionName(named.span, named.name, named.arity, True), arguments)
        return terms.Apply(term.span, self.term(term.function), arguments)

    def operation(self, term: core.Operation) -> Term:
        if self.dialect.laxness.loose_simple_map and _starts_with_simple_map(term):
            return Operator(term.span, "unknown", self.all(term.operands), f"{term.operator} after !")
        detail = self.test(term.detail) if type(term.detail) is SequenceType else term.detail
        return Operator(term.span, term.operator, self.all(term.operands), detail)

    def construct(self, term: core.Construct) -> Term:
        name = (term.name,) if isinstance(term.name, core.Term) else ()
        return Operator(term.span, "construct", self.all(name + term.content), term)

    def try_(self, term: core.Try) -> Term:
        handlers = tuple(terms.Handler(catch.codes, catch.variables, self.term(catch.body)) for catch in term.catches)
        return terms.Try(term.span, self.term(term.body), handlers)


def _signature(dialect: Dialect, name: QName, arity: int) -> Signature | None:
    for signature in dialect.signatures(name):
        if signature.accepts(arity):
            return signature
    return None


def _builtin(dialect: Dialect, name: QName, arity: int, scope: core.Scope) -> tuple[str, object]:
    """An operator's name and detail. Calls share the detail, so that typing can remember results under it."""
    signature = _signature(dialect, name, arity)
    if signature is None:
        return "unknown", name.local
    label = f"{_PREFIXES[name.uri]}:{name.local}" if name.uri in _PREFIXES else str(name)
    return label, terms.BuiltinCall(signature, scope)


def _is_canonical_integer(digits: str) -> bool:
    return len(digits) <= _LONGEST_PLAIN_INTEGER and digits.isdigit() and (digits == "0" or digits[0] != "0")


def _starts_with_simple_map(term: core.Operation) -> bool:
    left = term.operands[0] if len(term.operands) == 2 else None
    return isinstance(left, core.Path) and not left.nodes_only and left.span.start == term.span.start


def _assigned(span: Span) -> Term:
    """MarkLogic can assign to a variable, and then its binding says nothing about it."""
    return Operator(span, "unknown", (), span.text)


def _nil(span: Span) -> Term:
    return terms.Concatenation(span, ())


_RULES: dict[type, Callable[[Translator, Any], Term]] = {
    core.Constant: Translator.constant,
    core.Sequence: lambda self, term: terms.Concatenation(term.span, self.all(term.items)),
    core.VariableRef: Translator.variable,
    core.GlobalRef: Translator.global_,
    core.InitialFocus: lambda self, term: terms.InitialFocus(term.span),
    core.FunctionRef: lambda self, term: terms.FunctionName(term.span, term.name, term.arity),
    core.Unknown: lambda self, term: Operator(term.span, "unknown", self.all(term.operands), term.what),
    core.Let: Translator.let,
    core.For: Translator.for_,
    core.ForTuples: Translator.for_tuples,
    core.Some: Translator.some,
    core.If: Translator.if_,
    core.Step: Translator.step,
    core.Path: Translator.path,
    core.Filter: Translator.filter,
    core.Switch: Translator.switch,
    core.Typeswitch: Translator.typeswitch,
    core.Function: Translator.function,
    core.Apply: Translator.apply,
    core.Builtin: Translator.builtin,
    core.Operation: Translator.operation,
    core.Construct: Translator.construct,
    core.Try: Translator.try_,
}
