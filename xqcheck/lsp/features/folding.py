"""The stretches of lines that can be folded away."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from lsprotocol import types as lsp

from xqcheck.lsp.analysis.tokens import bracket_pairs
from xqcheck.lsp.analysis.trees import walk
from xqcheck.lsp.analysis.view import View
from xqcheck.project.files.excerpts import in_whole
from xqcheck.syntax.ast import prolog
from xqcheck.syntax.ast.flwor import Clause

Fold = tuple[int, int, lsp.FoldingRangeKind | None]  # from one offset to another


def folding_ranges(view: View) -> list[lsp.FoldingRange]:
    """Editors take one range for each first line, so brackets win over the clause or declaration that they are in."""
    by_line: dict[int, lsp.FoldingRange] = {}
    for start, end, kind in (*_constructs(view), *_brackets(view)):
        first, last = (view.source.position(offset)[0] - 1 for offset in (start, end))
        if first < last:
            by_line[first] = lsp.FoldingRange(first, last, kind=kind)
    return [by_line[line] for line in sorted(by_line)]


def _brackets(view: View) -> Iterator[Fold]:
    """The line of the closing one stays in sight."""
    for opening, closing in bracket_pairs(view.tokens):
        yield opening.start, max(0, view.source.text.rfind("\n", 0, closing.start)), None


def _constructs(view: View) -> Iterator[Fold]:
    for comment in view.declared.parsed.comments:
        yield comment.start, comment.end, lsp.FoldingRangeKind.Comment
    heads = prolog.ModuleImport | prolog.SchemaImport | prolog.NamespaceDeclaration
    for are_heads, run in groupby(view.units, lambda unit: isinstance(unit, heads)):
        if are_heads and (spans := [in_whole(unit.span) for unit in run]):
            yield spans[0].start, spans[-1].end, lsp.FoldingRangeKind.Imports
    for part in (part for unit in view.units for part in walk(unit)):
        if isinstance(part, Clause | prolog.VariableDeclaration | prolog.BrokenDeclaration):
            yield in_whole(part.span).start, in_whole(part.span).end, None
