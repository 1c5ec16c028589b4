"""What can still be told about a declaration that did not parse, so that uses of it stay quiet."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.syntax.ast.prolog import BrokenDeclaration
from xqcheck.syntax.ast.types import Literal, Name
from xqcheck.syntax.errors.sync_points import without_comments
from xqcheck.syntax.lexer.characters import NCNAME, pattern

_NAME = rf"(?:Q\{{(?P<uri>[^{{}}]*)\}}|(?P<prefix>{NCNAME}):)?(?P<local>{NCNAME})"
_ANNOTATIONS = r"(?:%\s*(?:Q\{[^{}]*\})?[\w:.-]+\s*(?:\([^()]*\))?\s*|updating\s+|private\s+)*"
_FIRST_WORD = r"(?!(?:for|let|some|every|copy|return)\b)[a-z]++\s*"
_TAIL = rf"""(?:namespace\b)?\s*(?P<name>{_NAME})?[^"';]*(?P<literal>"[^"\n]*"|'[^'\n]*')?"""
# The first word is left open, since it may be the mistake.
_FORMS = (
    ("module-import", rf"[a-z]+\s+module\s+{_TAIL}"),
    ("schema-import", rf"[a-z]+\s+schema\s+(?:default\s+element\s+)?{_TAIL}"),
    ("module", rf"module\s+{_TAIL}"),
    ("namespace", rf"[a-z]+\s+(?=namespace\b){_TAIL}"),
    ("function", rf"(?:{_FIRST_WORD})?{_ANNOTATIONS}function\s+(?P<name>{_NAME})"),
    ("variable", rf"(?:{_FIRST_WORD})?{_ANNOTATIONS}variable\s*(?P<name>\$?\s*{_NAME})"),
    ("type", rf"declare\s*{_ANNOTATIONS}type\s+(?P<name>{_NAME})\s+as\b"),
    ("function", rf"declare\s*{_ANNOTATIONS}(?:[a-z]+\s+)?(?P<name>{_NAME})\s*\("),
    ("variable", rf"declare\s*{_ANNOTATIONS}(?:[a-z]+\s*)?(?P<name>\${_NAME})"),
)
_HEAD_LENGTH = 4000


def salvage(span: Span, error_offset: int) -> BrokenDeclaration:
    head = without_comments(span.text)[:_HEAD_LENGTH]

    def place(start: int, end: int) -> Span:
        return Span(span.source, span.start + start, span.start + end)

    for kind, form in _FORMS:
        if found := pattern(form).match(head):
            name = uri = None
            if found["name"]:
                name = Name(place(*found.span("name")), found["prefix"] or "", found["local"], found["uri"])
            if found.groupdict().get("literal"):
                uri = Literal(place(*found.span("literal")), "string", found["literal"][1:-1])
            arity = _arity(head[found.end("name") : max(0, error_offset - span.start)]) if kind == "function" else None
            return BrokenDeclaration(span, kind, name, arity, uri)
    return BrokenDeclaration(span, "other")


def _arity(text: str) -> int | None:
    """The number of parameters in the list that `text` starts with, if it is whole and has no defaults."""
    if not text.lstrip().startswith("("):
        return None
    depth = 0
    for index, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if character == ")" and depth == 0:
            # A parenthesis too many would close the list early.
            is_whole = text[index + 1 :].lstrip().startswith(("{", "as"))
            return text.count("$", 0, index) if is_whole and ":=" not in text[:index] else None
    return None
