"""The text that a constructor's content makes, as a string type. Its grade says whether text is evidently there."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Final

from xqcheck.inference.operands.atomization import is_atomic
from xqcheck.inference.operands.singletons import leaves_in_order
from xqcheck.operators.builtins.strings import (
    EMPTY_STRING,
    UNKNOWN_STRING,
    is_within,
    joined,
    spaced,
    string_value,
    string_with,
    texts_of_atom,
)
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, items_of, map_items, rebuild
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Atom, Item, Type, one_of, optional
from xqcheck.types.sets import BLANK_TEXT, NO_TEXT
from xqcheck.types.standard import STRING, any_node, literal

_WITHOUT_TEXT: Final = {"element", "attribute"}
_SPACE: Final = literal("string", " ")


def text_in(parts: Sequence[Type]) -> Type:
    """`parts` are the enclosed expressions, with nothing between their texts."""
    return joined([_text_of_part(part) for part in parts if not part.sorts <= _WITHOUT_TEXT])


@memo
def _text_of_part(part: Type) -> Type:
    if is_atomic(part):
        return spaced(part)
    textual = _textual(part)
    if textual.high == 0:
        return EMPTY_STRING
    if all(is_within(texts_of_atom(atom), BLANK_TEXT) for atom in atoms_of(textual)):
        return string_with(BLANK_TEXT)
    is_shown = any(grade == EVIDENT and _shows_text(leaf) for leaf, grade in items_of(textual).items())
    if textual.high == 1:
        string = string_value(textual)
        return string if is_shown else map_items(string, lambda leaf: UNKNOWN_STRING if leaf is STRING else leaf)
    leaves = leaves_in_order(part)
    if leaves and all(len(leaf.atoms) == 1 for leaf in leaves):
        return joined(_with_spaces(leaves))
    return STRING if is_shown else UNKNOWN_STRING


def _shows_text(leaf: Item) -> bool:
    """An unknown text node may be the white space between elements."""
    known = leaf.grade == EVIDENT or all(isinstance(atom, Atomic) for atom in leaf.atoms)
    return known and not all(is_within(texts_of_atom(atom), BLANK_TEXT) for atom in leaf.atoms)


@memo
def _textual(t: Type) -> Type:
    """The items that add text. A document stands for its own text children."""
    if type(t) is not Item:
        return rebuild(t, _textual)
    adding = [atom for atom in map(_as_text, t.atoms) if atom]
    if not adding:
        return EMPTY
    found = one_of(adding, t.grade)
    return found if len(adding) == len(t.atoms) else optional(found)


def _as_text(atom: Atom) -> Atom | None:
    if not isinstance(atom, Node):
        return atom
    if atom.kind not in ("text", "document") or atom.text is NO_TEXT:
        return None
    return atom if atom.kind == "text" else any_node("text").changed(text=atom.text)


def _with_spaces(leaves: list[Item]) -> list[Type]:
    """A space comes between neighbours that are both atomic."""
    strings = [string_value(_textual(leaves[0]))]
    for before, leaf in pairwise(leaves):
        strings += [_SPACE] * all(isinstance(each.atoms[0], Atomic) for each in (before, leaf))
        strings.append(string_value(_textual(leaf)))
    return strings
