"""Dead steps that their surroundings show to be meant: an alternative, another vocabulary, or an assertion."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Final

from xqcheck.base.records import replace
from xqcheck.base.spelling import single_edit
from xqcheck.calculus.ancestry import outwards
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.paths import COMPARISONS
from xqcheck.calculus.program import TranslatedModule
from xqcheck.calculus.terms import (
    Concatenation,
    Constant,
    If,
    Let,
    Operator,
    Select,
    Step,
    Term,
    Transform,
    Var,
    function_named_by,
    subterms,
    walk,
)
from xqcheck.checker.verdicts import Verdict
from xqcheck.inference.assumptions import is_fetched
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.problems import DeadStep, Problem
from xqcheck.schema.to_types.nodes import WILDCARD, Declaration
from xqcheck.types.evidence import DECLARED
from xqcheck.types.reachability import bit, children, closure
from xqcheck.types.sequences import item
from xqcheck.types.standard import ATTRIBUTE, ELEMENT, any_node
from xqcheck.types.zippers import nodes_of

# Operators that give nothing, or false, if an operand is empty.
_TRANSPARENT: Final = COMPARISONS | {"test", "fn:boolean", "fn:exists", "fn:data"}
_ASKING_FOR_NOTHING: Final = ("fn:count", "fn:empty", "fn:not")
_ASSERTS_NOTHING: Final = re.compile(r"(?i)assert.*(?:empty|false|not-?exist)")


def weighed_by_surroundings(
    verdicts: Sequence[Verdict], module: TranslatedModule, inputs: InputTypes
) -> Iterator[Verdict]:
    """Makes hints of the dead steps that seem meant, and drops asserted ones and the repeats of a wrong namespace."""
    if inputs.observed and verdicts:
        from xqcheck.checker.relevance.documents import with_surroundings

        verdicts = list(with_surroundings(verdicts, module.parents()))
    dead = [verdict.problem for verdict in verdicts if isinstance(verdict.problem.cause, DeadStep)]
    steps = _DeadSteps(inputs, module, dead) if dead else None
    told = set(map(_namespace_of, dead))
    for verdict in sorted(verdicts, key=lambda verdict: verdict.problem.span.start):
        problem = verdict.problem
        if steps and isinstance(problem.cause, DeadStep):
            if not steps.is_asserted_empty(problem.term):
                is_meant = steps.is_spare_alternative(problem) or steps.enters_another_vocabulary(problem)
                yield replace(verdict, grade=DECLARED) if is_meant else verdict
        elif problem.rule != "wrong-namespace":
            yield verdict
        elif _namespace_of(problem) not in told:
            told.add(_namespace_of(problem))
            yield verdict


def _namespace_of(problem: Problem) -> str | None:
    assert type(problem.term) is Step
    arm = next(arm for arm in problem.term.pattern.arms if arm.span == problem.span)
    return next((node.name[0] for node in nodes_of(arm.test) if node.name), None)


class _DeadSteps:
    def __init__(self, inputs: InputTypes, translated: TranslatedModule, problems: Sequence[Problem]) -> None:
        self._inputs, self._parents = inputs, translated.parents()
        self._dead = {(problem.term, problem.slot) for problem in problems}

    def is_asserted_empty(self, value: Term) -> bool:
        """Whether a test asserts that it is empty: directly, or at every use of the variable that it is bound to."""
        asks_for_nothing = False
        for term, part in outwards(value, self._parents):
            if type(term) is Let and part is term.subject:
                uses = [each for each in walk(term.body) if type(each) is Var and each.variable is term.variable]
                return bool(uses) and all(map(self.is_asserted_empty, uses))
            asks_for_nothing |= type(term) is Operator and term.name in _ASKING_FOR_NOTHING
            name = called.local if (called := function_named_by(term)) else ""
            if _ASSERTS_NOTHING.match(name) or (asks_for_nothing and name.startswith("assert")):
                return True
        return False

    def is_spare_alternative(self, problem: Problem) -> bool:
        """As in `a | b`, `a or b`, `(a, b)[1]` or `a except b`, if the other is alive and this is no likely slip."""
        step, cause = problem.term, problem.cause
        assert type(step) is Step and isinstance(cause, DeadStep)
        is_spare = not step.pattern.listed and self._is_alive(step)
        for term, part in outwards(step, self._parents):
            if _excludes(term, part):
                is_spare = True
            elif self._is_choice(term):
                others = (each for each in subterms(term) if each is not part and type(each) is not Constant)
                is_spare |= any(all(map(self._is_alive, walk(other))) for other in others)
            elif not _is_empty_without(term, part) and not _excludes(self._parents.get(term), term):
                break
        return is_spare and not self._looks_like_a_slip(step, cause)

    def enters_another_vocabulary(self, problem: Problem) -> bool:
        """Whether a document element only shares its local name with one of the schema's, as `person` may with TEI.

        The module must read other names in its namespace, which no forgotten prefix would explain. And it must have
        a prefix of its own, or else its namesake must be a part that recurs in documents, rather than a whole one.
        """
        step, cause, inputs = problem.term, problem.cause, self._inputs
        assert type(step) is Step and isinstance(cause, DeadStep)
        name = nodes_of(step.pattern.arms[cause.arm].test)[0].name
        if not (name and inputs.is_foreign(name) and is_fetched(cause.source)):
            return False
        namesakes = nodes_of(along("child", cause.source, item(any_node("element", None, name[1]))))
        recurs = all(closure(children(node)) & bit(node) for node in namesakes if node.label is not WILDCARD)
        has_prefix = bool(name[0]) and name[0] != step.pattern.scope.namespaces.get("")
        declared = {local for _, local in inputs.declared_names()}
        tests = (node for term in self._parents if type(term) is Step for node in nodes_of(term.pattern.test))
        read = (node.name for node in tests if node.name and node.kind == "element")
        return (has_prefix or recurs) and any(uri == name[0] and local not in declared for uri, local in read)

    def _is_alive(self, term: Term) -> bool:
        return type(term) is not Step or any((term, arm) not in self._dead for arm in range(len(term.pattern.arms)))

    def _is_choice(self, term: Term) -> bool:
        match term, self._parents.get(term):
            case If(origin="or") | Operator(name="union"), _:
                return True
            case Concatenation(), Operator(name="fn:head") | Select(predicate=Constant(text="1")):
                return True
        return False

    def _looks_like_a_slip(self, step: Step, cause: DeadStep) -> bool:
        wanted = nodes_of(step.pattern.arms[cause.arm].test)[0]
        local = wanted.local.single
        if local is None:
            return False
        axis = step.pattern.axis
        elements = along("child" if axis == "attribute" else axis, cause.source, ELEMENT)
        nearby = [*nodes_of(elements), *nodes_of(along("attribute", cause.source, ATTRIBUTE))]
        if any(node.name and node.name[1] == local for node in nearby):
            return True  # it has the wrong namespace or the wrong axis
        if any(isinstance(node.label, Declaration) for node in nodes_of(cause.source)) or cause.undeclared:
            return not self._inputs.declares(wanted)
        return any(node.name and single_edit(str(local), node.name[1]) for node in nearby)


def _excludes(term: Term | None, part: Term) -> bool:
    """To take out what is not there does no harm."""
    return type(term) is Operator and term.name == "except" and term.operands[1] is part


def _is_empty_without(term: Term, part: Term) -> bool:
    match term:
        case Step() | Transform(origin="path"):
            return True
        case Select():
            return part is term.source
    return type(term) is Operator and term.name in _TRANSPARENT
