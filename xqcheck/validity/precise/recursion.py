"""Least fixed points over many keys at once, for recursion that no constructor guards."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from xqcheck import limits
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import factor, items_of, odds_of, prime_of
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade, Odds
from xqcheck.types.sequences import NEVER, UNBOUNDED, Item, Type, one_of, repeat
from xqcheck.types.sets import ANY_TEXT


class Solver:
    """Remembers a type for each key. A key that is asked for while it is being worked out is a *head*.

    The heads of one cycle share their items, so that the whole cycle settles in a few rounds.
    """

    def __init__(self) -> None:
        self.path: list[Hashable] = []
        self._depths: dict[Hashable, int] = {}
        self._solved: dict[Hashable, Type] = {}
        self._provisional: dict[Hashable, tuple[Type, int]] = {}  # with the depth of the head that it depends on
        self._assumed: dict[Hashable, Type] = {}
        self._lowest_head = UNBOUNDED  # the depth of the outermost head that the work under way has used

    def solve(self, key: Hashable, compute: Callable[[], Type]) -> Type:
        """Raises `OverBudget`, after which the solver can still be used."""
        if (found := self._solved.get(key)) is not None:
            return found
        if key in self._depths:
            self._lowest_head = min(self._lowest_head, self._depths[key])
            return self._assumed.setdefault(key, NEVER)
        if key in self._provisional:
            found, depth = self._provisional[key]
            self._lowest_head = min(self._lowest_head, depth)
            return found
        outer, depth = self._lowest_head, len(self.path)
        if depth > limits.UNFOLDING_DEPTH:
            raise OverBudget
        self.path.append(key)
        self._depths[key] = depth
        try:
            return self._iterate(key, compute, depth)
        except OverBudget:
            self._provisional.clear()
            raise
        finally:
            del self._depths[self.path.pop()]
            self._lowest_head = min(outer, self._lowest_head if self._lowest_head < depth else UNBOUNDED)

    def _iterate(self, key: Hashable, compute: Callable[[], Type], depth: int) -> Type:
        earlier = len(self._provisional)
        for _ in range(limits.UNFOLDING_ROUNDS):
            self._lowest_head = UNBOUNDED
            result = compute()
            result = factor(result) if result.size > limits.UNFOLDING_ORDERED_RESULT else result
            if self._lowest_head == UNBOUNDED:
                self._solved[key] = result
                return result
            self._provisional[key] = result, self._lowest_head
            members = list(self._provisional)[earlier:] if self._lowest_head == depth else None
            if members is None:
                self._pass_on_dependency(earlier)
                return result
            cycle = {member: self._provisional.pop(member)[0] for member in members}
            if not self._assume_more(cycle):
                self._solved |= cycle
                return result
        raise OverBudget

    def _pass_on_dependency(self, start: int) -> None:
        """A result that depended on a key that is now finished depends on that key's head instead."""
        for member in list(self._provisional)[start:]:
            self._provisional[member] = self._provisional[member][0], self._lowest_head

    def _assume_more(self, cycle: dict[Hashable, Type]) -> bool:
        heads = {key: (self._assumed[key], result) for key, result in cycle.items() if key in self._assumed}
        leaves: dict[Item, Grade] = {}
        for t in dict.fromkeys(t for pair in heads.values() for t in pair):
            for leaf, grade in items_of(t).items():
                wide = _without_constants(leaf)
                leaves[wide] = max(leaves.get(wide, grade), grade)
        one = prime_of(leaves)
        grown = {key: _counted(one, *pair) for key, pair in heads.items()}
        changed = any(grown[key] is not assumed for key, (assumed, _) in heads.items())
        self._assumed |= grown
        return changed


def _without_constants(leaf: Item) -> Item:
    atoms = (Atomic(atom.lineage, ANY_TEXT) if isinstance(atom, Atomic) else atom for atom in leaf.atoms)
    wide = one_of(atoms, leaf.grade)
    assert isinstance(wide, Item)
    return wide


def _counted(one: Type, assumed: Type, result: Type) -> Type:
    if assumed is result is NEVER:
        return NEVER
    high, many = max(assumed.high, result.high), max(odds_of(assumed).many, odds_of(result).many)
    return repeat(
        one, min(assumed.low, result.low, 1), high if high < 2 else UNBOUNDED, Odds(UNKNOWN, EVIDENT, many, pooled=True)
    )
