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
