"""How to mend a wrong count. Where a way can be written out, it comes with its edit, and the tests try every edit."""

from __future__ import annotations

import re
from typing import Final

from xqcheck.base.comments import without_comments
from xqcheck.base.findings import Fix
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import Concatenation, Lambda, Operator, subterms
from xqcheck.inference.problems import Mismatch, Problem
from xqcheck.schema.observed.summary import TEXT
from xqcheck.schema.to_types.observed import Fact
from xqcheck.types.cardinality import odds_of, prime
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import DECLARED
from xqcheck.types.sequences import Type, union
from xqcheck.types.standard import BOOLEAN, INTEGER, NUMERIC, STRING, UNTYPED, atomic

_VARIABLE: Final = r"\$[\w:.-]+"
_FIRST_OF_EACH: Final = r"//[\w:*.-]+(\[[^][]*\])*\[1\]$"
_COPY_OF_SEVERAL: Final = "XUTY0013"
_LONGEST_QUOTED: Final = 60
_ARITHMETIC: Final = ("+", "-", "*", "div", "idiv", "mod")
_NUMBERS: Final = INTEGER, atomic("double")
_ADDABLE: Final = union(NUMERIC, UNTYPED)


class Way(NamedTuple):
    """One way to mend a finding. `{}` in the wording stands for the new text."""

    wording: str
    edit: Fix | None = None

    def __str__(self) -> str:
        return self.wording.format(_abridged(self.edit)) if self.edit else self.wording


def _abridged(edit: Fix) -> str:
    old, new = (" ".join(without_comments(text).split()) for text in (edit.span.text, edit.replacement))
    return new.replace(old, "...") if len(old) > _LONGEST_QUOTED else new


def ways_to_mend(problem: Problem, cause: Mismatch) -> list[Way]:
    """For an operand that may have too few or too many items."""
    fault = cause.fault
    if fault.code == "FORG0006":
        return [Way("to ask whether there are any, write {}", _around(problem, "exists({})"))]
    if fault.code.startswith(("XUTY", "XUDY")) and fault.code != _COPY_OF_SEVERAL:
        return [_update_in_a_loop(problem)]
    if fault.kind == "many":
        return _for_too_many(problem, cause)
    if isinstance(problem.term, Lambda) and problem.term.result:
        return [_allow_nothing(problem.term.result.span)]
    return _for_too_few(problem, cause)


def _around(problem: Problem, form: str) -> Fix:
    span = problem.span
    is_list = any(type(part) is Concatenation and part.span == span for part in subterms(problem.term))
    return Fix(span, form.format(f"({span.text})" if is_list and not form.startswith("(") else span.text))


def _takes(cause: Mismatch, *values: Type) -> bool:
    needed = cause.needed
    return isinstance(needed, Type) and any(is_subtype(value, prime(needed)) for value in values)


def _update_in_a_loop(problem: Problem) -> Way:
    update, target = problem.term.span, problem.span
    name = next(name for name in ("$node", "$target", "$each-target") if name not in update.text)
    before, after = update._replace(end=target.start).text, update._replace(start=target.end).text
    loop = f"for {name} in {target.text} return {before}{name}{after}"
    return Way(f"update each node that there is, with for {name} in ... return", Fix(update, loop))


def _allow_nothing(declared: Span) -> Way:
    wording, text = "if it may give nothing, declare the result as {}", declared.text
    if re.search(r"\)\s*as\s", text):
        return Way(wording, Fix(declared, f"({text})?"))  # or else the function's own result would take the mark
    return Way(wording, Fix(declared, text[:-1] + "*" if text.endswith("+") else text + "?"))


def _for_too_few(problem: Problem, cause: Mismatch) -> list[Way]:
    if cause.fault.found.high == 0 or problem.span.text == "()":
        return []
    defaults = ('""', (STRING,)), ("0", _NUMBERS), ("false()", (BOOLEAN,))
    default = next((text for text, values in defaults if _takes(cause, *values)), None)
    if default is None or (isinstance(cause.needed, Type) and cause.needed.high > 1):
        return [Way("test for it first"), Way("give a default")]
    return [Way("test for it first"), Way("give a default, as in {}", _around(problem, f"({{}}, {default})[1]"))]


def _for_too_many(problem: Problem, cause: Mismatch) -> list[Way]:
    span, found, why = problem.span, cause.fault.found, cause.fault.why
    if found.high < 2 or (isinstance(cause.needed, Type) and cause.needed.high == 0):
        return []
    if isinstance(why, Fact) and why.part.name == TEXT and span.text.endswith("/text()"):
        owner = span.text.removesuffix("/text()")
        return [Way("for the whole text, write {}", Fix(span, f"string(({owner})[1])"))]
    first: Fix | None
    if re.search(_FIRST_OF_EACH, span.text):
        first = Fix(span, f"({span.text.removesuffix('[1]')})[1]")
    else:
        first = _around(problem, "{}[1]" if re.fullmatch(_VARIABLE, span.text) else "({})[1]")
    is_required = cause.needed.low if isinstance(cause.needed, Type) else "at most" not in cause.needed
    if is_required and found.low == 0 and (_takes(cause, STRING) or odds_of(found).none >= DECLARED):
        # The first may be missing.
        first = (
            Fix(span, f"string({first.replacement})") if _takes(cause, STRING) and not _takes(cause, INTEGER) else None
        )
    ways = [Way("take the first with {}", first) if first else Way("take the first if there is one")]
    return [*ways, _for_all_of_them(problem, cause)]


def _for_all_of_them(problem: Problem, cause: Mismatch) -> Way:
    operator = problem.term.name if isinstance(problem.term, Operator) else None
    if operator in _ARITHMETIC and is_subtype(prime(cause.fault.found), _ADDABLE):
        return Way("add them up with {}", _around(problem, "sum({})"))
    if operator == "||" or operator == "fn:concat" or (_takes(cause, STRING) and not _takes(cause, INTEGER)):
        return Way("join them with {}", _around(problem, 'string-join({}, " ")'))
    return Way("loop over them")
