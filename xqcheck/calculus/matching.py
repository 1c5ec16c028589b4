"""Types `match`: each branch under what is left of the subject, skipping those that cannot be taken."""

from __future__ import annotations

import re
from contextlib import nullcontext
from typing import TYPE_CHECKING

from xqcheck.base.spelling import nearest
from xqcheck.calculus import narrowing
from xqcheck.calculus.constants import single_value
from xqcheck.calculus.domains import check_items
from xqcheck.calculus.environment import NOTHING_NEW, Environment, both, exactly
from xqcheck.calculus.guesses import at_a_distance
from xqcheck.calculus.log import CERTAIN, IncompleteCases, Problem, Remark, UnreachableCase
from xqcheck.calculus.paths import axis_of
from xqcheck.calculus.pattern_types import bindings_of, test_in
from xqcheck.calculus.patterns import AxisPattern, Capture, Test
from xqcheck.calculus.steps import type_step
from xqcheck.calculus.terms import Branch, Match, Operator, Var
from xqcheck.calculus.truth import EITHER, outcomes, verdict
from xqcheck.calculus.widening import Constructor
from xqcheck.schema.to_types import WILDCARD
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.counts import atoms_of, items_of, odds_of, with_length
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.plain import narrow
from xqcheck.types.sequences import EMPTY, NEVER, Item, Type, optional, union
from xqcheck.types.standard import ANYTHING, NODE, literal
from xqcheck.values.names import name_parts

if TYPE_CHECKING:
    from xqcheck.calculus.typer import Typer

_SAME_LOG = nullcontext()


def type_match(typer: Typer, term: Match, env: Environment) -> Type:
    guesses = typer.guesses
    subject = typer.type_of(term.subject, env)
    if subject is NEVER:
        return NEVER
    if term.origin == "step" and (step := axis_of(term)):
        return _type_step(typer, term, step, subject)
    if term.origin == "let":
        return _type_let(typer, term, subject, env, guessed=typer.guesses > guesses)
    if term.origin == "typeswitch":
        return _type_cases(typer, term, subject, env)
    return _type_conditional(typer, term, subject, env)


def _type_step(typer: Typer, term: Match, step: AxisPattern, subject: Type) -> Type:
    site = term.branches[0].body  # the step's own visits count only those with nodes
    typer.log.visit(site)
    nodes = typer.require(site, None, term.span, check_items(subject, NODE, "XPTY0020"), "a step needs", NODE)
    return ANYTHING if nodes is NEVER else type_step(typer, term, step, nodes)


def _type_let(typer: Typer, term: Match, value: Type, env: Environment, guessed: bool) -> Type:
    (branch,) = term.branches
    assert isinstance(branch.pattern, Capture)
    typer.definitions[branch.pattern.variable] = term.subject
    narrowing.remember_choice(typer, branch.pattern.variable, term.subject)
    env = env.knowing(narrowing.surviving(typer, term.subject)) or env
    if guessed and not typer.world.thorough and at_a_distance(value) is not value:
        env = Environment(env.variables, env.facts, (*env.guessed, branch.pattern.variable))
    return typer.type_of(branch.body, env.bind({branch.pattern.variable: value}))


def _type_conditional(typer: Typer, term: Match, condition: Type, env: Environment) -> Type:
    cases = typer.conditions[term] = narrowing.split(typer, term.subject, env)
    environments = [env.knowing(cases[0]), env.knowing(cases[1])]
    opaque = condition is not EITHER and None not in environments
    if opaque and env.guessed:
        environments = [inner and inner.hedged() for inner in environments]
    if opaque and typer.is_specialised:
        with typer.nested_log(guarded=True):
            then, otherwise = _type_branches(typer, term, *environments)
    else:
        then, otherwise = _type_branches(typer, term, *environments)
    joined = union(then, otherwise)
    match term.origin:
        case "and" | "or":
            typer.splits[term] = narrowing.split_conditional(typer, term, cases, environments)
            decided = condition is EITHER or None in environments
            return verdict(*outcomes(joined), evident=decided and joined is EITHER)
        case "switch":
            _check_switch_case(typer, term, environments)
    if condition is EITHER or joined is then or joined is otherwise:
        return joined
    if term.origin == "where":
        return optional(then)
    typer.guesses += 1
    return joined


def _type_branches(
    typer: Typer, term: Match, if_true: Environment | None, if_false: Environment | None
) -> tuple[Type, Type]:
    then, otherwise = term.branches
    return (
        typer.type_of(then.body, if_true) if if_true else typer.skip(then.body),
        typer.type_of(otherwise.body, if_false) if if_false else typer.skip(otherwise.body),
    )


def _check_switch_case(typer: Typer, term: Match, environments: list[Environment | None]) -> None:
    assert type(term.subject) is Operator
    key = term.subject.operands[0]
    assert type(key) is Var
    whole, default = typer.types[typer.definitions[key.variable]], term.branches[1]
    typer.log.visit(term)
    # A switch on the query's own constants is a setting, and its other cases are not mistakes.
    if environments[0] is None and any(_is_open(leaf) for leaf in items_of(whole)):
        span, value = term.subject.span, typer.types[term.subject.operands[1]]
        covered = narrow(whole, value, True) is not NEVER
        typer.log.add(Problem(term, 0, span, "unreachable-case", None, CERTAIN, UnreachableCase(whole, covered), True))
    if environments[1] and not (type(default.body) is Match and default.body.origin == "switch"):
        _check_default(typer, term, default, _enumerated(environments[1].variables[key.variable]))


