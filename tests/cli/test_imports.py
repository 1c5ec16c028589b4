import ntpath

import pytest

from xqcheck.project.modules.import_resolver import _path_of

LIBRARY = '(: a (: nested :) comment :) xquery version "3.1"; module namespace l = "urn:l";\n'
ONE, TWO = (LIBRARY + f"declare function l:{name}() {{ 1 }};" for name in ("one", "two"))
SCHEMA = """<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:s">
<simpleType name="code"><restriction base="string"/></simpleType><element name="e"/></schema>"""


def importer(location=None, body="l:one()"):
    at = f' at "{location}"' if location else ""
    return f'import module namespace l = "urn:l"{at};\n{body}'


@pytest.mark.parametrize(
    "location",
    [
        "../my lib/l.xqm",
        "../my%20lib/l.xqm",
        "/my lib/l.xqm",
        "my lib/l.xqm",
        "xmldb:exist:///db/apps/shop/my%20lib/l.xqm",
        "/db/apps/shop/my lib/l.xqm",
        "https://shop.example/l.xqm",
        None,
    ],
)
def test_every_form_of_location_finds_the_module(workspace, location):
    workspace.write({".git/HEAD": "", "my lib/l.xqm": ONE, "pages/q.xq": importer(location, "l:one(),\nl:two()")})
    assert workspace.problems("pages/q.xq") == ["pages/q.xq:3 XPST0017"]


def test_a_missing_module_is_an_error_only_under_w3c(workspace):
    workspace.write({"q.xq": importer("misspelt.xqm"), "l.xqm": ONE})
    assert workspace.problems("--dialect", "w3c") == ["q.xq:1 XQST0059"]
    assert [each["rule"] for each in workspace.diagnostics("--dialect", "exist")] == ["unresolved-import"]


@pytest.mark.parametrize(("application", "problems"), [("shop", ["q.xq:2 XPST0017"]), ("eXide", [])])
def test_a_module_of_another_exist_application_is_not_ours(workspace, application, problems):
    query = importer(f"/db/apps/{application}/modules/l.xqm", "l:two()")
    workspace.write({"repo.xml": "<meta><target>shop</target></meta>", "q.xq": query, "modules/l.xqm": ONE})
    assert workspace.problems("q.xq", "--dialect", "exist") == problems


def test_a_copy_does_not_stand_for_one_of_marklogics_own_modules(workspace):
    workspace.write({".git/HEAD": "", "q.xq": importer("/MarkLogic/l.xqm", "l:two()"), "old/l.xqm": ONE})
    assert workspace.problems("q.xq", "--dialect", "marklogic") == []


def test_a_file_with_another_namespace_is_reported(workspace):
    workspace.write({"q.xq": importer("l.xqm"), "l.xqm": 'module namespace o = "urn:o";', "other.xqm": ONE})
    assert workspace.problems("q.xq") == ["q.xq:1 XQST0059"]


@pytest.mark.parametrize("library", ["../shelf", "../shelf/deep/l.xqm"])
def test_a_library_wins_over_a_location_that_does_not_resolve(workspace, library):
    workspace.write({"q.xq": importer("gone.xqm"), "near.xqm": TWO, "../shelf/deep/l.xqm": ONE})
    assert workspace.problems("q.xq", "--library", library) == []


def test_a_location_that_resolves_wins_over_a_library(workspace):
    workspace.write({"q.xq": importer("l.xqm"), "l.xqm": ONE, "../shelf/l.xqm": TWO})
    assert workspace.problems("q.xq", "--library", "../shelf") == []


@pytest.mark.parametrize("flag", ["--library", "--catalog"])
def test_a_missing_library_or_catalog_stops_the_run(workspace, flag):
    assert workspace.write({"q.xq": "1"}).run(flag, "gone").status == 2


@pytest.mark.parametrize("mapping", ['"/db/shared/" = "v2"', '"urn:l" = "v2/l.xqm"'])
def test_a_mapping_chooses_between_versions(workspace, mapping):
    workspace.write({"q.xq": importer("/db/shared/l.xqm", "l:two()"), "v1/l.xqm": ONE, "v2/l.xqm": TWO})
    assert workspace.problems("q.xq") == ["q.xq:2 XPST0017"]
    assert workspace.write({"xqcheck.toml": f"[import-paths]\n{mapping}"}).problems("q.xq") == []


def test_by_namespace_the_parts_of_a_module_are_taken_and_its_copies_are_not(workspace):
    workspace.write({"q.xq": importer(body="l:one(), l:two()"), "one.xqm": ONE, "two.xqm": TWO, "old/one.xqm": ONE})
    assert workspace.problems() == []


def test_a_stub_does_not_stand_for_a_module_of_the_engine(workspace):
    binding = 'module namespace f = "http://expath.org/ns/file";'
    workspace.write({"q.xq": f'import {binding} f:exists("a")', "stub.xqm": f"{binding} declare function f:exists;"})
    assert workspace.problems("q.xq", "--dialect", "basex") == []


