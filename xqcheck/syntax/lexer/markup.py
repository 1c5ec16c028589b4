"""The tokens of direct constructors and string constructors, where white space and `(:` are text."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.base.findings import Fix
from xqcheck.base.source import Span
from xqcheck.syntax.ast.constructors import DirectComment, DirectInstruction, Text
from xqcheck.syntax.ast.types import Literal, Name
from xqcheck.syntax.lexer.characters import NCNAME, QNAME, check_name, name_parts, pattern
from xqcheck.syntax.lexer.code import CodeScanner
from xqcheck.syntax.log import Refusal, refusal, syntax_error

_TAG = rf"<(/?)({QNAME})([ \t\n]*+>|)"
_IN_TAG = rf"""([ \t\n]*+)(?:(/?>)|({QNAME})[ \t\n]*+(=[ \t\n]*+(["']|)|)|)"""
_ELEMENT_TEXT = r"[^<{}]*+(?:(?:\{\{|\}\})[^<{}]*+)*+"
_TEMPLATE_TEXT = r"(?:[^`{}]++|\{\{|\}\}|``)*+"
_ATTRIBUTE_TEXT = {quote: rf"(?:[^<{{}}{quote}]++|\{{\{{|\}}\}}|{quote}{quote})*+" for quote in "\"'"}
_ATTRIBUTE_KINDS = {'"': "QUOTED_ATTRIBUTE", "'": "APOSTROPHE_ATTRIBUTE"}
_TEXT_KINDS = {'"': "QUOTED_TEXT", "'": "APOSTROPHE_TEXT"}
_new = tuple.__new__  # Span's own constructor takes twice as long


class TokenSource(CodeScanner):
    __slots__ = ()

    def advance_in_tag(self) -> object:
        return self._advance_with(self._scan_in_tag)

    def advance_in_element(self) -> object:
        return self._advance_with(self._scan_in_element)

    def advance_in_quotes(self) -> object:
        return self._advance_with(self._scan_in_quotes)

    def advance_in_apostrophes(self) -> object:
        return self._advance_with(self._scan_in_apostrophes)

    def advance_in_string_constructor(self) -> object:
        return self._advance_with(self._scan_in_string_constructor)

    def advance_in_template(self) -> object:
        return self._advance_with(self._scan_in_template)

    def advance_after_interpolation(self) -> object:
        return self._advance_with(self._scan_character)

    def _advance_with(self, scan: Callable[[], None]) -> object:
        value = self.value
        self.start = self.previous_end = self.end
        try:
            scan()
        except Refusal as error:
            self.kind, self.value = "ERROR", error.finding
        return value

    def _scan_character(self) -> None:
        character = self.text[self.start : self.start + 1]
        self.kind = self.value = character or "END"
        self.end = self.start + len(character)

    def _name_at(self, start: int, text: str) -> Name:
        span = _new(Span, (self.source, start, start + len(text)))
        if not text.isascii():
            check_name(span)
        prefix, local = name_parts(text)
        return Name(span, prefix, local)

    def scan_markup(self, start: int) -> None:
        if found := pattern(_TAG).match(self.text, start):
            slash, name, close = found.groups()
            self.value = self._name_at(start + 1 + len(slash), name)
            self.kind, self.end = ("END_TAG", found.end()) if slash and close else ("START_TAG", found.end(2))
            if slash and not close:
                raise refusal(self.span(self.start, self.end), "expected `>` to finish this end tag")
        elif self.text.startswith("<!--", start):
            self._scan_comment(start)
        elif self.text.startswith("<?", start):
            self._scan_instruction(start)
        elif self.text.startswith("<![CDATA[", start):
            raise refusal(self.span(start, start + 9), "a CDATA section can only stand inside an element constructor")
        else:
            self.kind, self.value, self.end = "<", "<", start + 1

    def _scan_comment(self, start: int) -> None:
        close = self.text.find("--", start + 4)
        if close < 0:
            raise refusal(self.span(start, start + 4), "this XML comment is never closed", "close it with `-->`")
        if not self.text.startswith("-->", close):
            raise refusal(self.span(close, close + 2), "an XML comment cannot contain `--`")
        self.kind, self.end = "XML_COMMENT", close + 3
        self.value = DirectComment(self.span(start, self.end), self.text[start + 4 : close])

    def _scan_instruction(self, start: int) -> None:
        found = pattern(rf"(?s)<\?({NCNAME})(?:[ \t\n]+(.*?))??\?>").match(self.text, start)
        if not found:
            message = "expected a processing instruction of the form `<?target content?>`"
            raise refusal(self.span(start, start + 2), message)
        target = self._name_at(found.start(1), found[1])
        if target.local.lower() == "xml":
            help = "an XML declaration is written by the serializer, not by the query"
            raise refusal(target.span, f"a processing instruction cannot be named {target.local}", help)
        self.kind, self.end = "XML_INSTRUCTION", found.end()
        self.value = DirectInstruction(self.span(start, self.end), target, found[2] or "")

    def _scan_in_tag(self) -> None:
        found = pattern(_IN_TAG).match(self.text, self.start)
        assert found
        space, close, name, equals, quote = found.groups()
        self.start, self.end = self.start + len(space), found.end()
        if close:
            self.kind = self.value = close
        elif not name:
            self._scan_character()
            self.kind = "END" if self.kind == "END" else "STRAY"
        elif not quote:
            missing = "a value in quotes" if equals else "`=` and a value in quotes"
            help = f'write `{name}="{{ ... }}"`' if self.text.startswith(("{", "$"), self.end) else None
            raise refusal(self.span(*found.span(3)), f"expected {missing} after the attribute {name}", help)
        elif not space and not self.log.has("unspaced_attributes"):
            raise refusal(self.span(*found.span(3)), f"expected a space before the attribute {name}")
        else:
            self.kind, self.value = _ATTRIBUTE_KINDS[quote], self._name_at(self.start, name)

    def _scan_in_attribute(self, quote: str) -> None:
        start = self.start
        opening = self.text[start : start + 2]
        if opening and opening[0] in (quote, "{") and opening[1:] != opening[0]:
            self.kind = self.value = opening[0]
            self.end = start + 1
        elif text := self._run(_ATTRIBUTE_TEXT[quote], start):
            value = self.unescape(text.replace("\n", " ").replace("\t", " "), start, "{}" + quote)
            self.kind, self.value = _TEXT_KINDS[quote], Text(_new(Span, (self.source, start, self.end)), value)
        else:
            self._scan_delimiter()

    def _scan_in_quotes(self) -> None:
        self._scan_in_attribute('"')

    def _scan_in_apostrophes(self) -> None:
        self._scan_in_attribute("'")

    def _scan_in_element(self) -> None:
        opening = self.text[self.start : self.start + 2]
        if opening and opening[0] == "<" and opening != "<!":
            self.scan_markup(self.start)
        elif opening and opening[0] == "{" and opening != "{{":
            self.kind = self.value = "{"
            self.end = self.start + 1
        else:
            self._scan_text()

    def _scan_text(self) -> None:
        text = self._run(_ELEMENT_TEXT, self.start)
        boundary = not text.strip(" \t\n")
        value = text if boundary else self.unescape(text, self.start, "{}")
        while self.text.startswith("<![CDATA[", self.end):
            close = self.text.find("]]>", self.end)
            if close < 0:
                span = self.span(self.end, self.end + 9)
                raise refusal(span, "this CDATA section is never closed", "close it with `]]>`")
            value += self.text[self.end + 9 : close]
            value += self.unescape(self._run(_ELEMENT_TEXT, close + 3), close + 3, "{}")
            boundary = False
        if self.end > self.start:
            span = _new(Span, (self.source, self.start, self.end))
            self.kind, self.value = "ELEMENT_TEXT", Text(span, value, boundary)
        elif self.text.startswith("<", self.start):
            self.scan_markup(self.start)
        else:
            self._scan_delimiter()

    def _scan_delimiter(self) -> None:
        self._scan_character()
        if self.kind == "}":
            span = self.span(self.start, self.end)
            help = "write `}}` for a brace; if it should end an enclosed expression, a tag or quote is still open"
            raise Refusal(syntax_error(span, "this `}` stands in literal text", help, fix=Fix(span, "}}")))

    def _run(self, expression: str, start: int) -> str:
        found = pattern(expression).match(self.text, start)
        assert found
        self.end = found.end()
        return found[0]

    def _scan_in_template(self) -> None:
        if text := self._run(_TEMPLATE_TEXT, self.start):
            value = text.replace("{{", "{").replace("}}", "}").replace("``", "`")
            self.kind, self.value = "TEMPLATE_TEXT", Literal(self.span(self.start, self.end), "string", value)
        else:
            self._scan_delimiter()
            self.kind = "TEMPLATE_END" if self.kind == "`" else self.kind

    def _scan_in_string_constructor(self) -> None:
        found = pattern(r"`\{|\]``|\Z").search(self.text, self.start)
        assert found
        if found.start() > self.start:
            self.kind, self.end = "CONSTRUCTOR_TEXT", found.start()
            self.value = Literal(self.span(self.start, self.end), "string", self.text[self.start : self.end])
        else:
            self.kind = self.value = found[0] or "END"
            self.end = found.end()
