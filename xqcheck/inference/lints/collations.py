"""A further value that is passed where a function takes a collation, as in `max($a, $b)`."""

from __future__ import annotations

import re
from typing import Final

from xqcheck.calculus.terms import (
    BuiltinCall,
    Constant,
    Global,
    Operator,
    Step,
    Term,
    Transform,
    Var,
    function_named_by,
    walk,
)
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import definition_of, note, written
from xqcheck.inference.problems import Remark
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.sequences import EMPTY
from xqcheck.types.standard import NUMBER_LINEAGE
from xqcheck.types.zippers import nodes_of

OF_A_SEQUENCE: Final = "fn:min fn:max fn:distinct-values"
OF_TWO_VALUES: Final = "fn:contains fn:starts-with fn:ends-with fn:substring-before fn:substring-after fn:index-of"


def check_call(typer: Judgment, term: Operator) -> None:
    if len(term.operands) < 2 or (len(term.operands) == 2) != (is_of_a_sequence := term.name in OF_A_SEQUENCE):
        return
    given = term.operands[-1]
    atoms, origin = atoms_of(typer.body.types.get(given, EMPTY)), definition_of(typer, given)
    if type(origin) is Operator and origin.name == "fn:data":
        origin = origin.operands[0]
    if atoms and all(isinstance(atom, Atomic) and atom.lineage.within(NUMBER_LINEAGE) for atom in atoms):
        # Elsewhere it is a type error.
        rule = "always-fails" if typer.engine.laxness.casts_atomic_arguments else None
    elif type(origin) is Constant:
        is_relative = isinstance(term.detail, BuiltinCall) and term.detail.scope.base_uri
        is_folded = all(type(each) is Constant for each in term.operands)
        rule = None if is_relative or is_folded or re.search(r"[:?=]|^$", origin.text) else "always-fails"
    else:
        is_data = type(origin) in (Step, Transform) and not _may_name_a_collation(origin)
        rule = "may-fail" if is_data and is_of_a_sequence else None
    if rule:
        name = term.name.removeprefix("fn:")
        together = f"{name}(({written(term.operands[0])}, {written(given)}))"
        help = f"for both values, write {together}" if is_of_a_sequence else f"call {name} once for each value"
        remark = Remark(f"the last argument of {name} names a collation, and is not a further value", help)
        note(typer, term, given.span, rule, remark, "FOCH0002")


def _may_name_a_collation(path: Term) -> bool:
    """By the names of its steps, variables and functions, and by its literals."""

    def words_in(term: Term) -> list[str]:
        match term:
            case Step():
                return [str(node.local.single) for node in nodes_of(term.pattern.test)]
            case Var(_, variable):
                return [variable.name or ""]
            case Global(_, name):
                return [name.local]
            case Constant():
                return [term.text]
        return [called.local] if (called := function_named_by(term)) else []

    return any(
        hint in word.lower() for part in walk(path) for word in words_in(part) for hint in ("col", "lang", "sort")
    )
