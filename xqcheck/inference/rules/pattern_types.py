"""The types that a pattern gives to its variables."""

from __future__ import annotations

from xqcheck.calculus.patterns import AxisPattern, Capture, Conjunction, Fields, Pattern, Test, TypePattern, Wildcard
from xqcheck.core.terms import Variable
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.operands.singletons import fields_of
from xqcheck.types.atoms import Array
from xqcheck.types.cardinality import atoms_of, either, prime
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.sequences import Type
from xqcheck.types.standard import ANYTHING


def test_in(pattern: Pattern) -> Test | None:
    """The type test of a case."""
    match pattern:
        case TypePattern(test):
            return test
        case Conjunction(left, right):
            return test_in(left) or test_in(right)
    return None


def bindings_of(pattern: Pattern, t: Type) -> dict[Variable, Type]:
    """For the values of `t`, all of which the pattern accepts."""
    if type(pattern) is Capture:
        return {pattern.variable: t}
    match pattern:
        case Wildcard() | TypePattern():
            return {}
        case Conjunction(left, right):
            return bindings_of(left, t) | bindings_of(right, t)
        case Fields(fields):
            columns = zip(fields, columns_of(t, len(fields)), strict=True)
            return {
                variable: bound for field, column in columns for variable, bound in bindings_of(field, column).items()
            }
    from xqcheck.inference.reference.pattern_inference import infer

    return infer(pattern, t)


def accumulated(pattern: AxisPattern, nodes: Type, reference: bool = False) -> Type:
    """The type of the pattern's accumulator, concatenated over `nodes`.

    The closed forms are the fast solver. The `reference` solver is the paper's, which knows no order or counts.
    """
    if not reference:
        return along(pattern.axis, nodes, pattern.test)
    from xqcheck.inference.reference.pattern_inference import infer

    return infer(pattern, prime(nodes))[pattern.accumulator.variable]


def columns_of(tuples: Type, width: int) -> list[Type]:
    """The type of each field, over all the tuples of a stream."""
    rows = [fields_of(atom) if isinstance(atom, Array) else None for atom in atoms_of(tuples)]
    full = [row if row and len(row) >= width else [ANYTHING] * width for row in rows]
    return [either([row[index] for row in full], EVIDENT) for index in range(width)]
