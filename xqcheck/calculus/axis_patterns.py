"""The definition of each axis as a recursive pattern with an accumulator: the paper's Figure 5."""

from __future__ import annotations

from xqcheck.calculus.patterns import (
    ANY_PATTERN,
    Accumulate,
    Alternative,
    AxisPattern,
    Conjunction,
    FramePattern,
    NodePattern,
    Pair,
    Pattern,
    Recursive,
    Test,
    TypePattern,
)
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Type
from xqcheck.types.standard import ATTRIBUTE


@memo
def expand(axis: AxisPattern) -> Pattern:
    """Forward axes visit nodes in document order and `snoc` them. Reverse axes visit them backwards and `cons`."""

    def of_type(t: Type) -> Pattern:
        return TypePattern(Test(axis.arms[0].span, t, t, t))

    own = _or_nothing(Conjunction(of_type(axis.test), Accumulate(axis.accumulator)))
    subtree = Recursive(lambda subtree: Conjunction(own, _children(subtree)))
    subtree_backwards = Recursive(
        lambda back: Conjunction(_or_nothing(NodePattern(ANY_PATTERN, _each_backwards(back))), own)
    )
    upwards = Recursive(lambda upwards: _frame(parent=Conjunction(own, upwards)))
    match axis.axis:
        case "self":
            return own
        case "child":
            return _children(own)
        case "attribute":
            return _or_nothing(NodePattern(_each(own), ANY_PATTERN))
        case "descendant":
            return _children(subtree)
        case "descendant-or-self":
            return subtree
        case "parent":
            return _frame(parent=own)
        case "ancestor":
            return upwards
        case "ancestor-or-self":
            return Conjunction(own, upwards)
        case "following-sibling":
            return _frame(right=_each(own))
        case "preceding-sibling":
            return _frame(left=_each(own))
        case "following":
            after = Recursive(lambda after: Conjunction(_frame(right=_each(subtree)), _frame(parent=after)))
            inside_owner = _or_nothing(Conjunction(of_type(ATTRIBUTE), _frame(parent=_children(subtree))))
            return Conjunction(inside_owner, after)
        case "preceding":
            return Recursive(lambda before: Conjunction(_frame(left=_each(subtree_backwards)), _frame(parent=before)))


def _or_nothing(pattern: Pattern) -> Pattern:
    return Alternative(pattern, ANY_PATTERN)


def _each(pattern: Pattern) -> Pattern:
    return Recursive(lambda rest: _or_nothing(Pair(pattern, rest)))


def _each_backwards(pattern: Pattern) -> Pattern:
    return Recursive(lambda rest: _or_nothing(Conjunction(Pair(ANY_PATTERN, rest), Pair(pattern, ANY_PATTERN))))


def _children(pattern: Pattern) -> Pattern:
    return _or_nothing(NodePattern(ANY_PATTERN, _each(pattern)))


def _frame(parent: Pattern = ANY_PATTERN, left: Pattern = ANY_PATTERN, right: Pattern = ANY_PATTERN) -> Pattern:
    return _or_nothing(FramePattern(parent, left, right))
