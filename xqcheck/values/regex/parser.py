"""Reads XSD's regular expressions, and XPath's, which add anchors, back-references and reluctant quantifiers."""

from __future__ import annotations

import re

from xqcheck import limits
from xqcheck.values.model import QueryError, Undecided
from xqcheck.values.names import WHITE_SPACE
from xqcheck.values.regex import characters
from xqcheck.values.regex.tree import (
    Anchor,
    BackReference,
    Character,
    CharacterTest,
    Choice,
    Concatenation,
    Group,
    Node,
    Repetition,
)
from xqcheck.values.wording import quoted

_CHARACTER_ESCAPES = {"n": "\n", "r": "\r", "t": "\t"} | {each: each for each in "\\|.?*+(){}-[]^"}
_QUANTIFIERS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_DIGITS = tuple("0123456789")
_LONGEST_COUNT = 9
_LOOK_AROUND = r"\?<?[=!]|\*(?:positive|negative)_look(?:ahead|behind):"
_GROUP_NAME = r"\?<[^\W\d][\w.-]*>"
_NEW_ESCAPE = r"[bB]|k<[^\W\d][\w.-]*>"


class Parser:
    def __init__(self, pattern: str, flags: str, schema: bool, version_4: bool = False) -> None:
        self.pattern = pattern
        self.flags = flags
        self.schema = schema
        self.version_4 = version_4
        self.met_addition = False  # of XQuery 4.0, for which the tree has no node
        self.text = _without_white_space(pattern) if "x" in flags and "q" not in flags else pattern
        self.position = 0
        self.depth = 0
        self.group_count = 0
        self.closed_groups: set[int] = set()

    def parse(self) -> Node:
        if "q" in self.flags:
            return Concatenation(tuple(Character(self._range(each, each)) for each in self.text))
        tree = self._choice()
        if self._peek():
            raise self._error("a ) closes nothing; write \\) for the character")
        return tree

    def _error(self, reason: str) -> QueryError:
        return QueryError("FORX0002", f"{quoted(self.pattern)} is not a valid regular expression: {reason}")

    def _peek(self, ahead: int = 0) -> str:
        return self.text[self.position + ahead : self.position + ahead + 1]

    def _next(self) -> str:
        character = self._peek()
        self.position += 1
        return character

    def _take(self, expected: str) -> bool:
        found = self.text.startswith(expected, self.position)
        self.position += len(expected) if found else 0
        return found

    def _take_addition(self, pattern: str) -> bool:
        found = re.compile(pattern).match(self.text, self.position) if self.version_4 else None
        if found:
            self.position, self.met_addition = found.end(), True
        return bool(found)

    def _descend(self) -> None:
        self.depth += 1
        if self.depth > limits.REGEX_NESTING:
            raise Undecided

    def _range(self, first: str, last: str) -> CharacterTest:
        return characters.between(first, last, ignore_case="i" in self.flags)

    def _choice(self) -> Node:
        branches = [self._branch()]
        while self._take("|"):
            branches.append(self._branch())
        return Choice(tuple(branches)) if len(branches) > 1 else branches[0]

    def _branch(self) -> Node:
        parts = []
        while self._peek() not in ("", "|", ")"):
            parts.append(self._quantified(self._atom()))
        return parts[0] if len(parts) == 1 else Concatenation(tuple(parts))

    def _quantified(self, atom: Node) -> Node:
        if self._peek() in _QUANTIFIERS:
            least, most = _QUANTIFIERS[self._next()]
        elif self._take("{"):
            least, most = self._counts()
        else:
            return atom
        return Repetition(atom, least, most, self.schema or not self._take("?"))

    def _counts(self) -> tuple[int, int | None]:
        least = self._count()
        most = self._count() if self._take(",") else least
        if least is None or not self._take("}"):
            raise self._error("a count is written {n}, {n,} or {n,m}; write \\{ for the character")
        if most is not None and most < least:
            raise self._error(f"the counts in {{{least},{most}}} are in the wrong order")
        return least, most

    def _count(self) -> int | None:
        digits = ""
        while self._peek() in _DIGITS:
            digits += self._next()
        if len(digits) > _LONGEST_COUNT:
            raise Undecided
        return int(digits) if digits else None

    def _atom(self) -> Node:
        match character := self._next():
            case "(":
                return self._group()
            case "[":
                return Character(self._class())
            case ".":
                return Character(lambda each: each not in "\n\r" or "s" in self.flags)
            case "^" | "$" if not self.schema:
                return Anchor(character == "^")
            case "?" | "*" | "+" | "{":
                raise self._error(f"{character} has nothing to repeat; write \\{character} for the character")
            case "]" | "}":
                raise self._error(f"a {character} closes nothing; write \\{character} for the character")
            case "\\" if self._take_addition(_NEW_ESCAPE):
                return Concatenation(())
            case "\\" if self._peek() in _DIGITS[1:] and not self.schema:
                return self._back_reference()
            case "\\":
                escaped = self._escape()
                return Character(self._range(escaped, escaped) if isinstance(escaped, str) else escaped)
        return Character(self._range(character, character))

    def _group(self) -> Node:
        capturing = self.schema or not (self._take("?:") or self._take_addition(_LOOK_AROUND))
        if capturing and not self._take_addition(_GROUP_NAME) and self._peek() == "?":
            if self.version_4:
                raise self._error("only (?:, a look-around or a named group may start with (?")
            raise self._error("there are no look-arounds, named groups or inline flags; only (?: may start with (?")
        self.group_count += capturing
        number = self.group_count
        self._descend()
        body = self._choice()
        self.depth -= 1
        if not self._take(")"):
            raise self._error("a ( is never closed; write \\( for the character")
        if not capturing:
            return body
        self.closed_groups.add(number)
        return Group(number, body)

    def _back_reference(self) -> Node:
        number = int(self._next())
        while self._peek() in _DIGITS and number * 10 + int(self._peek()) <= self.group_count:
            number = number * 10 + int(self._next())
        if number not in self.closed_groups:
            raise self._error(f"\\{number} refers to no group that has been closed")
        return BackReference(number)

    def _escape(self) -> str | CharacterTest:
        """What follows a backslash: one character, or a class."""
        letter = self._next()
        if letter in _CHARACTER_ESCAPES:
            return _CHARACTER_ESCAPES[letter]
        if (letter == "$" and not self.schema) or (letter == "#" and self.version_4):
            return letter
        if letter in characters.CLASS_ESCAPES:
            return characters.CLASS_ESCAPES[letter]
        if letter not in ("p", "P"):
            raise self._error(f"there is no escape {quoted(chr(92) + letter)}" if letter else "it ends in a backslash")
        end = self.text.find("}", self.position)
        if not self._take("{") or end < 0:
            raise self._error(f"\\{letter} needs a name in braces, as in \\{letter}{{Lu}}")
        name, self.position = self.text[self.position : end], end + 1
        test = characters.named_class(name)
        if test is None:
            raise self._error(f"there is no Unicode category or block {quoted(name)}")
        return test if letter == "p" else characters.complement(test)

    def _class(self) -> CharacterTest:
        self._descend()
        negated = self._take("^")
        parts: list[CharacterTest] = []
        while self._peek() != "]" and not self.text.startswith("-[", self.position):
            parts.append(self._class_part())
        if not parts:
            raise self._error("a character class is empty; write \\] for the character")
        test = characters.complement(characters.union(parts)) if negated else characters.union(parts)
        if self._take("-["):
            test = characters.difference(test, self._class())
        if not self._take("]"):
            raise self._error("a subtracted class must come last in its class")
        self.depth -= 1
        return test

    def _class_part(self) -> CharacterTest:
        """A hyphen that makes no range stands for itself, as in XSD 1.1, which allows more than 1.0."""
        bare_hyphen = self._peek() == "-"
        first = self._class_character()
        if not isinstance(first, str):
            return first
        if bare_hyphen and self._peek() == "-" and self._peek(1) != "[":
            raise Undecided  # engines differ on two hyphens in a row
        if self._peek() != "-" or self._peek(1) in ("[", "]") or self.text.startswith("--[", self.position):
            return self._range(first, first)
        self.position += 1
        if self._peek() == "-":
            raise self._error("a hyphen at the end of a range must be written \\-")
        last = self._class_character()
        if not isinstance(last, str):
            raise self._error("a range must end in a single character; write \\- for a hyphen")
        if last < first:
            raise self._error(f"the range {quoted(f'{first}-{last}')} runs backwards")
        return self._range(first, last)

    def _class_character(self) -> str | CharacterTest:
        match character := self._next():
            case "":
                raise self._error("a [ is never closed; write \\[ for the character")
            case "[":
                raise self._error("inside a class, [ must be written \\[")
            case "\\":
                return self._escape()
        return character


def _without_white_space(pattern: str) -> str:
    """The `x` flag removes white space everywhere but in character classes."""
    kept = []
    depth = 0
    escaped = False
    for character in pattern:
        if character in WHITE_SPACE and depth <= 0:
            continue
        kept.append(character)
        if not escaped:
            depth += (character == "[") - (character == "]")
        escaped = character == "\\" and not escaped
    return "".join(kept)
