"""Schemas with a part that cannot be had, or with a derivation that validators quarrel over."""

import pytest

from xqcheck.base.names import XS, QName

REMOTE = "https://example.invalid/b.xsd"
IMPORT = f'\n<xs:import namespace="b" schemaLocation="{REMOTE}"/>'
PREFIX = 'xmlns:b="b"'


def complex_element(name, content):
    return f'<xs:element name="{name}"><xs:complexType>{content}</xs:complexType></xs:element>'


def test_one_note_says_how_to_supply_a_remote_import(xsd, view):
    schema = xsd(IMPORT + IMPORT + '<xs:element name="r" type="b:T"/>', PREFIX)
    (part,) = schema.loaded.missing
    assert (part.line, part.namespace) == (2, "b")
    assert REMOTE in part.cause and "b.xsd beside main.xsd" in part.advice
    assert (schema.grammar.namespaces, schema.grammar.open_namespaces) == (("",), ("b",))
    assert (schema.model("r"), schema.type("r").mixed) == ("not[]*", True)
    assert view(schema.grammar.path).loaded.missing == (part,)


def test_missing_elements_groups_and_attributes_allow_anything(xsd):
    content = """<xs:sequence><xs:element ref="b:e"/><xs:group ref="b:g"/></xs:sequence>
      <xs:attribute ref="b:a" use="required"/><xs:attribute name="n" type="b:S"/><xs:attributeGroup ref="b:more"/>"""
    schema = xsd(IMPORT + complex_element("r", content), PREFIX)
    assert schema.model("r") == "((Q{b}e | in[b]), not[]*)"
    assert {name: each.type for name, each in schema.attributes("r").items()} == {"Q{b}a": None, "n": None}
    assert schema.type("r").attribute_wildcard.negated
    assert schema.names(schema.grammar.roots) == ["r"]


def test_types_derived_from_missing_ones_keep_what_they_add(xsd):
    schema = xsd(
        IMPORT
        + complex_element(
            "r",
            """<xs:complexContent mixed="true"><xs:extension base="b:C"><xs:sequence><xs:element name="own" type="N"/>
            </xs:sequence></xs:extension></xs:complexContent>""",
        )
        + complex_element("v", '<xs:simpleContent><xs:extension base="b:V"/></xs:simpleContent>')
        + '<xs:simpleType name="N"><xs:restriction base="b:S"><xs:minInclusive value="1"/></xs:restriction>'
        + '</xs:simpleType><xs:simpleType name="L"><xs:list itemType="N"/></xs:simpleType>',
        PREFIX,
    )
    assert schema.model("r") == "(not[]*, own)"
    types, anything = schema.grammar.types, QName(XS, "anySimpleType")
    assert types[schema.type("v").simple_content].name == types[schema.type("own").base].name == anything


def test_a_missing_include_leaves_its_namespace_open(xsd):
    schema = xsd('<xs:include schemaLocation="part.xsd"/><xs:element name="r" type="T"/>')
    assert (schema.model("r"), schema.grammar.open_namespaces) == ("not[]*", ("",))
    assert [part.cause for part in schema.loaded.missing] == ["cannot find part.xsd"]


def test_an_import_that_loses_nothing_has_no_note(xsd, write_xsd):
    write_xsd("b.xsd", '<xs:element name="e"/>', 'targetNamespace="b"')
    imports = """<xs:import namespace="unused"/><xs:import namespace="b" schemaLocation="gone.xsd"/>
      <xs:import namespace="b" schemaLocation="b.xsd"/>"""
    assert xsd(imports + '<xs:element name="r" substitutionGroup="b:e"/>', PREFIX).loaded.missing == ()


def test_no_other_schema_silently_stands_in(xsd, write_xsd):
    links = f'<xs:import namespace="http://www.w3.org/1999/xlink" schemaLocation="{REMOTE}"/>'
    schema = xsd(links + complex_element("r", '<xs:attribute ref="l:show"/>'), 'xmlns:l="http://www.w3.org/1999/xlink"')
    assert (len(schema.loaded.files), len(schema.loaded.missing)) == (1, 1)
    write_xsd("b.xsd", "", 'targetNamespace="b"')
    (part,) = xsd(IMPORT + '<xs:element name="r" type="b:T"/>', PREFIX).loaded.missing
    assert part.cause.startswith(f"{REMOTE} is not the same as") and "b.xsd, which lacks names" in part.cause


def test_a_missing_dtd_module_leaves_models_and_attribute_lists_open(dtd):
    schema = dtd("""\n<!ENTITY % m SYSTEM "models.ent">%m;<![%switch;[ <!ELEMENT b ANY> ]]>
      <!ELEMENT a (b, %rest;)><!ATTLIST a p CDATA #REQUIRED %common; q %kind; #IMPLIED>
      <!ELEMENT b EMPTY><!ELEMENT %name; EMPTY>""")
    assert (schema.model("a"), schema.model("b")) == ("(b | not[])*", None)
    assert (list(schema.attributes("a")), schema.type("a").attribute_wildcard.negated) == (["p", "q"], True)
    assert [(part.line, part.cause) for part in schema.loaded.missing] == [(2, "cannot find models.ent")]


def test_simple_content_may_be_restricted_by_an_inner_type(xsd):
    schema = xsd(
        """<xs:complexType name="Text"><xs:simpleContent><xs:extension base="xs:string"><xs:attribute name="id"/>
        </xs:extension></xs:simpleContent></xs:complexType>"""
        + complex_element(
            "flag",
            """<xs:simpleContent><xs:restriction base="Text"><xs:simpleType><xs:restriction base="xs:string">
            <xs:enumeration value="on"/></xs:restriction></xs:simpleType></xs:restriction></xs:simpleContent>""",
        )
    )
    assert schema.grammar.types[schema.type("flag").simple_content].enumeration == ("on",)
    assert list(schema.attributes("flag")) == ["id"]


@pytest.mark.parametrize("attribute", ['name="extra"', 'name="n" type="xs:date"', 'name="n" use="optional"'])
def test_a_restriction_that_widens_means_what_it_says(xsd, attribute):
    base = '<xs:complexType name="B"><xs:attribute name="n" type="xs:int" use="required"/></xs:complexType>'
    restriction = f"""<xs:complexContent><xs:restriction base="B"><xs:sequence><xs:element name="x"/></xs:sequence>
      <xs:attribute {attribute}/></xs:restriction></xs:complexContent>"""
    schema = xsd(base + complex_element("r", restriction))
    assert schema.model("r") == "x"
    assert not schema.attributes("r")[attribute.split('"')[1]].required


def test_a_redefinition_may_restrict_simple_content(xsd, write_xsd):
    write_xsd(
        "base.xsd",
        """<xs:complexType name="T"><xs:simpleContent><xs:extension base="xs:int"><xs:attribute name="unit"/>
        </xs:extension></xs:simpleContent></xs:complexType><xs:element name="r" type="T"/>""",
    )
    schema = xsd("""<xs:redefine schemaLocation="base.xsd"><xs:complexType name="T"><xs:simpleContent>
      <xs:restriction base="T"><xs:maxInclusive value="9"/></xs:restriction></xs:simpleContent></xs:complexType>
      </xs:redefine>""")
    value = schema.grammar.types[schema.type("r").simple_content]
    assert (value.facets, value.base) == ((("maxInclusive", "9"),), schema.named("int"))
    assert list(schema.attributes("r")) == ["unit"]
