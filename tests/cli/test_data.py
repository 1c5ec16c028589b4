"""`--data` on folders as they really are."""

import os

import pytest

from xqcheck.project.data import batches, survey

QUERY = "for $d in collection('c')/day return xs:date($d/@on)"


def cited(workspace, *words):
    found = workspace.diagnostics("q.xq", *words)
    return [(note["message"], note["file"], note["line"]) for each in found for note in each["related"]]


def days(count):
    return {f"data/{n:02}.xml": f"<day on='{'2001-01-01' if n % 7 != 3 else 1800 + n}'/>" for n in range(count)}


@pytest.fixture
def read(monkeypatch):
    """The names of the documents that are read, with batches so small that there are many."""
    names, original = [], batches.read_batch
    monkeypatch.setattr(survey, "_LARGEST_BATCH", 20_000)
    monkeypatch.setattr(batches, "read_batch", lambda paths, root: names.extend(paths) or original(paths, root))
    return names


@pytest.mark.parametrize(
    ("mark", "declared", "encoding"),
    [
        ("", "", "utf-8"),
        ("\ufeff", "", "utf-8"),
        ("\ufeff", "UTF-16", "utf-16-le"),
        ("\ufeff", "UTF-16", "utf-16-be"),
        ("", "UTF-16", "utf-16-le"),
        ("\ufeff", "UTF-32", "utf-32-le"),
        ("", "ISO-8859-1", "latin-1"),
        ("", "windows-1252", "cp1252"),
        ("", "Shift_JIS", "shift_jis"),
    ],
)
@pytest.mark.parametrize(("name", "newline"), [("a.xml", "\n"), ("a.XML", "\r\n"), ("a.tei", "\r")])
def test_findings_do_not_depend_on_how_a_document_was_saved(workspace, mark, declared, encoding, name, newline):
    head = f"<?xml version='1.0' encoding='{declared}'?>" if declared else "<!-- a day -->"
    workspace.write({"q.xq": QUERY, f"data/{name}": f"{mark}{head}{newline}<day on='§ 1'/>".encode(encoding)})
    (found,) = workspace.diagnostics("q.xq", "--data", "data")
    assert (found["message"], found["related"][0]["line"]) == ('"§ 1" is not a valid xs:date', 2)


def test_what_is_no_document_is_passed_over_and_a_broken_one_is_named_once(workspace):
    others = {"data/a.png": b"\x89PNG", "data/notes": "a < b", "data/b.xq": "<day on='x'>{", "data/._c.xml": "<"}
    workspace.write({"q.xq": QUERY, "r.xq": QUERY, "data/bad.xml": "<day on='x'>\n<a></day>", **others, **days(2)})
    for _ in "first run", "from the cache":
        status, _, err = workspace.run("q.xq", "r.xq", "--data", "data")
        assert (status, err) == (0, "xqcheck: skipped data/bad.xml:2: not well-formed (mismatched tag)\n")


@pytest.mark.parametrize(("place", "said"), [("absent", "cannot read absent"), ("empty", "no well-formed XML")])
def test_data_without_documents_is_refused(workspace, place, said):
    status, _, err = workspace.write({"q.xq": QUERY, "empty/a.txt": ""}).run("q.xq", "--data", place)
    assert status == 2 and said in err


def test_only_the_batch_of_a_changed_document_is_read_again(workspace, read):
    workspace.write({"q.xq": QUERY, "xqcheck.toml": "data = 'data'\njobs = 1", **days(60)})
    assert cited(workspace) == [("9 of 60 documents have such a @on, as here", "data/03.xml", 1)]
    read.clear()
    workspace.write({"q.xq": QUERY + " "})
    assert cited(workspace)[0][0].startswith("9 of 60") and not read
    workspace.write({"data/01.xml": "\n<day on='1700'/>"})
    assert cited(workspace) == [("10 of 60 documents have such a @on, as here", "data/01.xml", 2)]
    assert 0 < len(read) <= 5
    os.remove("data/01.xml")
    assert cited(workspace)[0][0].startswith("9 of 59")


