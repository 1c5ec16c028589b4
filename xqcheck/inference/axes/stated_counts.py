"""Tells the counts that a schema states from those that it merely permits.

The more options a declaration leaves, the less it says about each. One with many, as in TEI, JATS or DocBook, is
permissive: that one of its attributes may be missing, or that a member of its repeated choices may be missing or
repeat, is weak evidence. A particle that it gives to one child, such as `title+`, is strong all the same.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.labels import is_described
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, first, map_items, odds_of, prime, rebuild
from xqcheck.types.evidence import DECLARED, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.reachability import Mask, bit, mask_of, members
from xqcheck.types.sequences import EMPTY, Repeat, Type, repeat
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import TRUE
from xqcheck.types.zippers import nodes_of


class _Content(NamedTuple):
    stated: Type  # the content model without its repeated choices
    permitted: Mask  # their members


@memo
def _parted(content: Type) -> _Content:
    permitted = 0

    def visit(part: Type) -> Type:
        nonlocal permitted
        if type(part) is Repeat and part.maximum > 1 and len({atom.name for atom in atoms_of(first(part.body))}) > 1:
            permitted |= mask_of(part)
            return EMPTY
        return rebuild(part, visit)

    return _Content(visit(content), permitted)


def is_permissive(node: Node) -> bool:
    if not (node.label and node.label.declared):
        return False
    declared = node.base or node
    return _options_in(declared.attributes, declared.content) > limits.MEANT_OPTIONS


@memo
def _options_in(attributes: Type, content: Type) -> int:
    optional = {key for record in records_in(attributes) for key, field in record.fields if field.absent}
    return len(optional) + _parted(plain(content)).permitted.bit_count()


def _weak(found: Type, stated_many: Grade = IMPOSSIBLE) -> Type:
    odds = odds_of(found)
    none, many = min(odds.none, DECLARED), min(odds.many, max(DECLARED, stated_many))
    if (none, many) == (odds.none, odds.many):
        return found
    return repeat(prime(found), found.low, found.high, odds._replace(none=none, many=many).given_at_least(found.low))


def weighed_attributes(found: Type, *owners: Node) -> Type:
    is_one_name = len({node.name for node in nodes_of(found)}) == 1
    return _weak(found) if is_one_name and any(map(is_permissive, owners)) else found


def weighed_children(found: Type, parent: Node) -> Type:
    names = {node.name for node in nodes_of(found)}
    if _is_many_by_tests(found, parent):
        return _maybe_one(found)
    if not names or not is_permissive(parent):
        return found
    if len(names) > limits.MEANT_OPTIONS:
        # A test such as `*` meets the repetition of the choice itself, which is stated unless text can take its place.
        return _weak(found) if parent.text is ANY_TEXT else found
    content, wanted = _parted(plain((parent.base or parent).content)), _mask(found)
    if not content.permitted & wanted:
        return found
    stated = map_items(content.stated, lambda leaf: TRUE if mask_of(leaf) & wanted else EMPTY)
    return _weak(found, odds_of(stated).many)


def _is_many_by_tests(found: Type, parent: Node) -> bool:
    """Whether conditions are all that is known of its children. Two may ask about two children, but need not."""
    if found.low != 1 or found.high == 1 or is_described(parent):
        return False
    return odds_of(found).many > UNKNOWN and any(node.name is None for node in nodes_of(parent.content))


def _maybe_one(found: Type) -> Type:
    return repeat(prime(found), 1, found.high, odds_of(found)._replace(many=UNKNOWN))


def weighed_descendants(count: Type, origins: tuple[Node, ...], relevant: Mask) -> Type:
    """What can be reached through a permissive choice can be nearly anywhere. `relevant` is all that leads to it."""
    if any(_is_many_by_tests(count, origin) for origin in origins):
        return _maybe_one(count)
    if _weak(count) is count:
        return count
    for node in islice(_nearest_first(origins, relevant), limits.COUNTED_CONTENTS):
        if is_permissive(node) and _parted(plain((node.base or node).content)).permitted & relevant:
            return _weak(count)
    return count


def _nearest_first(origins: tuple[Node, ...], relevant: Mask) -> Iterator[Node]:
    pending = list(origins)
    for node in pending:
        yield node
        below = mask_of(plain(node.content)) & relevant
        relevant &= ~below
        pending += members(below)


def _mask(found: Type) -> Mask:
    return sum({bit(node) for node in nodes_of(found) if node.kind == "element"})
