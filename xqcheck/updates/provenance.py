"""Follows a target back through paths, variables and calls: which nodes it stands for, and what that depends on."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from typing import Final

from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.paths import DOWNWARD_AXES, axis_of
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.calculus.terms import (
    Apply,
    BuiltinCall,
    Concatenation,
    Constant,
    InitialFocus,
    Let,
    Operator,
    Select,
    Step,
    Term,
    Transform,
    Var,
    subterms,
    variables_in,
)
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.types.cardinality import atoms_of
from xqcheck.updates.path_conditions import Binding, Expression, PathCondition, inside_loop

Name = tuple[str, tuple[str, str] | None]  # a node kind and a name, or None for any name of that kind
ANY_NAMES: Final[frozenset[Name]] = frozenset({("element", None), ("attribute", None)})
ANCESTRY: Final[Name] = ("ancestor", None)  # stands for looking upwards

_ONE_LEVEL: Final = ("child", "attribute")
_KEEPING_ALL: Final = ("declared", "treat", "fn:exactly-one", "fn:zero-or-one", "fn:one-or-more", "fn:unordered")
_SOURCES: Final = ("root", "no-focus", "fn:doc", "fn:collection", "construct")


class Reliance(NamedTuple):
    """The names that an expression looks at, and the loops that it varies with."""

    names: frozenset[Name] = frozenset()
    loops: frozenset[Binding] = frozenset()


def joined(reliances: Iterable[Reliance]) -> Reliance:
    each = list(reliances)
    return Reliance(frozenset().union(*(r.names for r in each)), frozenset().union(*(r.loops for r in each)))


def reliance_of(expression: Expression, outline: bool = False) -> Reliance:
    """Its `outline` leaves out what is inside constructors, and how the items of enclosing loops were chosen."""
    names: set[Name] = set()
    followed: set[Binding] = set()
    pending = [expression]
    while pending:
        term, path_condition = pending.pop()
        if type(term) is Var and (binding := path_condition.bindings.get(term.variable)) and binding not in followed:
            followed |= {binding, binding.loop or binding}
            pending += [] if outline and binding.kind == "each" else [binding.value]
        elif (step := axis_of(term)) and not step.implicit:
            names.update(_names_in(step))
        elif type(term) is Apply or (type(term) is Operator and term.name == "unknown"):
            names |= ANY_NAMES
        if not outline or type(term) is not Operator or term.name != "construct":
            pending += (Expression(part, path_condition) for part in subterms(term))
    return Reliance(frozenset(names), frozenset(binding for binding in followed if binding.kind != "whole"))


def _names_in(step: AxisPattern) -> Iterator[Name]:
    if step.axis in ("parent", "ancestor", "ancestor-or-self", "self"):
        yield ANCESTRY
    else:
        kind = "attribute" if step.axis == "attribute" else "element"
        yield from ((kind, atom.name) for atom in atoms_of(step.test) if atom.sort == kind)


class Provenance(NamedTuple):
    """The nodes that an expression gives over all rounds of its `loops`. Equal `identity` means equal nodes.

    They are reached by `step` from `source`, or else start at `origin`. Of the children of one parent that pass the
    step, `positions` picks some in turn. None means that which of them are picked cannot be told.
    """

    identity: Hashable
    origin: Expression
    source: Provenance | None = None
    step: AxisPattern | None = None
    positions: tuple[slice, ...] | None = None
    reliance: Reliance = Reliance()
    loops: frozenset[Binding] = frozenset()
    own_loops: frozenset[Binding] = frozenset()  # those whose variable is one of these very nodes
    single: bool = False  # one evaluation gives at most one node
    siblings: bool = False  # one evaluation gives children of one parent
    parts: tuple[Provenance, ...] = ()  # of a sequence

    @property
    def parent(self) -> Provenance | None:
        return self.source if self.step and self.step.axis in _ONE_LEVEL else None

    @property
    def is_downward(self) -> bool:
        return all(hop.step is None or hop.step.axis in DOWNWARD_AXES for hop in self.hops())

    def ancestry(self) -> Iterator[Provenance]:
        """The nodes on the way here that have these ones below them."""
        provenance = self
        while provenance.source and provenance.step and provenance.step.axis in DOWNWARD_AXES:
            provenance = provenance.source
            yield provenance

    def hops(self) -> Iterator[Provenance]:
        provenance: Provenance | None = self
        while provenance:
            yield provenance
            provenance = provenance.source


def provenance_of(expression: Expression) -> Provenance:
    term, path_condition = expression
    match term:
        case Var(_, variable) if (binding := path_condition.bindings.get(variable)) and binding.kind != "derived":
            return _through(binding)
        case Step(_, subject, step):
            return _stepped(provenance_of(Expression(subject, path_condition)), step)
        case Let(_, subject, variable, body):
            value = Binding("whole", Expression(subject, path_condition))
            return provenance_of(Expression(body, path_condition.bind([variable], value)))
        case Transform(_, source, _, body):
            inner = inside_loop(term, path_condition)
            provenance, own = provenance_of(Expression(body, inner)), {inner.loops[-1]}
            if own <= provenance.loops and not own <= provenance.reliance.loops:
                once = _is_single(Expression(source, path_condition))
                return provenance._replace(single=provenance.single and once, siblings=provenance.siblings and once)
            if own <= provenance.loops:
                return provenance._replace(single=False, siblings=False, positions=None)
        case Select():
            return _filtered(term, path_condition)
        case Operator(_, name, (operand,)) if name in _KEEPING_ALL:
            return provenance_of(Expression(operand, path_condition))
        case Operator(_, "copy", (operand,)):
            original = provenance_of(Expression(operand, path_condition))
            return Provenance((term, path_condition.calls), expression, None, None, (), original.reliance, single=True)
        case Operator(_, "union", parts) | Concatenation(_, parts) if parts:
            return _sequence(expression, tuple(provenance_of(Expression(part, path_condition)) for part in parts))
    return _start(expression)


def _is_single(expression: Expression) -> bool:
    term, path_condition = expression
    if type(term) is Var and (binding := path_condition.bindings.get(term.variable)):
        return binding.kind == "each" or (binding.kind == "whole" and _is_single(binding.value))
    return type(term) is Operator and term.name == "copy"


def _start(expression: Expression) -> Provenance:
    """Nodes that cannot be followed further. Unless their source is known, any test may have selected them."""
    term, path_condition = expression
    known = type(term) is Operator and (term.name in _SOURCES or _gives_documents(term))
    reliance = reliance_of(expression)
    if not known and type(term) is not InitialFocus:
        reliance = reliance._replace(names=reliance.names | ANY_NAMES)
    varies_by_call = bool(subterms(term)) and (not known or bool(variables_in(term)))
    identity = key_of(term) or term, path_condition.calls if varies_by_call else None
    return Provenance(identity, expression, positions=() if known else None, reliance=reliance)


def _gives_documents(term: Operator) -> bool:
    return isinstance(term.detail, BuiltinCall) and term.detail.signature.result.startswith("document-node(")


def _through(binding: Binding) -> Provenance:
    provenance = provenance_of(binding.value)
    if binding.kind == "whole":
        return provenance
    loops, own_loops = provenance.loops | {binding}, provenance.own_loops | {binding}
    parts = tuple(
        part._replace(loops=part.loops | loops, own_loops=part.own_loops | own_loops) for part in provenance.parts
    )
    return provenance._replace(loops=loops, own_loops=own_loops, single=True, siblings=False, parts=parts)


def _stepped(source: Provenance, step: AxisPattern) -> Provenance:
    identity, reliance = (source.identity, step.axis, step.test), source.reliance
    if step.axis not in DOWNWARD_AXES:  # the way there says something about the siblings
        passed = (name for hop in source.hops() if hop.step for name in _names_in(hop.step))
        reliance = reliance._replace(names=reliance.names | {*passed, *_names_in(step)})
        return Provenance(identity, source.origin, source, step, None, reliance, source.loops)
    siblings = source.single and step.axis == "child" and all(atom.sort == "element" for atom in atoms_of(step.test))
    return Provenance(identity, source.origin, source, step, (), reliance, source.loops, siblings=siblings)


def _filtered(term: Select, path_condition: PathCondition) -> Provenance:
    provenance, picked = provenance_of(Expression(term.source, path_condition)), _positions(term)
    if picked and provenance.siblings and provenance.positions is not None:
        identity = provenance.identity, picked.start, picked.stop
        return provenance._replace(identity=identity, positions=(*provenance.positions, picked))
    reliance = joined((provenance.reliance, reliance_of(Expression(term.predicate, path_condition))))
    filtered = provenance.identity, key_of(term) or term, path_condition.calls
    return provenance._replace(identity=filtered, positions=None, reliance=reliance, parts=())


def _positions(term: Select) -> slice | None:
    """The items that a predicate keeps, if it goes by their position alone."""

    def bound(position: Term) -> int | None:
        match position:
            case Constant(_, "integer", text) if int(text) > 0:
                return int(text) - 1
            case Var(_, variable) if variable is term.size:
                return -1
        return None

    symbol, index = "=", bound(term.predicate)
    match term.predicate:
        case Operator(_, symbol, (Var(_, variable), limit)) if variable is term.position:
            index = bound(limit)
    if index is None:
        return None
    following = index + 1 or None
    match symbol:
        case "=" | "eq":
            return slice(index, following)
        case "<" | "lt":
            return slice(index)
        case "<=" | "le":
            return slice(following)
        case ">=" | "ge":
            return slice(index, None)
        case ">" | "gt" | "!=" | "ne" if index == 0 or (index > 0 and symbol in (">", "gt")):
            return slice(following, None)
        case "!=" | "ne" if index == -1:
            return slice(index)
    return None


def _sequence(expression: Expression, parts: tuple[Provenance, ...]) -> Provenance:
    whole = all(part.positions == () for part in parts)
    return Provenance(
        tuple(part.identity for part in parts),
        expression,
        positions=() if whole else None,
        reliance=joined(part.reliance for part in parts),
        loops=frozenset().union(*(part.loops for part in parts)),
        parts=tuple(piece for part in parts for piece in part.parts or (part,)),
    )
