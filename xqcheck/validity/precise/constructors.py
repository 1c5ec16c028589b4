"""What a constructor's type forgets and RELAX NG asks for: which attributes come together, and where the text lies."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from xqcheck import limits
from xqcheck.inference.operands.domains import counting
from xqcheck.operators.builtins.containers import flattened
from xqcheck.operators.builtins.strings import texts_of_atom
from xqcheck.operators.nodes.constructors import Made
from xqcheck.operators.nodes.content import attributes_in
from xqcheck.schema.grammar import ComplexType, Grammar
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, either, items_of, keep_atoms, map_items, rebuild
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.records import record_of
from xqcheck.types.sequences import (
    EMPTY,
    Atom,
    Concat,
    Interleave,
    Item,
    Repeat,
    Type,
    Union,
    concat,
    interleave,
    item,
    one_of,
    optional,
    star,
)
from xqcheck.types.sets import BLANK_TEXT
from xqcheck.types.standard import any_node
from xqcheck.validity.content_model_game import name_only, names_only
from xqcheck.validity.text_places import Arranged, is_blank


def arranged(made: Type, operands: Sequence[Type], grammar: Grammar) -> Type:
    """The elements that a constructor makes from these operands, with as much more as their declarations need."""
    content = concat(*map(flattened, operands))

    def closer(node: Atom) -> Atom:
        if not isinstance(node, Node) or node.kind != "element" or not isinstance(label := node.label, Made):
            return node
        lists = _alternatives(keep_atoms(content, lambda atom: atom.sort == "attribute"))
        if lists[1:] or _demands(lists[0]):
            node = node.changed(attributes=_records(lists))
        if node.name and _confines_text(grammar, node.name):
            node = node.changed(label=_label(label, _children(content)))
        return node

    return map_items(made, lambda leaf: one_of(map(closer, leaf.atoms), leaf.grade))


@memo
def _alternatives(attributes: Type) -> tuple[Type, ...]:
    """Sequences with no choice between several attributes left in them, if there are few enough."""
    found: list[Type] = []
    match attributes:
        case Union(members):
            found = [each for member in members for each in _alternatives(member)]
        case Item(atoms, grade) if len({atom.name for atom in atoms}) > 1 and all(atom.name for atom in atoms):
            found = [item(atom, grade) for atom in atoms]
        case Repeat(body, minimum, 1) if len({atom.name for atom in atoms_of(body)}) > 1:
            found = [*_alternatives(body), *[EMPTY] * (minimum == 0)]
        case Concat(parts) | Interleave(parts):
            choices, count = [], 1
            for part in parts:
                own = _alternatives(part)
                choices.append(own if count * len(own) <= limits.RELAXNG_ALTERNATIVES else (part,))
                count *= len(choices[-1])
            found = [interleave(*each) for each in product(*choices)] if count > 1 else []
    return tuple(found) if 1 < len(found) <= limits.RELAXNG_ALTERNATIVES else (attributes,)


@memo
def _records(lists: tuple[Type, ...]) -> Type:
    pairs = ((record, _demands(each)) for each in lists for record in records_in(attributes_in(each).record))
    return one_of((record_of(dict(record.fields), record.rest, demands) for record, demands in pairs), UNKNOWN)


@memo
def _demands(attributes: Type) -> list[Type]:
    """The sets of attributes with unknown names of which there is surely one."""
    unnamed = (leaf for leaf in items_of(attributes) if not any(atom.name for atom in leaf.atoms))
    return [leaf for leaf in unnamed if counting(attributes, leaf.atoms.__contains__).low]


@memo
def _confines_text(grammar: Grammar, name: tuple[str, str]) -> bool:
    definitions = (grammar.types[grammar.elements[i].type] for i in types_of(grammar, None).declarations.get(name, ()))
    return any(isinstance(each, ComplexType) and each.text_model is not None for each in definitions)


@memo
def _label(label: Made, children: Type) -> Arranged:
    return Arranged(label.span, label.text_grade, children)


@memo
def _children(content: Type) -> Type:
    """The names of the child elements, and the texts among them that are more than white space."""
    if type(content) is Item:
        return either([_child(atom) for atom in content.atoms], content.grade)
    return rebuild(content, _children)


def _child(atom: Atom) -> Type:
    text = item(any_node("text"))
    if atom.sort == "element":
        return item(name_only(atom))
    if isinstance(atom, Node) and atom.kind == "document":
        return interleave(names_only(plain(atom.content)), star(text))
    if atom.sort not in ("text", "Atomic"):
        return EMPTY
    texts = texts_of_atom(atom)
    if is_blank(texts):
        return EMPTY
    return text if texts.meet(BLANK_TEXT).void else optional(text)
