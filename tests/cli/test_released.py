"""What users stored with release 3846e26 still works. That release wrote the baseline in `released/`."""

import shutil
from pathlib import Path

import pytest


@pytest.fixture
def released(workspace):
    shutil.copytree(Path(__file__).with_name("released"), workspace.folder, dirs_exist_ok=True)
    return workspace


def test_the_configuration_the_baseline_and_the_comments_leave_nothing_to_report(released):
    done = released.run("--show-hints")
    assert done.status == 0
    assert "no problems, 6 in the baseline" in done.out + done.err


def test_the_accepted_findings_are_still_there_under_their_present_names(released):
    assert [(each["file"], each["rule"]) for each in released.diagnostics("--no-baseline")] == [
        ("accepted.xq", "missing-context"),
        ("accepted.xq", "dead-path"),
        ("accepted.xq", "misspelt-name"),
        ("accepted.xq", "may-be-many"),
        ("accepted.xq", "undefined-variable"),
        ("newer.xq", "syntax-error"),
    ]


def test_a_former_name_hides_no_syntax_error_elsewhere(workspace):
    workspace.write({"q.xq": "(: xqcheck: ignore-file unsupported-syntax :)\n1 +"})
    assert workspace.problems("--ignore", "vendor-syntax") == ["q.xq:2 XPST0003"]
