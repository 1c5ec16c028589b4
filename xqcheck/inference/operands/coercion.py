"""The function conversion rules: atomisation, casts of untyped values, promotion and function coercion."""

from __future__ import annotations

from functools import partial
from typing import Final, NamedTuple

from xqcheck.calculus.closures import Coerced, callables
from xqcheck.dialects.laxness import Laxness
from xqcheck.inference.operands.atomization import atomize, is_atomic
from xqcheck.inference.operands.domains import Checked, check_count, check_each, check_items
from xqcheck.inference.operands.singletons import atomic_value
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import any_item, atoms_of, map_items
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.hierarchy import BUILTIN, Lineage, derived_from, family, summits
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Atom, Item, Type, intersect, item, one_of, subtract
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import ANY_ATOMIC, NUMBER_LINEAGE, NUMERIC, UNTYPED, atomic, literal
from xqcheck.values.casting import cast
from xqcheck.values.model import QueryError, Undecided

_PROMOTIONS: Final = {"double": ("decimal", "float"), "float": ("decimal",), "string": ("anyURI",)}
_NAMES: Final = family("QName", "NOTATION")


class Engine(NamedTuple):
    """What conversions depend on: whether nodes can have type annotations, and what the dialect lets pass."""

    typed: bool
    laxness: Laxness


@memo
def items_in(t: Type) -> Type:
    return t if type(t) is Item else one_of(atoms_of(t), UNKNOWN)


@memo
def convert(t: Type, expected: Type, engine: Engine) -> Checked:
    if expected.universal:
        return Checked(t)
    if expected is EMPTY:
        return check_count(t, 0, 0)
    wanted = items_in(expected)
    if is_atomic(wanted):
        checked = atomize(t, engine.typed).then(_convert_atomic, wanted, engine.laxness)
    elif signatures := [atom for atom in atoms_of(wanted) if isinstance(atom, Function) and atom.signature]:
        checked = _coerce(t, signatures[0])
    else:
        checked = check_items(t, wanted)
    return checked.then(check_count, expected.low, expected.high)


@memo
def match(t: Type, expected: Type, code: str = "XPTY0004") -> Checked:
    """Sequence type matching, which converts nothing."""
    if expected.universal:
        return Checked(t)
    checked = check_items(t, items_in(expected), code) if expected.high else Checked(t)
    return checked.then(lambda values: check_count(values, expected.low, expected.high, code))


def _coerce(t: Type, wanted: Function) -> Checked:
    """Only the arity is checked now. The rest of the signature is checked when the function is called."""
    assert wanted.signature
    signature = wanted.signature

    def wrap(atom: Atom) -> Atom:
        if isinstance(atom, Function) and atom.signature == signature:
            return atom
        return Function(wanted.arity, wanted.arrows, (), signature, Coerced(atom))

    checked = check_items(t, callables(len(signature.parameters)))
    return Checked(map_items(checked.type, lambda leaf: one_of(map(wrap, leaf.atoms), leaf.grade)), checked.fault)


@memo
def _castable_to(wanted: Type, laxness: Laxness) -> Type:
    """The atomic values that are not in `wanted`, but are cast to it."""
    names = [top.builtin for atom in atoms_of(wanted) if isinstance(atom, Atomic) for top in summits(atom.lineage)]
    sources = ["untypedAtomic", *(source for name in names for source in _PROMOTIONS.get(name, ()))]
    if laxness.casts_numbers and all(BUILTIN[name] in NUMBER_LINEAGE for name in names):
        sources += "decimal", "double", "float"
    if laxness.casts_strings_to_uris and "anyURI" in names:
        sources.append("string")
    return subtract(ANY_ATOMIC if laxness.casts_atomic_arguments else item(Atomic(family(*sources), ANY_TEXT)), wanted)


@memo
def _has_every_value(wanted: Type, lineage: Lineage) -> bool:
    return subtract(item(Atomic(lineage, ANY_TEXT)), wanted) is NEVER


@memo
def _convert_atomic(t: Type, wanted: Type, laxness: Laxness) -> Checked:
    if all(isinstance(atom, Atomic) and _has_every_value(wanted, atom.lineage) for atom in atoms_of(t)):
        return Checked(t)
    castable = _castable_to(wanted, laxness)
    accepted = any_item(wanted, castable)
    return check_items(t, accepted).then(check_each, partial(_convert_item, wanted, castable))


@memo
def _convert_item(wanted: Type, castable: Type, leaf: Item) -> Checked:
    to_cast = intersect(leaf, castable)
    if to_cast is NEVER:
        return Checked(leaf)
    cast_part = cast_implicitly(to_cast, wanted)
    kept = intersect(leaf, wanted)
    if kept is NEVER:
        return cast_part
    joined = one_of((*atoms_of(kept), *atoms_of(cast_part.type)), leaf.grade)
    return Checked(joined, cast_part.fault).capped(UNKNOWN)


def cast_implicitly(leaf: Type, wanted: Type) -> Checked:
    """Cast one atomic item to a type, or to the first member of a union that takes it."""
    targets = [atom.lineage for atom in atoms_of(wanted) if isinstance(atom, Atomic)]
    if set(atoms_of(wanted)) == set(atoms_of(NUMERIC)):
        targets, wanted = [family("double")], atomic("double")
    if all(target.within(_NAMES) for target in targets) and subtract(leaf, UNTYPED) is NEVER:
        return Checked(NEVER, Fault("item", "XPTY0117", CERTAIN, leaf))
    name = _builtin_name(targets)
    source, *others = atoms_of(leaf)
    if name and not others and (value := atomic_value(source)):
        try:
            return Checked(literal(*cast(value, name)))
        except QueryError as error:
            return Checked(NEVER, Fault("value", error.code, CERTAIN, leaf, error.message))
        except Undecided:
            pass
    if name == "string" and not others and isinstance(source, Atomic):
        return Checked(item(Atomic(derived_from(BUILTIN["string"].proper), source.texts)))
    return Checked(wanted)


def _builtin_name(targets: list[Lineage]) -> str | None:
    tops = [top for target in targets for top in summits(target)]
    return tops[0].builtin if len(tops) == 1 and tops[0] is BUILTIN[tops[0].builtin] else None
