"""The types that terms and variables take while a module is typed, for an editor to show."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from xqcheck import limits
from xqcheck.base.source import Span
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.paths import captured, step_from
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import If, Term, Transform, subterms
from xqcheck.checker.module_pass import Pass
from xqcheck.checker.operator_table import typing_function
from xqcheck.checker.replay import EditReplayer, Traces
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.inference.axes.closed_forms import tidy
from xqcheck.inference.budget import CutShort, Work
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.call_boundary import general_arguments
from xqcheck.inference.judgment import Typed, supposing
from xqcheck.inference.typer import Typer
from xqcheck.types.sequences import Type, union

_AT_CALLS, _ON_ITS_OWN, _NEVER_REACHED = range(3)

Subject = Term | Variable


class Observations:
    """A term comes after the terms inside it. A step stands for its path so far."""

    def __init__(self, notes: Iterable[tuple[Subject, int, Type]] = ()) -> None:
        self._types: dict[Subject, dict[int, dict[Type, None]]] = {}
        self.by_documents: Observations | None = None  # the same terms, with the evidence of the project's documents
        for subject, occasion, t in notes:
            self._types.setdefault(subject, {}).setdefault(occasion, {})[t] = None

    @cached_property
    def outermost(self) -> dict[Span, Term]:
        return {term.span: term for term in self.terms()}

    def terms(self) -> Iterator[Term]:
        return (subject for subject in self._types if isinstance(subject, Term))

    def variables(self) -> Iterator[Variable]:
        return (subject for subject in self._types if isinstance(subject, Variable) and subject.name)

    def every_type(self, subject: Subject) -> list[Type]:
        occasions = self._types.get(subject, {})
        reached = [*occasions.get(_AT_CALLS, ()), *occasions.get(_ON_ITS_OWN, ())]
        return reached or [*occasions.get(_NEVER_REACHED, ())]

    def general(self, subject: Subject) -> Type:
        """What holds whatever the enclosing function is called with."""
        return self._joined(subject, _ON_ITS_OWN, _AT_CALLS, _NEVER_REACHED)

    def at_calls(self, subject: Subject) -> Type:
        """What holds at the calls that this module makes, if they tell more."""
        return self._joined(subject, _AT_CALLS, _ON_ITS_OWN, _NEVER_REACHED)

    def _joined(self, subject: Subject, *preferred: int) -> Type:
        occasions = self._types[subject]
        types = list(next(occasions[occasion] for occasion in preferred if occasion in occasions))
        joined = union(*types)
        return joined if len(types) < limits.OBSERVED_TYPES else tidy(joined)


class _NoteTaker(EditReplayer):
    def __init__(self, wanted: Callable[[Span], bool], traces: Traces) -> None:
        super().__init__(traces)
        self._wanted = wanted
        self._enclosing: tuple[Term | None, Environment] = None, Environment()
        self._is_unreached = False

    def takes_notes(self, body: Term) -> bool:
        return self._wanted(body.span)

    def infer(self, term: Term, env: Environment) -> Typed:
        if not self._wanted(term.span) or (self.typer.body.is_supposing and not self._is_unreached):
            return super().infer(term, env)
        outer, self._enclosing = self._enclosing, (term, env)
        try:
            t, guessed = super().infer(term, env)
        finally:
            self._enclosing = outer
        occasion = self._occasion()
        if type(term) is Transform and term.origin == "path" and step_from(term.body, captured(term)):
            self.note((term.body, occasion, t))
        self.note((term, occasion, t))
        for variable in env.variables.keys() - (outer[1].variables.keys() if _holds(outer[0], term) else ()):
            self.note((variable, occasion, env.variables[variable]))
        return t, guessed

    def skipping(self, term: Term) -> None:
        """Types an unreachable branch all the same, since the user may still be writing it."""
        conditional, env = self._enclosing
        if type(conditional) is If and self._wanted(term.span):
            was_unreached, self._is_unreached = self._is_unreached, True
            supposing(self.typer, term, env)
            self._is_unreached = was_unreached

    def _occasion(self) -> int:
        if self.typer.body.is_supposing:
            return _NEVER_REACHED
        for active in self.typer.calls.stack[-1:]:
            if active.inputs[len(active.closure.captured) :] != general_arguments(active.closure.code):
                return _AT_CALLS
        return _ON_ITS_OWN


def _holds(outer: Term | None, inner: Term) -> bool:
    """False at the start of a body, where a recursive call binds the same variables anew."""
    return outer is not None and any(part is inner for part in subterms(outer))


def observe(program: Program, module: Module, traces: Traces, wanted: Callable[[Span], bool]) -> Observations:
    """`wanted` must take whole declarations. The others matter only for their calls."""
    inputs, by_documents = program.inputs, program.inputs.by_documents
    documents = _observe(program, by_documents, module, traces, wanted) if by_documents else None
    seen = documents if documents and not inputs.grammars else _observe(program, inputs, module, traces, wanted)
    seen.by_documents = documents
    return seen


def _observe(
    program: Program, inputs: InputTypes, module: Module, traces: Traces, wanted: Callable[[Span], bool]
) -> Observations:
    observer = _NoteTaker(wanted, traces)
    typer = Typer(program, inputs, module, typing_function, observer=observer, work=Work(program[module]))
    with suppress(CutShort):  # what was seen until then still holds
        Pass(typer)
        for declaration in module.functions.values():  # a check passes over those that their calls have covered
            if declaration.body and wanted(declaration.body.span):
                typer.calls.on_its_own(program[module].function(declaration))
    return Observations(observer.notes)
