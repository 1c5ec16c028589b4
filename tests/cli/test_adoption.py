"""Ignore comments, baselines and fixes."""

import codecs
import io
import os

import pytest

from xqcheck.base.findings import Finding, Fix
from xqcheck.base.source import Span
from xqcheck.checker.api import Checker


@pytest.fixture
def zeros_warn(monkeypatch):
    """A checker that warns of each 0 in any module reached: `10` has a safe fix, and `20` a mere suggestion."""

    def check(self, module):
        spans = [
            Span(each.source, at - 1, at + 1)
            for each in (module, *module.imports)
            for at, character in enumerate(each.source.text)
            if character == "0"
        ]
        return [
            Finding(span, "warning", "may-fail", None, f"seen from {module.source.path}", fix=fix)
            for span in spans
            for fix in [Fix(span, "(1,\n1)", safe=span.text == "10")]
        ]

    monkeypatch.setattr(Checker, "check", check)


@pytest.mark.parametrize(
    ("query", "lines"),
    [
        ("$a, (: xqcheck: ignore undefined-variable :)\n$b", [2]),
        ("(: xqcheck: ignore undefined-variable :) $a,\n$b", [2]),
        ("(: xqcheck: ignore undefined-variable :)\n$a,\n$b", [3]),
        ("(:xqcheck:ignore dead-path,XPST0008:)\n\n$a,\n$b", [4]),
        ("(: xqcheck: ignore XPST0008 :)\n(: xqcheck: ignore dead-path :)\n$a,\n$b", [4]),
        ("(: xqcheck: ignore XPST0008 -- the host binds it :)\n$a", []),
        ("$a,\n$b (: xqcheck: ignore-file undefined-variable :)", []),
        ('"(: xqcheck: ignore undefined-variable :)", $a', [1]),
        ("$a (: xqcheck: ignore :)", [1]),
    ],
)
def test_a_comment_silences_its_line_or_the_next(workspace, query, lines):
    assert workspace.write({"q.xq": query}).problems() == [f"q.xq:{line} XPST0008" for line in lines]


def test_each_word_that_silences_nothing_is_a_hint(workspace):
    workspace.write({"q.xq": "$a (: xqcheck: ignore undefined-variable, invalid-schema, undefined-variabel :)"})
    found = [(each["rule"], each["column"], each["help"]) for each in workspace.diagnostics()]
    assert found == [("unused-ignore", 43, "remove it"), ("unused-ignore", 59, "did you mean undefined-variable?")]
    assert workspace.diagnostics("--ignore", "unused-ignore") == []


def test_a_comment_is_not_called_unused_beside_a_syntax_error(workspace):
    workspace.write({"q.xq": "$a + (: xqcheck: ignore undefined-variable :)"})
    assert [each["code"] for each in workspace.diagnostics()] == ["XPST0003"]


def test_what_callers_find_in_a_module_is_told_once_and_silenced_there(workspace, zeros_warn):
    caller = 'import module namespace l = "urn:l" at "l.xqm"; $l:v'
    library = 'module namespace l = "urn:l"; declare variable $l:v := (20,\n20); (: xqcheck: ignore may-fail :)'
    workspace.write({"a.xq": caller, "b.xq": caller, "l.xqm": library})
    assert workspace.problems("a.xq", "b.xq") == workspace.problems() == ["l.xqm:1 may-fail"]


def test_the_severity_that_fails_a_run_can_be_chosen(workspace, zeros_warn):
    workspace.write({"warns.xq": "20", "hints.xq": "let $unused := 1 return 2", "errs.xq": "$x"})
    statuses = [workspace.run(name).status for name in ("hints.xq", "warns.xq", "errs.xq")]
    lenient = [workspace.run(name, "--fail-on", "error").status for name in ("warns.xq", "errs.xq")]
    assert (statuses, lenient) == ([0, 1, 1], [0, 1])


def test_a_baseline_survives_moved_lines_and_admits_nothing_new(workspace, monkeypatch):
    assert workspace.write({"src/q.xq": "$a,\n$b,\n1"}).run("--write-baseline", "known.json").status == 0
    workspace.write({"src/q.xq": "\n\n  $b,\n1,\n$a,\n$a,\n$c"})
    assert workspace.problems("--baseline", "known.json") == ["src/q.xq:6 XPST0008", "src/q.xq:7 XPST0008"]
    workspace.write({"xqcheck.toml": 'baseline = "known.json"'})
    monkeypatch.chdir("src")
    assert workspace.run().out.endswith("2 errors, 2 in the baseline\n")


