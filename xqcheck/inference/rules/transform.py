"""Types `transform` by mapping over the regular expression of its source, which keeps order and counts."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from xqcheck import limits
from xqcheck.calculus.paths import axis_of, captured, step_from, unfiltered
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.calculus.terms import Operator, Select, Step, Term, Transform, Var, mentions, size_of
from xqcheck.core.terms import Variable
from xqcheck.inference.axes.closed_forms import tidy
from xqcheck.inference.branch_evidence import as_a_filter, at_a_distance
from xqcheck.inference.count_evidence import first_of_each
from xqcheck.inference.environment import Environment, Knowledge
from xqcheck.inference.judgment import Judgment, NestedLog, Typed
from xqcheck.inference.narrowing import conditions
from xqcheck.inference.narrowing.refinements import having
from xqcheck.inference.operands.boolean_value import is_nodes
from xqcheck.inference.operands.domains import Checked, presence_of
from xqcheck.inference.precision import give_up
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.inference.rules.origins import JNODE, check_origins, may_be_json
from xqcheck.inference.rules.pattern_types import bindings_of
from xqcheck.inference.rules.step import step_from_each
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import counted_like, items_of, map_items, odds_of, prime
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Type, repeat, star
from xqcheck.types.standard import ANYTHING, INTEGER, NODE, literal

_DISJOINT_AXES: Final = ("child", "attribute", "self")
_DOWNWARD_AXES: Final = (*_DISJOINT_AXES, "descendant", "descendant-or-self")


def type_transform(typer: Judgment, term: Transform, env: Environment) -> Typed:
    source, guessed = typer.infer(term.source, env)
    if source.high and term.origin == "path":
        typer.log.visit(term)
        if source.refined or not is_nodes(source):
            if may_be_json(typer.module.dialect, source):
                focus = bindings_of(term.pattern, JNODE) | counters(star(JNODE), term.position, term.size)
                typer.infer(term.body, env.hedged().bind(focus))
                return star(JNODE), guessed
            checked = check_origins(typer.module.dialect, source, "XPTY0019")
            if (source := typer.require(term, 0, term.source.span, checked, "/ needs", "nodes")) is NEVER:
                return ANYTHING, guessed
        if type(term.body) is Step and (step := step_from(term.body, captured(term))):
            typer.navigate(term.body, source)
            found = _in_document_order(typer, term, step, source, step_from_each(typer, term.body, source), None)
            # The author of a step expects its node, so a guess that it is missing is only weak evidence.
            return at_a_distance(found) if guessed and not typer.inputs.thorough else found, guessed
    if source.high == 0:
        return source, guessed
    if odds_of(source).none >= typer.threshold:
        env = env.knowing(_relevant(having(typer, term.source, 1), term.body)) or env
    if variable := captured(term):
        env = env.knowing(conditions.selected(typer, term.source, variable)) or env
    env = (env if source.low else env.hedged()).bind(counters(source, term.position, term.size))

    def type_body(one: Type) -> Type:
        nonlocal guessed
        result, guess = typer.infer(term.body, env.bind(bindings_of(term.pattern, one)))
        guessed |= guess
        return as_a_filter(result) if guess and source.high > 1 else result

    results = for_each(typer, source, term.body, type_body)
    mapped = spread(source, results)
    if term.origin != "path":
        return tidy(mapped), guessed
    step = step_from(unfiltered(term.body), variable)
    found = _in_document_order(typer, term, step, source, mapped, spread(prime(source), results))
    return first_of_each(term, source, found), guessed


def _relevant(knowledge: Knowledge | None, body: Term) -> Knowledge:
    """Drops the refinements of variables that the body does not mention, since narrowing a node is costly."""
    refinements = (knowledge or {}).items()
    return {key: refinement for key, refinement in refinements if type(key) is not Variable or mentions(body, key)}


def spread(source: Type, results: dict[Type, Type]) -> Type:
    """Put the results of `for_each` in the places of the items."""
    if source in results:
        return results[source]
    whole = results.get(prime(source))
    return counted_like(whole, source) if whole else map_items(source, results.__getitem__)


def counters(source: Type, position: Variable | None, size: Variable | None) -> dict[Variable, Type]:
    bindings: dict[Variable, Type] = {}
    if position:
        bindings[position] = literal("integer", "1") if source.high == 1 else INTEGER
    if size:
        bindings[size] = literal("integer", str(source.high)) if max(source.low, 1) == source.high else INTEGER
    return bindings


def for_each(typer: Judgment, source: Type, body: Term, type_body: Callable[[Type], Type]) -> dict[Type, Type]:
    """The body's type for each leaf of `source` or, if there are too many, for `prime(source)` alone."""
    leaves = items_of(source)
    if len(leaves) == 1:
        (only,) = leaves
        return {only: type_body(only)}
    copies = typer.body.copies * len(leaves)
    if copies > limits.LOOP_ALTERNATIVES or copies * size_of(body) > limits.LOOP_TERMS:
        # Two uses of the variable now seem to choose their alternatives independently.
        return {prime(source): type_body(give_up(prime(source)))}
    # Some item does occur, so the one with the best evidence counts as evident, unless there is a tie.
    (runner_up, best), outer = sorted(leaves.values())[-2:], typer.body.copies
    results: dict[Type, Type] = {}
    typer.body.copies = copies
    try:
        for leaf, presence in leaves.items():
            with NestedLog(typer, grade=EVIDENT if presence == best > runner_up else presence):
                results[leaf] = type_body(leaf)
    finally:
        typer.body.copies = outer
    return results


