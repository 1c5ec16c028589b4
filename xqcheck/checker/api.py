"""What the project layer asks of the type checker."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import TYPE_CHECKING

from xqcheck.base.findings import Finding
from xqcheck.base.names import QName
from xqcheck.base.records import record, replace
from xqcheck.base.spelling import nearest
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.program import Program
from xqcheck.checker.findings import findings_in
from xqcheck.checker.replay import Replayer, Traces
from xqcheck.core.checks.prefixes import missing_prefixes
from xqcheck.core.modules import Module
from xqcheck.inference.axes.observed import observed_document
from xqcheck.inference.typer import Observer
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.observed.grammar import ObservedGrammar
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import Type, one_of
from xqcheck.types.standard import any_node

if TYPE_CHECKING:
    from xqcheck.examples.finder import Finder

_SUMMARY_LENGTH = 300


@record
class Input:
    """Documents that follow one of `schemas`. `root` is a local name or `Q{uri}local`."""

    schemas: tuple[Grammar, ...] = ()
    root: str | None = None
    observed: ObservedGrammar | None = None  # of the project's documents that stand for them


@record
class Settings:
    input: Input = Input()
    documents: tuple[tuple[str, Input], ...] = ()  # by glob pattern on a `doc` or `collection` URI; first match wins
    variables: tuple[tuple[QName, Input], ...] = ()  # external variables that hold documents
    validated: bool = False
    output_schema: Grammar | None = None
    strict: bool = False
    # With `--examples`: whether this XML text is valid against that schema, by a real validator.
    validator: Callable[[Grammar, str], bool] | None = None


class SettingsError(Exception):
    """The settings contradict the schemas, as an unknown `--root` does."""


@record
class ModuleTypes:
    """Types in the notation of `types.notation.printing`. A library module has no result."""

    result: str | None
    sequence_type: str | None
    declarations: tuple[tuple[str, str], ...]  # ("$name" or "name#arity", type)
    summaries: tuple[tuple[str, str], ...]  # the declarations and then "result", cut down to be read


class Checker:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.program = Program(_input_types_of(settings))
        self._traces = Traces()

    def check(self, module: Module, observer: Observer | None = None) -> list[Finding]:
        """Findings may lie in imported modules, where a call from this one causes them."""
        problems = findings_in(self.program, module, observer or Replayer(self._traces))
        findings = list(problems)
        if finder := self._finder:
            findings = [finder.illustrated(finding, module, problem) for finding, problem in problems.items()]
        if not self.program.inputs.grammars:
            told = {each.span.end for each in findings if each.rule == "dead-path" or _is_unseen_slip(each)}
            found = (each for each in missing_prefixes(module) if not self._is_in_documents(each.span.text))
            findings += (each for each in found if each.span.end not in told)
        return findings

    def _is_in_documents(self, unprefixed: str) -> bool:
        documents = self.program.inputs.by_documents
        return documents is not None and any(grammar.named(("", unprefixed)) for grammar in documents.observed)

    @cached_property
    def _finder(self) -> Finder | None:
        if self.settings.validator is None:
            return None
        from xqcheck.examples.finder import Finder

        return Finder(self.program, self.settings.validator)

    def types(self, module: Module, reference: bool = False) -> ModuleTypes:
        """With `reference`, steps are typed by the general inference on their patterns."""
        from xqcheck.checker.ide.inferred import declaration_types, result_type
        from xqcheck.types.notation.printing import show, summarize
        from xqcheck.types.notation.sequence_types import sequence_type

        program = Program(replace(self.program.inputs, reference=True)) if reference else self.program
        result, declarations = result_type(program, module), declaration_types(program, module)
        prefixes = module.scope.namespaces
        shown = tuple((name, show(t, prefixes)) for name, t in declarations)
        named = [*declarations, *([("result", result)] if result else [])]
        summaries = tuple((name, summarize(t, prefixes, _SUMMARY_LENGTH)) for name, t in named)
        if result is None:
            return ModuleTypes(None, None, shown, summaries)
        return ModuleTypes(show(result, prefixes), sequence_type(result), shown, summaries)

    def show_calculus(self, module: Module, in_full: bool = False) -> str:
        from xqcheck.calculus.printing import show_module

        return show_module(self.program[module], in_full)


def _is_unseen_slip(finding: Finding) -> bool:
    return finding.rule == "unseen-path" and finding.severity != "hint"


def _input_types_of(settings: Settings) -> InputTypes:
    sources = (settings.input, *(given for _, given in (*settings.documents, *settings.variables)))
    variables = {name: t for name, given in settings.variables if (t := _document_type(given, settings.validated))}
    return InputTypes(
        grammars=tuple(dict.fromkeys(grammar for given in sources for grammar in given.schemas)),
        document=_document_type(settings.input, settings.validated),
        documents=tuple((pattern, _document_type(given, settings.validated)) for pattern, given in settings.documents),
        variables=variables,
        has_root=settings.input.root is not None,
        validated=settings.validated,
        output=settings.output_schema,
        strict=settings.strict,
        thorough=settings.strict or settings.output_schema is not None,
        by_documents=_observed_types(settings, sources),
        surveyed=tuple(dict.fromkeys(grammar for given in sources if given.observed for grammar in given.schemas)),
    )


def _observed_types(settings: Settings, sources: Iterable[Input]) -> InputTypes | None:
    def document(given: Input) -> Type | None:
        return observed_document(given.observed) if given.observed else None

    grammars = tuple(dict.fromkeys(given.observed for given in sources if given.observed))
    if not grammars:
        return None
    return InputTypes(
        document=document(settings.input),
        documents=tuple((pattern, document(given)) for pattern, given in settings.documents),
        variables={name: t for name, given in settings.variables if (t := document(given))},
        validated=settings.validated,
        observed=grammars,
    )


def _document_type(given: Input, validated: bool) -> Type | None:
    documents = []
    for grammar in given.schemas:
        roots = grammar.roots if given.root is None else _elements_named(grammar, given.root)
        wildcards = grammar.root_wildcards if given.root is None else ()
        if roots or wildcards:
            documents.append(types_of(grammar, validated).document(roots, wildcards))
    if given.root is not None and given.schemas and not documents:
        guess = nearest(given.root, (name.local for grammar in given.schemas for name in grammar.global_elements))
        raise SettingsError(
            f"the schema has no global element {given.root}" + (f"; did you mean {guess}?" if guess else "")
        )
    if given.observed and not documents:
        documents.append(any_node("document"))  # what is in them, documents do not prove
    return one_of(documents, UNKNOWN) if documents else None


def _elements_named(grammar: Grammar, root: str) -> list[int]:
    names = (name for name in grammar.global_elements if root in (name.local, f"Q{{{name.uri}}}{name.local}"))
    return [index for name in names for index in grammar.standing_alone(name)]
