"""What a condition tells about the variables and expressions in it, when it is true and when it is false.

Three sources are combined: the logic of the condition, the tests whose meaning is a type (existence, counts,
`instance of`, navigation), and, for anything else, typing it again under each hypothesis about an operand.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Final

from xqcheck import limits
from xqcheck.calculus.paths import COMPARISONS, GENERAL_FORMS
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.terms import Apply, Constant, FunctionName, If, Operator, Select, Term, Transform, Var, subterms
from xqcheck.core.terms import Variable
from xqcheck.inference.environment import (
    NOTHING_NEW,
    Environment,
    Knowledge,
    Refinement,
    Split,
    both,
    exactly,
    one_or_other,
)
from xqcheck.inference.judgment import Judgment, supposing
from xqcheck.inference.narrowing.discriminants import by_discriminant
from xqcheck.inference.narrowing.expression_keys import TOO_DEEP, key_of, renamed
from xqcheck.inference.narrowing.nil_tests import by_nil_tests
from xqcheck.inference.narrowing.refinements import having, matching, perhaps_narrowed, refining
from xqcheck.inference.narrowing.tested_values import by_tested_values
from xqcheck.inference.operands.boolean_value import (
    is_boolean,
    is_nodes,
    truth_values,
    without_falsehoods,
    without_truths,
)
from xqcheck.inference.operands.singletons import integer_of, strings_of
from xqcheck.types.approximation import avoiding, narrow
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, items_of, map_items, odds_of
from xqcheck.types.hierarchy import family
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Item, Type, item
from xqcheck.types.sets import texts_of
from xqcheck.types.standard import BOOLEAN, any_node

_EQUALITIES: Final = ("=", "eq", "!=", "ne")
_MIRRORED: Final = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}


def split(typer: Judgment, term: Term, env: Environment) -> Split:
    """What holds if a term is true, and if it is false. It has just been typed in `env`."""
    if_true, if_false = _split(typer, term, env)
    if typer.inputs.observed:
        if_true, if_false = map(both, (if_true, if_false), by_tested_values(typer, term, env))
    if typer.engine.typed and typer.inputs.grammars:
        tested = by_nil_tests(typer, term)
        if_true, if_false = both(if_true, tested), both(if_false, tested)
    if typer.body.choices and (earlier := typer.body.choices.get(key_of(term))):
        return both(earlier[0], if_true), both(earlier[1], if_false)
    return if_true, if_false


def remember_choice(typer: Judgment, variable: Variable, value: Term) -> None:
    """After `let $x := if ($c) then a else b`, another test of `$c` tells which of the two `$x` is."""
    if type(value) is not If or value.origin != "if":
        return
    whole, branches = (
        typer.body.types[value],
        [typer.body.types.get(branch, NEVER) for branch in (value.then, value.otherwise)],
    )
    condition = value.subject
    while type(condition) is Operator and condition.name in ("test", "fn:boolean", "fn:not", "fn:exists", "fn:empty"):
        if condition.name in ("fn:exists", "fn:empty") and not is_nodes(typer.body.types[condition.operands[0]]):
            break
        branches = branches[::-1] if condition.name in ("fn:not", "fn:empty") else branches
        condition = condition.operands[0]
    if (key := key_of(condition)) is not None and whole not in branches:
        earlier = typer.body.choices.get(key, (NOTHING_NEW, NOTHING_NEW))
        chosen: list[Knowledge] = [{variable: _replacing(whole, branch)} for branch in branches]
        typer.body.choices[key] = both(earlier[0], chosen[0]), both(earlier[1], chosen[1])


def _replacing(whole: Type, part: Type) -> Refinement:
    return lambda t: part if t is whole else t


def _split(typer: Judgment, term: Term, env: Environment) -> Split:
    t = typer.body.types.get(term)
    if t is None:
        return NOTHING_NEW, NOTHING_NEW
    true, false = (True, True) if t is BOOLEAN else truth_values(t)
    if not (true and false):
        return NOTHING_NEW if true else None, NOTHING_NEW if false else None
    if term in typer.body.splits:
        return typer.body.splits[term]
    if is_nodes(t):
        return _by_existence(typer, term)
    if type(term) is Operator and (known := _by_operator(typer, term, env)):
        return known
    if_true, if_false = _by_hypotheses(typer, term, env)
    if type(term) is Var and (definition := typer.body.definitions.get(term.variable)) and is_boolean(t):
        if_true, if_false = map(both, (if_true, if_false), split(typer, definition, env))
    if type(term) is Operator and term.name in _EQUALITIES and (typer.inputs.grammars or typer.module.schemas):
        if_true, if_false = map(both, (if_true, if_false), _by_literals(typer, term))
        if_true, if_false = map(both, (if_true, if_false), _by_discriminant(typer, term))
    if type(term) is Operator and is_boolean(t) and t.low:
        return if_true, if_false
    if_true = both(both(if_true, having(typer, term, 1)), refining(typer, term, without_falsehoods))
    return if_true, both(if_false, refining(typer, term, without_truths))


def split_conditional(typer: Judgment, term: If, cases: Split, environments: list[Environment | None]) -> Split:
    """For `and` and `or`, from the split of their first operand."""
    result: Split = None, None
    for case, env, branch in zip(cases, environments, (term.then, term.otherwise), strict=True):
        if env is not None:
            if_true, if_false = split(typer, branch, env)
            result = one_or_other(result[0], both(case, if_true)), one_or_other(result[1], both(case, if_false))
    return result


def _by_operator(typer: Judgment, term: Operator, env: Environment) -> Split | None:
    match term.name, term.operands:
        case "test" | "fn:boolean", (operand,):
            return split(typer, operand, env)
        case "fn:not", (operand,):
            return split(typer, operand, env)[::-1]
        case "fn:exists" | "fn:empty", (operand,) if is_nodes(typer.body.types[operand]):
            cases = split(typer, operand, env)
            return cases if term.name == "fn:exists" else cases[::-1]
        case "fn:exists" | "fn:count", (operand,):
            return _by_existence(typer, operand)
        case "fn:empty", (operand,):
            return _by_existence(typer, operand)[::-1]
        case "any", (Transform() as search,):
            return having(typer, search.source, 1), NOTHING_NEW
        case "instance-of", (operand,) if isinstance(test := term.detail, Test):
            return matching(typer, operand, test), refining(typer, operand, lambda t: narrow(t, test.certain, False))
        case "switch-equal", (key, value):
            return _by_case(typer, key, value)
        case name, (left, right) if name in COMPARISONS:
            symbol = GENERAL_FORMS.get(name, name)
            return _by_count(typer, left, symbol, right) or _by_count(typer, right, _MIRRORED[symbol], left)
    return None


def _by_existence(typer: Judgment, term: Term) -> Split:
    return having(typer, term, 1), having(typer, term, 0, 0)


def _by_count(typer: Judgment, counting: Term, symbol: str, bound: Term) -> Split | None:
    while type(counting) is Var and counting.variable in typer.body.definitions:
        counting = typer.body.definitions[counting.variable]
    if type(counting) is not Operator or counting.name != "fn:count":
        return None
    if (n := integer_of(typer.body.types[bound])) is None or n < 0:
        return None
    counted = counting.operands[0]
    fewer, more = having(typer, counted, 0, n - 1), having(typer, counted, n + 1)
    match symbol:
        case "<" | ">=":
            cases = fewer, having(typer, counted, n)
        case ">" | "<=":
            cases = more, having(typer, counted, 0, n)
        case _:
            cases = having(typer, counted, n, n), one_or_other(fewer, more)
    return cases if symbol in ("<", ">", "=") else cases[::-1]


def _by_literals(typer: Judgment, comparison: Operator) -> Split:
    """An untyped attribute that a schema declares, against strings: its text is one of them, or none."""
    operand, strings = comparison.operands[0], strings_of(typer.body.types[comparison.operands[1]])
    t, equal = typer.body.types[operand], comparison.name in ("=", "eq")
    declared = all(isinstance(a, Node) and a.kind == "attribute" and a.label and a.label.declared for a in atoms_of(t))
    exact = not typer.engine.typed and not typer.module.scope.default_collation and (equal or len(strings) == 1)
    if not (declared and exact and t.high == 1 and strings):
        return NOTHING_NEW, NOTHING_NEW
    listed = item(any_node("attribute").changed(text=texts_of(*strings)))
    among = refining(typer, operand, lambda t: map_items(t, lambda leaf: narrow(leaf, listed, True)))
    outside = refining(typer, operand, lambda t: avoiding(t, listed))
    return (among, outside) if equal else (outside, among)


def _by_discriminant(typer: Judgment, comparison: Operator) -> Split:
    for operand, other in comparison.operands, comparison.operands[::-1]:
        if strings := strings_of(typer.body.types[other]):
            among, outside = by_discriminant(typer, operand, strings)
            if comparison.name in ("=", "eq"):
                return among, outside
            if len(strings) == 1 and typer.body.types[operand].high == 1:
                return outside, among if typer.body.types[operand].low else NOTHING_NEW
    return NOTHING_NEW, NOTHING_NEW


def _by_case(typer: Judgment, key: Term, case: Term) -> Split:
    """A switch's key is a string wherever it is text, so a literal case removes exactly one value."""
    value = typer.body.types[case]
    atom, *others = atoms_of(value) or (None,)
    if value is EMPTY:
        return _by_existence(typer, key)[::-1]
    if others or not isinstance(atom, Atomic) or atom.texts.single is None or value.low == 0:
        return NOTHING_NEW, NOTHING_NEW
    is_a_string = atom.lineage.within(family("string"))
    same = item(Atomic(family("string"), atom.texts)) if is_a_string else value
    subject = typer.body.definitions.get(key.variable) if type(key) is Var else None
    given = having(typer, subject.operands[0], 1) if type(subject) is Operator else NOTHING_NEW
    among, outside = by_discriminant(typer, key, [atom.texts.single] * is_a_string)
    if not _excludes_many(typer.body.types[key]):
        return both(given, among), both(outside, {key_of(key): lambda t: narrow(t, same, False)})
    is_literal = type(case) is Operator and type(case.operands[0]) is Constant
    if is_literal and typer.body.cases.setdefault((key_of(key), same), case) is not case:
        return None, NOTHING_NEW
    return both(given, among), outside