def _is_open(leaf: Item) -> bool:
    return any(not isinstance(atom, Atomic) or atom.texts.single is None for atom in leaf.atoms)


def _enumerated(t: Type) -> Type:
    """The keys that are known one by one: literals, and the values of a schema's enumerations."""
    found: list[Type] = []
    for leaf, presence in items_of(t).items():
        for atom in leaf.atoms:
            if isinstance(atom, Atomic) and presence == EVIDENT:
                listed = (text for space in atom.texts.within for text in space.enumeration or () if text in atom.texts)
                found += (literal("string", text) for text in listed) if _is_open(leaf) else (leaf,)
    return union(NEVER, *found)


def _type_cases(typer: Typer, term: Match, subject: Type, env: Environment) -> Type:
    typer.log.visit(term)
    env = env.hedged()
    # What is left of a long sequence type cannot show that single items are gone, so those are tracked apart.
    remaining, singles, results = subject, with_length(subject, 1, 1), []
    earlier: list[Test] = []
    unknown = any(leaf.grade < EVIDENT for leaf in items_of(subject))
    opaque = unknown and typer.is_specialised
    for index, branch in enumerate(term.branches):
        test = test_in(branch.pattern)
        single = test is not None and test.possible.low == test.possible.high == 1
        taken = narrow(singles if single else remaining, test.possible, True) if test else remaining
        if taken is not NEVER:
            if test and (remark := _undeclared_case(typer, taken, branch)):
                typer.log.add(Problem(term, index, branch.span, "unreachable-case", None, CERTAIN, remark, True))
            present = narrowing.having(typer, term.subject, 1) if taken.low > subject.low else NOTHING_NEW
            inner = env.knowing(both(present, narrowing.claiming(typer, term.subject, exactly(taken)))) or env
            with typer.nested_log(guarded=True) if opaque and taken is not subject else _SAME_LOG:
                results.append(typer.type_of(branch.body, inner.bind(bindings_of(branch.pattern, taken))))
        elif test:
            repeated = any(each.certain is test.possible for each in earlier)
            cause = UnreachableCase(subject, repeated or narrow(subject, test.possible, True) is not NEVER)
            if cause.covered or not _is_defensive(typer, subject):
                typer.log.add(Problem(term, index, branch.span, "unreachable-case", None, CERTAIN, cause, True))
        if test:
            earlier.append(test)
            remaining, singles = narrow(remaining, test.certain, False), narrow(singles, test.certain, False)
        elif taken is not NEVER and not (len(results) == 1 and _is_raised_on_purpose(typer, term, subject)):
            _check_default(typer, term, branch, _evident(taken))
    joined = union(NEVER, *results)
    typer.guesses += joined not in results and unknown
    return joined


def _is_defensive(typer: Typer, subject: Type) -> bool:
    """A helper may well know more kinds of node than its callers pass today, unless a schema says what they are."""
    nodes = all(isinstance(atom, Node) and not (atom.label and atom.label.declared) for atom in atoms_of(subject))
    return nodes and typer.calls.is_specialised


def _undeclared_case(typer: Typer, taken: Type, case: Branch) -> Remark | None:
    """A case that only elements could take whose names the schema rules out."""
    world, atoms = typer.world, atoms_of(taken)
    elements = (atom for atom in atoms if isinstance(atom, Node) and atom.kind == "element")
    names = [node.name for node in elements if node.name and node.label in (None, WILDCARD)]
    if not (world.assumes and names and len(names) == len(atoms) and all(map(world.rules_out, names))):
        return None
    uri, local = names[0]
    written = re.search(rf"([\w.-]+:)?{re.escape(local)}(?=\s*[,)])", case.span.text)
    prefix = written and written[1] or ""
    guess = nearest(local, {name[1] for name in world.declared_names() if name[0] == uri})
    return Remark(f"the schema declares no element {prefix}{local}", guess and f"did you mean {prefix}{guess}?")


def _is_raised_on_purpose(typer: Typer, term: Match, subject: Type) -> bool:
    """A helper is made to raise its error by passing it the message, or a new element that no case takes."""
    match term.subject, term.branches[-1].body:
        case Var(_, variable), Operator(_, "fn:error", (_, Var(_, message), *_)) if message is variable:
            return True
    built = all(isinstance(atom, Node) and isinstance(atom.label, Constructor) for atom in atoms_of(subject))
    return built and typer.calls.is_specialised


def _evident(t: Type) -> Type:
    """The alternatives that the schema or the query shows, as opposed to those that are merely not excluded."""
    leaves = (leaf for leaf, presence in items_of(t).items() if presence == leaf.grade == EVIDENT)
    whole = [leaf for leaf in leaves if all(atom.name or isinstance(atom, Atomic) for atom in leaf.atoms)]
    odds = odds_of(t)  # an error for a missing value is a guard, unless the schema lets the value be missing
    return union(NEVER, *whole, *[EMPTY] * (odds.none == EVIDENT and odds.why_none is not None))


def _check_default(typer: Typer, term: Match, default: Branch, unhandled: Type) -> None:
    if type(default.body) is Operator and default.body.name == "fn:error" and unhandled is not NEVER:
        code, cause = _error_code(typer, default.body), IncompleteCases(unhandled)
        typer.log.add(Problem(term, "default", default.body.span, "incomplete-cases", code, EVIDENT, cause))


def _error_code(typer: Typer, call: Operator) -> str | None:
    name = typer.types.get(call.operands[0], ANYTHING) if call.operands else EMPTY
    value = single_value(name)
    return "FOER0000" if name is EMPTY else name_parts(value)[2] if value and value.type == "QName" else None
