import json
import subprocess
import sys

import pytest
from lsprotocol import types as lsp

pytestmark = pytest.mark.asyncio(loop_scope="session")

LIBRARY = 'module namespace l = "urn:l";\ndeclare function l:{}($x) {{ upper-case($x) }};'
MAIN = 'import module namespace l = "urn:l" at "l.xqm";\nl:shout({})'
NOTES = "<!ELEMENT notes ({0}*)> <!ELEMENT {0} (#PCDATA)>"


async def test_unsaved_text_is_checked_as_it_changes(editor):
    query = editor.open("/library/book/titel")
    (found,) = await query.diagnostics("dead-path")
    assert query.at(found.range) == "titel" and found.severity == lsp.DiagnosticSeverity.Warning
    assert "did you mean title?" in found.message and "XPST0005" in found.message
    (related,) = found.related_information
    assert related.location.uri.endswith("/library.xsd") and related.location.range.start.line == 11
    query.write("/library/book/title")
    await query.diagnostics()


async def test_findings_are_those_of_the_command_line(editor):
    text = "declare function local:f($b) {\n upper-case($b/author/surname) };\nlet $idle := 1 return local:f(//book[1])"
    path = editor.save("query.xq", text)
    run = subprocess.run([sys.executable, "-m", "xqcheck", path, "--format", "json"], capture_output=True, text=True)
    expected = json.loads(run.stdout)["diagnostics"]
    found = await editor.open(text).diagnostics(*(each["rule"] for each in expected))
    assert len(found) >= 2 and lsp.DiagnosticTag.Unnecessary in found[-1].tags
    for ours, theirs in zip(found, expected, strict=True):
        assert (ours.range.start.line + 1, ours.range.start.character + 1) == (theirs["line"], theirs["column"])
        assert ours.message.startswith(theirs["message"])


async def test_positions_count_utf16_units_both_ways(editor):
    query = editor.open('"😀\u2028😀",\r\n"😀é", //titel')
    (found,) = await query.diagnostics("dead-path")
    assert found.range == lsp.Range(lsp.Position(1, 9), lsp.Position(1, 14))
    query.change(lsp.TextDocumentContentChangePartial(found.range, "title"))
    await query.diagnostics()


async def test_a_broken_declaration_hides_nothing_else(editor):
    query = editor.open(
        "declare function local:f() { 1 + };\ndeclare function local:g() { local:f() };\nlocal:g(), //titel"
    )
    await query.diagnostics("syntax-error", "dead-path")


async def test_an_edited_module_updates_its_importers(editor):
    editor.save("l.xqm", LIBRARY.format("shout"))
    main = editor.open(MAIN.format('"a"'))
    await main.diagnostics()
    library = editor.open(LIBRARY.format("whisper"), "l.xqm")
    await main.diagnostics("undefined-function")
    editor.buffers.remove(library)
    library.close()
    await main.diagnostics()


async def test_a_finding_in_a_closed_module_points_back_at_the_call(editor):
    uri = editor.save("l.xqm", LIBRARY.format("shout")).as_uri()
    main = editor.open(MAIN.format("/library/book/title"))
    (found,) = await editor.until(lambda: editor.latest(uri) and editor.latest(uri).diagnostics)
    assert (
        found.code == "may-be-many"
        and main.at(found.related_information[-1].location.range) == "l:shout(/library/book/title)"
    )
    main.write(MAIN.format('"a"'))
    await editor.until(lambda: not editor.latest(uri).diagnostics)


async def test_a_module_that_appears_is_found(editor):
    main = editor.open(MAIN.format('"a"'))
    await main.diagnostics("missing-import")
    assert [each.method for each in editor.registrations] == [lsp.WORKSPACE_DID_CHANGE_WATCHED_FILES]
    editor.report_change(editor.save("l.xqm", LIBRARY.format("shout")), lsp.FileChangeType.Created)
    await main.diagnostics()


