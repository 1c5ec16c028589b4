"""How to mend a wrong count. Where a way can be written out, it comes with its edit, and the tests try every edit."""

from __future__ import annotations

from typing import Final

from xqcheck.base.comments import without_comments
from xqcheck.base.findings import Fix
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.paths import axis_of, unfiltered
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.terms import (
    Concatenation,
    Constant,
    Global,
    Lambda,
    Operator,
    Select,
    Term,
    Transform,
    Var,
    subterms,
    walk,
)
from xqcheck.inference.problems import Mismatch, Problem
from xqcheck.schema.observed.summary import TEXT
from xqcheck.schema.to_types.observed import Fact
from xqcheck.types.arrows import Function
from xqcheck.types.cardinality import atoms_of, odds_of, prime
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import DECLARED
from xqcheck.types.sequences import Type, union
from xqcheck.types.standard import ANY_FUNCTION, BOOLEAN, INTEGER, NUMERIC, STRING, UNTYPED, atomic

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
        return [_allow_nothing(problem.term.result)]
    return _for_too_few(problem, cause)


def _written(problem: Problem) -> list[Term]:
    """The terms that stand where the problem is reported. The translation may have made several of one expression."""
    return [part for part in walk(problem.term) if part.span == problem.span]


def is_written_empty(problem: Problem) -> bool:
    return any(type(part) is Concatenation and not part.parts for part in _written(problem)[:1])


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


def _allow_nothing(declared: Test) -> Way:
    text, atoms = declared.span.text, atoms_of(declared.type)
    if declared.type.high > 1:
        text = text.removesuffix("+") + "*"
    elif ANY_FUNCTION not in atoms and any(isinstance(atom, Function) for atom in atoms):
        text = f"({text})?"  # or else the function's own result would take the mark
    else:
        text += "?"
    return Way("if it may give nothing, declare the result as {}", Fix(declared.span, text))


def _for_too_few(problem: Problem, cause: Mismatch) -> list[Way]:
    if cause.fault.found.high == 0 or is_written_empty(problem):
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
    written = _written(problem)
    path = next((part for part in written if type(part) is Transform and part.origin == "path"), None)
    if path and isinstance(why, Fact) and why.part.name == TEXT and _takes_text_children(path.body):
        return [Way("for the whole text, write {}", Fix(span, f"string(({path.source.span.text})[1])"))]
    first: Fix | None
    match path:
        case Transform(body=Select(source=each, predicate=Constant(_, "integer", "1"))) if _is_search(each):
            first = Fix(span, f"({span.through(each.span).text})[1]")  # `//a[1]` is the first of each parent
        case _:
            first = _around(problem, "{}[1]" if any(map(_is_variable, written)) else "({})[1]")
    is_required = cause.needed.low if isinstance(cause.needed, Type) else "at most" not in cause.needed
    if is_required and found.low == 0 and (_takes(cause, STRING) or odds_of(found).none >= DECLARED):
        # The first may be missing.
        first = (
            Fix(span, f"string({first.replacement})") if _takes(cause, STRING) and not _takes(cause, INTEGER) else None
        )
    ways = [Way("take the first with {}", first) if first else Way("take the first if there is one")]
    return [*ways, _for_all_of_them(problem, cause)]


def _is_variable(term: Term) -> bool:
    return type(term) is Global or (type(term) is Var and term.variable.name is not None)


def _takes_text_children(term: Term) -> bool:
    step = axis_of(term)
    return step is not None and step.axis == "child" and all(atom.sort == "text" for atom in atoms_of(step.test))


def _is_search(term: Term) -> bool:
    step = axis_of(unfiltered(term))
    return step is not None and step.searches and step.axis == "child"


def _for_all_of_them(problem: Problem, cause: Mismatch) -> Way:
    operator = problem.term.name if isinstance(problem.term, Operator) else None
    if operator in _ARITHMETIC and is_subtype(prime(cause.fault.found), _ADDABLE):
        return Way("add them up with {}", _around(problem, "sum({})"))
    if operator == "||" or operator == "fn:concat" or (_takes(cause, STRING) and not _takes(cause, INTEGER)):
        return Way("join them with {}", _around(problem, 'string-join({}, " ")'))
    return Way("loop over them")
