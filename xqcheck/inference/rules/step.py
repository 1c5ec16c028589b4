"""Types a step from its pattern, with what is assumed of unknown elements, and notes the tests that select nothing."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.records import replace
from xqcheck.calculus.labels import is_described
from xqcheck.calculus.paths import DOWNWARD_AXES
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.calculus.terms import Step
from xqcheck.dialects.dialect import Dialect
from xqcheck.inference.assumptions import (
    assumed,
    assumed_documents,
    is_fetched,
    is_other_vocabulary,
    is_unidentified,
    without_undeclared,
)
from xqcheck.inference.axes.closed_forms import along, tidy
from xqcheck.inference.axes.downward import descendants_of, has_attribute, passing
from xqcheck.inference.axes.observed import observed_along, observed_search, unseen_from
from xqcheck.inference.count_evidence import assumed_repetition
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Judgment, Typed
from xqcheck.inference.near_misses import near_misses
from xqcheck.inference.problems import CERTAIN, Cause, DeadStep, Problem, UnseenStep
from xqcheck.inference.rules.origins import JNODE, check_origins, may_be_json
from xqcheck.inference.rules.pattern_types import accumulated
from xqcheck.inference.textless import note_if_textless
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, blur, map_atoms, map_items, odds_of, prime
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.reachability import bit, children, closure, first_level, holding, matching, members
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Type,
    concat,
    intersect,
    item,
    one_of,
    repeat,
    star,
)
from xqcheck.types.standard import ANYTHING, ELEMENT, NODE, PARENT, any_node
from xqcheck.types.zippers import nodes_of


def type_step(typer: Judgment, term: Step, env: Environment) -> Typed:
    subject, guessed = typer.infer(term.subject, env)
    if subject is NEVER:
        return NEVER, guessed
    typer.log.visit(term.body)  # the step's own visits count only those with nodes
    if may_be_json(typer.module.dialect, subject):
        return star(JNODE), guessed
    nodes = typer.require(
        term.body, None, term.span, check_origins(typer.module.dialect, subject, "XPTY0020"), "a step needs", NODE
    )
    typer.navigate(term, subject)
    return ANYTHING if nodes is NEVER else step_from_each(typer, term, nodes), guessed


def step_from_each(typer: Judgment, term: Step, source: Type) -> Type:
    """The concatenation of the step's results for each node of `source`."""
    if source.high == 0:
        return source
    inputs, pattern = typer.inputs, term.pattern
    if typer.engine.laxness.has_json_nodes and any_node("comment") in atoms_of(source):
        source = map_items(source, lambda leaf: one_of((*leaf.atoms, any_node("element")), leaf.grade))
    may_assume = inputs.grammars and pattern.axis in DOWNWARD_AXES
    known = assumed_documents(inputs, assumed(inputs, source), pattern) if may_assume else source
    is_assumed = known is not source and not is_fetched(source)

    def select(test: Type) -> Type:
        arm = pattern if test is pattern.test else replace(pattern, test=test)
        if inputs.observed:
            return observed_along(inputs.observed, pattern.axis, known, test)
        found = accumulated(arm, known, inputs.reference)
        if not inputs.grammars:
            return found
        if pattern.axis not in DOWNWARD_AXES and not any(atom.name for atom in atoms_of(intersect(test, ELEMENT))):
            return found  # an undeclared element above was named by an earlier step, and reported there
        return without_undeclared(inputs, found, pattern.axis, pattern.searches)

    if pattern.implicit and not inputs.reference:
        typer.log.assumed |= is_assumed and is_fetched(known)
        sought = pattern.leads_to
        if sought and is_fetched(known) and is_other_vocabulary(inputs, known, "descendant", sought.test):
            return star(PARENT)
        passed = without_undeclared(inputs, _on_the_way(known, sought), pattern.axis)
        return observed_search(inputs.observed, known, passed) if inputs.observed and sought else passed
    found = select(pattern.test)
    if pattern.implicit:
        return found
    if is_assumed:
        typer.log.assumed = True
        found = _uncertain(found)
    if inputs.grammars and pattern.axis == "child":
        found = assumed_repetition(inputs, found)
    if pattern.axis.startswith("ancestor") and not any(map(is_described, nodes_of(found))):
        found = blur(found)  # only a schema or a constructor shows that elements of one name nest
    typer.log.visit(term)
    if inputs.grammars and found.high and pattern.axis == "child" and pattern.test.sorts <= {"text"}:
        note_if_textless(typer, term, 0, term.span, known)
    for index, arm in enumerate(pattern.arms):
        is_added = _is_added_by_engine(typer.module.dialect, arm.test)
        if inputs.observed and not is_added and (origin := unseen_from(inputs.observed, pattern.axis, known, arm.test)):
            cause: Cause = UnseenStep(origin, index)
            typer.log.add(Problem(term, ("unseen", index), arm.span, "unseen-path", None, EVIDENT, cause, True))
        if (own := found if len(pattern.arms) == 1 else select(arm.test)).high:
            for problem in near_misses(inputs, term, index, known, own) if inputs.grammars else ():
                typer.log.add(problem)
            continue
        unknown = typer.is_dead(term, index)
        is_unsure = is_fetched(known) or (typer.log.assumed and _has_a_namespace(arm.test))
        is_unsure = is_unsure or (pattern.axis != "attribute" and bool(inputs.grammars) and is_unidentified(known))
        if is_added or (is_unsure and is_other_vocabulary(inputs, known, pattern.axis, arm.test)):
            unknown = True
        else:
            by_assumption = along(pattern.axis, known, arm.test).high > 0
            cause = DeadStep(known, index, inputs.declared_names() if by_assumption else ())
            typer.log.add(Problem(term, index, arm.span, "dead-path", "XPST0005", CERTAIN, cause, True))
        if unknown:
            typer.body.unchecked.add(term)
            found = concat(star(arm.test), blur(found))
    return found


