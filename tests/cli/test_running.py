"""Commands, workers, failures and the process as a whole."""

import json
import os
import pty
import signal
import subprocess
import sys

import pytest

import xqcheck
from xqcheck import limits
from xqcheck.checker.api import Checker
from xqcheck.cli import terminal
from xqcheck.project.driver import analysis, schedule
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.workers import beside, in_turn, in_workers
from xqcheck.project.modules import module_graph
from xqcheck.types import interning

COMMAND = [sys.executable, "-m", "xqcheck"]
LIBRARY = 'module namespace l = "urn:l"; declare function l:f() { $x };'


@pytest.fixture
def many(workspace, monkeypatch):
    monkeypatch.setattr(analysis, "WORTH_FORKING", 0)
    workspace.write({f"q{number}.xq": f'import module namespace l = "urn:l"; l:f(), $v{number}' for number in range(6)})
    return workspace.write({"l.xqm": LIBRARY})


def failing_on(name, monkeypatch, fail):
    check = Checker.check
    monkeypatch.setattr(Checker, "check", lambda self, it: fail() if it.source.path.endswith(name) else check(self, it))


def test_workers_find_what_one_process_does(many):
    alone = many.diagnostics("--jobs", "1", "--no-cache")
    assert len(alone) == 7
    assert many.diagnostics("--jobs", "3") == alone == many.diagnostics()


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_bug_stays_in_its_file_and_out_of_the_cache(many, monkeypatch, jobs):
    with monkeypatch.context() as patch:
        failing_on("q2.xq", patch, lambda: 1 // 0)
        done = many.run("--jobs", jobs, "--format", "concise", "--ignore", "internal-error")
    assert done.status == 3
    assert "q2.xq:1:1: error[internal-error]: xqcheck failed on this file: ZeroDivisionError" in done.out
    assert done.out.count("XPST0008") == 7
    assert many.run().status == 1


def test_a_killed_worker_costs_one_file(many, monkeypatch):
    failing_on("q2.xq", monkeypatch, lambda: os.kill(os.getpid(), signal.SIGKILL))
    problems = many.problems("--jobs", "2")
    assert [problem for problem in problems if "XPST0008" not in problem] == ["q2.xq:1 internal-error"]
    assert len(problems) == 7


def test_after_a_death_the_suspects_go_last_and_to_a_fresh_worker():
    def work(batch):
        if "fatal" in batch:
            os.kill(os.getpid(), signal.SIGKILL)
        return dict.fromkeys(batch, os.getpid())

    batches = [["innocent", "fatal"], *([f"q{number}"] for number in range(20))]
    results = [entry for part in in_workers(work, in_turn(batches), 2, lambda path: None) for entry in part.items()]
    assert [(path, bool(process)) for path, process in results[20:]] == [("innocent", True), ("fatal", False)]
    assert results[20][1] not in {process for _, process in results[:20]}


def test_a_worker_that_retires_gives_way_to_a_new_process():
    retiring = iter([False, True, False, False])
    parts = in_workers(lambda batch: {"by": os.getpid()}, in_turn("abcd"), 1, str, lambda worker: next(retiring))
    first, second, third, fourth = (part["by"] for part in parts)
    assert first == second != third == fourth


def test_without_processes_the_work_is_done_in_place(many, monkeypatch):
    def refuse():
        raise BlockingIOError

    monkeypatch.setattr(os, "fork", refuse)
    assert len(many.diagnostics("--jobs", "2")) == 7


def test_a_usage_error_in_a_worker_ends_the_run_and_its_workers(many, monkeypatch):
    def refuse():
        raise UsageError("no such schema")

    failing_on("q2.xq", monkeypatch, refuse)
    started, fork = [], os.fork
    monkeypatch.setattr(os, "fork", lambda: started.append(fork()) or started[-1])
    done = many.run("--jobs", "2")
    assert (done.status, done.err, len(started)) == (2, "xqcheck: no such schema\n", 2)
    for process in started:
        with pytest.raises(ProcessLookupError):
            os.kill(process, 0)


def test_starting_afresh_for_want_of_memory_changes_no_finding(many, monkeypatch):
    usual, sweeps = many.diagnostics("--jobs", "1", "--no-cache"), []
    monkeypatch.setattr(analysis, "WORTH_WEIGHING", 0)
    monkeypatch.setattr(schedule, "LARGEST_BATCH", 0)
    monkeypatch.setattr(limits, "KEPT_OBJECTS", -(10**9))
    monkeypatch.setattr(interning, "_forgetters", [*interning._forgetters, lambda: sweeps.append(1)])
    assert many.diagnostics("--jobs", "1", "--no-cache") == usual
    assert len(sweeps) == 7


def test_work_beside_ours_gives_its_result_unless_its_process_dies():
    own = []
    assert beside(os.getppid, lambda: own.append(1)) == os.getpid()
    assert beside(lambda: os.kill(os.getpid(), signal.SIGKILL), lambda: own.append(2)) is None
    assert own == [1, 2]


def test_workers_report_the_errors_of_a_module_that_is_only_imported(many):
    files = [f"q{number}.xq" for number in range(6)]
    assert "l.xqm:1 XPST0008" in many.problems(*files, "--jobs", "2", "--no-cache")


def test_a_bug_in_loading_a_module_spares_its_importer(workspace, monkeypatch):
    define = module_graph.define
    monkeypatch.setattr(module_graph, "define", lambda it, *rest: 1 // 0 if it.module.namespace else define(it, *rest))
    workspace.write({"l.xqm": LIBRARY, "q.xq": 'import module namespace l = "urn:l"; l:f(), $y'})
    assert workspace.problems("q.xq") == ["l.xqm:1 internal-error", "q.xq:1 XPST0008"]


def test_type_gives_json_for_main_modules_despite_errors(workspace):
    done = workspace.write({"a.xq": "1 to 3", "b.xq": "1 +", "l.xqm": LIBRARY}).run("type", "--format", "json")
    types = {entry["file"]: entry["sequence_type"] for entry in json.loads(done.out)["types"]}
    assert types["a.xq"] == "xs:integer+"
    assert "l.xqm" not in types
    assert done.status == 1
    assert "XPST0003" in done.err


@pytest.mark.parametrize("stage", ["core", "calculus"])
def test_show_prints_a_stage(workspace, stage):
    done = workspace.write({"q.xq": "<shelf/>/book"}).run("show", stage, "q.xq")
    assert (done.status, done.err) == (0, "")
    assert "book" in done.out


def test_explain_takes_a_rule_a_code_or_nothing(workspace):
    assert workspace.run("explain", "invalid-schema").out.startswith("## invalid-schema\n")
    assert "## invalid-schema\n" in workspace.run("explain", "xqst0012").out
    assert "unused-ignore" in workspace.run("explain").out
    assert "did you mean invalid-schema?" in workspace.run("explain", "invalid-shema").err


def test_the_version(workspace):
    assert workspace.run("--version") == (0, f"xqcheck {xqcheck.__version__}\n", "")


@pytest.mark.parametrize(("no_colour", "coloured"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_it_is_refused(workspace, no_colour, coloured):
    workspace.write({"q.xq": "$x"})
    ours, theirs = pty.openpty()
    done = subprocess.run(COMMAND, stdout=theirs, env=os.environ | {"TERM": "xterm", "NO_COLOR": no_colour})
    assert (done.returncode, b"\x1b[" in os.read(ours, 4096)) == (1, coloured)
    os.close(ours)
    os.close(theirs)


def test_a_terminal_gets_progress_which_is_cleared(monkeypatch):
    ours, theirs = pty.openpty()
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(terminal, "PATIENCE", 0)
    with open(theirs, "w") as screen, open(ours, "rb", buffering=0) as watcher:
        monkeypatch.setattr(sys, "stderr", screen)
        with terminal.progress_line() as progress:
            progress("checking", 1, 4)
            while b"checking [#####               ] 1/4" not in watcher.read(4096):
                pass
        assert watcher.read(4096).endswith(terminal.CLEAR_LINE.encode())


def test_a_closed_pipe_and_a_narrow_encoding_give_no_traceback(workspace):
    workspace.write({"q.xq": "$\u540d"})
    narrow = subprocess.run(COMMAND, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (narrow.returncode, narrow.stderr) == (1, b"")
    reading, writing = os.pipe()
    os.close(reading)
    closed = subprocess.run(COMMAND, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (closed.returncode, closed.stderr) == (141, b"")


def test_fixing_what_is_typed_at_a_terminal_waits_for_one_end_of_input(workspace):
    keyboard, screen = pty.openpty()
    os.write(keyboard, b"1\n\x04")
    done = subprocess.run([*COMMAND, "--fix", "-"], stdin=screen, capture_output=True, timeout=60)
    os.close(keyboard)
    os.close(screen)
    assert (done.returncode, done.stdout) == (0, b"1\n")


def test_the_python_api_gives_what_json_does(workspace):
    workspace.write({"q.xq": "$a, $b"})
    assert xqcheck.check(workspace.folder / "q.xq", variable=["a"]) == workspace.diagnostics("--variable", "a")
    assert xqcheck.check(text="$a, $b", variable=("a", "b")) == []
    assert [each["code"] for each in xqcheck.check(text="1 +")] == ["XPST0003"]
    with pytest.raises(xqcheck.UsageError, match="did you mean schema"):
        xqcheck.check(text="1", shema="a.xsd")
