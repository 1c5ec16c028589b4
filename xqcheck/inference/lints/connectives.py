"""`constant-condition`, for an operand of `and` or `or`, or an `else if`, that the ones before it have settled."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Final

from xqcheck.base.findings import Fix, Note
from xqcheck.calculus.paths import GENERAL_FORMS
from xqcheck.calculus.terms import Constant, Global, If, Operator, Step, Term, Var
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.conditions import RULE
from xqcheck.inference.lints.surroundings import definition_of, is_random, note, operands_of, untested, written
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.problems import Remark
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY

_EQUALITIES: Final = ("=", "eq", "!=", "ne")


def check_conditional(typer: Judgment, term: If) -> None:
    if term.origin == "if":
        if type(term.otherwise) is If:
            for condition, earlier in _repeated_after(term):
                message = "this is never true here: an earlier branch has taken every case in which it is"
                first = Note("the same test is made here", earlier.span)
                note(typer, term, condition.span, RULE, Remark(message, "one of the two is a slip", (first,)))
    elif term.origin in ("and", "or"):
        before, last = untested(term.subject), untested(term.then if term.origin == "and" else term.otherwise)
        if type(last) is Operator:
            _check_exclusive(typer, term, last)
        elif type(last) in (Constant, Var, Global):
            _check_bare_value(typer, term, last)
        if type(before) is Constant and before.builtin == "string" and type(last) is not Constant:
            note(typer, term, before.span, RULE, _bare_value(term, before, last))


def _check_bare_value(typer: Judgment, term: If, last: Term) -> None:
    """`$x = "a" or "b"`. A number or a variable is a slip only after a comparison, since it may be a switch."""
    # It is not typed where the operands before it decide.
    t = typer.body.types.get(last) or typer.body.types.get(definition_of(typer, last), EMPTY)
    value = single_value(t)
    kind = last.builtin if type(last) is Constant else value.type if value else "boolean"
    if kind == "boolean":
        return
    previous = operands_of(term.subject, term.origin)[-1]
    if type(previous) is Constant and type(untested(term.subject)) is not Constant:
        return  # the first of several has been noted
    compared = previous.operands[1] if type(previous) is Operator and previous.name in _EQUALITIES else None
    if type(last) is Constant:
        is_slip = kind == "string" or type(previous) is Constant or type(compared) is Constant
    else:
        is_named = type(definition_of(typer, last)) in (Constant, Global) and value and value.text
        is_slip = bool(
            is_named and kind == "string" and compared and single_value(typer.body.types.get(compared, EMPTY))
        )
    if is_slip:
        note(typer, term, last.span, RULE, _bare_value(term, last, previous))


def _bare_value(term: If, value: Term, neighbour: Term) -> Remark:
    answer = "false" if type(value) is Constant and value.text in ("", "0") else "true"
    message = f"{written(value, 'this')} is a condition by itself here, and is always {answer}"
    if type(neighbour) is Constant:
        return Remark(message, f"for a list of values, write ({written(neighbour)}, {written(value)})")
    if type(neighbour) is not Operator or neighbour.name not in _EQUALITIES:
        return Remark(message, f"each side of `{term.origin}` needs a whole test")
    subject, first = map(written, neighbour.operands)
    better = f"{subject} = ({first}, {written(value)})"
    better = better if neighbour.name in ("=", "eq") else f"not({better})"
    is_whole = neighbour.span.start == term.span.start and value.span.end == term.span.end and "..." not in better
    return Remark(message, f"write {better}", fix=Fix(term.span, better) if is_whole else None)


def _check_exclusive(typer: Judgment, term: If, last: Operator) -> None:
    """`$x != "a" or $x != "b"`, and `$x = "a" and $x = "b"` where `$x` is one value."""
    symbol = "!=" if term.origin == "or" else "="
    if GENERAL_FORMS.get(last.name, last.name) != symbol or not (other := _on_the_same_value(term, symbol)):
        return
    subject = other.operands[0]
    is_single = last.name.isalpha() or (type(subject) is Step and subject.pattern.axis == "attribute")
    if symbol == "=" and not is_single and (typer.is_specialised or typer.body.types.get(subject, EMPTY).high != 1):
        return
    first, second = written(other.operands[1]), written(last.operands[1])
    if symbol == "=":
        remark = Remark(f"this is never true: one value cannot be both {first} and {second}", "did you mean `or`?")
    else:
        remark = Remark(
            f"this is true for every value: each differs from {first} or from {second}", "did you mean `and`?"
        )
    note(typer, term, other.span.through(last.span), RULE, remark)


@memo
def _on_the_same_value(term: If, symbol: str) -> Operator | None:
    """The operand before the last that compares the same thing with another constant, unless two before it do."""

    def parts(operand: Term) -> tuple[Term, Constant] | None:
        match operand:
            case Operator(_, name, (subject, Constant() as value)) if GENERAL_FORMS.get(name, name) == symbol:
                return subject, value
        return None

    *earlier, last = operands_of(term, term.origin)
    if not (own := parts(last)) or (key := key_of(own[0])) is None:
        return None
    rivals = [
        operand
        for operand in earlier
        if (its := parts(operand))
        and its[1].builtin == own[1].builtin
        and its[1].text != own[1].text
        and key_of(its[0]) == key
    ]
    return rivals[0] if len(rivals) == 1 and type(rivals[0]) is Operator else None


@memo
def _repeated_after(term: If) -> list[tuple[Term, Term]]:
    """The conditions further down a chain of `else if` that imply this one, each with the part that it repeats."""
    settled, repeats = _keyed(term.subject, "or"), []
    height, by_operand = _chain_from(term)
    sharing = {below: later for key in settled for below, later in by_operand[key].items() if below < height}
    for _, later in sorted(sharing.items(), reverse=True):
        alternatives = _keyed(later.subject, "or")
        implied = settled.keys() & _keyed(later.subject, "and").keys()
        if not implied and len(alternatives) == len(operands_of(later.subject, "or")):
            implied = set(alternatives) if alternatives.keys() <= settled.keys() else set()
        is_harmless = _is_same_value(term.then, later.then)  # as parser generators write it
        if implied and not is_harmless and not any(is_random(settled[key]) for key in implied):
            repeats.append((untested(later.subject), next(part for key, part in settled.items() if key in implied)))
    return repeats


def _is_same_value(first: Term, second: Term) -> bool:
    return type(first) is Var and type(second) is Var and first.variable is second.variable


@memo
def _chain_from(term: If) -> tuple[int, dict[Hashable, dict[int, If]]]:
    """How many branches follow this one, and an index that the whole chain shares: by operand, then by that count."""
    later = term.otherwise
    below, by_operand = _chain_from(later) if type(later) is If and later.origin == "if" else (-1, {})
    for key in _keyed(term.subject, "or") | _keyed(term.subject, "and"):
        by_operand.setdefault(key, {})[below + 1] = term
    return below + 1, by_operand


@memo
def _keyed(condition: Term, connective: str) -> dict[Hashable, Term]:
    """Its operands by their keys, except for `true()` and `false()`, which switch a branch on or off."""
    operands = operands_of(condition, connective)
    tests = (each for each in operands if not (type(each) is Operator and not each.operands and "fn:" in each.name))
    keyed = {key_of(each): each for each in tests}
    keyed.pop(None, None)
    return keyed
