"""Functions that take functions. They call them on the types of their other arguments."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import reduce

from xqcheck import limits
from xqcheck.inference.functions.widening import widen
from xqcheck.inference.operands.atomization import atomize
from xqcheck.inference.operands.boolean_value import outcomes
from xqcheck.inference.operands.domains import presence_of
from xqcheck.inference.operands.lookups import any_member, each_entry
from xqcheck.inference.operands.singletons import leaves_in_order
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.inference.rules.transform import for_each, spread
from xqcheck.inference.rules.union_splitting import at_most
from xqcheck.operators.atomic.ordering import check_sortable
from xqcheck.operators.atomic.untyped_lints import check_ordered_as_text
from xqcheck.operators.builtins.arrays import array_with, boxed, boxes_of
from xqcheck.operators.builtins.maps import maps_in
from xqcheck.operators.registry import builtin
from xqcheck.types.approximation import all_entries, plain
from xqcheck.types.atoms import Array
from xqcheck.types.cardinality import atoms_of, blur, counted_like, either, factor, odds_of, prime, take
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.sequences import EMPTY, Type, concat, item, optional, repeat, union
from xqcheck.types.standard import ANYTHING

# Each function here serves both sequences and arrays. An array's members are a sequence of boxes.


def _is_on_arrays(site: OperatorCall) -> bool:
    return site.term.name.startswith("array:")


def _source(site: OperatorCall, index: int = 0) -> Type:
    return boxes_of(site.operands[index]) if _is_on_arrays(site) else site.operands[index]


def _argument(site: OperatorCall, leaf: Type) -> Type:
    return any_member(Array(leaf)) if _is_on_arrays(site) else leaf


def _member(site: OperatorCall, value: Type) -> Type:
    return boxed(value) if _is_on_arrays(site) else value


def _result(site: OperatorCall, members: Type) -> Type:
    return array_with(members) if _is_on_arrays(site) else members


def _for_any_of(site: OperatorCall, *sources: Type) -> AbstractContextManager[None]:
    """A function is not called on an empty input."""
    return at_most(site.typer, site.term, CERTAIN if all(source.low for source in sources) else EVIDENT)


def _mapped(site: OperatorCall, source: Type, convert: Callable[[Type], Type]) -> Type:
    def visit(leaf: Type) -> Type:
        unavoidable = presence_of(source, atoms_of(leaf).__contains__) == CERTAIN
        with at_most(site.typer, site.term, CERTAIN if unavoidable else EVIDENT):
            return convert(leaf)

    if source is EMPTY:
        return source
    return spread(source, for_each(site.typer, source, site.term, visit))


@builtin("fn:for-each array:for-each")
def for_each_(site: OperatorCall) -> Type:
    return _result(site, _mapped(site, _source(site), lambda leaf: _member(site, site.apply(1, _argument(site, leaf)))))


@builtin("fn:filter array:filter")
def filter_(site: OperatorCall) -> Type:
    def kept(leaf: Type) -> Type:
        can_pass, can_fail = outcomes(site.apply(1, _argument(site, leaf)))
        if not can_pass:
            return EMPTY
        return optional(leaf) if can_fail else leaf

    return _result(site, _mapped(site, _source(site), kept))


@builtin("fn:for-each-pair array:for-each-pair")
def for_each_pair(site: OperatorCall) -> Type:
    def combined(a: Type, b: Type) -> Type:
        return _member(site, site.apply(2, _argument(site, a), _argument(site, b)))

    left, right = _source(site, 0), _source(site, 1)
    left, right = take(left, right.high), take(right, left.high)
    if EMPTY in (left, right):
        return _result(site, EMPTY)
    lefts, rights = leaves_in_order(left), leaves_in_order(right)
    if lefts and rights and len(lefts) <= limits.UNROLLED_FOLD:
        return _result(site, concat(*map(combined, lefts, rights)))
    with _for_any_of(site, left, right):
        each = combined(prime(left), prime(right))
    odds = odds_of(left).capped(UNKNOWN)._replace(some=EVIDENT)
    return _result(site, repeat(each, min(left.low, right.low), left.high, odds))


@builtin("fn:fold-left fn:fold-right array:fold-left array:fold-right")
def fold(site: OperatorCall) -> Type:
    source, start, from_left = _source(site), site.operands[1], site.term.name.endswith("left")

    def step(total: Type, leaf: Type) -> Type:
        arguments = total, _argument(site, leaf)
        return site.apply(2, *(arguments if from_left else reversed(arguments)))

    def widened(t: Type) -> Type:
        return blur(widen(t, lambda function: site.typer.escape(item(function)), site.typer.inputs.thorough))

    leaves = leaves_in_order(source)
    if leaves is not None and len(leaves) <= limits.UNROLLED_FOLD:
        return reduce(step, leaves if from_left else reversed(leaves), start)
    # The first round sees the start value itself. What later rounds see is no evidence.
    with _for_any_of(site, source):
        total = widened(step(start, prime(source)))
    with at_most(site.typer, site.term, UNKNOWN):
        for _ in range(limits.FOLD_ROUNDS):
            before, total = total, widened(union(total, step(total, prime(source))))
            if total is before:
                return total if source.low else either([total, start], UNKNOWN)
        site.typer.escape(total)
        step(ANYTHING, prime(source))
    return ANYTHING


@builtin("fn:sort array:sort")
def sort(site: OperatorCall) -> Type:
    source, index = _source(site), 2 if len(site.operands) == 3 else 0
    lengths = []

    def key_of(leaf: Type) -> Type:
        value = site.apply(2, _argument(site, leaf)) if index else _argument(site, leaf)
        lengths.append(atomize(value, site.typer.engine.typed).type.high)
        return value

    keys = atomize(_mapped(site, source, key_of), site.typer.engine.typed)
    # The only member of an array needs no key.
    values = site.require(index, keys.capped(CERTAIN if source.low > 1 else EVIDENT), "sort takes", "typed values")
    check_ordered_as_text(site, index, values, "sorted")
    if source.high > 1:
        # Longer keys are compared place by place, so the kinds in their concatenation need never meet.
        with at_most(site.typer, site.term, EVIDENT if max(lengths) <= 1 else UNKNOWN):
            check_sortable(site, index, values, "sort takes")
    return _result(site, factor(source))


@builtin("map:for-each")
def map_for_each(site: OperatorCall) -> Type:
    maps = maps_in(site.operands[0])
    values = [plain(entry.value) for atom in maps for entry in all_entries(atom)]
    if not values:
        return EMPTY
    keys = blur(either([each_entry(atom, keys=True) for atom in maps], UNKNOWN))
    with _for_any_of(site, keys):
        return counted_like(site.apply(1, prime(keys), either(values, UNKNOWN)), keys)
