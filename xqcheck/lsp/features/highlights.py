"""The other places in a file that mean what the cursor is on."""

from __future__ import annotations

from lsprotocol import types as lsp

from xqcheck.base.names import expanded_name
from xqcheck.base.source import Span
from xqcheck.lsp.analysis.names import occurrence_at, occurrences_in
from xqcheck.lsp.analysis.prefixes import uses_of_prefix_at
from xqcheck.lsp.analysis.references import occurrences_in_file
from xqcheck.lsp.analysis.tokens import bracket_pairs
from xqcheck.lsp.analysis.view import View, covers

_Kind = lsp.DocumentHighlightKind


def highlights(view: View, offset: int) -> list[lsp.DocumentHighlight]:
    found = _of_prefix(view, offset) or _of_declared(view, offset) or _of_tag(view, offset) or _of_calls(view, offset)
    ordered = sorted(found, key=lambda span: span.start)
    return [lsp.DocumentHighlight(view.positions.range(span), found[span]) for span in ordered]


def _of_prefix(view: View, offset: int) -> dict[Span, _Kind]:
    return {
        use.span: _Kind.Write if use.span == use.bound_at else _Kind.Read for use in uses_of_prefix_at(view, offset)
    }


def _of_declared(view: View, offset: int) -> dict[Span, _Kind]:
    target = occurrence_at(view, offset)
    if target is None:
        return {}
    around = occurrences_in_file(view) if target.declaration else occurrences_in(view.module, view.core_at(offset))
    spans = (each.span for each in around if each.declared_at == target.declared_at)
    return {span: _Kind.Write if span == target.declared_at else _Kind.Read for span in spans}


def _of_tag(view: View, offset: int) -> dict[Span, _Kind]:
    for pair in bracket_pairs(view.tokens):
        names = [Span(view.source, *token.name) for token in pair if token.name]
        if any(covers(name, offset) for name in names):
            return dict.fromkeys(names, _Kind.Text)
    return {}


def _of_calls(view: View, offset: int) -> dict[Span, _Kind]:
    """Of a built-in function."""
    spans = (Span(view.source, token.start, token.end) for token in view.tokens if token.kind == "FUNCTION")
    prefixes = view.prefixes
    names = {span: expanded_name(span.text, prefixes, view.static.function_namespace) for span in spans}
    here = next((name for span, name in names.items() if covers(span, offset)), None)
    return {span: _Kind.Read for span, name in names.items() if name == here}
