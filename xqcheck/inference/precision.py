"""The one way in which typing gives up precision."""

from __future__ import annotations

from xqcheck.types.cardinality import blur
from xqcheck.types.sequences import Type


def give_up(t: Type) -> Type:
    """What stands in for a type that a limit kept us from working out, given a `t` that has all of its values.

    Some values of `t` may never occur, so none of them is evidence: they fail a proof, but give no other finding.
    """
    return blur(t)
