"""What the thing under the cursor is: its type, its signature and its documentation."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.source import Span
from xqcheck.calculus import terms
from xqcheck.checker.ide.observation import Observations, Subject
from xqcheck.checker.ide.occurrences import frequency_of
from xqcheck.core.modules import FunctionDeclaration, VariableDeclaration
from xqcheck.lsp.analysis.names import Occurrence, declared_overload, is_called, occurrence_at, overloads
from xqcheck.lsp.analysis.view import View, covers
from xqcheck.lsp.analysis.written_terms import is_generated, value_of, written_term_at
from xqcheck.lsp.features.descriptions import code, markdown, schema_documentation, xqdoc
from xqcheck.project.files.excerpts import in_whole
from xqcheck.report.text import counted
from xqcheck.types.notation.naming import node_name
from xqcheck.types.notation.printing import summarize
from xqcheck.types.zippers import nodes_of

_LONGEST_TYPE: Final = 400


def hover(view: View, offset: int) -> lsp.Hover | None:
    if view.is_in_comment(offset):
        return None
    if view.is_broken_at(offset) and (word := view.word_at(offset)).text and not is_called(word):
        with view.mended(word, word.text) as mended:
            return _hover(mended, offset) if mended else None
    return _hover(view, offset)


def _hover(view: View, offset: int) -> lsp.Hover | None:
    seen, word = view.observe(offset, offset), view.word_at(offset)
    occurrence, term = occurrence_at(view, offset), written_term_at(seen, offset)
    if occurrence and not isinstance(occurrence.declaration, FunctionDeclaration):
        span, paragraphs = occurrence.span, _variable(view, seen, occurrence)
    elif occurrence or (is_called(word) and overloads(view.static, word.text) and not _is_text(term)):
        span = occurrence.span if occurrence else word
        paragraphs = _function(view, seen, span, occurrence)
    elif term:
        span, paragraphs = term.span, _typed(view, seen, term, code)
    else:
        return None
    return lsp.Hover(markdown(paragraphs), view.positions.range(span)) if paragraphs else None


def _is_text(term: terms.Term | None) -> bool:
    return isinstance(term, terms.Constant) and term.builtin == "string"


def _typed(view: View, seen: Observations, subject: Subject, frame: Callable[[str], str]) -> list[str]:
    general, at_calls = seen.general(subject), seen.at_calls(subject)
    texts = [summarize(t, view.prefixes, _LONGEST_TYPE) for t in (general, at_calls)]
    paragraphs = [frame(texts[0])]
    if texts[1] != texts[0]:
        paragraphs += ["At the calls in this module:", frame(texts[1])]
    return paragraphs + _how_often(view, seen.by_documents, subject) + schema_documentation(nodes_of(at_calls))


def _how_often(view: View, seen: Observations | None, subject: Subject) -> list[str]:
    nodes = nodes_of(seen.at_calls(subject)) if seen and seen.every_type(subject) else []
    frequency = frequency_of(nodes)
    if frequency is None:
        return []
    name = "@" * (nodes[0].kind == "attribute") + node_name(nodes[0], view.prefixes)
    documents = f"{'at least ' * frequency.at_least}{frequency.documents:,} of {counted(frequency.of, 'document')}"
    return [f"`{name}` occurs here {'once' if frequency.nodes == 1 else f'{frequency.nodes:,} times'}, in {documents}."]


def _variable(view: View, seen: Observations, occurrence: Occurrence) -> list[str]:
    name, declaration = occurrence.span.text, occurrence.declaration
    subject: Subject | None
    if occurrence.span != occurrence.declared_at:
        uses = (term for term in seen.terms() if isinstance(term, terms.Var | terms.Global))
        subject = next((term for term in uses if in_whole(term.span) == occurrence.span), None)
    elif isinstance(declaration, VariableDeclaration):
        subject = None if declaration.external else value_of(seen, declaration)
    else:
        subject = next((each for each in seen.variables() if in_whole(each.span) == occurrence.span), None)
    paragraphs = _typed(view, seen, subject, lambda text: code(f"{name} as {text}")) if subject else []
    if not subject and isinstance(declaration, VariableDeclaration):
        paragraphs = [code(f"{name} as {declaration.type.span.text if declaration.type else 'item()*'}")]
    return paragraphs + xqdoc(declaration)


def _function(view: View, seen: Observations, name: Span, occurrence: Occurrence | None) -> list[str]:
    declaration = occurrence.declaration if occurrence else None
    if isinstance(declaration, FunctionDeclaration):
        paragraphs = [code(declared_overload(name.text.partition("#")[0], declaration).label)]
    else:
        found = overloads(view.static, name.text)
        summaries = dict.fromkeys(each.summary for each in found if each.summary)
        paragraphs = [code("\n".join(each.label for each in found)), *summaries]
    if isinstance(declaration, FunctionDeclaration) and in_whole(declaration.name_span) == name:
        result, lead = value_of(seen, declaration), "Its body gives:"
    else:
        calls = [term for term in seen.terms() if _is_call_by(term, name)]
        result, lead = calls[-1] if calls else None, "This call gives:"
    paragraphs += xqdoc(declaration)
    return paragraphs + ([lead, *_typed(view, seen, result, code)] if result else [])


def _is_call_by(term: terms.Term, name: Span) -> bool:
    if isinstance(term, terms.Apply):
        return in_whole(term.function.span) == name
    if not isinstance(term, terms.Operator) or is_generated(term) or not term.span.text.endswith(")"):
        return False
    # The name comes first or, after an arrow, second. Either way no operand holds it, but for an implied focus.
    holds = [each for each in term.operands if covers(each.span, name.start) and each.span != term.span]
    return covers(term.span, name.start) and not holds
