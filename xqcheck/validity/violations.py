"""The ways in which an element can break its declaration."""

from __future__ import annotations

from xqcheck.base.records import record
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import Grade


@record
class Violation:
    """`bad` is the element, narrowed to values that show the fault. `grade` may be `CERTAIN`."""

    grade: Grade
    bad: Node


@record
class UnexpectedChild(Violation):
    """The declaration has no place for this child."""

    child: Node


@record
class WrongOrder(Violation):
    """After `previous` comes `found`, but only `expected` may. None is the start or the end of the content."""

    previous: Node | None
    found: Node | None
    expected: tuple[Node, ...]


@record
class UnexpectedAttribute(Violation):
    attribute: Node


@record
class MissingAttribute(Violation):
    declared: Node


@record
class WrongValue(Violation):
    """`holder` is the element or one of its attributes. `text` is a bad value, if one is known."""

    holder: Node
    declared: Node
    text: str | None


@record
class StrayText(Violation):
    """Text where only elements may be."""


@record
class UnknownChild(Violation):
    """Too little is known of a child to tell which declaration it has to follow."""


@record
class TooComplex(Violation):
    """The budget ran out."""
