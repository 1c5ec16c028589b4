"""RESTXQ annotations that disagree with their function's parameters. The engine then refuses to serve it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Final

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.names import QName, expanded_name
from xqcheck.base.source import Span
from xqcheck.base.spelling import mistyped
from xqcheck.core import terms as core
from xqcheck.core.context import Context
from xqcheck.core.resolve.resolver import respelt
from xqcheck.core.sequence_types import ArrayTest, FunctionTest, MapTest, NodeTest
from xqcheck.syntax.ast.types import Annotation, Literal

RESTXQ: Final = "http://exquery.org/ns/restxq"
_PERMISSION_CHECK: Final = QName("http://basex.org/modules/perm", "check")
_TEMPLATE: Final = r"\{\s*\$([^\s=}]+)"
# Which value of an annotation names a parameter.
_BINDING: Final = {
    **dict.fromkeys(("path", "POST", "PUT", "PATCH"), 0),
    **dict.fromkeys(("query-param", "form-param", "header-param", "cookie-param", "error-param", "method"), 1),
}
_KNOWN: Final = (*_BINDING, "GET", "HEAD", "DELETE", "OPTIONS", "QUERY", "consumes", "produces", "error", "single")


def check_endpoint(context: Context, annotations: Sequence[Annotation], parameters: Sequence[core.Parameter]) -> None:
    namespaces = context.scope.namespaces
    declared = {expanded_name(each.variable.name or "", namespaces): each for each in parameters}
    bound: dict[QName, tuple[str, Span]] = {}
    strays: list[tuple[Span, str]] = []
    faults = len(context.findings)
    for kind, written, span in _templates(context, annotations):
        name = expanded_name(written, namespaces)
        if name not in declared:
            strays.append((span, written))
        elif name in bound and not kind == bound[name][0] == "path":
            _report(
                context, span, f"${written} is bound twice", notes=(Note("it is first bound here", bound[name][1]),)
            )
        elif kind == "path" and _takes_no_text(declared[name]):
            _report(
                context, span, f"a part of the path is text, which ${written} does not take", "give it an atomic type"
            )
        bound[name] = kind, span
    unbound = [each for name, each in declared.items() if name not in bound]
    for span, written in strays:
        meant = unbound[0].variable.name if len(unbound) == len(strays) == 1 else None
        help, fix = (f"did you mean ${meant}?", Fix(span, f"${meant}")) if meant else ("add it as a parameter", None)
        _report(context, span, f"the function has no parameter ${written}", help, fix)
    for each in unbound if len(context.findings) == faults else ():
        if context.static.dialect.has("binds_endpoint_parameters") or (each.type and each.type.occurrence in ("", "+")):
            written = each.variable.name or ""
            help = f'add one, such as %rest:query-param("{written}", "{{${written}}}")'
            _report(context, each.variable.span, f"no annotation gives ${written} a value", help)


def _templates(context: Context, annotations: Sequence[Annotation]) -> Iterator[tuple[str, str, Span]]:
    """For each `{$name}`, the kind of its annotation, the name, and the place of `$name`."""
    for annotation in annotations:
        name = context.resolve(annotation.name)
        if name.uri == RESTXQ and name.local not in _KNOWN and (meant := mistyped(name.local, _KNOWN)):
            help, fix = respelt(annotation.name, meant)
            _report(context, annotation.name.span, f"RESTXQ has no annotation %{annotation.name}", help, fix)
        index = _BINDING.get(name.local) if name.uri == RESTXQ else 1 if name == _PERMISSION_CHECK else None
        for value in annotation.values[index : index + 1] if index is not None else ():
            source, start, _ = value.span
            found = list(re.finditer(_TEMPLATE, value.span.text))
            for each in found:
                yield name.local, each[1], Span(source, start + each.start(1) - 1, start + each.end(1))
            if type(value) is Literal and not found and (name.local != "path" or re.search(r"\{\w|/\$\w", value.value)):
                _report(context, value.span, "this names no parameter", "write a parameter as {$name}")


def _takes_no_text(parameter: core.Parameter) -> bool:
    return parameter.type is not None and isinstance(parameter.type.item, NodeTest | MapTest | ArrayTest | FunctionTest)


def _report(
    context: Context,
    span: Span,
    message: str,
    help: str | None = None,
    fix: Fix | None = None,
    notes: tuple[Note, ...] = (),
) -> None:
    context.findings.append(Finding(span, "warning", "invalid-endpoint", None, message, help, notes, fix))
