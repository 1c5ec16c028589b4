"""`constant-condition`, for comparisons whose outcome does not depend on the values."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Fix
from xqcheck.calculus.paths import GENERAL_FORMS
from xqcheck.calculus.terms import Concatenation, Constant, Global, Operator, Step, Term, Transform, Var, walk
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.conditions import RULE
from xqcheck.inference.lints.surroundings import definition_of, note, parameter_named, written
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.operands.singletons import single_value, value_of
from xqcheck.inference.problems import Remark
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of, prime
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.sequences import EMPTY
from xqcheck.types.standard import NUMBER_LINEAGE, NUMERIC
from xqcheck.values import model

_SIZES: Final = ("fn:count", "fn:string-length", "array:size", "map:size")
_NOTHINGS: Final = ("null", "NULL", "undefined")
_CASES: Final = {"fn:lower-case": str.lower, "fn:upper-case": str.upper}
# With a size on the left and 0 on the right, and the other way round.
_AGAINST_ZERO: Final = {">=": "true", "<": "false"}, {"<=": "true", ">": "false"}


def check_comparison(typer: Judgment, term: Operator) -> None:
    left, right = term.operands
    remark = _with_one(typer, term, left, right, 0) or _with_one(typer, term, right, left, 1)
    if remark is None and type(left) is type(right):
        remark = _with_itself(typer, term)
    if remark:
        note(typer, term, term.span, RULE, remark)


def _with_one(typer: Judgment, term: Operator, value: Term, other: Term, side: int) -> Remark | None:
    """`value` is compared with `other`, which may be a constant."""
    if type(value) is Constant:
        return None
    symbol = GENERAL_FORMS.get(term.name, term.name)
    if type(other) is Constant:
        if other.builtin == "string":
            return _in_another_case(typer, value, other) if symbol in ("=", "!=") else None
        answer = _AGAINST_ZERO[side].get(symbol) if other.text == "0" else None
        size = definition_of(typer, value) if answer else None
        if type(size) is Operator and size.name in _SIZES:
            return Remark(f"this is always {answer}: {size.name.removeprefix('fn:')} is never below 0")
    elif type(other) is Concatenation and not other.parts:
        if symbol in ("=", "!="):
            better = f"{'empty' if symbol == '=' else 'exists'}({written(value)})"
            return _advising("this is never true: a comparison with () has nothing to compare", term, better)
    elif type(other) is Step and other.span.text in _NOTHINGS and symbol in ("=", "!="):
        better = f"{'empty' if symbol == '=' else 'exists'}({written(value)})"
        return _advising(f"this is never true: XQuery has no {other.span.text}, so that is a path step", term, better)
    elif type(other) is Operator and other.name in ("cast", "fn:number") and _is_nan(typer, other):
        answer, negation = ("always", "ne") if symbol == "!=" else ("never", "eq")
        help = f'write string({written(value)}) {negation} "NaN"'
        return Remark(f"this is {answer} true: NaN equals nothing, not even itself", help)
    elif term.name == "!=" and _is_list_of_constants(typer, value, other):
        message = f"this is true for every value: != asks whether it differs from any one of {written(other, 'these')}"
        left, right = map(written, term.operands)
        return _advising(message, term, f"not({left} = {right})")
    return None


def check_search(typer: Judgment, term: Operator) -> None:
    text, part, *collation = term.operands
    if type(part) is Constant and not collation and (remark := _in_another_case(typer, text, part)):
        note(typer, term, term.span, RULE, remark)


def _in_another_case(typer: Judgment, value: Term, literal: Constant) -> Remark | None:
    origin = definition_of(typer, value)
    if type(origin) is not Operator or origin.name not in _CASES or typer.module.scope.default_collation:
        return None
    convert = _CASES[origin.name]
    if convert(literal.text) == literal.text or not literal.text.isascii():
        return None
    better, case = convert(literal.span.text), origin.name.removeprefix("fn:")
    fix = None if "&" in better else Fix(literal.span, better)
    return Remark(f"the result of {case} never has the letters of {literal.span.text}", f"write {better}", fix=fix)


def _is_nan(typer: Judgment, term: Term) -> bool:
    value = single_value(typer.body.types.get(term, EMPTY))
    is_nan = value is not None and value.text == "NaN" and value.type != "string"
    return is_nan and any(type(part) is Constant and part.text == "NaN" for part in walk(term))


def _is_list_of_constants(typer: Judgment, value: Term, other: Term) -> bool:
    t = typer.body.types.get(other, EMPTY)
    if t.low < 2 or (type(other) is not Concatenation and typer.body.types.get(value, EMPTY).low > 1):
        return False
    return len({each.text for each in value_of(t) or () if isinstance(each, model.Atomic)}) > 1


def _with_itself(typer: Judgment, term: Operator) -> Remark | None:
    """`$x ne $x` and `$x eq $x` on numbers test for NaN, and `$x != $x` on several values for a difference."""
    left, right = term.operands
    if type(left) not in (Var, Global, Step, Transform) or term.name in ("!=", "ne"):
        return None
    if (key := key_of(left)) is None or key != key_of(right):
        return None
    # A wider type must never add the finding, so `eq` is left alone wherever a number may come.
    lineages = (atom.lineage for atom in atoms_of(typer.body.types.get(left, EMPTY)) if isinstance(atom, Atomic))
    if term.name == "eq" and any(not each.meet(NUMBER_LINEAGE).void for each in lineages):
        return None
    if term.name == "=" and _is_written_as_a_number(typer, left):
        return None
    return Remark(f"this compares {written(left, 'a value')} with itself", "one side was probably meant to differ")


def _is_written_as_a_number(typer: Judgment, term: Term) -> bool:
    """By its declaration or by the operator that makes it, which no limit can change."""
    origin = definition_of(typer, term)
    if type(origin) is Operator:
        return origin.name in ("fn:number", "cast", "div")
    declared = parameter.declared if (parameter := parameter_named(typer, origin)) else None
    return declared is not None and is_subtype(prime(declared.type), NUMERIC)


def _advising(message: str, term: Term, better: str) -> Remark:
    return Remark(message, f"write {better}", fix=None if "..." in better else Fix(term.span, better))
