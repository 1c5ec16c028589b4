"""RELAX NG wherever the configuration takes a schema."""

import pytest

from xqcheck import limits

COMPACT = "element day { attribute on { xsd:date }, element note { text }* }"
XML = """<element name="week" xmlns="http://relaxng.org/ns/structure/1.0">
  <oneOrMore><element name="day"><text/></element></oneOrMore>
</element>"""


@pytest.mark.parametrize(
    ("setting", "day", "week"),
    [
        ('[document-schemas]\n"*day*" = "d.rnc"\n"*week*" = "w.rng"', 'doc("day.xml")', 'collection("weeks")'),
        ('[variable-schemas]\nd = "d.rnc"\nw = { schema = "w.rng", root = "week" }', "$d", "$w"),
    ],
)
def test_each_input_follows_its_own_schema(workspace, setting, day, week):
    prolog = "declare variable $d external; declare variable $w external;"
    lines = prolog, f"{day}/day/note, {week}/week/day,", f"{day}/week,", f"{week}/week/day/note"
    workspace.write({"xqcheck.toml": setting, "d.rnc": COMPACT, "w.rng": XML, "q.xq": "\n".join(lines)})
    assert workspace.problems() == ["q.xq:3 XPST0005", "q.xq:4 XPST0005"]
    workspace.write({"d.rnc": COMPACT.replace("note", "remark")})
    assert workspace.problems() == ["q.xq:2 XPST0005", "q.xq:3 XPST0005", "q.xq:4 XPST0005"]


@pytest.mark.parametrize(("value", "is_valid"), [("p:song", True), ("q:song", True), ("p:snog", False)])
def test_a_qname_is_held_against_the_listed_local_names(workspace, value, is_valid):
    schema = 'namespace k = "urn:k"\nelement work { attribute kind { xsd:QName "k:song" | xsd:QName "k:air" } }'
    workspace.write({"w.rnc": schema, "q.xq": f'<work xmlns:p="urn:k" xmlns:q="urn:k" kind="{value}"/>'})
    found = [each["rule"] for each in workspace.diagnostics("--output-schema", "w.rnc") if each["severity"] == "error"]
    assert found == ([] if is_valid else ["invalid-output"])


def test_a_cached_schema_is_not_used_under_other_limits(workspace, monkeypatch):
    workspace.write({"d.rnc": COMPACT, "a.xq": "/day", "b.xq": "/day"})
    assert workspace.run("a.xq", "--schema", "d.rnc").status == 0
    monkeypatch.setattr(limits, "RELAXNG_PATTERN_SIZE", 1)
    assert workspace.run("b.xq", "--schema", "d.rnc").status == 2
