"""Follows variables and calls through a module, to find the guards and the uses that narrowing does not.

Narrowing works out what a condition says about the expressions that it names. This only asks whether a condition
further away has looked at the cause of a failure. If so, the author has thought of it, and the evidence is weak.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import Final

from xqcheck import limits
from xqcheck.calculus.ancestry import conditions_around, outwards
from xqcheck.calculus.paths import COMPARISONS
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import (
    Apply,
    Constant,
    FunctionName,
    Global,
    If,
    Lambda,
    Let,
    Operator,
    Step,
    Term,
    Transform,
    Var,
    terms_in,
    walk,
)
from xqcheck.core.modules import Module
from xqcheck.inference.axes.closed_forms import Multiplicity
from xqcheck.inference.count_evidence import GROUPED
from xqcheck.inference.problems import Fault, Problem
from xqcheck.schema.to_types.observed import Fact
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.interning import memo
from xqcheck.types.standard import ANY_FUNCTION

Subjects = set[Hashable]  # the names that steps ask for, the prolog variables, and `_SIZE`
_AGGREGATES: Final = ("fn:count", "fn:string-join", "fn:distinct-values", "fn:sum", "fn:sort", "fn:tail")
_SIZE: Final = "size"  # a comparison with 1 or 2, which may well ask whether a group has a single member


class Guards:
    """The conditions of one module, and what its names stand for."""

    def __init__(self, program: Program, module: Module) -> None:
        translated = program[module]
        self._meanings: dict[Hashable, Term] = {}
        for declaration in module.variables.values():
            if value := translated.definition(declaration).value:
                self._meanings[declaration.name] = value
        for key, function in module.functions.items():
            self._meanings[key] = translated.function(function).code
        self._parents = translated.parents()
        self._uses: dict[Term, list[Term]] = {}  # where each function is named
        self._roots = [*self._meanings.values(), *filter(None, [translated.body])]
        for term in (each for root in self._roots for each in _lets_and_function_names(root)):
            if type(term) is Let:
                self._meanings[term.variable] = term.subject
            elif type(term) is FunctionName and (code := self._meanings.get(_name_in(term))):
                self._uses.setdefault(code, []).append(term)

    def have_looked_at(self, problem: Problem, fault: Fault) -> bool:
        operand = operand_of(problem)
        if operand is None:
            return False
        own, root = self._conditions_around(operand)
        if fault.why is GROUPED and _SIZE in _subjects(own):
            return True
        if any(self._tests_indirectly(condition, operand, fault) for condition in own):
            return True
        if root not in self._uses:
            return False
        causes = _causes(fault, self._behind(operand, set()), [operand])
        return self._is_tested_by_callers(root, causes, set())

    @cached_property
    def _reads(self) -> dict[Hashable, list[Term]]:
        reads: dict[Hashable, list[Term]] = {}
        for term in (each for root in self._roots for each in terms_in(root) if type(each) in (Var, Global)):
            reads.setdefault(_name_in(term), []).append(term)
        return reads

    def is_used_as_list(self, variable: Var | Global) -> bool:
        """Whether a variable's value is looped over, counted or joined, here or where it is passed on to."""
        names = [_name_in(variable)]
        for name in islice(names, limits.GUARD_DEFINITIONS):
            for value in self._reads.get(name, ()):
                while type(user := self._parents.get(value)) is If and value is not user.subject:
                    value = user
                match user:
                    case Transform(origin="for", source=source) if source is value:
                        return True
                    case Operator(name=function, operands=(first, *_)) if function in _AGGREGATES and first is value:
                        return True
                    case Let(subject=subject) if subject is value:
                        names.append(user.variable)
                    case Apply(function=callee, arguments=arguments) if value in arguments:
                        if isinstance(code := self._meanings.get(_name_in(callee)), Lambda):
                            given = zip(code.parameters, arguments, strict=False)
                            names += (parameter.variable for parameter, argument in given if argument is value)
        return False

    def may_dispatch_on_type(self, term: Term) -> bool:
        """Whether a term lies in a function that takes `item()`, and only a branch leads to it.

        The condition is then likely to tell kinds of item apart, in a way that narrowing cannot follow.
        """
        conditions, code = self._conditions_around(term)
        parameters = code.parameters if isinstance(code, Lambda) else ()
        if not any(each.declared and ANY_FUNCTION in atoms_of(each.declared.type) for each in parameters):
            return False
        uses = self._uses.get(code, [])
        return bool(conditions or (uses and all(self._conditions_around(use)[0] for use in uses)))

    def _tests_indirectly(self, condition: Term, operand: Term, fault: Fault) -> bool:
        shared = _names_in(condition) & _names_in(operand)
        tested, used = self._behind(condition, shared), self._behind(operand, shared)
        if _subjects(tested) & _causes(fault, used, [operand]):
            return True
        return bool(_subjects([condition]) & _causes(fault, used, []))

    def _is_tested_by_callers(self, function: Term, causes: Subjects, seen: set[Term]) -> bool:
        if function in seen or function not in self._uses or len(seen) > limits.GUARD_DEFINITIONS:
            return False
        seen.add(function)
        for use in self._uses[function]:
            conditions, caller = self._conditions_around(use)
            tested = (term for each in conditions for term in (each, *self._behind(each, set())))
            if _subjects(tested) & causes or self._is_tested_by_callers(caller, causes, seen):
                return True
        return False

    def _conditions_around(self, term: Term) -> tuple[list[Term], Term]:
        """The conditions of the branches that a term lies in, and the declaration that holds it."""
        outermost = [term, *(each for each, _ in outwards(term, self._parents))][-1]
        return conditions_around(term, self._parents), outermost

    def _behind(self, term: Term, left_alone: set[Hashable]) -> list[Term]:
        """The definitions of the variables and functions in a term, and of those in them."""

        def definitions() -> Iterator[Term]:
            seen, pending = set(left_alone), [term]
            for each in pending:
                for name in map(_name_in, walk(each)):
                    if name not in seen and name in self._meanings:
                        seen.add(name)
                        pending.append(self._meanings[name])
                        yield pending[-1]

        return list(islice(definitions(), limits.GUARD_DEFINITIONS))


