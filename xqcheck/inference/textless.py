"""Notes where a query reads the text of an element that can have none, at any depth."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.calculus.terms import Term
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.problems import NoText, Problem
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.interning import memo
from xqcheck.types.reachability import bit, children, members
from xqcheck.types.sequences import Atom, Type
from xqcheck.types.sets import BLANK_TEXT, NO_TEXT


def note_if_textless(typer: Judgment, term: Term, index: int, span: Span, operand: Type) -> None:
    if typer.inputs.grammars and is_textless(operand):
        typer.log.add(Problem(term, ("text", index), span, "textless-element", None, EVIDENT, NoText(operand), True))


@memo
def is_textless(t: Type) -> bool:
    atoms = atoms_of(t)
    return bool(atoms) and all(map(_has_no_own_text, atoms)) and all(map(_has_no_text_below, atoms))


def _has_no_own_text(atom: Atom) -> bool:
    """By its declaration. A test on its value may have narrowed an element that does have text."""
    if not (isinstance(atom, Node) and atom.kind == "element" and isinstance(atom.label, Declaration)):
        return False
    definition = atom.label.complex_type
    is_declared_so = definition is not None and not definition.mixed and definition.simple_content is None
    return is_declared_so and atom.text in (NO_TEXT, BLANK_TEXT)


@memo
def _has_no_text_below(atom: Atom) -> bool:
    assert isinstance(atom, Node)
    seen, pending = 0, [atom]
    for node in pending:
        for child in members(children(node) & ~seen):
            if not _has_no_own_text(child):
                return False
            seen |= bit(child)
            pending.append(child)
    return True
