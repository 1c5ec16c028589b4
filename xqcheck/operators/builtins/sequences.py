"""Functions on sequences. They keep item types, zippers, and as much of order and counts as they can."""

from __future__ import annotations

from xqcheck.inference.axes.closed_forms import tidy
from xqcheck.inference.count_evidence import LIST_OF_VALUES, expecting_several
from xqcheck.inference.operands.atomization import atomize, members_of
from xqcheck.inference.operands.domains import check_count, presence_of
from xqcheck.inference.operands.lookups import each_entry
from xqcheck.inference.operands.singletons import integer_of
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.registry import builtin
from xqcheck.types import cardinality
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Map
from xqcheck.types.cardinality import (
    atoms_of,
    blur,
    factor,
    first,
    map_items,
    odds_of,
    part_of,
    prime,
    rest,
    skip,
    take,
    with_length,
)
from xqcheck.types.evidence import DECLARED, EVIDENT, IMPOSSIBLE, SOME_ODDS, UNKNOWN, Grade
from xqcheck.types.sequences import NEVER, UNBOUNDED, Type, concat, repeat, star
from xqcheck.types.standard import BOOLEAN, INTEGER, literal

_COUNT_CHECKS = {
    "fn:zero-or-one": (0, 1, "FORG0003", "at most one item"),
    "fn:one-or-more": (1, UNBOUNDED, "FORG0004", "at least one item"),
    "fn:exactly-one": (1, 1, "FORG0005", "exactly one item"),
}


def without_duplicates(t: Type) -> Type:
    """In any order. Evidence of several items is taken as evidence of several distinct ones."""
    if t.high <= 1 or t is NEVER:
        return t
    odds = odds_of(t)
    return repeat(prime(tidy(t)), min(t.low, 1), t.high, odds.given_at_least(t.low))


@builtin("fn:count")
def count(site: OperatorCall) -> Type:
    t = site.operands[0]
    return literal("integer", str(t.low)) if t.low == t.high < UNBOUNDED else INTEGER


@builtin("fn:head")
def head(site: OperatorCall) -> Type:
    return first(site.operands[0])


@builtin("fn:tail")
def tail(site: OperatorCall) -> Type:
    return rest(site.operands[0])


@builtin("fn:foot")
def foot(site: OperatorCall) -> Type:
    return first(cardinality.reverse(site.operands[0]))


def all_but_last(t: Type) -> Type:
    return cardinality.reverse(rest(cardinality.reverse(t)))


@builtin("fn:trunk")
def trunk(site: OperatorCall) -> Type:
    return all_but_last(site.operands[0])


@builtin("fn:reverse")
def reverse(site: OperatorCall) -> Type:
    return cardinality.reverse(site.operands[0])


@builtin("fn:unordered")
def unordered(site: OperatorCall) -> Type:
    return factor(site.operands[0])


@builtin("fn:trace fn:identity")
def unchanged(site: OperatorCall) -> Type:
    return site.operands[0]


@builtin("fn:subsequence")
def subsequence(site: OperatorCall) -> Type:
    source, *bounds = site.operands
    start, length = integer_of(bounds[0]), integer_of(bounds[1]) if bounds[1:] else UNBOUNDED
    if start is not None and length is not None and start >= 1 and length >= 0:
        return take(skip(source, start - 1), length)
    return with_length(part_of(source), 0, UNBOUNDED if length is None else max(length, 0))


def sliced(t: Type, *bounds: Type) -> Type:
    """A bound that is negative counts from the end, and an end before the start goes backwards."""
    match [integer_of(bound) for bound in bounds]:
        case []:
            return t
        case [int(start)] if start > 0:
            return skip(t, start - 1)
        case [int(start), int(end)] if start and end and start * end > 0:
            return with_length(part_of(t), 0, abs(end - start) + 1)
    return part_of(t)


@builtin("fn:slice")
def slice_(site: OperatorCall) -> Type:
    return sliced(*site.operands)


