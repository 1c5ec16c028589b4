"""Recognises templates, which are XQuery only once a build has filled them in."""

from __future__ import annotations

from xqcheck.base.findings import Finding
from xqcheck.base.source import Source, Span
from xqcheck.syntax.errors.unsupported import RULE
from xqcheck.syntax.lexer.characters import pattern

_DIRECTIVE = r"\[([%#]).{1,200}?\1\]|\[\[ \$.{1,200}? \]\]|\{% .{1,200}? %\}"
_PLACEHOLDER = r"(?<=:)#[\w-]+|(@@?|%%|\$\$)[\w.-]+\1|\$\{[\w.-]+\}|\{\{[\w. -]+\}\}"


def placeholder(token: Span) -> Finding | None:
    """The finding for a parse that fails at what a build fills in, in a file whose path calls it a template."""
    text = token.source.text
    if is_template(token.source.path):
        for found in pattern(_PLACEHOLDER).finditer(text, max(0, token.start - 80), token.end + 80):
            if found.start() <= token.end and token.start <= found.end():
                return placeholder_at(Span(token.source, *found.span()))
    return None


def directive(source: Source) -> Finding | None:
    """A directive can stand anywhere and even parse, as `[[ $name ]]` does, so no finding beside one is sure."""
    found = is_template(source.path) and pattern(_DIRECTIVE).search(source.text)
    return placeholder_at(Span(source, *found.span())) if found else None


def is_template(path: str) -> bool:
    return any(word in path.lower() for word in ("template", ".tpl.", ".tmpl."))


def placeholder_at(span: Span) -> Finding:
    message = f"{span.text} seems to be a template's placeholder, so this file is not fully checked"
    return Finding(span, "hint", RULE, None, message, "check the file that is made from it, and exclude this one")
