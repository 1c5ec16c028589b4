"""FLWOR expressions. A `for` or `let` with several bindings is one clause for each."""

from __future__ import annotations

from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.syntax.ast.expressions import Binding
from xqcheck.syntax.ast.types import Expression, Literal, Name, SequenceType


@record
class Clause:
    span: Span


@record
class For(Clause):
    binding: Binding
    source: Expression
    position: Name | None = None
    allowing_empty: bool = False
    score: Name | None = None  # Full Text; an xs:double


@record
class ForMember(Clause):
    binding: Binding
    source: Expression
    position: Name | None


@record
class ForEntry(Clause):
    key: Binding | None
    value: Binding | None
    source: Expression
    position: Name | None


@record
class Destructuring(Clause):
    """`let $(...)`, `let $[...]` or `let ${...}`, by its opening `bracket`."""

    bracket: str
    bindings: tuple[Binding, ...]
    type: SequenceType | None
    value: Expression


@record
class Let(Clause):
    """With `score`, Full Text's `let score $s := value`, which binds an xs:double and not the value."""

    binding: Binding
    value: Expression
    score: bool = False


@record
class WindowCondition:
    span: Span
    item: Name | None
    position: Name | None
    previous: Name | None
    next: Name | None
    when: Expression | None


@record
class Window(Clause):
    sliding: bool
    binding: Binding
    source: Expression
    start: WindowCondition
    end: WindowCondition | None
    only_end: bool


@record
class Where(Clause):
    condition: Expression


@record
class While(Clause):
    condition: Expression


@record
class Trace(Clause):
    message: Expression


@record
class Count(Clause):
    variable: Name


@record
class GroupingKey:
    span: Span
    binding: Binding
    value: Expression | None
    collation: Literal | None


@record
class GroupBy(Clause):
    keys: tuple[GroupingKey, ...]


@record
class OrderKey:
    """`empty` is "greatest", "least" or, if the prolog decides, None."""

    span: Span
    value: Expression
    descending: bool
    empty: str | None
    collation: Literal | None


@record
class OrderBy(Clause):
    keys: tuple[OrderKey, ...]
    stable: bool


@record
class Flwor(Expression):
    clauses: tuple[Clause, ...]
    result: Expression
