"""Collations, as functions from a string to the key by which it is compared."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.base.names import FN
from xqcheck.values.model import QueryError, Setting, Undecided
from xqcheck.values.wording import quoted

CODEPOINT = FN + "/collation/codepoint"
ASCII_CASE_BLIND = FN + "/collation/html-ascii-case-insensitive"
UNICODE_ALGORITHM = "http://www.w3.org/2013/collation/UCA"
_COLLATION_HOSTS = ("w3.org", "saxon.sf.net", "basex.org", "exist-db.org", "marklogic.com", "zorba.io", "microsoft.com")

# The values that each parameter of the Unicode collation takes; none are listed where the set is open.
_PARAMETERS = {
    **dict.fromkeys(("lang", "version", "reorder"), ""),
    **dict.fromkeys(("fallback", "backwards", "normalization", "caseLevel", "numeric"), "yes no"),
    "strength": "primary secondary tertiary quaternary identical 1 2 3 4 5",
    "maxVariable": "space punct symbol currency",
    "alternate": "non-ignorable shifted blanked",
    "caseFirst": "upper lower",
}

Collation = Callable[[str], str]

_ASCII_LOWER_CASE = {code: code + 32 for code in range(ord("A"), ord("Z") + 1)}


def by_codepoint(text: str) -> str:
    return text


def _by_ascii_lower_case(text: str) -> str:
    return text.translate(_ASCII_LOWER_CASE)


def _by_unknown_rules(text: str) -> str:
    raise Undecided


def collation_for(setting: Setting | None, uri: str | None = None) -> Collation:
    """The named collation, or else the default one. One that we cannot compute is undecided when it is used."""
    if uri is None and setting is not None:
        uri = setting.default_collation
    if uri is None or uri == CODEPOINT:
        return by_codepoint
    return _by_ascii_lower_case if uri == ASCII_CASE_BLIND else _by_unknown_rules


def check_collation(uri: str, setting: Setting) -> None:
    """Raise FOCH0002 for a collation that no engine in common use knows."""
    from urllib.parse import urlsplit

    try:
        parts = urlsplit(uri)
    except ValueError:
        raise Undecided from None
    if uri.partition("?")[0] == UNICODE_ALGORITHM:
        _check_parameters(dict(each.partition("=")[::2] for each in parts.query.split(";") if each))
    elif parts.scheme in ("http", "https") and not (setting.lenient or parts.netloc.endswith(_COLLATION_HOSTS)):
        raise QueryError("FOCH0002", f"{quoted(uri)} is not a known collation")


def _check_parameters(parameters: dict[str, str]) -> None:
    """Without `fallback=no`, an engine ignores what it does not understand."""
    if parameters.get("fallback") != "no":
        return
    for keyword, value in parameters.items():
        if keyword not in _PARAMETERS:
            raise QueryError("FOCH0002", f"{quoted(keyword)} is not a parameter of the Unicode collation")
        if _PARAMETERS[keyword] and value not in _PARAMETERS[keyword].split():
            raise QueryError("FOCH0002", f"{quoted(value)} is not a value of the collation parameter {keyword}")