async def test_a_changed_configuration_or_schema_takes_effect(editor):
    query = editor.open("/notes/note")
    await query.diagnostics("dead-path")
    editor.save("notes.dtd", NOTES.format("note"))
    editor.report_change(editor.save("xqcheck.toml", 'schema = "notes.dtd"'))
    await query.diagnostics()
    editor.save("notes.dtd", NOTES.format("memo"))  # and the editor does not report it
    await query.diagnostics("dead-path")


async def test_a_bad_configuration_is_shown_once_and_survived(editor):
    editor.save("xqcheck.toml", 'shema = "../library.xsd"')
    query = editor.open("//titel")
    await query.diagnostics(None)
    query.write("//titel ")
    (found,) = await query.diagnostics(None)
    (message,) = editor.errors()
    assert "did you mean schema?" in message and "did you mean schema?" in found.message
    editor.report_change(editor.save("xqcheck.toml", 'schema = "../library.xsd"'))
    await query.diagnostics("dead-path")


@pytest.mark.parametrize("setting", ["strict = ", 'library = "missing"'])
async def test_a_bad_configuration_leaves_the_hovers(editor, setting):
    editor.save("xqcheck.toml", setting)
    query = editor.open("let $n := count(//note) return ($¦n, $bound-by-the-host)")
    await query.diagnostics(None)
    assert "$n as xs:integer" in await query.hover()


async def test_a_library_that_was_missing_is_noticed(editor):
    editor.save("xqcheck.toml", 'library = "lib"')
    query = editor.open("1")
    await query.diagnostics(None)
    (editor.folder / "lib").mkdir()
    await query.diagnostics()


async def test_a_new_default_baseline_is_noticed(editor):
    query = editor.open("//titel")
    await query.diagnostics("dead-path")
    accepted = {"file": "query.xq", "rule": "dead-path", "text": "//titel", "count": 1}
    editor.save("xqcheck-baseline.json", json.dumps({"version": 1, "findings": [accepted]}))
    await query.diagnostics()


async def test_a_configuration_that_an_option_names_is_watched(start_editor, tmp_path):
    (configuration := tmp_path / "settings.toml").write_text("")
    query = (await start_editor(options={"config": str(configuration)})).open("$v")
    await query.diagnostics("undefined-variable")
    configuration.write_text('variable = "v"')
    await query.diagnostics()


async def test_a_broken_schema_leaves_the_static_findings(editor):
    editor.save("xqcheck.toml", 'schema = "broken.dtd"')
    schema = editor.save("broken.dtd", "<!ELEMENT notes (")
    query = editor.open("/notes/note, $nothing")
    await query.diagnostics("undefined-variable", None)
    assert "broken.dtd" in editor.errors()[0]
    editor.report_change(editor.save(schema.name, NOTES.format("note")))
    await query.diagnostics("undefined-variable")


async def test_the_baseline_applies(editor):
    editor.save("xqcheck.toml", 'schema = "../library.xsd"\nbaseline = "accepted.json"')
    accepted = {"file": "query.xq", "rule": "dead-path", "text": "//titel,", "count": 1}
    editor.save("accepted.json", json.dumps({"version": 1, "findings": [accepted]}))
    (found,) = await editor.open("//titel,\n//auther").diagnostics("dead-path")
    assert found.range.start.line == 1


async def test_a_byte_order_mark_takes_a_column_until_it_is_deleted(editor):
    query = editor.open("\ufeff1, $no,\n$nor")
    found = await query.diagnostics("undefined-variable", "undefined-variable")
    assert [query.at(each.range) for each in found] == ["$no", "$nor"]
    query.change(lsp.TextDocumentContentChangePartial(lsp.Range(lsp.Position(0, 0), lsp.Position(0, 4)), ""))
    found = await query.diagnostics("undefined-variable", "undefined-variable")
    assert found[0].range == lsp.Range(lsp.Position(0, 0), lsp.Position(0, 3))
