"""Each file has a budget of steps, and spends the same wherever it is checked."""

from types import SimpleNamespace

import pytest

import xqcheck
from xqcheck import limits
from xqcheck.checker import findings
from xqcheck.inference.budget import Work
from xqcheck.inference.functions.specialization import Calls
from xqcheck.project.driver.project import Project
from xqcheck.project.incremental.editing import EditedProject
from xqcheck.types.interning import sweep
from xqcheck.validity.precise.unfolder import Unfolder

MODULE = """module namespace m = "urn:m";
declare variable $m:sizes := (1, 2) ! (. + 1);
declare function m:slip() { 1 + "a", m:missing() };
declare function m:twice($f, $x) { $f($f($x)) };
declare function m:wrap($x) { <a>{ for $n in $x return if ($n) then m:wrap($n/*) else $n/@* }</a> };
declare function m:costly($x) {
  (: xqcheck: ignore may-fail :)
  for $a in (1, 2, 3), $b in (4, 5, 6) return m:twice(function($n) { $n * $a + $b }, $m:sizes[1]), m:wrap($x)
};
"""


def found_in(text, **options):
    return xqcheck.check(text=text, dialect="w3c", **options)


@pytest.fixture
def works(monkeypatch):
    made = []
    monkeypatch.setattr(findings, "Work", lambda module: made.append(Work(module)) or made[-1])
    return made


@pytest.mark.parametrize("options", [{}, {"strict": True}, {"select": ["undefined-function"]}])
def test_past_its_budget_a_file_has_its_static_errors_and_one_finding(monkeypatch, options):
    monkeypatch.setattr(limits, "FILE_STEPS", 50)
    monkeypatch.setattr(limits, "STEPS_FOR_EACH_TERM", 0)
    cut, static = found_in(MODULE, **options)
    assert (cut["rule"], cut["severity"], static["rule"]) == ("typing-cut-short", "warning", "undefined-function")
    assert [note["line"] for note in cut["related"]] == [6]


def test_the_budget_is_exact(monkeypatch, works):
    usual = found_in(MODULE)
    monkeypatch.setattr(limits, "STEPS_FOR_EACH_TERM", 0)
    monkeypatch.setattr(limits, "FILE_STEPS", works[0].spent)
    assert found_in(MODULE) == usual
    monkeypatch.setattr(limits, "FILE_STEPS", works[0].spent - 1)
    assert found_in(MODULE)[0]["rule"] == "typing-cut-short"


def test_a_recursive_constructor_with_attributes_settles_in_few_rounds(monkeypatch):
    text = """declare function local:list($n) {
      <li>{ if ($n/@k) then attribute class { "x" } else (), for $c in $n/item return <ul>{ local:list($c) }</ul> }</li>
    };
    local:list(.)"""
    rounds, grow = [], Calls._grow
    monkeypatch.setattr(Calls, "_grow", lambda self, *details: rounds.append(details[-1]) or grow(self, *details))
    found_in(text, strict=True)
    assert 0 < max(rounds) < limits.DETAILED_ROUNDS


def test_length_alone_cuts_no_file_short(monkeypatch):
    monkeypatch.setattr(limits, "FILE_STEPS", 1)
    assert [each["rule"] for each in found_in("1 + 1, " * 200 + "1 + 'a'")] == ["type-error"]


@pytest.mark.parametrize("strict", [False, True])
def test_neither_earlier_files_nor_replaying_change_the_steps(tmp_path, works, strict):
    (path := tmp_path / "m.xqm").write_text(MODULE)
    flags, paths = {"dialect": "w3c", "strict": strict}, [str(path)]
    sweep()
    Project(flags).check(paths)
    Project(flags).check(paths)
    edited = EditedProject(flags, SimpleNamespace(interrupt=lambda: None))
    for text in MODULE, MODULE.replace('"a"', '"b"'), "\n" + MODULE:
        edited.set_text(str(path), text)
        edited.check(paths)
    assert len(works) == 5
    assert len({work.spent for work in works}) == 1


def test_a_proof_of_attribute_order_sees_a_recursion_through_a_table_of_handlers(monkeypatch):
    count, typed, infer = 6, [], Unfolder.infer
    monkeypatch.setattr(Unfolder, "infer", lambda self, term, env: typed.append(term) or infer(self, term, env))
    cases = "".join(f"case element(e{n}) return $h?on($h, $n/(* | @a{n})) " for n in range(count))
    query = f"""
        declare function local:on($h, $ns) {{ for $n in $ns return typeswitch ($n) {cases} default return $n }};
        declare variable $x as element() external;
        <r>{{ local:on(map {{ "on": local:on#2 }}, $x) }}</r>"""
    assert "XQTY0024" in {each["code"] for each in found_in(query, strict=True)}
    assert 0 < len(typed) < limits.SHALLOW_UNFOLDING_TERMS / 2
