"""`suspicious-pattern`: a valid regular expression that does not mean what it seems to."""

from __future__ import annotations

import re
from typing import Final

from xqcheck.base.findings import Fix
from xqcheck.calculus.terms import Constant, Operator, Term
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import definition_of, note
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.problems import Remark
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY

_CLASS: Final = r"\\.|\[\^?((?:\\.|[^\\\[\]])*)"
_PART: Final = r"\\[pP]\{[^}]*\}|(\\[^a-zA-Z]|[^\\])-(\\[^a-zA-Z]|[^\\])|\\?."
# The runs of punctuation in ASCII, which are written as ranges on purpose.
_USUAL: Final = (" /", "!/", ":@", "[`", "{~", " ~", "!~", " @", "!@")
_MASKS: Final = ("*", "#", "x", "X", " ", "•", ".")


def check_pattern(typer: Judgment, term: Operator) -> None:
    if len(term.operands) < 2 or (pattern := _text_of(typer, term.operands[1])) is None:
        return
    flags = term.operands[3 if term.name == "fn:replace" else 2 :]
    if flags and "q" in (_text_of(typer, flags[0], "q") or ""):
        return
    operand = term.operands[1]
    if pattern == "." and _means_a_full_stop(typer, term):
        message, help, wrong, right = ". matches any character", "for a full stop, write \\.", ".", "\\."
    elif numbers := _range_of_numbers(pattern):
        remark = Remark(
            f"[{numbers}] matches one digit, and not a range of numbers", "match the digits, and compare the number"
        )
        note(typer, term, operand.span, "suspicious-pattern", remark)
        return
    elif accident := _accidental_range(pattern):
        wrong, right, extra = accident
        message, help = f"{wrong} is a range, so it also matches {extra}", f"write {right}"
    else:
        return
    literal = definition_of(typer, operand)
    is_plain = type(literal) is Constant and literal.span.text.count(wrong) == 1
    fix = Fix(literal.span, literal.span.text.replace(wrong, right)) if is_plain else None
    note(typer, term, operand.span, "suspicious-pattern", Remark(message, help, fix=fix))


def _text_of(typer: Judgment, term: Term, unknown: str | None = None) -> str | None:
    value = single_value(typer.body.types.get(term, EMPTY))
    return value.text if value else unknown


def _means_a_full_stop(typer: Judgment, call: Operator) -> bool:
    if call.name != "fn:replace":
        return call.name == "fn:tokenize"
    replacement = _text_of(typer, call.operands[2], "$") if call.operands[2:] else ""  # optional in XQuery 4.0
    return replacement not in _MASKS and "$" not in (replacement or "")


@memo
def _range_of_numbers(pattern: str) -> str | None:
    """`[1-31]`. It is told from `[02-9]` by a digit that it has twice."""
    for members in re.findall(_CLASS, pattern, re.DOTALL):
        if found := re.fullmatch(r"([0-9]*)([0-9])-([0-9])([0-9]*)", members):
            digits = [*found[1], *found[4], *map(str, range(int(found[2]), int(found[3]) + 1))]
            if len(set(digits)) < len(digits):
                return found[0]
    return None


@memo
def _accidental_range(pattern: str) -> tuple[str, str, str] | None:
    """The range, what was meant, and some of what it takes in."""
    for members in filter(None, re.findall(_CLASS, pattern, re.DOTALL)) if "-" in pattern else ():
        ranges = [(first, last) for first, last in re.findall(_PART, members, re.DOTALL) if first]
        odd = [(first, last) for first, last in ranges if _is_odd(first[-1], last[-1])]
        if len(odd) != 1 or sum(not first[-1].isalnum() for first, _ in ranges) > 1:
            continue  # several such ranges are taken to be deliberate
        first, last = odd[0]
        between = [chr(code) for code in range(ord(first[-1]) + 1, ord(last[-1]))]
        if first.isalpha() and last.isalpha():
            return f"{first}-{last}", f"{first}-Za-{last}", " ".join(each for each in between if not each.isalpha())
        extra = [each for each in between if each != "-"]
        shown = " ".join(extra) if len(extra) <= 8 else f"{' '.join(extra[:6])} and {len(extra) - 6} more"
        if extra:
            return f"{first}-{last}", f"{first}\\-{last}", shown
    return None


def _is_odd(first: str, last: str) -> bool:
    if not " " <= first < last <= "~" or first + last in _USUAL:
        return False
    return not any(test(first) and test(last) for test in (str.isdigit, str.islower, str.isupper))
