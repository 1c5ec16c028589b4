"""Naming a prolog's functions and variables, before any of their bodies is read."""

from __future__ import annotations

from xqcheck.base.findings import Fix
from xqcheck.base.names import FN, LOCAL, QName
from xqcheck.core.resolve.annotations import NO_ANNOTATIONS, RESERVED_NAMESPACES, read_annotations
from xqcheck.core.resolve.generated_functions import default_name, is_default
from xqcheck.core.resolve.resolver import Resolver, is_stand_in
from xqcheck.core.resolve.static_context import Global, StaticContext
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.expressions import Binding
from xqcheck.syntax.ast.types import Name


def declare_global(
    resolver: Resolver, declaration: ast.Declaration, taken: frozenset[QName], generated: bool = False
) -> Global | None:
    """Put the function or variable in scope, if the declaration is of one.

    `taken` has the names of MarkLogic's earlier statements, which share one `Module` with this one.
    """
    arity: int | None = None
    annotations = NO_ANNOTATIONS
    parameters: tuple[Binding, ...] = ()
    match declaration:
        case ast.FunctionDeclaration():
            kind, written, parameters = "function", declaration.name, declaration.parameters
            arity, annotations = len(parameters), read_annotations(resolver, declaration.annotations, "function")
        case ast.VariableDeclaration():
            kind, written = "variable", declaration.name
            annotations = read_annotations(resolver, declaration.annotations, "variable")
        case ast.BrokenDeclaration(_, "function" | "variable" as kind, Name() as written, arity):
            pass
        case _:
            return None
    broken, faults = isinstance(declaration, ast.BrokenDeclaration), len(resolver.findings)
    private = annotations.visibility == "private"
    name = (_function_name if kind == "function" else _variable_name)(resolver, written, private)
    if broken or generated:  # its name may be only what the parser took for one, or has been checked already
        del resolver.findings[faults:]
    key = name
    while key in taken:
        key = QName(key.uri, key.local + "'")
    names = tuple([resolver.resolve(each.name) for each in parameters])
    defaults = [default_name(name.local, len(names), each.name.local) for each in _optional(resolver, parameters)]
    declared = Global(
        written.span,
        key,
        arity,
        resolver.static.module,
        private=private,
        updating=annotations.category == "updating",
        broken=broken,
        annotations=annotations.others,
        parameters=names,
        defaults=tuple([QName(name.uri, local) for local in defaults]),
        generated=generated,
    )
    if kind == "function":
        overloads = resolver.static.functions.setdefault(name, {})
        first = declared
        for each in [None] if arity is None else range(arity - len(defaults), arity + 1):
            if (earlier := overloads.setdefault(each, declared)) is not declared and first is declared:
                arity, first = each, earlier
    else:
        first = resolver.static.variables.setdefault(name, declared)
    if first is not declared and not (first.broken or declared.broken or is_default(name.local)):
        if kind == "function":
            resolver.duplicate("XQST0034", written.span, f"the function {written}#{arity}", first.span)
        else:
            resolver.duplicate("XQST0049", written.span, f"the variable ${written}", first.span)
    return declared


def _optional(resolver: Resolver, parameters: tuple[Binding, ...]) -> list[Binding]:
    """The parameters at the end that have defaults."""
    optional: list[Binding] = []
    for each in parameters:
        if each.default:
            optional.append(each)
        elif optional:
            message = f"${each.name} needs a default, since ${optional[-1].name} before it has one"
            resolver.error("syntax-error", "XQST0148", each.name.span, message)
            optional = []
    return optional


def _function_name(resolver: Resolver, written: Name, private: bool) -> QName:
    static = resolver.static
    default = static.function_namespace
    if default == FN and static.leniency.guesses_namespaces:
        default = static.module.namespace or LOCAL
    elif static.dialect.language == "4.0" and not static.sets_function_namespace:
        default = ""
    name = resolver.resolve(written, default)
    if name.uri in RESERVED_NAMESPACES and name.uri == static.module.namespace:
        message = "this module's namespace is reserved, so no function can be declared in it"
        resolver.error("misnamed-declaration", "XQST0045", written.span, message)
    elif name.uri in RESERVED_NAMESPACES:
        _misnamed(resolver, "XQST0045", written, f"the function {written} is in the reserved namespace {name.uri}")
    elif not name.uri and static.dialect.language != "4.0":
        _misnamed(resolver, "XQST0060", written, f"the function {written} is in no namespace, and a function needs one")
    elif _is_foreign(static, name, private) and not static.leniency.has_foreign_functions:
        _misnamed(resolver, "XQST0048", written, f"the function {written} is not in this module's namespace")
    return name


def _variable_name(resolver: Resolver, written: Name, private: bool) -> QName:
    static = resolver.static
    name = resolver.resolve(written, static.module.namespace or "" if static.leniency.guesses_namespaces else "")
    if _is_foreign(static, name, private):
        _misnamed(resolver, "XQST0048", written, f"the variable ${written} is not in this module's namespace")
    return name


def _is_foreign(static: StaticContext, name: QName, private: bool) -> bool:
    if private and static.dialect.language == "4.0":
        return False
    own = static.module.namespace
    return own is not None and name.uri != own and not is_stand_in(own) and not is_stand_in(name.uri)


def _misnamed(resolver: Resolver, code: str, written: Name, message: str) -> None:
    own = resolver.static.module.namespace or LOCAL
    help = fix = None
    if prefix := next((prefix for prefix, uri in resolver.scope.namespaces.items() if prefix and uri == own), None):
        better = f"{'$' * written.span.text.startswith('$')}{prefix}:{written.local}"
        help, fix = f"name it {better}", Fix(written.span, better)
    resolver.error("misnamed-declaration", code, written.span, message, help, fix)
