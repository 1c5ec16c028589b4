import pytest

EXIST_QUERY = 'xmldb:store("/db", "a.xml", <a/>)'


def test_the_nearest_configuration_applies_and_flags_add_to_it(workspace):
    workspace.write({"xqcheck.toml": 'variable = ["a"]', "inner/xqcheck.toml": 'variable = "b"'})
    workspace.write(dict.fromkeys(["deep/q.xq", "inner/q.xq"], "$a,\n$b"))
    assert workspace.problems() == ["deep/q.xq:2 XPST0008", "inner/q.xq:1 XPST0008"]
    assert workspace.problems("--variable", "a") == ["deep/q.xq:2 XPST0008"]


def test_flags_win(workspace):
    workspace.write({"xqcheck.toml": 'dialect = "exist"\nformat = "json"', "q.xq": EXIST_QUERY})
    assert workspace.run().out.startswith('{"version": 1')
    assert workspace.run("--dialect", "w3c", "--format", "concise").out.startswith("q.xq:1:1: error")


def test_with_no_path_the_whole_project_is_checked(workspace, monkeypatch):
    workspace.write({"xqcheck.toml": "", "a.xq": "$x", "inner/b.xq": "1"})
    monkeypatch.chdir("inner")
    assert workspace.problems() == [f"{workspace.folder}/a.xq:1 XPST0008"]


def test_paths_are_relative_to_the_configuration(workspace):
    workspace.write({"app/xqcheck.toml": 'schema = ["gone.dtd"]', "app/src/q.xq": "1"})
    done = workspace.run("app/src")
    assert done.status == 2
    assert "app/gone.dtd" in done.err


def test_overrides_apply_by_path(workspace):
    configuration = '[[overrides]]\npaths = ["old/"]\nnamespace = { p = "urn:p" }\nignore = ["XPST0008"]'
    workspace.write({"xqcheck.toml": configuration, "old/deep/q.xq": "<p:a/>,\n$x", "q.xq": "<p:a/>,\n$x"})
    assert workspace.problems() == ["q.xq:1 XPST0081", "q.xq:2 XPST0008"]


def test_an_excluded_module_can_be_imported_and_is_silent_unless_named(workspace):
    library = 'module namespace l = "urn:l"; declare function l:f() { $x };'
    workspace.write({"xqcheck.toml": 'exclude = ["vendor/"]', "vendor/l.xqm": library})
    workspace.write({"q.xq": 'import module namespace l = "urn:l"; l:f()'})
    assert workspace.problems() == []
    assert workspace.problems("vendor/l.xqm") == ["vendor/l.xqm:1 XPST0008"]


def test_schemas_reach_the_checker_by_document_and_by_variable(workspace):
    from xqcheck.project.driver.project import Project

    configuration = """
        namespace = ["p=urn:p"]
        document-schemas = { "loans/*.xml" = { schema = "a.dtd", root = "a" } }
        variable-schemas = { "p:input" = "a.dtd" }"""
    workspace.write({"xqcheck.toml": configuration, "a.dtd": "<!ELEMENT a EMPTY>", "q.xq": "1"})
    settings = Project({}).checker(str(workspace.folder / "q.xq")).settings
    [(pattern, documents)], [(name, held)] = settings.documents, settings.variables
    assert (pattern, documents.root, name, held.root) == ("loans/*.xml", "a", ("urn:p", "input"), None)
    assert documents.schemas == held.schemas != settings.input.schemas


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('shema = ["a.xsd"]', "unknown key shema; did you mean schema?"),
        ("show_hints = true", "did you mean show-hints?"),
        ('strict = "yes"', "strict: expected true or false, found 'yes'"),
        ('dialect = "exists"', "did you mean exist?"),
        ('ignore = ["unused-ignor"]', "did you mean unused-ignore?"),
        ("jobs = 0", "jobs: expected at least 1"),
        ("[[overrides]]\nstrict = true", "overrides: the key paths is missing"),
        ('[[overrides]]\npaths = "a"\nformat = "json"', "overrides: unknown key format"),
        ('namespace = ["urn:p"]', "PREFIX=URI"),
        ('schema = "a\\u0000.xsd"', "schema: "),
        ("strict = ", "line 1"),
    ],
)
def test_a_bad_configuration_is_explained(workspace, text, said):
    done = workspace.write({"xqcheck.toml": text + "\n", "q.xq": "1"}).run()
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith("xqcheck: xqcheck.toml: ")
    assert said in done.err


@pytest.mark.parametrize("flags", [["--ignore", "no-such"], ["--jobs", "0"], ["--namespace", "p"], ["--form", "json"]])
def test_a_bad_flag_is_refused(workspace, flags):
    assert workspace.run(*flags).status == 2


def test_an_unknown_root_stops_the_run(workspace):
    done = workspace.write({"a.dtd": "<!ELEMENT shelf EMPTY>", "q.xq": "1"}).run("--schema", "a.dtd", "--root", "shelv")
    assert (done.status, done.out) == (2, "")
    assert "did you mean shelf?" in done.err


def test_one_file_takes_the_dialect_of_its_project(workspace):
    workspace.write({".git/HEAD": "", "a.xq": EXIST_QUERY, "plain.xq": "1"})
    assert workspace.run("plain.xq").out.startswith("Checked 1 file (dialect exist, going by xmldb:store) ")


def test_a_package_descriptor_speaks_for_its_own_folder(workspace):
    workspace.write({".git/HEAD": "", "app/repo.xml": '<meta xmlns="http://exist-db.org/xquery/repo"/>'})
    workspace.write(dict.fromkeys(["app/a.xq", "app/b.xq", "c.xq"], "1"))
    assert "(dialects exist 2, w3c 1)" in workspace.run().out


def test_a_marklogic_declaration_speaks_for_its_own_file(workspace):
    workspace.write({"a.xqy": 'xquery version "1.0-ml"; 1', "b.xqy": 'xquery version "1.0-ml"; 2', "c.xq": "1"})
    assert "(dialects marklogic 2, w3c 1)" in workspace.run().out
