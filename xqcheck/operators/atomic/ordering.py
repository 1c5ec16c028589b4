"""What sorting and aggregating ask of the values in one sequence: that each can be compared with each other."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Final

from xqcheck.inference.operands.domains import check_items, presence_of
from xqcheck.inference.operator_call import Abandoned, OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.operators.atomic.kinds import NUMERIC_KINDS, kinds_of, of_kinds
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.sequences import Atom, Type, item

SUMMABLE: Final = (*NUMERIC_KINDS, "untypedAtomic", "yearMonthDuration", "dayTimeDuration")
ORDERED: Final = (*SUMMABLE, "string", "anyURI", "boolean", "date", "time", "dateTime", "hexBinary", "base64Binary")

_GROUPS: Final = {**dict.fromkeys(NUMERIC_KINDS, "number"), "anyURI": "string"}

# XQuery 4.0 orders every kind of value.
_ORDERED_4_0: Final = (*ORDERED, "duration", "QName", "NOTATION", "gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay")
_GROUPS_4_0: Final = {
    **_GROUPS,
    **dict.fromkeys(("yearMonthDuration", "dayTimeDuration"), "duration"),
    **dict.fromkeys(("hexBinary", "base64Binary"), "binary"),
}


def ordering_of(site: OperatorCall) -> tuple[tuple[str, ...], Mapping[str, str]]:
    """The kinds that have an order, and the groups of kinds that can be compared with each other."""
    return (_ORDERED_4_0, _GROUPS_4_0) if site.dialect.has("orders_all_values") else (ORDERED, _GROUPS)


def mixture(values: Type, untyped: str, grouping: Mapping[str, str] = _GROUPS) -> tuple[Grade, str]:
    """The evidence that one sequence has values that cannot be compared, and their kinds in words.

    Untyped values belong to the group `untyped`.
    """

    def groups_of(t: Type) -> set[str]:
        return {untyped if kind == "untypedAtomic" else grouping.get(kind, kind) for kind in kinds_of(t)}

    def is_only(group: str) -> Callable[[Atom], bool]:
        return lambda atom: groups_of(item(atom)) == {group}

    groups = groups_of(values)
    if len(groups) < 2 or values.high < 2:
        return IMPOSSIBLE, ""
    (first, one), (second, other), *_ = sorted(((presence_of(values, is_only(g)), g) for g in groups), reverse=True)
    # Unless one group is sure to be there, the two may be alternatives that never meet, like the branches of an `if`.
    return max(second, UNKNOWN) if first == CERTAIN else UNKNOWN, f"values of the kinds {other} and {one}"


def check_sortable(site: OperatorCall, index: int | None, keys: Type, consumer: str) -> None:
    """Keys are compared only if there are two. A failure leaves the order unknown, and nothing else."""
    orders_anything = site.engine.laxness.casts_untyped_in_value_comparisons
    if keys.high < 2 or orders_anything:
        return
    ordered, grouping = ordering_of(site)
    checked = check_items(keys, of_kinds(ordered)).capped(CERTAIN if keys.low > 1 else EVIDENT)
    site.note(index, checked, consumer, "values that have an order")
    grade, kinds = mixture(keys, "string", grouping)
    if grade and not (checked.fault and checked.fault.grade >= grade):
        with suppress(Abandoned):
            site.may_fail(index, "XPTY0004", grade, f"sorting cannot compare {kinds}")
