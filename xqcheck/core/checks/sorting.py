"""An `order by` that undoes the one before it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.source import Span
from xqcheck.syntax.ast import flwor as ast


def overridden_orders(clauses: Iterable[ast.Clause]) -> Iterator[Finding]:
    earlier: ast.OrderBy | None = None
    for clause in clauses:
        if type(clause) is ast.OrderBy:
            if earlier and not clause.span.text.startswith("stable"):  # that keeps the earlier order among ties
                yield _finding(earlier, clause)
            earlier = clause
        elif earlier and isinstance(clause, ast.Count | ast.GroupBy | ast.While | ast.Window):
            earlier = None  # these see the order


def _finding(earlier: ast.OrderBy, later: ast.OrderBy) -> Finding:
    between = Span(later.span.source, earlier.span.end, later.keys[0].span.start)
    is_adjacent = between.text.split() == ["order", "by"]
    message = "this sorts everything again, so the order by before it at most breaks ties"
    help = "to sort by both, write one order by with the keys separated by commas, the most important first"
    note = Note("this order is overridden", earlier.span)
    return Finding(
        later.span,
        "warning",
        "overridden-order",
        None,
        message,
        help,
        (note,),
        Fix(between, ", ") if is_adjacent else None,
    )
