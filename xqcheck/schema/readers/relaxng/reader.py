"""From simplified patterns to the neutral grammar.

One element pattern gives a declaration for each of its names and each of its forms: the contents that its attributes
select, and the members of a choice between data, text and elements.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping
from functools import cache

from xqcheck.base.names import QName
from xqcheck.base.records import replace
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.grammar import Attribute, ComplexType, Element, Grammar, Particle, Place, Wildcard
from xqcheck.schema.grammar_builder import Tables, summary
from xqcheck.schema.readers.locations import Locator
from xqcheck.schema.readers.relaxng.alternatives import Alternative, Key, Lifter, Use, merge
from xqcheck.schema.readers.relaxng.datatypes import SimpleTypes
from xqcheck.schema.readers.relaxng.name_classes import ANY_NAME, NameClass
from xqcheck.schema.readers.relaxng.patterns import (
    EMPTY,
    TEXT,
    UNKNOWN,
    Declaration,
    Pattern,
    choice,
    declarations_in,
    members_of,
)
from xqcheck.schema.readers.relaxng.restrictions import check_restrictions
from xqcheck.schema.readers.relaxng.simplification import simplified

_ANYTHING = ANY_NAME.wildcard(None)
_UNFILLED = ComplexType(None, None, (), None, None, None, False)


class _Form(NamedTuple):
    """Alternatives that differ only in their named attributes, with the part of their content that is of one sort."""

    alternatives: list[Alternative]
    content: Pattern
    place: Place
    is_open: bool  # a missing part of the schema may add attributes


def read_relaxng(locator: Locator) -> Grammar:
    start, source = simplified(locator)
    check_restrictions(start, source)
    grammar = _Reader().grammar(start, locator.main)
    return replace(grammar, open_namespaces=grammar.namespaces) if locator.gaps else grammar


class _Reader:
    def __init__(self) -> None:
        self.tables = Tables()
        self.simple_types = SimpleTypes(self.tables)
        self.lifter = Lifter()
        self.unfilled: deque[tuple[int, _Form]] = deque()
        self.leaves, self.particle, self.attribute = cache(self._leaves), cache(self._particle), cache(self._attribute)

    def grammar(self, start: Pattern, path: str) -> Grammar:
        tables = self.tables
        roots = [term for member in members_of(start) for term in self.leaves(member)]
        while self.unfilled:
            index, form = self.unfilled.popleft()
            tables.types.rows[index] = self._complex_type(form)
        by_name: dict[QName, list[int]] = {}
        for index, element in enumerate(tables.elements):
            by_name.setdefault(element.name, []).append(index)
        for first, *others in by_name.values():
            tables.elements[first] = replace(tables.elements[first], substitutes=tuple(others))
        return Grammar(
            "relaxng",
            path,
            tuple(dict.fromkeys(name.uri for name in by_name)),
            tables.elements,
            tables.attributes.rows,
            tables.types.rows,
            tables.particles.rows,
            {name: indexes[0] for name, indexes in by_name.items()},
            {},
            tables.named_types(),
            tuple(root for root in roots if isinstance(root, int)),
            root_wildcards=tuple(root for root in roots if isinstance(root, Wildcard)),
        )

    def _leaves(self, element: Pattern) -> list[int | Wildcard]:
        """The declarations and wildcards that an element pattern is a choice of."""
        if not isinstance(element, Declaration):
            return [_ANYTHING]
        if all(isinstance(name, NameClass) for name in element.names.parts()) and self._holds_anything(element, set()):
            return [element.names.wildcard(None)]
        types = []
        for form in self._forms(element):
            types.append(self.tables.types.add(_UNFILLED))
            self.unfilled.append((types[-1], form))
        found: list[int | Wildcard] = []
        place, documentation = element.source.place, summary(element.source.documentation or "")
        for name in element.names.parts():
            for index in types:
                if isinstance(name, NameClass):
                    found.append(name.wildcard(index))
                else:
                    found.append(len(self.tables.elements))
                    self.tables.elements.append(Element(name, index, place=place, documentation=documentation))
        return found

    def _holds_anything(self, element: Declaration, assumed: set[Declaration]) -> bool:
        """Whether this is the usual idiom for any content, which has a type that is far cheaper to work with."""
        match self.lifter.alternatives(element.content):
            case [Alternative(attributes, content, _)] if ANY_NAME in attributes and len(attributes) == 1:
                use, children = attributes[ANY_NAME], set(declarations_in(content, "element"))
                is_open = not use.required and use.value is TEXT and content.nullable and _has_text_everywhere(content)
                if is_open and _repeats_each_element(content) and any(child.names == ANY_NAME for child in children):
                    assumed.add(element)
                    return all(child in assumed or self._holds_anything(child, assumed) for child in children)
        return False

    def _forms(self, element: Declaration) -> Iterator[_Form]:
        groups: dict[tuple[Pattern, object], list[Alternative]] = {}
        for alternative in self.lifter.alternatives(element.content):
            wildcards = tuple((key, use[:2]) for key, use in alternative.attributes.items() if type(key) is NameClass)
            groups.setdefault((alternative.content, wildcards), []).append(alternative)
        for (content, _), alternatives in groups.items():
            for part in _by_sort(content):
                yield _Form(alternatives, part, element.source.place, "unknown" in content.kinds)

    def _complex_type(self, form: _Form) -> ComplexType:
        content, uses = form.content, merge(form.alternatives).attributes
        wildcards = [
            key.wildcard(self.simple_types.of(use.value), use.required)
            for key, use in uses.items()
            if isinstance(key, NameClass)
        ] + [_ANYTHING] * form.is_open
        sort = _sort_of(content)
        has_children = sort != "data" and not content.kinds.isdisjoint(("element", "unknown"))
        is_confined = sort == "text" and has_children and not _has_text_everywhere(content)
        choices = tuple(dict.fromkeys(self._attributes(each.attributes) for each in form.alternatives))
        return ComplexType(
            None,
            None,
            self._attributes(uses),
            wildcards[0] if wildcards else None,
            self.particle(content, False) if has_children else None,
            self.simple_types.of(content) if sort == "data" else None,
            sort == "text",
            place=form.place,
            attribute_choices=choices if len(choices) > 1 else (),
            other_attribute_wildcards=tuple(wildcards[1:]),
            merged=any(each.merged for each in form.alternatives),
            text_model=self.particle(content, True) if is_confined else None,
        )

    def _attributes(self, uses: Mapping[Key, Use]) -> tuple[int, ...]:
        return tuple(self.attribute(key, use) for key, use in uses.items() if isinstance(key, QName))

    def _attribute(self, name: QName, use: Use) -> int:
        source = use.source
        attribute = Attribute(name, self.simple_types.of(use.value), use.required, source.default, place=source.place)
        return self.tables.attributes.share(replace(attribute, documentation=summary(source.documentation or "")))

    def _particle(self, pattern: Pattern, with_text: bool) -> int:
        """The children that a pattern allows."""
        tables = self.tables
        if pattern is UNKNOWN:
            elements = tables.particles.share(Particle("wildcard", _ANYTHING, 0, None))
            return tables.group("all", [elements, self.particle(TEXT, with_text)])
        if pattern is TEXT and with_text:
            return tables.particles.share(Particle("text", (), 0, None))
        if isinstance(pattern, Declaration):
            leaves = (Particle("element" if isinstance(t, int) else "wildcard", t) for t in self.leaves(pattern))
            return tables.group("choice", list(map(tables.particles.share, leaves)))
        parts = [self.particle(part, with_text) for part in pattern.parts]
        match pattern.kind:
            case "choice":
                filled = [part for part in dict.fromkeys(parts) if not tables.is_blank(part)]
                body = tables.group("choice", filled)
                return self._repeated(body, 0, 1) if any(map(tables.is_blank, parts)) else body
            case "oneOrMore":
                return self._repeated(parts[0], 1, None)
            case "interleave":
                return tables.group("all", self._spliced("all", parts))
        return tables.group("sequence", self._spliced("sequence", parts))

    def _repeated(self, body: int, minimum: int, maximum: int | None) -> int:
        """All counters here are `?`, `*` or `+`, so two of them make one."""
        inner = self.tables.particles.rows[body]
        if inner.term == () and inner.kind != "text":
            return body if minimum else self.tables.group("sequence", [])
        most = None if None in (maximum, inner.maximum) else 1
        return self.tables.particles.share(Particle(inner.kind, inner.term, minimum * inner.minimum, most))

    def _spliced(self, kind: str, parts: list[int]) -> list[int]:
        found: list[int] = []
        for index in parts:
            part = self.tables.particles.rows[index]
            is_alike = (part.kind, part.minimum, part.maximum) == (kind, 1, 1)
            found += part.term if is_alike and isinstance(part.term, tuple) else (index,)
        return found


def _sort_of(content: Pattern) -> str:
    if not content.kinds.isdisjoint(("data", "value", "list")):
        return "data"
    return "text" if not content.kinds.isdisjoint(("text", "unknown")) else "elements"


def _by_sort(content: Pattern) -> list[Pattern]:
    """A choice between data, text and elements alone, as one pattern for each."""
    sorts: dict[str, list[Pattern]] = {}
    for member in members_of(content):
        if member is not EMPTY:
            sorts.setdefault(_sort_of(member), []).append(member)
    if TEXT in sorts.get("text", ()):
        sorts.pop("data", None)
    if EMPTY in members_of(content):
        sorts.setdefault(next((sort for sort in ("elements", "text", "data") if sort in sorts), ""), []).append(EMPTY)
    return [choice(members) for members in sorts.values()]


def _repeats_each_element(pattern: Pattern) -> bool:
    if pattern.kind == "oneOrMore":
        return pattern.kinds.isdisjoint(("group", "interleave"))
    return pattern.kind not in ("element", "group") and all(map(_repeats_each_element, pattern.parts))


def _has_text_everywhere(pattern: Pattern) -> bool:
    """True only if text may stand before, between and after the children, whichever they are."""
    match pattern.kind:
        case "interleave":
            return any(map(_has_text_everywhere, pattern.parts))
        case "oneOrMore" if any(
            member.nullable and _has_text_everywhere(member) for member in members_of(pattern.parts[0])
        ):
            return all(member.size == 1 or _has_text_everywhere(member) for member in members_of(pattern.parts[0]))
        case "group" | "oneOrMore":
            return all(map(_has_text_everywhere, pattern.parts))
        case "choice":
            filled = [part for part in pattern.parts if part is not EMPTY]
            return all(map(_has_text_everywhere, filled)) and (not pattern.nullable or any(p.nullable for p in filled))
    return pattern in (TEXT, UNKNOWN)
