"""What may stand in for an element or its type: substitution groups and `xsi:type`, less what is blocked."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from xqcheck.base.names import XS

Component = Any  # one of xmlschema's

ANY_TYPE = f"{{{XS}}}anyType"


class Derivations:
    def __init__(self, maps: Any, elements: Iterable[Component], types: Iterable[Component]) -> None:
        self._maps = maps
        self._members: defaultdict[str, list[Component]] = defaultdict(list)
        for element in elements:
            for head in self._heads(element):
                self._members[head.name].append(element)
        self._derived: defaultdict[int, list[tuple[Component, frozenset[str]]]] = defaultdict(list)
        for derived in types:
            if derived.is_complex() and not derived.abstract:
                for ancestor, methods, _ in _ancestors(derived):
                    self._derived[id(ancestor)].append((derived, methods))

    def type_of(self, element: Component) -> Component:
        """An element that names no type has that of its head, even one that blocks substitution."""
        if element.type.name == ANY_TYPE and "type" not in element.elem.attrib:
            for head in self._heads(element):
                return self.type_of(head)
        return element.type

    def substitutes(self, head: Component) -> list[Component]:
        """The elements, other than abstract ones, that may stand where `head` is named."""
        blocked = set(head.block.split())
        if head.parent is not None or "substitution" in blocked:
            return []
        members = list(self._members[head.name])
        for member in members:
            members.extend(further for further in self._members[member.name] if further not in members)
        return [member for member in members if not member.abstract and self._may_replace(member, head, blocked)]

    def other_types(self, element: Component) -> list[Component]:
        """The types that alternatives assign, and the complex types that `xsi:type` may name."""
        declared = self.type_of(element)
        assigned = [alternative.type for alternative in element.alternatives]
        found = [each for each in assigned if each.name != f"{{{XS}}}error" and not getattr(each, "abstract", False)]
        for base in (declared, *assigned):
            if base.name == ANY_TYPE:
                continue  # it admits the content of every other type already
            blocked = {*element.block.split(), *_block_of(base)}
            for start in (base,) if "restriction" in blocked else _with_members(base):
                found += [derived for derived, methods in self._derived[id(start)] if not methods & blocked]
        return [each for each in found if each is not declared]

    def _heads(self, element: Component) -> list[Component]:
        names = element.elem.get("substitutionGroup", "").split()
        return [self._maps.elements[element.schema.resolve_qname(name)] for name in names]

    def _may_replace(self, member: Component, head: Component, blocked: set[str]) -> bool:
        needed, given = self.type_of(head), self.type_of(member)
        if given is needed:
            return True
        steps = list(_ancestors(given))
        for ancestor, methods, blocked_on_the_way in steps:
            if ancestor is needed:
                return not methods & (blocked | blocked_on_the_way)
        # The chain is left implicit where it ends in xs:anyType or passes from a member to its union.
        return not blocked & (steps[-1][1] if steps else {"restriction"})


def _ancestors(derived: Component) -> Iterator[tuple[Component, frozenset[str], frozenset[str]]]:
    """Each ancestor, the methods of derivation from it, and those that it and the types between block."""
    methods = blocked = frozenset[str]()
    while (base := derived.base_type) is not None and base is not derived:
        methods |= {derived.derivation or "restriction"}
        blocked |= _block_of(base)
        yield base, methods, blocked
        derived = base


def _block_of(definition: Component) -> frozenset[str]:
    return frozenset(definition.block.split() if definition.is_complex() else ())


def _with_members(definition: Component) -> Iterator[Component]:
    yield definition
    for member in getattr(definition, "member_types", ()):
        yield from _with_members(member)
