"""String values. They remember what is known about their text, which output schemas ask for."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from math import prod
from typing import Final

from xqcheck import limits
from xqcheck.inference.count_evidence import LIST_OF_VALUES, expecting_several
from xqcheck.inference.operands.atomization import text_of
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operands.singletons import atomic_value, leaves_in_order, single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.registry import builtin, operator
from xqcheck.schema.to_types.observed import evidence_in
from xqcheck.schema.to_types.value_spaces import SimpleSpace, builtin_texts
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, items_of, map_items, nonempty, odds_of
from xqcheck.types.evidence import DECLARED, EVIDENT, SOME_ODDS, UNKNOWN, Grade
from xqcheck.types.hierarchy import BUILTIN, common_base, derived_from, summits
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Atom, Item, Type, doubted, item, one_of, star, union
from xqcheck.types.sets import ANY_TEXT, BLANK_TEXT, WHITE_SPACE, Texts, texts_in, texts_of
from xqcheck.types.standard import NODE_OR_ATOMIC, STRING, atomic, literal
from xqcheck.values.casting import string_of
from xqcheck.values.hierarchy import INTEGERS
from xqcheck.values.model import Undecided
from xqcheck.values.names import is_ncname

EMPTY_STRING: Final = literal("string", "")
UNKNOWN_STRING: Final = atomic("string", UNKNOWN)  # as content, it is no evidence of any text
_EXACT_STRING: Final = derived_from(BUILTIN["string"].proper)
_NOT_BLANK: Final = Texts(ANY_TEXT.choice, frozenset(), frozenset({WHITE_SPACE}))
_NOT_BLANK_STRING: Final = item(Atomic(_EXACT_STRING, _NOT_BLANK))


def string_with(texts: Texts) -> Type:
    return STRING if texts is ANY_TEXT else item(Atomic(_EXACT_STRING, texts))


def texts_of_atom(atom: Atom) -> Texts:
    """The string values of a node or an atomic value."""
    return atom.texts if type(atom) is Atomic and atom.lineage is _EXACT_STRING else _as_texts(atom)


@memo
def _as_texts(atom: Atom) -> Texts:
    if isinstance(atom, Node):
        return text_of(atom)
    if not isinstance(atom, Atomic):
        return ANY_TEXT
    name = common_base(summits(atom.lineage)).builtin
    if value := atomic_value(atom):
        try:
            return texts_of(string_of(value))
        except Undecided:
            return builtin_texts(name)
    if name in ("string", "untypedAtomic", "anyURI", "anyAtomicType", "QName", "NOTATION"):
        return atom.texts if name in ("string", "untypedAtomic") else ANY_TEXT
    return builtin_texts(name).meet(atom.texts) if atom.texts.within else builtin_texts(name)


@memo
def is_within(texts: Texts, wider: Texts) -> bool:
    if not texts.choice.cofinite:
        return all(map(wider.__contains__, map(str, texts.choice.listed)))
    return all(piece.void for piece in texts.minus(wider))


def string_value(t: Type) -> Type:
    """The string of at most one item."""
    return t if _literal_text(t) is not None else _string_value(t)


def _literal_text(t: Type) -> str | None:
    """The text of a string literal, which most strings are."""
    atom = t.atoms[0] if type(t) is Item and len(t.atoms) == 1 and t.grade == EVIDENT else None
    return atom.texts.single if type(atom) is Atomic and atom.lineage is _EXACT_STRING else None


@memo
def _string_value(t: Type) -> Type:
    if t is EMPTY:
        return EMPTY_STRING
    leaves = items_of(t)
    if len(leaves) > limits.STRING_ALTERNATIVES:
        return STRING
    present = map_items(nonempty(t), _string_of_item)
    if t.low or present is STRING:
        return present
    return union(present, doubted(EMPTY_STRING, odds_of(t).none))


def _string_of_item(leaf: Item) -> Type:
    alternatives = {texts_of_atom(atom) for atom in leaf.atoms}
    if ANY_TEXT in alternatives:
        return STRING
    return one_of(
        (Atomic(_EXACT_STRING, texts) for texts in alternatives), leaf.grade if len(alternatives) > 1 else EVIDENT
    )


def joined(parts: Sequence[Type], separator: str = "") -> Type:
    """The concatenation of single strings."""
    if len(parts) == 1:
        return parts[0]
    if separator:
        parts = [piece for part in parts for piece in (literal("string", separator), part)][1:]
    parts = [part for part in parts if part is not EMPTY_STRING]
    if len(parts) < 2:
        return parts[0] if parts else EMPTY_STRING
    return _joined(*parts)


@memo
def _joined(*parts: Type) -> Type:
    if STRING not in parts and UNKNOWN_STRING not in parts:
        if constants := _each_combination(parts):
            return constants
        alternatives = [list(map(texts_of_atom, atoms_of(part))) for part in parts]
        if all(is_within(texts, BLANK_TEXT) for part in alternatives for texts in part):
            return string_with(BLANK_TEXT)
        if _make_a_name(alternatives):
            return string_with(builtin_texts("NCName"))
    if any(map(_is_never_blank, parts)):
        return _NOT_BLANK_STRING
    is_shown = (
        leaf.grade == grade == EVIDENT and not _is_blank(leaf) for p in parts for leaf, grade in items_of(p).items()
    )
    return STRING if any(is_shown) else UNKNOWN_STRING


def _is_never_blank(string: Type) -> bool:
    text = _literal_text(string)
    return _has_no_blank_value(string) if text is None else not WHITE_SPACE.accepts(text)


@memo
def _has_no_blank_value(string: Type) -> bool:
    return all(is_within(texts_of_atom(atom), _NOT_BLANK) for atom in atoms_of(string))


def _is_blank(leaf: Item) -> bool:
    return all(is_within(texts_of_atom(atom), BLANK_TEXT) for atom in leaf.atoms)


def _each_combination(parts: Sequence[Type]) -> Type | None:
    """Each concatenation of a few constants. Two choices may depend on one condition, so then none is evidence."""
    texts = [text for text in map(_literal_text, parts) if text is not None]
    if len(texts) == len(parts):
        return literal("string", whole) if len(whole := "".join(texts)) <= limits.STRING_LENGTH else None
    choices = [[(single_value(leaf), grade) for leaf, grade in items_of(part).items()] for part in parts]
    if prod(map(len, choices)) > limits.STRING_ALTERNATIVES or not all(
        value for choice in choices for value, _ in choice
    ):
        return None
    most = EVIDENT if sum(len(choice) > 1 for choice in choices) < 2 else UNKNOWN
    found: dict[Type, Grade] = {}
    for combination in product(*choices):
        text = "".join(value.text for value, _ in combination if value)
        if len(text) > limits.STRING_LENGTH:
            return None
        found[literal("string", text)] = min(most, *(grade for _, grade in combination))
    return next(iter(found)) if len(found) == 1 else union(*(doubted(text, grade) for text, grade in found.items()))


def _make_a_name(parts: list[list[Texts]]) -> bool:
    """As in `id="n{position()}"`."""
    if not all(_continues_a_name(texts) for part in reversed(parts) for texts in part):
        return False
    return all(is_ncname(t.single) if t.single else is_within(t, builtin_texts("NCName")) for t in parts[0])


@memo
def _continues_a_name(texts: Texts) -> bool:
    if not texts.choice.cofinite:
        return all(is_ncname(f"a{text}") for text in texts.samples())
    # A computed integer is written without a plus sign.
    computed = (space for space in texts.within if isinstance(space, SimpleSpace) and not space.grammar.path)
    return any(space.builtin in INTEGERS for space in computed) or is_within(texts, builtin_texts("NCName"))


def spaced(values: Type) -> Type:
    """Atomic values with a space between each two, as constructors join them."""
    if values.high <= 1:
        return string_value(values)
    leaves = leaves_in_order(values)
    return STRING if leaves is None else joined([string_value(leaf) for leaf in leaves], " ")


@builtin("fn:string")
def string(site: OperatorCall) -> Type:
    site.reads_text(0)
    checked = check_items(site.operands[0], NODE_OR_ATOMIC, "FOTY0014")
    return string_value(site.require(0, checked, "string takes", "a node or an atomic value"))


@builtin("fn:normalize-space")
def normalize_space(site: OperatorCall) -> Type:
    """Keeps the evidence of the project's documents: a value that breaks a cast does so without its spaces too."""
    spaces = {evidence_in(texts_of_atom(atom)) for atom in atoms_of(site.operands[0])} if site.operands else set()
    space = spaces.pop() if len(spaces) == 1 else None
    return string_with(texts_in(space)) if space else STRING


@operator("||")
def concatenate(site: OperatorCall) -> Type:
    if site.dialect.has("concatenates_sequences"):
        parts = (site.atomized(index, "|| takes") for index in range(len(site.operands)))
        return joined([string_value(part) if part.high <= 1 else UNKNOWN_STRING for part in parts])
    return joined([string_value(site.one_value(index, "|| takes")) for index in range(len(site.operands))])


@builtin("fn:concat")
def concat(site: OperatorCall) -> Type:
    return joined([string_value(part) if part.high <= 1 else UNKNOWN_STRING for part in site.operands])


@operator("string-template")
def template(site: OperatorCall) -> Type:
    return joined([spaced(site.atomized(index, "a string takes")) for index in range(len(site.operands))])


@builtin("fn:tokenize")
def tokenize(site: OperatorCall) -> Type:
    return expecting_several(star(STRING, SOME_ODDS), DECLARED, LIST_OF_VALUES)
