"""Reads documents in one streaming pass, with as little work for each element as Python allows.

Expat opens no file of its own accord, so external entities and DTDs stay unread. It refuses entity bombs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any
from xml.parsers import expat

from xqcheck import limits
from xqcheck.schema.observed.forms import Form
from xqcheck.schema.observed.summary import Summary, merged
from xqcheck.schema.readers.documents.shapes import MOST_NAMES, SEPARATOR, UNREAD, Shape, Tables, Token, TooManyNames

_LONGEST_TEXT = 1 << 16


class Unreadable(Exception):
    def __init__(self, message: str, line: int) -> None:
        super().__init__(message)
        self.line = line


class Scanner:
    """Give it documents in the order of their names. After an `Unreadable` one, its summary is of no use."""

    def __init__(self) -> None:
        self._earlier: Summary = {}
        self._start_over()

    def _start_over(self) -> None:
        self._tables = Tables()
        self._files: list[str] = []

    def summary(self) -> Summary:
        self._earlier = merged(self._earlier, self._tables.summary(self._files))
        self._start_over()
        return self._earlier

    def read(self, file: str, pieces: Iterable[bytes]) -> None:
        """`pieces` are in UTF-8, whatever the document declares."""
        parser = expat.ParserCreate("utf-8", SEPARATOR)
        parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_ALWAYS)
        parser.buffer_text = True
        self._files.append(file)
        texts: list[str] = []
        finish = _listen(parser, self._tables, len(self._files) - 1, texts)
        stretches: Summary = {}
        try:
            for piece in pieces:
                parser.Parse(piece)
                if len(texts) > 2 and len(text := "".join(texts)) > _LONGEST_TEXT:
                    texts[:] = [" " if text.isspace() else UNREAD]
                if len(self._files) == 1 and len(self._tables.shapes) > limits.ELEMENT_SHAPES:
                    stretches = merged(stretches, self._tables.summary(self._files), same_document=True)
            parser.Parse(b"", True)
        except expat.ExpatError as error:
            raise Unreadable(_explained(expat.errors.messages[error.code]), error.lineno) from None
        except TooManyNames:
            raise Unreadable(f"it has over {MOST_NAMES:,} element names", 1) from None
        finally:
            parser.StartElementHandler = None  # which refers to the parser
        finish()
        if stretches:
            whole = merged(stretches, self._tables.summary(self._files), same_document=True)
            self._earlier = merged(self._earlier, whole)
        if stretches or len(self._tables.name_bits) > MOST_NAMES:
            self.summary()


def _explained(message: str) -> str:
    return message if message.startswith(("not well-formed", "limit")) else f"not well-formed ({message})"


def _listen(parser: expat.XMLParserType, tables: Tables, file: int, texts: list[str]) -> Callable[[], None]:
    """Sets the parser's handlers, and returns what ends the document.

    The open element's state is in local variables, which are Python's fastest. `once` and `twice` are bit sets of its
    children, `below` and `twice_below` of its descendants, and `runs` counts its text nodes that are not blank.
    """
    shapes, document, join, unknown = tables.shapes, 1 << file, "".join, Form.UNKNOWN
    cut = limits.LISTED_VALUE_LENGTH + 1
    stack: list[Any] = []
    kind, line = tables.document, 1
    given: dict[str, str] = {}
    once = twice = below = twice_below = runs = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal kind, line, given, once, twice, below, twice_below, runs
        if texts:
            if runs < 2 and not join(texts).isspace():
                runs += 1
            texts.clear()
        table = kind.children[name]
        if attributes:
            signature: list[Token] = [*attributes]
            for key in attributes:
                signature.append(table.tokens[key][attributes[key]])
            child = table.kinds[tuple(signature)]
        else:
            child = table.bare
        stack.append((kind, line, given, once | child.bits, twice | once & child.bits, below, twice_below, runs))
        kind, line, given = child, parser.CurrentLineNumber, attributes
        once = twice = below = twice_below = runs = 0

    def end(name: str) -> None:
        nonlocal kind, line, given, once, twice, below, twice_below, runs
        text = join(texts)
        texts.clear()
        if once or runs:
            runs += runs < 2 and text != "" and not text.isspace()
            shape: Shape = kind, unknown, runs, once, twice, below, twice_below
            text, inner, twice_inner = UNREAD, below | kind.name_bit, twice_below | below & kind.name_bit
        else:
            shape = kind, kind.text_tokens[text], text != "", 0, 0, 0, 0
            inner, twice_inner = kind.name_bit, 0
        if tally := shapes.get(shape):
            tally[0] |= document
            tally[1] += 1
        else:
            shown = {key: value[:cut] for key, value in given.items()}
            shapes[shape] = [document, 1, file, line, shown, text[:cut]]
        kind, line, given, once, twice, below, twice_below, runs = stack.pop()
        twice_below |= twice_inner | below & inner
        below |= inner

    def remark(*content: str) -> None:
        nonlocal runs
        if texts and not join(texts).isspace():
            runs = min(runs + 1, 2)
            texts.clear()

    def skipped(name: str, is_parameter_entity: bool) -> None:
        if not is_parameter_entity:
            texts.append(UNREAD)

    def external(context: str | None, *location: str | None) -> int:
        skipped("", context is None)
        return 1  # go on without it

    def finish() -> None:
        stack.append((kind, line, given, 0, 0, 0, 0, 0))
        end("")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = texts.append
    parser.CommentHandler = parser.ProcessingInstructionHandler = remark
    parser.SkippedEntityHandler, parser.ExternalEntityRefHandler = skipped, external
    return finish
