"""The registry's examples are true, and the rule reference is current."""

import json
import re
from pathlib import Path

import pytest

from xqcheck.cli.main import main
from xqcheck.report.rules import rule_reference
from xqcheck.rules.registry import all_rules

ROOT = Path(__file__).resolve().parents[2]
# No short text gives these; tests/cli provokes them.
WITHOUT_EXAMPLES = {
    "internal-error",
    "invalid-encoding",
    "undeclared-encoding",
    "limit-exceeded",
    "typing-cut-short",
    "unreadable-file",
}
EXEMPLIFIED = sorted(all_rules().keys() - WITHOUT_EXAMPLES)


@pytest.fixture
def findings(tmp_path, monkeypatch, capsys):
    def check(rule, query):
        monkeypatch.chdir(tmp_path)
        for name, text in {**rule.files, "query.xq": query}.items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text(text, encoding="utf-8")
        schemas = {path.name: str(path) for path in (ROOT / "schemas").iterdir() if path.name not in rule.files}
        main(["query.xq", *(schemas.get(word, word) for word in rule.arguments), "--format", "json"])
        output = capsys.readouterr()
        assert not output.err
        return json.loads(output.out)["diagnostics"]

    return check


@pytest.mark.parametrize("name", EXEMPLIFIED)
def test_the_first_example_fires(name, findings):
    rule = all_rules()[name]
    found = findings(rule, rule.fires)
    codes = {each["code"] for each in found if each["rule"] == name}
    assert codes, found
    assert not rule.codes or codes <= {None, *rule.codes}


@pytest.mark.parametrize("name", EXEMPLIFIED)
def test_its_twin_is_quiet(name, findings):
    rule = all_rules()[name]
    assert [each for each in findings(rule, rule.quiet) if each["rule"] == name or each["severity"] == "error"] == []


@pytest.mark.parametrize("name", all_rules())
def test_is_well_formed(name):
    rule = all_rules()[name]
    assert re.fullmatch(r"[a-z]+(-[a-z]+)*", name)
    assert rule.severity in ("error", "warning", "hint")
    assert rule.summary.endswith(".")
    assert all(re.fullmatch(r"[A-Z]{4}\d{4}", code) for code in rule.codes)


def test_the_rule_reference_is_current():
    assert (ROOT / "docs" / "rules.md").read_text(encoding="utf-8") == rule_reference(), "run: make docs"
