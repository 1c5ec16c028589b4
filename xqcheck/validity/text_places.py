"""Where text lies among an element's children, which RELAX NG can restrict and a node type does not say.

The closer typing of output keeps it on labels.
"""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.operators.nodes.constructors import Made
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.atoms import Label, Node
from xqcheck.types.evidence import UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Type
from xqcheck.types.sets import BLANK_TEXT, Texts
from xqcheck.validity.children import violations_of_children
from xqcheck.validity.violations import MisplacedText, Violation


class Confined(Label):
    """Labels the text of an input element whose declaration allows text only at some places."""

    def __init__(self, grammar: Grammar, text_model: int) -> None:
        self.grammar, self.text_model = grammar, text_model


class Arranged(Made):
    """Labels a constructed element with the order of its `children`: the names of elements, and texts.

    If they are the children of one input element, `copied` is the label of its text.
    """

    def __init__(self, span: Span, text_grade: Grade, children: Type, copied: Confined | None) -> None:
        super().__init__(span, text_grade)
        self.children, self.copied = children, copied


def confinement_of(element: Node) -> Confined | None:
    label = element.label
    if not isinstance(label, Declaration) or not label.complex_type or label.complex_type.text_model is None:
        return None
    return _confined(label.grammar, label.complex_type.text_model)


@memo
def _confined(grammar: Grammar, text_model: int) -> Confined:
    return Confined(grammar, text_model)


def is_blank(texts: Texts) -> bool:
    return all(piece.void for piece in texts.minus(BLANK_TEXT))


def misplaced_text(element: Node, declared: Node) -> Violation | None:
    """Text that is copied from the same model is taken to stay where it was among its siblings."""
    wanted, label = confinement_of(declared), element.label
    if wanted is None or is_blank(element.text):
        return None
    if wanted is (label.copied if isinstance(label, Arranged) else confinement_of(element)):
        return None
    if not isinstance(label, Arranged):
        return MisplacedText(UNKNOWN, element)
    model = types_of(wanted.grammar, None).particle(wanted.text_model)
    found = violations_of_children(element.changed(content=label.children), model)
    return MisplacedText(found[0].grade, element) if found else None
