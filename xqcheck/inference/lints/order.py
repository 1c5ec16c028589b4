"""`overridden-order`, for a path that puts sorted nodes back into document order."""

from __future__ import annotations

from xqcheck.base.findings import Note
from xqcheck.calculus.labels import is_constructed
from xqcheck.calculus.paths import captured, step_from, unfiltered
from xqcheck.calculus.terms import Operator, Select, Term, Transform, Var, walk
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import ancestors, definition_of, note
from xqcheck.inference.problems import Remark
from xqcheck.types.zippers import nodes_of

# The results of these do not depend on the order of their operand.
_UNORDERED = "test fn:exists fn:empty fn:not fn:count fn:sum fn:min fn:max fn:avg = != < > <= >= union except intersect"


def check_path(typer: Judgment, term: Transform) -> None:
    if term.origin != "path" or type(term.source) not in (Var, Transform, Operator):
        return
    sorting = _sorting_of(definition_of(typer, term.source))
    if sorting is None or not step_from(unfiltered(term.body), captured(term)):
        return
    source = typer.body.types[term.source]
    # Engines number new trees in the order of their making, which is often the sorted one.
    if source.high < 2 or not (nodes := nodes_of(source)) or all(map(is_constructed, nodes)):
        return
    around = list(ancestors(typer, term))
    if type(term.source) is Var and _uses_of(term.source, around[-1]) > 1:
        return  # the order may be wanted for another of them
    user = next((each for each in around if not _goes_on(each)), None)
    if not (type(user) is Operator and user.name in _UNORDERED.split()):
        message = "a path gives its nodes in document order, which undoes the sorting"
        remark = Remark(message, "write ! in place of each /", (Note("they are sorted here", sorting.span),))
        note(typer, term, term.span, "overridden-order", remark)


def _sorting_of(term: Term) -> Operator | None:
    if type(term) is Transform and term.origin == "for" and type(term.source) is Operator:
        return term.source if term.source.name == "order-by" else None
    return term if type(term) is Operator and term.name in ("fn:sort", "fn:sort-by", "fn:reverse") else None


def _uses_of(use: Var, root: Term) -> int:
    return sum(type(term) is Var and term.variable is use.variable for term in walk(root))


def _goes_on(term: Term) -> bool:
    return type(term) is Select or (type(term) is Transform and term.origin == "path")
