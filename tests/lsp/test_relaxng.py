from pathlib import Path

import pytest

pytestmark = pytest.mark.asyncio(loop_scope="session")

SCHEMA = Path(__file__).resolve().parents[2] / "schemas" / "programme.rnc"


@pytest.fixture
def programme(editor):
    editor.save("programme.rnc", SCHEMA.read_text())
    editor.save("xqcheck.toml", 'schema = "programme.rnc"')
    return editor


async def test_hover_gives_the_documentation_once_for_all_forms(programme):
    shown = await programme.open("/programme/eve¦nt").hover()
    assert shown.count("(programme.rnc:8): Something on the programme.") == 1


async def test_definition(programme):
    (found,) = await programme.open("//art¦ist").definition()
    assert (found.uri.rpartition("/")[2], found.range.start.line) == ("programme.rnc", 21)


async def test_completion_offers_the_children_of_the_selected_form(programme):
    offered = await programme.open("//event[@kind = 'lecture']/¦").completions()
    assert ("summary" in offered, "work" in offered) == (True, False)
    assert "listed elsewhere" in offered["artist"].documentation.value
