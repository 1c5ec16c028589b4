"""Holds an element's attributes against those that its declaration has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Final

from xqcheck import limits
from xqcheck.base.names import XSI
from xqcheck.base.records import replace
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.problems import CERTAIN
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import NEVER, Item, Type, intersect, item, one_of, subtract
from xqcheck.types.standard import any_node, attribute_key
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.texts import bad_value, showing
from xqcheck.validity.violations import MissingAttribute, UnexpectedAttribute, Violation, WrongValue, distance, fault_of

_XSI: Final = item(any_node("attribute", XSI))


def xsi_field(element: Node, local: str) -> Field | None:
    """What is known of an `xsi:` attribute, if it is known by name."""
    key = attribute_key((XSI, local))
    return next(
        (field for record in records_in(element.attributes) for name, field in record.fields if name is key), None
    )


def violations_of_attributes(element: Node, declared: Node) -> Iterator[Violation]:
    records, variants = records_in(element.attributes), records_in(declared.attributes)
    for record in records:
        if not any(_fits(record, allowed) for allowed in _likeliest_first(record, variants)):
            yield from _against_nearest(element, record, variants, CERTAIN if len(records) == 1 else EVIDENT)


def _against_nearest(element: Node, record: Record, variants: Sequence[Record], most: Grade) -> list[Violation]:
    """Evidence against each of several variants is none against their union, unless it is the same."""
    each = [list(_violations(element, record, allowed, CERTAIN)) for allowed in variants]
    nearest = min(each, key=lambda found: (max(violation.grade for violation in found), distance(found)))
    possible = [found for found in each if all(violation.grade < CERTAIN for violation in found)]
    if len(possible) < 2:
        return [replace(violation, grade=min(violation.grade, most)) for violation in nearest]
    if is_subtype(item(record), one_of(variants, UNKNOWN), limits.NARROWING_STEPS):
        return []
    shared = set.intersection(*({fault_of(v) for v in found if v.grade >= EVIDENT} for found in possible))
    return [replace(v, grade=min(v.grade, most if fault_of(v) in shared else UNKNOWN)) for v in nearest]


def _likeliest_first(record: Record, variants: Sequence[Record]) -> Sequence[Record]:
    keys = {key for key, _ in record.fields} if len(variants) > 1 else set()
    return sorted(variants, key=lambda allowed: len(keys ^ {key for key, _ in allowed.fields})) if keys else variants


@memo
def _fits(record: Record, allowed: Record) -> bool:
    return next(_violations(any_node("element"), record, allowed, UNKNOWN), None) is None


def _violations(element: Node, record: Record, allowed: Record, most: Grade) -> Iterator[Violation]:
    def having(key: Type, field: Field) -> Node:
        return element.changed(attributes=item(record_of(dict(record.fields) | {key: field}, record.rest)))

    keys = dict.fromkeys(key for key, _ in (*record.fields, *allowed.fields))
    for key in keys:
        own, wanted = record.field(key), allowed.field(key)
        attributes, declarations = _checked(own.entry, allowed.rest), nodes_of(wanted.entry)
        for attribute in attributes:
            grade = min(most, _presence(own, attribute))
            if not declarations:
                yield UnexpectedAttribute(grade, having(key, Field(item(attribute), IMPOSSIBLE)), attribute)
            elif (bad := bad_value(attribute, declarations[0])) and all(bad_value(attribute, d) for d in declarations):
                shown = having(key, Field(item(showing(attribute, bad.sample)), IMPOSSIBLE))
                yield WrongValue(min(grade, bad.grade), shown, attribute, declarations[0], bad.sample)
        if own.absent and not wanted.absent:
            grade = most if own.entry is NEVER else own.absent
            yield MissingAttribute(grade, having(key, Field(NEVER, EVIDENT)), declarations[0])
    for demand in allowed.demands:
        meeting = [field for _, field in record.fields if allowed.others(intersect(field.entry, demand)) is not NEVER]
        if all(field.absent for field in meeting):
            grade = UNKNOWN if meeting or intersect(record.rest, demand) is not NEVER else most
            yield MissingAttribute(grade, element, nodes_of(demand)[0])
    others = subtract(subtract(record.rest, allowed.rest), _XSI)
    for key in keys if others is not NEVER else ():
        others = subtract(others, key)
    for attribute in nodes_of(others)[:1]:
        shown = element.changed(attributes=item(record_of(dict(record.fields), record.rest, (others,))))
        yield UnexpectedAttribute(UNKNOWN, shown, attribute)


@memo
def _checked(entry: Type, others: Type) -> list[Node]:
    """An XSD or a DTD lets any `xsi:` attribute pass. Of those that are copied from the input, nothing is promised."""
    built = filter(is_constructed, nodes_of(intersect(entry, _XSI))) if subtract(_XSI, others) is not NEVER else ()
    return [*nodes_of(subtract(entry, _XSI)), *built]


def _presence(field: Field, attribute: Node) -> Grade:
    entry = plain(field.entry)
    assert isinstance(entry, Item)
    if len(entry.atoms) == 1 and not field.absent:
        return CERTAIN
    return EVIDENT if is_constructed(attribute) else entry.grade
