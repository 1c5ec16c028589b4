"""The general typing of patterns: the types of captures and accumulators (the paper's Figures 11 and 12).

It explores every pair of a type and a subpattern, so it suits small types. It is the definition that the
closed forms in `axes` are tested against.
"""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.calculus.axis_patterns import expand
from xqcheck.calculus.patterns import (
    Accumulate,
    Alternative,
    AxisPattern,
    Capture,
    Conjunction,
    Default,
    Fields,
    FramePattern,
    NodePattern,
    Pair,
    Pattern,
    Recursive,
)
from xqcheck.core.terms import Variable
from xqcheck.inference.axes.downward import attributes_of, children_of, loose_children, zipped
from xqcheck.inference.reference.accepted_types import accepted_type
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Array, Box, Frame, Node
from xqcheck.types.cardinality import atoms_of, reverse
from xqcheck.types.derivatives import products
from xqcheck.types.emptiness import is_empty, is_subtype
from xqcheck.types.equations import solve
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import EMPTY, Atom, Type, concat, interleave, intersect, item, one_of, star, subtract
from xqcheck.types.standard import ANY_CONTEXT, NODE
from xqcheck.types.zippers import frames, nodes_of

# The paper's `t/p`: the values of a type, all of which match a pattern.
Matching = tuple[Type, Pattern]
# One way for them to match: as these parts, in this order.
Division = tuple[Matching, ...]


def infer(pattern: Pattern, t: Type) -> dict[Variable, Type]:
    """The type of each capture variable and accumulator, for the values of `t` that match."""
    start = _matching(t, pattern)
    divisions = _explore(start)
    met: dict[Variable, set[Atom]] = {}
    for subject, part in divisions:
        match part:
            case Capture(variable) | Default(variable):
                met.setdefault(variable, set()).update(atoms_of(plain(subject)) if isinstance(part, Capture) else ())
            case Accumulate(accumulator):
                met.setdefault(accumulator.variable, set()).update(atoms_of(plain(subject)))
            case AxisPattern(accumulator):
                met.setdefault(accumulator.variable, set())
    # `cons` and `snoc` forget order and length, which is what makes the equations finite.
    types = {variable: star(one_of(atoms, UNKNOWN)) for variable, atoms in met.items()}
    for variable in {part.variable for _, part in divisions if isinstance(part, Capture | Default)}:
        types[variable] = _captured(variable, start, divisions, types[variable], frozenset())
    return dict.fromkeys(_accumulators(pattern, set()), EMPTY) | types


def _accumulators(pattern: Pattern, seen: set[Pattern]) -> Iterator[Variable]:
    """One that nothing reaches keeps its initial value."""
    if pattern in seen:
        return
    seen.add(pattern)
    if isinstance(pattern, Accumulate | AxisPattern):
        yield pattern.accumulator.variable
    for part in _subpatterns(pattern):
        yield from _accumulators(part, seen)


def _subpatterns(pattern: Pattern) -> tuple[Pattern, ...]:
    match pattern:
        case Recursive():
            return (pattern.body,)
        case Pair(a, b) | Alternative(a, b) | Conjunction(a, b) | NodePattern(a, b):
            return a, b
        case FramePattern(parent, left, right):
            return parent, left, right
        case Fields(fields):
            return fields
    return ()


def _captured(
    variable: Variable,
    start: Matching,
    divisions: dict[Matching, list[Division]],
    widest: Type,
    enclosing: frozenset[Matching],
) -> Type:
    """Exact where recursion runs along a sequence. Where it runs down a tree, the capture is `widest`."""
    if start in enclosing:
        return widest

    def equation(state: Matching) -> Iterator[tuple[Type, Matching | None]]:
        subject, part = state
        if isinstance(part, Capture) and part.variable is variable:
            yield plain(subject), None
            return
        for division in divisions[state]:
            before = (_captured(variable, each, divisions, widest, enclosing | {start}) for each in division[:-1])
            yield concat(*before), division[-1] if division else None

    return solve(start, equation)


def _explore(start: Matching) -> dict[Matching, list[Division]]:
    divisions: dict[Matching, list[Division]] = {}
    pending = [start]
    while pending:
        state = pending.pop()
        if state not in divisions:
            divisions[state] = [each for each in _divisions(*state) if not any(is_empty(t) for t, _ in each)]
            pending += (part for division in divisions[state] for part in division)
    return divisions


def _matching(t: Type, pattern: Pattern) -> Matching:
    accepted = accepted_type(pattern)
    return t if is_subtype(t, accepted) else intersect(t, accepted), pattern


def _divisions(t: Type, pattern: Pattern) -> Iterator[Division]:
    match pattern:
        case Recursive():
            yield ((t, pattern.body),)
        case AxisPattern():
            yield ((t, expand(pattern)),)
        case Conjunction(left, right):
            yield (t, left), (t, right)
        case Alternative(first, second):
            yield (_matching(t, first),)
            yield (_matching(subtract(t, accepted_type(first, True)), second),)
        case Pair(head, tail):
            yield from (((item(atom), head), (rest, tail)) for atom, rest in products(t))
        case Fields(fields):
            for row in atoms_of(plain(t)):
                yield from _fields(row.members, fields) if isinstance(row, Array) else ()
        case NodePattern(attributes, children):
            for node in map(_closed, nodes_of(t)):
                yield _matching(attributes_of(node, NODE), attributes), _matching(children_of(node, NODE), children)
        case FramePattern(parent, left, right):
            for node in nodes_of(t):
                for frame in frames(node.context):
                    before, after = (EMPTY, EMPTY) if node.kind in ("attribute", "namespace") else _siblings(frame)
                    yield _matching(frame.parent, parent), _matching(reverse(before), left), _matching(after, right)
        case _:
            yield ()


def _fields(members: Type, patterns: tuple[Pattern, ...]) -> Iterator[Division]:
    if not patterns:
        yield ()
    for box, rest in products(members) if patterns else ():
        assert isinstance(box, Box)
        yield from (((box.value, patterns[0]), *others) for others in _fields(rest, patterns[1:]))


def _closed(node: Node) -> Node:
    """The paper's `clos`: forget the path, or a recursive type would have endless zippers."""
    return node if node.kind == "document" else node.at(ANY_CONTEXT)


def _siblings(frame: Frame) -> tuple[Type, Type]:
    parents = nodes_of(frame.parent)
    loose = star(one_of((atom for parent in parents for atom in atoms_of(loose_children(parent, NODE))), UNKNOWN))
    around = star(one_of((atom for parent in parents for atom in atoms_of(plain(parent.content))), UNKNOWN))
    context = item(Frame(frame.parent, around, around))
    return interleave(zipped(plain(frame.left), context), loose), interleave(zipped(plain(frame.right), context), loose)
