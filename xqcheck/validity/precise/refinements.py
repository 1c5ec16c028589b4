"""The rules that are typed more closely for output: they keep order at any size, and weigh choices by their input."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import AbstractContextManager
from itertools import product
from math import prod
from typing import Final, Protocol

from xqcheck import limits
from xqcheck.calculus.labels import is_constructed
from xqcheck.calculus.paths import COMPARISONS, axis_of
from xqcheck.calculus.terms import (
    Apply,
    Concatenation,
    If,
    Let,
    Operator,
    Step,
    Term,
    Transform,
    Typeswitch,
    variables_in,
    walk,
)
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.inference.axes.downward import LOOSE_KINDS, children_of
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Typed
from xqcheck.inference.narrowing.refinements import having
from xqcheck.inference.precision import unevidenced
from xqcheck.inference.rules.pattern_types import bindings_of
from xqcheck.inference.rules.transform import counters
from xqcheck.inference.typer import Typer
from xqcheck.operators.builtins.strings import texts_of_atom
from xqcheck.operators.nodes.selections import Selection, named_child_tests, selection_of
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.schema.to_types.value_spaces import builtin_texts
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, counted_like, items_of, map_atoms, map_items
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.hierarchy import family
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Atom, Item, Type, concat, interleave, item, union
from xqcheck.types.sets import Space
from xqcheck.types.standard import INTEGER, STRING
from xqcheck.validity.precise import inputs
from xqcheck.validity.precise.recursion import Solver

_DOWNWARD: Final = ("self", "child", "attribute", "descendant", "descendant-or-self")
_VALUE_TESTS: Final = COMPARISONS | {
    "castable", "switch-equal", "fn:matches", "fn:contains", "fn:starts-with", "fn:ends-with", "fn:string-length",
    "fn:normalize-space", "fn:number", "fn:index-of",
}  # fmt: skip
# What the signatures leave unsaid about these results.
_LEXICAL_SPACES: Final = {
    "fn:count": "nonNegativeInteger",
    "fn:string-length": "nonNegativeInteger",
    "fn:generate-id": "NCName",
}


class Unfolding(Protocol):
    """What these rules ask of the `Unfolder`."""

    typer: Typer
    solver: Solver
    is_recurring: bool
    given: dict[Term, Typed]
    tested: set[Space]

    def infer(self, term: Term, env: Environment) -> Typed: ...

    def ordinary_type(self, term: Term, env: Environment) -> Typed: ...

    def within(self, module: Module, recurring: bool) -> AbstractContextManager[None]: ...


def refined(unfolder: Unfolding, term: Term, env: Environment) -> Typed:
    if selection := selection_of(term):
        origin = unfolder.infer(selection.origin, env)
        found = _selected(unfolder, selection, origin[0])
        return (found, origin[1]) if found else _ordinary(unfolder, term, env, selection.origin, origin)
    match term:
        case Transform():
            return _loop(unfolder, term, env)
        case Let(_, subject, _, body):
            whole, guessed = unfolder.infer(subject, env)
            return _either(
                _ordinary(unfolder, term, env, subject, (value, guessed)) for value in cases(unfolder, body, whole)
            )
    t, guessed = unfolder.ordinary_type(term, env)
    return _sharpened(unfolder, term, t), guessed


def _either(alternatives: Iterable[Typed]) -> Typed:
    types, guesses = zip(*alternatives, strict=True)
    return union(*types), any(guesses)


def _sharpened(unfolder: Unfolding, term: Term, t: Type) -> Type:
    if type(term) is Operator and term.name in _VALUE_TESTS:
        compared = (
            atom for operand in term.operands for atom in atoms_of(unfolder.typer.body.types.get(operand, NEVER))
        )
        unfolder.tested.update(space for atom in compared for space in texts_of_atom(atom).within)
    match term:
        case Concatenation(_, parts) if (
            t is not NEVER
            and sum(unfolder.typer.body.types[part].size for part in parts) > limits.UNFOLDING_CONCATENATION
        ):
            return concat(*(unfolder.typer.body.types[part] for part in parts))
        case Typeswitch(_, subject) if is_unknown(unfolder.typer.body.types[subject]):
            return doubted_if_a_choice(t)
        case If(_, subject) | Typeswitch(_, subject) | Step(_, subject) if unfolder.is_recurring and _looks_around(
            subject
        ):
            return doubted_if_a_choice(t)
        case Operator(_, name, operands) if name in _LEXICAL_SPACES and t in (INTEGER, STRING):
            empty_id = t is STRING and any(unfolder.typer.body.types[operand].low == 0 for operand in operands)
            return t if empty_id else _written_as(_LEXICAL_SPACES[name], "integer" if t is INTEGER else "string")
    return t


def _written_as(space: str, builtin: str) -> Type:
    return item(Atomic(family(builtin), builtin_texts(space)))


def _ordinary(unfolder: Unfolding, term: Term, env: Environment, part: Term, known: Typed) -> Typed:
    unfolder.given[part] = known
    try:
        return unfolder.ordinary_type(term, env)
    finally:
        unfolder.given.pop(part, None)


@memo
def _looks_around(term: Term) -> bool:
    """Whether it steps up or sideways. Recursion forgets a node's context, so such a test is no evidence."""
    return any((step := axis_of(part)) and step.axis not in _DOWNWARD for part in walk(term))


