"""Notes the cases of a `switch` or `typeswitch` that cannot be reached, and the values that no case takes."""

from __future__ import annotations

import re
from collections.abc import Hashable

from xqcheck.base.spelling import nearest
from xqcheck.calculus.terms import Branch, Concatenation, Constant, If, Operator, Term, Var
from xqcheck.inference.environment import Environment
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.problems import CERTAIN, IncompleteCases, Problem, Remark, UnreachableCase
from xqcheck.schema.to_types.nodes import WILDCARD
from xqcheck.types.approximation import narrow
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, items_of, odds_of
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.sequences import EMPTY, NEVER, Item, Type, union
from xqcheck.types.standard import ANYTHING, literal
from xqcheck.values.names import name_parts


def check_switch_case(typer: Judgment, term: If, if_equal: Environment | None, if_not: Environment | None) -> None:
    assert type(term.subject) is Operator
    key = term.subject.operands[0]
    assert type(key) is Var
    typer.log.visit(term)
    if if_equal is None:
        whole, value = (
            typer.body.types[typer.body.definitions[key.variable]],
            typer.body.types[term.subject.operands[1]],
        )
        cause = UnreachableCase(whole, narrow(whole, value, True) is not NEVER)
        typer.log.add(Problem(term, 0, term.subject.span, "unreachable-case", None, CERTAIN, cause, True))
    if if_not and not (type(term.otherwise) is If and term.otherwise.origin == "switch"):
        check_default(typer, term, term.otherwise, _enumerated(if_not.variables[key.variable]))


def is_open(leaf: Item) -> bool:
    """Whether it has values other than literals."""
    return any(not isinstance(atom, Atomic) or atom.texts.single is None for atom in leaf.atoms)


def _enumerated(t: Type) -> Type:
    """The keys that are known one by one: literals, and the values of a schema's enumerations."""
    found: list[Type] = []
    for leaf, presence in items_of(t).items():
        for atom in leaf.atoms:
            if isinstance(atom, Atomic) and presence == EVIDENT:
                listed = (text for space in atom.texts.within for text in space.enumeration or () if text in atom.texts)
                found += (literal("string", text) for text in listed) if is_open(leaf) else (leaf,)
    return union(NEVER, *found)


def undeclared_case(typer: Judgment, taken: Type, case: Branch) -> Remark | None:
    """A case that only elements could take whose names the schema rules out."""
    inputs, atoms = typer.inputs, atoms_of(taken)
    elements = (atom for atom in atoms if isinstance(atom, Node) and atom.kind == "element")
    names = [node.name for node in elements if node.name and node.label in (None, WILDCARD)]
    if not (inputs.assumes and names and len(names) == len(atoms) and all(map(inputs.rules_out, names))):
        return None
    uri, local = names[0]
    written = re.search(rf"([\w.-]+:)?{re.escape(local)}(?=\s*[,)])", case.span.text)
    prefix = written and written[1] or ""
    guess = nearest(local, {name[1] for name in inputs.declared_names() if name[0] == uri})
    return Remark(f"the schema declares no element {prefix}{local}", guess and f"did you mean {prefix}{guess}?")


def evident_part(t: Type) -> Type:
    """The alternatives that the schema or the query shows, as opposed to those that are merely not excluded."""
    leaves = (leaf for leaf, presence in items_of(t).items() if presence == leaf.grade == EVIDENT)
    whole = [leaf for leaf in leaves if all(atom.name or isinstance(atom, Atomic) for atom in leaf.atoms)]
    odds = odds_of(t)  # an error for a missing value is a guard, unless the schema lets the value be missing
    return union(NEVER, *whole, *[EMPTY] * (odds.none == EVIDENT and odds.why_none is not None))


def check_default(typer: Judgment, term: Term, default: Term, unhandled: Type, subject: Type | None = None) -> None:
    """`subject` is given if no case takes any of it."""
    if type(default) is Operator and default.name == "fn:error" and unhandled is not NEVER:
        code, cause = _error_code(typer, default), IncompleteCases(unhandled, subject)
        typer.log.add(Problem(term, "default", default.span, "incomplete-cases", code, EVIDENT, cause))


def _error_code(typer: Judgment, call: Operator) -> str | None:
    name = typer.body.types.get(call.operands[0], ANYTHING) if call.operands else EMPTY
    value = single_value(name)
    return "FOER0000" if name is EMPTY else name_parts(value)[2] if value and value.type == "QName" else None


def ends_a_dispatch(term: If) -> bool:
    """Whether this and the `if` after it compare one value with literals, and give nothing for any other."""
    last = term.otherwise
    if type(last) is not If or type(last.otherwise) is not Concatenation or last.otherwise.parts:
        return False
    subject = _compared(term.subject)
    return subject is not None and subject == _compared(last.subject)


def _compared(condition: Term) -> Hashable | None:
    match condition:
        case Operator(name="test", operands=(operand,)):
            return _compared(operand)
        case Operator(name="switch-equal", operands=(subject, _)):
            return key_of(subject)
        case Operator(name="=" | "eq", operands=(subject, value)):
            values = value.parts if type(value) is Concatenation else (value,)
            return key_of(subject) if all(type(each) is Constant for each in values) else None
    return None
