"""The inferred types of the variables, parameters and results that have no declared one."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.comments import skip_comments
from xqcheck.base.source import Span
from xqcheck.checker.ide.observation import Observations, Subject
from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.analysis.written_terms import value_of
from xqcheck.project.files.excerpts import in_whole
from xqcheck.syntax.ast import prolog as ast
from xqcheck.types.notation.printing import summarize
from xqcheck.types.sequences import NEVER

_LONGEST_LABEL: Final = 48
_COUNTER: Final = re.compile(r"\b(?:at|count)\s*\Z")
_AS: Final = re.compile(r"as\b")


def inlay_hints(view: View, start: int, end: int) -> list[lsp.InlayHint]:
    seen, hints = view.observe(start, end), []
    for offset, subject in sorted(dict(_places(view, seen)).items()):
        view.project.editor.interrupt()
        t = seen.at_calls(subject)
        if start <= offset <= end and t is not NEVER:
            text = summarize(t, view.prefixes, _LONGEST_LABEL)
            position = view.positions.position(view.source, offset)
            if text != "item()*":
                hints.append(lsp.InlayHint(position, f"as {text}", lsp.InlayHintKind.Type, padding_left=True))
    return hints


def _places(view: View, seen: Observations) -> Iterator[tuple[int, Subject]]:
    # A clause such as `group by` binds a variable anew, and the hint is for the first binding.
    for span, binding in {each.span: each for each in reversed(list(seen.variables()))}.items():
        text = span.source.text
        is_plain = not _COUNTER.search(text, max(0, span.start - 20), span.start) and span.text == f"${binding.name}"
        if is_plain and not _AS.match(text, skip_comments(text, span.end)):
            yield in_whole(span).end, binding
    for variable in view.module.variables.values():
        if not (variable.type or variable.external) and (value := value_of(seen, variable)):
            yield in_whole(variable.name_span).end, value
    heads = {unit.name.span: _end_of_head(unit) for unit in view.units if isinstance(unit, ast.FunctionDeclaration)}
    for function in view.module.functions.values():
        if not function.result and function.name_span in heads and (body := value_of(seen, function)):
            yield _after_parenthesis(heads[function.name_span]), body


def _end_of_head(function: ast.FunctionDeclaration) -> Span:
    """The last thing before the closing parenthesis of its parameters."""
    last = function.parameters[-1] if function.parameters else None
    return (last.default or last).span if last else function.name.span


def _after_parenthesis(span: Span) -> int:
    source, _, offset = in_whole(span)
    while source.text[(offset := skip_comments(source.text, offset)) : offset + 1] == "(":
        offset += 1
    return offset + 1
