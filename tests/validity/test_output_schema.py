import pytest
from lxml import etree

LIBRARY = ("--schema", "library.xsd", "--root", "library")
IDENTITY = """
declare function local:copy($n as node()) as node() {
  typeswitch ($n)
    case element() return element { node-name($n) } { $n/@*, $n/node() ! local:copy(.) }
    default return $n
};
local:copy(/*)"""


@pytest.fixture
def schema(tmp_path):
    def write(name, text):
        if name.endswith(".xsd"):
            text = f'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">{text}</xs:schema>'
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


@pytest.mark.parametrize(
    ("content", "output"),
    [
        ("<ul>{ /library/book ! <li/> }</ul>", "<ul/>"),
        ("<p>{ /library/book ! <ul><li/></ul> }</p>", "<p><ul><li/></ul></p>"),
        ('<p><a href="&lt;" rel="x"/></p>', '<p><a href="&lt;" rel="x"/></p>'),
    ],
)
def test_the_finding_carries_the_smallest_bad_output(findings, content, output):
    page = "<html><head><title/></head><body>{}</body></html>"
    (found,) = findings(page.format(content), *LIBRARY, "--output-schema", "page.dtd")
    assert found["example"]["output"] == page.format(output)


def test_the_finding_is_at_the_innermost_constructor_and_names_the_declaration(findings):
    (found,) = findings("<div>\n  <p><b><a>x</a></b></p>\n</div>", "--output-schema", "page.dtd")
    assert (found["line"], found["column"], found["end_column"]) == (2, 9, 11)
    assert [note["file"].endswith("page.dtd") for note in found["related"]] == [True]


def test_a_bad_output_keeps_its_namespaces(findings):
    query = '<orders xmlns="urn:example:orders"><order id="a"/></orders>'
    (found,) = findings(query, "--output-schema", "orders.xsd")
    assert etree.fromstring(found["example"]["output"])[0].tag == "{urn:example:orders}order"


def test_a_missing_namespace_is_named(findings):
    (found,) = findings("<orders/>", "--output-schema", "orders.xsd")
    assert "urn:example:orders" in found["help"]


@pytest.mark.parametrize(
    ("model", "content", "verdict"),
    [
        ("(a*, b*)", "/r/*", "evident"),
        ("(a | b)*", "/r/*", "proved"),
        ("(a*, b*)", "/r/a, /r/b", "proved"),
        ("(a*, b*)", "for $x in /r/* order by name($x) return $x", "unproved"),
        ("(a?, b*)", "/r/a, /r/b", "evident"),
        ("(a?, b*)", "/r/a[. = 'x'], /r/b", "unproved"),
        ("(a, b)*", "for $x in /r/a where $x = 'x' return (<b/>, <a/>)", "evident"),
        ("(a, b)*", "for $x in /r/a where $x = 'x' return (<a/>, <b/>)", "proved"),
        ("(a*)", "/r/*[name() = string(.)]", "unproved"),
        ("(a*)", "/r/b[. = 'x']", "evident"),
    ],
)
def test_only_evidence_gives_a_warning(findings, schema, model, content, verdict):
    leaves = "<!ELEMENT a (#PCDATA)><!ELEMENT b (#PCDATA)>"
    flags = (
        *("--schema", schema("in.dtd", f"<!ELEMENT r (a | b)*>{leaves}")),
        *("--output-schema", schema("out.dtd", f"<!ELEMENT out {model}>{leaves}")),
    )
    query = f"<out>{{ {content} }}</out>"
    counts = len(findings(query, *flags)), len(findings(query, *flags, "--strict"))
    assert counts == {"evident": (1, 1), "unproved": (0, 1), "proved": (0, 0)}[verdict]


