"""Finds the typing function of an operator."""

from __future__ import annotations

from xqcheck.calculus.sites import TypingFunction
from xqcheck.calculus.terms import BuiltinCall, Operator
from xqcheck.library import (
    aggregates,
    arithmetic,
    arrays,
    casts,
    comparisons,
    constructors,
    containers,
    counterparts,
    functions,
    higher_order,
    logic,
    maps,
    nodes,
    sequences,
    serialization,
    strings,
    tuples,
    updates,
    validation,
)
from xqcheck.library.calls import type_builtin
from xqcheck.library.registry import OPERATORS

# Importing them fills the tables.
_FAMILIES = (
    aggregates, arithmetic, arrays, casts, comparisons, constructors, containers, counterparts, functions,
    higher_order, logic, maps, nodes, sequences, serialization, strings, tuples, updates, validation,
)  # fmt: skip


def typing_function(term: Operator) -> TypingFunction:
    return type_builtin if type(term.detail) is BuiltinCall else OPERATORS[term.name]
