"""Types one term on each alternative of an operand, so that a failure is certain only if no value avoids it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from xqcheck.base.records import replace
from xqcheck.calculus.terms import Term
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.problems import CERTAIN, Link, Log
from xqcheck.types.cardinality import atoms_of, items_of, map_atoms
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, Grade
from xqcheck.types.sequences import NEVER, Atom, Type, item
from xqcheck.types.standard import ANYTHING


def over_atoms(typer: Judgment, term: Term, t: Type, rule: Callable[[Atom], Type]) -> Type:
    """`map_atoms`, for a rule that notes problems of `term`."""
    atoms = atoms_of(t)
    if len(atoms) == 1 and t.low:
        return map_atoms(t, rule)
    results, logs = {}, {}
    for atom in atoms:
        with _aside(typer) as logs[atom]:
            results[atom] = rule(atom)
    doomed = {atom for atom, log in logs.items() if _is_doomed(term, log)}
    hopeless = map_atoms(t, lambda atom: NEVER if atom in doomed else item(atom)) is NEVER
    evidence = _evidence(t, doomed)
    for atom, log in logs.items():
        _adopt(typer, term, log, CERTAIN if hopeless and atom in doomed else evidence[atom])
    if hopeless or (doomed and len(doomed) == len(atoms)):
        return ANYTHING
    return map_atoms(t, lambda atom: NEVER if atom in doomed else results[atom])


@contextmanager
def at_most(typer: Judgment, term: Term, grade: Grade) -> Iterator[None]:
    """Type something that happens on some runs only, with this much evidence."""
    with _aside(typer) as log:
        yield
    _adopt(typer, term, log, grade)


@contextmanager
def _aside(typer: Judgment) -> Iterator[Log]:
    outer, typer.log = typer.log, Log()
    typer.log.assumed = outer.assumed
    try:
        yield typer.log
    finally:
        typer.log = outer


def _is_doomed(term: Term, log: Log) -> bool:
    return any(problem.term is term and problem.grade == CERTAIN for problem, _ in log.problems)


def _evidence(t: Type, doomed: set[Atom]) -> dict[Atom, Grade]:
    """Which atom of an item occurs does not matter if all of them fail."""
    evidence: dict[Atom, Grade] = {}
    for leaf, presence in items_of(t).items():
        grade = presence if len(leaf.atoms) == 1 or doomed.issuperset(leaf.atoms) else min(presence, leaf.grade)
        for atom in leaf.atoms:
            evidence[atom] = max(evidence.get(atom, IMPOSSIBLE), grade)
    return evidence


def _adopt(typer: Judgment, term: Term, log: Log, ceiling: Grade) -> None:
    """The problems of the term itself join its present visit. All else stays in a log of its own."""
    for problem, _ in log.problems:
        grade = min(problem.grade, ceiling)
        if problem.term is term and grade >= typer.threshold:
            typer.log.add(replace(problem, grade=grade))
    log.problems = [(problem, visit) for problem, visit in log.problems if problem.term is not term]
    log.visits[:] = [visited for visited in log.visits if visited is not term]
    if log.visits or log.links:
        typer.log.links.append(Link(log, min(ceiling, EVIDENT)))