def is_unknown(t: Type) -> bool:
    """Whether it is only from ignorance that some item can be of several kinds or names."""
    return any(
        leaf.grade < EVIDENT and (len(leaf.atoms) > 1 or leaf.atoms[0].sort == "element" and not leaf.atoms[0].name)
        for leaf in items_of(t)
    )


def doubted_if_a_choice(result: Type) -> Type:
    """Takes the evidence from a result with several alternatives, for a choice that unknown input makes."""
    kinds = {(atom.sort, atom.name) for atom in atoms_of(result)}
    return unevidenced(result) if len(kinds) > 1 or result.low == 0 else result


def _selected(unfolder: Unfolding, step: Selection, source: Type) -> Type | None:
    """The children or the attributes of one known element. A dead step is left to the ordinary rule."""
    if source.high != 1 or not are_known_elements(source):
        return None
    keeps_context = not unfolder.is_recurring and len(atoms_of(source)) <= limits.UNFOLDING_PARENTS

    def parts(node: Node) -> list[Type]:
        test = step.among("element")
        elements = inputs.child_elements(node.content, test)
        elements = children_of(node, test) if elements.high and keeps_context else elements
        loose = inputs.other_children(node, step.among(*LOOSE_KINDS))
        placed = (
            inputs.children_in_place(node, step.among("element", *LOOSE_KINDS))
            if elements.high and loose.high
            else None
        )
        children = placed or interleave(elements, loose)
        return [inputs.own_attributes(node, step.among("attribute")), children]

    each: dict[Atom, list[Type]] = {node: parts(node) for node in atoms_of(source) if isinstance(node, Node)}
    if all(leaf.grade == EVIDENT or len(leaf.atoms) == 1 for leaf in items_of(source)):
        found = map_atoms(source, lambda node: concat(*each[node]))
    else:  # a choice from ignorance forgets the order, so attributes are kept apart
        found = concat(map_atoms(source, lambda node: each[node][0]), map_atoms(source, lambda node: each[node][1]))
    return found if found.high or unfolder.is_recurring and not unfolder.typer.dead else None


def _loop(unfolder: Unfolding, term: Transform, env: Environment) -> Typed:
    source, guessed = unfolder.infer(term.source, env)
    if source.high and (term.origin != "path" or _may_construct(term.body)):
        found = _for_each_alternative(unfolder, term, source, env)
        if found and (term.origin != "path" or _keeps_its_order(found[0])):
            return found[0], guessed or found[1]
    return _ordinary(unfolder, term, env, term.source, (source, guessed))


@memo
def _may_construct(term: Term) -> bool:
    return any(type(part) is Apply or (type(part) is Operator and part.name == "construct") for part in walk(term))


def _keeps_its_order(result: Type) -> bool:
    """Engines put new elements in the order of their making."""
    nodes = (atom for atom in atoms_of(result) if isinstance(atom, Node) and atom.kind in ("element", "attribute"))
    return all(is_constructed(node) for node in nodes)


