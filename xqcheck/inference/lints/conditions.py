"""`constant-condition`, for tests of a value that is always there or always true.

A type alone does not show a mistake: a helper may test what its callers happen always to pass, and a constant may
turn code on or off. So each case also asks how the value was made.
"""

from __future__ import annotations

import re
from itertools import islice
from typing import Final

from xqcheck.base.findings import Fix
from xqcheck.base.source import Span
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.paths import COMPARISONS
from xqcheck.calculus.signatures import result_type
from xqcheck.calculus.terms import (
    Apply,
    BuiltinCall,
    Constant,
    Global,
    If,
    Operator,
    Select,
    Term,
    Var,
    mentions,
    subterms,
    walk,
)
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import ancestors, definition_of, note, parameter_named, written
from xqcheck.inference.narrowing.expression_keys import key_of, renamed
from xqcheck.inference.operands.boolean_value import is_boolean
from xqcheck.inference.operands.singletons import atomic_value
from xqcheck.inference.problems import Log, Remark
from xqcheck.types.approximation import plain
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.atoms import Array, Atomic, Map, Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.hierarchy import Lineage, family
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Type
from xqcheck.types.standard import BOOLEAN, NUMBER_LINEAGE, TEXTUAL_LINEAGE

RULE: Final = "constant-condition"
_ONE_ITEM: Final = ("||", "string-template", "map", "square-array", "curly-array", "any", "castable", "instance-of")
_QUOTED_CONDITION: Final = r"false(\(\))?|[$@][\w:/@-]*\w(\s*!?=.*)?"


def check_test(typer: Judgment, term: Operator) -> None:
    _check_truth(typer, term, term.operands[0])


def check_predicate(typer: Judgment, term: Select) -> None:
    """A predicate is typed for each kind of item, and only its last type is at hand. That must not matter."""
    if typer.body.types.get(term.predicate) is BOOLEAN:  # as most are
        return
    is_typed_once = len(atoms_of(typer.body.types[term.source])) == 1
    if is_typed_once or type(term.predicate) is Operator or not mentions(term.predicate, term.variable):
        _check_truth(typer, term, term.predicate)


def _check_truth(typer: Judgment, term: Term, tested: Term) -> None:
    t = typer.body.types.get(tested, EMPTY)
    if t is BOOLEAN or not t.low or is_boolean(t):
        return
    origin = definition_of(typer, tested)
    if type(origin) is Operator and origin.name in ("fn:string", "cast") and _holds(t, Atomic, TEXTUAL_LINEAGE):
        inner = origin.operands[0]
        if _kind_made(typer, inner) == "boolean":
            message = 'this is always true: it is the string "true" or "false", and neither is empty'
            is_misplaced = type(inner) is Operator and inner.name in COMPARISONS
            help = "close the parenthesis before the comparison" if is_misplaced else "test the boolean itself"
            note(typer, term, tested.span, RULE, Remark(message, help))
    elif _is_never_blank(origin):
        note(typer, term, tested.span, RULE, Remark("this is always true: it is a string that is never empty"))
    elif type(tested) is Constant and re.fullmatch(_QUOTED_CONDITION, tested.text):
        if not any(type(outer) is If and outer.origin != "if" for outer in islice(ancestors(typer, term), 1)):
            message = "this is always true: it is a string, and is not read as an expression"
            note(typer, term, tested.span, RULE, Remark(message, "remove the quotes"))
    elif _is_boolean_as_text(t) and not parameter_named(typer, origin):
        text = written(tested)
        if _holds(t, Node):
            message = (
                f'this is always true: it asks whether {written(tested, "the node")} is there, even if it says "false"'
            )
            better = f"xs:boolean({text})"
        else:
            message, better = 'this is always true, since the string "false" is not empty', f'{text} = "true"'
        note(typer, term, tested.span, RULE, Remark(message, f"write {better}"))


def _is_never_blank(term: Term) -> bool:
    is_joined = type(term) is Operator and term.name in ("||", "fn:concat")
    return is_joined and any(type(part) is Constant and part.text for part in subterms(term))


@memo
def _is_boolean_as_text(t: Type) -> bool:
    """Nodes that a schema declares as xs:boolean, or one of the strings "true" and "false"."""
    atoms = atoms_of(t)
    if _holds(t, Node):
        spaces = (atom.text.within for atom in atoms if isinstance(atom, Node))
        return t.high == 1 and all(any(space.builtin == "boolean" for space in within) for within in spaces)
    return t.high == 1 and set(map(atomic_value, atoms)) == {("string", "true"), ("string", "false")}


