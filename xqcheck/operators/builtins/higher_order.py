"""Functions that map, filter or fold with a function. They call it on the types of their other arguments."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce

from xqcheck import limits
from xqcheck.inference.functions.widening import widen
from xqcheck.inference.operands.atomization import atomize
from xqcheck.inference.operands.boolean_value import outcomes
from xqcheck.inference.operands.lookups import each_entry
from xqcheck.inference.operands.singletons import leaves_in_order
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.rules.union_splitting import at_most
from xqcheck.operators.builtins.arrays import array_with, boxed
from xqcheck.operators.builtins.callbacks import (
    argument_of,
    call_back,
    for_any_of,
    mapped,
    member_of,
    result_of,
    source_of,
)
from xqcheck.operators.builtins.maps import duplicates_policy, map_with_any_of, maps_in, without_some_keys
from xqcheck.operators.registry import builtin
from xqcheck.types.approximation import all_entries, plain
from xqcheck.types.atoms import Entry
from xqcheck.types.cardinality import blur, counted_like, either, odds_of, prime, take
from xqcheck.types.evidence import EVIDENT, SOME_ODDS, UNKNOWN
from xqcheck.types.sequences import EMPTY, NEVER, UNBOUNDED, Type, concat, item, optional, repeat, star, union
from xqcheck.types.standard import ANY_MAP, ANYTHING, ITEM


@builtin("fn:for-each array:for-each")
def for_each(site: OperatorCall) -> Type:
    def converted(leaf: Type) -> Type:
        return member_of(site, call_back(site, 1, argument_of(site, leaf)))

    return result_of(site, mapped(site, source_of(site), converted))


@builtin("array:build")
def array_build(site: OperatorCall) -> Type:
    return array_with(mapped(site, site.operands[0], lambda leaf: boxed(call_back(site, 1, leaf))))


@builtin("fn:filter array:filter")
def filter_(site: OperatorCall) -> Type:
    def kept(leaf: Type) -> Type:
        can_pass, can_fail = outcomes(call_back(site, 1, argument_of(site, leaf)))
        if not can_pass:
            return EMPTY
        return optional(leaf) if can_fail else leaf

    return result_of(site, mapped(site, source_of(site), kept))


@builtin("fn:for-each-pair array:for-each-pair")
def for_each_pair(site: OperatorCall) -> Type:
    def combined(a: Type, b: Type) -> Type:
        return member_of(site, call_back(site, 2, argument_of(site, a), argument_of(site, b)))

    left, right = source_of(site, 0), source_of(site, 1)
    left, right = take(left, right.high), take(right, left.high)
    if EMPTY in (left, right):
        return result_of(site, EMPTY)
    lefts, rights = leaves_in_order(left), leaves_in_order(right)
    if lefts and rights and len(lefts) <= limits.UNROLLED_FOLD:
        return result_of(site, concat(*map(combined, lefts, rights)))
    with for_any_of(site, left, right):
        each = combined(prime(left), prime(right))
    odds = odds_of(left).capped(UNKNOWN)._replace(some=EVIDENT)
    return result_of(site, repeat(each, min(left.low, right.low), left.high, odds))


def _iterated(site: OperatorCall, first: Type, step: Callable[[Type], Type]) -> Type:
    """`first`, and all that further steps make of it. What those steps see is no evidence."""

    def widened(t: Type) -> Type:
        return blur(widen(t, lambda function: site.escape(item(function)), site.inputs.thorough))

    total = widened(first)
    with at_most(site.typer, site.term, UNKNOWN):
        for _ in range(limits.FOLD_ROUNDS):
            before, total = total, widened(union(total, step(total)))
            if total is before:
                return total
        site.escape(total)
        step(ANYTHING)
    return ANYTHING


def _folding_step(site: OperatorCall, total: Type, leaf: Type) -> Type:
    arguments = total, argument_of(site, leaf)
    return call_back(site, 2, *(reversed(arguments) if site.name.endswith("right") else arguments))


def _any_total(site: OperatorCall) -> Type:
    """The accumulator of a fold after one step or more."""
    source = source_of(site)
    with for_any_of(site, source):
        first = _folding_step(site, site.operands[1], prime(source))
    return _iterated(site, first, lambda total: _folding_step(site, total, prime(source)))


@builtin("fn:fold-left fn:fold-right array:fold-left array:fold-right")
def fold(site: OperatorCall) -> Type:
    source, start = source_of(site), site.operands[1]
    leaves = leaves_in_order(source)
    if leaves is not None and len(leaves) <= limits.UNROLLED_FOLD:
        in_turn = leaves[::-1] if site.name.endswith("right") else leaves
        return reduce(partial(_folding_step, site), in_turn, start)
    total = _any_total(site)
    return total if source.low or total is ANYTHING else either([total, start], UNKNOWN)


@builtin("fn:scan fn:scan-left fn:scan-right")
def scan(site: OperatorCall) -> Type:
    """Each total is an array of one member."""
    totals = [site.operands[1]] if site.operands[0] is EMPTY else [site.operands[1], _any_total(site)]
    return repeat(array_with(boxed(either(totals, UNKNOWN))), 1, UNBOUNDED, SOME_ODDS)


@builtin("fn:while-do fn:do-until")
def loop(site: OperatorCall) -> Type:
    tests_first = site.name == "fn:while-do"
    test, action = (1, 2) if tests_first else (2, 1)

    def step(value: Type) -> Type:
        goes_on = outcomes(call_back(site, test, value))[not tests_first]
        with at_most(site.typer, site.term, EVIDENT):
            return call_back(site, action, value) if goes_on else value

    start = site.operands[0] if tests_first else call_back(site, action, site.operands[0])
    return _iterated(site, union(start, step(start)), step)


@builtin("fn:generate fn:transitive-closure")
def closure(site: OperatorCall) -> Type:
    """The step is applied to each item that it gives. Only `generate` also gives the item that it starts from."""

    def step(items: Type) -> Type:
        return mapped(site, items, partial(call_back, site, 1))

    start = site.operands[0]
    reached = _iterated(site, step(start), step)
    later = star(ITEM if reached is ANYTHING else prime(reached), SOME_ODDS) if reached.high else EMPTY
    return concat(start, later) if site.name == "fn:generate" else later


def _called_on_entries(site: OperatorCall) -> Type:
    maps = maps_in(site.operands[0])
    values = [plain(entry.value) for atom in maps for entry in all_entries(atom)]
    if not values:
        return EMPTY
    keys = blur(either([each_entry(atom, keys=True) for atom in maps], UNKNOWN))
    with for_any_of(site, keys):
        return counted_like(call_back(site, 1, prime(keys), either(values, UNKNOWN)), keys)


@builtin("map:for-each")
def map_for_each(site: OperatorCall) -> Type:
    return _called_on_entries(site)


@builtin("map:filter")
def map_filter(site: OperatorCall) -> Type:
    _called_on_entries(site)
    return without_some_keys(site.operands[0])


@builtin("map:build")
def map_build(site: OperatorCall) -> Type:
    source, values = site.operands[0], []

    def keys_of(leaf: Type) -> Type:
        values.append(call_back(site, 2, leaf))
        return call_back(site, 1, leaf)

    checked = atomize(mapped(site, source, keys_of), site.engine.typed)
    keys = site.require(0, checked, "a map's keys must be", "atomic values")
    if keys.high == 0 or all(value is NEVER for value in values):
        return map_with_any_of([])
    value, policy = either(values, UNKNOWN), duplicates_policy(site, 3, default="combine")
    if policy is None:
        return item(ANY_MAP)
    if policy == "combine" and value.high:
        value = repeat(prime(blur(value)), min(value.low, 1), UNBOUNDED, SOME_ODDS)
    return map_with_any_of([Entry(prime(blur(keys)), value)])
