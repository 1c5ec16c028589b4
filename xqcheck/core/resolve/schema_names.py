"""The names of types and declarations that XML Schema and the schemas in scope define."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from xqcheck.base.names import XS, QName
from xqcheck.core.resolve.resolver import is_stand_in
from xqcheck.core.resolve.static_context import StaticContext
from xqcheck.schema.grammar import Grammar, SimpleType
from xqcheck.values.hierarchy import BASE_OF, LIST_ITEMS

# "atomic" covers the unions that may stand in a sequence type, and "simple" is what can only be cast to.
Variety = Literal["atomic", "simple", "complex"]

_BUILT_IN: dict[str, Variety] = {
    **dict.fromkeys([*BASE_OF, "anyAtomicType", "numeric", "error"], "atomic"),
    **dict.fromkeys([*LIST_ITEMS, "anySimpleType"], "simple"),
    **dict.fromkeys(["anyType", "untyped"], "complex"),
}
ABSTRACT = frozenset(QName(XS, local) for local in ("anySimpleType", "anyAtomicType", "NOTATION"))


def variety_of(static: StaticContext, name: QName) -> Variety | None:
    """None if no such type is in scope."""
    if name.uri == XS:
        return _BUILT_IN.get(name.local)
    for grammar in static.schemas:
        if (index := grammar.named_types.get(name)) is not None:
            if not isinstance(grammar.types[index], SimpleType):
                return "complex"
            return "atomic" if _is_generalized_atomic(grammar, index) else "simple"
    return None


def has_constructor(static: StaticContext, name: QName) -> bool:
    return variety_of(static, name) in ("atomic", "simple") and name not in ABSTRACT


def type_names_in(static: StaticContext, uri: str) -> Iterator[str]:
    yield from (name.local for name in static.types if name.uri == uri)
    if uri == XS:
        yield from _BUILT_IN
    for grammar in static.schemas:
        yield from (name.local for name in grammar.named_types if name.uri == uri)


def may_have_unknown_types(static: StaticContext, uri: str) -> bool:
    """Whether a namespace may have types and declarations that we know nothing of."""
    if is_stand_in(uri) or uri in static.missing_schemas:
        return True
    known = uri in ("", XS) or any(uri in grammar.namespaces for grammar in static.schemas)
    return static.leniency.extensible and not known


def _is_generalized_atomic(grammar: Grammar, index: int) -> bool:
    """Atomic, or a union without facets whose members are all generalized atomic."""
    simple = grammar.types[index]
    if not isinstance(simple, SimpleType):
        return False
    if simple.name and simple.name.uri == XS:
        return simple.name.local not in LIST_ITEMS
    if simple.variety != "union":
        return simple.variety == "atomic"
    if simple.facets or simple.enumeration is not None:
        return False
    inherited = () if simple.base is None else (simple.base,)
    return all(_is_generalized_atomic(grammar, member) for member in (*simple.members, *inherited))
