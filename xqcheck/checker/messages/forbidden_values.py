"""Explains a comparison with a value that the schema does not allow."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Note
from xqcheck.base.spelling import nearest
from xqcheck.inference.problems import ForbiddenValue, Remark
from xqcheck.types.notation.naming import quoted

_MOST_LISTED: Final = 8


def explain(cause: ForbiddenValue) -> Remark:
    place = cause.spaces[0].place
    notes = (Note("its type is declared here", file=place.file, line=place.line),) if place else ()
    return Remark(f"the schema never allows the value {quoted(cause.text)} here", _advice(cause), notes)


def _advice(cause: ForbiddenValue) -> str:
    allowed = sorted({text for space in cause.spaces for text in space.enumeration or ()})
    if not allowed:
        space = cause.spaces[0]
        return f"its type is {'xs:' * (space.name == space.builtin and not space.restricted)}{space.name}"
    guess = nearest(cause.text, allowed)
    values = ", ".join(map(quoted, allowed[:_MOST_LISTED])) + ", ..." * (len(allowed) > _MOST_LISTED)
    return (f"did you mean {quoted(guess)}? " if guess else "") + f"the values are {values}"
