import pytest
from lsprotocol import types as lsp

pytestmark = pytest.mark.asyncio(loop_scope="session")

IMPORT = 'import module namespace l = "urn:l" at "my%20l.xqm";'
TEI = 'declare namespace tei = "http://www.tei-c.org/ns/1.0";'


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("¦l:f()", f"{IMPORT}\n\nl:f()"),
        ("¦$l:v", f"{IMPORT}\n\n$l:v"),
        ("¦alias:f()", IMPORT.replace(" l ", " alias ") + "\n\nalias:f()"),
        ('xquery version "3.1"; (: c :)\n¦l:f()', f'xquery version "3.1"; (: c :)\n\n{IMPORT}\nl:f()'),
        (f"{TEI}\n<tei:a>{{ ¦l:f() }}</tei:a>", f"{TEI}\n\n{IMPORT}\n<tei:a>{{ l:f() }}</tei:a>"),
        ('declare namespace l = "urn:l";\n¦l:f()', f"{IMPORT}\nl:f()"),
        ("<¦n:a/>", 'declare namespace n = "urn:n&amp;";\n\n<n:a/>'),
        (
            "(: Header :)\n\n(:~ Its own :)\ndeclare variable $v := <¦tei:p/>; $v",
            f"(: Header :)\n\n{TEI}\n\n(:~ Its own :)\ndeclare variable $v := <tei:p/>; $v",
        ),
    ],
)
async def test_the_preferred_fix_makes_the_finding_go(editor, text, fixed):
    editor.save("a.xqm", 'module namespace l = "urn:lacks-it"; declare function l:g() { 1 };')
    editor.save("my l.xqm", 'module namespace l = "urn:l"; declare function l:f() { 1 }; declare variable $l:v := 1;')
    editor.save("other.xq", IMPORT.replace(" l ", " alias ") + "declare namespace n = 'urn:n&amp;'; 1")
    query = editor.open(text)
    asked = lsp.CodeActionParams(query.document, lsp.Range(query.cursor, query.cursor), lsp.CodeActionContext([]))
    (action,) = (each for each in await editor.client.text_document_code_action_async(asked) if each.is_preferred)
    query.apply(*action.edit.changes[query.uri])
    assert query.text == fixed
    await query.diagnostics()
