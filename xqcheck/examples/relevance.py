"""The parts of a query that bear on a finding, and the values that they mention."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from xqcheck import limits
from xqcheck.base.source import Span
from xqcheck.calculus import terms
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Term, subterms, walk
from xqcheck.core.modules import Module
from xqcheck.schema.to_types.sample_texts import Facets, pattern_candidates


class Relevance:
    """Of the parts of a sequence or a constructor, those that do not lead to `span` are `aside`."""

    def __init__(self, program: Program, module: Module, span: Span) -> None:
        self.program, self.span = program, span
        self.aside: set[Term] = set()
        self.literals: list[tuple[Span, list[str]]] = []  # each with the texts that it suggests
        self.largest_count = 2  # beyond which the query is unlikely to tell lengths apart
        self._leads: dict[Term, bool] = {}
        translated = program[module]
        functions = (translated.function(declaration).code for declaration in module.functions.values())
        for term in [translated.body] if translated.body else functions:
            self._visit(term, module)

    def _visit(self, term: Term, module: Module) -> bool:
        if term not in self._leads:
            self._leads[term] = False
            self._note_literals(term)
            leading = [part for part, home in self._parts(term, module) if self._visit(part, home)]
            self._leads[term] = term.span.starts_in(self.span) or bool(leading)
            joins = type(term) is terms.Concatenation or (type(term) is terms.Operator and term.name == "construct")
            if leading and joins:
                self.aside.update(part for part in subterms(term) if part not in leading and not _reads_globals(part))
        return self._leads[term]

    def _parts(self, term: Term, module: Module) -> Iterator[tuple[Term, Module]]:
        yield from ((part, module) for part in subterms(term))
        match term:
            case terms.FunctionName(_, name, arity):
                closure = self.program.function(module, name, arity)
                yield closure.code, closure.module
            case terms.Global(_, name) if (definition := self.program.variable(module, name)).value:
                yield definition.value, definition.module

    def _note_literals(self, term: Term) -> None:
        match term:
            case terms.Constant(span, builtin, text) if (
                builtin != "boolean" and len(text) < limits.EXAMPLE_LITERAL_LENGTH
            ):
                self.literals.append((span, list(texts_near(builtin, text))))
                if builtin == "integer" and int(text) < limits.EXAMPLE_COUNT:
                    self.largest_count = max(self.largest_count, int(text) + 2)
            case terms.Operator(_, "fn:matches" | "fn:tokenize", (_, terms.Constant(span, _, pattern), *_)):
                facets = Facets([("pattern", pattern.removeprefix("^").removesuffix("$"))])
                self.literals += ((span, [text, f"1{text}2"]) for text in set(islice(pattern_candidates(facets), 1)))


def _reads_globals(term: Term) -> bool:
    """A variable is evaluated once, for all the parts that read it."""
    return any(type(part) is terms.Global for part in walk(term))


def texts_near(builtin: str, text: str) -> Iterator[str]:
    """The literal, and texts that compare with it in the other ways."""
    yield text
    if number := re.search(r"\d+", text):
        for moved in (int(number[0]) + 1, int(number[0]) - 1):
            yield text[: number.start()] + str(moved).zfill(len(number[0])) + text[number.end() :]
    if builtin == "string":
        yield f"1{text}2"
    elif builtin == "integer" and int(text) < limits.EXAMPLE_LITERAL_LENGTH:
        yield "a" * (int(text) + 1)
