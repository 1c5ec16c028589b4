"""Closed forms of the child, attribute and descendant axes."""

from __future__ import annotations

from operator import attrgetter
from typing import Final

from xqcheck import limits
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.stated_counts import weighed_descendants
from xqcheck.types.approximation import plain, records_in, viable
from xqcheck.types.atoms import Frame, Node
from xqcheck.types.cardinality import (
    atoms_of,
    counted_like,
    either,
    factor,
    map_atoms,
    map_items,
    odds_of,
    prime,
    rebuild,
)
from xqcheck.types.evidence import EVIDENT, EVIDENT_ODDS, UNKNOWN, UNKNOWN_ODDS, uniform
from xqcheck.types.interning import memo
from xqcheck.types.reachability import (
    Mask,
    bit,
    children,
    closure,
    first_level,
    held_by,
    leading_to,
    mask_of,
    matching,
    members,
)
from xqcheck.types.records import Field, Record
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Item,
    Repeat,
    Type,
    concat,
    interleave,
    intersect,
    item,
    one_of,
    optional,
    repeat,
    star,
    subtract,
    union,
)
from xqcheck.types.sets import ANY_MARKS, ANY_TEXT, BLANK_TEXT, NO_TEXT, REMARKED, SOME_TEXT
from xqcheck.types.standard import (
    ANY_ATTRIBUTES,
    ANY_CONTENT,
    ANY_CONTEXT,
    ELEMENT,
    NODE,
    TRUE,
    any_node,
    attribute_key,
)
from xqcheck.types.zippers import Descent, loose_frame, nodes_of, placed, positions

LOOSE_KINDS: Final = ("text", "comment", "processing-instruction")
CHILD_KINDS: Final = ("element", *LOOSE_KINDS)
LOOSE: Final = one_of(map(any_node, LOOSE_KINDS), UNKNOWN)
_name: Final = attrgetter("name")
_ANY_SIBLINGS: Final = star(ELEMENT)
_COUNTER: Final = TRUE  # stands for any one match while matches are counted


@memo
def passing(leaf: Type, test: Type) -> Type:
    """The paper's `self{x | test}` on one item."""
    if test is NODE or leaf is NEVER:
        return leaf
    kept = plain(intersect(leaf, test))
    if kept is NEVER:
        return EMPTY
    if kept is not leaf and all(map(_name, atoms_of(test))) and any(map(_has_endless_names, atoms_of(leaf))):
        return optional(kept)  # a few names cannot cover all
    return leaf if kept is leaf or plain(subtract(leaf, test)) is NEVER else optional(kept)


def _has_endless_names(atom: Atom) -> bool:
    return type(atom) is Node and atom.local.cofinite and not atom.refined


def is_anonymous(node: Node) -> bool:
    """Whether so little is known of a node that its children's zippers need not record it."""
    return node.label is None and node.name is None and (node.context is ANY_CONTEXT or node.kind == "document")


def is_unknown_inside(node: Node) -> bool:
    """Whether nothing is known of an element but its name and its place, as of most where there is no schema."""
    return (
        node.content is ANY_CONTENT
        and node.attributes is ANY_ATTRIBUTES
        and node.text is ANY_TEXT
        and node.marks is ANY_MARKS
        and node.label is None
    )


def inside_unknown(axis: Axis, elements: tuple[Node, ...], test: Type) -> Type:
    """The children, attributes or descendants of any one of these. They are those of any element, put in place."""
    found = _inside_any_element(axis, test)
    if any(map(is_anonymous, elements)):
        return found
    if axis == "descendant":
        return map_items(found, lambda leaf: _descending(leaf, elements))
    parent = item(elements[0]) if len(elements) == 1 else Item(elements, UNKNOWN)
    beside = EMPTY if axis == "attribute" else _ANY_SIBLINGS
    return zipped(found, item(Frame(parent, beside, beside)))


@memo
def _inside_any_element(axis: Axis, test: Type) -> Type:
    element = any_node("element")
    if axis == "descendant":
        return descendants_of((element,), test)
    if axis == "attribute":
        return _attributes(ANY_ATTRIBUTES, test)
    return interleave(star(passing(ELEMENT, test)), loose_children(element, test))


