"""Recognises files that cannot be checked, such as templates. Their importers still see the declared names."""

from __future__ import annotations

from xqcheck.base.findings import Finding
from xqcheck.base.source import Span
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.errors.sync_points import without_comments
from xqcheck.syntax.errors.templates import directive
from xqcheck.syntax.errors.unsupported import RULE, unsupported_version
from xqcheck.syntax.lexer.characters import pattern
from xqcheck.syntax.units import UnitReader

_OTHER_ENGINES = {
    "http://zorba.io/": "Zorba",
    "http://www.zorba-xquery.com/": "Zorba",
    "http://www.28msec.com/modules/": "28.io",
}
_OLD_OPENER = r'(?m)^[ \t]*(define\s+(?:function|variable)|module(?=\s+")|import\s+module|declare\s+namespace)\s'


def reason_to_skip(reader: UnitReader) -> Finding | None:
    return (
        directive(reader.source, reader.log)
        or _for_another_engine(reader)
        or _oldest_marklogic(reader)
        or _list_of_signatures(reader)
    )


def _for_another_engine(reader: UnitReader) -> Finding | None:
    """With no dialect for an engine, its prefixes, variables and syntax would all pass for mistakes."""
    for unit in reader.units:
        if isinstance(unit, ast.ModuleImport) and not unit.locations:
            for start, engine in _OTHER_ENGINES.items():
                if unit.uri.value.startswith(start):
                    message = f"this is a module of {engine}, which is not supported, so this file is not checked"
                    return Finding(unit.uri.span, "hint", RULE, None, message)
    return None


def _oldest_marklogic(reader: UnitReader) -> Finding | None:
    """0.9-ml needs no version declaration, and ends no declaration with a semicolon."""
    if not reader.log.has("declares_ml_versions") or not reader.failures or reader.log.findings[0].rule == RULE:
        return None
    parsed = (unit for unit in reader.units if not isinstance(unit, ast.BrokenDeclaration))
    if any(isinstance(unit, ast.Declaration) and unit.span.text.endswith(";") for unit in parsed):
        return None
    opener = pattern(_OLD_OPENER).search(without_comments(reader.text))
    return opener and unsupported_version(Span(reader.source, *opener.span(1)), "0.9-ml", reader.log.dialect)


def _list_of_signatures(reader: UnitReader) -> Finding | None:
    """These engines bind no external functions, so a library with no others describes a built-in one to tools."""
    if not reader.log.has("no_external_functions"):
        return None
    module = next((unit for unit in reader.units[:2] if isinstance(unit, ast.ModuleDeclaration)), None)
    functions = [unit for unit in reader.units if isinstance(unit, ast.FunctionDeclaration)]
    if module is None or not functions or any(function.body for function in functions):
        return None
    message = "all functions here are external, so this is taken for a list of signatures and is not checked"
    return Finding(module.span, "hint", RULE, None, message)
