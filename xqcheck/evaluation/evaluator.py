"""The evaluation judgment: `value_of(term, activation)`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from typing import Any, Final, TypeVar

from xqcheck import limits
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus import terms
from xqcheck.calculus.closures import declared_signature
from xqcheck.calculus.expansion import as_match
from xqcheck.calculus.program import Definition, Program
from xqcheck.calculus.signatures import parameter_types
from xqcheck.calculus.terms import BuiltinCall, Term
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.dialects.dialect import STANDARD, dialect_named
from xqcheck.dialects.signatures import Signature
from xqcheck.evaluation import constructors, higher_order, node_functions, operators, tuples
from xqcheck.evaluation.conversion import convert, matched, truth, with_arity
from xqcheck.evaluation.failures import Failure, Miscount
from xqcheck.evaluation.functions import FunctionItem
from xqcheck.evaluation.matching import match
from xqcheck.evaluation.membership import passes
from xqcheck.evaluation.nodes import Zipped, in_document_order
from xqcheck.evaluation.sites import IMPLEMENTATIONS, Inputs, Invocation
from xqcheck.types.arrows import Arrow
from xqcheck.types.sequences import Type
from xqcheck.values.comparison import compare
from xqcheck.values.functions import call
from xqcheck.values.hierarchy import NUMBERS
from xqcheck.values.model import Atomic, Items, QueryError, Undecided
from xqcheck.values.names import qname

T = TypeVar("T")

_FAMILIES: Final = (constructors, higher_order, node_functions, operators, tuples)  # they fill IMPLEMENTATIONS


class Activation(NamedTuple):
    """The variables of one call. Each binding has its own `Variable`, so one table serves the whole body.

    Engines evaluate a `let` only when it is read, so one that failed holds its failure until then.
    """

    module: Module
    variables: dict[Variable, Items | Failure]


class Evaluator:
    """Runs one module on one input. Evaluation raises `Failure`, or `Undecided` after `steps` steps."""

    def __init__(self, program: Program, module: Module, inputs: Inputs, steps: int = 100_000) -> None:
        self.program, self.root, self.inputs, self.steps = program, module, inputs, steps
        self.postponed: list[Failure] = []  # those of `let` clauses, which an eager engine would raise
        self._globals: dict[Definition, Items | None] = {}
        self._depth = 0
        self._match_step = cache(match)  # joins take the same step from the same node again and again

    def result(self) -> Items:
        """The value of the body or, in a library module, those of the public functions that take no argument."""
        translated, outside = self.program[self.root], Activation(self.root, {})
        if translated.body:
            return self.value_of(translated.body, outside)
        entries = [each for each in self.root.functions.values() if not each.parameters and not each.private]
        codes = [translated.function(declaration).code for declaration in entries]
        return tuple(item for code in codes for item in self._function(code, outside).run((), code))

    def value_of(self, term: Term, activation: Activation) -> Items:
        try:
            items = _RULES[type(term)](self, term, activation)
        except QueryError as error:
            raise Failure(error, term) from None
        self.steps -= 1 + len(items)
        if self.steps < 0:
            raise Undecided
        return items

    def _variable(self, term: terms.Var, activation: Activation) -> Items:
        value = activation.variables[term.variable]
        if isinstance(value, Failure):
            raise value
        return value

    def _global(self, definition: Definition) -> Items:
        if definition not in self._globals:
            self._globals[definition] = None
            try:
                self._globals[definition] = self._initial_value(definition)
            except Failure:
                del self._globals[definition]
                raise
        if (value := self._globals[definition]) is None:
            raise QueryError("XQDY0054", "a variable depends on itself")
        return value

    def _initial_value(self, definition: Definition) -> Items:
        given = self.inputs.variables.get(definition.name) if definition.name else self.inputs.context
        if definition.external and given is not None:
            if definition.declared and not passes(definition.declared, given):
                raise Undecided  # the host may not do this
            return given
        if definition.value is None:
            raise Undecided
        value = self.value_of(definition.value, Activation(definition.module, {}))
        declared = definition.declared
        return (
            _blaming(definition.value, definition.value.span, matched, value, declared.possible) if declared else value
        )

    def _initial_focus(self, term: Term, activation: Activation) -> Items:
        if self.root.context_item:
            return self._global(self.program[self.root].definition(self.root.context_item))
        if self.inputs.context is None:
            raise Undecided
        return self.inputs.context

    def _let(self, term: terms.Let, activation: Activation) -> Items:
        try:
            activation.variables[term.variable] = self.value_of(term.subject, activation)
        except Failure as failure:
            self.postponed.append(failure)
            activation.variables[term.variable] = failure
        return self.value_of(term.body, activation)

    def _step(self, term: terms.Step, activation: Activation) -> Items:
        return self._match(as_match(term), activation, self._match_step)

    def _match(self, term: terms.Match, activation: Activation, matcher: Callable[..., Any] = match) -> Items:
        subject = self.value_of(term.subject, activation)
        for branch in term.branches:
            if (bindings := matcher(branch.pattern, subject)) is not None:
                activation.variables.update(bindings)
                return self.value_of(branch.body, activation)
        raise QueryError("XPTY0020", "a step needs a node")

    def _transform(self, term: terms.Transform, activation: Activation, first_only: bool = False) -> Items:
        source, variables = self.value_of(term.source, activation), activation.variables
        if term.origin == "path":
            _blaming(term, term.source.span, operators.nodes_in, source, "XPTY0019")
        results: Items = ()
        for position, item in enumerate(source, 1):
            variables.update(match(term.pattern, (item,)) or {})
            _set_focus(term, activation, position, len(source))
            results += self.value_of(term.body, activation)
            if results and first_only:
                break
        if term.origin == "path" and any(isinstance(item, Zipped) for item in results):
            return in_document_order(_blaming(term, term.body.span, operators.nodes_in, results, "XPTY0018"))
        return results

    def _select(self, term: terms.Select, activation: Activation) -> Items:
        source, kept = self.value_of(term.source, activation), []
        for index, item in enumerate(source):
            position = len(source) - index if term.backwards else index + 1
            activation.variables[term.variable] = (item,)
            _set_focus(term, activation, position, len(source))
            if _blaming(term, term.predicate.span, _selects, self.value_of(term.predicate, activation), position):
                kept.append(item)
        return tuple(kept)

    def _function(self, code: terms.Lambda, activation: Activation) -> FunctionItem:
        signature, captured = declared_signature(code), dict(activation.variables)

        def run(arguments: Sequence[Items], site: Term) -> Items:
            if code.body is None or self._depth > limits.EVALUATED_CALL_DEPTH:
                raise Undecided
            converted = _converted(arguments, signature.parameters, site)
            bound = {parameter.variable: value for parameter, value in zip(code.parameters, converted, strict=True)}
            self._depth += 1
            try:
                result = self.value_of(code.body, Activation(activation.module, {**captured, **bound}))
            finally:
                self._depth -= 1
            return _blaming(code, code.body.span, convert, result, signature.result)

        return FunctionItem(signature, run)

    def _function_name(self, term: terms.FunctionName, activation: Activation) -> Items:
        closure = self.program.function(activation.module, term.name, term.arity)
        return (self._function(closure.code, Activation(closure.module, {})),)

    def _apply(self, term: terms.Apply, activation: Activation) -> Items:
        callee = self.value_of(term.function, activation)
        if len(callee) != 1:
            raise Failure(Miscount("XPTY0004", len(callee)), term, term.function.span)
        function = with_arity(callee[0], len(term.arguments))
        given = [self.value_of(argument, activation) if argument else None for argument in term.arguments]
        if None not in given:
            return function.run([value or () for value in given], term)

        def run(arguments: Sequence[Items], site: Term) -> Items:
            rest = iter(arguments)
            return function.run([next(rest) if value is None else value for value in given], term)

        open_types = tuple(t for t, value in zip(function.signature.parameters, given, strict=True) if value is None)
        return (FunctionItem(Arrow(open_types, function.signature.result), run),)

    def _operator(self, term: terms.Operator, activation: Activation) -> Items:
        if term.name == "any" and isinstance(witnesses := term.operands[0], terms.Transform):
            operands = [self._transform(witnesses, activation, first_only=True)]
        else:
            operands = [self.value_of(operand, activation) for operand in term.operands]
        scope = activation.module.scope
        if isinstance(term.detail, BuiltinCall):
            scope = term.detail.scope
            operands = _builtin_arguments(term, term.detail.signature, operands, activation.module.dialect.language)
        site = Invocation(term, operands, scope, self.inputs)
        implementation = IMPLEMENTATIONS.get(term.name)
        return implementation(site) if implementation else call(term.name, operands, site.setting)

    def _try(self, term: terms.Try, activation: Activation) -> Items:
        earlier = len(self.postponed)
        try:
            return self.value_of(term.body, activation)
        except Failure as failure:
            uri, local = failure.code
            takers = [h for h in term.handlers if any(u in (None, uri) and n in (None, local) for u, n in h.codes)]
            if not takers or failure in self.postponed[:earlier]:
                raise
            details = {"code": (qname(uri, "err", local),), "value": failure.value}
        if not details.keys() >= takers[0].variables.keys():
            raise Undecided  # each engine has its own wording
        del self.postponed[earlier:]
        activation.variables.update({variable: details[name] for name, variable in takers[0].variables.items()})
        return self.value_of(takers[0].body, activation)


def _set_focus(term: terms.Transform | terms.Select, activation: Activation, position: int, size: int) -> None:
    for variable, number in ((term.position, position), (term.size, size)):
        if variable:
            activation.variables[variable] = tuples.integer(number)


def _selects(predicate: Items, position: int) -> bool:
    if len(predicate) == 1 and isinstance(value := predicate[0], Atomic) and value.type in NUMBERS:
        return compare("eq", value, Atomic("integer", str(position)))
    return truth(predicate)


def _blaming(term: Term, span: Span, read: Callable[..., T], *arguments: object) -> T:
    try:
        return read(*arguments)
    except QueryError as error:
        raise Failure(error, term, span) from None


def _builtin_arguments(term: Term, signature: Signature, arguments: Sequence[Items], language: str) -> list[Items]:
    """The functions are those of XQuery 3.1, so a call that only 4.0 takes is left undecided."""
    older = dialect_named(STANDARD).signatures(signature.name) if language == "4.0" else ()
    for each in older:
        if each.accepts(len(arguments)):
            with suppress(Failure):
                return _converted(arguments, parameter_types(each, len(arguments)), term)
    converted = _converted(arguments, parameter_types(signature, len(arguments)), term)
    if older:
        raise Undecided
    return converted


def _converted(arguments: Sequence[Items], types: Sequence[Type], site: Term) -> list[Items]:
    written = site.arguments if isinstance(site, terms.Apply) else terms.subterms(site)
    spans = [(each or site).span for each in written] if len(written) == len(arguments) else [site.span] * len(types)
    return [_blaming(site, span, convert, *pair) for span, *pair in zip(spans, arguments, types, strict=True)]


_RULES: dict[type, Callable[[Evaluator, Any, Activation], Items]] = {
    terms.Constant: lambda self, term, activation: (Atomic(term.builtin, term.text),),
    terms.Concatenation: lambda self, term, activation: tuple(
        item for part in term.parts for item in self.value_of(part, activation)
    ),
    terms.Var: Evaluator._variable,
    terms.Global: lambda self, term, activation: self._global(self.program.variable(activation.module, term.name)),
    terms.InitialFocus: Evaluator._initial_focus,
    terms.Lambda: lambda self, term, activation: (self._function(term, activation),),
    terms.FunctionName: Evaluator._function_name,
    terms.Match: Evaluator._match,
    terms.Let: Evaluator._let,
    terms.Step: Evaluator._step,
    terms.If: lambda self, term, activation: self._match(as_match(term), activation),
    terms.Typeswitch: lambda self, term, activation: self._match(as_match(term), activation),
    terms.Transform: Evaluator._transform,
    terms.Select: Evaluator._select,
    terms.Apply: Evaluator._apply,
    terms.Operator: Evaluator._operator,
    terms.Try: Evaluator._try,
}
