"""The types that a prolog names, and which of them refer to which."""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.records import fields_of
from xqcheck.core.resolve.annotations import RESERVED_NAMESPACES, read_annotations
from xqcheck.core.resolve.resolver import Resolver
from xqcheck.core.resolve.schema_names import variety_of
from xqcheck.core.resolve.static_context import DeclaredType
from xqcheck.syntax.ast import types as ast
from xqcheck.syntax.ast.prolog import TypeDeclaration


def declare_type(resolver: Resolver, declaration: TypeDeclaration) -> DeclaredType:
    static, written = resolver.static, declaration.name
    name = resolver.resolve_type(written)
    private = read_annotations(resolver, declaration.annotations, "type").visibility == "private"
    declared = DeclaredType(declaration, static, private)
    if name.uri in RESERVED_NAMESPACES:
        message = f"the type {written} is in the reserved namespace {name.uri}"
        resolver.error("misnamed-declaration", "XQST0045", written.span, message)
        return declared
    if static.module.namespace not in (None, name.uri) and not private:
        message, help = (
            f"the type {written} is not in this module's namespace",
            "give it the prefix, or make it %private",
        )
        resolver.error("misnamed-declaration", "XQST0048", written.span, message, help)
    if (first := static.types.setdefault(name, declared)) is not declared:
        resolver.duplicate("XQST0146", written.span, f"the type {written}", first.declaration.name.span)
    return declared


def check_type(resolver: Resolver, declared: DeclaredType) -> None:
    """What can be told only once the imports are in scope."""
    written = declared.declaration.name
    if variety_of(resolver.static, name := resolver.resolve_type(written)) and name.uri not in RESERVED_NAMESPACES:
        resolver.error(
            "duplicate-declaration", "XQST0146", written.span, f"an imported schema has a type {written} too"
        )
    if not declared.declaration.is_record and declared in types_reached(declared, through_records=False):
        message, help = f"the type {written} is defined by itself", "only `declare record` can make a recursive type"
        resolver.error("invalid-type", "XQST0140", written.span, message, help)


def types_reached(start: DeclaredType, through_records: bool = True) -> set[DeclaredType]:
    """The named types that one refers to, directly or through others."""
    reached: set[DeclaredType] = set()
    pending = [start]
    while pending:
        current = pending.pop()
        resolver = Resolver(current.static)
        for written in _names_in(current.declaration.type):
            other = current.static.types.get(resolver.resolve_type(written))
            if other and other not in reached and (through_records or not other.declaration.is_record):
                reached.add(other)
                pending.append(other)
    return reached


def _names_in(node: object) -> Iterator[ast.Name]:
    if isinstance(node, ast.NamedType):
        yield node.name
    elif isinstance(node, ast.ItemType | ast.SequenceType | ast.Field):
        for _, part in fields_of(node):
            for each in part if type(part) is tuple else (part,):
                yield from _names_in(each)
