"""Names and references: the pieces that code and markup share."""

from __future__ import annotations

import re
from functools import cache

from xqcheck.base.findings import Finding, Fix
from xqcheck.base.source import Span
from xqcheck.base.spelling import nearest
from xqcheck.syntax.log import Log, Refusal, refusal, syntax_error
from xqcheck.types.interning import memo
from xqcheck.values.names import is_name_character, is_name_start, is_xml_character

# Any character beyond ASCII but two operators passes here and is checked afterwards.
# The exact classes are slow to compile.
NCNAME = r"[^\x00-@\[-^`{-\x7f\xd7\xf7][^\x00-,/:-@\[-^`{-\x7f\xd7\xf7]*+"
QNAME = rf"{NCNAME}(?::{NCNAME}|)"  # an empty alternative is faster than `?`
_ENTITIES = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}


@cache
def pattern(expression: str) -> re.Pattern[str]:
    """A regular expression that is compiled only if some query needs it."""
    return re.compile(expression)


@memo
def name_parts(text: str) -> tuple[str, str]:
    """The prefix and the local part. Equal names share their strings, which saves memory and each later hashing."""
    prefix, _, local = text.rpartition(":")
    return prefix, local


def check_name(span: Span) -> None:
    """Refuse a character beyond ASCII that XML does not allow where it stands in a name."""
    text = span.text
    for index, character in enumerate(text):
        is_allowed = is_name_start if index == 0 or text[index - 1] == ":" else is_name_character
        if not character.isascii() and not is_allowed(character):
            raise stray_character(Span(span.source, span.start + index, span.start + index + 1))


def stray_character(span: Span) -> Refusal:
    from unicodedata import name

    character = span.text
    help = None
    if character.isspace() or character in "\u200b\ufeff":
        help = "replace it with an ordinary space"
    elif character in "\u2018\u2019\u201c\u201d":
        help = "strings take straight quotes"
    described = f"U+{ord(character):04X} ({name(character, 'no name').lower()})"
    return refusal(span, f"the character {described} cannot be used here", help)


def resolve_escapes(text: str, span: Span, doubled: str, log: Log) -> str:
    """Replace each `&...;` in `text`, which stands at `span`, and each pair of a `doubled` character."""

    def resolve(found: re.Match[str]) -> str:
        if found[0][0] != "&":
            return found[0][0]
        place = Span(span.source, span.start + found.start(), span.start + found.end())
        if found["entity"]:
            return _entity(found["entity"], place, log)
        if found["decimal"] or found["hexadecimal"]:
            digits = (found["decimal"] or found["hexadecimal"]).lstrip("0")[:9] or "0"
            return _character(int(digits, 10 if found["decimal"] else 16), place, log)
        message = "`&` starts a reference such as `&lt;` or `&#10;`, but none follows"
        raise Refusal(syntax_error(place, message, "write `&amp;` for an ampersand", fix=Fix(place, "&amp;")))

    reference = r"&(?:(?:(?P<entity>[A-Za-z]\w*)|#(?P<decimal>[0-9]+)|#x(?P<hexadecimal>[0-9a-fA-F]+));)?"
    return pattern(reference + "".join(f"|[{character}]{{2}}" for character in doubled)).sub(resolve, text)


def _entity(name: str, span: Span, log: Log) -> str:
    if name in _ENTITIES:
        return _ENTITIES[name]
    from html.entities import html5

    value = html5.get(f"{name};")
    if value is None or (name.lower() in _ENTITIES and not log.has("html_entities")):
        meant = nearest(name, _ENTITIES)
        help = f"did you mean `&{meant};`?" if meant else "write `&amp;` for an ampersand"
        raise refusal(span, f"there is no entity `&{name};`", help)
    if not log.has("html_entities"):
        numeric = "".join(f"&#{ord(character)};" for character in value)
        message = f"`&{name};` is an HTML entity, which is an extension of MarkLogic"
        fix = Fix(span, numeric, safe=True)
        log.findings.append(Finding(span, "error", "vendor-syntax", "XPST0003", message, f"write `{numeric}`", fix=fix))
    return value


def _character(code: int, span: Span, log: Log) -> str:
    # Some engines can follow XML 1.1, which allows references to the control characters.
    if is_xml_character(code) or (0 < code < 0x20 and log.has("control_references")):
        return chr(code)
    message = f"`{span.text}` is not a character that XML allows"
    log.findings.append(Finding(span, "error", "invalid-character-reference", "XQST0090", message))
    return "\ufffd"
