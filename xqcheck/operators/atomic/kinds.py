"""Atomic types as the operator tables see them: a few disjoint kinds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import product, starmap
from typing import Final

from xqcheck import limits
from xqcheck.inference.operands.domains import Checked, check_each, grade_of_part
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of, blur, items_of, odds_of, prime
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.hierarchy import BUILTIN, Lineage, SchemaType
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Item, Type, one_of, optional
from xqcheck.types.standard import atomic, literal
from xqcheck.values import model
from xqcheck.values.model import QueryError, Undecided

# The kind of an operator's result, if it takes these two. Answers are remembered by the table's identity.
Table = Callable[[str, str], str | None]

_SPECIAL: Final = {"decimal": ("integer",), "duration": ("yearMonthDuration", "dayTimeDuration")}
_PRIMITIVES: Final = tuple(name for name, t in BUILTIN.items() if t.base is BUILTIN["anyAtomicType"])
_KINDS: Final = (*_PRIMITIVES, "integer", "yearMonthDuration", "dayTimeDuration")
NUMERIC_KINDS: Final = frozenset(("integer", "decimal", "float", "double"))


@memo
def _kinds_in(lineage: Lineage) -> tuple[str, ...]:
    """A lineage has a kind if it has that built-in type, or starts at one whose nearest kind that is."""
    below = {_kind_of(point) for point in lineage.toggles if point in lineage}
    return tuple(kind for kind in _KINDS if kind in below or BUILTIN[kind] in lineage)


def _kind_of(member: SchemaType | None) -> str | None:
    if member is None:
        return None
    return member.builtin if member.builtin in _KINDS else _kind_of(BUILTIN[member.builtin].base)


@memo
def kinds_of(t: Type) -> tuple[str, ...]:
    if type(t) is Item and len(t.atoms) == 1 and type(t.atoms[0]) is Atomic:
        return _kinds_in(t.atoms[0].lineage)
    return tuple({kind: None for atom in atoms_of(t) if isinstance(atom, Atomic) for kind in _kinds_in(atom.lineage)})


def of_kinds(kinds: Iterable[str]) -> Type:
    return _of_kinds(frozenset(kinds))


@memo
def _of_kinds(names: frozenset[str]) -> Type:
    names -= {special for kind in names for special in _SPECIAL.get(kind, ())}
    return one_of((atom for name in names for atom in atoms_of(atomic(name))), EVIDENT if len(names) == 1 else UNKNOWN)


def folded(compute: Callable[[], model.Atomic], operand: Type) -> Checked | None:
    """None if the value cannot be known before the run."""
    try:
        return Checked(literal(*compute()))
    except QueryError as error:
        return Checked(NEVER, Fault("value", error.code, CERTAIN, operand, error.message))
    except Undecided:
        return None


def by_table(
    left: Type,
    right: Type,
    table: Table,
    compute: Callable[[model.Atomic, model.Atomic], model.Atomic],
) -> Checked:
    """Apply an operator to one item of each side. The fault's `why` is the pair of types that do not go together."""

    def on_pair(a: Item, b: Item) -> Checked:
        result, is_total = _by_kinds(table, kinds_of(a), kinds_of(b))
        if result is NEVER:
            return Checked(NEVER, Fault("item", "XPTY0004", CERTAIN, a, (a, b)))
        x, y = single_value(a), single_value(b)
        if x and y and (value := folded(lambda: compute(x, y), a)):
            return value
        if is_total:
            return Checked(result)
        grade = min(grade_of_part(leaf, False) for leaf in (a, b) if len(kinds_of(leaf)) > 1)
        return Checked(result, Fault("item", "XPTY0004", grade, a, (a, b)))

    if type(left) is Item and type(right) is Item:
        return on_pair(left, right)
    if len(items_of(left)) * len(items_of(right)) > limits.OPERAND_PAIRS:
        left, right = blur(left), blur(right)
    checked = check_each(prime(left), lambda a: check_each(prime(right), lambda b: on_pair(a, b)))
    # With nothing on one side, the operator is not applied.
    return checked.capped(CERTAIN if left.low and right.low else EVIDENT)


@memo
def _by_kinds(table: Table, left: tuple[str, ...], right: tuple[str, ...]) -> tuple[Type, bool]:
    """The results, and whether every pair has one."""
    results = set(starmap(table, product(left, right)))
    return of_kinds(filter(None, results)), None not in results


def if_both_present(result: Type, left: Type, right: Type) -> Type:
    """An empty operand makes the result empty."""
    if left.low and right.low:
        return result
    emptier = max(odds_of(left), odds_of(right), key=lambda odds: odds.none)
    return optional(result, emptier._replace(some=EVIDENT))
