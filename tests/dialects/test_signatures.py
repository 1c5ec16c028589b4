import pytest

from xqcheck.base.names import QName
from xqcheck.dialects.signatures import parse_signatures


def parsed(line):
    return list(parse_signatures("urn:test", line))


@pytest.mark.parametrize(
    ("parameters", "arities"),
    [
        ("", [0]),
        ("a: item()", [1]),
        ("[a: item()], [b: item()]", [0, 1, 2]),
        ("a: item(), [b: item()], c: item()", [1, 3]),
        ("a: item(), b: item(), ...", [2, 3, 4]),
        ("a: item(), [b: item()], ...", [1, 2, 3, 4]),
    ],
)
def test_arities(parameters, arities):
    signatures = parsed(f"f({parameters}) -> item()")
    assert [arity for arity in range(5) for signature in signatures if signature.accepts(arity)] == arities


def test_commas_inside_types_separate_nothing():
    _, signature = parsed("f(a: map(xs:string, item()), [b: function(item(), node()) as item()*]) -> xs:integer?")
    assert signature.name == QName("urn:test", "f")
    assert [(parameter.name, parameter.type) for parameter in signature.parameters] == [
        ("a", "map(xs:string, item())"),
        ("b", "function(item(), node()) as item()*"),
    ]
    assert signature.result == "xs:integer?"


def test_updating_is_no_part_of_the_result():
    (signature,) = parsed("f() -> empty-sequence() updating")
    assert (signature.result, signature.updating) == ("empty-sequence()", True)


def test_an_optional_parameter_has_a_default():
    *_, signature = parsed("f(a: item(), [b: node()? := .], [c: map(*)?]) -> item()")
    assert [parameter.default for parameter in signature.parameters] == [None, ".", "()"]
    assert signature.parameters[1].type == "node()?"
