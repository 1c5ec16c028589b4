"""The part of validation that pruning leans on.

Typing takes the schema's word for which nodes exist, how many, in what order and with what values, and leaves out
the code that this rules out. So a document must keep that word for the nodes that the queries select, and only there.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Final

from xqcheck.projection.paths import Name
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import map_atoms
from xqcheck.types.derivatives import nullable, products
from xqcheck.types.reachability import first_level, members
from xqcheck.types.sequences import EMPTY, NEVER, Type, item, union
from xqcheck.types.sets import Texts

_MOST_LISTED: Final = 6


class Misfit(Exception):
    """The document breaks its schema where the queries can tell. The message is for the user."""


class Expectation:
    """The children that may still come in an element: a state of its content model, cut down to the `watched` names."""

    def __init__(self, parent: str, watched: frozenset[Name], rest: Type, made: dict[Type, Expectation]) -> None:
        self._parent, self._watched, self._rest, self._made = parent, watched, rest, made
        self._next: dict[Name, Expectation] = {}
        self.is_met = nullable(rest)

    def after(self, child: Name) -> Expectation:
        return self._next.get(child) or self._next.setdefault(child, self._derived(child))

    def _derived(self, child: Name) -> Expectation:
        if child not in self._watched:
            return self
        rest = union(NEVER, *(tail for head, tail in products(self._rest) if head.name == child))
        if rest is NEVER:
            missing = "" if self.is_met else f", before {self._wanted()}"
            raise Misfit(f"the schema does not allow {child[1]} at this point in {self._parent}{missing}")
        if rest not in self._made:
            self._made[rest] = Expectation(self._parent, self._watched, rest, self._made)
        return self._made[rest]

    def unmet(self) -> Misfit:
        return Misfit(f"{self._parent} ends without {self._wanted()}, which the schema requires")

    def _wanted(self) -> str:
        return listed(head.name[1] for head, _ in products(self._rest) if head.name)


def expectation_of(parent: str, declarations: tuple[Node, ...], matters: Callable[[Node], bool]) -> Expectation | None:
    """None beside a wildcard, which may stand for any of the children."""
    allowed = members(first_level(declarations))
    if not all(child.name for child in allowed):
        return None
    watched = frozenset(child.name for child in allowed if child.name and matters(child))
    if not watched:
        return None
    content = union(*(plain(declaration.content) for declaration in declarations))
    return Expectation(parent, watched, map_atoms(content, lambda c: item(c) if c.name in watched else EMPTY), {})


class Values:
    """The texts that an element or attribute may have."""

    def __init__(self, owner: str, alternatives: set[Texts]) -> None:
        self._owner, self._alternatives = owner, alternatives

    def check(self, text: str) -> None:
        if not any(text in texts for texts in self._alternatives):
            shown = text.strip() if len(text.strip()) <= 40 else text.strip()[:37] + "..."
            raise Misfit(f'the schema does not allow the text "{shown}" in {self._owner}, and the queries read it')


def values_of(owner: str, declarations: Sequence[Node]) -> Values | None:
    """None if any text will do."""
    alternatives = {declaration.text for declaration in declarations}
    return Values(owner, alternatives) if alternatives and not any(map(_is_universal, alternatives)) else None


def _is_universal(texts: Texts) -> bool:
    return texts.choice.cofinite and not texts.choice.listed and all(space.universal for space in texts.within)


def listed(names: Iterable[str]) -> str:
    *others, last = sorted(set(names)) or ["nothing"]
    if len(others) >= _MOST_LISTED:
        others, last = others[: _MOST_LISTED - 1], f"one of {len(others) - _MOST_LISTED + 2} others"
    return f"{', '.join(others)} or {last}" if others else last
