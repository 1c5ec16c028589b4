"""Says which lint looks at which term. The typer calls it when the term has been typed, so lints need no walk."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Final

from xqcheck.calculus.terms import Apply, If, Select, Transform
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints import (
    collations,
    comparisons,
    conditions,
    connectives,
    context_item,
    html_content,
    lookups,
    order,
    patterns,
    positions,
    ranges,
    request_paths,
)

Lint = Callable[[Judgment, Any], None]

_DECLARED: Final[tuple[tuple[type | str, Lint], ...]] = (
    (If, connectives.check_conditional),
    (If, ranges.check_conditional),
    (Select, conditions.check_predicate),
    (Select, positions.check_predicate),
    (Transform, order.check_path),
    (Apply, lookups.check_call),
    ("test fn:not fn:boolean", conditions.check_test),
    ("fn:exists fn:empty fn:count", conditions.check_existence),
    ("= != < <= > >= eq ne lt le gt ge", comparisons.check_comparison),
    ("= != eq ne switch-equal fn:starts-with fn:matches", request_paths.check_comparison),
    ("fn:contains fn:starts-with fn:ends-with", comparisons.check_search),
    ("lookup map:get map:contains", lookups.check_operator),
    ("fn:matches fn:replace fn:tokenize fn:analyze-string", patterns.check_pattern),
    (f"{collations.OF_A_SEQUENCE} {collations.OF_TWO_VALUES}", collations.check_call),
    ("construct", html_content.check_element),
    ("no-focus", context_item.check_use),
)


def _by_term() -> dict[type | str, tuple[Lint, ...]]:
    table: dict[type | str, tuple[Lint, ...]] = {}
    for terms, lint in _DECLARED:
        for key in terms.split() if isinstance(terms, str) else (terms,):
            table[key] = *table.get(key, ()), lint
    return table


# By the name of an operator, or by the class of any other term.
LINTS: Final = _by_term()
