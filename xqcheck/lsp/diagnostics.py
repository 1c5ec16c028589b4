"""Findings in the protocol's terms."""

from __future__ import annotations

from functools import cache
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.source import Source
from xqcheck.lsp.documents import Documents
from xqcheck.project.diagnostics.diagnostics import Diagnostic, Region, Related
from xqcheck.project.driver.project import Project

_SEVERITIES: Final = {
    "error": lsp.DiagnosticSeverity.Error,
    "warning": lsp.DiagnosticSeverity.Warning,
    "hint": lsp.DiagnosticSeverity.Hint,
}


class Converter:
    """Good until the next edit."""

    def __init__(self, project: Project, documents: Documents) -> None:
        self._project, self._documents = project, documents
        self._source = cache(self._read)

    def diagnostic(self, found: Diagnostic) -> lsp.Diagnostic:
        lines = [f"{found.message} [{found.code}]" if found.code else found.message]
        lines += (f"note: {note.message}" for note in found.related if not note.file)
        lines += [f"help: {found.help}"] if found.help else []
        lines += [f"invalid output: {found.example_output}"] if found.example_output else []
        return lsp.Diagnostic(
            self.range(found.region),
            "\n".join(lines),
            _SEVERITIES[found.severity],
            code=found.rule or None,
            source="xqcheck",
            tags=[lsp.DiagnosticTag.Unnecessary] if found.rule.startswith("unused-") else None,
            related_information=[self._related(note, note.file) for note in found.related if note.file] or None,
        )

    def range(self, region: Region) -> lsp.Range:
        source, at = self._source(region.file), self._documents.positions.at
        return lsp.Range(at(source, region.line, region.column), at(source, region.end_line, region.end_column))

    def _related(self, note: Related, file: str) -> lsp.DiagnosticRelatedInformation:
        location = self._documents.line_location(file, note.line)
        if note.line and note.column and note.end_line and note.end_column:
            location.range = self.range(Region(file, note.line, note.column, note.end_line, note.end_column))
        return lsp.DiagnosticRelatedInformation(location, note.message)

    def _read(self, path: str) -> Source:
        document = self._documents.open.get(path)
        return document.source if document else Source(path, self._project.text(path))
