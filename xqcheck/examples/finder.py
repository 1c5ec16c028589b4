"""Gives findings their examples."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from typing import Final

from xqcheck import limits
from xqcheck.base.findings import Example, Finding
from xqcheck.base.records import replace
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.program import Program
from xqcheck.core.modules import Module
from xqcheck.evaluation.nodes import Zipped
from xqcheck.evaluation.sites import Inputs
from xqcheck.examples.contents import DOCUMENT, Contents
from xqcheck.examples.drafts import Drafter
from xqcheck.examples.search import InputSchema, Search, Validator
from xqcheck.inference.problems import Problem
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.sequences import Type
from xqcheck.types.zippers import nodes_of
from xqcheck.values.model import Undecided

_RULES: Final = frozenset(("may-be-many", "may-be-empty", "may-fail", "incomplete-cases", "invalid-output"))


class Finder:
    def __init__(self, program: Program, validator: Validator) -> None:
        self.program, self.validator = program, validator

    @cached_property
    def _sources(self) -> list[InputSchema]:
        return [source for t in self.program.inputs.document_types for source in self._sources_of(t)]

    def _sources_of(self, documents: Type) -> Iterator[InputSchema]:
        for document in nodes_of(documents):
            roots = [root.label for root in nodes_of(document.content) if isinstance(root.label, Declaration)]
            if roots:
                grammar, declarations = roots[0].grammar, {root.source for root in roots}
                contents = Contents(grammar, (i for i, each in enumerate(grammar.elements) if each in declarations))
                if contents.children(DOCUMENT):
                    yield InputSchema(Drafter(contents), partial(_inputs, self.program.inputs, documents))

    def illustrated(self, finding: Finding, module: Module, problem: Problem) -> Finding:
        """The finding with an example input, if one is confirmed in time."""
        example = self._example(module, problem) if finding.rule in _RULES and finding.severity != "hint" else None
        return replace(finding, example=example) if example else finding

    def _example(self, module: Module, problem: Problem) -> Example | None:
        output, sources = self.program.inputs.output, self._sources
        # A validator compiles its schema when it is first used, which must not count against a finding's time.
        for grammar in (
            *(source.drafter.grammar for source in sources),
            *[output] * (problem.rule == "invalid-output"),
        ):
            if grammar:
                self.validator(grammar, "<any/>")
        searches = (Search(self.program, module, problem, source, self.validator) for source in sources)
        return next(filter(None, (search.example(limits.EXAMPLE_SECONDS / len(sources)) for search in searches)), None)


def _inputs(types: InputTypes, documents: Type, document: Zipped) -> Inputs:
    """An example is one document, which stands for every input of its type. The others are unknown."""

    def at(uri: str | None) -> Zipped:
        if _roots_in(types.document_at(uri)) != _roots_in(documents):
            raise Undecided
        return document

    variables = {name: (document,) for name, t in types.variables.items() if t is documents}
    return Inputs((document,) if types.document is documents else None, variables, at)


def _roots_in(documents: Type | None) -> set[Type]:
    return {document.content for document in nodes_of(documents)} if documents else set()
