"""Holds an element's attributes against those that its declaration has."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Final

from xqcheck.base.names import XSI
from xqcheck.calculus.labels import is_constructed
from xqcheck.inference.problems import CERTAIN
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import NEVER, Item, Type, item, subtract
from xqcheck.types.standard import any_node, attribute_key
from xqcheck.types.zippers import nodes_of
from xqcheck.validity.texts import bad_value, showing
from xqcheck.validity.violations import MissingAttribute, UnexpectedAttribute, Violation, WrongValue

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
        if not any(_fits(record, allowed) for allowed in variants):
            yield from _violations(element, record, variants[0], CERTAIN if len(records) == 1 else EVIDENT)


@memo
def _fits(record: Record, allowed: Record) -> bool:
    return next(_violations(any_node("element"), record, allowed, UNKNOWN), None) is None


def _violations(element: Node, record: Record, allowed: Record, most: Grade) -> Iterator[Violation]:
    def having(key: Type, field: Field) -> Node:
        return element.changed(attributes=item(record_of(dict(record.fields) | {key: field}, record.rest)))

    keys = dict.fromkeys(key for key, _ in (*record.fields, *allowed.fields))
    for key in keys:
        own, wanted = record.field(key), allowed.field(key)
        attributes, declarations = nodes_of(subtract(own.entry, _XSI)), nodes_of(wanted.entry)
        for attribute in attributes:
            grade = min(most, _presence(own, attribute))
            if not declarations:
                yield UnexpectedAttribute(grade, having(key, Field(item(attribute), IMPOSSIBLE)), attribute)
            elif bad := bad_value(attribute, declarations[0]):
                shown = having(key, Field(item(showing(attribute, bad.sample)), IMPOSSIBLE))
                yield WrongValue(min(grade, bad.grade), shown, attribute, declarations[0], bad.sample)
        if own.absent and not wanted.absent:
            grade = most if own.entry is NEVER else own.absent
            yield MissingAttribute(grade, having(key, Field(NEVER, EVIDENT)), declarations[0])
    others = subtract(subtract(record.rest, allowed.rest), _XSI)
    for key in keys if others is not NEVER else ():
        others = subtract(others, key)
    for attribute in nodes_of(others)[:1]:
        shown = element.changed(attributes=item(record_of(dict(record.fields), record.rest, (others,))))
        yield UnexpectedAttribute(UNKNOWN, shown, attribute)


def _presence(field: Field, attribute: Node) -> Grade:
    entry = plain(field.entry)
    assert isinstance(entry, Item)
    if len(entry.atoms) == 1 and not field.absent:
        return CERTAIN
    return EVIDENT if is_constructed(attribute) else entry.grade
