import subprocess
import sys

import pytest

from xqcheck import limits
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar_json import grammar_to_json
from xqcheck.schema.to_types.sample_texts import samples
from xqcheck.schema.to_types.simple_types import accepts
from xqcheck.schema.validation import is_valid

NS = 'xmlns="http://relaxng.org/ns/structure/1.0"'
XSD = 'datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes"'


@pytest.fixture
def rnc(view, write):
    return lambda text, **options: view(write("main.rnc", text), **options)


@pytest.fixture
def rng(view, write):
    return lambda body, **options: view(write("main.rng", f"<grammar {NS} {XSD}>\n{body}</grammar>"), **options)


def forms(schema, local):
    """Each declaration of a name, as its lists of attributes and its content model."""
    grammar, found = schema.grammar, []
    for element in (each for each in grammar.elements if each.name.local == local):
        definition = grammar.types[element.type]
        lists = [
            " ".join(sorted(a.name.local + "?" * (not a.required) for a in map(grammar.attributes.__getitem__, each)))
            for each in definition.attribute_choices or [definition.attributes]
        ]
        found.append((" | ".join(lists), definition.particle is not None and schema.show(definition.particle)))
    return found


def test_both_syntaxes_give_the_same_grammar(view, examples):
    compact, xml = (view(examples / f"programme.{extension}") for extension in ("rnc", "rng"))
    for name in compact.grammar.global_elements:
        assert forms(compact, name.local) == forms(xml, name.local)
    assert [e.documentation for e in compact.grammar.elements] == [e.documentation for e in xml.grammar.elements]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("attribute k { text }?, attribute l { text }?, b?", [("k? l?", "b?")]),
        ("attribute k { text } | b", [("k", False), ("", "b")]),
        ('(attribute k { "x" }, b) | (attribute k { "y" }, c+)', [("k", "b"), ("k", "c+")]),
        ('(attribute k { "x" }, b) | (attribute k { "y" }, b)', [("k", "b")]),
        ("(attribute k { text }, b) | (attribute k { text }, c)", [("k", "(b | c)")]),
        ("(attribute k { text } | attribute l { text }), b", [("k | l", "b")]),
        ("(attribute k { text }, attribute l { text }?)?", [("k l? | ", False)]),
        ("(attribute k { text } | attribute l { text } | b)*", [("k? l?", "b*")]),
        ("attribute k | l { text }+", [("k l? | k? l", False)]),
        ("attribute k { text }?, attribute k { text }?", [("k?", False)]),
        ("b & c* & attribute k { text }", [("k", "(b & c*)")]),
        ("xsd:int | b", [("", False), ("", "b")]),
        ("(b, notAllowed) | c", [("", "c")]),
    ],
)
def test_attributes_split_a_declaration_only_where_they_are_tied(rnc, content, expected):
    schema = rnc(f"start = element a {{ {content} }} b = element b {{ empty }} c = element c {{ empty }}")
    assert forms(schema, "a") == expected


def test_past_the_limit_alternatives_are_merged_and_marked(rnc, monkeypatch):
    monkeypatch.setattr(limits, "RELAXNG_ALTERNATIVES", 4)
    pairs = ", ".join(f"(attribute k{n} {{ text }} | attribute l{n} {{ text }})" for n in range(3))
    definition = rnc(f"element a {{ {pairs} }}", use_cache=False).type("a")
    assert (len(definition.attribute_choices), len(definition.attributes), definition.merged) == (4, 6, True)


def test_name_classes_become_names_and_wildcards(rnc):
    schema = rnc('namespace x = "urn:x" element a { element * - (x:* - x:c) { xsd:int }* }')
    assert schema.model("a") == "(Q{urn:x}c | not[urn:x])*"


