"""Lexical forms: classes of texts whose members all cast to the same built-in types."""

from __future__ import annotations

import re
from collections.abc import Mapping
from enum import IntEnum
from functools import cache
from typing import Final

from xqcheck.values.hierarchy import INTEGERS


class Form(IntEnum):
    """Those up to `TIME` are numbered as the groups of `_PATTERN`."""

    BIT = 1
    YEAR = 2
    INTEGER = 3
    DECIMAL = 4
    DOUBLE = 5
    BOOLEAN = 6
    DATE = 7
    DATE_TIME = 8
    YEAR_MONTH = 9
    ZONED_YEAR = 10
    TIME = 11
    EMPTY = 12
    OTHER = 13
    UNKNOWN = 14  # the text has markup or an entity that was not read


_YEAR = r"-?(?:\d{4}|[1-9]\d{4,})"
_MONTH = rf"{_YEAR}-(?:0[1-9]|1[0-2])"
_DAY = rf"{_MONTH}-(?:0[1-9]|[12]\d|3[01])"
_TIME = r"(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)"
_ZONE = r"(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))"
_DECIMAL = r"[+-]?(?:\d+\.?\d*|\.\d+)"
_PATTERN: Final = (
    rf"(?a)([01])|({_YEAR})|([+-]?\d+)|({_DECIMAL})|({_DECIMAL}[eE][+-]?\d+|[+-]?INF|NaN)|(true|false)"
    rf"|({_DAY}{_ZONE}?)|({_DAY}T{_TIME}{_ZONE}?)|({_MONTH}{_ZONE}?)|({_YEAR}{_ZONE})|({_TIME}{_ZONE}?)"
)
_pattern: Final = cache(lambda: re.compile(_PATTERN))  # most runs read no documents
_FORMS: Final = (Form.OTHER, *Form)
_EMPTY, _OTHER, _DAYS = Form.EMPTY, Form.OTHER, (Form.DATE, Form.DATE_TIME)  # an enum's attributes are slow to reach

_INTEGERS: Final = frozenset((Form.BIT, Form.YEAR, Form.INTEGER))
_FITTING: Final[Mapping[str, frozenset[Form]]] = {
    "integer": _INTEGERS,
    "decimal": _INTEGERS | {Form.DECIMAL},
    "double": _INTEGERS | {Form.DECIMAL, Form.DOUBLE},
    "float": _INTEGERS | {Form.DECIMAL, Form.DOUBLE},
    "boolean": frozenset((Form.BIT, Form.BOOLEAN)),
    "date": frozenset((Form.DATE,)),
    "dateTime": frozenset((Form.DATE_TIME,)),
    "time": frozenset((Form.TIME,)),
    "gYear": frozenset((Form.YEAR, Form.ZONED_YEAR)),
    "gYearMonth": frozenset((Form.YEAR_MONTH,)),
}


def form_of(text: str) -> Form:
    text = text.strip(" \t\r\n")
    if not text:
        return _EMPTY
    if text > ":" and len(text) > len("false"):  # most texts are words
        return _OTHER
    found = _pattern().fullmatch(text)
    form = _FORMS[found and found.lastindex or 0]
    return _OTHER if form in _DAYS and not _is_in_month(text) else form


def _is_in_month(date: str) -> bool:
    year, month, day = date.lstrip("-").split("-", 2)
    if day < "29":
        return True
    is_leap = int(year[-4:]) % 4 == 0 and (year[-2:] != "00" or int(year[-4:]) % 400 == 0)
    return int(day[:2]) <= (28 + is_leap if month == "02" else 30 if month in ("04", "06", "09", "11") else 31)


def forms_breaking(builtin: str) -> frozenset[Form]:
    """The forms of which no text casts to a built-in type."""
    fitting = _FITTING.get("integer" if builtin in INTEGERS else builtin)
    return frozenset(Form) - fitting - {Form.UNKNOWN} if fitting else frozenset()
