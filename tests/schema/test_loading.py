import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from xqcheck.base.cache import cache_folder, read_entry, write_entry
from xqcheck.base.names import QName
from xqcheck.base.records import fields_of
from xqcheck.schema.loading import SchemaError, load_schema, target_namespace_of

REMOTE = "https://example.invalid/schemas/b.xsd"
IMPORT = f'\n<xs:import namespace="b" schemaLocation="{REMOTE}"/>'
SCHEMA = '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">{}</xs:schema>'
CATALOG = '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{}</catalog>'


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


def contents(grammar):
    tables = ("elements", "attributes", "types", "particles")
    return repr([list(value) if name in tables else value for name, value in fields_of(grammar)])


def slow_loads(path):
    calls = []
    load_schema(str(path), on_slow_load=lambda: calls.append(path))
    return len(calls)


@pytest.mark.parametrize("name", ["library.xsd", "orders.xsd", "catalogue.dtd", "page.dtd"])
def test_the_cached_grammar_is_the_same(examples, name):
    fresh, cached = load_schema(str(examples / name)), load_schema(str(examples / name))
    assert not isinstance(cached.grammar.elements, list)
    assert (contents(cached.grammar), cached.files, cached.digest) == (
        contents(fresh.grammar),
        fresh.files,
        fresh.digest,
    )


