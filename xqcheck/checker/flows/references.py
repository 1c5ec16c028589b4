"""Which declarations can lead to an operator, so that a flow analysis passes over all the others."""

from __future__ import annotations

from collections.abc import Mapping, Set
from typing import Final

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.ancestry import with_ancestors
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Apply, FunctionName, Global, Operator, Term, Var, parents_in, terms_in
from xqcheck.core.modules import Module
from xqcheck.types.interning import memo

_MENTIONING: Final = frozenset((Operator, FunctionName, Global, Apply))


class _Mentions(NamedTuple):
    operators: Mapping[str, list[Term]]
    functions: Mapping[tuple[QName, int], list[Term]]
    variables: Set[QName]
    dynamic_calls: list[Term]
    names: Set[str]  # of the operators and the variables


@memo
def _mentions_in(declared: Term) -> _Mentions:
    operators: dict[str, list[Term]] = {}
    functions: dict[tuple[QName, int], list[Term]] = {}
    variables, dynamic_calls = set[QName](), list[Term]()
    for part in [part for part in terms_in(declared) if type(part) in _MENTIONING]:
        if type(part) is Operator:
            operators.setdefault(part.name, []).append(part)
        elif type(part) is FunctionName:
            functions.setdefault((part.name, part.arity), []).append(part)
        elif type(part) is Global:
            variables.add(part.name)
        elif type(part) is Apply and type(part.function) is Var:
            dynamic_calls.append(part)
    return _Mentions(operators, functions, variables, dynamic_calls, {*operators, *map(str, variables)})


class References:
    """Between the declarations of a module and all that they reach. Each is known by its code or its value."""

    def __init__(self, program: Program, root: Module) -> None:
        self.program, self.root = program, root
        pending = program[root].roots()
        self._users: dict[Term, list[Term]] = {term: [] for term in pending}
        self._owners = dict.fromkeys(pending, root)
        for user in pending:
            mentions, module = _mentions_in(user), self._owners[user]
            closures = [program.function(module, *function) for function in mentions.functions]
            definitions = [program.variable(module, name) for name in mentions.variables]
            values = [(each.value, each.module) for each in definitions if each.value]
            for used, owner in *[(each.code, each.module) for each in closures], *values:
                if used not in self._users:
                    self._users[used], self._owners[used] = [], owner
                    pending.append(used)
                self._users[used].append(user)

    def reaching(self, names: Set[str]) -> set[Term]:
        """Those that mention an operator or a variable of one of these names, or use a declaration that does."""
        pending = [term for term in self._users if not names.isdisjoint(_mentions_in(term).names)]
        found = set(pending)
        for term in pending:
            pending += (fresh := set(self._users[term]) - found)
            found |= fresh
        return found

    def leading_to(self, names: Set[str], reaching: Set[Term], declared: Term) -> set[Term]:
        """The parts of a declaration that hold such an operator, a function that is `reaching`, or a dynamic call."""
        module, mentions = self._owners[declared], _mentions_in(declared)
        ends = [*mentions.dynamic_calls, *(term for name in names for term in mentions.operators.get(name, ()))]
        for function, uses in mentions.functions.items():
            ends += uses if self.program.function(module, *function).code in reaching else ()
        return with_ancestors(ends, parents_in(declared))
