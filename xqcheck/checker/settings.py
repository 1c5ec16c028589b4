"""The schemas, documents and switches of a check, and the types of the inputs that follow from them."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.base.spelling import nearest
from xqcheck.calculus.inputs import InputTypes
from xqcheck.inference.axes.observed import observed_document
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.observed.grammar import ObservedGrammar
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import Type, one_of
from xqcheck.types.standard import any_node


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


def input_types_of(settings: Settings) -> InputTypes:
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
