"""Finds valid texts of a simple type, by guessing from its facets."""

from __future__ import annotations

import re
import string
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from itertools import chain, islice, product
from random import Random

from xqcheck import limits
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.to_types.facets import ancestry, builtin_of, facets_of
from xqcheck.schema.to_types.simple_types import accepts
from xqcheck.values.hierarchy import BINARIES, DURATIONS, INTEGERS, MOMENTS, NUMBERS
from xqcheck.values.model import QueryError, Undecided
from xqcheck.values.names import is_xml_character
from xqcheck.values.regex import compile_pattern
from xqcheck.values.regex.tree import Character, CharacterTest, Choice, Concatenation, Group, Node, Repetition

_TEMPLATES = {
    "dateTime": "20{0:02}-01-01T00:00:00",
    "dateTimeStamp": "20{0:02}-01-01T00:00:00",
    "date": "20{0:02}-01-01",
    "time": "{0:02}:00:00",
    "gYear": "20{0:02}",
    "gYearMonth": "20{0:02}-01",
    "gMonth": "--{0:02}",
    "gMonthDay": "--{0:02}-01",
    "gDay": "---{0:02}",
    "duration": "P{0}D",
    "dayTimeDuration": "P{0}D",
    "yearMonthDuration": "P{0}M",
}


class Facets:
    """What the facets along a type's base chain, the most derived first, suggest about its texts."""

    def __init__(self, facets: list[tuple[str, str]]) -> None:
        self.patterns = [limit for facet, limit in facets if facet == "pattern"]
        self.bounds = [limit for facet, limit in facets if facet.endswith("clusive")]
        self.shortest_length = max([1, *(int(limit) for facet, limit in facets if facet in ("length", "minLength"))])


def samples(grammar: Grammar, index: int) -> Iterator[str]:
    """Distinct valid texts, the plainest first. There are finitely many, and none if no guess meets the facets."""
    seen: set[str] = set()
    for text in _candidates(grammar, index):
        if text not in seen:
            seen.add(text)
            if accepts(grammar, index, text):
                yield text


def _candidates(grammar: Grammar, index: int) -> Iterator[str]:
    definition = ancestry(grammar, index)[0]
    if definition.enumeration is not None:
        return iter(definition.enumeration)
    facets = Facets(facets_of(grammar, index))
    match definition.variety:
        case "list" if definition.tokens is not None:
            random = Random(0)
            plain: Iterator[str] = (
                " ".join(_tokens(grammar, definition.tokens, random, n)) for n in range(limits.SAMPLE_GUESSES)
            )
        case "list":
            plain = _list_candidates(grammar, definition.members[0], facets)
        case "union":
            plain = chain.from_iterable(samples(grammar, member) for member in definition.members)
        case _:
            plain = _atomic_candidates(builtin_of(grammar, index), facets)
    return chain(plain, pattern_candidates(facets))


def _list_candidates(grammar: Grammar, item_type: int, facets: Facets) -> Iterator[str]:
    length = facets.shortest_length
    items = [item for item in islice(samples(grammar, item_type), 100) if item and " " not in item]
    if length <= limits.SAMPLE_LIST_ITEMS:
        for start in range(len(items)):
            yield " ".join(items[(start + offset) % len(items)] for offset in range(length))
    yield ""


def _tokens(grammar: Grammar, index: int, random: Random, variety: int) -> Iterator[str]:
    """A match of a list's particle. With no `variety` it takes the first of each choice, and repeats nothing."""
    particle = grammar.particles[index]
    rounds = particle.minimum + (random.randint(0, 2) if variety else 0)
    for _ in range(min(rounds, particle.maximum or rounds)):
        if isinstance(particle.term, int):
            offers = [text for text in islice(samples(grammar, particle.term), variety + 2) if text and " " not in text]
            yield random.choice(offers[: variety + 1] or [""])
        elif isinstance(parts := particle.term, tuple):
            for part in [random.choice(parts[: variety + 1])] if parts and particle.kind == "choice" else parts:
                yield from _tokens(grammar, part, random, variety)


