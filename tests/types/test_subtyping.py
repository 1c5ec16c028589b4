import pytest

from tests.types.universes import endless, even_depth, only_as, with_content
from xqcheck.types import interning
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.emptiness import is_empty, is_subtype, witness
from xqcheck.types.hierarchy import BUILTIN
from xqcheck.types.notation.parsing import parse_type
from xqcheck.types.reachability import children, members
from xqcheck.types.sequences import Lazy, subtract
from xqcheck.types.standard import INTEGER, atomic, literal
from xqcheck.values.hierarchy import BASE_OF

STRICTLY_WITHIN = [
    ("xs:byte", "xs:decimal"),
    ("xs:numeric & !xs:decimal", "xs:float | xs:double | xs:string"),
    ("xs:boolean & !true()", "false() | 1"),
    ("(1, 2)+", "1, (2, 1)*, 2?"),
    ("1, 2, 3", "all(3, 2, 1)"),
    ("all(1, 2?)", "(1 | 2){1,2}"),
    ("element(a){@p}", "element(a){@p?, @*}"),
    ("element(a){element(b) | element(c)}", "element(a){element(b)} | element(a){element(c)?}"),
    ("element(a) in element(b) in element(c)", "element(*) under element(c)"),
    ('map{"k": 1}', "map(xs:string, xs:integer)"),
    ("[1, 2]", "array(xs:integer)"),
    ("function(xs:decimal) as xs:integer", "function(xs:integer) as xs:decimal"),
    ("(function(1) as 1) & (function(2) as 2)", "function(1 | 2) as (1 | 2)"),
]


@pytest.mark.parametrize(("narrow", "wide"), STRICTLY_WITHIN)
def test_is_strictly_within(narrow, wide):
    assert is_subtype(parse_type(narrow), parse_type(wide))
    assert witness(subtract(parse_type(wide), parse_type(narrow))) is not None


def test_values_are_finite():
    assert is_empty(endless())
    assert not is_empty(with_content(Lazy(even_depth, ())))
    assert is_subtype(parse_type("element(a){element(a){}*}*"), only_as())


@pytest.mark.parametrize(
    ("narrow", "wide"),
    [
        ("xs:int{0,100000}", "xs:integer{0,100000}"),
        ('"a"?, xs:int{50000,100000}, "b"', "xs:string?, xs:integer{1,200000}, xs:string"),
        ('(1, "a"?){1,100000}, true()', "(xs:integer, xs:string?){0,100000}, xs:boolean"),
        ('1{0,100000}, "a"{0,100000}', "(xs:integer | xs:string)*"),
        ("element(a){element(b){}{0,100000}}{0,100000}", "element(a){element(b){0,100000}}{0,100001}"),
    ],
)
def test_large_counters_are_not_unrolled(narrow, wide):
    assert is_subtype(parse_type(narrow), parse_type(wide), budget=200)
    assert witness(subtract(parse_type(wide), parse_type(narrow)), budget=200) is not None


def test_a_counter_that_is_too_large_has_a_witness():
    assert len(witness(subtract(parse_type("1{0,100000}"), parse_type("xs:integer{0,99999}")), budget=50)) == 100000


def test_a_large_all_group_is_not_permuted_to_find_a_value():
    assert len(witness(parse_type(f"all({', '.join(map(str, range(40)))})"), budget=200)) == 40


def test_an_exhausted_budget_proves_nothing():
    narrow, wide = parse_type("(1, 2){300}"), parse_type("xs:integer{600}")
    with pytest.raises(OverBudget):
        witness(subtract(narrow, wide), budget=50)
    assert not is_subtype(narrow, wide, budget=50)
    assert is_subtype(narrow, wide)


def test_a_sweep_frees_what_is_unused_and_keeps_the_identity_of_the_rest():
    text = "element(kept){element(first), element(second)*}"
    kept = parse_type(text)
    children(kept.atoms[0])
    for number in range(500):
        is_subtype(literal("integer", f"77{number}"), INTEGER)
    before = interning.size()
    interning.sweep()
    assert interning.size() < before - 1000
    assert parse_type(text) is kept
    assert atomic("integer") is INTEGER
    assert sorted(node.name[1] for node in members(children(kept.atoms[0]))) == ["first", "second"]


def test_types_and_values_agree_on_which_built_in_type_derives_from_which():
    atomic = {name: each for name, each in BUILTIN.items() if BUILTIN["anyAtomicType"] in each.ancestry - {each}}
    assert {name: each.base.builtin for name, each in atomic.items()} == BASE_OF
