"""Runs the analyses for which a module's typing has met an operator of interest."""

from __future__ import annotations

from collections.abc import Set

from xqcheck.checker.verdicts import Verdict
from xqcheck.dialects.roles import roles_of
from xqcheck.inference.problems import Problem
from xqcheck.inference.typer import Typer
from xqcheck.updates.pending import UPDATE_OPERATORS


def flow_verdicts(typer: Typer, operators: Set[str]) -> list[Verdict]:
    problems: list[Problem] = []
    roles = roles_of(typer.root.dialect)
    if not operators.isdisjoint(map(str, roles.sinks)):
        from xqcheck.checker.flows.injection import Injections

        injections = Injections(typer.program, typer.root)
        injections.run()
        problems += injections.problems.values()
    if not operators.isdisjoint((*UPDATE_OPERATORS, *map(str, roles.updates))) and not typer.root.misplaces_updates:
        from xqcheck.checker.flows.lost_updates import LostUpdates

        updates = LostUpdates(typer.program, typer.root)
        updates.run()
        problems += updates.problems
    return [Verdict(problem, problem.grade, None, None, False) for problem in problems]
