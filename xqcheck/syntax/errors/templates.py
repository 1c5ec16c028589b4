"""Recognises templates, which are XQuery only once a build has filled them in."""

from __future__ import annotations

from xqcheck.base.findings import Finding
from xqcheck.base.source import Source, Span
from xqcheck.syntax.errors.sync_points import without_comments
from xqcheck.syntax.errors.unsupported import RULE
from xqcheck.syntax.lexer.characters import pattern
from xqcheck.syntax.log import Log

_DIRECTIVE = r"\[([%#]).{1,200}?\1\]|\[\[ \$.{1,200}? \]\]|\{% .{1,200}? %\}"
_PLACEHOLDER = r"(?<=:)#[\w-]+|(@@?|%%|\$\$)[\w.-]+\1|\$\{[\w.-]+\}|\{\{[\w. -]+\}\}"


def placeholder(token: Span, log: Log) -> Finding | None:
    """The finding for a parse that fails at what a build fills in, in a file that the project takes for a template."""
    text = token.source.text
    if log.has("template_placeholders"):
        for found in pattern(_PLACEHOLDER).finditer(text, max(0, token.start - 80), token.end + 80):
            if found.start() <= token.end and token.start <= found.end():
                return placeholder_at(Span(token.source, *found.span()))
    return None


def directive(source: Source, log: Log) -> Finding | None:
    """A directive can stand anywhere and even parse, as `[[ $name ]]` does, so no finding beside one is sure."""
    found = log.has("template_placeholders") and pattern(_DIRECTIVE).search(without_comments(source.text))
    return placeholder_at(Span(source, *found.span())) if found else None


def placeholder_at(span: Span) -> Finding:
    message = f"{span.text} seems to be a template's placeholder, so this file is not fully checked"
    return Finding(span, "hint", RULE, None, message, "check the file that is made from it, and exclude this one")
