"""Naming a prolog's functions and variables, before any of their bodies is read."""

from __future__ import annotations

from xqcheck.base.findings import Fix
from xqcheck.base.names import FN, LOCAL, QName
from xqcheck.core.resolve.annotations import RESERVED_NAMESPACES, Annotations, read_annotations
from xqcheck.core.resolve.resolver import Resolver, is_stand_in
from xqcheck.core.resolve.static_context import Global, StaticContext
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.types import Name


def declare_global(resolver: Resolver, declaration: ast.Declaration, taken: frozenset[QName]) -> Global | None:
    """Put the function or variable in scope, if the declaration is of one.

    `taken` has the names of MarkLogic's earlier statements, which share one `Module` with this one.
    """
    arity: int | None = None
    annotations = Annotations()
    match declaration:
        case ast.FunctionDeclaration(_, written_annotations, written, parameters):
            kind, arity = "function", len(parameters)
            annotations = read_annotations(resolver, written_annotations, "function")
        case ast.VariableDeclaration(_, written_annotations, written):
            kind = "variable"
            annotations = read_annotations(resolver, written_annotations, "variable")
        case ast.BrokenDeclaration(_, "function" | "variable" as kind, Name() as written, arity):
            pass
        case _:
            return None
    broken, faults = isinstance(declaration, ast.BrokenDeclaration), len(resolver.findings)
    name = _function_name(resolver, written) if kind == "function" else _variable_name(resolver, written)
    if broken:  # its name may be only what the parser took for one
        del resolver.findings[faults:]
    key = name
    while key in taken:
        key = QName(key.uri, key.local + "'")
    declared = Global(
        written.span,
        key,
        arity,
        resolver.static.module,
        private=annotations.visibility == "private",
        updating=annotations.category == "updating",
        broken=broken,
        annotations=annotations.others,
    )
    if kind == "function":
        first = resolver.static.functions.setdefault(name, {}).setdefault(arity, declared)
        code, what = "XQST0034", f"the function {written}#{arity}"
    else:
        first = resolver.static.variables.setdefault(name, declared)
        code, what = "XQST0049", f"the variable ${written}"
    if first is not declared and not (first.broken or declared.broken):
        resolver.duplicate(code, written.span, what, first.span)
    return declared


def _function_name(resolver: Resolver, written: Name) -> QName:
    static = resolver.static
    default = static.function_namespace
    if default == FN and static.leniency.guesses_namespaces:
        default = static.module.namespace or LOCAL
    name = resolver.resolve(written, default)
    if name.uri in RESERVED_NAMESPACES and name.uri == static.module.namespace:
        message = "this module's namespace is reserved, so no function can be declared in it"
        resolver.error("misnamed-declaration", "XQST0045", written.span, message)
    elif name.uri in RESERVED_NAMESPACES:
        _misnamed(resolver, "XQST0045", written, f"the function {written} is in the reserved namespace {name.uri}")
    elif not name.uri:
        _misnamed(resolver, "XQST0060", written, f"the function {written} is in no namespace, and a function needs one")
    elif _is_foreign(static, name) and not static.leniency.has_foreign_functions:
        _misnamed(resolver, "XQST0048", written, f"the function {written} is not in this module's namespace")
    return name


def _variable_name(resolver: Resolver, written: Name) -> QName:
    static = resolver.static
    name = resolver.resolve(written, static.module.namespace or "" if static.leniency.guesses_namespaces else "")
    if _is_foreign(static, name):
        _misnamed(resolver, "XQST0048", written, f"the variable ${written} is not in this module's namespace")
    return name


def _is_foreign(static: StaticContext, name: QName) -> bool:
    own = static.module.namespace
    return own is not None and name.uri != own and not is_stand_in(own) and not is_stand_in(name.uri)


def _misnamed(resolver: Resolver, code: str, written: Name, message: str) -> None:
    own = resolver.static.module.namespace or LOCAL
    help = fix = None
    if prefix := next((prefix for prefix, uri in resolver.scope.namespaces.items() if prefix and uri == own), None):
        better = f"{'$' * written.span.text.startswith('$')}{prefix}:{written.local}"
        help, fix = f"name it {better}", Fix(written.span, better)
    resolver.error("misnamed-declaration", code, written.span, message, help, fix)
