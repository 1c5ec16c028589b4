import pytest

LIBRARY = 'module namespace m = "urn:m";'
IMPORT = 'import module namespace m = "urn:m";'


@pytest.mark.parametrize(
    ("query", "hints"),
    [
        ("let $a := 1 let $a := 2 let $_ := 3 return $a", [("unused-variable", "$a")]),
        ("for $a at $i in 1 order by 1 count $n return ($a, $n)", [("unused-variable", "$i")]),
        ("for $a in 1 group by $k := $a return 1", []),
        ("for tumbling window $w in 1 start $s next $n when $s return $w", [("unused-variable", "$n")]),
        ("function($ignored) { 1 }", []),
        ("declare variable $v := 1; declare variable $e external; 1", [("unused-variable", "$v")]),
        ("declare function local:f() { local:f() }; 1", [("unused-function", "local:f")]),
        ("declare function local:f() { 1 }; local:f#0", []),
        ("declare %local:test function local:f() { 1 }; 1", []),
        ("declare function local:f() { 1 }; function-lookup(xs:QName('local:f'), 0)", []),
        (
            LIBRARY + "declare function m:f() { 1 }; declare %private function m:g() { 1 };",
            [("unused-function", "m:g")],
        ),
        ('xquery version "3.0"; 1 => abs() => abs()', [("newer-syntax", "=>")]),
        ("1 => abs()", []),
    ],
)
def test_hints(load, query, hints):
    assert load(query).hints == hints


def test_unused_import(load):
    assert load(IMPORT + "1", LIBRARY).hints == [("unused-import", IMPORT)]
    assert load(IMPORT + "<m:a/>", LIBRARY).hints == []


@pytest.mark.parametrize("query", ["if (true) then 1 else 2", "a[@b = false]", "let $t := true return $t"])
def test_bare_boolean(load, query):
    loaded = load(query)
    assert [(fault.rule, fault.fix.safe) for fault in loaded.faults] == [("bare-boolean", False)]  # the step is valid
    assert load(loaded.fixed).core == loaded.core


def test_bare_boolean_is_safely_fixed_where_the_step_could_only_fail(load):
    loaded = load("declare function local:yes() { true }; local:yes()")
    assert [(fault.rule, fault.fix.safe) for fault in loaded.faults] == [("bare-boolean", True)]


@pytest.mark.parametrize(
    "query",
    ["a/true", "true/a", "a[true]", "true[1]", "@true", "true | false", "exists(true)", "<a><true/></a>/string(true)"],
)
def test_true_can_name_an_element(load, query):
    assert load(query).findings == []
