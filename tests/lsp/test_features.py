import pytest
from lsprotocol import types as lsp

pytestmark = pytest.mark.asyncio(loop_scope="session")

LIBRARY = """module namespace l = "urn:l";
(:~ How many fit on a shelf. :)
declare variable $l:room := 40;
(:~
 : Joins the <name> parts.
 : @param $person an author or editor
 :)
declare function l:name($person as element(), $gap) as xs:string { string-join($person/*, $gap) };
"""
IMPORT = 'import module namespace l = "urn:l" at "l.xqm";\n'
BOOKS = "for $b in /library/book return "


@pytest.fixture(autouse=True)
def library(editor):
    return editor.save("l.xqm", LIBRARY)


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("for $¦b in /library/book return 1", ["$b as schema-element(book)\n", "One edition"]),
        (BOOKS + "$b/@ye¦ar", ["attribute(year", "The year of publication.", "library.xsd:25"]),
        (BOOKS + "$b/aut¦hor[1]", ["element(author)*\n"]),
        (BOOKS + "$b/aut¦hor/surname", ["element(author)*\n"]),
        ('"😀😀", 1 ¦+ 2', ["\n3\n"]),
        ("cou¦nt(//book)", ["count($arg as item()*) as xs:integer", "This call gives"]),
        ("//title[1] => cou¦nt()", ["count($arg", "This call gives"]),
        ("let $x := (1, 'a') return if ($x[1] instance of xs:string) then 0 else ¦$x", ['$x as 1, "a"']),
        (
            IMPORT + "l:na¦me(<a/>, '')",
            ["l:name($person as element(), $gap) as xs:string", "\\<name> parts", "`$person`"],
        ),
        (IMPORT + "$l:ro¦om", ["$l:room as 40", "How many fit"]),
        ("declare variable $¦n := 1 + 1; $n", ["$n as 2"]),
        ("declare function local:f($p) { $¦p }; local:f(/library)", ["item()*", "At the calls", "(library)"]),
        ("declare function local:¦f() { 1 to 2 }; 0", ["local:f()", "Its body gives"]),
        ("for $b in //book return $¦b/(", ["$b as schema-element(book)"]),
    ],
)
async def test_hover(editor, text, parts):
    shown = await editor.open(text).hover()
    assert [part for part in parts if part not in shown] == [], shown


async def test_nothing_to_hover_in_a_comment(editor):
    assert await editor.open("1 + (: cou¦nt(1) :) 2").hover() is None


@pytest.mark.parametrize(
    ("text", "places"),
    [
        ("let $a := 1\nlet $a := 2\nreturn $¦a", [("query.xq", 1, 4)]),
        ("for $a in 1\norder by $a\nreturn $¦a", [("query.xq", 0, 4)]),
        ("let $a := 1\nreturn $¦a + (", [("query.xq", 0, 4)]),
        (IMPORT + "l:na¦me(<a/>, '')", [("l.xqm", 7, 17)]),
        (IMPORT + "l:na¦me(", [("l.xqm", 7, 17)]),
        (IMPORT + "$l:room¦", [("l.xqm", 2, 17)]),
        (IMPORT.replace("l.xqm", "l.¦xqm") + "1", [("l.xqm", 0, 0)]),
        ("//book/pri¦ce", [("library.xsd", 21, 0)]),
        ("//book/(author | edi¦tor)", [("library.xsd", 18, 0)]),
        ("//book/@la¦ng", [("library.xsd", 27, 0)]),
        ("cou¦nt(1)", []),
    ],
)
async def test_definition(editor, text, places):
    found = await editor.open(text).definition()
    assert [
        (each.uri.rpartition("/")[2], each.range.start.line, each.range.start.character) for each in found
    ] == places


async def references(query, with_declaration):
    parameters = lsp.ReferenceParams(lsp.ReferenceContext(with_declaration), query.document, query.cursor)
    found = await query.client.text_document_references_async(parameters)
    return [(each.uri.rpartition("/")[2], each.range.start.line) for each in found]


async def test_references_to_a_function_reach_closed_files(editor):
    editor.save("other.xq", IMPORT.replace("l =", "other =") + "\nother:name#2, 'l:name'")
    query = editor.open(IMPORT + "l:na¦me(<a/>, '')")
    assert await references(query, True) == [("l.xqm", 7), ("other.xq", 2), ("query.xq", 1)]
    assert await references(query, False) == [("other.xq", 2), ("query.xq", 1)]


async def test_references_to_a_variable_respect_scope(editor):
    query = editor.open("for $¦a in 1\ngroup by $a\nreturn ($a,\nlet $a := 2 return $a)")
    assert await references(query, True) == [("query.xq", 0), ("query.xq", 1), ("query.xq", 2)]


