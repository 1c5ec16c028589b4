"""Functions that order items by keys or by comparing them."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Final

from xqcheck.calculus.signatures import signature_type
from xqcheck.inference.operands.atomization import atomize
from xqcheck.inference.operands.lookups import map_value
from xqcheck.inference.operands.singletons import leaves_in_order
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.inference.rules.union_splitting import at_most
from xqcheck.operators.atomic.ordering import check_sortable
from xqcheck.operators.atomic.untyped_lints import check_ordered_as_text
from xqcheck.operators.builtins.callbacks import argument_of, call, call_back, mapped, result_of, source_of, try_on_each
from xqcheck.operators.builtins.maps import maps_in
from xqcheck.operators.registry import builtin
from xqcheck.types.cardinality import either, factor, part_of, prime, with_length
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.sequences import EMPTY, UNBOUNDED, Type
from xqcheck.types.standard import literal

_KEY: Final = literal("string", "key")
_KEY_FUNCTION: Final = "(function(item()*) as xs:anyAtomicType*)?"


def _check_keys(site: OperatorCall, index: int, key: Callable[[Type], Type]) -> None:
    source, lengths = source_of(site), []
    consumer = f"{site.name.partition(':')[2]} takes"

    def key_of(leaf: Type) -> Type:
        value = key(argument_of(site, leaf))
        lengths.append(atomize(value, site.engine.typed).type.high)
        return value

    keys = atomize(mapped(site, source, key_of), site.engine.typed)
    # The only member of an array needs no key.
    values = site.require(index, keys.capped(CERTAIN if source.low > 1 else EVIDENT), consumer, "typed values")
    check_ordered_as_text(site, index, values, "sorted")
    if source.high > 1:
        # Longer keys are compared place by place, so the kinds in their concatenation need never meet.
        with at_most(site.typer, site.term, EVIDENT if max(lengths) <= 1 else UNKNOWN):
            check_sortable(site, index, values, consumer)


@builtin("fn:sort array:sort")
def sort(site: OperatorCall) -> Type:
    if len(site.operands) == 3 and site.operands[2].high > 1:  # BaseX 11 takes several keys
        site.escape(site.operands[2])
    else:
        _check_keys(site, 2 if len(site.operands) == 3 else 0, partial(call_back, site, 2))
    return result_of(site, factor(source_of(site)))


@builtin("fn:sort-by array:sort-by")
def sort_by(site: OperatorCall) -> Type:
    """Each map describes one key."""
    keys = site.operands[1]
    if keys is EMPTY:
        _check_keys(site, 0, lambda value: value)
    elif (records := leaves_in_order(keys)) is None:
        site.escape(keys)
    else:
        for record in records:
            _check_described_key(site, record)
    return result_of(site, factor(source_of(site)))


def _check_described_key(site: OperatorCall, record: Type) -> None:
    found = either([map_value(atom, _KEY, site.inputs.thorough) for atom in maps_in(record)], UNKNOWN)
    expected = signature_type(_KEY_FUNCTION)
    function = site.require(1, site.typer.convert(found, expected, site.span(1)), "a sort key takes", expected)
    if function.low:
        _check_keys(site, 1, partial(call, site, 1, function))
    elif function is EMPTY:
        _check_keys(site, 0, lambda value: value)
    else:
        site.escape(function)


@builtin("fn:sort-with array:sort-with")
def sort_with(site: OperatorCall) -> Type:
    source = source_of(site)
    if source.high > 1:
        other = argument_of(site, prime(source))
        try_on_each(site, source, lambda leaf: call_back(site, 1, argument_of(site, leaf), other))
    return result_of(site, factor(source))


@builtin("fn:highest fn:lowest")
def extremes(site: OperatorCall) -> Type:
    """Unlike `sort`, these compare untyped keys as numbers."""
    source = site.operands[0]
    keys = atomize(mapped(site, source, partial(call_back, site, 2)), site.engine.typed)
    site.require(0, keys.capped(EVIDENT), f"{site.name.removeprefix('fn:')} takes", "typed values")
    return with_length(part_of(source), min(source.low, 1), UNBOUNDED)
