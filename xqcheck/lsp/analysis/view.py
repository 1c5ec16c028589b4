"""One file as a request sees it: its declarations, and the types in them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Final

from xqcheck.base.source import Span
from xqcheck.checker.api import Checker
from xqcheck.checker.ide.observation import Observations, observe
from xqcheck.checker.replay import Traces
from xqcheck.core.loading import Declared
from xqcheck.core.resolve.static_context import StaticContext
from xqcheck.lsp.analysis.tokens import Token, tokens_of
from xqcheck.lsp.documents import Documents
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.excerpts import in_whole
from xqcheck.project.incremental.editing import EditedProject, SchemaPending
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.expressions import Broken
from xqcheck.syntax.ast.types import Expression
from xqcheck.syntax.unfinished import finished, whole_unit

_NCNAME: Final = r"[^\W\d][\w.-]*"
_WORD_BEFORE: Final = re.compile(rf"\$?(?:(?:{_NCNAME}|\*):(?!:))?(?:{_NCNAME})?\Z")
_WORD_AFTER: Final = re.compile(rf"[\w.-]*(?::{_NCNAME})?")
_LONGEST_WORD: Final = 200


class View:
    """While a schema is being read, a `patient` view raises `SchemaPending`, and any other does without it."""

    def __init__(self, project: EditedProject, documents: Documents, declared: Declared, patient: bool) -> None:
        self.project, self.documents, self.declared, self.patient = project, documents, declared, patient
        self.module, self.source = declared.module, declared.parsed.source
        self.positions = documents.positions

    def of(self, path: str) -> View | None:
        return view_of(self.project, self.documents, path, self.patient)

    @property
    def static(self) -> StaticContext:
        return self.declared.prologs[-1].static

    @property
    def prefixes(self) -> dict[str, str]:
        return dict(self.static.scope.namespaces)

    @property
    def statements(self) -> tuple[ast.Module, ...]:
        """The file's modules: one, except in MarkLogic, where semicolons part several."""
        first = self.declared.parsed.module
        return first, *first.following

    @cached_property
    def units(self) -> list[ast.Declaration | Expression]:
        """The declarations and bodies, in order."""
        units = (unit for statement in self.statements for unit in (*statement.declarations, statement.body))
        return sorted((unit for unit in units if unit and unit.span.text), key=lambda unit: in_whole(unit.span).start)

    @cached_property
    def tokens(self) -> list[Token]:
        """In order. Those after the fault in a broken declaration are missing."""
        spans = (in_whole(unit.span) for unit in self.units)
        return [token.moved(span.start) for span in spans for token in tokens_of(span.text, self.module.dialect)]

    def unit_at(self, offset: int) -> ast.Declaration | Expression | None:
        """The declaration or body at an offset, or the one before it if that has no semicolon yet."""
        for unit in reversed(self.units):
            if (span := in_whole(unit.span)).start <= offset:
                return unit if offset < span.end or not span.text.endswith(";") else None
        return None

    def extent_at(self, offset: int) -> Span:
        unit = self.unit_at(offset)
        span = in_whole(unit.span) if unit else Span(self.source, offset, offset)
        return span._replace(end=max(span.end, offset))

    def is_broken_at(self, offset: int) -> bool:
        return isinstance(self.unit_at(offset), ast.BrokenDeclaration | Broken)

    def is_in_comment(self, offset: int) -> bool:
        return any(comment.start < offset < comment.end for comment in self.declared.parsed.comments)

    def word_at(self, offset: int) -> Span:
        """The name, with its prefix and any `$`, that the cursor touches. It may be empty or cut short."""
        text = self.source.text
        offset += text.startswith("$", offset) and not re.match(r"[\w$]", text[offset - 1 : offset])
        before, after = (
            _WORD_BEFORE.search(text, max(0, offset - _LONGEST_WORD), offset),
            _WORD_AFTER.match(text, offset),
        )
        assert before and after
        return Span(self.source, before.start(), after.end())

    def core_at(self, offset: int) -> object:
        """The normalised declaration or body."""
        module = self.module
        parts = (*module.functions.values(), *module.variables.values(), module.context_item, module.body)
        around = (part for part in parts if part and covers(part.span, offset))
        # A parameter's default is a declaration within another.
        return max(around, key=lambda part: in_whole(part.span).start, default=module.body)

    def checker(self) -> Checker:
        """One that knows no schema, if the file's own are broken or not there yet."""
        return self._own_checker() or self.project.schemaless_checker()

    def _own_checker(self) -> Checker | None:
        try:
            return self.project.checker(self.source.path)
        except UsageError as error:  # the diagnostics tell of it
            if self.patient and isinstance(error, SchemaPending):
                raise
            return None

    def observe(self, start: int, end: int) -> Observations:
        """The types in the declarations that this stretch touches."""
        start, end, path = self.extent_at(start).start, self.extent_at(end).end, self.source.path

        def is_wanted(span: Span) -> bool:
            return span.source.path == path and start <= in_whole(span).start <= end

        checker = self._own_checker()
        # Recorded typings hold only for the checker that made them.
        traces = self.project.traces(path) if checker else Traces(self.project.editor.interrupt)
        return observe((checker or self.checker()).program, self.module, traces, is_wanted)

    @contextmanager
    def mended(self, stretch: Span, filler: str) -> Iterator[View | None]:
        """The file with `filler` for the stretch, cut off after that and finished if it would not parse otherwise.

        The project forgets the real text meanwhile, so this view must not be used afterwards.
        """
        text, extent, dialect = self.source.text, self.extent_at(stretch.start), self.module.dialect
        end = max(extent.end, stretch.end)
        head = text[extent.start : stretch.start] + filler
        whole = head + text[stretch.end : end]
        unit = whole if whole_unit(whole, dialect) else finished(head, dialect)
        if unit is None:
            yield None
            return
        with self.project.supposing(self.source.path, text[: extent.start] + unit + text[end:]):
            yield self.of(self.source.path)


def view_of(project: EditedProject, documents: Documents, path: str, patient: bool) -> View | None:
    declared = project.unit(path).declared
    return View(project, documents, declared, patient) if declared else None


def covers(span: Span, offset: int) -> bool:
    """Its end counts too, since that is where a cursor stands after typing it."""
    span = in_whole(span)
    return span.start <= offset <= span.end
