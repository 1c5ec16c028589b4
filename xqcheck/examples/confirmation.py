"""Whether a trial went wrong in just the way that a finding predicts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from xqcheck.base.source import Span
from xqcheck.calculus.terms import subterms
from xqcheck.evaluation.constructors import trees_of
from xqcheck.evaluation.failures import Failure, Miscount
from xqcheck.evaluation.membership import fits_on_the_surface
from xqcheck.evaluation.nodes import Tree, Zipped, with_merged_text
from xqcheck.examples.trials import Trial
from xqcheck.inference.problems import Mismatch, Problem
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.types.atoms import Node
from xqcheck.types.zippers import nodes_of
from xqcheck.values.model import QueryError


def fails_as_predicted(trial: Trial, problem: Problem) -> bool:
    """In a lazy engine and in an eager one alike."""
    return isinstance(trial.outcome, Failure) and all(
        _is_predicted(failure, problem) for failure in (trial.outcome, *trial.postponed)
    )


def _is_predicted(failure: Failure, problem: Problem) -> bool:
    if problem.code not in (None, failure.code.local):
        return False
    if failure.span == problem.span:
        return True
    operands = {part.span for part in subterms(problem.term)}
    return failure.term is problem.term and not {failure.span, problem.span} <= operands


def has_the_same_cause(trial: Trial, problem: Problem) -> bool:
    """One operand can be empty, too long or of the wrong type, all with one code, and a finding names one of these."""
    if not isinstance(problem.cause, Mismatch) or not isinstance(trial.outcome, Failure):
        return True
    kind, error = problem.cause.fault.kind, trial.outcome.error
    return error.kind == kind if isinstance(error, Miscount) else kind not in ("many", "empty")


def faulty_output(trial: Trial, problem: Problem, grammar: Grammar) -> Tree | None:
    """The result as a document, if the constructor that the problem blames is at fault in it."""
    if not isinstance(trial.outcome, tuple) or trial.postponed:
        return None
    try:
        document = Tree("document", children=with_merged_text(trees_of(trial.outcome)))
    except QueryError:
        return None
    if any(child.kind == "attribute" for child in document.children):
        return None
    declared = types_of(grammar, None).valid_document
    blamed = _blamed(Zipped(document), [declared], trial.constructors, problem.term.span)
    return document if any(span == problem.slot for span in blamed) else None


def _blamed(node: Zipped, declared: list[Node], constructors: Mapping[int, Span], home: Span) -> Iterator[Span]:
    """The innermost constructor around each node that fits none of its declarations."""
    home = constructors.get(id(node.tree), home)
    if not any(fits_on_the_surface(each, node) for each in declared):
        yield home
        leaves = (tree for tree in (*node.tree.attributes, *node.tree.children) if tree.kind != "element")
        yield from (constructors[id(tree)] for tree in leaves if id(tree) in constructors)
    allowed = [child for each in declared for child in nodes_of(each.content)]
    for child in node.children if declared else ():
        if child.tree.kind == "element":
            yield from _blamed(child, [n for n in allowed if n.may_be_named(child.tree.name)], constructors, home)
