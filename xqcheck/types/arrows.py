"""Function types: intersections of arrows and of negated arrows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from xqcheck.base.tuples import NamedTuple
from xqcheck.types.atoms import Box
from xqcheck.types.interning import interned
from xqcheck.types.ordering import canonical
from xqcheck.types.sequences import NEVER, Atom, Type, concat, intersect, item, subtract, union
from xqcheck.types.sets import Choice


class Arrow(NamedTuple):
    """The functions that, given arguments of these types, return only values of `result`."""

    parameters: tuple[Type, ...]
    result: Type

    @property
    def domain(self) -> Type:
        return boxed(self.parameters)


def boxed(values: Iterable[Type]) -> Type:
    return concat(*(item(Box(value)) for value in values))


@interned
class Function(Atom):
    """`signature`, which `instance of` tests, and `closure`, the code if it is known, do not affect subtyping."""

    arity: Choice
    arrows: tuple[Arrow, ...]
    negated: tuple[Arrow, ...]
    signature: Arrow | None
    closure: object

    def derive(self) -> None:
        self.sort, self.name, self.refined, self.as_item = "Function", None, False, None

    def _with(self, arity: Choice, arrows: tuple[Arrow, ...], negated: tuple[Arrow, ...]) -> tuple[Function, ...]:
        arrows, negated = canonical(self.arrows + arrows), canonical(self.negated + negated)
        if arity.void or any(arrow in arrows for arrow in negated):
            return ()
        return (Function(arity, arrows, negated, self.signature, self.closure),)

    def meet(self, other: Atom) -> tuple[Atom, ...]:
        assert isinstance(other, Function)
        return self._with(self.arity.meet(other.arity), other.arrows, other.negated)

    def minus(self, other: Atom) -> tuple[Atom, ...]:
        assert isinstance(other, Function)
        if not self.meet(other):
            return (self,)
        return (
            *self._with(self.arity.minus(other.arity)[0], (), ()),
            *(piece for arrow in other.arrows for piece in self._with(self.arity, (), (arrow,))),
            *(piece for arrow in other.negated for piece in self._with(self.arity, (arrow,), ())),
        )

    def ways(self) -> Iterable[tuple[Type, ...]]:
        ways: list[tuple[Type, ...]] = [()]
        for excluded in self.negated:
            ways = [way + escape for escape in _escapes(self.arrows, excluded) for way in ways]
        return ways


def _escapes(arrows: tuple[Arrow, ...], excluded: Arrow) -> Iterator[tuple[Type, ...]]:
    """How a function that has all `arrows` can lie outside `excluded`.

    Either it may fail on an argument that no arrow covers, or some argument avoids part of the arrows while
    the rest allow a result that `excluded` does not.
    """
    yield (subtract(excluded.domain, union(NEVER, *(arrow.domain for arrow in arrows))),)

    def partitions(index: int, argument: Type, result: Type | None) -> Iterator[tuple[Type, ...]]:
        if argument is NEVER or result is NEVER:
            return
        if index < len(arrows):
            arrow = arrows[index]
            yield from partitions(index + 1, subtract(argument, arrow.domain), result)
            yield from partitions(index + 1, argument, intersect(result, arrow.result) if result else arrow.result)
        elif result is not None:
            yield argument, subtract(result, excluded.result)

    yield from partitions(0, excluded.domain, None)
