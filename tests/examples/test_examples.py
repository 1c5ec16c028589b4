"""Each example is held against lxml's validator and against Saxon, neither of which had a part in finding it."""

import time
from pathlib import Path

import pytest
from lxml import etree

import xqcheck
from xqcheck import limits
from xqcheck.cli.main import main

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"
LIBRARY, PAGE, CATALOGUE = (SCHEMAS / name for name in ("library.xsd", "page.dtd", "catalogue.dtd"))
EACH_BOOK = "for $b in /library/book "
DEPOT = """
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:depot" targetNamespace="urn:depot"
    elementFormDefault="qualified">
  <xs:element name="depot"><xs:complexType><xs:sequence>
    <xs:element name="keeper" type="Keeper"/>
    <xs:element name="crate" minOccurs="0" maxOccurs="unbounded"><xs:complexType>
      <xs:all>
        <xs:element name="code"><xs:simpleType>
          <xs:restriction base="xs:string"><xs:pattern value="[A-Z]{2}-\\d{3}"/></xs:restriction>
        </xs:simpleType></xs:element>
        <xs:element name="packed" type="xs:date" minOccurs="0"/>
      </xs:all>
      <xs:attribute name="id" type="xs:ID"/>
    </xs:complexType></xs:element>
    <xs:element name="order" minOccurs="0" maxOccurs="unbounded"><xs:complexType>
      <xs:sequence><xs:any namespace="##other" processContents="skip"/></xs:sequence>
      <xs:attribute name="crate" type="xs:IDREF" use="required"/>
    </xs:complexType></xs:element>
  </xs:sequence></xs:complexType>
  <xs:unique name="codes" xmlns:d="urn:depot"><xs:selector xpath="d:crate"/><xs:field xpath="d:code"/></xs:unique>
  </xs:element>
  <xs:complexType name="Keeper" abstract="true"/>
  <xs:complexType name="Firm"><xs:complexContent><xs:extension base="Keeper"/></xs:complexContent></xs:complexType>
</xs:schema>"""


@pytest.fixture(autouse=True)
def unhurried(monkeypatch):
    """The number of trials is then the only limit, whatever the machine."""
    monkeypatch.setattr(limits, "EXAMPLE_SECONDS", 600)


@pytest.fixture(scope="module")
def saxonche():
    return pytest.importorskip("saxonche")


def warnings_for(query, schema, **options):
    found = xqcheck.check(text=query, schema=[str(schema)], examples=True, **options)
    return [each for each in found if each["severity"] != "hint"]


def is_valid(text, schema):
    validator = {".dtd": etree.DTD, ".xsd": etree.XMLSchema, ".rng": etree.RelaxNG}[schema.suffix](file=schema)
    return validator.validate(etree.fromstring(text))


def run_in_saxon(saxonche, query, document):
    """The output, or the error's message."""
    processor = saxonche.PySaxonProcessor(license=False)
    runner = processor.new_xquery_processor()
    runner.set_context(xdm_item=processor.parse_xml(xml_text=document))
    runner.set_property("!omit-xml-declaration", "yes")
    try:
        return runner.run_query_to_string(query_text=query)
    except saxonche.PySaxonApiError as error:
        return str(error)


def assert_proved(saxonche, query, schema, **options):
    found = warnings_for(query, schema, **options)
    assert found
    for each in found:
        assert is_valid(each["example"]["input"], schema)
        assert each["code"] in run_in_saxon(saxonche, query, each["example"]["input"])
    return [each["example"]["input"] for each in found]


@pytest.mark.parametrize(
    "query",
    [
        "where $b/price > 100 and $b/@lang = 'fr' and $b/@year < 1990 return upper-case($b/author/forename)",
        "where count($b/author) > 4 and matches($b/title, '^[A-Z]\\d{3}$') return string($b/author/forename)",
        "where not($b/author[2]) return string($b/(author | editor))",
        "let $name := upper-case($b/author/surname) return if ($b/publisher = 'Ace') then $name else ()",
        ", $c in /library/book[. >> $b][title = $b/title][@year != $b/@year] return string($c/editor)",
        "order by $b/author/surname return $b",
        "let $p as element() := $b/publisher return $p",
        "return function($x) as element(author)+ { $x/author }($b)",
        "return (if ($b/publisher) then 'a' else 1) + 1",
        "return <r>{ $b/title, $b/@lang }</r>",
        "return $b/(author | editor) ! (typeswitch (.) case element(author) return 1 default return error())",
        "where $b/@lang return switch ($b/@lang) case 'en' case 'fr' return 1 default return error()",
    ],
)
def test_each_kind_of_failure(saxonche, query):
    assert_proved(saxonche, EACH_BOOK + query, LIBRARY)


@pytest.mark.parametrize(
    "query",
    [
        "for $a in //a[ancestor::li][not(ancestor::p)] return name($a/b)",
        "for $p in //p[preceding-sibling::ul] return string($p/a/@class)",
        "for $i in //i return string($i/ancestor::div)",
        """declare function local:down($list, $depth) {
             if ($depth > 2) then string($list/li) else $list/li/ul ! local:down(., $depth + 1)
           };
           /html/body/ul ! local:down(., 0)""",
    ],
)
def test_axes_and_recursion(saxonche, query):
    assert_proved(saxonche, query, PAGE)


@pytest.mark.parametrize(
    "query",
    [
        "for $e in //event return if ($e/@minutes) then $e/@from else string($e/artist)",
        "for $p in /programme[sponsor[following-sibling::venue]] return string($p/event)",
        "for $e in //event[artist/Q{urn:example:extra}*] return string($e/artist)",
    ],
)
def test_the_forms_of_relax_ng(saxonche, query):
    assert_proved(saxonche, query, SCHEMAS / "programme.rng")


