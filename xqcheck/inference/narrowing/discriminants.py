"""Narrows an element by the value of an attribute that decides its content or its other attributes.

Only RELAX NG has such attributes. For any other the narrowed type would say nothing new, and cost time.
"""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.calculus.terms import Operator, Term, Var
from xqcheck.inference.axes.predicate_types import requirement_of
from xqcheck.inference.environment import NOTHING_NEW, Split
from xqcheck.inference.judgment import Judgment
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.approximation import narrow, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, map_items
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Item, Type, item, one_of
from xqcheck.types.sets import Texts, texts_of
from xqcheck.types.standard import any_node, attribute_key
from xqcheck.types.zippers import nodes_of

_PASSING_ON = ("fn:string", "fn:data", "switch-key")


def by_discriminant(typer: Judgment, operand: Term, strings: Sequence[str]) -> Split:
    """If `operand` is an attribute of one element: what that is when it has one of these values, and when not."""
    if not strings or "" in strings or all(grammar.kind != "relaxng" for grammar in typer.inputs.grammars):
        return NOTHING_NEW, NOTHING_NEW
    path, values = _origin(typer, operand), texts_of(*strings)
    attributes = atoms_of(typer.body.types.get(path, EMPTY))
    names = {atom.name if atom.sort == "attribute" else None for atom in attributes}
    if len(names) != 1 or (name := names.pop()) is None or typer.module.scope.default_collation:
        return NOTHING_NEW, NOTHING_NEW
    required = requirement_of(path, item(any_node("attribute", *name).changed(text=values)))
    if required is None or not required.exact:
        return NOTHING_NEW, NOTHING_NEW

    def narrowed(t: Type, holds: bool) -> Type:
        def each(leaf: Item) -> Type:
            parts = (
                atoms_of(narrow(item(atom), required.type, holds)) if _decides(atom, name, values) else (atom,)
                for atom in leaf.atoms
            )
            return one_of((atom for part in parts for atom in part), leaf.grade)

        return map_items(t, each) if t.high == 1 or not holds else t

    return {required.variable: lambda t: narrowed(t, True)}, {required.variable: lambda t: narrowed(t, False)}


def _origin(typer: Judgment, term: Term) -> Term:
    """The term whose value this one passes on."""
    if type(term) is Operator and term.name in _PASSING_ON and len(term.operands) == 1:
        return _origin(typer, term.operands[0])
    definition = typer.body.definitions.get(term.variable) if type(term) is Var else None
    return _origin(typer, definition) if definition else term


def _decides(element: object, attribute: tuple[str, str], values: Texts) -> bool:
    if not isinstance(element, Node) or element.kind != "element" or not isinstance(element.label, Declaration):
        return False
    grammar = element.label.grammar
    return grammar.kind == "relaxng" and _tells_apart(grammar, element.label.source.name, attribute, values)


@memo
def _tells_apart(grammar: Grammar, element: tuple[str, str], attribute: tuple[str, str], values: Texts) -> bool:
    """Whether the forms of an element differ in the attribute. A value that none allows has a finding of its own."""
    forms = nodes_of(types_of(grammar, False).named(element))
    entries = [record.field(attribute_key(attribute)).entry for form in forms for record in records_in(form.attributes)]
    texts = {frozenset(node.text for node in nodes_of(entry)) for entry in entries if entry is not NEVER}
    differs = len(texts) > 1 or NEVER in entries
    return differs and any(not text.meet(values).void for each in texts for text in each)
