"""How a built-in calls a function that it is given, on the items of a sequence or the members of an array.

One typing function serves `fn:filter` and `array:filter`, since an array's members are a sequence of boxes.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager

from xqcheck.inference.operands.domains import presence_of
from xqcheck.inference.operands.lookups import any_member
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.inference.rules.apply import Call, apply
from xqcheck.inference.rules.transform import for_each, spread
from xqcheck.inference.rules.union_splitting import at_most
from xqcheck.operators.builtins.arrays import array_with, boxed, boxes_of
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array
from xqcheck.types.cardinality import atoms_of, either, prime
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.sequences import EMPTY, NEVER, Type
from xqcheck.types.standard import INTEGER


def _is_on_arrays(site: OperatorCall) -> bool:
    return site.name.startswith("array:")


def source_of(site: OperatorCall, index: int = 0) -> Type:
    return boxes_of(site.operands[index]) if _is_on_arrays(site) else site.operands[index]


def argument_of(site: OperatorCall, leaf: Type) -> Type:
    return any_member(Array(leaf)) if _is_on_arrays(site) else leaf


def member_of(site: OperatorCall, value: Type) -> Type:
    return boxed(value) if _is_on_arrays(site) else value


def result_of(site: OperatorCall, members: Type) -> Type:
    return array_with(members) if _is_on_arrays(site) else members


def call(site: OperatorCall, index: int, functions: Type, *arguments: Type) -> Type:
    """Call any one of these functions, which operand `index` supplies. In XQuery 4.0 they also take a position."""
    arities = (len(a.signature.parameters) for a in atoms_of(functions) if isinstance(a, Function) and a.signature)
    arguments += (INTEGER,) * (max(arities, default=0) - len(arguments))
    place = Call(site.term, (site.term.operands[index],) * len(arguments), site.guessed)
    return NEVER if NEVER in arguments else apply(site.typer, place, prime(functions), arguments)


def call_back(site: OperatorCall, index: int, *arguments: Type) -> Type:
    """Call an operand. One that is left out or empty gives its first argument back."""
    functions = site.operands[index] if index < len(site.operands) else EMPTY
    if functions is EMPTY:
        return arguments[0]
    result = call(site, index, functions, *arguments)
    return result if functions.low else either([result, arguments[0]], UNKNOWN)


def for_any_of(site: OperatorCall, *sources: Type) -> AbstractContextManager[None]:
    """A function is not called on an empty input."""
    return at_most(site.typer, site.term, CERTAIN if all(source.low for source in sources) else EVIDENT)


def mapped(site: OperatorCall, source: Type, convert: Callable[[Type], Type]) -> Type:
    def visit(leaf: Type) -> Type:
        unavoidable = presence_of(source, atoms_of(leaf).__contains__) == CERTAIN
        with at_most(site.typer, site.term, CERTAIN if unavoidable else EVIDENT):
            return convert(leaf)

    if source is EMPTY:
        return source
    return spread(source, for_each(site.typer, source, site.term, visit))


def try_on_each(site: OperatorCall, source: Type, test: Callable[[Type], Type]) -> None:
    """For a search, which may stop before it comes to an item on which the test fails."""
    with at_most(site.typer, site.term, EVIDENT):
        mapped(site, source, test)