@pytest.mark.parametrize(
    "body",
    [
        "string(/depot/crate/code)",
        "string(/depot/order/@crate)",
        "for $c in //crate[packed > xs:date('2020-05-01')] where //order/@crate = $c/@id return name($c/*)",
    ],
)
def test_facets_references_and_abstract_types(saxonche, tmp_path, body):
    (schema := tmp_path / "depot.xsd").write_text(DEPOT)
    for text in assert_proved(saxonche, f"declare default element namespace 'urn:depot'; {body}", schema):
        root = etree.fromstring(text)
        assert set(root.xpath("//@crate")) <= set(root.xpath("//@id"))


def test_an_example_is_shrunk(saxonche):
    (text,) = assert_proved(saxonche, EACH_BOOK + "return upper-case($b/author/surname)", LIBRARY)
    names = [element.tag for element in etree.fromstring(text).iter()]
    assert names == ["library", "book", "title", "author", "surname", "author", "surname", "price"]


def test_the_cause_that_the_finding_names_comes_first(saxonche):
    (text,) = assert_proved(saxonche, EACH_BOOK + "return $b/author cast as xs:string", LIBRARY)
    assert len(etree.fromstring(text).xpath("//author")) == 2


def test_another_cause_serves_if_it_always_strikes_earlier(saxonche, monkeypatch):
    monkeypatch.setattr(limits, "EXAMPLE_TRIALS", 60)
    (text,) = assert_proved(saxonche, EACH_BOOK + "return $b/preceding-sibling::book cast as xs:string", LIBRARY)
    assert len(etree.fromstring(text)) == 1


def test_each_finding_gets_an_input_that_passes_the_others(saxonche):
    query = EACH_BOOK + "return ($b/@lang cast as xs:string, string($b/author), string($b/editor))"
    roots = map(etree.fromstring, assert_proved(saxonche, query, LIBRARY))
    counts = [
        [len(root.xpath(f"//{step}")) > n for step, n in (("@lang", 0), ("author", 1), ("editor", 1))] for root in roots
    ]
    assert counts == [[False, False, False], [True, True, False], [True, False, True]]


@pytest.mark.parametrize(
    "query",
    [
        "for $b in doc('books.xml')//book return string($b/author)",
        "module namespace m = 'm'; declare function m:all() { collection('c')//book ! string(author) };",
    ],
)
def test_documents_that_the_query_opens(query):
    (finding,) = warnings_for(query, LIBRARY, root="library")
    assert len(etree.fromstring(finding["example"]["input"]).xpath("/library/book/author")) == 2


def test_validated_input_has_typed_values():
    (finding,) = warnings_for(EACH_BOOK + "where $b/price gt 10 return string($b/author)", LIBRARY, validated=True)
    assert float(etree.fromstring(finding["example"]["input"]).findtext("book/price")) > 10


@pytest.mark.parametrize(
    "entry",
    [
        "<entry year='1'>{ $b/title, $b/author ! <author/> }</entry>",
        "<entry year='1'>{ $b/title, <author/>, $b/publisher }</entry>",
        "<entry year='1'>{ $b/@lang, $b/title, <author/> }</entry>",
    ],
)
def test_invalid_output(saxonche, entry):
    query = f"<catalogue>{{ {EACH_BOOK} return {entry} }}</catalogue>"
    (finding,) = warnings_for(query, LIBRARY, output_schema=str(CATALOGUE))
    example = finding["example"]
    assert is_valid(example["input"], LIBRARY)
    assert not is_valid(example["output"], CATALOGUE)
    assert not is_valid(run_in_saxon(saxonche, query, example["input"]), CATALOGUE)


@pytest.mark.parametrize(
    "query",
    [
        "declare variable $limit external; " + EACH_BOOK + "where $b/price > $limit return string($b/author)",
        EACH_BOOK + "where $b/price * $b/price < -1 return string($b/author)",
    ],
)
def test_what_is_not_confirmed_is_not_shown(monkeypatch, query):
    monkeypatch.setattr(limits, "EXAMPLE_TRIALS", 100)
    assert [(each["rule"], each["example"]) for each in warnings_for(query, LIBRARY)] == [("may-be-many", None)]


def test_an_input_that_the_validator_rejects_is_not_shown(monkeypatch):
    monkeypatch.setattr(limits, "EXAMPLE_TRIALS", 30)
    monkeypatch.setattr("xqcheck.schema.validation.is_valid", lambda schema, text: False)
    assert [each["example"] for each in warnings_for("string(//author)", LIBRARY)] == [None]


def test_the_search_stops_when_its_time_is_up(monkeypatch):
    monkeypatch.setattr(time, "monotonic", iter(range(0, 10**9, 1000)).__next__)
    assert [each["example"] for each in warnings_for("string(//author)", LIBRARY)] == [None]


def test_pretty_output_shows_the_input(tmp_path, capsys):
    (query := tmp_path / "q.xq").write_text(EACH_BOOK + "return string($b/author)")
    assert main([str(query), "--schema", str(LIBRARY), "--examples"]) == 1
    assert "example input:\n   | <library>\n   |   <book" in capsys.readouterr().out


@pytest.mark.parametrize(("operator", "can_run"), [("is", True), ("isnot", False)])
def test_node_identity_decides_whether_a_branch_runs(operator, can_run):
    query = f"{EACH_BOOK} return if ($b {operator} $b) then string($b/author) else ()"
    (found,) = xqcheck.check(text=query, schema=str(LIBRARY), examples=True, dialect="exist")
    assert bool(found["example"]) == can_run
