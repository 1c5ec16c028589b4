"""Quick fixes that add a missing import or namespace declaration, from what the project's other files say."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterator
from typing import Final
from urllib.parse import quote

from xqcheck.base.names import OUTPUT
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.lsp.analysis.outlines import outline
from xqcheck.lsp.analysis.prefixes import bound_prefix
from xqcheck.lsp.analysis.references import project_files
from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.uris import uri_of
from xqcheck.project.files.excerpts import in_whole
from xqcheck.project.modules.headers import declared_namespace
from xqcheck.project.modules.import_resolver import Request
from xqcheck.syntax.ast import prolog
from xqcheck.syntax.unfinished import whole_unit

_MOST_OFFERS: Final = 5
_CUSTOMARY: Final = {
    "atom": "http://www.w3.org/2005/Atom",
    "db": "http://docbook.org/ns/docbook",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dcterms": "http://purl.org/dc/terms/",
    "fo": "http://www.w3.org/1999/XSL/Format",
    "html": "http://www.w3.org/1999/xhtml",
    "mei": "http://www.music-encoding.org/ns/mei",
    "mets": "http://www.loc.gov/METS/",
    "mml": "http://www.w3.org/1998/Math/MathML",
    "mods": "http://www.loc.gov/mods/v3",
    "output": OUTPUT,
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rest": "http://exquery.org/ns/restxq",
    "svg": "http://www.w3.org/2000/svg",
    "tei": "http://www.tei-c.org/ns/1.0",
    "xhtml": "http://www.w3.org/1999/xhtml",
    "xi": "http://www.w3.org/2001/XInclude",
    "xlink": "http://www.w3.org/1999/xlink",
    "xsl": "http://www.w3.org/1999/XSL/Transform",
}
_HEADS: Final = (
    prolog.VersionDeclaration,
    prolog.ModuleDeclaration,
    prolog.ModuleImport,
    prolog.SchemaImport,
    prolog.NamespaceDeclaration,
)


class Addition(NamedTuple):
    title: str
    span: Span
    replacement: str


class _Binding(NamedTuple):
    """One way to bind a prefix."""

    uri: str
    is_import: bool = False
    file: str | None = None  # the module, if it is in the project
    location: str | None = None  # as another file writes it, if that does not depend on where that file lies


def additions(view: View, offset: int) -> list[Addition]:
    """For the undefined name at `offset`, best first."""
    word = view.word_at(offset)
    prefix, _, local = word.text.removeprefix("$").rpartition(":")
    if not prefix:
        return []
    if prefix in view.prefixes:
        return list(_imports_instead(view, prefix, local))
    is_member = word.text.startswith("$") or re.match(r"\s*[(#]", view.source.text[word.end : word.end + 40])
    votes = Counter(_bindings_in_project(view, prefix))
    votes.update(_Binding(uri) for uri in _other_namespaces(view, prefix, local, bool(is_member)))
    bindings = [binding for binding, _ in votes.most_common()]
    if is_member:
        bindings = [each for each in bindings if not each.file or _declares(view, each.file, local)]
        bindings = [each for each in bindings if each.is_import] or bindings
        bindings.sort(key=lambda each: each.file is None)
    else:
        bindings = list(dict.fromkeys(_Binding(each.uri) for each in bindings))
    declarations = dict.fromkeys(_declaration(view, prefix, each) for each in bindings)
    return [_added(view, offset, text) for text in declarations][:_MOST_OFFERS]


def _bindings_in_project(view: View, prefix: str) -> Iterator[_Binding]:
    project = view.project
    for path in project_files(view):
        project.editor.interrupt()
        text = project.text(path)
        for head in outline(path, text) if path != view.source.path and prefix in text else ():
            if str(head.name) != prefix or head.kind in ("function", "variable", "type"):
                continue
            parsed = whole_unit(head.span.text, view.module.dialect)
            match parsed[0] if parsed else None:
                case prolog.ModuleDeclaration(uri=uri):
                    yield _Binding(uri.value, True, path)
                case prolog.ModuleImport(uri=uri, locations=written):
                    locations = tuple(each.value for each in written)
                    files = project.locate(path, Request(False, uri.value, locations))
                    fixed = next((each for each in locations if re.match(r"/|[\w+.-]+:", each)), None)
                    if (files or fixed or not locations) and view.source.path not in files:
                        yield _Binding(uri.value, True, files[0] if files else None, fixed)
                case prolog.NamespaceDeclaration(uri=uri) | prolog.SchemaImport(uri=uri):
                    yield _Binding(uri.value)


def _other_namespaces(view: View, prefix: str, local: str, is_member: bool) -> Iterator[str]:
    """Those in which the schemas declare such an element, and the one that the prefix usually has."""
    if not is_member:
        names = view.checker().program.inputs.declared_names()
        yield from sorted({uri for uri, name in names if uri and name == local})
        if prefix in _CUSTOMARY:
            yield _CUSTOMARY[prefix]


def _imports_instead(view: View, prefix: str, local: str) -> Iterator[Addition]:
    """The namespace is declared, but the module that has the name is not imported."""
    for unit in view.units:
        if isinstance(unit, prolog.NamespaceDeclaration) and str(bound_prefix(unit)) == prefix:
            for path in project_files(view):
                is_its_module = declared_namespace(view.project.text(path)) == unit.uri.value
                if is_its_module and path != view.source.path and _declares(view, path, local):
                    text = _declaration(view, prefix, _Binding(unit.uri.value, True, path))
                    yield Addition(f"Change the declaration to {text}", in_whole(unit.span), text)


def _declares(view: View, path: str, local: str) -> bool:
    members = (each for each in outline(path, view.project.text(path)) if each.kind in ("function", "variable"))
    return any(each.name and each.name.local == local for each in members)


def _declaration(view: View, prefix: str, binding: _Binding) -> str:
    if not binding.is_import:
        return f"declare namespace {prefix} = {_literal(binding.uri)};"
    location = binding.location or (binding.file and _relative(binding.file, view.source.path))
    at = f" at {_literal(location)}" if location else ""
    return f"import module namespace {prefix} = {_literal(binding.uri)}{at};"


def _relative(file: str, importer: str) -> str:
    try:
        return quote(os.path.relpath(file, os.path.dirname(importer)).replace(os.sep, "/"))
    except ValueError:  # it is on another drive
        return uri_of(file)


def _literal(text: str) -> str:
    return '"' + text.replace("&", "&amp;").replace('"', '""') + '"'


def _added(view: View, offset: int, declaration: str) -> Addition:
    """After the last of its kind, or else after the last import or namespace, or else before the code."""
    text, title = view.source.text, f"Add {declaration}"
    started = [each for each in view.statements if each is view.statements[0] or each.span.start <= offset]
    statement = started[-1]
    heads = [each for each in statement.declarations if isinstance(each, _HEADS)]
    alike = [each for each in heads if each.span.text.split()[0] == declaration.split()[0]]
    if heads:
        end = in_whole((alike or heads)[-1].span).end
        rest_of_line = re.compile(r"[ \t]*(?:\(:.*:\)[ \t]*)?(?=\n|\Z)").match(text, end)
        if rest_of_line and not view.is_in_comment(rest_of_line.end()):
            end = rest_of_line.end()
        return Addition(title, Span(view.source, end, end), "\n" * (1 if alike else 2) + declaration)
    start = min(in_whole(each.span).start for each in (*statement.declarations, statement.body) if each)
    for comment in reversed(view.declared.parsed.comments):  # those right above the code belong to it
        if comment.end <= start and re.fullmatch(r"[ \t]*\n?[ \t]*", text[comment.end : start]):
            start = comment.start
    return Addition(title, Span(view.source, start, start), f"{declaration}\n\n")
