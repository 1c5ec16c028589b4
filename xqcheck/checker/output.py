"""Holds results against the output schema."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.terms import Term
from xqcheck.inference.environment import Environment
from xqcheck.inference.problems import Log
from xqcheck.inference.typer import Typer
from xqcheck.operators.builtins.containers import flattened
from xqcheck.operators.nodes.constructors import Made, text_variants
from xqcheck.operators.nodes.content import elements_in
from xqcheck.operators.nodes.text_content import text_in
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.types.cardinality import any_item
from xqcheck.types.sequences import Type, star
from xqcheck.types.standard import document_of
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.precise.unfolder import unfolder_for
from xqcheck.validity.reports import Roots, closest_blames, problem_for
from xqcheck.validity.trees import Obligation


class OutputCheck:
    def __init__(self, typer: Typer, grammar: Grammar) -> None:
        self.typer, self.grammar = typer, grammar
        self.types = types_of(grammar, None)

    def of_body(self, body: Term, result: Type) -> Log:
        """A main module's result is one document."""

        def roots(t: Type) -> Iterator[Obligation]:
            declared, content = self.types.valid_document, flattened(t)
            if content.high:  # an update has no result
                document = document_of(elements_in(content))
                for texts, _, grade in text_variants(text_in([content])):
                    yield Obligation(document.changed(text=texts, label=Made(body.span, grade)), declared)

        return self._log(result, lambda: unfolder_for(self.typer).closer_type(body, Environment()), roots, body.span)

    def of_function(self, function: Closure, name: Span, result: Type) -> Log:
        """Each element that a function returns may follow any declaration of its name, a local one too."""

        def roots(t: Type) -> Iterator[Obligation]:
            elements = elements_in(flattened(t))
            local = (i for node in nodes_of(elements) if node.name for i in self.types.declarations.get(node.name, ()))
            declared = self.types.any_of({*self.grammar.global_elements.values(), *local})
            if self.grammar.root_wildcards:
                declared = any_item(declared, self.types.valid_document.content)
            yield Obligation(document_of(elements), document_of(star(declared)))

        return self._log(result, lambda: unfolder_for(self.typer).closer_result(function), roots, name)

    def _log(self, result: Type, closer: Callable[[], Type], roots: Roots, span: Span) -> Log:
        log, term = Log(), Term(span)
        for place, blame in closest_blames(result, unfolder_for(self.typer), closer, roots, span).items():
            log.add(problem_for(term, place, blame, None, self.typer.root.scope.namespaces))
        return log
