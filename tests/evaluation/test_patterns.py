import pytest

from tests.evaluation.documents import parse
from xqcheck.base.names import QName
from xqcheck.base.source import Source, Span
from xqcheck.calculus import patterns
from xqcheck.calculus.patterns import (
    ANY_PATTERN,
    Accumulate,
    Accumulator,
    Alternative,
    Capture,
    Conjunction,
    Default,
    FramePattern,
    NodePattern,
    Pair,
    Recursive,
    TypePattern,
)
from xqcheck.core.terms import Variable
from xqcheck.evaluation.markup import serialise
from xqcheck.evaluation.matching import match
from xqcheck.evaluation.membership import contains
from xqcheck.evaluation.nodes import Tree, Zipped
from xqcheck.types.notation.parsing import parse_type
from xqcheck.values.model import TRUE, ArrayItem, Atomic, MapItem

NOWHERE = Span(Source("", ""), 0, 0)
X = Variable(NOWHERE, "x")
TWO, THREE = Atomic("integer", "2"), Atomic("integer", "3")
EXAMPLE_4 = (TWO, TRUE, THREE)


def of_type(text):
    t = parse_type(text)
    return TypePattern(patterns.Test(NOWHERE, t, t, t))


def element(text):
    return Zipped(parse(text)).children[0]


def names(nodes):
    return [node.tree.name.local for node in nodes]


def test_example_4_captures_the_second_item():
    assert match(Pair(of_type("xs:integer"), Pair(Capture(X), ANY_PATTERN)), EXAMPLE_4) == {X: (TRUE,)}


def test_example_4_captures_on_both_sides_of_a_pair():
    integer_or_not = Alternative(Conjunction(Capture(X), of_type("xs:integer")), ANY_PATTERN)
    pattern = Recursive(lambda rest: Alternative(Pair(integer_or_not, rest), Default(X)))
    assert match(pattern, EXAMPLE_4) == {X: (TWO, THREE)}


def test_example_4_reverses_with_an_accumulator():
    collect = Accumulate(Accumulator(X, "cons"))
    pattern = Recursive(lambda rest: Alternative(Pair(collect, rest), of_type("empty-sequence()")))
    assert match(pattern, EXAMPLE_4) == {X: (THREE, TRUE, TWO)}


def test_example_8_flattens_a_tree():
    """The paper's nested list is an element here. The accumulator comes first, so failures must take it back."""
    leaf = Conjunction(Accumulate(Accumulator(X, "snoc")), of_type("element(a) | element(b)"))
    pattern = Recursive(
        lambda rest: Alternative(
            leaf,
            Alternative(of_type("empty-sequence()"), Alternative(NodePattern(ANY_PATTERN, rest), Pair(rest, rest))),
        )
    )
    value = element("<list><a/><list><a/><list/><b/></list><b/></list>").children
    assert names(match(pattern, value)[X]) == ["a", "a", "b", "b"]


def test_a_frame_sees_the_nearest_sibling_first():
    last = element("<r><a/><b/><c/></r>").children[2]
    assert names(match(FramePattern(ANY_PATTERN, Capture(X), ANY_PATTERN), (last,))[X]) == ["b", "a"]
    assert match(FramePattern(ANY_PATTERN, ANY_PATTERN, ANY_PATTERN), (last.root,)) is None


@pytest.mark.parametrize(
    ("text", "value", "expected"),
    [
        ("xs:decimal, xs:boolean, xs:integer", EXAMPLE_4, True),
        ("xs:integer*", EXAMPLE_4, False),
        ("item()+ & !(xs:integer+)", EXAMPLE_4, True),
        ("item()+ & !(xs:integer+)", (TWO, THREE), False),
        ("2 | 4", (TWO,), True),
        ("2 | 4", (THREE,), False),
        ("xs:int", (TWO,), False),
        ("array(xs:integer*)", (ArrayItem(((TWO, THREE), ())),), True),
        ("array(xs:integer)", (ArrayItem(((TWO,), ())),), False),
        ("map(xs:integer, xs:boolean)", (MapItem(((TWO, (TRUE,)),)),), True),
        ("map(xs:string, item())", (MapItem(((TWO, (TRUE,)),)),), False),
        ("document-node(element(a))", (Zipped(parse("<a/><!--c-->")),), True),
        ("document-node(element(a))", (Zipped(parse("<b/>")),), False),
        ("attribute(k)", (Zipped(Tree("attribute", QName("", "k"))),), True),
    ],
)
def test_membership(text, value, expected):
    assert contains(parse_type(text), value) is expected


def test_markup_survives_a_round_trip():
    text = '<a xmlns="u" xmlns:p="v" p:k="&quot;&#10;" xml:lang="en">&lt;<b xmlns=""/><!--c--><?d e?><p:f/></a>'
    assert serialise(parse(text)) == text
