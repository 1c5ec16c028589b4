"""Chooses among declarations of one name, which in RELAX NG only an element's attributes and content tell apart.

Each pair of an element type and a declaration gets a grade: the best evidence for any fault in it, all the way down.
The grades are a least fixed point, since types recur. An element may stand wherever a declaration that it is proved
to follow may, so its parent's content model is checked again, over sets of declarations in place of names.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence

from xqcheck import limits
from xqcheck.base.records import replace
from xqcheck.base.tuples import NamedTuple
from xqcheck.inference.problems import CERTAIN
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import map_items
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import on_sweep
from xqcheck.types.sequences import Item, Type, one_of
from xqcheck.types.sets import only
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.cases import cases_of_element
from xqcheck.validity.children import declarations_in, violation_of_children
from xqcheck.validity.content_model_game import name_only
from xqcheck.validity.declarations import children_to_check, cover_its_names, own_violations
from xqcheck.validity.violations import TooComplex, UnexpectedChild, Violation, WrongOrder, distance, fault_of

Pair = tuple[Node, Node]
Grading = Callable[[Node, Node], Grade]
Cases = tuple[frozenset[Node], ...]  # each value of an element follows all the declarations of one of these sets

_grades: dict[Pair, Grade] = {}
on_sweep(_grades.clear)


class Choice(NamedTuple):
    """`nearest` is the declaration to report against, and `grade` the evidence that the element follows none."""

    nearest: Node
    grade: Grade
    proved: Cases
    possible: Cases


def grade_of(element: Node, declared: Node) -> Grade:
    """The best evidence for a fault of the element or of anything in it. `IMPOSSIBLE` is a proof."""
    first = element, declared
    if first not in _grades:
        found: dict[Pair, Grade] = {first: IMPOSSIBLE}
        pending = {first: None}
        askers: dict[Pair, dict[Pair, None]] = {}

        def so_far(child: Node, candidate: Node) -> Grade:
            if (asked := (child, candidate)) in _grades:
                return _grades[asked]
            if asked not in found:
                if len(found) > limits.VALIDATED_PAIRS:
                    return UNKNOWN
                found[asked], pending[asked] = IMPOSSIBLE, None
            askers.setdefault(asked, {})[pair] = None
            return found[asked]

        while pending:
            pair = pending.popitem()[0]
            if (grade := _graded(*pair, so_far)) > found[pair]:
                found[pair] = grade
                pending |= askers.get(pair, {})
        _grades.update(found)
    return _grades[first]


def _graded(element: Node, declared: Node, grading: Grading) -> Grade:
    grade = max((violation.grade for violation in own_violations(element, declared)), default=IMPOSSIBLE)
    if grade == CERTAIN:
        return grade
    choices = {}
    for child, candidates, most in children_to_check(element, declared):
        if len(candidates) > 1:
            choices[child] = choose(child, candidates, grading)
            grade = max(grade, min(choices[child].grade, most))
        else:
            grade = max(grade, min(grading(child, candidates[0]), most) if candidates else UNKNOWN)
    misplaced = violation_of_places(element, declared, choices)
    return max(grade, misplaced.grade) if misplaced else grade


def choose(element: Node, candidates: Sequence[Node], grading: Grading = grade_of) -> Choice:
    grades = {candidate: grading(element, candidate) for candidate in candidates}
    anywhere = (frozenset(candidates),)
    possible = [candidate for candidate, grade in grades.items() if grade < CERTAIN]
    proved = [candidate for candidate in possible if not grades[candidate]]
    if proved and (len(proved) == len(grades) or cover_its_names(proved, element)):
        return Choice(proved[0], IMPOSSIBLE, (frozenset(proved),), (frozenset(possible),))
    if len(possible) > 1 and (cases := _case_by_case(element, possible, grading)):
        return Choice(possible[0], IMPOSSIBLE, cases, (frozenset(possible),))
    faulty = (candidate for candidate, grade in grades.items() if grade)
    nearest = min(faulty, key=lambda candidate: (grades[candidate], distance(own_violations(element, candidate))))
    # Evidence against each of several declarations is none against their union, unless it is the same.
    is_divided = len(possible) > 1 and not set.intersection(*(_faults(element, c, grading, EVIDENT) for c in possible))
    return Choice(nearest, UNKNOWN if is_divided else grades[nearest], anywhere, anywhere)


def _case_by_case(element: Node, candidates: Sequence[Node], grading: Grading) -> Cases | None:
    """A proof that each value follows one of the declarations, though none of them has them all."""
    pending, found = [element], dict[frozenset[Node], None]()
    for _ in range(limits.UNFOLDING_CASES):
        case = pending.pop()
        if (proved := [each for each in candidates if not grading(case, each)]) and cover_its_names(proved, case):
            found[frozenset(proved)] = None
            if not pending:
                return tuple(found)
            continue
        possible = [each for each in candidates if grading(case, each) < CERTAIN]
        is_hopeless = len(possible) < 2 or set.intersection(*(_faults(case, c, grading, UNKNOWN) for c in possible))
        if is_hopeless or not (cases := cases_of_element(case, possible)):
            break
        pending += cases
    return None


def _faults(element: Node, declared: Node, grading: Grading, least: Grade) -> set[Hashable]:
    faults = {fault_of(violation) for violation in own_violations(element, declared) if violation.grade >= least}
    for child, candidates, most in children_to_check(element, declared):
        if len(candidates) == 1 and min(grading(child, candidates[0]), most) >= least:
            faults.add((child, *candidates))
    return faults


def violation_of_places(element: Node, declared: Node, choices: Mapping[Node, Choice]) -> Violation | None:
    """The fault of children whose names are in order, but which follow declarations that belong elsewhere."""
    model = declared.content
    if all(len(case) >= len(_rivals(child, model)) for child, choice in choices.items() for case in choice.proved):
        return None
    if any(isinstance(each, WrongOrder | UnexpectedChild | TooComplex) for each in own_violations(element, declared)):
        return None
    unproved = _over_declarations(element, model, {child: choice.proved for child, choice in choices.items()})
    if unproved is None:
        return None
    evident = _over_declarations(element, model, {child: choice.possible for child, choice in choices.items()})
    return evident or replace(unproved, grade=UNKNOWN)


def _rivals(child: Node, model: Type) -> tuple[Node, ...]:
    return declarations_in(model, name_only(child))


def _over_declarations(element: Node, model: Type, cases: Mapping[Node, Cases]) -> Violation | None:
    """Renames each child after the declarations that it follows, and then checks the order of the new names."""
    names: dict[Hashable, str] = {}
    originals: dict[str | Node, Node] = {}
    taken: dict[Node, list[Node]] = {}  # the names that each declaration takes

    def renamed_child(child: Node, follows: frozenset[Node]) -> Node:
        name = names.setdefault((child.name, follows), f"child{len(names)}")
        for declaration in follows:
            taken.setdefault(declaration, []).append(any_node("element", "", name))
        renamed = child.changed(uri=only(""), local=only(name))
        originals[renamed] = originals[name] = child
        return renamed

    def renamed_children(leaf: Item) -> Type:
        pairs = ((c, each) for c in nodes_of(leaf) for each in cases.get(c) or (frozenset(_rivals(c, model)),))
        return one_of([renamed_child(*pair) for pair in pairs], leaf.grade)

    def renamed_declarations(leaf: Item) -> Type:
        # Each has a name of its own too, which no child has, so that a fault can say which one it expects.
        own = {names.setdefault(each, f"declared{len(names)}"): each for each in nodes_of(leaf)}
        originals.update(own.items())
        shared = (name for each in own.values() for name in taken.get(each, ()))
        return one_of((*(any_node("element", "", name) for name in own), *shared), UNKNOWN)

    def original(node: Node) -> Node:
        return originals.get(node) or originals[str(node.local.single)]

    content = map_items(plain(element.content), renamed_children)
    found = violation_of_children(element.changed(content=content), map_items(plain(model), renamed_declarations))
    if not isinstance(found, WrongOrder):
        return found and TooComplex(UNKNOWN, element)
    shown = map_items(plain(found.bad.content), lambda leaf: one_of(map(original, nodes_of(leaf)), leaf.grade))
    expected = tuple(original(each) for each in found.expected if str(each.local.single).startswith("declared"))
    previous, culprit = (node and original(node) for node in (found.previous, found.found))
    return WrongOrder(found.grade, element.changed(content=shown), previous, culprit, expected)
