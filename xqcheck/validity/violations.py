"""The ways in which an element can break its declaration."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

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
    among_others: bool = False  # this speaks of one part of an `xs:all`, and the element has children for others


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
class MisplacedText(Violation):
    """Text in an element that may have some, but not at this place among its children."""


@record
class UnknownChild(Violation):
    """Too little is known of a child to tell which declaration it has to follow."""


@record
class TooComplex(Violation):
    """The budget ran out."""


def fault_of(violation: Violation) -> Hashable:
    """Equal for two violations of different declarations if one value of the element shows both."""
    match violation:
        case UnexpectedChild(child=node) | UnexpectedAttribute(attribute=node) | MissingAttribute(declared=node):
            return type(violation).__name__, node.name
        case WrongValue(holder=node, text=text):
            return node.name, text
    return type(violation).__name__, violation.bad


def distance(violations: Iterable[Violation]) -> tuple[int, int, int]:
    """How far an element is from a declaration. An attribute's value says most about which one is meant."""
    found = list(violations)
    values = sum(each.grade for each in found if isinstance(each, WrongValue) and each.holder.kind == "attribute")
    attributes = sum(each.grade for each in found if isinstance(each, UnexpectedAttribute | MissingAttribute))
    return values, attributes, sum(each.grade for each in found)
