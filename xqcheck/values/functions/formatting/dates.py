"""`format-date`, `format-time` and `format-dateTime`. Only plain numeric components are the same in every engine."""

from __future__ import annotations

import re

from xqcheck.base.tuples import NamedTuple
from xqcheck.values.functions.formatting.digit_patterns import PictureFault, parse_digit_pattern
from xqcheck.values.functions.formatting.integers import numbered
from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.model import Atomic, QueryError, Setting, Undecided
from xqcheck.values.moments import Moment, day_number, moment_of
from xqcheck.values.names import collapsed, is_ncname, split_lexical_name
from xqcheck.values.wording import quoted

_FUNCTIONS = ("fn:format-date", "fn:format-time", "fn:format-dateTime")
_DATE_COMPONENTS = "YMDdFWwE"
_TIME_COMPONENTS = "HhPmsf"
_COMPONENTS = _DATE_COMPONENTS + _TIME_COMPONENTS + "ZzC"
_CALENDARS = "AD AH AME AM AP AS BE CB CE CL CS EE FE ISO JE KE KY ME MS NS OS RS SE SH SS TE VE VS"
_PIECE = r"\[\[|\]\]|\[[^\]]*\]|[^\[\]]+|."
_WIDTH = r"(\*|[0-9]{1,9})(?:-(\*|[0-9]{1,9}))?"


class _Marker(NamedTuple):
    component: str
    presentation: str
    width: str


def _parse_picture(picture: str) -> list[str | _Marker]:
    try:
        return [_parse_piece(piece) for piece in re.findall(_PIECE, picture)]
    except PictureFault as fault:
        raise QueryError("FOFD1340", f"{quoted(picture)} is not a valid picture for a date or time: {fault}") from None


def _parse_piece(piece: str) -> str | _Marker:
    if piece in ("[[", "]]"):
        return piece[0]
    if piece in ("[", "]"):
        raise PictureFault(f"a {piece} has no partner; write {piece * 2} for the character")
    if not piece.startswith("["):
        return piece
    content = collapsed(piece[1:-1]).replace(" ", "")
    if not content or content[0] not in _COMPONENTS:
        raise PictureFault(f"{quoted(piece)} names no component; those are {' '.join(_COMPONENTS)}")
    presentation, comma, width = content[1:].rpartition(",")
    marker = _Marker(content[0], presentation, width) if comma else _Marker(content[0], width, "")
    if marker.component in "Zz":
        return marker  # engines are lax about what follows a timezone
    if comma:
        _check_width(width)
    token = marker.presentation[:-1] if marker.presentation[-1:] in tuple("atco") else marker.presentation
    # Optional digits come last in fractional seconds. Engines are lax about letters among digits.
    if not any(map(str.isalpha, token)):
        parse_digit_pattern(token[::-1] if marker.component == "f" else token)
    return marker


def _check_width(width: str) -> None:
    match = re.fullmatch(_WIDTH, width)
    if match is None:
        raise PictureFault(f"a width is written like 2, 2-4 or *-4, not {quoted(width)}")
    bounds = [int(bound) for bound in match.groups("*") if bound != "*"]
    if 0 in bounds or bounds != sorted(bounds):
        raise PictureFault(f"no value has the width {width}")


def _check_components(picture: str, lacking: str, kind: str) -> None:
    for piece in _parse_picture(picture):
        if isinstance(piece, _Marker) and piece.component in lacking:
            hint = {"m": "; the month is [M]", "M": "; the minute is [m]"}.get(piece.component, "")
            raise QueryError("FOFD1350", f"a {kind} has no component [{piece.component}]{hint}")


@checks("fn:format-date")
def check_date_picture(_value: Perhaps, picture: str) -> None:
    if _value != ():
        _check_components(picture, _TIME_COMPONENTS, "date")


@checks("fn:format-time")
def check_time_picture(_value: Perhaps, picture: str) -> None:
    if _value != ():
        _check_components(picture, _DATE_COMPONENTS, "time")


@checks("fn:format-dateTime")
def check_picture(_value: Perhaps, picture: str) -> None:
    if _value != ():
        _parse_picture(picture)


@checks(*_FUNCTIONS)
def check_calendar(_value: Perhaps, _picture: Perhaps, _language: Perhaps, calendar: str, *, setting: Setting) -> None:
    name = collapsed(calendar).removeprefix("Q{}")
    if _value == () or not name or name in _CALENDARS.split() or setting.lenient:
        return
    parts = split_lexical_name(name)
    has_namespace = is_ncname(name.partition("}")[2]) if name.startswith("Q{") else parts and parts[0]
    if not has_namespace:
        raise QueryError("FOFD1340", f"{quoted(calendar)} is not the name of a calendar, such as AD or ISO")


@implements(*_FUNCTIONS)
def format_moment(
    value: Atomic | None, picture: str, language: str = "", calendar: str = "", place: str = ""
) -> str | None:
    if value is None:
        return None
    if language not in ("", "en") or calendar or place:
        raise Undecided
    moment = moment_of(value)
    return "".join(piece if isinstance(piece, str) else _shown(piece, moment) for piece in _parse_picture(picture))


def _shown(marker: _Marker, moment: Moment) -> str:
    hour = moment.seconds // 3600
    amounts = {
        "Y": moment.year,
        "M": moment.month,
        "D": moment.day,
        "d": day_number(moment) - day_number(Moment(moment.year)) + 1,
        "H": hour,
        "h": hour % 12 or 12,
        "m": moment.seconds // 60 % 60,
        "s": moment.seconds // 1 % 60,
    }
    token = marker.presentation or ("01" if marker.component in "ms" else "1")
    if marker.component not in amounts or marker.width or moment.year < 0 or not (token.isdecimal() or token in "iI"):
        raise Undecided
    amount = amounts[marker.component]
    return numbered(amount % 10 ** len(token) if marker.component == "Y" and len(token) > 1 else amount, token)
