"""The parts of a module that are normalised one by one, and what each becomes."""

from __future__ import annotations

from collections.abc import Sequence, Set

from xqcheck.base.findings import Finding
from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.modules import ContextItemDeclaration, FunctionDeclaration, VariableDeclaration
from xqcheck.core.resolve.static_context import Global, StaticContext
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.types import Expression

Normalised = FunctionDeclaration | VariableDeclaration | ContextItemDeclaration | core.Term


@record
class Unit:
    """A declaration with a body or a value, or a query body: what can be normalised on its own."""

    node: ast.Declaration | Expression
    static: StaticContext
    declared: Global | None = None


@record
class Definition:
    unit: Unit
    normalised: Normalised
    findings: list[Finding]
    globals_used: Set[Global]
    namespaces_used: Set[str]
    reflects: bool
    assigned: Set[Span | QName]
    paths: Sequence[tuple[core.Term, core.Term]]
