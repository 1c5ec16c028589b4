"""The closed forms of the axes, against brute force on documents and against the general inference."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.inference.documents import AXES, documents, navigate
from tests.inference.queries import checker_for, rules_of, type_of
from tests.types.model import member
from xqcheck import limits
from xqcheck.calculus.patterns import Accumulator, Arm, AxisPattern
from xqcheck.core.terms import Variable
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.predicate_types import reaching
from xqcheck.inference.reference.pattern_inference import infer
from xqcheck.types.approximation import narrow
from xqcheck.types.cardinality import atoms_of, prime
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.sequences import NEVER, item, one_of
from xqcheck.types.standard import ANY_CONTEXT, NODE

NESTING = """
    <!ELEMENT r (a, (b | c)*, d?)>  <!ATTLIST r p CDATA #REQUIRED>
    <!ELEMENT a (#PCDATA)>          <!ATTLIST a p CDATA #IMPLIED q CDATA #IMPLIED>
    <!ELEMENT b (a?, (b+ | d)?)>
    <!ELEMENT c (#PCDATA | a | b)*>
    <!ELEMENT d EMPTY>"""
COUNTING = """
    <xs:element name="r"><xs:complexType><xs:all>
      <xs:element ref="a"/><xs:element ref="b" minOccurs="0"/><xs:element ref="c" minOccurs="0"/>
    </xs:all></xs:complexType></xs:element>
    <xs:element name="a" type="xs:string"/>
    <xs:element name="b"><xs:complexType><xs:sequence minOccurs="0" maxOccurs="2">
      <xs:element name="a"><xs:complexType><xs:attribute name="p"/></xs:complexType></xs:element>
      <xs:element name="d" type="xs:string" minOccurs="2" maxOccurs="3"/>
    </xs:sequence></xs:complexType></xs:element>
    <xs:element name="c"><xs:complexType><xs:sequence>
      <xs:any processContents="lax" minOccurs="0"/>
    </xs:sequence></xs:complexType></xs:element>"""
TESTS = {
    "node()": NODE,
    "text()": parse_type("text()"),
    "element()": parse_type("element()"),
    "attribute(p)": parse_type("attribute(p)"),
    **{f"element({name})": parse_type(f"element({name})") for name in "abcd"},
}
STEPS = st.tuples(st.sampled_from(AXES), st.sampled_from(["node()", "element()", *TESTS]))
STARTS = st.sampled_from(
    [
        [("descendant", "node()")],
        [("descendant", "element(a)")],
        [("descendant", "element(b)")],
        [("descendant", "element()"), ("attribute", "node()")],
        [("child", "element()")],
        [("child", "element()"), ("child", "node()")],
        [("child", "element()"), ("child", "element(b)"), ("child", "element()")],
    ]
)
each_schema = pytest.mark.parametrize("schema", [NESTING, COUNTING], ids=["nesting", "counting"])


def document_type(schema):
    return checker_for(schema, "r").program.inputs.document


@cache
def samples(schema):
    return documents(document_type(schema), 10, depth=3)


def selected(axis, test, node):
    return tuple(each for each in navigate(axis, node) if member((each,), TESTS[test]))


def walked(schema, steps):
    """The type of one node at the end of the steps, and such nodes."""
    t, nodes = document_type(schema), samples(schema)
    for axis, test in steps:
        t = prime(along(axis, t, TESTS[test]))
        nodes = list(dict.fromkeys(each for node in nodes for each in selected(axis, test, node)))
    return t, nodes[:: 1 + len(nodes) // 12]


def assert_within(nodes, t):
    """Membership of a long sequence is slow to test, so its order is left out."""
    assert t.low <= len(nodes) <= t.high
    assert all(member((node,), prime(t)) for node in nodes)
    assert len(nodes) > 4 or member(nodes, t)


@pytest.fixture(params=[12, 1], ids=["apart", "in-bulk"])
def _bulk(request, monkeypatch):
    monkeypatch.setattr(limits, "BULK_NODES", request.param)
    along.cache_clear()
    yield
    along.cache_clear()


@each_schema
@pytest.mark.usefixtures("_bulk")
@settings(max_examples=60)
@given(STARTS, st.lists(STEPS, max_size=1), STEPS)
def test_a_step_has_what_brute_force_selects(schema, start, between, step):
    t, nodes = walked(schema, start + between)
    for node in nodes:
        assert_within(selected(*step, node), along(step[0], t, TESTS[step[1]]))


@each_schema
@settings(max_examples=60)
@given(STARTS, STEPS, STEPS)
def test_a_predicate_is_the_type_of_the_nodes_that_pass_it(schema, start, predicate, step):
    t, nodes = walked(schema, start)
    required = reaching(predicate[0], TESTS[predicate[1]])
    for node in nodes if required else ():
        passes = bool(selected(*predicate, node))
        assert member((node,), required) == passes
        narrowed = narrow(t, required, passes)
        assert member((node,), narrowed)
        assert_within(selected(*step, node), along(step[0], narrowed, TESTS[step[1]]))


@each_schema
@settings(max_examples=25)
@given(STARTS, STEPS, STEPS, st.booleans())
def test_a_query_has_what_brute_force_selects(schema, start, predicate, step, negated):
    path = "/".join(f"{axis}::{test}" for axis, test in start)
    t = type_of(f"/{path}[{'not' * negated}({predicate[0]}::{predicate[1]})]/{step[0]}::{step[1]}", schema, "r")
    for node in walked(schema, start)[1]:
        if bool(selected(*predicate, node)) != negated:
            assert all(member((each,), prime(t)) for each in selected(*step, node))


def anywhere(t):
    return one_of((node if node.kind == "document" else node.at(ANY_CONTEXT) for node in atoms_of(t)), UNKNOWN)


@pytest.mark.parametrize("axis", AXES)
@settings(max_examples=5)
@given(STARTS, st.sampled_from(["node()", "element()", "element(a)", "text()"]))
def test_a_closed_form_is_within_the_general_inference(axis, start, test):
    t, nodes = walked(NESTING, start)
    variable = Variable(None, "x")
    accumulator = Accumulator(variable, "cons" if axis.startswith(("parent", "ancestor", "preceding")) else "snoc")
    general = infer(AxisPattern(accumulator, axis, TESTS[test], (Arm(None, TESTS[test]),), None), t)[variable]
    for node in nodes:
        assert_within(selected(axis, test, node), general)
    for one in atoms_of(t) if axis not in ("following", "preceding") else ():
        closed = [node for node in atoms_of(along(axis, item(one), TESTS[test])) if node.kind != "text"]
        assert is_subtype(anywhere(one_of(closed, UNKNOWN)), anywhere(general))
    names = {node.name for node in atoms_of(along(axis, t, TESTS[test]))}
    assert names <= {node.name for node in atoms_of(general)}


@pytest.mark.parametrize(
    ("path", "low", "high"),
    [
        ("/r/a", 1, 1),
        ("/r/b/d", 0, 6),
        ("/r/b/a/@p", 0, 2),
        ("/r/a/..", 1, 1),
        ("/r/a/preceding-sibling::b", 0, 1),
        ("/r/b//d", 0, 6),
    ],
)
def test_counts_are_exact(path, low, high):
    t = type_of(path, COUNTING, "r")
    assert t is not NEVER
    assert (t.low, t.high) == (low, high)


NAMES = [f"e{number}" for number in range(50)]
WIDE = f"""
    <!ELEMENT r (head, ({" | ".join(NAMES)})*, foot)> <!ELEMENT head (title)>
    {"".join(f"<!ELEMENT {name} (first, last)> <!ATTLIST {name} id ID #IMPLIED>" for name in NAMES)}
    {"".join(f"<!ELEMENT {name} EMPTY>" for name in ("title", "foot", "first", "last"))}"""


@pytest.mark.parametrize(
    ("dead", "live"),
    [
        ("/r/*/parent::head", "/r/*/parent::r"),
        ("/r/*/ancestor::e1", "/r/*/ancestor::r"),
        ("/r/*/following-sibling::head", "/r/*/following-sibling::foot"),
        ("//last/following-sibling::first", "//last/preceding-sibling::first"),
        ("//first/../self::head", "//first/../self::e7"),
        ("//last/following::title", "//last/preceding::title"),
        ("//*/@name", "//*/@id"),
        ("//@id/parent::head", "//@id/parent::e3"),
        ("/r/foot//text()", "/r/foot//comment()"),
    ],
)
def test_bulks_keep_dead_paths_apart_from_live_ones(dead, live):
    assert rules_of(dead, WIDE) == ["dead-path"]
    assert rules_of(live, WIDE) == []
