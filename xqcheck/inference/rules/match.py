"""Types `let`, `if` and `typeswitch`: each branch that can be taken, under what is left of the subject."""

from __future__ import annotations

from contextlib import AbstractContextManager, nullcontext

from xqcheck import limits
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.terms import If, Let, Typeswitch
from xqcheck.inference.branch_evidence import as_a_formality, at_a_distance
from xqcheck.inference.environment import NOTHING_NEW, Environment, both, exactly
from xqcheck.inference.judgment import Judgment, NestedLog, Typed
from xqcheck.inference.narrowing import conditions
from xqcheck.inference.narrowing.refinements import having, refining
from xqcheck.inference.operands.boolean_value import EITHER, boolean_type, outcomes
from xqcheck.inference.precision import pooled
from xqcheck.inference.problems import CERTAIN, Problem, UnreachableCase
from xqcheck.inference.rules.exhaustiveness import (
    check_default,
    check_switch_case,
    ends_a_dispatch,
    evident_part,
    undeclared_case,
)
from xqcheck.inference.rules.pattern_types import bindings_of, test_in
from xqcheck.types.approximation import narrow
from xqcheck.types.cardinality import items_of, with_length
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.sequences import NEVER, Union, optional, union

_SAME_LOG = nullcontext()


def type_let(typer: Judgment, term: Let, env: Environment) -> Typed:
    value, guessed = typer.infer(term.subject, env)
    if value is NEVER:
        return NEVER, guessed
    typer.body.definitions[term.variable] = term.subject
    if type(term.subject) is If:
        conditions.remember_choice(typer, term.variable, term.subject)
        env = env.knowing(conditions.surviving(typer, term.subject)) or env
    if guessed and not typer.inputs.thorough and at_a_distance(value) is not value:
        env = env.guessing(term.variable)
    result, guess = typer.infer(term.body, env.bind({term.variable: value}))
    return result, guessed or guess


def type_if(typer: Judgment, term: If, env: Environment) -> Typed:
    condition, guessed = typer.infer(term.subject, env)
    if condition is NEVER:
        return NEVER, guessed
    cases = typer.body.conditions[term] = conditions.split(typer, term.subject, env)
    if_true, if_false = env.knowing(cases[0]), env.knowing(cases[1])
    opaque = condition is not EITHER and if_true is not None and if_false is not None
    if opaque and env.guessed:
        if_true, if_false = if_true and if_true.hedged(), if_false and if_false.hedged()
    with _guarded(typer) if opaque else _SAME_LOG:
        then, first_guess = typer.infer(term.then, if_true) if if_true else typer.skip(term.then)
        otherwise, second_guess = typer.infer(term.otherwise, if_false) if if_false else typer.skip(term.otherwise)
    if opaque and ends_a_dispatch(term):
        otherwise = as_a_formality(otherwise)
    joined, guessed = union(then, otherwise), guessed or first_guess or second_guess
    if type(joined) is Union and len(joined.members) > limits.BRANCH_ALTERNATIVES:
        joined = pooled(joined)
    match term.origin:
        case "and" | "or":
            typer.body.splits[term] = conditions.split_conditional(typer, term, cases, [if_true, if_false])
            return boolean_type(*outcomes(joined), evident=not opaque and joined is EITHER), guessed
        case "switch":
            check_switch_case(typer, term, if_true, if_false)
    if condition is EITHER or joined is then or joined is otherwise:
        return joined, guessed
    return (optional(then), guessed) if term.origin == "where" else (joined, True)


def type_typeswitch(typer: Judgment, term: Typeswitch, env: Environment) -> Typed:
    subject, guessed = typer.infer(term.subject, env)
    if subject is NEVER:
        return NEVER, guessed
    typer.log.visit(term)
    env = env.hedged()
    # What is left of a long sequence type cannot show that single items are gone, so those are tracked apart.
    remaining, singles, results = subject, with_length(subject, 1, 1), []
    earlier: list[Test] = []
    unknown = any(leaf.grade < EVIDENT for leaf in items_of(subject))
    for index, branch in enumerate(term.branches):
        test = test_in(branch.pattern)
        single = test is not None and test.possible.low == test.possible.high == 1
        taken = narrow(singles if single else remaining, test.possible, True) if test else remaining
        if taken is not NEVER:
            if test and (remark := undeclared_case(typer, taken, branch)):
                typer.log.add(Problem(term, index, branch.span, "unreachable-case", None, CERTAIN, remark, True))
            present = having(typer, term.subject, 1) if taken.low > subject.low else NOTHING_NEW
            inner = env.knowing(both(present, refining(typer, term.subject, exactly(taken)))) or env
            with _guarded(typer) if unknown and taken is not subject else _SAME_LOG:
                result, guess = typer.infer(branch.body, inner.bind(bindings_of(branch.pattern, taken)))
            results.append(result)
            guessed |= guess
        elif test:
            repeated = any(each.certain is test.possible for each in earlier)
            cause = UnreachableCase(subject, repeated or narrow(subject, test.possible, True) is not NEVER)
            typer.log.add(Problem(term, index, branch.span, "unreachable-case", None, CERTAIN, cause, True))
        if test:
            earlier.append(test)
            remaining, singles = narrow(remaining, test.certain, False), narrow(singles, test.certain, False)
        elif taken is not NEVER:
            check_default(typer, term, branch.body, evident_part(taken), subject if len(results) == 1 else None)
    joined = union(NEVER, *results)
    return joined, guessed or (unknown and joined not in results)


def _guarded(typer: Judgment) -> AbstractContextManager[None]:
    """Marks a branch as guarded if it is typed for one call or one item of a loop, which its condition may exclude."""
    return NestedLog(typer, guarded=True) if typer.body.copies > 1 or typer.is_specialised else _SAME_LOG
