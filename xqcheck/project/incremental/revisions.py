"""Loads a file again after an edit, and keeps the syntax and the core of the declarations that did not change.

What is kept keeps its identity, which is how the later stages know that their work on it still holds.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator

from xqcheck.base.findings import Finding
from xqcheck.base.records import fields_of, replace
from xqcheck.base.source import Source, Span
from xqcheck.core.loading import Declared, Host, assemble, declare, link
from xqcheck.core.modules import Module
from xqcheck.core.normalize.definitions import normalise
from xqcheck.core.resolve.static_context import Global, StaticContext
from xqcheck.core.units import Definition, Unit
from xqcheck.dialects.dialect import Dialect
from xqcheck.project.files.excerpts import Excerpt, in_whole
from xqcheck.project.modules.module_graph import Loader
from xqcheck.schema.grammar import Grammar
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.types import Expression
from xqcheck.syntax.outline import split_declarations
from xqcheck.syntax.parser import dialect_of, parse
from xqcheck.syntax.units import UnitReader

_NAMED = ast.FunctionDeclaration | ast.VariableDeclaration


class Piece:
    """A function, a variable or a body that parses without fault, with the comments before it."""

    def __init__(self, excerpt: Excerpt, reader: UnitReader) -> None:
        self.excerpt, self.node, self.log = excerpt, reader.units[0], reader.log
        self.definition: Definition | None = None


class _PieceReader(UnitReader):
    """Reads as its base does. A unit that ends in `;` parses alike wherever it stands, so a known one is taken."""

    def __init__(self, source: Source, dialect: Dialect, known: dict[str, Piece], pieces: dict[object, Piece]) -> None:
        super().__init__(source, dialect)
        self._known, self.pieces = known, pieces
        self._ends = [*(span.end for span in split_declarations(source) if span.text.endswith(";")), len(self.text)]

    def read(self) -> None:
        super().read()
        last = self.units[-1] if self.units else None
        is_library = any(isinstance(unit, ast.ModuleDeclaration) for unit in self.units[:3])
        if last in self.pieces and isinstance(last, ast.Declaration) and not is_library:
            # The missing body is reported at the end of this one, by its offset in the file.
            self.units[-1] = replace(last, span=in_whole(last.span))

    def read_unit(self, position: int) -> int:
        end = self._ends[bisect_right(self._ends, position)]
        piece = self._known.pop(self.text[position:end], None) or self._new_piece(position, end)
        if piece is None or (isinstance(piece.node, Expression) and not self._is_only_body(end)):
            return super().read_unit(position)
        piece.excerpt.whole, piece.excerpt.offset = self.source, position
        self.pieces[piece.node] = piece
        self.units.append(piece.node)
        self.log.comments += map(in_whole, piece.log.comments)
        self.log.newer_syntax += (replace(use, span=in_whole(use.span)) for use in piece.log.newer_syntax)
        self.log.has_boolean_elements |= piece.log.has_boolean_elements
        return end

    def _is_only_body(self, end: int) -> bool:
        return end == len(self.text) and not any(isinstance(unit, Expression) for unit in self.units)

    def _new_piece(self, start: int, end: int) -> Piece | None:
        excerpt = Excerpt(self.source, start, end)
        reader = UnitReader(excerpt, self.log.dialect)
        if (
            reader.read_unit(0) < end - start
            or reader.log.findings
            or reader.log.future_syntax
            or reader.body_terminators
            or not reader.units
        ):
            return None
        return Piece(excerpt, reader) if isinstance(reader.units[0], _NAMED | Expression) else None


class _Unparsed(list[Span]):
    """Notices when it is searched for a name that is not in scope."""

    consulted = False

    def __iter__(self) -> Iterator[Span]:
        self.consulted = True
        return super().__iter__()


class Revisions(Loader):
    """Loads one file as often as it changes, and gives what a first load would."""

    survives_broken_schemas = True  # the editor is told of them when it asks for the file's checker

    def __init__(self, on_load: Callable[[Module], None]) -> None:
        self._on_load = on_load
        self._pieces: dict[object, Piece] = {}  # by syntax tree
        self._dialect: Dialect | None = None
        self._module: Module | None = None
        self._setting: object = None
        self._globals: dict[object, Global] = {}
        self._host_names: list[str] = []

    def parse(self, source: Source, dialect: Dialect) -> ast.ParsedModule:
        dialect = dialect_of(source, dialect)
        known = {piece.excerpt.text: piece for piece in self._pieces.values() if dialect is self._dialect}
        self._pieces, self._dialect = {}, dialect
        parsed = parse(source, dialect, lambda *_: _PieceReader(source, dialect, known, self._pieces))
        for gone in known.values():  # memo tables still refer to it, and must not keep a whole old text alive
            gone.excerpt.whole, gone.excerpt.offset = Source(source.path, gone.excerpt.text), 0
        return parsed

    def declare(self, parsed: ast.ParsedModule, host: Host) -> Declared:
        declared = declare(parsed, host, self._module)
        self._module = declared.module
        return declared

    def define(
        self, declared: Declared, modules: list[list[Declared]], schemas: list[list[Grammar]], in_scope: list[Grammar]
    ) -> list[Finding]:
        link(declared, modules, schemas, in_scope)
        self._drop_stale_definitions(declared)
        findings = assemble(declared, [self._definition(unit, declared.parsed) for unit in declared.units])
        self._host_names = [name.local for name, each in declared.module.variables.items() if not each.span.end]
        self._on_load(declared.module)
        return findings

    def _drop_stale_definitions(self, declared: Declared) -> None:
        """A definition depends on the settings, and on the globals whose names it can have mentioned."""
        static = declared.prologs[0].static
        setting, globals_ = _setting_of(declared), {_outline(each): each for each in _globals_in(static)}
        either = self._globals | globals_
        changed = {either[key].name.local for key in self._globals.keys() ^ globals_.keys()}
        # The first use of a variable of the host declares it, so those uses are read again too.
        words = "|".join(map(re.escape, (*changed, *self._host_names)))
        # A module's prefix is often the name of its main function too, and is no mention of it.
        mentions = re.compile(rf"(?:{words})(?!\w|:[^\W\d])").search if words else lambda text: None
        for piece in self._pieces.values():
            if setting != self._setting or len(declared.prologs) > 1 or mentions(piece.excerpt.text):
                piece.definition = None
        self._setting, self._globals = setting if len(declared.prologs) == 1 else None, globals_

    def _definition(self, unit: Unit, parsed: ast.ParsedModule) -> Definition:
        piece = self._pieces.get(unit.node)
        if piece is None:
            return normalise(unit, parsed.comments)
        if kept := piece.definition:
            used = {self._globals[_outline(each)] for each in kept.globals_used}
            piece.definition = replace(kept, unit=unit, globals_used=used)
            return piece.definition
        unparsed = unit.static.unparsed = _Unparsed(unit.static.unparsed)
        definition = normalise(unit, piece.log.comments)
        # Whether an unknown name is an error, and what to advise, depends on all of the file.
        may_be_about_names = any(each.code or each.rule == "unknown-vendor-function" for each in definition.findings)
        piece.definition = None if unparsed.consulted or may_be_about_names else definition
        return definition


def _globals_in(static: StaticContext) -> Iterator[Global]:
    for overloads in static.functions.values():
        yield from overloads.values()
    yield from static.variables.values()


def _outline(declared: Global) -> object:
    """All that a use of it depends on."""
    is_variable = declared.span.text.startswith("$")
    return is_variable, *(value for name, value in fields_of(declared) if name != "span")


def _setting_of(declared: Declared) -> object:
    """All of the static context but its functions and variables."""
    static = declared.prologs[0].static
    settings = [
        each.span.text
        for each in declared.parsed.module.declarations
        if not isinstance(each, _NAMED) and getattr(each, "kind", None) not in ("function", "variable")
    ]
    namespaces = static.imported_namespaces, static.split_namespaces, static.missing_modules, static.missing_schemas
    types = [each.declaration.span.text for each in static.types.values()]  # the imported ones too
    return repr(static.dialect), static.has_boolean_elements, settings, namespaces, static.schemas, types
