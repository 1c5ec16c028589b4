"""The content rules of element and document constructors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Final

from xqcheck.base.tuples import NamedTuple
from xqcheck.inference.operands.domains import counting, presence_of
from xqcheck.inference.problems import CERTAIN
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, either, items_of, keep_atoms, map_items, odds_of, rebuild
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.hierarchy import BUILTIN, derived_from
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    Atom,
    Concat,
    Interleave,
    Item,
    Lazy,
    Repeat,
    Type,
    Union,
    concat,
    intersect,
    item,
    one_of,
)
from xqcheck.types.sets import NO_TEXT, NOT_NILLED, REMARKED
from xqcheck.types.standard import ANY_CONTEXT, attribute_key

Name = tuple[str, str]

UNTYPED_ELEMENT: Final = derived_from(BUILTIN["untyped"].proper)
UNTYPED_ATTRIBUTE: Final = derived_from(BUILTIN["untypedAtomic"].proper)
ATTRIBUTE_SORTS: Final = frozenset(("attribute", "namespace"))
REMARK_SORTS: Final = frozenset(("comment", "processing-instruction", "document"))  # or what may hold one
ELEMENT_SORTS: Final = frozenset(("element", "document"))


def erased(node: Node) -> Node:
    """The paper's `drm`: a copy forgets where the original was."""
    return node.changed(context=ANY_CONTEXT)


def _is_attribute(atom: Atom) -> bool:
    return atom.sort in ATTRIBUTE_SORTS


def attribute_presence(t: Type) -> Grade:
    return presence_of(t, _is_attribute)


def _child_presence(t: Type) -> Grade:
    """Empty text makes no child, but two empty strings make the space between them."""

    def sure(atom: Atom) -> bool:
        texts = atom.texts if isinstance(atom, Atomic) else atom.text if isinstance(atom, Node) else NO_TEXT
        return not _is_attribute(atom) and (atom.sort not in ("Atomic", "text", "document") or "" not in texts)

    def likely(atom: Atom) -> bool:
        if isinstance(atom, Node) and atom.kind in ("text", "document"):
            return atom.text is not NO_TEXT or plain(atom.content) is not EMPTY
        return not _is_attribute(atom) and not (isinstance(atom, Atomic) and atom.texts is NO_TEXT)

    if counting(t, sure).low:
        return CERTAIN
    spaces = UNKNOWN if counting(t, lambda atom: isinstance(atom, Atomic)).high > 1 else IMPOSSIBLE
    return max(min(presence_of(t, likely), EVIDENT), spaces)


@memo
def late_attribute(t: Type) -> Grade:
    """The evidence that an attribute comes after a child."""
    if t.sorts.isdisjoint(ATTRIBUTE_SORTS):
        return IMPOSSIBLE
    match t:
        case Concat(parts):
            worst = children = IMPOSSIBLE
            last = max(index for index, part in enumerate(parts) if not part.sorts.isdisjoint(ATTRIBUTE_SORTS))
            if all(part.sorts <= ATTRIBUTE_SORTS for part in parts[: last + 1]):
                return IMPOSSIBLE
            for part in parts[: last + 1]:
                worst = max(worst, late_attribute(part), min(children, attribute_presence(part)))
                children = max(children, _child_presence(part))
            return worst
        case Union(members):
            grades = list(map(late_attribute, members))
            return CERTAIN if min(grades) == CERTAIN else min(max(grades), EVIDENT)
        case Repeat(body, minimum, maximum, odds):
            again = min(UNKNOWN, _child_presence(t)) if maximum > 1 else IMPOSSIBLE
            if maximum > 1 and type(body) is Concat:
                again = min(odds.many, _child_presence(body), attribute_presence(body))
            return max(again, min(late_attribute(body), CERTAIN if minimum else odds.some))
        case Interleave():
            return min(UNKNOWN, _child_presence(t))
    return IMPOSSIBLE


def attributes_first(t: Type) -> Type:
    """The same items, given that the attributes among them come first."""

    def part(attributes: bool) -> Type:
        return keep_atoms(t, lambda atom: _is_attribute(atom) == attributes)

    return concat(part(True), part(False))