def _in_document_order(
    typer: Judgment, term: Transform, step: AxisPattern | None, source: Type, mapped: Type, once: Type | None
) -> Type:
    """Sorting and removing duplicates disturb the order and the counts, unless the step leaves no room for either."""
    if not is_nodes(mapped):
        if mapped.sorts.isdisjoint(NODE.sorts):
            return tidy(mapped)
        _check_unmixed(typer, term, mapped)
    if mapped.high <= 1 or (step and source.high == 1):
        return mapped
    if step and step.axis in _DISJOINT_AXES and _are_peers(typer, term.source):
        return tidy(mapped)
    is_fresh = type(term.body) is Operator and term.body.name == "construct"
    return _sorted(mapped, mapped if is_fresh or (step and step.axis in _DOWNWARD_AXES) else once)


@memo
def _sorted(found: Type, once: Type | None) -> Type:
    """Several nodes can lead to the same one, so only `once`, what a single one leads to, is evidence of several."""
    odds = odds_of(found)
    single = odds_of(once) if once else odds._replace(many=UNKNOWN)
    odds = odds._replace(many=single.many, why_many=single.why_many)
    return repeat(prime(tidy(found)), min(found.low, 1), found.high, odds.given_at_least(found.low))


def _are_peers(typer: Judgment, term: Term) -> bool:
    """Whether a term's nodes are distinct, in document order, and none inside another."""
    while typer.body.types.get(term, ANYTHING).high > 1:
        if type(term) is Select:
            term = term.source
        elif type(term) is Var and term.variable in typer.body.definitions:
            term = typer.body.definitions[term.variable]
        elif type(term) is Transform and term.origin == "path":
            step = step_from(unfiltered(term.body), captured(term))
            if not step or step.axis not in _DISJOINT_AXES:
                return False
            term = term.source
        else:
            step = axis_of(term)
            return step is not None and step.axis in _DISJOINT_AXES
    return True


def _check_unmixed(typer: Judgment, term: Transform, result: Type) -> None:
    nodes = presence_of(result, lambda atom: isinstance(atom, Node))
    others = presence_of(result, lambda atom: not isinstance(atom, Node))
    if result.high > 1 and nodes and others:
        mixed = Checked(result, Fault("item", "XPTY0018", CERTAIN if nodes == others == CERTAIN else UNKNOWN, result))
        typer.require(term, 1, term.body.span, mixed, "the last step of a path must give", "only nodes or no nodes")
