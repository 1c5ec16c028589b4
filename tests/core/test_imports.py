import pytest

from xqcheck.base.names import XS, QName
from xqcheck.core.normalize.definitions import normalise
from xqcheck.schema.grammar import ComplexType, Element, Grammar, SimpleType

IMPORT = 'import module namespace m = "urn:m";'
LIBRARY = """module namespace m = "urn:m";
declare variable $m:open := m:hidden();
declare %private variable $m:closed := 1;
declare function m:shown() { $m:closed };
declare %private function m:hidden() { 2 };
"""
IMPORT_SCHEMA = 'import schema namespace s = "urn:s";'


def named(local):
    return QName("urn:s", local)


TYPES = [
    SimpleType(QName(XS, "integer"), None),
    SimpleType(named("size"), 0),
    SimpleType(named("sizes"), None, "list", (1,)),
    SimpleType(named("either"), None, "union", (0, 1)),
    SimpleType(named("small"), 3, "union", (0, 1), facets=(("pattern", "."),)),
    SimpleType(named("any-sizes"), None, "union", (1, 2)),
    ComplexType(named("box"), None, (), None, None, None, False),
]
NAMED_TYPES = {each.name: index for index, each in enumerate(TYPES)}
SCHEMA = Grammar(
    "xsd", "s.xsd", ("urn:s",), [Element(named("crate"), 6)], [], TYPES, [], {named("crate"): 0}, {}, NAMED_TYPES, (0,)
)


def test_public_names_are_visible(load):
    loaded = load(IMPORT + "m:shown(), $m:open", LIBRARY)
    (library,) = loaded.module.imports
    assert loaded.findings == []
    assert loaded.module.visible_functions == {(QName("urn:m", "shown"), 0): library}
    assert loaded.module.visible_variables == {QName("urn:m", "open"): library}


@pytest.mark.parametrize(
    ("code", "query"),
    [
        ("XPST0017", "m:hidden()"),
        ("XPST0008", "$m:closed"),
        ("XQST0034", "declare function m:shown() { 1 }; m:shown()"),
        ("XQST0049", "declare variable $m:open := 1; $m:open"),
        ("XQST0047", 'import module "urn:m"; 1'),
    ],
)
def test_faults_with_imported_names(load, code, query):
    assert load(IMPORT + query, LIBRARY).codes == [code]


def test_a_private_name_can_be_declared_again(load):
    assert load(IMPORT + "declare function m:hidden() { 3 }; m:hidden()", LIBRARY).codes == []


def test_a_library_keeps_its_local_functions_to_itself(load):
    own = "declare function local:f() { 1 };"
    assert load(IMPORT + own + "local:f()", LIBRARY + own, dialect="exist").codes == []


def test_two_files_of_one_namespace_cannot_share_a_name(load):
    twin = 'module namespace m = "urn:m"; declare function m:shown() { 0 };'
    assert load(IMPORT + "m:shown()", LIBRARY, twin).codes == ["XQST0034"]


def test_modules_may_import_each_other_but_imports_are_not_passed_on(load):
    first = 'module namespace m = "urn:m"; import module namespace n = "urn:n"; declare function m:f() { n:g() };'
    second = 'module namespace n = "urn:n";' + IMPORT + "declare function n:g() { m:f() };"
    assert load(IMPORT + "m:f()", first, second).findings == []
    assert load(IMPORT + "Q{urn:n}g()", first, second).codes == ["XPST0017"]


def test_an_engine_may_have_the_missing_module(load):
    loaded = load(IMPORT + "m:f($m:v)", dialect="exist")
    assert (loaded.codes, loaded.hints) == ([], [("unresolved-import", IMPORT)])
    assert loaded.core == "unknown[m:f](unknown[$m:v]())"


@pytest.mark.parametrize(
    ("query", "codes"),
    [
        ("s:size(1) instance of s:either, 1 cast as s:sizes, s:small(1)", []),
        (". instance of element(*, s:box), schema-element(s:crate), validate type s:box { . }", []),
        ("1 instance of s:sizes", ["XPST0051"]),
        ("1 instance of s:small", ["XPST0051"]),
        ("1 instance of s:any-sizes", ["XPST0051"]),
        ("1 cast as s:box", ["XQST0052"]),
        ("s:box(1)", ["XPST0017"]),
        ("schema-attribute(s:crate)", ["XPST0008"]),
        ('import schema "urn:s"; 1', ["XQST0058"]),
    ],
)
def test_schema_names(load, query, codes):
    assert load(IMPORT_SCHEMA + query, schemas=[SCHEMA]).codes == codes


def test_what_the_host_binds(load):
    loaded = load(
        "s:size($s:n + $m), item",
        namespaces={"s": "urn:s", "": "urn:d"},
        variables=("s:n", "$m", "spare"),
        in_scope=[SCHEMA],
    )
    assert loaded.findings == []
    assert all(loaded.module.variables[name].external for name in loaded.module.visible_variables)
    assert "child::element(Q{urn:d}item)" in loaded.core


def test_one_declaration_can_be_normalised_alone(load):
    declared = load("declare function local:f() { $no }; declare function local:g() { no() }; 1").declared
    assert [finding.code for finding in normalise(declared.units[1], ()).findings] == ["XPST0017"]
