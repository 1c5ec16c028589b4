"""Which element can hold which, worked out once and cached with the grammar.

With it `//name` follows a large schema as bit sets, and makes types only for the elements that it selects.
"""

from __future__ import annotations

from functools import cache

from xqcheck.schema.grammar import ChildSet, ComplexType, Element, Grammar, Wildcard


def child_graph_of(grammar: Grammar) -> list[ChildSet | None]:
    @cache
    def elements_in(index: int) -> int:
        """Negative if there is a wildcard."""
        particle, found = grammar.particles[index], 0
        if particle.maximum == 0:
            return 0
        if not isinstance(particle.term, tuple):
            return -1 if isinstance(particle.term, Wildcard) else 1 << particle.term
        for part in particle.term:
            found |= elements_in(part)
        if particle.kind != "choice" and not all(map(is_satisfiable, particle.term)):
            return 0
        return found

    @cache
    def is_satisfiable(index: int) -> bool:
        particle = grammar.particles[index]
        if particle.minimum == 0 or isinstance(particle.term, Wildcard):
            return True
        if isinstance(particle.term, int):
            return not grammar.elements[particle.term].abstract
        return (any if particle.kind == "choice" else all)(map(is_satisfiable, particle.term))

    def entry(element: Element) -> ChildSet | None:
        definition = grammar.types[element.type]
        abstract, particle = (
            (definition.abstract, definition.particle) if isinstance(definition, ComplexType) else (False, None)
        )
        held = 0 if particle is None else elements_in(particle)
        regular = held >= 0 and not (abstract or element.abstract or element.nillable or element.other_types)
        return (element.name.uri, element.name.local, f"{held:x}") if regular else None

    return list(map(entry, grammar.elements))
