import pytest

from xqcheck.dialects.descriptors import DESCRIPTOR_NAMES
from xqcheck.dialects.detection import Detection, detect_from_evidence, dialect_of_file
from xqcheck.dialects.evidence import evidence_in

PLAIN = "1 + 1"
BASEX = 'db:get("a")'
EXIST = 'xmldb:reindex("/db")'
EITHER = 'file:exists("a")'
MARKLOGIC = "xdmp:random()"
DECLARED = 'xquery version "1.0-ml"; 1'
REPO = '<meta xmlns="http://exist-db.org/xquery/repo"/>'


def detect_dialect(queries, descriptors):
    return detect_from_evidence(map(evidence_in, queries), descriptors)


@pytest.mark.parametrize(
    ("queries", "dialect"),
    [
        ([], "w3c"),
        ([PLAIN], "w3c"),
        ([BASEX], "basex"),
        ([EXIST, PLAIN], "exist"),
        ([EITHER, EITHER, EXIST], "exist"),
        ([BASEX] * 3 + [PLAIN] * 20, "basex"),
        ([BASEX, EXIST] + [PLAIN] * 5, "w3c"),
        ([EITHER] * 3 + [PLAIN] * 10, "w3c"),
        ([DECLARED], "marklogic"),
        ([DECLARED] * 20 + [PLAIN], "w3c"),
        ([DECLARED] * 3 + [MARKLOGIC, PLAIN], "marklogic"),
        ([MARKLOGIC] * 3 + [PLAIN] * 5, "w3c"),
    ],
)
def test_from_queries(queries, dialect):
    assert detect_dialect(queries, {}).name == dialect


@pytest.mark.parametrize(
    ("path", "content", "dialect"),
    [
        ("repo.xml", REPO, "exist"),
        ("repo.xml", "<repositories/>", "w3c"),
        ("app/collection.xconf", "", "exist"),
        (".basexhome", "", "basex"),
        ("expath-pkg.xml", '<package><dependency processor="http://basex.org"/></package>', "basex"),
        ("expath-pkg.xml", '<package><!-- <dependency processor="http://basex.org"/> --></package>', "w3c"),
        ("gradle.properties", "version=1\nmlAppName=tides", "marklogic"),
        ("gradle.properties", "# mlAppName=tides\nxmlVersion=1", "w3c"),
    ],
)
def test_from_a_descriptor(path, content, dialect):
    assert path.rpartition("/")[2] in DESCRIPTOR_NAMES
    assert detect_dialect([PLAIN] * 10, {path: content}).name == dialect


def test_the_reason_names_the_descriptor():
    assert detect_dialect([EXIST], {"repo.xml": REPO})[:2] == ("exist", "repo.xml")


def test_the_code_outvotes_a_stale_descriptor():
    assert detect_dialect([BASEX, BASEX], {"repo.xml": REPO})[:2] == ("basex", "db:get")


@pytest.mark.parametrize(
    ("query", "project", "dialect"),
    [
        (PLAIN, "exist", "exist"),
        (EITHER, "exist", "exist"),
        (DECLARED, "exist", "marklogic"),
        (BASEX, "w3c", "basex"),
        (BASEX, "exist", "basex"),
    ],
)
def test_a_file_departs_from_its_project_only_if_it_must(query, project, dialect):
    assert dialect_of_file(evidence_in(query), Detection(project, "")).name == dialect


def test_standard_queries_in_a_build_that_depends_on_saxon_run_on_it():
    build = {"build.gradle": "implementation 'net.sf.saxon:Saxon-HE:12.7'"}
    assert detect_from_evidence([evidence_in("1")], build) == Detection("saxon", "build.gradle")
    assert detect_from_evidence([evidence_in("db:get('a')")], build).name == "basex"
