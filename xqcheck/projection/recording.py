"""Types a module and records its needs on the way.

What typing folds away does no harm. A step is recorded whether or not its result is known in advance, so the
pruned document gives every step the same nodes, and a branch that cannot be taken is not taken there either.
"""

from __future__ import annotations

from typing import Final

from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure, Coerced, Partial
from xqcheck.calculus.paths import captured, step_from, unfiltered
from xqcheck.calculus.program import Program
from xqcheck.calculus.terms import (
    Apply,
    BuiltinCall,
    FunctionName,
    Global,
    Lambda,
    Operator,
    Step,
    Term,
    Transform,
)
from xqcheck.checker.operator_table import typing_function
from xqcheck.core.modules import Module
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Typed
from xqcheck.inference.operands.atomization import is_atomic
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.typer import Observer, Typer
from xqcheck.projection.needs import Ledger, Need, from_outside
from xqcheck.projection.paths import FOREIGN
from xqcheck.projection.tree_reading_functions import read_surroundings
from xqcheck.projection.uses import Use, use_of
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, map_atoms
from xqcheck.types.sequences import EMPTY, Atom, Type, item
from xqcheck.types.standard import ROOT
from xqcheck.updates.pending import UPDATE_OPERATORS

_NEW_TREES: Final = (
    "copy",
    "modified",
    "validate",
    "fn:parse-xml",
    "fn:parse-xml-fragment",
    "fn:json-to-xml",
    "fn:analyze-string",
)
_RUN_OTHER_CODE: Final = ("fn:transform", "fn:load-xquery-module")


def needs_of(program: Program, module: Module, is_imported: bool = False) -> set[Need]:
    """A library that `is_imported` counts at its importers' calls. Otherwise anyone may call it with anything."""
    recorder, translated = Recorder(program, module), program[module]
    if translated.body:
        recorder.ledger.read(recorder.typer.type_of(translated.body, Environment()), Use.WHOLE, translated.body.span)
    is_open = module.namespace is not None and not is_imported
    for variable in module.variables.values():
        if is_open and variable.value and not variable.private:
            value = recorder.typer.globals.variable(translated.definition(variable))
            recorder.ledger.read(value, Use.WHOLE, variable.name_span)
    for function in module.functions.values():
        if function.annotations or (is_open and not function.private):
            recorder.call_from_outside(translated.function(function))
    recorder.call_what_escaped()
    return recorder.ledger.needs


