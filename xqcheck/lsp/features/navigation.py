"""Definitions and references."""

from __future__ import annotations

from collections.abc import Iterator

from lsprotocol import types as lsp

from xqcheck.calculus.paths import axis_of
from xqcheck.lsp.features.descriptions import declarations_of
from xqcheck.lsp.names import Occurrence, occurrence_at, occurrences_in
from xqcheck.lsp.view import View, covers
from xqcheck.lsp.written_terms import written_term_at
from xqcheck.project.files.errors import UsageError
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
        occurrences = _in_project(view, target.declared_at.source.path, target.declaration.name.local)
    spans = {each.span for each in occurrences if each.declared_at == target.declared_at}
    spans -= set() if with_declaration else {target.declared_at}
    return [view.documents.location(span) for span in sorted(spans, key=lambda span: (span.source.path, span.start))]


def _in_project(view: View, home: str, word: str) -> Iterator[Occurrence]:
    """Only the files that hold the word are loaded."""
    project, owner = view.project, view.of(home)
    paths = [home]
    if owner and owner.module.namespace is not None:
        paths += (*view.documents.open, *project.neighbours(view.source.path, view.documents.root))
    for path in dict.fromkeys(paths):
        project.editor.interrupt()
        try:
            other = view.of(path) if word in project.text(path) else None
        except UsageError:
            continue  # a part of the project with a fault in its configuration
        if other:
            module = other.module
            for tree in (*module.functions.values(), *module.variables.values(), module.context_item, module.body):
                yield from occurrences_in(module, tree)
