"""What passes into and out of a function: which arguments are worth a typing, and whether the result fits."""

from __future__ import annotations

from collections.abc import Hashable

from xqcheck.calculus.closures import declared_signature
from xqcheck.calculus.terms import If, Lambda, Let, Term, Typeswitch, subterms
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.operands.coercion import convert
from xqcheck.types.approximation import plain
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, map_atoms, odds_of
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Atom, Type, item
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import ITEM, any_node


@memo
def general_arguments(code: Lambda) -> tuple[Type, ...]:
    return tuple(map(plain, declared_signature(code).parameters))


def declared_result(code: Lambda) -> Type:
    return plain(declared_signature(code).result)


def is_informative(argument: Type, general: Type) -> bool:
    """Whether typing a body on this argument could show more than typing it on the declaration."""

    def tells(atom: Atom) -> bool:
        match atom:
            case Atomic():
                return atom.texts is not ANY_TEXT or (general.universal and len(atoms_of(argument)) == 1)
            case Node():
                return bool(atom.label or (atom.name and atom not in atoms_of(general)))
            case Function() if atom.closure:
                return True
        return atom not in atoms_of(ITEM) and atom not in atoms_of(general)

    odds = odds_of(argument)
    return argument is not general and (EVIDENT in (odds.none, odds.many) or any(map(tells, atoms_of(argument))))


@memo
def shape_of(argument: Type) -> Hashable:
    """What alike arguments share. A body that has passed for one of them seldom fails for another."""

    def kind(atom: Atom) -> Hashable:
        if type(atom) is Atomic:
            return atom.lineage
        return atom if type(atom) is Function else atom.sort

    odds = odds_of(argument)
    counts = argument.low > 0, argument.high > 1, odds.none == EVIDENT, odds.many == EVIDENT
    return counts, frozenset(map(kind, atoms_of(argument)))


def as_declared(typer: Judgment, code: Lambda, result: Type) -> Type:
    """Convert a body's result to the declared type."""
    assert code.result and code.body
    declared = code.result.type
    expected = _nameless(declared) if typer.engine.laxness.ignores_result_names else declared
    checked = typer.convert(result, expected, code.body.span)
    typer.log.visit(code)
    if checked.fault and checked.fault.grade >= typer.threshold:
        culprit = _failing_branch(typer, code.body, expected, checked.fault.kind)
        typer.require(code, "result", culprit.span, checked, f"{code.name} must return", declared)
    return declared_result(code) if checked.type is NEVER else checked.type


@memo
def _nameless(t: Type) -> Type:
    named = any(atom.name for atom in atoms_of(t))
    return map_atoms(t, lambda atom: item(any_node(atom.sort) if atom.name else atom)) if named else t


def _failing_branch(typer: Judgment, body: Term, expected: Type, kind: str) -> Term:
    """The innermost branch whose value misses the declared type in this way, and most surely."""

    def grade(branch: Term) -> Grade:
        fault = convert(typer.body.types.get(branch, NEVER), expected, typer.engine).fault
        return fault.grade if fault and fault.kind == kind else IMPOSSIBLE

    while _is_branching(body) and grade(worst := max(subterms(body)[1:], key=grade)):
        body = worst
    return body


def _is_branching(term: Term) -> bool:
    return type(term) in (Let, Typeswitch) or (type(term) is If and term.origin in ("if", "switch"))