def test_a_baseline_from_before_xquery_4_was_read_still_accepts_its_syntax(workspace):
    entry = '{"file": "q.xq", "rule": "unsupported-syntax", "text": "1 otherwise 2", "count": 1}'
    workspace.write({"q.xq": "1 otherwise 2", "known.json": f'{{"version": 1, "findings": [{entry}]}}'})
    assert workspace.problems() == ["q.xq:1 XPST0003"]
    assert workspace.problems("--baseline", "known.json") == []


@pytest.mark.parametrize(
    ("content", "said"), [('{"version": 2}', "version 2"), ("[]", "not a baseline"), ("", "not a")]
)
def test_a_baseline_that_cannot_be_read_stops_the_run(workspace, content, said):
    done = workspace.write({"q.xq": "1", "known.json": content}).run("--baseline", "known.json")
    assert done.status == 2
    assert said in done.err


def test_a_baseline_never_replaces_what_is_not_a_regular_file(workspace):
    os.mkfifo("pipe")
    done = workspace.write({"q.xq": "$x"}).run("--write-baseline", "pipe")
    assert (done.status, done.err) == (2, "xqcheck: cannot write pipe: not a regular file\n")
    assert (workspace.folder / "pipe").is_fifo()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be"), (b"", "l1")]
)
def test_fixes_keep_the_way_a_file_is_saved(workspace, zeros_warn, mark, encoding, line_end):
    def saved(body):
        return mark + f'xquery encoding "latin1";\n"\xe9", {body}\n'.replace("\n", line_end).encode(encoding)

    workspace.write({"q.xq": saved("10, 20, 10")})
    os.chmod("q.xq", 0o640)
    assert workspace.run("--fix").out.endswith("1 warning, 2 fixed\n")
    assert (workspace.folder / "q.xq").read_bytes() == saved("(1,\n1), 20, (1,\n1)")
    assert os.stat("q.xq").st_mode & 0o777 == 0o640


def test_a_bare_boolean_that_is_a_valid_step_is_fixed_only_on_request(workspace):
    workspace.write({"q.xq": "if (@b) then true else false"}).run("--fix")
    assert (workspace.folder / "q.xq").read_text() == "if (@b) then true else false"
    assert workspace.run("--fix", "--unsafe-fixes").status == 0
    assert (workspace.folder / "q.xq").read_text() == "if (@b) then true() else false()"


def test_fixes_spare_what_is_silenced_or_only_imported(workspace, zeros_warn):
    files = {
        "q.xq": 'import module namespace l = "urn:l" at "l.xqm"; $l:v, 10 (: xqcheck: ignore may-fail :)',
        "l.xqm": 'module namespace l = "urn:l"; declare variable $l:v := 10;',
    }
    workspace.write(files).run("q.xq", "--fix")
    assert {name: (workspace.folder / name).read_text() for name in files} == files


def test_fixed_standard_input_goes_to_standard_output(workspace, zeros_warn, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"10")))
    status, out, err = workspace.run("-", "--fix")
    assert (status, out) == (0, "(1,\n1)")
    assert err == "Checked 1 file (dialect w3c) with no schema or data (see xqcheck init): no problems, 1 fixed\n"


def test_standard_input_that_is_too_large_to_fix_comes_back_whole(workspace, monkeypatch):
    for module in ("project.files.contents", "cli.arguments", "cli.commands.check"):
        monkeypatch.setattr(f"xqcheck.{module}.LARGEST_FILE", 4)
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"1 + 2\n+ 3")))
    assert workspace.run("-", "--fix")[:2] == (1, "1 + 2\n+ 3")


@pytest.mark.parametrize(("step", "fixed"), [("id", True), ("child::id", False), ("child:: id", False)])
def test_an_attribute_is_offered_as_a_fix_only_where_no_axis_is_written(workspace, step, fixed):
    workspace.write({"s.dtd": "<!ELEMENT a EMPTY><!ATTLIST a id CDATA #REQUIRED>", "q.xq": f"/a/{step}"})
    (found,) = workspace.diagnostics("--schema", "s.dtd")
    assert "did you mean @id?" in found["help"]
    assert bool(found["fix"]) == fixed
