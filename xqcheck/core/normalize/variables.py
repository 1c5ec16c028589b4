"""References to variables, and bindings with a declared type."""

from __future__ import annotations

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.names import ERR, QName
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.context import Context, Handlers
from xqcheck.core.modules import VariableDeclaration
from xqcheck.core.resolve.imports import may_be_pooled
from xqcheck.core.resolve.resolver import is_stand_in, respelt
from xqcheck.core.resolve.static_context import Global
from xqcheck.core.resolve.type_resolution import sequence_type
from xqcheck.syntax.ast import expressions as ast
from xqcheck.syntax.ast.types import Name


def checked(context: Context, binding: ast.Binding, value: core.Term) -> core.Term:
    """The value, held to the binding's `as` if it has one."""
    if binding.type is None:
        return value
    return core.Operation(value.span, "declared", (value,), sequence_type(context, binding.type))


def bind_each(
    context: Context, binding: ast.Binding, source: Span
) -> tuple[core.Variable, tuple[core.Variable, core.Term] | None]:
    """The variable for a loop to bind and, if the binding has a type, the `let` that must follow."""
    if binding.type is None:
        return context.bind(binding.name), None
    each = core.Variable(source)
    return each, (context.bind(binding.name), checked(context, binding, core.VariableRef(source, each)))


def unused_locals(context: Context) -> list[Finding]:
    # Clauses that rebind a variable make copies of it, which keep its span.
    unread = [variable for variable in context.should_be_read if variable not in context.read]
    read = {variable.span for variable in context.read} if unread else ()
    help = "remove it, or start its name with _ to show that this is meant"
    return [
        Finding(variable.span, "hint", "unused-variable", None, f"${variable.name} is never used", help)
        for variable in unread
        if variable.span not in read and not (variable.name or "").startswith("_")
    ]


def _reference(context: Context, node: ast.VariableRef) -> core.Term:
    name = context.resolve(node.name)
    if local := context.locals.get(name):
        context.read.add(local)
        return core.VariableRef(node.span, local)
    static = context.static
    declared = static.variables.get(name)
    if declared is None and not name.uri and static.leniency.guesses_namespaces:
        declared = static.variables.get(QName(static.module.namespace or "", name.local))
    if declared and _is_usable(context, node.name, declared):
        context.globals_used.add(declared)
        return core.GlobalRef(node.span, declared.name)
    if declared is None and name in static.host_variables:
        nowhere = Span(node.span.source, 0, 0)
        external = VariableDeclaration(nowhere, nowhere, name, True, (), (), None, None, None, True)
        static.module.variables.setdefault(name, external)
        return core.GlobalRef(node.span, name)
    if declared is None and not _may_exist(context, name) and not may_be_pooled(context, node.name, name.uri):
        _report_undefined(context, node.name, name)
    return core.Unknown(node.span, f"${node.name}")


def _is_usable(context: Context, written: Name, declared: Global) -> bool:
    hidden = declared.private and context.static.leniency.has_private_variables
    if hidden and declared.module is not context.static.module:
        message = f"${written} is private to its module"
    elif declared is context.initialising:
        message = f"${written} cannot be used in its own initial value"
    else:
        return True
    context.error(
        "undefined-variable", "XPST0008", written.span, message, note=Note("it is declared here", declared.span)
    )
    return False


def _may_exist(context: Context, name: QName) -> bool:
    static = context.static
    if is_stand_in(name.uri) or name.uri in static.missing_modules or static.may_be_unparsed(name.local):
        return True
    if name.uri in static.imported_namespaces:
        return False
    return static.dialect.is_vendor_namespace(name.uri) or (name.uri == ERR and static.leniency.extensible)


def _report_undefined(context: Context, written: Name, name: QName) -> None:
    static = context.static
    help = fix = note = meant = None
    left, _, right = name.local.rpartition("-")
    if right.isdigit() and _is_defined(context, QName(name.uri, left)):
        meant = QName(name.uri, left)
        spaced = f"{written.span.text.removesuffix('-' + right)} - {right}"
        help, fix = f"a name can contain -, so to subtract write {spaced}", Fix(written.span, spaced)
    elif ended := next((each for each in context.should_be_read[:-50:-1] if each.name == str(written)), None):
        context.read.add(ended)
        note = Note(f"the scope of this ${written} has ended", ended.span)
        help = "a return or satisfies clause stops at the first comma, unless its items are in parentheses"
    else:
        names = (each for table in (context.locals, static.variables, static.host_variables) for each in table)
        if local := static.suggest(name.local, (each.local for each in names if each.uri == name.uri)):
            meant = QName(name.uri, local)
            help, fix = respelt(written, local)
    # What was meant is not also reported as unused.
    if meant in context.locals:
        context.read.add(context.locals[meant])
    elif meant in static.variables:
        context.globals_used.add(static.variables[meant])
    context.error(
        "undefined-variable", "XPST0008", written.span, f"there is no variable ${written}", help, fix, note=note
    )


def _is_defined(context: Context, name: QName) -> bool:
    return name in context.locals or name in context.static.variables or name in context.static.host_variables


HANDLERS: Handlers = {ast.VariableRef: _reference}
