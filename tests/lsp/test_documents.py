"""The editor with the project's own documents."""

from pathlib import Path

import pytest

pytestmark = pytest.mark.asyncio(loop_scope="session")

CONCERTS = Path(__file__).resolve().parents[2] / "documents" / "concerts"


async def opened(editor, text, more=""):
    editor.save("xqcheck.toml", f"data = {str(CONCERTS)!r}\n{more}")
    await editor.open("/concert/veune", "first.xq").diagnostics("unseen-path" if not more else "dead-path")
    return editor.open(text)


@pytest.mark.parametrize(
    ("text", "offers"),
    [
        ("/concert/¦", ["work", "given", "venue", "cast"]),
        ("//given/@¦", ["on", "seats"]),
        ("//cast//¦", ["singer"]),
        ('//work[@kind = "¦', ["overture", "song"]),
        ('/concert[venue = "¦', ["Assembly Rooms", "Music Hall", "Upper Rooms"]),
    ],
)
async def test_what_occurs_is_offered_the_most_frequent_first(editor, text, offers):
    found = await (await opened(editor, text)).completions()
    assert sorted(found, key=lambda label: found[label].sort_text) == offers


async def test_a_schema_adds_what_does_not_occur_at_the_end(editor):
    editor.save("c.dtd", "<!ELEMENT concert (advert | venue)*> <!ELEMENT advert EMPTY> <!ELEMENT venue (#PCDATA)>")
    found = await (await opened(editor, "/concert/¦", 'schema = "c.dtd"')).completions()
    assert sorted(found, key=lambda label: found[label].sort_text) == ["work", "given", "venue", "cast", "advert"]
    assert found["work"].detail == "element, 6 in the documents"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("/concert/cast/sin¦ger", "`singer` occurs here 3 times, in 2 of 3 documents."),
        ("//given/@se¦ats", "`@seats` occurs here 2 times, in 2 of 3 documents."),
    ],
)
async def test_hover_says_how_often_a_step_occurs(editor, text, said):
    assert said in await (await opened(editor, text)).hover()


async def test_a_changed_document_is_read_again(editor):
    editor.save("xqcheck.toml", 'data = "a.xml"')
    editor.save("a.xml", "<concert><venue/></concert>")
    query = editor.open("/concert/venues")
    await query.diagnostics("unseen-path")
    editor.report_change(editor.save("a.xml", "<concert><venues/></concert>"))
    await query.diagnostics()


async def test_a_new_folder_of_documents_is_noticed(editor):
    editor.save("xqcheck.toml", 'data = "data"')
    query = editor.open("/concert/venues")
    await query.diagnostics(None)
    (editor.folder / "data" / "all" / "1790").mkdir(parents=True)
    editor.save("data/all/1790/a.xml", "<concert><venue/></concert>")
    await query.diagnostics("unseen-path")
    (editor.folder / "data" / "all" / "1791").mkdir()
    editor.save("data/all/1791/a.xml", "<concert><venues/></concert>")
    await query.diagnostics()