class Recorder(Observer):
    wants_lints = False

    def __init__(self, program: Program, module: Module) -> None:
        inputs = replace(program.inputs, assumes=False, thorough=True, strict=False, output=None)
        self.typer = Typer(program, inputs, module, lambda term: self._apply_operator, observer=self)
        self.ledger = Ledger()
        self._current: Term | None = None
        self._passed: set[Term] = set()  # the steps whose nodes only lead on to others below them
        self._named: dict[Lambda, Closure] = {}

    def infer(self, term: Term, env: Environment) -> Typed:
        if type(term) is Transform and _only_descends(term):
            self._passed.add(_last_step(term.source))
        outer, self._current = self._current, term
        try:
            t, guessed = super().infer(term, env)
        finally:
            self._current = outer
        if type(term) is Apply:
            self._note_unknown_callee(self.typer.body.types[term.function], term.span)
        elif type(term) is FunctionName:
            closure = self.typer.program.function(self.typer.module, term.name, term.arity)
            self._named[closure.code] = closure
        elif type(term) is Global and self.typer.program.variable(self.typer.module, term.name).external:
            t = self.typer.body.types[term] = map_atoms(t, from_outside)
        return t, guessed

    def navigating(self, step: Step, source: Type) -> None:
        if not self.typer.body.is_supposing:
            self.ledger.step(step.pattern, source, Use.PASSED if step in self._passed else Use.FOUND, step.span)

    def converting(self, value: Type, expected: Type, span: Span) -> None:
        if is_atomic(expected):
            self.ledger.read(value, Use.VALUE, span)

    def escape(self, *values: Type) -> None:
        term = self._current
        if type(term) is Operator and _is_understood(term):
            return  # its typing function has nothing to say, but `use_of` has
        super().escape(*values)
        for value in values:
            self._hand_over(value, term or self.typer.calls.stack[-1].closure.code)

    def _hand_over(self, value: Type, term: Term) -> None:
        self.ledger.hand_over(value, term.span, f"nodes are passed to {_callee(term)}, which is not followed")

    def call_from_outside(self, closure: Closure) -> None:
        if closure.code.body:
            self.ledger.read(self.typer.calls.on_its_own(closure).result, Use.WHOLE, closure.code.body.span)

    def call_what_escaped(self) -> None:
        """Functions that were not followed still read the prolog's variables, and the documents that they open."""
        done: set[Closure] = set()
        while waiting := [closure for closure in self._escaped_closures() if closure not in done]:
            done.update(waiting)
            for closure in waiting:
                self.call_from_outside(closure)

    def _escaped_closures(self) -> list[Closure]:
        inline = (closure for closures in self.typer.closures.values() for closure in closures)
        unseen = self.typer.escaped | self.typer.calls.unfollowed
        return [closure for closure in (*self._named.values(), *inline) if closure.code in unseen]

    def _apply_operator(self, site: OperatorCall) -> Type:
        term, ledger = site.term, self.ledger
        for index, operand in enumerate(site.operands):
            use = use_of(term, index)
            if use is None:
                self._hand_over(operand, term)
            else:
                ledger.read(operand, use, site.span(index))
            if _takes_function(term, index):
                self._note_unknown_callee(operand, term.span)
        if term.name in UPDATE_OPERATORS:
            ledger.hand_over(site.operands[0], term.span, "the document is updated, so all of it is the result")
        if term.name in _RUN_OTHER_CODE:
            ledger.everything(term.span, f"{_callee(term)} runs code that is not followed")
        if term.name == "fn:error":
            return EMPTY  # a lazy engine may never raise it, and then runs the code behind it
        result = read_surroundings(ledger, site) or typing_function(term)(site)
        if term.name in _NEW_TREES:
            return map_atoms(result, _as_new_tree)
        return map_atoms(result, from_outside) if term.name == "unknown" or term.name.startswith("Q{") else result

    def _note_unknown_callee(self, function: Type, span: Span) -> None:
        if any(map(_has_unknown_code, atoms_of(function))):
            self.ledger.everything(span, "the function that is called here is not known")


def _last_step(path: Term) -> Term:
    return path.body if type(path) is Transform and path.origin == "path" else path


def _only_descends(term: Transform) -> bool:
    """Whether a node of the source with nothing below it adds nothing to the result."""
    step = step_from(unfiltered(term.body), captured(term))
    if step is None or term.position or term.size:
        return False
    return step.axis in ("child", "attribute", "descendant") or step.leads_to is not None


def _takes_function(term: Operator, index: int) -> bool:
    parameters = term.detail.signature.parameters if isinstance(term.detail, BuiltinCall) else ()
    calls = term.name not in ("fn:function-name", "fn:function-arity")
    return calls and index < len(parameters) and parameters[index].type.startswith("function(")


def _is_understood(term: Operator) -> bool:
    """Whether all that it does with its operands is known, and it calls none of them."""
    indexes = range(len(term.operands))
    return all(use_of(term, i) is not None and not _takes_function(term, i) for i in indexes) and term.name != "window"


def _has_unknown_code(atom: Atom) -> bool:
    if not isinstance(atom, Function):
        return False
    return _has_unknown_code(atom.closure.function) if isinstance(atom.closure, Coerced | Partial) else not atom.closure


def _callee(term: Term) -> str:
    if type(term) is Operator and isinstance(term.detail, str):
        return term.detail
    written = term.span.text.partition("(")[0].split()
    return written[0] if len(written) == 1 and len(written[0]) < 60 else "a function"


def _as_new_tree(atom: Atom) -> Type:
    return item(atom.changed(label=FOREIGN, context=ROOT) if isinstance(atom, Node) else atom)
