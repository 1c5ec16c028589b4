"""Finds the terms that stand for what the user wrote."""

from __future__ import annotations

from typing import Final

from xqcheck.calculus import terms
from xqcheck.calculus.paths import axis_of
from xqcheck.checker.ide.observation import Observations
from xqcheck.core.modules import FunctionDeclaration, VariableDeclaration
from xqcheck.lsp.analysis.view import covers
from xqcheck.project.files.excerpts import in_whole

# Operators that normalisation wraps around an expression, under that expression's span.
_WRAPPERS: Final = frozenset(("test", "declared", "switch-key", "switch-equal", "sort-key", "group-key", "copy"))


def written_term_at(seen: Observations, offset: int) -> terms.Term | None:
    """The shortest term at the cursor. Of several with one span, the outermost is the one that the user wrote."""
    found = [term for term in seen.terms() if covers(term.span, offset) and not is_generated(term)]
    under = [term for term in found if in_whole(term.span).end > offset]
    touched = [term for term in found if term.span.text[-1:].isalnum()]
    return min(reversed(under + touched), key=lambda term: term.span.end - term.span.start, default=None)


def is_generated(term: terms.Term) -> bool:
    match term:
        case terms.Operator(span, name):
            return name in _WRAPPERS or name in ("tuple", "no-focus") and span.text != "."
        case terms.Var(span, variable):
            return span.text != "." and variable.name is None
        case terms.Concatenation(span, ()):
            return not span.text.startswith(("(", "{"))
        case terms.InitialFocus(span):
            return span.text != "."
    step = axis_of(term)
    return isinstance(term, terms.FunctionName) or bool(step and step.implicit)


def value_of(seen: Observations, declaration: VariableDeclaration | FunctionDeclaration) -> terms.Term | None:
    """A variable's value or a function's body, if it was written and typed."""
    if isinstance(declaration, FunctionDeclaration) and declaration.generated:
        return None
    value = declaration.value if isinstance(declaration, VariableDeclaration) else declaration.body
    return seen.outermost.get(value.span) if value else None
