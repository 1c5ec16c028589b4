"""Patterns: types with captures and accumulators. They match sequences; an item is a sequence of one.

The paper's pairs are a sequence's head and tail, and its L and R zipper patterns are one `FramePattern`.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.core.terms import Axis, Scope, Variable
from xqcheck.types.sequences import Type


@record
class Test:
    """A type that the user wrote.

    `instance of` looks at a function's declared signature, which is no set of values, so the values that
    match lie between `certain` and `possible`. For most types the three are one.
    """

    span: Span
    type: Type
    possible: Type
    certain: Type


@record
class Accumulator:
    """A variable that starts empty and grows by `operator` each time that it is matched."""

    variable: Variable
    operator: Literal["cons", "snoc"]


@record
class Pattern:
    pass


@record
class Wildcard(Pattern):
    pass


@record
class TypePattern(Pattern):
    test: Test


@record
class Capture(Pattern):
    """A variable captured on both sides of a `Pair` gets the concatenation."""

    variable: Variable


@record
class Default(Pattern):
    """The paper's `(x := nil)`."""

    variable: Variable


@record
class Accumulate(Pattern):
    accumulator: Accumulator


@record
class Pair(Pattern):
    head: Pattern
    tail: Pattern


@record
class Alternative(Pattern):
    first: Pattern
    second: Pattern


@record
class Conjunction(Pattern):
    left: Pattern
    right: Pattern


class Recursive(Pattern):
    """`μX.define(X)`. It must pass through a `Pair` or a node pattern before it recurs."""

    __slots__ = ("body",)

    def __init__(self, define: Callable[[Pattern], Pattern]) -> None:
        self.body = define(self)


@record
class NodePattern(Pattern):
    """Matches a node by its attributes and its children, each zipped."""

    attributes: Pattern
    children: Pattern


@record
class FramePattern(Pattern):
    """Matches a node that has a parent. `left` sees the preceding siblings nearest first."""

    parent: Pattern
    left: Pattern
    right: Pattern


@record
class Fields(Pattern):
    """Matches a tuple."""

    fields: tuple[Pattern, ...]


@record
class Arm:
    span: Span
    test: Type


@record
class AxisPattern(Pattern):
    """`axis{x | test}`, where `test` is the union of the `arms`. `axis_patterns.expand` gives its definition.

    The step that `//` abbreviates is `implicit`, and `leads_to` the child or attribute step after it, which
    `searches`. Arms are alternatives, as in `a | b`, unless they are `listed`, as in `(a, b)`.
    """

    accumulator: Accumulator
    axis: Axis
    test: Type
    arms: tuple[Arm, ...]
    scope: Scope
    implicit: bool = False
    leads_to: AxisPattern | None = None
    searches: bool = False
    listed: bool = False


ANY_PATTERN = Wildcard()
