import os
import subprocess
import sys

import pytest

SAFE = "let $x = 1\nreturn $x\n"
GUESS = "let $total := 1 return $totl"
AS_ROOT = pytest.mark.skipif(sys.platform == "win32" or os.geteuid(), reason="only root can give a file away")


def test_a_diff_is_printed_and_nothing_is_written(workspace):
    done = workspace.write({"q.xq": SAFE}).run("--diff")
    assert done == (
        1,
        "--- q.xq\n+++ q.xq\n@@ -1,2 +1,2 @@\n-let $x = 1\n+let $x := 1\n return $x\n",
        "Would fix 1 finding in 1 file.\n",
    )
    assert (workspace.folder / "q.xq").read_text() == SAFE


def test_an_empty_diff_passes_whatever_else_is_found(workspace):
    done = workspace.write({"q.xq": GUESS}).run("--diff")
    assert done[:2] == (0, "")
    assert "--unsafe-fixes" in done.err


def test_a_diff_marks_a_missing_line_end(workspace):
    out = workspace.write({"q.xq": GUESS}).run("--diff", "--unsafe-fixes").out
    assert out.endswith("+let $total := 1 return $total\n\\ No newline at end of file\n")


def test_fix_says_why_it_did_nothing_and_what_would_do_more(workspace):
    out = workspace.write({"q.xq": GUESS}).run("--fix").out
    assert "Nothing was fixed: no finding has a safe fix" in out
    assert "1 finding can be fixed with --fix --unsafe-fixes" in out
    assert workspace.run("--fix", "--unsafe-fixes").out.endswith("no problems, 1 fixed\n")
    assert (workspace.folder / "q.xq").read_text() == "let $total := 1 return $total"


def test_a_removed_declaration_takes_its_line_along(workspace):
    library = 'module namespace l = "urn:l"; declare variable $l:v := 1;'
    workspace.write({"l.xqm": library, "q.xq": '(: a :)\r\n  import module namespace l = "urn:l" at "l.xqm";\r\n1'})
    workspace.run("--fix", "--unsafe-fixes")
    assert (workspace.folder / "q.xq").read_bytes() == b"(: a :)\r\n1"


@AS_ROOT
def test_owner_and_mode_are_kept(workspace):
    path = workspace.write({"q.xq": SAFE}).folder / "q.xq"
    os.chown(path, 1234, 5678)
    path.chmod(0o640)
    assert workspace.run("--fix").status == 0
    assert (path.stat().st_uid, path.stat().st_gid, path.stat().st_mode & 0o777) == (1234, 5678, 0o640)


def test_a_hard_link_stays_one_file(workspace):
    folder = workspace.write({"q.xq": SAFE}).folder
    os.link(folder / "q.xq", folder / "other")
    workspace.run("--fix")
    assert (folder / "other").read_text() == "let $x := 1\nreturn $x\n"


@pytest.mark.skipif(sys.platform == "win32", reason="a process cannot interrupt itself there")
def test_an_interrupt_in_the_middle_of_a_write_leaves_no_draft(workspace):
    program = """if True:
        import os, signal, time
        from xqcheck.cli.main import run
        def interrupted(draft, path, replace=os.replace):
            os.kill(os.getpid(), signal.SIGINT)
            time.sleep(0.3)
            replace(draft, path)
        signal.signal(signal.SIGINT, signal.default_int_handler)
        os.replace = interrupted
        run()"""
    workspace.write({"q.xq": SAFE})
    done = subprocess.run([sys.executable, "-c", program, "--fix", "--no-cache"], capture_output=True)
    assert (done.returncode, os.listdir()) == (130, ["q.xq"])
