"""Types predicates. A boolean one narrows the item that it tests, and a positional one works on the sequence."""

from __future__ import annotations

from xqcheck.calculus.paths import captured
from xqcheck.calculus.terms import Operator, Select, Step, Term, Transform, Var, mentions
from xqcheck.inference.axes.observed import recounted
from xqcheck.inference.environment import NOTHING_NEW, Environment, Refinement, one_or_other
from xqcheck.inference.judgment import Judgment, Typed
from xqcheck.inference.narrowing import conditions
from xqcheck.inference.narrowing.tested_values import attribute_test
from xqcheck.inference.operands.boolean_value import EITHER, boolean_value
from xqcheck.inference.operands.singletons import integer_of, single_value
from xqcheck.inference.problems import CERTAIN, DeadPredicate, Problem
from xqcheck.inference.rules.transform import counters, for_each
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import (
    atoms_of,
    blur,
    counted_like,
    first,
    items_of,
    map_items,
    odds_of,
    part_of,
    prime,
    reverse,
    skip,
    take,
)
from xqcheck.types.evidence import EVIDENT, EVIDENT_ODDS, UNKNOWN, UNKNOWN_ODDS
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Item, Repeat, Type, optional, repeat
from xqcheck.types.standard import NUMBER_LINEAGE, TRUE


def type_select(typer: Judgment, term: Select, env: Environment) -> Typed:
    source, guessed = typer.infer(term.source, env)
    if source.high == 0:
        return source, guessed
    typer.log.visit(term)
    env = (env if source.low else env.hedged()).bind(counters(source, term.position, term.size))
    keepers: dict[Type, Refinement] = {}  # for each leaf, or one for them all
    typer.body.conditions.setdefault(term, (None, None))  # what holds of every item kept, in any typing so far

    def type_predicate(focus: Type) -> Type:
        nonlocal guessed
        inner = env.bind({term.variable: focus})
        value, guess = typer.infer(term.predicate, inner)
        guessed |= guess
        keepers[focus] = _keeper(typer, term, value, inner)
        return value

    def kept(leaf: Item) -> Type:
        return (keepers.get(leaf) or next(iter(keepers.values())))(leaf)

    if mentions(term.predicate, term.variable):
        for_each(typer, source, term.predicate, type_predicate)
        selected = _counted_by_code(typer, term, map_items(source, kept)) if typer.inputs.observed else None
    else:
        selected = _by_position(
            typer, term, type_predicate(prime(source)), reverse(source) if term.backwards else source
        )
        selected = selected and (reverse(selected) if term.backwards else selected)
    return _noting_if_dead(typer, term, source, selected or map_items(source, kept)), guessed


def _counted_by_code(typer: Judgment, term: Select, selected: Type) -> Type:
    """The documents say how many children have each value of an attribute with few, as in `title[@type = "main"]`."""
    test, path = attribute_test(typer, term.predicate), term.source
    if test is None or test.variable is not term.variable or len(test.values) > 1 or not selected.high:
        return selected
    match path:
        case Step(subject=start, pattern=step):
            pass
        case Transform(source=start, body=Step(subject=Var(_, focus), pattern=step)) if focus is captured(path):
            pass
        case _:
            return selected
    return recounted(typer.inputs.observed, step.axis, typer.body.types[start], selected, test.name, *test.values)


@memo
def _numbers_in(t: Type) -> tuple[bool, bool]:
    """Whether some values are numbers, and whether all are."""
    lineages = [atom.lineage if isinstance(atom, Atomic) else None for atom in atoms_of(t)]
    some = any(lineage and not lineage.meet(NUMBER_LINEAGE).void for lineage in lineages)
    return some, some and all(lineage and lineage.within(NUMBER_LINEAGE) for lineage in lineages)


def _keeper(typer: Judgment, term: Select, value: Type, env: Environment) -> Refinement:
    """The function from an item that the predicate tests to what the selection keeps of it."""
    if value is NEVER:
        return lambda leaf: NEVER
    truth, laxness, numeric = boolean_value(value), typer.engine.laxness, _numbers_in(value)[0]
    if not (laxness.total_boolean_value or (numeric and laxness.position_sequences)):
        typer.require(
            term, 0, term.predicate.span, truth, "a predicate needs", "nodes or one boolean, string or number"
        )
    positional = numeric or truth.type is NEVER
    if_true, if_false = (NOTHING_NEW, NOTHING_NEW) if positional else conditions.split(typer, term.predicate, env)
    typer.body.conditions[term] = one_or_other(typer.body.conditions[term][0], if_true), None
    if positional:
        return optional
    if if_true is None or if_false is None:
        return lambda leaf: EMPTY if if_true is None else leaf
    refinement, odds = if_true.get(term.variable), EVIDENT_ODDS if truth.type is EITHER else UNKNOWN_ODDS
    return lambda leaf: leaf if truth.type is TRUE else optional(refinement(leaf) if refinement else leaf, odds)


def _by_position(typer: Judgment, term: Select, value: Type, source: Type) -> Type | None:
    predicate = term.predicate
    if type(predicate) is Operator and len(predicate.operands) == 2 and _is(predicate.operands[0], term, "position"):
        bound = predicate.operands[1]
        if predicate.name in ("=", "eq") and not mentions(bound, term.position):
            return _at(term, bound, typer.body.types[bound], source)
        if (n := integer_of(typer.body.types[bound])) is not None and n >= 1:
            match predicate.name:
                case "<" | "lt" | "<=" | "le":
                    return _leading(source, n - (predicate.name in ("<", "lt")))
                case ">" | "gt" | ">=" | "ge":
                    return skip(source, n - (predicate.name in (">=", "ge")))
    return None if mentions(predicate, term.position) else _at(term, predicate, value, source)


def _leading(source: Type, count: int) -> Type:
    """The first `count` items. Asking for two or more is evidence of several, if nothing else tells their number."""
    taken = take(source, count)
    odds = odds_of(taken)
    if taken.high < 2 or odds.many != UNKNOWN:
        return taken
    return repeat(prime(taken), taken.low, taken.high, odds._replace(some=EVIDENT, many=EVIDENT, why_many=None))


def _is(term: Term, select: Select, counter: str) -> bool:
    return type(term) is Var and term.variable is getattr(select, counter)


def _at(term: Select, position: Term, value: Type, source: Type) -> Type | None:
    if _is(position, term, "size"):
        return first(reverse(source))
    if not _numbers_in(value)[1]:
        return None
    if (n := integer_of(value)) is not None:
        found = first(skip(source, n - 1)) if n >= 1 else EMPTY
        # Where the order is not known, neither is the kind of item that stands at a position.
        unordered = len(items_of(found)) > 1 and (n > 1 or type(source) is Repeat)
        return counted_like(prime(blur(found)), found) if unordered else found
    if value.high > 1:
        return part_of(source)
    constant = single_value(value)
    return EMPTY if constant and "." in constant.text and "E" not in constant.text else optional(prime(blur(source)))


def _noting_if_dead(typer: Judgment, term: Select, source: Type, selected: Type) -> Type:
    if selected is not EMPTY:
        return selected
    cause = DeadPredicate(source)
    typer.log.add(Problem(term, 1, term.predicate.span, "dead-path", "XPST0005", CERTAIN, cause, True))
    return part_of(source) if typer.is_dead(term, 1) else selected
