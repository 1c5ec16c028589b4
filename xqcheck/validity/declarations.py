"""Holds one element against one declaration, and finds the declarations that its children may follow."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.problems import CERTAIN
from xqcheck.schema.to_types.nodes import WILDCARD, Declaration, types_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import items_of
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Lazy, Type, item, one_of, subtract
from xqcheck.types.sets import NILLED, NOT_NILLED
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.attributes import violations_of_attributes, xsi_field
from xqcheck.validity.children import children_in, declarations_in, schema_of, violations_of_children
from xqcheck.validity.content_model_game import name_only
from xqcheck.validity.text_places import misplaced_text
from xqcheck.validity.texts import violation_of_text
from xqcheck.validity.violations import TooComplex, Violation


class Child(NamedTuple):
    """It must follow one of `candidates`, of which there are none if that cannot be told. `most` caps the evidence."""

    element: Node
    candidates: tuple[Node, ...]
    most: Grade


@memo
def own_violations(element: Node, declared: Node) -> tuple[Violation, ...]:
    """The faults of an element's attributes, of its text and of its children's names. Empty is a proof."""
    found: list[Violation | None] = []
    if not _is_inherited(element.attributes, element, declared):
        found += violations_of_attributes(element, declared)
    if not _is_inherited(element.content, element, declared):
        found += violations_of_children(element, declared.content) or [misplaced_text(element, declared)]
    found.append(violation_of_text(element, declared))
    definition = declared.label.complex_type if isinstance(declared.label, Declaration) else None
    if definition and definition.merged and not any(found) and not _is_declared_as(element, declared):
        found.append(TooComplex(UNKNOWN, element))
    return tuple(filter(None, found))


def _is_inherited(part: Type, element: Node, declared: Node) -> bool:
    """Whether this part of an element is just what the same declaration gave it."""
    mine, theirs = element.label, declared.label
    if not (type(part) is Lazy and isinstance(mine, Declaration) and isinstance(theirs, Declaration)):
        return False
    same_schema = mine.grammar is theirs.grammar or mine.grammar.path == theirs.grammar.path
    wanted = declared.content if part is element.content else declared.attributes
    return same_schema and type(wanted) is Lazy and part.arguments == wanted.arguments


def _is_declared_as(element: Node, declared: Node) -> bool:
    mine, theirs = element.label, declared.label
    return isinstance(mine, Declaration) and isinstance(theirs, Declaration) and mine.source is theirs.source


def eligible(element: Node, candidates: Sequence[Node]) -> tuple[Node, ...]:
    """Those that it may follow. In an XSD or a DTD its name selects one, or `xsi:type` and `xsi:nil` a variant."""
    if _are_rivals(candidates):
        return tuple(candidates)
    plainest: dict[object, Node] = {}
    for candidate in candidates:
        plainest.setdefault(candidate.label, candidate)
    retyped, nil = xsi_field(element, "type") is not None, xsi_field(element, "nil")
    nilled = nil and any("true" in attribute.text or "1" in attribute.text for attribute in nodes_of(nil.entry))
    chosen = [c for c in candidates if (nilled if c.marks is NILLED else retyped or c is plainest[c.label])]
    if len(chosen) < 2:
        return ((chosen or candidates)[0],)
    return (min(chosen, key=lambda c: max((m.grade for m in own_violations(element, c)), default=IMPOSSIBLE)),)


def _are_rivals(candidates: Sequence[Node]) -> bool:
    """Whether only an element's attributes and content can tell which of them it follows."""
    labels = [candidate.label for candidate in candidates]
    if all(label is WILDCARD for label in labels):
        return len({(each.attributes, each.content, each.text) for each in candidates}) > 1
    return len(labels) > 1 and any(isinstance(each, Declaration) and each.grammar.kind == "relaxng" for each in labels)


def cover_its_names(declarations: Sequence[Node], element: Node) -> bool:
    return subtract(item(name_only(element)), one_of(map(name_only, declarations), UNKNOWN)) is NEVER


def has_namesakes(declared: Node) -> bool:
    label = declared.label
    if not isinstance(label, Declaration) or label.grammar.kind != "relaxng" or declared.kind != "element":
        return False
    return len(types_of(label.grammar, None).declarations[label.source.name]) > 1


def _rests_on_copied_xsi(element: Node, candidates: Sequence[Node]) -> bool:
    """Whether an `xsi:` attribute from the input chooses its type. Nothing is promised of those."""
    marks = (xsi_field(element, "type"), xsi_field(element, "nil"))
    copied = any(mark and not mark.absent and not any(map(is_constructed, nodes_of(mark.entry))) for mark in marks)
    return element.marks.meet(NOT_NILLED).void or (copied and len(candidates) > 1 and not _are_rivals(candidates))


def children_to_check(element: Node, declared: Node) -> Sequence[Child]:
    """Those whose names the content model does not have are left out."""
    return () if _is_inherited(element.content, element, declared) else _children(element.content, declared.content)


@memo
def _children(content: Type, model: Type) -> list[Child]:
    leaves = items_of(plain(content)).items()
    sure = {child for leaf, presence in leaves if min(presence, leaf.grade) == EVIDENT for child in nodes_of(leaf)}
    found = []
    for child, grade in children_in(content).items():
        candidates = declarations_in(model, name_only(child))
        if _rests_on_copied_xsi(child, candidates):
            continue
        if not candidates and grade < EVIDENT and is_constructed(child) and child.name and (schema := schema_of(model)):
            # It may never come here, but wherever it does come it has to follow a declaration.
            candidates = tuple(nodes_of(types_of(schema, None).named(child.name)))
        if child.name is None and _are_rivals(candidates):
            wildcards = tuple(candidate for candidate in candidates if candidate.name is None)
            candidates = wildcards if cover_its_names(wildcards, child) else candidates
        # What a wildcard lets in is all treated alike, whatever its name.
        if candidates and (child.name or not any(candidate.name for candidate in candidates)):
            most = grade if not is_constructed(child) else CERTAIN if child in sure else EVIDENT
            found.append(Child(child, eligible(child, candidates), most))
        elif candidates and not is_subtype(item(child), one_of(candidates, UNKNOWN)):
            found.append(Child(child, (), UNKNOWN))
    return found
