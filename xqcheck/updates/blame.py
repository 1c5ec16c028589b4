"""Decides which updates of a snapshot leave a document invalid, so that one mistake gives one finding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set

from xqcheck import limits
from xqcheck.base.names import XSI
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import Term
from xqcheck.inference.problems import Problem
from xqcheck.types.atoms import Node
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.notation.naming import Prefixes
from xqcheck.types.zippers import nodes_of
from xqcheck.updates.effects import Effect, Place
from xqcheck.updates.pending import OVERWRITING
from xqcheck.updates.structure import Breach, Company, breach_of
from xqcheck.updates.values import Flaw, flaw_of
from xqcheck.updates.wording import explain_breach, explain_flaw, is_duplicate


class Charge(NamedTuple):
    """`partners` come with the update for certain. Its fault is `shared` if it would be fine without them."""

    effect: Effect
    fault: Breach | Flaw
    partners: Sequence[Effect]
    shared: bool


def invalid_updates(
    effects: Sequence[Effect], elsewhere: Sequence[Effect], dead: Set[Term], prefixes: Prefixes
) -> Iterator[Problem]:
    """`elsewhere` are updates that a caller may put in the same snapshot. `dead` paths have their finding already."""
    suspects = (effect for effect in effects if not dead or dead.isdisjoint(effect.source_terms()))
    charges: list[Charge] = []
    undecided: list[Effect] = []
    for effect in suspects:
        try:
            charges += filter(None, [_charge(effect, effects, elsewhere)])
        except OverBudget:
            undecided.append(effect)
    # The blame for a joint fault might belong to the update that could not be judged.
    charges = [charge for charge in charges if not any(partner in undecided for partner in charge.partners)]
    upheld: list[Charge] = []
    charges.reverse()  # of two updates that fail together, the later one was meant to make up for the earlier
    for charge in sorted(charges, key=lambda charge: charge.shared):
        if not any(_is_same_mistake(charge, other) for other in upheld):
            upheld.append(charge)
    for effect, fault, partners, shared in upheld:
        if isinstance(fault, Breach):
            involved = [partner for partner in partners if shared or _names(partner) & _names(effect)]
            remark = explain_breach(fault, effect, involved, prefixes)
        else:
            remark = explain_flaw(fault, prefixes)
        code = "XUDY0021" if isinstance(fault, Breach) and is_duplicate(fault) else None
        yield Problem(effect.term, "invalid-update", effect.term.span, "invalid-update", code, EVIDENT, remark)


def _is_same_mistake(charge: Charge, other: Charge) -> bool:
    if isinstance(charge.fault, Flaw) or isinstance(other.fault, Flaw) or charge.fault.kind != other.fault.kind:
        return False
    together = other.effect in charge.partners or charge.effect in other.partners
    return together and (charge.shared or not _names(charge.effect).isdisjoint(_names(other.effect)))


def _names(effect: Effect) -> set[tuple[str, str] | None]:
    removed = () if effect.action.startswith("insert") else nodes_of(effect.target)
    return {node.name for node in (*removed, *nodes_of(effect.content))}


def _charge(effect: Effect, effects: Sequence[Effect], elsewhere: Sequence[Effect]) -> Charge | None:
    """The update's fault. It must break every possible parent, or always break one that the query does not avoid.

    In a large schema nearly every element has some rare parent with rules of its own. So what is put in beside it,
    or in its place, must be wrong in half of them.
    """
    others = [other for other in effects if other is not effect and not other.excludes(effect)] if effect.places else []
    first = None
    for place in effect.places.values():
        if not (charge := _charge_at(effect, place, others, elsewhere, False)):
            break
        first = first or charge
    else:
        return first
    if len(effect.places) < 2 or effect.is_choosy:
        return None
    needed = len(effect.places) // 2 if len(effect.places) > limits.UPDATE_PARENTS and effect.action != "delete" else 1
    found: list[Charge] = []
    for tried, place in enumerate(effect.places.values(), 1):
        found += filter(None, [_charge_at(effect, place, others, elsewhere, True)])
        if len(found) == needed or len(found) + len(effect.places) - tried < needed:
            break
    return found[0] if len(found) == needed else None


def _charge_at(
    effect: Effect, place: Place, others: Sequence[Effect], elsewhere: Sequence[Effect], unfailing: bool
) -> Charge | None:
    parent = place.parents[0]
    near = [other for other in (*others, *elsewhere) if other.may_change(parent)]
    if any(map(_changes_type, (effect, *near))) or (not effect.clears and any(other.clears for other in near)):
        return None
    sure = [other for other in near if other.snapshot is effect.snapshot and _is_sure(other, effect)]
    company = Company(sure, [other for other in near if other not in sure], effect.snapshot.incomplete)
    alone = not company.unseen and not any(_has_kind(other, "text") for other in near)
    flaw = flaw_of(effect, place, [*others, *elsewhere], alone)
    kinds = (kind for kind in ("element", "attribute") if _changes(effect, kind))
    fault = flaw or next(filter(None, (breach_of(effect, place, company, kind, unfailing) for kind in kinds)), None)
    if fault is None or any(other.discards(parent, effect) for other in (effect, *others)):
        return None
    unaided = Company((), near, company.unseen)
    shared = isinstance(fault, Breach) and bool(sure) and not breach_of(effect, place, unaided, fault.kind, unfailing)
    return Charge(effect, fault, sure, shared)


def _is_sure(other: Effect, effect: Effect) -> bool:
    """eXist evaluates each target after the updates before it, so what a second update selects is not known."""
    return not other.immediate and other.comes_with(effect)


def _has_kind(effect: Effect, kind: str) -> bool:
    return any(node.kind == kind for node in (*nodes_of(effect.content), *nodes_of(effect.target)))


def _changes(effect: Effect, kind: str) -> bool:
    if effect.action in OVERWRITING:
        return kind == "element" and effect.clears
    if effect.action.startswith("insert"):
        return any(node.kind == kind for node in nodes_of(effect.content))
    return _has_kind(effect, kind)


def _changes_type(effect: Effect) -> bool:
    """With `xsi:type` or `xsi:nil`, the parent may come to follow other rules."""
    nodes: list[Node] = nodes_of(effect.content) + nodes_of(effect.target)
    return any(node.kind == "attribute" and node.name in ((XSI, "type"), (XSI, "nil")) for node in nodes)
