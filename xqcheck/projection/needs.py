"""The needs of a query: which nodes it reads, how, and where."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Final

from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.closures import Closure, Coerced, Partial
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.operands.lookups import any_member, each_entry
from xqcheck.projection.paths import DOCUMENT, OUTSIDE, Path, extended, is_lost, paths_of, summed_up
from xqcheck.projection.uses import Use
from xqcheck.types.approximation import plain
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Map, Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Atom, Type, item, one_of
from xqcheck.types.standard import ANY_ARRAY, ANYTHING, array_of
from xqcheck.types.zippers import nodes_of

CONTAINERS: Final = ("element", "document")
CHILDREN: Final = ("element", "text", "comment", "processing-instruction")
_OUTSIDE_ARRAY: Final = array_of(ANYTHING)  # the values of `ANY_ARRAY`, under another identity


class Need(NamedTuple):
    """`reason` says why the whole document is needed, where that is for want of knowing better."""

    path: Path
    use: Use
    span: Span
    reason: str | None = None


class Ledger:
    """Turns what typing sees into needs.

    Every node that a query holds was selected by a step, which made it needed along with its ancestors. So a later
    use only has to ask for what lies inside the node.
    """

    def __init__(self) -> None:
        self.needs: set[Need] = set()

    def add(self, paths: Iterable[Path], use: Use, span: Span) -> None:
        self.needs.update(Need(path, use, span) for path in summed_up(set(paths)))

    def everything(self, span: Span, reason: str) -> None:
        self.needs.add(Need(DOCUMENT, Use.WHOLE, span, reason))

    def read(self, value: Type, use: Use, span: Span) -> None:
        if use > Use.FOUND:
            self.add(self.locate(_nodes_read(value, use), span), use, span)

    def hand_over(self, value: Type, span: Span, reason: str) -> None:
        """The value goes to code that may climb from any of its nodes to all the others."""
        if _holds_input(value):
            self.everything(span, reason)

    def locate(self, nodes: Collection[Node], span: Span) -> set[Path]:
        if any(map(is_lost, nodes)):
            self.everything(span, "the type of these nodes is not known, so they may be any part of the document")
            nodes = [node for node in nodes if not is_lost(node)]
        return {path for node in nodes for path in paths_of(node)}

    def step(self, step: AxisPattern, source: Type, use: Use, span: Span) -> None:
        nodes = nodes_of(source)
        if step.implicit and step.leads_to:
            self._downwards(nodes, step.leads_to, True, Use.WATCHED, span)
        elif step.axis in ("child", "attribute", "descendant", "descendant-or-self"):
            self._downwards(nodes, step, step.axis.startswith("descendant"), use, span)
        elif step.axis.startswith(("following", "preceding")):
            self._sideways(nodes, step, span)
        elif step.axis != "self" and nodes:
            above = nodes_of(along(step.axis, one_of(nodes, UNKNOWN), step.test))
            if all(test.name for test in nodes_of(step.test)):
                self.add((path for node in above for path in paths_of(node)), Use.PASSED, span)

    def _downwards(self, nodes: list[Node], step: AxisPattern, deep: bool, use: Use, span: Span) -> None:
        parents = [node for node in nodes if node.kind in CONTAINERS]
        located = self.locate(parents, span)
        for test in _tests_of(step):
            self.add(extended(located, test, deep), use, span)
            if any(map(is_lost, parents)):  # no help to pruning, but it tells who reads this name
                self.add(extended((DOCUMENT,), test, deep=True), use, span)

    def _sideways(self, nodes: list[Node], step: AxisPattern, span: Span) -> None:
        """Frames tell which siblings can be reached. Those that the schema rules out must not turn up after all."""
        self.locate([node for node in nodes if node.kind == "element"], span)
        located = {path for node in nodes for path in paths_of(node)} - {DOCUMENT}
        if not located:
            return
        found = nodes_of(along(step.axis, one_of(nodes, UNKNOWN), step.test))
        self.add((path for node in found for path in paths_of(node)), Use.FOUND, span)
        starts = {(path[:-1], path[-1].deep) for path in located} if "sibling" in step.axis else {(DOCUMENT, True)}
        for test in _tests_of(step):
            for deep in (False, True):
                self.add(extended([path for path, each in starts if each == deep], test, deep), Use.WATCHED, span)


def from_outside(atom: Atom) -> Type:
    """The same values, marked as coming from the host or from an unknown function if nothing else is known of them."""
    if isinstance(atom, Node) and is_lost(atom):
        return item(atom.changed(label=OUTSIDE))
    return item(_OUTSIDE_ARRAY if atom is ANY_ARRAY else atom)


def _is_atomised_input(atom: Atom) -> bool:
    if isinstance(atom, Node):
        return atom.label is not OUTSIDE
    return isinstance(atom, Array) and atom is not _OUTSIDE_ARRAY


def _tests_of(step: AxisPattern) -> list[Node]:
    kinds = ("attribute",) if step.axis == "attribute" else CHILDREN
    return [test for test in nodes_of(step.test) if test.kind in kinds]


@memo
def _holds_input(value: Type) -> bool:
    return any(map(paths_of, _nodes_within(value, captured=True)))


@memo
def _nodes_read(value: Type, use: Use) -> tuple[Node, ...]:
    """What comes from outside and is only atomised is taken for a parameter, and not for the document."""
    if use is Use.VALUE:
        value = one_of(filter(_is_atomised_input, atoms_of(plain(value))), UNKNOWN)
    return tuple(node for node in _nodes_within(value, captured=False) if node.kind in CONTAINERS or not is_lost(node))


def _nodes_within(value: Type, captured: bool) -> list[Node]:
    """The nodes of a value, those inside its maps and arrays and, if asked, those that its functions hold."""
    pending = list(atoms_of(plain(value)))
    seen = set(pending)
    while pending:
        atom = pending.pop()
        inner: Iterable[Type | None] = ()
        match atom.closure if isinstance(atom, Function) and captured else atom:
            case Array() as array:
                inner = (any_member(array),)
            case Map() as entries:
                inner = (each_entry(entries, keys=False),)
            case Closure() as closure:
                inner = closure.captured
            case Coerced(function):
                inner = (one_of((function,), UNKNOWN),)
            case Partial(function, arguments):
                inner = one_of((function,), UNKNOWN), *arguments
        fresh = {part for t in inner if t for part in atoms_of(plain(t))} - seen
        seen |= fresh
        pending += fresh
    return [atom for atom in seen if isinstance(atom, Node)]
