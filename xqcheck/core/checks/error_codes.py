"""A `catch` for an error that nothing raises."""

from __future__ import annotations

import re
from functools import cache

from xqcheck.base.findings import Finding, Fix
from xqcheck.base.names import ERR
from xqcheck.base.source import Span
from xqcheck.base.spelling import nearest
from xqcheck.core.context import Context
from xqcheck.core.sequence_types import NodeTest
from xqcheck.dialects.tables import lines_of


@cache
def _standard_codes() -> frozenset[str]:
    codes = set()
    for family, *numbers in map(str.split, lines_of("error-codes")):
        for first, _, last in (each.partition("-") for each in numbers):
            codes |= {f"{family}{number:04}" for number in range(int(first), int(last or first) + 1)}
    return frozenset(codes)


def check_caught_code(context: Context, span: Span, test: NodeTest) -> None:
    code, known = test.local, _standard_codes()
    if code is None or (code in known and test.uri in (ERR, None)) or re.fullmatch(r"XT[A-Z]{2}\d{4}", code):
        return
    meant: str | None
    if code in known:
        message, meant = f"the standard's {code} is in the namespace of err:, so this never catches it", code
    elif test.uri == ERR or (not test.uri and re.match(r"(?i)(FO|X[PQU]|SE)[A-Z]{2}\d+$", code)):
        message, meant = f"there is no standard error {code}, so this never catches one", _meant(code)
    else:
        return
    if _may_be_raised(context, code, is_standard=code in known):
        return
    prefix = next((prefix for prefix, uri in context.scope.namespaces.items() if prefix and uri == ERR), None)
    better = meant and (f"*:{meant}" if test.uri is None else f"{prefix}:{meant}" if prefix else f"Q{{{ERR}}}{meant}")
    help, fix = (f"did you mean {better}?", Fix(span, better)) if better else (None, None)
    context.findings.append(Finding(span, "warning", "unknown-error-code", None, message, help, fix=fix))


def _meant(code: str) -> str | None:
    known = _standard_codes()
    padded = code[:4].upper() + code[4:].lstrip("0").zfill(4)
    return padded if padded in known else nearest(code, known, likeness=0.8)


def _may_be_raised(context: Context, code: str, is_standard: bool) -> bool:
    """Whether the module or one that it imports spells out the name, as it would to raise an error of its own."""
    static = context.static
    modules = {static.module, *(each.module for overloads in static.functions.values() for each in overloads.values())}
    spelt = re.compile(rf"""{"(?<!err:)" * is_standard}{re.escape(code)}["']|#[\w:.-]*{re.escape(code)}""")
    return any(spelt.search(each.source.text) for each in modules)
