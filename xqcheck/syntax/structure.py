"""Puts units together as a module, and checks that they come in an order that the dialect allows."""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.source import Span
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.expressions import Broken
from xqcheck.syntax.ast.types import Expression
from xqcheck.syntax.log import Log, missing_feature, syntax_error
from xqcheck.syntax.units import Unit, UnitReader

_EARLY = (ast.NamespaceDeclaration, ast.Setter, ast.DecimalFormatDeclaration, ast.SchemaImport, ast.ModuleImport)
_LATE = (
    ast.TypeDeclaration,
    ast.VariableDeclaration,
    ast.FunctionDeclaration,
    ast.ContextItemDeclaration,
    ast.OptionDeclaration,
)


def assemble(reader: UnitReader) -> tuple[ast.Module, list[Finding]]:
    whole = Span(reader.source, 0, len(reader.text))
    library = any(_declares_module(unit) for unit in reader.units[:3])
    several = reader.log.has("statements") and not library
    statements = _statements(reader.units) if several else [reader.units]
    findings = [finding for units in statements for finding in _misplaced_declarations(units, reader.log)]
    if not reader.failures and not several:
        findings += _misplaced_bodies(reader, library)
    first, *following = (_module(units, whole, library) for units in statements)
    return ast.Module(whole, first.declarations, first.body, tuple(following)), findings


def _declares_module(unit: Unit) -> bool:
    return type(unit) is ast.ModuleDeclaration or (type(unit) is ast.BrokenDeclaration and unit.kind == "module")


def _statements(units: list[Unit]) -> list[list[Unit]]:
    """A statement ends with its body, and a version declaration starts a new one."""
    statements: list[list[Unit]] = [[]]
    for unit in units:
        current = statements[-1]
        if current and (isinstance(current[-1], Expression) or isinstance(unit, ast.VersionDeclaration)):
            statements.append([])
        statements[-1].append(unit)
    return statements


def _module(units: list[Unit], whole: Span, library: bool) -> ast.Module:
    declarations = tuple(unit for unit in units if isinstance(unit, ast.Declaration))
    bodies = [unit for unit in units if isinstance(unit, Expression)]
    span = units[0].span.through(units[-1].span) if units else whole
    body = bodies[0] if len(bodies) == 1 else Broken(Span(span.source, span.end, span.end))
    return ast.Module(span, declarations, None if library else body)


def _misplaced_declarations(units: list[Unit], log: Log) -> Iterator[Finding]:
    first_late = None
    for index, unit in enumerate(units):
        if isinstance(unit, _LATE):
            first_late = first_late or unit
        elif isinstance(unit, ast.VersionDeclaration) and _opening(units, index):
            yield syntax_error(unit.span, "the version declaration must come first")
        elif isinstance(unit, ast.ModuleDeclaration) and not _is_at_most_a_version(_opening(units, index)):
            yield syntax_error(unit.span, "only the version declaration can come before the module declaration")
        elif isinstance(unit, _EARLY) and first_late and not log.has("late_imports"):
            message = "imports, namespace declarations and settings must come before variables, functions and options"
            note = Note("move it above this declaration", first_late.span)
            yield syntax_error(unit.span, message, "only eXist-db and MarkLogic allow this order", note)
            return


def _opening(units: list[Unit], before: int) -> list[Unit]:
    return [each for each in units[: min(before, 2)] if not isinstance(each, ast.BrokenDeclaration | Broken)]


def _is_at_most_a_version(units: list[Unit]) -> bool:
    return not units or (len(units) == 1 and isinstance(units[0], ast.VersionDeclaration))


def _misplaced_bodies(reader: UnitReader, library: bool) -> Iterator[Finding]:
    bodies = [unit for unit in reader.units if isinstance(unit, Expression)]
    if library:
        help = "move it into a function, or remove the module declaration to make this a main module"
        yield from (syntax_error(body.span, "a library module cannot have a query body", help) for body in bodies[:1])
    elif not bodies:
        if not reader.log.has("optional_body"):
            yield _missing_body(Span(reader.source, 0, len(reader.text)), reader.units)
    elif len(bodies) > 1:
        what = "a series of statements with `;` between them"
        yield missing_feature(reader.log.dialect, "statements", reader.body_terminators[0], what)
    elif bodies[0] is not reader.units[-1]:
        yield syntax_error(reader.body_terminators[0], "declarations must come before the query's body")
    elif reader.body_terminators:
        semicolon = reader.body_terminators[0]
        message = "a query's body does not end with `;`"
        yield syntax_error(semicolon, message, "remove it; only MarkLogic allows it", fix=Fix(semicolon, "", safe=True))


def _missing_body(whole: Span, units: list[Unit]) -> Finding:
    if not units:
        return syntax_error(Span(whole.source, 0, 0), "expected a query, but the file has no code")
    end = units[-1].span.end
    help = "add an expression, or start the file with `module namespace ...;` to make it a library module"
    return syntax_error(Span(whole.source, end - 1, end), "expected the query's body after the declarations", help)
