import json
import os

import pytest

from xqcheck.base.findings import Example, Finding, Fix, Note
from xqcheck.base.source import Source, Span
from xqcheck.project.diagnostics.diagnostics import diagnostic_from_json, diagnostic_of
from xqcheck.project.driver.file_results import Report
from xqcheck.report.formats import render


def span_of(text, part, name="report.xq"):
    return Span(Source(os.path.abspath(name), text), text.index(part), text.index(part) + len(part))


def rendered(format, *findings, **options):
    return render(Report([*map(diagnostic_of, findings)], {}), format, **options)


def warning(span, message="message", **fields):
    return Finding(span, "warning", "may-be-many", "XPTY0004", message, **fields)


@pytest.fixture
def full():
    span = span_of("for $b in //book\nreturn upper-case($b/author/last)", "$b/author/last")
    notes = Note("a book can have several", file=os.path.abspath("bib.xsd"), line=12), Note("called here", span)
    example = Example("<bib>\n\t<book/>\n</bib>", "<a/>")
    return warning(span, "this can be several", help="take one", notes=notes, fix=Fix(span, "$b"), example=example)


def test_pretty(full):
    assert rendered("pretty", full).split("\n") == [
        "warning[may-be-many]: this can be several",
        "  --> report.xq:2:19",
        "   |",
        " 2 | return upper-case($b/author/last)",
        "   |                   ^^^^^^^^^^^^^^",
        "  note: a book can have several (bib.xsd:12)",
        "  note: called here (report.xq:2:19)",
        "  help: take one",
        "  example input:",
        "   | <bib>",
        "   |     <book/>",
        "   | </bib>",
        "  example output: <a/>",
        "",
        "",
    ]


@pytest.mark.parametrize(
    ("text", "part", "line", "marks"),
    [
        ("\t\u672c, $x", "$x", "    \u672c, $x", "        ^^"),
        ("e\u0301, $x", "$x", "e\u0301, $x", "   ^^"),
        ("1, (2,\n3)", "(2,\n3)", "1, (2,", "   ^^^"),
        ("1 +", "", "1 +", "^"),
        ("1," * 9000 + "$x" + ",2" * 9000, "$x", "..." + "1," * 20 + "$x" + ",2" * 49 + "...", " " * 43 + "^^"),
    ],
    ids=["wide", "combining", "several lines", "empty", "long"],
)
def test_marks_stand_under_the_text(text, part, line, marks):
    assert rendered("pretty", warning(span_of(text, part))).split("\n")[3:5] == [f" 1 | {line}", f"   | {marks}"]


def test_concise(full):
    assert rendered("concise", full) == "report.xq:2:19: warning[may-be-many]: this can be several; take one\n"


def test_json(full):
    region = {"file": "report.xq", "line": 2, "column": 19, "end_line": 2, "end_column": 33}
    in_schema = {"message": "a book can have several", **dict.fromkeys(region), "file": "bib.xsd", "line": 12}
    entry = {
        **region,
        "severity": "warning",
        "rule": "may-be-many",
        "code": "XPTY0004",
        "message": "this can be several",
        "help": "take one",
        "related": [in_schema, {"message": "called here", **region}],
        "fix": {**region, "replacement": "$b", "safe": False},
        "suggestions": [],
        "example": {"input": full.example.input, "output": "<a/>"},
    }
    assert json.loads(rendered("json", full)) == {"version": 1, "diagnostics": [entry]}


def test_a_diagnostic_survives_the_cache(full):
    diagnostic = diagnostic_of(full)
    assert repr(diagnostic_from_json(json.loads(json.dumps(diagnostic)))) == repr(diagnostic)


def test_github_escapes_its_delimiters():
    assert rendered("github", warning(span_of("$x", "$x", "a,b:c.xq"), "100%\n::error::x", help="h")) == (
        "::warning file=a%2Cb%3Ac.xq,line=1,endLine=1,col=1,endColumn=3,title=xqcheck may-be-many (XPTY0004)"
        "::100%25 ::error::x%0Ahelp: h\n"
    )


def test_sarif(full):
    [run] = json.loads(rendered("sarif", full))["runs"]
    [result] = run["results"]
    assert run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"] == result["ruleId"] == "may-be-many"
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "report.xq"},
        "region": {"startLine": 2, "startColumn": 19, "endLine": 2, "endColumn": 33},
    }
    assert result["relatedLocations"][0]["physicalLocation"]["region"] == {"startLine": 12}
    assert result["fixes"][0]["artifactChanges"][0]["replacements"][0]["insertedContent"] == {"text": "$b"}


def test_sarif_makes_no_link_or_placeholder_of_source_text():
    [result] = json.loads(rendered("sarif", warning(span_of("1", "1", "a \xe9.xq"), "$a[1](2) {0}")))["runs"][0][
        "results"
    ]
    assert result["message"]["text"] == r"$a\[1\](2) {{0}}"
    assert result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == "a%20%C3%A9.xq"


@pytest.mark.parametrize("format", ["pretty", "concise", "json", "sarif", "github"])
def test_control_characters_never_reach_the_output(format):
    text = "\x1b[2J\x07\x9b\u202e\u2028"
    span = span_of(text, text, text + ".xq")
    finding = warning(span, text, help=text, notes=(Note(text, span),), example=Example(text))
    assert rendered(format, finding).replace("\n", "").isprintable()


@pytest.mark.parametrize("format", ["pretty", "concise", "json", "sarif", "github"])
def test_hints_are_shown_on_request_and_in_json(format):
    hint = Finding(span_of("1", "1"), "hint", "unused-ignore", None, "a gentle word")
    assert ("a gentle word" in rendered(format, hint)) == (format == "json")
    assert "a gentle word" in rendered(format, hint, show_hints=True)
