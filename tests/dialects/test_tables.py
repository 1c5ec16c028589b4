"""The tables are parsed lazily, so a slip in one would otherwise wait for the user who calls that function."""

import re
from pathlib import Path

import pytest
from saxonche import PySaxonProcessor

from xqcheck.base.names import QName
from xqcheck.dialects import tables
from xqcheck.dialects.dialect import DIALECT_NAMES, dialect_named
from xqcheck.dialects.signatures import parse_signatures
from xqcheck.types.notation.parsing import parse_type

DATA = Path(tables.__file__).parent / "data"
TABLES = sorted(f"{path.parent.name}/{path.stem}" for path in DATA.glob("*/*.txt") if path.parent.name != "history")
NAME = re.compile(r"[A-Za-z_][\w.-]*")


def listed_in(dialect_name):
    return [line.split()[-2:] for line in tables.lines_of(dialect_name) if "functions" in line.split()]


def every_signature():
    return [
        signature for table in TABLES for line in tables.lines_of(table) for signature in parse_signatures("", line)
    ]


def test_every_table_belongs_to_a_dialect():
    assert sorted({table for name in DIALECT_NAMES for _, table in listed_in(name)}) == TABLES


def test_names_are_names():
    names = {name for found in every_signature() for name in (found.name.local, *(p.name for p in found.parameters))}
    assert [name for name in names if not NAME.fullmatch(name)] == []


def test_types_are_standard_sequence_types():
    types = {parameter.type for signature in every_signature() for parameter in signature.parameters}
    types |= {signature.result for signature in every_signature()} - {"none"}
    assert all(map(parse_type, types))
    types = {text for text in types if " | " not in text}  # Saxon-HE does not read the choices of XQuery 4.0
    query = PySaxonProcessor(license=False).new_xquery_processor()
    query.set_query_content("count((" + ", ".join(f"(() instance of {text})" for text in sorted(types)) + "))")
    assert query.run_query_to_value().head.integer_value == len(types)


@pytest.mark.parametrize(("name", "version"), [*((name, None) for name in DIALECT_NAMES), ("basex", "10.7")])
def test_no_call_has_two_signatures(name, version):
    dialect = dialect_named(name, version)
    for uri, _ in listed_in(name):
        for local in dialect.names_in(uri):
            signatures = dialect.signatures(QName(uri, local))
            assert signatures
            for signature in signatures:
                assert [other for other in signatures if other.accepts(len(signature.parameters))] == [signature]
