"""The restrictions in section 7 of the specification, on which the lifting of attributes relies."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from xqcheck import limits
from xqcheck.base.names import QName
from xqcheck.schema.readers.relaxng.constructs import Construct, broken
from xqcheck.schema.readers.relaxng.name_classes import NameClass
from xqcheck.schema.readers.relaxng.patterns import Declaration, Pattern, declarations_in

_WORDS = {
    "element": "an element",
    "attribute": "an attribute",
    "text": "text",
    "list": "a list",
    "data": "a datatype",
    "value": "a value",
    "interleave": "an interleave",
    "group": "a sequence",
    "oneOrMore": "a repetition",
    "empty": "anything optional or empty",
}
_NOT_AT_START = tuple(kind for kind in _WORDS if kind != "element")
_NOT_IN_LIST = ("element", "attribute", "text", "list", "interleave")
_NOT_IN_EXCEPTION = (*_NOT_IN_LIST, "group", "oneOrMore", "empty")
_SIMPLE = frozenset(("data", "value", "list"))
_CONTENT = _SIMPLE | {"element", "text"}


def check_restrictions(start: Pattern, source: Construct) -> None:
    """Raises `SchemaError` at the declaration that breaks one."""
    _forbid(start, _NOT_AT_START, source, "the start must be a choice of elements, and")
    checker = _Checker()
    checker.check(start, source)
    while checker.pending:
        element = checker.pending.pop()
        if element.content.size > limits.RELAXNG_PATTERN_SIZE:
            raise broken(element.source.place, f"the content of {element.names} expands to too many patterns")
        checker.check(element.content, element.source)


def _forbid(pattern: Pattern, kinds: Iterable[str], source: Construct, subject: str) -> None:
    for kind in kinds:
        if kind in pattern.kinds:
            culprit = next((each.source for each in declarations_in(pattern, kind)), source)
            raise broken(culprit.place, f"{subject} cannot hold {_WORDS[kind]}")


def _requires(pattern: Pattern, attribute: QName) -> bool:
    if isinstance(pattern, Declaration):
        return pattern.kind == "attribute" and pattern.names == NameClass(exceptions=(attribute,))
    parts = ("attribute" in part.kinds and _requires(part, attribute) for part in pattern.parts)
    return all(parts) if pattern.kind == "choice" else any(parts)


class _Checker:
    def __init__(self) -> None:
        self.pending: list[Declaration] = []
        self._seen: set[tuple[Pattern, bool, bool]] = set()
        self._declared = cache(self._declarations)

    def check(self, pattern: Pattern, source: Construct, repeated: bool = False, listed: bool = False) -> None:
        """`source` is the nearest declaration around the pattern."""
        key = pattern, repeated and "attribute" in pattern.kinds, listed
        if key in self._seen:
            return
        self._seen.add(key)
        match pattern.kind:
            case "element" if isinstance(pattern, Declaration):
                self.pending.append(pattern)
            case "attribute" if isinstance(pattern, Declaration):
                if pattern.names.is_infinite and not repeated:
                    raise broken(pattern.source.place, "an attribute with a wildcard for its name must be repeated")
                _forbid(pattern.content, ("element", "attribute"), pattern.source, "an attribute's value")
                self.check(pattern.content, pattern.source)
            case "list":
                _forbid(pattern.parts[0], _NOT_IN_LIST, source, "a list")
            case "data" if pattern.parts:
                _forbid(pattern.parts[0], _NOT_IN_EXCEPTION, source, "the exception to a datatype")
            case "oneOrMore" if not listed and pattern.kinds & _SIMPLE:
                raise broken(source.place, "a datatype or a value can be repeated only inside a list")
            case "group" | "interleave" if not listed:
                self._check_parts(pattern, source, repeated)
        for part in pattern.parts:
            self.check(part, source, repeated or pattern.kind == "oneOrMore", listed or pattern.kind == "list")

    def _check_parts(self, pattern: Pattern, source: Construct, repeated: bool) -> None:
        parts = pattern.parts
        if repeated and "unknown" not in pattern.kinds:
            _forbid(pattern, ("attribute",), source, f"{_WORDS[pattern.kind]} that is repeated")
        if pattern.kinds & _SIMPLE and sum(bool(part.kinds & _CONTENT) for part in parts) > 1:
            raise broken(source.place, "a datatype or a value must be the whole content, apart from attributes")
        if clash := self._clash(parts, "attribute"):
            raise broken(clash.source.place, f"the attribute {clash.names} can occur twice on one element")
        if pattern.kind == "interleave":
            if clash := self._clash(parts, "element"):
                raise broken(source.place, f"the element {clash.names} is in two parts of one interleave")
            if sum("text" in part.kinds for part in parts) > 1:
                raise broken(source.place, "text is in two parts of one interleave")

    def _clash(self, parts: tuple[Pattern, ...], kind: str) -> Declaration | None:
        """A declaration that shares a name with one in an earlier part.

        Customised schemas are shipped with an optional attribute declared twice. Its meaning is clear, so it passes.
        """
        listed: set[QName] = set()
        wildcards: list[NameClass] = []
        having = [part for part in parts if kind in part.kinds]
        for part in having if len(having) > 1 else ():
            own_names, own_wildcards = self._declared(part, kind)
            if wildcards or not listed.isdisjoint(own_names):
                for name, declaration in own_names.items():
                    is_twice = name in listed and (kind == "element" or sum(_requires(p, name) for p in having) > 1)
                    if is_twice or any(wildcard.has(name) for wildcard in wildcards):
                        return declaration
            for wildcard, declaration in own_wildcards.items():
                if any(map(wildcard.has, listed)) or any(map(wildcard.overlaps, wildcards)):
                    return declaration
            listed.update(own_names)
            wildcards += own_wildcards
        return None

    def _declarations(
        self, pattern: Pattern, kind: str
    ) -> tuple[dict[QName, Declaration], dict[NameClass, Declaration]]:
        names: dict[QName, Declaration] = {}
        wildcards: dict[NameClass, Declaration] = {}
        if isinstance(pattern, Declaration):
            names = {name: pattern for name in pattern.names.parts() if isinstance(name, QName)}
            wildcards = {name: pattern for name in pattern.names.parts() if isinstance(name, NameClass)}
        for inner_names, inner_wildcards in (
            self._declared(part, kind) for part in pattern.parts if kind in part.kinds
        ):
            names |= inner_names
            wildcards |= inner_wildcards
        return names, wildcards
