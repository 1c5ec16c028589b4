"""Which functions are recursive, and which make elements."""

from __future__ import annotations

from xqcheck.calculus.closures import Closure
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import FunctionName, Lambda, Operator, Term, walk
from xqcheck.core.terms import Construct


def makes_element(term: Term) -> bool:
    return type(term) is Operator and isinstance(term.detail, Construct) and term.detail.kind == "element"


class CallGraph:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._callees: dict[Lambda, list[Closure]] = {}
        self._traits: dict[Lambda, tuple[bool, bool]] = {}

    def is_recursive(self, function: Closure) -> bool:
        return self._traits_of(function)[0]

    def builds(self, function: Closure) -> bool:
        """Whether it makes elements, or calls a function that does."""
        return self._traits_of(function)[1]

    def _traits_of(self, function: Closure) -> tuple[bool, bool]:
        if function.code not in self._traits:
            reached: set[Lambda] = set()
            pending = [function]
            while pending:
                fresh = [callee for callee in self._called_by(pending.pop()) if callee.code not in reached]
                reached.update(callee.code for callee in fresh)
                pending += fresh
            builds = any(makes_element(term) for code in (function.code, *reached) for term in walk(code))
            self._traits[function.code] = function.code in reached, builds
        return self._traits[function.code]

    def _called_by(self, function: Closure) -> list[Closure]:
        if function.code not in self._callees:
            names = (term for term in walk(function.code) if type(term) is FunctionName)
            self._callees[function.code] = [self._program.function(function.module, n.name, n.arity) for n in names]
        return self._callees[function.code]
