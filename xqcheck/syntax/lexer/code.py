"""The tokens of code: everything outside direct constructors and string constructors."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Set

from xqcheck.base.comments import comment_end
from xqcheck.base.findings import Finding
from xqcheck.base.source import Source, Span
from xqcheck.syntax.ast.expressions import Placeholder
from xqcheck.syntax.ast.types import Literal, Name
from xqcheck.syntax.lexer.characters import NCNAME, QNAME, check_name, name_parts, pattern, resolve_escapes
from xqcheck.syntax.lexer.keywords import (
    NAME_AND_BRACE,
    OPENERS,
    OPERATOR_WORDS,
    RESERVED_NODE_NAMES,
    UNLIKELY_NAMES,
    WORD,
)
from xqcheck.syntax.log import Log, Refusal, refusal
from xqcheck.values.names import collapsed

_TOKEN = re.compile(
    r"[ \t\n]*+(?:"
    r"(:=|\((?![:#])|->|=[!?]>|[),{}\[\];@\-#%]|//?|=>?|!=|!!?|\|\|?|>[>=]?|\.\.|\.(?![0-9]))"
    rf"|((\$)?(?!Q\{{){QNAME})"
    r"""|("[^"]*+(?:""[^"]*+)*+"|'[^']*+(?:''[^']*+)*+')"""
    r"|((?:[0-9]++(?:\.[0-9]*+)?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)"
    r"|(\(.|Q\{|``\[|<[<=]|\?\?|\?:(?!=)|::|.|))"
).match
_SYMBOL, _NAME, _DOLLAR, _STRING, _NUMBER = range(1, 6)
# Most tokens are known by their first character, and are read without that pattern.
_SPACE_CHARACTERS = frozenset(" \t\n")
_LONE_SYMBOLS = frozenset("),{}[];@#%")
_STARTS_OF_OTHERS = frozenset(["", *"0123456789!&(*+-./:<=>?\\^`|~"])
_SPACE = re.compile(r"[ \t\n]*+").match
_COMMENT = re.compile(r"[ \t\n]*+\(:").match
_VARIABLE = re.compile(rf"\$(?!Q\{{){QNAME}").match
# A name, and the punctuation mark after it. That is empty before `:`, `(:`, `(#` or a word, which take a `peek`.
_WORD = re.compile(rf"(?!Q\{{)({QNAME})[ \t\n]*+(\((?![:#])|[!-')-/;-@\[-^{{-~]|)").match
_DIGITS = "[0-9](?:[0-9_]*[0-9])?"
_NUMBER_IN_4_0 = (
    r"0x[0-9a-fA-F](?:[0-9a-fA-F_]*[0-9a-fA-F])?|0b[01](?:[01_]*[01])?"
    rf"|(?:{_DIGITS}(?:\.(?:{_DIGITS})?)?|\.{_DIGITS})(?:[eE][+-]?{_DIGITS})?"
)
_TAG_OPENING = r"[!?]|[^\s<>/=]+(?:\s*/?>|\s+[^\s<>/=]+\s*=)"
# What cannot start an operand, so that a `*` or `+` before it belongs to a cast's type.
_AFTER_A_TYPE = frozenset(["", ")", "]", "}", ",", ";", "=", "!=", "return", "then", "else", "satisfies", "instance"])
_new = tuple.__new__  # Span's own constructor takes twice as long


class Mismatch(Exception):
    """The next token is not one that a rule, which started at `start`, needs."""

    def __init__(self, wanted: Set[str], rule: str, start: int) -> None:
        self.wanted = wanted
        self.rule = rule
        self.start = start


class CodeScanner(ABC):
    """Holds the next token: its `kind`, its `value`, and its `start` and `end`."""

    __slots__ = ("end", "kind", "log", "previous_end", "room", "source", "start", "text", "unlikely_name", "value")

    def __init__(self, source: Source, text: str, start: int, log: Log, room: int) -> None:
        self.source = source
        self.text = text
        self.log = log
        self.room = room  # how many more levels of nesting are allowed
        self.unlikely_name: Span | None = None
        self.kind = ""
        self.value: object = None
        self.start = self.end = self.previous_end = start

    def span(self, start: int, end: int) -> Span:
        return _new(Span, (self.source, start, end))

    def mismatch(self, wanted: Set[str], rule: str, start: int) -> Exception:
        return Refusal(self.value) if isinstance(self.value, Finding) else Mismatch(wanted, rule, start)

    def advance(self, expected: Set[str]) -> object:
        """Give the value of the token that is held, and read the one after it."""
        value, text = self.value, self.text
        self.previous_end = start = self.end
        try:
            first = text[start]
            if first in _SPACE_CHARACTERS:
                start += 1
                first = text[start]
                if first in _SPACE_CHARACTERS:
                    start = _SPACE(text, start).end()  # type: ignore[union-attr]  # it always matches
                    first = text[start]
            if (
                first in _LONE_SYMBOLS
                or (first == "(" and text[start + 1] not in ":#")
                or (first == "/" and text[start + 1] != "/")
                or (first == "=" and text[start + 1] == " ")
            ):
                self.kind = self.value = first
                self.start, self.end = start, start + 1
                return value
            if first == ":" and text[start + 1] == "=":
                self.kind = self.value = ":="
                self.start, self.end = start, start + 2
                return value
        except IndexError:  # the text ends here, or after one more character
            first = ""
        self.start = start
        try:
            if first in _STARTS_OF_OTHERS:
                self._other(expected)
            elif first == "$" and (found := _VARIABLE(text, start)):
                self.kind, self.end = "VARIABLE", found.end()
                self.value = self._name(text[start + 1 : self.end])
            elif first == '"' or first == "'":
                self._string(first)
            elif found := _WORD(text, start):
                self._word(found, expected)
            else:
                self._other(expected)
        except Refusal as error:
            self.kind, self.value = "ERROR", error.finding
        return value

    def _other(self, expected: Set[str]) -> None:
        """Read what is neither a name nor a string."""
        found = _TOKEN(self.text, self.start)
        assert found and found.lastindex
        group = found.lastindex
        self.start, self.end = found.span(group)
        if group == _SYMBOL:
            self.kind = self.value = found[group]
        elif group == _NUMBER:
            self._number(found[group])
        elif found[group] == "(:":
            self._after_comments(expected)
        else:
            self._ambiguous(found[group], expected)

    def _after_comments(self, expected: Set[str]) -> None:
        previous_end, self.end = self.previous_end, self._comment(self.start)
        while found := _COMMENT(self.text, self.end):
            self.start, self.end = found.end() - 2, found.end()
            self.end = self._comment(self.start)
        CodeScanner.advance(self, expected)  # a subclass that observes tokens has seen this one already
        self.previous_end = previous_end

    def peek(self, position: int) -> re.Match[str]:
        """The first token at or after a position, as its pattern matched it."""
        while True:
            found = _TOKEN(self.text, position)
            assert found and found.lastindex
            if found[found.lastindex] != "(:":
                return found
            end = comment_end(self.text, found.end() - 2)
            if end is None:
                return found
            position = end

    def peek_text(self, position: int) -> str:
        found = self.peek(position)
        return found[_DOLLAR] or found[found.lastindex or 0]

    def _comment(self, start: int) -> int:
        end = comment_end(self.text, start)
        if end is None:
            help = "close it with `:)`; comments nest, so each `(:` inside it needs a `:)` too"
            raise refusal(self.span(start, start + 2), "this comment is never closed", help)
        self.log.comments.append(self.span(start, end))
        return end

    def _take_through(self, found: re.Match[str]) -> None:
        """Extend the token over one that `peek` found, and over the comments before it."""
        while (start := self.text.find("(:", self.end, found.start())) >= 0:
            self.end = self._comment(start)
        self.end = found.end()

    def _name(self, text: str) -> Name:
        """The name with which the token ends."""
        if not text.isascii():
            check_name(self.span(self.end - len(text), self.end))
        prefix, local = name_parts(text)
        return Name(_new(Span, (self.source, self.start, self.end)), prefix, local)

    def _word(self, found: re.Match[str], expected: Set[str]) -> None:
        word, follower = found.groups()
        self.end = self.start + len(word)
        if "NAME" in expected or "FUNCTION" in expected or "NAMED_TEST" in expected:
            follower = follower or self.peek_text(self.end)
            if word in OPENERS and self._opener(word, follower, expected):
                return
            self.kind, self.value = "NAME", self._name(word)
            if follower in {"(", "#", "(#"} and "FUNCTION" in expected:
                self.kind = "FUNCTION"
            elif follower == ":=" and "KEYWORD" in expected:
                self.kind = "KEYWORD"
            elif follower in {":", "::"} and ":" not in word:
                self._before_colon(word, follower, expected)
        elif "NCNAME" in expected:
            self.kind, self.value = "NCNAME", self._name(word)
            if ":" in word:
                self.end = self.start + word.index(":")
                self.value = self._name(self.text[self.start : self.end])
        elif word == "else" and "ELSE_AFTER_BRACE" in expected and self._continues_braced_if():
            self.kind, self.value = "ELSE_AFTER_BRACE", word
        elif word in expected and word.islower():
            self.kind = self.value = word
            if word == "else" and not follower and self._if_follows():
                self.kind = "ELSE_IF"
            elif word == "update" and self.peek_text(self.end) == "{":
                self.kind = "UPDATE_BEFORE_BRACE"
        else:
            self.kind, self.value = "NAME", self._name(word)

    def _before_colon(self, word: str, colon: str, expected: Set[str]) -> None:
        """Read `word:*` or `word::`, if that is what stands here."""
        if "WILDCARD" in expected and self.text.startswith(":*", self.end):
            self.end += 2
            self.kind, self.value = "WILDCARD", Name(self.span(self.start, self.end), word, "*")
        elif "AXIS" in expected and colon == "::":
            self._take_through(self.peek(self.end))
            self.kind, self.value = "AXIS", word

    def _continues_braced_if(self) -> bool:
        return self.log.has("else_after_braces") and self.peek_text(self.end) in ("{", "if")

    def _if_follows(self) -> bool:
        found = self.peek(self.end)
        return found[_NAME] == "if" and self.peek_text(found.end()) == "("

    def _opener(self, word: str, follower: str, expected: Set[str]) -> bool:
        """Read a word as the keyword that opens a construct, if what follows makes it one."""
        kinds = OPENERS[word]
        kind = kinds.get("(" if follower == "(#" else follower)
        if kind is None and WORD in kinds and follower[:1].isalpha() and follower not in OPERATOR_WORDS:
            kind = kinds[WORD]
        elif kind is None and NAME_AND_BRACE in kinds and self._name_and_brace_follow():
            kind = kinds[NAME_AND_BRACE]
        if kind is None or kind not in expected:
            if word in UNLIKELY_NAMES and "AXIS" in expected and not self.text.endswith("/", 0, self.start):
                self.unlikely_name = self.span(self.start, self.end)
            return False
        if follower == "(" and "FUNCTION" in expected and self._names_a_function(kind):
            return False
        self.kind, self.value = kind, word
        return True

    def _names_a_function(self, kind: str) -> bool:
        """Some words are keywords in a few dialects only, and elsewhere are names that a function can have."""
        match kind:
            case "VENDOR_TEST":
                return not self.log.has("json_nodes")
            case "JNODE_TEST":
                return not self.log.is_4_0
            case "fn":
                return not self.log.is_4_0 and not self._parameters_follow()
        return False

    def _parameters_follow(self) -> bool:
        found = self.peek(self.peek(self.end).end())
        while found[_DOLLAR] or found[_SYMBOL] == ",":
            found = self.peek(found.end())
        return found[_NAME] == "as" or (found[_SYMBOL] == ")" and self.peek_text(found.end()) in ("{", "as"))

    def _name_and_brace_follow(self) -> bool:
        found = self.peek(self.end)
        if found[_SYMBOL] == "#":
            return not self.peek(found.end())[_NUMBER]
        if found[0].endswith("Q{") or found[_STRING]:
            return True
        if found[_NAME] in RESERVED_NODE_NAMES and not self.log.has("keywords_name_nodes"):
            return False
        return bool(found[_NAME]) and not found[_DOLLAR] and self.peek_text(found.end()) == "{"

    def unescape(self, text: str, start: int, doubled: str) -> str:
        """The value of literal text at `start`, in which the `doubled` characters are written twice."""
        if "&" in text:
            return resolve_escapes(text, self.span(start, start + len(text)), doubled, self.log)
        for character in doubled:
            if character in text:
                text = text.replace(character * 2, character)
        return text

    def _string(self, quote: str) -> None:
        text, start = self.text, self.start
        end = text.find(quote, start + 1) + 1
        while end and text[end : end + 1] == quote:
            end = text.find(quote, end + 1) + 1
        self.end = end or start + 1
        span, value = _new(Span, (self.source, start, self.end)), text[start + 1 : end - 1]
        if not end:
            raise refusal(span, "this string is never closed", f"close it with `{quote}`")
        if "&" in value or quote in value:
            value = self.unescape(value, start + 1, quote)
        self.kind, self.value = "STRING", Literal(span, "string", value)

    def _number(self, text: str) -> None:
        following = self.text[self.end : self.end + 1]
        if following and following in "xb_" and self._number_in_4_0():
            return
        span = self.span(self.start, self.end)
        if following.isalpha() and not self.log.has("unspaced_numbers"):
            self.kind = self.value = "MALFORMED_NUMBER"
        elif text.isdigit():
            self.kind, self.value = "INTEGER", Literal(span, "integer", text)
        else:
            self.kind, self.value = "FRACTION", Literal(span, "double" if "e" in text.lower() else "decimal", text)

    def _number_in_4_0(self) -> bool:
        found = pattern(_NUMBER_IN_4_0).match(self.text, self.start)
        if not found or found.end() == self.end:
            return False
        self.end, text = found.end(), found[0].replace("_", "")
        span = self.span(self.start, self.end)
        if pattern(r"\w").match(self.text, self.end):
            self.kind = self.value = "MALFORMED_NUMBER"
        elif text.startswith(("0x", "0b")):
            from decimal import Decimal  # which, unlike `str`, writes out any number of digits

            self.log.only_in_4_0(span, "a hexadecimal or binary number")
            self.kind, self.value = "INTEGER", Literal(span, "integer", str(Decimal(int(text, 0))))
        else:
            self.log.only_in_4_0(span, "an underscore in a number")
            self._number(text)
        return True

    def _ambiguous(self, text: str, expected: Set[str]) -> None:
        """Read what depends on the place, or is too rare for the pattern."""
        self.kind = self.value = text or "END"
        match text:
            case "*" | "+" if "REPEAT" in expected and self.peek_text(self.end) in _AFTER_A_TYPE:
                self.kind = "REPEAT"
            case "+" if "REPEAT" not in expected and self.text.startswith(":=", self.end):
                self.kind, self.value, self.end = "+:=", "+:=", self.end + 2
            case "*" if "WILDCARD" in expected:
                self._wildcard()
            case "<" if "START_TAG" in expected and "<" in expected and self._is_comparison():
                pass  # after a lone `/`, XQuery 4.0 looks ahead to tell a comparison from a constructor
            case "<" if "START_TAG" in expected:
                self.scan_markup(self.start)
                # After a lone `/` it is no comparison either.
                self.kind = "STRAY" if self.kind == "<" else self.kind
            case "?" if "PLACEHOLDER" in expected and self.peek_text(self.end) in (",", ")"):
                self.kind, self.value = "PLACEHOLDER", Placeholder(self.span(self.start, self.end))
            case "?:" | "??" if "[" not in expected and "?" in expected:
                # In `map { $a instance of T?: 1 }` the mark belongs to the type.
                self.kind, self.value, self.end = "?", "?", self.start + 1
            case ":" if self.log.has("map_assignment") and (found := self.peek(self.end))[_SYMBOL] == "=":
                self._take_through(found)
                self.kind = self.value = ":="
            case "Q{":
                self._braced_name(expected)
            case "\xd7" | "\xf7":
                self.kind = self.value = "*" if text == "\xd7" else "div"
                self.log.only_in_4_0(self.span(self.start, self.end), f"the operator `{text}`", f"write `{self.kind}`")
            case "`" if "TEMPLATE_START" in expected:
                self.kind = "TEMPLATE_START"
            case "$" if "$" not in expected or self.peek_text(self.end) not in ("(", "[", "{"):
                self._spaced_variable()
            case "(#" if "PRAGMA" in expected and self._is_pragma():
                self._pragma()
            case "(#":
                self.kind, self.value, self.end = "(", "(", self.start + 1

    def _is_comparison(self) -> bool:
        return self.log.is_4_0 and not pattern(_TAG_OPENING).match(self.text, self.end)

    def _wildcard(self) -> None:
        local = "*"
        if self.text.startswith(":", self.end) and (found := pattern(NCNAME).match(self.text, self.end + 1)):
            local, self.end = found[0], found.end()
            check_name(self.span(self.start, self.end))
        self.kind, self.value = "WILDCARD", Name(self.span(self.start, self.end), "*", local)

    def _braced_name(self, expected: Set[str]) -> None:
        found = pattern(rf"([^{{}}]*)}}({NCNAME}|\*)").match(self.text, self.end)
        if not found:
            raise refusal(self.span(self.start, self.end), "expected a name of the form `Q{uri}local`")
        check_name(self.span(*found.span(2)))
        uri = self.unescape(found[1], found.start(1), "")
        prefix, local, self.end = "", found[2], found.end()
        if self.log.is_4_0 and uri and local != "*" and (rest := pattern(f":({NCNAME})").match(self.text, self.end)):
            prefix, local, self.end = local, rest[1], rest.end()
        self.kind = "WILDCARD" if local == "*" else "NAME"
        self.value = Name(self.span(self.start, self.end), prefix, local, collapsed(uri))
        if self.kind == "NAME" and "FUNCTION" in expected and self.peek_text(self.end) in ("(", "#", "(#"):
            self.kind = "FUNCTION"
        elif self.kind == "NAME" and "KEYWORD" in expected and self.peek_text(self.end) == ":=":
            self.kind = "KEYWORD"

    def _name_after_token(self, message: str) -> Name:
        start, sign = self.start, self.span(self.start, self.end)
        previous_end = self.previous_end
        if self.peek_text(self.end) in ("$", "(#"):
            raise refusal(sign, message)
        self.advance({"NAME"})
        name, self.start, self.previous_end = self.value, start, previous_end
        if self.kind != "NAME" or not isinstance(name, Name):
            raise Refusal(name) if isinstance(name, Finding) else refusal(sign, message)
        return name

    def _spaced_variable(self) -> None:
        name = self._name_after_token("expected a variable's name after `$`")
        self.kind, self.value = "VARIABLE", Name(self.span(self.start, self.end), name.prefix, name.local, name.uri)

    def _is_pragma(self) -> bool:
        """In 4.0 `(#name` is a QName in parentheses, and a pragma needs a space."""
        if not self.log.is_4_0 or self.text[self.end : self.end + 1].isspace():
            return True
        closes = self.text.find("#)", self.end) >= 0
        return closes and self.log.has("unspaced_pragmas") and self.peek_text(self.peek(self.end).end()) not in ",)"

    def _pragma(self) -> None:
        message = "expected a pragma of the form `(# name content #)`"
        sign = self.span(self.start, self.end)
        name = self._name_after_token(message)
        close = self.text.find("#)", self.end)
        if close < 0 or (close > self.end and self.text[self.end] not in " \t\n"):
            raise refusal(sign, message)
        self.kind, self.value, self.end = "PRAGMA", name, close + 2

    @abstractmethod
    def scan_markup(self, start: int) -> None:
        """Read what the `<` at `start` opens."""
