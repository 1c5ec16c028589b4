"""The labels of nodes that come from the query, not from a schema."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.types.atoms import Label, Node


class Fetched(Label):
    """Marks a document from a database or a URI. It is taken to follow the schema, unless a step shows otherwise."""


FETCHED = Fetched()
UNIDENTIFIED = Fetched()  # it was entered without naming an element, so no step has said which vocabulary it has
COMPUTED = Label()  # marks a document that a built-in function makes, such as `parse-xml`, and so is no input


class Constructor(Label):
    """Marks the nodes that one constructor makes."""

    def __init__(self, span: Span) -> None:
        self.span = span


def is_constructed(node: Node) -> bool:
    return isinstance(node.label, Constructor)


def is_described(node: Node) -> bool:
    """Whether a schema or a constructor says what is in it. Other labels only say where it comes from."""
    return bool(node.label and node.label.declared) or is_constructed(node)
