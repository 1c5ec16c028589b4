"""`parse-ietf-date`: the dates of mail and HTTP headers."""

from __future__ import annotations

import re

from xqcheck.values.casting import cast
from xqcheck.values.functions.registry import implements
from xqcheck.values.model import Atomic, QueryError
from xqcheck.values.names import collapsed
from xqcheck.values.wording import quoted

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_ZONE_HOURS_WEST = {
    "ut": 0,
    "utc": 0,
    "gmt": 0,
    "edt": 4,
    "est": 5,
    "cdt": 5,
    "cst": 6,
    "mdt": 6,
    "mst": 7,
    "pdt": 7,
    "pst": 8,
}

# These apply to text in lower case whose white space is collapsed.
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun|(?:mon|tues|wednes|thurs|fri|satur|sun)day),? )?"
_DAY = r"(?P<day>\d\d?)"
_MONTH = f"(?P<month>{'|'.join(_MONTHS)})"
_YEAR = r"(?P<year>\d\d|\d{4})"
_GAP = r"(?: | ?- ?)"
_ZONE = "|".join(_ZONE_HOURS_WEST)
_OFFSET = rf"(?P<sign>[+-])(?P<hours>\d\d??):?(?P<minutes>\d\d)?(?: ?\( ?(?:{_ZONE}) ?\))?"
_TIME = rf"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:\.\d+)?))?(?: ?(?:(?P<zone>{_ZONE})|{_OFFSET}))?"
_FORMS = (f"{_WEEKDAY}{_DAY}{_GAP}{_MONTH}{_GAP}{_YEAR} {_TIME}", f"{_WEEKDAY}{_MONTH}{_GAP}{_DAY} {_TIME} {_YEAR}")


@implements("fn:parse-ietf-date")
def parse_ietf_date(text: str | None) -> Atomic | None:
    if text is None:
        return None
    attempts = (re.fullmatch(form, collapsed(text).lower(), re.ASCII) for form in _FORMS)
    match = next(filter(None, attempts), None)
    if match is None:
        raise QueryError("FORG0010", f"{quoted(text)} is not an IETF date, like Wed, 06 Jun 1994 07:29:35 GMT")
    try:
        return cast(Atomic("string", _in_schema_form(match.groupdict(""))), "dateTime")
    except QueryError:
        raise QueryError("FORG0010", f"{quoted(text)} names no real date and time") from None


def _in_schema_form(fields: dict[str, str]) -> str:
    year = fields["year"] if len(fields["year"]) == 4 else "19" + fields["year"]
    date = f"{year}-{_MONTHS.index(fields['month']) + 1:02}-{fields['day']:0>2}"
    time = f"{fields['hour']:0>2}:{fields['minute']}:{fields['second'] or '00'}"
    if fields["sign"]:
        return f"{date}T{time}{fields['sign']}{fields['hours']:0>2}:{fields['minutes'] or '00'}"
    return f"{date}T{time}-{_ZONE_HOURS_WEST[fields['zone'] or 'ut']:02}:00"
