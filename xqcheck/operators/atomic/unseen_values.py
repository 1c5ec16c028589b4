"""Holds a comparison against the values in the project's documents."""

from __future__ import annotations

from xqcheck.inference.operands.singletons import atomic_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import Problem, UnseenValue
from xqcheck.operators.atomic.kinds import NUMERIC_KINDS, kinds_of
from xqcheck.operators.atomic.untyped_lints import check_cast_of_untyped
from xqcheck.schema.to_types.observed import evidence_in
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.sequences import Type


def check_compared_values(site: OperatorCall, left: Type, right: Type) -> None:
    """A general comparison casts untyped data to the type of the other side."""
    for index, data, other in (0, left, right), (1, right, left):
        if site.name in ("=", "eq", "!=", "ne"):
            _check_seen(site, 1 - index, data, other)
        kinds = set(kinds_of(other))
        target = "double" if kinds <= NUMERIC_KINDS else min(kinds)
        if kinds and (target == "double" or len(kinds) == 1) and not site.name.isalpha():
            check_cast_of_untyped(site, index, data, target)


def _check_seen(site: OperatorCall, index: int, data: Type, literals: Type) -> None:
    """`literals` is the operand at `index`. A test for the empty string guards against bad input, and is no mistake."""
    spaces = [evidence_in(atom.texts) if isinstance(atom, Atomic) else None for atom in atoms_of(data)]
    listings = [space and space.listed for space in spaces]
    if not all(listings) or not (space := next(iter(spaces), None)) or site.scope.default_collation:
        return
    if space.witnesses.origin.is_anything:
        return  # the name of an attribute does not show that a node is one of the documents'
    seen = {text: count for listed in listings for text, count in (listed or {}).items()}
    known = seen.keys() | {" ".join(text.split()) for text in seen}
    compared = tuple(value.text for value in map(atomic_value, atoms_of(literals)) if value and value.type == "string")
    for text in compared:
        if text and text not in known:
            cause = UnseenValue(space, text, seen, compared)
            problem = Problem(site.term, (index, text), site.span(index), "unseen-value", None, EVIDENT, cause, True)
            site.typer.log.add(problem)
