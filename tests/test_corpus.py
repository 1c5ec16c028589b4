"""Runs corpus/, whose README gives the form of a case."""

import json
import re
import shlex
from pathlib import Path

import pytest

from xqcheck.cli.main import main
from xqcheck.project.files.paths import is_query
from xqcheck.rules.registry import all_rules

ROOT = Path(__file__).resolve().parents[1]
CORPUS = ROOT / "corpus"
FLAGS = re.compile(r"\(:\s*flags:(.*?):\)")
EXPECTATION = re.compile(r'\(:\s*(error|warning|hint):\s*(\d+)?([^"]*?)(?:"(.*?)")?\s*:\)')
# No query that can be kept in a folder gives these on one of its lines; tests/cli provokes them.
WITHOUT_CASES = {
    "incomplete-schema",
    "internal-error",
    "invalid-encoding",
    "limit-exceeded",
    "typing-cut-short",
    "undeclared-encoding",
    "unreadable-file",
}


def queries_in(folder):
    return sorted(path for path in folder.rglob("*") if is_query(path.name))


def cases():
    projects = sorted(configuration.parent for configuration in CORPUS.rglob("xqcheck.toml"))
    return projects + [query for query in queries_in(CORPUS) if not set(projects) & set(query.parents)]


def flags_of(query):
    header = FLAGS.match(query.read_text(encoding="utf-8"))
    words = shlex.split(header[1]) if header else []
    places = ([query.parent / word, ROOT / "schemas" / word, ROOT / word] for word in words)
    found = (next((str(path) for path in paths if path.exists()), None) for paths in places)
    return ["--dialect", "w3c", *(path or word for path, word in zip(found, words, strict=True))]


def expectations_of(query):
    waiting = []
    for number, line in enumerate(query.read_text(encoding="utf-8").split("\n"), 1):
        waiting += EXPECTATION.findall(line)
        if EXPECTATION.sub("", line).strip():
            yield from ((query, number, *expectation) for expectation in waiting)
            waiting = []
    assert not waiting, f"{query} ends with an expectation that no code follows"


def meets(diagnostic, query, line, severity, column, names, text):
    said = [diagnostic["message"], diagnostic["help"] or "", *(note["message"] for note in diagnostic["related"])]
    return (
        (Path(diagnostic["file"]).absolute(), diagnostic["line"], diagnostic["severity"]) == (query, line, severity)
        and column in ("", str(diagnostic["column"]))
        and set(names.split()) <= {diagnostic["rule"], diagnostic["code"]}
        and any(text in part for part in said)
    )


@pytest.mark.parametrize("case", cases(), ids=lambda case: case.relative_to(CORPUS).as_posix())
def test_gives_exactly_the_expected_findings(case, capsys):
    queries, flags = (queries_in(case), []) if case.is_dir() else ([case], flags_of(case))
    main([str(case), *flags, "--format", "json", "--jobs", "1"])
    output = capsys.readouterr()
    assert not output.err
    unexpected, missing = json.loads(output.out)["diagnostics"], []
    for expectation in (each for query in queries for each in expectations_of(query)):
        if found := next((each for each in unexpected if meets(each, *expectation)), None):
            unexpected.remove(found)
        else:
            missing.append("missing: {}:{}: {} {} {} {}".format(*expectation))
    shown = "unexpected: {file}:{line}:{column}: {severity} {rule} {code}: {message} (help: {help})"
    faults = missing + [shown.format(**each) for each in unexpected]
    assert not faults, "\n".join(faults)


def names_expected_by(stem):
    (case,) = (path for path in (CORPUS / "rules").iterdir() if path.stem == stem)
    queries = queries_in(case) if case.is_dir() else [case]
    return [names.split() for query in queries for *_, names, _ in expectations_of(query)]


@pytest.mark.parametrize("rule", sorted(all_rules().keys() - WITHOUT_CASES))
def test_each_rule_has_a_case_that_fires_and_a_twin_that_does_not(rule):
    assert any(rule in names for names in names_expected_by(rule))
    assert names_expected_by(f"{rule}-quiet") == []
