"""Advice must work: each edit that a finding of corpus/ offers removes that finding, and adds no problem."""

import json
import shutil
from collections import Counter

import pytest

from tests.test_corpus import CORPUS, cases, flags_of
from xqcheck.cli.main import main
from xqcheck.project.diagnostics.diagnostics import Edit, Region
from xqcheck.project.diagnostics.fixes import edited

# Here the mended query does mean what the edit says, and that is a second mistake or the next use of a variable.
EXPOSED = {
    "alike-but-different.xq": "dead-path",
    "comments-in-text.xq": "invalid-type-comment",
    "kinds.xq": "may-be-many",
    "namesakes-in-other-vocabularies.xq": "dead-path",
    "narrowed-variable.xq": "may-be-many",
}


def diagnostics(query, flags, capsys):
    main([str(query), *flags, "--format", "json", "--jobs", "1"])
    return json.loads(capsys.readouterr().out)["diagnostics"]


def applied(text, offer):
    region = Region("", offer["line"], offer["column"], offer["end_line"], offer["end_column"])
    return edited(text, [Edit(region, offer["replacement"], False)])[0]


def kind(finding):
    return finding["rule"], finding["code"]


def problems(findings):
    return Counter(kind(each) for each in findings if each["severity"] != "hint")


def expects_findings(case):
    return case.is_file() and any(word in case.read_bytes() for word in (b"error:", b"warning:", b"hint:"))


@pytest.mark.parametrize(
    "case", list(filter(expects_findings, cases())), ids=lambda case: case.relative_to(CORPUS).as_posix()
)
def test_each_edit_removes_its_finding_and_adds_none(case, tmp_path, capsys):
    flags, text = flags_of(case), case.read_bytes()
    before = diagnostics(case, flags, capsys)
    offers = [(each, offer) for each in before for offer in filter(None, [each["fix"], *each["suggestions"]])]
    if offers and b"import" in text:
        shutil.copytree(case.parent, tmp_path, dirs_exist_ok=True)
    for finding, offer in offers:
        (copy := tmp_path / case.name).write_bytes(applied(text, offer))
        after = diagnostics(copy, flags, capsys)
        advice = f"line {finding['line']}: {offer['replacement']}"
        if EXPOSED.get(case.name) == finding["rule"]:
            assert (finding["line"], finding["column"]) not in {(each["line"], each["column"]) for each in after}, (
                advice
            )
        else:
            assert Counter(map(kind, after))[kind(finding)] < Counter(map(kind, before))[kind(finding)], advice
        # What was a hint may well become a warning, once a dead step no longer hides which nodes it is about.
        added = {rule for rule, _ in problems(after) - Counter(map(kind, before))} - {EXPOSED.get(case.name)}
        assert not added or finding["rule"] == "syntax-error", advice  # what did not parse was not checked


def test_a_dead_step_that_seems_meant_has_no_edit(capsys):
    case = CORPUS / "paths" / "namesakes-in-other-vocabularies.xq"
    found = diagnostics(case, flags_of(case), capsys)
    assert {(each["severity"], bool(each["fix"])) for each in found} == {("hint", False), ("warning", True)}
