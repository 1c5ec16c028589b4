"""Code that stands in a constructor's literal text, where it is copied to the output as it is."""

from __future__ import annotations

import re
from typing import Final

from xqcheck.base.comments import comment_end, without_comments
from xqcheck.base.findings import Finding, Fix
from xqcheck.base.names import QName, expanded_name
from xqcheck.base.source import Span
from xqcheck.core.context import Context
from xqcheck.syntax.ast import constructors as ast
from xqcheck.syntax.ast.types import Expression, Literal

_NAME: Final = r"[^\W\d][\w.-]*(?<![.-])"
_REFERENCE: Final = rf"(?<![\w$\\])\$((?:{_NAME}:)?{_NAME})(?:(?:/@?|\?){_NAME}(?::{_NAME})?(?:\(\))?)*"
_NEARBY: Final = 300  # characters
_QUOTED: Final = r"(?s)<!\[CDATA\[.*?\]\]>|\{\{.*?\}\}"
_ABOUT_A_VARIABLE: Final = r"(?i)\b(?:param(?:eter)?|variable|argument)s?\b"
_PROLOG: Final = r"""\bxquery version ["']|\bdeclare (function|variable|namespace|option) \S"""
# These hold code, in which $ and (: are meant as they stand.
_FOR_CODE: Final = frozenset({
    "script", "style", "code", "pre", "kbd", "samp", "tt", "var", "query", "xquery", "xpath", "programlisting", "eg",
})  # fmt: skip
_LANGUAGES: Final = ("/XSL/Transform", "schematron", "/xproc", "/xforms", "/xspec")
_DISPATCH: Final = "http://exist.sourceforge.net/NS/exist"  # its request attributes have names that start with $


def check_element(context: Context, element: ast.DirectElement, name: QName) -> None:
    """Call it where the variables in scope are those at the element."""
    if not _has_signs_of_code(element):
        return
    texts = [part for part in element.content if type(part) is ast.Text and not part.boundary]
    values = [(each, part) for each in element.attributes for part in each.value if type(part) is ast.Text]
    if any(mark in name.uri for mark in _LANGUAGES):
        return
    for attribute, text in values:
        if attribute.name.local.startswith("on") or _is_a_name(attribute.name.local, text, element, name):
            continue
        if not _check_comment(context, text.span, attribute.span.end):
            _check_variables(context, text.span, attribute.value)
    context.writes_queries |= any(re.search(_PROLOG, without_comments(text.value)) for text in texts)
    commented = 0
    for text in texts if name.local not in _FOR_CODE else ():
        if text.span.start >= commented and not (commented := _check_comment(context, text.span, element.span.end)):
            _check_variables(context, text.span, element.content)


def _has_signs_of_code(element: ast.DirectElement) -> bool:
    parts = element.content
    for attribute in element.attributes:
        parts += attribute.value
    return any("$" in part.value or "(:" in part.value for part in parts if type(part) is ast.Text)


def _is_a_name(attribute: str, text: ast.Text, element: ast.DirectElement, name: QName) -> bool:
    """As in `<set name="$root" value="{$root}"/>`, which passes a variable on under its own name."""
    if attribute not in ("name", "key") or not re.fullmatch(_REFERENCE, text.value):
        return False
    parts = (*element.content, *(part for each in element.attributes for part in each.value))
    enclosed = " ".join(part.span.text for part in parts if type(part) is ast.Enclosed)
    return name.uri == _DISPATCH or any(found[0] == text.value for found in re.finditer(_REFERENCE, enclosed))


def check_computed(context: Context, content: Expression) -> None:
    """`attribute href { "/item/{$id}" }`: a string has no enclosed expressions."""
    if type(content) is not Literal or "{" not in content.value:
        return
    for found in re.finditer(rf"\{{\s*{_REFERENCE}\s*\}}", content.span.text):
        if _is_in_scope(context, found[1]):
            message = f"in a string, {found[0]} is only text"
            help = "join the parts with || or concat"
            context.literal_code.append(
                Finding(_part(content.span, found), "warning", "missing-braces", None, message, help)
            )
            return


