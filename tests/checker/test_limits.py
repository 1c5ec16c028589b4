"""Past a limit, typing may miss a mistake but invents none."""

import pytest

import xqcheck
from xqcheck import limits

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


def test_a_guard_that_is_too_deep_to_be_known_again_still_counts(tmp_path):
    (schema := tmp_path / "books.dtd").write_text("<!ELEMENT book (note?)> <!ELEMENT note (#PCDATA)>")
    path = "$b" + "/self::book" * limits.KEY_DEPTH + "/note"
    query = GUARDED.format(path)
    assert rules_in(query, schema=str(schema)) == []
    assert rules_in(query.replace(f"where {path}", ""), schema=str(schema)) == ["may-be-empty"]
