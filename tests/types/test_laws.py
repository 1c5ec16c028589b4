"""The Boolean operations, subtyping and witnesses, against the membership of enumerated values."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.types.equivalence import are_equivalent
from tests.types.model import Value, in_parts, in_rounds, member, splits, unshuffles
from tests.types.universes import COUNTERS, UNIVERSES, WORDS
from xqcheck.types.emptiness import are_disjoint, is_empty, is_subtype, witness
from xqcheck.types.hierarchy import summits
from xqcheck.types.sequences import concat, interleave, intersect, item, repeat, subtract, union
from xqcheck.types.standard import ANYTHING

each_universe = pytest.mark.parametrize("universe", UNIVERSES.values(), ids=UNIVERSES)
SEQUENCES = UNIVERSES["sequences"].types


def values_of(t, universe):
    return {index for index, value in enumerate(universe.values) if member(value, t)}


@each_universe
@settings(max_examples=40)
@given(st.data())
def test_the_connectives_and_decisions_follow_membership(universe, data):
    a, b = data.draw(universe.types), data.draw(universe.types)
    in_a, in_b = values_of(a, universe), values_of(b, universe)
    assert values_of(union(a, b), universe) == in_a | in_b
    assert values_of(intersect(a, b), universe) == in_a & in_b
    assert values_of(subtract(a, b), universe) == in_a - in_b
    assert not (is_subtype(a, b) and in_a - in_b)
    assert not (are_disjoint(a, b) and in_a & in_b)
    assert not (is_empty(a) and in_a)


@each_universe
@settings(max_examples=15)
@given(st.data())
def test_the_boolean_laws_are_proved(universe, data):
    a, b, c = data.draw(universe.types), data.draw(universe.leaves), data.draw(universe.leaves)
    assert are_equivalent(intersect(a, union(b, c)), union(intersect(b, a), intersect(c, a)))
    assert are_equivalent(subtract(a, union(b, c)), intersect(subtract(a, b), subtract(a, c)))
    assert are_equivalent(subtract(a, intersect(b, c)), union(subtract(a, b), subtract(a, c)))
    assert are_equivalent(union(intersect(a, b), subtract(a, b)), a)
    assert are_equivalent(subtract(ANYTHING, subtract(ANYTHING, a)), a)


@settings(max_examples=60)
@given(SEQUENCES, SEQUENCES, COUNTERS)
def test_normalising_keeps_the_meaning_of_regular_operators(a, b, bounds):
    for word in WORDS:
        assert member(word, concat(a, b)) == in_parts(word, (a, b), splits)
        assert member(word, interleave(a, b)) == in_parts(word, (a, b), unshuffles)
        assert member(word, repeat(a, *bounds)) == in_rounds(word, a, *bounds)


@pytest.mark.parametrize("name", ["sequences", "atomics"])
@settings(max_examples=80)
@given(st.data())
def test_a_witness_is_a_value_of_the_difference(name, data):
    a, b = data.draw(UNIVERSES[name].types), data.draw(UNIVERSES[name].types)
    samples = witness(subtract(a, b))
    if samples is not None:
        word = tuple(map(value_of, samples))
        assert member(word, a)
        assert not member(word, b)


def value_of(sample):
    builtin, texts = summits(sample.atom.lineage)[0].builtin, sample.atom.texts
    return Value(builtin, next(text for text in ("true", "false", *texts.samples()) if text in texts))


@each_universe
@settings(max_examples=20)
@given(st.data())
def test_the_atoms_of_a_witness_spell_a_subtype(universe, data):
    t = subtract(data.draw(universe.types), data.draw(universe.types))
    samples = witness(t)
    if samples is None:
        assert not values_of(t, universe)
    else:
        spelled = concat(*(item(sample.atom) for sample in samples))
        assert values_of(spelled, universe) <= values_of(t, universe)
        assert is_subtype(spelled, t)