@builtin("fn:items-at")
def items_at(site: OperatorCall) -> Type:
    source, positions = site.operands
    position = integer_of(positions)
    if position is not None and position >= 1:
        return first(skip(source, position - 1))
    return repeat(prime(blur(source)), 0, positions.high, SOME_ODDS) if source.high else source


@builtin("fn:replicate")
def replicate(site: OperatorCall) -> Type:
    source, times = site.operands[0], integer_of(site.operands[1])
    return star(source, SOME_ODDS) if times is None or times < 0 else repeat(source, times, times)


@builtin("fn:insert-separator")
def insert_separator(site: OperatorCall) -> Type:
    source, separator = site.operands
    return concat(first(source), map_items(rest(source), lambda leaf: concat(separator, leaf)))


def removed(t: Type, position: int | None) -> Type:
    if position is None or position > max(t.low, 1):
        return with_length(part_of(t), max(t.low - 1, 0), UNBOUNDED)
    return concat(take(t, position - 1), skip(t, position)) if position >= 1 else t


def inserted(t: Type, position: int | None, more: Type) -> Type:
    if position is None or position > t.low + 1:
        return factor(concat(t, more))
    before = max(position - 1, 0)
    return concat(take(t, before), more, skip(t, before))


@builtin("fn:remove")
def remove(site: OperatorCall) -> Type:
    source, positions = site.operands
    return part_of(source) if positions.high > 1 else removed(source, integer_of(positions))


@builtin("fn:insert-before")
def insert_before(site: OperatorCall) -> Type:
    source, position, more = site.operands
    return inserted(source, integer_of(position), more)


@builtin("fn:zero-or-one fn:one-or-more fn:exactly-one")
def counted(site: OperatorCall) -> Type:
    """These are the user's assertions, so only a certain failure is reported."""
    low, high, code, needed = _COUNT_CHECKS[site.name]
    checked = check_count(site.operands[0], low, high, code)
    if checked.type is NEVER:
        site.require(0, checked, f"{site.name.removeprefix('fn:')} takes", needed)
    return checked.type


@builtin("fn:data")
def data(site: OperatorCall) -> Type:
    site.reads_text(0)
    return site.require(0, atomize(site.operands[0], site.engine.typed), "data takes", "items with a typed value")


@builtin("fn:duplicate-values")
def duplicate_values(site: OperatorCall) -> Type:
    return part_of(site.operands[0])


@builtin("fn:distinct-values fn:distinct-ordered-nodes")
def distinct_values(site: OperatorCall) -> Type:
    return expecting_several(without_duplicates(site.operands[0]), DECLARED, LIST_OF_VALUES)


@builtin("fn:index-of")
def index_of(site: OperatorCall) -> Type:
    return repeat(INTEGER, 0, site.operands[0].high, SOME_ODDS)


@builtin("fn:deep-equal")
def deep_equal(site: OperatorCall) -> Type:
    """An engine may see a difference before it comes to a function, so the failure is never certain."""
    if site.dialect.has("compares_functions"):
        site.escape(*site.operands[2:])  # an option may be a function
        return BOOLEAN
    for index in (0, 1):
        if grade := _function_presence(site.operands[index]):
            site.may_fail(index, "FOTY0015", min(grade, EVIDENT), "deep-equal cannot compare functions")
    return BOOLEAN


def _function_presence(t: Type) -> Grade:
    """The evidence for a function that is no map or array, at any depth."""
    if own := presence_of(t, lambda atom: isinstance(atom, Function)):
        return own
    inner = [members_of(atom) for atom in atoms_of(t) if isinstance(atom, Array)]
    inner += (each_entry(atom, keys=False) for atom in atoms_of(t) if isinstance(atom, Map))
    return UNKNOWN if any(map(_function_presence, inner)) else IMPOSSIBLE


@builtin("fn:innermost fn:outermost")
def extremes(site: OperatorCall) -> Type:
    return with_length(part_of(site.operands[0]), min(site.operands[0].low, 1), UNBOUNDED)
