"""Types a result again, more closely, when its ordinary type does not prove it valid.

Ordinary typing merges the calls of a recursive function, so it forgets which input leads to which element. Here a
function is typed once for each declaration that it meets, and a constructor that recurs is typed only when its
content is asked for. The result is a recursive type with one entry for each constructor and input, as the filters
of Nguyễn's thesis give. No problems are noted.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from weakref import WeakKeyDictionary

from xqcheck import limits
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.labels import Constructor
from xqcheck.calculus.terms import Apply, Lambda, Operator, Term, variables_in, walk
from xqcheck.core.modules import Module
from xqcheck.core.terms import Construct, Variable
from xqcheck.core.terms import Term as CoreTerm
from xqcheck.inference.environment import Environment
from xqcheck.inference.functions.call_boundary import declared_result, general_arguments
from xqcheck.inference.functions.widening import widen
from xqcheck.inference.judgment import Judgment, Typed
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.operator_call import Abandoned, OperatorCall
from xqcheck.inference.problems import Log
from xqcheck.inference.typer import Observer, Typer
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, map_items
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Atom, Item, Lazy, Type, item, one_of, union
from xqcheck.types.sets import Space
from xqcheck.types.standard import ANYTHING
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.content_model_game import name_only
from xqcheck.validity.precise.call_graph import CallGraph, makes_element
from xqcheck.validity.precise.constructors import arranged
from xqcheck.validity.precise.inputs import uprooted
from xqcheck.validity.precise.recursion import Solver
from xqcheck.validity.precise.refinements import (
    are_known_elements,
    by_declaration,
    doubted_if_a_choice,
    in_each_case,
    is_unknown,
    refined,
)


class Deferred(Constructor):
    """Marks an element whose content has yet to be typed."""

    def __init__(self, term: Term, env: Environment, module: Module) -> None:
        super().__init__(term.span)
        self.term, self.env, self.module = term, env, module


@memo
def _calls_something(term: Term) -> bool:
    return any(type(part) is Apply for part in walk(term))


class Unfolder(Observer):
    """Observes a typer of its own, and answers for the terms and calls that it types more precisely.

    A `shallow` one does not type what is inside constructed elements at all.
    """

    wants_lints = False

    def __init__(self, ordinary: Typer, shallow: bool) -> None:
        Typer(ordinary.program, ordinary.inputs, ordinary.root, ordinary.operators, ordinary.dead, observer=self)
        self.solver, self.shallow = Solver(), shallow
        self.is_recurring = False  # in the body of a recursive function
        self.is_ordinary = False  # in a call that is left to the ordinary rules
        self.given: dict[Term, Typed] = {}  # types that are known already, for the ordinary rule to pick up
        self.tested: set[Space] = set()  # the simple types whose values the query asks about
        self.terms_left = 0  # for the question under way
        self.exhausted = 0  # the questions that used up theirs
        self._labels: dict[Hashable, Deferred] = {}
        self._expanded: dict[Atom, Type] = {}
        self._graph = CallGraph(ordinary.program)
        self._constants: dict[Variable, set[Type]] = {}
        self._active: Counter[Lambda] = Counter()

    def unfolded(self, t: Type) -> Type:
        """`t` with each deferred element typed, one level at a time."""

        def expand(leaf: Item) -> Type:
            alternatives = [self._expand(atom) for atom in leaf.atoms]
            if leaf.grade == EVIDENT:
                return union(*alternatives)
            return one_of((atom for alternative in alternatives for atom in atoms_of(alternative)), leaf.grade)

        return map_items(plain(t), expand)

    def closer_type(self, term: Term, env: Environment) -> Type:
        """Raises `OverBudget`."""
        for declaration in self.typer.root.variables.values():
            self.typer.globals.variable(self.typer.program[self.typer.root].definition(declaration))
        return self.unfolded(self.typer.type_of(term, env))

    def closer_result(self, function: Closure) -> Type:
        """For any arguments that the function takes. Raises `OverBudget`."""
        return self.unfolded(self.call(function, general_arguments(function.code), function.code.span))

    def infer(self, term: Term, env: Environment) -> Typed:
        self.terms_left -= 1
        if self.terms_left < 0:
            raise OverBudget
        if term in self.given:
            self.typer.body.types[term] = self.given[term][0]
            return self.given.pop(term)
        if self.is_ordinary:
            return self.ordinary_type(term, env)
        if makes_element(term) and (self.shallow or (self.is_recurring and _calls_something(term))):
            t, guessed = self._deferred(term, env), False
        else:
            t, guessed = refined(self, term, env)
        if env.facts and (refinement := env.facts.get(key_of(term))):
            t = refinement(t)
        self.typer.body.types[term] = t
        return t, guessed

    def ordinary_type(self, term: Term, env: Environment) -> Typed:
        t, guessed = self.typer.by_rules(term, env)
        output = self.typer.inputs.output
        if output and output.kind == "relaxng" and makes_element(term) and t not in (NEVER, ANYTHING):
            assert type(term) is Operator
            assert isinstance(term.detail, Construct)
            content = term.operands[isinstance(term.detail.name, CoreTerm) :]
            t = self.typer.body.types[term] = arranged(t, [self.typer.body.types[part] for part in content], output)
        return t, guessed

    @contextmanager
    def within(self, module: Module, recurring: bool, ordinary: bool = False) -> Iterator[None]:
        saved = self.is_recurring, self.is_ordinary
        self.is_recurring, self.is_ordinary = recurring, ordinary
        try:
            with self.typer.entering(module, Log()):
                yield
        finally:
            self.is_recurring, self.is_ordinary = saved

    def _deferred(self, term: Term, env: Environment) -> Type:
        assert type(term) is Operator
        assert isinstance(term.detail, Construct)
        name = [self.typer.type_of(term.operands[0], env)] if isinstance(term.detail.name, CoreTerm) else []
        if NEVER in name:
            return NEVER
        try:
            shells = self.typer.operators(term)(
                OperatorCall(self.typer, term, name + [ANYTHING] * (len(term.operands) - len(name)))
            )
        except Abandoned:
            return ANYTHING
        if self.shallow:
            return shells
        # What is known about expressions follows from the variables and from the call that is under way.
        used = tuple(env.variables.get(variable) for variable in variables_in(term))
        key = term, used, tuple(self.solver.path[-1:]) if env.facts else ()
        label = self._labels.setdefault(key, Deferred(term, env, self.typer.module))
        return map_items(shells, lambda leaf: one_of((n.changed(label=label) for n in nodes_of(leaf)), leaf.grade))

    def _expand(self, atom: Atom) -> Type:
        if not isinstance(atom, Node) or not isinstance(atom.label, Constructor):
            return item(atom)
        if atom not in self._expanded:
            if isinstance(atom.label, Deferred):
                self._expanded[atom] = self._forced(atom, atom.label)
            else:
                self._expanded[atom] = item(atom.changed(content=Lazy(self.unfolded, (atom.content,))))
        return self._expanded[atom]

    def _forced(self, shell: Node, label: Deferred) -> Type:
        try:
            with self.within(label.module, recurring=True):
                made = self.solver.solve(label, lambda: self.ordinary_type(label.term, label.env)[0])
        except OverBudget:
            return item(shell)
        if made is NEVER or made is ANYTHING:
            return item(shell)

        def by_name(leaf: Item) -> Type:
            nodes = (node for node in nodes_of(leaf) if name_only(node).meet(name_only(shell)))
            return one_of((node.changed(context=shell.context) for node in nodes), leaf.grade)

        return self.unfolded(map_items(made, by_name))

    def call(self, closure: Closure, arguments: tuple[Type, ...], site: Span, guessed: bool = False) -> Type:
        code = closure.code
        # The graph has no edge for the call of a function value, as a table of handlers makes it.
        recursive = self._graph.is_recursive(closure) or (self._active[code] > 1 and not closure.captured)
        if self.is_ordinary or code.body is None or (recursive and not self._graph.builds(closure)):
            with self.within(self.typer.module, recurring=False, ordinary=True):
                return super().call(closure, arguments, site, guessed)
        if recursive and (index := _several_declarations(arguments)) is not None:

            def with_one(one: Type) -> Type:
                return self.call(closure, (*arguments[:index], one, *arguments[index + 1 :]), site)

            return by_declaration(arguments[index], with_one)
        parameters = tuple(parameter.variable for parameter in code.parameters)
        if recursive:
            arguments = tuple(map(self._finite, parameters, arguments))
        bindings = dict(zip(closure.variables + parameters, closure.captured + arguments, strict=True))
        result = self.solver.solve((closure, arguments), lambda: self._body(closure, bindings, recursive))
        # A sequence is weighed item by item, where the body loops over it.
        is_a_guess = recursive and any(argument.high == 1 and is_unknown(argument) for argument in arguments[:1])
        return doubted_if_a_choice(result) if is_a_guess else result

    def _finite(self, parameter: Variable, argument: Type) -> Type:
        """Widens an argument to one of finitely many types, so that the recursion reaches a fixed point."""
        if any(isinstance(atom, Atomic) for atom in atoms_of(argument)):
            seen = self._constants.setdefault(parameter, set())
            if argument not in seen and len(seen) >= limits.UNFOLDING_CONSTANTS:
                argument = widen(argument, lambda function: None)
            seen.add(argument)
        return uprooted(argument)

    def _body(self, closure: Closure, bindings: dict[Variable, Type], recursive: bool) -> Type:
        code = closure.code
        assert code.body
        with self.within(closure.module, recursive):
            self._active[code] += 1
            try:
                result, _ = in_each_case(self, code.body, bindings, Environment())
            finally:
                self._active[code] -= 1
            if code.result is None or code.builtin or result is NEVER:
                return result
            converted = self.typer.convert(result, code.result.type, code.span).type
        return declared_result(code) if converted is NEVER else converted


def _several_declarations(arguments: tuple[Type, ...]) -> int | None:
    """The first argument that is one element, of one of several known types."""
    for index, argument in enumerate(arguments):
        if argument.low == argument.high == 1 and len(atoms_of(argument)) > 1 and are_known_elements(argument):
            return index
    return None


_unfolders: WeakKeyDictionary[Judgment, dict[bool, Unfolder]] = WeakKeyDictionary()


def is_unfolding(typer: Judgment) -> bool:
    return isinstance(typer, Typer) and isinstance(typer.observer, Unfolder)


def unfolder_for(typer: Judgment, shallow: bool = False) -> Unfolder:
    """One for each typing of a module, so that each question builds on the earlier ones.

    A question gets a fresh budget. That halves whenever one is used up, which bounds what all such failures cost.
    """
    assert isinstance(typer, Typer)
    typer.digress()
    made = _unfolders.setdefault(typer, {})
    unfolder = made.get(shallow) or made.setdefault(shallow, Unfolder(typer, shallow))
    unfolder.typer.enter(typer.module)
    unfolder.exhausted += unfolder.terms_left < 0
    unfolder.terms_left = (limits.SHALLOW_UNFOLDING_TERMS if shallow else limits.UNFOLDING_TERMS) >> unfolder.exhausted
    return unfolder
