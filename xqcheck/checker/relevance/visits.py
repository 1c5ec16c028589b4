"""The problems that one visit of a term shows to be meant, such as a helper's case for a node that no caller passes."""

from __future__ import annotations

from typing import Final

from xqcheck.base.spelling import nearest
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.labels import Constructor, is_constructed
from xqcheck.calculus.paths import unfiltered
from xqcheck.calculus.terms import (
    Constant,
    If,
    Operator,
    Select,
    Step,
    Transform,
    Typeswitch,
    Var,
    mentions,
    subterms,
)
from xqcheck.core.modules import Module
from xqcheck.inference.assumptions import expects_other_document
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.problems import (
    DeadPredicate,
    DeadStep,
    Fault,
    IncompleteCases,
    Mismatch,
    NoText,
    Problem,
    UnreachableCase,
)
from xqcheck.inference.rules.exhaustiveness import is_open
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.atoms import Array, Map, Node
from xqcheck.types.cardinality import atoms_of, items_of
from xqcheck.types.evidence import DECLARED
from xqcheck.types.sequences import Atom, Type, item
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import ANY_FUNCTION, ANY_MAP, ATTRIBUTE
from xqcheck.types.zippers import nodes_of

_COLUMN_LIKENESS: Final = 0.85


class Occasion(NamedTuple):
    """Where a term was visited. It is `specialised` in a body that is typed for one call."""

    inputs: InputTypes
    module: Module
    specialised: bool


def is_intended(problem: Problem, occasion: Occasion) -> bool:
    """Whether the author most likely knows of the problem, so that this visit counts as one without it."""
    match problem.term, problem.cause:
        case Step() as step, DeadStep(source, arm):
            return _is_defensive_step(step, step.pattern.arms[arm].test, source, occasion)
        case Select() as select, DeadPredicate(source):
            return not _is_dead_by_schema(select, source)
        case _, NoText():
            return occasion.specialised  # a helper reads the text of whatever it is given
        case If(), UnreachableCase(subject):
            return not any(map(is_open, items_of(subject)))  # a switch on the query's own constants is configuration
        case _, UnreachableCase(subject, False):
            # A helper may well know more kinds of node than its callers pass today, unless a schema says what they are.
            return occasion.specialised and all(map(is_undeclared_node, atoms_of(subject)))
        case Typeswitch() as typeswitch, IncompleteCases(_, Type() as subject):
            return _is_raised_on_purpose(typeswitch, subject, occasion)
        case _, Mismatch(Fault(kind="item") as fault) if _is_from_any_item(fault) and not occasion.inputs.strict:
            return True
        case _, Mismatch(Fault(kind="item", found=found), _, Type() as needed):
            return expects_other_document(occasion.inputs, found, needed) or _may_be_jnode(problem, needed, occasion)
        case Operator(_, "lookup"), Mismatch(Fault(kind="item")):
            return _may_be_jnode(problem, item(ANY_MAP), occasion)
    return False


def _is_from_any_item(fault: Fault) -> bool:
    """Whoever declares `item()` has left the type open, and does not mean that functions come."""
    return fault.grade == DECLARED and ANY_FUNCTION in atoms_of(fault.found)


def _may_be_jnode(problem: Problem, needed: Type, occasion: Occasion) -> bool:
    """A step from an unknown value is typed as giving elements, but in XQuery 4.0 it may give parts of a map."""
    assert isinstance(problem.cause, Mismatch)
    if not occasion.module.dialect.has("paths_into_maps"):
        return False
    operand = next((unfiltered(each) for each in subterms(problem.term) if each.span == problem.span), None)
    is_selected = isinstance(operand, Step | Transform) or (isinstance(operand, Var) and operand.variable.name is None)
    is_unknown = all(isinstance(atom, Node) and atom.label is None for atom in atoms_of(problem.cause.fault.found))
    return is_selected and is_unknown and any(isinstance(atom, Map | Array) for atom in atoms_of(needed))


def _is_defensive_step(step: Step, test: Type, source: Type, occasion: Occasion) -> bool:
    """What a query builds can change with its next edit, so some steps into it are no mistake.

    These are tests of its kind, probes into what another module builds, and reads of a column that a table in
    the prolog does not have yet, unless it has one that is spelt much the same.
    """
    axis, nodes = step.pattern.axis, nodes_of(source)
    if axis == "self" and occasion.specialised and not any(isinstance(node.label, Declaration) for node in nodes):
        return True  # a helper may well know more kinds than its callers pass today
    is_generic = not any(node.local.single for node in nodes_of(test)) and axis in ("child", "attribute")
    if is_generic and occasion.specialised and all(node.kind == "element" for node in nodes):
        return True  # a helper takes whatever its argument has, as with `@*`
    built = {node: node.label.span for node in nodes if isinstance(node.label, Constructor)}
    if any(axis == "self" or span.source.path != step.span.source.path for span in built.values()):
        return True
    if occasion.module.dialect.laxness.has_json_nodes and any(node.text is ANY_TEXT for node in built):
        return True  # a JSON value in a constructor's content becomes elements
    tables = [variable.span for variable in occasion.module.variables.values()]
    if axis != "attribute" or not any(span.starts_in(table) for span in built.values() for table in tables):
        return False
    columns = [node.name[1] for node in nodes_of(along("attribute", source, ATTRIBUTE)) if node.name]
    wanted = [atom.name[1] for atom in atoms_of(test) if atom.name]
    return not any(name in columns or nearest(name, columns, likeness=_COLUMN_LIKENESS) for name in wanted)


def _is_dead_by_schema(term: Select, source: Type) -> bool:
    """Only a schema can make a predicate dead. A constant such as `[false()]` turns code off on purpose."""
    labels = [atom.label for atom in atoms_of(source) if isinstance(atom, Node)]
    declared = any(isinstance(label, Declaration) for label in labels)
    built = any(isinstance(label, Constructor) for label in labels)
    position = type(term.predicate) is Constant and term.predicate.builtin == "integer"
    return declared and not built and (position or mentions(term.predicate, term.variable))


def is_undeclared_node(atom: Atom) -> bool:
    return isinstance(atom, Node) and not (atom.label and atom.label.declared)


def _is_raised_on_purpose(term: Typeswitch, subject: Type, occasion: Occasion) -> bool:
    """A helper is made to raise its error by passing it the message, or a new element that no case takes."""
    match term.subject, term.branches[-1].body:
        case Var(_, variable), Operator(_, "fn:error", (_, Var(_, message), *_)) if message is variable:
            return True
    return occasion.specialised and all(isinstance(atom, Node) and is_constructed(atom) for atom in atoms_of(subject))
