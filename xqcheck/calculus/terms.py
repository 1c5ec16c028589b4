"""The terms of the calculus. `origin` fields say what the user wrote, for messages and for weighing evidence."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any, Final, Literal

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.calculus.patterns import AxisPattern, Pattern, Test
from xqcheck.core.terms import Scope, Variable
from xqcheck.dialects.signatures import Signature
from xqcheck.types.interning import memo


@record
class Term:
    span: Span


@record
class Constant(Term):
    builtin: str
    text: str  # canonical


@record
class Concatenation(Term):
    """The paper's `@`. With no parts it is `nil`."""

    parts: tuple[Term, ...]


@record
class Var(Term):
    variable: Variable


@record
class Global(Term):
    name: QName


@record
class FunctionName(Term):
    name: QName
    arity: int
    is_called: bool = False  # on the spot, so that it never becomes a value


@record
class InitialFocus(Term):
    pass


@record
class Branch:
    span: Span
    pattern: Pattern
    body: Term


@record
class Match(Term):
    """The paper's `match`: the first branch whose pattern accepts the subject is taken.

    The translation yields only the four special cases below, and `expansion.as_match` says what each means.
    """

    subject: Term
    branches: tuple[Branch, ...]


@record
class Let(Term):
    """`match subject with variable -> body`."""

    subject: Term
    variable: Variable
    body: Term


@record
class Step(Term):
    """`match subject with axis{x | test} -> x`. The body is the pattern's accumulator."""

    subject: Term
    pattern: AxisPattern
    body: Var


@record
class If(Term):
    """`match subject with true -> then | _ -> otherwise`."""

    subject: Term
    then: Term
    otherwise: Term
    origin: Literal["if", "where", "and", "or", "switch"]


@record
class Typeswitch(Term):
    """A match on types, whose last branch takes anything."""

    subject: Term
    branches: tuple[Branch, ...]


@record
class Transform(Term):
    """Matches each item of `source` and concatenates the results.

    A "path" takes only nodes, and puts the nodes that it gives in document order, without duplicates.
    """

    source: Term
    pattern: Pattern
    body: Term
    origin: Literal["for", "map", "path"]
    position: Variable | None = None
    size: Variable | None = None


@record
class Select(Term):
    """A predicate: the `transform` that keeps an item if `predicate` is true of it, or is its position."""

    source: Term
    variable: Variable
    predicate: Term
    position: Variable | None = None
    size: Variable | None = None
    backwards: bool = False


@record
class Parameter:
    variable: Variable
    declared: Test | None


@record
class Lambda(Term):
    """A function. An external one has no body. `name` is how messages call it."""

    name: str
    parameters: tuple[Parameter, ...]
    result: Test | None
    body: Term | None
    builtin: bool = False  # only passes its arguments on


@record
class Apply(Term):
    """None is the placeholder of a partial application."""

    function: Term
    arguments: tuple[Term | None, ...]


@record
class Operator(Term):
    """The paper's `o(e, ..., e)`. `operators` has the typing functions.

    The names and details are those of `core.operators`, with a `Test` for each sequence type, and further:
    built-in functions, named like `fn:count`, with a `BuiltinCall`; `construct`, with the core `Construct`,
    whose operands are the computed name if there is one, and then the content; `switch-key`; `switch-equal`,
    on two such keys; `any`, which is `exists` for quantifiers; `unknown-literal`, a number beyond what
    engines agree on or a deployment token, with its type; and `unknown`, with the name of what is unknown.
    """

    name: str
    operands: tuple[Term, ...]
    detail: object = None


@record
class BuiltinCall:
    signature: Signature
    scope: Scope


@record
class Handler:
    codes: tuple[tuple[str | None, str | None], ...]
    variables: Mapping[str, Variable]
    body: Term


@record
class Try(Term):
    body: Term
    handlers: tuple[Handler, ...]


_LEAVES: Final = frozenset((Var, Constant, FunctionName, Global))
_SUBTERMS: Final[dict[type, Callable[[Any], tuple[Term, ...]]]] = {
    Operator: attrgetter("operands"),
    Step: attrgetter("subject", "body"),
    Let: attrgetter("subject", "body"),
    If: attrgetter("subject", "then", "otherwise"),
    Transform: attrgetter("source", "body"),
    Concatenation: attrgetter("parts"),
    Select: attrgetter("source", "predicate"),
    Apply: lambda term: (term.function, *filter(None, term.arguments)),
    Typeswitch: lambda term: (term.subject, *[branch.body for branch in term.branches]),
    Match: lambda term: (term.subject, *[branch.body for branch in term.branches]),
    Try: lambda term: (term.body, *[handler.body for handler in term.handlers]),
}


def subterms(term: Term) -> tuple[Term, ...]:
    if parts := _SUBTERMS.get(type(term)):
        return parts(term)
    return (term.body,) if isinstance(term, Lambda) and term.body else ()


def walk(term: Term) -> list[Term]:
    """The term and everything in it, each before its parts."""
    found = [term]
    for current in found:
        if type(current) not in _LEAVES:
            found += _SUBTERMS.get(type(current), subterms)(current)
    return found


@memo
def terms_in(declared: Term) -> Sequence[Term]:
    """The walk of a whole declaration, which several analyses take."""
    return walk(declared)


@memo
def size_of(term: Term) -> int:
    """The number of terms in it, which is what budgets count."""
    return len(terms_in(term) if isinstance(term, Lambda) else walk(term))


@memo
def variables_in(term: Term) -> tuple[Variable, ...]:
    return tuple({part.variable: None for part in walk(term) if type(part) is Var})


@memo
def parents_in(root: Term) -> dict[Term, Term]:
    """The term around each part of one declaration. The editor keeps this while other declarations change."""
    return {part: term for term in terms_in(root) for part in subterms(term)}


def mentions(term: Term, variable: Variable | None) -> bool:
    return variable is not None and variable in variables_in(term)


def function_named_by(term: Term) -> QName | None:
    """The name of the function that a term itself calls or refers to. An unresolved one has no namespace."""
    match term:
        case FunctionName(_, name) | Apply(_, FunctionName(_, name)):
            return name
        case Operator(detail=BuiltinCall(signature)):
            return signature.name
        case Operator(_, "unknown", _, str(written)):
            return QName("", written.rpartition(":")[2].partition("#")[0])
    return None