def check_existence(typer: Judgment, term: Operator) -> None:
    tested = term.operands[0]
    kind = _kind_made(typer, tested)
    if kind is None or (term.name == "fn:count" and kind not in ("boolean", "array", "map")):
        return
    if kind == "map" and (term.name == "fn:exists" or type(definition_of(typer, tested)) is Apply):
        return  # a guard against no map, and not a question about its entries
    if _is_tested_again(typer, term, tested):
        return
    answer = {"fn:exists": "true", "fn:empty": "false", "fn:count": "1"}[term.name]
    better = _meant(term.name, kind, written(tested))
    message = f"this is always {answer}: {written(tested, 'its argument')} is always exactly one {kind}"
    fix = Fix(term.span, better) if better and "..." not in better and kind != "string" else None
    help = better and f"did you mean {better}?"
    if (kind, term.name) == ("boolean", "fn:exists"):
        help = "to test whether it is true, leave out exists"
    note(typer, term, term.span, RULE, Remark(message, help, fix=fix))


def _meant(function: str, kind: str, text: str) -> str | None:
    if function == "fn:count":
        return None if kind == "boolean" else f"{kind}:size({text})"
    if kind == "number":
        return None
    if kind == "boolean":
        return text if function == "fn:exists" else f"not({text})"
    symbol = "ne" if function == "fn:exists" else "eq"
    return f'{text} {symbol} ""' if kind == "string" else f"{kind}:size({text}) {symbol} 0"


def _kind_made(typer: Judgment, term: Term) -> str | None:
    """The kind of a value that is one item because of how it is made, whatever the inputs are."""
    t = typer.body.types.get(term, EMPTY)
    kind = _kind_of(t) if t.low == t.high == 1 else None
    if kind is None:
        return None
    match definition_of(typer, term):
        case Operator(detail=BuiltinCall(signature)) as call:
            made = result_type(signature).low == 1 and not call.name.endswith(("-one", "or-more"))
        case Operator(_, name):
            made = name in _ONE_ITEM or name in COMPARISONS
        case If(origin="and" | "or"):
            made = True
        case Apply(_, function):
            made = _always_gives_one(typer, typer.body.types.get(function, EMPTY), term.span)
        case Global():
            made = kind == "boolean"
        case Var() as variable if kind in ("boolean", "array", "map"):
            parameter = parameter_named(typer, variable)
            made = bool(parameter and parameter.declared and parameter.declared.type.low == 1 and kind == "boolean")
        case _:
            made = False
    return kind if made else None


def _always_gives_one(typer: Judgment, function: Type, call: Span) -> bool:
    """Whether a function gives exactly one item for any arguments that it takes."""
    match atoms_of(function):
        case [Function(signature=Arrow(parameters), closure=Closure() as closure)] if not closure.captured:
            with typer.entering(typer.module, Log()):
                result = typer.call(closure, tuple(map(plain, parameters)), call)
            return result.low == result.high == 1
    return False


@memo
def _kind_of(t: Type) -> str | None:
    for kind, lineage in ("boolean", family("boolean")), ("string", family("string")), ("number", NUMBER_LINEAGE):
        if _holds(t, Atomic, lineage):
            return kind
    return "map" if _holds(t, Map) else "array" if _holds(t, Array) else None


def _holds(t: Type, sort: type, lineage: Lineage | None = None) -> bool:
    return all(
        isinstance(atom, sort) and not (lineage and isinstance(atom, Atomic) and not atom.lineage.within(lineage))
        for atom in atoms_of(t)
    )


def _is_tested_again(typer: Judgment, test: Operator, tested: Term) -> bool:
    """In `empty($s) or $s = ""` the first test is redundant, but the whole is right."""
    whole: Term = test
    connective = "or" if test.name == "fn:empty" else "and"
    for outer in ancestors(typer, test):
        if type(outer) is Operator and outer.name == "fn:not" and type(whole) is not If:
            connective = "and" if connective == "or" else "or"
        elif not (
            outer.origin == connective if type(outer) is If else type(outer) is Operator and outer.name == "test"
        ):
            break
        whole = outer
    if connective == "and" and _is_tested_by_next_predicate(typer, whole, tested):
        return True
    key, parts = key_of(tested), [part for part in walk(whole) if part is not tested]
    parts += [each for part in parts if type(part) is Var for each in walk(definition_of(typer, part))]
    return any(part is not tested and type(part) is type(tested) and key_of(part) == key for part in parts)


def _is_tested_by_next_predicate(typer: Judgment, predicate: Term, tested: Term) -> bool:
    """`[exists(string(.))][. ne ""]` is such a conjunction too."""
    match list(islice(ancestors(typer, predicate), 2)):
        case [Select() as own, Select() as following] if own.predicate is predicate and following.source is own:
            values = (
                [tested, tested.operands[0]] if type(tested) is Operator and tested.name == "fn:string" else [tested]
            )
            keys = {renamed(key, own.variable, following.variable) for key in map(key_of, values) if key}
            operands = (each for part in walk(following.predicate) if type(part) is Operator for each in part.operands)
            return any(key_of(each) in keys for each in (following.predicate, *operands))
    return False
