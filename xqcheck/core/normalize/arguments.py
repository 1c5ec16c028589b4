"""Keyword arguments and default values. A call in the core has every argument, in the order of the parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from xqcheck.base.findings import Note
from xqcheck.base.names import QName
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.context import Context, Normalised, nothing
from xqcheck.core.resolve.resolver import respelt
from xqcheck.core.resolve.static_context import Global
from xqcheck.syntax.ast.expressions import Call, KeywordArgument
from xqcheck.syntax.ast.types import Expression


def defaults_after(context: Context, call: Span, function: Global, given: int) -> list[Expression]:
    return [_default(context, call, function, index) for index in range(given, len(function.parameters))]


def _default(context: Context, call: Span, function: Global, index: int) -> Expression:
    end = Span(call.source, call.end, call.end)
    # Most defaults ignore the focus, so a call where there is none is no mistake.
    focus = context.context_item(end) if context.focus or context.has_initial_focus else nothing(end)
    name = function.defaults[index - len(function.parameters)]
    return Normalised(call, core.Apply(call, core.FunctionRef(end, name, 1), (focus,)))


def for_declared(context: Context, call: Call, function: Global) -> list[Expression] | None:
    """The arguments by position. Like the next two functions, it reports keywords that do not fit and gives None."""
    note = Note("it is declared here", function.span)
    given = _placed(context, call, function.parameters, note)
    required = function.parameters[: len(function.parameters) - len(function.defaults)]
    if given is None or not _has_all(context, call, given, required, note):
        return None
    return [
        given.get(index) or _default(context, call.span, function, index) for index in range(len(function.parameters))
    ]


def for_built_in(context: Context, call: Call, name: QName) -> list[Expression] | None:
    signatures = context.static.dialect.signatures(name)
    # The shortest signature to have a parameter names it, since only the longer ones may be an engine's own.
    parameters = {index: each for signature in signatures[::-1] for index, each in enumerate(signature.parameters)}
    names = [QName("", each.name) for each in parameters.values()]
    aliases = {QName("", alias): names[index] for index, each in parameters.items() for alias in each.aliases}
    # The names of an engine's own parameters change between its releases, so an unknown one is no error.
    is_certain = not context.static.leniency.extensible
    given = _placed(context, call, names, None, is_certain, aliases)
    if given is None or not _has_all(context, call, given, names[: len(signatures[0].parameters)], None, is_certain):
        return None
    count = next((len(each.parameters) for each in signatures if len(each.parameters) > max(given)), len(given))
    return [
        given.get(index) or _built_in_default(context, call.span, parameters[index].default) for index in range(count)
    ]


def _built_in_default(context: Context, call: Span, default: str | None) -> Expression:
    if default == ".":
        return Normalised(call, context.context_item(call))
    return Normalised(call, nothing(call) if default == "()" else core.Unknown(call, "a default value"))


def for_constructor(context: Context, call: Call) -> list[Expression] | None:
    given = _placed(context, call, [QName("", "value")], None)
    return None if given is None else [given[0]]


def _placed(
    context: Context,
    call: Call,
    parameters: Sequence[QName],
    note: Note | None,
    reports: bool = True,
    aliases: Mapping[QName, QName] | None = None,
) -> dict[int, Expression] | None:
    """The arguments by their positions."""
    given: dict[int, Expression] = {}
    for position, argument in enumerate(call.arguments):
        if not isinstance(argument, KeywordArgument):
            given[position] = argument
            continue
        written, help, fix = argument.name, None, None
        name = context.resolve(written)
        name = aliases.get(name, name) if aliases else name
        if name not in parameters:
            message = f"{call.name} has no parameter {written}"
            help = f"its parameters are {', '.join(each.local for each in parameters)}"
            if meant := context.static.suggest(name.local, (each.local for each in parameters)):
                help, fix = respelt(written, meant)
        elif parameters.index(name) in given:
            message = f"this call gives the parameter {written} twice"
        else:
            given[parameters.index(name)] = argument.value
            continue
        if reports:
            context.error("undefined-function", "XPST0017", written.span, message, help, fix, note=note)
        return None
    return given


def _has_all(
    context: Context,
    call: Call,
    given: dict[int, Expression],
    required: Sequence[QName],
    note: Note | None,
    reports: bool = True,
) -> bool:
    missing = [each.local for index, each in enumerate(required) if index not in given]
    if missing and reports:
        message = f"{call.name} needs an argument for its parameter {missing[0]}"
        context.error("undefined-function", "XPST0017", call.name.span, message, note=note)
    return not missing
