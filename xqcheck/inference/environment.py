"""The typing environment, and what a condition adds to it."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Hashable, Mapping
from typing import Any, Final, TypeVar

from xqcheck import limits
from xqcheck.base.records import record
from xqcheck.core.terms import Variable
from xqcheck.inference.branch_evidence import at_a_distance
from xqcheck.types.cardinality import either, items_of, with_length
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.sequences import NEVER, Type

K = TypeVar("K")
V = TypeVar("V")

Refinement = Callable[[Type], Type]  # narrows the type of a variable or an expression
Knowledge = Mapping[Hashable, Refinement]  # by `expression_keys.key_of`, which for a variable is the variable itself

Split = tuple[Knowledge | None, Knowledge | None]  # if a condition is true, and if it is false
NOTHING_NEW: Final[Knowledge] = {}


@record
class Environment:
    """`facts` are about expressions other than variables, and apply whenever one of them is typed again."""

    variables: Mapping[Variable, Type] = {}
    facts: Knowledge = NOTHING_NEW
    guessed: Mapping[Variable, None] = {}  # the variables whose alternatives come from a guess; see `branch_evidence`

    def bind(self, bindings: Mapping[Variable, Type]) -> Environment:
        return Environment(extended(self.variables, bindings), self.facts, self.guessed) if bindings else self

    def guessing(self, variable: Variable) -> Environment:
        return Environment(self.variables, self.facts, extended(self.guessed, {variable: None}))

    def hedged(self) -> Environment:
        """Weakens the guessed variables, for code behind a further unknown condition, which may be correlated."""
        if not self.guessed:
            return self
        doubtful = {variable: at_a_distance(self.variables[variable]) for variable in self.guessed}
        return Environment(extended(self.variables, doubtful), self.facts)

    def knowing(self, knowledge: Knowledge | None) -> Environment | None:
        """Narrowed by what a condition has shown. None if that cannot hold here, so that the branch is unreachable."""
        if not knowledge:
            return None if knowledge is None else self
        narrowed: dict[Variable, Type] = {}
        facts: dict[Hashable, Refinement] = {}
        for key, refinement in knowledge.items():
            if type(key) is not Variable:
                facts[key] = refinement
            elif key in self.variables:
                narrowed[key] = refinement(self.variables[key])
                if narrowed[key] is NEVER:
                    return None
        variables = extended(self.variables, narrowed) if narrowed else self.variables
        return Environment(variables, both(self.facts, facts) or NOTHING_NEW if facts else self.facts, self.guessed)


def extended(old: Mapping[K, V], new: Mapping[K, V]) -> Mapping[K, V]:
    """Every enclosing clause keeps its own environment alive, so large ones share their entries.

    Layers merge like the digits of a binary counter, which keeps their number logarithmic.
    """
    if type(old) is dict and len(old) < limits.COPIED_BINDINGS:
        return {**old, **new}
    layers: list[Any] = old.maps[:] if type(old) is ChainMap else [old]
    top = dict(new)
    while layers and len(layers[0]) <= 2 * len(top):
        top = {**layers.pop(0), **top}
    return ChainMap(top, *layers)


def both(first: Knowledge | None, second: Knowledge | None) -> Knowledge | None:
    """The conjunction. None is falsehood: the knowledge of a case that cannot happen."""
    if first is None or second is None:
        return None
    if not first or not second:
        return first or second
    if type(first) is dict and (
        type(second) is ChainMap or len(second) >= limits.COPIED_BINDINGS
    ):  # only the smaller one is read
        return extended(second, {key: _after(own, second[key]) if key in second else own for key, own in first.items()})
    added = dict(second)
    for key, refinement in second.items():
        if key in first and first[key] is not refinement:
            added[key] = _after(first[key], refinement)
    return extended(first, added)


def one_or_other(first: Knowledge | None, second: Knowledge | None) -> Knowledge | None:
    if first is None or second is None:
        return second if first is None else first
    return {key: _joined(refinement, second[key]) for key, refinement in first.items() if key in second}


def exactly(t: Type) -> Refinement:
    return lambda _: t


def _after(first: Refinement, second: Refinement) -> Refinement:
    """Each further test of one expression adds to the chain, so the earlier links remember their answers."""
    known: dict[Type, Type] = {}

    def refinement(t: Type) -> Type:
        if t not in known:
            known[t] = second(first(t))
        return known[t]

    return refinement


def _joined(first: Refinement, second: Refinement) -> Refinement:
    def refinement(t: Type) -> Type:
        left = first(t)
        right = t if left is t else second(t)
        if right is t or left is NEVER or right is NEVER:
            return left if right is NEVER else right
        if left.low == right.low == t.high == 1:
            evident = all(leaf.grade == EVIDENT for leaf in items_of(t))
            return either([left, right], EVIDENT if evident else UNKNOWN)
        return with_length(t, min(left.low, right.low), max(left.high, right.high))

    return refinement
