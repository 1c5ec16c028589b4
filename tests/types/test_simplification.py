import pytest

from xqcheck import limits
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.notation.printing import show, summarize
from xqcheck.types.sequences import concat, item, optional, star, union
from xqcheck.types.standard import any_node, literal


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("item()* | item()?", "item()*"),
        ('"Untitled" | xs:string*', "xs:string*"),
        ('() | xs:string+ | ("a", "b")', "xs:string*"),
        ("xs:integer? | xs:decimal", "xs:decimal?"),
        ("(element(a)?, element(b)*)*", "(element(a) | element(b))*"),
        ("(element(a), element(b))*", "(element(a), element(b))*"),
        ("1 | xs:string+", "1 | xs:string+"),
        ("element(a) | element(a){2,}", "element(a) | element(a){2,}"),
        ("map(xs:string, 1 | xs:integer*)", "map(xs:string, xs:integer*)"),
    ],
)
def test_no_alternative_is_covered_by_another(written, printed):
    assert show(parse_type(written)) == printed


def test_a_long_union_is_cut_short_with_a_count():
    letters = star(union(*(literal("string", letter) for letter in "abcdefghijklmnopqrstuvwxyz")))
    assert summarize(letters, {}, 40) == '("a" | "b" | "c" | "d" | … 22 more)*'
    assert summarize(letters, {}, 400) == show(letters)


def test_a_summary_drops_content_before_names():
    t = parse_type("element(list){element(entry){@id; element(title){text()}}*}")
    assert [summarize(t, {}, length) for length in (40, 20)] == ["element(list){element(entry)*}", "element(list)"]


def test_a_type_with_an_exponential_expression_is_printed_wider(monkeypatch):
    monkeypatch.setattr(limits, "PRINTED_TERMS", 200)
    t = literal("integer", "0")
    for level in range(60):
        t = optional(concat(t, item(any_node("element", "", f"e{level % 2}")), t))
    assert show(t) == "(0 | element(e0) | element(e1))*"
    assert is_subtype(literal("integer", "0"), parse_type(show(t)))
