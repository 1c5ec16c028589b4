"""The code behind a function type, which lets a call be typed on its own arguments."""

from __future__ import annotations

from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import Lambda
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.atoms import Array, Map
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Atom, Item, Type, item, one_of
from xqcheck.types.sets import only
from xqcheck.types.standard import ANY_ARRAY, ANY_MAP, ANYTHING, FUNCTION


class Closure(NamedTuple):
    code: Lambda
    module: Module
    variables: tuple[Variable, ...] = ()
    captured: tuple[Type, ...] = ()


class Coerced(NamedTuple):
    """A function after function coercion, which wraps it in the required signature."""

    function: Atom


class Partial(NamedTuple):
    function: Atom
    arguments: tuple[Type | None, ...]


@memo
def declared_signature(code: Lambda) -> Arrow:
    parameters = tuple(parameter.declared.type if parameter.declared else ANYTHING for parameter in code.parameters)
    return Arrow(parameters, code.result.type if code.result else ANYTHING)


def function_type(signature: Arrow, closure: Closure | Partial) -> Item:
    return item(Function(only(len(signature.parameters)), (signature,), (), signature, closure))


@memo
def type_of_closure(closure: Closure) -> Item:
    return function_type(declared_signature(closure.code), closure)


def code_in(t: Type) -> tuple[Closure | None, ...]:
    """The functions that a value may be. None stands for those in a map or an array, which may be any inline one."""
    return () if t.sorts.isdisjoint(FUNCTION.sorts) else _code_in(t)


@memo
def _code_in(t: Type) -> tuple[Closure | None, ...]:
    found: list[Closure | None] = []
    for atom in atoms_of(t):
        match atom.closure if isinstance(atom, Function) else atom:
            case Closure() as closure:
                found.append(closure)
            case Coerced(inner) | Partial(inner):
                found += code_in(item(inner))
            case Map() | Array():
                found.append(None)
    return tuple(dict.fromkeys(found))


@memo
def callables(arity: int) -> Type:
    """What can be called with this many arguments."""
    containers = (ANY_MAP, ANY_ARRAY) if arity == 1 else ()
    return one_of((Function(only(arity), (), (), None, None), *containers), UNKNOWN)
