from itertools import islice
from xml.sax.saxutils import escape

import pytest

from xqcheck.schema.to_types.facets import builtin_of
from xqcheck.schema.to_types.sample_texts import samples
from xqcheck.schema.to_types.simple_types import accepts
from xqcheck.schema.validation import is_valid


def restriction(base, **facets):
    listed = ((name, value) for name, values in facets.items() for value in str(values).split("¦"))
    written = "".join(f'<xs:{name} value="{value}"/>' for name, value in listed)
    return f'<xs:restriction base="{base}">{written}</xs:restriction>'


SMALL = restriction("xs:int", minInclusive=5, maxExclusive=500, pattern="..")
HELPERS = f"""<xs:simpleType name="Small">{SMALL}</xs:simpleType>
<xs:simpleType name="Smalls"><xs:list itemType="Small"/></xs:simpleType>
<xs:simpleType name="Either"><xs:union memberTypes="Small xs:date"/></xs:simpleType>"""

CASES = [
    (restriction("xs:token", enumeration="a b¦c¦d"), [" a  b ", "c"], ["ab", ""]),
    (restriction("xs:string", enumeration="a¦b¦c"), ["a"], [" a"]),
    (restriction("xs:string", whiteSpace="collapse", length=3), [" a  b "], ["ab"]),
    (restriction("xs:decimal", enumeration="1.0¦2¦3"), ["1", "+2.00"], ["1.1", "x"]),
    (restriction("Small", pattern="1.¦2."), ["10", " 25 "], ["30", "100", "5"]),
    (restriction("xs:decimal", totalDigits=3, fractionDigits=1), ["12.30", "0.1", "100"], ["1234", "1.23"]),
    (restriction("xs:double", minExclusive=0.5, maxExclusive=0.51), ["0.505"], ["0.5", "1"]),
    (restriction("xs:long", minInclusive=100000), ["100000"], ["99999", "1e9"]),
    (restriction("xs:negativeInteger"), ["-1"], ["0"]),
    (restriction("xs:date", minExclusive="1900-01-01", maxInclusive="1900-12-31"), ["1900-01-02"], ["1900-01-01"]),
    (restriction("xs:gYear", maxInclusive="1500"), ["1499"], ["1501"]),
    (restriction("xs:gMonthDay", minInclusive="--06-15"), ["--07-01"], ["--06-14"]),
    (restriction("xs:duration", maxInclusive="P5D"), ["PT3H"], ["P6D"]),
    (restriction("xs:time", explicitTimezone="required"), ["10:00:00Z", "10:00:00-01:00"], ["10:00:00"]),
    (restriction("xs:hexBinary", length=2), ["0aFF"], ["0a", "xyzw"]),
    (restriction("xs:base64Binary", minLength=4), ["AAAAAA=="], ["AAAA"]),
    (restriction("xs:ID", pattern=r"[A-Z]{2}-\d{4}(\.\p{Ll}+)?"), ["AB-1234.x"], ["AB-123", "xAB-1234"]),
    (restriction("xs:string", pattern="[α-ω]+", length=7), ["αβγδεζη"], ["abcdefg"]),
    (restriction("xs:NMTOKENS"), ["a b"], ["", "a,b"]),
    (restriction("Smalls", length=2), [" 10\n20"], ["10", "10 5"]),
    (restriction("Either", enumeration="10¦11¦2000-01-01"), ["10", "2000-01-01"], ["12"]),
    ('<xs:union memberTypes="Smalls xs:boolean"/>', ["", "true", "10 11"], ["true 10"]),
    (restriction("xs:QName"), ["a"], ["1"]),
    (restriction("xs:language"), ["en-GB"], ["en_GB"]),
]


@pytest.fixture
def defined(xsd):
    return lambda body: xsd(f'{HELPERS}<xs:simpleType name="T">{body}</xs:simpleType><xs:element name="r" type="T"/>')


@pytest.mark.parametrize(("definition", "valid", "invalid"), CASES)
def test_verdicts_and_samples_agree_with_the_validator(defined, definition, valid, invalid):
    schema = defined(definition)
    found = list(islice(samples(schema.grammar, schema.named("T")), 3))
    assert len(set(found)) == 3
    for text in valid + invalid + found:
        expected = text not in invalid
        assert accepts(schema.grammar, schema.named("T"), text) is expected, text
        assert is_valid(schema.loaded, f"<r>{escape(text)}</r>") is expected, text


def test_what_hangs_on_more_than_the_text_is_undecided(defined):
    schema = defined('<xs:restriction base="Small"><xs:assertion test="$value mod 2 = 0"/></xs:restriction>')
    assert [accepts(schema.grammar, schema.named("T"), text) for text in ("10", "1")] == [None, False]
    schema = defined(restriction("xs:QName"))
    assert accepts(schema.grammar, schema.named("T"), "p:a") is None


def test_a_type_with_no_values_has_no_samples(defined):
    schema = defined(restriction("xs:int", pattern="[a-z]+"))
    assert list(samples(schema.grammar, schema.named("T"))) == []


def test_builtin_of(defined):
    schema = defined(restriction("Small"))
    found = [builtin_of(schema.grammar, schema.named(name)) for name in ("T", "int", "Smalls", "Either")]
    assert found == ["int", "int", "anySimpleType", "anySimpleType"]
