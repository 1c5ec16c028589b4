"""Streams a document through a projector. Memory grows with the depth of the document, not with its length.

Nothing outside the document is ever read. Its prolog is copied as it is, so that an engine finds the same DTD,
with the same defaults, entities and IDs.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable
from typing import BinaryIO, Final, NoReturn
from xml.parsers import expat

from xqcheck.base.escaping import escaped_attribute, escaped_text
from xqcheck.project.files.xml_input import DocumentError, XmlInput
from xqcheck.projection.conformity import Expectation, Misfit
from xqcheck.projection.paths import Name
from xqcheck.projection.projector import INSEPARABLE_ATTRIBUTES, State

_SEPARATOR: Final = "\x01"  # no name or namespace can have it
_LONGEST_CHECKED: Final = 4096  # of an element's text; a longer one is not held just to check it
_START_TAG: Final = re.compile(rb"""(<[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*?)/?>""")


def prune(projector: State, source: BinaryIO, target: BinaryIO, progress: Callable[[int], None] | None = None) -> None:
    """Writes in the document's own encoding, and tells `progress` of the bytes read. Raises `DocumentError`."""
    document = XmlInput(source)
    target.write(document.mark)
    output = io.TextIOWrapper(target, document.encoding, "xmlcharrefreplace", newline="")
    pruner = _Pruner(projector, output.write)
    try:
        for piece in document.pieces():
            pruner.feed(piece)
            if progress:
                progress(document.position)
        pruner.feed(b"", last=True)
    finally:
        output.detach()


class _Names(dict[str, tuple[Name, str]]):
    """From a name as expat gives it to its expanded and its written form."""

    def __missing__(self, given: str) -> tuple[Name, str]:
        uri, local, *prefix = given.split(_SEPARATOR) if _SEPARATOR in given else ("", given)
        return self.setdefault(given, ((uri, local), ":".join((*prefix, local))))


class _Open:
    """An element whose end has not come. `tag` is its start tag without the closing bracket."""

    __slots__ = ("state", "name", "tag", "expectation", "text")

    def __init__(self, state: State, name: str, tag: str) -> None:
        self.state, self.name, self.tag = state, name, tag
        self.expectation: Expectation | None = state.expectation
        self.text = "" if state.values else None


class _Pruner:
    """A start tag is held back until something inside its element is kept. `_written` counts those that are out."""

    def __init__(self, projector: State, write: Callable[[str], object]) -> None:
        self._write = write
        self._open = [_Open(projector, "", "")]
        self._written = 1
        self._in_tag = False  # whether the last start tag still lacks its closing bracket
        self._skipped = 0  # the depth inside an element of which nothing is needed
        self._declarations = ""  # of namespaces, for the next start tag
        self._has_doctype = False
        self._names = _Names()
        self._parser = parser = expat.ParserCreate("utf-8", _SEPARATOR)
        parser.namespace_prefixes = parser.buffer_text = True
        parser.DefaultHandlerExpand = self._prolog
        parser.StartNamespaceDeclHandler = self._declare
        parser.StartElementHandler = self._start_root
        parser.ExternalEntityRefHandler = self._refuse_external_entity

    def feed(self, piece: bytes, last: bool = False) -> None:
        parser = self._parser
        try:
            parser.Parse(piece, last)
        except expat.ExpatError as error:
            raise DocumentError(_explained(error), error.lineno, error.offset + 1) from None

    def _fail(self, message: object) -> NoReturn:
        raise DocumentError(str(message), self._parser.CurrentLineNumber, self._parser.CurrentColumnNumber + 1)

    # Around the document element

    def _prolog(self, text: str) -> None:
        if re.match(r"""<\?xml\s+version\s*=\s*["']1\.1""", text):
            self._fail("XML 1.1 is not supported")
        if text == "<!ENTITY" and "XML_BLAP_MAX_AMP" not in dict(expat.features):
            self._fail(f"entities are refused, because {expat.EXPAT_VERSION} cannot limit their expansion")
        self._has_doctype |= text == "<!DOCTYPE"
        self._write(text)

    def _refuse_external_entity(self, context: str, base: str | None, system: str | None, public: str | None) -> int:
        self._fail(f"the external entity {system} is not read: put its text into the document first")

    def _start_root(self, given: str, attributes: dict[str, str]) -> None:
        parser = self._parser
        parser.DefaultHandlerExpand = None
        parser.CommentHandler, parser.ProcessingInstructionHandler = self._comment, self._instruction
        parser.SkippedEntityHandler = self._undeclared_entity
        self._attend()
        self._start(given, attributes)

    def _end_root(self) -> None:
        parser = self._parser
        parser.CommentHandler = parser.ProcessingInstructionHandler = parser.CharacterDataHandler = None
        parser.DefaultHandlerExpand = self._write

    # Elements

    def _declare(self, prefix: str | None, uri: str | None) -> None:
        if not self._skipped:
            self._declarations += f' xmlns{":" + prefix if prefix else ""}="{escaped_attribute(uri or "")}"'

    def _start(self, given: str, attributes: dict[str, str]) -> None:
        name, written = self._names[given]
        parent, declarations, self._declarations = self._open[-1], self._declarations, ""
        try:
            state = parent.state.child(name)
            if parent.expectation:
                parent.expectation = parent.expectation.after(name)
            is_root = len(self._open) == 1
            if state.is_idle and not is_root:
                self._skip()
                return
            element = _Open(state, written, f"<{written}{declarations}")
            has_kept = (attributes or state.required_attributes) and self._add_attributes(element, attributes)
        except Misfit as misfit:
            self._fail(misfit)
        self._open.append(element)
        if state.is_kept or has_kept or is_root:
            self._write_held_tags()

    def _add_attributes(self, element: _Open, attributes: dict[str, str]) -> bool:
        """Whether one of them is needed for its own sake."""
        state, missing, has_kept, kept = element.state, element.state.required_attributes, False, ""
        for given, value in attributes.items():
            name, written = self._names[given]
            is_kept, values = state.attribute(name)
            if values:
                values.check(value)
            if is_kept or name in INSEPARABLE_ATTRIBUTES:
                kept += f' {written}="{escaped_attribute(value)}"'
                has_kept |= is_kept
            if name in missing:
                missing -= {name}
        if missing:
            raise Misfit(f"{state.name[1]} lacks @{min(missing)[1]}, which the schema requires")
        element.tag = (kept and self._has_doctype and self._tag_with_entities()) or element.tag + kept
        return has_kept

    def _tag_with_entities(self) -> str | None:
        """From attributes, expat silently drops the entities that an external DTD declares. Such a tag is copied."""
        found = _START_TAG.match(self._parser.GetInputContext() or b"")
        return found[1].decode() if found and re.search(rb"&(?!#|(?:amp|lt|gt|quot|apos);)", found[1]) else None

    def _end(self, given: str) -> None:
        element = self._open.pop()
        try:
            if element.expectation and not element.expectation.is_met:
                raise element.expectation.unmet()
            if element.text is not None and element.state.values:
                element.state.values.check(element.text)
        except Misfit as misfit:
            self._fail(misfit)
        if self._written > len(self._open):
            self._write("/>" if self._in_tag else f"</{element.name}>")
            self._written, self._in_tag = self._written - 1, False
            if self._written == 1:
                self._end_root()

    def _write_held_tags(self) -> None:
        for element in self._open[self._written :]:
            self._write(">" + element.tag if self._in_tag else element.tag)
            self._in_tag = True
        self._written = len(self._open)

    def _keep(self, markup: str) -> None:
        if self._written < len(self._open):
            self._write_held_tags()
        self._write(">" + markup if self._in_tag else markup)
        self._in_tag = False

    # Elements of which nothing is needed. Most of a document is, so its handlers only count.

    def _skip(self) -> None:
        parser, self._skipped = self._parser, 1
        parser.StartElementHandler, parser.EndElementHandler = self._start_skipped, self._end_skipped
        parser.CharacterDataHandler = None

    def _start_skipped(self, given: str, attributes: dict[str, str]) -> None:
        self._skipped += 1

    def _end_skipped(self, given: str) -> None:
        self._skipped -= 1
        if not self._skipped:
            self._attend()

    def _attend(self) -> None:
        parser = self._parser
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text

    # What lies between elements

    def _text(self, text: str) -> None:
        element = self._open[-1]
        if element.text is not None and (element.text or not text.isspace() or element.state.is_leaf):
            element.text = element.text + text if len(element.text) < _LONGEST_CHECKED else None
        if element.state.keeps_text:
            self._keep(escaped_text(text))

    def _comment(self, text: str) -> None:
        if not self._skipped and self._open[-1].state.keeps_comments:
            self._keep(f"<!--{text}-->")

    def _instruction(self, target: str, data: str) -> None:
        if not self._skipped and self._open[-1].state.keeps_instructions:
            self._keep(f"<?{target} {data}?>" if data else f"<?{target}?>")

    def _undeclared_entity(self, name: str, is_parameter: bool) -> None:
        """The external DTD may make anything of it, so the reference stays wherever something could be needed."""
        if not self._skipped:
            self._open[-1].text = None
            self._keep(f"&{name};")


def _explained(error: expat.ExpatError) -> str:
    problem = expat.ErrorString(error.code)
    if "amplification" in problem:
        return "entities expand to more than 100 times the size of the document, which is refused"
    return f"malformed XML: {'the document ends too early' if problem == 'no element found' else problem}"
