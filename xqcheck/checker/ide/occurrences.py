"""How often the project's documents have what a type stands for, for completion and hover."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.observed.grammar import ObservedGrammar
from xqcheck.schema.observed.summary import DOCUMENT_KEY, Key, Part, Sighting
from xqcheck.schema.to_types.observed import Observed, origin_of
from xqcheck.types.atoms import Node

_Sightings = dict[tuple[ObservedGrammar, Key, QName], Sighting]


class Frequency(NamedTuple):
    """So many `nodes` in so many `documents`, `of` all. The second is a lower bound if `at_least` is set."""

    nodes: int
    documents: int
    at_least: bool
    of: int


def names_in(nodes: Iterable[Node], grammars: Sequence[ObservedGrammar]) -> Counter[tuple[str, QName]]:
    """How often each kind and name occurs. A node that nothing is known of can be any of the documents'."""
    found: dict[str, _Sightings] = {"element": {}, "attribute": {}}
    for node in (node for node in nodes if node.kind in found):
        found[node.kind] |= _sightings(node, grammars)
    counts: Counter[tuple[str, QName]] = Counter()
    for kind, sightings in found.items():
        for (*_, name), seen in sightings.items():
            counts[kind, name] += seen.elements
    return counts


def frequency_of(nodes: Sequence[Node]) -> Frequency | None:
    """None unless the nodes are of one name, and come from the documents."""
    if len({(node.kind, node.name) for node in nodes}) != 1 or not nodes[0].name:
        return None
    sightings = {place: seen for node in nodes for place, seen in _sightings(node, ()).items()}
    if len({grammar for grammar, *_ in sightings}) != 1:
        return None
    grammar, _, name = next(iter(sightings))
    total, documents = sum(seen.elements for seen in sightings.values()), max(each[0] for each in sightings.values())
    anywhere = grammar.declarations[DOCUMENT_KEY].counts(Part("descendant", name)).some
    if nodes[0].kind == "element" and anywhere and len(sightings) == len(grammar.named(name)):
        return Frequency(total, anywhere.documents, False, grammar.documents)
    return Frequency(total, documents, len(sightings) > 1 and documents < grammar.documents, grammar.documents)


def _sightings(node: Node, grammars: Sequence[ObservedGrammar]) -> _Sightings:
    places = [(each, each.elements) for each in grammars] if node.label is None and node.name is None else []
    if isinstance(node.label, Observed) and (origin := origin_of(node)):
        places = [(origin.grammar, origin.keys)]
    declarations = [(grammar, key, grammar.declarations[key]) for grammar, keys in places for key in keys]
    if node.kind == "element":
        return {(grammar, key, key.name): declaration.seen for grammar, key, declaration in declarations}
    return {
        (grammar, key, part.name): counts.some
        for grammar, key, declaration in declarations
        for part, counts in declaration.parts.items()
        if part.axis == "attribute" and counts.some and node.may_be_named(part.name)
    }
