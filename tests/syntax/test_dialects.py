"""An engine's syntax is accepted in its dialect, and named as that engine's in the others."""

import pytest

from xqcheck.syntax.ast.prolog import BrokenDeclaration

ENGINES = {"basex": "BaseX", "exist": "eXist-db", "marklogic": "MarkLogic"}


@pytest.mark.parametrize(
    ("dialect", "query"),
    [
        ("basex", "if (1) then 2"),
        ("basex", "() ?: 1"),
        ("basex", "1 ?? 2 !! 3"),
        ("basex", "<a/> update { delete node b }"),
        ("basex", "<a/> update delete node b"),
        ("basex", "non-deterministic $f()"),
        ("basex", "updating $f()"),
        ("exist", "update insert <a/> following b"),
        ("exist", "update value a with 1"),
        ("exist", "update rename a as 'b'"),
        ("exist", "update delete a"),
        ("exist", "map { 1 := 2 }"),
        ("exist", "a isnot b"),
        ("exist", "try { 1 } catch * ($code, $text) { $code }"),
        ("marklogic", "try { 1 } catch ($e) { $e }"),
        ("marklogic", "declare private function local:f() { 1 }; 1"),
        ("marklogic", "declare %local:a() variable $v := 1; 1"),
        ("marklogic", "declare variable $v := 1; declare namespace p = 'urn:p'; 1"),
        ("marklogic", "object-node { 'a': 1 }"),
        ("marklogic", "binary { 'FF' }"),
        ("marklogic", "1 instance of array-node()"),
        ("marklogic", "a/text('b')"),
        ("marklogic", "a/property::b"),
        ("marklogic", "validate full { a }"),
        ("marklogic", "validate as T { a }"),
        ("marklogic", "<a>&nbsp;</a>"),
        ("marklogic", "1; 2"),
        ("marklogic", "1;"),
    ],
)
def test_extension(parsed, dialect, query):
    assert parsed(query, dialect).findings == ()
    (finding,) = parsed(query, "w3c").findings
    assert finding.code == "XPST0003"
    assert ENGINES[dialect] in f"{finding.message} {finding.help}"


@pytest.mark.parametrize("dialect", ["w3c", "saxon", *ENGINES])
def test_standard_updates_are_in_every_dialect(parsed, dialect):
    assert parsed("copy $a := <a/> modify rename node $a as 'b' return $a", dialect).findings == ()


def test_else_belongs_to_the_nearest_if(shape):
    assert shape("if (1) then if (2) then 3 else 4", "basex") == "If(1 If(2 3 4))"


def test_a_json_test_is_a_function_call_outside_marklogic(shape):
    assert shape("object-node('a')") == "Call(object-node ['a'])"
    assert shape("object-node('a')", "marklogic") == "Step(child VendorTest(object-node) abbreviated)"


def test_each_statement_has_its_own_prolog(parsed):
    module = parsed('declare variable $a := 1; $a; xquery version "1.0-ml"; 2; 3;', "marklogic").module
    statements = [(len(each.declarations), each.body.span.text) for each in (module, *module.following)]
    assert statements == [(1, "$a"), (1, "2"), (0, "3")]


def test_the_oldest_marklogic_dialect_gets_one_message_and_keeps_its_names(parsed):
    result = parsed('xquery version "0.9-ml"\nmodule "urn:m"\ndefine function f($a) { $a }\n', "marklogic")
    assert [(finding.rule, finding.span.text) for finding in result.findings] == [("unsupported-syntax", '"0.9-ml"')]
    broken = [each for each in result.module.declarations if isinstance(each, BrokenDeclaration)]
    assert [(each.kind, str(each.name or each.uri.value)) for each in broken] == [
        ("module", "urn:m"),
        ("function", "f"),
    ]


@pytest.mark.parametrize(
    "expression",
    [
        "a otherwise b",
        "a =!> f()",
        "$a -> f(.)",
        "`a {1}`",
        "fn($a) { $a }",
        "fn { . }",
        "function { . }",
        "for member $m in [] return $m",
        "if (1) { 2 }",
        "f(a := 1)",
        "1 instance of record(a)",
        "1 instance of (A | B)",
        "a/element(*:b)",
        "0xFF",
        "1_000",
        "$m?$k",
        "{ 'a': 1 }",
        "try { 1 } catch * { 2 } finally { 3 }",
    ],
)
def test_xquery_4_gets_one_message_in_a_3_1_file(parsed, expression):
    query = f"declare variable $v := {expression};\n{expression}"
    (finding,) = parsed(query).findings
    assert finding.rule == "syntax-error"
    assert "is XQuery 4.0 syntax" in finding.message
    assert parsed(query, "basex").findings == parsed(f'xquery version "4.0"; {query}').findings == ()
