"""`Let`, `Step`, `If` and `Typeswitch` mean what the paper's `match` does on their expansions."""

import pytest

from tests.evaluation.test_evaluator import QUERIES, evaluator_of
from tests.inference.queries import checker_for, module_of
from tests.properties.running import describe, outcome_of
from xqcheck.calculus.expansion import Abbreviation, as_match
from xqcheck.calculus.patterns import ANY_PATTERN, AxisPattern, Capture, Conjunction, TypePattern
from xqcheck.calculus.terms import If, Let, Match, Step, Typeswitch, subterms, walk
from xqcheck.evaluation.evaluator import Evaluator


def terms_of(query):
    return list(walk(checker_for().program[module_of(query)].body))


@pytest.mark.parametrize(
    ("query", "kind", "patterns"),
    [
        ("let $x := 1 return $x", Let, [Capture]),
        ("title", Step, [AxisPattern]),
        ("if (1) then 2 else 3", If, [TypePattern, type(ANY_PATTERN)]),
        (
            "typeswitch (1) case $s as xs:string return $s default return 2",
            Typeswitch,
            [Conjunction, type(ANY_PATTERN)],
        ),
    ],
)
def test_each_construct_is_a_match_on_the_same_subterms(query, kind, patterns):
    term = next(term for term in terms_of(query) if type(term) is kind)
    expanded = as_match(term)
    assert [type(branch.pattern) for branch in expanded.branches] == patterns
    assert subterms(expanded) == subterms(term)


def test_the_translation_yields_no_general_match():
    assert not any(type(term) is Match for query in QUERIES for term in terms_of(query))


class ByMatchAlone(Evaluator):
    def value_of(self, term, activation):
        return super().value_of(as_match(term) if isinstance(term, Abbreviation) else term, activation)


# A `let` differs from a match only in that its failure waits until the variable is read.
@pytest.mark.parametrize(
    "query",
    [*(query for query in QUERIES if "$unread" not in query), "let $a := //a let $b := $a/b return ($b, $a/@k)"],
)
def test_a_query_has_the_value_of_its_expansion(query):
    direct = evaluator_of(query)
    expanded = ByMatchAlone(direct.program, direct.root, direct.inputs)
    assert describe(outcome_of(expanded)) == describe(outcome_of(direct))
