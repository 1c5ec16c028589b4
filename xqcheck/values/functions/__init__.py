"""The built-in functions that take no node and no function, each family loaded when it is first used."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cache

from xqcheck.values.functions.registry import CHECKS, IMPLEMENTATIONS, apply, pack
from xqcheck.values.model import Items, Setting, Undecided

# The functions of the fn namespace that each module implements or checks.
_FAMILIES = {
    "strings": "string concat string-join substring string-length normalize-space normalize-unicode upper-case "
    "lower-case translate codepoint-equal codepoints-to-string string-to-codepoints char",
    "searching": "contains starts-with ends-with substring-before substring-after contains-token compare "
    "collation-key default-collation",
    "patterns": "matches replace tokenize analyze-string matching-segments regex",
    "numeric": "number abs ceiling floor round round-half-to-even parse-integer divide-decimals",
    "sequences": "true false boolean not data empty exists count head tail reverse remove insert-before subsequence "
    "zero-or-one one-or-more exactly-one",
    "equality": "distinct-values index-of deep-equal",
    "aggregates": "sum avg min max sort",
    "dates": "dateTime dateTime-record build-dateTime "
    "adjust-dateTime-to-timezone adjust-date-to-timezone adjust-time-to-timezone "
    "years-from-duration months-from-duration days-from-duration hours-from-duration minutes-from-duration "
    "seconds-from-duration year-from-dateTime month-from-dateTime day-from-dateTime hours-from-dateTime "
    "minutes-from-dateTime seconds-from-dateTime timezone-from-dateTime year-from-date month-from-date day-from-date "
    "timezone-from-date hours-from-time minutes-from-time seconds-from-time timezone-from-time",
    "parsing.ietf_dates": "parse-ietf-date",
    "qnames": "QName parse-QName resolve-QName prefix-from-QName local-name-from-QName namespace-uri-from-QName",
    "uris": "encode-for-uri iri-to-uri escape-html-uri resolve-uri",
    "resources": "doc collection uri-collection unparsed-text unparsed-text-lines unparsed-binary "
    "load-xquery-module transform",
    "parsing.json_text": "parse-json json-to-xml json-doc xml-to-json",
    "parsing.csv_options": "parse-csv csv-doc csv-to-arrays csv-to-xml",
    "parsing.xml_text": "parse-xml parse-xml-fragment",
    "serialization": "serialize",
    "formatting.integers": "format-integer",
    "formatting.numbers": "format-number",
    "formatting.dates": "format-date format-time format-dateTime",
}
_MODULE_OF = {f"fn:{name}": module for module, names in _FAMILIES.items() for name in names.split()}
_MODULE_OF_PREFIX = {"math": "mathematics", "map": "maps", "array": "arrays"}


@cache
def _load(name: str) -> None:
    module = _MODULE_OF.get(name) or _MODULE_OF_PREFIX.get(name.partition(":")[0])
    if module:
        __import__(f"{__name__}.{module}", fromlist=["__name__"])  # as `from` does, which the command speeds up


def call(name: str, arguments: Sequence[Items], setting: Setting) -> Items:
    """The result of a function, named like `fn:substring`, on arguments already converted to its signature."""
    check_arguments(name, arguments, setting)
    if name not in IMPLEMENTATIONS:
        raise Undecided
    return pack(apply(IMPLEMENTATIONS[name], arguments, setting))


def has_checks(name: str) -> bool:
    """Whether some of the arguments can be enough to make failure certain."""
    _load(name)
    return name in CHECKS


def check_arguments(name: str, arguments: Sequence[Items | None], setting: Setting) -> None:
    """Raise `QueryError` if the known arguments make failure certain; None stands for an unknown one."""
    _load(name)
    for check in CHECKS.get(name, ()):
        with suppress(Undecided):
            apply(check, arguments, setting)
