"""Where the Update Facility lets an updating expression stand.

Each update starts out unplaced. The places that may hold updates claim those among their results, and
whatever is left when a declaration ends stands where it may not.
"""

from __future__ import annotations

from xqcheck.base.findings import Fix, Note
from xqcheck.base.names import FN, QName
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.context import Context
from xqcheck.syntax.ast.prolog import FunctionDeclaration


def allow_updates(context: Context, term: core.Term) -> None:
    if context.unplaced_updates:
        updates, value = _claim(context, term)
        _check_unmixed(context, updates, value)


def require_updates(context: Context, term: core.Term, place: str) -> None:
    updates, value = _claim(context, term)
    if value and not updates:
        message = f"{place} must be an update or (), but this gives a value"
        _report(context, "XUST0002", value.span, message, lifted_in_3_0=True)
    _check_unmixed(context, updates, value)


def check_function(context: Context, node: FunctionDeclaration, body: core.Term | None, updating: bool) -> None:
    if updating and node.result and node.result.item:
        message = "an updating function gives no value, so it cannot declare a result type"
        _report(context, "XUST0028", node.result.span, message, lifted_in_3_0=True)
    elif updating and body:
        require_updates(context, body, "the body of an updating function")
    if body and context.unplaced_updates and (updates := _claim(context, body)[0]) and not updating:
        after_declare = node.span.start + len("declare")
        fix = Fix(Span(node.span.source, after_declare, after_declare), " %updating")
        message = f"{node.name} makes an update, but is not declared %updating"
        _report(context, "XUST0001", node.name.span, message, fix=fix, note=Note("the update is here", updates[0].span))


def report_unplaced(context: Context) -> None:
    for update in context.unplaced_updates:
        _report(context, "XUST0001", update.span, "an update cannot stand where a value is needed")


def _check_unmixed(context: Context, updates: list[core.Term], value: core.Term | None) -> None:
    if updates and value:
        message = "this gives a value, but what stands beside an update must be an update or ()"
        note = Note("the update is here", updates[0].span)
        _report(context, "XUST0001", value.span, message, note=note, lifted_in_3_0=True)


def _claim(context: Context, term: core.Term) -> tuple[list[core.Term], core.Term | None]:
    """The updates among the results of a term, and the first result that is certainly a value."""
    updates, value = [], None
    pending = [term]
    while pending:
        term = pending.pop()
        if term in context.unplaced_updates:
            del context.unplaced_updates[term]
            updates.append(term)
        elif (results := _results(context, term)) is not None:
            pending += reversed(results)
        elif value is None and not _may_be_vacuous(context, term):
            value = term
    return updates, value


def _results(context: Context, term: core.Term) -> tuple[core.Term, ...] | None:
    match term:
        case core.Sequence(_, items):
            return items
        case core.Let(body=body) | core.For(body=body) | core.ForTuples(body=body):
            return (body,)
        case core.If(_, _, then, otherwise, "if" | "where"):
            return then, otherwise
        case core.Switch(_, _, cases, default):
            return (*(case.body for case in cases), default)
        case core.Typeswitch(_, _, type_cases):
            return tuple(case.body for case in type_cases)
        case core.Try(_, body, catches):
            return (body, *(catch.body for catch in catches))
        case core.Path(body=body) if context.static.leniency.may_mix_updates:
            return (body,)
    return None


def _may_be_vacuous(context: Context, term: core.Term) -> bool:
    if isinstance(term, core.Unknown) or (isinstance(term, core.Builtin) and term.name == QName(FN, "error")):
        return True
    if isinstance(term, core.Operation) and term.operator == "finally":
        return True
    # BaseX lets any call whose type is the empty sequence stand beside an update.
    return context.static.leniency.may_mix_updates and isinstance(term, core.Apply | core.Builtin)


def _report(
    context: Context,
    code: str,
    span: Span,
    message: str,
    *,
    fix: Fix | None = None,
    note: Note | None = None,
    lifted_in_3_0: bool = False,
) -> None:
    """The finding is an error only where no version of the specification or server option could allow it."""
    static = context.static
    if static.mixes_updates:
        return
    help = None
    if static.leniency.may_mix_updates:
        help = "return values with update:output; this is allowed only if the server sets MIXUPDATES"
    elif lifted_in_3_0 and not static.leniency.extensible:
        help = "Update Facility 3.0 allows this, but engines keep the rule of version 1.0"
    context.error(
        "misplaced-update", code, span, message, help, fix, note=note, severity="warning" if help else "error"
    )
