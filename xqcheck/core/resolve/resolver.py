"""Expanding names against the namespaces in scope, and collecting what goes wrong."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from xqcheck.base.findings import Finding, Fix, Note, Severity
from xqcheck.base.names import OUTPUT, XML, XMLNS, XS, QName
from xqcheck.base.source import Span
from xqcheck.core.resolve.static_context import DeclaredType, StaticContext
from xqcheck.dialects.features import holders_of
from xqcheck.dialects.releases import ENGINE_TITLES, show_version
from xqcheck.syntax.ast.types import Name
from xqcheck.types.interning import on_sweep

# By namespace and local part. Finding a name is faster than making it, and so is comparing it with itself.
_NAMES: defaultdict[str, dict[str, QName]] = defaultdict(dict)
on_sweep(_NAMES.clear)  # in an editor, every key press can make a new name


def _new_name(uri: str, local: str) -> QName:
    name = _NAMES[uri][local] = QName(uri, local)
    return name


def stand_in_namespace(prefix: str) -> str:
    """For a prefix whose namespace is unknown. No URI starts with a space, and equal names stay equal."""
    return " " + prefix


def is_stand_in(uri: str) -> bool:
    return uri[:1] == " "


def respelt(name: Name, local: str) -> tuple[str, Fix]:
    """The help and the fix that give a name another local part."""
    written = name.span.text.removesuffix(name.local) + local
    return f"did you mean {written}?", Fix(name.span, written)


class Resolver:
    def __init__(self, static: StaticContext) -> None:
        self.static = static
        self.scope = static.scope
        self.findings: list[Finding] = []
        self.namespaces_used: set[str] = set()
        self.defining: DeclaredType | None = None  # the named type whose text is being read

    def error(
        self,
        rule: str,
        code: str,
        span: Span,
        message: str,
        help: str | None = None,
        fix: Fix | None = None,
        *,
        note: Note | None = None,
        severity: Severity = "error",
    ) -> None:
        """Report a static error, unless the dialect's engine accepts it."""
        dialect = self.static.dialect
        if code in dialect.leniency.tolerated:
            if dialect.surely_has(feature := f"tolerates:{code}"):
                return
            until = show_version(holders_of(feature)[dialect.name].until)
            severity, message = "hint", f"{message}, which {ENGINE_TITLES[dialect.name]} refuses from {until} on"
        self.findings.append(Finding(span, severity, rule, code, message, help, (note,) if note else (), fix))

    def duplicate(self, code: str, span: Span, what: str, first: Span, rule: str = "duplicate-declaration") -> None:
        self.error(rule, code, span, f"{what} is declared twice", note=Note("the other one is here", first))

    def resolve(self, name: Name, default: str = "") -> QName:
        """An unprefixed name is in the `default` namespace. A faulty one is reported and gets a stand-in."""
        uri = name.uri
        if uri is None:
            uri = self.scope.namespaces.get(name.prefix) or self._undefined_prefix(name) if name.prefix else default
        elif uri == XMLNS:
            self.error("invalid-namespace", "XQST0070", name.span, f"no name can be in the namespace {XMLNS}")
            uri = stand_in_namespace("xmlns")
        self.namespaces_used.add(uri)
        return _NAMES[uri].get(name.local) or _new_name(uri, name.local)

    def resolve_element(self, name: Name) -> QName:
        """The name of an element that is constructed."""
        return self.resolve(name, self.scope.namespaces[""])

    @property
    def tested_namespace(self) -> str:
        """The namespace of an unprefixed element or type in a test."""
        fixed = self.static.fixed_element_namespace
        return self.scope.namespaces[""] if fixed is None else fixed

    def resolve_type(self, name: Name) -> QName:
        return self.resolve(name, XS if self.static.matches_any_namespace else self.tested_namespace)

    def may_bind(self, span: Span, prefix: str, uri: str) -> bool:
        """Whether the binding leaves `xml` and `xmlns` alone. Reports it if not."""
        if prefix in ("xml", "xmlns"):
            message = f"the prefix {prefix} is reserved and cannot be declared"
        elif uri in (XML, XMLNS):
            message = f"the namespace {uri} is reserved for the prefix {'xml' if uri == XML else 'xmlns'}"
        else:
            return True
        self.error("invalid-namespace", "XQST0070", span, message)
        return False

    def _undefined_prefix(self, name: Name) -> str:
        prefix = name.prefix
        if not self.static.may_be_unparsed(prefix):
            fix = None
            help = f'add declare namespace {prefix} = "{OUTPUT if prefix == "output" else "..."}"; to the prolog'
            if meant := self.static.suggest(prefix, self.scope.namespaces):
                help, fix = f"did you mean {meant}?", Fix(name.span, name.span.text.replace(prefix, meant, 1))
            self.error("undefined-prefix", "XPST0081", name.span, f"the prefix {prefix} is not declared", help, fix)
        return stand_in_namespace(prefix)


def check_distinct(resolver: Resolver, code: str, names: Iterable[Name | None], what: str) -> None:
    """Report each variable that has the name of an earlier one."""
    seen: dict[QName, Span] = {}
    for name in filter(None, names):
        first = seen.setdefault(resolver.resolve(name), name.span)
        if first is not name.span:
            resolver.duplicate(code, name.span, f"{what} ${name}", first, "duplicate-variable")
