"""The types of operators and built-in functions."""

import pytest

SEQUENCE_TYPES = [
    ("$n + 1", "xs:integer"),
    ("$n div 2", "xs:decimal"),
    ("$n * $ratio", "xs:double"),
    ("$ratio idiv 2", "xs:integer"),
    ("$node + 1", "xs:double"),
    ("$day - $day", "xs:dayTimeDuration"),
    ("$wait div $wait", "xs:decimal"),
    ("+xs:byte(1)", "xs:integer"),
    ("-xs:byte($n)", "xs:integer"),
    ("abs(xs:short($n))", "xs:integer"),
    ("head($numbers) + 1", "xs:integer?"),
    ("sum($numbers)", "xs:integer"),
    ("sum($numbers, ())", "xs:integer?"),
    ("sum(($wait, $wait))", "xs:dayTimeDuration"),
    ("avg(($n, $n))", "xs:decimal"),
    ("avg($numbers)", "xs:decimal?"),
    ("max(($n, $ratio))", "xs:numeric"),
    ("min($node)", "xs:double"),
    ("max($words)", "xs:string"),
    ("year-from-date($day)", "xs:integer"),
    ("timezone-from-date($day)", "xs:dayTimeDuration?"),
    ("compare($word, 'a')", "xs:integer"),
    ("index-of($n, 1)", "xs:integer?"),
    ("tail($words)", "xs:string*"),
    ("distinct-values($words)", "xs:string+"),
    ("exactly-one($numbers)", "xs:integer"),
    ("data($node)", "xs:untypedAtomic"),
    ("root(<a/>)", "element(Q{}a)"),
    ("for-each($words, string-length#1)", "xs:integer+"),
    ("filter($words, function($w) { $w = 'a' })", "xs:string*"),
    ("fold-left($numbers, 0, function($sum, $next) { $sum + $next })", "xs:integer"),
    ("for-each-pair($words, $numbers, concat#2)", "xs:string*"),
    ("sort($words)", "xs:string+"),
    ("array:for-each(array { $words }, string-length#1)", "array(xs:integer)"),
    ("map:for-each(map { 'a': $n }, function($key, $entry) { $entry })", "xs:integer"),
    ("map { $word: $n }", "map(xs:string, xs:integer)"),
    ("map { $word: $n }?a", "xs:integer?"),
    ("map:merge((map { 'a': $n }, map { 'a': $n }), map { 'duplicates': 'combine' })?a", "xs:integer*"),
    ("random-number-generator()?number", "xs:double"),
    ("random-number-generator()?next", "function() as map(xs:anyAtomicType, item()*)"),
    ("substring(?, 2)", "function(xs:string?) as xs:string"),
    ("$table(?)", "function(xs:anyAtomicType) as item()*"),
    ("$row(?)", "function(xs:integer) as item()*"),
    ("$callback(?, 1)", "function(*)"),
    ("function-lookup(xs:QName('fn:lower-case'), 1)($word)", "xs:string"),
    ("function-lookup(xs:QName($word), 1)", "function(*)?"),
    ("($callback treat as function(item(), item()) as xs:date)(1, 2)", "xs:date"),
    ("for $w in $words group by $size := string-length($w) return $size", "xs:integer+"),
    ("for $x allowing empty in $numbers return count($x)", "xs:integer+"),
    ("for tumbling window $w in $numbers start when true() return head($w)", "xs:integer*"),
]

EXACT_TYPES = [
    ("+2", "2"),
    ("count(($n, $word))", "2"),
    ("remove(($n, $word, $day), 2)", "xs:integer, xs:date"),
    ("insert-before(($n, $day), 2, $word)", "xs:integer, xs:string, xs:date"),
    ("subsequence(($n, $word, $day), 2, 1)", "xs:string"),
    ("for-each-pair(($n, $word), (1, 2, 3), function($a, $b) { $a })", "xs:integer, xs:string"),
    ("array:put([$n, $word], 2, $day)", "[xs:integer, xs:date]"),
    ("array:remove([$n, $word], 1)", "[xs:string]"),
    ("array:insert-before([$n], 2, $word)", "[xs:integer, xs:string]"),
    ("array:subarray([$n, $word, $day], 2)", "[xs:string, xs:date]"),
    ("array:size(array:append([$n], $any))", "2"),
    ("array:flatten([$n, [$word]])", "xs:integer, xs:string"),
    ("map:contains(map { 'a': $n }, 'a')", "true()"),
    ("map:contains(map:remove(map { 'a': $n }, 'a'), 'a')", "false()"),
    ("map:contains(map:remove(map { 'a': $n }, $word), 'a')", "xs:boolean"),
    ("map:size(map:put(map { 'a': $n }, 'b', $n))", "2"),
    ("map { true(): 'yes', false(): 'no' } => map:get(false())", '"no"'),
    ("map:merge((map { 'a': $n }, map { 'a': $day }), map { 'duplicates': 'use-last' })?a", "xs:date"),
    ("function-arity(substring(?, ?))", "2"),
    ("upper-case#1 instance of function(xs:string) as xs:string", "true()"),
    ("upper-case#1 instance of function(xs:integer) as xs:string", "false()"),
    ("$callback instance of function(xs:string) as xs:string", "xs:boolean"),
    ("switch (xs:float('NaN')) case xs:double('NaN') return 1 default return 2", "1"),
    ("() castable as xs:date?", "true()"),
    ("document { <a/>, 'x' }", "document-node()"),
]


@pytest.mark.parametrize(("text", "expected"), SEQUENCE_TYPES)
def test_sequence_type(query, text, expected):
    assert query(text).types.sequence_type == expected


@pytest.mark.parametrize(("text", "expected"), EXACT_TYPES)
def test_exact_type(query, text, expected):
    assert query(text).types.result == expected
