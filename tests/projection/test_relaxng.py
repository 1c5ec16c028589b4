from pathlib import Path

import pytest

from tests.projection.conftest import pruned

SCHEMA = Path(__file__).resolve().parents[2] / "schemas" / "programme.rnc"
DOCUMENT = (
    '<programme year="2020"><venue/>'
    '<event kind="concert" day="2020-01-01"><title/><artist ref="a"/><work>w</work></event>'
    '<event kind="lecture" from="2020-01-01T10:00:00"><title/><artist><name>n</name></artist><summary/></event>'
    "</programme>"
)


@pytest.mark.parametrize(
    ("query", "kept"),
    [
        ("//event/@day/string()", '<event day="2020-01-01"/>'),
        ("//event[@kind = 'concert']/work", '<event kind="concert"><work>w</work></event><event kind="lecture"/>'),
        ("/programme/event/artist/name", "<event><artist><name>n</name></artist></event>"),
    ],
)
def test_what_one_form_requires_is_not_asked_of_the_others(query, kept):
    assert pruned(query, DOCUMENT, SCHEMA) == f"<programme>{kept}</programme>"
