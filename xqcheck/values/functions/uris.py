"""Escaping and resolving URIs."""

from __future__ import annotations

import re
from collections.abc import Callable

from xqcheck.values.functions.registry import implements
from xqcheck.values.model import Atomic, QueryError, Setting, Undecided
from xqcheck.values.wording import quoted

_SCHEME = r"[A-Za-z][A-Za-z0-9+.-]*:"
# Engines follow different RFCs on queries, empty segments and odd characters, but agree on these.
_PLAIN_BASE = r"(https?://[\w.-]+(?::\d+)?)((?:/[\w~-][\w.~-]*)*/?)"
_PLAIN_REFERENCE = r"((?:\.\./)*)(/?(?:[\w~-][\w.~-]*/)*(?:[\w~-][\w.~-]*)?)(#[\w.~-]+)?"


def _escaped(text: str, keeps: Callable[[str], bool]) -> str:
    return "".join(each if keeps(each) else "%" + each.encode().hex("%").upper() for each in text)


@implements("fn:encode-for-uri")
def encode_for_uri(text: str) -> str:
    return _escaped(text, lambda each: each.isascii() and (each.isalnum() or each in "-_.~"))


@implements("fn:iri-to-uri")
def iri_to_uri(text: str) -> str:
    return _escaped(text, lambda each: "!" <= each <= "~" and each not in '<>"{}|\\^`')


@implements("fn:escape-html-uri")
def escape_html_uri(text: str) -> str:
    from unicodedata import is_normalized

    if not is_normalized("NFC", text):
        raise Undecided  # some engines normalise first
    return _escaped(text, lambda each: " " <= each <= "~")


def check_uri(uri: str, code: str) -> None:
    """Raise for the faults that even the laxest reading of a URI does not excuse."""
    if re.search(r"%(?![0-9A-Fa-f]{2})", uri):
        raise QueryError(code, f"{quoted(uri)} is not a valid URI: a % needs two hexadecimal digits after it")
    if uri.startswith(":"):
        raise QueryError(code, f"{quoted(uri)} is not a valid URI: it has no scheme before the colon")


@implements("fn:resolve-uri")
def resolve_uri(reference: str | None, base: str | None = None, *, setting: Setting) -> Atomic | None:
    if reference is None:
        return None
    if re.fullmatch(_PLAIN_BASE, reference, re.ASCII):
        return Atomic("anyURI", reference)
    if re.match(_SCHEME, reference):
        raise Undecided
    if setting.version_4 and base:
        base = base.partition("#")[0]
    if not setting.lenient:
        check_uri(reference, "FORG0002")
        if base is not None:
            _check_base(base)
    return Atomic("anyURI", _resolved(reference, (setting.base_uri or "") if base is None else base))


def _check_base(base: str) -> None:
    check_uri(base, "FORG0002")
    if not re.match(_SCHEME, base):
        raise QueryError("FORG0002", f"the base {quoted(base)} is not an absolute URI")
    if "#" in base:
        raise QueryError("FORG0002", f"the base {quoted(base)} has a fragment identifier")


def _resolved(reference: str, base: str) -> str:
    base_parts, parts = re.fullmatch(_PLAIN_BASE, base, re.ASCII), re.fullmatch(_PLAIN_REFERENCE, reference, re.ASCII)
    if base_parts is None or parts is None or not base_parts[2] or "./" in base + parts[2]:
        raise Undecided
    (origin, base_path), (ascent, path, fragment) = base_parts.groups(), parts.groups("")
    if not ascent and (not path or path.startswith("/")):
        return origin + (path or base_path) + fragment
    folders = base_path.split("/")[: -1 - ascent.count("/")]
    if not folders or path.startswith("/"):
        raise Undecided
    return origin + "/".join([*folders, path]) + fragment
