import pytest

from xqcheck.base.names import ARRAY, FN, MAP, MATH, QName
from xqcheck.dialects.dialect import dialect_named
from xqcheck.dialects.history import lifetimes_in
from xqcheck.dialects.releases import ENGINE_TITLES, show_version


def named(dialect, spelling):
    prefix, _, local = spelling.partition(":")
    return QName(dialect.prefixes[prefix], local)


@pytest.mark.parametrize("engine", ENGINE_TITLES)
def test_a_history_names_only_functions_that_the_tables_have(engine):
    dialect = dialect_named(engine)
    lifetimes = lifetimes_in(engine)
    spellings = {*lifetimes, *(lifetime.renamed for lifetime in lifetimes.values())} - {""}
    assert sorted(each for each in spellings if not dialect.signatures(named(dialect, each))) == []


@pytest.mark.parametrize("engine", ["basex", "exist"])
def test_a_successor_is_there_when_its_predecessor_goes(engine):
    for spelling, lifetime in lifetimes_in(engine).items():
        if lifetime.renamed:
            dialect = dialect_named(engine, show_version(lifetime.releases.until) + ".0")
            assert not dialect.lacks(named(dialect, lifetime.renamed)), spelling


@pytest.mark.parametrize(
    ("version", "has_open", "has_get"),
    [(None, True, True), ("9.7", True, False), ("10", True, True), ("12.4", False, True), ("9.2..", True, True)],
)
def test_a_function_is_lacking_only_if_no_release_that_may_be_meant_has_it(version, has_open, has_get):
    dialect = dialect_named("basex", version)
    assert [bool(dialect.signatures(named(dialect, each))) for each in ("db:open", "db:get")] == [has_open, has_get]
    assert ("open" in dialect.names_in(dialect.prefixes["db"])) == has_open


def test_renames_are_followed_to_the_end():
    dialect = dialect_named("basex", "12.4")
    assert dialect.successor(dialect.lacks(named(dialect, "util:map-values"))) == QName(MAP, "items")
    assert dialect.successor(dialect.lacks(named(dialect, "out:nl"))) == 'use char("\\n")'


def test_xquery_4_0_keeps_every_call_of_3_1():
    old, new = dialect_named("w3c"), dialect_named("w3c", language="4.0")
    for name in (QName(uri, local) for uri in (FN, MAP, ARRAY, MATH) for local in old.names_in(uri)):
        for signature in old.signatures(name):
            [widened] = [each for each in new.signatures(name) if each.accepts(len(signature.parameters))]
            assert widened is not signature
