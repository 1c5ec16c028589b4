"""Holds an element against a declaration, and its children against theirs, all the way down."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence

from xqcheck import limits
from xqcheck.base.records import replace
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.problems import CERTAIN
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade
from xqcheck.types.standard import ANY_CONTEXT
from xqcheck.validity.children import with_child
from xqcheck.validity.declarations import children_to_check, eligible, has_namesakes, own_violations
from xqcheck.validity.namesakes import choose, violation_of_places
from xqcheck.validity.violations import TooComplex, UnknownChild, Violation, WrongOrder


class Obligation(NamedTuple):
    """That an element must follow a declaration, with the obligation of its parent.

    `most` caps the evidence. It is `IMPOSSIBLE` inside an element that is proved valid already.
    """

    element: Node
    declared: Node
    parent: Obligation | None = None
    most: Grade = CERTAIN

    def lineage(self) -> Iterator[Obligation]:
        obligation: Obligation | None = self
        while obligation:
            yield obligation
            obligation = obligation.parent

    @property
    def is_in_doubt(self) -> bool:
        """Whether the element, or one above it, may as well follow another declaration of its name."""
        return self.most < EVIDENT and any(has_namesakes(obligation.declared) for obligation in self.lineage())

    def root_with(self, replacement: Node) -> Node:
        """The outermost element, narrowed to have `replacement` in this one's place."""
        for obligation in self.lineage():
            if obligation.parent:
                outer = obligation.parent.element
                replacement = outer.changed(content=with_child(plain(outer.content), obligation.element, replacement))
        return replacement.changed(context=ANY_CONTEXT)


def obligation_of(element: Node, candidates: Sequence[Node], most: Grade = CERTAIN) -> Obligation:
    """Against the declaration that the element comes nearest to."""
    first, *others = eligible(element, candidates)
    if not others:
        return Obligation(element, first, None, most)
    choice = choose(element, (first, *others))
    return Obligation(element, choice.nearest, None, min(most, choice.grade))


def obligations_below(root: Obligation) -> Iterator[tuple[Obligation, Sequence[Violation]]]:
    """Each pair of an element type and a declaration, outermost first, with its faults."""
    pending, seen = deque([root]), {(root.element, root.declared): root.most}
    while pending:
        obligation = pending.popleft()
        violations = list(own_violations(obligation.element, obligation.declared))
        if len(seen) > limits.VALIDATED_PAIRS:
            yield obligation, [*violations, TooComplex(UNKNOWN, obligation.element)]
            return
        # A constructor's own faults do not depend on the evidence for what surrounds it.
        for_constructed = (
            obligation.most if not obligation.most or obligation.is_in_doubt else max(obligation.most, EVIDENT)
        )
        for below in _below(obligation):
            if isinstance(below, Violation):
                violations.append(below)
                continue
            child, declared, most = below
            most = min(most, for_constructed if is_constructed(child) else obligation.most)
            if (child, declared) not in seen or seen[child, declared] < most:
                seen[child, declared] = most
                pending.append(Obligation(child, declared, obligation, most))
        yield (
            obligation,
            [replace(each, grade=min(each.grade, obligation.most)) for each in violations if obligation.most],
        )


def _below(obligation: Obligation) -> Iterator[tuple[Node, Node, Grade] | Violation]:
    """Each child with its declaration and a cap on the evidence, and the faults in finding these."""
    element, choices = obligation.element, {}
    for child, candidates, most in children_to_check(element, obligation.declared):
        if len(candidates) > 1:
            choice = choices[child] = choose(child, candidates)
            yield child, choice.nearest, min(most, choice.grade)
        else:
            yield (child, candidates[0], most) if candidates else UnknownChild(UNKNOWN, element)
    match violation_of_places(element, obligation.declared, choices) if obligation.most else None:
        case WrongOrder(grade, _, _, Node() as child, expected) if any(each.name == child.name for each in expected):
            # The name is right for the place, so the fault is best told as the child's own.
            yield child, next(each for each in expected if each.name == child.name), grade
        case Violation() as violation:
            yield violation


def violations_in(element: Node, candidates: Sequence[Node]) -> list[tuple[Obligation, Violation]]:
    """Every fault of an element and of what is in it, the best evidenced first. Empty is a proof."""
    obligations = obligations_below(obligation_of(element, candidates))
    found = [(obligation, violation) for obligation, violations in obligations for violation in violations]
    return sorted(found, key=lambda pair: -pair[1].grade)
