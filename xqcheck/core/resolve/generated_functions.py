"""The functions that a declaration implies: one for each default value, and a record's constructor.

Each is an ordinary declaration, so the later stages need nothing new. A default is read where it is declared, but
with the focus of the call, so its function takes that focus as its one argument.
"""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.prolog import FunctionDeclaration, TypeDeclaration
from xqcheck.syntax.ast.types import Expression, Field, Name, NamedType, RecordType, SequenceType

_MARK = "$"  # no name can have it


def default_name(function: str, arity: int, parameter: str) -> str:
    """The local name of the function for a parameter's default."""
    return f"{function}{_MARK}{arity}{_MARK}{parameter}"


def is_default(local: str) -> bool:
    return _MARK in local


def defaults_of(function: FunctionDeclaration) -> Iterator[FunctionDeclaration]:
    for parameter in function.parameters:
        if value := parameter.default:
            here = Span(value.span.source, value.span.start, value.span.start)
            local = default_name(function.name.local, len(function.parameters), parameter.name.local)
            focus = Name(here, "", _MARK)
            body = ast.Binary(value.span, "->", ast.VariableRef(here, focus), value)
            name = replace(function.name, span=here, local=local)
            yield FunctionDeclaration(value.span, (), name, (ast.Binding(here, focus),), None, body)


def constructor_of(declaration: TypeDeclaration, uri: str) -> FunctionDeclaration | None:
    """`uri` is the namespace of the type's name."""
    record, span = declaration.type, declaration.name.span
    if not isinstance(record, RecordType):
        return None
    parameters = tuple(map(_parameter, record.fields))
    entries = tuple(
        (field.name, ast.VariableRef(field.name.span, each.name))
        for field, each in zip(record.fields, parameters, strict=True)
    )
    result = SequenceType(span, NamedType(span, declaration.name))
    name, body = replace(declaration.name, uri=uri), ast.MapConstructor(record.span, entries)
    return FunctionDeclaration(declaration.span, declaration.annotations, name, parameters, result, body)


def _parameter(field: Field) -> ast.Binding:
    type = field.type
    default: Expression | None = field.default
    if field.optional:
        type = type and replace(type, occurrence="*" if type.occurrence in ("*", "+") else "?")
        default = default or ast.Sequence(field.span, ())
    return ast.Binding(field.span, Name(field.name.span, "", field.name.value), type, default)
