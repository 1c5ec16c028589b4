import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.types.equivalence import are_equivalent
from tests.types.model import member
from tests.types.universes import PLAIN, UNIVERSES
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.notation.parsing import NotationError, parse_type
from xqcheck.types.notation.printing import show
from xqcheck.types.notation.sequence_types import sequence_type


@pytest.mark.parametrize(
    "text",
    [
        "()",
        "none",
        "item()*",
        "xs:integer+, xs:string?",
        "(1, 2){2,5}",
        '"say ""hi"""',
        'xs:decimal("1.5")',
        "xs:decimal & !xs:integer",
        "node() & !comment()",
        'element(a){@id, @kind? = text("x" | "y"); element(b)*; text()}',
        "element(p:*)",
        "element(*:a, xs:integer)",
        "element(Q{urn:other}a){}",
        "element() & !element(a)",
        "document-node(element(a))",
        "element(a) in element(b)",
        "element(a) under element(b)",
        'map{"a": 1, "b"?: xs:string*}',
        "map(xs:string, item()*)",
        "[1, xs:string?]",
        "array(xs:integer+)",
        "function(xs:string, item()*) as xs:boolean",
    ],
)
def test_prints_as_it_was_written(text):
    prefixes = {"p": "urn:p"}
    assert show(parse_type(text, prefixes), prefixes, zippers=True) == text


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("'it''s'", '"it\'s"'),
        ("-010.50 | 20.0", 'xs:decimal("-10.5") | xs:decimal("20")'),
        ('processing-instruction("a")', "processing-instruction(a)"),
        ('xs:string | "a"', "xs:string"),
        ("true() | false()", "xs:boolean"),
    ],
)
def test_prints_in_one_way(text, printed):
    assert show(parse_type(text)) == printed


@settings(max_examples=100)
@given(PLAIN)
def test_a_regular_expression_reads_back_as_itself(t):
    assert are_equivalent(parse_type(show(t)), t)


@pytest.mark.parametrize("universe", UNIVERSES.values(), ids=UNIVERSES)
@settings(max_examples=30)
@given(st.data())
def test_printing_never_loses_a_value(universe, data):
    t = data.draw(universe.types)
    read = parse_type(show(t, depth=2, zippers=True))
    assert all(member(value, read) for value in universe.values if member(value, t))


@pytest.mark.parametrize("name", ["sequences", "atomics", "trees", "containers"])
@settings(max_examples=25)
@given(st.data())
def test_the_sequence_type_is_above_the_type(name, data):
    t = data.draw(UNIVERSES[name].types)
    assert is_subtype(t, parse_type(sequence_type(t)))


@pytest.mark.parametrize(
    ("text", "message", "offset"),
    [
        ("xs:integr", "xs:integr is not an atomic type", 0),
        ("element(a", "expected ), found nothing", 9),
        ("elemnt()", "elemnt() is not a type", 0),
        ("element(q:a)", "q:a is not in a declared namespace", 8),
        ("1{2,x}", "expected a count", 4),
        ("1{3,2}", "the counter's maximum is below its minimum", 4),
        ("element(a) in element(b)*", "expected the type of one item", 24),
        ("element(a){xs:string}", "an element's content can only have elements", 11),
        ("element(a){element(b), text()}", "text() comes after a semicolon, as in {element(b)*; text()}", 11),
        ("1 2", "expected the end of the type, found 2", 2),
    ],
)
def test_says_what_is_wrong_and_where(text, message, offset):
    with pytest.raises(NotationError) as raised:
        parse_type(text)
    assert (raised.value.message, raised.value.offset) == (message, offset)
