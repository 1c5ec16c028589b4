"""Holds an element against a declaration, and its children against theirs, all the way down."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from xqcheck import limits
from xqcheck.base.records import replace
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.problems import CERTAIN
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import items_of
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Lazy, Type, item, one_of
from xqcheck.types.sets import NILLED, NOT_NILLED
from xqcheck.types.standard import ANY_CONTEXT
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.attributes import violations_of_attributes, xsi_field
from xqcheck.validity.children import children_in, declarations_in, schema_of, violations_of_children, with_child
from xqcheck.validity.content_model_game import name_only
from xqcheck.validity.texts import violation_of_text
from xqcheck.validity.violations import TooComplex, UnknownChild, Violation


class Visit(NamedTuple):
    """An element, the declaration that it has to follow, and how it came there. `most` caps the evidence."""

    element: Node
    declared: Node
    parent: Visit | None = None
    most: Grade = CERTAIN

    def lineage(self) -> Iterator[Visit]:
        visit: Visit | None = self
        while visit:
            yield visit
            visit = visit.parent

    def root_with(self, replacement: Node) -> Node:
        """The outermost element, narrowed to have `replacement` in this one's place."""
        for visit in self.lineage():
            if visit.parent:
                outer = visit.parent.element
                replacement = outer.changed(content=with_child(plain(outer.content), visit.element, replacement))
        return replacement.changed(context=ANY_CONTEXT)


@memo
def own_violations(element: Node, declared: Node) -> tuple[Violation, ...]:
    """The faults of an element's attributes, of its text and of its children's names. Empty is a proof."""
    found: list[Violation | None] = []
    if not _is_inherited(element.attributes, element, declared):
        found += violations_of_attributes(element, declared)
    if not _is_inherited(element.content, element, declared):
        found += violations_of_children(element, declared.content)
    found.append(violation_of_text(element, declared))
    return tuple(filter(None, found))


def _is_inherited(part: Type, element: Node, declared: Node) -> bool:
    """Whether this part of an element is just what the same declaration gave it."""
    mine, theirs = element.label, declared.label
    if not (type(part) is Lazy and isinstance(mine, Declaration) and isinstance(theirs, Declaration)):
        return False
    same_schema = mine.grammar is theirs.grammar or mine.grammar.path == theirs.grammar.path
    wanted = declared.content if part is element.content else declared.attributes
    return same_schema and type(wanted) is Lazy and part.arguments == wanted.arguments


def best_declaration(element: Node, candidates: Sequence[Node]) -> Node:
    """The one that it comes nearest to. `xsi:type` and `xsi:nil` choose among the variants of a declaration."""
    plainest: dict[object, Node] = {}
    for candidate in candidates:
        plainest.setdefault(candidate.label, candidate)
    retyped, nil = xsi_field(element, "type") is not None, xsi_field(element, "nil")
    nilled = nil and any("true" in attribute.text or "1" in attribute.text for attribute in nodes_of(nil.entry))
    eligible = [c for c in candidates if (nilled if c.marks is NILLED else retyped or c is plainest[c.label])]
    if len(eligible) < 2:
        return (eligible or candidates)[0]
    return min(eligible, key=lambda c: max((m.grade for m in own_violations(element, c)), default=IMPOSSIBLE))


def _rests_on_copied_xsi(element: Node, candidates: Sequence[Node]) -> bool:
    """Whether an `xsi:` attribute from the input chooses its type. Nothing is promised of those."""
    marks = (xsi_field(element, "type"), xsi_field(element, "nil"))
    copied = any(mark and not mark.absent and not any(map(is_constructed, nodes_of(mark.entry))) for mark in marks)
    return element.marks.meet(NOT_NILLED).void or (copied and len(candidates) > 1)


def visits_below(root: Visit) -> Iterator[tuple[Visit, Sequence[Violation]]]:
    """Each pair of an element type and a declaration, outermost first, with its faults."""
    pending, seen = deque([root]), {(root.element, root.declared): root.most}
    while pending:
        visit = pending.popleft()
        element, model = visit.element, visit.declared.content
        violations = list(own_violations(element, visit.declared))
        if len(seen) > limits.VALIDATED_PAIRS:
            yield visit, [*violations, TooComplex(UNKNOWN, element)]
            return
        inherited = _is_inherited(element.content, element, visit.declared)
        for child, declared, most in () if inherited else _pairs(element.content, model):
            # A constructor's own faults do not hang on the evidence for what surrounds it.
            most = min(most, max(visit.most, EVIDENT) if is_constructed(child) else visit.most)
            if declared is None:
                violations.append(UnknownChild(UNKNOWN, element))
            elif seen.get((child, declared), IMPOSSIBLE) < most:
                seen[child, declared] = most
                pending.append(Visit(child, declared, visit, most))
        yield visit, [replace(violation, grade=min(violation.grade, visit.most)) for violation in violations]


@memo
def _pairs(content: Type, model: Type) -> list[tuple[Node, Node | None, Grade]]:
    """Each child with its declaration, or with None if that cannot be told. Those that have none are left out."""
    leaves = items_of(plain(content)).items()
    sure = {child for leaf, presence in leaves if min(presence, leaf.grade) == EVIDENT for child in nodes_of(leaf)}
    pairs: list[tuple[Node, Node | None, Grade]] = []
    for child, grade in children_in(content).items():
        candidates = declarations_in(model, name_only(child))
        if _rests_on_copied_xsi(child, candidates):
            continue
        if not candidates and grade < EVIDENT and is_constructed(child) and child.name and (schema := schema_of(model)):
            # It may never come here, but wherever it does come it has to follow a declaration.
            candidates = tuple(nodes_of(types_of(schema, None).named(child.name)))
        # What a wildcard lets in is all treated alike, whatever its name.
        if candidates and (child.name or not any(candidate.name for candidate in candidates)):
            most = grade if not is_constructed(child) else CERTAIN if child in sure else EVIDENT
            pairs.append((child, best_declaration(child, candidates), most))
        elif candidates and not is_subtype(item(child), one_of(candidates, UNKNOWN)):
            pairs.append((child, None, UNKNOWN))
    return pairs


def violations_in(element: Node, declared: Node) -> list[tuple[Visit, Violation]]:
    """Every fault of an element and of what is in it, the best evidenced first. Empty is a proof."""
    found = [
        (visit, violation) for visit, violations in visits_below(Visit(element, declared)) for violation in violations
    ]
    return sorted(found, key=lambda pair: -pair[1].grade)
