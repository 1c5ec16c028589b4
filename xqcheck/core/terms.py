"""The XQ_H+ core: queries with every name resolved and every abbreviation spelled out.

Each term keeps the span of the text it came from. The focus is three ordinary variables.
Whatever is neither binding nor navigation is an `Operation` or a `Builtin`.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal as OneOf

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.core.sequence_types import NodeTest, SequenceType

Axis = OneOf[
    "self", "child", "attribute", "descendant", "descendant-or-self", "following-sibling", "following",
    "parent", "ancestor", "ancestor-or-self", "preceding-sibling", "preceding",
]  # fmt: skip
REVERSE_AXES = frozenset({"parent", "ancestor", "ancestor-or-self", "preceding-sibling", "preceding"})


@record
class Variable:
    """One binding, compared by identity. `name` is as written, without `$`; None if generated."""

    span: Span
    name: str | None = None


@record
class Focus:
    """`position` and `size` are None where nothing reads them."""

    item: Variable
    position: Variable | None = None
    size: Variable | None = None


@record
class Scope:
    """The parts of the static context that matter after names are resolved. Shared between terms."""

    namespaces: Mapping[str, str]  # the empty prefix gives the default element namespace
    decimal_formats: Mapping[QName | None, Mapping[str, str]]
    base_uri: str | None = None  # only if declared
    default_collation: str | None = None  # only if declared
    strips_types: bool = False  # declare construction strip
    preserves_namespaces: bool = True


@record
class Term:
    span: Span


@record
class Constant(Term):
    """`type` is the local name of an XSD built-in type; `text` is the value with escapes resolved."""

    type: str
    text: str


@record
class Sequence(Term):
    items: tuple[Term, ...]


@record
class VariableRef(Term):
    variable: Variable


@record
class GlobalRef(Term):
    """A prolog variable, by its key in `Module.visible_variables`."""

    name: QName


@record
class InitialFocus(Term):
    """The context item that the query body and variable initialisers start with."""


@record
class Let(Term):
    variable: Variable
    value: Term
    body: Term


@record
class For(Term):
    variable: Variable
    position: Variable | None
    source: Term
    body: Term


@record
class ForTuples(Term):
    """Iterates over a stream of tuples (see `operators`), binding one variable to each field."""

    variables: tuple[Variable, ...]
    source: Term
    body: Term


@record
class Some(Term):
    """`every` is `not(some ... satisfies not(...))`. The condition is a boolean, as for `If`."""

    variable: Variable
    source: Term
    condition: Term


@record
class If(Term):
    """The condition is one boolean: the normaliser wraps it in the `test` operator.

    `origin` says what was written: `and` and `or` are conditionals with a constant branch.
    """

    condition: Term
    then: Term
    otherwise: Term
    origin: OneOf["if", "where", "and", "or"] = "if"


@record
class NamedTest:
    """A node test with its own span, so that one arm of `(a | b)` can be reported."""

    span: Span
    test: NodeTest


@record
class Step(Term):
    """`context/axis::test`, in document order. A union of bare steps on one axis has several tests.

    `implicit` marks the step that `//` abbreviates.
    """

    context: Term
    axis: Axis
    tests: tuple[NamedTest, ...]
    scope: Scope
    implicit: bool = False


@record
class Path(Term):
    """`source/body`, or `source!body` if not `nodes_only`. Paths nest to the left."""

    source: Term
    focus: Focus
    body: Term
    nodes_only: bool = True


@record
class Filter(Term):
    """`source[predicate]`. On a reverse axis step positions count `backwards`."""

    source: Term
    focus: Focus
    predicate: Term
    backwards: bool = False


@record
class SwitchCase:
    values: tuple[Term, ...]
    body: Term


@record
class Switch(Term):
    subject: Term
    cases: tuple[SwitchCase, ...]
    default: Term


@record
class TypeCase:
    """`span` covers the types. The default case has no types and its span is the keyword."""

    span: Span
    types: tuple[SequenceType, ...]
    variable: Variable | None
    body: Term


@record
class Typeswitch(Term):
    subject: Term
    cases: tuple[TypeCase, ...]  # the default case is last


@record
class Parameter:
    variable: Variable
    type: SequenceType | None


@record
class Function(Term):
    """An inline function. A reference to a built-in becomes one whose `builtin` names it."""

    parameters: tuple[Parameter, ...]
    result: SequenceType | None
    body: Term
    builtin: QName | None = None


@record
class FunctionRef(Term):
    """A declared function, by its key in `Module.visible_functions`."""

    name: QName
    arity: int


@record
class Apply(Term):
    """A call of a declared function or a function item. None is the placeholder `?`."""

    function: Term
    arguments: tuple[Term | None, ...]


@record
class Builtin(Term):
    """A call of a function that the dialect has a signature for.

    Arguments that default to the focus are filled in, and constructor functions are casts.
    """

    name: QName
    arguments: tuple[Term, ...]
    scope: Scope


@record
class Operation(Term):
    """A piece of syntax with no binding structure. `operators` lists the names, operands and details."""

    operator: str
    operands: tuple[Term, ...]
    detail: object = None


@record
class Construct(Term):
    """A node constructor, direct or computed.

    `name` is an expression for a computed name, and None for kinds without one. A processing
    instruction's target and a namespace's prefix are names in no namespace. `content` has one term
    for each enclosed expression, nested constructor or run of literal text (a `Constant` string),
    with boundary white space stripped; a direct element's attributes come first, as constructors.
    """

    kind: OneOf["document", "element", "attribute", "text", "comment", "processing-instruction", "namespace"]
    name: QName | Term | None
    content: tuple[Term, ...]
    scope: Scope
    prefix: str = ""
    declared_namespaces: tuple[tuple[str, str], ...] = ()


@record
class Catch:
    """`codes` are (uri, local) pairs where None is a wildcard. `variables` has the `$err:*` in use."""

    codes: tuple[tuple[str | None, str | None], ...]
    variables: Mapping[str, Variable]  # by local name; MarkLogic's `catch ($e)` binds the key "element"
    body: Term


@record
class Try(Term):
    body: Term
    catches: tuple[Catch, ...]


@record
class Unknown(Term):
    """Code whose meaning is unknown: an unresolved call, a vendor form, a declaration that did not parse.

    The operands are still checked. `what` names it for the user, such as `xdmp:eval`.
    """

    what: str
    operands: tuple[Term, ...] = ()