def test_a_cached_load_imports_no_xml_library(examples):
    path = str(examples / "library.xsd")
    load_schema(path)
    program = f"""import sys; from xqcheck.schema.loading import load_schema
load_schema({path!r}); print({{"lxml", "xmlschema", "elementpath"}} & set(sys.modules))"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True, cwd=examples.parent) == "set()\n"


def test_a_change_to_any_file_or_our_version_invalidates_the_cache(write_xsd, monkeypatch):
    main = write_xsd(
        "main.xsd", '<xs:include schemaLocation="p.xsd"/><xs:import namespace="b" schemaLocation="b.xsd"/>'
    )
    write_xsd("p.xsd", '<xs:element name="x"/>')
    assert (slow_loads(main), slow_loads(main)) == (1, 0)
    before = load_schema(str(main)).digest
    write_xsd("p.xsd", '<xs:element name="y"/>')
    assert slow_loads(main) == 1
    assert load_schema(str(main)).digest != before
    write_xsd("b.xsd", "", 'targetNamespace="b"')
    assert slow_loads(main) == 1
    monkeypatch.setattr("xqcheck.base.cache.VERSION", "next")
    assert (slow_loads(main), slow_loads(main)) == (1, 0)


@pytest.mark.parametrize("damage", [lambda _: b"", lambda data: data[:-9], lambda data: data.replace(b"book", b"boot")])
def test_a_damaged_entry_is_replaced(examples, damage):
    path = examples / "library.xsd"
    slow_loads(path)
    (entry,) = Path(cache_folder()).rglob("*.jsonl")
    entry.write_bytes(damage(entry.read_bytes()))
    assert (slow_loads(path), slow_loads(path)) == (1, 0)


def test_a_cache_that_cannot_be_written_is_no_obstacle(examples, write):
    write("cache", "a file where the folder should be")
    assert (slow_loads(examples / "library.xsd"), slow_loads(examples / "library.xsd")) == (1, 1)


def test_the_cache_can_be_switched_off(examples):
    load_schema(str(examples / "page.dtd"), use_cache=False)
    assert not os.path.exists(cache_folder())


def test_concurrent_writers_never_leave_a_partial_entry(tmp_path):
    path = str(tmp_path / "entries" / "entry")

    def write_and_read(number):
        write_entry(path, [number] * 20_000)
        return len(set(read_entry(path)))

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(write_and_read, range(40))) == {1}
    assert os.listdir(tmp_path / "entries") == ["entry"]


@pytest.mark.parametrize(
    ("declared", "codec"),
    [
        ("UTF-8", "utf-8-sig"),
        ("UTF-16", "utf-16"),
        ("UTF-16", "utf-16-be"),
        ("UTF-16", "utf-8"),
        ("UTF-32", "utf-32"),
        ("windows-1251", "cp1251"),
        ("Shift_JIS", "shift_jis"),
    ],
)
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
@pytest.mark.parametrize(
    ("name", "text"),
    [("É 100%#.XSD", SCHEMA.format('\n<xs:element name="я"/>')), ("É 100%#.DTD", "\n<!ELEMENT я ANY>")],
)
def test_schemas_as_people_save_them(view, write, declared, codec, line_end, name, text):
    text = f'<?xml version="1.0" encoding="{declared}"?>\n{text}'.replace("\n", line_end)
    path = write(f"mes schémas/{name}", text.encode(codec))
    place = view(path).element("я").place
    assert (place.file, place.line) == (str(path), 3)


@pytest.mark.parametrize("location", ["a b/é.xsd", "a%20b/%C3%A9.xsd", "a b\\é.xsd"])
def test_locations_as_people_write_them(xsd, write_xsd, location):
    write_xsd("a b/é.xsd", '<xs:element name="x"/>')
    assert len(xsd(f'<xs:include schemaLocation="{location}"/>').grammar.roots) == 1


def bomb(sign):
    marker = "% " if sign == "%" else ""
    levels = "".join(f'<!ENTITY {marker}e{level + 1} "{f"{sign}e{level};" * 10}">' for level in range(10))
    return f'<!ENTITY {marker}e0 "0123456789">{levels}'


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("s.xsd", SCHEMA.format("\n<xs:element>"), r"s.xsd:2: not well-formed XML: opening and ending tag"),
        ("s.xsd", SCHEMA.format('\n\n<xs:element name="r" type="Lost"/>'), r"s.xsd:3: unknown type 'Lost'"),
        ("s.xsd", SCHEMA.format('\n<xs:elemnt name="r"/>'), r"s.xsd:2: .*xs:elemnt"),
        ("s.xsd", SCHEMA.format('\n<xs:element name="r"/>' * 2), r"s.xsd:3: .*'r'"),
        ("s.xsd", SCHEMA.format('\n<xs:include schemaLocation="x.xsd"/>'), r"s.xsd:2: cannot find x.xsd"),
        ("s.xsd", SCHEMA.format(IMPORT), r"s.xsd:2: https://\S+ is remote.*network.*--catalog"),
        (
            "s.xsd",
            SCHEMA.format(
                '<xs:simpleType name="T">\n<xs:restriction><xs:length value="1"/></xs:restriction></xs:simpleType>'
            ),
            r"s.xsd:2: this restriction needs a base",
        ),
        (
            "s.xsd",
            SCHEMA.format('<xs:element name="r" substitutionGroup="s"/><xs:element name="s" substitutionGroup="r"/>'),
            r"(?i)circular",
        ),
        ("s.xsd", "<html>&nbsp;", r"s.xsd:1: this is a document.*html.*--data"),
        ("d.xml", '<?xml-model href="play.rng"?>\n<play/>', r"d.xml:2: this is a document.*--data.*play.rng"),
        ("d.xml", '<!DOCTYPE a SYSTEM "a.dtd"><a/>', r"this is a document.*--data.*a.dtd"),
        ("s.odd", '<TEI xmlns="http://www.tei-c.org/ns/1.0"/>', r"TEI ODD.*compile it to RELAX NG"),
        ("s.xml", '<TEI xmlns="http://www.tei-c.org/ns/1.0"><schemaSpec/></TEI>', r"TEI ODD"),
        ("s.sch", '<schema xmlns="http://purl.oclc.org/dsdl/schematron"/>', r"Schematron"),
        ("s.xsd", '<schema xmlns="http://www.w3.org/1999/XMLSchema"/>', r"an XSD's is in \S+2001/XMLSchema"),
        ("c.xml", CATALOG.format(""), r"give it with --catalog"),
        ("s.rng", '<grammar xmlns="http://relaxng.org/ns/structure/1.0"/>', r"s.rng:1: the grammar has no start"),
        ("s.xsd", "", r"not well-formed XML"),
        ("s.xsd", b"<a>\n\xe9</a>", r"s.xsd:2: byte 0xE9 is not valid UTF-8"),
        ("s.xsd", '<?xml version="1.0" encoding="klingon"?><a/>', r"encoding klingon is unknown"),
        ("s.xsd", f"<!DOCTYPE x [{bomb('&')}]>" + SCHEMA.format("&e10;"), r"entities .* expand"),
        ("s.dtd", bomb("%") + "<!ELEMENT a EMPTY>", r"entities .* expand"),
        ("s.dtd", bomb("&") + '<!ELEMENT a EMPTY><!ATTLIST a b CDATA "&e10;">', r"entities .* expand"),
        ("s.dtd", '<!ENTITY % s SYSTEM "s.dtd">%s;<!ELEMENT a EMPTY>', r"entities refer to themselves"),
        ("s.dtd", "<!ELEMENT a EMPTY>\n<!ELEMENT b (a, a | a)>", r"s.dtd:2: not a well-formed DTD"),
        ("s.dtd", "<!ELEMENT a EMPTY>\n%lost;", r"s.dtd:2: .*lost"),
        ("s.dtd", f'<!ENTITY % m SYSTEM "{REMOTE}">%m;', r"s.dtd:1: https://\S+ is remote"),
        ("s.dtd", bomb("%").replace("%e", "&#37;e").replace("0123456789", "") + "%e10;", r"entities .* expand"),
        ("s.dtd", "\n<!ELEMENT a EMPTY\n<!ELEMENT b EMPTY>", r"s.dtd:2: .*ELEMENT declaration lacks its >"),
        ("s.dtd", "\n<!ELEMENT a (b, )>", r"s.dtd:2: .*expected a name"),
        ("s.dtd", "\n<!ELEMENT a (b>", r"s.dtd:2: .*expected a comma"),
        ("s.dtd", "\n<!ELEMENT a (#PCDATA | b)>", r"s.dtd:2: .*mixed content is written"),
        ("s.dtd", "<!ELEMENT a ANY>\n<!ATTLIST a b CDATA>", r"s.dtd:2: .*attribute b needs a type and a default"),
        ("s.dtd", "<!ELEMENT a ANY>\n<![INCLUDE[", r"s.dtd:2: .*has no \]\]>"),
        ("s.dtd", "<!ELEMENT a ANY>\n<!-- ", r"s.dtd:2: .*never closed"),
        ("s.dtd", "<!ELEMENT p:a EMPTY>", r"s.dtd:1: the namespace of p:a is unknown"),
        ("s.dtd", "", r"declares no element"),
    ],
    ids=lambda value: ascii(value)[-30:],
)
def test_a_broken_schema_gets_its_file_line_and_cause(write, name, content, expected):
    with pytest.raises(SchemaError, match=expected):
        load_schema(str(write(name, content)))


def test_an_error_in_an_included_file_is_reported_there(xsd, write_xsd):
    write_xsd("part.xsd", '\n<xs:element name="r" type="Lost"/>')
    with pytest.raises(SchemaError, match="part.xsd:2: unknown type"):
        xsd('<xs:include schemaLocation="part.xsd"/>')


def test_a_path_that_cannot_be_read(tmp_path):
    for path in (tmp_path, tmp_path / "absent.xsd"):
        with pytest.raises(SchemaError, match="cannot be read"):
            load_schema(str(path))


@pytest.mark.parametrize("copy", ["b.xsd", "schemas/b.xsd", "example.invalid/schemas/b.xsd"])
def test_a_local_copy_stands_for_a_remote_location(xsd, write_xsd, copy):
    path = write_xsd(copy, "", 'targetNamespace="b"')
    assert xsd(IMPORT).loaded.files[-1] == str(path)


@pytest.mark.parametrize(
    "entry",
    [
        f'<system systemId="{REMOTE}" uri="store/b.xsd"/>',
        '<group xml:base="store/"><uri name="b" uri="b.xsd"/></group>',
        '<rewriteURI uriStartString="https://example.invalid/schemas/" rewritePrefix="store/"/>',
        '<systemSuffix systemIdSuffix="/b.xsd" uri="store/b.xsd"/>',
        '<nextCatalog catalog="mine.xml"/><nextCatalog catalog="store/next.xml"/>',
        '<nextCatalog catalog="store/b.xsd"/><nextCatalog catalog="no.xml"/><nextCatalog catalog="store/next.xml"/>',
        '<delegateURI uriStartString="https:" catalog="store/next.xml"/>',
    ],
)
def test_catalogs(xsd, write, write_xsd, entry):
    path = write_xsd("store/b.xsd", "", 'targetNamespace="b"')
    write("store/next.xml", CATALOG.format(f'<uri name="{REMOTE}" uri="b.xsd"/>'))
    catalog = write("mine.xml", CATALOG.format(entry))
    assert {str(path), str(catalog)} <= set(xsd(IMPORT, catalogs=[str(catalog)]).loaded.files)


def test_a_catalog_resolves_public_identifiers(dtd, write):
    write("store/m.mod", "<!ELEMENT a EMPTY>")
    catalog = write("catalog.xml", CATALOG.format('<public publicId="-//X//M" uri="store/m.mod"/>'))
    assert dtd(f'<!ENTITY % m PUBLIC "-//X//M" "{REMOTE}">%m;', catalogs=[str(catalog)]).model("a") is None


def test_libraries_satisfy_imports_by_namespace(xsd, write_xsd):
    path = write_xsd("elsewhere/x.xsd", "", 'targetNamespace="b"')
    assert xsd('<xs:import namespace="b"/>', libraries={"b": str(path)}).grammar.namespaces == ("", "b")


def test_well_known_namespaces_need_no_copy(xsd):
    schema = xsd(
        f"""<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="{REMOTE}"/>
        <xs:import namespace="http://www.w3.org/1999/xlink" schemaLocation="http://www.w3.org/1999/xlink.xsd"/>
        <xs:element name="r"><xs:complexType><xs:attribute ref="xml:lang"/><xs:attribute ref="l:href"/>
        </xs:complexType></xs:element>""",
        'xmlns:l="http://www.w3.org/1999/xlink"',
    )
    assert sorted(each.name.local for each in schema.attributes("r").values()) == ["href", "lang"]
    assert schema.names(schema.grammar.roots) == ["r"]
    assert schema.loaded.missing == ()


def test_a_doctype_in_an_xsd_gives_its_entities_and_nothing_more(view, write):
    doctype = f'<!DOCTYPE xs:schema SYSTEM "{REMOTE}" [<!ENTITY name "r">]>'
    assert view(write("s.xsd", doctype + SCHEMA.format('<xs:element name="&name;"/>'))).element("r")


@pytest.mark.parametrize("doctype", ['[<!ENTITY % p SYSTEM "{}">%p;]', 'SYSTEM "{}"', '[<!ENTITY word SYSTEM "{}">]'])
def test_an_entity_in_an_xsd_reads_no_file(write, doctype):
    outside = write("outside.ent", '<!ENTITY word "leaked">')
    text = f"<!DOCTYPE xs:schema {doctype.format(outside.as_uri())}>" + SCHEMA.format('<xs:element name="&word;"/>')
    with pytest.raises(SchemaError) as raised:
        load_schema(str(write("s.xsd", text)))
    assert "leaked" not in str(raised.value)


def test_the_copies_and_the_catalog_that_a_package_ships_are_found(view, write, write_xsd):
    write_xsd("one/main/b.xsd", "", 'targetNamespace="b"')
    mirrored = write_xsd("one/schemas/b.xsd", "", 'targetNamespace="b"')
    assert view(write_xsd("one/main/a.xsd", IMPORT)).loaded.files[-1] == str(mirrored)
    mapped = write_xsd("two/store/other.xsd", "", 'targetNamespace="b"')
    write("two/catalog.xml", CATALOG.format(f'<uri name="{REMOTE}" uri="store/other.xsd"/>'))
    assert view(write_xsd("two/main/a.xsd", IMPORT)).loaded.files[-1] == str(mapped)


@pytest.mark.parametrize("location", [r"C:\work\xsd\b.xsd", "file:///C:/work/xsd/b.xsd"])
def test_a_location_on_the_authors_drive_leads_to_the_copy_beside(xsd, write_xsd, location):
    write_xsd("xsd/b.xsd", '<xs:element name="x"/>')
    assert len(xsd(f'<xs:include schemaLocation="{location}"/>').grammar.roots) == 1


def test_target_namespace_of(examples, write):
    paths = [examples / "orders.xsd", examples / "library.xsd", examples / "page.dtd", write("a.xsd", "<a/>"), examples]
    assert [target_namespace_of(str(path)) for path in paths] == ["urn:example:orders", "", None, None, None]


@pytest.mark.parametrize(
    ("name", "element"),
    [("mods/mods-3-8.xsd", "mods"), ("xhtml1/xhtml1-strict.dtd", "html"), ("xmark/auction.dtd", "site")],
)
def test_real_schemas(view, shared, name, element):
    schema = view(shared / "schemas" / name)
    assert QName(schema.grammar.namespaces[0], element) in [
        schema.grammar.elements[root].name for root in schema.grammar.roots
    ]
    assert all(each.place.line for each in schema.grammar.elements if each.name in schema.grammar.global_elements)
