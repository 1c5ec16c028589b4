"""A named type is one type however often it is read, but only for as long as its definition stays the same."""

import pytest

import xqcheck
from xqcheck.base.names import QName
from xqcheck.schema.loading import load_schema
from xqcheck.schema.to_types.annotations import schema_type

SCHEMA = '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="a" type="T"/>{}</xs:schema>'
LISTING = """<xs:simpleType name="T">
  <xs:restriction base="xs:string"><xs:enumeration value="{}"/></xs:restriction>
</xs:simpleType>"""
HOLDING = '<xs:complexType name="T" mixed="{}"><xs:sequence><xs:element name="b"/></xs:sequence></xs:complexType>'


def test_two_readings_share_their_named_types(tmp_path):
    (path := tmp_path / "s.xsd").write_text(SCHEMA.format(LISTING.format("x")))
    grammars = [load_schema(str(path)).grammar for _ in range(2)]
    first, second = (schema_type(each, each.named_types[QName("", "T")]) for each in grammars)
    assert first is second


@pytest.mark.parametrize(
    ("query", "faulty", "mended"),
    [
        ('/a = "y"', LISTING.format("x"), LISTING.format("y")),
        ("data(/a)", HOLDING.format("false"), HOLDING.format("true")),
    ],
)
def test_an_edit_of_the_schema_reaches_typed_values(tmp_path, query, faulty, mended):
    def findings(definition):
        (path := tmp_path / "s.xsd").write_text(SCHEMA.format(definition))
        return xqcheck.check(tmp_path / "q.xq", text=query, schema=str(path), root="a", validated=True)

    assert [bool(findings(each)) for each in (faulty, mended, faulty)] == [True, False, True]
