"""Types the application of a function value: a closure, a map, an array, or something known only by its arrows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Final

from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure, Coerced, Partial, callables, function_type
from xqcheck.calculus.contracts import ContractedLambda
from xqcheck.calculus.terms import Apply, FunctionName, Term
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.contract_calls import call_by_contract
from xqcheck.inference.judgment import Judgment, Typed
from xqcheck.inference.lints.mapping import check_mapped_argument
from xqcheck.inference.operands.atomization import is_atomic
from xqcheck.inference.operands.domains import Checked, check_count, check_items
from xqcheck.inference.operands.lookups import array_member, map_value
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.inference.rules.union_splitting import over_atoms
from xqcheck.inference.textless import note_if_textless
from xqcheck.types.approximation import narrow, plain
from xqcheck.types.arrows import Arrow, Function, boxed
from xqcheck.types.atoms import Array, Map
from xqcheck.types.cardinality import blur, counted_like, prime
from xqcheck.types.emptiness import are_disjoint, is_subtype
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import NEVER, Atom, Item, Type, item, one_of, star, union
from xqcheck.types.sets import only
from xqcheck.types.standard import ANY_ATOMIC, ANYTHING, INTEGER

_SIGNATURES: Final[dict[type, Arrow]] = {Map: Arrow((ANY_ATOMIC,), ANYTHING), Array: Arrow((INTEGER,), ANYTHING)}


@record
class Call:
    """Where a call's problems are reported: its term, and those of the arguments that are written out."""

    term: Term
    arguments: Sequence[Term | None] = ()
    guessed: bool = False  # whether a guess went into the arguments

    def argument(self, index: int) -> Term:
        return index < len(self.arguments) and self.arguments[index] or self.term

    def span(self, index: int) -> Span:
        return (index < len(self.arguments) and self.arguments[index] or self.term).span


def type_apply(typer: Judgment, term: Apply, env: Environment) -> Typed:
    function, guessed = typer.infer(term.function, env)
    arguments: list[Any] = []  # None for a placeholder
    for argument in term.arguments:
        t, guess = typer.infer(argument, env) if argument else (None, False)
        arguments.append(t)
        guessed |= guess
    if function is NEVER or NEVER in arguments:
        return NEVER, guessed
    typer.log.visit(term)
    call = Call(term, term.arguments, guessed)
    if type(term.function) is FunctionName and term.function.is_called:  # as most are
        return apply(typer, call, function, arguments), guessed
    return _apply_value(typer, term, call, function, arguments), guessed


def _apply_value(typer: Judgment, term: Apply, call: Call, function: Type, arguments: list[Type | None]) -> Type:
    arity = len(arguments)
    if type(term.function) is not FunctionName:  # a name was resolved by its arity
        checked = check_items(function, callables(arity))
        if not typer.module.dialect.has("calls_function_sequences"):
            checked = checked.then(check_count, 1, 1)
            if checked.type is NEVER and checked.fault:  # each value fails one of the two checks
                checked = Checked(NEVER, checked.fault._replace(grade=CERTAIN))
        needed = f"one function of {arity} argument{'s' * (arity != 1)}"
        function = typer.require(term, "function", term.function.span, checked, "a call needs", needed)
        if function is NEVER:
            return ANYTHING
    given = list(filter(None, arguments))
    if function.high == 0:
        return function
    is_one = function.low == function.high == 1  # XQuery 4.0 calls each function of a sequence
    callees = function if is_one else prime(function)
    if len(given) < arity:
        result = over_atoms(typer, term, callees, lambda atom: _partially(typer, call, atom, arguments))
    else:
        result = apply(typer, call, callees, given)
    return result if is_one else counted_like(result, function)


def apply(typer: Judgment, call: Call, function: Type, arguments: Sequence[Type]) -> Type:
    if type(function) is Item and len(function.atoms) == 1:
        return _apply(typer, call, function.atoms[0], arguments)
    return over_atoms(typer, call.term, function, lambda atom: _apply(typer, call, atom, arguments))


def convert_arguments(
    typer: Judgment, call: Call, name: str, arguments: Sequence[Type], parameters: Sequence[Type]
) -> tuple[list[Type] | None, bool]:
    """The converted arguments, or None if one cannot be, and whether the engine maps the function over one."""
    converted, mapped, maps = [], False, typer.engine.laxness.function_mapping
    for index, argument in enumerate(arguments):
        parameter = parameters[index]
        if parameter.universal:
            converted.append(argument)
            continue
        span = call.span(index)
        if maps and parameter.high == 1 and (argument.high > 1 or argument.low < parameter.low):
            if argument.low < parameter.low:
                check_mapped_argument(typer, call.term, call.argument(index), name, argument)
            argument, mapped = prime(argument) if argument.high else blur(parameter), True
        if typer.inputs.grammars and is_atomic(parameter):
            note_if_textless(typer, call.term, index, span, argument)
        checked = typer.convert(argument, parameter, span)
        if checked.fault and checked.fault.grade >= typer.threshold:
            typer.require(call.term, index, span, checked, f"{name} takes", parameter)
        if checked.type is NEVER:
            return None, mapped
        converted.append(checked.type)
    return converted, mapped


