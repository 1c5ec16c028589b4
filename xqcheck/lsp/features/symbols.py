"""The outline of a file, and the search for a declaration in the whole workspace."""

from __future__ import annotations

import os
from typing import Final

from lsprotocol import types as lsp

from xqcheck.lsp.analysis.outlines import outline
from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.documents import Documents
from xqcheck.project.incremental.editing import EditedProject
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.types import Name

_KINDS: Final = {
    "function": lsp.SymbolKind.Function,
    "variable": lsp.SymbolKind.Variable,
    "type": lsp.SymbolKind.Struct,
    "module": lsp.SymbolKind.Module,
}
_MOST_FOUND: Final = 500


def document_symbols(view: View) -> list[lsp.DocumentSymbol]:
    symbols = []
    for unit in view.units:
        match unit:
            case ast.FunctionDeclaration(name=name, parameters=parameters, result=result):
                head = ", ".join(parameter.span.text for parameter in parameters)
                kind, detail = lsp.SymbolKind.Function, f"({head})" + (f" as {result.span.text}" if result else "")
            case ast.VariableDeclaration(_, _, name, declared):
                kind, detail = lsp.SymbolKind.Variable, declared.span.text if declared else ""
            case ast.TypeDeclaration(name=name):
                kind, detail = lsp.SymbolKind.Struct, ""
            case ast.BrokenDeclaration(_, "function" | "variable" | "type" as what, Name() as name):
                kind, detail = _KINDS[what], ""
            case ast.ModuleDeclaration(_, name, uri) | ast.ModuleImport(_, Name() as name, uri):
                kind, detail = lsp.SymbolKind.Module, uri.value
            case ast.NamespaceDeclaration(_, name, uri) | ast.SchemaImport(_, Name() as name, _, uri):
                kind, detail = lsp.SymbolKind.Namespace, uri.value
            case _:
                continue
        whole, selected = view.positions.range(unit.span), view.positions.range(name.span)
        symbols.append(lsp.DocumentSymbol(name.span.text, kind, whole, selected, " ".join(detail.split()) or None))
    return symbols


def workspace_symbols(project: EditedProject, documents: Documents, query: str) -> list[lsp.SymbolInformation]:
    """Those whose names have the query's characters in order. Closer matches come first."""
    query, found = "".join(query.lower().split()), []
    in_folders = (path for folder in documents.folders for path in project.queries_in(folder))
    for path in dict.fromkeys((*documents.open, *in_folders)):
        project.editor.interrupt()
        for head in outline(path, project.text(path)):
            if head.name and head.kind in _KINDS and _has_in_order(name := head.name.span.text.lower(), query):
                rank = head.name.local.lower() != query, query not in name, len(name), name, path
                found.append((rank, head.name.span, _KINDS[head.kind]))
    return [
        lsp.SymbolInformation(documents.location(span), span.text, kind, container_name=os.path.basename(rank[-1]))
        for rank, span, kind in sorted(found, key=lambda each: each[0])[:_MOST_FOUND]
    ]


def _has_in_order(name: str, characters: str) -> bool:
    rest = iter(name)
    return all(character in rest for character in characters)
