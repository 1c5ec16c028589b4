"""Holds the names of an element's children against its content model."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck import limits
from xqcheck.base.records import replace
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.operands.domains import counting
from xqcheck.inference.problems import CERTAIN
from xqcheck.operators.nodes.content import may_be_shuffled
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, blur, items_of, keep_atoms, rebuild
from xqcheck.types.derivatives import OverBudget, products
from xqcheck.types.emptiness import are_disjoint, witness
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    NEVER,
    UNBOUNDED,
    Concat,
    Interleave,
    Item,
    Repeat,
    Type,
    concat,
    interleave,
    item,
    may_overlap,
    repeat,
    subtract,
    union,
)
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.content_model_game import Play, evidently_invalid, name_only, names_only, state_after
from xqcheck.validity.violations import TooComplex, UnexpectedChild, Violation, WrongOrder


@memo
def children_in(content: Type) -> Mapping[Node, Grade]:
    """Each child type, with the evidence that it occurs.

    A constructed child counts as evident even behind a condition. So does a copied one, unless copies of several
    names are in doubt: the condition may then be there to choose between them.
    """
    found: dict[Node, Grade] = {}
    doubtful: list[Node] = []
    for leaf, presence in items_of(plain(content)).items():
        for child in nodes_of(leaf):
            grade = leaf.grade if is_constructed(child) else min(presence, leaf.grade)
            found[child] = max(found.get(child, grade), grade)
            doubtful += [child] * (grade < leaf.grade == EVIDENT)
    if len({child.name for child in doubtful}) == 1:
        found |= dict.fromkeys(doubtful, EVIDENT)
    return found


@memo
def declarations_in(model: Type, name: Node) -> tuple[Node, ...]:
    """The element types of a content model that have one of these names."""
    named = _by_name(model)
    candidates = nodes_of(model) if name.name is None else named.get(name.name, []) + named.get(None, [])
    return tuple(node for node in candidates if may_overlap(node, name) and name_only(node).meet(name))


@memo
def _by_name(model: Type) -> dict[tuple[str, str] | None, list[Node]]:
    groups: dict[tuple[str, str] | None, list[Node]] = {}
    for node in nodes_of(model):
        groups.setdefault(node.name, []).append(node)
    return groups


def violation_of_children(element: Node, model: Type) -> Violation | None:
    return next(iter(violations_of_children(element, model)), None)


def violations_of_children(element: Node, model: Type) -> list[Violation]:
    """One for each child that has no place, or else one for the order."""
    content, names = plain(element.content), names_only(model)
    try:
        if unexpected := _unexpected(content, model):
            always = len(unexpected) == 1 and are_disjoint(names_only(content), names)
            return [_unexpected_child(element, child, always) for child in unexpected]
        found = (
            _violation_of_order(element, part, allowed) if part is content else _of_a_part(element, part, allowed)
            for part, allowed in _questions(content, names)
        )
        return sorted(filter(None, found), key=lambda violation: -violation.grade)[:1]
    except OverBudget:
        return [TooComplex(UNKNOWN, element)]


def _questions(content: Type, names: Type) -> list[tuple[Type, Type]]:
    """Pairs of a content and its model. An `xs:all` is checked part by part, since the whole has too many states."""
    if type(names) is Repeat and names.maximum == 1 and content.low:
        names = names.body
    if type(names) is not Interleave:
        return [(content, names)]
    groups = [{atom.name for atom in atoms_of(part)} for part in names.parts]
    known = set().union(*groups)
    if None in known or len(known) < sum(map(len, groups)) or any(a.name not in known for a in atoms_of(content)):
        return [(content, names)]
    return [(_only(content, group), part) for group, part in zip(groups, names.parts, strict=True)]


def _only(content: Type, names: set[tuple[str, str] | None]) -> Type:
    return keep_atoms(blur(content) if may_be_shuffled(content) else content, lambda atom: atom.name in names)


def _of_a_part(element: Node, part: Type, names: Type) -> Violation | None:
    """The children that the other parts of an `xs:all` take are put back, as the element has them."""
    found = _violation_of_order(element, part, names)
    if not isinstance(found, WrongOrder):
        return found
    own = {atom.name for atom in atoms_of(names)}
    others = keep_atoms(plain(element.content), lambda atom: atom.name not in own)
    bad = element.changed(content=concat(others, plain(found.bad.content)))
    return replace(found, bad=bad, among_others=others.high > 0)


def _violation_of_order(element: Node, content: Type, names: Type) -> Violation | None:
    if witness(subtract(names_only(content), names), limits.CONTENT_STEPS) is None:
        return None
    always = are_disjoint(names_only(content), names)
    if play := _evident_play(content, names):
        return _wrong_order(element, names, play, CERTAIN if always else EVIDENT)
    word = witness(subtract(content, names), limits.CONTENT_STEPS)
    if word is None:
        return None
    return _wrong_order(element, names, tuple(item(each.atom) for each in word), CERTAIN if always else UNKNOWN)


def _unexpected(content: Type, model: Type) -> list[Node]:
    """The children that the model has no place for, and that evidently occur.

    If it has a place for none of the copied children, the first is reported whatever its evidence.
    """
    children = children_in(content)
    homeless = [child for child in children if not declarations_in(model, name_only(child))]
    copies = [child for child in children if not is_constructed(child)]
    hopeless = all(isinstance(child.label, Declaration) for child in copies) and set(homeless).issuperset(copies)
    evident = [child for child in homeless if children[child] == EVIDENT or is_never_right(child, model)]
    return evident[: limits.SUSPECTED_CHILDREN] or (copies[:1] if hopeless else [])


def _unexpected_child(element: Node, child: Node, always: bool) -> Violation:
    content = plain(element.content)
    certain = always or counting(content, lambda atom: atom.name == child.name).low > 0
    bad = element.changed(content=with_child(content, child, child))
    return UnexpectedChild(CERTAIN if certain else EVIDENT, bad, child)


@memo
def schema_of(model: Type) -> Grammar | None:
    return next((node.label.grammar for node in nodes_of(model) if isinstance(node.label, Declaration)), None)


def is_never_right(child: Node, model: Type) -> bool:
    """A constructor for a name that the schema does not have at all, in a namespace that it does."""
    if not (is_constructed(child) and child.name and (grammar := schema_of(model))):
        return False
    return child.name[0] in grammar.namespaces and child.name not in types_of(grammar, None).declarations


def _evident_play(content: Type, names: Type) -> Play | None:
    """Invalid children that evident choices lead to, or else some with a child that is never right where it stands."""
    try:
        if (play := evidently_invalid(content, names)) is not None:
            return play or (concat(),)
    except OverBudget:
        return None
    suspects = [child for child, grade in children_in(content).items() if grade == EVIDENT]
    for child in suspects[: limits.SUSPECTED_CHILDREN]:
        having = with_child(content, child, child)
        if are_disjoint(names_only(having), names) and (word := witness(having)):
            return tuple(item(sample.atom) for sample in word)
    return None


def _wrong_order(element: Node, state: Type, play: Play, grade: Grade) -> Violation:
    bad, previous, found = element.changed(content=concat(*play)), None, None
    for stretch in _itemised(play, state):
        following = state_after(stretch, state)
        if following is NEVER or (type(stretch) is Item and not stretch.atoms[0].name and grade < EVIDENT):
            found = nodes_of(stretch)[0]
            break
        state, previous = following, nodes_of(stretch)[-1] if stretch.low else previous
    expected = tuple(head for head, _ in products(state) if isinstance(head, Node))
    return WrongOrder(grade, bad, previous, found, expected)


def _itemised(play: Play, state: Type) -> Play:
    """The play, with the stretch in which it goes wrong spelled out."""
    for index, stretch in enumerate(play):
        state = state_after(stretch, state)
        if state is NEVER:
            return play[:index] + tuple(item(sample.atom) for sample in witness(stretch) or ())
    return play


def with_child(content: Type, child: Node, replacement: Node) -> Type:
    """The sequences of a plain content that have `child`, with `replacement` in its place once."""
    if child not in atoms_of(content):
        return NEVER
    match content:
        case Item():
            return item(replacement)
        case Concat(parts) | Interleave(parts):
            join = concat if type(content) is Concat else interleave
            places = ((index, with_child(part, child, replacement)) for index, part in enumerate(parts))
            return union(*(join(*parts[:i], part, *parts[i + 1 :]) for i, part in places if part is not NEVER))
        case Repeat(body, minimum, maximum):
            others, once = maximum - (maximum < UNBOUNDED), with_child(body, child, replacement)
            around = repeat(body, max(minimum - 1, 0), others)
            return interleave(around, once) if minimum > 1 else concat(around, once, around)
    return rebuild(content, lambda member: with_child(member, child, replacement))
