"""FLWOR expressions.

Clauses are read in order, each leaving a wrapper for the terms after it. A clause that needs the whole
stream closes the wrappers so far around a tuple, and starts again from that stream with fresh variables.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from xqcheck.base.names import QName
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.checks.sorting import overridden_orders
from xqcheck.core.context import Context, Handlers, nothing, truth
from xqcheck.core.normalize.casts import unknown_of_type
from xqcheck.core.normalize.destructuring import bindings_of
from xqcheck.core.normalize.variables import bind_each, checked
from xqcheck.core.operators import SortKey, Window
from xqcheck.core.resolve.collations import resolve_collation
from xqcheck.core.resolve.resolver import check_distinct
from xqcheck.syntax.ast import flwor as ast
from xqcheck.syntax.ast.expressions import Binding
from xqcheck.syntax.ast.types import Name


def _flwor(context: Context, node: ast.Flwor) -> core.Term:
    clauses = _Clauses(context, node.span)
    for clause in node.clauses:
        clauses.add(clause)
    if len(node.clauses) > 2:
        context.findings += overridden_orders(node.clauses)
    result = context.term(node.result)
    context.unbind(clauses.mark)
    return clauses.close(result)


class _Clauses:
    def __init__(self, context: Context, whole: Span) -> None:
        self.context = context
        self.whole = whole
        self.mark = context.mark()
        self.wrappers: list[Callable[[core.Term], core.Term]] = []

    def add(self, clause: ast.Clause) -> None:
        # A clause's term holds everything after it, and the outermost one stands for the whole expression.
        span = clause.span.through(self.whole) if self.wrappers else self.whole
        context = self.context
        if type(clause) is ast.Let:  # most are, and a class pattern is slow
            value = context.term(clause.value)
            value = unknown_of_type(context, value.span, "double", "a score", (value,)) if clause.score else value
            self._let(span, checked(context, clause.binding, value), context.bind(clause.binding.name))
            return
        match clause:
            case ast.For():
                self._for(span, clause)
            case ast.Where(_, written):
                condition = truth(context.term(written))
                self.wrappers.append(lambda body: core.If(span, condition, body, nothing(clause.span), "where"))
            case ast.ForMember(_, binding, source, position):
                self._for_parts(span, "members", context.term(source), (binding,), position)
            case ast.ForEntry(_, key, member, source, position):
                self._for_parts(span, "entries", context.term(source), (key, member), position)
            case ast.Destructuring():
                for variable, value in bindings_of(context, clause):
                    self._let(span, value, variable)
            case ast.While():
                self._while(span, clause)
            case ast.Trace(_, message):
                self._let(span, context.term(message), core.Variable(clause.span))
            case ast.OrderBy():
                self._order_by(clause)
            case ast.GroupBy():
                self._group_by(span, clause)
            case ast.Count(_, name):
                names = context.bound_since(self.mark)
                stream = core.Operation(clause.span, "count", (self._stream(clause.span, (), names),))
                self._iterate(self.whole, stream, [*map(self._rebind, names), context.bind(name)])
            case ast.Window():
                self._window(span, clause)

    def close(self, term: core.Term) -> core.Term:
        while self.wrappers:
            term = self.wrappers.pop()(term)
        return term

    def _let(self, span: Span, value: core.Term, variable: core.Variable) -> None:
        self.wrappers.append(lambda body: core.Let(span, variable, value, body))

    def _iterate(self, span: Span, stream: core.Term, variables: Sequence[core.Variable]) -> None:
        self.wrappers.append(lambda body: core.ForTuples(span, tuple(variables), stream, body))

    def _stream(self, span: Span, keys: Sequence[core.Term], names: Sequence[QName]) -> core.Term:
        fields = [core.VariableRef(span, self.context.locals[name]) for name in names]
        return self.close(core.Operation(span, "tuple", (*keys, *fields)))

    def _rebind(self, name: QName) -> core.Variable:
        before = self.context.locals[name]
        after = core.Variable(before.span, before.name)
        self.context.bind_as(name, after)
        return after

    def _for(self, span: Span, clause: ast.For) -> None:
        context = self.context
        source = context.term(clause.source)
        if clause.position:
            check_distinct(context, "XQST0089", (clause.binding.name, clause.position), "in this clause,")
        item, typed = bind_each(context, clause.binding, source.span)
        position = context.bind(clause.position) if clause.position else None
        if clause.allowing_empty:
            stream = core.Operation(source.span, "allowing-empty", (source,))
            self._iterate(span, stream, (item, position or core.Variable(clause.span)))
        else:
            self.wrappers.append(lambda body: core.For(span, item, position, source, body))
        if typed:
            self._let(span, typed[1], typed[0])
        if clause.score:
            self._let(
                span, unknown_of_type(context, clause.score.span, "double", "a score"), context.bind(clause.score)
            )

    def _for_parts(
        self, span: Span, operator: str, source: core.Term, bindings: Sequence[Binding | None], position: Name | None
    ) -> None:
        context = self.context
        check_distinct(context, "XQST0089", (*(each.name for each in bindings if each), position), "in this clause,")
        stream = core.Operation(source.span, operator, (source,))
        bound = [bind_each(context, each, source.span) if each else (core.Variable(span), None) for each in bindings]
        variables = [variable for variable, _ in bound]
        if position:
            stream = core.Operation(source.span, "count", (stream,))
            variables.append(context.bind(position))
        self._iterate(span, stream, variables)
        for _, typed in bound:
            if typed:
                self._let(span, typed[1], typed[0])

    def _while(self, span: Span, clause: ast.While) -> None:
        """The tuples are made under the condition, so that it narrows them as a `where` does."""
        condition, stop = truth(self.context.term(clause.condition)), core.Constant(clause.span, "boolean", "false")
        self.wrappers.append(lambda body: core.If(span, condition, body, stop, "where"))
        names = self.context.bound_since(self.mark)
        stream = core.Operation(clause.span, "while", (self._stream(clause.span, (), names),))
        self._iterate(self.whole, stream, [*map(self._rebind, names)])

    def _order_by(self, clause: ast.OrderBy) -> None:
        context = self.context
        keys = [core.Operation(key.value.span, "sort-key", (context.term(key.value),)) for key in clause.keys]
        orders = tuple(
            SortKey(
                key.descending,
                key.empty == "greatest" if key.empty else context.static.empty_greatest,
                resolve_collation(context, key.collation, "XQST0076") if key.collation else None,
            )
            for key in clause.keys
        )
        names = context.bound_since(self.mark)
        stream = core.Operation(clause.span, "order-by", (self._stream(clause.span, keys, names),), orders)
        self._iterate(self.whole, stream, [*(core.Variable(key.span) for key in keys), *map(self._rebind, names)])

    def _group_by(self, span: Span, clause: ast.GroupBy) -> None:
        context = self.context
        for key in clause.keys:
            if key.collation:
                resolve_collation(context, key.collation, "XQST0076")
            if key.value:
                value = core.Operation(key.value.span, "group-key", (context.term(key.value),))
                self._let(span, checked(context, key.binding, value), context.bind(key.binding.name))
        in_stream = context.bound_since(self.mark)
        keys = {}
        for key in clause.keys:
            written = key.binding.name
            name = context.resolve(written)
            if name not in in_stream:
                message = f"${written} is not bound by this FLWOR expression, so it cannot group it"
                context.error(
                    "undefined-variable", "XQST0094", written.span, message, f"write group by ${written} := ..."
                )
                self._let(span, core.Unknown(written.span, f"${written}"), context.bind(written))
            context.read.add(context.locals[name])
            keys[name] = core.Operation(key.span, "group-key", (core.VariableRef(written.span, context.locals[name]),))
        others = [name for name in in_stream if name not in keys]
        tuples = self._stream(clause.span, list(keys.values()), others)
        stream = core.Operation(clause.span, "group-by", (tuples,), len(keys))
        self._iterate(self.whole, stream, [self._rebind(name) for name in (*keys, *others)])

    def _window(self, span: Span, clause: ast.Window) -> None:
        context = self.context
        source = context.term(clause.source)
        at_start, at_end = _condition_names(clause.start), _condition_names(clause.end)
        check_distinct(context, "XQST0103", (clause.binding.name, *at_start, *at_end), "in this clause,")
        operands = [source, self._condition(clause.start, at_start)]
        if clause.end:
            operands.append(self._condition(clause.end, at_start + at_end))
        stream = core.Operation(clause.span, "window", tuple(operands), Window(clause.sliding, clause.only_end))
        window, typed = bind_each(context, clause.binding, source.span)
        self._iterate(span, stream, [window, *self._bind_all(clause.span, at_start + at_end, should_be_read=True)])
        if typed:
            self._let(span, typed[1], typed[0])

    def _condition(self, condition: ast.WindowCondition, names: Sequence[Name | None]) -> core.Term:
        mark = self.context.mark()
        variables = self._bind_all(condition.span, names, should_be_read=False)
        body = truth(self.context.optional_term(condition.when) or core.Constant(condition.span, "boolean", "true"))
        self.context.unbind(mark)
        return core.Function(condition.span, tuple(core.Parameter(each, None) for each in variables), None, body)

    def _bind_all(self, span: Span, names: Sequence[Name | None], *, should_be_read: bool) -> list[core.Variable]:
        return [
            self.context.bind(name, should_be_read=should_be_read) if name else core.Variable(span) for name in names
        ]


def _condition_names(condition: ast.WindowCondition | None) -> tuple[Name | None, ...]:
    return (condition.item, condition.position, condition.previous, condition.next) if condition else (None,) * 4


HANDLERS: Handlers = {ast.Flwor: _flwor}
