"""The functions of XQuery 4.0 that test items until they find what they look for."""

from __future__ import annotations

from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.builtins.arrays import array_with, boxed
from xqcheck.operators.builtins.callbacks import argument_of, call_back, source_of, try_on_each
from xqcheck.operators.registry import builtin
from xqcheck.types.cardinality import map_items, part_of, prime, with_length
from xqcheck.types.evidence import SOME_ODDS
from xqcheck.types.sequences import EMPTY, UNBOUNDED, Type, repeat
from xqcheck.types.standard import BOOLEAN, INTEGER


def _try_predicates(site: OperatorCall) -> None:
    def test(leaf: Type) -> Type:
        for index in range(1, len(site.operands)):
            call_back(site, index, argument_of(site, leaf))
        return BOOLEAN

    try_on_each(site, source_of(site), test)


@builtin("fn:some fn:every")
def quantified(site: OperatorCall) -> Type:
    _try_predicates(site)
    return BOOLEAN


@builtin("fn:take-while fn:subsequence-where")
def stretch(site: OperatorCall) -> Type:
    _try_predicates(site)
    return part_of(site.operands[0])


@builtin("fn:index-where array:index-where")
def index_where(site: OperatorCall) -> Type:
    _try_predicates(site)
    return repeat(INTEGER, 0, source_of(site).high, SOME_ODDS)


@builtin("fn:contains-subsequence fn:starts-with-subsequence fn:ends-with-subsequence")
def has_subsequence(site: OperatorCall) -> Type:
    source, wanted, *_ = site.operands
    if wanted is not EMPTY:
        try_on_each(site, source, lambda leaf: call_back(site, 2, leaf, prime(wanted)))
    return BOOLEAN


@builtin("fn:partition")
def partition(site: OperatorCall) -> Type:
    source = site.operands[0]
    if source is EMPTY:
        return source
    try_on_each(site, source, lambda leaf: call_back(site, 1, part_of(source), leaf))
    group = array_with(map_items(with_length(part_of(source), 1, UNBOUNDED), boxed))
    return repeat(group, min(source.low, 1), source.high, SOME_ODDS)
