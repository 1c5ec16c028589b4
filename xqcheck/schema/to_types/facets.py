"""What a simple type inherits."""

from __future__ import annotations

from xqcheck.schema.grammar import Grammar, SimpleType

_KEEPING_SPACE = {
    "anySimpleType": "preserve",
    "anyAtomicType": "preserve",
    "string": "preserve",
    "normalizedString": "replace",
}


def ancestry(grammar: Grammar, index: int | None) -> list[SimpleType]:
    """A type and its ancestors, up to the first built-in."""
    found = []
    while index is not None and isinstance(definition := grammar.types[index], SimpleType):
        found.append(definition)
        index = definition.base
    return found


def builtin_of(grammar: Grammar, index: int) -> str:
    """The local name of the nearest built-in ancestor: `anySimpleType` for a schema's own lists and unions."""
    name = ancestry(grammar, index)[-1].name
    return name.local if name else "anySimpleType"


def facets_of(grammar: Grammar, index: int) -> list[tuple[str, str]]:
    """Every facet that applies, the most derived first."""
    return [facet for definition in ancestry(grammar, index) for facet in definition.facets]


def white_space_of(grammar: Grammar, index: int) -> str:
    """`preserve`, `replace` or `collapse`."""
    is_list = ancestry(grammar, index)[0].variety == "list"
    usual = "collapse" if is_list else _KEEPING_SPACE.get(builtin_of(grammar, index), "collapse")
    return next((limit for facet, limit in facets_of(grammar, index) if facet == "whiteSpace"), usual)
