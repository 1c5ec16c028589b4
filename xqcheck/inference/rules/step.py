"""Types a step from its pattern, with what is assumed of unknown elements."""

from __future__ import annotations

from functools import partial
from typing import Final

from xqcheck.base.records import replace
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.labels import is_described
from xqcheck.calculus.paths import DOWNWARD_AXES
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.calculus.terms import Step
from xqcheck.inference.assumptions import (
    assumed,
    assumed_documents,
    is_fetched,
    is_other_vocabulary,
    without_undeclared,
)
from xqcheck.inference.axes.observed import observed_along, observed_search
from xqcheck.inference.axes.search import on_the_way
from xqcheck.inference.count_evidence import assumed_repetition
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Judgment, Typed
from xqcheck.inference.operands.boolean_value import is_nodes
from xqcheck.inference.rules.dead_steps import with_tests_checked
from xqcheck.inference.rules.origins import JNODE, check_origins, may_be_json
from xqcheck.inference.rules.pattern_types import accumulated
from xqcheck.types.cardinality import atoms_of, blur, map_items, odds_of, prime
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    NEVER,
    UNBOUNDED,
    Type,
    intersect,
    one_of,
    repeat,
    star,
)
from xqcheck.types.standard import ANYTHING, ELEMENT, NODE, PARENT, any_node
from xqcheck.types.zippers import nodes_of

_ANCESTOR_AXES: Final = ("ancestor", "ancestor-or-self")


def type_step(typer: Judgment, term: Step, env: Environment) -> Typed:
    subject, guessed = typer.infer(term.subject, env)
    if subject is NEVER:
        return NEVER, guessed
    typer.log.visit(term.body)  # the step's own visits count only those with nodes
    nodes = subject
    if subject.refined or not is_nodes(subject):
        if may_be_json(typer.module.dialect, subject):
            return star(JNODE), guessed
        checked = check_origins(typer.module.dialect, subject, "XPTY0020")
        nodes = typer.require(term.body, None, term.span, checked, "a step needs", NODE)
    typer.navigate(term, subject)
    return ANYTHING if nodes is NEVER else step_from_each(typer, term, nodes), guessed


def step_from_each(typer: Judgment, term: Step, source: Type) -> Type:
    """The concatenation of the step's results for each node of `source`."""
    if source.high == 0:
        return source
    inputs, pattern = typer.inputs, term.pattern
    if typer.engine.laxness.has_json_nodes:
        source = _with_json_nodes(source)
    may_assume = inputs.grammars and pattern.axis in DOWNWARD_AXES
    known = assumed_documents(inputs, assumed(inputs, source), pattern) if may_assume else source
    is_assumed = known is not source and not is_fetched(source)
    if pattern.implicit:
        if inputs.reference:
            return _selected(inputs, pattern, known, pattern.test)
        typer.log.assumed |= is_assumed and is_fetched(known)
        return _searched(inputs, pattern, known)
    found = _selected(inputs, pattern, known, pattern.test)
    if is_assumed:
        typer.log.assumed = True
        found = _uncertain(found)
    if inputs.grammars and pattern.axis == "child":
        found = assumed_repetition(inputs, found)
    elif pattern.axis in _ANCESTOR_AXES and not any(map(is_described, nodes_of(found))):
        found = blur(found)  # only a schema or a constructor shows that elements of one name nest
    typer.log.visit(term)
    if found.high and len(pattern.arms) == 1 and not (inputs.grammars or inputs.observed):
        return found
    return with_tests_checked(typer, term, known, found, partial(_selected, inputs, pattern, known))


def _selected(inputs: InputTypes, pattern: AxisPattern, source: Type, test: Type) -> Type:
    if inputs.observed:
        return observed_along(inputs.observed, pattern.axis, source, test)
    found = accumulated(pattern if test is pattern.test else replace(pattern, test=test), source, inputs.reference)
    if not inputs.grammars:
        return found
    if pattern.axis not in DOWNWARD_AXES and not any(atom.name for atom in atoms_of(intersect(test, ELEMENT))):
        return found  # an undeclared element above was named by an earlier step, and reported there
    return without_undeclared(inputs, found, pattern.axis, pattern.searches)


def _searched(inputs: InputTypes, pattern: AxisPattern, source: Type) -> Type:
    """For the step that `//` stands for."""
    sought = pattern.leads_to
    if sought and is_fetched(source) and is_other_vocabulary(inputs, source, "descendant", sought.test):
        return star(PARENT)
    passed = without_undeclared(inputs, on_the_way(source, sought), pattern.axis)
    return observed_search(inputs.observed, source, passed) if inputs.observed and sought else passed


@memo
def _with_json_nodes(source: Type) -> Type:
    """They are typed as elements, and may be wherever a node can be of any kind."""
    if any_node("comment") not in atoms_of(source):
        return source
    return map_items(source, lambda leaf: one_of((*leaf.atoms, any_node("element")), leaf.grade))


def _uncertain(t: Type) -> Type:
    """Any number of the same nodes, with the same evidence. An assumption proves no count."""
    return repeat(prime(t), 0, UNBOUNDED, odds_of(t)) if t.high else t
