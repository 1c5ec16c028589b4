"""A step with no prefix among steps that have one, where no schema can say that it is dead."""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.modules import Module

_DOWNWARD = ("child", "descendant")


def missing_prefixes(module: Module) -> Iterator[Finding]:
    """The module must write the same name with the prefix elsewhere, and not try both from the same nodes."""
    steps = [(source, named) for source, body in module.paths for named in _element_tests(body)]
    prefixed = {(named.test.uri, named.test.local): named.span for _, named in steps if named.test.uri}
    locals_ = {local for _, local in prefixed}
    suspects = [(source, named) for source, named in steps if named.test.uri == "" and named.test.local in locals_]
    if not suspects:
        return
    taken: dict[object, set[tuple[str | None, str | None]]] = {}
    for source, named in steps:
        taken.setdefault(_identity(source), set()).add((named.test.uri, named.test.local))
    for source, named in suspects:
        beside, local = taken[_identity(source)], named.test.local
        uris = {each.test.uri for each in _element_tests(_last_step(source))}
        is_variable = isinstance(_identity(source), core.Variable)
        if is_variable and {local for uri, local in beside if not uri} <= locals_:
            uris = {uri for uri, _ in beside}
        for uri in sorted(filter(None, uris))[:1]:
            if (uri, local) in prefixed and (uri, local) not in beside:
                yield _finding(named.span, prefixed[uri, local])


def _finding(span: Span, other: Span) -> Finding:
    message = f"{span.text} is in no namespace, unlike the steps around it"
    note = Note("it has a prefix here", other)
    help = f"did you mean {other.text}?"
    return Finding(span, "warning", "missing-prefix", None, message, help, (note,), Fix(span, other.text))


def _element_tests(term: core.Term) -> list[core.NamedTest]:
    while type(term) is core.Filter:
        term = term.source
    if type(term) is not core.Step or term.axis not in _DOWNWARD:
        return []
    return [named for named in term.tests if named.test.kind == "element" and named.test.local]


def _before_slashes(source: core.Term) -> core.Term:
    is_abbreviation = type(source) is core.Path and type(source.body) is core.Step and source.body.implicit
    return source.source if type(source) is core.Path and is_abbreviation else source


def _last_step(source: core.Term) -> core.Term:
    source = _before_slashes(source)
    return source.body if type(source) is core.Path else source


def _identity(source: core.Term) -> object:
    """Equal for two paths that start at the same nodes."""
    source = _before_slashes(source)
    return source.variable if type(source) is core.VariableRef else source.span.text