def may_be_shuffled(t: Type) -> bool:
    """Whether `t` is a repeated choice that only arose from forgetting an order, and so says nothing about it."""
    return type(t) is Repeat and t.maximum > 1 and t.odds.pooled and len({a.name for a in atoms_of(t)}) > 1


class Attributes(NamedTuple):
    """`repeated` has the evidence that a name occurs twice."""

    record: Type
    repeated: Mapping[Name, Grade]


def deferred_attributes(parts: Sequence[Type], least: Grade) -> Type | None:
    """The record, if no fault with this much evidence can come of it. It is made on demand, as few are looked into.

    That is so where attributes with different names come first, as in a start tag, and any others are a mere chance.
    """
    adding = []
    names: set[Name] = set()
    for index, part in enumerate(parts):
        if part.sorts.isdisjoint(ATTRIBUTE_SORTS):
            continue
        node = part.atoms[0] if type(part) is Item and len(part.atoms) == 1 else None
        if node and node.sort == "attribute" and node.name and node.name not in names and index == len(names):
            names.add(node.name)
        elif least <= UNKNOWN or not _has_attributes_by_chance(part):
            return None
        adding.append(part)
    return Lazy(_record_of, tuple(adding))


def deferred_record(parts: Sequence[Type]) -> Type:
    return Lazy(_record_of, tuple([part for part in parts if not part.sorts.isdisjoint(ATTRIBUTE_SORTS)]))


def may_repeat_attributes(content: Type) -> bool:
    """False where each name is that of one part with at most one item, as with conditional attributes."""
    seen: set[Name] = set()
    for part in content.parts if type(content) is Concat else (content,):
        if "attribute" in part.sorts:
            names = {atom.name for atom in atoms_of(part) if atom.sort == "attribute" and atom.name}
            if names and (part.high > 1 or not seen.isdisjoint(names)):
                return True
            seen |= names
    return False


@memo
def _has_attributes_by_chance(t: Type) -> bool:
    """As an unknown item has."""
    attributes = list(filter(_is_attribute, atoms_of(t)))
    if any(atom.name or (isinstance(atom, Node) and atom.label) for atom in attributes):
        return False
    if not any(leaf.sorts <= ATTRIBUTE_SORTS for leaf in items_of(t)):
        return True
    return attribute_presence(t) <= UNKNOWN and late_attribute(t) <= UNKNOWN


def _record_of(*attributes: Type) -> Type:
    return _attributes(concat(*[_added(part, "attribute") for part in attributes])).record


def attributes_in(content: Type) -> Attributes:
    return _attributes(_added(content, "attribute"))


@memo
def _attributes(sequence: Type) -> Attributes:
    if (plain_fields := _as_written(sequence)) is not None:
        return Attributes(item(record_of(plain_fields)), {})
    unnamed = one_of((node for node in atoms_of(sequence) if node.name is None), UNKNOWN)
    shuffled = _shuffled_names(sequence)
    fields: dict[Type, Field] = {}
    repeated: dict[Name, Grade] = {}
    for name, (nodes, grade) in _by_name(sequence).items():
        key, count = attribute_key(name), _count_of(sequence, name)
        odds = odds_of(count).capped(UNKNOWN if name in shuffled else EVIDENT)
        if count.high > 1:
            repeated[name] = CERTAIN if count.low > 1 else odds.many
        # If the name is surely taken, an unknown attribute cannot have it too.
        others = () if count.low else atoms_of(intersect(unnamed, key))
        absent = IMPOSSIBLE if count.low else UNKNOWN if others else odds.none
        fields[key] = Field(one_of((*nodes, *others), UNKNOWN if others else grade), absent)
    return Attributes(item(record_of(fields, unnamed)), repeated)


def _as_written(sequence: Type) -> dict[Type, Field] | None:
    """The usual case, as in a start tag: each attribute is sure to be there, under a name of its own."""
    parts = sequence.parts if type(sequence) is Concat else (sequence,)
    fields = {
        attribute_key(name): Field(part, IMPOSSIBLE)
        for part in parts
        if type(part) is Item and len(part.atoms) == 1 and (name := part.atoms[0].name)
    }
    return fields if len(fields) == len(parts) else None