@memo
def _is_added_by_engine(dialect: Dialect, test: Type) -> bool:
    """Such nodes, like eXist-db's `exist:match`, are in no schema and no stored document."""
    added = dialect.added_namespaces
    return bool(added) and all(atom.name and atom.name[0] in added for atom in atoms_of(test))


def _has_a_namespace(test: Type) -> bool:
    return all(atom.name and atom.name[0] for atom in atoms_of(test))


def _uncertain(t: Type) -> Type:
    """Any number of the same nodes, with the same evidence. An assumption proves no count."""
    return repeat(prime(t), 0, UNBOUNDED, odds_of(t)) if t.high else t


@memo
def _on_the_way(source: Type, following: AxisPattern | None) -> Type:
    """The nodes that `//` passes. Those where the next step finds nothing are left out, so that counts stay right."""
    if following is None or any(atom.sort not in ("element", "attribute") for atom in atoms_of(following.test)):
        return blur(along("descendant-or-self", source, NODE))
    origins, test = tuple(nodes_of(source)), following.test
    region = closure(first_level(origins))
    targets = matching(region, test)

    def leads_on(node: Node) -> bool:
        return bool(children(node) & targets) if following.axis == "child" else has_attribute(node, test)

    if following.axis == "child":
        wanted = holding(region, targets)
    else:
        wanted = sum(bit(vertex) for vertex in members(region) if leads_on(vertex))
    if not wanted and not any(map(leads_on, origins)):
        return blur(along("descendant-or-self", source, PARENT)) if region else source

    def own(node: Atom) -> Type:
        return passing(item(node), PARENT) if isinstance(node, Node) and leads_on(node) else EMPTY

    if len(origins) > limits.COUNTED_ORIGINS:
        below = descendants_of(origins, ELEMENT, wanted)
        return star(prime(concat(map_atoms(source, own), below)), odds_of(source)._replace(none=UNKNOWN, some=EVIDENT))
    return tidy(map_atoms(source, lambda node: concat(own(node), _below(node, wanted))))


def _below(node: Atom, wanted: int) -> Type:
    assert isinstance(node, Node)
    return descendants_of((node,), ELEMENT, wanted)
