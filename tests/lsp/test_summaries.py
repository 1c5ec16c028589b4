from xqcheck.base.names import ARRAY, FN, MAP, MATH, QName
from xqcheck.dialects.dialect import DIALECT_NAMES, dialect_named
from xqcheck.lsp.analysis.summaries import summaries


def test_every_standard_function_has_a_sentence():
    standard = dialect_named("w3c", language="4.0")
    names = {QName(uri, local) for uri in (FN, MAP, ARRAY, MATH) for local in standard.names_in(uri)}
    assert len(names) > 190 and names - summaries().keys() == set()


def test_every_sentence_is_of_a_function_that_some_engine_has():
    dialects = [dialect_named(name) for name in DIALECT_NAMES]
    assert [name for name in summaries() if not any(dialect.signatures(name) for dialect in dialects)] == []
