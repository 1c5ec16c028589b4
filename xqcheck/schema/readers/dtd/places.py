"""The lines and comments of a DTD's declarations, which libxml2 does not keep."""

from __future__ import annotations

import re

from xqcheck.schema.grammar import Place
from xqcheck.schema.grammar_builder import summary
from xqcheck.schema.readers.dtd.parsing import DECLARATION, ParsedDtd


class DtdPlaces:
    """Keyed by names as the DTD writes them. The first declaration of a name counts."""

    def __init__(self, parsed: ParsedDtd) -> None:
        self.elements: dict[str, Place] = {}
        self.documentation: dict[str, str | None] = {}
        self._lists: dict[str, list[tuple[Place, str]]] = {}
        self._entities: dict[str, str] = {entity.name: entity.content or "" for entity in parsed.dtd.iterentities()}
        for path, text in parsed.texts.items():
            self._scan(path, text)

    def attribute(self, element: str, name: str) -> Place | None:
        """Where the attribute is written or, if an entity brings it, where the element's list starts."""
        lists = self._lists.get(element, [])
        for place, text in lists:
            if found := re.search(rf"\s{re.escape(name)}(?=\s+[A-Z%(])", text):
                return Place(place.file, (place.line or 1) + text.count("\n", 0, found.end()))
        return lists[0][0] if lists else self.elements.get(element)

    def _scan(self, path: str, text: str) -> None:
        line, offset = 1, 0
        previous: re.Match[str] | None = None
        for found in DECLARATION.finditer(text):
            line, offset = line + text.count("\n", offset, found.start()), found.start()
            if found["keyword"] in ("ELEMENT", "ATTLIST"):
                name = re.sub(r"%([^;]+);", lambda used: self._entities.get(used[1], ""), found["name"]).strip()
                if found["keyword"] == "ATTLIST":
                    self._lists.setdefault(name, []).append((Place(path, line), text[found.start() : found.end()]))
                elif name not in self.elements:
                    self.elements[name] = Place(path, line)
                    self.documentation[name] = _comment_above(text, previous, found.start())
            previous = found


def _comment_above(text: str, previous: re.Match[str] | None, start: int) -> str | None:
    """A comment documents the declaration right below it, unless it is a banner or trails other text."""
    if previous is None or not previous["comment"] or re.search(r"[=*#~_]{4}", previous["comment"]):
        return None
    stands_alone = not text[text.rfind("\n", 0, previous.start()) + 1 : previous.start()].strip()
    is_adjacent = re.fullmatch(r"[ \t]*\n?[ \t]*", text[previous.end() : start])
    return summary(previous["comment"]) if stands_alone and is_adjacent else None
