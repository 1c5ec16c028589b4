import pytest

from tests.evaluation.documents import parse
from tests.properties.running import Saxon, describe, module_of, outcome_of
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.program import Program
from xqcheck.evaluation.evaluator import Evaluator
from xqcheck.evaluation.nodes import Zipped
from xqcheck.evaluation.sites import Inputs
from xqcheck.values.model import Undecided

DOCUMENT = (
    """<r xml:lang="en-GB"><a k="1" xml:id="x">x<b>2</b><!--c-->y</a><a k="2"><b>10</b><b>3</b></a><?p q?><c/></r>"""
)
AXES = """self child attribute descendant descendant-or-self following-sibling following parent ancestor
    ancestor-or-self preceding-sibling preceding"""
QUERIES = [
    *(f"(/, //node(), //@*) ! [{axis}::node(), {axis}::*[1]]" for axis in AXES.split()),
    "//b[. > 2][last()], (//b)[2], //a[b[2]]/@k, //b/position(), //b/..",
    "(//b | //a) except //a[1], //b intersect //a[2]/*, //c >> (//a)[1], //c is /r/*[3]",
    "sum(//b), avg(//@k), max(//b), -//a[1]/b, //c/@k + 1, 1 to //a[2]/@k, //b = 3, //a[1]/b eq '2'",
    "for $b at $i in //b order by number($b) descending count $n return ($i, $n)",
    "for $a in //* order by $a/@k empty greatest, name($a) descending return name($a)",
    "for $b in //b group by $k := $b/../@k order by $k return [$k, $b]",
    "for $x allowing empty at $i in //d return [$x, $i]",
    "for tumbling window $w in 1 to 7 start $s at $i previous $p when $s mod 3 = 1 return [$w, $i, $p]",
    "for sliding window $w in 1 to 5 start $s when true() only end $e next $n when $e - $s = 2 return [$w, $n]",
    "for tumbling window $w in 1 to 5 start $s when $s > 1 end $e when $e - $s = 2 return [$w]",
    "some $b in //b satisfies $b = 10, every $b in //b satisfies $b > 2",
    "//node() ! (typeswitch (.) case element(a) | text() return 1 case $c as comment() return $c default return 3)",
    "//b ! (switch (.) case '2' case '3' return 'small' case 10 return 'number' default return 'text')",
    "<x k='{//b}-{1, 2}'>{//@xml:id, 1, 2}{3}t{//b, [4, [5]]}</x>, document { //c, 'a' }, text { () }",
    "element { name(/*) } { attribute { 'z' } { //b }, comment { 1 }, processing-instruction p { ' a' } }",
    "<x>{//a}</x>//b/ancestor::*/name(), <x>{/}</x>/*/name(), root(//c) is /",
    "<x>{//b, //a[1]/@k}</x>",
    "<x>{//@k}</x>",
    "<x/>/(/)",
    "upper-case(//b)",
    "xs:integer(//a[1])",
    "//a/(b, 1)",
    "(1, //a)/b",
    "if (//b/string()) then 1 else 2",
    "//b treat as element(b)",
    "exactly-one(//b)",
    "//b castable as xs:integer, //c/@k cast as xs:integer?, //a[1]/b cast as xs:decimal, //b instance of node()+",
    "try { xs:integer(//c) } catch err:FOAR0001 { 1 } catch * { local-name-from-QName($err:code) }",
    "let $unread := upper-case(//b) return 1",
    "for-each(//b, function($n as xs:double) { $n * 2 }), filter(//b, function($b) { $b > 2 })",
    "fold-left(//b, '', concat#2), fold-right(//b, '', concat(?, '-', ?)), sort(//b, (), number#1)",
    "for-each-pair(//a, //b, function($a, $b) { $b/.. is $a }), apply(substring#2, ['abc', 2])",
    "array:for-each([1, (2, 3)], count#1), array:fold-left([1, 2], 0, function($a, $b) { $a + $b })",
    "(for $b in //b return function() { $b }) ! .()",
    "filter(//b, function($b) { string($b) })",
    "map { 'a': //b }?a, [//a, 1](2), array { //b }?*, map:for-each(map { 1: 2 }, function($k, $v) { $k + $v })",
    "//* ! (name(), node-name(), namespace-uri(), has-children(), lang('en')), id('x'), innermost(//*), outermost(//b)",
    "deep-equal(//a[1], <a xml:id='x' k='1'>x<b>2</b><!--d-->y</a>), deep-equal(//a[1], //a[2]), serialize(//b)",
    "``[a`{//b}`]``, //c || //a[1], data(//comment()), string(/)",
    "error(QName('u', 'mine'))",
]


def evaluator_of(query):
    module, findings = module_of(query)
    assert not findings
    return Evaluator(Program(InputTypes()), module, Inputs((Zipped(parse(DOCUMENT)),)))


@pytest.fixture(scope="module")
def saxon():
    return Saxon(pytest.importorskip("saxonche"))


@pytest.mark.parametrize("query", QUERIES)
def test_agrees_with_saxon(saxon, query):
    (expected,) = saxon.outcomes("", query, saxon.documents([DOCUMENT]))
    assert describe(outcome_of(evaluator_of(query))) == expected.replace("!!", "!")


@pytest.mark.parametrize(
    ("query", "code", "blamed"),
    [
        ("concat(//c, //b)", "XPTY0004", "//b"),
        ("1 + //a[1]", "FORG0001", "//a[1]"),
        ("declare function local:f($x as node()) { $x }; local:f(//d)", "XPTY0004", "//d"),
        ("declare function local:f($x) as node() { $x/b }; //a ! local:f(.)", "XPTY0004", "$x/b"),
        ("declare variable $v as node() := //b; $v", "XPTY0004", "//b"),
        ("let $x := 1 idiv count(//d) return try { $x } catch * { 0 }", "FOAR0001", "1 idiv count(//d)"),
    ],
)
def test_a_failure_names_its_place(query, code, blamed):
    failure = outcome_of(evaluator_of(query))
    assert (failure.code.local, failure.span.text) == (code, blamed)


@pytest.mark.parametrize(
    "query",
    [
        "declare function local:loop($x) { local:loop($x) }; local:loop(1)",
        "for $a in 1 to 1000, $b in 1 to 1000 return $a",
        "1 to 100000000000000000000",
        "current-date()",
        "doc('elsewhere.xml')",
        "declare variable $given external; $given",
    ],
)
def test_undecided(query):
    with pytest.raises(Undecided):
        evaluator_of(query).result()
