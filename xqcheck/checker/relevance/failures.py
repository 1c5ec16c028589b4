"""Regrades a possible failure by its context, such as a guard at the caller, which its type does not show."""

from __future__ import annotations

from functools import cached_property
from typing import Final

from xqcheck.base.records import replace
from xqcheck.calculus.program import Program, TranslatedModule
from xqcheck.calculus.terms import Global, Term, Typeswitch, Var, function_named_by, terms_in
from xqcheck.checker.relevance.guards import Guards, operand_of
from xqcheck.checker.relevance.visits import is_undeclared_node
from xqcheck.checker.verdicts import Verdict
from xqcheck.core.modules import Module
from xqcheck.dialects.roles import roles_of
from xqcheck.inference.count_evidence import LIST_OF_VALUES
from xqcheck.inference.problems import Fault, Mismatch, Problem, UnreachableCase
from xqcheck.inference.rules.pattern_types import test_in
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import DECLARED, EVIDENT, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Type

_TEST_PREFIXES: Final = ("unit", "test")  # of the annotations of test frameworks
_NO_BOOLEAN_VALUE: Final = "FORG0006"


class Circumstances:
    def __init__(self, program: Program, module: Module) -> None:
        self.program, self.module = program, module

    def weighed(self, verdict: Verdict) -> Verdict:
        return replace(verdict, grade=self._grade(verdict))

    def is_tolerated(self, verdict: Verdict) -> bool:
        """Whether the engine lets this failure pass."""
        laxness, code = self.module.dialect.laxness, verdict.problem.code
        if code == "FONS0004":
            owner = self.program[verdict.entry.module if verdict.entry else self.module]
            if any(_calls(owner, name.partition(":")[2]) for name in laxness.prefix_declarers):
                return True
        return code in laxness.tolerated_errors

    def is_expected(self, verdict: Verdict, rule: str) -> bool:
        """Whether it is a failure that comes about in a test that asks for one."""
        problem, module = verdict.problem, self.module
        if not problem.code or problem.every_visit:
            return False
        assertions = roles_of(module.dialect).error_assertions
        if rule == "always-fails" and any(_calls(self.program[module], name) for name in assertions):
            return True
        place = verdict.call or problem.span
        return any(each.expects_error and place.starts_in(each.span) for each in module.functions.values())

    def _grade(self, verdict: Verdict) -> Grade:
        problem, grade = verdict.problem, verdict.grade
        match problem.cause:
            case Mismatch(fault) if not problem.rule:
                if grade == DECLARED and self._is_list_as_condition(problem, fault):
                    grade = EVIDENT
                return DECLARED if grade == EVIDENT and self._is_foreseen(verdict, fault) else grade
            case UnreachableCase(subject, False) if _is_defensive_case(problem, subject):
                return DECLARED
        return grade

    def _is_list_as_condition(self, problem: Problem, fault: Fault) -> bool:
        """Whether a condition tests atomic values that the query itself says can be several."""
        if (fault.kind, fault.code, fault.grade) != ("many", _NO_BOOLEAN_VALUE, DECLARED):
            return False
        # Many write `*` for an optional value, so a signature needs a use that bears it out.
        if fault.why is not None:
            return fault.why is LIST_OF_VALUES
        operand = operand_of(problem)
        return isinstance(operand, Var | Global) and self._guards.is_used_as_list(operand)

    def _is_foreseen(self, verdict: Verdict, fault: Fault) -> bool:
        if not verdict.entry:
            return fault.grade == EVIDENT and self._guards.have_looked_at(verdict.problem, fault)
        # It fails in another module.
        term = verdict.problem.term
        if fault.kind == "item" and Guards(self.program, verdict.entry.module).may_dispatch_on_type(term):
            return True
        # If a branch of the caller gave nothing, the callee may test for that very case.
        return (fault.kind, fault.why, fault.grade) == ("empty", None, EVIDENT) or self._is_test_suite

    @cached_property
    def _guards(self) -> Guards:
        return Guards(self.program, self.module)

    @cached_property
    def _is_test_suite(self) -> bool:
        """Tests are run, so a failure that one of them could cause would be known already."""
        frameworks = set(map(self.module.scope.namespaces.get, _TEST_PREFIXES))
        return any(name.uri in frameworks for each in self.module.functions.values() for name in each.annotations)


def _is_defensive_case(problem: Problem, subject: Type) -> bool:
    """A case for a whole kind of node, such as `comment()`, is there for completeness, unless a schema is at hand."""
    if type(problem.term) is not Typeswitch or not isinstance(problem.slot, int):
        return False
    test = test_in(problem.term.branches[problem.slot].pattern)
    if test is None or any(atom.name and atom.name[1] for atom in atoms_of(test.possible)):
        return False
    atoms = *atoms_of(subject), *atoms_of(test.possible)
    return all(map(is_undeclared_node, atoms))


def _calls(module: TranslatedModule, local_name: str) -> bool:
    return any(local_name in _functions_named_in(root) for root in module.roots())


@memo
def _functions_named_in(declaration: Term) -> set[str]:
    return {name.local for name in map(function_named_by, terms_in(declaration)) if name}
