import pytest

FLAGS = ("--schema", "library.xsd", "--root", "library", "--strict")


@pytest.mark.parametrize(
    "query",
    [
        "//book/(title, 1)",
        "for $b in //book order by (if ($b/publisher) then 1 else 'a') return $b",
        "<a>{ //book/(title, @id) }</a>",
        "<a>{ for $b in //book return '', attribute b { 1 } }</a>",
        "element { //book[@id = 'a']/@id } {}",
        "document { //@id }",
        "fold-left(//book, 0, function($a, $b) { if ($a instance of xs:integer) then 's' else $a + 1 })",
        "declare function local:f($x) { upper-case($x) }; map { 'f': local:f#1 }?f(count(//book))",
        "declare variable $x external; (: xqcheck: $p as xs:string :) declare function local:f($p) { $p }; local:f($x)",
        "(: xqcheck: $p as xs:string :) declare function local:f($p) { upper-case($p) }; for-each(1, local:f#1)",
        "(: xqcheck: $p as xs:string :) declare function local:f($p) { upper-case($p) }; "
        "function-lookup(xs:QName('local:f'), 1)(1)",
        "(: xqcheck: returns xs:string :) declare function local:f($p) { $p }; upper-case(local:f(count(//book)))",
        "(: xqcheck: $p as xs:string :) declare function local:f($p) { if ($p) then local:f(1) else upper-case($p) }; "
        "local:f(string(/))",
    ],
)
def test_what_can_fail_is_refused(findings, query):
    assert {found["code"] for found in findings(query, *FLAGS)} & {"XPTY0004", "XPTY0018", "XQTY0024"}


@pytest.mark.parametrize(
    "query",
    [
        "for $b in //book group by $y := $b/@year return <y n='{$y}'>{ count($b), sum($b/price) }</y>",
        "for $s in //surname return upper-case($s/ancestor::book/title)",
        "for $b in //book return <r>{ $b/(@* | node()) }</r>",
        "declare function local:d($n as node()) as xs:integer { 1 + max((0, $n/* ! local:d(.))) }; local:d(/)",
        "(: xqcheck: $f as function(xs:integer) as xs:string :) declare variable $f external; upper-case($f(1))",
        "(: xqcheck: returns xs:string :) declare function local:f() external; upper-case(local:f())",
    ],
)
def test_what_is_safe_is_accepted(findings, query):
    assert not findings(query, *FLAGS)


def test_a_comment_converts_nothing(findings):
    query = "(: xqcheck: $s as xs:string :) declare function local:f($s {}) {{ $s }}; //book ! local:f(title)"
    assert [found["code"] for found in findings(query.format(""), *FLAGS)] == ["XPTY0004"]
    assert not findings(query.format("as xs:string?"), *FLAGS)


def test_a_public_function_may_rely_on_its_comment(findings):
    module = "module namespace m = 'urn:m'; {} declare function m:f($b) {{ upper-case($b/title) }};"
    assert findings(module.format(""), *FLAGS)
    assert not findings(module.format("(: xqcheck: $b as schema-element(book) :)"), *FLAGS)
