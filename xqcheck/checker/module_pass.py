"""Types a whole module once, and decides which logs count."""

from __future__ import annotations

from itertools import filterfalse
from typing import Final

from xqcheck import limits
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.contracts import ContractedLambda
from xqcheck.calculus.terms import Apply, Lambda, Operator, Select, Step, Term, terms_in
from xqcheck.calculus.type_comments import stray_comments
from xqcheck.checker.flows.verdicts import flow_verdicts
from xqcheck.checker.json_output import check_json
from xqcheck.checker.relevance.failures import Circumstances
from xqcheck.checker.snapshots import update_verdicts
from xqcheck.checker.tally import Tally
from xqcheck.checker.verdicts import Verdict
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.contract_calls import check_overloads
from xqcheck.inference.problems import CERTAIN, Log, Problem, Remark
from xqcheck.inference.typer import Typer
from xqcheck.types.evidence import DECLARED, EVIDENT, IMPOSSIBLE, Grade

_CHECKED: Final = (Operator, Apply, Select, Step)


class Pass:
    """One typing of a module.

    What counts is the body, the variables, and each function that code we cannot see may call. The other
    functions count at their calls, and on their own only where no call reaches.
    """

    def __init__(self, typer: Typer) -> None:
        self.typer, self.module = typer, typer.root
        self.translated = typer.program[self.module]
        self.counted, self.fallback = Tally(self.module, typer.inputs), Tally(self.module, typer.inputs)
        self._own_faults: dict[Closure, dict[Term, Grade]] = {}  # of the functions of other modules
        self.output = None
        if typer.inputs.output:
            from xqcheck.checker.output import OutputCheck

            self.output = OutputCheck(typer, typer.inputs.output)
        self._type_prolog_and_body()
        self._type_functions()
        self._note_flaws()

    def _type_prolog_and_body(self) -> None:
        typer, module = self.typer, self.module
        typer.globals.context_item()
        for declaration in module.variables.values():
            typer.globals.variable(self.translated.definition(declaration))
        if self.translated.body:
            result = typer.type_of(self.translated.body, Environment())
            if self.output:
                self.counted.add(self.output.of_body(self.translated.body, result))
            if module.output_method == "json":
                self.counted.add(check_json(typer, self.translated.body, result))
        self.counted.add(typer.log)
        for definition, log in typer.globals.logs.items():
            if definition.module is module:
                self.counted.add(log)

    def _type_functions(self) -> None:
        typer, library = self.typer, self.module.namespace is not None
        closed: list[Closure] = []
        for declaration in self.module.functions.values():
            closure = self.translated.function(declaration)
            code, public = closure.code, library and not declaration.private
            if code.body is None:
                continue
            if isinstance(code, ContractedLambda) and code.overloads:
                with typer.entering(self.module, Log()) as log:
                    result = check_overloads(typer, closure)
            elif public or declaration.annotations:
                outcome = typer.calls.on_its_own(closure)
                result, log = outcome.result, outcome.log
            else:
                closed.append(closure)
                continue
            self.counted.add(log)
            if declaration.output_method == "json":
                self.counted.add(check_json(typer, code.body, result))
            if self.output and public:
                self.counted.add(self.output.of_function(closure, declaration.name_span, result))
        self._type_closed(closed)

    def _type_closed(self, functions: list[Closure]) -> None:
        """Types the functions that only this module can call, where their calls have not covered them."""
        typer = self.typer
        alone: dict[Closure, Log] = {}
        while waiting := [
            c for c in (*functions, *self._inline_functions()) if c not in alone and self._needs_own_check(c.code)
        ]:
            alone |= {closure: typer.calls.on_its_own(closure).log for closure in waiting}
        for unseen in (typer.escaped, typer.calls.unfollowed):
            while reached := {callee for caller, callee in typer.calls.unlinked if caller in unseen} - unseen:
                unseen |= reached
        for closure, log in alone.items():
            if closure.code in typer.escaped:
                self.counted.add(log)
            elif closure.code in typer.calls.unfollowed:
                self.counted.add(log, approximate=True)
        for closure, log in self._callers_first(alone):
            tally = self.fallback if closure.code in self.counted.functions else self.counted
            tally.add(log, approximate=closure.code in typer.calls.unfollowed)

    def _needs_own_check(self, code: Lambda) -> bool:
        """Not if the calls that count have reached every part of it."""
        if code in self.typer.escaped or code in self.typer.calls.unfollowed or code not in self.counted.functions:
            return True
        unvisited = filterfalse(self.counted.visits.__contains__, terms_in(code))
        return any(type(term) in _CHECKED for term in unvisited)

    def _note_flaws(self) -> None:
        log = Log()
        read = (flaw for flaws in self.translated.flaws.values() for flaw in flaws)
        for span, message, advice in (*read, *stray_comments(self.module.comments)):
            log.add(Problem(Term(span), None, span, "invalid-type-comment", None, CERTAIN, Remark(message, advice)))
        if log.problems:
            self.counted.add(log)

    def _inline_functions(self) -> list[Closure]:
        return [
            closure
            for closures in self.typer.closures.values()
            for closure in closures[: limits.CHECKED_CLOSURES]
            if closure.module is self.module and not closure.code.builtin
        ]

    def _callers_first(self, alone: dict[Closure, Log]) -> list[tuple[Closure, Log]]:
        """A function that only an unused one calls still counts at that call."""
        called: set[Lambda] = set()
        for log in alone.values():
            called.update(link.log.function.code for link in log.links if link.log.function)
        return sorted(alone.items(), key=lambda entry: entry[0].code in called)

    def verdicts(self) -> list[Verdict]:
        unreached = (
            v for v in self.fallback.verdicts() if v.problem.term not in self.counted.visits and v.grade >= DECLARED
        )
        verdicts = map(Circumstances(self.typer.program, self.module).weighed, [*self.counted.verdicts(), *unreached])
        return list(filter(self._concerns_us, verdicts))

    def later_verdicts(self) -> list[Verdict]:
        """Those of the analyses that follow typing. They find no dead path, so only the last pass needs them."""
        operators = [term for term in self.counted.visits if type(term) is Operator]
        return [*update_verdicts(self.typer, operators), *flow_verdicts(self.typer, {it.name for it in operators})]

    def _concerns_us(self, verdict: Verdict) -> bool:
        """In another module, only what our call brings about. The rest is reported when that module is checked."""
        problem, entry = verdict.problem, verdict.entry
        if problem.span.source.path == self.module.source.path or entry is None:
            return True
        if problem.every_visit or (verdict.grade < EVIDENT and not self.typer.inputs.strict):
            return False
        return self._faults_on_its_own(entry).get(problem.term, IMPOSSIBLE) < min(verdict.grade, EVIDENT)

    def _faults_on_its_own(self, function: Closure) -> dict[Term, Grade]:
        """Remembered, since under `--strict` hundreds of verdicts may lie behind one call."""
        if function not in self._own_faults:
            tally = Tally(function.module, self.typer.inputs)
            tally.add(self.typer.calls.on_its_own(function).log)
            verdicts = sorted(tally.verdicts(), key=lambda verdict: verdict.grade)
            self._own_faults[function] = {verdict.problem.term: verdict.grade for verdict in verdicts}
        return self._own_faults[function]
