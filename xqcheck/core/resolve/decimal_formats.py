"""Decimal format declarations."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Mapping

from xqcheck.base.names import QName
from xqcheck.base.source import Span
from xqcheck.core.resolve.resolver import Resolver
from xqcheck.syntax.ast.prolog import DecimalFormatDeclaration
from xqcheck.values.number_symbols import DEFAULT_SYMBOLS, PICTURE_SIGNS


def read_decimal_formats(
    resolver: Resolver, declarations: Iterable[DecimalFormatDeclaration]
) -> dict[QName | None, Mapping[str, str]]:
    """Every property of every format. The default format, under None, is always there."""
    formats: dict[QName | None, Mapping[str, str]] = {None: DEFAULT_SYMBOLS}
    seen: dict[QName | None, Span] = {}
    for declaration in declarations:
        name = resolver.resolve(declaration.name) if declaration.name else None
        properties = _properties(resolver, declaration)
        if name in seen:
            what = f"the decimal format {declaration.name}" if name else "the default decimal format"
            resolver.duplicate("XQST0111", declaration.span, what, seen[name])
        else:
            seen[name], formats[name] = declaration.span, properties
    return formats


def _properties(resolver: Resolver, declaration: DecimalFormatDeclaration) -> dict[str, str]:
    properties = dict(DEFAULT_SYMBOLS)
    seen: dict[str, Span] = {}
    faults = len(resolver.findings)
    for name, literal in declaration.properties:
        value = _marker(name.local, literal.value) if resolver.static.dialect.language == "4.0" else literal.value
        if name.local in seen:
            resolver.duplicate("XQST0114", name.span, name.local, seen[name.local])
        elif needed := _unmet_need(name.local, value):
            message = f'{name.local} must be {needed}, but is "{literal.value}"'
            resolver.error("invalid-decimal-format", "XQST0097", literal.span, message)
        else:
            properties[name.local] = value
        seen[name.local] = name.span
    if len(resolver.findings) == faults and (clash := _clash(properties)):
        resolver.error("invalid-decimal-format", "XQST0098", declaration.span, clash)
    return properties


def _marker(name: str, value: str) -> str:
    """XQuery 4.0 lets a sign be written `marker:rendition`, and a minus sign be any string."""
    is_rendered = name.endswith(("-separator", "percent", "per-mille")) and value[1:2] == ":"
    return value[0] if is_rendered or (name == "minus-sign" and value) else value


def _unmet_need(name: str, value: str) -> str | None:
    if name in ("infinity", "NaN"):
        return None
    if len(value) != 1:
        return "one character"
    if name == "zero-digit" and unicodedata.decimal(value, None) != 0:
        return "a digit whose value is zero"
    return None


def _clash(properties: Mapping[str, str]) -> str | None:
    roles = {chr(ord(properties["zero-digit"]) + value): f"the digit {value}" for value in range(10)}
    for name in PICTURE_SIGNS:
        sign = properties[name]
        if sign in roles:
            return f'"{sign}" is both {roles[sign]} and the {name}, so a picture string would be ambiguous'
        roles[sign] = f"the {name}"
    return None
