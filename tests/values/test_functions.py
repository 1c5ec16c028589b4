import importlib
import pkgutil

import pytest

from tests.values.expressions import SETTING, evaluate, outcome
from xqcheck.base.names import FN, STANDARD_PREFIXES, QName
from xqcheck.base.records import replace
from xqcheck.dialects.dialect import dialect_named
from xqcheck.values import functions
from xqcheck.values.functions.registry import CHECKS, IMPLEMENTATIONS
from xqcheck.values.model import QueryError

CASE_BLIND = FN + "/collation/html-ascii-case-insensitive"
UNICODE_COLLATION = "http://www.w3.org/2013/collation/UCA"

OUTCOMES = {
    'concat("a", (), 1.50, xs:QName("xs:b"))': "string:a1.5xs:b",
    'substring("abcde", 1.5, 2.5)': "string:bcd",
    'substring("abc", 0 div 0e0)': "string:",
    'translate("banana", "ana", "o")': "string:booo",
    'upper-case("stra\u00dfe")': "string:STRASSE",
    "string([])": "FOTY0014",
    "codepoints-to-string((65, 0))": "FOCH0001",
    f'substring-after("aBc", "b", "{CASE_BLIND}")': "string:c",
    f'compare("a", "B", "{UNICODE_COLLATION}")': "undecided",
    'contains-token(("a b", "c"), " b ")': "boolean:true",
    r'replace("2024-05", "(\d+)-(\d+)", "$2/$10\$")': "string:05/20240$",
    'tokenize(",a,", ",")': "string:, string:a, string:",
    'tokenize(" a  b ")': "string:a, string:b",
    'number("x")': "double:NaN",
    "round(-2.5)": "decimal:-2",
    "round(-0.2e0)": "double:-0",
    "round-half-to-even(1250, -2)": "integer:1200",
    "math:pow(2, -2)": "double:0.25",
    "math:sin(1)": "undecided",
    "sum((1, 2.5))": "decimal:3.5",
    "sum((), ())": "",
    'avg((1, "a"))': "FORG0006",
    "max((3, 2e0))": "double:3",
    'min((1, xs:float("NaN")))': "float:NaN",
    'distinct-values((1, 1.0, "1", 0 div 0e0, 0 div 0e0))': "integer:1, string:1, double:NaN",
    'index-of((1, "1", 1e0), 1)': "integer:1, integer:3",
    'deep-equal(map {1: [2], "a": ()}, map {"a": (), 1.0: [2e0]})': "boolean:true",
    "sort((3, 1.5, 2e0))": "decimal:1.5, double:2, integer:3",
    "insert-before(remove((1, 2, 3), 2), 0, 9)": "integer:9, integer:1, integer:3",
    "boolean((1, 2))": "FORG0006",
    "exactly-one(())": "FORG0005",
    'hours-from-duration(xs:duration("-P1DT25H"))': "integer:-1",
    'adjust-date-to-timezone(xs:date("2020-03-01Z"), xs:dayTimeDuration("-PT1H"))': "date:2020-02-29-01:00",
    'adjust-date-to-timezone(xs:date("2020-03-01Z"))': "undecided",
    'dateTime(xs:date("2020-03-01Z"), xs:time("10:00:00+01:00"))': "FORG0008",
    'parse-ietf-date("Tue, 5 Mar 24 9:15 +130")': "dateTime:1924-03-05T09:15:00+01:30",
    'parse-ietf-date("30 Feb 2024 09:15")': "FORG0010",
    'QName("", "p:a")': "FOCA0002",
    'encode-for-uri("a \u00e9/")': "string:a%20%C3%A9%2F",
    'resolve-uri("../c#d", "http://example.org/a/b/")': "anyURI:http://example.org/a/c#d",
    'resolve-uri("c", "b")': "FORG0002",
    'map:merge((map {1: 2}, map {1: 3}), map {"duplicates": "combine"})': "{integer:1=integer:2, integer:3}",
    'map:merge((map {1: 2}, map {1e0: 3}), map {"duplicates": "reject"})': "FOJS0003",
    "map:keys(map {1: 2, 3: 4})": "undecided",
    'map:find([map {"a": 1}, map {"b": map {"a": 2}}], "a")': "[integer:1; integer:2]",
    "array:insert-before([1], 2, (2, 3))": "[integer:1; integer:2, integer:3]",
    "array:flatten([1, [(2, [3])]])": "integer:1, integer:2, integer:3",
    "array:sort([(2, 1), (), 2])": "[; integer:2; integer:2, integer:1]",
    "array:tail([])": "FOAY0001",
    """parse-json('{"a": [1, null], "a": 2}')""": "{string:a=[double:1; ]}",
    'parse-json("[NaN]")': "FOJS0001",
    'parse-json("[1,]", map {"liberal": true()})': "undecided",
    'format-integer(1234567, "#,##0")': "string:1,234,567",
    'format-integer(1987, "I")': "string:MCMLXXXVII",
    'format-number(-1234.565, "#,##0.00;(#,##0.00)")': "string:(1,234.56)",
    'format-number(0.01234, "0.0e00")': "string:1.2e-02",
    'format-number(0.5, "#%")': "string:50%",
    'format-date(xs:date("2024-03-05"), "[[[D01].[M].[Y01]]]")': "string:[05.3.24]",
    "current-date()": "undecided",
}

