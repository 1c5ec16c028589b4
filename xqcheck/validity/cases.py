"""Splits a type into cases, for what follows one of several declarations without always following the same one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import EMPTY, NEVER, Repeat, Type, Union, item, repeat
from xqcheck.types.sets import texts_of
from xqcheck.types.zippers import nodes_of


@memo
def keys_in_dispute(records: tuple[Record, ...]) -> tuple[Type, ...]:
    """The attributes that these lists do not all declare alike."""

    def declared(record: Record, key: Type) -> object:
        field = record.field(key)
        return frozenset(node.text for node in nodes_of(field.entry)), bool(field.absent)

    keys = dict.fromkeys(key for record in records for key, _ in record.fields) if len(records) > 1 else {}
    return tuple(key for key in keys if len({declared(record, key) for record in records}) > 1)


def cases_of_record(record: Record, keys: Iterable[Type]) -> list[Record]:
    """Splits at the first of these attributes that may be absent or have several values. Empty if there is none."""
    for key in keys:
        field = record.field(key)
        cases = [Field(item(each), IMPOSSIBLE) for node in nodes_of(field.entry) for each in _by_value(node)]
        if len(cases := cases + [Field(NEVER, EVIDENT)] * bool(field.absent)) > 1:
            return [record_of(dict(record.fields) | {key: case}, record.rest, record.demands) for case in cases]
    return []


def cases_of_element(element: Node, declarations: Sequence[Node]) -> list[Node]:
    """By its attributes, its text or its children, whichever first has cases that the declarations may tell apart."""
    records = records_in(element.attributes)
    if len(records) == 1:
        declared = tuple(record for each in declarations for record in records_in(each.attributes))
        records = cases_of_record(records[0], keys_in_dispute(declared))
    if records:
        return [element.changed(attributes=item(record)) for record in records]
    if len({each.text for each in declarations}) > 1 and len(valued := _by_value(element)) > 1:
        return valued
    content = plain(element.content)
    if type(content) is Repeat and content.minimum == 0:
        return [element.changed(content=part) for part in (EMPTY, repeat(content.body, 1, content.maximum))]
    return [element.changed(content=member) for member in content.members] if type(content) is Union else []


def _by_value(node: Node) -> list[Node]:
    enumerated = next((space.enumeration for space in node.text.within if space.enumeration), None)
    values = enumerated if node.text.choice.cofinite else list(node.text.samples())
    if values is None or len(values) < 2:
        return [node]
    return [node.changed(text=texts_of(value)) for value in values if value in node.text]
