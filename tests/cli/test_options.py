import json

import pytest

import xqcheck

MIXED = {"q.xq": "let $unused := 1 return ($a, $b, 1 + 'one')"}


def rules(workspace, *words):
    return sorted({each["rule"] for each in workspace.diagnostics(*words)})


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        ("q.xq --shema s.xsd", "unknown option --shema; did you mean --schema?"),
        ("--stat", "did you mean --statistics?"),
        ("-strict", "did you mean --strict?"),
        ("--output-format=json", "did you mean --format?"),
        ("--zzz", "unknown option --zzz; xqcheck --help lists the options"),
        ("--format jsno", "found jsno; did you mean json?"),
        ("type --fix", "--fix is an option of xqcheck check, not of xqcheck type"),
        ("chekc q.xq", "did you mean xqcheck check?"),
        ("rules", "did you mean xqcheck explain?"),
        ("help tpye", "did you mean type?"),
        ("--select dead-pth", "did you mean dead-path?"),
        ("--config nowhere.toml", "cannot read nowhere.toml"),
        ("--statistics --format sarif", "--statistics has no sarif format"),
    ],
)
def test_a_slip_is_answered_with_what_was_meant(workspace, words, advice):
    done = workspace.write(MIXED).run(*words.split())
    assert (done.status, done.out) == (2, "")
    assert advice in done.err


def test_help_is_a_command_unless_a_folder_has_that_name(workspace):
    assert workspace.run("help") == workspace.run("--help")
    assert workspace.write({"help/q.xq": "1"}).run("help").out.startswith("Checked 1 file")
    assert workspace.run("help", "type") == workspace.run("type", "--help")


def test_a_command_lists_only_its_own_options_but_accepts_the_common_ones(workspace):
    listed = workspace.run("help", "needs").out
    assert "--element" in listed
    assert not any(flag in listed for flag in ("--fix", "--strict", "--examples", "--baseline"))
    assert workspace.write({"q.xq": "1"}).run("type", "--strict").out == "result: 1\n"


def test_select_takes_rules_and_codes_and_shows_hints(workspace):
    workspace.write(MIXED)
    assert rules(workspace, "--select", "XPTY0004,unused-variable") == ["type-error", "unused-variable"]
    done = workspace.run("--select", "unused-variable")
    assert (done.status, done.out.count("hint[unused-variable]")) == (0, 1)


def test_select_overrules_the_configuration_but_not_an_ignore_beside_it(workspace):
    workspace.write(MIXED | {"xqcheck.toml": 'select = ["type-error", "unused-variable"]\nignore = "type-error"'})
    assert rules(workspace) == ["unused-variable"]
    assert rules(workspace, "--select", "type-error") == ["type-error"]
    assert rules(workspace, "--select", "type-error", "--ignore", "XPTY0004") == []


def test_a_syntax_error_is_reported_whatever_is_selected(workspace):
    assert rules(workspace.write({"q.xq": "1 +"}), "--select", "dead-path") == ["syntax-error"]


def test_statistics_count_each_rule(workspace):
    done = workspace.write(MIXED | {"r.xq": "let $x = 1 return $x"}).run("--statistics", "--quiet")
    assert done[:2] == (
        1,
        "2  error    undefined-variable\n1  error    syntax-error (1 fixable)\n1  error    type-error\n",
    )
    first = json.loads(workspace.run("--statistics", "--format", "json").out)["statistics"][0]
    assert first == {"rule": "undefined-variable", "severity": "error", "count": 2, "fixable": 0}


def test_a_quiet_run_of_a_clean_project_prints_nothing(workspace):
    assert workspace.write({"q.xq": "1"}).run("-q") == (0, "", "")


@pytest.mark.parametrize("pattern", ["vendor", "./lib/vendor/", "lib/*/", "v.xq", "nothing,lib"])
def test_exclude_adds_to_the_configuration(workspace, pattern):
    workspace.write(dict.fromkeys(["a.xq", "b.xq", "lib/vendor/v.xq"], "$x") | {"xqcheck.toml": 'exclude = "b.xq"'})
    assert workspace.problems("--exclude", pattern) == ["a.xq:1 XPST0008"]


def test_a_named_configuration_replaces_the_nearest(workspace):
    workspace.write({"a.xq": "$x, $y", "b.xq": "$z", "xqcheck.toml": 'variable = "y"'})
    workspace.write({"ci/strict.toml": 'variable = "x"\nexclude = "b.xq"'})
    [found] = workspace.diagnostics("--config", "ci/strict.toml")
    assert "$y" in found["message"]
    assert xqcheck.check(config="ci/strict.toml") == [found]


def test_a_repeated_cause_is_shown_thrice_and_then_counted(workspace):
    workspace.write({f"q{number:02}.xq": "$x" for number in range(12)} | {"z.xq": "$y"})
    out = workspace.run().out
    assert out.count("error[") == 4
    assert "and 9 more like this in 9 files; --select undefined-variable shows them all" in out
    assert "13 errors" in out
    for words in (("--select", "undefined-variable"), ("--format", "concise")):
        assert workspace.run(*words).out.count("error[") == 13


def test_a_baseline_of_the_usual_name_is_used_once_it_is_written(workspace):
    assert "Later runs leave out" in workspace.write(MIXED).run("--write-baseline", "xqcheck-baseline.json").out
    assert [workspace.run(*words).status for words in ((), ("q.xq",), ("--no-baseline",))] == [0, 0, 1]


def test_writing_a_baseline_of_another_name_says_how_to_use_it(workspace):
    assert "pass --baseline old.json" in workspace.write(MIXED).run("--write-baseline", "old.json").out
    assert workspace.run().status == 1