@pytest.mark.parametrize(
    ("declaration", "content", "fires"),
    [
        ('type="xs:nonNegativeInteger"', "{ count(//book) }", False),
        ('type="xs:NCName"', "n{ count(//book) }", False),
        ('type="xs:NCName"', "{ count(//book) }n", True),
        ('type="xs:decimal"', "{ 1 }{ 2 }", False),
        ('type="xs:decimal"', "{ 1, 2 }", True),
        ('type="xs:decimal"', "{ 1, text { '.' }, 2 }", False),
        ('type="xs:decimal"', "{ document { 1 } }", False),
        ('type="xs:date"', "{ count(//book) }", True),
        ('type="xs:integer" default="1"', "", False),
        ('type="xs:integer" default="1"', "x", True),
        ('type="xs:string" fixed="a"', "a", False),
        ('type="xs:string" fixed="a"', "b", True),
        ('type="xs:integer" nillable="true"', "{ attribute xsi:nil { true() } }", False),
        ('type="xs:integer" nillable="true"', "{ attribute xsi:nil { false() } }", True),
        ('type="xs:integer"', "<!-- a -->1<?b?>", False),
    ],
)
def test_values_are_held_against_simple_types(findings, schema, declaration, content, fires):
    output = schema("out.xsd", f'<xs:element name="v" {declaration}/>')
    assert len(findings(f"<v>{content}</v>", *LIBRARY, "--output-schema", output, "--strict")) == fires


def test_a_tested_value_is_no_evidence(findings, schema):
    flags = (
        *LIBRARY,
        "--output-schema",
        schema("out.dtd", "<!ELEMENT r (v*)><!ELEMENT v EMPTY><!ATTLIST v lang (en) #IMPLIED>"),
    )
    assert len(findings("<r>{ //book ! <v>{ @lang }</v> }</r>", *flags)) == 1
    assert not findings("<r>{ //book ! <v>{ if (matches(@lang, 'e.')) then @lang else () }</v> }</r>", *flags)


def test_a_large_all_group_is_decided(findings, schema):
    names = [f"e{number}" for number in range(30)]
    parts = "".join(f'<xs:element name="{name}" minOccurs="{int(name == "e0")}"/>' for name in names)
    output = schema(
        "out.xsd", f'<xs:element name="r"><xs:complexType><xs:all>{parts}</xs:all></xs:complexType></xs:element>'
    )
    maybe = "".join(f"{{ (//book)[1] ! <{name}/> }}" for name in reversed(names[1:]))
    flags = (*LIBRARY, "--output-schema", output, "--strict")
    assert not findings(f"<r>{maybe}<e0/></r>", *flags)
    assert ["e0" in found["message"] for found in findings(f"<r>{maybe}</r>", *flags)] == [True]


@pytest.mark.parametrize("name", ["page.dtd", "library.xsd", "orders.xsd"])
def test_the_identity_is_proved(findings, name):
    assert not findings(IDENTITY, "--schema", name, "--output-schema", name, "--strict")


def test_an_identity_that_drops_attributes_is_not(findings):
    (found,) = findings(IDENTITY.replace("$n/@*, ", ""), "--schema", "page.dtd", "--output-schema", "page.dtd")
    assert "href" in found["message"]


def test_the_identity_on_xhtml_is_proved(findings, shared):
    xhtml = shared / "schemas" / "xhtml1" / "xhtml1-strict.dtd"
    assert not findings(IDENTITY, "--schema", xhtml, "--root", "html", "--output-schema", xhtml, "--strict")


@pytest.mark.parametrize("model", ["(c? | (b, e+)?)", "(c | (b, e+)?)", "(c, (b, e+)?)?"])
def test_children_copied_by_name_keep_to_nested_choices(findings, schema, model):
    dtd = schema("nested.dtd", f"<!ELEMENT a {model}>" + "".join(f"<!ELEMENT {name} EMPTY>" for name in "bce"))
    query = "for $a in /a return <a>{ $a/c, $a/b, $a/e }</a>"
    assert findings(query, "--schema", dtd, "--output-schema", dtd, "--strict") == []


def restricted(base, *values, facets=""):
    listed = "".join(f'<xs:enumeration value="{value}"/>' for value in values)
    return f'<xs:simpleType><xs:restriction base="xs:{base}">{listed}{facets}</xs:restriction></xs:simpleType>'