@pytest.mark.parametrize(
    ("pattern", "valid", "invalid"),
    [
        ('"a" | "b"', [" a ", "b"], ["c", ""]),
        ('string "a" | empty', ["a", " "], [" a"]),
        ('xsd:int { minInclusive = "1" } - ("3" | "4")', ["2", "5"], ["0", "3"]),
        ('xsd:string { pattern = "a.*" pattern = ".*b" }', ["ab"], ["a", "b"]),
        ('xsd:decimal "1.0"', ["1", "01.00"], ["1.1"]),
        ("list { xsd:int+ }", ["1 2"], ["", "1 a"]),
        ('list { (xsd:int, ("cm" | "in"))+, "!"? }', ["1 cm", "1 in 2 cm !"], ["1", "cm 1", "1 cm ! !"]),
        ("xsd:IDREFS", ["a b"], ["", "1"]),
        ('html:string "get"', ["GET", "get"], ["post"]),
        ("other:colour", ["anything"], []),
    ],
)
def test_datatypes(rnc, pattern, valid, invalid):
    libraries = 'datatypes html = "http://whattf.org/datatype-draft" datatypes other = "urn:other"'
    schema = rnc(f"{libraries} element a {{ attribute k {{ {pattern} }} }}")
    index = schema.attributes("a")["k"].type
    assert [text for text in valid + invalid if accepts(schema.grammar, index, text)] == valid
    assert is_valid(schema.loaded, f'<a k="{next(samples(schema.grammar, index))}"/>')


def test_includes_override_combine_and_inherit_a_namespace(rnc, write):
    write("parts/base.rnc", "start = element a { inline* } inline = b b = element old { empty }")
    write("parts/leaf.rng", f'<element name="leaf" {NS}><empty/></element>')
    schema = rnc("""
        default namespace = "urn:a" namespace x = "urn:x"
        include "parts/base.rnc" { b = element new { empty } }
        div { inline |= external "parts/leaf.rng" inherit = x }
        inline |= grammar { start = element nested { parent b, b } b = element own { empty } }
    """)
    assert schema.model("a") == "(Q{urn:a}new | Q{urn:x}leaf | Q{urn:a}nested)*"
    assert schema.model("nested") == "(Q{urn:a}new, Q{urn:a}own)"
    assert len(schema.loaded.files) == 3


def test_a_remote_include_is_unknown_until_a_catalog_supplies_it(rnc, write):
    text = 'include "https://example.org/more.rnc"\nstart = element a { more, element b { attribute k { kinds } } }'
    schema = rnc(text)
    assert [(part.line, "https://example.org/more.rnc" in part.cause) for part in schema.loaded.missing] == [(1, True)]
    assert is_valid(schema.loaded, '<a z="1">t<any/><b k="x"/></a>')
    assert not is_valid(schema.loaded, "<a><b k='x'/><any/></a>")

    write("vendor/all.rnc", 'more = element c { empty } kinds = "y"')
    entry = '<uri name="https://example.org/more.rnc" uri="vendor/all.rnc"/>'
    catalog = write("map.xml", f'<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entry}</catalog>')
    supplied = rnc(text, catalogs=[catalog])
    assert (supplied.model("a"), supplied.loaded.missing) == ("(c, b)", ())


def test_documentation_places_and_defaults(rnc):
    schema = rnc("""namespace a = "http://relaxng.org/ns/compatibility/annotations/1.0"
        start = a
        ## The first
        ## letter.
        a = element a {
          [ a:defaultValue = "x" a:documentation [ "A key." ] ] attribute k { text }?
          ## In a place where it documents nothing.
        }""")
    element, attribute = schema.element("a"), schema.attributes("a")["k"]
    assert (element.documentation, element.place.line) == ("The first letter.", 5)
    assert (attribute.documentation, attribute.default, attribute.place.line) == ("A key.", "x", 6)


def test_escapes_quotes_and_keywords_as_names(rnc):
    schema = rnc('start = \\element \\element = element text { attribute \\x{6b} { string """a\n"b""" ~ \'\\x{A}\' } }')
    assert schema.grammar.types[schema.attributes("text")["k"].type].enumeration == ('a\n"b\n',)


