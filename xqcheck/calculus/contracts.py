"""Type comments as promises: finer types that are checked, and that change nothing at run time.

Each check is the operator `promised`, which gives its operand back with a type that keeps the promise.
"""

from __future__ import annotations

from typing import NamedTuple

from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.calculus.terms import Lambda, Operator, Term
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.sequences import Item, Type


class Promise(NamedTuple):
    """`demanded` leaves type annotations open. `trusted` has those of the input, for a value that is not known."""

    span: Span
    subject: str  # starts a sentence that ends with the type
    demanded: Type
    trusted: Type
    is_checked: bool = True


@record
class Promising(Lambda):
    """A function with type comments. `overloads` is a promise on the function itself: an intersection of arrows."""

    on_arguments: tuple[Promise | None, ...] = ()
    on_result: Promise | None = None
    overloads: Promise | None = None


def arrows_of(t: Type) -> tuple[Arrow, ...]:
    function = t.atoms[0] if type(t) is Item and len(t.atoms) == 1 else None
    return function.arrows if isinstance(function, Function) and not function.negated else ()


def promised(value: Term, promise: Promise) -> Operator:
    return Operator(value.span, "promised", (value,), promise)
