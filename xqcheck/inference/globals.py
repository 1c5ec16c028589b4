"""The types of prolog variables and of the context item."""

from __future__ import annotations

from xqcheck.calculus.program import Definition
from xqcheck.calculus.terms import If, Term
from xqcheck.core.modules import Module
from xqcheck.inference.branch_evidence import at_a_distance
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.contract_calls import enforce
from xqcheck.inference.functions.specialization import Calls
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.operands.coercion import match
from xqcheck.inference.problems import Log
from xqcheck.types.approximation import narrow, plain
from xqcheck.types.cardinality import blur
from xqcheck.types.sequences import NEVER, Type
from xqcheck.types.standard import ANYTHING, ITEM


class Globals:
    def __init__(self, typer: Judgment, root: Module, calls: Calls) -> None:
        self.typer, self.root, self.calls = typer, root, calls
        self.types: dict[Definition, Type] = {}
        self.logs: dict[Definition, Log] = {}

    def context_item(self) -> Type:
        root = self.root
        if root.context_item:
            return self.variable(self.typer.program[root].definition(root.context_item))
        return self.typer.inputs.document or ITEM

    def variable(self, definition: Definition) -> Type:
        if definition not in self.types:
            self.types[definition] = self._from_outside(definition)  # all that a cycle can know
            if definition.value:
                value = self._initial_value(definition)
                if not definition.external:
                    self.types[definition] = value
        return self.types[definition]

    def _from_outside(self, definition: Definition) -> Type:
        inputs = self.typer.inputs
        if definition.contract:
            return definition.contract.trusted
        given = inputs.variables.get(definition.name) if definition.name else inputs.document or ITEM
        if definition.declared is None:
            return given or ANYTHING
        declared = plain(definition.declared.type)
        narrowed = narrow(given, declared, True) if given and given is not ITEM else NEVER
        return declared if narrowed is NEVER else narrowed

    def _initial_value(self, definition: Definition) -> Type:
        typer, term, declared = self.typer, definition.value, definition.declared
        assert term
        # A variable has one type, so it must not lean on a recursion that happens to be unfinished.
        with typer.entering(definition.module, Log()) as log, self.calls.set_aside():
            self.logs[definition] = log
            value, guessed = typer.type_body(term, Environment(), typer.infer)
            expected = declared.possible if declared else ANYTHING if definition.name else ITEM
            converts = typer.engine.laxness.converts_bindings and declared
            checked = (
                typer.convert(value, declared.type, term.span) if converts and declared else match(value, expected)
            )
            consumer = f"${definition.name.local} is declared as" if definition.name else "the context item must be"
            site = Term(term.span)
            log.visit(site)
            value = typer.require(site, None, term.span, checked, consumer, declared.type if declared else expected)
            if definition.contract:
                value = enforce(typer, definition.contract, value, term.span)
        if value is NEVER:
            return blur(plain(expected))
        # Whoever reads the variable may know which way its conditions went.
        return at_a_distance(value) if (guessed or type(term) is If) and not typer.inputs.thorough else value
