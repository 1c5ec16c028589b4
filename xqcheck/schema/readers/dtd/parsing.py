"""Parsing a DTD and its modules with libxml2, which is handed each file and opens none itself."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from lxml import etree

from xqcheck.schema.errors import SchemaError
from xqcheck.schema.readers.locations import Locator, why_missing
from xqcheck.schema.readers.markup import reworded
from xqcheck.schema.readers.urls import local_path

# Comments, instructions and quoted text may hold what looks like a declaration, so they are matched whole.
DECLARATION = re.compile(
    r"""<!--(?P<comment>.*?)-->|<\?.*?\?>"""
    r"""|<!(?P<keyword>[A-Z]+)\s+(?P<name>[^\s(>"']+)(?P<body>(?:[^>"']|"[^"]*"|'[^']*')*+)>""",
    re.DOTALL,
)

_CHARACTER_ENTITIES = re.compile(r"(?i)\.(ent|pen)$|entit|char|^iso|lat(in)?-?\d|symbol|special")


class ParsedDtd(etree.Resolver):
    """`dtd` has the declarations, `flattened` their text with entities expanded, and `texts` the files."""

    def __init__(self, locator: Locator) -> None:
        self._locator = locator
        self._missing: list[tuple[SchemaError, bool]] = []  # and whether it looks like character entities
        self.texts: dict[str, str] = {}
        # Only a document's internal subset can be written out again, so the DTD is read as part of one.
        holder = f'<!DOCTYPE holder [<!ENTITY % xqcheck.main SYSTEM "{Path(locator.main).as_uri()}">%xqcheck.main;]>'
        parser: Any = etree.XMLParser(no_network=True, load_dtd=True, resolve_entities=True, recover=True)
        parser.resolvers.add(self)
        try:
            root = etree.fromstring(f"{holder}<holder/>", parser)
        except etree.XMLSyntaxError:
            root = None
        self._check(parser.error_log)
        if root is None:
            raise SchemaError(locator.main, None, "not a well-formed DTD")
        tree: Any = root.getroottree()
        self.dtd: Any = tree.docinfo.internalDTD
        self.flattened: str = etree.tostring(tree, encoding="unicode").partition("[")[2]
        if not self.dtd.elements():
            raise self._missing[0][0] if self._missing else SchemaError(locator.main, None, "it declares no element")

    def resolve(self, url: str, public_id: str | None, context: object) -> Any:  # type: ignore[override]
        resolver: Any = self
        path = local_path(url or "")
        if path != self._locator.main:
            referrer, line, location = self._reference_to(url or "")
            path = next(self._locator.candidates(url, referrer, public_id), None)
            path = path or next(self._locator.candidates(location, referrer), None)
            if path is None:
                name = location.rpartition("/")[2]
                is_harmless = "//ENTITIES" in (public_id or "") or bool(_CHARACTER_ENTITIES.search(name))
                self._missing.append((SchemaError(referrer, line, why_missing(location)), is_harmless))
                return resolver.resolve_string(" ", context)
        assert path is not None
        if path not in self.texts:
            self.texts[path] = self._locator.files.text(path)
        return resolver.resolve_string(
            f"{_with_locations_escaped(self.texts[path])} ".encode(), context, base_url=Path(path).as_uri()
        )

    def _reference_to(self, url: str) -> tuple[str, int | None, str]:
        """The file and line that name a URL, and the location as they write it."""
        last_step = url.rpartition("/")[2]
        name = f"(?:{re.escape(last_step)}|{re.escape(unquote(last_step))})"
        for path, text in self.texts.items():
            if found := re.search(rf"""["']((?:[^"'\n]*[/\\])?{name})["']\s*>""", text):
                return path, text.count("\n", 0, found.start()) + 1, found[1]
        return self._locator.main, None, url

    def _check(self, log: Any) -> None:
        faults = [entry for entry in log if self._is_fault(entry)]
        for error, is_harmless in self._missing:
            # A file that only looked like character entities shows itself by the names that it leaves undefined.
            if not is_harmless or any("UNDECLARED_ENTITY" in fault.type_name for fault in faults):
                raise error
        for fault in faults:
            path = local_path(fault.filename or "")
            message = f"not a well-formed DTD: {reworded(fault.message)}"
            if path is not None and path in self.texts:
                raise SchemaError(path, fault.line, message)
            raise SchemaError(self._locator.main, None, message)

    def _is_fault(self, entry: Any) -> bool:
        """A repeated declaration or an undefined character leaves a DTD usable; an undefined parameter does not."""
        if "UNDECLARED_ENTITY" in entry.type_name and (name := re.search(r"['%]([^';]+)[';]", entry.message)):
            return any(f"%{name[1]};" in text for text in self.texts.values())
        return bool(entry.level_name == "FATAL")


def _with_locations_escaped(text: str) -> str:
    """libxml2 passes over a module whose location has a space, an accent or a backslash in it."""

    def escaped(found: re.Match[str]) -> str:
        location = quote(found["location"].replace("\\", "/"), safe="/:%?=&~+")
        return f"{found['start']}{found['quote']}{location}{found['quote']}"

    start = r"""<!ENTITY\s+%\s+\S+\s+(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+"""
    return re.sub(rf"""(?P<start>{start})(?P<quote>["'])(?P<location>.*?)(?P=quote)""", escaped, text)
