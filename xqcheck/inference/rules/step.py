"""Types a step under the assumptions about unknown elements, and notes the tests that select nothing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from xqcheck.base.source import Span
from xqcheck.base.spelling import nearest
from xqcheck.calculus.labels import Constructor
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.calculus.terms import Term
from xqcheck.inference.assumptions import assumed, is_fetched, is_other_vocabulary, namesake_of, without_strangers
from xqcheck.inference.axes.closed_forms import along, tidy
from xqcheck.inference.axes.downward import descendants_of, has_attribute, passing
from xqcheck.inference.problems import CERTAIN, DeadStep, Problem, Remark
from xqcheck.schema.to_types.nodes import WILDCARD, Declaration
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, blur, map_atoms, map_items, odds_of, prime
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.notation.naming import how_to_write
from xqcheck.types.reachability import bit, children, closure, first_level, holding, matching, members
from xqcheck.types.sequences import (
    EMPTY,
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
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import ATTRIBUTE, ELEMENT, NODE, PARENT, any_node
from xqcheck.types.zippers import nodes_of

if TYPE_CHECKING:
    from xqcheck.inference.typer import Typer

_MOST_ORIGINS = 8  # counted one by one
_DOWNWARD = ("child", "attribute", "descendant", "descendant-or-self")


def type_step(typer: Typer, term: Term, pattern: AxisPattern, source: Type) -> Type:
    """The concatenation of the step's results for each node of `source`."""
    if source.high == 0:
        return source
    world = typer.world
    if typer.engine.laxness.has_json_nodes and any_node("comment") in atoms_of(source):
        source = map_items(source, lambda leaf: one_of((*leaf.atoms, any_node("element")), leaf.grade))
    known = assumed(world, source) if pattern.axis in _DOWNWARD else source

    def select(test: Type) -> Type:
        found = along(pattern.axis, known, test)
        if pattern.axis not in _DOWNWARD and not any(atom.name for atom in atoms_of(intersect(test, ELEMENT))):
            return found  # a stranger above was named by an earlier step, and reported there
        return without_strangers(world, found, "descendant" if pattern.searches else pattern.axis)

    if pattern.implicit:
        sought = pattern.leads_to
        if sought and is_fetched(known) and is_other_vocabulary(world, known, "descendant", sought.test):
            return star(PARENT)
        return without_strangers(world, _on_the_way(known, pattern.leads_to), pattern.axis)
    found = select(pattern.test)
    if known is not source:
        typer.log.assumed = True
        found = _uncertain(found)
    if pattern.axis.startswith("ancestor") and not any(node.label for node in nodes_of(found)):
        found = blur(found)  # only a schema or a constructor shows that elements of one name nest
    typer.log.visit(term)
    if world.grammars and found.high and (pattern.searches or pattern.axis == "descendant"):
        _check_namespace(typer, term, pattern, known)
    for index, arm in enumerate(pattern.arms):
        if (found if len(pattern.arms) == 1 else select(arm.test)).high:
            continue
        unknown = (term, index) in typer.reported
        is_unsure = is_fetched(known) or (typer.log.assumed and _has_a_namespace(arm.test))
        if is_unsure and is_other_vocabulary(world, known, pattern.axis, arm.test):
            unknown = True
        elif not _is_defensive(typer, term, pattern.axis, arm.test, known):
            by_assumption = along(pattern.axis, known, arm.test).high > 0
            cause = DeadStep(known, index, world.declared_names() if by_assumption else ())
            typer.log.add(Problem(term, index, arm.span, "dead-path", "XPST0005", CERTAIN, cause, True))
        if unknown:
            found = concat(star(arm.test), blur(found))
    return found


def _check_namespace(typer: Typer, term: Term, pattern: AxisPattern, source: Type) -> None:
    """One wildcard that takes elements in no namespace keeps a search without its prefix from being dead."""
    if all(node.label in (None, WILDCARD) for node in nodes_of(source)):
        return
    for index, arm in enumerate(pattern.arms):
        if name := namesake_of(typer.world, arm.test):
            message = f"this finds only a {name[1]} in no namespace, but the schema's is in {name[0]}"
            cause = Remark(message, how_to_write(*name, pattern.scope.namespaces))
            typer.log.add(Problem(term, ("namespace", index), arm.span, "forgotten-namespace", None, EVIDENT, cause))


def _has_a_namespace(test: Type) -> bool:
    return all(atom.name and atom.name[0] for atom in atoms_of(test))


def _is_defensive(typer: Typer, term: Term, axis: str, test: Type, source: Type) -> bool:
    """What a query builds can change with its next edit, so some steps into it are no mistake.

    These are tests of its kind, probes into what another module builds, and reads of a column that a table in
    the prolog does not have yet, unless it has one that is spelt much the same.
    """
    declared = any(isinstance(node.label, Declaration) for node in nodes_of(source))
    if axis == "self" and typer.calls.is_specialised and not declared:
        return True  # a helper may well know more kinds than its callers pass today
    built = {node: node.label.span for node in nodes_of(source) if isinstance(node.label, Constructor)}
    if any(axis == "self" or span.source.path != term.span.source.path for span in built.values()):
        return True
    if typer.engine.laxness.has_json_nodes and any(node.text is ANY_TEXT for node in built):
        return True  # a JSON value in a constructor's content becomes elements
    tables = [variable.span for variable in typer.module.variables.values()]
    if axis != "attribute" or not any(_is_inside(span, table) for span in built.values() for table in tables):
        return False
    columns = [node.name[1] for node in nodes_of(along("attribute", source, ATTRIBUTE)) if node.name]
    wanted = [atom.name[1] for atom in atoms_of(test) if atom.name]
    return not any(name in columns or nearest(name, columns, likeness=0.85) for name in wanted)


def _is_inside(inner: Span, outer: Span) -> bool:
    return inner.source is outer.source and outer.start <= inner.start < outer.end


def _uncertain(t: Type) -> Type:
    """The same evidence, but no count is sure."""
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

    if len(origins) > _MOST_ORIGINS:
        below = descendants_of(origins, ELEMENT, wanted)
        return star(prime(concat(map_atoms(source, own), below)), odds_of(source)._replace(none=UNKNOWN, some=EVIDENT))
    return tidy(map_atoms(source, lambda node: concat(own(node), _below(node, wanted))))


def _below(node: Atom, wanted: int) -> Type:
    assert isinstance(node, Node)
    return descendants_of((node,), ELEMENT, wanted)
