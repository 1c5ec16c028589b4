"""Past a limit, typing may miss a mistake but invents none."""

import tracemalloc

import pytest

import xqcheck
from xqcheck import limits
from xqcheck.inference.environment import Environment
from xqcheck.types.interning import instances, size, sweep

GUARDED = "declare function local:need($s as xs:string) {{ $s }}; for $b in //book where {0} return local:need({0})"


def rules_in(text, **options):
    return [each["rule"] for each in xqcheck.check(text=text, dialect="w3c", **options)]


@pytest.mark.parametrize("count", [2, limits.LOOP_ALTERNATIVES + 1])
def test_a_loop_over_many_alternatives_does_not_mix_them(count):
    items = ", ".join(str(n) if n % 2 else f"'{n}'" for n in range(count))
    assert rules_in(f"for $x in ({items}) return $x eq $x") == []


def test_a_long_loop_body_does_not_mix_the_alternatives():
    assert rules_in(f"for $x in (1, 'a') return ($x eq $x{', 0' * limits.LOOP_TERMS})") == []


def test_a_comment_uses_up_no_budget():
    assert rules_in(f"for $x in (1, 'a') return ($x + 1 (: {'x' * 50_000} :), 0)") == ["may-fail"]


@pytest.mark.parametrize(
    ("function", "call"),
    [
        ("($x as xs:string) as xs:string* { $x }", "upper-case(local:f('{}'))"),
        ("($x as xs:string*) { upper-case($x) }", "local:f('{}')"),
    ],
)
def test_the_signature_of_a_function_with_many_calls_is_no_evidence(function, call):
    calls = ", ".join(map(call.format, range(2 * limits.MOST_TYPINGS)))
    query = f"declare function local:f{function}; {calls}"
    assert rules_in(query) == []
    assert set(rules_in(query, strict=True)) == {"may-be-many"}


def long_function(result):
    return f"declare function local:f($x) {{ {'count($x), ' * limits.ALIKE_CALL_STEPS} {result} }};"


def test_a_long_function_is_typed_again_only_for_a_new_shape_of_argument():
    prolog = long_function("$x + 1")
    assert rules_in(prolog + "local:f(1), local:f(2), local:f('3')") == ["may-fail"]
    prolog = long_function("xs:integer($x)")
    assert rules_in(prolog + "local:f('one'), local:f('2')") == ["may-fail"]
    assert rules_in(prolog + "local:f('1'), local:f('two')") == []
    assert "may-fail" in rules_in(prolog + "local:f('1'), local:f('two')", strict=True)


def test_a_short_function_is_typed_for_alike_arguments():
    query = "declare function local:f($x) { xs:integer($x) }; local:f('1'), local:f('2'), local:f('three')"
    assert rules_in(query) == ["may-fail"]


def test_the_documents_say_nothing_of_what_a_call_past_the_limit_gives(tmp_path):
    (tmp_path / "d.xml").write_text("<list><items/></list>")
    calls = ", ".join(f"local:f('{n}')/list/item" for n in range(2 * limits.MOST_TYPINGS))
    query = f"declare function local:f($x) {{ <all><list><item>{{$x}}</item></list></all> }}; {calls}"
    assert rules_in(query, data=[str(tmp_path)]) == []
    assert rules_in("doc('d.xml')/list/item", data=[str(tmp_path)]) == ["unseen-path"]


def test_a_guard_that_is_too_deep_to_be_known_again_still_counts(tmp_path):
    (schema := tmp_path / "books.dtd").write_text("<!ELEMENT book (note?)> <!ELEMENT note (#PCDATA)>")
    path = "$b" + "/self::book" * limits.KEY_DEPTH + "/note"
    query = GUARDED.format(path)
    assert rules_in(query, schema=str(schema)) == []
    assert rules_in(query.replace(f"where {path}", ""), schema=str(schema)) == ["may-be-empty"]


def test_a_long_chain_of_conditionals_keeps_the_evidence_for_each_kind_of_result():
    arms = "".join(f"if ($k = {n}) then '{n}' else " for n in range(3 * limits.BRANCH_ALTERNATIVES))
    query = f"declare variable $k external; {{}}({arms}{{}})"
    assert rules_in(query.format("xs:integer", "'0'")) == []
    assert rules_in(query.format("upper-case", "1")) == ["may-fail"]


def test_a_repeated_case_is_noticed_anywhere_in_a_long_switch():
    count = 2 * limits.EXCLUDED_CASES
    cases = "".join(f"case 'k{n}' return {n} " for n in range(count))
    query = f"declare variable $k as xs:string external; switch ($k) {cases} case 'k{{}}' return 0 default return 0"
    assert rules_in(query.format(count)) == []
    assert rules_in(query.format(0)) == rules_in(query.format(count - 1)) == ["unreachable-case"]


def test_a_long_switch_still_exhausts_an_enumeration(tmp_path):
    names = [f"k{n}" for n in range(limits.EXCLUDED_CASES + 10)]
    (schema := tmp_path / "e.dtd").write_text(f"<!ELEMENT e EMPTY> <!ATTLIST e k ({'|'.join(names)}) #REQUIRED>")

    def rules(handled):
        cases = "".join(f"case '{name}' return 1 " for name in handled)
        return rules_in(f"switch (/e/@k) {cases} default return error()", schema=str(schema))

    assert rules(names) == []
    assert rules(names[:-1]) == ["incomplete-cases"]


