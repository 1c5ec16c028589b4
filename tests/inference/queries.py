"""Types queries and schemas that are given as text."""

import tempfile
from functools import cache
from pathlib import Path

from xqcheck.base.source import Source
from xqcheck.checker.api import Checker
from xqcheck.checker.ide.inferred import result_type
from xqcheck.checker.settings import Input, Settings
from xqcheck.core.loading import Host, declare, define
from xqcheck.dialects.dialect import dialect_named
from xqcheck.schema.loading import load_schema
from xqcheck.syntax.parser import parse

XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"'


@cache
def grammar_of(text):
    """A DTD, or the body of an XSD."""
    is_dtd = text.lstrip().startswith("<!")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "main.dtd" if is_dtd else "main.xsd")
        path.write_text(text if is_dtd else f"<xs:schema {XS}>{text}</xs:schema>")
        return load_schema(str(path), use_cache=False).grammar


@cache
def checker_for(schema=None, root=None):
    return Checker(Settings(Input((grammar_of(schema),) if schema else (), root)))


def module_of(query):
    declared = declare(parse(Source("query.xq", query), "w3c"), Host(dialect_named("w3c")))
    findings = [*declared.parsed.findings, *define(declared, [], [], ())]
    assert not [finding for finding in findings if finding.severity == "error"]
    return declared.module


def type_of(query, schema=None, root=None):
    return result_type(checker_for(schema, root).program, module_of(query))


def rules_of(query, schema=None, root=None):
    return [finding.rule for finding in checker_for(schema, root).check(module_of(query)) if finding.severity != "hint"]
