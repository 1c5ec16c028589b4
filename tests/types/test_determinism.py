"""No answer depends on what the process has met before, and a limit lowers the evidence."""

import itertools

import pytest

from tests.types.equivalence import are_equivalent
from xqcheck import limits
from xqcheck.types.approximation import Contains, plain
from xqcheck.types.cardinality import atoms_of, keep_atoms, odds_of, weakened
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.emptiness import witness
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.interning import sweep
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.reachability import bit, members
from xqcheck.types.sequences import EMPTY, concat, intersect, item, repeat, subtract, union
from xqcheck.types.standard import any_node, literal


@pytest.mark.parametrize(("number", "order"), list(enumerate(itertools.permutations("abc"))))
def test_alternatives_are_not_in_the_order_of_their_making(number, order):
    made = [literal("string", f"{letter}{number}-unseen") for letter in order]
    first, *others = union(*made, EMPTY).members
    assert first is EMPTY
    assert [each.atoms[0].texts.single[0] for each in others] == ["a", "b", "c"]


def test_vertices_are_not_in_the_order_of_their_bits():
    mask = sum(bit(any_node("element", "urn:unseen", name)) for name in "cab")
    assert [node.name[1] for node in members(mask)] == ["a", "b", "c"]


def test_an_earlier_search_does_not_stretch_a_budget():
    difference = subtract(parse_type("(1, 2, 3, 4, 5, 6, 7)+"), parse_type("(xs:integer{7})+"))
    assert witness(difference) is None
    with pytest.raises(OverBudget):
        witness(difference, 5)


def test_a_constraint_past_the_limit_leaves_no_evidence_against_it(monkeypatch):
    a, b = (item(any_node("element", "", name)) for name in "ab")
    content = intersect(concat(repeat(a, 0, 1), repeat(b, 0, 1)), Contains(b))

    def chance_of_no_b():
        sweep()
        return odds_of(keep_atoms(plain(content), atoms_of(b).__contains__)).none

    assert not chance_of_no_b()
    monkeypatch.setattr(limits, "CONTENT_CONSTRAINTS", 0)
    assert chance_of_no_b() == UNKNOWN
    sweep()


def test_weakening_keeps_the_values():
    one, two = literal("integer", "1"), literal("integer", "2")
    t = union(EMPTY, concat(one, repeat(union(one, two), 0, 3)))
    assert are_equivalent(weakened(t), t)
    assert (odds_of(t).many, odds_of(weakened(t)).many, odds_of(weakened(t)).none) == (EVIDENT, UNKNOWN, UNKNOWN)
