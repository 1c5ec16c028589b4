"""Type comments as contracts: finer types that are checked, and that change nothing at run time.

Each check is the operator `contract`, which gives its operand back with a type that keeps the contract.
"""

from __future__ import annotations

from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import Lambda, Operator, Term
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.sequences import Item, Type


class Contract(NamedTuple):
    """`demanded` leaves type annotations open. `trusted` has those of the input, for a value that is not known."""

    span: Span
    subject: str  # starts a sentence that ends with the type
    demanded: Type
    trusted: Type
    is_checked: bool = True


@record
class ContractedLambda(Lambda):
    """A function with type comments. `overloads` is a contract on the function itself: an intersection of arrows."""

    on_arguments: tuple[Contract | None, ...] = ()
    on_result: Contract | None = None
    overloads: Contract | None = None


def arrows_of(t: Type) -> tuple[Arrow, ...]:
    function = t.atoms[0] if type(t) is Item and len(t.atoms) == 1 else None
    return function.arrows if isinstance(function, Function) and not function.negated else ()


def under_contract(value: Term, contract: Contract) -> Operator:
    return Operator(value.span, "contract", (value,), contract)
