"""The FLWOR clauses that work on a whole stream of tuples. A tuple is typed as an array of its fields."""

from __future__ import annotations

from xqcheck.inference.count_evidence import GROUPED, expecting_several
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operands.lookups import map_entries
from xqcheck.inference.operands.singletons import fields_of
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.inference.rules.pattern_types import columns_of
from xqcheck.inference.rules.union_splitting import at_most
from xqcheck.operators.atomic.ordering import check_sortable
from xqcheck.operators.atomic.untyped_lints import check_ordered_as_text
from xqcheck.operators.builtins.sequences import without_duplicates
from xqcheck.operators.registry import operator
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Array, Atomic, Box, Map
from xqcheck.types.cardinality import (
    atoms_of,
    blur,
    counted_like,
    factor,
    map_atoms,
    map_items,
    nonempty,
    odds_of,
    part_of,
    prime,
)
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.hierarchy import family
from xqcheck.types.sequences import EMPTY, NEVER, Atom, Type, item, optional, repeat, union
from xqcheck.types.standard import ANY_ARRAY, ANY_MAP, INTEGER, ITEM, literal, tuple_of


def _width(stream: Type) -> int:
    return max((len(fields_of(atom) or ()) for atom in atoms_of(stream) if isinstance(atom, Array)), default=0)


def _column(stream: Type, index: int) -> Type:
    return map_items(stream, lambda row: columns_of(row, index + 1)[index])


@operator("tuple")
def tuple_(site: OperatorCall) -> Type:
    return tuple_of(*site.operands)


def _untyped_as_string(atom: Atom) -> Type:
    if not isinstance(atom, Atomic) or atom.lineage.meet(family("untypedAtomic")).void:
        return item(atom)
    return item(Atomic(atom.lineage.join(family("string")), atom.texts))


@operator("sort-key")
def sort_key(site: OperatorCall) -> Type:
    key = site.one_value(0, "order by takes")
    check_ordered_as_text(site, 0, key, "sorted")
    return key


@operator("group-key")
def group_key(site: OperatorCall) -> Type:
    """Engines differ on whether an untyped key becomes a string."""
    key = site.one_value(0, "group by takes")
    return counted_like(ITEM, key) if site.engine.laxness.keeps_group_keys else map_atoms(key, _untyped_as_string)


@operator("order-by")
def order_by(site: OperatorCall) -> Type:
    stream, keys = site.operands[0], site.detail
    assert isinstance(keys, tuple)
    for index in range(len(keys)):
        # A later key is compared only where the earlier ones tie.
        with at_most(site.typer, site.term, EVIDENT if index else CERTAIN):
            check_sortable(site, None, _column(stream, index), "order by takes")
    return factor(stream)


@operator("group-by")
def group_by(site: OperatorCall) -> Type:
    """The clause itself is evidence that a group has several members, whatever is known about the stream."""
    stream, keys = site.operands[0], site.detail
    assert isinstance(keys, int)
    if stream is EMPTY:
        return stream
    columns = columns_of(stream, _width(stream))
    members = without_duplicates(nonempty(stream))
    gathered = (counted_like(column, members) for column in columns[keys:])
    if stream.high > 1:
        gathered = (expecting_several(values, EVIDENT, GROUPED) for values in gathered)
    group = tuple_of(*columns[:keys], *gathered)
    return counted_like(group, without_duplicates(stream))


@operator("count")
def count(site: OperatorCall) -> Type:
    return map_items(site.operands[0], lambda row: tuple_of(*columns_of(row, _width(row)), INTEGER))


@operator("allowing-empty")
def allowing_empty(site: OperatorCall) -> Type:
    source = site.operands[0]
    present = map_items(nonempty(source), lambda leaf: tuple_of(leaf, INTEGER))
    absent = repeat(tuple_of(EMPTY, literal("integer", "0")), 1, 1, odds_of(source)._replace(some=odds_of(source).none))
    return union(present, absent if source.low == 0 else NEVER)


@operator("members")
def members(site: OperatorCall) -> Type:
    def rows(array: Atom) -> Type:
        assert isinstance(array, Array)
        return map_atoms(
            plain(array.members), lambda box: tuple_of(plain(box.value)) if isinstance(box, Box) else NEVER
        )

    arrays = site.require(0, check_items(site.operands[0], item(ANY_ARRAY)), "for member takes", "arrays")
    return map_atoms(arrays, rows)


@operator("entries")
def entries(site: OperatorCall) -> Type:
    def rows(container: Atom) -> Type:
        assert isinstance(container, Map)
        return map_entries(container, tuple_of)

    maps = site.require(0, check_items(site.operands[0], item(ANY_MAP)), "for key and for value take", "maps")
    return map_atoms(maps, rows)


@operator("while")
def while_(site: OperatorCall) -> Type:
    stream = site.operands[0]
    rows = map_atoms(stream, lambda atom: item(atom) if isinstance(atom, Array) else EMPTY)
    return rows if rows is stream else part_of(rows)


@operator("window")
def window(site: OperatorCall) -> Type:
    source = site.operands[0]
    if source is EMPTY:
        return source
    one = prime(source)
    edge = one, INTEGER, optional(one), optional(one)
    site.apply(1, *edge)
    if len(site.operands) > 2:
        site.apply(2, *edge, *edge)
    vague = odds_of(source).capped(UNKNOWN)
    items = repeat(one, 1, source.high, vague._replace(some=EVIDENT))
    return repeat(tuple_of(items, *edge, *edge), 0, source.high, odds_of(blur(source))._replace(some=EVIDENT))
