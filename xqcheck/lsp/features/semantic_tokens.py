"""What each word is. A grammar in the editor must guess that, since `for`, `div` and `map` can all be names."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.source import Span
from xqcheck.lsp.analysis.names import overloads
from xqcheck.lsp.analysis.prefixes import bound_prefix
from xqcheck.lsp.analysis.references import occurrences_in_file
from xqcheck.lsp.analysis.trees import walk
from xqcheck.lsp.analysis.view import View
from xqcheck.project.files.excerpts import in_whole
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast import prolog
from xqcheck.syntax.ast.types import Annotation, ItemType, KindTest, Name, NamedType

LEGEND: Final = lsp.SemanticTokensLegend(
    ["keyword", "namespace", "variable", "parameter", "function", "type", "property", "decorator"],
    ["declaration", "static", "defaultLibrary"],
)
_BY_TOKEN: Final = {"VARIABLE": "variable", "FUNCTION": "function"}
# What the `name` or the `test` of such a node is.
_BY_NODE: Final = (
    (ast.Call | prolog.FunctionDeclaration, "function"),
    (ast.Step | KindTest, "property"),
    (NamedType | prolog.TypeDeclaration, "type"),
    (ast.KeywordArgument, "parameter"),
    (Annotation, "decorator"),
)

Word = tuple[int, int, str, list[str]]  # its start, end, type and modifiers


def semantic_tokens(view: View) -> lsp.SemanticTokens:
    data: list[int] = []
    last = lsp.Position(0, 0)
    for start, end, kind, modifiers in _words(view):
        place = view.positions.range(Span(view.source, start, end))
        here, lines = place.start, place.start.line - last.line
        if here.line == place.end.line:
            data += lines, here.character - (0 if lines else last.character), place.end.character - here.character
            data += LEGEND.token_types.index(kind), sum(1 << LEGEND.token_modifiers.index(each) for each in modifiers)
            last = here
    return lsp.SemanticTokens(data)


def _words(view: View) -> Iterator[Word]:
    """Strings, comments and tags are left to the editor."""
    roles = dict(_roles(view))
    occurrences = {each.span.start: each for each in occurrences_in_file(view)}
    for token in view.tokens:
        role = roles.get(token.start)
        if token.is_keyword:
            yield token.start, token.end, "type" if role == "type" else "keyword", []
        elif token.name and (kind := role or _BY_TOKEN.get(token.kind)):
            modifiers = []
            if occurrence := occurrences.get(token.start):
                is_local = occurrence.declaration is None
                kind = roles.get(occurrence.declared_at.start, kind) if is_local else kind
                modifiers += ["declaration"] * (occurrence.span == occurrence.declared_at)
                modifiers += ["static"] * (kind == "variable" and not is_local)
            elif kind == "function" and _is_built_in(view, view.source.text[token.start : token.end]):
                modifiers.append("defaultLibrary")
            yield *token.name, kind, modifiers


def _is_built_in(view: View, written: str) -> bool:
    return any(each.declaration is None for each in overloads(view.static, written))


def _roles(view: View) -> Iterator[tuple[int, str]]:
    """The role of each name, by its offset. Only the syntax tree can tell it."""
    for part in (part for unit in view.units for part in walk(unit)):
        name = getattr(part, "name", None) or getattr(part, "test", None)
        if isinstance(name, Name):
            yield from ((in_whole(name.span).start, role) for nodes, role in _BY_NODE if isinstance(part, nodes))
        if isinstance(part, ItemType):
            yield in_whole(part.span).start, "type"
        elif isinstance(part, prolog.FunctionDeclaration | ast.InlineFunction):
            yield from ((in_whole(each.span).start, "parameter") for each in part.parameters)
        elif prefix := bound_prefix(part):
            yield in_whole(prefix.span).start, "namespace"
