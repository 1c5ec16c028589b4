"""Quick fixes: the edit that a finding suggests, a declaration that it calls for, and the comments that silence it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Final

from lsprotocol import types as lsp

from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.diagnostics import Converter
from xqcheck.lsp.features.import_fixes import additions
from xqcheck.project.diagnostics.diagnostics import FAILURES, Diagnostic
from xqcheck.syntax.unfinished import whole_unit

_MAY_LACK_IMPORT: Final = ("undefined-prefix", "undefined-function", "undefined-variable")


def quick_fixes(view: View, findings: Iterable[Diagnostic], selection: lsp.Range) -> list[lsp.CodeAction]:
    converter, path = Converter(view.project, view.documents), view.source.path
    fixes: list[lsp.CodeAction] = []
    added: dict[str, lsp.CodeAction] = {}
    silencers: dict[str, lsp.CodeAction] = {}
    for found in (each for each in findings if each.region.file == path):
        shown = converter.diagnostic(found)
        if not _meets(shown.range, selection):
            continue
        for fix in filter(None, (found.fix, *found.suggestions)):
            edit, uri = lsp.TextEdit(converter.range(fix.region), fix.replacement), view.documents.uri(fix.region.file)
            fixes.append(_action(_title(view, edit), shown, uri, edit, preferred=fix is found.fix))
        if found.rule in _MAY_LACK_IMPORT:
            for rank, each in enumerate(additions(view, view.positions.offset(view.source, shown.range.start))):
                edit = lsp.TextEdit(view.positions.range(each.span), each.replacement)
                added.setdefault(each.title, _action(each.title, shown, view.documents.uri(path), edit, rank == 0))
        for title, offset, comment in _silencers(view, found):
            position = view.positions.position(view.source, offset)
            edit = lsp.TextEdit(lsp.Range(position, position), comment)
            silencers.setdefault(title, _action(title, shown, view.documents.uri(path), edit, preferred=False))
    for each_fix in fixes if added else ():  # a declaration that the project knows beats a guess at the spelling
        each_fix.is_preferred = False
    return [*added.values(), *fixes, *silencers.values()]


def _meets(first: lsp.Range, second: lsp.Range) -> bool:
    return first.start <= second.end and second.start <= first.end


def _action(title: str, about: lsp.Diagnostic, uri: str, edit: lsp.TextEdit, preferred: bool) -> lsp.CodeAction:
    changes = lsp.WorkspaceEdit(changes={uri: [edit]})
    return lsp.CodeAction(title, lsp.CodeActionKind.QuickFix, [about], preferred, edit=changes)


def _title(view: View, edit: lsp.TextEdit) -> str:
    start, end = (view.positions.offset(view.source, each) for each in (edit.range.start, edit.range.end))
    if not edit.new_text:
        return f"Remove {_short(view.source.text[start:end])}"
    return f"{'Insert' if start == end else 'Change to'} {_short(edit.new_text)}"


def _short(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= 50 else text[:49] + "…"


def _silencers(view: View, found: Diagnostic) -> Iterator[tuple[str, int, str]]:
    if found.rule in FAILURES or found.rule in ("syntax-error", "unused-ignore"):
        return
    comment, line = f"(: xqcheck: ignore {found.rule} :)", view.source.line(found.region.line)
    start = view.source.line_starts[found.region.line - 1]
    indent = line[: len(line) - len(line.lstrip())]
    # In an element's content a comment would be text, so it goes at the finding or inside braces on its line.
    inline = (found.region.column - 1, *(brace.end() for brace in re.finditer(r"\{", line[:400])))
    places = [(start + len(indent), f"{comment}\n{indent}"), *((start + column, f"{comment} ") for column in inline)]
    if place := next((each for each in places if _takes_comment(view, each[0], comment)), None):
        yield f"Ignore {found.rule} on this line", *place
    yield f"Ignore {found.rule} in this file", 0, f"(: xqcheck: ignore-file {found.rule} :)\n"


def _takes_comment(view: View, offset: int, comment: str) -> bool:
    extent = view.extent_at(offset)
    if offset <= extent.start:
        return not view.is_in_comment(offset)
    before, after = extent.text[: offset - extent.start], extent.text[offset - extent.start :]
    parsed = whole_unit(before + comment + after, view.module.dialect)
    return parsed is not None and any(each.start == len(before) for each in parsed[1].comments)
