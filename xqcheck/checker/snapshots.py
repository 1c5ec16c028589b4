"""Judges the updates of a typed module, one snapshot at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from xqcheck.calculus.terms import Operator, Term
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.inference.problems import Log, Problem
from xqcheck.inference.typer import Typer
from xqcheck.updates.pending import CLASHES, UPDATE_OPERATORS, is_immediate

if TYPE_CHECKING:
    from xqcheck.updates.effects import Effect


def update_verdicts(typer: Typer, operators: Sequence[Operator]) -> list[Verdict]:
    updates = [each for each in operators if each.name in UPDATE_OPERATORS]
    has_declarations = bool(updates) and _knows_declarations(typer)
    if not (has_declarations or (updates and _may_conflict(typer.root, operators))):
        return []
    problems: dict[tuple[Term, object], Problem] = {}
    for problem in _problems(typer, has_declarations):
        problems.setdefault((problem.term, problem.slot), problem)
    return [Verdict(problem, problem.grade, None, None, False) for problem in problems.values()]


def _knows_declarations(typer: Typer) -> bool:
    inputs, modules = typer.inputs, [typer.root]
    for module in modules:
        modules += [each for each in module.imports if each not in modules]
    return bool(inputs.grammars or inputs.observed or inputs.output) or any(module.schemas for module in modules)


def _may_conflict(module: Module, operators: Sequence[Operator]) -> bool:
    """Whether the module has an update that can clash with another, or miss its copy. Those of eXist do neither."""
    risky = (each for each in operators if each.name == "modify" or (each.name in CLASHES and not is_immediate(each)))
    return any(each.span.source.path == module.source.path for each in risky)


def _problems(typer: Typer, has_declarations: bool) -> Iterator[Problem]:
    from xqcheck.updates.conflicts import conflicts_among
    from xqcheck.updates.effects import Effect
    from xqcheck.updates.path_conditions import snapshots_of

    path = typer.root.source.path
    snapshots = [
        [Effect(occurrence, snapshot, typer.inputs) for occurrence in snapshot.occurrences]
        for body, log in _entries(typer)
        for snapshot in snapshots_of(body, log)
        # A copy that another module makes is judged when that module is checked.
        if snapshot.occurrences and (snapshot.modify is None or snapshot.modify.span.source.path == path)
    ]
    for effects in snapshots:
        yield from (problem for problem in conflicts_among(effects) if problem.span.source.path == path)
    if has_declarations:
        yield from _invalid_updates(typer, snapshots)


def _invalid_updates(typer: Typer, snapshots: list[list[Effect]]) -> Iterator[Problem]:
    from xqcheck.updates.blame import invalid_updates

    module = typer.root
    uncopied = [effect for effects in snapshots for effect in effects if effect.snapshot.modify is None]
    for effects in snapshots:
        combinable = module.namespace is not None and effects[0].snapshot.modify is None
        elsewhere = [effect for effect in uncopied if effect not in effects] if combinable else []
        yield from invalid_updates(effects, elsewhere, {term for term, _ in typer.dead}, module.scope.namespaces)


def _entries(typer: Typer) -> list[tuple[Term, Log]]:
    """The bodies that nothing else in the module calls. A function's updates count with those of its caller."""
    from xqcheck.updates.path_conditions import has_updates, reachable

    module, translated = typer.root, typer.program[typer.root]
    entries = [(translated.body, typer.log)]
    entries += ((d.value, log) for d, log in typer.globals.logs.items() if d.module is module)
    for closure in map(translated.function, module.functions.values()):
        entries += [(closure.code.body, typer.calls.on_its_own(closure).log)] if closure.code.body else []
    updating = [(body, log) for body, log in entries if body and has_updates([log])]
    callees = ((body, inner.function) for body, log in updating for inner in reachable([log]))
    called = {callee.code.body for body, callee in callees if callee and callee.code.body is not body}
    return [(body, log) for body, log in updating if body not in called]
