"""Reads a module one unit at a time, where a unit is a declaration or a body, and recovers after a broken one."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.findings import Finding
from xqcheck.base.records import replace
from xqcheck.base.source import Source, Span
from xqcheck.dialects.dialect import Dialect
from xqcheck.syntax.ast.prolog import Declaration, VariableDeclaration, VersionDeclaration
from xqcheck.syntax.ast.types import Expression
from xqcheck.syntax.errors.unsupported import unsupported_version
from xqcheck.syntax.generated.rules import DECLARATION_START, UNIT_START, Rules
from xqcheck.syntax.lexer.code import CodeScanner, Mismatch
from xqcheck.syntax.log import Log, Refusal

NESTING_LIMIT = 10_000

Unit = Declaration | Expression


class UnitReader:
    def __init__(self, source: Source, dialect: Dialect) -> None:
        self.source = source
        self.text = source.text
        self.log = Log(dialect)
        self.units: list[Unit] = []
        self.failures = 0
        self.body_terminators: list[Span] = []  # the semicolons that follow a body

    def read(self) -> None:
        position = 0
        while position < len(self.text):
            position = (
                self.read_unit(position) if self.failures < limits.BROKEN_DECLARATIONS else self._outline(position)
            )

    def _parser_at(self, position: int) -> Rules:
        parser = Rules(self.source, self.text, position, Log(self.log.dialect), NESTING_LIMIT)
        parser.advance(UNIT_START)
        return parser

    def declared_version(self) -> str | None:
        try:
            declaration: VersionDeclaration = self._parser_at(0).version_declaration()
        except (Mismatch, Refusal):
            return None
        return declaration.version.value if declaration.version else None

    def read_unit(self, position: int) -> int:
        """Read the unit at a position, and give the position after it."""
        parser = self._parser_at(position)
        start, declares = parser.start, parser.kind in DECLARATION_START
        if parser.kind == "END":
            self.log.extend(parser.log)
            return len(self.text)
        try:
            unit: Unit = parser.unit()
            version = unit.version if isinstance(unit, VersionDeclaration) else None
            if version and (unsupported := unsupported_version(version.span, version.value, self.log.dialect)):
                self.give_up(unsupported)
                return int(parser.end if parser.kind == ";" else parser.previous_end)
            if parser.kind == ";" or (parser.kind == "END" and not declares):
                return self._accept(unit, parser, start, parser.end)
            error = parser.mismatch({";" if declares else "END"}, "unit", start)
            if declares and self._only_lacks_semicolon(unit, parser):
                self._fail(self._diagnosis(parser, error, start))
                parser.log.comments[:] = [span for span in parser.log.comments if span.start < parser.previous_end]
                return self._accept(unit, parser, start, parser.previous_end)
            raise error
        except (Mismatch, Refusal) as error:
            self._fail(self._diagnosis(parser, error, start))
        except RecursionError:
            self.give_up(_too_deep(parser))
        return self._recover(position, start, parser.start, declares)

    def _accept(self, unit: Unit, parser: CodeScanner, start: int, end: int) -> int:
        self.log.extend(parser.log)
        if isinstance(unit, Declaration):
            unit = replace(unit, span=Span(self.source, start, end))
        elif parser.kind == ";":
            self.body_terminators.append(Span(self.source, parser.start, end))
        self.units.append(unit)
        return end

    def _fail(self, finding: Finding) -> None:
        self.failures += 1
        self.log.findings.append(finding)

    def give_up(self, finding: Finding) -> None:
        """What is read from here on is only outlined."""
        self._fail(finding)
        self.failures = limits.BROKEN_DECLARATIONS

    def _only_lacks_semicolon(self, declaration: Unit, parser: CodeScanner) -> bool:
        if parser.kind == "END":
            # A variable's value may have swallowed the body.
            return not isinstance(declaration, VariableDeclaration)
        return self._parser_at(parser.start).kind in DECLARATION_START or (
            "\n" in self.text[parser.previous_end : parser.start] and self._is_body(parser.start)
        )

    def _is_body(self, position: int) -> bool:
        """Whether the rest of the text, or in MarkLogic the next statement, is an expression."""
        parser = self._parser_at(position)
        try:
            parser.unit()
        except (Mismatch, Refusal, RecursionError):
            return False
        return bool(parser.kind == "END" or (parser.kind == ";" and self.log.has("statements")))

    # What follows runs only on broken text, so its modules are imported late.

    def _diagnosis(self, parser: CodeScanner, error: Mismatch | Refusal, start: int) -> Finding:
        from xqcheck.syntax.errors.diagnosis import diagnose

        return diagnose(parser, error, start)

    def _recover(self, position: int, start: int, error_offset: int, declares: bool) -> int:
        from xqcheck.syntax.errors.recovery import recover

        rest = Span(self.source, position, len(self.text))
        unit, comments, end = recover(rest, start, error_offset, declares, self._is_body)
        self.units.append(unit)
        self.log.comments += comments
        return end

    def _outline(self, position: int) -> int:
        from xqcheck.syntax.errors.recovery import names_only

        self.units += names_only(Span(self.source, position, len(self.text)))
        return len(self.text)


def _too_deep(parser: CodeScanner) -> Finding:
    message = f"this is nested more than {NESTING_LIMIT - max(parser.room, 0):,} levels deep, which is the limit"
    help = "move inner parts into variables or functions"
    return Finding(parser.span(parser.start, parser.end), "error", "limit-exceeded", "XPDY0130", message, help)
