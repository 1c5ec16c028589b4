"""Keys that are equal for two occurrences of one expression, so that what a condition learns carries over."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, Final

from xqcheck import limits
from xqcheck.calculus.paths import captured, step_from
from xqcheck.calculus.terms import (
    Apply,
    BuiltinCall,
    Concatenation,
    Constant,
    FunctionName,
    Global,
    InitialFocus,
    Operator,
    Select,
    Step,
    Term,
    Transform,
    Var,
    walk,
)
from xqcheck.core.operators import CastTarget
from xqcheck.core.terms import Variable
from xqcheck.dialects.dialect import Dialect
from xqcheck.types.interning import memo

_STANDARD: Final = ("fn:", "math:", "map:", "array:")


# The key of the fact that a condition has tested some expression which is too deep to have a key.
TOO_DEEP: Final = "too deep"


# The kinds of term that can have a key, besides variables and constants.
KEYED: Final = frozenset((Operator, Step, Transform, Select, Apply, Global, FunctionName, Concatenation, InitialFocus))


def key_of(term: Term) -> Hashable | None:
    if type(term) is Var:
        return term.variable
    key = fact_key_of(term)
    return None if key is TOO_DEEP else key


@memo
def fact_key_of(term: Term) -> Hashable | None:
    """The key of a fact on the term, which is `TOO_DEEP` if a limit leaves the term without its own."""
    return _key(term, None, limits.KEY_DEPTH)


def may_change(term: Term, dialect: Dialect) -> bool:
    """Whether a second evaluation may give another value. Engines have sessions, mutable maps and assignment."""

    def reads_state(part: Term) -> bool:
        if type(part) is Operator:
            return part.name == "unknown" or (type(part.detail) is BuiltinCall and not part.name.startswith(_STANDARD))
        return type(part) is Apply and dialect.leniency.extensible

    return any(map(reads_state, walk(term)))


def renamed(key: Hashable, old: Variable, new: Variable) -> Hashable:
    if type(key) is tuple:
        return tuple(renamed(part, old, new) for part in key)
    return new if key is old else key


def _key(term: Any, focus: Variable | None, depth: int) -> Hashable | None:
    """`focus` is the variable that the nearest enclosing path or predicate binds. None or `TOO_DEEP` if it has none."""
    kind = type(term)
    if depth <= 0:
        return TOO_DEEP
    if kind is Var:
        variable: Variable = term.variable
        return "." if variable is focus else variable
    if kind is Constant:
        return term.builtin, term.text
    depth -= 1
    if kind is Operator:
        detail = term.detail
        if detail is None or type(detail) is BuiltinCall:
            return _joined([term.name, None], term.operands, focus, depth)
        if type(detail) is CastTarget:
            return _joined([term.name, (detail.name, detail.optional)], term.operands, focus, depth)
        return _joined([term.name, detail], term.operands, focus, depth) if type(detail) is str else None
    if kind is Step:
        return _joined(["step", term.pattern.axis, term.pattern.test], (term.subject,), focus, depth)
    if kind is Transform and term.origin != "for":
        if term.origin == "path" and (step := step_from(term.body, captured(term))):
            return _joined(["step", step.axis, step.test], (term.source,), focus, depth)  # as `name` is in a predicate
        return _binding([term.origin], term.source, focus, term.body, captured(term), depth)
    if kind is Select:
        return _binding(["select", term.backwards], term.source, focus, term.predicate, term.variable, depth)
    if kind is Apply and None not in term.arguments:
        return _joined(["apply"], (term.function, *term.arguments), focus, depth)
    if kind is Concatenation and len(term.parts) <= limits.KEY_PARTS:
        return _joined([","], term.parts, focus, depth)
    if kind is FunctionName:
        return "function", term.name, term.arity
    if kind is Global:
        return "global", term.name
    return "initial focus" if kind is InitialFocus else None


def _joined(head: list[Hashable], parts: Sequence[Term], focus: Variable | None, depth: int) -> Hashable | None:
    for part in parts:
        key = _key(part, focus, depth)
        if key is None or key is TOO_DEEP:
            return key
        head.append(key)
    return tuple(head)


def _binding(
    head: list[Hashable], source: Term, outer: Variable | None, body: Term, inner: Variable | None, depth: int
) -> Hashable | None:
    start = _key(source, outer, depth)
    return start if start is None or start is TOO_DEEP else _joined([*head, start], (body,), inner, depth)
