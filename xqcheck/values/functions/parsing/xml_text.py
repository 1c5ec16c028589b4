"""Checks that the literal text given to `parse-xml` and `parse-xml-fragment` is well formed."""

from __future__ import annotations

import re
from xml.parsers import expat

from xqcheck.values.functions.registry import checks
from xqcheck.values.model import QueryError, Undecided
from xqcheck.values.wording import quoted

_DECLARATION = r"<\?xml\s[^>]*\?>"


@checks("fn:parse-xml")
def check_document(text: str | None) -> None:
    # A document type may bring in entities and namespace declarations that cannot be seen from here.
    if text is not None and "<!DOCTYPE" not in text:
        _check_well_formed(text, text)


@checks("fn:parse-xml-fragment")
def check_fragment(text: str) -> None:
    found = re.match(_DECLARATION, text)
    declaration = found[0] if found else ""
    if declaration and ("standalone" in declaration or "encoding" not in declaration):
        raise QueryError("FODC0006", "the declaration of an XML fragment needs an encoding, and has no standalone")
    _check_well_formed(text, f"<fragment>{text.removeprefix(declaration)}</fragment>")


def _check_well_formed(text: str, document: str) -> None:
    if re.match(r"""<\?xml\s+version\s*=\s*["']1\.1""", text) or text.startswith("\ufeff"):
        raise Undecided
    try:
        # Expat knows only the names of an older XML, so what is not ASCII is spelt in characters that it accepts.
        expat.ParserCreate("utf-8", "\x01").Parse(re.sub(r"[^\x00-\x7f]", _as_letters, document), True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code).removeprefix("not well-formed (").removesuffix(")")
        raise QueryError("FODC0006", f"{quoted(text)} is not well-formed XML: {reason}") from None


def _as_letters(character: re.Match[str]) -> str:
    return f"_{ord(character[0]):x}"