@pytest.mark.parametrize("extension", ["rnc", "rng"])
@pytest.mark.parametrize(("encoding", "mark"), [("utf-8", "\ufeff"), ("utf-16-le", "\ufeff"), ("utf-16-be", "")])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_the_way_a_file_is_saved_makes_no_difference(view, write, examples, extension, encoding, mark, line_end):
    text = (examples / f"programme.{extension}").read_text().replace("festival", "fête")
    plain = grammar_to_json(view(write("schema", text)).grammar)
    saved = write("schema", (mark + text.replace("\n", line_end)).encode(encoding))
    assert grammar_to_json(view(saved).grammar) == plain


def test_a_legacy_code_page_passes_in_comments_alone(view, write):
    assert view(write("s.rnc", "## Café\nelement a { '#' }".encode("cp1252"))).element("a").documentation == "Café"
    with pytest.raises(SchemaError, match="s.rnc:2: byte 0xE9 is not valid UTF-8: save the file as UTF-8$"):
        view(write("s.rnc", "element a {\n '#café' }".encode("cp1252")))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("start = element a {\n b,\n}", 3, "expected a pattern, but found }"),
        ("start = element a {\n text\n text }", 3, "expected an operator or }, but found text"),
        ("start = element a { empty\n", 2, "found the end of the file"),
        ("start = a\ntext = element a { empty }", 2, "written \\text"),
        ('element a {\n "open }\n', 2, "not closed"),
        ("element a { empty,\n text | empty }", 2, "',' and '|' have no precedence"),
        ("start = element a {\n titel }\ntitle = text", 2, "titel is not defined; did you mean title?"),
        ("start = a\na = text\na = empty", 3, "a is already defined at line 2"),
        ("start = element a { b }\nb = b | text", 2, "b refers to itself"),
        ("a = element a { empty }", 1, "the grammar has no start; if this is a module"),
        ("element\n p:a { empty }", 2, "the prefix p is not declared"),
        ("element a {\n xsd:integr }", 2, "did you mean integer?"),
        ('element a { xsd:int {\n enumeration = "1" } }', 2, "write a choice of values"),
        ('element a {\n xsd:date "soon" }', 2, '"soon" is not a value of the datatype date'),
        ('\ninclude "absent.rnc"', 2, "cannot find absent.rnc"),
        ('\ninclude "main.rnc"', 2, "leads back to this file"),
        ("element a { attribute k { text },\n attribute k { text } }", 2, "the attribute k can occur twice"),
        ("element a { attribute k {\n element b { empty } } }", 2, "an attribute's value cannot hold an element"),
        ("element a { xsd:int, element b { empty } }", 1, "must be the whole content"),
        ("start = element a { d30 } d0 = text " + " ".join(f"d{n + 1} = d{n}, d{n}" for n in range(30)), 1, "too many"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_broken_compact_schema_gives_its_line_and_cause(rnc, text, line, cause):
    with pytest.raises(SchemaError) as raised:
        rnc(text)
    assert (raised.value.line, cause in raised.value.message) == (line, True), raised.value.message


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ('<start><element name="a"/></start>', "write <empty/> for no content"),
        ('<start><element name="a"><zeroOrMor><text/></zeroOrMor></element></start>', "did you mean <zeroOrMore>?"),
        ('<start><element name="a" type="b"><text/></element></start>', "<element> has no attribute type"),
        ('<start><element name="a"><data type="int" datatypeLibrary=""/></element></start>', "needs datatypeLibrary"),
        ("<start><ref/></start>", "<ref> needs the attribute name"),
        ("<start><element></start>", "not well-formed XML"),
    ],
)
def test_a_broken_xml_schema_gives_its_line_and_cause(rng, body, cause):
    with pytest.raises(SchemaError) as raised:
        rng(body)
    assert (raised.value.line, cause in raised.value.message) == (2, True), raised.value.message


@pytest.mark.parametrize(("name", "imported"), [("programme.rng", "False"), ("programme.rnc", "True")])
def test_only_the_compact_syntax_imports_antlr(examples, name, imported):
    program = f"""import sys; from xqcheck.schema.loading import load_schema
load_schema({str(examples / name)!r}, use_cache=False); print("antlr4" in sys.modules)"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == imported
