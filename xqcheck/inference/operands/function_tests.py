"""Typed function tests. They go by a function's declared signature, which the algebra carries only as a label."""

from __future__ import annotations

from xqcheck.calculus.closures import Closure, Partial
from xqcheck.calculus.patterns import Test
from xqcheck.types.approximation import narrow, plain
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.cardinality import atoms_of, map_items, prime
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Atom, Type, one_of
from xqcheck.types.standard import ANY_ATOMIC, ITEM


def passing(t: Type, test: Test) -> Type:
    """The values of `t` that may match. A function of unknown signature takes on that of the test."""
    possible, wanted = narrow(t, test.possible, True), _typed_function(test.type)
    if wanted is None:
        return possible

    def tested(atom: Atom) -> Atom:
        return wanted if isinstance(atom, Function) and atom.signature is None else atom

    return map_items(
        possible, lambda leaf: one_of((tested(atom) for atom in leaf.atoms if not _fails(atom, wanted)), leaf.grade)
    )


def always_passes(t: Type, test: Test) -> bool:
    wanted = _typed_function(test.type)
    if wanted is None:
        return narrow(t, test.certain, False) is NEVER
    counted = test.possible.low <= t.low and t.high <= test.possible.high
    return counted and all(_passes(atom, wanted) for atom in atoms_of(t))


@memo
def _typed_function(t: Type) -> Function | None:
    match atoms_of(plain(t)):
        case [Function(signature=Arrow()) as function]:
            return function
    return None


def _pairs(own: Arrow, wanted: Arrow) -> list[tuple[Type, Type]]:
    """The types that must be subtypes of each other. Parameters go the opposite way."""
    return [(own.result, wanted.result), *zip(wanted.parameters, own.parameters, strict=False)]


def _passes(atom: Atom, wanted: Function) -> bool:
    """The standard's subtyping is weaker than inclusion, but agrees with it where the smaller type is no union."""
    if not (isinstance(atom, Function) and atom.signature and wanted.signature and atom.arity is wanted.arity):
        return False
    return all(
        wide.universal or (len(atoms_of(small)) == 1 and is_subtype(small, wide))
        for small, wide in _pairs(atom.signature, wanted.signature)
    )


def _fails(atom: Atom, wanted: Function) -> bool:
    """Only where the code is known is the signature the function's own."""
    if not (isinstance(atom, Function) and isinstance(atom.closure, Closure | Partial)):
        return False
    assert atom.signature and wanted.signature
    pairs = _pairs(atom.signature, wanted.signature)
    if atom.signature.result.universal or atoms_of(atom.signature.result) == atoms_of(ANY_ATOMIC):
        del pairs[0]  # engines know more of a result that is left open, as that of a union type's constructor is
    return any(_is_comparable(small) and _is_comparable(wide) and not is_subtype(small, wide) for small, wide in pairs)


def _is_comparable(t: Type) -> bool:
    """`ITEM` may stand for a vendor's type. Maps and arrays are in typed function tests, but not in arrows."""
    return prime(t) is not ITEM and not any(isinstance(atom, Function) and atom.signature for atom in atoms_of(t))
