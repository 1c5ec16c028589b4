"""The types that `xqcheck type` prints."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.records import replace
from xqcheck.calculus.closures import Closure, declared_signature
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Lambda, Operator, Term, Typeswitch, Var, walk
from xqcheck.checker.operator_table import typing_function
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.call_boundary import general_arguments
from xqcheck.inference.rules.pattern_types import test_in
from xqcheck.inference.typer import Typer
from xqcheck.types.approximation import narrow, plain
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.cardinality import prime, with_length
from xqcheck.types.sequences import NEVER, UNBOUNDED, Type, item, union
from xqcheck.types.sets import only


def _typer(program: Program, module: Module) -> Typer:
    return Typer(program, replace(program.inputs, thorough=True, strict=False), module, typing_function)


def result_type(program: Program, module: Module) -> Type | None:
    body = program[module].body
    return _typer(program, module).type_of(body, Environment()) if body else None


def declaration_types(program: Program, module: Module) -> list[tuple[str, Type]]:
    """In the order of the text."""
    typer, translated = _typer(program, module), program[module]
    found = [
        (
            variable.span.start,
            f"${variable.name_span.text.lstrip('$')}",
            typer.globals.variable(translated.definition(variable)),
        )
        for variable in module.variables.values()
        if variable.span.end
    ]
    for function in (each for each in module.functions.values() if not each.generated):
        name = f"{function.name_span.text}#{len(function.parameters)}"
        found.append((function.span.start, name, inferred_function(typer, translated.function(function))))
    return [(name, t) for _, name, t in sorted(found, key=lambda entry: entry[0])]


def inferred_function(typer: Typer, closure: Closure) -> Type:
    """A function that tests the type of a parameter is overloaded: it gets one arrow for each case."""
    code, general = closure.code, general_arguments(closure.code)
    arrows = []
    for domain in _cases(code, general):
        arguments = tuple(map(plain, domain))
        result = typer.calls.call(closure, arguments, code.span)
        arrows.append(Arrow(domain, result))
    return item(Function(only(len(general)), tuple(arrows), (), declared_signature(code), closure))


def _cases(code: Lambda, general: tuple[Type, ...]) -> list[tuple[Type, ...]]:
    for index, parameter in enumerate(code.parameters):
        tests = _tests_on(code.body, parameter.variable) if code.body else []
        if 0 < len(tests) <= limits.INFERRED_ARROWS:
            return [(*general[:index], part, *general[index + 1 :]) for part in _partition(general[index], tests)]
    return [general]


def _partition(whole: Type, tests: list[Test]) -> list[Type]:
    """The single items that each test takes, the other single items, and the other sequences."""
    parts, remaining = [], prime(whole)
    for test in tests:
        parts.append(narrow(remaining, test.certain, True))
        remaining = narrow(remaining, test.certain, False)
    others = union(with_length(whole, 0, 0), with_length(whole, 2, UNBOUNDED))
    return [part for part in (*parts, remaining, others) if part is not NEVER]


def _tests_on(body: Term, variable: Variable) -> list[Test]:
    tests: list[Test | None] = []
    for term in walk(body):
        match term:
            case Typeswitch(_, Var(_, subject), branches) if subject is variable:
                tests += (test_in(branch.pattern) for branch in branches)
            case Operator(_, "instance-of", (Var(_, subject),), Test() as test) if subject is variable:
                tests.append(test)
    return [test for test in tests if test]
