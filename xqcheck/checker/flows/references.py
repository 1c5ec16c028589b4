"""Which declarations can lead to an operator, so that a flow analysis passes over all the others."""

from __future__ import annotations

from collections.abc import Set

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.ancestry import with_ancestors
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import Apply, FunctionName, Global, Operator, Term, Var, parents_in, terms_in
from xqcheck.core.modules import Module
from xqcheck.types.interning import memo


class _Mentions(NamedTuple):
    names: Set[str]  # of operators and prolog variables
    functions: Set[tuple[QName, int]]
    variables: Set[QName]


@memo
def _mentions_in(declared: Term) -> _Mentions:
    parts = terms_in(declared)
    variables = {part.name for part in parts if type(part) is Global}
    names = {part.name for part in parts if type(part) is Operator}.union(map(str, variables))
    return _Mentions(names, {(part.name, part.arity) for part in parts if type(part) is FunctionName}, variables)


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
        module = self._owners[declared]
        ends = [
            part
            for part in terms_in(declared)
            if (type(part) is Operator and part.name in names)
            or (type(part) is FunctionName and self.program.function(module, part.name, part.arity).code in reaching)
            or (type(part) is Apply and type(part.function) is Var)
        ]
        return with_ancestors(ends, parents_in(declared))
