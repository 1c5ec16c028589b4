import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.values.expressions import SETTING, outcome
from tests.values.generators import SAMPLES, TYPES
from xqcheck.values.arithmetic import calculate, result_type
from xqcheck.values.casting import cast
from xqcheck.values.comparison import comparable, compare, effective_boolean, same_key
from xqcheck.values.hierarchy import can_cast, primitive_of
from xqcheck.values.model import Atomic, OtherItem, QueryError, Undecided
from xqcheck.values.moments import Moment, add_seconds, instant, make_moment, moment_of
from xqcheck.values.numbers import make_number, number_of

VALUES = [cast(Atomic("string", text), type, SETTING) for type, texts in SAMPLES.items() for text in texts.split()]

OUTCOMES = {
    'xs:integer(" +007 ")': "integer:7",
    'xs:integer("1_000")': "FORG0001",
    'xs:integer("\u0661")': "FORG0001",
    "xs:byte(127.9)": "byte:127",
    "xs:byte(128)": "FORG0001",
    'xs:decimal("-.500")': "decimal:-0.5",
    'xs:decimal("1e3")': "FORG0001",
    "xs:decimal(0.1e0)": "undecided",
    'xs:integer(xs:double("INF"))': "FOCA0002",
    "xs:double(1000000)": "double:1.0E6",
    "xs:double(0.000001)": "double:0.000001",
    'xs:double("nan")': "FORG0001",
    'xs:double("+INF")': "undecided",
    "xs:double(xs:float(0.1))": "double:0.10000000149011612",
    'xs:float("16777217.0000000001")': "float:1.6777218E7",
    "xs:string(2e23)": "undecided",
    'xs:token(" a &#10; b ")': "token:a b",
    'xs:NCName("a:b")': "FORG0001",
    'xs:dateTime("2023-12-31T24:00:00+00:00")': "dateTime:2024-01-01T00:00:00Z",
    'xs:date("1900-02-29")': "FORG0001",
    'xs:date("0000-01-01")': "undecided",
    'xs:gYear("99999999999999")': "FODT0001",
    'xs:dateTimeStamp(xs:date("2020-01-01"))': "FORG0001",
    'xs:time(xs:date("2020-01-01"))': "XPTY0004",
    'xs:duration("P14MT3600.50S")': "duration:P1Y2MT1H0.5S",
    'xs:duration("P1YT")': "FORG0001",
    'xs:yearMonthDuration(xs:duration("-P3D"))': "yearMonthDuration:P0M",
    'xs:base64Binary(xs:hexBinary("ff0a"))': "base64Binary:/wo=",
    'xs:base64Binary("/wp=")': "FORG0001",
    'xs:QName("unbound:a")': "FONS0004",
    'xs:numeric("1")': "double:1",
    "xs:numeric(1)": "integer:1",
    "0.1 + 0.2": "decimal:0.3",
    "7 div 2": "decimal:3.5",
    "1 div 3": "undecided",
    "-7 idiv 2": "integer:-3",
    "-7 mod 2": "integer:-1",
    "1 div 0": "FOAR0001",
    "1 div -0e0": "double:-INF",
    "(0 div 0e0) idiv 1": "FOAR0002",
    'xs:untypedAtomic("2") * 2': "double:4",
    '"2" * 2': "XPTY0004",
    "-xs:byte(-128)": "integer:128",
    'xs:date("2024-01-31") + xs:yearMonthDuration("P1M")': "date:2024-02-29",
    'xs:time("23:30:00") + xs:dayTimeDuration("P2DT1H")': "time:00:30:00",
    'xs:date("2024-03-01Z") - xs:date("2024-02-01+01:00")': "dayTimeDuration:P29DT1H",
    'xs:date("2024-03-01Z") - xs:date("2024-02-01")': "undecided",
    'xs:yearMonthDuration("P1M") * 2.5': "yearMonthDuration:P3M",
    'xs:dayTimeDuration("PT1H") div 0': "FODT0002",
    'xs:dayTimeDuration("PT1H") * xs:double("NaN")': "FOCA0005",
    "1 eq 1.0e0": "boolean:true",
    'xs:untypedAtomic("1.0") = 1': "boolean:true",
    'xs:untypedAtomic("1") eq 1': "XPTY0004",
    'xs:duration("P1D") lt xs:duration("P2D")': "XPTY0004",
    'xs:date("2020-01-01Z") eq xs:date("2020-01-01")': "undecided",
    'xs:date("2020-01-01Z") lt xs:date("2020-01-03")': "boolean:true",
    'QName("urn:a", "p:x") eq QName("urn:a", "q:x")': "boolean:true",
}


