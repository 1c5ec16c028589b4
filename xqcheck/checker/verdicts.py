"""What all the visits of a term amount to, before it is worded as a finding."""

from __future__ import annotations

from xqcheck.base.records import record
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.inference.problems import Problem
from xqcheck.types.evidence import Grade


@record
class Verdict:
    """`call` led to the problem, and `entry` is the function through which it left the module, if it did."""

    problem: Problem
    grade: Grade
    call: Span | None
    entry: Closure | None
    assumed: bool
    further_uses: tuple[Span, ...] = ()  # of the same variable, with the same problem
