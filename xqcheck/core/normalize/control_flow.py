"""Conditionals, quantifiers, both switches and try/catch."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from xqcheck.base.names import ERR, QName
from xqcheck.core import terms as core
from xqcheck.core.checks.error_codes import check_caught_code
from xqcheck.core.checks.update_rules import allow_updates
from xqcheck.core.context import Context, Handlers, nothing, truth
from xqcheck.core.normalize.variables import bind_each
from xqcheck.core.resolve.type_resolution import name_test, sequence_type
from xqcheck.syntax.ast import expressions as ast

_ERROR_VARIABLES = ("code", "description", "value", "module", "line-number", "column-number", "additional")
_ERROR_VARIABLES_IN_4_0 = (*_ERROR_VARIABLES, "stack-trace", "map")


def _if(context: Context, node: ast.If) -> core.Term:
    condition, then = truth(context.term(node.condition)), context.term(node.then)
    return core.If(node.span, condition, then, context.term(node.otherwise) if node.otherwise else nothing(node.span))


def _quantified(context: Context, node: ast.Quantified) -> core.Term:
    mark = context.mark()
    loops = [(context.term(source), *bind_each(context, binding, source.span)) for binding, source in node.bindings]
    term = context.term(node.condition)
    context.unbind(mark)
    if node.every:
        term = context.builtin(term.span, "not", truth(term))
    for source, variable, typed in reversed(loops):
        condition = truth(core.Let(node.span, *typed, truth(term)) if typed else term)
        term = core.Some(node.span, variable, source, condition)
    return context.builtin(node.span, "not", term) if node.every else term


def _switch(context: Context, node: ast.Switch) -> core.Term:
    subject = context.term(node.subject)
    cases = [
        core.SwitchCase(tuple(_case_values(context, context.terms(case.values))), context.term(case.body))
        for case in node.cases
    ]
    return core.Switch(node.span, subject, tuple(cases), context.term(node.default))


def _case_values(context: Context, values: Iterable[core.Term]) -> Iterator[core.Term]:
    """In XQuery 4.0 a case matches each item of a sequence."""
    for value in values:
        if context.static.dialect.language != "4.0" or isinstance(value, core.Constant):
            yield value
        elif (
            isinstance(value, core.Sequence)
            and value.items
            and all(isinstance(each, core.Constant) for each in value.items)
        ):
            yield from value.items
        else:
            yield core.Operation(value.span, "any-of", (value,))


def _typeswitch(context: Context, node: ast.Typeswitch) -> core.Term:
    subject = context.term(node.subject)
    cases = []
    for case in node.cases:
        mark = context.mark()
        types = tuple(sequence_type(context, each) for each in case.types)
        variable = context.bind(case.variable) if case.variable else None
        cases.append(core.TypeCase(case.span, types, variable, context.term(case.body)))
        context.unbind(mark)
    return core.Typeswitch(node.span, subject, tuple(cases))


def _try(context: Context, node: ast.Try) -> core.Term:
    body = context.term(node.body)
    catches = [_catch(context, catch) for catch in node.catches]
    term = core.Try(node.span, body, tuple(catches)) if catches else body
    if node.cleanup is None:
        return term
    cleanup = context.term(node.cleanup)
    allow_updates(context, cleanup)
    return core.Sequence(node.span, (term, core.Operation(cleanup.span, "finally", (cleanup,))))


def _catch(context: Context, node: ast.Catch) -> core.Catch:
    # A faulty name, and MarkLogic's lack of any, catch everything.
    tests = [name_test(context, code, "error") for code in node.codes] or [None]
    for code, test in zip(node.codes, tests, strict=False):
        if test:
            check_caught_code(context, code.span, test)
    codes = tuple((test.uri, test.local) if test else (None, None) for test in tests)
    mark = context.mark()
    names = _ERROR_VARIABLES_IN_4_0 if context.static.dialect.language == "4.0" else _ERROR_VARIABLES
    offered = {local: core.Variable(node.span, f"err:{local}") for local in names}
    for local, variable in offered.items():
        context.bind_as(QName(ERR, local), variable)
    if node.variable:
        offered["element"] = context.bind(node.variable, should_be_read=False)
    body = context.term(node.body)
    context.unbind(mark)
    return core.Catch(codes, {local: each for local, each in offered.items() if each in context.read}, body)


HANDLERS: Handlers = {
    ast.If: _if,
    ast.Quantified: _quantified,
    ast.Switch: _switch,
    ast.Typeswitch: _typeswitch,
    ast.Try: _try,
}
