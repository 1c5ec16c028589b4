"""Holds a value against the type that a comment gives: exactly by subtyping, and with evidence for a mismatch."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Note
from xqcheck.base.records import replace
from xqcheck.calculus.contracts import Contract, arrows_of
from xqcheck.inference.functions.contract_calls import contract_of_result, enforce
from xqcheck.inference.operands.coercion import match
from xqcheck.inference.operands.singletons import leaves_in_order
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN, Problem, Remark
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.approximation import plain
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Box, Node
from xqcheck.types.cardinality import atoms_of, odds_of, rebuild
from xqcheck.types.emptiness import are_disjoint, is_subtype
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.notation.printing import show
from xqcheck.types.sequences import Atom, Item, Meet, Ref, Type, Union, one_of
from xqcheck.validity.children import children_in, declarations_in
from xqcheck.validity.content_model_game import name_only
from xqcheck.validity.trees import Obligation, violations_in
from xqcheck.validity.violations import Violation
from xqcheck.validity.wording import explain

_LONGEST_TYPE: Final = 120


def kept(site: OperatorCall) -> Type:
    """The value if it keeps the contract, and otherwise the contract's type."""
    contract, (value,) = site.term.detail, site.operands
    assert isinstance(contract, Contract)
    if _keeps(value, contract.demanded):
        return value
    if arrows_of(contract.trusted) and value.low == value.high == 1 and all(map(_has_code, atoms_of(value))):
        if contract.is_checked:
            _check_arrows(site, contract)
    elif contract.is_checked:
        _report(site, contract, value)
    return contract.trusted


def _has_code(atom: Atom) -> bool:
    return isinstance(atom, Function) and atom.closure is not None


def _check_arrows(site: OperatorCall, contract: Contract) -> None:
    for arrow in arrows_of(contract.trusted):
        if any(
            isinstance(atom, Function) and len(arrow.parameters) not in atom.arity
            for atom in atoms_of(site.operands[0])
        ):
            _note(
                site,
                contract,
                CERTAIN,
                Remark(f"{_demand(site, contract)}, but this takes another number of arguments"),
            )
            return
        result = site.apply(0, *map(plain, arrow.parameters))
        enforce(site.typer, contract_of_result(site.typer, "this function", contract, arrow), result, site.span(0))


@memo
def _keeps(value: Type, demanded: Type) -> bool:
    """What follows a declaration is told as for output, which stays cheap on a large schema."""
    outline = _outline(demanded)
    if outline is not demanded and is_subtype(value, outline) and not _violations(value, demanded):
        return True
    return is_subtype(value, demanded)


def _outline(t: Type) -> Type:
    """`t` with each declared element reduced to its name."""

    def reduced(atom: Atom) -> Atom:
        declared = isinstance(atom, Node) and atom.kind == "element" and isinstance(atom.label, Declaration)
        return name_only(atom).at(atom.context) if declared and isinstance(atom, Node) else atom

    if type(t) is Item:
        return one_of(map(reduced, t.atoms), t.grade)
    return t if isinstance(t, Meet | Ref) else rebuild(t, _outline)


@memo
def _violations(value: Type, demanded: Type) -> list[tuple[Obligation, Violation]]:
    """The faults of the elements whose content the contract describes, the best evidenced first."""
    found = []
    for element, grade in children_in(value).items():
        candidates = declarations_in(demanded, name_only(element)) if element.kind == "element" else ()
        if any(candidate.content.universal and candidate.attributes.universal for candidate in candidates):
            continue
        for rivals in [candidates] if candidates and element.name else [(each,) for each in candidates]:
            most = grade if len(candidates) == 1 or all(each.label for each in rivals) else UNKNOWN
            found += [
                (obligation, replace(m, grade=min(m.grade, most))) for obligation, m in violations_in(element, rivals)
            ]
    return sorted(found, key=lambda pair: -pair[1].grade)


def _report(site: OperatorCall, contract: Contract, value: Type) -> None:
    typer, demanded = site.typer, contract.demanded
    always = are_disjoint(value, demanded)
    fault = match(value, plain(_outline(demanded))).fault
    grade = CERTAIN if always else max(min(fault.grade, EVIDENT) if fault else UNKNOWN, _evidence(value, demanded))
    violations = _violations(value, demanded)
    if violations and (fault is None or fault.grade <= violations[0][1].grade):
        obligation, violation = violations[0]
        violation = replace(violation, grade=max(grade, violation.grade))
        why = explain(violation, obligation.declared, typer.module.scope.namespaces)
        _note(
            site,
            contract,
            violation.grade,
            replace(why, message=f"{_demand(site, contract)}, but {why.message.replace(', but', ', and')}"),
        )
        return
    if fault and fault.kind in ("many", "empty") and not always and fault.grade >= grade:
        site.typer.require(
            site.term,
            0,
            site.span(0),
            match(value, plain(_outline(demanded))),
            contract.subject,
            _shown(site, demanded),
        )
        return
    verb = "is" if always else "may be" if grade == UNKNOWN else "can be"
    found = fault.found if fault and fault.kind == "item" and not always else value
    _note(site, contract, grade, Remark(f"{_demand(site, contract)}, but this {verb} {_shown(site, found)}"))


def _evidence(value: Type, demanded: Type) -> Grade:
    """That some evident alternative of a value lies wholly outside the type."""
    alternatives = value.members if type(value) is Union else ()
    outside = (member for member in alternatives if are_disjoint(member, demanded))
    return max((odds_of(member).some or EVIDENT for member in outside), default=UNKNOWN)


def _demand(site: OperatorCall, contract: Contract) -> str:
    return f"{contract.subject} {_shown(site, contract.demanded)}"


def _shown(site: OperatorCall, t: Type) -> str:
    """Boxes are the arguments of one call."""
    if type(t) is Union and any(isinstance(atom, Box) for atom in atoms_of(plain(t))):
        return " or ".join(_shown(site, member) for member in t.members)
    if boxes := [atom for leaf in leaves_in_order(t) or () for atom in leaf.atoms if isinstance(atom, Box)]:
        return f"({', '.join(_shown(site, box.value) for box in boxes)})"
    text = show(t, site.typer.module.scope.namespaces, depth=1)
    return text if len(text) <= _LONGEST_TYPE else f"{text[:_LONGEST_TYPE]}..."


def _note(site: OperatorCall, contract: Contract, grade: Grade, remark: Remark) -> None:
    if grade >= site.typer.threshold:
        remark = replace(remark, notes=(Note("the type comment says so", contract.span), *remark.notes))
        site.typer.log.add(Problem(site.term, 0, site.span(0), None, "XPTY0004", grade, remark))
