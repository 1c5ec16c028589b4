"""Summaries of documents."""

import json

import pytest
from hypothesis import Phase, assume, given, settings
from hypothesis import strategies as st

from xqcheck import limits
from xqcheck.base.names import QName
from xqcheck.schema.observed.forms import Form, form_of, forms_breaking
from xqcheck.schema.observed.summary import DOCUMENT, TEXT, Key, Part, merged
from xqcheck.schema.observed.summary_json import summary_from_json, summary_to_json
from xqcheck.schema.readers.documents.scanner import Scanner, Unreadable
from xqcheck.values.casting import cast
from xqcheck.values.model import Atomic, QueryError

A, B, N = (QName("", local) for local in "abn")
ROOT = Key(DOCUMENT, A)


def summary_of(documents, piece=1 << 16):
    scanner = Scanner()
    for name, text in sorted(documents.items()):
        data = text.encode()
        scanner.read(name, (data[at : at + piece] for at in range(0, len(data), piece)))
    return scanner.summary()


def element(name, attributes, content):
    return f"<{name}{''.join(f' {key}={value!r}' for key, value in attributes.items())}>{''.join(content)}</{name}>"


ATTRIBUTES = st.dictionaries(st.sampled_from("nt"), st.sampled_from(["1", "2", "x", "y", "", "2001-01-01"]))
TEXTS = st.sampled_from(["1", "x", "y", "z", "\n", "<!---->"])
CONTENT = st.recursive(
    TEXTS,
    lambda inner: st.builds(element, st.sampled_from("abc"), ATTRIBUTES, st.lists(inner, max_size=4)),
    max_leaves=10,
)
DOCUMENTS = st.lists(
    st.builds(element, st.just("a"), ATTRIBUTES, st.lists(CONTENT, max_size=4)), min_size=1, max_size=4
).map(lambda texts: {f"{number}.xml": text for number, text in enumerate(texts)})


@settings(max_examples=40, phases=[Phase.generate])
@given(DOCUMENTS, st.randoms())
def test_a_summary_does_not_depend_on_order_grouping_or_memory(documents, chance):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(limits, "LISTED_VALUES", 3)
        whole = summary_of(documents)
        patch.setattr(limits, "ELEMENT_SHAPES", 1)
        parts = [summary_of({name: text}, piece=7) for name, text in documents.items()]
        while len(parts) > 1:
            chance.shuffle(parts)
            parts.append(merged(parts.pop(), parts.pop()))
    assert parts == [whole]
    assert summary_from_json(json.loads(json.dumps(summary_to_json(whole)))) == whole


@given(
    st.text("0129-+.:eTZ ", max_size=6)
    | st.from_regex(r"-?[012]{4}(-[01][0-3](-[023][019](T[02][034]:00:[06]0)?)?)?(Z|\+1[45]:00)?", fullmatch=True)
)
def test_a_form_breaks_a_type_exactly_if_the_cast_fails(text):
    assume("0000" not in text)  # whether there is a year 0 depends on the version of XSD
    for builtin in "integer", "decimal", "double", "boolean", "date", "dateTime", "gYear", "gYearMonth":
        try:
            cast(Atomic("untypedAtomic", text), builtin)
        except QueryError:
            assert form_of(text) in forms_breaking(builtin), builtin
        else:
            assert form_of(text) not in forms_breaking(builtin), builtin


def test_each_fact_counts_its_documents_and_cites_the_first():
    summary = summary_of(
        {"1.xml": "<a><b/></a>", "2.xml": "<?pi?>\n<a>\n<b/><b/></a>", "3.xml": "<a/>", "4.xml": "<a/>"}
    )
    some, none, many = summary[ROOT].counts(Part("child", B))
    assert [(each.documents, *each.exhibit[:2]) for each in (some, none, many)] == [
        (2, "1.xml", 1),
        (2, "3.xml", 1),
        (1, "2.xml", 2),
    ]


@pytest.mark.parametrize(
    ("content", "is_split"),
    [("x<b/>y", True), ("x<!---->y", True), ("x<b/>\n", False), ("x&amp;<![CDATA[y]]>", False), (" <b/> <b/> ", False)],
)
def test_text_is_split_only_where_two_pieces_are_not_blank(content, is_split):
    assert bool(summary_of({"1.xml": f"<a>{content}</a>"})[ROOT].counts(Part("child", TEXT)).many) == is_split


def test_internal_entities_and_defaults_apply():
    subset = '<!ENTITY e "<b>1</b>"> <!ATTLIST a n CDATA "5">'
    summary = summary_of({"1.xml": f"<!DOCTYPE a [{subset}]><a>&e;</a>"})
    assert [*summary[Key(A, B)].values[TEXT].listed, *summary[ROOT].values[N].listed] == ["1", "5"]


@pytest.mark.parametrize("doctype", ['[<!ENTITY e SYSTEM "{}">]', 'SYSTEM "{}"', '[<!ENTITY % p SYSTEM "{}"> %p;]'])
def test_nothing_external_is_read_and_its_text_is_unknown(doctype, tmp_path):
    (tmp_path / "other").write_text('<!ENTITY e "secret">' if "ENTITY e" not in doctype else "secret")
    summary = summary_of({"1.xml": f"<!DOCTYPE a {doctype.format(tmp_path / 'other')}><a>1&e;</a>"})
    assert "secret" not in repr(summary)
    assert list(summary[ROOT].values[TEXT].forms) == [Form.UNKNOWN]


def test_an_entity_bomb_is_refused():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    with pytest.raises(Unreadable, match="amplification"):
        summary_of({"1.xml": f'<!DOCTYPE a [<!ENTITY e0 "0123456789">{entities}]><a>&e9;</a>'})


def test_depth_is_no_obstacle():
    assert summary_of({"1.xml": "<a>" * 50_000 + "</a>" * 50_000})[Key(A, A)].seen.elements == 49_999


def test_names_that_are_data_are_refused():
    with pytest.raises(Unreadable, match="element names"):
        summary_of({"1.xml": element("a", {}, [f"<n{number}/>" for number in range(5_100)])})
