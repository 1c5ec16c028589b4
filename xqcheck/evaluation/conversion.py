"""Atomisation, effective boolean values, the function conversion rules, and calls."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from xqcheck.calculus.terms import Term
from xqcheck.evaluation.failures import Miscount
from xqcheck.evaluation.functions import FunctionItem
from xqcheck.evaluation.membership import contains
from xqcheck.evaluation.nodes import Zipped
from xqcheck.evaluation.typed_values import typed_value
from xqcheck.types import atoms
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.hierarchy import BUILTIN, summits
from xqcheck.types.sequences import Type, one_of
from xqcheck.types.standard import ANY_ATOMIC, ANYTHING, INTEGER
from xqcheck.values.casting import cast
from xqcheck.values.comparison import effective_boolean
from xqcheck.values.functions import call
from xqcheck.values.functions.sequences import atomized
from xqcheck.values.hierarchy import NUMBERS
from xqcheck.values.model import ArrayItem, Atomic, Item, Items, MapItem, QueryError, Setting, Undecided


def atomize(items: Items) -> tuple[Atomic, ...]:
    return tuple(atomized(items, _value_of))


def _value_of(item: Item) -> Iterable[Atomic]:
    if not isinstance(item, Zipped):
        raise QueryError("FOTY0013", "a function has no atomic value")
    return typed_value(item.tree)


def optional_atomic(items: Items) -> Atomic | None:
    values = atomize(items)
    if len(values) > 1:
        raise Miscount("XPTY0004", len(values))
    return values[0] if values else None


def truth(items: Items) -> bool:
    if items and isinstance(items[0], Zipped):
        return True
    if len(items) > 1:
        raise Miscount("FORG0006", len(items))
    if items and not isinstance(items[0], Atomic):
        raise QueryError("FORG0006", "a function is neither true nor false")
    return effective_boolean(items)


def matched(items: Items, expected: Type, code: str = "XPTY0004") -> Items:
    """Sequence type matching, which converts nothing."""
    if contains(expected, items):
        return items
    if expected.low <= len(items) <= expected.high:
        raise QueryError(code, "the value does not have the type that is needed")
    raise Miscount(code, len(items))


def convert(items: Items, expected: Type) -> Items:
    if expected.universal:
        return items
    wanted = atoms_of(expected)
    if wanted and all(isinstance(atom, atoms.Atomic) for atom in wanted):
        one = one_of(wanted, UNKNOWN)
        items = tuple(value if contains(one, (value,)) else _promoted(value, one) for value in atomize(items))
    elif signatures := [atom.signature for atom in wanted if isinstance(atom, Function) and atom.signature]:
        items = tuple(_coerced(item, signatures[0]) for item in items)
    return matched(items, expected)


def _promoted(value: Atomic, wanted: Type) -> Atomic:
    targets = [top for atom in atoms_of(wanted) if isinstance(atom, atoms.Atomic) for top in summits(atom.lineage)]
    if any(target is not BUILTIN[target.builtin] for target in targets):
        raise Undecided  # values do not carry a schema's own types
    names = [target.builtin for target in targets]
    if value.type == "untypedAtomic":
        if names[0] in ("QName", "NOTATION"):
            raise QueryError("XPTY0117", "untyped text is not cast to a name")
        return cast(value, "double" if "double" in names else names[0])
    if value.type in NUMBERS and ("double" in names or ("float" in names and value.type != "double")):
        return cast(value, "double" if "double" in names else "float")
    return cast(value, "string") if value.type == "anyURI" and "string" in names else value


def as_function(item: Item) -> FunctionItem:
    """Maps and arrays are functions of one argument."""
    if isinstance(item, FunctionItem):
        return item
    if not isinstance(item, MapItem | ArrayItem):
        raise QueryError("XPTY0004", "this is not a function")
    name, key = ("map:get", ANY_ATOMIC) if isinstance(item, MapItem) else ("array:get", INTEGER)

    def get(arguments: Sequence[Items], _: Term) -> Items:
        return call(name, [(item,), convert(arguments[0], key)], Setting({}, {}))

    return FunctionItem(Arrow((key,), ANYTHING), get)


def with_arity(item: Item, arity: int) -> FunctionItem:
    function = as_function(item)
    if function.arity != arity:
        raise QueryError("XPTY0004", f"the function takes {function.arity} arguments, not {arity}")
    return function


def _coerced(item: Item, signature: Arrow) -> FunctionItem:
    function = with_arity(item, len(signature.parameters))

    def run(arguments: Sequence[Items], site: Term) -> Items:
        return convert(function.run(list(map(convert, arguments, signature.parameters)), site), signature.result)

    return FunctionItem(signature, run)
