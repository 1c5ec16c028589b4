"""Sanitizers: the tests by which a query validates text from a request. Whether one is strict enough is not judged."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Final

from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Apply, Constant, FunctionName, If, Operator, Term, Var, walk
from xqcheck.core.modules import Module
from xqcheck.core.operators import CastTarget
from xqcheck.core.terms import Variable
from xqcheck.inference.lints.surroundings import operands_of
from xqcheck.types.interning import memo

FREE_TEXT: Final = ("string", "normalizedString", "token", "untypedAtomic", "anyURI", "anyAtomicType")


class Vetting(NamedTuple):
    program: Program
    module: Module
    definitions: Mapping[Variable, Term]

    def vetted(self, condition: Term, outcome: bool) -> Iterator[Variable]:
        """The variables that hold one of some values, or have a known form, if the condition has this outcome."""
        for test in operands_of(condition, "and" if outcome else "or"):
            match test:
                case Operator(_, "fn:not", (operand,)):
                    yield from self.vetted(operand, not outcome)
                case Operator(_, "=" | "eq", (operand, Operator(_, "fn:true" | "fn:false" as value))):
                    yield from self.vetted(operand, outcome == (value == "fn:true"))
                case If(origin="or") if outcome:
                    yield from set.intersection(*(set(self.vetted(each, True)) for each in operands_of(test, "or")))
                case Var(_, variable) if variable in self.definitions:
                    yield from self.vetted(self.definitions[variable], outcome)
                case Apply() if outcome:
                    yield from self.checked_by(test)
                case Operator():
                    yield from _tested(test, outcome)

    def checked_by(self, call: Apply, raising: bool = False) -> Iterator[Variable]:
        """The arguments that a declared function tests. With `raising`, only if it can raise an error."""
        if type(call.function) is FunctionName:
            code = self.program.function(self.module, call.function.name, call.function.arity).code
            tested, raises = _tests_in(code)
            for parameter, argument in zip(code.parameters, call.arguments, strict=False):
                if type(argument) is Var and parameter.variable in tested and (raises or not raising):
                    yield argument.variable


@memo
def _tests_in(code: Term) -> tuple[set[Variable], bool]:
    """The variables that it tests, and whether it calls `error`."""
    operators = [term for term in walk(code) if type(term) is Operator]
    tested = {variable for each in operators for outcome in (True, False) for variable in _tested(each, outcome)}
    return tested, any(each.name == "fn:error" for each in operators)


def _tested(test: Operator, outcome: bool) -> list[Variable]:
    match test:
        case Operator(_, "=" | "eq" | "!=" | "ne" as name, operands) if outcome == (name in ("=", "eq")):
            is_for_blank = any(type(each) is Constant and not each.text for each in operands)
            return [each.variable for each in operands if type(each) is Var and not is_for_blank]
        case Operator(_, "castable", (Var(_, variable),), CastTarget(name=target)) if outcome:
            return [] if target.local in FREE_TEXT else [variable]
        case Operator(_, "map:contains", (_, Var(_, variable))) if outcome:
            return [variable]
        case Operator(_, "fn:matches", (Var(_, variable), pattern, *_)):
            is_whole = type(pattern) is not Constant or (pattern.text[:1], pattern.text[-1:]) == ("^", "$")
            return [variable] if (is_whole if outcome else removes_quotes(pattern)) else []
    return []


def removes_quotes(pattern: Term) -> bool:
    """Whether the pattern seems to be for the characters that break out of a string."""
    return type(pattern) is not Constant or any(part in pattern.text for part in ("'", '"', "[^", "\\W", "\\D"))