def _by_name(sequence: Type) -> dict[Name, tuple[list[Atom], Grade]]:
    """The attribute types of each name, and the evidence for the least known of them."""
    found: dict[Name, tuple[list[Atom], Grade]] = {}
    for leaf, presence in items_of(sequence).items():
        for node in leaf.atoms:
            if node.name:
                nodes, grade = found.get(node.name, ([], EVIDENT))
                found[node.name] = [*nodes, node], min(grade, presence, leaf.grade)
    return found


def _shuffled_names(t: Type) -> set[Name | None]:
    match t:
        case Repeat(body):
            return {atom.name for atom in atoms_of(t)} if may_be_shuffled(t) else _shuffled_names(body)
        case Concat(parts) | Interleave(parts) | Union(parts):
            return set().union(*map(_shuffled_names, parts))
    return set()


@memo
def _count_of(t: Type, name: Name) -> Type:
    if type(t) is Concat or type(t) is Interleave:
        return concat(*(_count_of(part, name) for part in t.parts if name in _names_in(part)))
    return counting(t, lambda atom: atom.name == name)


@memo
def _names_in(t: Type) -> frozenset[Name | None]:
    return frozenset(atom.name for atom in atoms_of(t))


def _copies(leaf: Item, kind: str) -> Type:
    """What one item adds to a new node's attributes or child elements. A document adds its children."""
    if len(leaf.atoms) == 1 and isinstance(node := leaf.atoms[0], Node) and node.kind == kind:
        return item(erased(node), leaf.grade)
    nodes = [atom for atom in leaf.atoms if isinstance(atom, Node)]
    own = [erased(node) for node in nodes if node.kind == kind]
    if len(own) == len(leaf.atoms):
        return one_of(own, leaf.grade)
    below = [plain(node.content) for node in nodes if node.kind == "document" and kind == "element"]
    nothing = [EMPTY] * (len(own) + len(below) < len(leaf.atoms))
    return either([*[one_of(own, leaf.grade)] * bool(own), *below, *nothing], leaf.grade)


def elements_in(*parts: Type) -> Type:
    return _added(concat(*parts), "element")


def deferred_elements(parts: Sequence[Type]) -> Type:
    """`elements_in`, on demand."""
    adding = [part for part in parts if not part.sorts.isdisjoint(ELEMENT_SORTS)]
    return Lazy(elements_in, tuple(adding)) if adding else EMPTY


@memo
def _added(t: Type, kind: str) -> Type:
    """Remembered for each part, since the contents of a large schema's elements share most of theirs."""
    if t is not NEVER and t.sorts.isdisjoint((kind, "document")):
        return EMPTY
    return _copies(t, kind) if type(t) is Item else rebuild(t, lambda part: _added(part, kind))


def has_remarks(content: Type) -> bool:
    sorts = content.sorts
    if "comment" in sorts or "processing-instruction" in sorts:
        return True
    documents = (atom for atom in atoms_of(content) if isinstance(atom, Node) and atom.kind == "document")
    return "document" in sorts and any(not document.marks.meet(REMARKED).void for document in documents)


@memo
def stripped(t: Type) -> Type:
    """The copies that `declare construction strip` makes of elements, of attributes or of a record of them."""
    return map_items(plain(t), lambda leaf: one_of(map(_stripped_atom, leaf.atoms), leaf.grade))


def _stripped_atom(atom: Atom) -> Atom:
    if isinstance(atom, Record):
        fields = {key: field._replace(entry=stripped(field.entry)) for key, field in atom.fields}
        return record_of(fields, stripped(atom.rest))
    assert isinstance(atom, Node)
    if atom.kind == "attribute":
        return atom.changed(annotation=UNTYPED_ATTRIBUTE)
    if atom.annotation is UNTYPED_ELEMENT:
        return atom
    below = {"attributes": Lazy(stripped, (atom.attributes,)), "content": Lazy(stripped, (atom.content,))}
    return atom.changed(annotation=UNTYPED_ELEMENT, marks=NOT_NILLED, **below)
