"""Completions that come from what is in scope: variables, functions, prefixes, types and axes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final, get_args

from lsprotocol import types as lsp

from xqcheck.base.names import QName
from xqcheck.checker.ide.observation import Observations
from xqcheck.core import terms as core
from xqcheck.core.modules import FunctionDeclaration
from xqcheck.core.notation import show_name
from xqcheck.core.resolve.schema_names import type_names_in
from xqcheck.core.resolve.static_context import StaticContext
from xqcheck.lsp.analysis.names import overloads_of
from xqcheck.lsp.analysis.trees import parts_of
from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.features.descriptions import documentation_of, markdown, xqdoc
from xqcheck.project.files.excerpts import in_whole
from xqcheck.types.notation.printing import summarize

_Kind = lsp.CompletionItemKind
_LONGEST_DETAIL: Final = 80
_ITEM_TYPES: Final = "item() node() element() attribute() text() document-node() map(*) array(*) function(*)"


def variables(view: View, seen: Observations, offset: int) -> Iterator[lsp.CompletionItem]:
    """Innermost first."""
    typed, static = set(seen.variables()), view.static
    for variable in reversed(_locals_at(view.core_at(offset), offset)):
        if variable.name:
            detail = summarize(seen.at_calls(variable), view.prefixes, _LONGEST_DETAIL) if variable in typed else None
            yield lsp.CompletionItem(f"${variable.name}", kind=_Kind.Variable, detail=detail)
    for name, each in static.variables.items():
        declaration = each.module.variables.get(each.name)
        if declaration and declaration is not view.core_at(offset) and (each.module is view.module or not each.private):
            yield lsp.CompletionItem(
                f"${show_name(name, static.scope)}",
                kind=_Kind.Variable,
                detail=declaration.type.span.text if declaration.type else None,
                documentation=_documentation(xqdoc(declaration)),
            )
    for name in sorted(static.host_variables):
        yield lsp.CompletionItem(f"${show_name(name, static.scope)}", kind=_Kind.Variable)


def _locals_at(tree: object, offset: int) -> list[core.Variable]:
    """The variables bound on the way down to the term that starts at `offset`."""
    waiting: list[tuple[object, list[core.Variable]]] = [(tree, [])]
    while waiting:
        part, bound = waiting.pop()
        if isinstance(part, core.Unknown | core.NamedTest) and in_whole(part.span).start == offset:
            return bound
        inner, scope = _binding(part)
        waiting += ((each, bound + inner if each is scope else bound) for each in parts_of(part))
    return []


def _binding(part: object) -> tuple[list[core.Variable], core.Term | None]:
    """The variables that a term binds, and where."""
    match part:
        case core.Let(_, variable, _, body) | core.Some(_, variable, _, body):
            return [variable], body
        case core.TypeCase(_, _, core.Variable() as variable, body):
            return [variable], body
        case core.For(_, variable, position, _, body):
            return [variable, position] if position else [variable], body
        case core.ForTuples(_, bound, _, body):
            return list(bound), body
        case core.Function() | FunctionDeclaration():
            return [parameter.variable for parameter in part.parameters], part.body
        case core.Catch(_, bound_by_name, body):
            always = (core.Variable(body.span, f"err:{local}") for local in ("code", "description", "value"))
            return [*always, *bound_by_name.values()], body
    return [], None


def functions(static: StaticContext, typed: str) -> Iterator[lsp.CompletionItem]:
    """The declared ones, and the built-in ones of the prefix that was typed, or else of the default namespace."""
    prefix = typed.rpartition(":")[0]
    uri = static.scope.namespaces.get(prefix) if prefix else static.function_namespace
    names = [name for name in static.functions if not prefix or name.uri == uri]
    if uri is not None:
        names += (QName(uri, local) for local in (*static.dialect.names_in(uri), *type_names_in(static, uri)))
    for name in names:
        written = show_name(name, static.scope) if name.uri != uri else f"{prefix}:{name.local}".removeprefix(":")
        if found := overloads_of(static, name, written):
            longest = max(found, key=lambda overload: len(overload.parameters))
            documentation = _documentation(documentation_of(longest))
            yield lsp.CompletionItem(written, kind=_Kind.Function, detail=longest.label, documentation=documentation)


def prefixes(static: StaticContext) -> Iterator[lsp.CompletionItem]:
    for prefix, uri in sorted(static.scope.namespaces.items()):
        if prefix:
            yield lsp.CompletionItem(f"{prefix}:", kind=_Kind.Module, detail=uri)


def axes() -> Iterator[lsp.CompletionItem]:
    return (lsp.CompletionItem(f"{axis}::", kind=_Kind.Keyword) for axis in get_args(core.Axis))


def type_names(static: StaticContext) -> Iterator[lsp.CompletionItem]:
    named = (QName(uri, local) for uri in static.scope.namespaces.values() for local in type_names_in(static, uri))
    for label in (*_ITEM_TYPES.split(), *sorted({show_name(name, static.scope) for name in named})):
        yield lsp.CompletionItem(label, kind=_Kind.Class)


def _documentation(paragraphs: list[str]) -> lsp.MarkupContent | None:
    return markdown(paragraphs) if paragraphs else None
