"""A module's findings. One with dead paths is typed again, so that each mistake gives one finding."""

from __future__ import annotations

from collections.abc import Callable
from typing import Final

from xqcheck.base.findings import Finding
from xqcheck.base.records import replace
from xqcheck.calculus.inputs import World
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Term
from xqcheck.checker.messages.wording import finding_for
from xqcheck.checker.module_pass import Pass
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.inference.problems import DeadPredicate, DeadStep, Problem
from xqcheck.inference.typer import Typer
from xqcheck.operators.dispatch import typing_function

_MOST_PASSES: Final = 4

Reported = set[tuple[Term, object]]


def _newly_dead(verdicts: list[Verdict], reported: Reported) -> Reported:
    """A dead step can be the cause of a dead predicate, so steps go first."""
    for cause in (DeadStep, DeadPredicate):
        dead = {(v.problem.term, v.problem.slot) for v in verdicts if isinstance(v.problem.cause, cause)} - reported
        if dead:
            return dead
    return set()


def settled_verdicts(
    program: Program, world: World, module: Module, reported: Reported, make_typer: Callable[..., Typer] = Typer
) -> list[Verdict]:
    for _ in range(_MOST_PASSES):
        verdicts = Pass(make_typer(program, world, module, typing_function, reported)).verdicts()
        dead = _newly_dead(verdicts, reported)
        if not dead:
            break
        reported |= dead
    return verdicts


def findings_in(program: Program, module: Module, make_typer: Callable[..., Typer] = Typer) -> dict[Finding, Problem]:
    """Each finding, with the problem behind it."""
    world, reported = program.world, Reported()
    worlds = [world]
    if world.strict and world.grammars:  # a proof may not rest on assumptions, but a warning may
        worlds = [replace(world, strict=False), replace(world, assumes=False)]
    findings: dict[object, tuple[Finding, Problem]] = {}
    for each in worlds:
        for verdict in settled_verdicts(program, each, module, reported, make_typer):
            if finding := finding_for(verdict, module, each.strict):
                earlier = findings.get(place := (finding.span, finding.code or finding.rule))
                if earlier is None or earlier[0].severity == "hint":
                    findings[place] = finding, verdict.problem
    return dict(findings.values())
