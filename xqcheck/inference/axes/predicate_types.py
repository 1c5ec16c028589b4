"""Navigational predicates as types: the paper's Definition 51.

Forward axes become recursive content types and reverse axes zipper types, so that "this path finds something"
is a type of the node that it starts from.
"""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.records import record
from xqcheck.calculus.paths import axis_of, captured, step_from
from xqcheck.calculus.terms import If, Operator, Select, Step, Term, Transform, Var
from xqcheck.core.terms import Axis, Variable
from xqcheck.inference.axes.downward import CHILD_KINDS
from xqcheck.types.approximation import AtMostOne, Contains
from xqcheck.types.atoms import Frame
from xqcheck.types.cardinality import any_item, atoms_of
from xqcheck.types.evidence import IMPOSSIBLE, UNKNOWN
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, record_of
from xqcheck.types.sequences import NEVER, Type, intersect, item, one_of, subtract
from xqcheck.types.standard import ANY_CONTENT, ATTRIBUTE, ELEMENT, NODE, PARENT, any_node, attribute_key
from xqcheck.types.zippers import SomeAncestor, SomeDescendant, in_context


@record
class Requirement:
    """A path finds something only from nodes of `type`, and from all of them if `exact`."""

    variable: Variable
    type: Type
    exact: bool


def requirement_of(path: Term, found: Type = NODE, exact: bool = True) -> Requirement | None:
    """What the variable at the start of `path` must be for the path to give a node of `found`."""
    match path:
        case Var(_, variable):
            return Requirement(variable, found, exact)
        case Step(_, _, step):
            start = reaching(step.axis, intersect(step.test, found))
            return requirement_of(path.subject, start or NODE, exact and start is not None)
        case Transform() if path.origin == "path":
            inner = requirement_of(path.body, found, exact)
            if inner and inner.variable is captured(path):
                return requirement_of(path.source, inner.type, inner.exact)
            return requirement_of(path.source, NODE, False)
        case Select():
            passing = predicate_type(path.predicate, path.variable)
            return requirement_of(path.source, intersect(found, passing or NODE), exact and passing is not None)
    return None


def requirement_of_one(path: Term) -> Requirement | None:
    """What `$x` must be for a child step from it, `$x/name`, to give no second element."""
    step, start = None, path
    if type(path) is Transform and path.origin == "path":
        step, start = step_from(path.body, captured(path)), path.source
    elif type(path) is Step:
        step, start = axis_of(path), path.subject
    if step is None or step.axis != "child" or type(start) is not Var or subtract(step.test, ELEMENT) is not NEVER:
        return None
    leaves = subtract(NODE, PARENT)
    return Requirement(start.variable, any_item(leaves, _with_content(AtMostOne(step.test))), False)


def predicate_type(predicate: Term, focus: Variable) -> Type | None:
    """The nodes of which a purely navigational predicate is true."""
    match predicate:
        case Operator(_, "test" | "fn:boolean", (operand,)):
            return predicate_type(operand, focus)
        case Operator(_, "fn:exists", (operand,)):
            return _finding_something(operand, focus)
        case Operator(_, "fn:not" | "fn:empty" as name, (operand,)):
            inner = predicate_type(operand, focus) if name == "fn:not" else _finding_something(operand, focus)
            return inner and subtract(NODE, inner)
        case If(_, first, then, otherwise, "and" | "or"):
            left = predicate_type(first, focus)
            right = left and predicate_type(then if predicate.origin == "and" else otherwise, focus)
            return left and right and (intersect(left, right) if predicate.origin == "and" else any_item(left, right))
    return _finding_something(predicate, focus)


def _finding_something(path: Term, focus: Variable) -> Type | None:
    required = requirement_of(path)
    return required.type if required and required.exact and required.variable is focus else None


def _with_content(content: Type) -> Type:
    return one_of((any_node(kind).changed(content=content) for kind in ("document", "element")), UNKNOWN)


@memo
def reaching(axis: Axis, found: Type) -> Type | None:
    """The nodes that have a node of `found` on the axis. None if no type says that."""
    above = intersect(found, PARENT)
    match axis:
        case "self":
            return found
        case "descendant-or-self" | "ancestor-or-self":
            others = reaching("descendant" if axis == "descendant-or-self" else "ancestor", found)
            return others and any_item(found, others)
        case "parent":
            return NEVER if above is NEVER else in_context(item(Frame(above, ANY_CONTENT, ANY_CONTENT)))
        case "ancestor":
            return NEVER if above is NEVER else in_context(SomeAncestor(above))
        case "attribute":
            return _with_attribute(intersect(found, ATTRIBUTE))
    if found is NEVER or subtract(found, ELEMENT) is not NEVER:
        return None
    match axis:
        case "child":
            return _with_content(Contains(found))
        case "descendant":
            return _with_content(SomeDescendant(found))
        case "following-sibling":
            return in_context(item(Frame(PARENT, ANY_CONTENT, Contains(found))), CHILD_KINDS)
        case "preceding-sibling":
            return in_context(item(Frame(PARENT, Contains(found), ANY_CONTENT)), CHILD_KINDS)
    return None


def _with_attribute(found: Type) -> Type | None:
    names = {atom.name for atom in atoms_of(found)}
    if None in names or len(names) > limits.PREDICATE_ATTRIBUTES:
        return None
    keys = (attribute_key(name) for name in names if name)
    records = (record_of({key: Field(intersect(found, key), IMPOSSIBLE)}, ATTRIBUTE) for key in keys)
    return one_of((any_node("element").changed(attributes=item(record)) for record in records), UNKNOWN)
