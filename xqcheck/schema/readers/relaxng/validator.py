"""Validates a document by taking derivatives of the simplified pattern.

It works on the patterns and not on the grammar made from them, so it is a second opinion on the types.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from xqcheck.base.names import QName, clark_name
from xqcheck.schema.grammar_builder import Tables
from xqcheck.schema.readers.locations import Locator
from xqcheck.schema.readers.markup import Node
from xqcheck.schema.readers.relaxng.datatypes import SimpleTypes
from xqcheck.schema.readers.relaxng.patterns import (
    EMPTY,
    NOT_ALLOWED,
    TEXT,
    UNKNOWN,
    Declaration,
    Pattern,
    choice,
    joined,
    one_or_more,
    optional,
)
from xqcheck.schema.readers.relaxng.simplification import simplified
from xqcheck.values.names import WHITE_SPACE

_DATA = ("data", "value", "list")


class Validator:
    def __init__(self, locator: Locator) -> None:
        self.start = simplified(locator)[0]
        self.types = SimpleTypes(Tables())

    def is_valid(self, root: Node) -> bool:
        return self._after_element(self.start, root).nullable

    def _after_element(self, pattern: Pattern, element: Node) -> Pattern:
        name = clark_name(element.tag)

        def matches(leaf: Pattern) -> bool:
            return isinstance(leaf, Declaration) and leaf.names.has(name) and self._holds(leaf.content, element)

        return _derivative(pattern, ("element",), matches)

    def _holds(self, pattern: Pattern, element: Node) -> bool:
        for name, value in element.items():
            pattern = self._after_attribute(pattern, clark_name(str(name)), str(value))
        if not len(element):
            return self._is_value(pattern, element.text or "")
        pattern = self._between_children(pattern, element.text)
        for child in element:
            pattern = self._between_children(self._after_element(pattern, child), child.tail)
        return pattern.nullable

    def _after_attribute(self, pattern: Pattern, name: QName, value: str) -> Pattern:
        def matches(leaf: Pattern) -> bool:
            return isinstance(leaf, Declaration) and leaf.names.has(name) and self._is_value(leaf.content, value)

        return _derivative(pattern, ("attribute",), matches)

    def _between_children(self, pattern: Pattern, text: str | None) -> Pattern:
        return self._after_text(pattern, text) if text and text.strip(WHITE_SPACE) else pattern

    def _is_value(self, pattern: Pattern, text: str) -> bool:
        return (pattern.nullable and not text.strip(WHITE_SPACE)) or self._after_text(pattern, text).nullable

    def _after_text(self, pattern: Pattern, text: str) -> Pattern:
        def matches(leaf: Pattern) -> bool:
            index = self.types.of(leaf)
            return index is None or self.types.accepts(index, text) is not False

        return _derivative(pattern, ("text", *_DATA), matches)


def _derivative(whole: Pattern, kinds: tuple[str, ...], matches: Callable[[Pattern], bool]) -> Pattern:
    """What is left of a pattern once a leaf of one of these kinds has matched. Attributes come in any order."""

    @cache
    def rest(pattern: Pattern) -> Pattern:
        if pattern is UNKNOWN:
            return pattern
        if pattern.kinds.isdisjoint((*kinds, "unknown")):
            return NOT_ALLOWED
        if pattern.kind in kinds:
            return NOT_ALLOWED if not matches(pattern) else TEXT if pattern is TEXT else EMPTY
        parts = pattern.parts
        if pattern.kind == "choice":
            return choice(map(rest, parts))
        if pattern.kind == "oneOrMore":
            return joined("group", (rest(parts[0]), optional(one_or_more(parts[0]))))
        if pattern.kind in _DATA:
            return NOT_ALLOWED
        found, is_ordered = [], pattern.kind == "group" and "attribute" not in kinds
        for index, part in enumerate(parts):
            if (left := rest(part)) is not NOT_ALLOWED:
                found.append(joined(pattern.kind, (*(() if is_ordered else parts[:index]), left, *parts[index + 1 :])))
            if is_ordered and not part.nullable:
                break
        return choice(found)

    return rest(whole)