def code_in_literal_text(context: Context, is_variable: bool) -> list[Finding]:
    """The findings of a whole declaration, unless it shows that it writes code on purpose."""
    found = context.literal_code
    if found and context.writes_variables:
        found = [each for each in found if each.rule != "missing-braces"]
    return [] if context.writes_queries else [each for each in found if not (is_variable and _is_in_a_table(each))]


def _is_in_a_table(finding: Finding) -> bool:
    """A remark between the rows of a prolog variable's table, whose text is not read. It hides no row."""
    source, start, end = finding.span
    if finding.rule != "comment-in-content" or re.search("[<{]", finding.span.text):
        return False
    return source.text[:start].rstrip().endswith(">") and bool(re.compile(r"\s*</?\w").match(source.text, end))


def _check_comment(context: Context, text: Span, limit: int) -> int:
    """The end of the first comment that starts in the text, or 0. It may run on past child elements."""
    start = _unquoted(text).find("(:")
    end = comment_end(text.source.text[:limit], text.start + start) if start >= 0 else None
    if end is None:
        return 0
    span = Span(text.source, text.start + start, end)
    message = "this is not a comment: inside a constructor it is text, and appears in the output"
    fix = Fix(span, f"{{() {span.text}}}")
    context.literal_code.append(
        Finding(span, "warning", "comment-in-content", None, message, "put it in braces: {() (: ... :)}", fix=fix)
    )
    return end


def _check_variables(context: Context, text: Span, siblings: tuple[Expression, ...]) -> None:
    written = _unquoted(text)
    if re.search(_ABOUT_A_VARIABLE, re.sub(_REFERENCE, "", written)):
        return
    enclosed = " ".join(part.span.text for part in siblings if type(part) is ast.Enclosed)
    labelled = {found[1] for found in re.finditer(_REFERENCE, enclosed)}  # as in <p>$n is { $n }</p>
    for found in re.finditer(_REFERENCE, written):
        if not _is_in_scope(context, found[1]):
            # A FLWOR that lacks its braces binds names that are not in scope.
            binding = rf"\b(for|let)\s+\${re.escape(found[1])}\b"
            before = text.source.text[max(0, text.start - _NEARBY) : text.end]
            context.writes_variables |= not re.search(binding, before)
        elif found[1] not in labelled:
            span = _part(text, found)
            if "/@" not in found[0] and re.search(r"\S$", written[: found.start()]):  # as in a URL
                span = span._replace(end=text.start + found.end(1))
            message = f'this is the text "{span.text}", and not the variable\'s value'
            is_all = not re.search(r"\w\(|\[|\breturn\b", written)  # else the expression is longer than the match
            help = f"write {{{span.text}}}" if is_all else "put the expression in braces"
            fix = Fix(span, f"{{{span.text}}}") if is_all else None
            context.literal_code.append(Finding(span, "warning", "missing-braces", None, message, help, fix=fix))
            labelled |= {found[1]} if is_all else {each[1] for each in re.finditer(_REFERENCE, written)}


def _is_in_scope(context: Context, written: str) -> bool:
    """It then counts as used, so that the one mistake gives one finding."""
    name = expanded_name(written, context.scope.namespaces)
    if local := context.locals.get(name):
        context.read.add(local)
    elif declared := context.static.variables.get(name):
        context.globals_used.add(declared)
    return name in context.locals or name in context.static.variables


def _unquoted(text: Span) -> str:
    """With blanks for what the author has escaped, and so knows to be text."""
    return re.sub(_QUOTED, lambda found: " " * len(found[0]), text.text)


def _part(text: Span, found: re.Match[str]) -> Span:
    return Span(text.source, text.start + found.start(), text.start + found.end())