def _apply(typer: Judgment, call: Call, function: Atom, arguments: Sequence[Type]) -> Type:
    if type(function) is not Function:
        assert isinstance(function, Map | Array)
        return _look_up(typer, call, function, arguments)
    code, signature = function.closure, function.signature
    if signature is None or len(signature.parameters) != len(arguments):
        return _apply_unknown(typer, call, function, arguments)
    name = code.code.name if isinstance(code, Closure) else "this function"
    domain = signature.parameters if len(function.arrows) < 2 else _joint_domain(function.arrows)
    converted, mapped = convert_arguments(typer, call, name, arguments, domain)
    if converted is None:
        return blur(plain(signature.result))
    match code:
        case Closure() if isinstance(code.code, ContractedLambda):
            spans = list(map(call.span, range(len(call.arguments))))
            result = call_by_contract(typer, code, converted, spans, call.term.span, call.guessed)
        case Closure():
            result = typer.call(code, tuple(converted), call.term.span, call.guessed)
        case Coerced(inner):
            result = _as_declared(
                typer, call, _apply(typer, call, inner, converted[: _arity(inner, len(converted))]), signature.result
            )
        case Partial(inner, fixed):
            remaining = iter(converted)
            result = _apply(
                typer, Call(call.term, (), call.guessed), inner, [argument or next(remaining) for argument in fixed]
            )
        case _:
            typer.escape(*converted)
            result = _result_of(function.arrows, converted)
    if mapped and result is NEVER:
        return ANYTHING  # only a call that is mapped over nothing returns, which is no evidence of an empty result
    return star(prime(blur(result))) if mapped else result


def _arity(function: Atom, given: int) -> int:
    """How many of the arguments a coerced function takes. In XQuery 4.0 it may leave the last ones."""
    if not isinstance(function, Function):
        return 1
    return len(function.signature.parameters) if function.signature else given


def _as_declared(typer: Judgment, call: Call, result: Type, declared: Type) -> Type:
    checked = typer.convert(result, declared, call.term.span)
    typer.require(
        call.term, "result", call.term.span, checked, "the function that is passed here must return", declared
    )
    return blur(declared) if checked.type is NEVER and result is not NEVER else checked.type


def _joint_domain(arrows: tuple[Arrow, ...]) -> tuple[Type, ...]:
    return tuple(plain(union(*column)) for column in zip(*(arrow.parameters for arrow in arrows), strict=True))


def _result_of(arrows: tuple[Arrow, ...], arguments: Sequence[Type]) -> Type:
    """The results of the arrows that may apply, narrowed by those that certainly do."""
    given = boxed(arguments)
    applicable = [arrow for arrow in arrows if len(arrows) == 1 or not are_disjoint(given, arrow.domain)]
    result = plain(union(NEVER, *(arrow.result for arrow in applicable)))
    for arrow in applicable:
        if len(applicable) > 1 and is_subtype(given, arrow.domain):
            result = narrow(result, arrow.result, True)
    return result


def _apply_unknown(typer: Judgment, call: Call, function: Function, arguments: Sequence[Type]) -> Type:
    typer.escape(*arguments)
    unknown = Checked(ANYTHING, Fault("item", "XPTY0004", UNKNOWN, one_of((function,), UNKNOWN)))
    return typer.require(call.term, "signature", call.term.span, unknown, "a call needs", "a function of known type")


def _look_up(typer: Judgment, call: Call, container: Map | Array, arguments: Sequence[Type]) -> Type:
    if len(arguments) != 1:
        return ANYTHING
    name, signature = "a map" if isinstance(container, Map) else "an array", _SIGNATURES[type(container)]
    converted, _ = convert_arguments(typer, call, name, arguments, signature.parameters)
    if converted is None:
        return ANYTHING
    if isinstance(container, Map):
        return map_value(container, converted[0], typer.inputs.thorough)
    found = typer.require(call.term, "key", call.span(0), array_member(container, converted[0]), name, INTEGER)
    return ANYTHING if found is NEVER else found


def _partially(typer: Judgment, call: Call, function: Atom, arguments: list[Type | None]) -> Type:
    signature = function.signature if isinstance(function, Function) else _SIGNATURES[type(function)]
    if signature is None:
        assert isinstance(function, Function)
        _apply_unknown(typer, call, function, list(filter(None, arguments)))
        return item(Function(only(arguments.count(None)), (), (), None, None), UNKNOWN)
    pairs = list(zip(arguments, signature.parameters, strict=True))
    filled = [argument or plain(parameter) for argument, parameter in pairs]
    converted, _ = convert_arguments(typer, call, "this function", filled, signature.parameters)
    if converted is None:
        return ANYTHING
    fixed = tuple(argument and value for argument, value in zip(arguments, converted, strict=True))
    holes = tuple(parameter for argument, parameter in pairs if argument is None)
    return function_type(Arrow(holes, signature.result), Partial(function, fixed))
