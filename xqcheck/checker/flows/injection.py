"""`eval-injection`: text that the sender of a request chooses reaches a function that runs it as a query."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.base.names import XS
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.program import Definition
from xqcheck.calculus.terms import Apply, Constant, Global, If, Operator, Select, Term, Var
from xqcheck.checker.flows.analysis import FlowAnalysis, FlowState, Mark, MarkSource, builtin_name, entry_of
from xqcheck.checker.flows.references import References
from xqcheck.checker.flows.vetting import FREE_TEXT, Vetting, removes_quotes
from xqcheck.core.operators import CastTarget
from xqcheck.dialects.roles import roles_of
from xqcheck.inference.problems import Problem, Remark
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.hierarchy import family

# Operators that pass on the text of any operand, and below them those that pass on only that of the first.
_JOINING: Final = frozenset({
    "||", "string-template", "construct", "square-array", "curly-array", "statements", "fn:concat", "fn:string-join",
    "fn:insert-before", "array:append", "array:join",
})  # fmt: skip
_KEEPING: Final = frozenset({
    "treat", "group-key", "members", "entries", "allowing-empty", "window", "copy", "fn:string", "fn:data",
    "fn:normalize-space", "fn:normalize-unicode", "fn:upper-case", "fn:lower-case", "fn:substring",
    "fn:substring-before", "fn:substring-after", "fn:tokenize", "fn:head", "fn:tail", "fn:reverse", "fn:subsequence",
    "fn:remove", "fn:distinct-values", "fn:sort", "fn:filter", "fn:exactly-one", "fn:zero-or-one", "fn:one-or-more",
    "fn:trace", "fn:parse-json", "fn:parse-xml", "fn:json-to-xml", "fn:serialize", "fn:analyze-string", "map:merge",
    "array:get", "array:head", "array:flatten",
})  # fmt: skip
_FREE_LINEAGE: Final = family("string", "untypedAtomic", "anyURI")


class Injections(FlowAnalysis):
    def __init__(self, references: References) -> None:
        program, root = references.program, references.root
        roles = roles_of(root.dialect)
        super().__init__(references, set(map(str, roles.sources)), set(map(str, roles.sinks)))
        self.problems: dict[Span, Problem] = {}
        self._switched: dict[Span, Term] = {}  # the subjects of switches
        self._declarations = {program[root].function(each).code: each for each in root.functions.values()}

    def entry_marks(self, function: Closure) -> tuple[Mark, ...]:
        annotations, parameters = self._declarations[function.code].annotations, function.code.parameters
        first = min(
            (self.roles.endpoints.get(name.uri, len(parameters)) for name in annotations), default=len(parameters)
        )
        return tuple(
            MarkSource(each.variable.span) if index >= first else None for index, each in enumerate(parameters)
        )

    def from_outside(self, name: Global, definition: Definition) -> Mark:
        return MarkSource(name.span) if name.name in self.roles.sources else None

    def either(self, marks: Iterable[Mark]) -> Mark:
        found = list(filter(None, marks))
        keys = [each.keys for each in found if each.keys is not None]
        return (
            MarkSource(found[0].span, frozenset().union(*keys) if len(keys) == len(found) else None) if found else None
        )

    def converted(self, mark: Mark, declared: Test | None) -> Mark:
        """A number, a date or a name cannot hold a query, so a conversion to one removes the mark."""
        atoms = atoms_of(declared.type) if mark and declared else ()
        is_safe = atoms and all(isinstance(each, Atomic) and each.lineage.meet(_FREE_LINEAGE).void for each in atoms)
        return None if is_safe else mark

    def operate(self, term: Operator, state: FlowState) -> Mark:
        name = builtin_name(term)
        if name in self.roles.sources:
            return MarkSource(term.span)
        operands = (self.mark_of(operand, state) for operand in term.operands)
        match term:
            case Operator(_, "cast", _, CastTarget(name=target)):
                return next(operands) if target.uri == XS and target.local in FREE_TEXT else None
            case Operator(_, "declared", _, Test() as declared):
                return self.converted(next(operands), declared)
            case Operator(_, "map" | "map:entry" | "map:put", parts):
                marks, first = list(operands), len(parts) % 2  # the map that `put` starts from
                return self.either([*marks[:first], *map(_under, parts[first::2], marks[first + 1 :: 2])])
            case Operator(_, "lookup" | "map:get", parts):
                return entry_of(next(operands), parts[1] if parts[1:] else None)
            case Operator(_, "fn:replace" | "fn:translate", (_, pattern, *_)):
                marks = list(operands)
                return self.either(marks[2:3]) or (None if removes_quotes(pattern) else marks[0])
        if term.name in _JOINING:
            return self.either(operands)
        return next(operands, None) if term.name in _KEEPING or name in self.roles.carriers else None

    def check_sink(self, term: Operator, state: FlowState) -> None:
        name = builtin_name(term)
        for query in term.operands[self.roles.sinks[name] :][:1] if name else ():
            if mark := self.mark_of(query, state):
                self._note(term, query.span, mark.span, state)

    def branches(self, term: If, state: FlowState) -> tuple[FlowState, FlowState]:
        if term.origin == "switch" and type(term.subject) is Operator:
            subject = self._switched.get(term.subject.operands[0].span)
            return state.bind({subject.variable: None}) if type(subject) is Var else state, state
        if_true, if_false = (
            dict.fromkeys(self._vetting(state).vetted(term.subject, outcome)) for outcome in (True, False)
        )
        return state.bind(if_true), state.bind(if_false)

    def after(self, term: Term, state: FlowState) -> FlowState:
        if type(term) is Operator and term.name == "switch-key":
            self._switched[term.span] = term.operands[0]
        if type(term) is If and any(map(_is_error, (term.then, term.otherwise))):
            return self.branches(term, state)[_is_error(term.then)]
        if type(term) is Apply and any(type(argument) is Var for argument in term.arguments):
            return state.bind(dict.fromkeys(self._vetting(state).checked_by(term, raising=True)))
        return state

    def selected(self, term: Select, mark: Mark, state: FlowState) -> Mark:
        return None if not mark or term.variable in self._vetting(state).vetted(term.predicate, True) else mark

    def _vetting(self, state: FlowState) -> Vetting:
        return Vetting(self.program, state.module, self.definitions)

    def _note(self, sink: Operator, query: Span, source: Span, state: FlowState) -> None:
        place = query if state.module is self.root else state.call
        if place is None:
            return  # it is reported with that module
        function = sink.span.text.partition("(")[0].strip() if query.start > sink.span.start else "this call"
        message = f"text from the request becomes part of a query that {function} runs"
        help = "pass it as a bound variable, cast it, or check it against a list of values"
        notes = (
            Note("the sender of the request chooses this", source),
            *[Note("it is run here", query)] * (place != query),
        )
        remark = Remark(message, help, notes)
        # One parameter may be passed to a module's functions many times, and can be checked once for all.
        self.problems.setdefault(
            place if place == query else source, Problem(sink, place, place, "eval-injection", None, EVIDENT, remark)
        )


def _under(key: Term, value: Mark) -> Mark:
    return value and MarkSource(value.span, frozenset({key.text}) if type(key) is Constant else None)


def _is_error(term: Term) -> bool:
    return type(term) is Operator and term.name == "fn:error"
