"""The one way in which typing gives up precision."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.types.cardinality import blur, rebuild
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Item, Repeat, Type, Union, doubted, optional, repeat, union


def give_up(t: Type, keeps_order: bool = False) -> Type:
    """What stands in for a type that a limit kept us from working out, given a `t` that has all of its values.

    Some values of `t` may never occur, so none of them is evidence: they fail a proof, but give no other finding.
    """
    return unevidenced(t) if keeps_order else blur(t)


@memo
def unevidenced(t: Type) -> Type:
    """The same sequences, with no evidence for any item or any choice."""
    match t:
        case Item(atoms):
            return Item(atoms, UNKNOWN)
        case Union(members):
            return union(*(doubted(unevidenced(m)) for m in members)) if EMPTY not in members else _maybe(members)
        case Repeat(body, minimum, maximum, odds):
            return repeat(unevidenced(body), minimum, maximum, odds.capped(UNKNOWN))
    return rebuild(t, unevidenced)


def _maybe(members: Sequence[Type]) -> Type:
    return optional(unevidenced(union(*(member for member in members if member is not EMPTY))))
