"""Explaining why a name and an arity match no function."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.names import ARRAY, FN, LOCAL, MAP, MATH, XS, QName
from xqcheck.core.context import Context
from xqcheck.core.notation import show_name
from xqcheck.core.resolve.annotations import RESERVED_NAMESPACES
from xqcheck.core.resolve.generated_functions import is_default
from xqcheck.core.resolve.imports import may_be_pooled
from xqcheck.core.resolve.resolver import is_stand_in, respelt
from xqcheck.core.resolve.schema_names import has_constructor, type_names_in
from xqcheck.core.resolve.static_context import StaticContext
from xqcheck.dialects.dialect import STANDARD, dialect_named, successor_of_draft
from xqcheck.dialects.history import Lifetime
from xqcheck.dialects.releases import ENGINE_TITLES, show_version
from xqcheck.syntax.ast.types import Name

_LONGEST_SIGNATURE = 20  # a function that accepts this many arguments accepts any number


def report_undefined_function(context: Context, written: Name, names: Sequence[QName], arity: int) -> None:
    """`names` are what the written name may stand for: one, except where the engine guesses namespaces."""
    static = context.static
    name = next((each for each in names if _arities(static, each)), names[-1])
    missing = name.uri in static.missing_modules or name.uri in static.missing_schemas
    if missing or is_stand_in(name.uri) or static.may_be_unparsed(name.local):
        return
    if static.leniency.extensible and name.uri.startswith("java:"):
        return
    if name not in static.functions and may_be_pooled(context, written, name.uri):
        return
    if name not in static.functions and (lifetime := static.dialect.lacks(name)):
        _report_other_release(context, written, lifetime, arity)
        return
    help = fix = note = None
    overloads = static.functions.get(name, {})
    context.globals_used.update(overloads.values())
    private = overloads.get(arity)
    if private and static.dialect.has("private_calls_in_cycles") and static.is_imported_by(private.module):
        message = f"{written} is private to its module, and can be called only while the two import each other"
        note = Note("it is declared here", private.span)
        context.error("undefined-function", "XPST0017", written.span, message, note=note, severity="hint")
        return
    if private:
        message, note = f"{written} is private to its module", Note("it is declared here", private.span)
    elif arities := _arities(static, name):
        message = f"{written} takes {_count_arguments(arities)}, but is given {arity or 'none'}"
        note = next((Note("it is declared here", each.span) for each in overloads.values()), None)
    else:
        message = f"there is no function {written}"
        help, fix = _suggestion(context, written, names, arity)
    if _is_certain(static, name.uri):
        context.error("undefined-function", "XPST0017", written.span, message, help, fix, note=note)
    else:
        message += ", unless your installation differs"
        context.findings.append(Finding(written.span, "hint", "unknown-vendor-function", None, message, help, fix=fix))


def _report_other_release(context: Context, written: Name, lifetime: Lifetime, arity: int) -> None:
    dialect, releases = context.static.dialect, lifetime.releases
    title = ENGINE_TITLES[dialect.name]
    if releases.ended_by(dialect.version):
        message = f"{written} was removed in {title} {show_version(releases.until)}"
        context.error(
            "removed-feature", "XPST0017", written.span, message, *_succession(context, written, lifetime, arity)
        )
        return
    message = f"{written} needs {title} {show_version(releases.since)} or later"
    help = f"this project is checked for {dialect.engine_title}; --engine-version sets another release"
    if dialect.has("published_sources"):
        context.error("undefined-function", "XPST0017", written.span, message, help)
    else:
        context.findings.append(Finding(written.span, "hint", "unknown-vendor-function", None, message, help))


def _succession(context: Context, written: Name, lifetime: Lifetime, arity: int) -> tuple[str | None, Fix | None]:
    successor = context.static.dialect.successor(lifetime)
    if isinstance(successor, str):
        return successor or None, None
    spelling = show_name(successor, context.scope)
    is_plain = (
        arity in _arities(context.static, successor) and QName("", successor.local) not in context.static.functions
    )
    return f"use {spelling}", Fix(written.span, spelling, safe=True) if is_plain else None


def _is_certain(static: StaticContext, uri: str) -> bool:
    """Whether we know every function of the namespace."""
    if uri in static.imported_namespaces or uri in (LOCAL, static.module.namespace):
        return True
    if static.dialect.is_vendor_namespace(uri):
        return False
    return uri in RESERVED_NAMESPACES or not static.leniency.extensible


def _arities(static: StaticContext, name: QName) -> list[int]:
    arities = {arity for arity in static.functions.get(name, ()) if arity is not None}
    for signature in static.dialect.signatures(name):
        arities.update(filter(signature.accepts, range(_LONGEST_SIGNATURE + 1)))
    if has_constructor(static, name):
        arities.add(1)
    return sorted(arities)


def _count_arguments(arities: list[int]) -> str:
    match arities:
        case [0]:
            return "no arguments"
        case [1]:
            return "1 argument"
        case [only]:
            return f"{only} arguments"
        case [fewest, *_, most] if most == _LONGEST_SIGNATURE:
            return f"{fewest} or more arguments"
    return f"{', '.join(map(str, arities[:-1]))} or {arities[-1]} arguments"


def _suggestion(context: Context, written: Name, names: Sequence[QName], arity: int) -> tuple[str | None, Fix | None]:
    static = context.static
    # The right name with the wrong prefix, or none.
    for uri in (static.module.namespace or LOCAL, *sorted(static.imported_namespaces), FN, MATH, MAP, ARRAY, XS):
        other = QName(uri, written.local)
        if arity in _arities(static, other) and (not written.prefix or uri in (FN, LOCAL)):
            context.globals_used.update(static.functions.get(other, {}).values())
            meant = show_name(other, context.scope)
            return f"did you mean {meant}?", Fix(written.span, meant)
    if static.dialect.language != "4.0" and static.dialect.has("declares_4_0") and _is_new_in_4_0(names[-1]):
        return 'it is new in XQuery 4.0: if your engine runs that, declare `xquery version "4.0";`', None
    if advice := _as_draft_function(context, names[-1]):
        return advice, None
    local = static.suggest(written.local, (each for name in names for each in _names_in(static, name.uri)))
    if local is None:
        return None, None
    context.globals_used.update(static.functions.get(QName(names[0].uri, local), {}).values())
    return respelt(written, local)


def _as_draft_function(context: Context, name: QName) -> str | None:
    """Old code may call a function of a draft of the standard, such as `map:new`, which old engines had."""
    successor = successor_of_draft(name, context.static.dialect.language)
    advice = successor if isinstance(successor, str) else f"use {show_name(successor, context.scope)}"
    return advice and f"only drafts of the standard had it: {advice}"


def _is_new_in_4_0(name: QName) -> bool:
    return bool(dialect_named(STANDARD, language="4.0").signatures(name))


def _names_in(static: StaticContext, uri: str) -> Iterator[str]:
    yield from (name.local for name in static.functions if name.uri == uri and not is_default(name.local))
    yield from static.dialect.names_in(uri)
    yield from (local for local in type_names_in(static, uri) if has_constructor(static, QName(uri, local)))