def _descending(leaf: Item, origins: tuple[Node, ...]) -> Type:
    return zipped(leaf, Descent(origins, any_node("element") if "element" in leaf.sorts else None, NEVER))


def zipped(leaves: Type, context: Type) -> Type:
    def zip_leaf(leaf: Item) -> Type:
        if len(leaf.atoms) == 1 and type(only := leaf.atoms[0]) is Node:
            return item(node, leaf.grade) if viable(node := placed(only, context)) else NEVER
        return one_of(filter(viable, [placed(node, context) for node in leaf.atoms if type(node) is Node]), leaf.grade)

    return map_items(leaves, zip_leaf)


def among(parent: Node, stretch: Type, test: Type, left: Type = EMPTY, right: Type = EMPTY) -> Type:
    """The elements that pass `test` in a stretch of the parent's content, which lies between `left` and `right`."""

    def visit(leaf: Item, before: Type, after: Type) -> Type:
        context = ANY_CONTEXT if is_anonymous(parent) else item(Frame(item(parent), before, after))
        return zipped(passing(leaf, test), context)

    return positions(stretch, matching(mask_of(stretch), test), visit, left, right)


def children_of(node: Node, test: Type) -> Type:
    if node.kind not in ("element", "document"):
        return EMPTY
    return interleave(among(node, plain(node.content), test), loose_children(node, test))


def loose_children(parent: Node, test: Type) -> Type:
    """The *loose* children, which no content model lists: text, comments and instructions. Their count is unknown."""
    if test.sorts.isdisjoint(LOOSE_KINDS):
        return EMPTY
    context = ANY_CONTEXT if is_anonymous(parent) else item(loose_frame(parent))
    remarks = not parent.marks.meet(REMARKED).void
    whole = not remarks and plain(parent.content) is EMPTY
    kinds = [any_node(kind) for kind in LOOSE_KINDS[1:] if remarks]
    if parent.text is not NO_TEXT:
        text = parent.text if whole or parent.text is BLANK_TEXT else ANY_TEXT
        kinds.append(any_node("text").changed(text=text.meet(SOME_TEXT)))
    if not kinds:
        return EMPTY
    found = zipped(passing(one_of(kinds, UNKNOWN), test), context)
    return star(found) if not whole else optional(found) if "" in parent.text else found


def attributes_of(node: Node, test: Type) -> Type:
    owner = ANY_CONTEXT if is_anonymous(node) else item(Frame(item(node), EMPTY, EMPTY))
    return zipped(_attributes(node.attributes, test), owner)


def attributes_of_all(source: Type, test: Type) -> Type:
    """For many elements at once. Attributes that are declared alike stay one type, whichever element has them."""
    owners = [node for node in nodes_of(source) if has_attribute(node, test)]
    if all(_attribute_names(test)):
        found = map_atoms(source, lambda node: _attributes(node.attributes, test) if isinstance(node, Node) else EMPTY)
    else:
        records = {record for node in owners for record in records_in(node.attributes)}
        entries = {entry for record in records for entry in record.parts()}
        found = star(prime(passing(one_of((node for entry in entries for node in nodes_of(entry)), UNKNOWN), test)))
    return zipped(found, item(Frame(one_of(owners, UNKNOWN), EMPTY, EMPTY)))


def has_attribute(node: Node, test: Type) -> bool:
    """Whether some value of `node` has an attribute that passes `test`."""
    if all(_attribute_names(test)):
        return _attributes(node.attributes, test).high > 0
    records = records_in(node.attributes)
    entries = (entry for record in records for entry in record.parts())
    return any(passing(plain(entry), test).high for entry in entries)


@memo
def _attribute_names(test: Type) -> tuple[tuple[str, str] | None, ...]:
    return tuple({atom.name: None for atom in atoms_of(test) if atom.sort == "attribute"})


