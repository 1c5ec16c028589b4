"""A normalised module: its declarations, and those it can see."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.base.source import Source, Span
from xqcheck.core.sequence_types import SequenceType
from xqcheck.core.terms import Parameter, Scope, Term
from xqcheck.dialects.dialect import Dialect
from xqcheck.schema.grammar import Grammar


@record
class TypeComment:
    """`(: xqcheck: $name as TYPE :)`, or `returns TYPE` if `variable` is None. `span` covers TYPE."""

    span: Span
    variable: str | None


@record
class Declaration:
    span: Span
    name_span: Span
    name: QName
    private: bool
    annotations: tuple[QName, ...]  # other than %public, %private, %updating and %simple
    type_comments: tuple[TypeComment, ...]
    documentation: str | None  # the text of the xqDoc comment


@record
class FunctionDeclaration(Declaration):
    parameters: tuple[Parameter, ...]
    result: SequenceType | None
    body: Term | None  # None if external
    generated: bool = False  # a parameter's default, or a record's constructor
    output_method: str | None = None  # from `%output:method`
    expects_error: bool = False  # it is a test whose annotations ask for a failure


@record
class VariableDeclaration(Declaration):
    type: SequenceType | None
    value: Term | None  # the default, if external
    external: bool


@record
class ContextItemDeclaration:
    span: Span
    type: SequenceType | None
    value: Term | None
    external: bool


class Module:
    """Filled in two rounds, declarations and then bodies, so that modules can import each other.

    A name that is not visible here is not referred to: such a use is an `Unknown` term.
    """

    def __init__(self, source: Source, dialect: Dialect, scope: Scope, namespace: str | None) -> None:
        self.source = source
        self.dialect = dialect
        self.scope = scope
        self.namespace = namespace  # None for a main module
        self.functions: dict[tuple[QName, int], FunctionDeclaration] = {}
        self.variables: dict[QName, VariableDeclaration] = {}
        self.context_item: ContextItemDeclaration | None = None
        self.body: Term | None = None
        self.paths: list[tuple[Term, Term]] = []  # each `a/b` and `a[b]`, as `a` and `b`
        self.misplaces_updates = False
        self.output_method: str | None = None
        self.schemas: list[Grammar] = []  # whose names are in scope
        self.imports: list[Module] = []
        self.comments: tuple[Span, ...] = ()
        # The variables that MarkLogic's `xdmp:set` assigns to: a local by the span that binds it, a global by name.
        self.assigned: set[Span | QName] = set()
        # The module that declares each name: this one, or one of its imports.
        self.visible_functions: Mapping[tuple[QName, int], Module] = {}
        self.visible_variables: Mapping[QName, Module] = {}
