"""`union`, `intersect` and `except`."""

from __future__ import annotations

from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.builtins.sequences import without_duplicates
from xqcheck.operators.registry import operator
from xqcheck.types.approximation import plain
from xqcheck.types.cardinality import (
    atoms_of,
    odds_of,
    part_of,
    prime,
)
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import EMPTY, NEVER, Type, concat, intersect, item, one_of, repeat
from xqcheck.types.standard import NODE, any_node
from xqcheck.types.zippers import nodes_of


def _node_operands(site: OperatorCall) -> list[Type]:
    consumer = f"{site.name} takes"
    return [site.require(i, check_items(t, NODE), consumer, "nodes") for i, t in enumerate(site.operands)]


@operator("union")
def union_(site: OperatorCall) -> Type:
    """The two sides may well find the same node, so only each side's own count is evidence of several."""
    left, right = _node_operands(site)
    both = without_duplicates(concat(left, right))
    if both.high <= 1 or EMPTY in (left, right):
        return both
    fuller = max(odds_of(left), odds_of(right), key=lambda odds: odds.many)
    distinct = left.low and right.low and intersect(_names(left), _names(right)) is NEVER
    odds = odds_of(both) if distinct else odds_of(both)._replace(many=fuller.many, why_many=fuller.why_many)
    return repeat(prime(both), both.low, both.high, odds._replace(none=min(odds.none, UNKNOWN)))


def _names(t: Type) -> Type:
    """All that two types of one node must have in common."""
    return one_of((any_node(node.kind, *(node.name or ())) for node in nodes_of(t)), UNKNOWN)


@operator("intersect")
def intersect_(site: OperatorCall) -> Type:
    left, right = _node_operands(site)
    shared = (atom for leaf in atoms_of(left) for atom in atoms_of(plain(intersect(item(leaf), _names(right)))))
    return repeat(one_of(shared, UNKNOWN), 0, min(left.high, right.high), odds_of(left).capped(UNKNOWN))


@operator("except")
def except_(site: OperatorCall) -> Type:
    left, right = _node_operands(site)
    return without_duplicates(left) if right is EMPTY else part_of(left)
