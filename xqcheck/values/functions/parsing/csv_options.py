"""Checks on the delimiters that the CSV functions are given."""

from __future__ import annotations

from xqcheck.values.functions.options import converted, options_of
from xqcheck.values.functions.registry import Perhaps, checks
from xqcheck.values.model import MapItem, QueryError, Setting
from xqcheck.values.wording import quoted

_DEFAULTS = {"separator": ",", "quote-character": '"'}


@checks("fn:parse-csv", "fn:csv-doc", "fn:csv-to-arrays", "fn:csv-to-xml")
def check_delimiters(_text: Perhaps, given: MapItem, *, setting: Setting) -> None:
    """Each is one character, and no two are the same."""
    if setting.lenient or _text == ():
        return
    options = options_of(given)
    names = (name for name in (*_DEFAULTS, "comment-marker") if options.get(name))
    roles = {"\n": "end of a row"}
    for name, value in (_DEFAULTS | {name: converted(name, options[name], "string").text for name in names}).items():
        if not value and name != "separator":
            continue
        if len(value) != 1:
            raise QueryError("FOCV0002", f"the {name} must be one character, but is {quoted(value)}")
        if roles.setdefault(value, name) != name:
            raise QueryError("FOCV0002", f"{quoted(value)} is both the {roles[value]} and the {name}")
