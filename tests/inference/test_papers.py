"""The worked examples of the core calculus paper and of "An Algebra for XML Query"."""

import pytest

from tests.inference.documents import documents, navigate
from tests.inference.queries import checker_for, module_of, rules_of, type_of
from tests.types.model import member
from xqcheck.calculus.terms import Select, walk
from xqcheck.checker.ide.inferred import declaration_types
from xqcheck.inference.axes.predicate_types import predicate_type
from xqcheck.schema.to_types.vocabulary import SchemaVocabulary
from xqcheck.types.cardinality import prime
from xqcheck.types.emptiness import are_disjoint, is_subtype
from xqcheck.types.notation.parsing import parse_type

FIGURE_1 = """
    declare function local:get-links($page, $print) {
      for $i in $page/descendant::a[not(ancestor::b)] return $print($i)
    };
    declare function local:pretty($link) {
      typeswitch ($link)
        case $l as element(a) return
          switch ($l/@class)
            case "style1" return <a href="{$l/@href}"><b>{$l/text()}</b></a>
            default return $l
        default return $link
    };
"""
PAGES = """
    <!ELEMENT page (a | b | c)*>
    <!ELEMENT a (#PCDATA | b | c)*> <!ATTLIST a href CDATA #REQUIRED class CDATA #IMPLIED>
    <!ELEMENT b (#PCDATA | a | c)*> <!ELEMENT c (b?)>"""


def test_pretty_is_overloaded_with_no_annotation():
    module = module_of(FIGURE_1 + "()")
    pretty = dict(declaration_types(checker_for().program, module))["local:pretty#1"]
    others = "(item() & !element(a))"
    assert is_subtype(pretty, parse_type(f"(function(element(a)) as element(a)) & (function({others}) as {others})"))
    shown = dict(checker_for().types(module).declarations)["local:pretty#1"]
    assert shown.startswith("(function(element(a)) as element(a))")
    assert f"(function(item() & !element(a)) as {others})" in shown


def test_get_links_takes_pretty_and_gives_links():
    query = FIGURE_1 + "local:get-links(/page, local:pretty#1)"
    assert rules_of(query, PAGES) == []
    assert is_subtype(type_of(query, PAGES), parse_type("element(a)*"))


def test_get_links_gives_no_link_in_bold():
    query = FIGURE_1 + "local:get-links(/page, function($link) { $link })"
    links = prime(type_of(query, PAGES))
    assert are_disjoint(links, parse_type("element(a) under element(b)"))
    assert not are_disjoint(links, parse_type("element(a) under element(a) | element(a) in element(page)"))
    assert rules_of(query + "/parent::b", PAGES) == ["dead-path"]


def test_example_52_is_a_type():
    checker = checker_for(PAGES)
    body = checker.program[module_of(".[parent::a or descendant-or-self::b/child::c]")].body
    (select,) = [term for term in walk(body) if isinstance(term, Select)]
    t = predicate_type(select.predicate, select.variable)
    verdicts = set()
    for node in (node for document in documents(checker.program.inputs.document, 20) for node in document.walk()):
        bold = [each for each in navigate("descendant-or-self", node) if each.local == "b"]
        holds = any(parent.local == "a" for parent in navigate("parent", node)) or any(
            child.local == "c" for each in bold for child in each.children
        )
        assert member((node,), t) == holds
        verdicts.add(holds)
    assert verdicts == {True, False}


BOOKS = """
    <!ELEMENT data (bib, reviews)>
    <!ELEMENT bib (book*)> <!ELEMENT book (title, year, author+)>
    <!ELEMENT reviews (entry*)> <!ELEMENT entry (title, review)>
    <!ELEMENT title (#PCDATA)> <!ELEMENT year (#PCDATA)> <!ELEMENT author (#PCDATA)> <!ELEMENT review (#PCDATA)>"""
TITLE, AUTHOR, REVIEW = (f"element({name}){{@*; text()}}" for name in ("title", "author", "review"))
ALGEBRA_EXAMPLES = {
    "projection": ("$bib/book/author", f"{AUTHOR}*"),
    "projection from one book": ("exactly-one($bib/book[1])/author", f"{AUTHOR}+"),
    "iteration": (
        "for $b in $bib/book return <book>{$b/author, $b/title}</book>",
        f"element(book){{{AUTHOR}+, {TITLE}}}*",
    ),
    "selection": ("for $b in $bib/book where $b/year <= 2000 return $b", "schema-element(book)*"),
    "quantification": (
        "for $b in $bib/book where empty(for $a in $b/author where $a = 'Buneman' return $a) return $b",
        "schema-element(book)*",
    ),
    "join": (
        "for $b in $bib/book, $r in /data/reviews/entry where $b/title = $r/title"
        " return <book>{$b/title, $b/author, $r/review}</book>",
        f"element(book){{{TITLE}, {AUTHOR}+, {REVIEW}}}*",
    ),
    "restructuring": (
        "for $a in $bib/book/author[not(. = preceding::author)] return <biblio>{"
        " $a, for $b in $bib/book, $other in $b/author where $a = $other return $b/title }</biblio>",
        f"element(biblio){{{AUTHOR}, {TITLE}*}}*",
    ),
    "grouping": (
        "for $b in $bib/book, $a in $b/author let $title := $b/title group by $name := string($a)"
        " return <biblio>{$a[1], $title}</biblio>",
        f"element(biblio){{{AUTHOR}, {TITLE}+}}*",
    ),
}


@pytest.mark.parametrize(("query", "expected"), ALGEBRA_EXAMPLES.values(), ids=ALGEBRA_EXAMPLES)
def test_the_algebra_paper_s_types_or_narrower(query, expected):
    vocabulary = SchemaVocabulary(checker_for(BOOKS).program.inputs.grammars, False)
    found = type_of("let $bib := /data/bib return " + query, BOOKS)
    assert found.high > 1
    assert is_subtype(found, parse_type(expected, vocabulary=vocabulary)), found
