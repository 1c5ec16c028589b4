"""Keys that are equal for two occurrences of one expression, so that what a condition learns carries over."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Final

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
_KEYED_DETAILS: Final = (BuiltinCall, CastTarget, str)


# The key of the fact that a condition has tested some expression which is too deep to have a key.
TOO_DEEP: Final = "too deep"


class _NoKey(Exception):
    pass


class _TooDeep(_NoKey):
    pass


@memo
def key_of(term: Term) -> Hashable | None:
    if type(term) is Var:
        return term.variable
    try:
        return _key(term, None, limits.KEY_DEPTH)
    except _NoKey:
        return None


@memo
def is_too_deep(term: Term) -> bool:
    """Whether it is a limit that leaves the term without a key."""
    try:
        _key(term, None, limits.KEY_DEPTH)
    except _NoKey as reason:
        return type(reason) is _TooDeep
    return False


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


def _key(term: Term, focus: Variable | None, depth: int) -> Hashable:
    """`focus` is the variable that the nearest enclosing path or predicate binds."""
    if depth <= 0:
        raise _TooDeep
    if type(term) is Var:
        return "." if term.variable is focus else term.variable
    if type(term) is Constant:
        return term.builtin, term.text
    depth -= 1
    match term:
        case Operator() if term.detail is None or isinstance(term.detail, _KEYED_DETAILS):
            detail = term.detail
            which: Hashable = detail if type(detail) is str else None
            if type(detail) is CastTarget:
                which = detail.name, detail.optional
            return term.name, which, *[_key(operand, focus, depth) for operand in term.operands]
        case Step(_, _, pattern):
            return "step", _key(term.subject, focus, depth), pattern.axis, pattern.test
        case Transform(origin="path") if step := step_from(term.body, captured(term)):
            return "step", _key(term.source, focus, depth), step.axis, step.test  # as `name` is in a predicate
        case Transform() if term.origin != "for":
            return term.origin, _key(term.source, focus, depth), _key(term.body, captured(term), depth)
        case Select():
            return "select", _key(term.source, focus, depth), _key(term.predicate, term.variable, depth), term.backwards
        case Apply(_, function, arguments) if None not in arguments:
            return "apply", *(_key(part, focus, depth) for part in (function, *arguments) if part)
        case Global(_, name):
            return "global", name
        case FunctionName(_, name, arity):
            return "function", name, arity
        case Concatenation(_, parts) if len(parts) <= limits.KEY_PARTS:
            return ",", *(_key(part, focus, depth) for part in parts)
        case InitialFocus():
            return "initial focus"
    raise _NoKey