async def test_symbols_include_what_is_unfinished(editor):
    query = editor.open(LIBRARY + "declare function l:next() { 1 + };", "l.xqm")
    symbols = await query.symbols()
    assert [(each.name, each.kind.name) for each in symbols] == [
        ("l", "Module"),
        ("$l:room", "Variable"),
        ("l:name", "Function"),
        ("l:next", "Function"),
    ]
    assert query.at(symbols[1].range) == "declare variable $l:room := 40;"


@pytest.mark.parametrize(
    ("text", "label", "parameter"),
    [
        (IMPORT + "l:name(¦", "l:name(", "$person as element()"),
        (IMPORT + "l:name(<a>,</a>, concat('a', 'b') ¦)", "l:name(", "$gap"),
        ("substring('a,b', (1, 2)[1], ¦", "substring(", "$length as xs:double"),
        ("'a' => substring(¦)", "substring(", "$start as xs:double"),
        ("xquery version '4.0'; substring('a', length := ¦)", "substring(", "$length as xs:numeric?"),
        ("concat(1, 2, 3, 'x¦", "concat(", "$arg2 as xs:anyAtomicType?"),
    ],
)
async def test_signature_help(editor, text, label, parameter):
    query = editor.open(text)
    found = await query.client.text_document_signature_help_async(lsp.SignatureHelpParams(query.document, query.cursor))
    signature = found.signatures[found.active_signature]
    assert signature.label.startswith(label) and signature.parameters[found.active_parameter].label == parameter


async def test_inlay_hints_are_for_what_has_no_declared_type(editor):
    query = editor.open(
        "declare variable $n := 2;\n"
        "declare function local:f($p) { count($p) };\n"
        "for $b at $i in //book let $t as item() := $b/title let $y := string($b/@year) return local:f($b)"
    )
    whole = lsp.Range(lsp.Position(0, 0), lsp.Position(9, 0))
    hints = await query.client.text_document_inlay_hint_async(lsp.InlayHintParams(query.document, whole))
    assert [(query.text[: query.offset(each.position)][-2:], each.label) for each in hints] == [
        ("$n", "as 2"),
        ("$p", "as schema-element(book)"),
        ("p)", "as 1"),
        ("$b", "as schema-element(book)"),
        ("$y", "as xs:string"),
    ]


@pytest.mark.parametrize("parameters", ["", "$a as (xs:int)", "$a as xs:int := 2", "$a as item() := (2 + 3) (: ) :) "])
async def test_the_hint_for_a_result_follows_the_parameters(editor, parameters):
    head = f"xquery version '4.0'; declare function local:f({parameters})"
    query = editor.open(head + " { 1 }; ()")
    whole = lsp.Range(lsp.Position(0, 0), lsp.Position(9, 0))
    hints = await query.client.text_document_inlay_hint_async(lsp.InlayHintParams(query.document, whole))
    assert [(query.offset(each.position), each.label) for each in hints] == [(len(head), "as 1")]


@pytest.mark.parametrize(
    ("text", "title", "result"),
    [
        ("//ti¦tel", "Change to title", "//title"),
        ("1,\n  //ti¦tel", "Ignore dead-path on this line", "1,\n  (: xqcheck: ignore dead-path :)\n  //titel"),
        (
            "<a>\n<b/>{//ti¦tel}</a>",
            "Ignore dead-path on this line",
            "<a>\n<b/>{//(: xqcheck: ignore dead-path :) titel}</a>",
        ),
        ("//ti¦tel", "Ignore dead-path in this file", "(: xqcheck: ignore-file dead-path :)\n//titel"),
    ],
)
async def test_quick_fixes_remove_the_finding(editor, text, title, result):
    query = editor.open(text)
    context = lsp.CodeActionContext(await query.diagnostics("dead-path"))
    parameters = lsp.CodeActionParams(query.document, lsp.Range(query.cursor, query.cursor), context)
    actions = {each.title: each for each in await query.client.text_document_code_action_async(parameters)}
    query.apply(*actions[title].edit.changes[query.uri])
    assert query.text == result
    await query.diagnostics()


@pytest.mark.parametrize("setting", ["", "validated = true"])
async def test_a_broken_schema_leaves_the_hovers(editor, setting):
    editor.save("xqcheck.toml", f'schema = "broken.dtd"\n{setting}')
    editor.save("broken.dtd", "<!ELEMENT notes (")
    query = editor.open("let $n := count(//note) return $¦n")
    assert "$n as xs:integer" in await query.hover()
    query.write("let $n := string(/*) return $¦n")
    assert "$n as xs:string" in await query.hover()


async def test_a_built_in_function_has_a_sentence(editor):
    assert "is a length, not an end" in await editor.open("subs¦tring('a', 1)").hover()
    assert "Unicode" in (await editor.open("codep¦").completions())["codepoints-to-string"].documentation.value
    assert "in place" in await editor.open('xquery version "1.0-ml"; map:p¦ut(map:map(), "a", 1)', "m.xqy").hover()
