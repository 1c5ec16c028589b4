"""The state of normalising one declaration: its local variables, its focus and what it uses."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from xqcheck.base.findings import Finding
from xqcheck.base.names import FN, QName
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.resolve.resolver import Resolver
from xqcheck.core.resolve.static_context import Global, StaticContext
from xqcheck.syntax.ast.types import Expression, Name

Handlers = Mapping[type, Callable[["Context", Any], core.Term]]


@record
class Normalised(Expression):
    """Stands in a syntax tree for a term that is there already."""

    term: core.Term


class OpenFocus:
    """A focus whose scope is still being read. Its position and size come to exist when they are asked for."""

    __slots__ = ("is_value", "item", "position", "size")

    def __init__(self, span: Span, is_value: bool = False) -> None:
        self.is_value = is_value  # `item` is a whole sequence, as after `->`
        self.item = core.Variable(span)
        self.position: core.Variable | None = None
        self.size: core.Variable | None = None


class Context(Resolver):
    def __init__(self, static: StaticContext, handlers: Handlers) -> None:
        super().__init__(static)
        self._handlers = handlers
        # One table for all scopes: `_trail` records what each binding hid, so that `unbind` can restore it.
        self.locals: dict[QName, core.Variable] = {}
        self._trail: list[tuple[QName, core.Variable | None]] = []
        self.focus: OpenFocus | None = None
        self.has_initial_focus = False  # what holds where `focus` is None
        self.should_be_read: list[core.Variable] = []
        self.read: set[core.Variable] = set()
        self.globals_used: set[Global] = set()
        self.assigned: set[Span | QName] = set()
        self.initialising: Global | None = None  # the variable whose value this is
        self.reflects = False  # it looks names up at run time, so it may use any of them
        self.paths: list[tuple[core.Term, core.Term]] = []  # see `Module.paths`
        self.literal_code: list[Finding] = []  # about what looks like code in the text of constructors
        self.writes_variables = self.writes_queries = False  # whether some of that text is plainly meant so
        self.unplaced_updates: dict[core.Term, None] = {}  # in order; not yet seen to stand where one may

    def term(self, node: Expression) -> core.Term:
        return self._handlers[type(node)](self, node)

    def optional_term(self, node: Expression | None) -> core.Term | None:
        return self.term(node) if node else None

    def terms(self, nodes: Iterable[Expression]) -> tuple[core.Term, ...]:
        terms = []  # a comprehension would cost a call, and a generator a C frame for each level of nesting
        for node in nodes:
            terms.append(self._handlers[type(node)](self, node))  # noqa: PERF401
        return tuple(terms)

    def builtin(self, span: Span, local: str, *arguments: core.Term) -> core.Term:
        return core.Builtin(span, QName(FN, local), arguments, self.scope)

    def bind(self, name: Name, *, should_be_read: bool = True) -> core.Variable:
        variable = core.Variable(name.span, name.local if not name.prefix and name.uri is None else str(name))
        self.bind_as(self.resolve(name), variable)
        if should_be_read:
            self.should_be_read.append(variable)
        return variable

    def bind_as(self, name: QName, variable: core.Variable) -> None:
        self._trail.append((name, self.locals.get(name)))
        self.locals[name] = variable

    def mark(self) -> int:
        return len(self._trail)

    def bound_since(self, mark: int) -> list[QName]:
        return list(dict.fromkeys(name for name, _ in self._trail[mark:]))

    def unbind(self, mark: int) -> None:
        while len(self._trail) > mark:
            name, hidden = self._trail.pop()
            if hidden is None:
                del self.locals[name]
            else:
                self.locals[name] = hidden

    def context_item(self, span: Span) -> core.Term:
        if self.focus:
            return core.VariableRef(span, self.focus.item)
        return core.InitialFocus(span) if self.has_initial_focus else core.Operation(span, "no-focus", ())

    @property
    def has_context_value(self) -> bool:
        """Whether `.` may be any sequence, and not only one item."""
        return self.focus.is_value if self.focus else self.has_initial_focus and self.static.has_context_value

    def open_focus(self, span: Span, is_value: bool = False) -> OpenFocus | None:
        """Start a new focus on the items of the text at `span`. Give the result to `close_focus`."""
        outer, self.focus = self.focus, OpenFocus(span, is_value)
        return outer

    def close_focus(self, outer: OpenFocus | None) -> core.Focus:
        inner, self.focus = self.focus, outer
        assert inner is not None
        return core.Focus(inner.item, inner.position, inner.size)


def truth(term: core.Term) -> core.Term:
    """The effective boolean value."""
    return core.Operation(term.span, "test", (term,))


def nothing(span: Span) -> core.Term:
    return core.Sequence(span, ())
