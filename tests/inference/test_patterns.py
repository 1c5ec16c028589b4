"""Accepted types, captures and accumulators, with the core calculus paper's Examples 4 and 8."""

import pytest

from tests.types.equivalence import are_equivalent
from xqcheck.calculus import patterns
from xqcheck.calculus.patterns import (
    ANY_PATTERN,
    Accumulate,
    Accumulator,
    Alternative,
    Capture,
    Conjunction,
    Default,
    Fields,
    FramePattern,
    NodePattern,
    Pair,
    Recursive,
)
from xqcheck.core.terms import Variable
from xqcheck.inference.reference.accepted_types import accepted_type
from xqcheck.inference.reference.pattern_inference import infer
from xqcheck.types.emptiness import are_disjoint, is_subtype
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.sequences import EMPTY, Lazy, concat, item, optional
from xqcheck.types.standard import any_node

X = Variable(None, "x")


def of_type(text):
    t = parse_type(text)
    return patterns.TypePattern(patterns.Test(None, t, t, t))


def each(pattern):
    return Recursive(lambda rest: Alternative(Pair(pattern, rest), of_type("()")))


def assert_same(t, text):
    assert are_equivalent(t, parse_type(text)), t


SECOND = Pair(of_type("xs:integer"), Pair(Capture(X), ANY_PATTERN))
INTEGERS = Recursive(
    lambda rest: Alternative(
        Pair(Alternative(Conjunction(Capture(X), of_type("xs:integer")), ANY_PATTERN), rest), Default(X)
    )
)


def test_example_4_captures_the_second_item():
    assert_same(accepted_type(SECOND), "xs:integer, item()+")
    assert_same(infer(SECOND, parse_type("2, true(), 3"))[X], "true()")


@pytest.mark.parametrize(
    ("given", "captured"),
    [
        ("2, true(), 3", "2, 3"),
        ("(xs:integer | xs:boolean)*", "xs:integer*"),
        ('(1, "a", 2)+, true()?', "(1, 2)+"),
        ("xs:string*", "()"),
    ],
)
def test_example_4_captures_the_integers_in_order(given, captured):
    assert_same(infer(INTEGERS, parse_type(given))[X], captured)


def test_example_4_accumulates_without_order():
    backwards = each(Accumulate(Accumulator(X, "cons")))
    assert_same(infer(backwards, parse_type("2, true(), 3"))[X], "(2 | 3 | true())*")
    assert infer(backwards, EMPTY)[X] is EMPTY


def nested():
    """Example 8's `μY. [a Y b] | []`. Sequences are flat here, so a nested one is an element."""
    inside = concat(parse_type("element(a){}"), Lazy(nested, ()), parse_type("element(b){}"))
    return item(any_node("element", "", "list").changed(content=optional(inside)))


def flattening(leaf):
    letter = Conjunction(leaf, of_type("element(a) | element(b)"))
    return Recursive(lambda again: Alternative(letter, Alternative(NodePattern(ANY_PATTERN, each(again)), ANY_PATTERN)))


@pytest.mark.parametrize("leaf", [Accumulate(Accumulator(X, "snoc")), Capture(X)], ids=["accumulator", "capture"])
def test_example_8_flattens_a_tree(leaf):
    found = infer(flattening(leaf), nested())[X]
    assert is_subtype(found, parse_type("(element(a){} | element(b){})*"))
    assert found.low == 0
    assert not are_disjoint(found, parse_type("element(a), element(a), element(b), element(b)"))


def test_the_first_alternative_that_matches_wins():
    pattern = Alternative(Conjunction(Default(X), of_type("xs:integer")), Capture(X))
    assert_same(infer(pattern, parse_type("xs:decimal"))[X], "(xs:decimal & !xs:integer)?")


def test_a_recursive_pattern_accepts_a_regular_type():
    assert_same(accepted_type(each(of_type("xs:string"))), "xs:string*")
    assert_same(accepted_type(INTEGERS), "item()*")


def test_fields_are_matched_one_by_one():
    pattern = Fields((of_type("xs:integer"), Capture(X)))
    assert_same(infer(pattern, parse_type('[1, "a"] | ["b", "c"]'))[X], '"a"')


def test_a_node_pattern_accepts_by_the_children():
    pattern = NodePattern(ANY_PATTERN, Pair(of_type("element(b)"), ANY_PATTERN))
    possible, certain = accepted_type(pattern), accepted_type(pattern, True)
    assert is_subtype(parse_type("element(a){element(b), element(c); text()}"), possible)
    assert are_disjoint(parse_type("element(a){element(c), element(b)}"), possible)
    assert is_subtype(certain, possible)
    assert not are_disjoint(parse_type("element(a){element(b)}"), certain)
    assert are_disjoint(parse_type('element(a){element(b); text("first")}'), certain)


def test_a_frame_pattern_accepts_by_the_ancestors():
    below_b = Recursive(lambda again: FramePattern(Alternative(of_type("element(b)"), again), ANY_PATTERN, ANY_PATTERN))
    for certainly in (False, True):
        assert_same(accepted_type(below_b, certainly), "node() under element(b)")
