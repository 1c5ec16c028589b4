"""Static calls, references to named functions, and dynamic calls."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from xqcheck import limits
from xqcheck.base.names import FN, LOCAL, XS, QName
from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.checks.undefined_functions import report_undefined_function
from xqcheck.core.context import Context, Handlers, Normalised
from xqcheck.core.normalize.arguments import defaults_after, for_built_in, for_constructor, for_declared
from xqcheck.core.normalize.casts import cast_to
from xqcheck.core.normalize.paths import nodes
from xqcheck.core.operators import CastTarget, shared_target
from xqcheck.core.resolve.schema_names import has_constructor, variety_of
from xqcheck.core.resolve.static_context import Global
from xqcheck.core.resolve.type_resolution import is_atomic, named_type
from xqcheck.core.sequence_types import AtomicTest, SequenceType
from xqcheck.dialects.signatures import Signature
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import Expression, Name
from xqcheck.values.hierarchy import LIST_ITEMS

_OF_THE_FOCUS = """
    base-uri data document-uri generate-id has-children local-name name namespace-uri nilled node-name number path root
    string
"""
# The standard functions whose last argument defaults to the context item, with their arity when it does.
_DEFAULTS_TO_FOCUS = {
    **dict.fromkeys(_OF_THE_FOCUS.split(), 0),
    **dict.fromkeys(["lang", "id", "idref", "element-with-id"], 1),
}
_ASSIGNMENT = QName("http://marklogic.com/xdmp", "set")
_COUNTING = frozenset(QName(FN, local) for local in ("exists", "empty", "count"))
# Built-in functions, standard or a vendor's, that find functions or variables by name at run time.
_EVALUATING = frozenset({"eval", "eval-inline", "eval-with-context", "value", "unpath"})
_REFLECTING = _EVALUATING | {"function-lookup", "function", "functions", "list-functions"}

# What a name and an arity stand for. A `CastTarget` or a `SequenceType` is a constructor function.
Callee = Global | Signature | CastTarget | SequenceType | None


def _call(context: Context, node: ast.Call) -> core.Term:
    span = node.span
    name, callee = _find(context, node.name, len(node.arguments))
    written: Sequence[Expression] = node.arguments
    if written and type(written[-1]) is ast.KeywordArgument:
        written, callee = _by_keyword(context, node, name, callee)
    elif type(callee) is Global and callee.defaults:
        written = [*written, *defaults_after(context, span, callee, len(written))]
    if callee is None:
        return _open_call(context, node, name, callee, written)
    for argument in written:
        if type(argument) is ast.Placeholder:
            return _open_call(context, node, name, callee, written)
    arguments = _arguments_of(context, name, written)
    if name == _ASSIGNMENT:
        _note_assignment(context, arguments[0])
    term = _applied(context, span, node.name.span, name, callee, arguments)
    if (type(callee) is Signature or type(callee) is Global) and callee.updating:
        context.unplaced_updates[term] = None
    return term


def _arguments_of(context: Context, name: QName, written: Sequence[Expression]) -> tuple[core.Term, ...]:
    return (nodes(context, written[0]),) if len(written) == 1 and name in _COUNTING else context.terms(written)


def _open_call(
    context: Context, node: ast.Call, name: QName, callee: Callee, written: Sequence[Expression]
) -> core.Term:
    """A partial application, or a call of an unknown function."""
    holes = [each for each in written if isinstance(each, ast.Placeholder)]
    arguments = _arguments(context, written) if holes else _arguments_of(context, name, written)
    if callee is None:
        return core.Unknown(node.span, str(node.name), tuple(filter(None, arguments)))
    function = _function_item(context, node.name.span, name, len(arguments), callee)
    return _in_written_order(core.Apply(node.span, function, arguments), holes)


def _in_written_order(partial: core.Term, holes: list[ast.Placeholder]) -> core.Term:
    """A partial application takes its arguments in the order of the `?`, which keywords may have changed."""
    if all(earlier.span.start < later.span.start for earlier, later in pairwise(holes)):
        return partial
    variables = [core.Variable(hole.span) for hole in holes]
    call = core.Apply(partial.span, partial, tuple(core.VariableRef(each.span, each) for each in variables))
    parameters = (core.Parameter(each, None) for each in sorted(variables, key=lambda each: each.span.start))
    return core.Function(partial.span, tuple(parameters), None, call)


def _by_keyword(context: Context, node: ast.Call, name: QName, callee: Callee) -> tuple[Sequence[Expression], Callee]:
    """The arguments in the order of the parameters. The keywords may call for a longer signature."""
    ordered = None
    if isinstance(callee, Global):
        ordered = for_declared(context, node, callee)
    elif isinstance(callee, Signature):
        ordered = for_built_in(context, node, name)
        signatures = context.static.dialect.signatures(name)
        callee = next((each for each in signatures if each.accepts(len(ordered or ()))), None)
    elif callee:
        ordered = for_constructor(context, node)
    if ordered is None:
        return [each.value if isinstance(each, ast.KeywordArgument) else each for each in node.arguments], None
    return ordered, callee


def _mapping_arrow(context: Context, node: ast.MappingArrow) -> core.Term:
    first, *others = node.call.arguments
    source, each = context.term(first), core.Variable(first.span)
    call = replace(node.call, arguments=(Normalised(first.span, core.VariableRef(first.span, each)), *others))
    return core.For(node.span, each, None, source, context.term(call))


def _method_call(context: Context, node: ast.MethodCall) -> core.Term:
    source, each = context.term(node.subject), core.Variable(node.subject.span)
    span = source.span.through(node.name.span)
    method = core.Operation(span, "lookup", (core.VariableRef(source.span, each), context.term(node.name)))
    arguments = (core.VariableRef(source.span, each), *context.terms(node.arguments))
    return core.For(node.span, each, None, source, core.Apply(node.span, method, arguments))


def _reference(context: Context, node: ast.FunctionRef) -> core.Term:
    name, callee = _find(context, node.name, node.arity)
    if callee is None or node.arity > limits.REFERENCED_PARAMETERS:
        return core.Unknown(node.span, node.span.text)
    return _function_item(context, node.span, name, node.arity, callee)


def _dynamic_call(context: Context, node: ast.DynamicCall) -> core.Term:
    term = core.Apply(node.span, context.term(node.function), _arguments(context, node.arguments))
    if node.updating:
        context.unplaced_updates[term] = None
    return term


def _arguments(context: Context, written: Sequence[Expression]) -> tuple[core.Term | None, ...]:
    arguments = [None if isinstance(each, ast.Placeholder) else context.term(each) for each in written]
    return tuple(arguments)


def _find(context: Context, written: Name, arity: int) -> tuple[QName, Callee]:
    """The callee is None if it is unknown, which has then been reported if it is a fault."""
    static = context.static
    name = context.resolve(written, static.function_namespace)
    key = name, arity, not written.prefix and written.uri is None, context.scope
    found: tuple[QName, Callee] | None = static.callees.get(key)
    if found is None:
        found = _search(context, written, name, arity)
        if found[1] and type(found[1]) is not SequenceType:  # which has the span of this use
            static.callees[key] = found
    name, callee = found
    if type(callee) is Global:
        context.globals_used.add(callee)
        return (name, None) if callee.broken else found
    if name.local in _REFLECTING and type(callee) is Signature:
        _note_reflection(context, name)
    return found


def _search(context: Context, written: Name, name: QName, arity: int) -> tuple[QName, Callee]:
    static = context.static
    names = [name]
    if static.leniency.guesses_namespaces and not written.prefix and written.uri is None:
        own = QName(static.module.namespace or LOCAL, name.local)
        names = [name, own, QName(FN, name.local)] if static.sets_function_namespace else [own, name]
    elif static.dialect.language == "4.0" and not (
        written.prefix or written.uri is not None or static.sets_function_namespace
    ):
        names = [QName("", name.local), name]
    for candidate in names:
        overloads = static.functions.get(candidate)
        if overloads and (declared := overloads.get(arity) or overloads.get(None)):
            if declared.private and declared.module is not static.module:
                break
            return candidate, declared
        if candidate.uri != FN and (constructor := _constructor(context, written, candidate, arity)):
            return candidate, constructor
        for signature in static.dialect.signatures(candidate):
            if signature.accepts(arity):
                return candidate, signature
    if not (static.dialect.has("get_steps") and written.span.text == "get"):
        report_undefined_function(context, written, names, arity)
    return name, None


def _constructor(context: Context, written: Name, name: QName, arity: int) -> CastTarget | SequenceType | None:
    """In XQuery 4.0 its argument defaults to the focus."""
    static = context.static
    if arity != 1 and (arity or static.dialect.language != "4.0"):
        return None
    if has_constructor(static, name):
        return shared_target(name, True, context.scope)
    test = named_type(context, replace(written, uri=name.uri)) if name in static.types else None
    return SequenceType(written.span, test, "?") if test and is_atomic(test) else None


def _note_assignment(context: Context, target: core.Term) -> None:
    if isinstance(target, core.VariableRef):
        context.assigned.add(target.variable.span)  # clauses that rebind a variable keep its span
    elif isinstance(target, core.GlobalRef):
        context.assigned.add(target.name)


def _note_reflection(context: Context, name: QName) -> None:
    context.reflects = True
    if name.local in _EVALUATING:
        context.read.update(context.locals.values())


def _applied(
    context: Context, span: Span, name_span: Span, name: QName, callee: Callee, arguments: tuple[core.Term, ...]
) -> core.Term:
    if type(callee) is Global:
        return core.Apply(span, core.FunctionRef(name_span, callee.name, len(arguments)), arguments)
    if type(callee) is CastTarget:
        return core.Operation(span, "cast", arguments or (context.context_item(span),), callee)
    if type(callee) is SequenceType:
        return cast_to(context, span, arguments[0] if arguments else context.context_item(span), callee)
    if len(arguments) < 2 and name.uri == FN:
        if _DEFAULTS_TO_FOCUS.get(name.local) == len(arguments):
            arguments += (context.context_item(span),)
        elif not arguments and name.local in ("string-length", "normalize-space"):
            arguments = (context.builtin(span, "string", context.context_item(span)),)
        elif not arguments and name.local in ("position", "last"):
            return _focus_number(context, span, name.local)
    return core.Builtin(span, name, arguments, context.scope)


def _focus_number(context: Context, span: Span, local: str) -> core.Term:
    focus = context.focus
    if focus is None:
        return context.builtin(span, local) if context.has_initial_focus else context.context_item(span)
    if focus.is_value:
        return core.Constant(span, "integer", "1")
    if local == "position":
        variable = focus.position = focus.position or core.Variable(span)
    else:
        variable = focus.size = focus.size or core.Variable(span)
    return core.VariableRef(span, variable)


def _function_item(context: Context, span: Span, name: QName, arity: int, callee: Callee) -> core.Term:
    if isinstance(callee, Global):
        whole = core.FunctionRef(span, callee.name, callee.arity or 0)
        if arity == callee.arity:
            return whole
        defaults = context.terms(defaults_after(context, span, callee, arity))
        call = core.Apply(span, whole, (*(None,) * arity, *defaults))
        return call if arity else core.Function(span, (), None, call)
    takes = gives = None
    if isinstance(callee, CastTarget):
        takes, gives = _constructor_signature(context, span, name)
    parameters = tuple(core.Parameter(core.Variable(span), takes) for _ in range(arity))
    arguments = tuple(core.VariableRef(span, parameter.variable) for parameter in parameters)
    return core.Function(span, parameters, gives, _applied(context, span, span, name, callee, arguments), name)


def _constructor_signature(context: Context, span: Span, name: QName) -> tuple[SequenceType, SequenceType]:
    any_atomic = AtomicTest(QName(XS, "anyAtomicType"))
    if variety_of(context.static, name) == "atomic":
        result = SequenceType(span, AtomicTest(name), "?")
    elif name.uri == XS:
        result = SequenceType(span, AtomicTest(QName(XS, LIST_ITEMS[name.local])), "*")
    else:
        result = SequenceType(span, any_atomic, "*")
    return SequenceType(span, any_atomic, "?"), result


HANDLERS: Handlers = {
    ast.Call: _call,
    ast.FunctionRef: _reference,
    ast.DynamicCall: _dynamic_call,
    ast.MappingArrow: _mapping_arrow,
    ast.MethodCall: _method_call,
}
