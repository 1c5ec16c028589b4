"""In these queries `old` must be renamed and `same`, which is spelt `old` too, must not."""

import pytest
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException

pytestmark = pytest.mark.asyncio(loop_scope="session")

IMPORT = 'import module namespace {} = "urn:l" at "l.xqm";\n'
LIBRARY = 'module namespace l = "urn:l";\n'


def before(text):
    return text.replace("same", "old")


def after(text):
    return before(text.replace("¦", "").replace("old", "brand-new"))


async def renamed(query, name):
    """The new text of each file that changes."""
    edit = await query.client.text_document_rename_async(lsp.RenameParams(query.document, query.cursor, name))
    texts = {}
    for uri, edits in edit.changes.items():
        path = query.path.with_name(uri.rpartition("/")[2])
        buffer = query if uri == query.uri else query.editor.open(path.read_text(), path.name)
        for each in sorted(edits, key=lambda each: each.range.start, reverse=True):
            buffer.apply(each)
        texts[path.name] = buffer.text
    return texts


@pytest.mark.parametrize(
    "text",
    [
        "let $same := 1 let $¦old := $same return ('😀 $same', $old, <a b='{$old}'>$same{$ old}</a>)",
        "for $old as xs:integer in (1, 2) group by $old order by $old count $n return ($¦old, $n)",
        "for tumbling window $w in (1, 2) start $¦old when $old end $e when $e = $old return ($w, $old)",
        "typeswitch (1) case $old as xs:string return $¦old default $same return $same",
        "copy $¦old := <a/> modify delete node $old/b return $old",
        "declare variable $local:old := 1; function($same) { $same, $local:¦old }",
        "declare variable $Q{urn:a}old := 1; $Q{urn:a}¦old",
        "declare function local:¦old() { local:old(1) }; declare function local:old($same) { $same };\n"
        "local:old#1, 1 => local:old(), local:old(?), local:old(1, 2, 3), <same/>/same",
        "(:~ @param $old Unlike $same-er. :) (: xqcheck: $old as xs:string :)\n"
        "declare %Q{urn:r}path('/same/{$old=.+}') function local:f($old) { $¦old }; local:f('a')",
        "xquery version '4.0'; declare function local:f($a, $¦old := 1) { $old }; \n"
        "declare function local:g($same) { 1 }; "
        "local:f(1, old := local:g(same := 2)), local:f(1)",
        "xquery version '4.0'; declare function local:¦old($a := local:old(1)) { 1 }; local:old(), 1 =!> local:old()",
        "xquery version '4.0'; declare function local:f($same := let $¦old := 1 return $old) { $same }; local:f()",
        "xquery version '4.0'; let $($¦old, $b) := (1, 2) for member $m in [$old] return `$same {$old}`",
        "declare function local:broken($same) { $same + }; let $¦old := 1 return $old",
        "declare namespace ¦old = 'urn:same'; declare variable $old:v := <old:a old:same='same:a'></old:a>;\n"
        "$old:v/old:*, xs:QName('old:a'), element { 'old:' || 'a' } {}, <same:a xmlns:same='urn:b'>{ same:b }</same:a>",
        "declare namespace same = 'urn:a'; same:a, <a xmlns:old='urn:b'><¦old:b/></a>",
        "declare namespace old = 'urn:a'; (: xqcheck: $v as element(old:a) :) declare variable $v := <o¦ld:a/>; $v",
    ],
)
async def test_within_a_file(editor, text):
    assert await renamed(editor.open(before(text)), "brand-new") == {"query.xq": after(text)}


async def test_across_the_project(editor):
    files = {
        "l.xqm": LIBRARY + "declare function l:old() { l:old() }; declare variable $l:same := 1;",
        "other.xq": IMPORT.format("k") + "k:old(), $k:same",
        "pooled.xq": 'declare namespace l = "urn:l"; l:old()',
    }
    for name, text in files.items():
        editor.save(name, before(text))
    editor.save("copy.xqm", LIBRARY + "declare function l:old() { l:old() };")
    text = IMPORT.format("l") + "l:¦old()"
    query = editor.open(text)
    offered = await editor.client.text_document_prepare_rename_async(
        lsp.PrepareRenameParams(query.document, query.cursor)
    )
    assert query.at(offered.range) == offered.placeholder == "old"
    assert await renamed(query, "l:brand-new") == {
        name: after(each) for name, each in (files | {"query.xq": text}).items()
    }


@pytest.mark.parametrize(
    ("text", "name", "reason"),
    [
        ("let $¦a := 1 let $b := 2\nreturn $a", "b", "query.xq:2 would change its meaning"),
        ("declare variable $b := 1; let $¦a := 1 return $b", "$b", "would change its meaning"),
        ("let $¦a := 1 return $b", "b", "would change its meaning"),
        ("declare function local:f($¦a, $b) { 1 }; 1", "b", "twice"),
        ("declare function local:¦f() { 1 }; declare function local:g() { 2 }; 1", "g", "twice"),
        ("declare namespace ¦a = 'urn:a'; a:x, xs:string(1)", "xs", "there is no function"),
        ("declare namespace ¦a = 'urn:a'; <x xmlns:b='urn:b'><a:x/></x>", "b", "would change its meaning"),
        ("declare namespace ¦a = 'urn:a'; a:x", "xml", "reserved"),
        ("declare default function namespace 'urn:f'; declare function ¦f($x) { 1 }; f(1)", "if", "an error"),
        ("let $¦a := 1 return $a", "1st", "not a name"),
        ("let $¦a := 1 return $a", "p:b", "without a prefix"),
        ("cou¦nt(1)", "b", "Only the variables"),
        ("x¦s:string(1)", "b", "not declared in this file"),
        ("declare variable $¦a := 1;\ndeclare function local:f() { $a + }; 1", "b", "syntax error, at query.xq:2"),
        ("let $¦a := 1 return $a +", "b", "syntax error"),
    ],
)
async def test_refusals(editor, text, name, reason):
    query = editor.open(text)
    with pytest.raises(JsonRpcException, match=reason) as refusal:
        await renamed(query, name)
    assert refusal.value.code == lsp.LSPErrorCodes.RequestFailed


async def test_a_clash_in_another_file_is_refused_and_leaves_no_trace(editor):
    editor.save("other.xq", IMPORT.format("l") + "declare variable $l:b := 2; $l:b")
    text = LIBRARY + "declare variable $l:¦a := 1;"
    editor.save("l.xqm", text.replace("¦", ""))
    library = editor.open(text, "l.xqm")
    with pytest.raises(JsonRpcException, match="other.xq:2"):
        await renamed(library, "b")
    assert [each.name for each in await library.symbols()] == ["l", "$l:a"]


async def test_a_library_outside_the_project_is_left_alone(editor):
    (editor.root / "l.xqm").write_text(LIBRARY + "declare variable $l:a := 1;")
    with pytest.raises(JsonRpcException, match="outside this project"):
        await renamed(editor.open(IMPORT.format("l").replace("l.xqm", "../l.xqm") + "$l:¦a"), "b")


async def test_a_closed_file_is_edited_as_it_is_now(editor):
    editor.save("l.xqm", LIBRARY + "declare variable $l:a := 1;")
    editor.save("other.xq", IMPORT.format("l") + "$l:a")
    query = editor.open(IMPORT.format("l") + "$l:¦a")
    await query.diagnostics()
    await editor.client.text_document_prepare_rename_async(lsp.PrepareRenameParams(query.document, query.cursor))
    editor.save("other.xq", IMPORT.format("l") + "1 + $l:a")
    assert (await renamed(query, "b"))["other.xq"].endswith("1 + $l:b")
