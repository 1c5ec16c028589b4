"""The operations that typing rules use may widen a type, but never lose a value."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.types.equivalence import are_equivalent
from tests.types.model import member
from tests.types.universes import LETTERS, PLAIN, UNIVERSES, WORDS
from xqcheck.types import cardinality
from xqcheck.types.approximation import avoiding, containing, narrow, plain
from xqcheck.types.equations import solve, unfolding
from xqcheck.types.evidence import DECLARED, EVIDENT, IMPOSSIBLE, UNKNOWN
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.sequences import EMPTY, NEVER, Lazy, concat, doubted, optional, star, union


def words_of(t):
    return [word for word in WORDS if member(word, t)]


@pytest.mark.parametrize("universe", UNIVERSES.values(), ids=UNIVERSES)
@settings(max_examples=30)
@given(st.data())
def test_plain_and_narrow(universe, data):
    t, other = data.draw(universe.types), data.draw(universe.types)
    narrowed = {holds: narrow(plain(t), other, holds) for holds in (True, False)}
    for value in universe.values:
        if member(value, t):
            assert member(value, plain(t))
            assert member(value, narrowed[member(value, other)])


@settings(max_examples=120)
@given(PLAIN, st.integers(0, 3), st.integers(0, 3))
def test_positions_and_counts(t, low, high):
    for word in words_of(t):
        assert t.low <= len(word) <= t.high
        assert all(member((each,), cardinality.prime(t)) for each in word)
        assert member(word, cardinality.factor(t))
        assert member(word, cardinality.blur(t))
        assert member(word[::-1], cardinality.reverse(t))
        assert member(word[::-2], cardinality.part_of(t))
        assert member(word[:1], cardinality.first(t))
        assert member(word[low:], cardinality.skip(t, low))
        assert member(word[:high], cardinality.take(t, high))
        assert not word or member(word, cardinality.nonempty(t))
        assert not low <= len(word) <= high or member(word, cardinality.with_length(t, low, high))
        assert cardinality.odds_of(t)[min(len(word), 2)] > IMPOSSIBLE


@settings(max_examples=60)
@given(PLAIN, PLAIN, LETTERS.filter(lambda letter: letter is not EMPTY))
def test_choosing_and_searching(t, other, letter):
    for word in words_of(t):
        assert member(word, cardinality.either([t, other], UNKNOWN))
        found = any(member((each,), letter) for each in word)
        assert member(word, (containing if found else avoiding)(t, letter))


@settings(max_examples=40)
@given(UNIVERSES["sequences"].types.filter(lambda t: t.size < 6))
def test_solving_the_derivatives_of_a_type_gives_it_back(t):
    assert words_of(solve(t, unfolding)) == words_of(t)


def test_solving_removes_recursion():
    def pairs():
        return union(EMPTY, concat(parse_type("1, 2"), Lazy(pairs, ())))

    solved = solve(pairs(), unfolding)
    assert plain(solved) is solved
    assert are_equivalent(solved, parse_type("(1, 2)*"))


def test_evidence_of_counts():
    one = parse_type("1")
    assert cardinality.odds_of(parse_type("1?, 2?"))[:3] == (EVIDENT, EVIDENT, EVIDENT)
    assert cardinality.odds_of(parse_type("1*", grade=DECLARED))[:3] == (DECLARED, DECLARED, DECLARED)
    assert cardinality.odds_of(concat(one, star(parse_type("2"))))[:3] == (IMPOSSIBLE, EVIDENT, UNKNOWN)
    filtered = cardinality.map_items(parse_type("1*"), optional)
    assert cardinality.odds_of(filtered)[:3] == (UNKNOWN, UNKNOWN, UNKNOWN)


def test_forgetting_the_order_makes_no_evidence_about_one_kind_of_item():
    def ones(t):
        return cardinality.odds_of(cardinality.map_items(t, lambda leaf: leaf if leaf is parse_type("1") else EMPTY))[
            :3
        ]

    assert ones(parse_type("(1 | 2)+")) == (EVIDENT, EVIDENT, EVIDENT)
    assert cardinality.map_items(cardinality.factor(parse_type("1, 2")), lambda leaf: NEVER) is NEVER
    assert ones(cardinality.factor(parse_type("1, 2, 2"))) == (UNKNOWN, EVIDENT, UNKNOWN)


def test_a_doubted_alternative_is_no_evidence_whatever_it_becomes():
    one, two = parse_type("1"), parse_type("2")
    for result in (EMPTY, parse_type("3*")):
        odds = cardinality.odds_of(cardinality.map_items(union(one, doubted(two)), {one: one, two: result}.get))
        assert max(odds.none, odds.many) == UNKNOWN
    assert set(cardinality.items_of(cardinality.prime(star(union(one, two)))).values()) == {UNKNOWN}


@settings(max_examples=60)
@given(PLAIN)
def test_factoring_keeps_the_evidence_of_counts(t):
    for each in (t, star(t)):
        assert cardinality.odds_of(cardinality.factor(each))[:3] == cardinality.odds_of(each)[:3]


def test_a_choice_without_evidence_keeps_what_all_alternatives_show():
    assert cardinality.odds_of(cardinality.either([parse_type("1+"), parse_type("2*")], UNKNOWN))[:3] == (UNKNOWN, 3, 3)
