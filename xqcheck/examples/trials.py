"""Runs the query on a candidate, and notes how far it got and what it read."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Hashable, Mapping

from xqcheck import limits
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.paths import COMPARISONS
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Operator, Step, Term
from xqcheck.core.modules import Module
from xqcheck.evaluation.conversion import atomize
from xqcheck.evaluation.evaluator import Activation, Evaluator
from xqcheck.evaluation.failures import Failure
from xqcheck.evaluation.nodes import Zipped
from xqcheck.evaluation.sites import Inputs
from xqcheck.examples.relevance import Relevance
from xqcheck.examples.rendering import Spot
from xqcheck.values.model import FALSE, Atomic, Items, Undecided


class Visit(NamedTuple):
    """A step that was taken from a node of the candidate. `found` has the elements and attributes that it gave."""

    step: AxisPattern
    origin: Spot
    found: tuple[Spot, ...]
    matters: bool


class Trial(Evaluator):
    """`outcome` is None if it is undecided."""

    def __init__(
        self,
        program: Program,
        module: Module,
        inputs: Inputs,
        spots: Mapping[int, Spot],
        relevance: Relevance,
        deadline: float,
    ) -> None:
        super().__init__(program, module, inputs, limits.EXAMPLE_EVALUATION_STEPS)
        self._spots, self._relevance, self._deadline, self._matters = spots, relevance, deadline, True
        self.visits: list[Visit] = []
        self.compared: dict[Spot, list[Atomic]] = {}  # the values that each node was compared with
        self._latest: dict[Term, Items] = {}
        self._reached: Counter[Term] = Counter()
        self._results: set[tuple[Term, int]] = set()  # how many items each term gave, with none for false
        self.constructors: dict[int, Span] = {}  # by the `id` of the tree that each one made
        self._constructed: list[Items] = []  # kept, so that no `id` is used again
        self.outcome: Items | Failure | None
        try:
            self.outcome = self.result()
        except Failure as failure:
            self.outcome = failure
        except (Undecided, RecursionError):
            self.outcome = None

    @property
    def progress(self) -> int:
        """How many terms were reached, and how many of them gave something."""
        return len(self._reached) + len({term for term, size in self._results if size})

    def coverage(self) -> set[Hashable]:
        """What tells one run from another: how often each term was reached, and how much it gave."""
        most = self._relevance.largest_count
        return {
            *((term, min(size, most)) for term, size in self._results),
            *((min(times, most), term) for term, times in self._reached.items()),
        }

    def value_of(self, term: Term, activation: Activation) -> Items:
        if time.monotonic() > self._deadline:
            raise Undecided
        if self._matters and term in self._relevance.aside:
            return self._aside_value(term, activation)
        if self._matters:
            self._reached[term] += 1
        items = self._latest[term] = super().value_of(term, activation)
        if self._matters:
            self._results.add((term, 0 if items == (FALSE,) else len(items)))
        if type(term) is Step:
            for origin in self._spots_of(super().value_of(term.subject, activation)):
                self.visits.append(Visit(term.pattern, origin, self._spots_of(items), self._matters))
        elif type(term) is Operator and term.name == "construct":
            self.constructors.update((id(node.tree), term.span) for node in items if isinstance(node, Zipped))
            self._constructed.append(items)
        elif type(term) is Operator and term.name in COMPARISONS and self._matters:
            left, right = (self._latest[operand] for operand in term.operands)
            for nodes, others in ((left, right), (right, left)) if left and right else ():
                for spot in self._spots_of(nodes):
                    self.compared.setdefault(spot, []).extend(atomize(others))
        return items

    def _aside_value(self, term: Term, activation: Activation) -> Items:
        """What it reads matters after all if it fails, since that failure is in the way."""
        first, self._matters = len(self.visits), False
        try:
            return self.value_of(term, activation)
        except Failure:
            self.visits[first:] = [visit._replace(matters=True) for visit in self.visits[first:]]
            raise
        finally:
            self._matters = True

    def _spots_of(self, items: Items) -> tuple[Spot, ...]:
        """A text node counts as its element."""
        nodes = (item for item in items if isinstance(item, Zipped))
        trees = (node.parent.tree if node.parent and node.tree.kind == "text" else node.tree for node in nodes)
        return tuple(self._spots[id(tree)] for tree in trees if id(tree) in self._spots)