def test_an_error_in_a_module_is_reported_once_and_there(workspace, checks):
    broken = ONE + "\ndeclare function l:bad($unused) { $x };"
    workspace.write({"a.xq": importer("l.xqm"), "b.xq": importer("l.xqm"), "l.xqm": broken})
    assert [(each["file"], each["code"]) for each in workspace.diagnostics("a.xq", "b.xq")] == [("l.xqm", "XPST0008")]
    assert checks == ["a.xq", "b.xq"]
    assert workspace.problems() == ["l.xqm:3 XPST0008"]


def test_a_module_that_cannot_be_decoded_is_not_also_missing(workspace):
    workspace.write({"q.xq": importer("l.xqm"), "l.xqm": ONE.encode("utf-8-sig") + b"(: \xff :)"})
    assert workspace.problems("q.xq") == ["l.xqm:2 invalid-encoding"]


def test_modules_in_a_cycle_are_each_parsed_once(workspace, monkeypatch):
    from xqcheck.project.modules import module_graph

    parsed, parse = [], module_graph.parse
    monkeypatch.setattr(
        module_graph, "parse", lambda source, dialect: parsed.append(source.path) or parse(source, dialect)
    )
    for own, other in ("ab", "ba"):
        text = (
            f'module namespace {own} = "urn:{own}"; import module namespace {other} = "urn:{other}" at "{other}.xqm";'
        )
        workspace.write({f"{own}.xqm": text + f"declare function {own}:f($n) {{ $n[. = 0] ! {other}:f(. + 1) }};"})
    assert workspace.problems() == []
    assert len(parsed) == 2


@pytest.mark.parametrize(
    ("at", "flags"), [("", ["--schema", "../s.xsd"]), ("", ["--library", "../s.xsd"]), (' at "../s.xsd"', [])]
)
def test_a_schema_import_is_satisfied(workspace, at, flags):
    query = f'import schema namespace s = "urn:s"{at};\n"a" cast as s:code,\n1 instance of s:cod'
    assert workspace.write({"../s.xsd": SCHEMA, "q.xq": query}).problems("q.xq", *flags) == ["q.xq:3 XPST0051"]


def test_a_broken_schema_stops_the_run_only_if_an_option_names_it(workspace):
    workspace.write({"s.xsd": SCHEMA.replace("string", "strung"), "q.xq": 'import schema "urn:s" at "s.xsd"; 1'})
    assert workspace.problems() == ["q.xq:1 XQST0012"]
    done = workspace.run("--schema", "s.xsd")
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith("xqcheck: s.xsd:2: ")


def test_named_libraries_count_beside_the_one_that_the_location_names(workspace):
    module = 'module namespace l = "urn:parts"; declare function l:f({}) {{ 1 }};'
    query = 'import module namespace l = "urn:parts" at "https://example.org/a.xqm"; l:f(), l:f(1)'
    workspace.write({"q/q.xq": query, "a.xqm": module.format(""), "b.xqm": module.format("$_a")})
    workspace.write({"copy.xqm": module.format("")})
    assert workspace.problems("q/q.xq", "--library", "copy.xqm", "--library", "a.xqm", "--library", "b.xqm") == []


@pytest.mark.parametrize("hint", ['at "https://example.invalid/shop.xsd"', 'at "https://example.invalid/v2"', ""])
def test_a_schema_import_consults_the_catalog(workspace, hint):
    entries = '<uri name="https://example.invalid/shop.xsd" uri="a.txt"/><uri name="urn:shop" uri="a.txt"/>'
    workspace.write(
        {
            "a.txt": '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:shop">'
            '<element name="shop"/></schema>',
            "map.xml": f'<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entries}</catalog>',
            "q.xq": f'import schema namespace s = "urn:shop" {hint}; . instance of schema-element(s:shop)',
        }
    )
    assert workspace.problems("q.xq", "--dialect", "w3c", "--catalog", "map.xml") == []
    assert workspace.problems("q.xq", "--dialect", "w3c") == ["q.xq:1 XQST0059"]


@pytest.mark.parametrize("location", [r"C:\my work\a.xsd", "file:///C:/my%20work/a.xsd", "file:/C:/my%20work/a.xsd"])
def test_a_location_on_a_windows_drive(location):
    assert ntpath.normpath(ntpath.join(r"D:\app", _path_of(location))) == r"C:\my work\a.xsd"


def test_a_fixture_of_the_tests_is_the_last_guess_for_other_code(workspace):
    files = {"main/q.xq": importer("lib/l.xqm"), "main/l.xqm": ONE, "test/lib/l.xqm": TWO}
    workspace.write({"xqcheck.toml": "", **files})
    assert "no problems" in workspace.run("main/q.xq").out
