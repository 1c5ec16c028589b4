"""The outline of a file."""

from __future__ import annotations

from lsprotocol import types as lsp

from xqcheck.lsp.view import View
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.types import Name


def document_symbols(view: View) -> list[lsp.DocumentSymbol]:
    symbols = []
    for unit in view.units:
        match unit:
            case ast.FunctionDeclaration(_, _, name, parameters, result):
                head = ", ".join(parameter.span.text for parameter in parameters)
                kind, detail = lsp.SymbolKind.Function, f"({head})" + (f" as {result.span.text}" if result else "")
            case ast.VariableDeclaration(_, _, name, declared):
                kind, detail = lsp.SymbolKind.Variable, declared.span.text if declared else ""
            case ast.BrokenDeclaration(_, "function" | "variable" as what, Name() as name):
                kind, detail = lsp.SymbolKind.Function if what == "function" else lsp.SymbolKind.Variable, ""
            case ast.ModuleDeclaration(_, name, uri) | ast.ModuleImport(_, Name() as name, uri):
                kind, detail = lsp.SymbolKind.Module, uri.value
            case ast.NamespaceDeclaration(_, name, uri) | ast.SchemaImport(_, Name() as name, _, uri):
                kind, detail = lsp.SymbolKind.Namespace, uri.value
            case _:
                continue
        whole, selected = view.positions.range(unit.span), view.positions.range(name.span)
        symbols.append(lsp.DocumentSymbol(name.span.text, kind, whole, selected, " ".join(detail.split()) or None))
    return symbols
