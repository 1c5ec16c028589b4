"""What the typing rules may ask of the typer that applies them."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from contextlib import AbstractContextManager
from typing import Protocol

from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Handler, Lambda, Operator, Step, Term
from xqcheck.core.modules import Module
from xqcheck.core.terms import Variable
from xqcheck.inference.budget import Work
from xqcheck.inference.environment import Environment, Split
from xqcheck.inference.operands.coercion import Engine
from xqcheck.inference.operands.domains import Checked
from xqcheck.inference.problems import Link, Log
from xqcheck.types.evidence import EVIDENT, Grade
from xqcheck.types.sequences import Type

# A term's type, and whether a guess went into it: a choice whose condition gave no evidence (see `branch_evidence`).
Typed = tuple[Type, bool]
Rule = Callable[[Term, Environment], Typed]


class Body:
    """What is known about the terms typed so far in one function body. Narrowing reads it."""

    __slots__ = (
        "absences",
        "cases",
        "choices",
        "conditions",
        "copies",
        "definitions",
        "is_linted",
        "is_supposing",
        "splits",
        "tested_for_nothing",
        "types",
        "unchecked",
    )

    def __init__(self, is_linted: bool) -> None:
        self.is_linted = is_linted
        self.types: dict[Term, Type] = {}  # from each term's latest typing
        self.definitions: dict[Variable, Term] = {}  # of `let` variables
        self.conditions: dict[Term, Split] = {}  # of each conditional and predicate
        self.splits: dict[Term, Split] = {}  # of each `and` and `or`, as a condition itself
        self.choices: dict[Hashable, Split] = {}  # what each condition has decided about variables
        self.cases: dict[Hashable, Term] = {}  # the first case with each literal, in each long switch
        self.absences: dict[Type, int] = {}  # how many paths have been ruled out, in making each narrowed type
        self.unchecked: set[Term] = set()  # the steps that the types call dead, and that give unknown nodes instead
        self.tested_for_nothing: set[Hashable] = set()  # the keys of the expressions that a condition may find empty
        self.copies = 1  # how often the enclosing loops type their bodies
        self.is_supposing = False  # under a hypothesis, where nothing is noted


class Judgment(Protocol):
    program: Program
    inputs: InputTypes
    module: Module  # of the term that is being typed
    engine: Engine
    threshold: Grade  # problems with less evidence are not noted
    work: Work
    log: Log
    body: Body
    escaped: set[Lambda]  # the functions that may be called where we cannot see
    infer: Rule

    @property
    def is_specialised(self) -> bool:
        """Whether the function under way is typed for one call, on more than its declaration says."""

    def type_body(self, term: Term, env: Environment, rule: Rule) -> Typed:
        """Apply a rule to all of a function's body, a variable's value or a query, or replay an earlier typing."""

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool = False) -> Type:
        """The result of a function whose code is known."""

    def operate(self, term: Operator, operands: Sequence[Type], guessed: bool = False) -> Type:
        """The result of an operator."""

    def convert(self, value: Type, expected: Type, span: Span) -> Checked:
        """The function conversion rules, on the value of the text at `span`."""

    def require(
        self, term: Term, slot: object, span: Span, checked: Checked, consumer: str, needed: Type | str
    ) -> Type:
        """Note the fault of a check, if it has one, and give the values that pass."""

    def escape(self, *values: Type) -> None:
        """Note that any function among the values may be called with anything."""

    def navigate(self, step: Step, source: Type) -> None:
        """Note that a step is taken from these nodes."""

    def skip(self, term: Term) -> Typed:
        """A branch that cannot be taken."""

    def is_dead(self, term: Term, slot: object) -> bool:
        """Whether an earlier pass found this step or predicate dead. Its result is then unknown."""

    def digress(self) -> None:
        """Note that a rule looks into other declarations by itself, so the body under way cannot be replayed."""

    def entering(self, module: Module, log: Log) -> AbstractContextManager[Log]:
        """Type another body, and come back."""


def supposing(typer: Judgment, term: Term, env: Environment) -> Type:
    """A term's type under a hypothesis. Nothing is noted."""
    with typer.entering(typer.module, Log()):
        typer.body.is_supposing, typer.body.is_linted = True, False
        return typer.infer(term, env)[0]


class NestedLog:
    """Notes problems apart, as ones that arise with this much evidence, inside these handlers or behind a guard."""

    __slots__ = ("link", "outer", "typer")

    def __init__(
        self, typer: Judgment, grade: Grade = EVIDENT, handlers: tuple[Handler, ...] = (), guarded: bool = False
    ) -> None:
        self.typer, self.outer = typer, typer.log
        self.link = Link(Log(), grade, handlers, None, guarded) if grade < EVIDENT or handlers or guarded else None

    def __enter__(self) -> None:
        if link := self.link:
            self.outer.links.append(link)
            self.typer.log, link.log.assumed = link.log, self.outer.assumed

    def __exit__(self, *failure: object) -> None:
        self.typer.log = outer = self.outer
        if self.link and not ((log := self.link.log).problems or log.links or log.updates):  # as most are
            outer.links.pop()
            outer.visits += log.visits
