"""Variables whose value cannot be worked out without itself.

Only what is certain to be evaluated counts: a cycle through one branch of a condition may never be taken.
"""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.findings import Finding, Note
from xqcheck.base.names import QName
from xqcheck.core import terms as core
from xqcheck.core.modules import ContextItemDeclaration, FunctionDeclaration, Module, VariableDeclaration

Node = VariableDeclaration | FunctionDeclaration | ContextItemDeclaration


def circular_variables(module: Module) -> Iterator[Finding]:
    """One finding for each cycle within the module that passes through a variable or the context item."""
    finished: set[Node] = set()
    reported: set[Node] = set()
    starts: list[Node] = [*module.variables.values(), *([module.context_item] if module.context_item else [])]
    for start in starts:
        # A depth-first search: the path so far, each node with the needs that remain to be followed.
        path: dict[Node, Iterator[Node]] = {} if start in finished else {start: _needs(module, start)}
        while path:
            needed = next(path[next(reversed(path))], None)
            if needed is None:
                finished.add(path.popitem()[0])
            elif needed in path:
                nodes = list(path)
                cycle = nodes[nodes.index(needed) :]
                value = next((each for each in cycle if not isinstance(each, FunctionDeclaration)), None)
                if value and reported.isdisjoint(cycle):
                    reported.update(cycle)
                    yield _finding(value, cycle)
            elif needed not in finished:
                path[needed] = _needs(module, needed)


def _finding(value: VariableDeclaration | ContextItemDeclaration, cycle: list[Node]) -> Finding:
    span = value.name_span if isinstance(value, VariableDeclaration) else value.span
    what = span.text if isinstance(value, VariableDeclaration) else "the context item"
    notes = tuple(
        Note("through the context item", each.span)
        if isinstance(each, ContextItemDeclaration)
        else Note(f"through {each.name_span.text}", each.name_span)
        for each in cycle[:10]
        if each is not value
    )
    return Finding(span, "warning", "always-fails", "XQDY0054", f"the value of {what} depends on itself", notes=notes)


def _needs(module: Module, node: Node) -> Iterator[Node]:
    pending = [node.body] if isinstance(node, FunctionDeclaration) else [None if node.external else node.value]
    while pending:
        needed: Node | None = None
        match term := pending.pop():
            case core.GlobalRef(_, name):
                needed = module.variables.get(name)
            case core.InitialFocus():
                needed = module.context_item
            case core.Apply(_, core.FunctionRef(_, QName() as name, arity), arguments) if None not in arguments:
                needed = module.functions.get((name, arity))
        if needed:
            yield needed
        pending += _evaluated(term)


def _evaluated(term: core.Term | None) -> tuple[core.Term | None, ...]:
    """The subterms that are evaluated whenever the term is."""
    match term:
        case core.Sequence(_, parts) | core.Builtin(_, _, parts) | core.Operation(_, _, parts):
            return parts
        case core.Construct(content=content):
            return content
        case core.Apply(_, function, arguments):
            return (function, *arguments)
        case core.Let(_, _, value, body):
            return value, body
        case core.For() | core.ForTuples() | core.Some() | core.Path() | core.Filter():
            return (term.source,)
        case core.If(_, first) | core.Switch(_, first) | core.Typeswitch(_, first) | core.Step(_, first):
            return (first,)
    return ()
