"""The set of values that a pattern matches, as a type: the paper's Theorem 7.

Two things are finer than types: a function's declared signature, and the place of text among child elements.
So there are two bounds, which are the same for a pattern that looks at neither.
"""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.calculus.patterns import (
    Alternative,
    Conjunction,
    Fields,
    FramePattern,
    NodePattern,
    Pair,
    Pattern,
    Recursive,
    TypePattern,
)
from xqcheck.types.atoms import Frame
from xqcheck.types.cardinality import atoms_of, reverse
from xqcheck.types.derivatives import nullable
from xqcheck.types.equations import solve, unfolding
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Lazy, Type, concat, intersect, item, one_of, union
from xqcheck.types.sets import NO_TEXT, UNMARKED
from xqcheck.types.standard import ANY_CONTENT, ANYTHING, ITEM, NO_ATTRIBUTES, PARENT, tuple_of
from xqcheck.types.zippers import in_context, nodes_of


@memo
def accepted_type(pattern: Pattern, certainly: bool = False) -> Type:
    """Has every value that matches or, if `certainly`, has no others."""
    return ANYTHING if _is_total(pattern) else solve(_accepted(pattern, certainly), unfolding)


@memo
def _accepted(pattern: Pattern, certainly: bool) -> Type:
    if _is_total(pattern):
        return ANYTHING
    match pattern:
        case TypePattern(test):
            return test.certain if certainly else test.possible
        case Pair(head, tail):
            return concat(intersect(ITEM, _accepted(head, certainly)), _accepted(tail, certainly))
        case Alternative(first, second):
            return union(_accepted(first, certainly), _accepted(second, certainly))
        case Conjunction(left, right):
            return intersect(_accepted(left, certainly), _accepted(right, certainly))
        case Recursive():
            return Lazy(_accepted, (pattern.body, certainly))
        case Fields(fields):
            return tuple_of(*(Lazy(accepted_type, (field, certainly)) for field in fields))
        case NodePattern():
            return _nodes(pattern, certainly)
    assert isinstance(pattern, FramePattern)
    parent = PARENT if _is_total(pattern.parent) else Lazy(_parents, (pattern.parent, certainly))
    return _within_frames(parent, pattern, certainly)


def _is_total(pattern: Pattern, assumed: frozenset[Pattern] = frozenset()) -> bool:
    match pattern:
        case Alternative(first, second):
            return _is_total(second, assumed) or _is_total(first, assumed)
        case Conjunction(left, right):
            return _is_total(left, assumed) and _is_total(right, assumed)
        case Recursive():
            return pattern in assumed or _is_total(pattern.body, assumed | {pattern})
    return not isinstance(pattern, TypePattern | Pair | Fields | NodePattern | FramePattern)


def _nodes(pattern: NodePattern, certainly: bool) -> Type:
    nodes = nodes_of(PARENT)
    if not _is_total(pattern.children):
        content = Lazy(_elements, (pattern.children, certainly, False))
        nodes = [node.changed(content=content) for node in nodes]
        if certainly:
            nodes = [node.changed(text=NO_TEXT, marks=UNMARKED) for node in nodes]
    if certainly and not _is_total(pattern.attributes):  # their order is not fixed, unless there are none
        bare = nullable(_accepted(pattern.attributes, True))
        nodes = [node.changed(attributes=NO_ATTRIBUTES if bare else NEVER) for node in nodes]
    return one_of(nodes, UNKNOWN)


def _parents(pattern: Pattern, certainly: bool) -> Type:
    return solve(intersect(PARENT, _accepted(pattern, certainly)), unfolding)


def _within_frames(parent: Type, pattern: FramePattern, certainly: bool) -> Type:
    left, right = (
        ANY_CONTENT if _is_total(side) else Lazy(_elements, (side, certainly, backwards))
        for side, backwards in ((pattern.left, True), (pattern.right, False))
    )
    if certainly and not (left is right is ANY_CONTENT):
        bare = (node.changed(text=NO_TEXT, marks=UNMARKED) for node in nodes_of(PARENT))
        parent = intersect(parent, one_of(bare, UNKNOWN))
    return in_context(item(Frame(parent, left, right)))


def _elements(pattern: Pattern, certainly: bool, backwards: bool) -> Type:
    """What is left of the accepted sequences of siblings without their text, comments and instructions."""

    def equation(state: Type) -> Iterator[tuple[Type, Type | None]]:
        for head, tail in unfolding(state):
            sorts = {atom.sort for atom in atoms_of(head)}
            if sorts <= {"element"}:
                yield head, tail
            elif not certainly and sorts <= {"text", "comment", "processing-instruction"}:
                yield EMPTY, tail

    elements = solve(_accepted(pattern, certainly), equation)
    return reverse(elements) if backwards else elements