def test_jobs_and_the_cache_change_nothing(workspace, read):
    workspace.write({"q.xq": QUERY, **days(60)})
    runs = [cited(workspace, "--data", "data", *words) for words in (["--jobs=2"], [], ["--no-cache", "--jobs=1"])]
    assert runs[0] and runs == runs[:1] * 3


def test_a_damaged_cache_is_ignored(workspace, tmp_path):
    before = cited(workspace.write({"q.xq": QUERY, **days(5)}), "--data", "data")
    for entry in (tmp_path / "cache").rglob("*.jsonl"):
        entry.write_bytes(entry.read_bytes()[:-9])
    assert cited(workspace, "--data", "data") == before


def test_each_collection_and_variable_can_have_its_own_documents(workspace):
    configuration = """
        document-schemas = { "*/days" = { data = "data" }, "*/good" = { data = "data/00.xml" } }
        variable-schemas = { in = { data = "data" } }"""
    query = """declare variable $in external;
        collection('/db/days')/day ! xs:date(@on),
        collection('/db/good')/day ! xs:date(@on),
        $in/dya"""
    workspace.write({"q.xq": query, "xqcheck.toml": configuration, **days(5)})
    assert workspace.problems() == ["q.xq:2 FORG0001", "q.xq:4 unseen-path"]


def test_a_document_that_is_asked_for_by_name_is_not_blamed_for_the_others(workspace):
    workspace.write({"q.xq": "xs:date(doc('data/01.xml')/day/@on),\nxs:date(doc('03.xml')/day/@on)", **days(5)})
    assert workspace.problems("--data", "data") == ["q.xq:2 FORG0001"]


def test_an_inclusion_may_bring_what_an_element_lacks(workspace):
    include = "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='absent.xml'/>"
    query = "declare function local:f($e as element()) { $e }; collection('c')/book ! local:f(head)"
    workspace.write({"q.xq": query, "data/1.xml": "<book><head/></book>", "data/2.xml": f"<book>{include}</book>"})
    assert workspace.problems("--data", "data") == []


def test_a_namespace_is_the_cause_only_if_the_query_is_about_these_documents(workspace):
    workspace.write(
        {
            "data/1.xml": "<letter xmlns='urn:l'><body/></letter>",
            "forgotten.xq": "collection('c')//body",
            "prefixed.xq": "declare namespace h = 'http://www.w3.org/1999/xhtml'; collection('c')//h:body",
            "foreign.xq": "collection('c')//body, collection('c')//sec, collection('c')/article",
        }
    )
    assert workspace.problems("--data", "data") == ["forgotten.xq:1 unseen-path"]


def test_the_python_api_takes_data(workspace):
    import xqcheck

    workspace.write(days(5))
    assert [each["rule"] for each in xqcheck.check(text=QUERY, data="data")] == ["may-fail"]


def test_the_summary_points_to_init_only_without_schema_and_data(workspace):
    workspace.write({"q.xq": "1", **days(1)})
    assert "no schema or data (see xqcheck init)" in workspace.run().out
    assert "init" not in workspace.run("--data", "data").out


@pytest.mark.parametrize("root", ["day", "Q{}day"])
def test_a_root_leaves_out_the_documents_with_another(workspace, root):
    documents = {"data/a.xml": "<day><work/></day>", "data/b.xml": "<week><work/><work/></week>"}
    workspace.write({"q.xq": "for $d in collection('c') return upper-case($d//work)", **documents})
    assert [each["rule"] for each in workspace.diagnostics("--data", "data")] == ["may-be-many"]
    assert workspace.diagnostics("--data", "data", "--root", root) == []
    assert "no document whose root is year" in workspace.run("--data", "data", "--root", "year").err


def test_a_document_in_an_undeclared_encoding_is_told_so(workspace):
    workspace.write({"q.xq": "1", "data/a.xml": "<day/>", "data/b.xml": b"<day>\ncaf\xe9</day>"})
    complaint = workspace.run("--data", "data").err
    assert "b.xml:2" in complaint and "the byte 0xE9 is not valid UTF-8" in complaint
