"""What the typing functions report, and on how much evidence."""

import pytest

CERTAIN = [
    ("$word + 1", "error XPTY0004"),
    ("$row('name')", "error XPTY0004"),
    ("([1], [2])?name", "error XPTY0004"),
    ("(if ($flag) then [1] else [2])('name')", "error XPTY0004"),
    ("for-each(($word, $n), upper-case#1)", "error XPTY0004"),
    ("for $key in ($n, $word) order by $key return $key", "error XPTY0004"),
    ("function-lookup(xs:QName('fn:upper-case'), 1)($n)", "error XPTY0004"),
    ("function-lookup(xs:QName('local:absent'), 0)()", "error XPTY0004"),
    ("let $f as function(xs:date) as item()* := upper-case#1 return $f", "error XPTY0004"),
    ("let $m as map(xs:integer, item()) := map { true(): 1 } return $m", "error XPTY0004"),
    ("parse-json($word, map { 'fallback': substring#2 })", "error XPTY0004"),
    ("serialize($node, map { 'indent': $word })", "error XPTY0004"),
    ("serialize($node, <indent/>)", "error XPTY0004"),
    ("string($table)", "error FOTY0014"),
    ("sum(($n, $wait))", "warning FORG0006"),
    ("$n mod 0", "warning FOAR0001"),
    ("$wait div 0", "warning FODT0002"),
    ("$wait * number('NaN')", "warning FOCA0005"),
    ("map { 'a': $n, 'a': $word }", "warning XQDY0137"),
    ("array:remove([$n], 2)", "warning FOAY0001"),
    ("([$n, $n], [$n])?2", "warning FOAY0001"),
    ("apply(upper-case#1, [$word, $word])", "warning FOAP0001"),
    ("id($word, <list/>)", "warning FODC0001"),
    ("serialize(attribute id { $n })", "warning SENR0001"),
    ("parse-json($word, map { 'escape': true(), 'fallback': lower-case#1 })", "warning FOJS0005"),
]

EVIDENT = [
    ("(if ($flag) then $table else $row)('name')", "warning XPTY0004"),
    ("(if ($flag) then $table else $row)?name", "warning XPTY0004"),
    ("(if ($flag) then abs#1 else upper-case#1)($word)", "warning XPTY0004"),
    ("for-each(if ($flag) then $n else $word, upper-case#1)", "warning XPTY0004"),
    ("for-each($numbers, upper-case#1)", "warning XPTY0004"),
    ("fold-left($numbers, '', contains#2)", "warning XPTY0004"),
    ("head($numbers) eq 'one'", "warning XPTY0004"),
    ("deep-equal(abs#1, $any)", "warning FOTY0015"),
]

# These can raise a type error, but nothing in them says that they do.
UNPROVED = [
    "$callback('name')",
    "$callback(?, 1)",
    "$any('name')",
    "$any?name",
    "$table?next(1, 2)",
    "$value + 1",
    "sum($any)",
    "sort($any)",
    "array:sort($row)",
    "sort($words, (), function($w) { $value })",
    "deep-equal($table, $table)",
    "apply($callback, $row)",
    "parse-json($word, $table)",
    "serialize($node, $node)",
    "if ($any) then 1 else 2",
    "let $f as function() as item() := $callback return $f",
]

SAFE = [
    "$table('name')",
    "$ratio div 0",
    "if (($node, $n)) then 1 else 2",
    "deep-equal([$node], map { 'a': $n })",
    "parse-json($word, map { 'liberal': $flag, xs:QName('local:mine'): $any })",
    "array:sort([$n, $ratio])",
    "for-each((), upper-case#1)",
    "let $f as function(xs:string) as item() := upper-case#1 return $f",
]

# The same in a dialect whose engine lets it pass, and under the standard.
LAX = [
    ("marklogic", "$node gt 0"),
    ("marklogic", "upper-case(('a', $word))"),
    ("marklogic", "if (($n, $n)) then 1 else 2"),
    ("marklogic", "let $text as xs:string := $node return $text"),
    ("marklogic", "for $name in (xs:QName('b'), xs:QName('a')) order by $name return $name"),
    ("marklogic", "($n, $n) eq 1"),
    ("marklogic", "xs:integer(($word, $word))"),
    ("exist", "upper-case($n)"),
    ("exist", "let $m as map(xs:integer, item()) := map { 'a': 1 } return $m"),
    ("exist", "for $x in ($node, $node) group by $x return $x/@id"),
    ("basex", "serialize($node, map { 'indent': 'yes' })"),
]


@pytest.mark.parametrize(("text", "expected"), CERTAIN + EVIDENT)
def test_failures(query, text, expected):
    assert set(query(text).findings) == {expected}


@pytest.mark.parametrize("text", UNPROVED)
def test_ignorance_speaks_only_when_strict(query, text):
    assert query(text).findings == []
    strict = query(text, strict=True).findings
    assert strict
    assert all(finding.startswith("warning") for finding in strict)


@pytest.mark.parametrize("text", SAFE)
def test_proved_safe(query, text):
    assert query(text, strict=True).findings == []


@pytest.mark.parametrize(
    "text",
    [
        "sum(if ($flag) then ($n, $n) else ($wait, $wait))",
        "sort($words, (), function($w) { $w, string-length($w) })",
        "map { $word: $table }?other + 1",
    ],
)
def test_values_that_need_never_meet(query, text):
    assert query(text).findings == []


@pytest.mark.parametrize(("dialect", "text"), LAX)
def test_laxness(query, dialect, text):
    assert query(text, dialect).findings == []
    assert query(text).findings
