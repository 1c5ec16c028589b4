"""Schemas as types: their nodes, their spaces of texts, their annotations and the names they put in scope."""

import pytest

from xqcheck.base.names import QName
from xqcheck.inference.axes.closed_forms import along
from xqcheck.schema.to_types.annotations import schema_type, typed_value
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.schema.to_types.value_spaces import builtin_texts, space_of
from xqcheck.schema.to_types.vocabulary import SchemaVocabulary
from xqcheck.types.approximation import plain
from xqcheck.types.cardinality import atoms_of, odds_of
from xqcheck.types.emptiness import are_disjoint, is_subtype
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN
from xqcheck.types.notation.parsing import NotationError, parse_type
from xqcheck.types.notation.printing import show
from xqcheck.types.reachability import children, mask_of
from xqcheck.types.sequences import item

XSI = {"xsi": "http://www.w3.org/2001/XMLSchema-instance"}


def holding(particles, name="r", more=""):
    return f"""<xs:element name="{name}" {more}>
        <xs:complexType><xs:sequence>{particles}</xs:sequence></xs:complexType></xs:element>"""


def declared(view, name="r", annotated=None):
    types = types_of(view.grammar, annotated)
    return types.element(view.grammar.global_elements[QName("", name)])


def step(axis, source, test):
    return along(axis, source, parse_type(test, XSI))


def allows(view, text):
    """Up to comments and `xsi:nil`, which the notation cannot rule out."""
    return not are_disjoint(parse_type(text, XSI), declared(view))


def test_content_and_attributes_follow_the_declaration(dtd):
    view = dtd("<!ELEMENT r (a, b*)> <!ELEMENT a (#PCDATA)> <!ELEMENT b EMPTY> <!ATTLIST r k (x | y) #REQUIRED>")
    assert allows(view, 'element(r){@k = text("x"); element(a){text()}, element(b){}{3}}')
    assert not allows(view, 'element(r){@k = text("z"); element(a)}')
    assert not allows(view, "element(r){element(a)}")
    assert not allows(view, "element(r){@k, @other; element(a)}")
    assert not allows(view, "element(r){@k; element(b), element(a)}")
    assert not allows(view, 'element(r){@k; element(a); text("words")}')
    assert allows(view, 'element(r){@k, @xsi:schemaLocation; element(a); text(" ")}')


def test_a_default_is_filled_in_only_by_validation(xsd):
    view = xsd(
        '<xs:element name="r"><xs:complexType><xs:attribute name="k" default="1"/></xs:complexType></xs:element>'
    )
    absence = {
        mode: odds_of(step("attribute", declared(view, "r", mode), "attribute(k)")).none for mode in (False, True)
    }
    assert absence == {False: UNKNOWN, True: IMPOSSIBLE}


DERIVED = """
    <xs:element name="r" type="base"/>
    <xs:complexType name="base"><xs:sequence><xs:element name="a" type="xs:string"/></xs:sequence></xs:complexType>
    <xs:complexType name="more"><xs:complexContent><xs:extension base="base">
      <xs:sequence><xs:element name="b" type="xs:string" maxOccurs="9"/></xs:sequence>
    </xs:extension></xs:complexContent></xs:complexType>"""


def test_a_derived_type_needs_xsi_type_and_is_no_evidence(xsd):
    view = xsd(DERIVED)
    assert allows(view, "element(r){@xsi:type; element(a), element(b)}")
    assert not allows(view, "element(r){element(a), element(b)}")
    assert odds_of(step("child", declared(view), "element(b)"))[:3] == (EVIDENT, UNKNOWN, UNKNOWN)


def test_variants_that_differ_only_in_attributes_are_one_type(xsd):
    variants = "".join(
        f"""<xs:complexType name="t{n}"><xs:simpleContent><xs:extension base="xs:string">
            <xs:attribute name="k{n}"/></xs:extension></xs:simpleContent></xs:complexType>"""
        for n in range(20)
    )
    view = xsd('<xs:element name="r" type="xs:string"/>' + variants)
    assert len(atoms_of(declared(view))) == 2
    assert allows(view, "element(r){@xsi:type, @k3; text()}")
    assert not allows(view, "element(r){@xsi:type, @k3, @k4; text()}")


def test_a_nilled_element_is_empty_but_no_evidence(xsd):
    found = step("child", declared(xsd(holding('<xs:element name="a"/>', more='nillable="true"'))), "element(a)")
    assert (found.low, odds_of(found).none) == (0, UNKNOWN)


@pytest.mark.parametrize(
    ("wildcard", "inside", "outside"),
    [
        ('namespace="##other" processContents="skip"', "element(Q{urn:x}a)", "element(a)"),
        ('namespace="urn:x" processContents="lax"', "element(Q{urn:x}a)", "element(Q{urn:y}a)"),
        ('processContents="strict"', "element(g)", "element(a)"),
        ('processContents="lax"', "element(a){element(b)}", "element(g){element(b)}"),
    ],
)
def test_a_wildcard_lets_in_what_it_says(xsd, wildcard, inside, outside):
    view = xsd(holding(f"<xs:any {wildcard}/>") + '<xs:element name="g" type="xs:string"/>')
    assert allows(view, f"element(r){{{inside}}}")
    assert not allows(view, f"element(r){{{outside}}}")


