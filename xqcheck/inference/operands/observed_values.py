"""Casts that a value in the project's documents breaks."""

from __future__ import annotations

from xqcheck.base.tuples import NamedTuple
from xqcheck.inference.operands.domains import Checked, check_each
from xqcheck.inference.problems import Fault
from xqcheck.schema.to_types.observed import Fact, evidence_in
from xqcheck.types.atoms import Atomic
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Item, Type, intersect
from xqcheck.types.standard import UNTYPED


class BadValue(NamedTuple):
    """The reason of a fault: the documents have a value that is not of this built-in type."""

    fact: Fact
    builtin: str


@memo
def bad_value_in(leaf: Type, builtin: str) -> Fault | None:
    """For one item that is cast. Where there is no evidence for which atom it is, all must have such a value."""
    if type(leaf) is not Item:
        return None
    spaces = [evidence_in(atom.texts) if isinstance(atom, Atomic) else None for atom in leaf.atoms]
    facts = [fact for space in spaces if space and (fact := space.breaking(builtin))]
    if not facts or (leaf.grade < EVIDENT and len(facts) < len(spaces)):
        return None
    return Fault("value", "FORG0001", EVIDENT, leaf, BadValue(facts[0], builtin))


@memo
def check_untyped_casts(values: Type, builtin: str) -> Checked:
    """For an operator that casts its untyped operands, and leaves the others."""
    return check_each(values, lambda leaf: Checked(leaf, bad_value_in(intersect(leaf, UNTYPED), builtin)))