def test_the_environments_of_many_clauses_share_their_entries():
    count, environments = 4000, [Environment()]
    for n in range(count):
        environments.append(environments[-1].bind({n: n, n // 2: -n}))
    assert dict(environments[-1].variables) == {n: -(2 * n + 1) if 2 * n < count else n for n in range(count)}
    assert count - 1 not in environments[-2].variables
    tables = {id(t): t for each in environments for t in getattr(each.variables, "maps", [each.variables])}
    assert sum(map(len, tables.values())) < 30 * count


@pytest.mark.parametrize(
    ("first", "end", "rule"),
    [
        ("request:parameter('q')", "xquery:eval($v0)", "eval-injection"),
        ("<a/>", "rename node $v0 as 'b'", "lost-update"),
    ],
)
def test_the_analyses_after_typing_take_memory_in_step_with_the_clauses(first, end, rule):
    def peak(count):
        text = f"let $v0 := {first} {''.join(f'let $v{n} := $v{n - 1} ' for n in range(1, count))} return {end}"
        tracemalloc.start()
        try:
            assert [each["rule"] for each in xqcheck.check(text=text, dialect="basex", select=[rule])] == [rule]
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    peak(2)  # imports
    assert peak(900) < 4 * peak(300)


@pytest.mark.parametrize(
    ("start", "arm", "end"),
    [("switch ($k)", "case '{0}' return {0} ", "default return ()"), ("", "if ($k = '{0}') then {0} else ", "()")],
)
def test_the_types_of_many_branches_grow_linearly(start, arm, end):
    def parts_of_new_types(count):
        sweep()
        before = set(instances)
        rules_in(f"declare variable $k as xs:string external; {start} {''.join(map(arm.format, range(count)))} {end}")
        return sum(len(part) for key in instances.keys() - before for part in key if type(part) in (tuple, frozenset))

    assert parts_of_new_types(900) < 3.5 * parts_of_new_types(300)


def test_chained_copies_do_not_multiply_types_and_keep_their_paths(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "COPIED_ELEMENT_TYPES", 20)
    (schema := tmp_path / "d.dtd").write_text(
        "<!ELEMENT d (p+)> <!ELEMENT p (a|b)*> <!ELEMENT a (p|b)*> <!ELEMENT b (#PCDATA)> <!ATTLIST b id ID #IMPLIED>"
    )

    def checked(count, path):
        update = "for $a in $c//a return replace node $a with <n{0}>{{ $a/* }}</n{0}>"
        copies = "".join(f"let $d := copy $c := $d modify {update.format(i)} return $c " for i in range(count))
        sweep()
        before = size()
        found = rules_in(f"let $d := /d {copies} return $d/{path}", schema=str(schema))
        return found.count("dead-path"), size() - before

    assert checked(6, "(p/n0/b/@id, p/n5/p)")[0] == 0
    assert checked(6, "(p/n0/b/@di, n0)")[0] == 2
    assert checked(24, "p")[1] < 3 * checked(12, "p")[1]


def test_a_chain_of_tests_for_children_rules_out_only_so_many(tmp_path):
    count = limits.EXCLUDED_PATHS + 5
    children = ", ".join(f"c{n}?" for n in range(count))
    declarations = "".join(f"<!ELEMENT c{n} EMPTY>" for n in range(count))
    (schema := tmp_path / "e.dtd").write_text(f"<!ELEMENT e ({children})> {declarations}")
    arms = "".join(f"if ($x/c{n}) then {n} else " for n in range(count))

    query = f"for $x in /e return {arms} $x/descendant::c{{}}"
    assert rules_in(query.format(0), schema=str(schema)) == ["dead-path"]
    assert rules_in(query.format(count - 1), schema=str(schema)) == []


def test_an_invalid_update_is_worded_without_a_sample_if_none_is_found_in_time(tmp_path, monkeypatch):
    (schema := tmp_path / "d.dtd").write_text(
        "<!ELEMENT d (a, b, c, e)>" + "".join(f"<!ELEMENT {n} EMPTY>" for n in "abce")
    )
    monkeypatch.setattr(limits, "SUBTYPING_STEPS", 1)
    sweep()
    assert rules_in("delete node /d/b", schema=str(schema)) == ["invalid-update"]
    sweep()


def table(rows):
    return "declare variable $t := <t><head/>" + "".join(f'<r c="c{n}"/>' for n in range(rows)) + "</t>;"


def test_the_frames_of_a_tables_rows_grow_linearly(monkeypatch):
    monkeypatch.setattr(limits, "LISTED_SIBLINGS", 10)

    def parts_of_new_types(rows):
        sweep()
        before = set(instances)
        rules_in(f"{table(rows)} $t/r[following-sibling::r]/@c")
        return sum(len(part) for key in instances.keys() - before for part in key if type(part) is tuple)

    assert parts_of_new_types(300) < 3.5 * parts_of_new_types(100)


def test_siblings_that_are_too_many_to_list_keep_their_names_and_give_no_evidence():
    rows = table(limits.LISTED_SIBLINGS + 1)
    assert rules_in(f"{rows} exactly-one($t/head/following-sibling::*[1])/@c") == []
    assert rules_in(f"{rows} $t/head/following-sibling::row") == ["dead-path"]
    assert rules_in(f"{rows} $t/head/preceding-sibling::r") == ["dead-path"]
