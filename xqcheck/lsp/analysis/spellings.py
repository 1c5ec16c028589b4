"""Every place that spells a variable's or a function's name: in code, in its comments, and in RESTXQ templates."""

from __future__ import annotations

import re
from collections.abc import Iterator

from xqcheck.base.names import QName, expanded_name
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.core.modules import Declaration, FunctionDeclaration
from xqcheck.core.resolve.comments import comments_before
from xqcheck.lsp.analysis.names import Occurrence, occurrence_at, occurrences_in
from xqcheck.lsp.analysis.references import occurrences_in_file, possible_users
from xqcheck.lsp.analysis.trees import walk
from xqcheck.lsp.analysis.view import View
from xqcheck.project.files.excerpts import in_whole
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast import prolog


class Spellings(NamedTuple):
    """The spans leave out any `$` and prefix. `files` are all that may see the name, the declaring one first."""

    at_cursor: Span
    spans: list[Span]
    files: list[View]
    is_local: bool = False  # to one declaration


def spellings_at(view: View, offset: int) -> Spellings | None:
    target = occurrence_at(view, offset)
    if target is None:
        return None
    if declaration := target.declaration:
        files = list(possible_users(view, target.declared_at.source.path, declaration.name.local))
        spans = {span for each in files for span in _of_global(each, declaration)}
        spans.update(_in_comments(files[0], declaration, target))
    else:
        owner, files = view.core_at(offset), [view]
        spans = {each.span for each in occurrences_in(view.module, owner) if each.declared_at == target.declared_at}
        if isinstance(owner, FunctionDeclaration) and _is_parameter(owner, target):
            files = list(possible_users(view, view.source.path, owner.name.local))
            spans.update(_in_comments(view, owner, target), _in_annotations(view, target))
            spans.update(span for each in files for span in _keywords(each, owner, _local_part(target.span).text))
    ordered = sorted(set(map(_local_part, spans)), key=lambda span: (span.source.path, span.start))
    return Spellings(_local_part(target.span), ordered, files, is_local=declaration is None)


def _local_part(span: Span) -> Span:
    """Of `$p:name`, `Q{uri}name` or `p:name#1`."""
    found = re.search(r"([^\s:$}#(]+)(?:\s*#\s*\d+)?\Z", span.text)
    assert found
    return Span(span.source, span.start + found.start(1), span.start + found.end(1))


def _of_global(view: View, declaration: Declaration) -> Iterator[Span]:
    """All arities of a function go together. So do uses that are not resolved, for want of an import or an argument."""
    resolved = set()
    for each in occurrences_in_file(view):
        resolved.add(each.span.start)
        if each.declaration and _identity(each.declaration) == _identity(declaration):
            yield each.span
    is_function = isinstance(declaration, FunctionDeclaration)
    default = view.static.function_namespace if is_function else ""
    for part in (part for unit in view.units for part in walk(unit)):
        if isinstance(part, ast.Call | ast.FunctionRef if is_function else ast.VariableRef):
            name, span = expanded_name(str(part.name), view.prefixes, default), in_whole(part.name.span)
            if name == declaration.name and span.start not in resolved and _may_mean(view, declaration, name):
                yield span


def _identity(declaration: Declaration) -> object:
    return type(declaration), declaration.name, declaration.span.source.path


def _may_mean(view: View, declaration: Declaration, name: QName) -> bool:
    """Whether the name can refer to this declaration in the file, which may import another copy of its module."""
    visible = (*view.static.functions.get(name, {}).values(), view.static.variables.get(name))
    return all(each.module.source.path == declaration.span.source.path for each in visible if each)


def _is_parameter(function: FunctionDeclaration, target: Occurrence) -> bool:
    unit_start = in_whole(function.body.span).start if function.body else in_whole(function.span).end
    return target.declared_at.start < unit_start


def _keywords(view: View, function: FunctionDeclaration, parameter: str) -> Iterator[Span]:
    """As in `f(parameter := 1)`."""
    callees = {each.span for each in occurrences_in_file(view) if each.declared_at == in_whole(function.name_span)}
    for call in (part for unit in view.units for part in walk(unit) if isinstance(part, ast.Call)):
        if in_whole(call.name.span) in callees:
            names = (each.name for each in call.arguments if isinstance(each, ast.KeywordArgument))
            yield from (in_whole(name.span) for name in names if name.local == parameter)


def _in_comments(view: View, owner: Declaration, target: Occurrence) -> Iterator[Span]:
    """In the xqDoc and the type comments of a declaration."""
    if target.declared_at.text.startswith("$"):
        pattern = re.compile(rf"{re.escape(target.declared_at.text)}(?![\w-]|[.:]\w)")
        for comment in comments_before(view.declared.parsed.comments, in_whole(owner.span)):
            if re.match(r"\(:(?:~|\s*xqcheck:)", comment.text):
                yield from _matches(pattern, comment)


def _in_annotations(view: View, parameter: Occurrence) -> Iterator[Span]:
    """As in `%rest:path("/books/{$id}")`, which binds the parameter by its name."""
    function = view.unit_at(parameter.span.start)
    pattern = re.compile(rf"{re.escape(parameter.declared_at.text)}(?=\s*[=}}])")
    for annotation in function.annotations if isinstance(function, prolog.FunctionDeclaration) else ():
        yield from _matches(pattern, in_whole(annotation.span))


def _matches(pattern: re.Pattern[str], span: Span) -> Iterator[Span]:
    return (Span(span.source, *found.span()) for found in pattern.finditer(span.source.text, span.start, span.end))