def _atomic_candidates(builtin: str, facets: Facets) -> Iterator[str]:
    length = min(facets.shortest_length, limits.SAMPLE_LENGTH)
    if builtin == "boolean":
        yield from ("true", "false", "1", "0")
    elif builtin in NUMBERS:
        yield from _numbers(facets.bounds, builtin in INTEGERS)
    elif builtin in MOMENTS or builtin in DURATIONS:
        plain = [_TEMPLATES[builtin].format(number) for number in range(1, limits.SAMPLE_GUESSES)]
        near = [text for bound in facets.bounds for text in _neighbours(bound)]
        yield from chain(plain, near, (f"{text}Z" for text in plain + near))
    elif builtin in BINARIES:
        from base64 import b64encode

        for number in range(limits.SAMPLE_GUESSES):
            octets = bytes(length - 1) + bytes((number,))
            yield octets.hex().upper() if builtin == "hexBinary" else b64encode(octets).decode()
    else:
        letters = string.ascii_lowercase
        for word in chain(letters, map("".join, product(letters, repeat=2))):
            yield word.rjust(length, "a")
    yield ""


def pattern_candidates(facets: Facets) -> Iterator[str]:
    """Random matches of each pattern, from a fixed seed, that grow more varied as they go."""
    random = Random(0)
    for pattern in facets.patterns:
        with suppress(QueryError, Undecided):
            tree = compile_pattern(pattern, schema=True).tree
            for attempt in range(3 * limits.SAMPLE_GUESSES):
                slack = facets.shortest_length if attempt % 2 else attempt // 60
                with suppress(Undecided):
                    yield _Writer(random, 1 + attempt // 4, slack).write(tree)


def _numbers(bounds: list[str], whole: bool) -> Iterator[str]:
    small = [*range(1, limits.SAMPLE_GUESSES), 0, *range(-1, -limits.SAMPLE_GUESSES, -1)]
    yield from map(str, small)
    anchors = [Decimal(0)]
    for bound in bounds:
        with suppress(InvalidOperation):
            if (anchor := Decimal(bound)).is_finite():
                anchors.append(anchor)
    anchors += [(low + high) / 2 for low, high in product(anchors[1:], repeat=2) if low < high]
    for scale in (0,) if whole else (0, -1, -2, -6):
        for anchor, step in product(anchors, (0, *small)):
            yield f"{anchor + Decimal(step).scaleb(scale):f}"
    yield from bounds


def _neighbours(bound: str) -> Iterator[str]:
    """A date, time or duration, and the same with one of its numbers moved a little."""
    yield bound
    for step, number in product((1, -1, 2, -2, 3, -3), list(re.finditer(r"\d+", bound))):
        moved = str(int(number[0]) + step).zfill(len(number[0]))
        yield bound[: number.start()] + moved + bound[number.end() :]


class _Writer:
    """Chooses among the first `variety` options, and repeats up to `slack` times more than it must."""

    def __init__(self, random: Random, variety: int, slack: int) -> None:
        self.random = random
        self.variety = variety
        self.slack = slack
        self.steps = limits.SAMPLE_LENGTH

    def write(self, node: Node) -> str:
        self.steps -= 1
        if self.steps < 0:
            raise Undecided
        match node:
            case Character(test) if options := _characters(test):
                return self.random.choice(options[: self.variety])
            case Concatenation(parts):
                return "".join(map(self.write, parts))
            case Choice(branches):
                return self.write(self.random.choice(branches[: self.variety]))
            case Group(_, body):
                return self.write(body)
            case Repetition(body, least, most):
                count = least + self.random.choice(
                    (self.slack, max(self.slack - least, 0), self.random.randint(0, self.slack))
                )
                return "".join(self.write(body) for _ in range(count if most is None else min(count, most)))
        raise Undecided


@lru_cache(maxsize=256)
def _characters(test: CharacterTest) -> list[str]:
    """Some characters that pass a test, the most ordinary first."""
    usual = string.ascii_lowercase + string.ascii_uppercase + "1234567890" + string.punctuation + " "
    found: list[str] = []
    for alphabet in (usual, map(chr, filter(is_xml_character, range(0x10000)))):
        for character in alphabet:
            with suppress(Undecided):
                if test(character):
                    found.append(character)
            if len(found) == 26:
                break
        if found:
            break
    return found
