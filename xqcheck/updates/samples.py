"""A few short sequences of children that stand for all those of a content model."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.types.atoms import Node
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Concat, Interleave, Item, Repeat, Type, Union
from xqcheck.validity.content_model_game import name_only

Word = tuple[Node, ...]  # of names only


class Interest(NamedTuple):
    """The names that the updates touch or test, and how many of one name it takes to tell all their cases apart."""

    names: frozenset[tuple[str, str] | None]
    enough: int


@memo
def samples_of(content: Type, interest: Interest) -> list[Word]:
    """Shortest first. Each pattern of interesting names comes with a few variants of what lies between them."""
    match content:
        case Item(atoms):
            return _one_of([[(name_only(atom),)] for atom in atoms], interest)
        case Union(members):
            return _one_of([samples_of(member, interest) for member in members], interest)
        case Concat(parts) | Interleave(parts):
            words: list[Word] = [()]
            for part in parts:
                words = _followed(words, samples_of(part, interest), interest)
            return words
        case Repeat():
            return _rounds(content, interest)
    return []


def _one_of(alternatives: list[list[Word]], interest: Interest) -> list[Word]:
    """Single children of no interest that are alternatives behave alike, so one stands for the others."""
    alike = [words for words in alternatives if all(len(word) == 1 and not _pattern(word, interest) for word in words)]
    spare = set(map(id, [words for words in alike if words][1:]))
    return _thinned((word for words in alternatives if id(words) not in spare for word in words), interest)


def _rounds(content: Repeat, interest: Interest) -> list[Word]:
    once = samples_of(content.body, interest)
    least = content.minimum if content.body.low else 0
    if least > limits.SAMPLE_ROUNDS:
        return []
    relevant = any(_pattern(word, interest) for word in once)
    most = least + (interest.enough if relevant else 1)
    if relevant and content.maximum <= limits.SAMPLE_ROUNDS:
        most = content.maximum
    found: list[Word] = []
    words: list[Word] = [()]
    for rounds in range(min(most, content.maximum) + 1):
        found += words if rounds >= least else ()
        words = _followed(words, once, interest)
    return _thinned(found, interest)


def _followed(words: list[Word], following: list[Word], interest: Interest) -> list[Word]:
    return _products(tuple(words), tuple(following), interest)


@memo
def _products(words: tuple[Word, ...], following: tuple[Word, ...], interest: Interest) -> list[Word]:
    """The many parents of a common element mostly have the same samples, so this is remembered."""
    starts, ends = ([(word, _pattern(word, interest)) for word in each] for each in (words, following))
    # Only the shortest patterns are kept, so the words with longer ones are never made.
    joined = {first + second for first, second in product({p for _, p in starts}, {p for _, p in ends})}
    longest = max(sorted(map(len, joined))[: limits.SAMPLE_PATTERNS], default=0)
    fitting = [[end for end in ends if len(end[1]) <= longest - used] for used in range(longest + 1)]
    starts = [start for start in starts if len(start[1]) <= longest]
    return _shortest({word + more: first + second for word, first in starts for more, second in fitting[len(first)]})


def _pattern(word: Word, interest: Interest) -> Word:
    return tuple([child for child in word if child.name in interest.names])


def _thinned(words: Iterable[Word], interest: Interest) -> list[Word]:
    return _shortest({word: _pattern(word, interest) for word in words})


def _shortest(patterns_by_word: dict[Word, Word]) -> list[Word]:
    variants: dict[Word, list[Word]] = {}
    for word in sorted(patterns_by_word, key=len):
        variants.setdefault(patterns_by_word[word], []).append(word)
    patterns = sorted(variants, key=len)[: limits.SAMPLE_PATTERNS]
    return sorted((word for pattern in patterns for word in variants[pattern][: limits.SAMPLE_VARIANTS]), key=len)
