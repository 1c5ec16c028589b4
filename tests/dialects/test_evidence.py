import json
import random

import pytest

from xqcheck.dialects.evidence import Evidence, declared_dialect, evidence_in

SIGNS = [
    ('xmldb:store("/db", "a.xml", <a/>)', ["exist"]),
    ('util:eval("1")', ["exist"]),
    ("util:last((1, 2))", ["basex"]),
    ('db:get("tides")', ["basex"]),
    ('"tides" => db:open()', ["basex"]),
    ("for-each(1, xdmp:log#1)", ["marklogic"]),
    ("saxon:line-number(.)", ["saxon"]),
    ('file:exists("a")', ["basex", "exist"]),
    ('file:exists("a"), request:get-parameter("a", ())', ["exist"]),
    ("$exist:path", ["exist"]),
    ("declare %unit:test function local:f() { 1 }; 1", ["basex"]),
    ('declare option xdmp:mapping "false"; 1', ["marklogic"]),
    ('declare option output:method "text"; 1', ["basex", "saxon"]),
    ("import module namespace s = 'http://basex.org/modules/session'; s:id()", ["basex"]),
    ('import module namespace t = "http://exist-db.org/xquery/xqsuite"; t:suite(())', ["exist"]),
    ('import module namespace a = "http://marklogic.com/xdmp/admin" at "/a.xqy"; a:get-configuration()', ["marklogic"]),
    ("update insert <a/> into /b", ["exist"]),
    ("<a/> update { delete node b }", ["basex"]),
    ("<a>{1}</a> update { delete node b }", ["basex"]),
    ('<a b="c"/> update { delete node b }', ["basex"]),
    ("1 ?? 2 !! 3", ["basex"]),
    ("() ?: 1", ["basex"]),
    ("try { 1 } catch ($e) { 2 }", ["marklogic"]),
    ("declare private function local:f() { 1 }; 1", ["marklogic"]),
    ('let $o := object-node { "a": 1 } return $o', ["marklogic"]),
    ("<p>don't {xdmp:random()} won't</p>", ["marklogic"]),
    ('"(:", xdmp:random(), ":)"', ["marklogic"]),
    ('(: 6" nail :) xdmp:random(), "a"', ["marklogic"]),
]

STANDARD = [
    "",
    "map:merge(()), math:pi(), fn:true()",
    "(: xdmp:log(1) :) 1",
    "(: outer (: inner :) xdmp:log(1) :) 1",
    "(: never closed xdmp:log(1)",
    "\"xdmp:log(1)\", 'update insert x'",
    "``[xdmp:log(1)]``",
    "<p>Last update {1}</p>",
    '<p class="a">Please update value {1} and define function f</p>',
    "<p>call xdmp:log(1) to update value there</p>",
    "<!-- xdmp:log(1) -->, <a><![CDATA[ db:get('a') ]]></a>",
    'declare namespace db = "urn:mine"; db:open("a")',
    '<a xmlns:db="urn:mine">{db:open("a")}</a>',
    'import module namespace util = "urn:mine" at "util.xqm"; util:eval(1)',
    'module namespace m = "http://exist-db.org/xquery/mine"; declare function m:f() { m:f() };',
    'import module namespace v = "http://exist-db.org/xquery/versions" at "v.xqm"; v:newer(1, 2)',
    'declare namespace saxon = "http://saxon.sf.net/"; declare option saxon:output "indent=yes"; 1',
    "util:helper-whose-import-was-forgotten()",
    "my-db:open('a'), //db:open",
    "element update { 1 }",
    "for $update in 1 return $update",
]


@pytest.mark.parametrize(("query", "engines"), SIGNS)
def test_signs_of_an_engine(query, engines):
    assert evidence_in(query).engines == engines


@pytest.mark.parametrize("query", STANDARD)
def test_no_sign_of_an_engine(query):
    assert evidence_in(query) == (None, [], "")


def test_the_reason_is_the_least_ambiguous_clue():
    assert evidence_in('file:exists("a"), xmldb:reindex("/db")').reason == "xmldb:reindex"


@pytest.mark.parametrize(
    ("query", "dialect"),
    [
        ('xquery version "1.0-ml"; 1', "marklogic"),
        ("\ufeff (: a (: b :) :)\r\nxquery  version '0.9-ml' 1", "marklogic"),
        ('(: xquery version "1.0-ml"; :) 1', None),
        ("""xquery version "3.1"; 'xquery version "1.0-ml"'""", None),
    ],
)
def test_declared_dialect(query, dialect):
    assert declared_dialect(query) == evidence_in(query).declared == dialect


def test_damaged_queries_give_evidence_that_survives_json():
    generator = random.Random(1)
    queries = [query for query, _ in SIGNS] + STANDARD
    for _ in range(1000):
        first, second = generator.sample(queries, 2)
        evidence = evidence_in(first[: generator.randrange(40)] + second[generator.randrange(20) :])
        assert Evidence(*json.loads(json.dumps(evidence))) == evidence
