"""Where text lies among an element's children, which RELAX NG can restrict and a node type does not say.

The closer typing of output keeps it on a label.
"""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.operators.builtins.strings import is_within
from xqcheck.operators.nodes.constructors import Made
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import UNKNOWN, Grade
from xqcheck.types.sequences import Type
from xqcheck.types.sets import BLANK_TEXT, Texts
from xqcheck.validity.children import violations_of_children
from xqcheck.validity.violations import MisplacedText, Violation


class Arranged(Made):
    """Labels a constructed element with the order of its `children`: the names of elements, and texts."""

    def __init__(self, span: Span, text_grade: Grade, children: Type) -> None:
        super().__init__(span, text_grade)
        self.children = children


def text_model_of(element: Node, annotated: bool | None = None) -> Type | None:
    """The children of a declared element with its texts among them, if they may stand only at some places."""
    label = element.label
    if not isinstance(label, Declaration) or not label.complex_type or label.complex_type.text_model is None:
        return None
    return types_of(label.grammar, annotated).particle(label.complex_type.text_model)


def is_blank(texts: Texts) -> bool:
    return is_within(texts, BLANK_TEXT)


def misplaced_text(element: Node, declared: Node) -> Violation | None:
    model = text_model_of(declared)
    if model is None or is_blank(element.text):
        return None
    children = element.label.children if isinstance(element.label, Arranged) else text_model_of(element)
    if children is None:
        return MisplacedText(UNKNOWN, element)
    found = violations_of_children(element.changed(content=children), model)
    return MisplacedText(found[0].grade, element) if found else None