@memo
def _attributes(attributes: Type, test: Type) -> Type:
    found = [_attributes_in(record, test) for record in records_in(attributes)]
    return either(found, UNKNOWN) if found else NEVER


def _attributes_in(record: Record, test: Type) -> Type:
    names = _attribute_names(test)
    if all(names):
        return interleave(*[_attribute(record.field(attribute_key(name)), test) for name in names if name])
    others = star(prime(passing(plain(record.rest), test)))
    return interleave(*[_attribute(field, test) for _, field in record.fields], others)


@memo
def _attribute(field: Field, test: Type) -> Type:
    entry = passing(plain(field.entry), test)
    return optional(entry, uniform(field.absent)) if field.absent else entry


def descendants_of(origins: tuple[Node, ...], test: Type, wanted: Mask = -1) -> Type:
    """One type for each declaration within reach, among the `wanted` vertices."""
    origins = tuple(origin for origin in origins if origin.kind in ("element", "document"))
    if not first_level(origins):
        return either([loose_children(origin, test) for origin in origins], UNKNOWN) if origins else EMPTY
    anonymous = all(map(is_anonymous, origins))

    def below(vertex: Node | None) -> Type:
        return ANY_CONTEXT if anonymous else Descent(origins, vertex, NEVER)

    loose = star(zipped(prime(passing(LOOSE, test)), below(None)))
    if all(atom.sort != "element" for atom in atoms_of(test)):
        return loose
    region = closure(first_level(origins))
    targets = matching(region, test) & wanted
    if not targets:
        return loose
    found = [zipped(prime(passing(item(vertex), test)), below(vertex)) for vertex in members(targets)]
    tally = _Tally(region, targets, test)
    count = either([tally.below(origin) for origin in origins], UNKNOWN)
    count = weighed_descendants(count, origins, tally.relevant)
    return interleave(counted_like(union(*found), count), loose)


class _Tally:
    """Counts the targets below a node, as a sequence of `_COUNTER`s."""

    def __init__(self, region: Mask, targets: Mask, test: Type) -> None:
        self.targets, self.test = targets, test
        self.relevant = targets | leading_to(region, targets)
        self.named = any(vertex.name for vertex in members(targets))  # or else only a wildcard can match
        self.abundant = False
        self.done: dict[Type, Type] = {}

    def below(self, origin: Node) -> Type:
        """Where any global element may be the root, those that hold all the others say what documents are like."""
        count, roots = self.count(plain(origin.content)), children(origin)
        outermost = roots & ~closure(held_by(roots)) if origin.kind == "document" else roots
        if outermost in (0, roots) or roots & ~closure(outermost):
            return count
        usual = odds_of(either([self.including(root) for root in members(outermost)], UNKNOWN))
        return repeat(_COUNTER, count.low, count.high, odds_of(count)._replace(some=usual.some, many=usual.many))

    def within(self, node: Node) -> Type:
        if not children(node) & self.relevant:
            return EMPTY
        # Once any number is evident, the rest of a large schema could only add to the minimum.
        enough = self.abundant and len(self.done) > limits.COUNTED_CONTENTS
        return star(_COUNTER) if enough else self.count(plain(node.content))

    def count(self, content: Type) -> Type:
        if not mask_of(content) & self.relevant:
            return EMPTY
        if content not in self.done:
            self.done[content] = star(_COUNTER, EVIDENT_ODDS._replace(none=UNKNOWN))  # what recursion allows
            match content:
                case Item():
                    counted = map_atoms(content, self.including)
                case Repeat(_, 0, maximum, odds) if maximum == UNBOUNDED:
                    counted = star(_COUNTER, odds if self.named else UNKNOWN_ODDS)
                case _:
                    counted = rebuild(content, self.count)
            self.done[content] = factor(counted)
            self.abundant |= counted.high == UNBOUNDED and odds_of(counted).many == EVIDENT
        return self.done[content]

    def including(self, node: object) -> Type:
        assert isinstance(node, Node)
        own = counted_like(_COUNTER, passing(item(node), self.test)) if bit(node) & self.targets else EMPTY
        return concat(own, self.within(node))
