"""Types `match`: each branch under what is left of the subject, skipping those that cannot be taken."""

from __future__ import annotations

from contextlib import nullcontext
from typing import TYPE_CHECKING

from xqcheck.calculus.paths import axis_of
from xqcheck.calculus.patterns import AxisPattern, Capture, Test
from xqcheck.calculus.terms import Match
from xqcheck.inference.branch_evidence import at_a_distance
from xqcheck.inference.environment import NOTHING_NEW, Environment, both, exactly
from xqcheck.inference.narrowing import conditions
from xqcheck.inference.narrowing.refinements import claiming, having
from xqcheck.inference.operands.boolean_value import EITHER, outcomes, verdict
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.problems import CERTAIN, Problem, UnreachableCase
from xqcheck.inference.rules.exhaustiveness import (
    check_default,
    check_switch_case,
    evident_part,
    is_defensive,
    is_raised_on_purpose,
    undeclared_case,
)
from xqcheck.inference.rules.pattern_types import bindings_of, test_in
from xqcheck.inference.rules.step import type_step
from xqcheck.types.approximation import narrow
from xqcheck.types.cardinality import items_of, with_length
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.sequences import NEVER, Type, optional, union
from xqcheck.types.standard import ANYTHING, NODE

if TYPE_CHECKING:
    from xqcheck.inference.typer import Typer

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
    conditions.remember_choice(typer, branch.pattern.variable, term.subject)
    env = env.knowing(conditions.surviving(typer, term.subject)) or env
    if guessed and not typer.world.thorough and at_a_distance(value) is not value:
        env = Environment(env.variables, env.facts, (*env.guessed, branch.pattern.variable))
    return typer.type_of(branch.body, env.bind({branch.pattern.variable: value}))


def _type_conditional(typer: Typer, term: Match, condition: Type, env: Environment) -> Type:
    cases = typer.conditions[term] = conditions.split(typer, term.subject, env)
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
            typer.splits[term] = conditions.split_conditional(typer, term, cases, environments)
            decided = condition is EITHER or None in environments
            return verdict(*outcomes(joined), evident=decided and joined is EITHER)
        case "switch":
            check_switch_case(typer, term, environments)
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
            if test and (remark := undeclared_case(typer, taken, branch)):
                typer.log.add(Problem(term, index, branch.span, "unreachable-case", None, CERTAIN, remark, True))
            present = having(typer, term.subject, 1) if taken.low > subject.low else NOTHING_NEW
            inner = env.knowing(both(present, claiming(typer, term.subject, exactly(taken)))) or env
            with typer.nested_log(guarded=True) if opaque and taken is not subject else _SAME_LOG:
                results.append(typer.type_of(branch.body, inner.bind(bindings_of(branch.pattern, taken))))
        elif test:
            repeated = any(each.certain is test.possible for each in earlier)
            cause = UnreachableCase(subject, repeated or narrow(subject, test.possible, True) is not NEVER)
            if cause.covered or not is_defensive(typer, subject):
                typer.log.add(Problem(term, index, branch.span, "unreachable-case", None, CERTAIN, cause, True))
        if test:
            earlier.append(test)
            remaining, singles = narrow(remaining, test.certain, False), narrow(singles, test.certain, False)
        elif taken is not NEVER and not (len(results) == 1 and is_raised_on_purpose(typer, term, subject)):
            check_default(typer, term, branch, evident_part(taken))
    joined = union(NEVER, *results)
    typer.guesses += joined not in results and unknown
    return joined
