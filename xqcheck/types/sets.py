"""The flat components of atoms: sets of names, of marks and of texts."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Hashable, Iterator
from typing import Any, Final, Protocol, Self

from xqcheck.types.interning import Interned, interned, memo


class Component(Protocol):
    """A family of sets that is closed under intersection, and under difference up to a finite union."""

    @property
    def void(self) -> bool: ...

    def meet(self, other: Self) -> Self: ...

    def minus(self, other: Self) -> tuple[Self, ...]: ...


class _Listing(Interned):
    __slots__ = ("single", "void")
    single: Any  # its one member, or None
    void: bool


@interned
class Choice(_Listing):
    """The values `listed` or, if `cofinite`, all the others of an infinite domain."""

    listed: frozenset[Any]  # strings, or else numbers
    cofinite: bool

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return "Choice", sorted(self.listed), self.cofinite

    def derive(self) -> None:
        self.void = not (self.cofinite or self.listed)
        (self.single,) = self.listed if len(self.listed) == 1 and not self.cofinite else (None,)

    def __contains__(self, value: Hashable) -> bool:
        return (value in self.listed) != self.cofinite

    def meet(self, other: Choice) -> Choice:
        if other is EVERYTHING or self is EVERYTHING:
            return other if self is EVERYTHING else self
        if self.cofinite and other.cofinite:
            return Choice(self.listed | other.listed, True)
        finite, rest = (other, self) if self.cofinite else (self, other)
        return Choice(finite.listed - rest.listed if rest.cofinite else finite.listed & rest.listed, False)

    def minus(self, other: Choice) -> tuple[Choice, ...]:
        return (self.meet(Choice(other.listed, not other.cofinite)),)


@memo
def only(*values: Hashable) -> Choice:
    return Choice(frozenset(values), False)


def all_but(*values: Hashable) -> Choice:
    return Choice(frozenset(values), True)


EVERYTHING: Final = all_but()


class Space:
    """The texts that a simple type allows. The algebra only asks these questions of it."""

    name: str = "text"
    builtin: str = "string"  # the nearest XSD built-in type
    enumeration: tuple[str, ...] | None = None
    universal: bool = False  # accepts every text

    def accepts(self, text: str) -> bool:
        raise NotImplementedError

    def implies(self, other: Space) -> bool:
        """True only if every text of this space is known to be in `other`."""
        return self is other

    def samples(self) -> Iterator[str]:
        raise NotImplementedError


class _WhiteSpace(Space):
    name = "white-space"

    def accepts(self, text: str) -> bool:
        return not text.strip(" \t\r\n")

    def samples(self) -> Iterator[str]:
        return iter(("", " "))


WHITE_SPACE: Final = _WhiteSpace()
_NO_SPACES: Final[frozenset[Space]] = frozenset()


@interned
class Texts(_Listing):
    """The texts of `choice` that lie in every space of `within` and in none of `outside`.

    A finite set is filtered at once and keeps no spaces.
    """

    choice: Choice
    within: frozenset[Space]
    outside: frozenset[Space]

    def sort_key(self, key_of: Callable[[Hashable], Any]) -> tuple[object, ...]:
        return "Texts", sorted(self.choice.listed), self.choice.cofinite, key_of(self.within), key_of(self.outside)

    def derive(self) -> None:
        self.void, self.single = self.choice.void, self.choice.single

    def __contains__(self, text: str) -> bool:
        if (text in self.choice.listed) == self.choice.cofinite:
            return False
        if self.within and not all(space.accepts(text) for space in self.within):
            return False
        return not (self.outside and any(space.accepts(text) for space in self.outside))

    def meet(self, other: Texts) -> Texts:
        if other is ANY_TEXT:
            return self
        return _texts(self.choice.meet(other.choice), self.within | other.within, self.outside | other.outside)

    def minus(self, other: Texts) -> tuple[Texts, ...]:
        return (
            _texts(self.choice.minus(other.choice)[0], self.within, self.outside),
            *(_texts(self.choice, self.within, self.outside | {space}) for space in other.within),
            *(_texts(self.choice, self.within | {space}, self.outside) for space in other.outside),
        )

    def samples(self) -> Iterator[str]:
        """Members, short ones first. There may be none to find even if the set is not void."""
        if not self.choice.cofinite:
            return iter(sorted(map(str, self.choice.listed), key=lambda text: (len(text), text)))
        offered = [itertools.islice(space.samples(), 50) for space in sorted(self.within, key=lambda s: s.name)]
        return filter(self.__contains__, itertools.chain(*offered, ("", "x", "y", "1", "-1", "0.5", "x y", "?")))


@memo
def _texts(choice: Choice, within: frozenset[Space], outside: frozenset[Space]) -> Texts:
    texts = Texts(choice, within, outside)
    if not choice.cofinite:
        return texts_of(*filter(texts.__contains__, map(str, choice.listed))) if within or outside else texts
    if any(outer.universal or any(inner.implies(outer) for inner in within) for outer in outside):
        return texts_of()
    if any(space.enumeration is not None and not any(map(texts.__contains__, space.enumeration)) for space in within):
        return texts_of()
    return texts


def texts_of(*texts: str) -> Texts:
    return Texts(Choice(frozenset(texts), False), _NO_SPACES, _NO_SPACES)


def texts_in(space: Space) -> Texts:
    return Texts(EVERYTHING, frozenset({space}), frozenset())


ANY_TEXT: Final = Texts(EVERYTHING, frozenset(), frozenset())
NO_TEXT: Final = texts_of("")
SOME_TEXT: Final = Texts(all_but(""), frozenset(), frozenset())
BLANK_TEXT: Final = texts_in(WHITE_SPACE)


@interned
class Marks(Interned):
    """A set of a node's four states: with or without comment or instruction children, nilled or not."""

    states: int

    @property
    def void(self) -> bool:
        return not self.states

    def meet(self, other: Marks) -> Marks:
        return Marks(self.states & other.states)

    def minus(self, other: Marks) -> tuple[Marks, ...]:
        return (Marks(self.states & ~other.states),)


ANY_MARKS: Final = Marks(0b1111)
REMARKED: Final = Marks(0b1010)
NILLED: Final = Marks(0b1100)
NOT_NILLED: Final = Marks(0b0011)
UNMARKED: Final = Marks(0b0001)