def _excludes_many(key: Type) -> bool:
    """Whether a switch's key may be any text but a long list. Adding to that list would only find repeated cases."""
    texts = [atom.texts for atom in atoms_of(key) if isinstance(atom, Atomic)]
    if all(len(each.choice.listed) < limits.EXCLUDED_CASES for each in texts):
        return False
    return all(each.choice.cofinite and not any(space.enumeration for space in each.within) for each in texts)


def _operands(typer: Judgment, condition: Term) -> list[Term]:
    """The expressions in a condition that have evident alternatives."""
    found, types = [], typer.body.types
    for term in _arguments_in(condition):
        t = types.get(term)
        if t and t.high and (t.low == 0 and odds_of(t).none >= typer.threshold or _is_a_choice(t)):
            found.append(term)
    return found


@memo
def _arguments_in(call: Term) -> Sequence[Term]:
    """Those of an operator or a call, and theirs in turn, but for what is constant."""
    found, pending = [], list(subterms(call)) if type(call) in (Operator, Apply) else []
    while pending:
        if type(term := pending.pop()) not in (Constant, FunctionName):
            found.append(term)
            pending += subterms(term) if type(term) in (Operator, Apply) else ()
    return found


def _is_a_choice(t: Type) -> bool:
    return t.high == 1 and type(t) is not Item and len(items_of(t)) > 1


