"""One application of an operator, as its typing function sees it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NoReturn

from xqcheck.base.source import Span
from xqcheck.calculus.closures import code_in
from xqcheck.calculus.terms import Operator
from xqcheck.core.terms import Scope
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.operands.atomization import atomize, is_atomic
from xqcheck.inference.operands.domains import Checked, check_count
from xqcheck.inference.problems import CERTAIN, Problem, Remark
from xqcheck.inference.rules.apply import Call, apply, convert_arguments
from xqcheck.inference.textless import note_if_textless
from xqcheck.types.evidence import EVIDENT, Grade
from xqcheck.types.sequences import NEVER, Type


class Abandoned(Exception):
    """The operator is certain to fail, and that has been noted. Its result is unknown."""


class OperatorCall:
    """Methods that take an `index` report at that operand, or at the whole term if it is None.

    A call stays `is_pure` unless its typing function asks for the `term` or the `typer`. If it also notes no problem,
    its result follows from the operator and the operands, and the module's other calls can reuse it.
    """

    __slots__ = ("_term", "_typer", "detail", "dialect", "engine", "guessed", "inputs", "is_pure", "name", "operands")

    def __init__(self, typer: Judgment, term: Operator, operands: Sequence[Type], guessed: bool = False) -> None:
        self._typer, self._term, self.is_pure = typer, term, True
        self.name, self.detail, self.operands = term.name, term.detail, operands
        self.dialect, self.engine, self.inputs = typer.module.dialect, typer.engine, typer.inputs
        self.guessed = guessed  # whether a guess went into the operands

    @property
    def term(self) -> Operator:
        self.is_pure = False
        return self._term

    @property
    def typer(self) -> Judgment:
        self.is_pure = False
        return self._typer

    @property
    def scope(self) -> Scope:
        return self._typer.module.scope

    @property
    def threshold(self) -> Grade:
        return self._typer.threshold

    def span(self, index: int | None) -> Span:
        return self._term.span if index is None else self._term.operands[index].span

    def escape(self, *values: Type) -> None:
        if any(map(code_in, values)):
            self.typer.escape(*values)

    def note(self, index: int | None, checked: Checked, consumer: str, needed: Type | str) -> None:
        if checked.fault and checked.fault.grade >= self._typer.threshold:
            self._typer.require(self._term, index, self.span(index), checked, consumer, needed)

    def require(self, index: int | None, checked: Checked, consumer: str, needed: Type | str) -> Type:
        """Note the fault, and give the values that pass. If there are none, the call is abandoned."""
        if checked.fault:
            self.note(index, checked, consumer, needed)
            if checked.type is NEVER:
                raise Abandoned
        return checked.type

    def as_arguments(self, name: str, parameters: Sequence[Type]) -> tuple[list[Type] | None, bool]:
        """`convert_arguments`, on all the operands."""
        call = Call(self._term, self._term.operands)
        converted, mapped = convert_arguments(self._typer, call, name, self.operands, parameters)
        if mapped:
            self.is_pure = False  # the lint on function mapping looks at the terms
        return converted, mapped

    def convert(self, index: int, expected: Type) -> Checked:
        return self._typer.convert(self.operands[index], expected, self.span(index))

    def converted(self, index: int, expected: Type, consumer: str) -> Type:
        return self.require(index, self.convert(index, expected), consumer, expected)

    def reads_text(self, index: int) -> None:
        if self.inputs.grammars:
            note_if_textless(self._typer, self._term, index, self.span(index), self.operands[index])

    def atomized(self, index: int, consumer: str) -> Type:
        if is_atomic(operand := self.operands[index]):
            return operand
        self.reads_text(index)
        checked = atomize(operand, self.engine.typed)
        return self.require(index, checked, consumer, "atomic values") if checked.fault else checked.type

    def one_value(self, index: int, consumer: str, low: int = 0) -> Type:
        values, needed = self.atomized(index, consumer), "exactly one value" if low else "at most one value"
        fits = low <= values.low and values.high <= 1
        return values if fits else self.require(index, check_count(values, low, 1), consumer, needed)

    def may_fail(self, index: int | None, code: str, grade: Grade, message: str, help: str | None = None) -> None:
        if grade >= self._typer.threshold:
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
