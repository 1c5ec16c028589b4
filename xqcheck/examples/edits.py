"""The next candidates: small changes to the places that a trial read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain
from random import Random
from typing import TypeVar

from xqcheck import limits
from xqcheck.base.names import QName
from xqcheck.examples.contents import DOCUMENT, Mask, Vertex, mask_of, members
from xqcheck.examples.drafts import Draft, Drafter, Path
from xqcheck.examples.rendering import Spot, text_type
from xqcheck.examples.trials import Visit
from xqcheck.types.sequences import Type
from xqcheck.types.zippers import nodes_of

T = TypeVar("T")
Drafts = Iterator[Draft | None]


def _passes(test: Type, kind: str, name: QName) -> bool:
    return any(node.kind == kind and node.may_be_named(name) for node in nodes_of(test))


class Editor:
    """Changes the elements and attributes. Where a step leaves a choice, it tries those `favoured` first."""

    def __init__(self, drafter: Drafter, favoured: Mask, random: Random) -> None:
        self.drafter, self.contents, self.favoured, self.random = drafter, drafter.contents, favoured, random
        self.passing = cache(self._passing)

    def _passing(self, test: Type) -> Mask:
        elements = members(self.contents.possible & ~(1 << DOCUMENT))
        return mask_of(vertex for vertex in elements if _passes(test, "element", self.contents.kinds[vertex].name))

    def favours(self, draft: Draft, spot: Spot) -> bool:
        return bool(self.favoured >> draft.at(spot.path).vertex & 1)

    def _shuffled(self, options: Iterable[T]) -> list[T]:
        listed = list(options)
        return self.random.sample(listed, len(listed))

    def _goals(self, mask: Mask) -> list[Vertex]:
        ranked = self._shuffled(members(mask & self.favoured)) + self._shuffled(members(mask & ~self.favoured))
        return ranked[: limits.EXAMPLE_GOALS]

    def growths(self, draft: Draft, visit: Visit) -> Drafts:
        """Drafts in which the step finds one more node."""
        step, path = visit.step.leads_to or visit.step, visit.origin.path
        goals, axis = self.passing(step.test), step.axis
        if visit.origin.attribute is not None and axis not in ("ancestor", "ancestor-or-self"):
            return
        if axis == "attribute":
            yield from self._attributes(draft, path, step.test, anywhere=visit.step.implicit)
        elif visit.step.implicit or axis.startswith("descendant"):
            yield from self._descendants(draft, path, goals)
        elif axis == "child":
            for goal in self._goals(goals & self.contents.children(draft.at(path).vertex)):
                yield from (self._grown(draft, path, (goal,), near) for near in (len(draft.at(path).children), 0))
        elif axis.startswith(("following", "preceding")):
            yield from self._neighbours(draft, path, goals, axis)
        elif axis != "self" and path:
            yield from self._moved(draft, path, goals, directly=axis == "parent")
        if axis in ("child", "descendant") and _passes(step.test, "text", QName("", "")):
            yield draft.changed(path, self._with_text)

    def _with_text(self, element: Draft) -> Draft | None:
        return element._replace(text="1") if text_type(self.drafter, element.vertex) == (True, None) else None

    def _grown(
        self,
        draft: Draft,
        path: Path,
        route: Sequence[Vertex],
        near: int,
        leaf: Draft | None = None,
        shares: bool = True,
    ) -> Draft | None:
        if not route:
            return None
        end = leaf or self.drafter.smallest(route[-1])
        return draft.changed(path, lambda parent: self.drafter.grafted(parent, route[:-1], end, near, shares))

    def _attributes(self, draft: Draft, path: Path, test: Type, anywhere: bool) -> Drafts:
        @cache
        def passes(index: int) -> bool:
            return _passes(test, "attribute", self.drafter.grammar.attributes[index].name)

        def offered(vertex: Vertex) -> list[int]:
            return self._shuffled(filter(passes, self.drafter.attributes_of(vertex)))[: limits.EXAMPLE_GOALS]

        element = draft.at(path)
        for index in offered(element.vertex):
            if index not in dict(element.attributes):
                yield draft.changed(path, partial(Draft.with_attribute, index=index))
        owners = members(self.contents.possible if anywhere else 0)
        for goal in self._goals(mask_of(v for v in owners if any(map(passes, self.drafter.attributes_of(v))))):
            leaf = self.drafter.smallest(goal).with_attribute(offered(goal)[0])
            yield self._grown(draft, path, self.contents.route(element.vertex, 1 << goal, self.random), 0, leaf)

    def _descendants(self, draft: Draft, path: Path, goals: Mask) -> Drafts:
        """By the shortest way, then from the elements below, then by way of others."""
        element, route = draft.at(path), partial(self.contents.route, random=self.random)
        for aim in (goals & self.favoured, goals, *(1 << goal for goal in self._goals(goals))):
            for shares in (True, False):
                yield self._grown(draft, path, route(element.vertex, aim), len(element.children), shares=shares)
        for below, inner in self._shuffled(element.walk())[: limits.EXAMPLE_GOALS]:
            yield self._grown(draft, path + below, route(inner.vertex, goals), 0)
        parents = mask_of(v for v in members(self.contents.possible) if v and self.contents.children(v, False) & goals)
        for parent in self._goals(parents):
            if way := route(element.vertex, 1 << parent):
                yield self._grown(draft, path, way + route(parent, goals), 0)

    def _neighbours(self, draft: Draft, path: Path, goals: Mask, axis: str) -> Drafts:
        for depth in reversed(range(1, len(path))[-1 if axis.endswith("sibling") else 0 :]):
            parent, near = draft.at(path[:depth]), path[depth] + axis.startswith("following")
            for goal in self._goals(goals & self.contents.children(parent.vertex)):
                yield self._grown(draft, path[:depth], (goal,), near)
            if not axis.endswith("sibling"):
                route = self.contents.route(parent.vertex, goals, self.random)
                yield self._grown(draft, path[:depth], route, near, shares=False)
        if path and axis.endswith("sibling"):  # the sibling may need another parent
            both = (v for v in members(self.contents.possible) if self.contents.children(v, False) & goals)
            yield from self._moved(draft, path, mask_of(both), directly=True)

    def _moved(self, draft: Draft, path: Path, goals: Mask, directly: bool) -> Drafts:
        """With a copy of the element below one of the goals."""
        element, route = draft.at(path), partial(self.contents.route, random=self.random)
        goals = mask_of(v for v in members(goals) if not directly or self.contents.children(v) >> element.vertex & 1)
        for goal in self._goals(goals & ~(1 << DOCUMENT)):
            for depth in reversed(range(len(path))):
                down, onwards = route(draft.at(path[:depth]).vertex, 1 << goal), route(goal, 1 << element.vertex)
                if down and onwards:
                    yield self._grown(draft, path[:depth], down + onwards, 0, element)

    def copies(self, draft: Draft, visit: Visit) -> Drafts:
        """Drafts in which something that the step found, or an element on the way to it, stands twice."""
        below = len(visit.origin.path)
        paths = (s.path[:n] for s in visit.found for n in range(len(s.path), min(below, len(s.path) - 1), -1) if n > 1)
        for path in list(dict.fromkeys(paths))[: limits.EXAMPLE_GOALS]:
            yield draft.changed(path[:-1], partial(self.drafter.inserted, child=draft.at(path), near=path[-1] + 1))

    def losses(self, draft: Draft, visit: Visit) -> Drafts:
        """Drafts in which the step finds less."""
        goals = self.passing(visit.step.test)
        for spot in self._shuffled(visit.found)[: limits.EXAMPLE_GOALS]:
            if visit.step.axis in ("parent", "ancestor"):
                element = draft.at(visit.origin.path)
                route = self.contents.route(DOCUMENT, 1 << element.vertex, self.random, avoided=goals)
                yield self._grown(draft, (), route, 0, element)
            else:
                yield from self._without(draft, spot, goals)

    def _without(self, draft: Draft, spot: Spot, banned: Mask) -> Drafts:
        path, attribute = spot
        if attribute is not None and not self.drafter.grammar.attributes[attribute].required:
            yield draft.changed(path, lambda element: element.without_attribute(attribute))
            return
        for depth in reversed(range(len(path))):
            banned |= 1 << draft.at(path[: depth + 1]).vertex
            yield draft.changed(path[:depth], partial(self.drafter.removed, index=path[depth], banned=banned))

    def additions(self, draft: Draft) -> Drafts:
        """Drafts with one more child anywhere, for what is copied or atomised without a step to read it."""
        for path, element in self._shuffled(draft.walk())[: limits.EXAMPLE_GOALS]:
            children = self._goals(self.contents.children(element.vertex, False)) if path else []
            absent = [i for i in self.drafter.attributes_of(element.vertex) if i not in dict(element.attributes)]
            yield from chain(
                (self._grown(draft, path, (goal,), len(element.children)) for goal in children),
                (draft.changed(path, partial(Draft.with_attribute, index=i)) for i in self._shuffled(absent)[:4]),
                [draft.changed(path, self._with_text)],
            )
