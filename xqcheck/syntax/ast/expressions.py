"""Expressions, other than FLWOR, node constructors and updates.

Braces with nothing in them hold an empty `Sequence`. Chains of `Binary`, `Path` and postfix forms nest to the left.
"""

from __future__ import annotations

from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.syntax.ast.types import Annotation, Expression, ItemType, Literal, Name, SequenceType


@record
class Sequence(Expression):
    """No items, or two or more."""

    items: tuple[Expression, ...]


@record
class Parenthesized(Expression):
    """`(inner)`, and also `ordered { inner }` and `unordered { inner }`. `()` is a `Sequence`."""

    inner: Expression


@record
class VariableRef(Expression):
    name: Name


@record
class ContextItem(Expression):
    """`.`"""


@record
class Binary(Expression):
    """`operator` is as written, except that `|` is "union". Includes "and", "or", "||", "!", "->" and "?:"."""

    operator: str
    left: Expression
    right: Expression


@record
class Unary(Expression):
    operator: str
    operand: Expression


@record
class TypeOperation(Expression):
    """`operator` is "instance-of", "treat", "cast", "castable" or, for `coerce to`, "declared"."""

    operator: str
    operand: Expression
    type: SequenceType


@record
class Root(Expression):
    """A leading `/`. `/a` is `Path(Root, a)`, and `//a` the same with `descendants`."""


@record
class Path(Expression):
    """`left/right`, or `left//right` if `descendants`."""

    left: Expression
    right: Expression
    descendants: bool = False


@record
class UnionTest:
    """`(a | b)` after an axis."""

    span: Span
    tests: tuple[Name | ItemType, ...]


@record
class ComputedTest:
    """`{ key }` after an axis."""

    span: Span
    key: Expression


NodeTest = Name | ItemType | UnionTest | ComputedTest


@record
class Step(Expression):
    """`axis` is always filled in, so `@a`, `attribute()` and `..` name theirs. The span includes the predicates.

    The axis can also be "namespace": MarkLogic's, or `namespace-node()` with no axis, which is `abbreviated`.
    MarkLogic adds "property".
    """

    axis: str
    test: NodeTest
    predicates: tuple[Expression, ...] = ()
    abbreviated: bool = False


@record
class Filter(Expression):
    """A predicate on anything but an axis step."""

    base: Expression
    predicate: Expression


@record
class Placeholder(Expression):
    """`?` as an argument."""


@record
class KeywordArgument(Expression):
    """`name := value` in a static call."""

    name: Name
    value: Expression


@record
class QNameLiteral(Expression):
    """`#name`"""

    name: Name


@record
class MappingArrow(Expression):
    """`a =!> f(b)`, which holds the call `f(a, b)`."""

    call: Call | DynamicCall


@record
class MethodCall(Expression):
    """`subject =?> name(arguments)`"""

    subject: Expression
    name: Literal
    arguments: tuple[Expression, ...]


@record
class Call(Expression):
    """`a => f(b)` is `f(a, b)` with `arrow` set."""

    name: Name
    arguments: tuple[Expression, ...]
    arrow: bool = False


@record
class DynamicCall(Expression):
    """`updating` marks `invoke updating`."""

    function: Expression
    arguments: tuple[Expression, ...]
    arrow: bool = False
    updating: bool = False


@record
class FunctionRef(Expression):
    name: Name
    arity: int


@record
class Binding:
    """`$name` or `$name as type`, wherever a variable is bound. The span covers both, but no `default`."""

    span: Span
    name: Name
    type: SequenceType | None = None
    default: Expression | None = None  # of a declared function's parameter


@record
class InlineFunction(Expression):
    """`fn { body }` lists no parameters, and `takes_focus`."""

    annotations: tuple[Annotation, ...]
    parameters: tuple[Binding, ...]
    result: SequenceType | None
    body: Expression
    takes_focus: bool = False


@record
class Lookup(Expression):
    """`base` is None in a unary lookup, and `key` for `?*`. A bare name as key is a string `Literal`."""

    base: Expression | None
    key: Expression | None


@record
class MapConstructor(Expression):
    """An entry with no value gives whole maps."""

    entries: tuple[tuple[Expression, Expression | None], ...]


@record
class SquareArray(Expression):
    members: tuple[Expression, ...]


@record
class CurlyArray(Expression):
    content: Expression


@record
class StringConstructor(Expression):
    """Also a string template. Runs of text, as string literals, and interpolations, in order."""

    parts: tuple[Expression, ...]


@record
class If(Expression):
    """Also BaseX's `a ?? b !! c`. `otherwise` is None where a dialect lets `else` be left out."""

    condition: Expression
    then: Expression
    otherwise: Expression | None


@record
class Quantified(Expression):
    every: bool
    bindings: tuple[tuple[Binding, Expression], ...]
    condition: Expression


@record
class SwitchCase:
    span: Span
    values: tuple[Expression, ...]
    body: Expression


@record
class Switch(Expression):
    subject: Expression
    cases: tuple[SwitchCase, ...]
    default: Expression


@record
class TypeCase:
    """`span` covers the types. The default case has no types and its span is the keyword."""

    span: Span
    variable: Name | None
    types: tuple[SequenceType, ...]
    body: Expression


@record
class Typeswitch(Expression):
    subject: Expression
    cases: tuple[TypeCase, ...]  # the default case is last


@record
class Catch:
    """MarkLogic's `catch ($e)` has a `variable` and no `codes`; its `catch ()` has neither."""

    span: Span
    codes: tuple[Name, ...]
    variable: Name | None
    body: Expression


@record
class Try(Expression):
    body: Expression
    catches: tuple[Catch, ...]
    cleanup: Expression | None = None  # `finally`


@record
class Validate(Expression):
    """`mode` is "", "lax", "strict", "type" or MarkLogic's "full". Its `validate as T` is "type"."""

    mode: str
    type: Name | None
    operand: Expression


@record
class Extension(Expression):
    """`(# pragma #) { body }`. `body` is None if the braces are empty."""

    pragmas: tuple[Name, ...]
    body: Expression | None


@record
class FullText(Expression):
    """`subject contains text ...`. `operands` are the expressions inside the selection and its options."""

    subject: Expression
    operands: tuple[Expression, ...]


@record
class VendorExpression(Expression):
    """A vendor's form of which only the operands matter, such as MarkLogic's `object-node { }` and `binary { }`."""

    what: str
    operands: tuple[Expression, ...]


@record
class Broken(Expression):
    """Stands for a body or value that did not parse, which has been reported."""
