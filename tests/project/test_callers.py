"""A mistake in a library is reported once, whoever meets it."""

import xqcheck

LIBRARY = """module namespace l = "urn:l";
declare function l:broken($x) { if ($x) then abs("one") else 0 };
declare function l:call($f) { $f(true()) };
"""


def test_a_caller_does_not_repeat_a_failure_that_is_certain_in_its_own_module(tmp_path):
    (tmp_path / "l.xqm").write_text(LIBRARY)
    (tmp_path / "q.xq").write_text('import module namespace l = "urn:l" at "l.xqm"; l:call(l:broken#1)')
    found = xqcheck.check(tmp_path, dialect="w3c")
    assert [(each["line"], each["rule"]) for each in found] == [(2, "type-error")]
