"""The built-in functions that take functions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from itertools import chain

from xqcheck.evaluation.conversion import as_function, atomize, optional_atomic, truth
from xqcheck.evaluation.sites import Invocation, implements
from xqcheck.evaluation.tuples import integer
from xqcheck.values.functions.aggregates import sorted_indexes
from xqcheck.values.model import ArrayItem, Items, MapItem, QueryError, Undecided


def _function(site: Invocation) -> Callable[..., Items]:
    """The last argument."""
    function = as_function(site.operands[-1][0])
    return lambda *arguments: function.run(arguments, site.term)


def _members(site: Invocation, index: int = 0) -> Sequence[Items]:
    """An array function works on members as its namesake does on items."""
    if not site.term.name.startswith("array:"):
        return [(item,) for item in site.operands[index]]
    (array,) = site.operands[index]
    assert isinstance(array, ArrayItem)
    return array.members


def _joined(site: Invocation, members: Iterable[Items]) -> Items:
    return (ArrayItem(tuple(members)),) if site.term.name.startswith("array:") else tuple(chain(*members))


@implements("fn:for-each array:for-each")
def _for_each(site: Invocation) -> Items:
    return _joined(site, map(_function(site), _members(site)))


@implements("fn:for-each-pair array:for-each-pair")
def _for_each_pair(site: Invocation) -> Items:
    return _joined(site, map(_function(site), _members(site), _members(site, 1)))


@implements("fn:filter array:filter")
def _filter(site: Invocation) -> Items:
    keeps = _function(site)
    return _joined(site, (member for member in _members(site) if truth(keeps(member))))


@implements("fn:fold-left array:fold-left")
def _fold_left(site: Invocation) -> Items:
    return reduce(_function(site), _members(site), site.operands[1])


@implements("fn:fold-right array:fold-right")
def _fold_right(site: Invocation) -> Items:
    combine = _function(site)
    return reduce(lambda so_far, member: combine(member, so_far), reversed(_members(site)), site.operands[1])


@implements("fn:sort array:sort")
def _sort(site: Invocation) -> Items:
    members, key = _members(site), _function(site) if len(site.operands) > 2 else atomize
    collation = optional_atomic(site.operands[1]) if len(site.operands) > 1 else None
    order = sorted_indexes([key(member) for member in members], collation and collation.text, site.setting)
    return _joined(site, (members[index] for index in order))


@implements("map:for-each")
def _for_each_entry(site: Invocation) -> Items:
    (source,), action = site.operands[0], _function(site)
    assert isinstance(source, MapItem)
    if len(source.entries) > 1:
        raise Undecided  # the order of a map's entries
    return _joined(site, (action((key,), value) for key, value in source.entries))


@implements("fn:apply")
def _apply(site: Invocation) -> Items:
    function, (arguments,) = as_function(site.operands[0][0]), site.operands[1]
    assert isinstance(arguments, ArrayItem)
    if len(arguments.members) != function.arity:
        raise QueryError("FOAP0001", f"the function takes {function.arity} arguments")
    return function.run(arguments.members, site.term)


@implements("fn:function-arity")
def _function_arity(site: Invocation) -> Items:
    return integer(as_function(site.operands[0][0]).arity)
