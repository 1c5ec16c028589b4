"""`impossible-comparison`, for the parts of a URL that an engine hands to a controller."""

from __future__ import annotations

from xqcheck.base.findings import Fix
from xqcheck.calculus.terms import Concatenation, Constant, Global, Operator, Term
from xqcheck.dialects.roles import roles_of
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import definition_of, note
from xqcheck.inference.problems import Remark


def check_comparison(typer: Judgment, term: Operator) -> None:
    if not typer.module.dialect.variables:
        return
    subject, other, *_ = term.operands
    if type(subject) is Constant and not term.name.startswith("fn:"):
        subject, other = other, subject
    variable = _unwrapped(typer, subject)
    if type(variable) is not Global or not (form := roles_of(typer.module.dialect).forms.get(variable.name)):
        return
    other = _unwrapped(typer, other)
    for literal in other.parts if type(other) is Concatenation else (other,):
        if type(literal) is Constant and (remark := _misfit(variable, form, literal, term.name == "fn:matches")):
            note(typer, term, literal.span, "impossible-comparison", remark)


def _unwrapped(typer: Judgment, term: Term) -> Term:
    term = definition_of(typer, term)
    while type(term) is Operator and term.name in ("switch-key", "fn:string", "fn:lower-case", "fn:normalize-space"):
        term = definition_of(typer, term.operands[0])
    return term


def _misfit(variable: Global, form: str, literal: Constant, is_pattern: bool) -> Remark | None:
    text, start = literal.text, int(is_pattern)
    if literal.builtin != "string":
        return None
    # Only the start of a pattern is read, and only if it surely has to match.
    if is_pattern and (text[:1] != "^" or "|" in text or text[2:3] in ("?", "*", "{")):
        return None
    first, spelling = text[start : start + 1], literal.span.text
    before, after = spelling[: start + 1], spelling[start + 1 :]
    if form == "absolute" and (first.isalnum() if is_pattern else first not in ("", "/")):
        message, better = "starts with /, unless it is empty", f"{before}/{after}"
    elif form == "segment" and first == "/":
        message, better = "is what follows the last /, so it has none", before + after[1:]
    else:
        return None
    return Remark(f"{variable.span.text} {message}", f"write {better}", fix=Fix(literal.span, better))
