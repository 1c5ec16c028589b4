"""A DTD's entities, and their expansion within a budget."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from xqcheck.base.records import record
from xqcheck.schema.errors import MissingPart, SchemaError
from xqcheck.schema.grammar import Place
from xqcheck.schema.readers.locations import Locator, missing_part

NAME = r"""[^\s%&;<>"'()\[\]|,?*+#=/\0]+"""
LITERAL = r"""(?:"[^"]*"|'[^']*')"""
# Stands for the text of a parameter entity that a missing module would have defined. XML has no such character.
UNKNOWN = "\0"

_IN_DECLARATION = re.compile(rf"{LITERAL}|%({NAME});")
_IN_VALUE = re.compile(rf"%({NAME});|&#(x[0-9a-fA-F]{{1,8}}|\d{{1,8}});")
_IN_DEFAULT = re.compile(rf"&({NAME});|&#(x[0-9a-fA-F]{{1,8}}|\d{{1,8}});|[\t\n]")
_PREDEFINED = {"lt": "<", "gt": ">", "amp": "&", "apos": "'", "quot": '"'}
_CHARACTER_ENTITIES = re.compile(r"(?i)\.(ent|pen)$|entit|char|^iso|lat(in)?-?\d|symbol|special")
# Characters in all expansions, and in one entity. Past either, a DTD is refused as an entity bomb.
_MOST_EXPANDED = 32_000_000
_LONGEST_ENTITY = 1_000_000
# A reference costs as much as this many characters, so that entities without text cannot go on for ever.
_COST_OF_A_REFERENCE = 100


@record
class Module:
    """An external parameter entity."""

    location: str
    public: str | None
    place: Place


class Entities:
    """The first declaration of a name counts. Each method takes the place to blame if the DTD is at fault."""

    def __init__(self, locator: Locator) -> None:
        self._locator = locator
        self.parameters: dict[str, str | Module] = {}
        self.general: dict[str, str] = {}
        self._open: set[str] = set()
        self._budget = _MOST_EXPANDED
        self._passed_over: list[MissingPart] = []  # missing files that seem to hold only character entities

    @contextmanager
    def replacement(self, name: str, place: Place) -> Iterator[tuple[str, str | None]]:
        """A parameter entity's text, and the file that it is, if it is a module."""
        entity, path = self.parameters.get(name), None
        if isinstance(entity, Module):
            path = self._find(entity)
            text = self._locator.files.text(path) if path else UNKNOWN
        else:
            text = self._undefined(name, place) if entity is None else entity
        with self._expanding(f"%{name};", text, place):
            yield text, path

    def in_declaration(self, text: str, place: Place) -> str:
        """Parameter entities are expanded outside quotes, each with a space on either side."""

        def expanded(found: re.Match[str]) -> str:
            if not found[1]:
                return found[0]
            with self.replacement(found[1], place) as (inner, _):
                return f" {self.in_declaration(inner, place)} "

        return _IN_DECLARATION.sub(expanded, text) if "%" in text else text

    def in_value(self, text: str, place: Place) -> str:
        """The replacement text of an entity with this literal value."""

        def expanded(found: re.Match[str]) -> str:
            if not found[1]:
                return _character(found[2], place)
            with self.replacement(found[1], place) as (inner, _):
                return self.in_value(inner, place)

        value = _IN_VALUE.sub(expanded, text)
        if len(value) > _LONGEST_ENTITY:
            raise _bomb(place)
        return value

    def in_default(self, text: str, place: Place) -> str:
        """An attribute's default value. An entity that is not defined stays as it is written."""

        def expanded(found: re.Match[str]) -> str:
            if not found[1]:
                return _character(found[2], place) if found[2] else " "
            if found[1] in _PREDEFINED or found[1] not in self.general:
                return _PREDEFINED.get(found[1], found[0])
            with self._expanding(found[0], self.general[found[1]], place):
                return self.in_default(self.general[found[1]], place)

        return _IN_DEFAULT.sub(expanded, text)

    def note_all_missing(self) -> None:
        """Reports the missing files that had been taken for sets of character entities."""
        for part in self._passed_over:
            self._locator.note(part)

    @contextmanager
    def _expanding(self, reference: str, text: str, place: Place) -> Iterator[None]:
        if reference in self._open:
            raise SchemaError(place.file, place.line, f"its entities refer to themselves through {reference}")
        self._budget -= len(text) + _COST_OF_A_REFERENCE
        if self._budget < 0:
            raise _bomb(place)
        self._open.add(reference)
        yield
        self._open.remove(reference)

    def _find(self, module: Module) -> str | None:
        path = next(self._locator.candidates(module.location, module.place.file, module.public), None)
        if path is None:
            part = missing_part(module.location, module.place.file, module.place.line)
            if "//ENTITIES" in (module.public or "") or _CHARACTER_ENTITIES.search(module.location.rpartition("/")[2]):
                self._passed_over.append(part)
            else:
                self._locator.note(part)
        return path

    def _undefined(self, name: str, place: Place) -> str:
        if not self._locator.gaps:
            self.note_all_missing()
        if not self._locator.gaps:
            raise SchemaError(place.file, place.line, f"the parameter entity %{name}; is not declared before its use")
        return UNKNOWN


def _character(number: str, place: Place) -> str:
    code = int(number[1:], 16) if number.startswith("x") else int(number)
    if not 0 < code <= 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        raise SchemaError(place.file, place.line, f"not a well-formed DTD: &#{number}; is no character")
    return chr(code)


def _bomb(place: Place) -> SchemaError:
    return SchemaError(place.file, place.line, "its entities would expand to far more text than any real DTD has")