def _for_each_alternative(unfolder: Unfolding, term: Transform, source: Type, env: Environment) -> Typed | None:
    leaves, outer = items_of(source), unfolder.typer.body.copies
    if outer * len(leaves) > limits.UNFOLDING_COPIES:
        return None
    env = env.knowing(having(unfolder.typer, term.source, 1)) or env
    env = env.bind(counters(source, term.position, term.size))
    counts = (variable for variable in (term.position, term.size) if variable and env.variables[variable] is INTEGER)
    env = env.bind(dict.fromkeys(counts, _written_as("positiveInteger", "integer")))
    # A test on values may be there to choose between names.
    filtered = (
        len({atom.name for leaf, grade in leaves.items() if grade < EVIDENT for atom in leaf.atoms if atom.name}) > 1
    )

    guessed = False

    def type_body(one: Type) -> Type:
        nonlocal guessed
        result, guess = _body(unfolder, term, bindings_of(term.pattern, one), env)
        guessed |= guess
        return result

    def result_for(leaf: Item) -> Type:
        result = by_declaration(leaf, type_body)
        if filtered and leaves[leaf] < EVIDENT:
            return unevidenced(result)
        return doubted_if_a_choice(result) if unfolder.is_recurring and is_unknown(leaf) else result

    unfolder.typer.body.copies = outer * len(leaves)
    try:
        return map_items(source, result_for), guessed
    finally:
        unfolder.typer.body.copies = outer


def are_known_elements(t: Type) -> bool:
    return all(isinstance(atom, Node) and atom.kind == "element" and atom.label for atom in atoms_of(t))


def by_declaration(t: Type, rule: Callable[[Type], Type]) -> Type:
    """Apply a rule to each known element type on its own, and to any other item as a whole."""

    def for_leaf(leaf: Item) -> Type:
        if len(leaf.atoms) == 1 or not are_known_elements(leaf):
            return rule(leaf)
        result = union(*(rule(item(atom)) for atom in leaf.atoms))
        return result if leaf.grade == EVIDENT else unevidenced(result)

    return map_items(t, for_leaf)


def cases(unfolder: Unfolding, body: Term, value: Type) -> list[Type]:
    """One element, split so that the steps of `body` agree on which children it has."""
    tests, atoms = named_child_tests(body), atoms_of(value)
    if len(tests) < 2 or value.high != 1 or len(atoms) != 1 or unfolder.typer.body.copies > limits.UNFOLDING_CASES:
        return [value]
    if not isinstance(node := atoms[0], Node) or not isinstance(node.label, Declaration):
        return [value]
    variants = inputs.variants(node, tests)
    return [value] if len(variants) == 1 else [counted_like(item(variant), value) for variant in variants]


def in_each_case(unfolder: Unfolding, body: Term, bindings: Mapping[Variable, Type], env: Environment) -> Typed:
    used = variables_in(body)
    split = {variable: cases(unfolder, body, t) if variable in used else [t] for variable, t in bindings.items()}
    count, outer = prod(map(len, split.values())), unfolder.typer.body.copies
    if count == 1 or count > limits.UNFOLDING_CASES:
        return unfolder.infer(body, env.bind(bindings))
    unfolder.typer.body.copies *= count
    try:
        choices = (dict(zip(split, choice, strict=True)) for choice in product(*split.values()))
        return _either(unfolder.infer(body, env.bind(choice)) for choice in choices)
    finally:
        unfolder.typer.body.copies = outer


def _body(unfolder: Unfolding, term: Transform, bindings: Mapping[Variable, Type], env: Environment) -> Typed:
    if not unfolder.is_recurring:
        return in_each_case(unfolder, term.body, bindings, env)
    used = tuple(bindings.get(variable) or env.variables.get(variable) for variable in variables_in(term.body))

    def type_afresh() -> Type:
        # The answer is shared, so it may hang on nothing but the variables.
        with unfolder.within(unfolder.typer.module, recurring=True):
            return in_each_case(unfolder, term.body, bindings, Environment(env.variables))[0]

    return unfolder.solver.solve((term.body, used), type_afresh), False
