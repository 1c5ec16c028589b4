"""Holds an element's attributes against those that its declaration has."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import Final

from xqcheck import limits
from xqcheck.base.names import XSI
from xqcheck.base.records import replace
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.problems import CERTAIN
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import NEVER, Item, Type, intersect, item, subtract
from xqcheck.types.standard import any_node, attribute_key
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.cases import cases_of_record, keys_in_dispute
from xqcheck.validity.texts import bad_for_all, showing
from xqcheck.validity.violations import MissingAttribute, UnexpectedAttribute, Violation, WrongValue, distance, fault_of

_XSI: Final = item(any_node("attribute", XSI))


def xsi_field(element: Node, local: str) -> Field | None:
    """What is known of an `xsi:` attribute, if it is known by name."""
    key = attribute_key((XSI, local))
    return next(
        (field for record in records_in(element.attributes) for name, field in record.fields if name is key), None
    )


def violations_of_attributes(element: Node, declared: Node) -> Iterator[Violation]:
    """Of several declared lists, what they all have alike is checked once."""
    records, variants = records_in(element.attributes), tuple(records_in(declared.attributes))
    most, disputed = CERTAIN if len(records) == 1 else EVIDENT, keys_in_dispute(variants)
    choices = tuple(dict.fromkeys(_within(variant, disputed) for variant in variants))
    rests = dict.fromkeys(_without(variant, disputed) for variant in variants[:1] + _with_other_rests(variants))
    for record in records:
        common, own = _without(record, disputed), _within(record, disputed)
        if not any(_fits(common, rest) for rest in rests):
            yield from _violations(element, record, common, next(iter(rests)), most)
        if not _is_covered(own, choices):
            yield from _against_nearest(element, record, own, choices, most)


def _with_other_rests(variants: tuple[Record, ...]) -> tuple[Record, ...]:
    """Only `xsi:type` chooses between wildcards."""
    return tuple(variant for variant in variants if variant.rest is not variants[0].rest)


def _within(record: Record, keys: tuple[Type, ...]) -> Record:
    return record_of({key: record.field(key) for key in keys})


def _without(record: Record, keys: tuple[Type, ...]) -> Record:
    absent = dict.fromkeys(keys, Field(NEVER, EVIDENT))
    return record_of(dict(record.fields) | absent, record.rest, record.demands) if keys else record


@memo
def _is_covered(record: Record, choices: tuple[Record, ...]) -> bool:
    """Whether each value of the record is in one of the choices."""
    pending, keys = [record], [key for key, _ in record.fields]
    for _ in range(limits.UNFOLDING_CASES):
        if not any(_fits(pending[-1], choice) for choice in choices):
            if not (cases := cases_of_record(pending.pop(), keys)):
                return False
            pending += reversed(cases)
        elif pending.pop() and not pending:
            return True
    return False


def _against_nearest(
    element: Node, whole: Record, record: Record, choices: tuple[Record, ...], most: Grade
) -> Iterator[Violation]:
    nearest, shared = _nearest(record, choices)
    for violation in _violations(element, whole, record, nearest, most):
        is_shared = shared is None or fault_of(violation) in shared
        yield violation if is_shared else replace(violation, grade=min(violation.grade, UNKNOWN))


@memo
def _nearest(record: Record, choices: tuple[Record, ...]) -> tuple[Record, set[Hashable] | None]:
    """The nearest choice, and the faults that all possible choices share. Only those are evidence against the union."""
    each = {choice: list(_violations(any_node("element"), record, record, choice, CERTAIN)) for choice in choices}
    grades = {choice: max(violation.grade for violation in found) for choice, found in each.items()}
    possible = [{fault_of(v) for v in each[c] if v.grade >= EVIDENT} for c in choices if grades[c] < CERTAIN]
    nearest = min(choices, key=lambda choice: (grades[choice], distance(each[choice])))
    return nearest, set.intersection(*possible) if len(possible) > 1 else None


@memo
def _fits(record: Record, allowed: Record) -> bool:
    return next(_violations(any_node("element"), record, record, allowed, UNKNOWN), None) is None


def _violations(element: Node, whole: Record, record: Record, allowed: Record, most: Grade) -> Iterator[Violation]:
    """`record` is the part to check of the element's `whole` list."""

    def having(key: Type, field: Field) -> Node:
        return element.changed(attributes=item(record_of(dict(whole.fields) | {key: field}, whole.rest)))

    keys = dict.fromkeys(key for key, _ in (*record.fields, *allowed.fields))
    for key in keys:
        own, wanted = record.field(key), allowed.field(key)
        attributes, declarations = _checked(own.entry, allowed.rest), nodes_of(wanted.entry)
        for attribute in attributes:
            grade = min(most, _presence(own, attribute))
            if not declarations:
                yield UnexpectedAttribute(grade, having(key, Field(item(attribute), IMPOSSIBLE)), attribute)
            elif bad := bad_for_all(attribute, declarations):
                shown = having(key, Field(item(showing(attribute, bad.sample)), IMPOSSIBLE))
                yield WrongValue(min(grade, bad.grade), shown, attribute, declarations[0], bad.sample)
        if own.absent and not wanted.absent:
            grade = most if own.entry is NEVER else own.absent
            yield MissingAttribute(grade, having(key, Field(NEVER, EVIDENT)), declarations[0])
    for demand in allowed.demands:
        meeting = [field for _, field in record.fields if allowed.others(intersect(field.entry, demand)) is not NEVER]
        if all(field.absent for field in meeting) and all(subtract(d, demand) is not NEVER for d in record.demands):
            grade = UNKNOWN if meeting or intersect(record.rest, demand) is not NEVER else most
            yield MissingAttribute(grade, element, nodes_of(demand)[0])
    others = subtract(subtract(record.rest, allowed.rest), _XSI)
    for key in keys if others is not NEVER else ():
        others = subtract(others, key)
    for attribute in nodes_of(others)[:1]:
        shown = element.changed(attributes=item(record_of(dict(whole.fields), whole.rest, (others,))))
        yield UnexpectedAttribute(UNKNOWN, shown, attribute)


@memo
def _checked(entry: Type, others: Type) -> list[Node]:
    """The attributes to check. An `xsi:` one is among them only if it is constructed, and no wildcard allows it."""
    built = filter(is_constructed, nodes_of(intersect(entry, _XSI))) if subtract(_XSI, others) is not NEVER else ()
    return [*nodes_of(subtract(entry, _XSI)), *built]


def _presence(field: Field, attribute: Node) -> Grade:
    entry = plain(field.entry)
    assert isinstance(entry, Item)
    if len(entry.atoms) == 1 and not field.absent:
        return CERTAIN
    return EVIDENT if is_constructed(attribute) else entry.grade