def either(*members):
    return f"<xs:simpleType><xs:union>{''.join(members)}</xs:union></xs:simpleType>"


def with_attribute(simple_type, fixed=None):
    use = 'use="required"' + (f' fixed="{fixed}"' if fixed else "")
    attribute = f'<xs:attribute name="k" {use}>{simple_type}</xs:attribute>'
    return f'<xs:element name="a"><xs:complexType>{attribute}</xs:complexType></xs:element>'


@pytest.mark.parametrize(
    ("given", "wanted", "spelling"),
    [
        ((restricted("decimal", 1, 2),), (restricted("string", 1, 2),), "1.0"),
        ((restricted("decimal", 1, 2),), (restricted("integer"),), "1.0"),
        ((restricted("int", 1, 2),), (restricted("token", 1, 2),), "01"),
        ((restricted("int", 1, 2),), (restricted("int", facets='<xs:pattern value="[12]"/>'),), "01"),
        ((restricted("token", "a", "b"),), (restricted("string", "a", "b"),), " a "),
        ((restricted("token", "a"),), (restricted("string"), "a"), " a "),
        ((restricted("decimal"), "1"), (restricted("token", 1, 2),), "1.0"),
        ((either(restricted("token", "a"), restricted("int", 1)),), (restricted("token", "a", 1),), "01"),
        ((restricted("string", "a", "b"),), (restricted("string", "a", "b", "c"),), None),
        ((restricted("string", 1, 2),), (restricted("integer"),), None),
        ((restricted("token", "a", "b"),), (restricted("NMTOKEN", "a", "b", "c"),), None),
        ((restricted("token", "a", "b"),), (restricted("string", facets='<xs:minLength value="1"/>'),), None),
        ((restricted("token", "a"),), (restricted("token"), "a"), None),
        ((restricted("int", 1, 2),), (restricted("decimal", 1, 2, 3),), None),
        ((restricted("decimal"), "1"), (restricted("decimal"), "1"), None),
        ((restricted("token", "a", "b"),), (either(restricted("token", "a"), restricted("NCName", "b")),), None),
        ((either(restricted("token", "a"), restricted("NCName", "b")),), (restricted("token", "a", "b"),), None),
    ],
)
def test_a_proof_holds_however_the_input_spells_a_value(findings, schema, given, wanted, spelling):
    source, target = schema("in.xsd", with_attribute(*given)), schema("out.xsd", with_attribute(*wanted))
    flags = "--schema", source, "--root", "a", "--output-schema", target
    if spelling:
        document = etree.Element("a", k=spelling)
        assert [etree.XMLSchema(file=str(each)).validate(document) for each in (source, target)] == [True, False]
    queries = ["<a>{ /a/@k }</a>"] if given[1:] else ["<a>{ /a/@k }</a>", '<a k="{ /a/@k }"/>']
    for query in queries:  # a fixed value is known only of the attribute itself
        assert [found["rule"] for found in findings(query, *flags, "--strict")] == ["invalid-output"] * bool(spelling)
        assert not findings(query, *flags)


def test_the_parser_has_normalised_the_enumerated_attributes_of_a_dtd(findings, schema):
    source = schema("in.dtd", "<!ELEMENT a EMPTY> <!ATTLIST a k (x | y) #REQUIRED>")
    target = schema("out.xsd", with_attribute(restricted("string", "x", "y")))
    assert not findings("<a>{ /a/@k }</a>", "--schema", source, "--output-schema", target, "--strict")


def test_a_doubtful_spelling_gives_no_weight_to_what_another_alternative_refuses(findings, schema):
    choice = '(attribute k { "z" }, attribute m { text }) | attribute k { string "x" | string "y" }'
    source = schema("in.rnc", f'element a {{ ({choice}), element b {{ attribute k {{ "x" | "y" }} }} }}')
    assert not findings("replace node /a/@k with /a/b/@k", "--schema", str(source))
