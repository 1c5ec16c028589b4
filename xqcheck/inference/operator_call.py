"""One application of an operator, as its typing function sees it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NoReturn

from xqcheck.base.source import Span
from xqcheck.calculus.terms import Operator
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.operands.atomization import atomize
from xqcheck.inference.operands.domains import Checked, check_count
from xqcheck.inference.problems import CERTAIN, Problem, Remark
from xqcheck.inference.rules.apply import Call, apply
from xqcheck.inference.textless import note_if_textless
from xqcheck.types.evidence import EVIDENT, Grade
from xqcheck.types.sequences import NEVER, Type


class Abandoned(Exception):
    """The operator is certain to fail, and that has been noted. Its result is unknown."""


class OperatorCall:
    """Methods that take an `index` report at that operand, or at the whole term if it is None."""

    __slots__ = ("typer", "term", "operands", "guessed")

    def __init__(self, typer: Judgment, term: Operator, operands: Sequence[Type], guessed: bool = False) -> None:
        self.typer, self.term, self.operands = typer, term, operands
        self.guessed = guessed  # whether a guess went into the operands

    def span(self, index: int | None) -> Span:
        return self.term.span if index is None else self.term.operands[index].span

    def require(self, index: int | None, checked: Checked, consumer: str, needed: Type | str) -> Type:
        if checked.fault:
            self.typer.require(self.term, index, self.span(index), checked, consumer, needed)
            if checked.type is NEVER:
                raise Abandoned
        return checked.type

    def converted(self, index: int, expected: Type, consumer: str) -> Type:
        return self.require(
            index, self.typer.convert(self.operands[index], expected, self.span(index)), consumer, expected
        )

    def reads_text(self, index: int) -> None:
        if self.typer.inputs.grammars:
            note_if_textless(self.typer, self.term, index, self.span(index), self.operands[index])

    def atomized(self, index: int, consumer: str) -> Type:
        self.reads_text(index)
        checked = atomize(self.operands[index], self.typer.engine.typed)
        return self.require(index, checked, consumer, "atomic values") if checked.fault else checked.type

    def one_value(self, index: int, consumer: str, low: int = 0) -> Type:
        values, needed = self.atomized(index, consumer), "exactly one value" if low else "at most one value"
        fits = low <= values.low and values.high <= 1
        return values if fits else self.require(index, check_count(values, low, 1), consumer, needed)

    def may_fail(self, index: int | None, code: str, grade: Grade, message: str, help: str | None = None) -> None:
        if grade >= self.typer.threshold:
            self.typer.log.add(Problem(self.term, index, self.span(index), None, code, grade, Remark(message, help)))
        if grade == CERTAIN:
            raise Abandoned

    def fail(self, index: int | None, code: str, message: str, help: str | None = None) -> NoReturn:
        self.may_fail(index, code, CERTAIN, message, help)
        raise Abandoned

    def lint(
        self, index: int | None, rule: str, remark: Remark, code: str | None = None, grade: Grade = EVIDENT
    ) -> None:
        """Note a finding of a rule. One visit that notes it is enough."""
        self.typer.log.add(Problem(self.term, (rule, index), self.span(index), rule, code, grade, remark))

    def apply(self, index: int, *arguments: Type) -> Type:
        """Call an operand that is a function."""
        call = Call(self.term, (self.term.operands[index],) * len(arguments), self.guessed)
        return NEVER if NEVER in arguments else apply(self.typer, call, self.operands[index], arguments)


TypingFunction = Callable[[OperatorCall], Type]
