"""What a fact about one term, such as its length, tells about the variables and expressions in it."""

from __future__ import annotations

from functools import reduce
from itertools import combinations
from typing import Final

from xqcheck import limits
from xqcheck.base.records import replace
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.terms import Constant, Operator, Select, Term, Transform, Var, walk
from xqcheck.inference.axes.predicate_types import requirement_of, requirement_of_one
from xqcheck.inference.environment import NOTHING_NEW, Environment, Knowledge, Refinement, both
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.narrowing.expression_keys import TOO_DEEP, fact_key_of, key_of
from xqcheck.inference.operands.boolean_value import is_nodes
from xqcheck.inference.precision import give_up
from xqcheck.types.approximation import avoiding, narrow
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, with_length
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, UNBOUNDED, Type
from xqcheck.types.standard import NODE

_LONGEST_POSITION: Final = 4  # in digits


def refining(typer: Judgment, term: Term, refinement: Refinement) -> Knowledge:
    """A refinement of a variable is one of the expression that defines it too."""
    knowledge = _about(term, refinement)
    definition = typer.body.definitions.get(term.variable) if type(term) is Var else None
    return both(knowledge, refining(typer, definition, refinement)) or NOTHING_NEW if definition else knowledge


def perhaps_narrowed(t: Type) -> Type:
    """The type of what a condition may have narrowed, where a limit kept us from seeing how."""
    return give_up(t, keeps_order=True)


def _about(term: Term, refinement: Refinement) -> Knowledge:
    key = term.variable if type(term) is Var else fact_key_of(term)
    return NOTHING_NEW if key is None else {key: perhaps_narrowed if key is TOO_DEEP else refinement}


def matching(typer: Judgment, term: Term, test: Test) -> Knowledge | None:
    typed = refining(typer, term, lambda t: narrow(t, test.possible, True))
    return both(typed, having(typer, term, 1)) if test.possible.low else typed


def having(typer: Judgment, term: Term, low: int, high: int = UNBOUNDED, navigated: bool = False) -> Knowledge | None:
    """That `term` has between `low` and `high` items. If `navigated`, a longer path has narrowed where it starts."""
    if low > high:
        return None
    knowledge: Knowledge | None = _about(term, _of_length(low, high))
    if not high:
        typer.body.tested_for_nothing.add(key_of(term))
    if type(term) is Var:
        definition = typer.body.definitions.get(term.variable)
        typer.work.spend(1)  # one test is followed through any number of definitions
        return both(knowledge, having(typer, definition, low, high)) if definition else knowledge
    if (low or not high) and not navigated and (start := _navigating(typer, term, low > 0)):
        knowledge, navigated = both(knowledge, start), True
    if high == 1 and typer.inputs.grammars and (single := requirement_of_one(term)):
        knowledge = both(knowledge, {single.variable: lambda t: narrow(t, single.type, True) if t.high == 1 else t})
    if type(term) is Transform or type(term) is Select:
        if (low or not high) and (indexed := _indexed(typer, term)):
            whole, n = indexed
            return both(knowledge, having(typer, whole, n) if low else having(typer, whole, 0, n - 1))
        return both(knowledge, having(typer, term.source, 1, navigated=navigated)) if low else knowledge
    if type(term) is Operator:
        match term.name, term.operands:
            case "fn:tail", (operand,):
                return both(knowledge, having(typer, operand, low and low + 1, high + 1))
            case "fn:head" | "fn:data" | "fn:distinct-values" | "cast" | "lookup", (operand, *_) if low:
                return both(knowledge, having(typer, operand, 1))
            case "declared" | "fn:reverse", (operand,):
                return both(knowledge, having(typer, operand, low, high))
    return knowledge


@memo
def _of_length(low: int, high: int) -> Refinement:
    return lambda t: t if low <= t.low <= t.high <= high else with_length(t, low, high)


def joint_length(typer: Judgment, parts: tuple[Term, ...], env: Environment) -> tuple[int, int]:
    """Bounds on the length of a sequence of paths, of which a schema may require one or allow only one."""

    def can_be(low: int, high: int, *chosen: Term) -> bool:
        return env.knowing(reduce(both, (having(typer, part, low, high) for part in chosen))) is not None

    exclusive = not any(can_be(1, UNBOUNDED, *pair) for pair in combinations(parts, 2))
    longest = max(typer.body.types[part].high for part in parts) if exclusive else UNBOUNDED
    return int(not can_be(0, 0, *parts)), longest


def _indexed(typer: Judgment, term: Term) -> tuple[Term, int] | None:
    """The sequence and the position in `$items[2]`, or in `$one/child[2]`."""
    if type(term) is Select and type(position := term.predicate) is Constant:
        is_index = position.builtin == "integer" and len(position.text) < _LONGEST_POSITION and int(position.text) > 0
        return (term.source, int(position.text)) if is_index else None
    if type(term) is Transform and term.origin == "path" and type(term.body) is Select:
        inner = _indexed(typer, term.body) if typer.body.types.get(term.source, EMPTY).high == 1 else None
        return inner and (replace(term, body=inner[0]), inner[1])
    return None


@memo
def _has_known_nodes(t: Type) -> bool:
    return any(type(atom) is Node and atom.label for atom in atoms_of(t))


def _navigating(typer: Judgment, path: Term, finds: bool) -> Knowledge:
    """Narrows the start of a path by Definition 51. For unknown nodes with no schema, the fact on the path suffices."""
    if not (typer.inputs.grammars or _has_known_nodes(typer.body.types.get(path, EMPTY))):
        return NOTHING_NEW
    if typer.body.unchecked and not typer.body.unchecked.isdisjoint(walk(path)):
        return NOTHING_NEW  # the types would say that no node has it, and so make all that follows dead
    required = requirement_of(path)
    if required is None or required.type is NODE or not (finds or required.exact):
        return NOTHING_NEW

    absences = typer.body.absences

    def refinement(t: Type) -> Type:
        if not finds:
            return _without(t, required.type, absences)
        return narrow(t, required.type, True) if t.high == 1 and is_nodes(t) else t

    return {required.variable: refinement}


def _without(t: Type, absent: Type, absences: dict[Type, int]) -> Type:
    """Each path that is ruled out makes the type larger, so a long chain of tests would take quadratic room."""
    count = absences.get(t, 0)
    narrowed = avoiding(t, absent) if count < limits.EXCLUDED_PATHS else perhaps_narrowed(t)
    if narrowed is not t:
        absences[narrowed] = count + 1
    return narrowed
