"""`missing-context`: the focus is used in a function, where a database engine lets that pass.

Those engines start a path such as `//item` at the documents of the database, and that does not come here.
"""

from __future__ import annotations

from xqcheck.calculus.paths import captured
from xqcheck.calculus.terms import Lambda, Let, Operator, Step, Term, Transform
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import ancestors, note, written
from xqcheck.inference.problems import Remark


def check_use(typer: Judgment, term: Operator) -> None:
    if not typer.engine.laxness.database_is_context:
        return  # it is an error
    around = list(ancestors(typer, term))
    names = [name for outer in around for name in _bound_by(outer)]
    help = f"name what is meant, such as ${names[0]}" if names else "pass the node as a parameter"
    user = around[0] if around and type(around[0]) is Step else None
    if user is None:
        message = f"{written(term)} needs a context item, and a function has none"
    else:
        message = f"{written(user, 'this step')} has nothing to start from: a function has no context item"
        variables = (name.local for name in typer.module.visible_variables)
        if user.span.text in names or (":" in user.span.text and user.span.text.partition(":")[2] in variables):
            help = f"did you mean ${user.span.text}?"
    note(typer, term, term.span, "missing-context", Remark(message, help), "XPDY0002")


def _bound_by(term: Term) -> list[str]:
    match term:
        case Transform():
            variables = [captured(term)]
        case Let():
            variables = [term.variable]
        case Lambda():
            variables = [parameter.variable for parameter in term.parameters]
        case _:
            return []
    return [variable.name for variable in variables if variable and variable.name]
