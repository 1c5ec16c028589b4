"""Behind a test on a nillable element's value or on its `xsi:nil`, that it may be nil is no longer evidence."""

from __future__ import annotations

from typing import Final

from xqcheck.calculus.terms import Apply, Operator, Step, Term, walk
from xqcheck.inference.environment import NOTHING_NEW, Knowledge, both
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.narrowing.refinements import refining
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, map_items
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import EMPTY, Atom, Item, Type, doubted, one_of, union
from xqcheck.types.sets import NILLED

# A nil element is there like any other, so these do not tell it apart.
_BY_EXISTENCE: Final = ("test", "fn:boolean", "fn:not", "fn:exists", "fn:empty", "fn:count")


def by_nil_tests(typer: Judgment, condition: Term) -> Knowledge | None:
    """What holds on either side of the condition."""
    terms = list(walk(condition))
    knowledge: Knowledge | None = NOTHING_NEW
    if any(map(_can_tell, terms)):
        for term in terms:
            if any(map(_is_nil, atoms_of(typer.body.types.get(term, EMPTY)))):
                knowledge = both(knowledge, refining(typer, term, lambda t: map_items(t, _doubting_nil)))
    return knowledge


def _can_tell(term: Term) -> bool:
    if type(term) is Step:
        return term.pattern.axis == "attribute" or any(atom.sort == "text" for atom in atoms_of(term.pattern.test))
    return type(term) is Apply or (type(term) is Operator and term.name not in _BY_EXISTENCE)


def _is_nil(atom: Atom) -> bool:
    return isinstance(atom, Node) and atom.marks is NILLED


def _doubting_nil(leaf: Item) -> Type:
    nil, others = list(filter(_is_nil, leaf.atoms)), [atom for atom in leaf.atoms if not _is_nil(atom)]
    return union(one_of(others, leaf.grade), doubted(one_of(nil, UNKNOWN))) if nil and others else leaf
