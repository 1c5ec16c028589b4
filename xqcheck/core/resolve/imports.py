"""Bringing the names of imported modules and schemas into scope."""

from __future__ import annotations

from collections.abc import Sequence
from os.path import basename

from xqcheck.base.findings import Finding, Note
from xqcheck.base.names import FN, XML, XS, XSI
from xqcheck.core.resolve.prolog import Import
from xqcheck.core.resolve.resolver import Resolver, is_stand_in
from xqcheck.core.resolve.static_context import Global, StaticContext
from xqcheck.schema.grammar import Grammar
from xqcheck.syntax.ast.types import Name

_BUILT_IN_SCHEMAS = (XS, XSI, XML, FN)


def import_modules(resolver: Resolver, wanted: Import, found: Sequence[StaticContext]) -> None:
    static, uri = resolver.static, wanted.namespace
    fitting = [each for each in found if each.module.namespace == uri]
    for other in fitting:
        if other.module is not static.module:
            _import_names(resolver, wanted, other)
    static.split_namespaces.update(*(each.listed_namespaces for each in fitting))
    if len(fitting) > 1 or any(uri in each.split_namespaces for each in fitting):
        static.split_namespaces.add(uri)
    if fitting:
        static.imported_namespaces.add(uri)
    elif (
        uri not in static.missing_modules
        and not _is_built_in(static, uri)
        and (found or wanted.locations or uri != static.module.namespace)
    ):
        static.missing_modules.add(uri)
        if not found:
            _report_missing(resolver, wanted, "module")
        elif not (found[0].unparsed or is_stand_in(found[0].module.namespace or "")):
            module = found[0].module
            actual = "is a main module" if module.namespace is None else f'has the namespace "{module.namespace}"'
            _report(resolver, wanted, f'this imports "{uri}", but {basename(module.source.path)} {actual}', None)


def import_schemas(resolver: Resolver, wanted: Import, found: Sequence[Grammar]) -> None:
    static, uri = resolver.static, wanted.namespace
    fitting = [grammar for grammar in found if uri in (grammar.namespaces or ("",))]
    static.schemas += [grammar for grammar in fitting if grammar not in static.schemas]
    if fitting or uri == XS or uri in static.missing_schemas:
        return
    static.missing_schemas.add(uri)
    if found:
        message = f'this imports "{uri}", but {basename(found[0].path)} has another target namespace'
        _report(resolver, wanted, message, None)
    elif uri not in _BUILT_IN_SCHEMAS:
        _report_missing(resolver, wanted, "schema")


def may_be_pooled(resolver: Resolver, written: Name, uri: str) -> bool:
    """Whether the engine may find an undefined name in a file that only another module imports. If so, adds a hint."""
    if not (resolver.static.leniency.pools_namespaces and uri in resolver.static.split_namespaces):
        return False
    message = f"{written.span.text} is in none of the imported files of its namespace, so uses of it are not checked"
    help = "add the file that declares it to the import"
    resolver.findings.append(Finding(written.span, "hint", "unresolved-import", None, message, help))
    return True


def _is_built_in(static: StaticContext, uri: str) -> bool:
    return any(True for _ in static.dialect.names_in(uri))


def _import_names(resolver: Resolver, wanted: Import, other: StaticContext) -> None:
    static = resolver.static
    if other.module not in static.module.imports:
        static.module.imports.append(other.module)
    static.unparsed += [span for span in other.unparsed if span.source is other.module.source]
    for name, overloads in other.functions.items():
        if name.uri != wanted.namespace:
            continue
        for arity, function in overloads.items():
            if function.module is other.module:
                first = static.functions.setdefault(name, {}).setdefault(arity, function)
                if first is not function and _replaces(resolver, wanted, "XQST0034", first, function):
                    static.functions[name][arity] = function
    for name, declared in other.types.items():
        if declared.static is other and not declared.private:
            own = static.types.setdefault(name, declared)
            if own is not declared:
                span = own.declaration.name.span if own.static is static else wanted.span
                resolver.duplicate("XQST0146", span, f"the type {own.declaration.name}", declared.declaration.name.span)
    for name, variable in other.variables.items():
        if variable.module is other.module:
            first = static.variables.setdefault(name, variable)
            if first is not variable and _replaces(resolver, wanted, "XQST0049", first, variable):
                static.variables[name] = variable


def _replaces(resolver: Resolver, wanted: Import, code: str, first: Global, imported: Global) -> bool:
    """Whether an imported name takes the place of one that is in the table already. Reports a clash."""
    if imported.private:
        return False
    is_own = first.module is resolver.static.module
    if first.private and not is_own:
        return True
    span = first.span if is_own else wanted.span
    message = f"{first.span.text} is declared {'here and in an imported module' if is_own else 'by two modules'}"
    resolver.error("duplicate-declaration", code, span, message, note=Note("it is imported from here", imported.span))
    return False


def _report_missing(resolver: Resolver, wanted: Import, what: str) -> None:
    where = f" at {', '.join(wanted.locations)}" if wanted.locations else ""
    help = f"name the {what} or its folder with --library"
    if what == "module" and any(location.startswith(("http://", "https://")) for location in wanted.locations):
        message = f"the module{where} is not downloaded, so uses of it are not checked"  # the engine fetches it
        help = "save a copy, and name it with --library"
        resolver.findings.append(Finding(wanted.span, "hint", "unresolved-import", None, message, help))
    else:
        _report(resolver, wanted, f'the {what} "{wanted.namespace}" was not found{where}', help)


def _report(resolver: Resolver, wanted: Import, message: str, help: str | None) -> None:
    if resolver.static.leniency.extensible:
        message += ", so uses of it are not checked"
        resolver.findings.append(Finding(wanted.span, "hint", "unresolved-import", None, message, help))
    else:
        resolver.error("missing-import", "XQST0059", wanted.span, message, help)
