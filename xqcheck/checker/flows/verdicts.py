"""Runs the analyses for which a module's typing has met an operator of interest."""

from __future__ import annotations

from collections.abc import Set

from xqcheck.checker.verdicts import Verdict
from xqcheck.dialects.roles import roles_of
from xqcheck.inference.problems import Problem
from xqcheck.inference.typer import Typer
from xqcheck.updates.pending import UPDATE_OPERATORS


def flow_verdicts(typer: Typer, operators: Set[str]) -> list[Verdict]:
    roles = roles_of(typer.root.dialect)
    evaluates = not operators.isdisjoint(map(str, roles.sinks))
    updates = (
        not operators.isdisjoint((*UPDATE_OPERATORS, *map(str, roles.updates))) and not typer.root.misplaces_updates
    )
    if not (evaluates or updates):
        return []
    from xqcheck.checker.flows.injection import Injections
    from xqcheck.checker.flows.lost_updates import LostUpdates
    from xqcheck.checker.flows.references import References

    references = References(typer.program, typer.root)
    problems: list[Problem] = []
    if evaluates:
        injections = Injections(references)
        injections.run()
        problems += injections.problems.values()
    if updates:
        lost_updates = LostUpdates(references)
        lost_updates.run()
        problems += lost_updates.problems
    return [Verdict(problem, problem.grade, None, None, False) for problem in problems]
