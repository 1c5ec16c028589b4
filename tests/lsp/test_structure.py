"""Highlights, folding, semantic tokens and workspace symbols."""

import pytest
from lsprotocol import types as lsp

from xqcheck.lsp.features.semantic_tokens import LEGEND

pytestmark = pytest.mark.asyncio(loop_scope="session")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("let $a := 1 let $a := $a return $¦a", ["Write $a 16", "Read $a 32"]),
        ("declare function local:f() { 1 }; local:¦f()", ["Write local:f 17", "Read local:f 34"]),
        ("declare namespace p = 'u'; ¦p:a, $p", ["Write p 18", "Read p 27"]),
        ("<a><a/><¦a><b/></a></a>", ["Text a 8", "Text a 16"]),
        ("cou¦nt(fn:count(count))", ["Read count 0", "Read fn:count 6"]),
        ("'te¦xt'", []),
    ],
)
async def test_highlights(editor, text, expected):
    query = editor.open(text)
    asked = lsp.DocumentHighlightParams(query.document, query.cursor)
    found = await editor.client.text_document_document_highlight_async(asked)
    kind = lsp.DocumentHighlightKind
    assert [f"{kind(each.kind).name} {query.at(each.range)} {each.range.start.character}" for each in found] == expected


async def test_folding(editor):
    query = editor.open("""declare namespace a = "urn:a";
        declare namespace b = "urn:b";
        (:~ A brace:
            { :)
        declare function local:f() {
          let $x :=
            "("
          return <a>
            it's (:
          </a>
        };
        local:f() +""")
    found = await editor.client.text_document_folding_range_async(lsp.FoldingRangeParams(query.document))
    expected = [(0, 1, "imports"), (2, 3, "comment"), (4, 9, None), (5, 6, None), (7, 8, None)]
    assert [(each.start_line, each.end_line, each.kind) for each in found] == expected


async def test_semantic_tokens_tell_keywords_from_names(editor):
    query = editor.open(
        "declare variable $g := '😀'; declare %private function local:f($p as element(a), $q as xs:int) {\n"
        "for $for in $p/child::for return div div count($g) };\nif ($g"
    )
    data = (await editor.client.text_document_semantic_tokens_full_async(lsp.SemanticTokensParams(query.document))).data
    line, column, words = 0, 0, []
    for down, across, length, kind, bits in zip(*[iter(data)] * 5, strict=True):
        line, column = line + down, across + (0 if down else column)
        text = query.at(lsp.Range(lsp.Position(line, column), lsp.Position(line, column + length)))
        modifiers = (name for bit, name in enumerate(LEGEND.token_modifiers) if bits >> bit & 1)
        words.append(text + "=" + ".".join((LEGEND.token_types[kind], *modifiers)))
    assert " ".join(words) == (
        "declare=keyword variable=keyword $g=variable.declaration.static declare=keyword private=decorator "
        "function=keyword local:f=function.declaration $p=parameter.declaration as=keyword element=type a=property "
        "$q=parameter.declaration as=keyword xs:int=type for=keyword $for=variable.declaration in=keyword "
        "$p=parameter child=keyword for=property return=keyword div=property div=keyword "
        "count=function.defaultLibrary $g=variable.static if=keyword $g=variable"
    )


async def test_workspace_symbols_come_from_closed_files_and_unsaved_text(editor):
    module = 'module namespace z = "urn:z";\n(: declare variable $zebra := 1; :)\ndeclare function z:zero-bars() { 1 };'
    closed = editor.save("z.xqm", module)
    editor.open("declare variable $my-zebras := 1; declare function local:zebra() { 1 + }; 1")
    found = await editor.client.workspace_symbol_async(lsp.WorkspaceSymbolParams("Zebr"))
    assert [each.name for each in found] == ["$my-zebras", "local:zebra", "z:zero-bars"]
    assert (found[2].location.uri, found[2].location.range.start) == (closed.as_uri(), lsp.Position(2, 17))


async def test_workspace_symbols_have_named_types(editor):
    editor.open("xquery version '4.0'; declare %private type local:okapi as xs:string; 1")
    (found,) = await editor.client.workspace_symbol_async(lsp.WorkspaceSymbolParams("okapi"))
    assert (found.name, found.kind) == ("local:okapi", lsp.SymbolKind.Struct)


async def test_the_functions_behind_default_values_stay_out_of_sight(editor):
    query = editor.open(
        "xquery version '4.0'; declare function local:f($a as xs:int := 1) as item() { $a }; local:¦f()"
    )
    assert [label for label in await query.completions() if label.startswith("local:f")] == ["local:f"]
    everywhere = lsp.InlayHintParams(query.document, lsp.Range(lsp.Position(0, 0), lsp.Position(1, 0)))
    assert not await editor.client.text_document_inlay_hint_async(everywhere)
