"""Candidates with another value in one place."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Final

from xqcheck import limits
from xqcheck.base.source import Span
from xqcheck.examples.drafts import Draft, Drafter
from xqcheck.examples.rendering import Spot, allows, samples_of, text_type

# Texts that tend to break a conversion, a division or a split.
_AWKWARD: Final = ("a", "0", "", "0.5", "-1", "1 2", "1000000", "2000-01-01", "true")


def suggestions(literals: Sequence[tuple[Span, list[str]]], step: Span, others: Iterable[str]) -> list[str]:
    """For a node that `step` found. The literals written nearest to it come first. `others` are there for joins."""
    nearest = sorted(literals, key=lambda each: (each[0].source is not step.source, abs(each[0].start - step.end)))
    first, *rest = [texts for _, texts in nearest[: limits.EXAMPLE_LITERALS]] or [[]]
    return [*first, *_AWKWARD[:2], *others, *(text for texts in rest for text in texts), *_AWKWARD[2:]]


def pinned(draft: Draft, values: Mapping[Spot, str]) -> Draft:
    """With these values settled, so that a change elsewhere does not make `rendering` choose others."""
    for (path, index), text in values.items():
        draft = (text and draft.changed(path, partial(_with_value, index, text))) or draft
    return draft


def revalued(drafter: Drafter, draft: Draft, spot: Spot, texts: list[str]) -> Iterator[Draft | None]:
    """An element with no text of its own passes the value on to those inside it."""
    grammar, (path, index) = drafter.grammar, spot
    element = draft.at(path)
    declaration = drafter.contents.kinds[element.vertex].declaration if index is None else grammar.attributes[index]
    takes_text, simple_type = (
        text_type(drafter, element.vertex) if index is None else (True, grammar.attributes[index].type)
    )
    if not takes_text:
        for position in range(len(element.children) == 1):
            yield from revalued(drafter, draft, Spot((*path, position)), texts)
    elif not (declaration and declaration.fixed):
        listed = getattr(grammar.types[simple_type], "enumeration", None) if simple_type is not None else None
        for text in dict.fromkeys((*texts, *(listed or samples_of(grammar, simple_type, False)[:3]))):
            if allows(grammar, simple_type, text):
                yield draft.changed(path, partial(_with_value, index, text))


def _with_value(attribute: int | None, text: str, element: Draft) -> Draft:
    return element._replace(text=text) if attribute is None else element.with_attribute(attribute, text)
