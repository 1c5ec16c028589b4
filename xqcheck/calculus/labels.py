"""The labels of nodes that come from the query, not from a schema."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.types.atoms import Label, Node

FETCHED = Label()  # marks a document that was asked for by its URI


class Constructor(Label):
    """Marks the nodes that one constructor makes."""

    def __init__(self, span: Span) -> None:
        self.span = span


def is_constructed(node: Node) -> bool:
    return isinstance(node.label, Constructor)
