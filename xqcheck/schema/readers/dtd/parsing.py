"""Parsing a DTD and its modules into declarations.

libxml2 takes DITA for an entity bomb, and neither it nor expat can go on past the entities of a missing module.
"""

from __future__ import annotations

import re
from functools import cache

from xqcheck.base.records import record
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Place
from xqcheck.schema.grammar_builder import summary
from xqcheck.schema.readers.dtd.entities import LITERAL, NAME, UNKNOWN, Entities, Module
from xqcheck.schema.readers.dtd.models import Malformed, Model, parse_model
from xqcheck.schema.readers.locations import Locator

_MARKUP = re.compile(
    rf"""[\s\0]*+(?P<markup><!--(?P<comment>.*?)-->|<\?.*?\?>|%(?P<reference>{NAME});"""
    rf"""|<!\[(?P<condition>[^\[<>]*)\[|(?P<close>\]\]>)"""
    rf"""|<!(?P<keyword>ELEMENT|ATTLIST|ENTITY|NOTATION)(?=[\s%])(?P<body>(?:[^<>"']++|{LITERAL})*+)>|)""",
    re.DOTALL,
)
_SECTION_MARK = re.compile(r"<!\[|\]\]>")
_NAMED = re.compile(rf"\s*({NAME})(.*)", re.DOTALL)
_ENTITY = re.compile(
    rf"\s*(?P<parameter>%\s+)?(?P<name>{NAME})\s+(?:(?P<value>{LITERAL})"
    rf"|(?:SYSTEM|PUBLIC\s+(?P<public>{LITERAL}))\s*(?P<location>{LITERAL})(?:\s+NDATA\s+{NAME})?)\s*"
)
_ATTRIBUTE = re.compile(
    rf"\s*(?P<name>{NAME})\s+(?P<type>CDATA|ID(?:REFS?)?|ENTITY|ENTITIES|NMTOKENS?|\0|(?:NOTATION\s*)?\([^()]*\))"
    rf"\s*(?:#(?P<use>REQUIRED|IMPLIED)|(?P<fixed>#FIXED\s*)?(?P<default>{LITERAL}))"
)


@record
class ElementDeclaration:
    model: Model
    place: Place
    documentation: str | None


@record
class AttributeDefinition:
    name: str
    type: str  # the keyword, which is NMTOKEN for an enumeration
    values: tuple[str, ...] | None
    required: bool
    default: str | None
    fixed: bool
    place: Place


