import subprocess
import sys

import pytest

FILES = {
    "main.xq": 'import module namespace a = "urn:a" at "a.xqm"; a:f(), $x (: xqcheck: ignore invalid-schema :)',
    "a.xqm": 'module namespace a = "urn:a"; import module namespace b = "urn:b"; declare function a:f() { $b:v };',
    "lib/b.xqm": 'module namespace b = "urn:b"; declare variable $b:v := 1;',
    "alone.xq": "1",
    "main.dtd": '<!ENTITY % part SYSTEM "part.dtd"> %part;',
    "part.dtd": "<!ELEMENT a EMPTY>",
    "xqcheck.toml": 'schema = "main.dtd"',
}
EVERYTHING = ["a.xqm", "alone.xq", "b.xqm", "main.xq"]


@pytest.fixture
def rechecked(workspace, checks):
    """After a first run: which files another run checks. Its findings must be those of a run with no cache."""
    workspace.write(FILES).run()

    def run(*flags):
        checks.clear()
        cached, names = workspace.diagnostics(*flags), sorted(checks)
        assert cached == workspace.diagnostics(*flags, "--no-cache")
        return names

    return run


def test_nothing_is_checked_twice(rechecked):
    assert rechecked() == []
    assert rechecked("main.xq") == []


def test_no_cache_checks_again(rechecked):
    assert rechecked("--no-cache") == EVERYTHING


@pytest.mark.parametrize(
    ("change", "names"),
    [
        ({"alone.xq": "2"}, ["alone.xq"]),
        ({"lib/b.xqm": FILES["lib/b.xqm"].replace("$b:v", "$b:w")}, ["a.xqm", "b.xqm", "main.xq"]),
        ({"b.xqm": FILES["lib/b.xqm"]}, ["a.xqm", "b.xqm", "main.xq"]),
        ({"part.dtd": "<!ELEMENT b EMPTY>"}, EVERYTHING),
        ({"xqcheck.toml": 'schema = "main.dtd"\nvariable = "x"'}, EVERYTHING),
        ({".basex": ""}, EVERYTHING),
    ],
    ids=["content", "an import's import", "where an import leads", "part of a schema", "options", "dialect"],
)
def test_a_change_rechecks_what_depends_on_it(workspace, rechecked, change, names):
    workspace.write(change)
    assert rechecked() == names
    assert rechecked() == []


def test_a_flag_is_part_of_the_key(rechecked):
    assert rechecked("--strict") == EVERYTHING


def test_the_version_is_part_of_the_key(rechecked, monkeypatch):
    monkeypatch.setattr("xqcheck.project.files.disk_cache.VERSION", "99")
    assert rechecked() == EVERYTHING


def test_a_module_that_goes_and_comes_back_is_noticed(workspace, rechecked):
    (workspace.folder / "lib/b.xqm").unlink()
    assert rechecked() == ["a.xqm", "main.xq"]
    workspace.write(FILES)
    assert rechecked() == ["a.xqm", "b.xqm", "main.xq"]


def test_a_module_that_was_only_imported_is_checked_when_asked_for(workspace, rechecked):
    workspace.write({"lib/b.xqm": FILES["lib/b.xqm"] + " "})
    assert rechecked("main.xq") == ["main.xq"]
    assert rechecked() == ["a.xqm", "b.xqm"]


def test_an_imported_schema_is_part_of_the_key(workspace, rechecked):
    schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:s"><element name="{}"/></schema>'
    for element in "ab":
        workspace.write({"alone.xq": 'import schema "urn:s" at "s.xsd"; 1', "s.xsd": schema.format(element)})
        assert rechecked() == ["alone.xq"]


def test_a_damaged_cache_is_the_same_as_none(workspace, rechecked):
    for store in (workspace.folder.parent / "cache").rglob("*.jsonl"):
        store.write_bytes(store.read_bytes().replace(b"XPST0008", b"XPST0009")[:-1])
    assert rechecked() == EVERYTHING


def test_an_unwritable_cache_is_the_same_as_none(workspace, rechecked, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(workspace.folder / "alone.xq"))
    assert rechecked() == rechecked() == EVERYTHING


def test_a_run_from_the_cache_imports_nothing_heavy(workspace):
    heavy = "antlr4 lxml xmlschema rich pathspec dataclasses inspect logging multiprocessing xqcheck.checker.api"
    script = "import sys; from xqcheck.cli.main import main; main([]); print({*sys.argv[1:]} & sys.modules.keys())"
    workspace.write(FILES)
    runs = [subprocess.run([sys.executable, "-c", script, *heavy.split()], capture_output=True) for _ in range(2)]
    assert runs[1].stdout.endswith(b"set()\n")
