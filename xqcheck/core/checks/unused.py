"""Hints on a whole module: what it never uses, and syntax newer than its version."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence, Set

from xqcheck.base.findings import Finding, Fix
from xqcheck.core.modules import FunctionDeclaration, VariableDeclaration
from xqcheck.core.resolve.prolog import Import
from xqcheck.core.units import Definition
from xqcheck.syntax.ast.prolog import ParsedModule


def unused_globals(definitions: Sequence[Definition]) -> Iterator[Finding]:
    used = {each for user in definitions for each in user.globals_used if each is not user.unit.declared}
    for definition in definitions:
        declared = definition.unit.declared
        # Other modules use what is public, and frameworks call what is annotated.
        if (
            declared is None
            or declared.generated
            or declared in used
            or declared.annotations
            or declared.name.local.startswith("_")
        ):
            continue
        if not declared.private and declared.module.namespace is not None:
            continue
        match definition.normalised:
            case FunctionDeclaration(name_span=span):
                yield Finding(span, "hint", "unused-function", None, f"{span.text} is never called")
            case VariableDeclaration(name_span=span, external=False):
                yield Finding(span, "hint", "unused-variable", None, f"{span.text} is never used")


def unused_imports(imports: Iterable[Import], namespaces_used: Set[str]) -> Iterator[Finding]:
    for each in imports:
        if each.namespace not in namespaces_used:
            message = f'nothing from the module "{each.namespace}" is used'
            yield Finding(each.span, "hint", "unused-import", None, message, fix=Fix(each.span, ""))


def newer_syntax(parsed: ParsedModule) -> Iterator[Finding]:
    """One hint for each feature, at its first use."""
    version = parsed.module.version.version if parsed.module.version else None
    if version is None or version.value not in ("1.0", "3.0"):
        return
    first_uses = {use.feature: use.span for use in reversed(parsed.newer_syntax)}
    for feature, span in first_uses.items():
        message = f'{feature} came with XQuery 3.1, but this module declares "{version.value}"'
        help, fix = 'declare xquery version "3.1"', Fix(version.span, '"3.1"')
        yield Finding(span, "hint", "newer-syntax", None, message, help, fix=fix)
