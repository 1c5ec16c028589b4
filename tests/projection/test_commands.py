import io
import json

import pytest

from tests.projection.conftest import SHOP

DOCUMENT = '<shop><person id="a"><name>Ann</name></person><item><name>Pen</name><price>2</price></item></shop>'


@pytest.fixture
def shop(workspace):
    return workspace.write(
        {
            "xqcheck.toml": 'schema = ["shop.dtd"]',
            "shop.dtd": SHOP.read_text(),
            "shop.xml": DOCUMENT,
            "people.xq": "/shop/person[@id = 'a']/name",
            "total.xq": "import module namespace p = 'urn:p' at 'prices.xqm';\nsum(//item ! p:price(.))",
            "prices.xqm": "module namespace p = 'urn:p';\ndeclare function p:price($item) { $item/price };",
        }
    )


def test_needs_is_a_tree(shop):
    assert shop.run("needs").out.splitlines() == [
        "/",
        "  //item    found   total.xq:2:7",
        "    price   value   total.xq:2:5",
        "  shop      passed  people.xq:1:2",
        "    person  found   people.xq:1:7",
        "      @id   value   people.xq:1:14",
        "      name  whole   people.xq:1:1",
    ]


def test_needs_as_json(shop):
    result = json.loads(shop.run("needs", "total.xq", "--format", "json").out)
    assert (result["version"], result["whole_document"]) == (1, [])
    assert [(need["path"], need["use"]) for need in result["needs"]] == [("//item", "found"), ("//item/price", "value")]
    place = {"file": "prices.xqm", "line": 2, "column": 41, "end_line": 2, "end_column": 46}
    assert result["needs"][1]["reads"][1] == place | {"use": "found", "query": "total.xq"}
    price = {"kind": "element", "name": "price", "file": "shop.dtd", "line": 8, "queries": ["total.xq"]}
    assert result["declarations"][1] == price


@pytest.mark.parametrize(
    ("name", "queries"),
    [
        ("price", ["total.xq"]),
        ("name", ["people.xq"]),
        ("item/name", []),
        ("person/@id", ["people.xq"]),
        ("b", ["notes.xq"]),
        ("@class", ["notes.xq"]),
    ],
)
def test_which_queries_read_a_declaration(shop, name, queries):
    *lines, summary = shop.write({"notes.xq": "//note"}).run("needs", "--element", name).out.splitlines()
    assert [line for line in lines if not line.startswith(" ")] == queries
    assert summary == f"{name} is read by {len(queries)} of 4 files"


def test_a_misspelt_element_is_refused(shop):
    done = shop.run("needs", "--element", "prise")
    assert done == (2, "", "xqcheck: the schema's documents have no prise; did you mean price?\n")


def test_a_library_alone_may_be_called_with_anything(shop):
    out = shop.run("needs", "prices.xqm").out
    assert "//price" in out
    assert "prices.xqm:2:41: the whole document is needed: the type of these nodes is not known" in out


def test_both_say_why_everything_is_needed(shop):
    shop.write({"q.xq": "declare function local:f($x) external;\ncount(local:f(//price))"})
    why = "q.xq:2:7: the whole document is needed: nodes are passed to local:f, which is not followed\n"
    assert shop.run("needs", "q.xq").out.endswith(why)
    assert shop.run("prune", "q.xq", "--document", "shop.xml") == (0, DOCUMENT, why)


def test_many_reasons_are_cut_short(shop):
    shop.write({"q.xq": "declare function local:f($x) external;" + "count(local:f(//price)), " * 12 + "0"})
    assert shop.run("needs", "q.xq").out.endswith("and 2 more reasons, which xqcheck needs --format json lists\n")
    assert len(json.loads(shop.run("needs", "q.xq", "--format", "json").out)["whole_document"]) == 12


def test_prune_serves_all_queries(shop):
    assert shop.run("prune", "--document", "shop.xml") == (0, DOCUMENT.replace("<name>Pen</name>", ""), "")


def test_prune_reads_standard_input(shop, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(DOCUMENT.encode())))
    assert shop.run("prune", "total.xq", "--document", "-").out == "<shop><item><price>2</price></item></shop>"


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (("--document", "bad.xml"), 2, "xqcheck: bad.xml:2:3: malformed XML: mismatched tag"),
        (("--document", "absent.xml"), 2, "cannot read absent.xml: no such file"),
        (("--document", "shop.xml", "--validated"), 2, "no longer valid"),
        (("--document", "shop.xml", "broken.xq"), 1, "broken.xq:1"),
    ],
)
def test_prune_refuses(shop, words, status, message):
    done = shop.write({"bad.xml": "<shop>\n</item>", "broken.xq": "//name["}).run("prune", "total.xq", *words)
    assert done.status == status and message in done.err


def test_prune_refuses_a_query_that_it_cannot_read_even_if_that_is_ignored(shop):
    shop.write({"latin.xq": b"\xef\xbb\xbf(: caf\xe9 :) //name"})
    done = shop.run("prune", "latin.xq", "--document", "shop.xml", "--ignore", "invalid-encoding")
    assert (done.status, done.out) == (1, "")
    assert "invalid-encoding" in done.err


def test_a_schema_is_required(workspace):
    done = workspace.write({"q.xq": "//a"}).run("needs", "q.xq")
    assert done == (2, "", "xqcheck: no schema describes the input of q.xq: give one with --schema, or --data\n")
