"""Notes the cases of a `switch` or `typeswitch` that cannot be reached, and the values that no case takes."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from xqcheck.base.spelling import nearest
from xqcheck.calculus.labels import is_constructed
from xqcheck.calculus.terms import Branch, Match, Operator, Var
from xqcheck.inference.environment import Environment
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

if TYPE_CHECKING:
    from xqcheck.inference.typer import Typer


def check_switch_case(typer: Typer, term: Match, environments: list[Environment | None]) -> None:
    assert type(term.subject) is Operator
    key = term.subject.operands[0]
    assert type(key) is Var
    whole, default = typer.types[typer.definitions[key.variable]], term.branches[1]
    typer.log.visit(term)
    # A switch on the query's own constants is a setting, and its other cases are not mistakes.
    if environments[0] is None and any(_is_open(leaf) for leaf in items_of(whole)):
        span, value = term.subject.span, typer.types[term.subject.operands[1]]
        covered = narrow(whole, value, True) is not NEVER
        typer.log.add(Problem(term, 0, span, "unreachable-case", None, CERTAIN, UnreachableCase(whole, covered), True))
    if environments[1] and not (type(default.body) is Match and default.body.origin == "switch"):
        check_default(typer, term, default, _enumerated(environments[1].variables[key.variable]))


def _is_open(leaf: Item) -> bool:
    return any(not isinstance(atom, Atomic) or atom.texts.single is None for atom in leaf.atoms)


def _enumerated(t: Type) -> Type:
    """The keys that are known one by one: literals, and the values of a schema's enumerations."""
    found: list[Type] = []
    for leaf, presence in items_of(t).items():
        for atom in leaf.atoms:
            if isinstance(atom, Atomic) and presence == EVIDENT:
                listed = (text for space in atom.texts.within for text in space.enumeration or () if text in atom.texts)
                found += (literal("string", text) for text in listed) if _is_open(leaf) else (leaf,)
    return union(NEVER, *found)


def is_defensive(typer: Typer, subject: Type) -> bool:
    """A helper may well know more kinds of node than its callers pass today, unless a schema says what they are."""
    nodes = all(isinstance(atom, Node) and not (atom.label and atom.label.declared) for atom in atoms_of(subject))
    return nodes and typer.calls.is_specialised


def undeclared_case(typer: Typer, taken: Type, case: Branch) -> Remark | None:
    """A case that only elements could take whose names the schema rules out."""
    world, atoms = typer.world, atoms_of(taken)
    elements = (atom for atom in atoms if isinstance(atom, Node) and atom.kind == "element")
    names = [node.name for node in elements if node.name and node.label in (None, WILDCARD)]
    if not (world.assumes and names and len(names) == len(atoms) and all(map(world.rules_out, names))):
        return None
    uri, local = names[0]
    written = re.search(rf"([\w.-]+:)?{re.escape(local)}(?=\s*[,)])", case.span.text)
    prefix = written and written[1] or ""
    guess = nearest(local, {name[1] for name in world.declared_names() if name[0] == uri})
    return Remark(f"the schema declares no element {prefix}{local}", guess and f"did you mean {prefix}{guess}?")


def is_raised_on_purpose(typer: Typer, term: Match, subject: Type) -> bool:
    """A helper is made to raise its error by passing it the message, or a new element that no case takes."""
    match term.subject, term.branches[-1].body:
        case Var(_, variable), Operator(_, "fn:error", (_, Var(_, message), *_)) if message is variable:
            return True
    built = all(isinstance(atom, Node) and is_constructed(atom) for atom in atoms_of(subject))
    return built and typer.calls.is_specialised


def evident_part(t: Type) -> Type:
    """The alternatives that the schema or the query shows, as opposed to those that are merely not excluded."""
    leaves = (leaf for leaf, presence in items_of(t).items() if presence == leaf.grade == EVIDENT)
    whole = [leaf for leaf in leaves if all(atom.name or isinstance(atom, Atomic) for atom in leaf.atoms)]
    odds = odds_of(t)  # an error for a missing value is a guard, unless the schema lets the value be missing
    return union(NEVER, *whole, *[EMPTY] * (odds.none == EVIDENT and odds.why_none is not None))


def check_default(typer: Typer, term: Match, default: Branch, unhandled: Type) -> None:
    if type(default.body) is Operator and default.body.name == "fn:error" and unhandled is not NEVER:
        code, cause = _error_code(typer, default.body), IncompleteCases(unhandled)
        typer.log.add(Problem(term, "default", default.body.span, "incomplete-cases", code, EVIDENT, cause))


def _error_code(typer: Typer, call: Operator) -> str | None:
    name = typer.types.get(call.operands[0], ANYTHING) if call.operands else EMPTY
    value = single_value(name)
    return "FOER0000" if name is EMPTY else name_parts(value)[2] if value and value.type == "QName" else None
