import codecs
import io
import tracemalloc

import pytest

from tests.projection.conftest import projector_for, pruned
from xqcheck.project.driver.pruning import prune
from xqcheck.project.files.xml_input import DocumentError

SCHEMA = """
<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:o" elementFormDefault="qualified">
  <element name="order"><complexType><sequence>
    <element name="total" type="decimal" nillable="true"/>
    <element name="extra" minOccurs="0"><complexType><sequence>
      <any namespace="##other" processContents="skip" maxOccurs="unbounded"/>
    </sequence></complexType></element>
  </sequence></complexType></element>
</schema>"""


@pytest.fixture
def orders(tmp_path):
    (tmp_path / "orders.xsd").write_text(SCHEMA)
    return tmp_path / "orders.xsd"


def shop(name, prolog="", attributes="", rest="<price>1</price>"):
    return f"{prolog}<shop><item{attributes}><name>{name}</name>{rest}</item></shop>"


def failure(query, document, *schema):
    with pytest.raises(DocumentError) as caught:
        pruned(query, document, *schema)
    return f"{caught.value.line}: {caught.value}"


@pytest.mark.parametrize(
    ("declared", "codec", "mark", "text"),
    [
        ("UTF-8", "utf-8", codecs.BOM_UTF8, "é😀"),
        ("ISO-8859-1", "latin-1", b"", "é&#8364;"),
        ("UTF-16", "utf-16-le", codecs.BOM_UTF16_LE, "é😀"),
        ("UTF-16BE", "utf-16-be", b"", "é"),
        ("Shift_JIS", "shift_jis", b"", "日本" * 20_000),
    ],
    ids=lambda value: str(value)[:10],
)
def test_keeps_the_encoding(declared, codec, mark, text):
    prolog = f'<?xml version="1.0" encoding="{declared}"?>\n'
    assert pruned("//name", mark + shop(text, prolog).encode(codec)) == mark + shop(text, prolog, rest="").encode(codec)


def test_escapes_what_parsing_would_change():
    document = shop("<![CDATA[<&]]>]]&gt;&#13;", attributes=" label='\"&#9;&#10;&lt;'")
    expected = shop("&lt;&amp;]]&gt;&#13;", attributes=' label="&quot;&#9;&#10;&lt;"', rest="")
    assert pruned("//name, //@label", document) == expected


def test_copies_what_surrounds_the_document_element():
    prolog = '<?style a?>\n<!DOCTYPE shop [\n<!--c--><!ATTLIST item label CDATA "new"><!ENTITY e "<b>x</b>">]>\n'
    document = shop("n", prolog, rest="<note>&e;</note>") + "\n<!--end-->"
    expected = f'{prolog}<shop><item label="new"><note><b>x</b></note></item></shop>\n<!--end-->'
    assert pruned("//b, //@label", document) == expected


def test_leaves_the_entities_of_an_external_dtd_to_the_engine():
    prolog, label = '<!DOCTYPE shop SYSTEM "absent.dtd">', " label='&uuml;>'"
    document = shop("&auml;", prolog, label, "<price>&euro;</price>")
    assert pruned("/shop/item/(name, @label)", document) == shop("&auml;", prolog, label, "")


def test_keeps_namespaces_and_looks_into_wildcards(orders):
    start = '<o:order xmlns:o="urn:o" xmlns="urn:x">'
    document = f'{start}<o:total xmlns:t="urn:t">1</o:total><o:extra><a><b xmlns="">t</b><c/></a></o:extra></o:order>'
    assert pruned("//b", document, orders) == f'{start}<o:extra><a><b xmlns="">t</b></a></o:extra></o:order>'


def test_a_nilled_element_stays_nilled(orders):
    document = '<order xmlns="urn:o" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><total i:nil="true"/></order>'
    assert pruned("string(//*:total)", document, orders) == document


def test_refuses_external_entities(tmp_path):
    (tmp_path / "other.txt").write_text("other")
    document = shop("&e;", f'<!DOCTYPE shop [<!ENTITY e SYSTEM "{tmp_path}/other.txt">]>\n')
    assert failure("//name", document).startswith("2: the external entity")


def test_refuses_entity_bombs():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    document = shop("&e9;", f'<!DOCTYPE shop [<!ENTITY e0 "{"x" * 100}">{entities}]>')
    assert "entities expand" in failure("//price", document)


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ("<shop>\n<item></shop>", "2: malformed XML: mismatched tag"),
        ("<shop>\n", "2: malformed XML: the document ends too early"),
        ("", "1: malformed XML: the document ends too early"),
        ("<shop/><shop/>", "1: malformed XML: junk after document element"),
        (b"<shop>\n\n\xe9</shop>", "3: the byte 0xE9 is not valid UTF-8"),
        ('<?xml version="1.0" encoding="x-none"?><shop/>', "1: the encoding x-none is unknown"),
        ('<?xml version="1.0" encoding="UTF-16"?><shop/>', "1: the document says that it is in UTF-16, but it is not"),
        ('<?xml version="1.1"?><shop/>', "1: XML 1.1 is not supported"),
        ("<store/>", "1: the document element is store, but the schema has shop"),
    ],
)
def test_explains_bad_input(document, message):
    assert failure("1", document) == message


@pytest.mark.parametrize(
    ("query", "content", "message"),
    [
        ("/shop/offer", "<offer/>", "does not allow offer in shop"),
        ("count(/shop/*)", "<offer/>", "does not allow offer in shop"),
        ("//name", "<offer><name/></offer>", "does not allow offer in shop, and the queries would read what is inside"),
        ("//item/@id", "<item id='i'><name/></item>", "does not allow @id on item"),
        ("//item/name", "<item/>", "item ends without name"),
        ("//item/name", "<item><name/><name/></item>", "does not allow name at this point in item"),
        ("//item ! count(.//name)", "<item/>", "item ends without name"),
        ("//price/following-sibling::name", "<item><price/><name/></item>", "price at this point in item, before name"),
        ("//person/@id", "<person><name/></person>", "person lacks @id"),
        ("//@role = 'thief'", "<person id='p' role='thief'><name/></person>", 'the text "thief" in @role'),
        ("//br/text()", "<item><name/><note><br>x</br></note></item>", 'the text "x" in br'),
    ],
)
def test_the_schema_is_checked_only_where_it_matters(query, content, message):
    document = f"<shop>\n{content}</shop>"
    found = failure(query, document)
    assert found.startswith("2: ") and message in found
    assert pruned("//b", document) == "<shop/>"


def test_a_value_is_checked_only_if_it_is_read(orders):
    document = '<order xmlns="urn:o"><total>much</total></order>'
    assert 'the text "much" in total' in failure("//*:total = 'much'", document, orders)
    assert pruned("count(//*:total)", document, orders) == '<order xmlns="urn:o"><total/></order>'


def test_memory_does_not_grow_with_the_document():
    class Sink(io.RawIOBase):
        def writable(self):
            return True

        def write(self, data):
            return len(data)

    def peak(items):
        source = io.BytesIO(b"<shop>" + b"<item><name>%s</name></item>" % (b"x" * 200) * items + b"</shop>")
        tracemalloc.start()
        prune(projector, source, Sink())
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    projector = projector_for("//name")
    assert peak(1_000) * 1.5 > peak(8_000)
