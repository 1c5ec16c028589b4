"""What a problem's types say about where in a document the trouble is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from random import Random

from xqcheck import limits
from xqcheck.base.comments import without_comments
from xqcheck.examples.contents import DOCUMENT, Contents, Mask, Vertex, mask_of, members
from xqcheck.examples.drafts import Draft, Drafter
from xqcheck.inference.axes.closed_forms import Multiplicity
from xqcheck.inference.problems import IncompleteCases, Mismatch, Problem, Remark
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Frame, Node
from xqcheck.types.zippers import Descent, alternatives, nodes_of


def _suspects(problem: Problem) -> list[Node]:
    """The zipped types of the nodes that bring the problem about."""
    match problem.cause:
        case Mismatch(fault):
            reason = [fault.why.parent, fault.why.child] if isinstance(fault.why, Multiplicity) else []
            return (reason + nodes_of(fault.found))[: limits.EXAMPLE_SEEDS]
        case IncompleteCases(unhandled):
            return nodes_of(unhandled)[: limits.EXAMPLE_SEEDS]
    return []


def _vertices_of(contents: Contents, nodes: list[Node]) -> Mask:
    declarations = {node.label.source for node in nodes if isinstance(node.label, Declaration)}
    return mask_of(v for v in members(contents.possible) if contents.kinds[v].declaration in declarations)


def favoured(contents: Contents, problem: Problem) -> Mask:
    """The elements that cause the problem, and those whose names are in the query or in its smallest bad output."""
    output = problem.cause.output if isinstance(problem.cause, Remark) else None
    words = set(re.findall(r"[\w.-]+", f"{without_comments(problem.span.source.text)} {output or ''}"))
    named = mask_of(vertex for vertex in members(contents.possible) if contents.kinds[vertex].name.local in words)
    return named | _vertices_of(contents, _suspects(problem))


def seeds(drafter: Drafter, problem: Problem, random: Random) -> Iterator[Draft]:
    """The smallest document, and then one for each node that causes the problem, placed as its zipper says."""
    smallest = drafter.smallest(DOCUMENT)
    yield smallest
    for node in _suspects(problem):
        chain = _chain_to(drafter.contents, node, random, limits.EXAMPLE_SEED_DEPTH)
        if chain and (draft := drafter.grafted(smallest, chain[:-1], drafter.smallest(chain[-1]), 0, True)):
            yield draft


def _chain_to(contents: Contents, node: Node, random: Random, fuel: int) -> tuple[Vertex, ...]:
    """The elements from the root down to the node, or down to the owner of an attribute."""
    if node.kind == "document":
        return ()
    above: list[Node] = []
    avoided = 0
    match next(alternatives(plain(node.context)), None):
        case Frame(parent):
            above = nodes_of(parent)
        case Descent(origins) as descent:
            above, avoided = list(origins), _vertices_of(contents, nodes_of(descent.avoided))
    chain = _chain_to(contents, above[0], random, fuel - 1) if above and fuel else ()
    return chain + contents.route(chain[-1] if chain else DOCUMENT, _vertices_of(contents, [node]), random, avoided)
