"""A schema as a graph with a vertex for each element and type, and the smallest content that has given children.

A word is a sequence of children that a content model accepts. Its cost is the number of nodes that it takes.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, takewhile
from random import Random
from typing import Final

from xqcheck import limits
from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.grammar import ComplexType, Element, Grammar, Particle, Wildcard

Vertex = int
Mask = int  # a set of vertices

DOCUMENT: Final[Vertex] = 0
WANTED: Final[Vertex] = -1  # in a word, the place of the next given child
_FOREIGN: Final = "urn:example"


class Kind(NamedTuple):
    """An element of one type. The document, and what only a wildcard lets in, have no declaration."""

    name: QName
    declaration: Element | None = None
    type: int | None = None

    @property
    def is_retyped(self) -> bool:
        return self.declaration is not None and self.declaration.type != self.type


class Word(NamedTuple):
    cost: int = 0
    vertices: tuple[Vertex, ...] = ()


def members(mask: Mask) -> Iterator[Vertex]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def mask_of(vertices: Iterable[Vertex]) -> Mask:
    return sum(1 << vertex for vertex in set(vertices))


def _joined(*words: Word | None) -> Word | None:
    cost, vertices = 0, list[Vertex]()
    for word in words:
        if word is None:
            return None
        cost += word.cost
        vertices += word.vertices
    return Word(cost, tuple(vertices)) if cost < limits.EXAMPLE_NODES else None


def _cheapest(words: Iterable[Word | None]) -> Word | None:
    return min(filter(None, words), key=lambda word: word.cost, default=None)


class Contents:
    def __init__(self, grammar: Grammar, roots: Iterable[int]) -> None:
        self.grammar = grammar
        self.kinds = [Kind(QName("", ""))]
        self._of_element = [self._add_kinds(element) for element in grammar.elements]
        wildcards = [particle.term for particle in grammar.particles if isinstance(particle.term, Wildcard)]
        listed = (uri for wildcard in wildcards if not wildcard.negated for uri in wildcard.namespaces)
        names = [QName(uri, "any") for uri in sorted({"", _FOREIGN, *listed})]
        typed = (Kind(name, None, each.type) for each in wildcards for name in names if each.allows(name))
        self.kinds += dict.fromkeys((*map(Kind, names), *typed))
        self._roots = mask_of(vertex for root in roots for vertex in members(self._of_element[root]))
        self._mask, self._repeated = cache(self._vertices_in), cache(self._rounds)
        self._levels, self.children = cache(self._levels_above), cache(self._children)
        self.costs = [limits.EXAMPLE_NODES] * len(self.kinds)
        while self._lower_costs():
            self._repeated.cache_clear()
        self.possible = mask_of(vertex for vertex, cost in enumerate(self.costs) if cost < limits.EXAMPLE_NODES)

    def _add_kinds(self, element: Element) -> Mask:
        first = len(self.kinds)
        for index in () if element.abstract else (element.type, *element.other_types):
            definition = self.grammar.types[index]
            nameable = index == element.type or definition.name
            if nameable and not (isinstance(definition, ComplexType) and definition.abstract):
                self.kinds.append(Kind(element.name, element, index))
        return mask_of(range(first, len(self.kinds)))

    def _lower_costs(self) -> bool:
        before = list(self.costs)
        for vertex, kind in enumerate(self.kinds):
            if word := self.word(vertex, ()):
                definition = self.complex_type(vertex)
                required = sum(self.grammar.attributes[i].required for i in definition.attributes) if definition else 0
                self.costs[vertex] = min(self.costs[vertex], 1 + word.cost + required + 3 * kind.is_retyped)
        return self.costs != before

    def complex_type(self, vertex: Vertex) -> ComplexType | None:
        index = self.kinds[vertex].type
        definition = None if index is None else self.grammar.types[index]
        return definition if isinstance(definition, ComplexType) else None

    def _particle(self, vertex: Vertex) -> Particle | None:
        definition = self.complex_type(vertex)
        return (
            None if definition is None or definition.particle is None else self.grammar.particles[definition.particle]
        )

    def _children(self, vertex: Vertex, by_wildcards: bool = True) -> Mask:
        particle = self._particle(vertex)
        allowed = self._roots if vertex == DOCUMENT else self._mask(particle, by_wildcards) if particle else 0
        return allowed & self.possible

    def _vertices_in(self, particle: Particle, by_wildcards: bool) -> Mask:
        term, found = particle.term, 0
        if isinstance(term, int):
            return self._of_element[term]
        if isinstance(term, Wildcard):
            return self._admitted(term) if by_wildcards else 0
        for part in term:
            found |= self._mask(self.grammar.particles[part], by_wildcards)
        return found

    def _admitted(self, wildcard: Wildcard) -> Mask:
        declared = (vertex for i in self.grammar.global_elements.values() for vertex in members(self._of_element[i]))
        undeclared = [v for v, kind in enumerate(self.kinds) if v != DOCUMENT and kind[1:] == (None, wildcard.type)]
        offered = (*(declared if wildcard.type is None else ()), *undeclared * (wildcard.process != "strict"))
        return mask_of(vertex for vertex in offered if wildcard.allows(self.kinds[vertex].name))

    def word(self, vertex: Vertex, wanted: tuple[Vertex, ...], banned: Mask = 0) -> Word | None:
        """The cheapest children among which those `wanted` stand in this order. None of the others is `banned`."""
        if vertex == DOCUMENT:
            return self._one_of(self._roots, wanted, banned)
        particle = self._particle(vertex)
        return self._match(particle, wanted, banned) if particle else None if wanted else Word()

    def _match(self, particle: Particle, wanted: tuple[Vertex, ...], banned: Mask) -> Word | None:
        if wanted and mask_of(wanted) & ~self._mask(particle, True):
            return None
        return self._repeated(particle, wanted, banned, 0)

    def _rounds(self, particle: Particle, wanted: tuple[Vertex, ...], banned: Mask, done: int) -> Word | None:
        if not wanted:
            missing = min(particle.minimum - done, limits.EXAMPLE_NODES)
            return _joined(*[self._once(particle, (), banned)] * missing) if missing > 0 else Word()
        if particle.maximum is not None and done >= particle.maximum:
            return None
        cuts = [len(wanted)] if done + 1 == particle.maximum else range(1, len(wanted) + 1)
        return _cheapest(
            _joined(first, self._repeated(particle, wanted[cut:], banned, done + 1))
            for cut in cuts
            if (first := self._once(particle, wanted[:cut], banned))
        )

    def _once(self, particle: Particle, wanted: tuple[Vertex, ...], banned: Mask) -> Word | None:
        if not isinstance(particle.term, tuple):
            return self._one_of(self._mask(particle, True), wanted, banned)
        parts = [self.grammar.particles[part] for part in particle.term]
        if particle.kind == "choice":
            return _cheapest(self._match(part, wanted, banned) for part in parts)
        if particle.kind == "all":
            return self._in_any_order(parts, wanted, banned)
        placed: list[Word | None] = [Word(), *[None] * len(wanted)]  # by how many are placed
        for part in parts:
            placed = [
                _cheapest(
                    _joined(so_far, self._match(part, wanted[start:end], banned))
                    for start, so_far in enumerate(placed[: end + 1])
                    if so_far
                )
                for end in range(len(placed))
            ]
        return placed[-1]

    def _in_any_order(self, parts: list[Particle], wanted: tuple[Vertex, ...], banned: Mask) -> Word | None:
        """Each part gets a word of its own. They are dealt out so that those `wanted` keep their order."""
        owners = [next(i for i, part in enumerate(parts) if self._mask(part, True) >> v & 1) for v in wanted]
        shares = [tuple(v for v, owner in zip(wanted, owners, strict=True) if owner == i) for i in range(len(parts))]
        words = [self._match(part, share, banned) for part, share in zip(parts, shares, strict=True)]
        if (whole := _joined(*words)) is None:
            return None
        rests = [iter(word.vertices) for word in words if word]
        dealt = [vertex for owner in owners for vertex in (*takewhile(WANTED.__ne__, rests[owner]), WANTED)]
        return Word(whole.cost, (*dealt, *chain.from_iterable(rests)))

    def _one_of(self, allowed: Mask, wanted: tuple[Vertex, ...], banned: Mask) -> Word | None:
        if wanted:
            return Word(0, (WANTED,)) if len(wanted) == 1 and allowed >> wanted[0] & 1 else None
        return _joined(_cheapest(Word(self.costs[vertex], (vertex,)) for vertex in members(allowed & ~banned)))

    def route(self, start: Vertex, goals: Mask, random: Random, avoided: Mask = 0) -> tuple[Vertex, ...]:
        """One of the shortest chains of children from `start` to a goal, or none. Wildcards are the last resort."""
        for by_wildcards in (False, True):
            levels = self._levels(goals, avoided, by_wildcards)
            height = next((n for n, level in enumerate(levels) if level & self.children(start, by_wildcards)), -1)
            way = [start]
            for level in reversed(levels[: height + 1]):
                options = list(members(level & self.children(way[-1], by_wildcards)))
                way += random.choices(options, [self.costs[vertex] ** -2 for vertex in options])
            if way[1:]:
                return tuple(way[1:])
        return ()

    def _levels_above(self, goals: Mask, avoided: Mask, by_wildcards: bool) -> list[Mask]:
        """The vertices at each distance from the goals."""
        levels, rest = [goals], self.possible & ~goals & ~avoided & ~(1 << DOCUMENT)
        while level := mask_of(vertex for vertex in members(rest) if self.children(vertex, by_wildcards) & levels[-1]):
            levels.append(level)
            rest &= ~level
        return levels
