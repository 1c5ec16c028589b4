"""What stands around a possible failure can make its evidence stronger or weaker than its type says."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Final

from xqcheck.base.records import replace
from xqcheck.calculus.program import Program
from xqcheck.checker.guards import Guards
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.inference.problems import Fault, Mismatch
from xqcheck.types.evidence import DECLARED, EVIDENT

_TEST_ANNOTATION: Final = r"%(unit|test):\w"


def weighed(verdicts: Iterable[Verdict], program: Program, module: Module) -> Iterator[Verdict]:
    guards = cache(lambda: Guards(program, module))
    for verdict in verdicts:
        problem, grade = verdict.problem, verdict.grade
        if isinstance(problem.cause, Mismatch) and not problem.rule:
            fault = problem.cause.fault
            if grade == DECLARED and _is_list_as_condition(fault):
                grade = EVIDENT
            if grade == EVIDENT and verdict.entry and _is_far_fetched(fault, module):
                grade = DECLARED
            if grade == fault.grade == EVIDENT and not verdict.entry and guards().have_looked_at(problem, fault):
                grade = DECLARED
        yield verdict if grade == verdict.grade else replace(verdict, grade=grade)


def _is_list_as_condition(fault: Fault) -> bool:
    """Values that the query itself says can be several. A condition never means to allow only one of them."""
    return (fault.kind, fault.code, fault.grade, fault.why) == ("many", "FORG0006", DECLARED, None)


def _is_far_fetched(fault: Fault, caller: Module) -> bool:
    """For a failure inside another module. Tests are run, so one that a test could cause would be known already."""
    if fault.kind == "empty" and fault.why is None and fault.grade == EVIDENT:
        return True  # some branch of the caller gave nothing, and the callee may well know when
    annotated = (each for each in caller.functions.values() if each.annotations)
    return any(re.search(_TEST_ANNOTATION, each.span._replace(end=each.name_span.start).text) for each in annotated)
