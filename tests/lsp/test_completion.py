import pytest

pytestmark = pytest.mark.asyncio(loop_scope="session")

IN_A_BOOK = {"title", "author", "editor", "publisher", "price"}
BOOKS = "for $b in /library/book "


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("/library/¦", {"book"}),
        ("/library/book/¦", IN_A_BOOK),
        ("/library/book/ti¦", IN_A_BOOK),
        ("/library/book/¦/surname", IN_A_BOOK),
        ("//author//¦", {"surname", "forename"}),
        ("/library//@¦", {"id", "year", "lang"}),
        ("//book[¦", IN_A_BOOK),
        ("//book[@¦]", {"id", "year", "lang"}),
        ("//book[editor]/¦", IN_A_BOOK - {"author"}),
        ("/library/book/author/surname/ancestor::¦", {"library", "book", "author"}),
        ("//surname/parent::¦", {"author", "editor"}),
        ("//book/publisher/following-sibling::¦", {"price"}),
        ("//book/author/preceding-sibling::¦", {"title", "author"}),
        ("//title/¦", set()),
        (BOOKS + "where $b/¦", IN_A_BOOK),
        (BOOKS + "order by $b/¦\nreturn $b", IN_A_BOOK),
        (BOOKS + 'return <p class="😀{ $b/@¦', {"id", "year", "lang"}),
        (BOOKS + "return <p><b>{ if (count($b/author/¦", {"surname", "forename"}),
        (BOOKS + "return if (false()) then $b/¦ else ()", IN_A_BOOK),
        ("declare function local:f($p) {\n  $p/¦\n};\nlocal:f(//editor)", {"surname", "forename"}),
        ("declare function local:f($p) {\n  ($p/book[¦\n};\ndeclare function local:g() { 1 };\n1", IN_A_BOOK),
        ("declare variable $v := /library/¦\ndeclare variable $w := 1;\n$w", {"book"}),
        ("declare function local:f($p) { $p/¦ }; 1", IN_A_BOOK | {"library", "book", "surname", "forename"}),
        ('//book[@lang = "¦', {"en", "fr", "de"}),
        ("//book[@lang = ('en', 'f¦')]", {"en", "fr", "de"}),
        (BOOKS + 'return switch ($b/@lang) case "¦', {"en", "fr", "de"}),
        ("(: /library/¦ :) 1", set()),
        ("<a>/library/¦</a>", set()),
        ('concat("/library/¦")', set()),
        ("let $¦", set()),
        ("declare variable $g := 1;\n(let $gone := 1 return 2), for $a at $i in 1 let $c := $¦", {"$g", "$a", "$i"}),
    ],
)
async def test_exactly_what_can_stand_at_the_cursor(editor, text, names):
    assert set(await editor.open(text).completions()) == names


async def test_a_name_replaces_its_beginning_and_brings_its_documentation(editor):
    query = editor.open('"😀", //book/@ye¦')
    year = (await query.completions())["year"]
    assert query.at(year.text_edit.range) == "ye" and "The year of publication." in year.documentation.value


async def test_names_get_the_prefix_that_the_query_binds(editor):
    editor.save("xqcheck.toml", 'schema = "n.dtd"')
    editor.save("n.dtd", '<!ELEMENT a (b)> <!ATTLIST a xmlns CDATA #FIXED "urn:n"> <!ELEMENT b EMPTY>')
    assert set(await editor.open('declare namespace n = "urn:n"; /n:a/n:¦').completions()) == {"n:b"}
    assert set(await editor.open("/*/¦", "other.xq").completions()) == {"*:b"}


async def test_an_operand_can_be_a_value_variable_function_or_prefix(editor):
    editor.save("l.xqm", 'module namespace l="urn:l"; declare function l:f($a){1}; declare %private function l:g(){1};')
    offers = await editor.open('import module namespace m = "urn:l"; ' + BOOKS + "where $b/@lang = ¦").completions()
    assert list(offers)[:3] == ['"en"', '"fr"', '"de"']
    assert {"$b", "m:f", "upper-case", "map:", "m:"} <= set(offers) and "m:g" not in offers
    assert "book" in offers["$b"].detail and offers["m:f"].detail == "m:f($a)"


async def test_a_prefix_brings_its_functions_or_types(editor):
    assert {"map:merge", "map:get"} <= set(await editor.open("1 + map:¦").completions())
    assert "xs:integer" in await editor.open("let $a as xs:in¦", "other.xq").completions()
    assert "string" in await editor.open("//book/str¦", "third.xq").completions()


async def test_completion_leaves_the_diagnostics_alone(editor):
    query = editor.open("//titel, //book/¦price")
    await query.completions()
    await query.diagnostics("dead-path")


@pytest.mark.parametrize(
    ("text", "offered", "withheld"),
    [
        (BOOKS + "¦", {"where", "order by", "return", "let", "instance of"}, {"else", "satisfies", "if", "isnot"}),
        (BOOKS + "re¦", {"return"}, {"replace"}),
        (BOOKS + "return ¦", {"if", "typeswitch", "element", "map"}, {"return", "declare", "object-node", "update"}),
        ("if (1) then 2 e¦", {"else", "eq"}, {"end", "every"}),
        ("decl¦", {"declare"}, set()),
        ("declare ¦", {"function", "variable", "namespace"}, {"and"}),
        ("declare variable $v := 1;\nimport m¦\n$v", {"module"}, {"mod"}),
        ("insert ¦", {"node", "nodes"}, set()),
        ("'a'¦", set(), {"and"}),
        ("<a>1 a¦</a>", set(), {"and"}),
    ],
)
async def test_keywords_that_the_parser_would_take(editor, text, offered, withheld):
    labels = set(await editor.open(text).completions())
    assert labels >= offered and not labels & withheld
