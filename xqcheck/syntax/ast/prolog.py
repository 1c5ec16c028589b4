"""Modules and their declarations."""

from __future__ import annotations

from xqcheck.base.findings import Finding
from xqcheck.base.records import record
from xqcheck.base.source import Source, Span
from xqcheck.dialects.dialect import Dialect
from xqcheck.syntax.ast.expressions import Binding
from xqcheck.syntax.ast.types import Annotation, Expression, ItemType, Literal, Name, SequenceType


@record
class Declaration:
    """The span runs from the first keyword through the semicolon."""

    span: Span


@record
class VersionDeclaration(Declaration):
    version: Literal | None
    encoding: Literal | None


@record
class ModuleDeclaration(Declaration):
    prefix: Name
    uri: Literal


@record
class NamespaceDeclaration(Declaration):
    prefix: Name
    uri: Literal


@record
class Setter(Declaration):
    """A setting and its value, which is a URI or the keywords that were written.

    boundary-space, construction       "preserve" or "strip"
    ordering                           "ordered" or "unordered"
    empty-order                        "greatest" or "least"
    copy-namespaces                    such as "preserve,no-inherit"
    revalidation                       "strict", "lax" or "skip"
    base-uri, default-collation, default-element-namespace, default-function-namespace
    ft-option                          ""
    """

    setting: str
    value: Literal
    fixed: bool = False


@record
class DecimalFormatDeclaration(Declaration):
    name: Name | None
    properties: tuple[tuple[Name, Literal], ...]


@record
class SchemaImport(Declaration):
    prefix: Name | None
    default_element_namespace: bool
    uri: Literal
    locations: tuple[Literal, ...]
    fixed: bool = False


@record
class ModuleImport(Declaration):
    prefix: Name | None
    uri: Literal
    locations: tuple[Literal, ...]


@record
class OptionDeclaration(Declaration):
    name: Name
    value: Literal


@record
class ContextItemDeclaration(Declaration):
    """`type` has no occurrence indicator, unless this `is_value`: `declare context value`."""

    type: SequenceType | None
    value: Expression | None
    external: bool
    is_value: bool = False


@record
class VariableDeclaration(Declaration):
    annotations: tuple[Annotation, ...]
    name: Name
    type: SequenceType | None
    value: Expression | None  # the default, if external
    external: bool


@record
class FunctionDeclaration(Declaration):
    annotations: tuple[Annotation, ...]
    name: Name
    parameters: tuple[Binding, ...]
    result: SequenceType | None
    body: Expression | None  # None if external


@record
class TypeDeclaration(Declaration):
    """`declare type`, or if it `is_record`, `declare record`, which alone may refer to itself."""

    annotations: tuple[Annotation, ...]
    name: Name
    type: ItemType
    is_record: bool = False


@record
class BrokenDeclaration(Declaration):
    """A declaration that did not parse, which has been reported. Uses of its name should stay quiet.

    `kind` is "function", "variable", "type", "namespace", "module", "module-import", "schema-import" or "other".
    `name` is the prefix for the kinds that bind one. A function of unknown `arity` takes any.
    """

    kind: str
    name: Name | None = None
    arity: int | None = None
    uri: Literal | None = None


@record
class Module:
    """`declarations` are in the order written, the version and module declarations among them.

    A library module has no `body`. A body that did not parse is `Broken`.
    In MarkLogic a file can hold several statements, each with its own prolog: the later ones are `following`.
    """

    span: Span
    declarations: tuple[Declaration, ...]
    body: Expression | None
    following: tuple[Module, ...] = ()

    @property
    def version(self) -> VersionDeclaration | None:
        return next((found for found in self.declarations[:1] if isinstance(found, VersionDeclaration)), None)

    @property
    def library(self) -> ModuleDeclaration | None:
        return next((found for found in self.declarations[:2] if isinstance(found, ModuleDeclaration)), None)


@record
class NewerSyntax:
    """A use of syntax that a version of XQuery added. `feature` is a noun phrase, such as "the arrow operator"."""

    span: Span
    feature: str
    instead: str | None = None  # how the older version says it


@record
class ParsedModule:
    """`comments` are the outermost comments in order, with their delimiters."""

    source: Source
    module: Module
    findings: tuple[Finding, ...]
    comments: tuple[Span, ...]
    newer_syntax: tuple[NewerSyntax, ...]
    dialect: Dialect
    has_boolean_elements: bool  # it constructs or steps to an element named `true` or `false`