@pytest.mark.parametrize(("expression", "expected"), OUTCOMES.items())
def test_outcome(expression, expected):
    assert outcome(expression) == expected


def attempt(operation, *arguments):
    try:
        return operation(*arguments)
    except QueryError as error:
        return error.code
    except Undecided:
        return None


def test_the_cast_table_predicts_type_errors_and_results_are_canonical():
    for value, target in itertools.product(VALUES, TYPES):
        result = attempt(cast, value, target, SETTING)
        assert (result == "XPTY0004") == (not can_cast(value.type, target))
        if isinstance(result, Atomic) and target != "QName":
            assert cast(Atomic("untypedAtomic", result.text), target) == result


def test_the_operator_tables_predict_types():
    for left, right in itertools.product(VALUES[::3], repeat=2):
        for operator in ("+", "-", "*", "div", "idiv", "mod"):
            result, expected = attempt(calculate, operator, left, right), result_type(operator, left.type, right.type)
            assert (result == "XPTY0004") == (expected is None)
            assert not isinstance(result, Atomic) or result.type == expected
        for operator in ("eq", "lt"):
            refused = attempt(compare, operator, left, right) == "XPTY0004"
            assert refused != comparable(operator, left.type, right.type)


def test_only_general_comparisons_adapt_untyped_values():
    assert comparable("<", "untypedAtomic", "dayTimeDuration")
    assert not comparable("lt", "untypedAtomic", "dayTimeDuration")


def test_primitive_types():
    assert [primitive_of(name) for name in ("byte", "ID", "untypedAtomic")] == ["decimal", "string", "untypedAtomic"]


def test_keys_are_compared_exactly():
    assert same_key(Atomic("integer", "1"), Atomic("double", "1"))
    assert same_key(Atomic("float", "NaN"), Atomic("double", "NaN"))
    assert not same_key(Atomic("decimal", "0.1"), Atomic("double", "0.1"))
    assert not same_key(Atomic("date", "2020-01-01"), Atomic("date", "2020-01-01Z"))


def test_the_truth_of_a_node_is_left_to_the_evaluator():
    with pytest.raises(Undecided):
        effective_boolean((OtherItem(),))


def test_messages_quote_the_value_on_one_line():
    with pytest.raises(QueryError, match='^"seven" is not a valid xs:integer$'):
        cast(Atomic("string", "seven"), "integer")
    with pytest.raises(QueryError, match=r'^"a&#x202E;x{55}\.\.\." is not'):
        cast(Atomic("string", "a\u202e" + "x" * 500), "integer")


def test_huge_numbers_are_undecided():
    huge = Atomic("integer", "9" * 900)
    assert attempt(calculate, "*", huge, huge) is None
    assert attempt(cast, Atomic("string", "9" * 5000), "decimal") is None


@given(st.floats(allow_nan=False), st.floats(allow_nan=False, width=32))
def test_floating_numbers_survive_their_text(double, single):
    assert number_of(make_number("double", double)) == double
    assert number_of(make_number("float", single)) == single


@given(st.integers(0, 10**13))
def test_adding_seconds_moves_along_the_time_line(seconds):
    moved = moment_of(make_moment("dateTime", add_seconds(Moment(1), seconds)))
    assert instant(moved) == seconds