class ParsedDtd:
    """Everything is keyed by names as the DTD writes them. The first declaration of a name counts."""

    def __init__(self, locator: Locator) -> None:
        self.elements: dict[str, ElementDeclaration] = {}
        self.attributes: dict[str, dict[str, AttributeDefinition]] = {}
        self.open_attribute_lists: set[str] = set()  # those to which a missing module adds
        self.flattened: list[str] = []  # the declarations with their entities expanded, for a validator
        self._entities = Entities(locator)
        self._model = cache(parse_model)  # many elements share one entity
        self._read(locator.files.text(locator.main), locator.main, None)
        if not self.elements:
            self._entities.note_all_missing()
            missing = locator.gaps
            raise missing[0].as_error() if missing else SchemaError(locator.main, None, "it declares no element")

    def _read(self, text: str, file: str, origin: Place | None) -> None:
        """`origin` is the reference that the text replaces, unless it is the whole of `file`."""
        line, counted, position = 1, 0, 0
        sections: list[Place] = []
        previous: re.Match[str] | None = None
        while found := _MARKUP.match(text, position):
            start, position = found.span("markup")
            line, counted = line + text.count("\n", counted, start), start
            place = origin or Place(file, line)
            if start == len(text):
                break
            try:
                if found["keyword"]:
                    self._declare(found, place, previous, has_lines=origin is None)
                elif found["reference"]:
                    with self._entities.replacement(found["reference"], place) as (inner, path):
                        self._read(inner, path or file, None if path else place)
                elif found["condition"] is not None:
                    if self._is_included(found["condition"], place):
                        sections.append(place)
                    else:
                        position = _end_of_section(text, position)
                elif found["close"] and sections:
                    sections.pop()
                elif found["close"] or start == position:
                    raise Malformed(_why_no_markup(text[start : start + 20]))
            except Malformed as fault:
                raise SchemaError(place.file, place.line, f"not a well-formed DTD: {fault}") from None
            previous = found
        if sections:
            raise SchemaError(file, sections[-1].line, "not a well-formed DTD: this conditional section has no ]]>")

    def _is_included(self, condition: str, place: Place) -> bool:
        keyword = self._entities.in_declaration(condition, place).strip()
        if keyword not in ("INCLUDE", "IGNORE", UNKNOWN):
            raise Malformed("a conditional section starts with INCLUDE or IGNORE")
        return keyword == "INCLUDE"

    def _declare(self, found: re.Match[str], place: Place, previous: re.Match[str] | None, has_lines: bool) -> None:
        keyword, body = found["keyword"], self._entities.in_declaration(found["body"], place)
        named = _NAMED.match(body)
        if keyword == "ENTITY":
            self._declare_entity(body, place)
        elif named is None:
            if UNKNOWN not in body:
                raise Malformed(f"expected a name after <!{keyword}")
        elif keyword == "ATTLIST":
            self._declare_attributes(named[1], named[2], place, found[0].lstrip() if has_lines else "")
        elif keyword == "ELEMENT":
            model = self._model(named[2])
            if named[1] not in self.elements:
                self.elements[named[1]] = ElementDeclaration(model, place, _comment_above(found, previous))
                self.flattened.append(f"<!ELEMENT {named[1]} {'ANY' if model.kind == 'unknown' else named[2]}>")
        elif UNKNOWN not in body:
            self.flattened.append(f"<!NOTATION {body}>")

    def _declare_entity(self, body: str, place: Place) -> None:
        found = _ENTITY.fullmatch(body)
        if found is None:
            if UNKNOWN in body:
                return
            raise Malformed("an entity has a name and then a quoted value, or SYSTEM or PUBLIC and a location")
        entities, name = self._entities, found["name"]
        if name in (entities.parameters if found["parameter"] else entities.general):
            return
        if found["value"]:
            value = entities.in_value(found["value"][1:-1], place)
            (entities.parameters if found["parameter"] else entities.general)[name] = value
        elif found["parameter"]:
            entities.parameters[name] = Module(
                found["location"][1:-1], found["public"] and found["public"][1:-1], place
            )

    def _declare_attributes(self, element: str, text: str, place: Place, written: str) -> None:
        """An attribute's place is where `written` has it or, if an entity brings it, where the list starts."""
        known = self.attributes.setdefault(element, {})
        lines = {each[1]: written.count("\n", 0, each.end()) for each in _written_names(written)}
        position, end = 0, len(text.rstrip())
        while position < end:
            found = _ATTRIBUTE.match(text, position)
            if found is None:
                if UNKNOWN not in text:
                    raise Malformed(f"attribute {text[position:].split()[0][:40]} needs a type and a default")
                self.open_attribute_lists.add(element)
                position = text.find(UNKNOWN, position) + 1 or end
                continue
            name, position = found["name"], found.end()
            if name not in known:
                own = Place(place.file, (place.line or 1) + lines[name]) if name in lines else place
                known[name] = self._attribute(found, own)
                self.flattened.append(f"<!ATTLIST {element} {_as_declared(known[name])}>")

    def _attribute(self, found: re.Match[str], place: Place) -> AttributeDefinition:
        kind, values, default = found["type"], None, None
        if UNKNOWN in kind:
            kind = "CDATA"
        elif "(" in kind:
            kind, values = "NMTOKEN", tuple(dict.fromkeys(re.findall(NAME, kind.partition("(")[2])))
        if found["default"] and UNKNOWN not in found["default"]:
            default = self._entities.in_default(found["default"][1:-1], place)
            default = default if kind == "CDATA" else " ".join(default.split())
        is_fixed = bool(found["fixed"]) and default is not None
        return AttributeDefinition(found["name"], kind, values, found["use"] == "REQUIRED", default, is_fixed, place)


def _written_names(attribute_list: str) -> list[re.Match[str]]:
    """The last is first, so that in a mapping the first of each name wins."""
    return list(re.finditer(rf"\s({NAME})(?=\s+[A-Z%(])", attribute_list))[::-1]


def _as_declared(attribute: AttributeDefinition) -> str:
    kind = f"({'|'.join(attribute.values)})" if attribute.values else attribute.type
    if attribute.default is None:
        return f"{attribute.name} {kind} {'#REQUIRED' if attribute.required else '#IMPLIED'}"
    default = re.sub('[&<"]', lambda found: f"&#{ord(found[0])};", attribute.default)
    return f'{attribute.name} {kind} {"#FIXED " if attribute.fixed else ""}"{default}"'


def _end_of_section(text: str, position: int) -> int:
    depth = 1
    for mark in _SECTION_MARK.finditer(text, position):
        depth += -1 if mark[0] == "]]>" else 1
        if not depth:
            return mark.end()
    raise Malformed("this conditional section has no ]]>")


def _why_no_markup(text: str) -> str:
    if text.startswith(("<!--", "<?")):
        return "this comment or instruction is never closed"
    if keyword := re.match(r"<!(ELEMENT|ATTLIST|ENTITY|NOTATION)\s", text):
        return f"this {keyword[1]} declaration lacks its > or a closing quote"
    return "expected <!ELEMENT, <!ATTLIST, <!ENTITY, <!NOTATION, a comment or a parameter entity"


def _comment_above(declaration: re.Match[str], previous: re.Match[str] | None) -> str | None:
    """A comment documents the declaration right below it, unless it is a banner or trails other text."""
    if previous is None or not previous["comment"] or re.search(r"[=*#~_]{4}", previous["comment"]):
        return None
    text, start = declaration.string, previous.start("markup")
    stands_alone = not text[text.rfind("\n", 0, start) + 1 : start].strip()
    is_adjacent = re.fullmatch(r"[ \t]*\n?[ \t]*", text[previous.end() : declaration.start("markup")])
    return summary(previous["comment"]) if stands_alone and is_adjacent else None
