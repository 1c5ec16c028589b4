"""The ways in which typing gives up precision."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import blur, counted_like, items_of, prime_of, rebuild
from xqcheck.types.evidence import UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.ordering import canonical
from xqcheck.types.sequences import EMPTY, Atom, Item, Repeat, Type, Union, doubted, optional, repeat, union


def give_up(t: Type, keeps_order: bool = False) -> Type:
    """What stands in for a type that a limit kept us from working out, given a `t` that has all of its values.

    Some values of `t` may never occur, so none of them is evidence: they fail a proof, but give no other finding.
    """
    return unevidenced(t) if keeps_order else blur(t)


def pooled(t: Type) -> Type:
    """Merges the alternatives of each kind of item. Kinds and counts keep their evidence, but single values do not."""
    pools: dict[Hashable, list[Atom]] = {}
    presences: dict[Hashable, Grade] = {}
    for leaf, presence in items_of(t).items():
        kinds = [atom.lineage if isinstance(atom, Atomic) else atom.sort for atom in leaf.atoms]
        grade = presence if len(set(kinds)) == 1 else min(presence, leaf.grade)
        for atom, kind in zip(leaf.atoms, kinds, strict=True):
            pools.setdefault(kind, []).append(atom)
            presences[kind] = max(presences.get(kind, grade), grade)
    return counted_like(prime_of({Item(canonical(pools[kind]), UNKNOWN): presences[kind] for kind in pools}), t)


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