def _by_hypotheses(typer: Judgment, condition: Term, env: Environment) -> Split:
    """If the condition cannot be true when an operand is empty, or is some literal, then when true it is not."""
    if typer.body.is_supposing or not (operands := _operands(typer, condition)):
        return NOTHING_NEW, NOTHING_NEW
    cases: list[Knowledge | None] = [NOTHING_NEW, NOTHING_NEW]
    budget = limits.HYPOTHESES
    for operand in operands:
        t, key = typer.body.types[operand], key_of(operand)
        alternatives: list[Type] = list(items_of(t)) if _is_a_choice(t) else []
        leaves = alternatives if len(alternatives) <= budget else []
        hypotheses = [EMPTY] * (t.low == 0) + leaves
        budget -= len(hypotheses)
        if key is None or budget < 0 or leaves is not alternatives:
            cases = [both(case, refining(typer, operand, perhaps_narrowed)) for case in cases]
        if key is None or budget < 0:
            continue
        possible = {h: _outcomes_if(typer, condition, env, {key: exactly(h)}) for h in hypotheses}
        for side in (0, 1):
            excluded = {hypothesis for hypothesis in hypotheses if not possible[hypothesis][side]}
            if EMPTY in excluded:
                cases[side] = both(cases[side], having(typer, operand, 1))
            if excluded - {EMPTY}:
                cases[side] = both(cases[side], refining(typer, operand, _without(excluded)))
    return cases[0], cases[1]


def _without(excluded: set[Type]) -> Refinement:
    return lambda t: map_items(t, lambda leaf: NEVER if leaf in excluded else leaf)


def _outcomes_if(typer: Judgment, condition: Term, env: Environment, hypothesis: Knowledge) -> tuple[bool, bool]:
    return truth_values(supposing(typer, condition, env.knowing(hypothesis) or env))


def selected(typer: Judgment, source: Term, variable: Variable) -> Knowledge:
    """What the predicates at the end of `source` tell about expressions on a variable that ranges over it."""
    facts: dict[Hashable, Refinement] = {}
    while type(source) is Transform:
        source = source.body
    while type(source) is Select and source in typer.body.conditions:
        for key, refinement in (typer.body.conditions[source][0] or NOTHING_NEW).items():
            if key is TOO_DEEP:
                facts[key] = refinement
            elif type(key) is tuple and (own := renamed(key, source.variable, variable)) != key:
                facts[own] = refinement
        source = source.source
    return facts


def surviving(typer: Judgment, term: Term) -> Knowledge | None:
    """What holds once a guard such as `if (empty($x)) then error() else ()` has been passed."""
    if type(term) is not If or term not in typer.body.conditions:
        return NOTHING_NEW
    cases = zip(typer.body.conditions[term], (term.then, term.otherwise), strict=True)
    passed = [both(case, surviving(typer, b)) for case, b in cases if typer.body.types.get(b, NEVER) is not NEVER]
    return passed[0] if len(passed) == 1 else NOTHING_NEW
