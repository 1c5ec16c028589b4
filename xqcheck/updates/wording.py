"""Says how an update breaks a declaration."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.base.records import replace
from xqcheck.inference.operands.domains import counting
from xqcheck.inference.problems import CERTAIN, Remark
from xqcheck.types.approximation import records_in
from xqcheck.types.atoms import Node
from xqcheck.types.derivatives import OverBudget
from xqcheck.types.emptiness import witness
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.notation.naming import Prefixes, local_or_prefixed
from xqcheck.types.sequences import Type, Union, concat, item, may_overlap
from xqcheck.types.standard import attribute_key
from xqcheck.types.zippers import nodes_of
from xqcheck.updates.effects import Effect
from xqcheck.updates.structure import Breach
from xqcheck.updates.values import Flaw
from xqcheck.validity.children import violation_of_children
from xqcheck.validity.violations import MissingAttribute, TooComplex, UnexpectedAttribute, UnexpectedChild, Violation
from xqcheck.validity.wording import explain

_LEAD: Final = "this update breaks the schema: "
_BAD_COMBINATION: Final = "cannot have this combination of attributes"


def explain_flaw(flaw: Flaw, prefixes: Prefixes) -> Remark:
    remark = explain(flaw.violation, flaw.declared, prefixes, "the document")
    return replace(remark, message=_LEAD + remark.message)


def explain_breach(breach: Breach, effect: Effect, partners: Sequence[Effect], prefixes: Prefixes) -> Remark:
    owner = "the document" if breach.declared.kind == "document" else _noun(breach.declared, prefixes)
    violation = _violation(breach)
    remark = explain(violation, breach.declared, prefixes, "the document")
    message, advice, notes = remark.message, remark.help, remark.notes
    if isinstance(violation, UnexpectedChild) and breach.declared.kind == "document":
        message = f"{_noun(violation.child, prefixes)} cannot be the document element"
    elif isinstance(violation, UnexpectedChild | UnexpectedAttribute):
        pass
    elif surplus := _surplus(breach):
        name, most = _noun(surplus, prefixes), _count(breach.allowed, surplus).high
        message = f"{owner} allows {'only one' if most == 1 else f'at most {most}'} {name}, but "
        message += f"{'gets' if breach.always else 'can get'} {_count(breach.after, surplus).low}"
        advice = f"replace the {name} that is there, or update only where there is none" if most == 1 else None
    elif breach.kind == "attribute" and isinstance(violation, TooComplex):
        message, advice = f"{owner} {_broken_tie(breach, prefixes)}", None
    elif breach.kind == "element":
        if missing := _missing(breach):
            fewest, name = _count(breach.allowed, missing).low, _noun(missing, prefixes)
            message = f"{owner} needs {name if fewest == 1 else f'at least {fewest} of {name}'}, but "
            message += f"{'is' if breach.always else 'can be'} left with {_count(breach.after, missing).high or 'none'}"
        elif effect.action == "insert-into" and not partners:
            message = f"{owner} has no place for this among its other children"
        if not breach.always or not missing:
            before = ", ".join(_noun(child, prefixes) for child in breach.before) or "no children"
            notes += (Note(f"this happens where {owner} has {before}"),)
    notes += tuple(Note("counted together with this update", partner.term.span) for partner in partners[:3])
    return Remark(_LEAD + message, advice, notes)


def is_duplicate(breach: Breach) -> bool:
    """Two attributes of one name are an error even without a schema."""
    return breach.kind == "attribute" and not _unexpected(breach) and bool(_surplus(breach))


def _violation(breach: Breach) -> Violation:
    declared, grade = breach.declared, CERTAIN if breach.always else EVIDENT
    if unexpected := _unexpected(breach):
        return (UnexpectedChild if breach.kind == "element" else UnexpectedAttribute)(grade, declared, unexpected)
    if breach.kind == "attribute" and (missing := _missing(breach)) and missing.name:
        field = records_in(declared.attributes)[0].field(attribute_key(missing.name))
        return MissingAttribute(grade, declared, nodes_of(field.entry)[0])
    if breach.kind == "element" and (sample := _sample(breach)) is not None:
        with suppress(OverBudget):
            if found := violation_of_children(declared.changed(content=concat(*map(item, sample))), declared.content):
                return replace(found, grade=grade)
    return TooComplex(grade, declared)


def _sample(breach: Breach) -> list[Node] | None:
    """One outcome of the update, unless the search for it runs out of steps."""
    try:
        return [each.atom for each in witness(breach.after) or () if isinstance(each.atom, Node)]
    except OverBudget:
        return None


def _broken_tie(breach: Breach, prefixes: Prefixes) -> str:
    """For attributes that are each allowed, but not in this combination."""
    lists = breach.allowed.members if type(breach.allowed) is Union else (breach.allowed,)
    if (present := _sample(breach)) is None:
        return _BAD_COMBINATION
    for pair in combinations(present, 2):
        if not any(all(_count(each, node).high for node in pair) for each in lists):
            return f"cannot have {' together with '.join(_noun(node, prefixes) for node in pair)}"
    fitting = (each for each in lists if all(_count(each, node).high for node in present))
    lacking = [[node for node in nodes_of(each) if _count(each, node).low and node not in present] for each in fitting]
    options = dict.fromkeys(" and ".join(_noun(node, prefixes) for node in nodes) for nodes in lacking if nodes)
    if not options:
        return _BAD_COMBINATION
    return f"needs {' or '.join(sorted(options))}, but {'is' if breach.always else 'can be'} left without"


def _count(sequences: Type, name: Node) -> Type:
    return counting(sequences, lambda atom: may_overlap(atom, name) and bool(atom.meet(name)))


def _unexpected(breach: Breach) -> Node | None:
    return next((node for node in nodes_of(breach.after) if node.name and not _count(breach.allowed, node).high), None)


def _surplus(breach: Breach) -> Node | None:
    named = (node for node in nodes_of(breach.after) if node.name)
    return next((node for node in named if _count(breach.after, node).low > _count(breach.allowed, node).high), None)


def _missing(breach: Breach) -> Node | None:
    named = (node for node in breach.before if node.name)
    return next((node for node in named if _count(breach.after, node).high < _count(breach.allowed, node).low), None)


def _noun(node: Node, prefixes: Prefixes) -> str:
    return "@" * (node.kind == "attribute") + local_or_prefixed(node, prefixes)