def test_an_undeclared_element_never_has_a_global_name(xsd):
    view = xsd(holding('<xs:any processContents="lax"/>') + '<xs:element name="g" type="xs:string"/>')
    found = step("descendant", item(types_of(view.grammar, False).document(view.grammar.roots)), "element(r)")
    assert step("ancestor", found, "element(g)").high == 0
    assert step("ancestor", found, "element(other)").high > 0


def test_the_outline_says_what_the_types_say(view, examples):
    for path in sorted(examples.glob("*.[xd][st]d")):
        grammar = view(path).grammar
        assert any(grammar.child_graph)
        for node in atoms_of(types_of(grammar, False).any_of(range(len(grammar.elements)))):
            assert children(node) == mask_of(plain(node.content))


def test_large_counters_are_compared_across_schemas(view, write_xsd):
    def schema(name, simple, most):
        entry = holding(f'<xs:element name="v" type="xs:{simple}" maxOccurs="{most}"/>', "e", f'maxOccurs="{most}"')
        return declared(view(write_xsd(name, holding(f'<xs:element name="h" type="xs:string"/>{entry}'))))

    narrow, wide = schema("narrow.xsd", "int", 100000), schema("wide.xsd", "integer", 100000)
    assert is_subtype(narrow, wide, budget=300)
    assert not is_subtype(wide, narrow)
    assert not is_subtype(narrow, schema("short.xsd", "int", 99999))


SIMPLE = """
    <xs:simpleType name="size"><xs:restriction base="xs:token">
      <xs:enumeration value="S"/><xs:enumeration value="M"/></xs:restriction></xs:simpleType>
    <xs:simpleType name="digit"><xs:restriction base="xs:integer">
      <xs:minInclusive value="0"/><xs:maxInclusive value="9"/></xs:restriction></xs:simpleType>
    <xs:simpleType name="either"><xs:union memberTypes="size digit"/></xs:simpleType>
    <xs:simpleType name="digits"><xs:list itemType="digit"/></xs:simpleType>
    <xs:simpleType name="name"><xs:restriction base="xs:string"/></xs:simpleType>
    <xs:complexType name="priced"><xs:simpleContent><xs:extension base="digit"/></xs:simpleContent></xs:complexType>
    <xs:complexType name="prose" mixed="true"><xs:sequence><xs:element name="i"/></xs:sequence></xs:complexType>
    <xs:complexType name="void"/>
    <xs:element name="head" type="xs:decimal"/>
    <xs:element name="member" type="digit" substitutionGroup="head"/>
    <xs:attribute name="k" type="size"/>"""


@pytest.fixture
def simple(xsd):
    return xsd(SIMPLE + DERIVED)


def test_spaces_know_their_texts_and_their_inclusions(simple):
    size, digit, either, digits, name = (
        space_of(simple.grammar, simple.named(each)) for each in ("size", "digit", "either", "digits", "name")
    )
    assert [digit.accepts(text) for text in ("7", " 7 ", "10", "x")] == [True, True, False, False]
    assert all(map(digits.accepts, ("", "1 2")))
    assert [space.universal for space in (size, digit, either, digits, name)] == [False, False, False, False, True]
    assert all(part.implies(either) and not either.implies(part) for part in (size, digit))
    assert not digits.implies(digit)
    assert all(piece.void for piece in builtin_texts("byte").minus(builtin_texts("double")))
    assert not all(piece.void for piece in builtin_texts("double").minus(builtin_texts("decimal")))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("digit", "digit"),
        ("either", "digit | size"),
        ("digits", "digit*"),
        ("priced", "digit"),
        ("prose", "xs:untypedAtomic"),
        ("void", "()"),
        ("base", None),
    ],
)
def test_typed_values(simple, name, value):
    found = typed_value(schema_type(simple.grammar, simple.named(name)))
    assert (found and show(found)) == value


def test_a_vocabulary_names_a_schema_s_types_and_declarations(simple):
    def parsed(text):
        return parse_type(text, vocabulary=SchemaVocabulary([simple.grammar], True))

    assert is_subtype(parsed("digit"), parsed("xs:integer"))
    assert is_subtype(parsed("element(r, more)"), parsed("element(r, base)"))
    assert is_subtype(parsed("element(*, digit)"), parsed("element(*, either)"))
    assert show(parsed("schema-element(head)")) == "schema-element(head) | schema-element(member)"
    assert show(parsed("schema-element(b)")) == "schema-element(b)"
    assert is_subtype(parsed("schema-attribute(k)"), parsed("attribute(k){text(size)}"))
    for undefined in ("digits", "base", "schema-element(absent)", "element(a){text(base)}"):
        with pytest.raises(NotationError):
            parsed(undefined)


def test_xquery_s_schema_tests_look_at_the_annotation(simple):
    test = SchemaVocabulary([simple.grammar], True).schema_test("element", QName("", "head"))
    assert is_subtype(declared(simple, "member", True), test)
    assert are_disjoint(declared(simple, "member", False), test)
