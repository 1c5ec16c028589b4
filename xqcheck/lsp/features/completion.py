"""Completion: puts a placeholder at the cursor, finishes the code, and offers what fits the placeholder's term."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.lsp.analysis.trees import walk
from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.features import keyword_offers, static_offers, typed_offers
from xqcheck.project.files.excerpts import in_whole

TRIGGERS: Final = ["/", "@", "[", ":", "$", '"', "'"]
_VARIABLE: Final = "$xqcheck-cursor"
_OPEN_LITERAL: Final = re.compile(r"""(?:[=(,]|\b(?:eq|ne|case))\s*(?P<literal>"[^"\n]*|'[^'\n]*)\Z""")
_ONLY_STEPS: Final = re.compile(r"(?:/|@|\[|::)\s*\Z")
_ONLY_NAMES: Final = re.compile(r"(?:@|::)\s*\Z")
_BEFORE_TYPE: Final = re.compile(r"\b(?:as|instance\s+of)\s+\Z")
_OPENING: Final = re.compile(r"(?:\A|[\s({,])\Z")
_LOOK_BACK: Final = 300


def complete(view: View, offset: int) -> lsp.CompletionList:
    path, text = view.source.path, view.source.text
    if literal := _OPEN_LITERAL.search(text, max(0, offset - _LOOK_BACK), offset):
        start = literal.start("literal")
        if (values := _in_literal(view, start, offset)) is not None:
            return _listed(view, Span(view.source, start + 1, offset), values)
        view = view.of(path) or view
    word = view.word_at(offset)
    word = word if word.start <= offset else Span(view.source, offset, offset)
    typed, before = text[word.start : offset], text[max(0, word.start - _LOOK_BACK) : word.start]
    if word.text.startswith("$") and not typed:
        word = word._replace(end=offset)
    if typed.startswith("$"):
        with view.mended(word, _VARIABLE) as mended:
            offers = list(_variables(mended, word.start)) if mended else []
    elif _BEFORE_TYPE.search(before) and not view.is_in_comment(offset):
        offers = list(static_offers.type_names(view.static))
    else:
        # Not after a quote or a colon that only set the request off, nor where a step is expected.
        wants_keywords = (typed or _OPENING.search(before)) and ":" not in typed and not _ONLY_STEPS.search(before)
        keywords = keyword_offers.keywords(view, word.start, typed) if wants_keywords else []
        with view.mended(word, "*") as mended:
            offers = (_at_operand(mended, word.start, before, typed) if mended else []) + keywords
    return _listed(view, word._replace(end=offset), offers, is_final=bool(_ONLY_NAMES.search(before)))


def _listed(view: View, replaced: Span, offers: list[lsp.CompletionItem], is_final: bool = True) -> lsp.CompletionList:
    """Offers keep their order. A list that is not final changes as the word grows."""
    where, distinct = view.positions.range(replaced), {offer.label: offer for offer in reversed(offers)}
    offers = [offer for offer in offers if distinct[offer.label] is offer]
    for rank, offer in enumerate(offers):
        offer.text_edit, offer.sort_text = lsp.TextEdit(where, offer.label), f"{rank:05}"
    return lsp.CompletionList(not is_final, offers)


def _in_literal(view: View, start: int, offset: int) -> list[lsp.CompletionItem] | None:
    """None if the quote at `start` opens no string after all."""
    quote = view.source.text[start]
    closed = re.compile(rf"[^{quote}\n]*{quote}").match(view.source.text, offset)
    with view.mended(Span(view.source, start, closed.end() if closed else offset), quote * 2) as mended:
        if mended is None or not _starts(mended, start, core.Constant):
            return None
        values = typed_offers.compared_values(mended.observe(start, start), start)
        return [typed_offers.value_item(_escaped(value, quote)) for value in values]


def _variables(view: View, offset: int) -> Iterator[lsp.CompletionItem]:
    if _starts(view, offset, core.Unknown):
        yield from static_offers.variables(view, view.observe(offset, offset), offset)


def _at_operand(view: View, offset: int, before: str, typed: str) -> list[lsp.CompletionItem]:
    if not _starts(view, offset, core.NamedTest):
        return []
    seen = view.observe(offset, offset)
    names = typed_offers.step_names(view, seen, offset)
    if _ONLY_NAMES.search(before):
        return names
    begun = any(part.startswith(typed) for name in names for part in (name.label, name.label.rpartition(":")[2]))
    if _ONLY_STEPS.search(before) and (begun or not typed):
        return names
    escaped = (_escaped(value, '"') for value in typed_offers.compared_values(seen, offset))
    values = (typed_offers.value_item(f'"{value}"') for value in escaped)
    variables = () if typed else static_offers.variables(view, seen, offset)
    others = (*static_offers.functions(view.static, typed), *static_offers.prefixes(view.static), *static_offers.axes())
    return [*values, *names, *variables, *others]


def _starts(view: View, offset: int, kind: type[core.Term | core.NamedTest]) -> bool:
    """Whether the placeholder was read as meant, and not as a comment, text, an operator or a binding."""
    return any(isinstance(part, kind) and in_whole(part.span).start == offset for part in walk(view.core_at(offset)))


def _escaped(value: str, quote: str) -> str:
    return value.replace("&", "&amp;").replace(quote, quote * 2)
