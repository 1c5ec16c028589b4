"""Definitions and references."""

from __future__ import annotations

from lsprotocol import types as lsp

from xqcheck.calculus.paths import axis_of
from xqcheck.lsp.analysis.names import Occurrence, occurrence_at, occurrences_in
from xqcheck.lsp.analysis.references import occurrences_in_file, possible_users
from xqcheck.lsp.analysis.view import View, covers
from xqcheck.lsp.analysis.written_terms import written_term_at
from xqcheck.lsp.features.descriptions import declarations_of
from xqcheck.project.modules.import_resolver import Request
from xqcheck.syntax.ast import prolog as ast
from xqcheck.types.zippers import nodes_of


def definition(view: View, offset: int) -> list[lsp.Location]:
    if isinstance(view.unit_at(offset), ast.ModuleImport | ast.SchemaImport):
        return _imported_files(view, offset)
    occurrence, word = occurrence_at(view, offset), view.word_at(offset)
    if occurrence is None and word.text and view.is_broken_at(offset):
        with view.mended(word, word.text) as mended:
            return _definition(mended, offset, occurrence_at(mended, offset)) if mended else []
    return _definition(view, offset, occurrence)


def _definition(view: View, offset: int, occurrence: Occurrence | None) -> list[lsp.Location]:
    if occurrence:
        return [view.documents.location(occurrence.declared_at)]
    seen = view.observe(offset, offset)
    term = written_term_at(seen, offset)
    step = term and axis_of(term)
    if not (term and step):
        return []
    nodes = [node for t in seen.every_type(term) for node in nodes_of(t)]
    # In `(author | editor)`, the cursor picks one.
    named = [node for node in nodes if node.name and node.name[1] == view.word_at(offset).text.rpartition(":")[2]]
    places = dict.fromkeys((each.place.file, each.place.line) for each in declarations_of(named or nodes) if each.place)
    return [view.documents.line_location(*place) for place in places]


def _imported_files(view: View, offset: int) -> list[lsp.Location]:
    files: list[str] = []
    for is_schema, imports in ((False, view.declared.module_imports), (True, view.declared.schema_imports)):
        for each in imports:
            if covers(each.span, offset):
                files += view.project.locate(view.source.path, Request(is_schema, each.namespace, each.locations))
    return [view.documents.line_location(file, 1) for file in files]


def references(view: View, offset: int, with_declaration: bool) -> list[lsp.Location]:
    target = occurrence_at(view, offset)
    if target is None:
        return []
    if target.declaration is None:
        occurrences = occurrences_in(view.module, view.core_at(offset))
    else:
        users = possible_users(view, target.declared_at.source.path, target.declaration.name.local)
        occurrences = (each for user in users for each in occurrences_in_file(user))
    spans = {each.span for each in occurrences if each.declared_at == target.declared_at}
    spans -= set() if with_declaration else {target.declared_at}
    return [view.documents.location(span) for span in sorted(spans, key=lambda span: (span.source.path, span.start))]
