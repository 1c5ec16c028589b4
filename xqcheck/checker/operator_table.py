"""Assembles the table of operators, and finds the typing function of each."""

from __future__ import annotations

from xqcheck.calculus.terms import BuiltinCall, Operator
from xqcheck.inference.operator_call import TypingFunction
from xqcheck.operators.builtins import (
    aggregates,
    arrays,
    containers,
    functions,
    higher_order,
    maps,
    one_to_one,
    searches,
    sequences,
    serialization,
    sorting,
    strings,
)
from xqcheck.operators.builtins.calls import type_builtin
from xqcheck.operators.language import arithmetic, casts, comparisons, flwor_clauses, logic, node_sets
from xqcheck.operators.nodes import accessors
from xqcheck.operators.registry import OPERATORS
from xqcheck.updates import operators as updates
from xqcheck.validity import operators as validity

# Importing them fills the tables.
_FAMILIES = (
    aggregates, arithmetic, arrays, casts, comparisons, containers, one_to_one, functions,
    higher_order, logic, maps, accessors, searches, sequences, serialization, sorting, strings, flwor_clauses,
    node_sets, updates, validity,
)  # fmt: skip


def typing_function(term: Operator) -> TypingFunction:
    return type_builtin if type(term.detail) is BuiltinCall else OPERATORS[term.name]
