"""The function conversion rules: atomisation, casts of untyped values, promotion and function coercion.

XQuery 4.0 adds: a function may have fewer parameters than are required of it; numbers, strings and URIs, and the
binary types convert both ways; a value takes on a narrower type that it fits; and maps and arrays are coerced
entry by entry.
"""

from __future__ import annotations

from functools import partial
from typing import Final

from xqcheck.calculus.closures import Coerced, callables
from xqcheck.dialects.laxness import Laxness
from xqcheck.inference.operands.atomization import atomize, is_atomic
from xqcheck.inference.operands.container_coercion import coerce_array, coerce_map
from xqcheck.inference.operands.domains import Checked, check_count, check_each, check_items, either_of
from xqcheck.inference.operands.observed_values import bad_value_in
from xqcheck.inference.operands.singletons import atomic_value, single_value
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.atoms import Array, Atomic, Map, Node
from xqcheck.types.cardinality import any_item, atoms_of, either, map_items
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.hierarchy import BUILTIN, Lineage, derived_from, family, summits
from xqcheck.types.interning import Interned, interned, memo
from xqcheck.types.notation.naming import quoted
from xqcheck.types.sequences import EMPTY, NEVER, Atom, Item, Type, intersect, item, one_of, subtract
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import ANY_ATOMIC, NUMBER_LINEAGE, NUMERIC, UNTYPED, atomic, literal
from xqcheck.values.casting import cast
from xqcheck.values.hierarchy import TEXTS, primitive_of
from xqcheck.values.model import QueryError, Undecided

_PROMOTIONS: Final = {"double": ("decimal", "float"), "float": ("decimal",), "string": ("anyURI",)}
_COERCIONS: Final = {
    "decimal": ("double", "float"),
    "float": ("double",),
    "anyURI": ("string",),
    "hexBinary": ("base64Binary",),
    "base64Binary": ("hexBinary",),
}
_NAMES: Final = family("QName", "NOTATION")


@interned
class Engine(Interned):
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
        if is_atomic(t):
            checked = _convert_atomic(t, wanted, engine.laxness)
        else:
            checked = atomize(t, engine.typed).then(_convert_atomic, wanted, engine.laxness)
    elif (function := _typed_function(wanted)) and (len(atoms_of(wanted)) == 1 or not engine.laxness.coerces_as_in_4_0):
        checked = _coerce(t, function, engine.laxness.coerces_as_in_4_0)
    elif engine.laxness.coerces_as_in_4_0 and not all(isinstance(atom, Node) for atom in atoms_of(wanted)):
        checked = check_each(t, lambda leaf: _coerce_item(leaf, wanted, engine))
    else:
        checked = check_items(t, wanted)
    fits = expected.low <= checked.type.low and checked.type.high <= expected.high
    return checked if fits else checked.then(check_count, expected.low, expected.high)


@memo
def match(t: Type, expected: Type, code: str = "XPTY0004") -> Checked:
    """Sequence type matching, which converts nothing."""
    if expected.universal:
        return Checked(t)
    checked = check_items(t, items_in(expected), code) if expected.high else Checked(t)
    return checked.then(lambda values: check_count(values, expected.low, expected.high, code))


@memo
def _typed_function(wanted: Type) -> Function | None:
    return next((atom for atom in atoms_of(wanted) if isinstance(atom, Function) and atom.signature), None)


def _coerce_item(leaf: Item, wanted: Type, engine: Engine) -> Checked:
    """For a choice, a map or an array. What does not match as it is may still be coerced to one of the alternatives."""
    matched = check_items(leaf, wanted)
    if not matched.fault:
        return matched

    def coerced(atom: Atom) -> Checked:
        own = check_items(item(atom), wanted)
        if not own.fault:
            return own
        attempts = [_coerce_atom(atom, alternative, engine) for alternative in _alternatives(wanted)]
        passed = [each for each in (own, *attempts) if each.type is not NEVER]
        if not passed:
            return next((each for each in attempts if each.fault and each.fault.kind == "value"), own)
        sure = any(each.fault is None for each in passed)
        return Checked(either([each.type for each in passed], UNKNOWN), None if sure else own.capped(UNKNOWN).fault)

    return either_of([coerced(atom) for atom in leaf.atoms], leaf.grade)


def _alternatives(wanted: Type) -> list[Type]:
    """The atomic ones count as one, since a cast tries them in turn."""
    atomics = [atom for atom in atoms_of(wanted) if isinstance(atom, Atomic)]
    others: list[Type] = [item(atom) for atom in atoms_of(wanted) if not isinstance(atom, Atomic | Node)]
    return [*others, one_of(atomics, UNKNOWN)] if atomics else others


def _coerce_atom(atom: Atom, alternative: Type, engine: Engine) -> Checked:
    def coerce_part(value: Type, expected: Type) -> Checked:
        return convert(value, expected, engine)

    match atom, atoms_of(alternative)[0]:
        case Map() as given, Map() as required:
            return coerce_map(given, required, coerce_part)
        case Array() as given_array, Array() as required_array:
            return coerce_array(given_array, required_array, coerce_part)
        case _, Atomic():
            return atomize(item(atom), engine.typed).then(_convert_atomic, alternative, engine.laxness)
        case _, Function(signature=Arrow()) as function:
            return _coerce(item(atom), function, True)
    return Checked(NEVER)


