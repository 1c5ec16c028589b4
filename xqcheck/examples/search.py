"""The search for one finding's example. It is seeded, so only the clock can make two runs differ."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Hashable, Iterator
from random import Random
from typing import Final

from xqcheck import limits
from xqcheck.base.findings import Example
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.program import Program
from xqcheck.core.modules import Module
from xqcheck.evaluation.markup import serialise
from xqcheck.evaluation.nodes import Tree, Zipped
from xqcheck.evaluation.sites import Inputs
from xqcheck.examples.agenda import Agenda
from xqcheck.examples.confirmation import fails_as_predicted, faulty_output, has_the_same_cause
from xqcheck.examples.drafts import Draft, Drafter
from xqcheck.examples.edits import Editor
from xqcheck.examples.layout import indented
from xqcheck.examples.proposals import Candidate, proposals
from xqcheck.examples.relevance import Relevance
from xqcheck.examples.rendering import Rendered, Renderer
from xqcheck.examples.seeds import favoured, seeds
from xqcheck.examples.shrinking import reductions
from xqcheck.examples.trials import Trial
from xqcheck.inference.problems import Problem
from xqcheck.schema.grammar import Grammar

# A candidate's rank rises by one with each of its edits that is tried, and the lowest goes next.
_FOR_PROGRESS: Final = -6.0  # for each term that it got further
_FOR_SIZE: Final = 0.5
_FOR_NOTHING_NEW: Final = 30.0

# The shares of the time that are kept for later stages.
_FOR_SHRINKING: Final = 0.15
_FOR_LAYOUT: Final = 0.03

Validator = Callable[[Grammar, str], bool]


class InputSchema(NamedTuple):
    """One input of the query: the drafts of its schema, and how the query gets at a document."""

    drafter: Drafter
    inputs: Callable[[Zipped], Inputs]


class Search:
    def __init__(self, program: Program, module: Module, problem: Problem, source: InputSchema, validator: Validator):
        self.program, self.module, self.problem, self.validator = program, module, problem, validator
        self.drafter, self.inputs = source
        self.output_schema = program.inputs.output if problem.rule == "invalid-output" else None
        self.relevance = Relevance(program, module, problem.slot if isinstance(problem.slot, Span) else problem.span)
        self.editor = Editor(self.drafter, favoured(self.drafter.contents, problem), Random(0))
        self.deadline, self.keeps_cause = math.inf, False

    def example(self, seconds: float) -> Example | None:
        """One that fails at the finding, but for another cause than it names, is the second best."""
        self.deadline = time.monotonic() + seconds
        best = None
        for draft, rendered, trial in self._candidates(self.deadline - seconds * _FOR_SHRINKING):
            same_cause = has_the_same_cause(trial, self.problem)
            if (same_cause or not best) and (example := self._confirmed(rendered.document, trial)):
                best, self.keeps_cause = (draft, example), same_cause
                if same_cause:
                    break
        return best and self._shrunk(*best, self.deadline - seconds * _FOR_LAYOUT)

    def _render(self, draft: Draft, in_letters: bool = False) -> Rendered:
        renderer = Renderer(self.drafter, self.module.scope.namespaces, self.program.inputs.validated, in_letters)
        return renderer.render(draft)

    def _run(self, rendered: Rendered) -> Trial:
        inputs = self.inputs(Zipped(rendered.document))
        return Trial(self.program, self.module, inputs, rendered.spots, self.relevance, self.deadline)

    def _confirmed(self, document: Tree, trial: Trial) -> Example | None:
        output = None
        if self.output_schema:
            result = faulty_output(trial, self.problem, self.output_schema)
            if result is None or self.validator(self.output_schema, output := serialise(result)):
                return None
        elif not fails_as_predicted(trial, self.problem):
            return None
        text = serialise(document)
        return Example(text, output) if self.validator(self.drafter.grammar, text) else None

    def _candidates(self, deadline: float) -> Iterator[Candidate]:
        """Best first. Those that take the query furthest, or make it do something new, are edited most."""
        agenda, tried, seen = Agenda[Draft](), set[Tree](), set[Hashable]()
        agenda.add(seeds(self.drafter, self.problem, self.editor.random), -math.inf, novel=False)
        for draft in agenda:
            if len(tried) > limits.EXAMPLE_TRIALS or time.monotonic() > deadline:
                return
            rendered = self._render(draft)
            if rendered.document not in tried:
                tried.add(rendered.document)
                yield (candidate := Candidate(draft, rendered, self._run(rendered)))
                novel = self._coverage(candidate) - seen
                seen |= novel
                rank = (
                    _FOR_PROGRESS * candidate.trial.progress + _FOR_SIZE * draft.size + _FOR_NOTHING_NEW * (not novel)
                )
                agenda.add(proposals(self.editor, candidate, self.relevance.literals), rank, bool(novel))

    def _coverage(self, candidate: Candidate) -> set[Hashable]:
        """The coverage of a candidate: that of its trial, and between which favoured elements each step went."""
        draft, _, trial = candidate
        moves = (
            (visit.step, draft.at(spot.path).vertex, spot is visit.origin, bool(visit.found))
            for visit in trial.visits
            if visit.matters and not visit.step.implicit
            for spot in (visit.origin, *visit.found)
            if self.editor.favours(draft, spot)
        )
        return {*trial.coverage(), *moves}

    def _shrunk(self, draft: Draft, example: Example, deadline: float) -> Example:
        """Then the values become letters and the document is indented, if the query fails all the same."""
        candidates = reductions(self.drafter, draft)
        while time.monotonic() < deadline and (smaller := next(candidates, None)):
            if confirmed := self._retried(self._render(smaller).document):
                draft, example, candidates = smaller, confirmed, reductions(self.drafter, smaller)
        plain, lettered = (self._render(draft, in_letters).document for in_letters in (False, True))
        return next(filter(None, map(self._retried, (indented(lettered), indented(plain), lettered))), example)

    def _retried(self, document: Tree) -> Example | None:
        trial = self._run(Rendered(document, {}))
        strays = self.keeps_cause and not has_the_same_cause(trial, self.problem)
        return None if strays else self._confirmed(document, trial)