@memo
def _lets_and_function_names(declaration: Term) -> list[Term]:
    return [term for term in terms_in(declaration) if type(term) in (Let, FunctionName)]


def operand_of(problem: Problem) -> Term | None:
    """The innermost term that stands where the problem is reported."""
    return next(reversed([part for part in walk(problem.term) if part.span == problem.span]), None)


def _name_in(term: Term) -> Hashable:
    match term:
        case Var(_, variable):
            return variable
        case Global(_, name):
            return name
        case FunctionName(_, name, arity):
            return name, arity
    return None


def _names_in(term: Term) -> set[Hashable]:
    return set(map(_name_in, walk(term)))


def _subjects(terms: Iterable[Term]) -> Subjects:
    parts = [part for term in terms for part in walk(term)]
    steps = {atom.name for part in parts if type(part) is Step for atom in atoms_of(part.pattern.test) if atom.name}
    return {*steps, *_globals_among(parts), *[_SIZE] * any(map(_may_test_a_size, parts))}


def _globals_among(parts: Iterable[Term]) -> Subjects:
    return {("$", part.name) for part in parts if type(part) is Global}


def _may_test_a_size(term: Term) -> bool:
    if type(term) is not Operator or term.name not in COMPARISONS:
        return False
    return any(
        type(each) is Constant and each.builtin == "integer" and each.text in ("1", "2") for each in term.operands
    )


def _causes(fault: Fault, definitions: list[Term], written: list[Term]) -> Subjects:
    """The child whose count is at fault, or else whatever chose the branch that gave the value."""
    if fault.why is GROUPED:
        return {_SIZE}
    if isinstance(fault.why, Multiplicity | Fact):
        name = fault.why.child.name if isinstance(fault.why, Multiplicity) else fault.why.part.name
        return _subjects([*definitions, *written]) & {name}
    chosen = (
        part.subject for term in definitions if type(term) is not Lambda for part in walk(term) if type(part) is If
    )
    return _subjects(chosen) - {_SIZE} | _globals_among(part for term in written for part in walk(term))
