"""An exemption is earned by code, never by a comment."""

import pytest

import xqcheck


def severities(text):
    return [each["severity"] for each in xqcheck.check(text=text, dialect="exist") if each["rule"] == "always-fails"]


@pytest.mark.parametrize(
    ("head", "severity"),
    [
        ('%t:assertError("FOAR0001")', "hint"),
        ('%t:name("(:") %t:assertError', "hint"),
        ('%t:test( (: why :) "expected", "err:FOAR0001")', "hint"),
        ("%t:pending (: %t:assertError :)", "warning"),
        ("(: t:assert-throws-error :)", "warning"),
    ],
)
def test_a_test_may_ask_for_a_failure(head, severity):
    assert severities(f"module namespace t = 'urn:t'; declare {head} function t:f() {{ 1 div 0 }};") == [severity]


@pytest.mark.parametrize(("call", "severity"), [("t:assert-throws-error", "hint"), ("t:assert-true", "warning")])
def test_a_marklogic_test_asks_for_a_failure_by_a_call(call, severity):
    text = f"declare namespace t = 'urn:t'; declare function {call}($f) {{ () }}; {call}(function() {{ 1 div 0 }})"
    found = xqcheck.check(text=text, dialect="marklogic")
    assert [each["severity"] for each in found if each["rule"] == "always-fails"] == [severity]