# A question mark stands for an argument whose value is not known.
FAILURES = [
    ("fn:matches", ["?", '"("'], "FORX0002"),
    ("fn:matches", ["?", '"("', "?"], None),
    ("fn:matches", ["?", "?", '"g"'], "FORX0001"),
    ("fn:tokenize", ["?", '"a*"'], "FORX0003"),
    ("fn:replace", ["?", "?", '"$"'], "FORX0004"),
    ("fn:replace", ["?", "?", '"$"', '"q"'], None),
    ("fn:format-number", ["?", '"0#"'], "FODF1310"),
    ("fn:format-number", ["?", '"0#"', "?"], None),
    ("fn:format-number", ["?", "?", '"money"'], "FODF1280"),
    ("fn:format-integer", ["?", '"0,"'], "FODF1310"),
    ("fn:format-date", ["?", '"[Y]-[m]"'], "FOFD1350"),
    ("fn:format-date", ["()", '"[Y]-[m]"'], None),
    ("fn:format-dateTime", ["?", '"[Y"'], "FOFD1340"),
    ("fn:format-dateTime", ["?", '"[FNn,*-3] [D1o] [f01#] [Z00:00t]"'], None),
    ("fn:format-time", ["?", "?", "?", '"LUNAR"', "?"], "FOFD1340"),
    ("fn:contains", ["?", "?", '"http://example.org/collation"'], "FOCH0002"),
    ("fn:contains", ["?", "?", '"?lang=de"'], None),
    ("fn:max", ["?", f'"{UNICODE_COLLATION}?fallback=no;strength=9"'], "FOCH0002"),
    ("fn:max", ["?", f'"{UNICODE_COLLATION}?strength=9"'], None),
    ("fn:normalize-unicode", ["?", '"NFX"'], "FOCH0003"),
    ("fn:adjust-time-to-timezone", ["?", 'xs:dayTimeDuration("PT15H")'], "FODT0003"),
    ("fn:resolve-QName", ['"a b"', "?"], "FOCA0002"),
    ("fn:json-to-xml", ['"{"'], "FOJS0001"),
    ("fn:json-to-xml", ['"{"', "?"], None),
    ("fn:json-doc", ["?", 'map {"duplicates": "retain"}'], "FOJS0005"),
    ("fn:parse-json", ["?", 'map {"escape": "yes"}'], "XPTY0004"),
    ("map:merge", ["?", 'map {"duplicates": "first"}'], "FOJS0005"),
    ("fn:serialize", ["[(1, 2)]", 'map {"method": "json"}'], "SERE0023"),
    ("fn:serialize", ["map {}"], "SENR0001"),
    ("fn:parse-xml", ['"<a><b></a>"'], "FODC0006"),
    ("fn:parse-xml", ['"<\u2c00>\u00e9</\u2c00>"'], None),
    ("fn:parse-xml-fragment", ['"text<a/><b/>"'], None),
    ("fn:parse-xml-fragment", ['"<p:a/>"'], "FODC0006"),
    ("fn:unparsed-text", ['"a.txt#b"', "?"], "FOUT1170"),
    ("fn:doc", ['"100%.xml"'], "FODC0005"),
    ("fn:transform", ['map {"stylesheet-text": "a", "stylesheet-location": "b"}'], "FOXT0002"),
    ("array:get", ["?", "0"], "FOAY0001"),
    ("array:get", ["?", "9"], None),
    ("array:put", ["[1]", "2", "?"], "FOAY0001"),
    ("array:subarray", ["?", "?", "-1"], "FOAY0002"),
]


@pytest.mark.parametrize(("expression", "expected"), OUTCOMES.items())
def test_outcome(expression, expected):
    assert outcome(expression) == expected


def failure(name, arguments, setting=SETTING):
    try:
        functions.check_arguments(name, [None if each == "?" else evaluate(each) for each in arguments], setting)
    except QueryError as error:
        return error.code
    return None


@pytest.mark.parametrize(("name", "arguments", "code"), FAILURES)
def test_failures_are_foreseen_from_the_known_arguments(name, arguments, code):
    assert failure(name, arguments) == code


def test_a_lenient_engine_has_its_own_names_and_options():
    lenient = replace(SETTING, lenient=True)
    assert failure("fn:doc", ['"100%.xml"'], lenient) is None
    assert failure("fn:serialize", ["?", 'map {"indent": "yes"}'], lenient) is None


def test_declared_decimal_formats_override_the_defaults():
    setting = replace(SETTING, decimal_formats={("", "de"): {"decimal-separator": ",", "grouping-separator": "."}})
    assert outcome('format-number(1234.5, "#.##0,00", "de")', setting) == "string:1.234,50"
    assert outcome('format-number(1234.5, "#.##0,00")', setting) == "FODF1310"


def test_the_default_collation_is_used():
    setting = replace(SETTING, default_collation=CASE_BLIND)
    assert outcome('("a" = "A", distinct-values(("a", "A")))', setting) == "boolean:true, string:a"


def test_every_function_is_standard_and_is_found_in_its_own_module():
    for module in pkgutil.walk_packages(functions.__path__, f"{functions.__name__}."):
        importlib.import_module(module.name)
    assert set(functions._MODULE_OF) == {name for name in (*IMPLEMENTATIONS, *CHECKS) if name.startswith("fn:")}
    for name in (*IMPLEMENTATIONS, *CHECKS):
        prefix, local = name.split(":")
        assert dialect_named("w3c", language="4.0").signatures(QName(STANDARD_PREFIXES[prefix], local))
    for name, implementation in IMPLEMENTATIONS.items():
        module = functions._MODULE_OF.get(name) or functions._MODULE_OF_PREFIX[name.split(":")[0]]
        assert implementation.__module__.endswith("." + module)
