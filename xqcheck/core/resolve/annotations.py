"""Annotations on declarations, inline functions and function tests."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from xqcheck.base.names import ARRAY, FN, MAP, MATH, XML, XQUERY, XS, XSI, QName
from xqcheck.base.records import record
from xqcheck.core.resolve.resolver import Resolver
from xqcheck.syntax.ast.expressions import QNameLiteral
from xqcheck.syntax.ast.types import Annotation

RESERVED_NAMESPACES = frozenset({XML, XS, XSI, FN, MATH, MAP, ARRAY, XQUERY})

METHOD = QName(XQUERY, "method")

Bearer = Literal["type", "function", "variable", "inline function", "function test"]


@record
class Annotations:
    visibility: str | None = None  # "public" or "private"
    category: str | None = None  # "updating" or "simple"
    others: tuple[QName, ...] = ()


NO_ANNOTATIONS = Annotations()


def read_annotations(resolver: Resolver, written: Sequence[Annotation], bearer: Bearer) -> Annotations:
    if not written:
        return NO_ANNOTATIONS
    visibility = category = None
    others = []
    for annotation in written:
        name = resolver.resolve(annotation.name, XQUERY)
        code = message = ""
        for value in annotation.values:
            if isinstance(value, QNameLiteral):
                resolver.resolve(value.name)
        if name.uri == XQUERY and name.local in ("public", "private"):
            if bearer == "inline function":
                code, message = "XQST0125", f"an inline function cannot be %{name.local}"
            elif visibility and bearer != "function test":
                code = "XQST0106" if bearer == "function" else "XQST0116"
                message = f"this {bearer} is already %{visibility}"
            visibility = visibility or name.local
        elif name.uri == XQUERY and name.local in ("updating", "simple"):
            if bearer in ("variable", "type"):
                code, message = "XUST0032", f"a {bearer} cannot be %{name.local}"
            elif category:
                code = "XUST0034" if bearer == "function test" else "XUST0033"
                message = f"this {bearer} is already %{category}"
            category = category or name.local
        elif name == METHOD and resolver.static.dialect.has("method_annotations"):
            others.append(name)
        elif name.uri in RESERVED_NAMESPACES:
            code, message = (
                "XQST0045",
                f"%{annotation.name} is not a standard annotation, and its namespace is reserved",
            )
        else:
            others.append(name)
        if code:
            resolver.error("invalid-annotation", code, annotation.span, message)
    return Annotations(visibility, category, tuple(others))
