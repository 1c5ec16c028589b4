import pytest

from xqcheck.dialects.dialect import dialect_named
from xqcheck.dialects.releases import Releases


@pytest.mark.parametrize(
    ("releases", "version", "may", "surely"),
    [
        ("", "", True, True),
        ("11..", "", True, False),
        ("11..", "9.7", False, False),
        ("11..", "11", True, True),
        ("6.3..", "6", True, False),
        ("6.3..", "6.2.1", False, False),
        ("..5", "4.9", True, True),
        ("..5", "5.0.0-RC1", False, False),
        ("..5.3", "5", True, False),
        ("9.1..11", "10", True, True),
        ("..5", "5.0.0..", False, False),
        ("..5", "4.5..", True, False),
        ("6.1..", "5..", True, False),
        ("6.1..", "..6", False, False),
    ],
)
def test_a_partial_version_stands_for_every_release_that_starts_so(releases, version, may, surely):
    found, meant = Releases.parse(releases), Releases.parse(version)
    assert (found.may_include(meant), found.surely_include(meant)) == (may, surely)


@pytest.mark.parametrize(
    ("options", "declared", "language"),
    [
        (("w3c",), None, "3.1"),
        (("w3c",), "4.0", "4.0"),
        (("w3c", None, "4.0"), None, "4.0"),
        (("w3c", None, "4.0"), "3.1", "3.1"),
        (("basex",), "3.1", "4.0"),
        (("basex", "12"), None, "4.0"),
        (("basex", "9.7"), None, "3.1"),
    ],
)
def test_the_language_follows_the_declaration_unless_the_engine_ignores_it(options, declared, language):
    assert dialect_named(*options).declaring(declared).language == language


def test_a_switch_reaches_the_rules_on_values():
    marklogic = dialect_named("marklogic")
    assert marklogic.laxness.function_mapping
    assert not marklogic.switching("function_mapping", False).laxness.function_mapping
