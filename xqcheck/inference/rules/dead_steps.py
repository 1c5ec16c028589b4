"""Notes the tests of a step that select nothing, or seem misspelt. What they give instead is unknown."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.calculus.terms import Step
from xqcheck.core.terms import Axis
from xqcheck.dialects.dialect import Dialect
from xqcheck.inference.assumptions import (
    is_fetched,
    is_other_vocabulary,
    is_unidentified,
)
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.observed import unseen_from
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.near_misses import near_misses
from xqcheck.inference.problems import CERTAIN, DeadStep, Problem, UnseenStep
from xqcheck.inference.textless import note_if_textless
from xqcheck.types.cardinality import atoms_of, blur
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.interning import memo
from xqcheck.types.sequences import (
    Type,
    concat,
    star,
)


def with_tests_checked(typer: Judgment, term: Step, source: Type, found: Type, select: Callable[[Type], Type]) -> Type:
    """`found` is what the whole step selects from `source`, and `select` says that for one of its tests."""
    inputs, pattern, result = typer.inputs, term.pattern, found
    if inputs.grammars and found.high and pattern.axis == "child" and pattern.test.sorts <= {"text"}:
        note_if_textless(typer, term, 0, term.span, source)
    for index, arm in enumerate(pattern.arms):
        is_added = _is_added_by_engine(typer.module.dialect, arm.test)
        if (
            inputs.observed
            and not is_added
            and (origin := unseen_from(inputs.observed, pattern.axis, source, arm.test))
        ):
            cause = UnseenStep(origin, index)
            typer.log.add(Problem(term, ("unseen", index), arm.span, "unseen-path", None, EVIDENT, cause, True))
        if (own := found if len(pattern.arms) == 1 else select(arm.test)).high:
            for problem in near_misses(inputs, term, index, source, own) if inputs.grammars else ():
                typer.log.add(problem)
            continue
        was_reported = typer.is_dead(term, index)
        is_undescribed = is_added or _is_beyond_the_schemas(typer, pattern.axis, source, arm.test)
        if not is_undescribed:
            by_assumption = along(pattern.axis, source, arm.test).high > 0
            dead = DeadStep(source, index, inputs.declared_names() if by_assumption else ())
            typer.log.add(Problem(term, index, arm.span, "dead-path", "XPST0005", CERTAIN, dead, True))
        if was_reported or is_undescribed:
            typer.body.unchecked.add(term)
            result = concat(star(arm.test), blur(result))
    return result


def _is_beyond_the_schemas(typer: Judgment, axis: Axis, source: Type, test: Type) -> bool:
    """Whether the nodes were only assumed to follow a schema, and the test shows that they have another vocabulary."""
    is_unsure = is_fetched(source) or (typer.log.assumed and _has_a_namespace(test))
    is_unsure = is_unsure or (axis != "attribute" and bool(typer.inputs.grammars) and is_unidentified(source))
    return is_unsure and is_other_vocabulary(typer.inputs, source, axis, test)


@memo
def _is_added_by_engine(dialect: Dialect, test: Type) -> bool:
    """Such nodes, like eXist-db's `exist:match`, are in no schema and no stored document."""
    added = dialect.added_namespaces
    return bool(added) and all(atom.name and atom.name[0] in added for atom in atoms_of(test))


def _has_a_namespace(test: Type) -> bool:
    return all(atom.name and atom.name[0] for atom in atoms_of(test))