def _coerce(t: Type, wanted: Function, drops_arguments: bool) -> Checked:
    """Only the arity is checked now. The rest of the signature is checked when the function is called."""
    assert wanted.signature
    signature = wanted.signature

    def wrap(atom: Atom) -> Atom:
        if isinstance(atom, Function) and atom.signature == signature:
            return atom
        return Function(wanted.arity, wanted.arrows, (), signature, Coerced(atom))

    arity = len(signature.parameters)
    checked = check_items(t, any_item(*map(callables, range(arity + 1))) if drops_arguments else callables(arity))
    return Checked(map_items(checked.type, lambda leaf: one_of(map(wrap, leaf.atoms), leaf.grade)), checked.fault)


@memo
def _castable_to(wanted: Type, laxness: Laxness) -> Type:
    """The atomic values that are not in `wanted`, but are cast to it."""
    names = [top.builtin for atom in atoms_of(wanted) if isinstance(atom, Atomic) for top in summits(atom.lineage)]
    sources = ["untypedAtomic", *(source for name in names for source in _PROMOTIONS.get(name, ()))]
    if laxness.casts_numbers and all(BUILTIN[name] in NUMBER_LINEAGE for name in names):
        sources += "decimal", "double", "float"
    if laxness.coerces_as_in_4_0:
        sources += (source for name in names for source in _COERCIONS.get(name, ()))
        sources += (primitive_of(name) for name in names if name != "anyAtomicType")
    if laxness.casts_strings_to_uris and "anyURI" in names:
        sources.append("string")
    return subtract(ANY_ATOMIC if laxness.casts_atomic_arguments else item(Atomic(family(*sources), ANY_TEXT)), wanted)


@memo
def _accepted_as(wanted: Type, laxness: Laxness) -> Type:
    return any_item(wanted, _castable_to(wanted, laxness))


@memo
def _has_every_value(wanted: Type, lineage: Lineage) -> bool:
    return subtract(item(Atomic(lineage, ANY_TEXT)), wanted) is NEVER


def _convert_atomic(t: Type, wanted: Type, laxness: Laxness) -> Checked:
    for atom in atoms_of(t):
        if not (type(atom) is Atomic and _has_every_value(wanted, atom.lineage)):
            return _cast_atomic(t, wanted, laxness)
    return Checked(t)


@memo
def _cast_atomic(t: Type, wanted: Type, laxness: Laxness) -> Checked:
    convert_item = partial(_convert_item, wanted, _castable_to(wanted, laxness), laxness.coerces_as_in_4_0)
    return check_items(t, _accepted_as(wanted, laxness)).then(check_each, convert_item)


@memo
def _convert_item(wanted: Type, castable: Type, relabels: bool, leaf: Item) -> Checked:
    to_cast = intersect(leaf, castable)
    if to_cast is NEVER:
        return Checked(leaf)
    cast_part = _relabelled(to_cast, wanted) if relabels else cast_implicitly(to_cast, wanted)
    kept = intersect(leaf, wanted)
    if kept is NEVER:
        return cast_part
    joined = one_of((*atoms_of(kept), *atoms_of(cast_part.type)), leaf.grade)
    return Checked(joined, cast_part.fault).capped(UNKNOWN)


def _relabelled(leaf: Type, wanted: Type) -> Checked:
    """A value takes on a narrower type, such as `xs:byte` or an enumeration, only if that loses nothing."""
    targets = [atom for atom in atoms_of(wanted) if isinstance(atom, Atomic)]
    names = [top.builtin for target in targets for top in summits(target.lineage)]
    value, is_untyped = single_value(leaf), subtract(leaf, UNTYPED) is NEVER
    is_enumeration = any(target.texts is not ANY_TEXT for target in targets)
    if not is_enumeration and (is_untyped or any(primitive_of(name) == name for name in names)):
        return cast_implicitly(leaf, wanted)
    if value is None:
        return Checked(wanted, Fault("item", "XPTY0004", UNKNOWN, leaf))
    for target in targets:
        for top in summits(target.lineage):
            try:
                narrower = cast(value, top.builtin)
                keeps_value = (
                    is_untyped or primitive_of(top.builtin) == top.builtin or cast(narrower, value.type) == value
                )
            except QueryError:
                continue
            except Undecided:
                return Checked(wanted)
            if keeps_value and narrower.text in target.texts:
                return Checked(literal(*narrower) if top is BUILTIN[top.builtin] else item(target))
    shown = quoted(value.text) if value.type in TEXTS else value.text
    listed = "in the enumeration" if is_enumeration else f"of the type {' | '.join('xs:' + name for name in names)}"
    return Checked(NEVER, Fault("value", "XPTY0004", CERTAIN, leaf, f"{shown} is not {listed} that is required here"))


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
    return Checked(wanted, bad_value_in(leaf, name) if name else None)


def _builtin_name(targets: list[Lineage]) -> str | None:
    tops = [top for target in targets for top in summits(target)]
    return tops[0].builtin if len(tops) == 1 and tops[0] is BUILTIN[tops[0].builtin] else None
