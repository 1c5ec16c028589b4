"""Which edits to try on a candidate, and in what order."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Final, TypeVar

from xqcheck import limits
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.evaluation.nodes import Zipped
from xqcheck.examples.drafts import Draft
from xqcheck.examples.edits import Editor
from xqcheck.examples.relevance import texts_near
from xqcheck.examples.rendering import Rendered, Spot
from xqcheck.examples.texts import pinned, revalued, suggestions
from xqcheck.examples.trials import Trial, Visit

T = TypeVar("T")

_ROUNDS: Final = 2  # edits choose at random, so a second round differs


class Candidate(NamedTuple):
    draft: Draft
    rendered: Rendered
    trial: Trial


def _in_turns(sources: Iterable[Iterable[T | None]]) -> Iterator[T]:
    return (each for turn in zip_longest(*sources) for each in turn if each is not None)


def proposals(editor: Editor, candidate: Candidate, literals: list[tuple[Span, list[str]]]) -> Iterator[Draft]:
    """Every kind of edit takes its turn, and so does every step, the latest first."""
    draft = candidate.draft
    for _ in range(_ROUNDS):
        visits = _chosen_visits(editor, candidate)
        main = [visit for visit in visits if visit.matters]
        written = [visit for visit in main if not visit.step.implicit]
        kinds = (
            _equalisations(editor, candidate),
            (editor.growths(draft, visit) for visit in main if not visit.found),
            (editor.copies(draft, visit) for visit in written),
            (editor.growths(draft, visit) for visit in main if visit.found),
            (editor.losses(draft, visit) for visit in written),
            _revaluations(editor, candidate, written, literals),
        )
        yield from _in_turns(map(_in_turns, kinds))
        yield from _in_turns([editor.additions(draft), *(editor.growths(draft, v) for v in visits if not v.matters)])


def _chosen_visits(editor: Editor, candidate: Candidate) -> list[Visit]:
    def rank(visit: Visit) -> float:
        return editor.random.random() - editor.favours(candidate.draft, visit.origin)

    by_step: dict[object, list[Visit]] = {}
    for visit in dict.fromkeys(candidate.trial.visits):
        by_step.setdefault(visit.step, []).append(visit)
    return [
        visit for visits in reversed(by_step.values()) for visit in sorted(visits, key=rank)[: limits.EXAMPLE_VISITS]
    ]


def _equalisations(editor: Editor, candidate: Candidate) -> Iterator[Iterator[Draft | None]]:
    """Drafts in which a node has, or just misses, a value that it was compared with."""
    values, compared = _leaf_values(candidate.rendered), candidate.trial.compared
    draft = pinned(candidate.draft, {spot: values[spot] for spot in compared if spot in values})
    for spot, others in reversed(compared.items()):
        texts = _in_turns(texts_near(*other) for other in list(dict.fromkeys(others))[: limits.EXAMPLE_VISITS])
        yield revalued(editor.drafter, draft, spot, list(texts))


def _revaluations(
    editor: Editor, candidate: Candidate, visits: list[Visit], literals: list[tuple[Span, list[str]]]
) -> Iterator[Iterator[Draft | None]]:
    values = _leaf_values(candidate.rendered)
    read = {spot: visit.step.arms[0].span for visit in visits for spot in visit.found}
    joined = dict([(spot, values[spot]) for spot in read if spot in values][: limits.EXAMPLE_JOINED_VALUES])
    draft = pinned(candidate.draft, joined)
    for spot, step in sorted(read.items(), key=lambda entry: entry[0] not in values):
        yield revalued(editor.drafter, draft, spot, suggestions(literals, step, joined.values()))


def _leaf_values(rendered: Rendered) -> dict[Spot, str]:
    trees = (tree for node in Zipped(rendered.document).downwards() for tree in (node.tree, *node.tree.attributes))
    leaves = (tree for tree in trees if all(child.kind == "text" for child in tree.children))
    return {rendered.spots[id(tree)]: tree.string_value for tree in leaves if id(tree) in rendered.spots}
