"""Variables whose value cannot be worked out without itself.

Only what is certain to be evaluated counts: a cycle through one branch of a condition may never be taken.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from xqcheck.base.findings import Finding, Note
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
        term = pending.pop()
        needed: Node | None = None
        if type(term) is core.GlobalRef:
            needed = module.variables.get(term.name)
        elif type(term) is core.InitialFocus:
            needed = module.context_item
        elif type(term) is core.Apply and type(term.function) is core.FunctionRef and None not in term.arguments:
            needed = module.functions.get((term.function.name, term.function.arity))
        if needed:
            yield needed
        if evaluated := _EVALUATED.get(type(term)):
            pending += evaluated(term)


# The subterms that are evaluated whenever a term is.
_EVALUATED: dict[type, Callable[[Any], Iterable[core.Term | None]]] = {
    core.Sequence: lambda term: term.items,
    core.Builtin: lambda term: term.arguments,
    core.Operation: lambda term: term.operands,
    core.Construct: lambda term: term.content,
    core.Apply: lambda term: (term.function, *term.arguments),
    core.Let: lambda term: (term.value, term.body),
    **dict.fromkeys((core.For, core.ForTuples, core.Some, core.Path, core.Filter), lambda term: (term.source,)),
    core.If: lambda term: (term.condition,),
    **dict.fromkeys((core.Switch, core.Typeswitch), lambda term: (term.subject,)),
    core.Step: lambda term: (term.context,),
}
