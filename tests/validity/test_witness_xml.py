import pytest

from xqcheck.schema.to_types.witness_xml import smallest_xml
from xqcheck.types.notation.parsing import parse_type


@pytest.mark.parametrize(
    ("notation", "xml"),
    [
        ("element(a){element(b){}+, element(c){}?}", "<a><b/></a>"),
        ('element(a){@b=text("<""&"), @c?; text("x>")}', '<a b="&lt;&quot;&amp;">x&gt;</a>'),
        ("element(p:a){element(b){}, element(p:c){}}", '<a xmlns="urn:p"><b xmlns=""/><c/></a>'),
        ("element(a){@p:b; element(c){@p:d}}", '<a xmlns:n1="urn:p" n1:b=""><c n1:d=""/></a>'),
        ("element(Q{}*) & !element(other)", "<other2/>"),
        ("element(a) & element(b)", None),
    ],
)
def test_writes_the_smallest_value(notation, xml):
    assert smallest_xml(parse_type(notation, {"p": "urn:p"})) == xml
