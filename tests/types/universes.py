"""Small families of types, each with enough values to tell its types apart."""

import itertools
from typing import NamedTuple

from hypothesis import strategies as st

from tests.types.model import FAILS, Graph, Pairing, Tree, Value, Wrapped, boxed, element, sequences
from xqcheck.types.approximation import Contains
from xqcheck.types.atoms import Array, Map
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.records import Record
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Lazy,
    concat,
    interleave,
    intersect,
    item,
    repeat,
    star,
    subtract,
    union,
)
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import SomeDescendant

ONE, TWO, X = Value("integer", "1"), Value("integer", "2"), Value("string", "x")


class Universe(NamedTuple):
    types: st.SearchStrategy
    values: list
    leaves: st.SearchStrategy


def parsed(texts):
    return [parse_type(text) for text in texts.split(" ;; ")]


def applying(function, *arguments):
    return st.tuples(*arguments).map(lambda given: function(*given))


def boolean(inner):
    return st.one_of(*(applying(operation, inner, inner) for operation in (union, intersect, subtract)))


COUNTERS = st.sampled_from([(0, 1), (0, UNBOUNDED), (1, UNBOUNDED), (2, 2), (2, 3), (0, 2), (1, 2), (3, UNBOUNDED)])


def regular(inner):
    counted = applying(lambda body, bounds: repeat(body, *bounds), inner, COUNTERS)
    return st.one_of(counted, *(applying(operation, inner, inner) for operation in (concat, union, interleave)))


LETTERS = st.sampled_from([*parsed('1 ;; 2 ;; "x" ;; xs:integer'), EMPTY])
PLAIN = st.recursive(LETTERS, regular, max_leaves=5)
WORDS = sequences([ONE, TWO, X], 3) + [(ONE,) * 4, (ONE,) * 5, (ONE, X, ONE, X), (X, ONE, TWO, ONE)]


def singly(leaves, items):
    return Universe(
        st.recursive(st.sampled_from(leaves), boolean, max_leaves=4),
        [(each,) for each in items],
        st.sampled_from(leaves),
    )


def with_content(content, local=None):
    return item(any_node("element", local and "", local).changed(content=content), UNKNOWN)


def only_as():
    return star(with_content(Lazy(only_as, ()), "a"))


def even_depth():
    return union(EMPTY, with_content(with_content(Lazy(even_depth, ()))))


def endless():
    return with_content(Lazy(endless, ()))


def trees(depth):
    """Each call makes new nodes, since a node has one place."""
    if depth == 0:
        return [lambda name=name: element(name) for name in "ab"]
    below = sequences(trees(depth - 1), 2 if depth == 1 else 1)
    return [lambda name=name, kids=kids: element(name, *(kid() for kid in kids)) for name in "ab" for kids in below]


TREES = [make() for make in trees(1) + trees(2)]
ATTRIBUTED = [
    element("a", *text, **{name: value for name, value in zip("pqr", values, strict=True) if value})
    for values in itertools.product(("", "1", "2"), ("", "1"), ("", "1"))
    for text in ("", "t")
]


def map_value(*entries):
    return Wrapped(Map, (Wrapped(Record, tuple(Pairing(key, value) for key, value in entries if value is not None)),))


_RESULTS = (None, (ONE,), (X,), FAILS)
UNIVERSES = {
    "sequences": Universe(
        st.recursive(LETTERS | st.just(NEVER), lambda inner: regular(inner) | boolean(inner), max_leaves=6),
        WORDS,
        PLAIN,
    ),
    "atomics": singly(
        parsed(
            'xs:decimal ;; xs:integer ;; xs:int ;; xs:numeric ;; xs:string ;; xs:token ;; 1 ;; "1" ;; xs:boolean'
            " ;; true() ;; false() ;; xs:anyAtomicType"
        ),
        [Value("boolean", "true"), Value("boolean", "false")]
        + [Value(t, text) for t in ("decimal", "integer", "byte", "double", "string", "ID", "date") for text in "12"],
    ),
    "records": singly(
        parsed(
            'element(a) ;; element(a){} ;; element(a){@p} ;; element(a){@p?, @q} ;; element(a){@p = text("1"), @*}'
            ' ;; element(a){@q?, @*; text()} ;; element(a){@p? = text("2"), @q?; text("t")} ;; element(*){@r, @*}'
        ),
        [*ATTRIBUTED, element("b"), element("b", r="1")],
    ),
    "trees": singly(
        [
            *parsed("element(a) ;; element(*){element(a), element(b)?} ;; element(b){element(*){}*}"),
            *(with_content(Lazy(define, ())) for define in (only_as, even_depth, endless)),
            *(with_content(kind(parse_type("element(b)"))) for kind in (Contains, SomeDescendant)),
        ],
        TREES,
    ),
    "zippers": singly(
        parsed(
            "element(a) ;; element(*) in element(a) ;; node() under element(b) ;; element(*) in ()"
            " ;; element(b) in element(*) in element(a) ;; element(*) under element(a) under element(a)"
        ),
        [*(node for tree in TREES[14:] for node in tree.walk()), Tree("comment")],
    ),
    "containers": singly(
        parsed(
            'map(*) ;; map{} ;; map{"x": 1} ;; map{"x"?: xs:integer, 1: "x"} ;; map(xs:string, xs:integer*)'
            " ;; map(xs:anyAtomicType, 1) ;; array(*) ;; array(xs:integer) ;; [1, xs:string?] ;; []"
        ),
        [
            map_value(*zip((X, ONE, Value("string", "y")), held, strict=True))
            for held in itertools.product((None, (ONE,), (TWO,), ()), (None, (X,), (ONE,)), (None, (ONE,)))
        ]
        + [Wrapped(Array, members) for members in sequences([boxed(()), boxed((ONE,)), boxed((X,))], 2)],
    ),
    "arrows": singly(
        parsed(
            "function(*) ;; function(xs:integer) as xs:integer ;; function(xs:string) as xs:string"
            " ;; function(xs:integer | xs:string) as xs:integer ;; function(1) as xs:anyAtomicType"
            " ;; function(xs:integer | xs:string) as (xs:integer | xs:string)"
        ),
        [
            Graph(tuple(((given,), result) for given, result in zip((ONE, TWO, X), results, strict=True) if result))
            for results in itertools.product(_RESULTS, repeat=3)
        ],
    ),
}
