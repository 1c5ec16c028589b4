"""What a prolog puts in scope."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any

from xqcheck import limits
from xqcheck.base.names import FN, QName
from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.base.spelling import nearest
from xqcheck.core.modules import Module
from xqcheck.core.sequence_types import ItemTest
from xqcheck.core.terms import Scope
from xqcheck.dialects.dialect import Dialect
from xqcheck.schema.grammar import Grammar
from xqcheck.syntax.ast.prolog import TypeDeclaration
from xqcheck.syntax.errors.sync_points import without_comments


@record
class Host:
    """What is bound before the query starts."""

    dialect: Dialect
    namespaces: Mapping[str, str] = {}  # the empty prefix sets the default element namespace
    variables: tuple[str, ...] = ()  # as in a query: `name`, `prefix:name` or `Q{uri}name`, with or without `$`


@record
class Global:
    """What the users of a prolog's function or variable need to know before it is normalised."""

    span: Span  # of its name
    name: QName  # as `module` knows it
    arity: int | None  # None for a variable, and for a function whose parameters did not parse
    module: Module
    private: bool = False
    updating: bool = False
    broken: bool = False
    annotations: tuple[QName, ...] = ()
    parameters: tuple[QName, ...] = ()
    defaults: tuple[QName, ...] = ()  # the generated functions that give the last parameters their values
    generated: bool = False


@record
class DeclaredType:
    """What `declare type` or `declare record` names. Its text is read in the context that declares it."""

    declaration: TypeDeclaration
    static: StaticContext
    private: bool


class StaticContext:
    """A module has one of these, or in MarkLogic one for each statement."""

    def __init__(self, host: Host, module: Module) -> None:
        self.dialect = module.dialect
        self.leniency = module.dialect.leniency
        self.module = module
        namespaces = {"": "", **self.dialect.prefixes, **host.namespaces}
        self.scope = Scope(namespaces, {})
        self.function_namespace = FN
        self.sets_function_namespace = False
        self.fixed_element_namespace: str | None = None  # constructors do not change it for tests and types
        self.matches_any_namespace = False  # the default element namespace is "##any"
        self.has_context_value = False  # the initial focus may be any sequence
        self.preserves_space = False
        self.empty_greatest = False
        self.mixes_updates = not self.leniency.separates_updates
        # Declared here or imported. An import's private names are here too, to explain why they cannot be used.
        self.functions: dict[QName, dict[int | None, Global]] = {}
        self.variables: dict[QName, Global] = {}
        self.types: dict[QName, DeclaredType] = {}
        self.resolved_types: dict[DeclaredType, ItemTest] = {}  # this module's own, as they are first needed
        self.callees: dict[object, Any] = {}  # what calls have been found to stand for
        self.host_variables = set(self.dialect.variables)
        self.schemas: list[Grammar] = []
        self.imported_namespaces: set[str] = set()
        self.split_namespaces: set[str] = set()  # known to be spread over several files
        self.listed_namespaces: set[str] = set()  # those that the prolog imports from several locations
        self.missing_modules: set[str] = set()  # namespaces whose functions and variables are unknown
        self.missing_schemas: set[str] = set()
        self.unparsed: list[Span] = []  # code that may hide a declaration, here or in an import
        self.has_boolean_elements = False
        # Whether an imported module imports this one in turn, directly or not. Only the project can tell.
        self.is_imported_by: Callable[[Module], bool] = lambda other: False
        self.suggestions = 0  # how many have been asked for

    def may_be_unparsed(self, word: str) -> bool:
        """Whether a declaration that did not parse may have been meant to declare this."""
        return any(word in _words_in(span) for span in self.unparsed)

    def suggest(self, word: str, candidates: Iterable[str]) -> str | None:
        self.suggestions += 1
        return nearest(word, candidates) if self.suggestions <= limits.SUGGESTIONS else None


@lru_cache(maxsize=128)
def _words_in(unparsed: Span) -> frozenset[str]:
    return frozenset(re.findall(r"[\w.-]+", without_comments(unparsed.text)))
