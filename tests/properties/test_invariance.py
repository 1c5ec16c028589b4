"""What must not matter to findings: limits, comments, the project's place, the order of files, jobs and the cache."""

import json
import shutil
import subprocess
import sys
from collections import Counter
from random import Random

import pytest

from tests.test_corpus import CORPUS, ROOT, cases, flags_of, queries_in
from xqcheck import limits
from xqcheck.calculus.terms import Var, walk
from xqcheck.cli.main import main
from xqcheck.project.config.configuration import read_options
from xqcheck.project.driver.project import Project
from xqcheck.types.interning import sweep

# Past these a schema is refused, so there is no run to compare.
REFUSALS = ("DTD_EXPANSION", "DTD_ENTITY_LENGTH", "RELAXNG_PATTERN_SIZE")
# Past these nothing is typed, which would leave the other limits untested.
OF_A_WHOLE_FILE = ("FILE_STEPS", "STEPS_FOR_EACH_TERM")
LIMITS = {
    name: value
    for name, value in vars(limits).items()
    if name.isupper() and type(value) is int and name not in REFUSALS + OF_A_WHOLE_FILE
}
SEVERITIES = ["hint", "warning", "error"]
# These say that something was not done or not found, which is just what a limit brings about.
OF_OMISSIONS = ("limit-exceeded", "unused-ignore")
COMMENTS = [
    "x" * 7000,
    "xdmp:set($x, 1) util:declare-namespace test:assert-throws-error %test:assertError",
    'xquery version "1.0-ml"; db:open("a") <a b="{',
    "(: $book/title :)",
]
RUNS = [[case, *([] if case.is_dir() else flags_of(case))] for case in cases()]


def diagnostics(capsys, runs):
    for run in runs:
        main([*map(str, run), "--format", "json", "--jobs", "1", "--no-cache"])
        yield from json.loads(capsys.readouterr().out)["diagnostics"]


def is_strict(run):
    return "--strict" in run or (run[0].is_dir() and "strict" in (run[0] / "xqcheck.toml").read_text())


def gravest(capsys, runs):
    """The gravest finding at each place. A limit may turn a certain failure into a possible one."""
    found = {}
    for each in diagnostics(capsys, runs):
        if each["rule"] not in OF_OMISSIONS:
            place = each["file"], each["line"], each["column"]
            found[place] = max(found.get(place, ()), (SEVERITIES.index(each["severity"]), each["message"]))
    return found


def test_shrinking_limits_adds_no_finding(capsys):
    """First all limits are at their least, and then seeded halves of them are small."""
    runs, random = [run for run in RUNS if not is_strict(run)], Random(0)
    usual = gravest(capsys, runs)
    halves = ({name: random.randint(1, 4) for name in LIMITS if random.random() < 0.5} for _ in range(2))
    try:
        for shrunk in (dict.fromkeys(LIMITS, 1), *halves):
            with pytest.MonkeyPatch.context() as patch:
                for name, value in shrunk.items():
                    patch.setattr(limits, name, min(value, LIMITS[name]))
                sweep()
                found = gravest(capsys, runs)
            assert found != usual
            assert not {place: each for place, each in found.items() if each[0] > usual.get(place, (-1,))[0]}
    finally:
        sweep()


def copy_to(folder):
    for name in ("corpus", "documents", "schemas"):
        shutil.copytree(ROOT / name, folder / name)
    return [[str(word).replace(str(ROOT), str(folder)) for word in run] for run in RUNS]


def said(capsys, runs, columns=True):
    fields = "file", "line", "severity", "rule", "code", "message", "help", *["column"] * columns
    found = diagnostics(capsys, runs)
    return Counter((*map(each.get, fields), *(note["message"] for note in each["related"])) for each in found)


def differences(first, second):
    return "\n".join(str(finding)[:400] for finding in sorted((first - second) + (second - first), key=str))


def places_for_comments(query):
    """Before each variable and comment in it, unless that is one of ours."""
    project = Project(read_options({"dialect": "w3c"}, str(query.parent)))
    project.static_findings([str(query)])
    unit = project.unit(str(query))
    if unit.module is None or any(finding.rule == "syntax-error" for finding in unit.findings):
        return []
    translated = project.checker(str(query)).program[unit.module]
    bodies = translated.body, *(translated.function(each).code for each in unit.module.functions.values())
    variables = (term.span for body in bodies if body for term in walk(body) if type(term) is Var)
    spans = (*(span for span in variables if span.text.startswith("$")), *unit.module.comments)
    return sorted({span.start for span in spans if "xqcheck:" not in span.text})


def test_comments_change_nothing(capsys, tmp_path, monkeypatch):
    runs, random = copy_to(tmp_path), Random(0)
    monkeypatch.chdir(tmp_path)
    usual, added = said(capsys, runs, columns=False), 0
    for query in queries_in(tmp_path / "corpus"):
        text = query.read_text(encoding="utf-8")
        for place in reversed(places_for_comments(query)):
            text, added = f"{text[:place]}(: {random.choice(COMMENTS)} :){text[place:]}", added + 1
        query.write_text(text, encoding="utf-8")
    assert added > 500
    assert not differences(said(capsys, runs, columns=False), usual)


def test_the_place_of_a_project_changes_nothing(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    usual, folder = said(capsys, RUNS), tmp_path / "my-templates" / "marklogic" / "test" / "a b"
    runs = copy_to(folder)
    monkeypatch.chdir(folder)
    assert not differences(said(capsys, runs), usual)


def test_the_order_of_files_the_jobs_and_the_cache_change_nothing():
    """Each run is a process of its own, so that it meets its types in another order."""
    queries = [str(case) for case in cases() if case.is_file()]
    shuffled = Random(0).sample(queries, len(queries))
    flags = "--schema", str(ROOT / "schemas" / "library.xsd"), "--dialect", "w3c", "--format", "json"

    def run(*arguments):
        command = sys.executable, "-m", "xqcheck", *arguments, *flags
        found = json.loads(subprocess.run(command, cwd=CORPUS, capture_output=True, check=False).stdout)
        return sorted(found["diagnostics"], key=json.dumps)

    usual = run(*queries, "--jobs", "1", "--no-cache")
    assert len(usual) > 100
    run(*shuffled[::2], "--jobs", "1")
    assert run(*shuffled, "--jobs", "3") == usual  # half of it from the cache
    assert run(*queries) == usual  # all of it
