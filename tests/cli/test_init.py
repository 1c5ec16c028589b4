"""`xqcheck init`."""

import tomllib

import pytest

XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'"
XSD = "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='day'/></schema>"
APPLICATION = {
    "repo.xml": "<meta xmlns='http://exist-db.org/xquery/repo'/>",
    "build.xml": "<project/>",
    "modules/q.xq": "collection('c')/day ! xs:date(@on)",
    "data/days/1.xml": "<day on='1852'/>",
    "test/a.xml": "<day/>",
    **{f"pages/{n}.xml": "<div/>" for n in range(4)},
}


def configuration(workspace):
    return tomllib.loads((workspace.folder / "xqcheck.toml").read_text(encoding="utf-8"))


def test_it_writes_what_it_finds_and_the_offered_baseline_works(workspace):
    status, out, _ = workspace.write(APPLICATION).run("init")
    assert (status, configuration(workspace)) == (0, {"dialect": "exist", "data": ["data/days"]})
    assert "1 in data/days" in out and "1 warning" in out
    assert workspace.problems() == ["modules/q.xq:1 FORG0001"]
    workspace.run(*next(line for line in out.splitlines() if "--write-baseline" in line).split()[1:])
    assert workspace.problems() == []


def test_it_overwrites_nothing(workspace):
    status, _, err = workspace.write({"xqcheck.toml": "# mine"}).run("init")
    assert (status, (workspace.folder / "xqcheck.toml").read_text()) == (2, "# mine") and "exists already" in err


def test_an_empty_folder_gets_a_configuration_that_loads(workspace):
    status, out, _ = workspace.run("init")
    assert status == workspace.run().status == 0
    assert "none found" in out and "baseline" not in out


def test_loose_documents_beside_the_queries_count(workspace):
    workspace.write({"q.xq": "1", "books.xml": "<books/>", "pom.xml": "<project/>"}).run("init")
    assert configuration(workspace)["data"] == ["books.xml"]


@pytest.mark.parametrize(("folder", "data"), [("xslt", None), ("maps", ["maps"])])
def test_what_lies_among_stylesheets_is_no_data(workspace, folder, data):
    workspace.write({"q.xq": "1", **{f"{folder}/{year}.xml": "<graph/>" for year in range(3)}}).run("init")
    assert configuration(workspace).get("data") == data


def test_of_the_resources_only_the_data_count(workspace):
    files = {f"resources/{folder}/{year}.xml": "<graph/>" for year in range(3) for folder in ("data", "scripts")}
    workspace.write({"q.xq": "1", "resources/menu.xml": "<menu/>", **files}).run("init")
    assert configuration(workspace)["data"] == ["resources/data"]


def test_documents_in_another_repository_bring_their_schema(workspace):
    workspace.write({"app/q.xq": "1", "texts/day.dtd": "<!ELEMENT day EMPTY>"})
    workspace.write({'texts/a "b".xml': "<!DOCTYPE day SYSTEM 'day.dtd'><day/>"}).run("init", "app", "--data", "texts")
    written = tomllib.loads((workspace.folder / "app/xqcheck.toml").read_text())
    assert (written["data"], written["schema"]) == (["../texts"], ["../texts/day.dtd"])


@pytest.mark.parametrize(
    "document",
    [
        "<?xml-model href='../s/day.xsd'?><?xml-model href='rules.sch'?><day/>",
        "<?xml-model href='https://example.org/v1/day.xsd'?><day/>",
        f"<day {XSI} xsi:noNamespaceSchemaLocation='../s/day.xsd'/>",
        f"<day xmlns='urn:d' {XSI} xsi:schemaLocation='urn:o other.xsd urn:d ../s/day.xsd'/>",
    ],
)
def test_a_schema_that_the_documents_name_is_taken_if_there_is_a_copy(workspace, document):
    workspace.write({"data/1.xml": document, "s/day.xsd": XSD}).run("init")
    assert configuration(workspace)["schema"] == ["s/day.xsd"]


def test_for_a_remote_schema_it_says_where_a_copy_goes(workspace):
    out = workspace.write({"data/1.xml": "<?xml-model href='https://example.org/day.rng'?><day/>"}).run("init").out
    assert "https://example.org/day.rng" in out and "schemas/day.rng" in out
    assert "schema" not in configuration(workspace)


def test_a_copy_that_does_not_load_is_left_out(workspace):
    out = workspace.write({"data/1.xml": "<?xml-model href='day.xsd'?><day/>", "data/day.xsd": "<"}).run("init").out
    assert "does not load" in out and "schema" not in configuration(workspace)
